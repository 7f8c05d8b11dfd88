"""Terms as the OEIS writes them: an entry in its internal format, or a line of its `stripped` file."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from lemmacheck.errors import UsageError
from lemmacheck.sequences.markup import COMMENT
from lemmacheck.sequences.rows import Row, Sheet, are_mostly_numbers

_TERMS, _SIGNED_TERMS, _OFFSET = ("%S", "%T", "%U"), ("%V", "%W", "%X"), "%O"


class _Line(NamedTuple):
    number: int
    code: str
    """Such as %S; empty for terms that have none."""
    entry: str
    fields: list[str]


def _lines(text: str) -> Iterator[_Line]:
    """The lines that hold terms or the offset. One of the `stripped` file counts as %S."""
    code = ""
    for number, line in enumerate(text.split("\n"), 1):
        line = COMMENT.sub("", line).replace("−", "-").rstrip(" .…")
        if not (rest := re.findall(r'[^\s,;:|()\[\]{}"`\ufeff]+', line)):
            continue
        previous, code = code, rest.pop(0) if re.fullmatch("%[A-Za-z]", rest[0]) else ""
        entry = rest.pop(0) if rest and re.fullmatch("A[0-9]{6,7}", rest[0]) else ""
        is_stripped = not re.search(r"\d, +\d|\d +\d|[|&]", line)  # Otherwise it is just a label.
        if entry and not code and len(rest) > 1 and is_stripped and are_mostly_numbers(rest):
            code = _TERMS[0]
        is_wrapped = not code and previous in _TERMS + _SIGNED_TERMS and are_mostly_numbers(rest)
        if is_wrapped or code in (*_TERMS, *_SIGNED_TERMS, _OFFSET):
            yield _Line(number, code, entry, rest)


def entry_terms(text: str, name: str) -> dict[int, int] | None:
    """Terms by index, from 0 if no offset is given. None if the text has neither form."""
    lines = list(_lines(text))
    if not any(line.code in _TERMS for line in lines):
        return None
    if "%S" not in text and re.search(
        r"(?m)^\W*n\W+\d", text
    ):  # A row of a table under its indices.
        return None
    if len(entries := sorted({line.entry for line in lines} - {""})) > 1:
        raise UsageError(f"{name} holds several sequences ({', '.join(entries[:3])}); keep one")
    numbers: dict[str, list[int]] = {}
    for line in lines:
        if not line.code or line.code in numbers:
            fault = f"a second {line.code} line" if line.code else "join it to the line before"
            raise UsageError(f"{name}, line {line.number}: {fault}")
        numbers[line.code] = Sheet(name, []).of(Row(line.number, line.fields))
    codes = _SIGNED_TERMS if _SIGNED_TERMS[0] in numbers else _TERMS
    present = [code for code in codes if code in numbers]
    if missing := [code for code in codes[: len(present)] if code not in numbers]:
        raise UsageError(f"{name} lacks its {missing[0]} line, so the terms cannot be numbered")
    offset, *_ = numbers.get(_OFFSET) or [0]
    return dict(enumerate((term for code in present for term in numbers[code]), offset))
