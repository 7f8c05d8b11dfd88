"""A text of terms as rows of cells, however they are set apart, without its headings."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import dropwhile, pairwise

from lemmacheck.errors import UsageError
from lemmacheck.sequences import markup
from lemmacheck.sequences.markup import DOTS

_WHOLE = re.compile(r"([-+]?[0-9]{1,100000})(?:\.|[.,]0{1,2}|\.0{4,})?")
_GROUPED = re.compile(r"[-+]?[1-9][0-9]{0,2}([,. \u00a0])[0-9]{3}(?:\1[0-9]{3})*")
_MEANT_AS_A_TERM = re.compile(
    rf"(?i)[-+]?\d[^a-z]*(?:e[-+]?\d+)?|{DOTS}|[-–—?]|#.*|nan|n/?a|null|none|-?inf(?:inity)?|"
)
_CALL = re.compile(r"(?<=[^\W\d]|[}])(?:\((?:[^()]|\([^()]*\))*\)|\[(?:[^][]|\[[^][]*\])*\])")
_FIRST_INDEX = re.compile(
    rf"(?i)(?:offset\W*?|\bn\s*(?:>=|≥|\\geq?)\s*|(?:from|start\w* \w+) n\s*=\s*"
    rf"|\bn\s*=\s*(?=\d+[\d,\s]*(?:{DOTS}|to\b|[-–])))(-?\d{{1,9}})"
)
_FEWEST_AFTER_A_LABEL = 3


@dataclass
class Row:
    """A cell is text: a number, dots, or nothing."""

    line: int
    cells: list[str]
    label: str = ""
    is_keyed: bool = False
    """Whether it starts with an index that is marked as one, as in `3: 6` or `a(3) = 6`."""
    runs_on: bool = False
    """Whether it ends in a comma."""


@dataclass
class Sheet:
    name: str
    rows: list[Row]
    headings: list[str] = field(default_factory=list)
    is_nested: bool = False
    """Whether the rows are lists inside a list, and so are not one list that was wrapped."""

    def refusal(self, row: Row, cause: str) -> UsageError:
        return UsageError(f"{self.name}, line {row.line}: {cause}")

    def numbers(self, cells: Iterable[tuple[Row, str]]) -> list[int]:
        """1.806 is taken for 1806 only among numbers that have no point."""
        cells = list(cells)
        may_group = any(cell.isdigit() for _, cell in cells)
        found = []
        for row, cell in cells:
            if _GROUPED.fullmatch(cell) and ("." not in cell or may_group):
                cell = cell if re.fullmatch(r"\d+\.000", cell) else re.sub(r"[,.\s]", "", cell)
            if cell in ("", DOTS):
                raise self.refusal(row, "terms are left out, so the later ones have no index")
            if not (whole := _WHOLE.fullmatch(cell)):
                raise self.refusal(row, f"{cell[:40]!r} is not a whole number")
            found.append(int(Decimal(whole[1])))  # `int` alone refuses more than 4,300 digits.
        return found

    def of(self, row: Row) -> list[int]:
        return self.numbers((row, cell) for cell in row.cells)

    def column(self, k: int) -> list[int]:
        return self.numbers((row, row.cells[k]) for row in self.rows)

    @property
    def first_index(self) -> int:
        """As a heading gives it, by words such as "offset 1" or "n ≥ 1"; otherwise 0."""
        texts = [*self.headings, self.rows[0].label]
        return next((int(said[1]) for text in texts if (said := _FIRST_INDEX.search(text))), 0)


def counts_up(numbers: Sequence[int]) -> bool:
    return all(b == a + 1 for a, b in pairwise(numbers))


def are_mostly_numbers(cells: Sequence[str]) -> bool:
    """Whether a line is meant as terms, and not as a title."""
    return bool(cells) and 2 * sum(bool(_WHOLE.fullmatch(cell)) for cell in cells) >= len(cells)


def _commas_group_digits(texts: list[str]) -> bool:
    """They do if each one between digits could, and something else is seen to set terms apart."""
    runs = [run for text in texts for run in re.findall(r"\d+(?:,\d+)*", text)]
    apart = (re.search(r"\d(?:,\s+|\s*[\s:;|&]\s*)-?\d|^\W*\d+\s*$", text) for text in texts)
    return all("," not in run or _GROUPED.fullmatch(run) for run in runs) and any(apart)


def _split(text: str, commas_group: bool) -> list[str]:
    """The cells of a line, or of a part of it. A quoted cell is never taken apart."""
    comma = r"(?<!\d),|,(?!\d)" if commas_group else ","
    parts = re.split(rf'(?:{comma})(?=(?:[^"]*"[^"]*")*[^"]*$)' if '"' in text else comma, text)
    cells = []
    for part in map(str.strip, parts):
        has_spaces_inside = len(parts) > 1 and _GROUPED.fullmatch(part)
        words = [part] if has_spaces_inside else re.findall(r'"[^"]*"|[^ \t":]+', part)
        cells += [word.strip('" ') for word in words] or [""]
    return cells


def _cells(text: str, commas_group: bool) -> list[str]:
    text = re.sub(r"[()\[\]{}]", " ", text).strip().removesuffix(";")
    rule = next((m for m in "&|;\t" if re.search(rf'[{m}][\s"]*(?:-?\d|[nk]\s*=)', text)), None)
    if rule is None:
        key, _, rest = re.sub("[&|;]", " ", text).rpartition(":")
        return (_split(key, commas_group) if key else []) + _split(rest, commas_group)
    cells = []
    for part in (part.strip().strip('"') for part in text.split(rule)):
        part = re.sub(r"^[nk]\s*=\s*(?=\d+$)", "", part)
        is_one = _GROUPED.fullmatch(part) or (rule == ";" and _WHOLE.fullmatch(part))
        cells += [part] if is_one or re.match(r"\W*[^\W\d]", part) else _split(part, commas_group)
    return cells


def _labelled(text: str) -> tuple[str, str]:
    """The words up to a colon or an equals sign, and the rest. Av(132) counts as one word."""
    text = _CALL.sub("_", text)
    found = re.fullmatch(r"([^&\t]*[^\W\d][^&\t]*[:=])([^:=]*)", text)
    is_a_cell = (
        found and re.search(r"\b[nk]\s*=$", found[1]) and re.match(r"\s*\d+\s*[|&]", found[2])
    )
    return (found[1], found[2]) if found and not is_a_cell else ("", text)


def _row(number: int, text: str, commas_group: bool) -> Row | None:
    """None for a line of words."""
    label, rest = _labelled(text)
    cells = list(dropwhile(lambda cell: not cell, _cells(rest, commas_group)))
    while cells and not cells[-1]:
        cells.pop()
    is_keyed, runs_on = bool(re.match(r'[\s(\[{]*"?-?\d+"?\s*:', text)), text.rstrip().endswith(",")
    words = [k for k, cell in enumerate(cells) if not _MEANT_AS_A_TERM.fullmatch(cell)]
    if not label and cells and words[:1] != [0]:
        is_prose = words and not are_mostly_numbers(cells)
        return None if is_prose else Row(number, cells, "", is_keyed, runs_on)
    start = next((k for k in range(len(cells)) if k not in words), len(cells))
    if words and words[-1] > start and not are_mostly_numbers(cells[start + 1 :]):
        return None
    if sum(cell[-1:].isdigit() for cell in cells[start:]) < _FEWEST_AFTER_A_LABEL and not runs_on:
        return None
    if not any(map(_WHOLE.fullmatch, cells)):
        return None
    return Row(number, cells[start:], " ".join([label, *cells[:start]]).strip(), False, runs_on)


def _without_dots_at_the_end(rows: list[Row]) -> list[Row]:
    while rows and rows[-1].cells[-1] in (DOTS, ""):
        rows[-1].cells.pop()
        if not rows[-1].cells:
            rows.pop()
    return rows


def sheet(text: str, name: str) -> Sheet:
    """Lines of words may stand before the terms and after them, but not among them."""
    lines = list(markup.lines(text))
    data = [_labelled(line)[1] for number, line in lines if _row(number, line, False)]
    commas_group = _commas_group_digits(data)
    if len(data) == 1 and not commas_group and re.search(r"\d[, ]+\d.*;.*\d[, ]+\d", data[0]):
        lines = [(number, part) for number, line in lines for part in line.split(";")]
    found, words = Sheet(name, []), None
    for number, line in lines:
        if (row := _row(number, line, commas_group)) is None:
            if found.rows and re.search(r"(?:\b\d+[\s,;|&]+){5}", _CALL.sub("", line)):
                raise UsageError(f"{name}, line {number}: cannot tell its terms from its words")
            if found.rows:
                words = words or UsageError(
                    f"{name}, line {number}: {line.strip()[:40]!r} stands among the terms; "
                    "keep one sequence, with its headings above it"
                )
            else:
                found.headings.append(line)
        elif words:
            raise words
        elif row.is_keyed and line.count(":") > 2:
            raise found.refusal(row, "put a comma after each index and its term")
        else:
            found.rows.append(row)
    if not _without_dots_at_the_end(found.rows):
        raise UsageError(f"{name} holds no terms; give lines 'n a(n)', or a list of numbers")
    found.is_nested = sum(bool(re.search(r"\d\W*[)\]}]", line)) for line in data) > 1
    return found
