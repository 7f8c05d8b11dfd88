"""How the statistics of a path follow from its parts."""

from lemmacheck.language.domains import paths
from lemmacheck.plugins import fact
from lemmacheck.proofs.reading.words import step_count
from lemmacheck_model.path_statistics import area, diagonal_steps, height, peaks, returns, valleys
from lemmacheck_model.paths import DIAGONAL, EMPTY, Path, arch, length, steps


@fact(q=paths, r=paths, hints=lambda: step_count)
def steps_by_parts(q: Path, r: Path) -> None:
    assert len(EMPTY) == 0 and len(DIAGONAL) == 1 and len(arch(q)) == len(q) + 2
    assert len(q + r) == len(q) + len(r) and len(q) >= 0


@fact(q=paths, r=paths, hints=lambda: height)
def height_by_parts(q: Path, r: Path) -> None:
    assert height(EMPTY) == 0 and height(DIAGONAL) == 0 and height(arch(q)) == height(q) + 1
    assert height(q + r) == max(height(q), height(r)) and height(q) >= 0


@fact(q=paths, r=paths, hints=lambda: peaks)
def peaks_by_parts(q: Path, r: Path) -> None:
    assert peaks(EMPTY) == 0 and peaks(DIAGONAL) == 0 and peaks(q) >= 0
    assert peaks(arch(q)) == peaks(q) + (length(q) == 0) and peaks(q + r) == peaks(q) + peaks(r)


@fact(q=paths, r=paths, hints=lambda: valleys)
def valleys_by_parts(q: Path, r: Path) -> None:
    meet = length(q) > 0 and length(r) > 0 and q[-1] == "e" and r[0] == "n"
    assert valleys(EMPTY) == 0 and valleys(DIAGONAL) == 0 and valleys(arch(q)) == valleys(q)
    assert valleys(q + r) == valleys(q) + valleys(r) + meet


@fact(p=paths, induction="p", uses=[valleys_by_parts])
def few_valleys(p: Path) -> None:
    assert 0 <= valleys(p) <= max(length(p) - 1, 0)


@fact(q=paths, r=paths, hints=lambda: diagonal_steps)
def diagonal_steps_by_parts(q: Path, r: Path) -> None:
    assert diagonal_steps(EMPTY) == 0 and diagonal_steps(DIAGONAL) == 1 and diagonal_steps(q) >= 0
    assert diagonal_steps(arch(q)) == diagonal_steps(q)
    assert diagonal_steps(q + r) == diagonal_steps(q) + diagonal_steps(r)


@fact(q=paths, r=paths, hints=lambda: returns)
def returns_by_parts(q: Path, r: Path) -> None:
    assert returns(EMPTY) == 0 and returns(DIAGONAL) == 0 and returns(arch(q)) == 1
    assert returns(q + r) == returns(q) + returns(r) and returns(q) >= 0


def _columns(p: Path) -> int:
    return sum(letter != "n" for _, _, letter in steps(p))


@fact(p=paths, induction="p", hints=lambda: _columns)
def _every_column_is_crossed(p: Path) -> None:
    assert _columns(p) == length(p)


@fact(q=paths, hints=lambda: (area, _columns))
def _raised_area(q: Path) -> None:
    assert area(arch(q)) == area(q) + _columns(q)


@fact(
    q=paths,
    r=paths,
    uses=[_every_column_is_crossed, _raised_area],
    hints=lambda q: (area, _columns(q)),
)
def area_by_parts(q: Path, r: Path) -> None:
    assert area(EMPTY) == 0 and area(DIAGONAL) == 0 and area(q + r) == area(q) + area(r)
    assert area(arch(q)) == area(q) + length(q) and area(q) >= 0
