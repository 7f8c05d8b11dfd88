"""Cutting claims into units. The cuts never depend on the number of workers."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from lemmacheck.engines import ENGINES, exhaustive
from lemmacheck.engines.units import Unit
from lemmacheck.language.claims import Claim

Z3_SECONDS_BESIDE_EXHAUSTIVE = 2
Z3_SECONDS_ALONE = 120

_PLAIN_SLICE = 20_000
_SMALLEST_SLICE, _LARGEST_SLICE, _SLICES_WANTED = 1 << 22, 1 << 27, 64
_UNITS_PER_WAVE = 4000
_QUICKLY_COUNTED = 50_000_000
_MOST_WITHOUT_A_HYPOTHESIS = {True: 50_000_000, False: 50_000}
_SECONDS_PER_OBJECT = {True: 8e-9, False: 1e-4}


def _constructible(claim: Claim) -> bool:
    """Whether z3 and Hypothesis can build its objects. A generator can only list them."""
    return claim.about_objects and not any(domain.generator for domain in claim.domains.values())


@dataclass(frozen=True)
class Settings:
    bound: int
    engines: tuple[str, ...] = ENGINES
    z3_seconds: float | None = None

    @property
    def z3_budget(self) -> float:
        default = Z3_SECONDS_BESIDE_EXHAUSTIVE if "exhaustive" in self.engines else Z3_SECONDS_ALONE
        return default if self.z3_seconds is None else self.z3_seconds

    def engines_for(self, claim: Claim) -> list[str]:
        """The bounded engines that have work to do on a claim."""
        if not claim.domains:
            return ["direct"]
        if self.bound < claim.min_n:
            return []
        if claim.dropped or claim.is_lemma:
            complete = ["exhaustive", "z3"] if _constructible(claim) else ["exhaustive"]
            return [engine for engine in complete if engine in self.engines][:1]
        able = {"exhaustive"}
        if _constructible(claim):
            able |= {"z3"} if self.bound < (claim.at or 0) else {"z3", "hypothesis"}
        return [engine for engine in ENGINES if engine in able and engine in self.engines]

    def proves(self, claim: Claim) -> bool:
        """Whether the claim has a proof that this run checks."""
        wanted = "proof" in self.engines and self.bound >= claim.min_n
        return wanted and claim.proof is not None and not claim.dropped


Wave = dict[Unit, float]
"""Units to run together, each with a rough figure for its seconds."""


class Plan:
    """The units of a run, made as they are needed. `wanted` drops sizes past a known failure."""

    def __init__(
        self, claims: Sequence[Claim], settings: Settings, wanted: Callable[[str, int], bool]
    ) -> None:
        self._claims, self._settings, self._wanted = claims, settings, wanted
        self._compiles: dict[Claim, bool] = {}
        self._ended: set[Claim] = set()

    def waves(self) -> Iterator[Wave]:
        wave: Wave = {}
        for entry in self._units():
            if entry:
                wave[entry[0]] = entry[1]
            if wave and (entry is None or len(wave) == _UNITS_PER_WAVE):
                yield wave
                wave = {}

    def _units(self) -> Iterator[tuple[Unit, float] | None]:
        """None marks a point where the results so far should be in before planning goes on."""
        settings = self._settings
        for claim in self._claims:
            if "direct" in settings.engines_for(claim):
                yield Unit(claim.id, "direct", 0), 0.01
            if settings.proves(claim):
                yield Unit(claim.id, "proof", 0), 0.2
            if "z3" in settings.engines_for(claim):
                budget = min(
                    settings.z3_budget, Z3_SECONDS_BESIDE_EXHAUSTIVE if claim.dropped else math.inf
                )
                yield Unit(claim.id, "z3", claim.top(settings.bound), budget=budget), min(budget, 1)
            if "hypothesis" in settings.engines_for(claim):
                yield Unit(claim.id, "hypothesis", 0), 0.7
        claims = [claim for claim in self._claims if "exhaustive" in settings.engines_for(claim)]
        for n in range(settings.bound + 1):
            claims = [claim for claim in claims if claim not in self._ended]
            due = [claim for claim in claims if claim.min_n <= n <= claim.top(settings.bound)]
            if any(self._wanted(claim.id, n) and _slow_to_count(claim, n) for claim in due):
                yield None
            for claim in due:
                if self._wanted(claim.id, n):
                    yield from self._slices(claim, n)
        yield None

    def _slices(self, claim: Claim, n: int) -> Iterator[tuple[Unit, float]]:
        try:
            total = exhaustive.domain_size(claim, n)
        except (Exception, SystemExit):
            total = 0  # The unit will meet the same failure, and report it.
            self._ended.add(claim)
        if total > _PLAIN_SLICE and claim not in self._compiles:
            shapes = claim.shapes(n)
            self._compiles[claim] = not isinstance(
                exhaustive.compiled(claim, shapes[len(shapes) // 2]), str
            )
        fast = self._compiles.get(claim, True)
        if claim.dropped and total > _MOST_WITHOUT_A_HYPOTHESIS[fast]:
            self._ended.add(claim)
            return
        share = min(max(total // _SLICES_WANTED, _SMALLEST_SLICE), _LARGEST_SLICE)
        parts = max(1, -(-total // (share if fast else _PLAIN_SLICE)))
        for part in range(parts):
            if not self._wanted(claim.id, n):
                return
            seconds = 0.02 + total / parts * _SECONDS_PER_OBJECT[fast]
            yield Unit(claim.id, "exhaustive", n, part, parts), seconds


def _slow_to_count(claim: Claim, n: int) -> bool:
    """A class has no formula for its size, so planning a size costs a share of running it."""
    if n <= claim.min_n or not any(domain.basis for domain in claim.domains.values()):
        return False
    return exhaustive.domain_size(claim, n - 1) > _QUICKLY_COUNTED
