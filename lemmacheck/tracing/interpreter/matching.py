"""The patterns of a `match` statement: constants, alternatives, names, and sequences of those."""

import ast
from collections import deque
from collections.abc import Callable
from typing import Any

from lemmacheck.circuits.gates import FALSE, TRUE, Wire
from lemmacheck.tracing.core.iteration import lengths, packed
from lemmacheck.tracing.core.machine import Machine
from lemmacheck.tracing.core.notices import unsupported
from lemmacheck.tracing.core.values import kind_of
from lemmacheck.tracing.library.comparisons import compare, equal

_CURE = "write it with if and elif"


def fits(
    m: Machine,
    pattern: ast.pattern,
    subject: Any,
    value: Callable[[ast.expr], Any],
    bound: dict[str, Any],
) -> Wire:
    """Whether the subject fits. The names that are then to be set are added to `bound`."""
    c = m.circuit
    if isinstance(pattern, ast.MatchValue):
        return equal(m, subject, value(pattern.value))
    if isinstance(pattern, ast.MatchSingleton):
        return compare(m, ast.Is, subject, pattern.value)
    if isinstance(pattern, ast.MatchAs):
        if pattern.name:
            bound[pattern.name] = subject
        return fits(m, pattern.pattern, subject, value, bound) if pattern.pattern else TRUE
    if isinstance(pattern, ast.MatchOr):
        inner: dict[str, Any] = {}
        wire = c.any([fits(m, option, subject, value, inner) for option in pattern.patterns])
        if not inner:
            return wire
    if isinstance(pattern, ast.MatchSequence) and kind_of(subject) in (tuple, list, deque):
        if any(isinstance(part, ast.MatchStar) for part in pattern.patterns):
            raise unsupported(pattern, _CURE)
        items = packed(m, subject)
        parts = zip(pattern.patterns, items, strict=False)
        same = c.all([fits(m, part, item, value, bound) for part, (_, item) in parts])
        return c.both(same, lengths(m, items).get(len(pattern.patterns), FALSE))
    raise unsupported(pattern, _CURE)
