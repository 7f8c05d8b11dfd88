"""`lemmacheck new`."""

import os
from argparse import Namespace
from pathlib import Path

from lemmacheck.commands.expressions import require_name
from lemmacheck.errors import UsageError
from lemmacheck.running.loading import discovery
from lemmacheck.system.files import replace_file

FOLDER = Path("checks/conjectures")
_TEMPLATE = '''"""{title}."""

from lemmacheck import assume, avoids, claim, des, inverse, permutations


@claim(w=permutations)
def {name}(w):
    """Replace this example: a permutation that avoids 231 has as many descents as its inverse."""
    assume(avoids(w, 231))
    return des(w) == des(inverse(w))
'''


def require_free(claim_id: str) -> Path:
    """The place for a new claim's file, if neither it nor the id is taken."""
    path = FOLDER / f"{claim_id}.py"
    if path.exists():
        raise UsageError(f"{path} exists already")
    for other in discovery.find([FOLDER.parent]) if FOLDER.parent.is_dir() else []:
        if claim_id in discovery.load(other).ids:
            raise UsageError(f"{discovery.label(other)} has a claim called {claim_id} already")
    return path


def create(path: Path, text: str) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    if os.path.lexists(path):  # It may have appeared while the statement was being checked.
        raise UsageError(f"{path} exists already")
    replace_file(path, text)
    print(f"Wrote {path.as_posix()}. Check it with: lemmacheck verify --only {path.stem}")


def title_for(claim_id: str) -> str:
    return claim_id[0].upper() + claim_id[1:].replace("_", " ")


def run(options: Namespace) -> int:
    name = require_name(options.name)
    create(require_free(name), _TEMPLATE.format(name=name, title=title_for(name)))
    return 0
