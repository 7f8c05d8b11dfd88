"""Taking LaTeX, Markdown, comments and a language's brackets off a text of terms."""

import re
import unicodedata
from collections.abc import Iterator

DOTS = "…"
COMMENT = re.compile(r"#(?!N/A|(?:DIV/0|NUM|REF|VALUE)!|NAME\?).*")
"""A spreadsheet's error is no comment: it stands where a term should."""

_BEFORE_NORMALISING = (
    (r"[⁰¹²³⁴-⁹]+", r"^\g<0>"),
    (r"[₀-₉]+", r"_\g<0>"),
    (r"(?<=\d)[\u00a0\u2009\u202f](?=\d{3}\b)(?=.*[,;])|\ufeff|\u200b", ""),
    (r"[\u2009\u202f]", "\u00a0"),
    (r"(?<=\d)\u00a0(?=\d{3}\b)", "\0"),
)
_MARKUP = (
    (r"^\s*(```|%|//).*|\s%.*|\(\*.*?\*\)|<!--.*?-->", ""),
    (r"\\begin\{(?:tabular|array|longtable)\}(\[\w\])?\{(?:[^{}]|\{[^{}]*\})*\}", ""),
    (r"\\(?:begin|end|cline|cmidrule|label)(\(\w+\))?\{[^{}]*\}(\[[\w!]+\])?", ""),
    (r"\\(?:hline|\w+rule|centering|left|right)\b|\\[()\[\]](?<!\\\\.)|[$`]|\*\*", ""),
    (r"\\(?:text\w*|math\w+|num|numprint|bm)\{([^{}]*)\}", r"\1"),
    (r"(?<=\d)(?:\{[,.]\}|\\[,;]|,\\!|~|['’_])(?=\d{3}(?!\d))", ""),
    (r"\\[lcv]?dots[bc]?\b(\{\})?|\.{2,}|(?:\. ){2}\.|[⋯⋮]|\betc\b\.?", f" {DOTS} "),
    (rf"{DOTS}\s*\.", DOTS),
    (r"\\\\(\[[\w.]+\])?|\\cr\b", "\r"),
    (r"\\q?quad\b|\\[ ,;!]|~", " "),
    (r"\\([{}])", r"\1"),
    (r"<\|", "{"),
    (r"\|>", "}"),
    (r"->|=>|[→↦]|\\(?:to|mapsto)\b", ":"),
    (r"[│┃]", "|"),
    (r"^([^\[]*\d, *\d+[ …]*) \[\d+\]\W*$", r"\1"),  # A citation.
    (r"^[-=:|+_*─-╿\s]*$|^\s*[-*>•]\s+", ""),
    (r"(?<!\w)'([-\d]+)'|(?:Integer|np\.int\d+)\((-?\d+)\)", r"\1\2"),
    (r"(?<![\w.])[\w.]+\((?=[\[{])|,\s*dtype=\w+", " "),
)
_INNERMOST = re.compile(r"[(\[{][^()\[\]{}]*[)\]}]")
_NAME = r"(?<![\w.])[^\W\d]+"
_KEYS = (
    (rf"{_NAME}(?:\(|\[|_\{{)\s*(\d+)\s*,\s*(\d+)\s*[)\]}}]\s*:?=\s*(?=-?\d)", r"\r\1: \2: "),
    (rf"[|\\]*{_NAME}_\{{?(\d+)\}}?(?:\([^()]*\))?\|?\s*:?=\s*(?=-?\d)", r"\r\1: "),
    (rf"{_NAME}[(\[]\s*(-?\d+)\s*[)\]]\s*:?=\s*(?=-?\d)", r"\r\1: "),
    (r"(^|[,;])\s*n\s*=\s*(\d+)\s*(?::|,?\s*[^\W\d]\S*\s*[=:])", r"\r\2: "),
    (r"=\s*(?=[(\[{]\s*[(\[{])", "=\r"),
    (r"(?<=[\d)\]}\"])\s*[,;]\s*(?=\"?-?\d+\"?\s*:)", "\r"),
    (r"(?<=[\d…\s\"][)\]}])[\s,;]*(?=[(\[{]\s*\"?-?\d)", "\r"),
)
"""Each of these starts a row: T(3, 1) =, a_3 =, a(3) =, n = 3:, a dictionary's key, an inner list."""


def _rewritten(text: str, rules: tuple[tuple[str, str], ...]) -> str:
    for pattern, replacement in rules:
        text = re.sub(pattern, replacement, text)
    return text


def _plain(line: str) -> str:
    line = _rewritten(COMMENT.sub("", line), _BEFORE_NORMALISING)
    line = unicodedata.normalize("NFKC", line).replace("−", "-").replace("\0", "\u00a0")
    return _rewritten(line, _MARKUP)


def _unwrapped(group: re.Match[str]) -> str:
    """A list in brackets goes on one line. A vertical tab stands for each line end that it had."""
    return re.sub(r"[,(\[{]\s+|\s+[)\]}]", lambda gap: gap[0].replace("\n", "\v"), group[0])


def lines(text: str) -> Iterator[tuple[int, str]]:
    """The text of each row, with the number of the line on which it starts."""
    number = 1
    for line in _INNERMOST.sub(_unwrapped, "\n".join(map(_plain, text.splitlines()))).split("\n"):
        for part in _rewritten(line.replace("\v", " "), _KEYS).split("\r"):
            if re.search(rf"\w|{DOTS}", part):
                yield number, part
        number += 1 + line.count("\v")
