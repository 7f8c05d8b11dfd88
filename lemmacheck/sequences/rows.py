"""The numbers on one line of a file of terms, however they are set apart."""

import re
import unicodedata
from decimal import Decimal

from lemmacheck.errors import UsageError

NUMBER = re.compile(r"[-+]?[0-9]{1,100000}")
GROUPED = re.compile(r"[0-9]{1,3}([,.' \u00a0\u202f])[0-9]{3}(?:\1[0-9]{3})*")
_COMMENT = re.compile(r"#(?!N/A|(?:DIV/0|NUM|REF|VALUE)!|NAME\?).*")
"""A spreadsheet's error is no comment: it stands where a term should."""


def fields(line: str) -> list[str]:
    def unquoted(found: re.Match[str]) -> str:
        inside = found[1].strip()
        return re.sub(r"\D", "", inside) if GROUPED.fullmatch(inside) else inside

    if re.search("[,;]", line):  # Then a space that does not break only groups digits.
        line = re.sub(r"(?<=[0-9])[\u00a0\u202f](?=[0-9]{3}\b)", "", line)
    line = unicodedata.normalize("NFKC", _COMMENT.sub("", line)).replace("−", "-")
    line = re.sub(r"(\.\.\.|\.)\s*$|^\s*```.*|\.0{1,2}\b", "", re.sub(r'"([^"]*)"', unquoted, line))
    return [field for field in re.split(r"[\s,;:|()\[\]{}\ufeff]+", line) if field]


def are_mostly_numbers(found: list[str]) -> bool:
    """Whether a line is meant as terms, and not as a title."""
    return bool(found) and 2 * sum(bool(NUMBER.fullmatch(field)) for field in found) >= len(found)


def whole_numbers(found: list[str], name: str, line: int) -> list[int]:
    for field in found:
        if not NUMBER.fullmatch(field):
            raise UsageError(f"{name}, line {line}: {field[:40]!r} is not a whole number")
    return [int(Decimal(field)) for field in found]  # `int` alone refuses more than 4,300 digits.
