r"""Turning a class as it stands in a paper, such as `\mathrm{Av}_n(2-41-3, 021)`, into Python."""

import re
from collections.abc import Callable, Set
from unicodedata import normalize

from lemmacheck.errors import UsageError
from lemmacheck.language.notation.misreading import PATTERN_ARGUMENTS, spells_a_permutation
from schroeder.printed import MAX_DEPTH, without_modules
from schroeder.typography import plain_letters

_STRING = re.compile(r"""((?:\b[rRbBfF]{1,2})?(?:"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'))""")
_FONT = (
    r"\\(?:math[a-z]+|text(?:rm|sf|it|bf|tt|sc|normal|up)?|operatorname\*?|mbox|rm|sf|it|bf|cal)"
)
_MARKUP: dict[str, str | Callable[[re.Match[str]], str]] = {
    r"\$|\\[()\[\]]|\\(?:left|right|[bB]igg?[lr]?|displaystyle)\b": "",
    r"\\[,;:! ]|\\q?quad\b|(?<=[0-9])~": " ",
    rf"{_FONT}\s+(?=\w)": "",
    rf"{_FONT}\s*\{{\s*(?:{_FONT}\s*\{{(\w+)\}}|(\w+|-+))\s*\}}": r"\1\2",
    r"\{\s*(Av|S)\s*\}(?=\s*[_(])": r"\1",
    r"\\([{}#_])": r"\1",
    r"\\(?:emptyset|varnothing)\b|∅": "set()",
    r"\\(?:[lr]?vert)\b": "|",
    r"\\(Av|S)(?![A-Za-z])": r"\1",
    r"\\cap\b|∩": "&",
    r"\\in\b|∈": " in ",
    "ₙ": "_n",
    r"\{-\}": "-",
    r"\b(Av|S)([₀-₉]+)": lambda found: f"{found[1]}_{normalize('NFKC', found[2])}",
}
"""What LaTeX and Unicode add to the letters, each with what is left of it."""

_CLASS = re.compile(
    r"(?<![\w.])(Av|S)(?:\s*_\s*(\{[^{}]*\}|[a-z](?!\w)|[0-9]+)|(n| n(?=\s*\()))?(?!\w)(\s*\()?"
)
_COUNTED = re.compile(r"[|#]\s*((?:Av\(|permutations)[^|]*)\|?")
_BOUND = re.compile(r"\b(?:for|lambda)\b[\w\s,]*?\b(S|Sn|S_n)\b(?=\s*(?:,|:|in\b))")
_TAKE_TEXT = PATTERN_ARGUMENTS.keys() - {"Perm", "mesh", "bivincular", "consecutive"}

_MARKED = r"\\(?:bar|overline|underline|underbracket)\s*(?:\{[0-9 ]+\}|[0-9])"
_ENTRY = rf"(?:[0-9][\u0304\u0305\u0332]?|{_MARKED})"
_PIECE = re.compile(
    r"(?P<braces>\{\s*[1-9][0-9]*(?:\s*,\s*[1-9][0-9]*)+\s*\})|(?P<semicolon>;)"
    r"|(?P<open>(?:(?P<callee>[A-Za-z_]\w*)\s*)?\(|\[|\{)|(?P<close>[)\]}])"
    rf"|(?<![\w.])(?<![0-9.][eE][-+])-?{_ENTRY}(?:[\s-]*{_ENTRY})*(?![\w.])"
)


def _bracketed(depth: int) -> str:
    """Matches brackets that hold patterns and shadings, and nothing that Python must work out."""
    inside = rf"{_MARKED}|[-0-9\s,;_ε\u0304\u0305\u0332]"
    if depth:
        inside += rf"|(?:{_FOREIGN}|Perm|set|frozenset)?{_bracketed(depth - 1)}"
    return rf"[(\[{{](?:{inside})*+[)\]}}]"


_FOREIGN = "(?:Mesh)?Basis|(?:Mesh|Vincular|Covincular|Bivincular)Patt|Permutation"
_PRINTED = re.compile(
    rf"(?<![\w.])(?:(?P<name>{_FOREIGN})?{_bracketed(MAX_DEPTH)}|[0-9]+(?:_[0-9]+)+(?![\w.])|ε)"
)
_NO_PYTHON = re.compile(rf"{_FOREIGN}|[_ε]|^\{{.*[(\[{{]|[(\[{{,;]\s*\{{")
"""Python lacks these names, joins 12_21, forgets the order in braces, and nests no sets."""


def _class(found: re.Match[str], taken: Set[str]) -> str:
    letter, size, bracket = found[1], (found[2] or found[3] or "").strip("{ }"), found[4]
    if found[0].rstrip("( ") in taken or not (size or bracket):
        return found[0]
    if size and not re.fullmatch("[a-z]", size):
        raise UsageError(
            f"{letter}_{found[2]} picks out sizes; write {letter}_n, and give the largest with -N"
        )
    return "Av(" if bracket else "permutations"


def _plain(code: str, taken: Set[str]) -> str:
    code = plain_letters(code)
    for markup, rest in _MARKUP.items():
        code = re.sub(markup, rest, code)
    return _CLASS.sub(lambda found: _class(found, taken), code)


def _in_order(braces: str) -> str:
    """{2, 3, 1} is no set of patterns, but one permutation as Mathematica prints it."""
    values = sorted(map(int, braces[1:-1].split(",")))
    return f"[{braces[1:-1]}]" if values == list(range(1, len(values) + 1)) else braces


def _quoted(code: str, calls: list[str], taken: Set[str]) -> str:
    """Patterns that Python would refuse or misread, in quotes. `calls` are those still open."""

    def stands_alone(found: re.Match[str]) -> bool:
        before, after = code[: found.start()].rstrip()[-1:], code[found.end() :].lstrip()[:1]
        return bool(re.fullmatch(r"[(\[{,;=][)\]},;]", before + after))

    def printed(found: re.Match[str]) -> str:
        """What is left to the reader of text, whole; empty if Python can have it."""
        name, text = found["name"], found[0]
        if not _NO_PYTHON.search(text) or not taken.isdisjoint(re.findall(_FOREIGN, text)):
            return ""
        if name == "Permutation":
            return f"Perm({text!r})"
        if calls and calls[-1] in _TAKE_TEXT and stands_alone(found):
            return repr(text)
        if not calls and re.search(r"(?:^|\bin|&)\s*$", code[: found.start()]):
            is_basis = name or all(spells_a_permutation(part, 2) for part in text.split("_"))
            return f"Av({text!r})" if is_basis else ""
        return repr(text) if name else ""

    def piece(found: re.Match[str]) -> str:
        inside, text = calls[-1] if calls else "", found[0]
        before = code[: found.start()].rstrip()[-1:]
        is_argument = inside in _TAKE_TEXT and stands_alone(found)
        if found["open"]:
            is_subscript = text == "[" and (before.isalnum() or before in ("]", ")", "_"))
            calls.append("" if is_subscript else found["callee"] or inside)
        elif found["close"]:
            del calls[-1:]
        elif found["semicolon"]:
            return "," if inside in _TAKE_TEXT else text
        elif found["braces"]:
            return _in_order(text) if is_argument else text
        else:
            is_no_python = "\\" in text or re.fullmatch(r"0+[1-9][0-9]*", text)
            if is_no_python or (is_argument and not re.fullmatch(r"-?(?:0|[1-9][0-9]*)", text)):
                return repr(text)
        return text

    python, at = "", 0
    while at < len(code):
        if (found := _PRINTED.match(code, at)) and (quoted := printed(found)):
            python, at = python + quoted, found.end()
        elif found := _PIECE.match(code, at):
            python, at = python + piece(found), found.end()
        else:
            python, at = python + code[at], at + 1
    return python


def as_python(text: str, taken: Set[str]) -> str:
    """Text in quotes is left as it is, and so are the names that are `taken`."""
    parts, calls = _STRING.split(without_modules(text)), list[str]()
    taken = taken | set(_BOUND.findall(plain_letters(text)))
    for k, part in enumerate(parts):
        if k % 2 == 0:
            parts[k] = _quoted(_plain(part, taken), calls, taken)
        elif part[0] in "'\"" and re.search(r"\\(?:bar|overline|under|text|mbox|,|\{)", part):
            parts[k] = f"r{part}" if "\\\\" not in part else part
    python = re.sub(r"(?<=\))\.$", "", "".join(parts).strip())
    return counted[1].strip() if (counted := _COUNTED.fullmatch(python)) else python
