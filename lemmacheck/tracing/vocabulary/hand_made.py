"""Circuits that a paper makes by hand for its functions: giving one, using it, and checking it.

A circuit is kept on its function, and so goes wherever that does: to the workers, into the key of
stored work, and into the digest of a claim.
"""

import inspect
import sys
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from types import FunctionType, NoneType
from typing import Any, NamedTuple

from lemmacheck.circuits.gates import TRUE, Circuit, Untraceable, Wire
from lemmacheck.circuits.integers import Integer
from lemmacheck.circuits.paths import WiredPath
from lemmacheck.circuits.permutations import WiredPerm
from lemmacheck.errors import UsageError
from lemmacheck.introspection.callees import under_cache
from lemmacheck.introspection.ownership import is_product
from lemmacheck.language.claims import F, Unmet
from lemmacheck.language.plain.evaluation import Outcome, describe
from lemmacheck.tracing.core import values
from lemmacheck.tracing.core.machine import Machine
from lemmacheck.tracing.core.traces import HandCall, Trace
from lemmacheck.tracing.core.values import Bit, Listing, actual, described, is_known
from lemmacheck.tracing.readings import Values, read, wires_of
from lemmacheck_model.paths import Path
from lemmacheck_model.permutations import Perm

_KEPT = "_circuit"
_OBJECTS = {WiredPath: "a path", WiredPerm: "a permutation"}


class Partial(NamedTuple):
    defined: Wire
    value: Any


def circuit_of(function: Any) -> FunctionType | None:
    """`wraps` copies attributes, so each circuit is kept with the function that it is for."""
    owner, made = getattr(function, _KEPT, (None, None))
    return made if owner is function else None


def circuit(function: Callable[..., Any]) -> Callable[[F], F]:
    """Give a function a circuit, which the engines use in place of its text.

    The circuit takes the same arguments, on wires. The function stays the authority: the two are
    compared on chosen objects, and a difference is an error.
    """
    plain, caller = under_cache(function), sys._getframe(1)
    if type(plain) is not FunctionType or inspect.isgeneratorfunction(plain):
        raise UsageError("@circuit takes a function that returns a value, as in @circuit(depth)")
    name = plain.__name__
    if is_product(plain) and not is_product(caller):
        raise UsageError(f"{name} is lemmacheck's own, and its circuit cannot be replaced")
    # Otherwise a claim would get the circuit or not, by which other files a run happens to load.
    if plain.__globals__ is not caller.f_globals and not is_product(caller):
        raise UsageError(f"@circuit({name}) must stand in the file that defines {name}")

    def give(made: F) -> F:
        if circuit_of(plain):
            raise UsageError(f"{name} has a circuit already")
        wanted = plain.__code__.co_argcount
        if type(made) is not FunctionType or made.__code__.co_argcount != wanted:
            raise UsageError(f"@circuit({name}) goes on a function with the parameters of {name}")
        vars(plain)[_KEPT] = plain, made
        return made

    return give


def _in_order(function: FunctionType, args: tuple[Any, ...], kw: dict[str, Any]) -> tuple[Any, ...]:
    try:
        bound = inspect.signature(function, follow_wrapped=False).bind(*args, **kw)
    except TypeError:
        raise Untraceable(f"it calls {function.__name__}() with the wrong arguments") from None
    if bound.kwargs.keys() - function.__code__.co_varnames[: function.__code__.co_argcount]:
        raise Untraceable(f"it passes {function.__name__}() an option that its circuit lacks")
    bound.apply_defaults()
    return bound.args


def _on_wires(c: Circuit, value: Any, wanted: Any) -> Any:
    """An argument as a circuit gets it. `wanted` is the annotation of its parameter."""
    value = values.as_wired(c, value)
    if wanted in (WiredPath, WiredPerm) and type(value) is not wanted:
        raise Untraceable(f"it passes {described(value)} where {_OBJECTS[wanted]} is needed")
    if type(value) in _OBJECTS or is_known(value):
        return actual(value)
    if values.is_number(value):
        return values.as_integer(c, value)
    if type(value) is tuple and all(map(values.is_number, value)):
        return tuple(values.as_integer(c, letter) for letter in value)
    raise Untraceable(f"it passes a hand-made circuit {described(value)} that depends on the input")


@contextmanager
def _blamed(function: FunctionType, made: FunctionType) -> Iterator[None]:
    """Whatever goes wrong in a circuit leaves the work to plain Python."""
    try:
        yield
    except (Untraceable, MemoryError):
        raise
    except NotImplementedError as error:
        raise Untraceable(str(error) or f"the circuit of {function.__name__}() declines") from None
    except Exception as error:
        message, line = describe(error, file := made.__code__.co_filename)
        refusal = Untraceable(f"the circuit of {function.__name__}() fails with {message}")
        refusal.place = None if is_product(made) else (file, line or made.__code__.co_firstlineno)
        raise refusal from None


def _require_wires(c: Circuit, wires: list[Any]) -> None:
    for wire in wires:
        if not (isinstance(wire, int) and 0 <= wire < 2 * len(c.nodes)):
            raise TypeError(f"{wire!r} is not a wire; the negation of a wire is wire ^ 1")


def _checkable(c: Circuit, value: Any, present: Wire, malformed: list[Wire]) -> Any:
    """A result that has nothing to it but what the cross-check reads.

    So a permutation keeps just one view, and `malformed` gets the wires that say a path is none.
    """
    if type(value) in (NoneType, bool, int, str, Path, Perm):
        return value
    if type(value) is tuple:
        return tuple(_checkable(c, part, present, malformed) for part in value)
    if type(value) is Listing:
        _require_wires(c, [there for there, _ in value.items])
        items = [(w, _checkable(c, x, c.both(present, w), malformed)) for w, x in value.items]
        return Listing(list, items)
    if not isinstance(value, Bit | Integer | WiredPath | WiredPerm):
        raise TypeError(f"it cannot give {described(value)}")
    if getattr(value, "circuit", c) is not c:
        raise TypeError("its result was made for other arguments")
    _require_wires(c, list(wires_of(value)))
    if isinstance(value, WiredPerm):
        view: Any = {"rises": value.less} if value.by_order else {"value": value.value}
        return WiredPerm(c, value.size, **view)
    if isinstance(value, WiredPath):
        malformed.append(c.both(present, value.is_valid() ^ 1))
    return values.number(value) if isinstance(value, Integer) else value


def _result(c: Circuit, made: FunctionType, args: tuple[Any, ...]) -> Partial:
    names = made.__code__.co_varnames[: made.__code__.co_argcount]
    wanted = [*map(made.__annotations__.get, names), *[None] * len(args)]
    found = made(*(_on_wires(c, *pair) for pair in zip(args, wanted, strict=False)))
    return found if type(found) is Partial else Partial(TRUE, found)


def _to_be_checked(
    m: Machine, function: FunctionType, made: FunctionType, args: tuple[Any, ...]
) -> Partial:
    c, first, malformed = m.circuit, len(m.circuit.nodes), list[Wire]()
    # A path's columns are a list, which the circuit must not change under the rest of the claim.
    given = (WiredPath(c, [*x.slanted], x.leaves) if type(x) is WiredPath else x for x in args)
    defined, result = _result(c, made, tuple(given))
    if result is None or type(result) is int:
        raise TypeError(f"it returns {result}; a wire goes in truth(), and a count in how_many()")
    _require_wires(c, [defined])
    result = _checkable(c, result, defined, malformed)
    _require_wires(c, [wire for _, *operands in c.nodes[first:] for wire in operands])
    deque(wires_of((args, result)), maxlen=0)
    reached = c.both(m.alive, m.here)
    for wire in defined, getattr(result, "wire", TRUE):  # Gates, so that each side is seen here.
        c.both(reached, wire)
        c.both(reached, wire ^ 1)
    m.trace.hand_calls.append(HandCall(reached, function, args, defined, result))
    return Partial(c.both(defined, c.any(malformed) ^ 1), result)


def _natively(m: Machine, function: FunctionType, args: tuple[Any, ...]) -> Any:
    if not is_known(result := m.natively(function, *actual(args))):
        raise Untraceable(f"it uses {described(result)}")
    return result


def call(
    m: Machine,
    function: FunctionType,
    made: FunctionType,
    args: tuple[Any, ...],
    kw: dict[str, Any],
) -> Any:
    """What a function's circuit gives. The product's own have tests, and count as any word's do."""
    if kw or len(args) != function.__code__.co_argcount:
        args = _in_order(function, args, kw)
    if not (is_ours := is_product(made)):
        if any(listing.kind in values.CHANGING for listing in values.listings_in(*args)):
            raise Untraceable(f"it passes {function.__name__}() what it might change; use a tuple")
        m.trace.by_hand[function] = None
        if all(map(is_known, args)):
            return _natively(m, function, args)
    with _blamed(function, made):
        found = (
            _result(m.circuit, made, args) if is_ours else _to_be_checked(m, function, made, args)
        )
    m.stop(Outcome.ERROR, found.defined ^ 1)
    return found.value


def objection(trace: Trace, on: Values, bit: int) -> str:
    """How a circuit differs from its function, on the object with this bit; empty if none does.

    The function is called here, on what the circuit was given. So it does not matter how the claim
    reaches it, nor whether the result bears on the outcome.
    """
    for reached, function, args, defined, result in trace.hand_calls:
        if on[reached] & bit:
            given = [actual(x) if is_known(x) else read(x, on, bit) for x in args]
            # As text, since True equals 1 and a Perm equals a tuple, and they do not act alike.
            said = f"gives {read(result, on, bit)!r}" if on[defined] & bit else "is undefined"
            try:
                found = f"gives {function(*given)!r}"
            except (AssertionError, Unmet):
                found = "meets a false assert or assume"
            except Exception as error:
                if not on[defined] & bit:
                    continue
                found = f"raises {describe(error, '').message}"
            if found != said:
                shown = f"{function.__name__}({', '.join(map(repr, given))})"
                return f"the hand-made circuit for {shown} {said}, and the function {found}"
    return ""
