"""The variables of a call, a generator or a comprehension."""

from collections.abc import Hashable, Mapping
from typing import Any

from lemmacheck.circuits.gates import Untraceable, Wire
from lemmacheck.language.claims import Site
from lemmacheck.tracing.core.values import Visit

Variables = dict[Hashable, Any]
State = tuple[Wire, Variables]
"""Some inputs, and their variables, set aside by `break` or `continue` or at the end of a branch."""

UNBOUND = object()


def _refuse_yield(_: Any) -> None:
    raise Untraceable("it yields outside a generator")


class Frame:
    """Some names with their values, and the exits that have been taken so far.

    A generator runs in turns with its consumer, so its variables live among those of the frame that
    consumes it, its `host`. Every branch and loop then merges the two together.
    """

    def __init__(
        self,
        outside: Mapping[str, Any],
        file: str = "",
        watched: bool = False,
        dropped: Site | None = None,
    ) -> None:
        self.outside, self.file, self.watched, self.dropped = outside, file, watched, dropped
        self.parent: Frame | None = None
        self.host: Frame | None = None
        self.names: set[str] = set()
        self.variables: Variables = {}
        self.returns: list[tuple[Wire, Any]] = []
        self.at_return: Variables = {}
        self.breaks: list[State] = []
        self.continues: list[State] = []
        self.visit: Visit = _refuse_yield
        """What a generator does with each value that it yields."""
        self.ended: list[State] = []
        """The inputs that have returned from a generator."""
        self.escapes = 0
        """How often some inputs have left for good: by `return`, or while at a `yield`."""

    def inner(self) -> "Frame":
        """The frame for a function or a comprehension that is written inside this one."""
        frame = Frame(self.outside, self.file, self.watched, self.dropped)
        frame.parent = self
        return frame

    def owner(self, name: str) -> "Frame | None":
        frame: Frame | None = self
        while frame is not None and name not in frame.names:
            frame = frame.parent
        return frame

    def get(self, name: str) -> Any:
        """One of this frame's own variables, as it is stored."""
        if self.host:
            return self.host.variables.get((self, name), UNBOUND)
        return self.variables.get(name, UNBOUND)

    def put(self, name: str, value: Any) -> None:
        if self.host:
            self.host.variables[self, name] = value
        else:
            self.variables[name] = value
