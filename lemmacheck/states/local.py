"""The steps, run on this machine's cores, within its memory."""

from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from itertools import islice
from pathlib import Path
from typing import TypeVar

from filelock import FileLock, Timeout

from lemmacheck.errors import LimitError, UsageError
from lemmacheck.states.levels import Level, Term, first_level
from lemmacheck.states.rows import Rows
from lemmacheck.states.steps import Sent, Summary, batches, merge, next_level, summarise
from lemmacheck.states.storage import Folder, part_name
from lemmacheck.states.tables import Table, table_of
from lemmacheck.states.tasks import Task
from lemmacheck.system.cores import cores, spare_memory
from lemmacheck.system.heartbeat import heartbeat

T = TypeVar("T")

_BATCHES = 4
"""What a thread makes before the memory is looked at again."""
_UNMERGED_BYTES = 16 << 20
"""Pieces are merged when they exceed both this and what is merged already."""


class _Run:
    def __init__(self, task: Task, threads: int, memory: int, folder: Folder | None) -> None:
        self.threads, self.folder, self.pool = threads, folder, ThreadPoolExecutor(threads)
        self.room = memory // 2
        """For the rows that are held. The rest is for tables, and for the copies that steps make."""
        self.level, parts = first_level(task)
        self.parts = dict(enumerate(parts))
        """Those in memory. The others are in the folder."""
        if folder and (level := folder.load()):
            self.level, self.parts = level, {}

    def _each(self, step: Callable[[int], T], indices: Sequence[int]) -> Iterator[T]:
        results: Iterable[T] = (self.pool.map if len(indices) > 1 < self.threads else map)(
            step, indices
        )
        for result in results:
            heartbeat.beat()
            yield result

    def _send(self, table: Table, pieces: list[list[Rows]]) -> tuple[list[int], int]:
        """Expand all parts into `pieces`. What each sent, and how often the pieces were spilled."""
        n, left = self.level.n, list(range(len(self.level.totals)))
        begun: dict[int, Iterator[Sent]] = {}

        def next_batches(k: int) -> list[Sent]:
            if k not in begun:
                part = (
                    self.folder.read(part_name(n, k))
                    if self.folder and k not in self.parts
                    else self.parts.pop(k)
                )
                begun[k] = batches(table, k, part)
            return list(islice(begun[k], _BATCHES))

        def merge_pieces(k: int) -> int:
            pieces[k] = [merge(table, pieces[k])]
            return pieces[k][0].nbytes

        def spill(k: int) -> None:
            assert self.folder
            self.folder.write(f"piece-{n + 1}-{k}-{spills}", pieces[k].pop())

        totals, merged, unmerged, spills = [0] * len(left), 0, 0, 0
        while some := left[: self.threads]:
            for k, batch in zip(some, self._each(next_batches, some), strict=True):
                for sent in batch:
                    totals[k] += sent.total
                    for held, piece in zip(pieces, sent.pieces, strict=True):
                        held.append(piece)
                        unmerged += piece.nbytes
                if len(batch) < _BATCHES:
                    left.remove(k)
            room = self.room - sum(part.nbytes for part in self.parts.values())
            # A piece keeps its whole array alive, so for a moment merging needs room for both.
            if unmerged > max(merged, _UNMERGED_BYTES) or merged + unmerged > room:
                merged, unmerged = sum(self._each(merge_pieces, range(table.parts))), 0
            if merged > 0.75 * room:
                if not self.folder:
                    raise LimitError(
                        f"the states of length {n + 1} need more than {self.room >> 19:,} MB; "
                        "allow more memory, or give a folder for them"
                    )
                list(self._each(spill, range(table.parts)))
                merged, spills = 0, spills + 1
        return totals, spills

    def advance(self) -> Level:
        table, n, folder = table_of(self.level), self.level.n + 1, self.folder
        pieces: list[list[Rows]] = [[] for _ in range(table.parts)]
        totals, spills = self._send(table, pieces)

        def gather(k: int) -> Summary:
            part, pieces[k] = merge(table, pieces[k]), []
            if folder:
                for spill in range(spills):
                    part = merge(table, [part, folder.read(name := f"piece-{n}-{k}-{spill}")])
                    (folder.path / name).unlink()
                folder.write(part_name(n, k), part)
            if not folder or part.nbytes * table.parts < self.room / 4:
                self.parts[k] = part
            return summarise(table, part)

        self.level = next_level(table, totals, list(self._each(gather, range(table.parts))))
        if folder:
            folder.keep(self.level)
        return self.level


def terms(
    task: Task, *, threads: int | None = None, memory: int | None = None, folder: Path | None = None
) -> Generator[Term, None, None]:
    """The terms from length 0 to the bound, each as soon as it is final.

    `memory` is in bytes. States that outgrow it go to the folder; without one, `LimitError` is raised.
    The folder also keeps the last whole level, from which the very same task resumes. A level that is
    found damaged at the start is counted again from nothing, and later damage raises `Damaged`.
    """
    with ExitStack() as stack:
        kept = Folder(folder, task) if folder else None
        if kept:
            try:
                stack.enter_context(FileLock(kept.path.with_suffix(".lock"), 0, thread_local=False))
            except Timeout:
                raise UsageError(f"another run is making the same count in {folder}") from None
        run = _Run(task, threads or cores(), spare_memory() if memory is None else memory, kept)
        stack.callback(run.pool.shutdown, cancel_futures=True)
        yield from run.level.terms
        while run.level.n < task.bound:
            yield run.advance().terms[-1]
