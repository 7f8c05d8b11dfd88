"""Keeping a user's `schroeder.py` or `random.py` from standing in for the module that is needed.

The package imports this before anything else, for its effect.
"""

import os
import re
import sys
from collections.abc import Iterator
from importlib.machinery import ModuleSpec, PathFinder
from importlib.util import module_from_spec

_MODEL = "schroeder"


def _is_the_model(spec: ModuleSpec | None) -> bool:
    folders = (spec and spec.submodule_search_locations) or []
    return any(os.path.isfile(os.path.join(folder, "bijection.py")) for folder in folders)


def _namesakes() -> Iterator[ModuleSpec]:
    return filter(None, (PathFinder.find_spec(_MODEL, [entry]) for entry in sys.path))


def _clash(file: str | None) -> ImportError:
    return ImportError(
        f"{file} has the name of the package {_MODEL}, which is part of lemmacheck; rename it"
    )


def _missing(name: str) -> object:
    """What the model says when asked for a name that it lacks, and a user's namesake has."""
    if name == "__all__" or not name.startswith("__"):
        wanted = "" if name == "__all__" else rf"\b{re.escape(name)}\b"
        is_module = PathFinder.find_spec(f"{_MODEL}.{name}", sys.modules[_MODEL].__path__)
        for spec in () if is_module else _namesakes():
            if spec.origin and not _is_the_model(spec):
                with open(spec.origin, errors="replace") as file:
                    if re.search(wanted, file.read()):
                        raise _clash(spec.origin)
    raise AttributeError(f"module {_MODEL!r} has no attribute {name!r}")


def _put_the_current_folder_last() -> None:
    """`python -m lemmacheck` starts with it in front of the standard library."""
    is_the_command = sys.argv[:1] == ["-m"] and sys.orig_argv[-len(sys.argv)].endswith("lemmacheck")
    if is_the_command and not sys.flags.safe_path:
        sys.path.append(sys.path.pop(0))


def _load_the_model() -> None:
    if _MODEL not in sys.modules and (spec := next(filter(_is_the_model, _namesakes()), None)):
        sys.modules[_MODEL] = module_from_spec(spec)
        if spec.loader:
            spec.loader.exec_module(sys.modules[_MODEL])
    model = __import__(_MODEL)
    if not _is_the_model(model.__spec__):
        raise _clash(getattr(model, "__file__", None))
    vars(model)["__getattr__"] = _missing


_put_the_current_folder_last()
_load_the_model()
