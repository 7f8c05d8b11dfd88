"""How many members a family has, found without listing them."""

from collections.abc import Sequence
from functools import cache, partial
from math import prod
from weakref import WeakKeyDictionary

from lemmacheck import kinds
from lemmacheck.engines import methods
from lemmacheck.engines.diagrams.surveys import Survey
from lemmacheck.kinds.interface import Family
from lemmacheck.language.domains import Domain
from lemmacheck.system import route


class _Sizes:
    """A class has no formula. It is counted as it grows, or else by a diagram."""

    def __init__(self, domain: Domain) -> None:
        self._domain, self._visit = domain, cache(lambda n: kinds.of(domain).count(n))
        self.of, self._pilots = cache(self._count), cache(self._pilot)

    def _build(self, n: int, budget: int) -> tuple[int, int]:
        survey = Survey([self._domain], [n], budget)
        return survey.size, survey.diagrams.nodes

    def _small(self, top: int) -> dict[int, int]:
        """The counts that are quickly had, at every other size: some families skip sizes."""
        known = {}
        for n in range(top % 2, top + 1, 2):
            known[n] = self._visit(n)
            if methods.forecast(known, n + 2) > methods.PILOT_OBJECTS:
                break
        return known

    def _pilot(self, top: int) -> dict[int, int]:
        return methods.piloted(self._small(top), self._visit, self._build)

    def _count(self, n: int) -> int:
        way = route.current()
        if not self._domain.basis or not way.may_build(is_large=n > methods.SMALLEST_SIZES):
            return self._visit(n)
        objects = methods.forecast(self._small(n - 2), n) if way.method == "auto" else 0
        top = min(n - 2, methods.LARGEST_PILOT - n % 2)
        return methods.by_the_cheaper(
            n,
            objects,
            methods.COUNTS_PER_NODE,
            partial(self._pilots, top),
            self._visit,
            self._build,
        )


_known: WeakKeyDictionary[Family, dict[route.Route, _Sizes]] = WeakKeyDictionary()


def family_size(domain: Domain, n: int) -> int:
    """Its filters aside."""
    family, way = kinds.of(domain), route.current()
    known = _known.setdefault(family, {})
    if way not in known:
        known[way] = _Sizes(family.domain)
    return known[way].of(n)


def product_size(domains: Sequence[Domain], shape: Sequence[int]) -> int:
    return prod(map(family_size, domains, shape))
