"""The part that each claim plays, as far as it can be told before a run. The reports agree."""

import re
import sys
from collections.abc import Sequence
from enum import Enum, auto
from pathlib import Path

from lemmacheck.errors import UsageError
from lemmacheck.language.exhibits import SUBJECT, Subject, exhibits_of
from lemmacheck.running.containment import Limits
from lemmacheck.running.loading import discovery
from lemmacheck.running.loading.discovery import CheckFile

NUMBERED_ID = re.compile(r"(lemma|theorem|corollary|proposition)_(\d+)_(\d+)")


class Role(Enum):
    STATEMENT = auto()
    """A numbered statement, or one of its parts."""
    OWN = auto()
    STEP = auto()
    """A step of a proof, an erratum, or anything else that is said about a paper."""


def _subject_in(file: CheckFile) -> Subject | None:
    found = getattr(sys.modules.get(file.module), SUBJECT, None)
    return found if isinstance(found, Subject) else None


def subjects_of(files: Sequence[CheckFile], limits: Limits) -> dict[Path, Subject | None]:
    """Each file's own subject, or else its folder's."""
    shared = {
        folder: _shared(folder, limits) for folder in dict.fromkeys(f.path.parent for f in files)
    }
    return {file.path: _subject_in(file) or shared[file.path.parent] for file in files}


def _shared(folder: Path, limits: Limits) -> Subject | None:
    path = folder / f"{SUBJECT}.py"
    if not path.is_file():
        return None
    file = discovery.load(path, limits=limits)
    if file.failure:
        line = f", line {file.failure.line}" if file.failure.line else ""
        raise UsageError(f"{discovery.label(path)}{line}: {file.failure.message}")
    return _subject_in(file)


def floors_in(files: Sequence[CheckFile], limits: Limits) -> dict[str, int]:
    """The size to which its subject has lowered the floor of a claim, by id."""
    subjects = subjects_of(files, limits)
    return {
        claim.id: subject.plain_to
        for file in files
        if (subject := subjects[file.path]) and subject.plain_to is not None
        for claim in file.claims
    }


def _has_subject(file: CheckFile) -> bool:
    return _subject_in(file) is not None or file.path.with_name(f"{SUBJECT}.py").is_file()


def roles_in(files: Sequence[CheckFile]) -> dict[str, Role]:
    """The role of each claim, by id. It does not depend on which claims are chosen to run."""
    stating, steps = set[str](), set[str]()
    for file in files:
        referees = _has_subject(file)
        for claim in file.claims:
            exhibits = exhibits_of(claim.function)
            if exhibits.statements or (NUMBERED_ID.fullmatch(claim.id) and not claim.is_lemma):
                stating.update([claim.id], *(stated.parts for stated in exhibits.statements))
            if referees or claim.is_lemma or exhibits.errata:
                steps.update([claim.id], (erratum.printed for erratum in exhibits.errata))
    return {
        name: Role.STATEMENT if name in stating else Role.STEP if name in steps else Role.OWN
        for name in (claim.id for file in files for claim in file.claims)
    }
