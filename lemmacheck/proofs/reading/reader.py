"""A claim's own function as a formula. Goals and facts both come from here, and from nowhere else."""

from typing import Any

from lemmacheck.introspection import ownership
from lemmacheck.language.claims import Claim
from lemmacheck.language.domains import TRAITS
from lemmacheck.language.vocabulary import WORDS
from lemmacheck.proofs.kernel import terms as t
from lemmacheck.proofs.kernel.kinds.kind import size
from lemmacheck.proofs.kernel.terms import MARKS, PATH, PERM, Term, Unreadable
from lemmacheck.proofs.kernel.theory import Definition, Statement
from lemmacheck.proofs.reading import purity, sorts, ties, values, words
from lemmacheck.proofs.reading.bodies import Bodies, opened
from lemmacheck.proofs.reading.expressions import Expressions
from lemmacheck.proofs.reading.functions import Functions
from lemmacheck.proofs.reading.symbols import Symbols, equation, if_it_returns
from lemmacheck.proofs.reading.values import Items, Row, sort_of
from lemmacheck_model import patterns
from lemmacheck_model.words import Word

_TOTAL = {
    words.applied(word, t.variable("x", taken)).name: word
    for word, (taken, _) in words.TOTAL.items()
}
"""By symbol."""


class Reader:
    def __init__(self, symbols: Symbols) -> None:
        self.symbols = symbols
        self._read = Expressions(symbols, self.call)
        self._notes, self._bodies = self._read.notes, Bodies(self._read)
        self.readings = self._read.readings
        self._built_in = words.built_in(self._read)
        self._functions = Functions(self._read, self._bodies, self.call)
        self.inline = self._functions.inline
        self._opened_words: set[str] = set()
        self.by_law: set[str] = set()
        """The model's functions whose laws the formulas rest on."""

    def statement(self, claim: Claim) -> Statement:
        for thing in ties.EVERYWHERE:
            ties.require_as_checked(thing)
        if any(domain.basis for domain in claim.domains.values()):
            self._by_law(patterns.avoids)
        named = {
            name: t.variable(f"v.{t.spelled(name)}", sorts.of_domain(domain).sort)
            for name, domain in claim.domains.items()
        }
        with self._notes.apart() as noted:
            inside = self._in_domain(claim, list(named.values()))
            with self._notes.only_if(inside):
                body, scope = opened(claim.function, list(named.values()))
                # The product's own facts speak through `assert` alone.
                by_assert = claim.by_assert or ownership.is_product(claim.function)
                said = self._bodies.asserted(body, scope, t.boolean(by_assert))
        sure = t.TRUE if noted.exact else noted.safety
        formula = t.given(sure, t.given(inside, said))
        return Statement(named, formula, noted.safety, t.given(sure, noted.returned))

    def _in_domain(self, claim: Claim, named: list[Term]) -> Term:
        total = t.combine((1, size(x)) for x in named)
        tests = [t.at_most(t.number(claim.min_n), total)] if claim.min_n else []
        tests += [] if claim.max_n is None else [t.at_most(total, t.number(claim.max_n))]
        for x, domain in zip(named, claim.domains.values(), strict=True):
            tests.append(sorts.of_domain(domain).belongs(x, domain))
            tests += [self.call(TRAITS[trait], [x]) for trait in sorted(domain.traits)]
        for x, domain in zip(named, claim.domains.values(), strict=True):
            for keep in domain.filters:
                with self._notes.only_if(t.both(*tests)):
                    tests.append(values.truth(self.call(keep, [x])))
        return t.both(*tests)

    def _as_term(self, value: Any) -> Any:
        return (
            self.symbols.permutation(value) if isinstance(value, Row) and value.is_perm else value
        )

    def _by_law(self, function: Any) -> Any:
        """Note that a function is known without being read. One of the model's may have changed."""
        if ownership.is_model(function) and function not in ties.EVERYWHERE:
            ties.require_as_checked(function)
            self.by_law.add(function.__name__)
        return function

    def call(self, function: Any, args: list[Any], **options: Any) -> Any:
        meant: Any = WORDS[function].definition if function in WORDS else function
        if function is len and list(map(sort_of, args)) == [PATH] and not options:
            function = meant = words.step_count
        try:
            if meant in self._built_in:
                return self._built_in[self._by_law(meant)](*args, **options)
            if options:
                raise TypeError
            args = list(map(self._as_term, args))
            if meant in (patterns.avoids, patterns.contains):
                self._by_law(meant)
                return words.avoidance(function, *args)
            if function in words.ON_EITHER_KIND:
                meant = words.ON_EITHER_KIND[function][PERM if values.is_perm(*args) else PATH]
            if meant in words.BY_LAW or meant in words.TOTAL:
                return words.applied(self._by_law(meant), *args)
        except (TypeError, ValueError, IndexError) as error:
            raise Unreadable(f"{function.__name__}() cannot take these arguments") from error
        return self._functions.call(meant if _passes_as_it_is(function, args) else function, args)

    def open_word(self, name: str) -> None:
        """Read the definition of one of the model's words, if that is what the symbol stands for."""
        if (word := _TOTAL.get(name)) is None or name in self._opened_words:
            return
        self._opened_words.add(name)
        x = self.symbols.fresh(words.TOTAL[word][0])
        result = words.applied(word, x)
        try:
            with self._notes.apart() as noted:
                value = self.inline(purity.unwrapped(self._by_law(word)), [x])
                if result.sort == MARKS:
                    said, value = self._lists(result, values.items(value)), None
                else:
                    said = equation(result, values.of_sort(result.sort, value))
        except Unreadable:
            return
        formula = if_it_returns(t.TRUE, noted, said)
        origin = f"the definition of {word.__name__}"
        if noted.exact:
            self.symbols.definitions[result.name] = Definition(
                origin, result, formula, 0, word, value
            )

    def _lists(self, marks: Term, listed: Items) -> Term:
        """That the marks are just the items of a list."""
        k, j, is_marked = self.symbols.fresh(), self.symbols.fresh(), values.items(marks).has
        found = values.some(listed, lambda item: values.same(item, k), j)
        each = t.given(listed.has(j), is_marked(listed.item(j)))
        return t.both(
            t.every(k, t.given(is_marked(k), found)), t.every(j, each, listed.low, listed.stop)
        )


def _passes_as_it_is(function: Any, args: list[Any]) -> bool:
    """Whether a word hands these arguments to its definition unchanged."""
    if function not in WORDS or not all(sort_of(arg) in (PATH, PERM) for arg in args):
        return False
    *taken, _ = WORDS[function].definition.__annotations__.values()
    return [PERM if kind == Word else sorts.BY_TYPE.get(kind) for kind in taken] == list(
        map(sort_of, args)
    )
