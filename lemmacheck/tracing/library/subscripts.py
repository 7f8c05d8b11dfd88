"""Square brackets and augmented assignment, on whichever collection they are used."""

import ast
from collections import Counter, deque
from typing import Any, NamedTuple

from lemmacheck.circuits.gates import Untraceable
from lemmacheck.tracing.core.machine import Machine
from lemmacheck.tracing.core.values import CHANGING, DICTS, Choice, described, kind_of, type_of
from lemmacheck.tracing.library import dictionaries, lists, sets
from lemmacheck.tracing.library.operators import BINARY, binary
from lemmacheck.tracing.library.sequences import cut, element


class Ends(NamedTuple):
    """A slice, whose parts may depend on the input."""

    start: Any
    stop: Any
    step: Any


def get(m: Machine, owner: Any, index: Any) -> Any:
    kind = kind_of(owner)
    if type(owner) is Choice and kind is None:
        return m.split(lambda case: get(m, case, index), m.something(owner))
    if type(index) is Ends:
        return cut(m, owner, *index)
    return dictionaries.look_up(m, owner, index) if kind in DICTS else element(m, owner, index)


def put(m: Machine, owner: Any, index: Any, value: Any) -> None:
    kind = kind_of(owner)
    if type(owner) is Choice:
        m.split(lambda case: put(m, case, index, value), m.something(owner))
    elif kind in DICTS and type(index) is not Ends:
        dictionaries.store(m, owner, index, value)
    elif kind in (list, deque) and type(index) is not Ends:
        lists.store(m, owner, index, value)
    elif kind is list and index.step is None:
        lists.splice(m, owner, index.start, index.stop, value)
    elif kind is list:
        raise Untraceable("it changes a slice that has a step; change its elements in a loop")
    else:
        raise Untraceable(f"it changes a part of {described(owner)}; make a list of it first")


def delete(m: Machine, owner: Any, index: Any) -> None:
    kind = kind_of(owner)
    if type(index) is Ends:
        put(m, owner, index, ())
    elif kind in DICTS:
        dictionaries.pop(m, owner, index, *[None] * (kind is Counter))
    elif kind in (list, deque):
        lists.pop(m, owner, index)
    else:
        raise Untraceable(f"it deletes a part of {described(owner)}")


def augmented(m: Machine, op: type, old: Any, change: Any) -> Any:
    """What `old += change` and the like assign. Lists and sets change in place."""
    if type(old) is Choice and kind_of(old) is None:
        return m.split(lambda case: augmented(m, op, case, change), m.something(old))
    kind = type_of(old)
    if kind not in CHANGING:
        return binary(m, op, old, change)
    if kind in (list, deque) and op is ast.Add:
        lists.extend(m, old, change)
    elif kind is list and op is ast.Mult:
        lists.commit(m, old, binary(m, op, old, change).items)
    elif kind is kind_of(change) is set and op in sets.OPERATORS:
        sets.change(sets.OPERATORS[op], m, old, change)
    else:
        raise Untraceable(f"it applies {BINARY[op][0]}= to {described(old)}")
    return old
