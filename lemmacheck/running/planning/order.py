"""Which units go out first. That decides when a verdict is known, and never what it is."""

from collections.abc import Iterable, Mapping

from lemmacheck.engines.units import Unit
from lemmacheck.language.claims import Claim
from lemmacheck.running.planning.ledger import COUNT


def stated_as(claim: str) -> str:
    """The id of the claim of which this one may be a form with a hypothesis dropped."""
    return claim.partition("/")[0]


class Order:
    """The urgent claims one by one, and then the rest with the longest units first.

    A claim's sizes stay in order, so that a failure spares the larger ones. The engines that cannot
    be cut into sizes go before those, and the claims with the largest sizes before the others.
    """

    def __init__(self, claims: Mapping[str, Claim], urgent: Iterable[str], bound: int) -> None:
        def weight(name: str) -> tuple[int, int]:
            return claims[name].top(bound), len(claims[name].domains)

        first = dict.fromkeys(urgent)
        rest = sorted(dict.fromkeys(map(stated_as, claims)), key=weight, reverse=True)
        self._urgent = len(first)
        self._places = {name: k for k, name in enumerate(first | dict.fromkeys(rest))}

    def of_claim(self, claim: Claim) -> int:
        return self._places[stated_as(claim.id)]

    def of_unit(self, unit: Unit) -> tuple[int, ...]:
        place = self._places[stated_as(unit.claim)]
        return min(place, self._urgent), unit.covers_one_size or unit.engine == COUNT, place
