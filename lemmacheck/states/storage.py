"""Levels and rows as bytes that cannot be mistaken for others, and a folder that keeps them."""

import hashlib
import json
from functools import cache
from pathlib import Path

import numpy as np

from lemmacheck.states.levels import Group, Level, Obstructions, Term
from lemmacheck.states.rows import Rows
from lemmacheck.states.steps import Damaged
from lemmacheck.states.tasks import Task
from lemmacheck.system.files import replace_files


@cache
def _code() -> bytes:
    return b"".join(file.read_bytes() for file in sorted(Path(__file__).parent.glob("*.py")))


@cache
def digest(task: Task) -> str:
    """Names a task's levels. Another bound, form or version of this package has other states."""
    return hashlib.sha256(_code() + repr(task).encode()).hexdigest()[:32]


def _checksum(task: Task, name: str, data: bytes | memoryview) -> bytes:
    checksum = hashlib.sha256(f"{digest(task)} {name}\n".encode())
    checksum.update(data)
    return checksum.digest()


def _checked(task: Task, name: str, data: bytes) -> memoryview:
    if data[:32] != _checksum(task, name, content := memoryview(data)[32:]):
        raise Damaged(f"the stored {name} is damaged, or belongs to another count")
    return content


def pack_rows(task: Task, name: str, rows: Rows) -> bytes:
    """A part or a piece. It unpacks only under the same name, which should give its level and number."""
    content = int(rows.shape[1]).to_bytes(8, "little") + rows.tobytes()
    return _checksum(task, name, content) + content


def unpack_rows(task: Task, name: str, data: bytes) -> Rows:
    words = np.frombuffer(_checked(task, name, data), np.uint64)
    return words[1:].reshape(-1, int(words[0]))


def pack_level(level: Level) -> bytes:
    # Counts are in hexadecimal, as Python limits the digits of a decimal.
    terms = [
        (term.states, {k: hex(v) for k, v in term.distribution.items()}) for term in level.terms
    ]
    arrays = [(field.shape, field.ravel().tolist()) for field in level.obstructions]
    fields = terms, level.groups, arrays, level.words, list(map(hex, level.totals))
    content = json.dumps(fields).encode()
    return _checksum(level.task, "level", content) + content


def unpack_level(task: Task, data: bytes) -> Level:
    listed, groups, arrays, words, totals = json.loads(bytes(_checked(task, "level", data)))
    terms = [
        Term(n, {int(value): int(count, 16) for value, count in counts.items()}, states)
        for n, (states, counts) in enumerate(listed)
    ]
    return Level(
        task,
        tuple(terms),
        {int(k): Group(a, b, tuple(map(tuple, note))) for k, (a, b, note) in groups.items()},
        Obstructions(*(np.array(values, np.int32).reshape(shape) for shape, values in arrays)),
        words,
        tuple(int(total, 16) for total in totals),
    )


def part_name(n: int, index: int) -> str:
    return f"part-{n}-{index}"


class Folder:
    """One task's last whole level, and pieces of the next. The level's own file is written last."""

    def __init__(self, root: Path, task: Task) -> None:
        self.path, self.task = root / digest(task), task
        self.path.mkdir(parents=True, exist_ok=True)

    def _bytes(self, name: str) -> bytes:
        try:
            return (self.path / name).read_bytes()
        except FileNotFoundError:
            raise Damaged(f"{self.path / name} is missing") from None

    def read(self, name: str) -> Rows:
        return unpack_rows(self.task, name, self._bytes(name))

    def write(self, name: str, rows: Rows) -> None:
        replace_files(self.path, {name: pack_rows(self.task, name, rows)})

    def load(self) -> Level | None:
        """The level that was kept, if it and all its parts are sound."""
        try:
            level = unpack_level(self.task, self._bytes("level"))
            for index in range(len(level.totals)):
                self.read(part_name(level.n, index))
        except Damaged:
            return None
        return level

    def forget(self) -> None:
        (self.path / "level").unlink(missing_ok=True)

    def keep(self, level: Level) -> None:
        """Go on to a level whose parts have been written, and drop all that came before."""
        replace_files(self.path, {"level": pack_level(level)})
        kept = {"level", *(part_name(level.n, index) for index in range(len(level.totals)))}
        for file in self.path.iterdir():
            if file.name not in kept:
                file.unlink()
