"""The results of the model's definitions, which a claim often asks for more than once."""

from collections.abc import Callable
from typing import Any

from lemmacheck.circuits.gates import TRUE
from lemmacheck.circuits.integers import Integer
from lemmacheck.circuits.paths import WiredPath
from lemmacheck.circuits.permutations import WiredPerm
from lemmacheck.tracing.core.machine import Machine
from lemmacheck.tracing.core.values import Bit, Listing
from lemmacheck_model.paths import Path, Step
from lemmacheck_model.permutations import Perm

_WIRED = {WiredPath, WiredPerm}
_FIXED = {int, Path, Perm}
_UNCHANGING = {*_WIRED, *_FIXED, Bit, Integer, Step, bool}


def remembered(m: Machine, function: Any, args: tuple[Any, ...], work: Callable[[], Any]) -> Any:
    """What `work` gives for a pure function. Only a call at which no input stops is kept.

    A result is right for the inputs that were running, so it serves again for those alone.
    """
    kinds = tuple(map(type, args))
    if not _WIRED.issuperset(set(kinds) - _FIXED):
        return work()
    call = function, kinds, *(id(x) if type(x) in _WIRED else x for x in args)
    here, alive = m.here, m.alive
    if found := m.results.get((TRUE, call)) or m.results.get((here, call)):
        result, _ = found
        return Listing(list, result.items, here) if type(result) is Listing else result
    result = kept = work()
    parts = [result]
    if type(result) is Listing and result.kind is list and result.born is not None:
        kept, parts = Listing(list, result.items), [item for _, item in result.items]
    if m.alive == alive and _UNCHANGING.issuperset(map(type, parts)):
        m.results[here, call] = kept, args  # The arguments must live on, to keep their ids.
    return result
