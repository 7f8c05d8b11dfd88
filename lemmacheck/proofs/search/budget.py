"""How much a search may do. Its work is counted, and never timed, so that results repeat."""

from collections.abc import Iterator
from contextlib import contextmanager

_WHOLE = 5_000_000
"""For all the attempts at one proof, in units that each take less than a microsecond."""
_LINE, _CHARACTERS_PER_UNIT, _MATCH, _Z3_STEPS_PER_UNIT = 250, 4, 8, 6


class Budget:
    def __init__(self) -> None:
        self._left = _WHOLE

    @property
    def is_spent(self) -> bool:
        return self._left <= 0

    @property
    def z3_steps(self) -> int:
        """Those that are left."""
        return max(self._left, 0) * _Z3_STEPS_PER_UNIT

    @contextmanager
    def at_most(self, units: int) -> Iterator[None]:
        """Keep all but so much back, so that one attempt leaves something for the next."""
        kept = max(self._left - units, 0)
        self._left -= kept
        try:
            yield
        finally:
            self._left += kept

    def for_a_line(self, text: str) -> None:
        self._left -= _LINE + len(text) // _CHARACTERS_PER_UNIT

    def for_matches(self, tried: int) -> None:
        self._left -= _MATCH * tried

    def for_z3(self, steps: int) -> None:
        self._left -= steps // _Z3_STEPS_PER_UNIT
