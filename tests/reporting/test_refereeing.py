"""Another paper gets its own terminal summary, index, pages and errata."""

import re

import pytest

from harness import check_file
from lemmacheck.reporting.pages.rendering import rendered
from lemmacheck.running.recording import record

MINE = '@claim(x=set_partitions)\ndef mine(x):\n    "Costs $a_b$."\n    return sum(x) >= 0'


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), encoding="utf-8")


def test_the_terminal_has_a_line_for_each_statement_and_folds_the_rest(project, paper, quick):
    project.write("checks/mine.py", MINE)
    status, printed = quick()
    assert status == 0
    assert [" ".join(line.split()) for line in printed.splitlines()[:-1]] == [
        "On <Heights> of $5 Paths",
        "✓ Theorem 1.2 holds exhaustive n ≤ 3",
        "✓ Lemma 1.10 holds, proved for all n exhaustive n ≤ 3",
        "✓ mine holds exhaustive n ≤ 3",
        "✓ Examples 1 holds",
        "✓ Errata 1 of 1 confirmed, each with its repair",
        "✓ Steps of proofs 1 holds",
    ]
    listed = re.findall(r"^✓ (\w+)", quick("-v")[1], re.M)
    assert listed == list(project.results())


def test_a_step_that_fails_is_shown_in_full(project, paper, quick):
    edit(paper, "<= count(paths, n)", "== count(paths, n)")
    status, printed = quick()
    assert status == 1
    assert "✗ Steps of proofs  1 refuted\n✗ a_step  refuted at n = 1, the smallest size" in printed
    assert "count(paths, n)      = 2" in printed
    assert "**Not as expected:** [`a_step`]" in project.reports()["README.md"]


def test_the_index_opens_with_the_subject_and_the_page_with_mathematics(project, paper, quick, row):
    project.write("checks/mine.py", MINE)
    quick()
    reports = project.reports()
    assert reports["README.md"].startswith(
        "# On &lt;Heights&gt; of &#36;5 Paths\n\n"
        "A. One and B. Two · [example.org/a\\_(b)](https://example.org/a_%28b%29)\n"
    )
    words = r"Paths are low: $`\vert h\vert  \le n`$."
    assert row("Theorem 1.2") == [words, "✓ holds", "bounded", "n ≤ 3", "–", "–"]
    assert row("Lemma 1.10")[:3] == ["Zigzagging twice undoes itself.", "✓ holds", "**proved**"]
    assert row("mine")[0] == "Costs &#36;a_b&#36;."
    page = reports["heights.md"]
    order = ["```math\n", "✓ **Holds**", "![The path", "def low(p)", "**Exhaustive:**", "## Steps"]
    assert sorted(order, key=page.index) == order
    assert "h<sub>p</sub> costs &#36;5 or &#36;x&#36;, and is &lt;b&gt;low" in page
    assert not re.search(r"^#+ .*[_`]", page, re.M)
    assert all(f'<a id="{name}"></a>' in page for name in project.results() if name != "mine")
    assert "](figures/" in reports["mine.md"]
    assert all(
        label in reports["figures/statements.svg"] for label in ("Theorem 1.2", "Lemma 1.10")
    )


def test_a_statement_is_only_as_good_as_its_weakest_part(project, paper, quick, row):
    quick("--only", "low")
    assert row("Theorem 1.2")[1:3] == ["? partly checked", "–"]
    quick("--only", "not_negative", "-N", 2)
    assert row("Theorem 1.2")[1:4] == ["✓ holds", "bounded", "n ≤ 2"]
    edit(paper, "height(p) >= 0", "height(p) > 0")
    assert "✗ Theorem 1.2  refuted at n = 0" in quick()[1]
    assert row("Theorem 1.2")[1] == "✗ refuted at n = 0"


def test_a_statement_is_proved_only_if_every_part_is(project, paper, quick, row):
    edit(paper, '"Lemma 1.10"', '"Lemma 1.10", parts=[not_negative]')
    quick()
    assert (project.results()["twice"]["proof"], row("Lemma 1.10")[2]) == ("all_n", "bounded")


def test_a_statement_keeps_its_row_when_its_file_breaks(paper, quick, row):
    quick()
    edit(paper, "proof(twice)", "proof(twice")
    assert quick()[0] == 3
    assert row("Lemma 1.10")[1:3] == ["! error", "–"]


def test_an_erratum_tells_the_counterexample_that_was_found(project, paper, quick):
    quick()
    errata = project.reports()["errata.md"]
    assert "A. One and B. Two" in errata
    assert "**Smallest counterexample.** The path $`\\mathsf{d}`$ has height $`0`$." in errata
    assert "(figures/path-d.svg)" in errata
    edit(paper, "yield picture(p,", "yield picture(1 // 0,")
    status, printed = quick()
    assert (status, "Its explanation failed on line" in printed) == (0, True)
    assert "| `height(p)` | `0` |" in project.reports()["errata.md"]


@pytest.mark.parametrize(
    ("domain", "false", "shown"),
    [
        ("permutations", "x == Perm(231)", "Perm 2 3 1"),
        ("inversion_sequences", "x == (0, 1, 0)", "tuple (0, 1, 0)"),
        ("family(lambda n: [range(n)])", "len(x) == 2", "range range(0, 2)"),
    ],
)
def test_an_explanation_is_given_the_object_itself(project, quick, domain, false, shown):
    project.write(
        "checks/a.py",
        f"""
        from lemmacheck.language.exhibits import explained
        @explained(lambda x: f"{{type(x).__name__}} {{x}}")
        @claim(x={domain}, expect="refuted")
        def case(x): return not {false}
        """,
    )
    assert quick()[0] == 0
    assert f"**Counterexample**\n\n{shown}\n" in project.reports()["a.md"]


def test_a_folder_takes_its_subject_from_one_file(project, quick, row):
    project.write("checks/b/theorem.py", "@claim(n=sizes)\ndef theorem_4_1(n): return n >= 0")
    named = "from lemmacheck.language.exhibits import subject\nsubject('Sizes', link='https://a.b')"
    path = project.write("checks/b/_subject.py", named)
    quick("checks/b/theorem.py")
    assert project.reports()["README.md"].startswith("# Sizes\n")
    assert row("Theorem 4.1")[1] == "✓ holds"
    edit(path, "https://a.b", "javascript:alert(1)")
    status, printed = quick()
    assert (status, "checks/b/_subject.py, line 4" in printed) == (2, True)


@pytest.mark.parametrize(
    ("misuse", "cause"),
    [
        ("subject('')", "needs the title"),
        ("subject('A'); subject('B')", "one subject"),
        ("subject('A', authors=[1])", "author must be text"),
        ("statement(len)", "needs a label"),
        ("statement('A', parts=[3])", "its function or its id"),
        ("repairs(None, kind='slips', where='', says='', repair='', affects='')", "mean slip?"),
        ("illustrated(Perm(12))", "what picture() makes"),
        ("picture(Perm(12), marked=[3])", "positions from 1 to 2"),
        ("lattice(2, '', [], [(0, 0, 'x')])", "a word in n, e and d"),
        ("worked_example(lambda p: p)", "needs @claim"),
        ("explained('text')", "takes a function"),
        ("defines(3)", "written with def"),
    ],
)
def test_a_misused_exhibit_names_its_cause(misuse, cause):
    file = check_file(f"from lemmacheck.language.exhibits import *\n{misuse}")
    assert cause in file.failure.message


@pytest.mark.parametrize(
    ("visited", "cell", "sentence"),
    [
        (9, "n ≤ 30 (one by one to 9)", "visited one by one up to n = 9, and decision diagrams"),
        (None, "n ≤ 30 (by decision diagrams)", "no size was visited one by one"),
        (30, "n ≤ 30 |", "All were visited one by one"),
    ],
)
def test_reports_say_how_far_objects_were_visited(project, quick, visited, cell, sentence):
    project.write("checks/mine.py", MINE)
    quick()
    kept = record.read(project.folder / "reports")
    figures = {"bound": 30, "enumerated_to": visited, "cases": 4_449 * 10**17, "met": 10**12 - 1}
    kept.entry("mine").verdict.engines["exhaustive"] |= figures
    pages = rendered(kept)
    assert cell in pages["README.md"]
    assert sentence in pages["mine.md"]
    assert (
        "4.4 × 10²⁰ set partitions, with the hypotheses met by 999,999,999,999" in pages["mine.md"]
    )
