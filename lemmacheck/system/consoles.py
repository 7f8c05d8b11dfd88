"""Text for a console or a pipe whose encoding lacks some of our symbols, such as cp1252."""

import codecs
import sys
import unicodedata

SPELL_OUT = "lemmacheck.spell_out"
"""The name of the error handler, for `str.encode` and for streams."""

# The characters of drawings are replaced one for one, so that columns stay in line.
_PLAIN = dict(zip("●◆─│╱·−–′“”×", 'o#-|/.--\'""x', strict=True))
_PLAIN |= {"✓": "+", "✗": "x", "≤": "<=", "≥": ">=", "→": "->", "…": "...", "∅": "{}", "⁻": "^-"}


def _in_ascii(symbol: str) -> str:
    match unicodedata.name(symbol, "").split():
        case _ if symbol in _PLAIN:
            return _PLAIN[symbol]
        case ["GREEK", case, "LETTER", name]:
            return name.lower() if case == "SMALL" else name.title()
        case ["SUPERSCRIPT" | "SUBSCRIPT", *_] if symbol.isdigit():
            return str(unicodedata.digit(symbol))
    return symbol.encode("ascii", "backslashreplace").decode()


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    end = error.end + (error.object[error.end - 1 : error.end + 1] == "⁻¹")
    return "".join(map(_in_ascii, error.object[error.start : end])), end


codecs.register_error(SPELL_OUT, _spell_out)


def legible(text: str) -> str:
    """The text as standard output can show it."""
    encoding = getattr(sys.stdout, "encoding", None) or "utf-8"
    return text.encode(encoding, SPELL_OUT).decode(encoding)
