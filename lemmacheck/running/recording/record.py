"""record.json: everything that the reports say, with no times, kept beside them.

The reports are drawn from the record alone. That is how a run of one claim leaves the others in
place, even in a fresh clone. A field that is added takes a default, so that older records load.
"""

import json
import re
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path
from typing import Any

from lemmacheck.errors import UsageError
from lemmacheck.language.exhibits import Erratum, Picture, Statement, Subject
from lemmacheck.running.judging.values import Verdict

FORMAT = 1
NAME, RESULTS = "record.json", "results.json"
INDEX, ERRATA, ALL_CLAIMS = "README.md", "errata.md", "all-claims.md"


@dataclass
class Instance:
    """A claim on one input: told in sentences, or as rows of expression, value and remark."""

    sentences: list[str] = field(default_factory=list)
    steps: list[list[str]] = field(default_factory=list)
    pictures: list[Picture] = field(default_factory=list)


@dataclass
class Entry:
    """One claim, as it was when it was last run."""

    verdict: Verdict
    command: str
    statement: str = ""
    code: str = ""
    domains: dict[str, str] = field(default_factory=dict)
    uses: list[str] = field(default_factory=list)
    limits: dict[str, int] = field(default_factory=dict)
    pictures: list[Picture] = field(default_factory=list)
    errata: list[Erratum] = field(default_factory=list)
    script: str = ""
    """The file that holds its proof's obligations."""
    certificates: dict[str, str] = field(default_factory=dict)
    """The files that hold its proof's certificates, by the names that the proof gave them."""
    figures: dict[str, str] = field(default_factory=dict)
    """The files that hold its proof's pictures, by caption."""
    numbered: Statement | None = None
    is_lemma: bool = False
    instance: Instance | None = None
    digest: str = ""
    """Of its code, and of all that the code reaches."""
    grounds: str = ""
    """The same for the facts under its proof."""
    links: dict[str, list[str]] = field(default_factory=dict)
    """For a function that its proof rests on, the unproved claims that say what that function is."""
    outdated: str = ""
    """What has been edited since it was run: "claim", "proof" or nothing."""

    @property
    def id(self) -> str:
        return self.verdict.id


@dataclass
class Page:
    """One check file."""

    file: str
    name: str
    title: str
    about: str
    entries: list[Entry]
    subject: Subject | None = None
    sources: dict[str, str] = field(default_factory=dict)
    """A digest of the file, and of each of the user's that it imports, when it was last read."""
    proof_sources: dict[str, str] = field(default_factory=dict)
    """The same for the files of the facts under its proofs."""


@dataclass
class Record:
    """`written` lists the files in the folder that are the product's to replace or remove."""

    pages: list[Page] = field(default_factory=list)
    written: list[str] = field(default_factory=list)

    @property
    def entries(self) -> list[Entry]:
        return [entry for page in self.pages for entry in page.entries]

    @property
    def subjects(self) -> list[Subject]:
        return list({p.subject.title: p.subject for p in self.pages if p.subject}.values())

    @property
    def title(self) -> str:
        return self.subjects[0].title if len(self.subjects) == 1 else "Reports"

    def entry(self, claim_id: str) -> Entry | None:
        return next((entry for entry in self.entries if entry.id == claim_id), None)

    def page_of(self, claim_id: str) -> Page | None:
        return next((p for p in self.pages if any(e.id == claim_id for e in p.entries)), None)

    def as_json(self) -> str:
        """One claim to a line, which keeps the file short and its diffs readable."""
        text = json.dumps({"format": FORMAT, **asdict(self)}, ensure_ascii=False)
        return (
            re.sub(r'(\{"verdict": \{|\{"file": |"written": \[)', r"\n\1", text).replace(
                " \n", "\n"
            )
            + "\n"
        )


def _pictures_from(data: dict[str, Any]) -> list[Picture]:
    return [Picture(**picture) for picture in data["pictures"]]


def _entry_from(data: dict[str, Any]) -> Entry:
    numbered, instance = data.get("numbered"), data.get("instance")
    return replace(
        Entry(**data),
        verdict=Verdict.from_data(data["verdict"]),
        pictures=_pictures_from(data),
        errata=[Erratum(**erratum) for erratum in data["errata"]],
        numbered=numbered and Statement(**numbered),
        instance=instance and Instance(**instance | {"pictures": _pictures_from(instance)}),
    )


def _page_from(data: dict[str, Any]) -> Page:
    subject = data.get("subject")
    return replace(
        Page(**data),
        entries=list(map(_entry_from, data["entries"])),
        subject=subject and Subject(**subject),
    )


def read(folder: Path) -> Record:
    path = folder / NAME
    if not path.exists():
        return Record()
    try:
        data = json.loads(path.read_bytes())
        if data["format"] > FORMAT:
            raise UsageError(f"{path} is from a newer lemmacheck; upgrade, or use another --out")
        record = Record(list(map(_page_from, data["pages"])), data["written"])
        names = [*record.written, *(page.name for page in record.pages)]
        if not all(re.fullmatch(r"(figures/|proofs/)?\w[\w.-]*", name) for name in names):
            raise ValueError("it names a file outside its folder")
    except UsageError:
        raise
    except (ValueError, KeyError, TypeError, AttributeError) as error:
        raise UsageError(f"{path} is damaged ({error}); restore it, or use another --out") from None
    return record
