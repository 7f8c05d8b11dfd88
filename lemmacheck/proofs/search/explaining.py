"""Why an obligation was not discharged, in the notation of a check file."""

from collections.abc import Iterator
from urllib.parse import unquote

from lemmacheck.proofs.kernel import terms as t
from lemmacheck.proofs.kernel.kinds.kind import size
from lemmacheck.proofs.kernel.rules import source
from lemmacheck.proofs.kernel.terms import BOOL, INT, OBJECTS, Term
from lemmacheck.proofs.reading.symbols import Symbols
from lemmacheck.proofs.reading.values import extreme
from lemmacheck.proofs.search.cases import Obligation
from lemmacheck.proofs.search.plausibility import is_possible
from lemmacheck.proofs.search.solving import Prover

_INFIX = {"=": "==", "<": "<", "<=": "<=", "and": "and", "or": "or", "div": "//", "mod": "%"}
_INFIX |= {"concat": "+", "times": "*", "power": "**"}
_CONSTANTS = {"true": "True", "false": "False", "empty": 'Path("")', "d": 'Path("d")'}
_INTERNAL = "size.", "is_permutation", "index.", "loop.", "letter", "abscissa"
_LONGEST_LINE, _MOST_VALUES = 600, 12


def _name(symbol: str) -> str:
    if symbol.startswith("f."):
        return unquote(symbol.split(".", 2)[2])
    if symbol.startswith("?"):
        return "ijkl"[(int(symbol[1:]) - 1) % 4] if symbol[1:].isdigit() else symbol[1]
    return unquote(symbol[1:].replace(".", "")) if symbol[0] == "$" else symbol.partition(".")[0]


class _Printer:
    def __init__(self, symbols: Symbols) -> None:
        self._definitions, self._fixed = symbols.definitions, symbols.fixed

    def _inner(self, term: Term) -> str:
        loose = term.name in (*_INFIX, "not", "ite") or (term.op == "+" and term.args)
        return f"({self(term)})" if loose else self(term)

    def _sum(self, term: Term) -> str:
        parts, constant = t.summands(term)
        signed = [
            (w, self._inner(p) if abs(w) == 1 else f"{abs(w)} * {self._inner(p)}")
            for p, w in parts.items()
        ]
        signed += [(constant, str(abs(constant)))] if constant or not signed else []
        text = "".join(
            f" {'-' if w < 0 else '+'} {s}" for w, s in sorted(signed, key=lambda x: x[0] < 0)
        )
        return text[3:] if text[1] == "+" else "-" + text[3:]

    def __call__(self, term: Term) -> str:
        name, args = term.name, term.args
        if term.op == "+":
            return self._sum(term)
        if name in _INFIX:
            compares = term.op in ("=", "<", "<=")
            tight = [
                self(a) if compares and a.sort != BOOL and a.op != "ite" else self._inner(a)
                for a in args
            ]
            return f" {_INFIX[name]} ".join(tight)
        if name == "not":
            return f"not {self._inner(args[0])}"
        if name == "ite":
            return f"{self._inner(args[1])} if {self(args[0])} else {self._inner(args[2])}"
        if name.startswith("sum."):
            partial = self._definitions[name.replace("sum.", "upto.")]
            inner = "m" if "?k" in term.free else "k"
            summand = partial.at(partial.value, (t.variable(inner, INT), *args[2:]))  # type: ignore[arg-type]
            return f"sum({self(summand)} for {inner} in range({self(args[0])}, {self(args[1])}))"
        parts = [*self._fixed.get(name, ()), *map(self, args)]
        if name == "forall":
            return f"all({parts[1]} for {parts[0]} in range({', '.join(parts[2:]) or '…'}))"
        if name.startswith("returns."):
            return f"{_name(name.removeprefix('returns.'))}({', '.join(parts)}) returns"
        if name in ("entry", "member"):
            return f"{parts[0]}({parts[1]})" if name == "entry" else f"{parts[1]} in {parts[0]}"
        if name.startswith(("perm.", "avoids.")):
            letters = " ".join(name.split(".")[1:])
            return f'avoids({parts[0]}, "{letters}")' if args else f'Perm("{letters}")'
        called = "implies" if name == "=>" else _CONSTANTS.get(name) or _name(name)
        return f"{called}({', '.join(parts)})" if args else called


def _counter_model(prover: Prover, obligation: Obligation, show: _Printer) -> Iterator[str]:
    closed = [p for p in t.subterms(obligation.goal) if p.op == "apply" and not p.free]
    unknowns = sorted((p for p in closed if p.name.startswith("$")), key=str)
    measures = [size(x) for x in unknowns if x.sort != BOOL]
    assumed = [h for step, h in obligation.hypotheses if source(step) == ("induction",)]
    about = [p for p in t.subterms(*assumed) if p.op == "apply"]
    others = [p for p in closed + about if p.args and not p.free and p.sort not in OBJECTS]
    others = [p for p in others if not p.name.startswith(_INTERNAL)]
    shown = list(dict.fromkeys(measures + others))[:_MOST_VALUES]
    magnitudes = [extreme(True, x, t.minus(t.ZERO, x)) for x in shown if x.sort == INT]
    values = dict(zip(shown, prover.counter_model(obligation, magnitudes, shown), strict=False))
    for term, value in values.items() if is_possible(values) else ():
        yield f"  {show(term)} = {bool(value) if term.sort == BOOL else value}"


def _left(goal: Term, show: _Printer) -> Iterator[str]:
    """A goal, and its premises other than that a size is not negative or a permutation is one."""
    premises = []
    while goal.op == "=>":
        premise, goal = goal.args
        premises += [part for part in t.conjuncts(premise) if not _goes_without_saying(part)]
    yield f"The goal that is left: {show(goal)}"
    if premises:
        yield f"  given that {show(t.both(*premises))}"


def _goes_without_saying(premise: Term) -> bool:
    *others, subject = premise.args or [premise]
    is_guard = premise.name == "is_permutation" or (premise.op == "<=" and others == [t.ZERO])
    return is_guard and subject.name.startswith("$")


def explained(
    prover: Prover, obligation: Obligation, symbols: Symbols, undescribed: list[str], is_open: bool
) -> list[str]:
    """The goal that is left, the functions of which nothing is known, and a small counter-model."""
    show = _Printer(symbols)
    lines = [
        s[:_LONGEST_LINE] + "…" * (len(s) > _LONGEST_LINE) for s in _left(obligation.goal, show)
    ]
    if undescribed:
        lines.append(f"Nothing is known of {', '.join(dict.fromkeys(map(_name, undescribed)))}.")
    if is_open and (model := list(_counter_model(prover, obligation, show))):
        lines += [
            "z3's counter-model, which fits what the proof knows but need not be real:",
            *model,
        ]
    return lines
