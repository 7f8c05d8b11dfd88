"""Telling a check file from any other script, without running it."""

import ast
import re
from pathlib import Path

from lemmacheck.errors import UsageError
from lemmacheck.system.files import read_text

_STATING = ("claim", "lemma", "worked_example")
_OFFERING = ("fact", "law")
"""These count only as decorators, since a script may well call its own fact(n)."""
_DECORATED = re.compile(
    rf"^[ \t]*@(?:\w+\.)?(?:{'|'.join(_STATING + _OFFERING)})\b.*?^[ \t]*def\s+(\w+)",
    re.MULTILINE | re.DOTALL,
)


def apparent_ids(text: str) -> list[str]:
    """The ids of the claims in a text that need not be valid Python."""
    return list(dict.fromkeys(_DECORATED.findall(text)))


def _last_name(node: ast.expr) -> str:
    node = node.func if isinstance(node, ast.Call) else node
    return getattr(node, "id", None) or getattr(node, "attr", "")


def _states_claims(tree: ast.Module, folder: Path) -> bool:
    """A decorator from a module beside the file may be `claim` with its arguments filled in."""
    modules, beside, calls, decorators = (set[str]() for _ in range(4))
    stating = set(_STATING)
    for node in ast.walk(tree):
        match node:
            case ast.Import(names):
                modules |= {alias.name for alias in names}
            case ast.ImportFrom(str(module), names):
                modules.add(module)
                stating |= {a.asname for a in names if a.asname and a.name in _STATING}
                if (folder / f"{module}.py").is_file():
                    beside |= {alias.asname or alias.name for alias in names}
            case ast.Call():
                calls.add(_last_name(node))
            case ast.FunctionDef():
                decorators.update(map(_last_name, node.decorator_list))
    imported = any(module.partition(".")[0] == "lemmacheck" for module in modules)
    return imported and bool(stating & (calls | decorators) or {*beside, *_OFFERING} & decorators)


def states_claims(path: Path) -> bool:
    """Whether a file imports lemmacheck and states a claim. A broken one counts if it seems to."""
    try:
        text = read_text(path)
    except UsageError:
        text = path.read_bytes().replace(b"\0", b"").decode("latin-1")
    if "lemmacheck" not in text:
        return False
    try:
        return _states_claims(ast.parse(text), path.parent)
    except (SyntaxError, ValueError):
        return bool(apparent_ids(text))
