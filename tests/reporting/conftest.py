import shutil

import pytest

from lemmacheck.commands import main, options
from lemmacheck.running import runner


@pytest.fixture
def command(project, monkeypatch, capsys):
    """The command line in this process and without workers: its status, and all that it printed."""
    monkeypatch.setattr(options, "on_workers", lambda *_: runner.in_this_process)

    def run(*arguments):
        status = main.main(list(map(str, arguments)))
        printed = "".join(capsys.readouterr())
        assert "internal error" not in printed, printed
        return status, printed

    return run


@pytest.fixture
def quick(command):
    return lambda *more: command("verify", "-N", 3, "--engine", "exhaustive,proof", *more)


@pytest.fixture
def released(project, request):
    """The project as an earlier release left it, from the folder that the test file calls OLD."""
    old = request.module.OLD
    shutil.copytree(old, "reports", ignore=shutil.ignore_patterns("*.py", "*.sqlite3", "__*"))
    for folder, pattern in ("checks", "*.py"), ("reports/.lemmacheck", "*.sqlite3"):
        (project.folder / folder).mkdir()
        for file in old.glob(pattern):
            shutil.copy(file, folder)
    project.write("checks/new.py", "@claim(n=sizes)\ndef added(n):\n    return n >= 0")


@pytest.fixture
def row(project):
    """The cells of the index's row that starts with a name."""

    def cells(name, page="README.md"):
        rows = [line[2:-2].split(" | ") for line in project.reports()[page].splitlines()]
        return next(found[1:] for found in rows if len(found) > 5 and name in found[0])

    return cells


PAPER = r'''
    """Theorem 1.2: heights."""
    from lemmacheck.language.exhibits import *

    subject("On <Heights> of $5 Paths", authors=["A. One", "B. Two"], link="https://example.org/a_(b)")

    @statement(
        "Theorem 1.2",
        r"For all $p$, $$|h(p)| < n + 1.$$",
        brief=r"Paths are low: $|h| \le n$.",
        parts=["not_negative"],
    )
    @claim(p=paths)
    def low(p):
        """The height h_p costs $5 or $x$, and is <b>low</b>."""
        return height(p) <= size(p)

    @claim(p=paths)
    def not_negative(p):
        return height(p) >= 0

    @statement("Lemma 1.10")
    @claim(w=permutations, uses=["low"])
    def twice(w):
        """Zigzagging twice undoes itself."""
        return rc(rc(w)) == w

    proof(twice)

    @claim(n=sizes)
    def a_step(n):
        return count(dyck_paths, n) <= count(paths, n)

    @worked_example
    def an_example():
        yield "h(ne)", 1, height(Path("ne"))

    def told(p):
        yield rf"The path $\mathsf{{{p}}}$ has height ${height(p)}$."
        yield picture(p, "$p$")

    @explained(told)
    @claim(p=paths, expect="refuted")
    def tall_as_printed(p):
        return height(p) == size(p)

    @repairs(tall_as_printed, kind="slip", where="Page 2", says="$h = n$.",
             repair="Less.", affects="None.")
    @claim(p=paths)
    def tall(p):
        return height(p) <= size(p)
'''


@pytest.fixture
def paper(project):
    """A small paper's check file, with all that refereeing offers."""
    path = project.write("checks/heights.py", PAPER)
    prelude, _, rest = path.read_text(encoding="utf-8").partition('"""Theorem 1.2: heights."""\n')
    path.write_text(f'"""Theorem 1.2: heights."""\n{prelude}{rest}', encoding="utf-8")
    return path
