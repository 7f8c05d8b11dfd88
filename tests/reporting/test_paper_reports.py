"""The committed reports, read as a referee would read them."""

import json
import re
from xml.etree import ElementTree

import pytest

from harness import ROOT, paper_verdicts, verdict_of
from lemmacheck import Path, Perm, avoids, is_involution, rc
from lemmacheck.language.plain.evaluation import Outcome, plain
from lemmacheck.reporting import summary
from lemmacheck.running.loading import discovery, selection
from lemmacheck.running.recording import record
from lemmacheck.running.recording.outline import Outline
from lemmacheck_model.paths import all_paths, length
from schroeder.bijection import phi, phi_inverse
from schroeder.features import (
    avoids_diagonal,
    earliest_level,
    latest_level,
    level_features,
    notch_features,
    psi,
    rev,
)
from schroeder.grammar import in_D

REPORTS = ROOT / "reports"
NUMBERS = [f"2.{k}" for k in (1, 2, 7, 8, 9)] + [f"3.{k}" for k in (2, 4, 5, 7, 9, 11, 14, 15)]


def test_the_index_shows_every_numbered_item_of_the_paper():
    index = (REPORTS / "README.md").read_text(encoding="utf-8")
    listed = {
        kind: re.findall(r"\[(.+?)\]\(", cell)
        for kind, cell in re.findall(
            r"^\| (Definition|Lemma|Theorem|Corollary|Example|Equation|Table|Figure) \| (.*)",
            index,
            re.M,
        )
    }
    assert listed == {
        "Definition": ["2.3", "2.4", "2.5", "3.1"],
        "Lemma": ["2.1", "2.2", "2.7", "3.2", "3.4", "3.5", "3.7", "3.11"],
        "Theorem": ["2.8", "3.9", "3.14", "3.15"],
        "Corollary": ["2.9"],
        "Example": ["2.6", "2.10", "3.3", "3.6", "3.8", "3.10", "3.12", "3.13"],
        "Equation": [f"(2.{k})" for k in range(1, 6)] + [f"(3.{k})" for k in range(1, 15)],
        "Table": list("123456"),
        "Figure": list("12345678"),
    }


def test_the_committed_run_is_whole_compiled_and_confirms_every_erratum():
    kept = record.read(REPORTS)
    assert all(entry.verdict.as_expected and entry.verdict.bound == 11 for entry in kept.entries)
    past_the_floor = [e.verdict for e in kept.entries if e.verdict.noun and not e.is_lemma]
    assert all(verdict.engines["exhaustive"]["compiled"] for verdict in past_the_floor)
    assert not any(entry.verdict.notices for entry in kept.entries)
    engines = kept.entry("theorem_3_9").verdict.engines
    assert (engines["exhaustive"]["cases"], engines["z3"]["bound"]) == (6_589_727, 11)
    faults = Outline(kept).faults
    assert all(fault.is_confirmed for fault in faults)
    assert {fault.erratum.printed for fault in faults} - {""} == {
        e.id for e in kept.entries if e.id.endswith("as_printed")
    }


def fails(conclusion, p):
    try:
        return not conclusion(p)
    except ValueError:  # φ⁻¹ is not defined there.
        return True


def test_dropping_each_hypothesis_matches_an_independent_brute_force():
    """The lemmas are stated again, on the model alone, and every path is tried in order."""
    featureless = [
        in_D,
        avoids_diagonal,
        lambda p: not level_features(p),
        lambda p: not notch_features(p),
    ]
    lemmas = {
        "lemma_3_2_formula": (featureless, lambda p: phi(rev(psi(p))) == rc(phi(p))),
        "lemma_3_2_first_entry": (featureless, lambda p: phi(p)(1) == 1),
        "lemma_3_4": (featureless[:3], lambda p: phi(p)(1) == 1),
        "lemma_3_5": (featureless[:2], lambda p: phi(p)(1) == length(p) - earliest_level(p) + 1),
        "lemma_3_7": (featureless[:2], lambda p: phi(p)(latest_level(p) + 1) == 1),
        "theorem_3_9_image": ([in_D], lambda p: phi_inverse(rc(phi(p))) == rev(psi(p))),
        "lemma_3_11": ([lambda p: avoids(rc(phi(p)), 1243, 2143)], in_D),
    }
    every, found = [p for n in range(7) for p in sorted(all_paths(n))], paper_verdicts(6, lemmas)
    for name, (hypotheses, conclusion) in lemmas.items():
        for dropped, need in zip(hypotheses, found[name].hypotheses, strict=True):
            kept = (p for p in every if all(h(p) for h in hypotheses if h is not dropped))
            first = next((p for p in kept if fails(conclusion, p)), None)
            assert (need.finding and need.finding.values["p"], need.covered) == (
                (None, 6) if first is None else (str(first), length(first) - 1)
            ), (name, need.hypothesis)


@pytest.mark.parametrize(
    ("test", "engine"),
    [("w(1) == 1", "exhaustive"), ("w(1) == 1", "z3"), ("str(w)[0] == '1'", "exhaustive")],
)
def test_hypotheses_are_dropped_in_helpers_and_on_shared_lines(test, engine):
    verdict = verdict_of(
        f"""
        def setting(w):
            assume({test})
        @claim(w=permutations, min_n=2)
        def case(w):
            setting(w); assume(w(2) == 2); assume(len(w) < 50)
            assert w(1) + w(2) == 3
        """,
        5,
        [engine],
    )
    assert [(h.hypothesis, h.finding and h.finding.values["w"]) for h in verdict.hypotheses] == [
        ("w(2) == 2", "1 3 2"), ("len(w) < 50", None), (test, "3 2 1"),
    ]  # fmt: skip


@pytest.mark.parametrize(
    ("body", "word"),
    [
        ("yield 'x', Perm(21), phi('ne')", "refuted"),
        ("yield from []", "vacuous"),
        ("yield 'x', 1, 1 // 0", "error"),
    ],
)
def test_a_worked_example_can_fail(body, word):
    text = "from lemmacheck.language.exhibits import worked_example\n"
    text += f"@worked_example\ndef case():\n    {body}"
    verdict = verdict_of(text, 3)
    assert (verdict.verdict, verdict.as_expected) == (word, False)


def test_every_picture_is_valid_svg_that_a_page_uses():
    pages = "".join(page.read_text(encoding="utf-8") for page in REPORTS.glob("*.md"))
    files = sorted(path.name for path in (REPORTS / "figures").iterdir())
    assert sorted(set(re.findall(r"\(figures/(.+?)\)", pages))) == files
    assert all(
        ElementTree.parse(REPORTS / "figures" / name).getroot().tag.endswith("svg")
        for name in files
    )
    assert (
        "results.json"
        in json.loads((REPORTS / "record.json").read_text(encoding="utf-8"))["written"]
    )


def test_the_paper_fits_a_terminal(capsys):
    summary.show(record.read(REPORTS))
    lines = capsys.readouterr().out.splitlines()
    assert len(lines) < 25 and max(map(len, lines)) <= 100
    assert re.findall(r"^✓ \w+ (\d\.\d+) +holds", "\n".join(lines), re.M) == NUMBERS


def test_the_index_opens_with_the_paper_and_its_statements():
    title, byline, _, table, *_ = (REPORTS / "README.md").read_text(encoding="utf-8").split("\n\n")
    assert "Centrosymmetric Permutations" in title
    assert "Silimbani" in byline and "arxiv.org/abs/1002.1229" in byline
    assert re.findall(r"^\| \[\w+ (.*?)\]", table, re.M) == NUMBERS


def test_each_statement_is_pictured_on_an_instance_that_meets_its_hypotheses():
    claims = selection.select([discovery.paper_folder()]).linked
    for result in Outline(record.read(REPORTS)).statements:
        shown, claim = result.lead.pictures[0], claims[result.lead.id]
        thing = (Path if shown.kind == "path" else Perm)(shown.subject)
        if claim.about_objects:
            assert plain(claim)([thing]) is Outcome.TRUE, claim.id
        else:
            assert rc(thing) == thing and avoids(thing, 1243, 2143)
            assert is_involution(thing) == (claim.id == "theorem_3_15")


def test_every_erratum_is_told_with_a_picture_and_no_code():
    items = (REPORTS / "errata.md").read_text(encoding="utf-8").split("\n### ")[1:]
    assert len(items) == len(Outline(record.read(REPORTS)).faults)
    for item in items:
        assert "![The " in item and "`" not in re.sub(r"\$`.*?`\$", "", item)
    told = " ".join(items)
    for known in r"\mathrm{rc}(\pi) = 23541", r"\pi = 3142", "= 18", "1 + 1 + 1 = 3":
        assert known in told


def test_each_statement_is_printed_once_as_soon_as_it_and_those_before_it_are_settled(capsys):
    run, statements = record.read(REPORTS), summary.Statements()
    summary.show(run)
    whole, printed = capsys.readouterr().out, []
    for unsettled in {"lemma_2_1"}, {"theorem_2_8", "lemma_3_2"}, {"theorem_3_9_image"}:
        statements.show(run, unsettled)
        printed.append(capsys.readouterr().out)
    summary.show(run, statements=statements)
    assert "".join(printed) + capsys.readouterr().out == whole
    assert [part.count("✓") for part in printed] == [0, 3, 6]
