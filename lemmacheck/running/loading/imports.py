"""Which of the user's files a check file depends on, however it imports them.

Import statements are followed as Python would follow them, without running anything. Where code
chooses its modules as it runs, every file that it might choose is taken.
"""

import ast
import os
import sys
import sysconfig
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from functools import cache
from importlib.machinery import ModuleSpec, PathFinder
from pathlib import Path

from lemmacheck.errors import UsageError
from lemmacheck.introspection.ownership import PRODUCT, is_users_file
from lemmacheck.running.loading.helper_modules import Helpers
from lemmacheck.system.files import read_text

LOADING_MODULES = frozenset({"importlib", "runpy", "pkgutil", "imp", "zipimport", "pydoc"})
LOADING_NAMES = frozenset({"__import__", "exec", "eval"})

_PACKAGE = PRODUCT["lemmacheck"].resolve()
_SCRIPTS = Path(sysconfig.get_path("scripts")).resolve()


def _under(folder: Path) -> Iterator[Path]:
    """The Python files, less those of hidden folders and of virtual environments."""
    for place, folders, names in os.walk(folder):
        is_wanted = "pyvenv.cfg" not in names and is_users_file(Path(place))
        folders[:] = [name for name in folders if is_wanted and not name.startswith(".")]
        yield from (Path(place, name) for name in names if is_wanted and name.endswith(".py"))


def _spec(name: str) -> ModuleSpec | None:
    """Every finder is asked, since a project that is installed as editable may have its own."""
    for finder in sys.meta_path:
        with suppress(Exception):
            if found := finder.find_spec(name, None):
                return found
    return None


def _along(parts: Sequence[str], folders: Iterable[str | Path]) -> Iterator[Path]:
    """The files that importing a dotted name from these folders runs: its packages, then itself."""
    for part in parts:
        if not (spec := PathFinder.find_spec(part, [str(folder) for folder in folders])):
            return
        yield from [Path(spec.origin)] if spec.origin else []
        folders = [place for folder in folders if (place := Path(folder, part)).is_dir()]


class Imports:
    """For the check files of one folder."""

    def __init__(self, folder: Path, helpers: Helpers) -> None:
        self._folder, self._helpers = folder, helpers
        self._direct = cache(self._read)

    def _absolute(self, name: str, *, is_late: bool) -> list[Path] | None:
        """None if there is no such module. An import in a function does not prefer our folder."""
        top, *rest = parts = name.split(".")
        if top in PRODUCT:
            return []
        loaded = self._helpers.texts.get(str(self._folder), {})
        names = [".".join(parts[: k + 1]) for k in range(len(parts))]
        found = [Path(loaded[each][0]) for each in names if each in loaded]
        if found and not is_late and name in loaded:
            return found
        beside = [] if top in sys.stdlib_module_names else list(_along(parts, [self._folder]))
        if beside and not is_late:
            return found + beside
        if spec := _spec(top):
            found += [Path(spec.origin)] if spec.origin else []
            found += _along(rest, spec.submodule_search_locations or [])
        return found + beside if spec or found or beside else None

    def _read(self, file: Path) -> tuple[list[Path], bool]:
        """The files that one imports, and whether it may choose others as it runs."""
        try:
            tree = ast.parse(read_text(file))
        except (UsageError, SyntaxError, ValueError, RecursionError):
            return [], False
        nodes, found, chooses = list(ast.walk(tree)), list[Path](), False
        functions = (n for n in nodes if isinstance(n, ast.FunctionDef | ast.AsyncFunctionDef))
        late = {inner for function in functions for inner in ast.walk(function)}
        for node in nodes:
            names, level = [], 0
            match node:
                case ast.Import(aliases):
                    names = [alias.name for alias in aliases]
                case ast.ImportFrom(module, aliases, level):
                    inside = [f"{module}.{a.name}" if module else a.name for a in aliases]
                    names = [*filter(None, [module]), *inside]
                case ast.Name(word) | ast.Attribute(ast.Name("builtins"), word):
                    chooses |= word in LOADING_NAMES
                case ast.Attribute(ast.Name("sys"), word):
                    chooses |= word == "modules" or (word == "path" and node in late)
                case ast.Attribute(_, "__path__"):
                    chooses = True
            for name in names:
                chooses |= not level and name.partition(".")[0] in LOADING_MODULES
                files = self._named(name, file, level, is_late=node in late)
                chooses |= files is None and node in late
                found += files or []
        if chooses:
            found += self._spelt_out(file, nodes)
        return [path.resolve() for path in found if path.is_file()], chooses

    def _named(self, name: str, file: Path, level: int, *, is_late: bool) -> list[Path] | None:
        """`from package import *` may import any module of the package."""
        stem = name.removesuffix("*").removesuffix(".")
        files: list[Path] | None
        if level:
            base = file.parents[min(level, len(file.parents)) - 1]
            files = [base / "__init__.py", *_along(stem.split(".") if stem else [], [base])]
        elif (files := self._absolute(stem, is_late=is_late)) is None:
            return None
        if name.endswith("*") and files and files[-1].name == "__init__.py":
            beside = files[-1].parent
            if is_users_file(beside):
                files += [*beside.glob("*.py"), *beside.glob("*/__init__.py")]
        return files

    def _spelt_out(self, file: Path, nodes: list[ast.AST]) -> Iterator[Path]:
        """What the strings of a file may name: a module, a Python file or a folder of them."""
        for node in nodes:
            if isinstance(node, ast.Constant) and isinstance(text := node.value, str):
                if all(map(str.isidentifier, text.split("."))):
                    yield from self._absolute(text, is_late=True) or []
                for place in Path(text), file.parent / text:
                    if text.strip("./\\") and os.path.exists(place):
                        yield from [place] if place.suffix == ".py" else place.glob("*.py")

    def _within_reach(self) -> Iterator[Path]:
        yield from (Path(name).resolve() for name in self._helpers.opened if os.path.isfile(name))
        for folder in dict.fromkeys(
            Path(entry).resolve() for entry in [str(self._folder), "", *sys.path]
        ):
            if folder == Path.cwd() or folder not in (_PACKAGE.parent, _SCRIPTS):
                yield from _under(folder)

    def of(self, start: Path) -> set[Path]:
        """The file itself, and all of the user's that it imports, directly or not."""
        files, seen, chooses = [start], {start}, False
        for file in files:
            direct, is_open = self._direct(file) if file.suffix == ".py" else ([], False)
            chooses |= is_open
            new = {path for path in direct if is_users_file(path) or path.parent == start.parent}
            files += new - seen
            seen |= new
        return seen | set(filter(is_users_file, self._within_reach() if chooses else ()))
