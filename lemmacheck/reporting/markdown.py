"""Writing Markdown in which users' text stays text."""

import re
from collections.abc import Iterable, Sequence
from urllib.parse import quote

_SPECIAL = re.compile(r"[\\`*\[\]|#$~{}!]|(?<!\w)_|_(?![^\W_])|__|^[-+=:]")
_ENTITIES = {
    "&": "&amp;",
    "<": "&lt;",
    ">": "&gt;",
    "$": "&#36;",
    "~": "&#126;",
    "=": "&#61;",
    ":": "&#58;",
}


def text(plain: str) -> str:
    """Plain text on one line, with everything that Markdown or HTML would act on disarmed."""
    line = " ".join(re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", plain).split())
    line = re.sub("[&<>]", lambda found: _ENTITIES[found[0]], line)
    line = _SPECIAL.sub(lambda found: _ENTITIES.get(found[0], "\\" + found[0]), line)
    return re.sub(r"^(\d+)(?=[.)]( |$))", r"\1\\", line)


def code(plain: str) -> str:
    """A code span that is safe inside a table."""
    if re.search(r"[`|\x00-\x1f]|^\s|\s$|^$", plain):
        return text(plain)
    return f"`{plain}`"


def paragraphs(plain: str) -> list[str]:
    return [text(part) for part in re.split(r"\n\s*\n", plain) if part.strip()]


def block(plain: str, language: str) -> str:
    fence = "`" * max(3, 1 + max(map(len, re.findall("`+", plain)), default=0))
    return f"{fence}{language}\n{plain.rstrip()}\n{fence}"


def link(markdown: str, target: str, anchor: str = "") -> str:
    return f"[{markdown}]({quote(target)}{'#' + quote(anchor) if anchor else ''})"


def table(header: Sequence[str], rows: Iterable[Sequence[str]], right: Sequence[int] = ()) -> str:
    """The cells are Markdown already. The columns in `right` hold numbers."""
    rule = ["--:" if column in right else "---" for column in range(len(header))]
    return "\n".join(f"| {' | '.join(cells)} |" for cells in (header, rule, *rows))


def document(parts: Iterable[str]) -> str:
    return "\n\n".join(part for part in parts if part) + "\n"
