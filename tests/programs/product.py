"""Every call that the random programs make into lemmacheck."""

import itertools
import linecache
import warnings
from collections import Counter
from contextlib import contextmanager
from dataclasses import replace
from types import ModuleType
from unittest.mock import patch

from lemmacheck import claim
from lemmacheck.circuits.diagrams import Outgrown
from lemmacheck.circuits.gates import Untraceable
from lemmacheck.engines.counts import images, tallies
from lemmacheck.engines.diagrams import diagram
from lemmacheck.engines.enumeration import exhaustive
from lemmacheck.engines.solving import solver
from lemmacheck.engines.units import NOT_COMPILED, NotCompiled, Unit, why_not_compiled
from lemmacheck.introspection import source
from lemmacheck.kinds import literal_members
from lemmacheck.language.claims import Unmet
from lemmacheck.language.plain.doubts import Doubts
from lemmacheck.system import route
from lemmacheck.tracing.core import traces
from lemmacheck.tracing.cross_check import CrossCheck
from lemmacheck.tracing.library import built_ins

_MOST_WORK, _MOST_NODES, _Z3_SECONDS = 40_000, 100_000, 5
_numbers = itertools.count()


class Refused(Exception):
    """An engine left the program to plain Python."""


class Fault(Exception):
    """An engine found that its circuit and plain Python differ."""


def is_a_crash(refusal):
    """Whether the tracer gave up because its own code raised. That is safe, but a fault."""
    return "the tracer could not follow it" in str(refusal)


@contextmanager
def loaded(text):
    """The module with this text. Its source is forgotten afterwards, or a long run would fill memory."""
    module = ModuleType(f"program_{next(_numbers)}")
    file = f"/memory/{module.__name__}.py"
    try:
        # Python warns of some mistakes that are there on purpose.
        with warnings.catch_warnings(action="ignore", category=SyntaxWarning):
            exec(source.compile_text(text, file), vars(module))
            yield module
    finally:
        linecache.cache.pop(file, None)
        for known in source._known, source._originals:
            for key in [key for key, (code, *_) in known.items() if code.co_filename == file]:
                del known[key]


def members(domain, n):
    """As the model lists them, with those that a filter of the domain leaves out."""
    return list(literal_members(domain, n))


def is_inside(domain, member):
    return all(keep(member) for keep in domain.filters)


def outcome_of(error):
    """The name of the outcome of a claim that raises this."""
    if isinstance(error, Unmet):
        return "UNMET"
    return "FALSE" if isinstance(error, AssertionError) else "ERROR"


@contextmanager
def _compiling():
    """There is no floor, tracing has a small budget, and falling back on plain Python raises Refused.

    Programs compare things of different kinds on purpose, so that is not refused.
    """
    with (
        route.taking(route.Route(floor=-1)),
        patch.object(Doubts, "mistake", return_value=None),
        patch.multiple(traces, _LEAST_WORK=_MOST_WORK, _MOST_WORK=_MOST_WORK),
        warnings.catch_warnings(),
    ):
        warnings.simplefilter("error", NotCompiled)
        try:
            yield
        except NotCompiled as notice:
            raise Refused(str(notice).removeprefix(NOT_COMPILED)) from None
        except Untraceable as error:
            raise Refused(why_not_compiled(error)) from None
        except Outgrown:
            raise Refused("its diagrams are too large") from None


def distribution_by_enumeration(statistic, domain, n):
    with _compiling():
        return tallies.distribution(statistic, domain, n)


def distribution_by_diagrams(statistic, domain, n):
    with _compiling():
        return tallies._by_diagram(statistic, domain, n, _MOST_NODES)[0]


def is_onto_by_enumeration(function, domain, n):
    with _compiling():
        return images._same_images(function, domain, domain, n, n)


def _settled(engine, function, domain, n):
    stated = replace(claim(w=domain)(function)._claim, min_n=n)
    with _compiling():
        result = engine(stated)
    finding = result.finding
    if finding and finding.kind == "fault":
        raise Fault(f"{finding.values}: {finding.message}")
    if not (result.compiled and result.finished):
        raise Refused(result.notice or "it is over the engine's budget")
    return result, finding and finding.values["w"]


def outcomes_by_enumeration(function, domain, n):
    """How often a claim about `w` has each outcome, and the text of an object on which it fails."""
    result, failure = _settled(
        lambda stated: exhaustive.run(stated, Unit(stated.id, "exhaustive", n)), function, domain, n
    )
    return +Counter(result.outcomes), failure


def outcomes_by_diagrams(function, domain, n):
    result, failure = _settled(
        lambda stated: diagram.run(stated, Unit(stated.id, "diagram", n, budget=_MOST_NODES)),
        function,
        domain,
        n,
    )
    return +Counter(result.outcomes), failure


def failure_by_z3(function, domain, n):
    """Whether z3 finds an object that meets the hypotheses, and the text of one that fails."""
    result, failure = _settled(
        lambda stated: next(solver.climb(stated, Unit(stated.id, "z3", n, budget=_Z3_SECONDS))),
        function,
        domain,
        n,
    )
    return bool(result.met), failure


def without_cross_check():
    """For testing that the comparison sees a wrong circuit by itself."""
    return patch.object(CrossCheck, "compare", return_value=None)


def miscompiling_abs():
    """A planted fault: the result of abs() is at most 2."""
    right_abs, right_min = built_ins.FUNCTIONS[abs], built_ins.FUNCTIONS[min]
    return patch.dict(built_ins.FUNCTIONS, {abs: lambda m, x: right_min(m, right_abs(m, x), 2)})
