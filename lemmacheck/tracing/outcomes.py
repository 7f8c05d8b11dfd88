"""From a claim, a predicate or a statistic to wires."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import Any

from lemmacheck.circuits.gates import FALSE, TRUE, Circuit, Untraceable, Wire
from lemmacheck.language.claims import Claim, Unmet
from lemmacheck.language.domains import Domain
from lemmacheck.language.evaluation import Answer, Outcome
from lemmacheck.tracing.machine import Halt, Machine
from lemmacheck.tracing.statements import Tracer
from lemmacheck.tracing.values import described, is_boolean, is_known, truth

Outcomes = dict[Outcome, Wire]
"""For each input, exactly one of these wires is true."""


@contextmanager
def _tracer(circuit: Circuit, function: Any) -> Iterator[Tracer]:
    """A tracer whose every failure, its own faults too, leaves the work to plain Python."""
    code = getattr(function, "__code__", None)
    place = (code.co_filename, code.co_firstlineno) if code else None
    try:
        try:
            with suppress(Halt):
                yield Tracer(Machine(circuit))
        except RecursionError:
            raise Untraceable("it recurses with no bound that the tracer can see") from None
        except Untraceable:
            raise
        except (Exception, Unmet) as error:
            raise Untraceable(f"the tracer could not follow it ({type(error).__name__})") from error
    except Untraceable as error:
        error.place = error.place or place
        raise


def _filter(tracer: Tracer, domain: Domain, value: Any) -> None:
    m = tracer.m
    for keep in domain.filters:
        try:
            m.stop(Outcome.OUTSIDE, truth(m.circuit, tracer.call(keep, value)) ^ 1)
        finally:
            if m.stopped[Outcome.UNMET] != FALSE or m.stopped[Outcome.FALSE] != FALSE:
                raise Untraceable("it uses assume or assert in the predicate of a domain")


def trace_claim(circuit: Circuit, claim: Claim, values: Sequence[Any]) -> Outcomes:
    """What `evaluation.Plain` would say, for symbolic values."""
    with _tracer(circuit, claim.function) as tracer:
        m, tracer.dropped = tracer.m, claim.dropped
        for domain, value in zip(claim.domains.values(), values, strict=True):
            _filter(tracer, domain, value)
        frame = tracer.run(claim.function, tuple(values), {})
        for guard, result in frame.returns:
            if is_boolean(result) or isinstance(result, Answer):
                m.stop(Outcome.FALSE, circuit.both(guard, truth(circuit, result) ^ 1))
            elif result is None and claim.by_assert:
                m.stop(Outcome.UNMET, circuit.both(guard, frame.asserted ^ 1))
            elif is_known(result):
                m.stop(Outcome.ERROR, guard)
            else:
                raise Untraceable(f"it may return {described(result)}, which is no truth value")
    return m.stopped | {Outcome.TRUE: m.alive}


def trace_function(
    circuit: Circuit, function: Callable[[Any], Any], domain: Domain, value: Any
) -> tuple[Any, Wire, Wire]:
    """A function's result on a member of a domain, where that is valid, and where it raises."""
    result = None
    with _tracer(circuit, function) as tracer:
        m = tracer.m
        _filter(tracer, domain, value)
        result = tracer.call(function, value)
    return result, m.alive, circuit.either(m.alive, m.stopped[Outcome.OUTSIDE]) ^ TRUE
