"""Tracing statements."""

import ast
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import lru_cache, partial
from importlib import import_module
from typing import Any, NoReturn

from lemmacheck.circuits.gates import FALSE, TRUE, Untraceable
from lemmacheck.language.assertions import Place, place
from lemmacheck.language.plain.evaluation import Outcome
from lemmacheck.tracing.core.frames import UNBOUND, Frame, State
from lemmacheck.tracing.core.iteration import each, is_unordered
from lemmacheck.tracing.core.machine import Halt, Machine
from lemmacheck.tracing.core.notices import located, unsupported
from lemmacheck.tracing.core.values import boolean, truth
from lemmacheck.tracing.interpreter.expressions import Expressions, names_set_by
from lemmacheck.tracing.interpreter.matching import fits
from lemmacheck.tracing.library import subscripts


@lru_cache(maxsize=1024)
def _totals(loop: ast.For) -> set[str]:
    """The names that a loop adds to, if it does nothing else and does not read them."""
    parts = [part for statement in loop.body for part in ast.walk(statement)]
    sums = [p for p in parts if type(p) is ast.AugAssign and type(p.op) in (ast.Add, ast.Sub)]
    targets = [part.target for part in sums if type(part.target) is ast.Name]
    totals = {target.id for target in targets}
    others = {p.id for p in parts if type(p) is ast.Name and p not in targets}
    acts = [p for p in parts if isinstance(p, ast.stmt | ast.NamedExpr | ast.Yield)]
    only_adds = sum(type(p) not in (ast.If, ast.Continue) for p in acts) == len(targets)
    is_apart = not totals & (others | names_set_by(loop.target))
    return totals if only_adds and is_apart and not loop.orelse else set()


class Statements(Expressions):
    """Runs the statements of a function for all inputs at once."""

    def __init__(self, machine: Machine) -> None:
        super().__init__(machine)
        self.asserts: set[tuple[str, Place]] = set()
        self.asserted = FALSE
        """The inputs that have reached one of those asserts."""

    def _block(self, body: list[ast.stmt], frame: Frame) -> None:
        for node in body:
            if frame.file:
                self.m.line = frame.file, node.lineno
            try:
                self._handlers[type(node)](self, node, frame)
            except Untraceable as error:
                raise located(error, frame, node) from None

    def _Pass(self, *_: object) -> None:
        pass

    _Nonlocal = _Pass

    def _Expr(self, node: ast.Expr, frame: Frame) -> None:
        value = node.value
        if isinstance(value, ast.Yield):
            self._yield(frame, value.value and self.value(value.value, frame))
        elif isinstance(value, ast.YieldFrom):
            each(self.m, self.value(value.value, frame), partial(self._yield, frame))
        else:
            self.value(value, frame)

    def _yield(self, frame: Frame, value: Any) -> None:
        """The consumer takes its turn, and some inputs may not come back from it."""
        guard = self.m.guard
        frame.escapes += 1
        frame.visit(value)
        frame.escapes -= self.m.guard == guard

    def _FunctionDef(self, node: ast.FunctionDef, frame: Frame) -> None:
        if node.decorator_list:
            raise Untraceable(f"it decorates {node.name}() inside a function; define it outside")
        self.m.store(frame, node.name, self.closure(node, frame))

    def _Import(self, node: ast.Import | ast.ImportFrom, frame: Frame) -> None:
        for alias in node.names:
            home = (
                alias.name
                if isinstance(node, ast.Import)
                else "." * node.level + (node.module or "")
            )
            if home != "lemmacheck" and home not in sys.stdlib_module_names:
                raise unsupported(node, "import it at the top of the file")
            found = self.m.natively(import_module, home)
            if isinstance(node, ast.ImportFrom):
                if not hasattr(found, alias.name):
                    raise unsupported(node, "import it at the top of the file")
                found = getattr(found, alias.name)
            self.m.store(frame, alias.asname or alias.name, found)

    _ImportFrom = _Import

    def _Assign(self, node: ast.Assign, frame: Frame) -> None:
        value = self.value(node.value, frame)
        for target in node.targets:
            self.assign(target, value, frame)

    def _AnnAssign(self, node: ast.AnnAssign, frame: Frame) -> None:
        if node.value:
            self.assign(node.target, self.value(node.value, frame), frame)

    def _AugAssign(self, node: ast.AugAssign, frame: Frame) -> None:
        m, target = self.m, node.target
        address = self.addressed(target, frame) if isinstance(target, ast.Subscript) else None
        old = subscripts.get(m, *address) if address else self.value(target, frame)
        new = subscripts.augmented(m, type(node.op), old, self.value(node.value, frame))
        if address:
            subscripts.put(m, *address, new)
        else:
            self.assign(target, new, frame)

    def _Delete(self, node: ast.Delete, frame: Frame) -> None:
        for target in node.targets:
            if isinstance(target, ast.Subscript):
                subscripts.delete(self.m, *self.addressed(target, frame))
            elif isinstance(target, ast.Name):
                self.value(target, frame)
                self.assign(target, UNBOUND, frame)
            else:
                raise unsupported(node)

    def _Return(self, node: ast.Return, frame: Frame) -> None:
        self._leave(frame, self.value(node.value, frame) if node.value else None)

    def _leave(self, frame: Frame, result: Any) -> NoReturn:
        """Every running input returns."""
        frame.escapes += 1
        if frame.host:
            frame.ended.append(self.m.state())
        else:
            frame.returns.append((self.m.guard, result))
            frame.at_return = frame.variables
        raise Halt

    def _Assert(self, node: ast.Assert, frame: Frame) -> None:
        m = self.m
        holds = self.test(node.test, frame)
        if (frame.file, place(node)) in self.asserts:
            if not m.in_turn:
                raise Untraceable("it asserts while it reads a set, zip() or groupby()")
            self.asserted = m.circuit.either(self.asserted, m.here)
        m.stop(Outcome.FALSE, holds ^ 1)

    def _Raise(self, node: ast.Raise, frame: Frame) -> None:
        raised = node.exc.func if isinstance(node.exc, ast.Call) else node.exc
        kind = self.value(raised, frame) if raised else None
        if not (isinstance(kind, type) and issubclass(kind, Exception)) or kind is StopIteration:
            raise unsupported(node)
        self.m.stop(Outcome.FALSE if issubclass(kind, AssertionError) else Outcome.ERROR, TRUE)

    def _If(self, node: ast.If, frame: Frame) -> None:
        arms = [partial(self._block, arm, frame) for arm in (node.body, node.orelse)]
        self.m.branch(self.test(node.test, frame), *arms)

    def _Match(self, node: ast.Match, frame: Frame) -> None:
        m, subject = self.m, self.value(node.subject, frame)

        def from_case(k: int) -> None:
            if k == len(node.cases):
                return
            case, bound = node.cases[k], dict[str, Any]()

            def is_taken() -> Any:
                for name, value in bound.items():
                    m.store(frame, name, value)
                return boolean(self.test(case.guard, frame)) if case.guard else True

            wire = fits(m, case.pattern, subject, partial(self.value, frame=frame), bound)
            taken = truth(m.circuit, m.branch(wire, is_taken, bool))
            m.branch(taken, partial(self._block, case.body, frame), partial(from_case, k + 1))

        from_case(0)

    def _Break(self, _: ast.Break, frame: Frame) -> None:
        frame.breaks.append(self.m.state())
        raise Halt

    def _Continue(self, _: ast.Continue, frame: Frame) -> None:
        frame.continues.append(self.m.state())
        raise Halt

    def _gather(
        self, action: Callable[[], None], states: list[State], exits: Callable[[], int]
    ) -> None:
        """Do the action, then go on with the inputs that finished it or were added to `states`.

        `exits` counts the times that some inputs have left in any other way.
        """
        m = self.m
        entry, before = m.guard, exits()
        finished = []
        with suppress(Halt):
            action()
            finished.append(m.state())
        m.resume(states + finished)
        if exits() == before:
            m.guard = entry  # The same inputs, on a wire that lets constants stay constant.

    def _round(self, body: list[ast.stmt], frame: Frame) -> None:
        outer, frame.continues = frame.continues, []
        try:
            self._gather(
                partial(self._block, body, frame),
                frame.continues,
                lambda: frame.escapes + len(frame.breaks),
            )
        finally:
            frame.continues = outer

    def _loop(self, rounds: Callable[[], None], orelse: list[ast.stmt], frame: Frame) -> None:
        outer, broken = frame.breaks, list[State]()

        def whole() -> None:
            frame.breaks = broken
            try:
                rounds()
            finally:
                frame.breaks = outer
            self._block(orelse, frame)

        self._gather(whole, broken, lambda: frame.escapes + len(outer) + len(frame.continues))

    def _For(self, node: ast.For, frame: Frame) -> None:
        iterable = self.value(node.iter, frame)

        def visit(item: Any) -> None:
            self.assign(node.target, item, frame)
            self._round(node.body, frame)

        if is_unordered(iterable) and (totals := _totals(node)):
            self._add_up(node, frame, totals, partial(each, self.m, iterable, visit, ordered=False))
        else:
            self._loop(partial(each, self.m, iterable, visit), node.orelse, frame)

    def _add_up(
        self, node: ast.For, frame: Frame, totals: set[str], rounds: Callable[[], None]
    ) -> None:
        """A loop over a set whose rounds only add to whole numbers, and so may go in any order."""
        m = self.m
        for name in totals:
            m.whole(m.look_up(frame, name))
        with m.out_of_turn() as reads:
            self._loop(rounds, [], frame)
        if any(
            reader is not frame and name in totals
            for reader, name in reads
            if reader.owner(name) is frame
        ):
            raise Untraceable("it depends on the order of a set; go through sorted(…) of it")
        for name in totals:
            m.whole(m.look_up(frame, name))
        for name in names_set_by(node.target):
            m.store(frame, name, UNBOUND)  # Which element came last is not known.

    def _While(self, node: ast.While, frame: Frame) -> None:
        m, finished = self.m, list[State]()

        def finish() -> None:
            finished.append(m.state())
            raise Halt

        def rounds() -> None:
            open_rounds = 0
            with suppress(Halt):
                while True:
                    m.tick()
                    guard = m.guard
                    m.branch(self.test(node.test, frame) ^ 1, finish)
                    if open_rounds >= m.rounds:
                        m.line = (frame.file, node.lineno) if frame.file else m.line
                        m.cut_short()
                    self._round(node.body, frame)
                    open_rounds += m.guard != guard
            m.resume(finished)

        self._loop(rounds, node.orelse, frame)
