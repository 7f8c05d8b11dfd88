"""The files that proofs leave: their obligations, certificates and pictures."""

import hashlib
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from lemmacheck.proofs.attempts import Attempt
from lemmacheck.running.judging.values import Verdict
from lemmacheck.running.recording.record import Entry, Record

_DEVICES = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\.|$)", re.IGNORECASE)
"""Names that Windows does not allow a file."""


class _File(NamedTuple):
    """`key` is the name of a certificate, or the caption of a picture."""

    entry: Entry
    part: str
    key: str
    text: str

    @property
    def plain_name(self) -> str:
        wanted = PurePosixPath(
            {"script": f"{self.entry.id}.smt2", "figures": f"{self.key}.svg".replace("/", " ")}.get(
                self.part, self.key
            )
        )
        stem = (
            re.sub(r"[^\w.]+", "-", wanted.stem).strip("-.").encode()[:120].decode(errors="ignore")
        )
        suffix = re.sub(r"[^\w.]", "", wanted.suffix)[:10]
        return f"proofs/{'_' * bool(_DEVICES.match(stem))}{stem or 'proof'}{suffix}"

    @property
    def tagged_name(self) -> str:
        name = PurePosixPath(self.plain_name)
        tag = hashlib.sha256(repr((self.entry.id, self.part, self.key)).encode()).hexdigest()[:8]
        return str(name.with_stem(f"{name.stem}-{tag}"))


def _of_attempt(entry: Entry, attempt: Attempt) -> Iterator[_File]:
    yield _File(entry, "script", "", attempt.script)
    for part in "certificates", "figures":
        yield from (_File(entry, part, *item) for item in getattr(attempt, part).items())


def _on_disk(entry: Entry, folder: Path, written: Sequence[str]) -> Iterator[_File]:
    for part, names in (
        ("script", {"": entry.script}),
        ("certificates", entry.certificates),
        ("figures", entry.figures),
    ):
        for key, name in names.items():
            if name in written and (folder / name).is_file():
                yield _File(entry, part, key, (folder / name).read_text("utf-8", "replace"))


def gather(folder: Path, record: Record, verdicts: Sequence[Verdict]) -> dict[str, str]:
    """This run's files and those of the claims that it left alone, each entered under its name.

    A name is plain unless two different files would share it, even where case is ignored.
    """
    fresh = {verdict.id: verdict.proof for verdict in verdicts}
    found: list[_File] = []
    for entry in record.entries:
        if entry.id not in fresh:
            found += _on_disk(entry, folder, record.written)
        elif standing := fresh[entry.id]:
            found += _of_attempt(entry, standing.attempt)
        entry.script, entry.certificates, entry.figures = "", {}, {}
    found = [file for file in found if file.text]
    wanted = Counter(
        name.casefold() for name, _ in {(file.plain_name, file.text) for file in found}
    )
    texts = {}
    for file in found:
        name = file.plain_name if wanted[file.plain_name.casefold()] == 1 else file.tagged_name
        texts[name] = file.text
        if file.part == "script":
            file.entry.script = name
        else:
            getattr(file.entry, file.part)[file.key] = name
    return texts
