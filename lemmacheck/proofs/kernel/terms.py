"""Terms of first-order logic over the integers, written as SMT-LIB."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import lru_cache
from typing import Any
from urllib.parse import quote

INT, BOOL, PATH, PERM, MARKS = "Int", "Bool", "Path", "Perm", "Marks"
OBJECTS = (PATH, PERM, MARKS)
"""The sorts that are not numbers or truth values. Marks are the lists of features of a path."""


_CLOSED = frozenset[str]()


class Unreadable(Exception):
    """Python that has no formula."""

    place: tuple[str, int] | None = None


class Term:
    """Two terms are the same when their text is.

    `op` is a connective, "+", "variable", "forall" or "apply". For "apply", `name` is the symbol
    and `data` computes it in the plain model. For "+", `data` holds the weights, then the constant.
    """

    __slots__ = ("args", "binders", "data", "free", "name", "op", "sort", "text")

    def __init__(
        self,
        op: str,
        args: tuple["Term", ...],
        sort: str,
        name: str = "",
        data: Any = None,
    ) -> None:
        self.op, self.args, self.sort, self.name, self.data = op, args, sort, name or op, data
        self.text: str = self.written([arg.text for arg in args])
        self.free: frozenset[str] = frozenset([name]) if op == "variable" else _CLOSED
        self.binders: int = 0
        for arg in args:
            if arg.free:
                self.free |= arg.free
            if arg.binders > self.binders:
                self.binders = arg.binders
        if op == "forall":
            self.free -= args[0].free
            self.binders = max(self.binders, int(args[0].name[1:]))

    def written(self, parts: list[str]) -> str:
        """The text, given that of the arguments."""
        if self.op == "+":
            *weights, constant = self.data
            parts = [
                part if weight == 1 else f"(* {_numeral(weight)} {part})"
                for weight, part in zip(weights, parts, strict=True)
            ]
            parts += [_numeral(constant)] if constant or not parts else []
            if len(parts) == 1:
                return parts[0]
        return f"({self.name} {' '.join(parts)})" if parts else self.name

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Term) and self.text == other.text

    def __hash__(self) -> int:
        return hash(self.text)

    def __bool__(self) -> bool:
        raise TypeError("a term has no truth value")

    def __repr__(self) -> str:
        return self.text


def _numeral(value: int) -> str:
    return str(value) if value >= 0 else f"(- {-value})"


TRUE, FALSE = Term("true", (), BOOL), Term("false", (), BOOL)


def spelled(identifier: str) -> str:
    """A Python name in the letters that SMT-LIB allows."""
    return quote(identifier, safe="")


def variable(name: str, sort: str) -> Term:
    return Term("variable", (), sort, f"?{name}")


def apply(name: str, sort: str, args: Iterable[Term] = (), meaning: Any = None) -> Term:
    return Term("apply", tuple(args), sort, name, meaning)


@lru_cache(maxsize=256, typed=True)
def number(value: int) -> Term:
    return Term("+", (), INT, data=(value,))


ZERO, ONE = number(0), number(1)


def summands(term: Term) -> tuple[dict[Term, int], int]:
    """The weight of each part of an integer term, and its constant."""
    if term.op == "+":
        return dict(zip(term.args, term.data, strict=False)), term.data[-1]
    return {term: 1}, 0


def combine(parts: Iterable[tuple[int, Term]], constant: int = 0) -> Term:
    """A weighted sum, in a normal form in which offsets cancel."""
    weights: dict[Term, int] = {}
    for factor, part in parts:
        inner, offset = summands(part)
        constant += factor * offset
        for term, weight in inner.items():
            weights[term] = weights.get(term, 0) + factor * weight
    terms = sorted((term for term in weights if weights[term]), key=lambda term: term.text)
    if len(terms) == 1 and weights[terms[0]] == 1 and not constant:
        return terms[0]
    return Term("+", tuple(terms), INT, data=(*(weights[term] for term in terms), constant))


def plus(a: Term, b: Term | int) -> Term:
    return combine([(1, a)], b) if isinstance(b, int) else combine([(1, a), (1, b)])


def minus(a: Term, b: Term) -> Term:
    return combine([(1, a), (-1, b)])


def as_number(term: Term) -> int | None:
    return int(term.data[0]) if term.op == "+" and not term.args else None


def _gap(a: Term, b: Term) -> int | None:
    """b − a, if that is a constant."""
    if a.op != "+" and b.op != "+":
        return 0 if a.text == b.text else None
    (left, low), (right, high) = summands(a), summands(b)
    return high - low if left == right else None


def boolean(value: bool) -> Term:
    return TRUE if value else FALSE


def at_most(a: Term, b: Term) -> Term:
    gap = _gap(a, b)
    return Term("<=", (a, b), BOOL) if gap is None else boolean(gap >= 0)


def less(a: Term, b: Term) -> Term:
    gap = _gap(a, b)
    return Term("<", (a, b), BOOL) if gap is None else boolean(gap > 0)


def equal(a: Term, b: Term) -> Term:
    if a.sort != b.sort:
        raise TypeError(f"{a} and {b} are of different sorts")
    gap = _gap(a, b) if a.sort == INT else 0 if a == b else None
    return Term("=", (a, b), BOOL) if gap is None else boolean(gap == 0)


def negation(a: Term) -> Term:
    if a is TRUE or a is FALSE:
        return boolean(a is FALSE)
    return a.args[0] if a.op == "not" else Term("not", (a,), BOOL)


def _junction(op: str, neutral: Term, parts: Iterable[Term]) -> Term:
    kept: dict[Term, None] = {}
    for part in parts:
        if part is TRUE or part is FALSE:
            if part is not neutral:
                return part
        else:
            kept.update(dict.fromkeys(part.args if part.op == op else [part]))
    return Term(op, tuple(kept), BOOL) if len(kept) > 1 else next(iter(kept), neutral)


def both(*parts: Term) -> Term:
    return _junction("and", TRUE, parts)


def either(*parts: Term) -> Term:
    return _junction("or", FALSE, parts)


def given(premise: Term, conclusion: Term) -> Term:
    if premise is FALSE or conclusion is TRUE:
        return TRUE
    return conclusion if premise is TRUE else Term("=>", (premise, conclusion), BOOL)


def choice(test: Term, a: Term, b: Term) -> Term:
    if test is TRUE or test is FALSE or a == b:
        return b if test is FALSE else a
    return Term("ite", (test, a, b), a.sort)


def within(low: Term, x: Term, stop: Term) -> Term:
    """low ≤ x < stop."""
    return both(at_most(low, x), less(x, stop))


def every(x: Term, body: Term, *limits: Term) -> Term:
    """The body for each integer x, or with two limits for each x in their half-open range.

    The bound variable is named for its depth, so that equal statements have equal text.
    """
    if body is TRUE:
        return TRUE
    bound = variable(str(1 + max(part.binders for part in (body, *limits))), INT)
    return Term("forall", (bound, substitute(body, {x.name: bound}), *limits), BOOL)


def instance(quantified: Term, value: Term) -> Term:
    """What a "forall" says of one integer."""
    x, body, *limits = quantified.args
    inside = within(limits[0], value, limits[1]) if limits else TRUE
    return TRUE if inside is FALSE else given(inside, substitute(body, {x.name: value}))


BUILDERS: dict[str, Callable[..., Term]] = {
    "<=": at_most,
    "<": less,
    "=": equal,
    "not": negation,
    "and": both,
    "or": either,
    "=>": given,
    "ite": choice,
}
"""The operations that simplify when their arguments change, by name. Each kind adds its own."""


def substitute(term: Term, values: Mapping[str, Term]) -> Term:
    """The term with values for its free variables. No value may mention a variable bound in it."""
    done = dict(values)

    def visit(part: Term) -> Term:
        if part.free.isdisjoint(values):
            return part
        if part.text not in done:
            if part.op == "forall" and part.args[0].name in values:
                others = {name: v for name, v in values.items() if name != part.args[0].name}
                done[part.text] = substitute(part, others)
            else:
                done[part.text] = _rebuilt(part, [visit(arg) for arg in part.args])
        return done[part.text]

    return visit(term)


def _rebuilt(term: Term, args: list[Term]) -> Term:
    if term.op == "+":
        return combine(zip(term.data, args, strict=False), term.data[-1])
    for k, arg in enumerate(args if term.op == "apply" else ()):
        if arg.op == "ite" and arg.sort in OBJECTS:  # Each branch is then seen for what it is.
            test, *branches = arg.args
            return choice(test, *(_rebuilt(term, [*args[:k], x, *args[k + 1 :]]) for x in branches))
    if term.name in BUILDERS:
        return BUILDERS[term.name](*args)
    return Term(term.op, tuple(args), term.sort, term.name, term.data)


def subterms(*terms: Term) -> Iterator[Term]:
    """Each distinct part once, a term before its arguments and from left to right."""
    seen, waiting = set(), list(reversed(terms))
    while waiting:
        term = waiting.pop()
        if term.text not in seen:
            seen.add(term.text)
            yield term
            waiting += reversed(term.args)


def variables(*terms: Term) -> list[Term]:
    """The free variables, in order of appearance."""
    free = frozenset().union(*(term.free for term in terms))
    return [part for part in subterms(*terms) if part.op == "variable" and part.name in free]


def conclusion(formula: Term) -> Term:
    """What is left without the premises."""
    return conclusion(formula.args[1]) if formula.op == "=>" else formula


def conjuncts(formula: Term) -> list[Term]:
    """Formulas that together say the same as this one."""
    if formula.op == "and":
        return [piece for part in formula.args for piece in conjuncts(part)]
    if formula.op == "=>":
        return [given(formula.args[0], piece) for piece in conjuncts(formula.args[1])]
    return [] if formula is TRUE else [formula]
