"""The output folder: who holds it, and what in it may be replaced."""

import errno
import os
import sys
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

import filelock

from lemmacheck.errors import UsageError
from lemmacheck.proofs import shipped
from lemmacheck.running.recording import record
from lemmacheck.system.files import replace_files

PRIVATE = ".lemmacheck"


def foreign(folder: Path, kept: record.Record) -> set[str]:
    """What is in the folder that the product did not write, in lower case."""
    names = {entry.name for entry in folder.iterdir()} if folder.is_dir() else set()
    return {name.lower() for name in names - {record.NAME, *kept.written}}


def _has_locks(private: Path) -> bool:
    """Some network file systems have no flock, which filelock may take for a lock that is held."""
    if sys.platform != "win32":
        import fcntl

        with tempfile.TemporaryFile(dir=private) as probe:
            try:
                fcntl.flock(probe, fcntl.LOCK_EX | fcntl.LOCK_NB)
            except OSError:
                return False
    return True


def _acquired(private: Path, say: Callable[[str], None]) -> filelock.BaseFileLock:
    """Without flock a file marks the folder as taken. It outlives a killed run, so none waits on it."""
    has_locks, marker = _has_locks(private), private / "in-use"
    lock = filelock.FileLock(private / "lock") if has_locks else filelock.SoftFileLock(marker)
    try:
        lock.acquire(timeout=0)
    except filelock.Timeout:
        if not has_locks:
            raise UsageError(
                f"another run is using {private.parent}, or was killed; if none is, delete {marker}"
            ) from None
        say(f"Waiting for another run that is using {private.parent}.")
        lock.acquire()
    return lock


@contextmanager
def claimed(folder: Path, say: Callable[[str], None]) -> Iterator[Path]:
    """Hold the folder for one run, once it is known to be usable. Gives the place for the store."""
    private = folder / PRIVATE
    try:
        private.mkdir(parents=True, exist_ok=True)
        if not os.access(folder, os.W_OK):
            raise PermissionError(errno.EACCES, "it is not writable")
        lock = _acquired(private, say)
        replace_files(private, {".gitignore": "*\n"})
    except OSError as error:
        raise UsageError(f"cannot write reports to {folder}: {error.strerror}") from None
    try:
        always = {record.INDEX, record.ALL_CLAIMS, record.RESULTS}
        refuse_foreign(folder, always - set(record.read(folder).written))
        yield private
    finally:
        lock.release()


def saved_proofs(folder: Path) -> dict[str, Path]:
    """The files in which earlier runs saved proofs, by claim."""
    kept = record.read(folder)
    names = {e.id: e.certificates.get(shipped.file_name(e.id)) for e in kept.entries}
    return {claim: folder / name for claim, name in names.items() if name and name in kept.written}


def refuse_foreign(folder: Path, new: set[str]) -> None:
    for name in sorted(new):
        if os.path.lexists(folder / name):
            raise UsageError(
                f"{folder / name} was not written by lemmacheck; move it, or use another --out"
            )


def write(folder: Path, kept: record.Record, files: dict[str, str]) -> None:
    """The record and these files, in place of all that the last run wrote."""
    refuse_foreign(folder, files.keys() - kept.written)
    outdated, kept.written = set(kept.written) - files.keys(), sorted(files)
    try:
        replace_files(folder, {record.NAME: kept.as_json()} | files, outdated)
    except OSError as error:
        raise OSError(
            f"cannot write reports to {folder}: {error.strerror}; the earlier ones are unchanged"
        ) from None
