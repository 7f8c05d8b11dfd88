"""How many members a family has, found without listing them."""

from collections.abc import Sequence
from functools import cache, partial
from math import prod
from weakref import WeakKeyDictionary

from lemmacheck import kinds
from lemmacheck.engines import methods
from lemmacheck.engines.counts import merged
from lemmacheck.engines.diagrams.surveys import Survey
from lemmacheck.engines.methods import BY_DIAGRAMS, BY_ENUMERATION, BY_FORMULA, BY_STATES
from lemmacheck.kinds.interface import Family
from lemmacheck.language.domains import Domain
from lemmacheck.system import route


class _Sizes:
    """A class has no formula. It is counted as it grows, by merged states, or by a diagram."""

    def __init__(self, domain: Domain) -> None:
        self._domain, self._visit = domain, cache(lambda n: kinds.of(domain).count(n))
        self._pilots, self.known = cache(self._pilot), dict[int, tuple[int, str]]()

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

    def count(self, n: int, may_cut: bool) -> tuple[int, str]:
        """With the method that gave it."""
        domain = self._domain
        if not domain.basis:
            return self._visit(n), BY_ENUMERATION if domain.generator else BY_FORMULA
        if n <= methods.SMALLEST_SIZES:
            return self._visit(n), BY_ENUMERATION
        if merged.is_chosen(domain, None, n):
            return merged.term(domain, None, n, merged.sizes_of(domain)).total, BY_STATES
        way, top = route.current(), min(n - 2, methods.LARGEST_PILOT - n % 2)
        is_asked = may_cut or way.method == "auto"
        objects = methods.forecast(self._small(n - 2), n) if is_asked else 0
        pilots = partial(self._pilots, top)
        size = methods.by_diagram(n, objects, methods.COUNTS_PER_NODE, pilots, self._build)
        if size is not None:
            return size, BY_DIAGRAMS
        if may_cut:
            share = methods.PLAIN_SLICE if route.is_plain() else methods.COUNTED_SLICE
            methods.require_one_slice(objects, share, is_plain=route.is_plain())
        return self._visit(n), BY_ENUMERATION


_known: WeakKeyDictionary[Family, dict[route.Route, _Sizes]] = WeakKeyDictionary()


def _sizes(domain: Domain) -> _Sizes:
    family, way = kinds.of(domain), route.current()
    known = _known.setdefault(family, {})
    if way not in known:
        known[way] = _Sizes(family.domain)
    return known[way]


def size_and_method(domain: Domain, n: int, may_cut: bool = False) -> tuple[int, str]:
    """Its filters aside. With `may_cut`, a large class raises NeedsSlices."""
    if n not in (sizes := _sizes(domain)).known:
        sizes.known[n] = sizes.count(n, may_cut)
    return sizes.known[n]


def family_size(domain: Domain, n: int) -> int:
    return size_and_method(domain, n)[0]


def note_size(domain: Domain, n: int, size: int) -> None:
    """Other units have counted it."""
    _sizes(domain).known.setdefault(n, (size, BY_ENUMERATION))


def product_size(domains: Sequence[Domain], shape: Sequence[int]) -> int:
    return prod(map(family_size, domains, shape))
