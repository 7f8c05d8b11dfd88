"""Finding check files and loading their claims."""

import hashlib
import inspect
import os
import re
import sys
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from types import ModuleType

from lemmacheck.errors import UsageError
from lemmacheck.introspection.callees import is_cache, note_answers, under_cache
from lemmacheck.introspection.ownership import is_product
from lemmacheck.introspection.reach import reached
from lemmacheck.language.claims import Claim, Proof, collecting
from lemmacheck.language.notation.misreading import compile_checked
from lemmacheck.language.plain.evaluation import Failure, describe
from lemmacheck.running.containment import Limits, contained
from lemmacheck.running.loading.helper_modules import Helpers, importing_beside
from lemmacheck.running.loading.recognition import apparent_ids
from lemmacheck.system.files import read_text


@dataclass
class CheckFile:
    """A file of claims. One that could not be run has a `failure` and no claims."""

    path: Path
    text: str
    claims: list[Claim] = field(default_factory=list)
    about: str = ""
    failure: Failure | None = None
    module: str = ""
    proofs: list[Proof] = field(default_factory=list)
    helpers: Helpers = field(default_factory=Helpers)

    @property
    def ids(self) -> list[str]:
        """The ids of its claims; for a broken file, as far as its text tells."""
        if self.failure is None:
            return [claim.id for claim in self.claims]
        return apparent_ids(self.text) or [self.path.name]


def paper_folder() -> Path:
    """The paper's checks: inside the package when installed, beside it in a clone."""
    package = Path(__file__).resolve().parents[2]
    return (
        package / "paper" if (package / "paper").is_dir() else package.parent / "checks" / "paper"
    )


def default_folder() -> Path:
    return Path("checks") if Path("checks").is_dir() else paper_folder()


def label(path: Path) -> str:
    """How reports name a file: never by an absolute path, so that they read the same anywhere."""
    if path.is_relative_to(paper_folder()):
        return f"checks/paper/{path.relative_to(paper_folder()).as_posix()}"
    try:
        return Path(os.path.relpath(path, Path.cwd().resolve())).as_posix()
    except ValueError:  # It is on another drive.
        return path.as_posix()


def locate(labelled: str) -> Path:
    """The file that `label` named."""
    if labelled.startswith("checks/paper/") and not Path(labelled).exists():
        return paper_folder() / labelled.removeprefix("checks/paper/")
    return Path(labelled).resolve()


def natural(text: str) -> list[tuple[str, int]]:
    """A sort key under which 3.2 comes before 3.11."""
    return [(word, int(number or -1)) for word, number in re.findall(r"(\D*)(\d{0,18})", text)]


def _python_files(folder: Path) -> Iterator[Path]:
    for entry in sorted(folder.iterdir(), key=lambda entry: natural(entry.name)):
        if entry.name.startswith((".", "_")):
            continue
        if entry.is_dir() and not (entry / "pyvenv.cfg").exists():
            yield from _python_files(entry)
        elif entry.suffix == ".py":
            yield entry.resolve()


def find(places: Iterable[Path]) -> list[Path]:
    """The Python files at or under each place. Names that start with _ or . are passed over."""
    found: list[Path] = []
    for place in places:
        if not place.exists():
            raise UsageError(f"there is no file or folder {place}")
        found += _python_files(place) if place.is_dir() else [place.resolve()]
    return list(dict.fromkeys(found))


def _note_caches(stated: list[Claim | Proof]) -> None:
    for cache in filter(is_cache, reached(*stated)):
        if not is_product(under_cache(cache)):
            note_answers(cache)


def load(
    path: Path,
    text: str | None = None,
    helpers: Helpers | None = None,
    limits: Limits | None = None,
) -> CheckFile:
    """Run a check file. Whatever goes wrong in it is recorded, not raised."""
    try:
        file = CheckFile(path, read_text(path) if text is None else text)
    except UsageError as error:
        return CheckFile(path, "", failure=Failure(str(error), None))
    module = ModuleType(f"check_file_{hashlib.sha256(os.fsencode(path)).hexdigest()[:12]}")
    module.__file__, file.module = str(path), module.__name__
    sys.modules[module.__name__] = module
    file.helpers = helpers or file.helpers
    try:
        with (
            collecting() as stated,
            contained(limits or Limits()),
            importing_beside(path, file.helpers),
        ):
            exec(compile_checked(file.text, str(path)), vars(module))
            _note_caches(stated)
    except BaseException as error:
        if type(error) is KeyboardInterrupt:
            raise
        file.failure = describe(error, str(path))
        return file
    own = [item for item in stated if item.stated_in == str(path)]
    file.claims = [item for item in own if isinstance(item, Claim)]
    file.proofs = [item for item in own if isinstance(item, Proof)]
    file.about = inspect.cleandoc(str(module.__doc__ or ""))
    return file


def load_all(
    paths: Iterable[Path], helpers: Helpers | None = None, limits: Limits | None = None
) -> list[CheckFile]:
    """Files that share their helper modules."""
    shared = helpers or Helpers()
    return [load(path, None, shared, limits) for path in paths]
