"""Finished work on disk: JSON by key, in SQLite. Losing it costs time and never changes a result."""

import json
import sqlite3
import zlib
from collections.abc import Callable
from itertools import count
from pathlib import Path
from typing import Any

FORMAT = 1
NAME = "store.sqlite3"
_BUSY_SECONDS = 0.5
"""A run holds the file for as long as it lasts, so another gains nothing by waiting."""
_APPLICATION = int.from_bytes(b"lmck")


class _Unusable(Exception):
    pass


def _checksum(key: str, text: str) -> int:
    """SQLite notices damage to its structure, but not a changed digit in a value."""
    return zlib.crc32((key + text).encode())


class Store:
    """Trouble with the file is told through `say`, and the run goes on. With no path, no file."""

    def __init__(self, path: Path | None = None, say: Callable[[str], None] = print) -> None:
        self._path, self._say = path, say
        self._connection: sqlite3.Connection | None = None
        self._guarded(self._open)

    def _open(self) -> None:
        self._connection = connection = sqlite3.connect(
            self._path or ":memory:", timeout=_BUSY_SECONDS, isolation_level=None
        )
        # With the exclusive lock, the write-ahead log needs no shared memory, and so works on NFS.
        connection.execute("PRAGMA locking_mode = EXCLUSIVE")
        (version,) = connection.execute("PRAGMA user_version").fetchone()
        (application,) = connection.execute("PRAGMA application_id").fetchone()
        if version > FORMAT:
            raise _Unusable("is from a newer version of lemmacheck")
        if connection.execute("SELECT count(*) FROM sqlite_master").fetchone() == (0,):
            connection.executescript(
                f"""PRAGMA journal_mode = WAL; BEGIN;
                CREATE TABLE work (key TEXT PRIMARY KEY, value TEXT, checksum INTEGER);
                PRAGMA application_id = {_APPLICATION}; PRAGMA user_version = {FORMAT}; COMMIT;"""
            )
        elif application != _APPLICATION or connection.execute("PRAGMA quick_check").fetchone() != (
            "ok",
        ):
            raise _Unusable("is damaged")
        connection.execute("PRAGMA synchronous = NORMAL")

    def _guarded(self, action: Callable[[], Any]) -> Any:
        try:
            return action()
        except (_Unusable, sqlite3.Error, UnicodeDecodeError) as error:
            self.close()
            trouble = getattr(error, "sqlite_errorname", "").split("_")[1:2]
            if self._path and trouble not in (
                ["FULL"],
                ["IOERR"],
                ["READONLY"],
                ["CANTOPEN"],
                ["BUSY"],
            ):
                self._set_aside(
                    self._path, str(error) if isinstance(error, _Unusable) else "is damaged"
                )
            else:
                self._say(f"Finished work cannot be stored ({error}); the run goes on without.")
                self._path = None
            self._guarded(self._open)
            return None

    def _set_aside(self, path: Path, why: str) -> None:
        names = (path.with_name(f"store-set-aside-{k}.sqlite3") for k in count(1))
        aside = next(name for name in names if not name.exists())
        for suffix in "-wal", "-journal", "":
            if Path(f"{path}{suffix}").exists():
                Path(f"{path}{suffix}").rename(f"{aside}{suffix}")
        self._say(
            f"The store of finished work {why}. It is set aside as {aside}, and the work is redone."
        )

    def _execute(self, statement: str, *values: object) -> Any:
        return self._connection and self._connection.execute(statement, values).fetchone()

    def get(self, key: str) -> Any:
        def read() -> Any:
            row = self._execute("SELECT value, checksum FROM work WHERE key = ?", key)
            if row and (not isinstance(row[0], str) or _checksum(key, row[0]) != row[1]):
                raise _Unusable("is damaged")
            return row and json.loads(row[0])

        return self._guarded(read)

    def put(self, key: str, value: object) -> None:
        text = json.dumps(value)
        self._guarded(
            lambda: self._execute(
                "REPLACE INTO work VALUES (?, ?, ?)", key, text, _checksum(key, text)
            )
        )

    def close(self) -> None:
        if self._connection:
            self._connection.close()
            self._connection = None
