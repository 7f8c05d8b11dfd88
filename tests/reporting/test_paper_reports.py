"""The committed reports and the site, read as a referee would read them."""

import json
import os
import re
import subprocess
import sys
from html.parser import HTMLParser
from urllib.parse import unquote, urlsplit
from xml.etree import ElementTree

import pytest

from harness import ROOT, paper_verdicts, verdict_of
from lemmacheck.reporting import errata, record

REPORTS = ROOT / "reports"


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
    assert all(e.verdict.engines["exhaustive"]["compiled"] for e in kept.entries if e.verdict.noun)
    assert not any(entry.verdict.notices for entry in kept.entries)
    engines = kept.entry("theorem_3_9").verdict.engines
    assert (engines["exhaustive"]["cases"], engines["z3"]["bound"]) == (6_589_727, 11)
    faults = errata.listed(kept)
    assert all(errata.is_confirmed(kept, *fault) for fault in faults)
    assert {e.printed for e, _ in faults} - {""} == {
        e.id for e in kept.entries if e.id.endswith("as_printed")
    }


def test_dropping_each_hypothesis_matches_an_independent_brute_force():
    expected = {
        "lemma_3_2_formula": ["nndee", None, None, None],
        "lemma_3_2_first_entry": ["nndee", "d", "nde", None],
        "lemma_3_4": ["nndee", "d", "nde"],
        "lemma_3_5": ["nndee", "d"],
        "lemma_3_7": ["nndee", "d"],
        "theorem_3_9_image": ["nndee"],
        "lemma_3_11": ["nndee"],
    }
    found = paper_verdicts(7, list(expected))
    assert {
        name: [h.finding and h.finding.values["p"] for h in found[name].hypotheses]
        for name in expected
    } == expected
    assert found["lemma_3_2_formula"].hypotheses[1].covered == 7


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


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.ids, self.links = set(), []
        self.feed(path.read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attributes):
        self.ids |= {value for name, value in attributes if name == "id"}
        self.links += [value for name, value in attributes if name in ("href", "src")]


def test_every_link_of_the_site_leads_somewhere_on_the_disk(tmp_path):
    command = [sys.executable, "-m", "mkdocs", "build", "--quiet", "--site-dir", tmp_path]
    subprocess.run(command, cwd=ROOT, check=True, env=os.environ | {"NO_MKDOCS_2_WARNING": "1"})
    pages = {path: Page(path) for path in tmp_path.glob("*.html") if path.name != "404.html"}
    assert len(pages) == len(list(REPORTS.glob("*.md")))
    for path, page in pages.items():
        for link in map(urlsplit, page.links):
            target = (tmp_path / unquote(link.path)).resolve() if link.path else path
            assert not link.netloc
            assert target.is_file(), (path.name, link)
            assert not link.fragment or unquote(link.fragment) in pages[target].ids, (
                path.name,
                link,
            )
