"""Writing Markdown in which users' text stays text."""

import html
import re
from collections.abc import Callable, Iterable, Sequence
from urllib.parse import quote

_SPECIAL = re.compile(r"[\\`*\[\]|#$~{}!]|(?<!\w)_|_(?![^\W_])|__")
_ENTITIES = {
    "&": "&amp;",
    "<": "&lt;",
    ">": "&gt;",
    "$": "&#36;",
    "~": "&#126;",
    "=": "&#61;",
    ":": "&#58;",
}
_SUBSCRIPT = re.compile(
    r"(?<!\w)((?:[A-Z]{2}|[^\W\d_])′?)_(?:\(([^()]+)\)|(\d+[^\W\d_]?|[^\W\d_])(?!\w))"
)
_FORMULA = re.compile(r"\\\$|\$\$((?:\\.|[^$\\])+)\$\$|\$(?!\s)((?:\\.|[^$\\])+)(?<!\s)\$(?!\d)")
_DISPLAYED = re.compile(r"\s*\$\$((?:\\.|[^$\\])+)\$\$\s*", re.DOTALL)
_LATEX = {"\\|": r"\Vert ", "|": r"\vert ", "<": r"\lt ", ">": r"\gt ", "`": "'"}

Setter = Callable[[str], str]
"""From a text to one line of Markdown."""


def _line(plain: str) -> str:
    return " ".join(re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", plain).split())


def _escape(found: re.Match[str]) -> str:
    return _ENTITIES.get(found[0], "\\" + found[0])


def _escaped(piece: str) -> str:
    return _SPECIAL.sub(_escape, re.sub("[&<>]", _escape, piece))


def _opening_no_block(line: str) -> str:
    return re.sub(r"^(\d+)(?=[.)]( |$))", r"\1\\", re.sub("^[-+=:]", _escape, line))


def _around(
    pattern: re.Pattern[str], line: str, inside: Callable[[re.Match[str]], str], outside: Setter
) -> str:
    pieces, start = [], 0
    for found in pattern.finditer(line):
        pieces += [outside(line[start : found.start()]), inside(found)]
        start = found.end()
    return "".join([*pieces, outside(line[start:])])


def _lowered(piece: str) -> str:
    return _around(
        _SUBSCRIPT, piece, lambda f: f"{f[1]}<sub>{_escaped(f[2] or f[3])}</sub>", _escaped
    )


def _latex(formula: str) -> str:
    """The same formula, without the characters that would end a cell, a span or a tag."""
    return re.sub(r"\\.|.", lambda found: _LATEX.get(found[0], found[0]), _line(formula)).strip()


def _inline(found: re.Match[str]) -> str:
    formula = _latex(found[1] or found[2] or "").replace("`", "'")
    return f"$`{formula}`$" if formula else _escaped(found[0].removeprefix("\\"))


def text(plain: str) -> str:
    """Plain text on one line, with everything that Markdown or HTML would act on escaped."""
    return _opening_no_block(_escaped(_line(plain)))


def subscripted(plain: str) -> str:
    """As `text`, with the subscripts of q_n and s_(i+1) lowered."""
    return _opening_no_block(_lowered(_line(plain)))


def typeset(written: str) -> str:
    """As `subscripted`, with LaTeX between dollar signs set as mathematics.

    The result has GitHub's form with backticks, inside which Markdown leaves a formula alone.
    """
    return _opening_no_block(_around(_FORMULA, _line(written), _inline, _lowered))


def code(plain: str) -> str:
    """A code span that is safe inside a table."""
    if re.search(r"[`|\x00-\x1f]|^\s|\s$|^$", plain):
        return text(plain)
    return f"`{plain}`"


def paragraphs(plain: str, setter: Setter = text) -> list[str]:
    return [setter(part) for part in re.split(r"\n\s*\n", plain) if part.strip()]


def passage(written: str) -> list[str]:
    """Typeset paragraphs, with each formula between double dollar signs displayed."""
    return [
        part
        for k, piece in enumerate(_DISPLAYED.split(written))
        for part in ([block(_latex(piece), "math")] if k % 2 else paragraphs(piece, typeset))
    ]


def block(plain: str, language: str) -> str:
    fence = "`" * max(3, 1 + max(map(len, re.findall("`+", plain)), default=0))
    return f"{fence}{language}\n{plain.rstrip()}\n{fence}"


def link(markdown: str, target: str, anchor: str = "") -> str:
    return f"[{markdown}]({quote(target)}{'#' + quote(anchor) if anchor else ''})"


def address(url: str) -> str:
    """A link to the web, which shows where it leads."""
    return f"[{text(url.partition('://')[2])}]({quote(url, safe=':/?#&=%+,;@~')})"


def anchor(name: str) -> str:
    return f'<a id="{html.escape(name)}"></a>'


def folded(summary: str, parts: Iterable[str]) -> str:
    """Parts that open on a click. GitHub drops the attribute, which the site needs."""
    head = f'<details markdown="1">\n<summary>{html.escape(summary)}</summary>'
    return f"{head}\n\n{document(parts)}\n</details>"


def bullets(items: Iterable[str]) -> str:
    return "\n".join(f"- {item}" for item in items)


def table(header: Sequence[str], rows: Iterable[Sequence[str]], right: Sequence[int] = ()) -> str:
    """The cells are Markdown already. The columns in `right` hold numbers."""
    rule = ["--:" if column in right else "---" for column in range(len(header))]
    return "\n".join(f"| {' | '.join(cells)} |" for cells in (header, rule, *rows))


def document(parts: Iterable[str]) -> str:
    return "\n\n".join(part for part in parts if part) + "\n"
