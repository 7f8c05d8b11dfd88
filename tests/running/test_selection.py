import codecs

import pytest

from harness import check_file
from lemmacheck.commands.main import _parser
from lemmacheck.commands.options import settings_from
from lemmacheck.engines.units import Result
from lemmacheck.running import runner
from lemmacheck.running.loading import discovery, selection
from lemmacheck.running.planning.settings import Settings

TEXT = '"""φ."""\nfrom lemmacheck import *\n\n@claim(p=paths)\ndef case(p):\n    return in_D(p)\n'


@pytest.mark.parametrize(
    "data",
    [
        codecs.BOM_UTF8 + TEXT.encode(),
        TEXT.encode("utf-16"),
        TEXT.encode("utf-16-be"),
        TEXT.replace("\n", "\r\n").encode(),
        TEXT.replace("\n", "\r").encode(),
    ],
)
def test_a_check_file_reads_the_same_however_it_was_saved(tmp_path, data):
    (tmp_path / "saved.py").write_bytes(data)
    file = discovery.load(tmp_path / "saved.py")
    assert (file.text, file.ids, file.about) == (TEXT, ["case"], "φ.")


def test_an_unmarked_code_page_is_refused_with_its_line(tmp_path):
    (tmp_path / "old.py").write_bytes("#\n#\n# Schröder\n".encode("cp1252"))
    assert "line 3: byte 0xf6" in discovery.load(tmp_path / "old.py").failure.message


@pytest.mark.parametrize(
    ("decorator", "cause"),
    [
        ("@claim", "needs a domain"),
        ("@claim(q=paths)", "takes (p), but @claim gives domains for (q)"),
        ("@claim(p=paths, maxn=3)", "did you mean max_n?"),
        ("@claim(p=paths, expect='false')", "expect must be"),
        ("@claim(p=paths, at=3)", "needs expect"),
        ("@claim(p=paths, min_n=4, max_n=3)", "below min_n"),
        ("@claim(p=paths & involutions)", "different kinds"),
        ("@claim(p=Av(1223))", "2 is repeated"),
    ],
)
def test_a_malformed_claim_names_its_cause_and_line(decorator, cause):
    file = check_file(f"{decorator}\ndef case(p):\n    return True")
    assert cause in file.failure.message
    assert (file.failure.line, file.ids) == (3, ["case"])


def test_uses_must_name_claims_and_have_no_cycle():
    uses = {"a": "b", "b": "a", "c": "lemma_35", "d": "lemma_3_5"}
    text = "".join(
        f"@claim(p=paths, uses=['{u}'])\ndef {name}(p): return True\n" for name, u in uses.items()
    )
    chosen = selection.choose([check_file(text)])
    assert [claim.id for claim in chosen.claims] == ["d"]
    assert "a → b → a" in chosen.broken["a"].message
    assert "did you mean lemma_3_5?" in chosen.broken["c"].message


FACTS = """
@claim(p=paths)
def fact(p):
    assume(size(p) >= {first})
    return size(rev(p)) == size(p)

@claim(p=paths)
def goal(p):
    return size(rev(rev(p))) == size(p)

proof(fact)
proof(goal, uses=[fact])
"""


@pytest.mark.parametrize(("first", "reached"), [(0, 4), (6, 8)])
def test_a_proved_fact_that_gets_no_report_is_tried_only_until_it_says_something(first, reached):
    units = []

    def execute(wave, run):
        units.extend(wave)
        runner.in_this_process(wave, run)

    chosen = selection.choose([check_file(FACTS.format(first=first))], ["goal"])
    (verdict,) = runner.verify(chosen, Settings(8, ("exhaustive", "proof")), execute)
    assert verdict.proof.status == "all_n"
    assert max(unit.n for unit in units if unit.claim == "fact") == reached


def test_an_unreported_fact_that_is_not_proved_is_checked_to_the_bound():
    text = """
        @claim(p=paths, expect="refuted", at=1)
        def as_printed(p):
            return height(p) == 0

        @claim(p=paths)
        def low(p):
            return height(p) <= 5

        @claim(p=paths)
        def goal(p):
            return height(p) <= 70

        proof(low, uses=[as_printed])
        proof(goal, uses=[low])
    """
    chosen = selection.choose([check_file(text)], ["goal"])
    (verdict,) = runner.verify(chosen, Settings(6, ("exhaustive", "proof")))
    assert verdict.proof.status is None
    assert "it uses low, which was not shown to hold" in verdict.proof.reason


STEPS = """
subject("A paper", plain_to=2)

@claim(p=paths)
def lemma_1_2(p): return True

@claim(p=paths, expect="refuted")
def as_printed(p): return size(p) < 1

@repairs(as_printed, kind="slip", where="", says="", repair="", affects="")
@claim(p=paths)
def step(p): return True
"""


@pytest.mark.parametrize(
    ("flags", "is_spared"),
    [
        ([], True),
        (["--audit"], False),
        (["--z3-seconds", "1"], False),
        (["--engine", "z3"], False),
        (["--engine", "exhaustive,z3,hypothesis,proof"], False),
    ],
)
def test_z3_runs_on_a_step_of_a_proof_only_when_asked(flags, is_spared):
    def without_sampling(units, run):
        for unit in units:
            if unit.engine == "hypothesis":
                run.finish(unit, [Result(unit)])
            else:
                runner.in_this_process([unit], run)

    settings = settings_from(_parser().parse_args(["verify", "-N", "2", *flags]))
    file = check_file("from lemmacheck.language.exhibits import repairs" + STEPS)
    found = runner.verify(selection.choose([file]), settings, without_sampling)
    assert [v.id for v in found if "z3" not in v.engines] == ["step"] * is_spared
    assert [v.verdict for v in found] == ["holds", "refuted", "holds"]
