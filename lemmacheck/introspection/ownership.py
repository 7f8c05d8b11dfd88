"""Whose code something is.

No name is taken on trust: `wraps` copies `__module__`, and a user's file may be called statistics.py.
Whatever cannot be shown to be someone else's is the user's, since that is read and watched the most.
"""

import ast
import sys
from enum import Enum
from pathlib import Path, PurePath
from types import BuiltinFunctionType, CodeType, FrameType, FunctionType, ModuleType
from typing import Any, NamedTuple

import lemmacheck_model
import lemmacheck_schroeder
import schroeder

Owner = Enum("Owner", ["USER", "LIBRARY", "PYTHON", "PRODUCT"])
"""A library is installed with pip. The product is the harness, the model and the paper's plug-in."""

MODEL = {package.__name__: Path(package.__path__[0]) for package in (lemmacheck_model, schroeder)}
PRODUCT = {
    "lemmacheck": Path(__file__).parents[1],
    "lemmacheck_schroeder": Path(lemmacheck_schroeder.__path__[0]),
    **MODEL,
}
LIBRARIES = {"site-packages", "dist-packages"}
RESERVED = {*PRODUCT, *sys.stdlib_module_names}
"""The packages that a user's module of the same name does not replace."""

_AS_RELEASED = {
    "lemmacheck_model.": "schroeder.",
    "lemmacheck_schroeder.facts.": "lemmacheck.proofs.library.",
}
"""How the names of modules that have moved begin, now and when they were released."""

IMMUTABLE_TYPE = 1 << 8
_STANDARD = Path(ast.__file__).parent
_FOLDERS = [folder.resolve() for folder in (*PRODUCT.values(), _STANDARD)]


class Home(NamedTuple):
    """The module that made something. A user's has no name, so that it passes for no other."""

    owner: Owner
    module: str = ""
    file: str = ""

    @property
    def package(self) -> str:
        return self.module.partition(".")[0]


_USERS = Home(Owner.USER)
_imported: dict[int, tuple[Home, dict[str, Any]]] = {}
"""Each namespace is kept, so that its id stays its own."""


def _of_namespace(names: dict[str, Any]) -> Home:
    if id(names) in _imported:
        return _imported[id(names)][0]
    spec = names.get("__spec__")
    name, file = getattr(spec, "name", ""), getattr(spec, "origin", None) or ""
    if getattr(sys.modules.get(name), "__dict__", None) is not names:
        return _USERS
    if type(getattr(spec, "loader", None)).__module__.startswith("lemmacheck."):
        return (
            _USERS  # It stands beside a check file, even if that is installed, as the paper's are.
        )
    package, path = name.partition(".")[0], PurePath(file)
    if package in PRODUCT and path.is_relative_to(PRODUCT[package]):
        found = Home(Owner.PRODUCT, name, file)
    elif LIBRARIES & set(path.parts):
        found = Home(Owner.LIBRARY, name, file)
    elif package in RESERVED and (path.suffix != ".py" or path.is_relative_to(_STANDARD)):
        found = Home(Owner.PYTHON, name, file)
    else:
        found = _USERS
    _imported[id(names)] = found, names
    return found


def is_generated(code: CodeType) -> bool:
    """Whether it is a special method that Python wrote, as for a dataclass."""
    return code.co_filename == "<string>" and code.co_name.startswith("__")


def _of_code(code: CodeType, names: dict[str, Any]) -> Home:
    found = _of_namespace(names)
    if found is _USERS and str(names.get("__name__")).startswith("namedtuple_"):
        return Home(Owner.PYTHON, "collections") if code.co_filename == "<string>" else found
    if found.owner is Owner.PRODUCT and code.co_filename != found.file:
        # Cached bytecode may name a folder that has moved since.
        is_same = PurePath(code.co_filename).parts[-2:] == PurePath(found.file).parts[-2:]
        return found if is_same or is_generated(code) else _USERS
    return found


def home(thing: Any) -> Home:
    """Of a function, a running frame, a module or a class. Any other value goes by its class."""
    if isinstance(thing, FunctionType):
        return _of_code(thing.__code__, thing.__globals__)
    if isinstance(thing, FrameType):
        return _of_code(thing.f_code, thing.f_globals)
    if isinstance(thing, ModuleType):
        return _of_namespace(vars(thing))
    if isinstance(thing, BuiltinFunctionType):
        return home(thing.__self__)
    if not isinstance(thing, type):
        return home(type(thing))
    held = module = sys.modules.get(str(getattr(thing, "__module__", "")))
    for name in thing.__qualname__.split("."):
        held = getattr(held, "__dict__", {}).get(name)
    is_genuine = held is thing or thing.__flags__ & IMMUTABLE_TYPE
    return home(module) if module and is_genuine else _USERS


def is_product(thing: Any) -> bool:
    return home(thing).owner is Owner.PRODUCT


def is_model(thing: Any) -> bool:
    return home(thing).package in MODEL


def model_modules() -> list[ModuleType]:
    """Those that have been imported, each once."""
    found = (m for name, m in sorted(sys.modules.items()) if name.rpartition(".")[0] in MODEL)
    return list(dict.fromkeys(found))


def as_released(text: str) -> str:
    """With the names that modules had at first, which saved proofs and digests of claims hash."""
    for now, before in _AS_RELEASED.items():
        text = text.replace(now, before)
    return text


def is_users(thing: Any) -> bool:
    """A library's top module counts too: it may well be the user's own helpers, installed."""
    owner, module, _ = home(thing)
    return owner is Owner.USER or (owner is Owner.LIBRARY and "." not in module)


def is_users_file(path: Path) -> bool:
    """The same question for a resolved path, which need not have been imported."""
    return not (LIBRARIES & set(path.parts) or any(map(path.is_relative_to, _FOLDERS)))


def workbench_name(thing: Any) -> str:
    """`count` and its like run engines. They stand above the readers, which know them by name."""
    is_one = type(thing) is FunctionType and home(thing).module.startswith("lemmacheck.workbench.")
    return thing.__code__.co_qualname if is_one else ""
