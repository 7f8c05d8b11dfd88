"""From a domain to its generating function, by way of a certificate that the checker accepts."""

import hashlib
from functools import cache

from lemmacheck.errors import Disagreement
from lemmacheck.language.domains import Domain, is_classical, spelling
from lemmacheck.proofs.counting.certificate import certificate
from lemmacheck.proofs.counting.checker import Rejected, check
from lemmacheck.proofs.counting.search import NoAutomaton, Symmetry
from lemmacheck.proofs.counting.series import Series, fitted
from lemmacheck.system.heartbeat import heartbeat
from lemmacheck_model.patterns import avoids
from lemmacheck_model.permutations import Perm


class Counted:
    """A class and its counts. All of it is read from a certificate, once that is accepted."""

    def __init__(self, text: str) -> None:
        with heartbeat.resting():
            stated, self.groups = check(text)
        self.certificate = text
        self._basis = [Perm(list(map(int, pattern))) for pattern in stated["basis"]]
        self._symmetries = [name for name in Symmetry._fields if stated[name]]
        quotient = Series(tuple(stated["numerator"]), tuple(stated["denominator"]))
        self.series = fitted(quotient.term, quotient.order)  # The checker allows common factors.
        live = [state for state in stated["states"] if state["group"] is not None]
        self.states, self.dead_ends = len(live), len(stated["states"]) - len(live)
        self.slots = [
            min((state["slots"] for state in live if state["group"] == k), default=0)
            for k in range(len(self.groups))
        ]

    @property
    def name(self) -> str:
        return " & ".join([f"Av({', '.join(map(spelling, self._basis))})", *self._symmetries])

    @property
    def file_name(self) -> str:
        """Plain, short, and distinct for distinct classes."""
        patterns = "-".join(("." * (len(p) > 9)).join(map(str, p)) or "0" for p in self._basis)
        if len(patterns) > 60:
            patterns = hashlib.sha256(patterns.encode()).hexdigest()[:16]
        return "-".join(["av", patterns, *self._symmetries]) + ".json"


def out_of_scope(domain: Domain) -> str:
    """Why the automaton does not apply to a domain; empty if it does."""
    if domain.kind != "permutations":
        return "only classes of permutations are counted by the automaton"
    if not is_classical(domain):
        return (
            "the automaton takes classical patterns, centrosymmetric and involutions, "
            "and no other condition"
        )
    return ""


@cache
def _outcome(basis: tuple[Perm, ...], symmetry: Symmetry) -> Counted | str:
    try:
        return Counted(certificate(basis, symmetry))
    except NoAutomaton as error:
        return str(error)
    except Rejected as error:
        raise Disagreement(f"the checker rejects what the search found, as {error}") from None


def counted(domain: Domain) -> Counted:
    """Raises NoAutomaton, with the reason, where there is no proof. A class is searched only once."""
    if why := out_of_scope(domain):
        raise NoAutomaton(why)
    classical = [pattern for pattern in domain.basis if isinstance(pattern, Perm)]
    basis: list[Perm] = []
    for pattern in sorted(classical, key=lambda p: (len(p), p)):
        basis += [pattern] if avoids(pattern, *basis) else []  # The others forbid nothing more.
    symmetry = Symmetry(*(name in domain.traits for name in Symmetry._fields))
    found = _outcome(tuple(basis), symmetry)
    if isinstance(found, str):
        raise NoAutomaton(found)
    return found
