"""The steps, run on this machine's cores, within its memory."""

from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from itertools import islice
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, TypeVar

from filelock import FileLock

from lemmacheck.errors import LimitError
from lemmacheck.states.levels import Term, first_level
from lemmacheck.states.rows import Rows
from lemmacheck.states.steps import Sent, Summary, batches, merge, next_level, summarise
from lemmacheck.states.storage import Folder, part_name
from lemmacheck.states.tables import table_of
from lemmacheck.states.tasks import Task
from lemmacheck.system.cores import cores, spare_memory
from lemmacheck.system.heartbeat import heartbeat

T = TypeVar("T")

_BATCHES = 4
"""What a thread makes before the memory is looked at again."""
_UNMERGED_BYTES = 16 << 20
"""Pieces are merged when they exceed both this and what is merged already."""


class Run:
    """A task on its way, from the last whole level in the folder if there is one.

    `advance` makes the next level. To have the moves made elsewhere, `begin`, then `take` each part
    and `receive` what it sends, and `finish`.
    """

    def __init__(self, task: Task, threads: int, memory: int, folder: Folder | None) -> None:
        self._threads, self._folder, self.pool = threads, folder, ThreadPoolExecutor(threads)
        self._room = memory // 2
        """For the rows that are held. The rest is for tables, and for the copies that steps make."""
        self.level, parts = first_level(task)
        self._parts = dict(enumerate(parts))
        """Those in memory. The others are in the folder."""
        if folder and (level := folder.load()):
            self.level, self._parts = level, {}

    def _each(self, step: Callable[[int], T], indices: Sequence[int]) -> Iterator[T]:
        results: Iterable[T] = (self.pool.map if len(indices) > 1 < self._threads else map)(
            step, indices
        )
        for result in results:
            heartbeat.beat()
            yield result

    def begin(self) -> None:
        self._table = table_of(self.level)
        self._pieces: list[list[Rows]] = [[] for _ in range(self._table.parts)]
        self._sent = [0] * len(self.level.totals)
        self._merged_bytes = self._unmerged_bytes = self._spills = 0

    def take(self, index: int) -> Rows:
        if self._folder and index not in self._parts:
            return self._folder.read(part_name(self.level.n, index))
        return self._parts.pop(index)

    def receive(self, *arrivals: tuple[int, Sent]) -> None:
        """What some parts have sent, or a share of that."""
        for index, sent in arrivals:
            self._sent[index] += sent.total
            for held, piece in zip(self._pieces, sent.pieces, strict=True):
                held.append(piece)
                self._unmerged_bytes += piece.nbytes
        room = self._room - sum(part.nbytes for part in self._parts.values())
        merged, unmerged, every = self._merged_bytes, self._unmerged_bytes, range(self._table.parts)
        # A piece keeps its whole array alive, so for a moment merging needs room for both.
        if unmerged > max(merged, _UNMERGED_BYTES) or merged + unmerged > room:
            self._merged_bytes, self._unmerged_bytes = sum(self._each(self._merge, every)), 0
            if self._merged_bytes > 0.75 * room:
                list(self._each(self._spill, every))
                self._merged_bytes, self._spills = 0, self._spills + 1

    def _merge(self, k: int) -> int:
        self._pieces[k] = [merge(self._table, self._pieces[k])]
        return self._pieces[k][0].nbytes

    def _spill_name(self, k: int, spill: int) -> str:
        return f"piece-{self.level.n + 1}-{k}-{spill}"

    def _spill(self, k: int) -> None:
        if not self._folder:
            raise LimitError(
                f"the states of length {self.level.n + 1} need more than {self._room >> 19:,} MB of "
                "memory, which the forecast did not foresee"
            )
        self._folder.write(self._spill_name(k, self._spills), self._pieces[k].pop())

    def _gather(self, k: int) -> Summary:
        table, folder = self._table, self._folder
        part, self._pieces[k] = merge(table, self._pieces[k]), []
        if folder:
            for spill in range(self._spills):
                part = merge(table, [part, folder.read(name := self._spill_name(k, spill))])
                (folder.path / name).unlink()
            folder.write(part_name(self.level.n + 1, k), part)
        if not folder or part.nbytes * table.parts < self._room / 4:
            self._parts[k] = part
        return summarise(table, part)

    def finish(self) -> None:
        summaries = list(self._each(self._gather, range(self._table.parts)))
        self.level = next_level(self._table, self._sent, summaries)
        if self._folder:
            self._folder.keep(self.level)

    def advance(self) -> None:
        self.begin()
        left, begun = list(range(len(self._sent))), dict[int, Iterator[Sent]]()

        def next_batches(k: int) -> list[Sent]:
            if k not in begun:
                begun[k] = batches(self._table, k, self.take(k))
            return list(islice(begun[k], _BATCHES))

        while some := left[: self._threads]:
            made = dict(zip(some, self._each(next_batches, some), strict=True))
            left = [k for k in left if k not in made or len(made[k]) == _BATCHES]
            self.receive(*[(k, sent) for k in some for sent in made.pop(k)])
        self.finish()


def _claimed(stack: ExitStack, root: Path, task: Task) -> Folder:
    """The task's folder; or a temporary one, if that is in use or cannot be written."""
    try:
        folder = Folder(root, task)
        stack.enter_context(FileLock(folder.path.with_suffix(".lock"), 0, thread_local=False))
    except OSError:
        return Folder(Path(stack.enter_context(TemporaryDirectory())), task)
    return folder


@contextmanager
def running(
    task: Task,
    *,
    threads: int | None = None,
    memory: int | None = None,
    folder: Path | None = None,
    fresh: bool = False,
) -> Iterator[Run]:
    """`memory` is in bytes. States that outgrow it go to the folder, or else raise LimitError.

    The folder also keeps the last whole level, from which the very same task resumes unless `fresh`.
    A level that is found damaged at the start is counted again from nothing, and later damage raises
    `Damaged`.
    """
    with ExitStack() as stack:
        kept = _claimed(stack, folder, task) if folder else None
        if kept and fresh:
            kept.forget()
        run = Run(task, threads or cores(), spare_memory() if memory is None else memory, kept)
        stack.callback(run.pool.shutdown, cancel_futures=True)
        yield run


def terms(task: Task, **options: Any) -> Generator[Term, None, None]:
    """The terms from length 0 to the bound, each as soon as it is final. See `running`."""
    with running(task, **options) as run:
        yield from run.level.terms
        while run.level.n < task.bound:
            run.advance()
            yield run.level.terms[-1]
