"""Holding each expression that the reader has read against Python's own value for it.

A claim that is true of all small objects says "true" whatever its formula means. Its parts do not.
Each is evaluated twice, as a term and as Python, with the same values for the names in it.
"""

import ast
from collections.abc import Callable, Iterator, Mapping
from functools import lru_cache
from random import Random
from types import CodeType
from typing import Any

from lemmacheck.introspection import source
from lemmacheck.language.plain.explanation import shown
from lemmacheck.proofs.kernel.kinds import paths
from lemmacheck.proofs.kernel.terms import MARKS, Term, Unreadable, number, variables
from lemmacheck.proofs.reading.evaluation import Evaluator, Exhausted
from lemmacheck.proofs.reading.expressions import Reading
from lemmacheck.proofs.reading.values import Few, Items, Letter, Row, Trimmed
from lemmacheck_model.paths import Step
from lemmacheck_model.permutations import from_values

_STEPS = 2_000
"""An expression that takes more to evaluate is left to smaller objects, and to its own parts."""

Draw = Callable[[Term], Any]
"""Gives a value for a variable."""


class _Values(dict[str, Any]):
    """Variables get their values as they are asked for."""

    def __init__(self, evaluate: Evaluator, draw: Draw) -> None:
        self._evaluate, self._draw = evaluate, draw

    def of(self, value: Any) -> Any:
        """What the reader's value stands for in Python. Any list, range or iterator is a list."""
        if isinstance(value, Term):
            if not value.free <= self.keys():
                self |= {x.name: self._draw(x) for x in variables(value) if x.name not in self}
            found = self._evaluate(value, self)
            return list(found) if value.sort == MARKS else found
        if isinstance(value, Row):
            entries = [self.of(value.item(number(i + 1))) for i in range(self.of(value.length))]
            return from_values(entries) if value.is_perm else tuple(entries)
        if isinstance(value, Items | Few):
            found = [self.of(item) for item in self._present(value)]
            return [item for inner in found for item in inner] if value.nested else found
        if isinstance(value, Letter):
            code = self.of(value.code)
            return next(letter for letter, term in paths.LETTERS.items() if self.of(term) == code)
        if isinstance(value, Trimmed):
            return self.of(value.path)[1:-1]
        if isinstance(value, tuple):
            parts = tuple(map(self.of, value))
            return Step(*parts) if isinstance(value, Step) else parts
        return value

    def _present(self, whole: Items | Few) -> Iterator[Any]:
        if isinstance(whole, Few):
            yield from (item for kept, item in whole.entries if self.of(kept))
            return
        for k in map(number, range(self.of(whole.low), self.of(whole.stop))):
            self._evaluate.spend(_STEPS // 100)  # Making an item costs more than evaluating it.
            if self.of(whole.has(k)):
                yield whole.item(k)

    def enter(self, reading: Reading, random: Random) -> bool:
        """Choose a turn of each loop around an expression. False if Python would not reach it."""
        for condition, *span in reading.context:
            if span:
                if not (turns := range(*map(self.of, span))):
                    return False
                self[condition.name] = random.choice(turns)
            elif not self.of(condition):
                return False
        return True


@lru_cache(maxsize=4096)
def _compiled(node: ast.expr) -> tuple[CodeType, set[str]]:
    names = {part.id for part in ast.walk(node) if isinstance(part, ast.Name)}
    return compile(ast.Expression(node), "<expression>", "eval", dont_inherit=True), names


def _listed(value: Any) -> Any:
    if isinstance(value, list | range | Iterator):
        return list(map(_listed, value))
    return tuple(map(_listed, value)) if type(value) is tuple else value


def _in_python(reading: Reading, given: Mapping[str, Any]) -> Any:
    code, names = _compiled(reading.node)
    visible = source.visible(reading.scope.function)
    return _listed(
        eval(code, {name: visible[name] for name in names if name in visible} | {**given})
    )


def agrees(reading: Reading, evaluate: Evaluator, draw: Draw, random: Random) -> bool:
    """Whether the two were compared, with values from `draw`. Raises Unreadable if they differ."""
    values, local = _Values(evaluate, draw), reading.scope.names
    try:
        with evaluate.limited(_STEPS):
            if not values.enter(reading, random):
                return False
            names = sorted(_compiled(reading.node)[1] & local.keys())
            given = {name: values.of(local[name]) for name in names}
            ours = values.of(reading.value)
        theirs = _in_python(reading, given)
    except (Exception, Exhausted):  # Nothing is said of an expression that raises.
        return False
    if ours == theirs:
        return True
    where = ", ".join(f"{name} = {shown(value)}" for name, value in given.items())
    error = Unreadable(
        f"its formula and plain Python differ on `{ast.unparse(reading.node)}`"
        + f", where {where}" * bool(where)
    )
    error.place = reading.scope.function.__code__.co_filename, reading.node.lineno
    raise error
