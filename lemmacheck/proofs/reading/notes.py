"""What the reader notes about exceptions, beside the value of the code that it reads."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from lemmacheck.proofs.kernel import terms as t
from lemmacheck.proofs.kernel.terms import Term


@dataclass
class Noted:
    """If `safety` is true, no exception is raised. If none is raised, `returned` is true.

    Code that is not `exact` has the value of its term only where `safety` is true.
    """

    safety: Term = t.TRUE
    returned: Term = t.TRUE
    exact: bool = True


class Notes:
    def __init__(self) -> None:
        self._now = Noted()
        self.context: tuple[tuple[Term, ...], ...] = ()
        """From the outside in: each condition, and each loop's index with its range."""

    @property
    def is_exact(self) -> bool:
        return self._now.exact

    def add(self, noted: Noted) -> None:
        now = self._now
        now.safety, now.returned = (
            t.both(now.safety, noted.safety),
            t.both(now.returned, noted.returned),
        )
        now.exact &= noted.exact

    def require(self, condition: Term) -> None:
        self.add(Noted(condition))

    def require_exactly(self, condition: Term) -> None:
        """An exception is raised if, and only if, the condition is false."""
        self.add(Noted(condition, condition))

    @contextmanager
    def apart(self) -> Iterator[Noted]:
        """What the block notes is handed to it, and not kept."""
        outer, self._now = self._now, Noted()
        try:
            yield self._now
        finally:
            self._now = outer

    @contextmanager
    def _within(self, wrap: Callable[[Term], Term], *part: Term) -> Iterator[None]:
        outer, self.context = self.context, (*self.context, part)
        try:
            with self.apart() as noted:
                yield
        finally:
            self.context = outer
        self.add(Noted(wrap(noted.safety), wrap(noted.returned), noted.exact))

    @contextmanager
    def only_if(self, condition: Term) -> Iterator[None]:
        """The block reads code that Python runs just under this condition."""
        with self._within(lambda formula: t.given(condition, formula), condition):
            yield

    @contextmanager
    def for_each(self, x: Term, low: Term, stop: Term) -> Iterator[None]:
        """The block reads code that Python runs for each x of a range."""
        with self._within(lambda formula: t.every(x, formula, low, stop), x, low, stop):
            yield
