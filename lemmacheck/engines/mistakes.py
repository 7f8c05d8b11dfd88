"""Refusing work that has met a comparison which can never be true."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, suppress
from pathlib import PurePath
from typing import Any

from lemmacheck.errors import UsageError
from lemmacheck.language.claims import Claim, Shape
from lemmacheck.language.domains import Domain
from lemmacheck.language.plain.doubts import Comparison, Doubts
from lemmacheck.language.plain.evaluation import PlainStatistic, plain
from lemmacheck.language.plain.watching import doubting

_LARGEST_TRIED, _MOST_TRIED = 7, 1000


class NeverTrue(UsageError):
    """`problem` says all but where it is."""

    def __init__(self, comparison: Comparison, cure: str) -> None:
        self.file, self.line = comparison.file, comparison.whole.lineno
        self.problem = f"`{comparison.text}` compares things that are never equal: {cure}"
        is_typed = self.file.endswith(">")
        super().__init__(
            f"{PurePath(self.file).name}, line {self.line}: " * (not is_typed) + self.problem
        )


Trial = tuple[Callable[[Sequence[Any]], object], Sequence[Domain], Shape]
"""A way to evaluate, and the objects to try it on."""


@contextmanager
def _refusing(trials: Iterable[Trial]) -> Iterator[None]:
    """Before a comparison is refused, the small objects get their turn to show that it is honest."""
    with doubting(doubts := Doubts()):
        yield
        if not doubts.mistake():
            return
        from lemmacheck.kinds.variables import decode, product_tables  # NumPy is slow to load.

        for evaluate, domains, shape in trials:
            with suppress(Exception):  # It need not be defined at a size that was not asked for.
                table = next(product_tables(domains, shape, 0, 1))
                for column in table.T[:: table.shape[1] // _MOST_TRIED + 1].tolist():
                    evaluate(decode(domains, shape, column))
                    if not doubts.mistake():
                        return
        if mistake := doubts.mistake():
            raise NeverTrue(*mistake)


def in_claim(claim: Claim) -> AbstractContextManager[None]:
    """Raises NeverTrue once the block has ended."""
    domains = list(claim.domains.values())
    top = claim.top(max(claim.min_n, _LARGEST_TRIED + 1 - len(domains)))
    sizes = range(claim.min_n, top + 1 if domains else 0)
    return _refusing((plain(claim), domains, shape) for n in sizes for shape in claim.shapes(n))


def in_statistics(*pairs: tuple[Callable[[Any], Any], Domain]) -> AbstractContextManager[None]:
    """The same, for functions of the members of domains."""
    sizes = range(_LARGEST_TRIED + 1)
    return _refusing((PlainStatistic(f, D), [D], (n,)) for n in sizes for f, D in pairs)
