"""Undoing what LaTeX and a PDF do to letters, digits and dashes."""

import re
import unicodedata

_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")
_MARKUP = {
    r"\$|\\(?:left|right|[bB]igg?[lr]?)\b": "",
    r"\\[,;:! ]|~": " ",
    r"\\([{}_])": r"\1",
    r"\\(?:emptyset|varnothing)\b": "∅",
    r"(?:\\text|\x09ext|\\mbox)?\{-+\}|--": "-",
}


def _plain_letter(found: re.Match[str]) -> str:
    letter = found[0]
    if letter == "−" or unicodedata.category(letter) == "Pd":
        return "-"
    if letter in "\u200b\u2060\u2061\u2062\ufeff":  # These take no room.
        return ""
    styled = unicodedata.decomposition(letter).startswith(("<font>", "<wide>"))
    if styled or letter.isspace() or letter in "ﬀﬁﬂﬃﬄﬅﬆϵ":
        return unicodedata.normalize("NFKC", letter)
    return letter


def plain_letters(text: str) -> str:
    """Text with no italic or bold letters and no ligatures, and one kind of dash and of space.

    Raised and lowered digits stay as they are: NFKC would make 12² the number 122.

    >>> plain_letters("𝐴𝑣(𝟐−𝟏) ﬁx U²")
    'Av(2-1) fix U²'
    """
    return text if text.isascii() else re.sub(r"[^\x00-\x7f]", _plain_letter, text)


def with_carets(text: str) -> str:
    """Text with its raised digits written as in LaTeX.

    >>> with_carets("U¹²D")
    'U^{12}D'
    """
    return re.sub("[⁰¹²³⁴-⁹]+", lambda power: f"^{{{power[0].translate(_RAISED)}}}", text)


def without_markup(text: str) -> str:
    """Text in plain letters, without LaTeX's dollars and spacing."""
    if re.search(r"[^0-9 ,]", text):
        text = plain_letters(text)
        for markup, rest in _MARKUP.items():
            text = re.sub(markup, rest, text)
    return text
