"""The text of code that has no file: what follows `python -c`, and IPython's `%time`."""

import ast
import linecache
import sys
import traceback
from collections.abc import Iterator

_MAGIC_CALLS = ("run_cell_magic", "run_line_magic")


def _timed_in(cell: str) -> Iterator[str]:
    """IPython turns a magic into a call, whose last argument is the code as it was typed."""
    try:
        tree = ast.parse(cell)
    except SyntaxError:
        return
    for node in ast.walk(tree):
        match node:
            case ast.Call(
                ast.Attribute(attr=magic), [ast.Constant("time"), *_, ast.Constant(str(code))]
            ):
                if magic in _MAGIC_CALLS:
                    yield code


def _timed() -> Iterator[str]:
    """The code under each `%time` and `%%time`, from the cell that is running to the oldest."""
    shell = sys.modules["IPython"].get_ipython()
    running = [frame.f_code.co_filename for frame, _ in traceback.walk_stack(None)]
    for name in dict.fromkeys([*running, *reversed(linecache.cache)]):
        entry = linecache.cache.get(name, ())
        cell = "".join(entry[2]) if len(entry) == 4 else ""
        if "_magic('time'" in cell:
            yield from map(shell.transform_cell, _timed_in(cell))


def candidates(filename: str) -> Iterator[str]:
    """The texts that code of this file name may have been compiled from, the likeliest first."""
    if filename.startswith("<timed ") and "IPython" in sys.modules:
        yield from _timed()
    elif filename == "<string>" and sys.argv[:1] == ["-c"]:
        yield sys.orig_argv[-len(sys.argv)]
