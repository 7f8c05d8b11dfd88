"""What the prover needs to know of a kind of object."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

from lemmacheck.proofs.kernel import terms as t
from lemmacheck.proofs.kernel.terms import INT, PATH, Term
from lemmacheck_model.paths import length

Law = tuple[Term, Term]
"""A premise and a conclusion."""

Witness = Callable[[], Term]
"""Gives a new name for an integer."""


@dataclass(frozen=True)
class Case:
    """`value` stands for the variable of an induction, and is built from `parts`."""

    name: str
    value: Term
    parts: tuple[Term, ...] = ()
    condition: Term = t.TRUE


@dataclass(frozen=True)
class Kind:
    """Each of the functions is given terms of every kind, and passes over those of other kinds."""

    sort: str
    symbols: list[Term]
    """An application of each symbol that its laws bring in."""
    laws: Callable[[Term], Iterable[Law]]
    """What is true of any application of this form."""
    neighbours: Callable[[Term], Iterable[Law]]
    """Laws that bring in more terms of the same form, and so could go on for ever."""
    if_true: Callable[[Term], Term]
    if_false: Callable[[Term, Witness], Term]
    """What follows from an atom, and from its negation."""
    cases: Callable[[str], list[Case]]
    """The ways to build an object from smaller ones; empty if induction is on the size alone."""


SIZES: dict[str, Callable[[Term], Term]] = {}
"""The size of an application, for the symbols whose arguments give it."""


def word(definition: Callable[..., Any], sort: str, *args: Term) -> Term:
    return t.apply(definition.__name__, sort, args, definition)


def unknown(name: str, sort: str) -> Term:
    """The object that an obligation is about."""
    return t.apply(f"${name}", sort)


def _bare_size(thing: Term) -> Term:
    return t.apply(f"size.{thing.sort}", INT, (thing,), length if thing.sort == PATH else len)


def size(thing: Term) -> Term:
    """The size of an object. A number is its own size."""
    rule = SIZES.get(thing.name.partition(".")[0]) if thing.op == "apply" else None
    return thing if thing.sort == INT else rule(thing) if rule else _bare_size(thing)


def size_law(thing: Term) -> Law:
    bare = _bare_size(thing)
    return t.TRUE, t.both(t.equal(bare, size(thing)), t.at_most(t.ZERO, bare))


def adding(extra: int) -> Callable[[Term], Term]:
    """The rule that a size is that of the objects among the arguments, and so much more."""
    return lambda thing: t.combine([(1, size(a)) for a in thing.args if a.sort != INT], extra)
