"""Users' text as LaTeX that prints it, in ASCII and without any package."""

import re
import unicodedata

from lemmacheck.reporting.terminal import printable

_ESCAPES = {symbol: f"\\{symbol}" for symbol in "&%$#_{}"} | {
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    "[": "{[}",
    '"': r"\texttt{\char34}",
    "`": r"\texttt{\char18}",
    "−": "$-$",
    "–": "--",
    "—": "---",
    "‘": "`",
    "’": "'",
    "“": "``",
    "”": "''",
    "ß": r"\ss{}",
    "ø": r"\o{}",
    "ł": r"\l{}",
}
_SYMBOLS = (
    "∩cap ∪cup ∧wedge ∨vee ¬neg ∈in ∉notin ⊂subset ⊆subseteq ⊃supset ⊇supseteq ∖setminus ∅emptyset "
    "≤leq ≥geq ≠neq ≡equiv ≈approx ×times ·cdot ⋅cdot ∘circ ±pm ⊕oplus ⊖ominus →to ↦mapsto ∞infty "
    "∑sum ∏prod ∀forall ∃exists ⌊lfloor ⌋rfloor ⌈lceil ⌉rceil ⟨langle ⟩rangle ℓell …ldots "
    "αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu "
    "ξxi πpi ρrho σsigma τtau υupsilon φvarphi ϕphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda "
    "ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega"
)
_ESCAPES |= {word[0]: f"$\\{word[1:]}$" for word in _SYMBOLS.split()}
_ACCENTS = dict(
    zip(
        "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327",
        "`'^~=u.\"rHvc",
        strict=True,
    )
)


def _symbol(symbol: str) -> str:
    if symbol in _ESCAPES or symbol.isascii():
        return _ESCAPES.get(symbol, symbol)
    plain = unicodedata.normalize("NFKD", symbol)
    letter, mark = plain[0], plain[1:]
    if mark in _ACCENTS and letter.isascii() and letter.isalpha():
        return f"\\{_ACCENTS[mark]}{{{letter}}}"
    if plain == symbol or not all(part.isascii() or part in _ESCAPES for part in plain):
        return f"{{[}}U+{ord(symbol):04X}]"
    text = "".join(map(_symbol, plain))
    place = re.match("<(super|sub)>", unicodedata.decomposition(symbol))
    return f"\\text{place[1]}script{{{text}}}" if place else text


def as_text(text: str) -> str:
    """A character that LaTeX has no name for is shown by its code, as [U+4E2D]."""
    return "".join(map(_symbol, unicodedata.normalize("NFC", printable(text))))
