"""A claim's own function as a formula. Goals and facts both come from here, and from nowhere else.

A function that it calls is written out in its place. One that loops, searches, sums or recurses gets
a symbol with a definition instead. If its text has no formula it may still be a black box.
"""

from collections.abc import Callable
from dataclasses import dataclass
from types import FunctionType
from typing import Any

from lemmacheck.introspection import ownership
from lemmacheck.language.claims import Claim, assume
from lemmacheck.language.domains import TRAITS, Domain
from lemmacheck.language.vocabulary import WORDS
from lemmacheck.proofs.kernel import kinds
from lemmacheck.proofs.kernel import terms as t
from lemmacheck.proofs.kernel.kinds.kind import size
from lemmacheck.proofs.kernel.terms import BOOL, INT, MARKS, PATH, PERM, Term, Unreadable
from lemmacheck.proofs.kernel.theory import Definition, Statement
from lemmacheck.proofs.reading import black_boxes, purity, ties, values, words
from lemmacheck.proofs.reading.bodies import Bodies, opened
from lemmacheck.proofs.reading.expressions import Expressions
from lemmacheck.proofs.reading.symbols import Symbols, equation, if_it_returns, succeeds
from lemmacheck.proofs.reading.values import NO_VALUE, Items, Row, sort_of
from schroeder import patterns
from schroeder.words import Word

_TOTAL = {
    words.applied(word, t.variable("x", taken)).name: word
    for word, (taken, _) in words.TOTAL.items()
}
"""By symbol."""


@dataclass
class _Symbol:
    """A function on arguments of given sorts. Any other argument is part of the symbol."""

    name: str
    sort: str
    meaning: Callable[..., Any]
    total: bool = False
    called: bool = False

    def __call__(self, args: list[Any]) -> tuple[Term, Term]:
        """The result, and that there is one."""
        terms, self.called = [arg for arg in args if isinstance(arg, Term)], True
        returns = t.apply(f"returns.{self.name}", BOOL, terms, succeeds(self.meaning))
        return t.apply(self.name, self.sort, terms, self.meaning), t.TRUE if self.total else returns


def _meaning(function: Any, args: list[Any]) -> Callable[..., Any]:
    def meaning(*given: Any) -> Any:
        rest = iter(given)
        return function(*(next(rest) if isinstance(arg, Term) else arg for arg in args))

    return meaning


class Reader:
    def __init__(self, symbols: Symbols) -> None:
        self.symbols = symbols
        self._read = Expressions(symbols, self.call)
        self._notes, self._bodies = self._read.notes, Bodies(self._read)
        self.readings = self._read.readings
        self._built_in = words.built_in(self._read)
        self._entered: list[FunctionType] = []
        self._known: dict[tuple[Any, ...], _Symbol | None] = {}
        self._open: list[_Symbol] = []
        self._opened_words: set[str] = set()
        self.by_law: set[str] = set()
        """The model's functions whose laws the formulas rest on."""

    def statement(self, claim: Claim) -> Statement:
        for thing in ties.EVERYWHERE:
            ties.require_as_checked(thing)
        if any(domain.basis for domain in claim.domains.values()):
            self._by_law(patterns.avoids)
        named = {
            name: t.variable(f"v.{t.spelled(name)}", kinds.of_domain(domain).sort)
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
            tests.append(kinds.of_domain(domain).belongs(x, domain))
            tests += [self.call(TRAITS[trait], [x]) for trait in sorted(domain.traits)]
        for x, domain in zip(named, claim.domains.values(), strict=True):
            for keep in domain.filters:
                with self._notes.only_if(t.both(*tests)):
                    tests.append(values.truth(self.call(keep, [x])))
        return t.both(*tests)

    def inline(self, function: FunctionType, args: list[Any]) -> Any:
        if function in self._entered:
            raise Unreadable(f"{function.__name__}() recurses on something that has no formula")
        self._entered.append(function)
        try:
            result = self._bodies.returned(*opened(function, args))
        finally:
            self._entered.pop()
        if result is NO_VALUE:
            raise Unreadable(f"{function.__name__}() always raises")
        return result

    def _as_term(self, value: Any) -> Any:
        return (
            self.symbols.permutation(value) if isinstance(value, Row) and value.is_perm else value
        )

    def _by_law(self, function: Any) -> Any:
        """Note that a function is known without being read. One of the model's may have changed."""
        if ownership.home(function).package == "schroeder" and function not in ties.EVERYWHERE:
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
            if meant in words.SPELLED_OUT and all(map(values.is_perm, args)):
                return self.inline(meant, args)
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
        return self._other(meant if _passes_as_it_is(function, args) else function, args)

    def _other(self, function: Any, args: list[Any]) -> Any:
        plain = purity.unwrapped(function)
        if not isinstance(plain, FunctionType) or plain is assume:
            raise Unreadable(f"it calls {getattr(function, '__name__', 'something')}() here")
        if not all(map(_is_simple, args)):
            return self.inline(plain, args)
        key = (function, *((a.sort,) if isinstance(a, Term) else (type(a), a) for a in args))
        if key not in self._known:
            self._known[key] = self._defined(function, args, key)
        if (symbol := self._known[key]) is None:
            try:
                with self._notes.apart() as noted:
                    result = self.inline(plain, args)
                self._notes.add(noted)
                return result
            except Unreadable as error:
                if plain in self._entered:
                    raise
                symbol = self._known[key] = self._boxed(key, args, error)
        self.symbols.made += any(symbol is other for other in self._open)
        result, returns = symbol(args)
        self._notes.require_exactly(returns)
        if purity.is_count(function) and symbol.total:
            self._notes.require(t.at_most(t.ZERO, args[1]))
        return result

    def _name(self, key: tuple[Any, ...], role: str) -> str:
        """The key is a function, and the sort or the value of each argument."""
        function, *args = key
        home = ownership.home(purity.unwrapped(function)).module
        described = home, function.__name__, role, [_described(arg[-1]) for arg in args]
        return f"f.{self.symbols.tag((key, role), described)}.{t.spelled(function.__name__)}"

    def _defined(self, function: Any, args: list[Any], key: tuple[Any, ...]) -> _Symbol | None:
        """A symbol with its definition, if the function needs one and can be read.

        The sort of a recursion is found by trial: it is the one that the text gives back.
        """
        general = [self.symbols.fresh(a.sort) if isinstance(a, Term) else a for a in args]
        for guess in INT, BOOL, PATH, PERM:
            symbol = _Symbol(self._name(key, guess), guess, _meaning(function, args))
            before, made, entered = dict(self._known), self.symbols.made, self._entered
            self._known[key], self._entered, unread = symbol, [], dict(self.symbols.unread)
            definitions = dict(self.symbols.definitions)
            self._open.append(symbol)
            try:
                with self._notes.apart() as noted:
                    value = self.inline(purity.unwrapped(function), general)
                sort = PERM if values.is_perm(value) else sort_of(value)
            except Unreadable:
                value, sort = None, ""
            finally:
                self._open.pop()
                needed = self.symbols.made > made or isinstance(value, Row)
                self._entered, self.symbols.made = entered, made
            recursive = symbol.called
            if noted.exact and sort not in ("", MARKS) and (sort == guess or not recursive):
                if not (needed or recursive):
                    return None
                symbol.sort, symbol.total = sort, noted.safety is t.TRUE and not recursive
                result, returns = symbol(general)
                definition = Definition(
                    f"the definition of {function.__name__}",
                    result,
                    if_it_returns(returns, noted, equation(result, value)),
                    _unfoldings(general) if recursive else 0,
                    function,
                    value if isinstance(value, Term) else None,
                    noted.safety,
                )
                self.symbols.definitions |= dict.fromkeys(
                    (result.name, f"returns.{result.name}"), definition
                )
                return symbol
            if not recursive:
                break
            # What was read on a wrong guess is about no function.
            self._known, self.symbols.unread = before, unread
            self.symbols.definitions = definitions
        return None

    def open_word(self, name: str) -> None:
        """Read the definition of one of the model's words, if that is what the symbol stands for."""
        if (word := _TOTAL.get(name)) is None or name in self._opened_words:
            return
        self._opened_words.add(name)
        x = self.symbols.fresh(words.TOTAL[word][0])
        result = words.applied(word, x)
        try:
            with self._notes.apart() as noted:
                value = self.inline(purity.unwrapped(word), [x])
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

    def _boxed(self, key: tuple[Any, ...], args: list[Any], why: Unreadable) -> _Symbol:
        function, types = key[0], {sort: kind for kind, sort in kinds.SORTS.items()}
        try:
            purity.require_fixed(tuple(arg for arg in args if not isinstance(arg, Term)))
            kind, sure = black_boxes.examined(
                function, [types.get(sort_of(a), type(a)) for a in args]
            )
            if kind not in kinds.SORTS:
                raise Unreadable("it gives no number, truth value, path or permutation")
        except Unreadable as error:
            refusal = Unreadable(f"{why}; and {function.__name__}() is no black box, as {error}")
            refusal.place = why.place
            raise refusal from None
        if purity.is_count(function) and list(map(sort_of, args)) == ["", INT]:
            sure = self._can_be_listed(args[0])
        symbol = _Symbol(self._name(key, ""), kinds.SORTS[kind], _meaning(function, args), sure)
        self.symbols.unread[symbol.name] = function.__name__
        self.symbols.fixed[symbol.name] = [_described(a) for a in args if not isinstance(a, Term)]
        return symbol

    def _can_be_listed(self, domain: Any) -> bool:
        """Whether no member of a domain makes one of its filters raise."""
        if not isinstance(domain, Domain) or domain.generator:
            return False
        try:
            with self._notes.apart() as noted:
                for keep in domain.filters:
                    self.call(keep, [self.symbols.fresh(kinds.of_domain(domain).sort)])
        except Unreadable:
            return False
        return noted.safety is t.TRUE


def _described(value: object) -> str:
    return getattr(value, "__name__", None) or str(value)


def _unfoldings(args: list[Any]) -> int:
    """Each part of an object brings many terms with it, so a recursion on objects is kept shallow."""
    return 2 if any(sort_of(arg) in t.OBJECTS for arg in args) else 4


def _is_simple(arg: Any) -> bool:
    if isinstance(arg, Term):
        return arg.sort != MARKS
    return arg is None or isinstance(arg, str | Domain) or callable(arg)


def _passes_as_it_is(function: Any, args: list[Any]) -> bool:
    """Whether a word hands these arguments to its definition unchanged."""
    if function not in WORDS or not all(sort_of(arg) in (PATH, PERM) for arg in args):
        return False
    *taken, _ = WORDS[function].definition.__annotations__.values()
    return [PERM if kind == Word else kinds.SORTS.get(kind) for kind in taken] == list(
        map(sort_of, args)
    )
