"""Wearing a failing program down, by deleting statements and parts of its result."""

import ast
import sys

from programs.comparison import plain_values

_MOST_LINES = 200_000


class _Endless(KeyboardInterrupt):
    """Nothing takes this for an exception of the program's own."""


def _ends(text):
    """Whether a text compiles and soon ends. What was deleted may have been the way out of a loop."""
    lines = 0

    def count(frame, event, _):
        nonlocal lines
        if (lines := lines + 1) > _MOST_LINES:
            raise _Endless
        return count

    before = sys.gettrace()
    sys.settrace(count)
    try:
        plain_values(text)
    except (_Endless, Exception):
        return False
    finally:
        sys.settrace(before)
    return True


def _smaller(text):
    """The texts with one statement deleted or replaced by its body, or one part of a result gone."""
    tree = ast.parse(text)
    for node in list(ast.walk(tree)):
        blocks = [getattr(node, field, None) for field in ("body", "orelse")]
        if isinstance(node, ast.Return) and isinstance(node.value, ast.Tuple):
            blocks.append(node.value.elts)
        for block in blocks:
            for k, part in enumerate(whole := block[:] if isinstance(block, list) else []):
                if getattr(part, "name", "") == "value":
                    continue
                inside = [part.body] if isinstance(part, ast.If | ast.For | ast.While) else []
                for instead in [], *inside:
                    block[:] = whole[:k] + instead + whole[k + 1 :]
                    yield ast.unparse(tree) + "\n"
                block[:] = whole


def shrunk(text, fails):
    """A text that `fails` is true of, and of none that is one deletion smaller."""
    while smaller := next((t for t in _smaller(text) if _ends(t) and fails(t)), None):
        text = smaller
    return text
