"""The values and domains of Python that each of the kernel's sorts stands for."""

from collections.abc import Callable
from functools import reduce
from typing import Any, NamedTuple

from lemmacheck.language import domains
from lemmacheck.language.domains import Domain
from lemmacheck.proofs.kernel import terms as t
from lemmacheck.proofs.kernel.kinds import paths, permutations
from lemmacheck.proofs.kernel.terms import BOOL, INT, PATH, PERM, Term, Unreadable
from lemmacheck_model.paths import Path, blocks
from lemmacheck_model.permutations import Perm


class Sort(NamedTuple):
    sort: str
    python: type
    noun: str
    whole: Domain
    constant: Callable[[Any], Term]
    belongs: Callable[[Term, Domain], Term]
    """That a value of the sort is in a domain, if its traits and filters are left aside."""


def path(value: Path) -> Term:
    parts = [paths.D if b == "d" else paths.arch(path(Path(b[1:-1]))) for b in blocks(value)]
    return reduce(paths.concat, parts) if parts else paths.EMPTY


def _in_class(w: Term, domain: Domain) -> Term:
    avoided = (permutations.avoids(w, pattern) for pattern in domain.basis)
    return t.both(permutations.is_permutation(w), *avoided)


SORTS = {
    PATH: Sort(PATH, Path, "a path", domains.paths, path, lambda _, __: t.TRUE),
    PERM: Sort(PERM, Perm, "a permutation", domains.permutations, permutations.constant, _in_class),
    INT: Sort(INT, int, "a number", domains.sizes, t.number, lambda n, _: t.at_most(t.ZERO, n)),
}
BY_TYPE: dict[object, str] = {each.python: sort for sort, each in SORTS.items()} | {bool: BOOL}


def of_domain(domain: Domain) -> Sort:
    for each in SORTS.values():
        if each.whole.kind == domain.kind:
            return each
    raise Unreadable(f"only paths, permutations and sizes are read, and {domain} is none of them")
