"""The plan of a count by merged states: one level after another, here or in parts on workers."""

import math
import shutil
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from pathlib import Path
from typing import Any, NamedTuple

from lemmacheck import states
from lemmacheck.engines.counts import merged, tallies
from lemmacheck.engines.counts.questions import Question
from lemmacheck.engines.methods import BY_STATES, OUT_OF_REACH_SECONDS
from lemmacheck.engines.units import LEVEL, Finding, Result, Unit
from lemmacheck.errors import Disagreement
from lemmacheck.running.planning.agenda import Entry, Wait
from lemmacheck.states import parcels
from lemmacheck.system.cores import spare_memory

_WORTH_A_FILE_SECONDS = 2
_STAGED_SECONDS, _FIRST_STAGE_SECONDS, _STAGE_RATIO = 60, 10, 10
_STATES_WORTH_SENDING, _PARTS_UNDER_WAY = 1000, 32


class Means(NamedTuple):
    """What a count may use. `folder` is called only if the count is long."""

    threads: int
    has_cluster: bool
    folder: Callable[[], Path]
    fresh: bool


class LevelsPlan:
    """A term is `found` once it has passed its checks, and the plan ends at the first `failure`.

    A run to N spends most of its time before it has the last few terms, and cannot serve a larger N.
    So a long count goes in stages, each about ten times the last, and every stage checks the one before.
    """

    def __init__(
        self, question: Question, bound: int, found: Callable[[Result], None], means: Means
    ) -> None:
        self._question, self._found, self._means = question, found, means
        domain, statistic = question.domain, question.statistic
        self.outlook = merged.outlook(domain, statistic, bound)
        self.last = max(min(bound, self.reach(OUT_OF_REACH_SECONDS)), min(bound, 1))
        """The length at which it will stop."""
        self.visited_to = min(bound, merged.visited_to(domain, statistic))
        self.repeated_to = -1
        """The length up to which a second run has agreed."""
        self._terms: list[states.Term] = []
        self._answers: dict[int, str] = {}
        self.failure: Finding | None = None

    def seconds(self, n: int) -> float:
        """On this machine."""
        return self.outlook.cost(n).seconds / self._means.threads

    def reach(self, seconds: float) -> int:
        """The largest length that takes no longer, and whose states fit in memory and on the disk."""
        room = spare_memory() + shutil.disk_usage(Path.cwd()).free
        is_unknown = self._means.has_cluster and seconds == OUT_OF_REACH_SECONDS
        return self.outlook.reach(math.inf if is_unknown else seconds * self._means.threads, room)

    def _stages(self) -> list[int]:
        bounds, most = [self.last], _STAGED_SECONDS
        while (seconds := self.outlook.cost(bounds[0]).seconds) > most:
            if not 0 < (lower := self.outlook.reach(seconds / _STAGE_RATIO)) < bounds[0]:
                break
            bounds, most = [lower, *bounds], _FIRST_STAGE_SECONDS
        return bounds

    def __iter__(self) -> Iterator[Entry]:
        try:
            for bound in self._stages():
                if not self.failure:
                    yield from self._stage(bound)
        except (Disagreement, states.Damaged) as error:
            self._fail(str(error))
        except MemoryError:
            self._fail("it ran out of memory (--max-memory)")
        except BrokenPipeError:  # The reader of the terms has gone.
            raise
        except OSError as error:
            self._fail(f"its states cannot be kept on disk: {error.strerror}")

    def _fail(self, message: str) -> None:
        self.failure = self.failure or Finding("fault", len(self._terms), message)

    def _stage(self, bound: int) -> Iterator[Entry]:
        domain, statistic, means = self._question.domain, self._question.statistic, self._means
        cost, memory = self.outlook.cost(bound), spare_memory()
        is_long = cost.seconds > _WORTH_A_FILE_SECONDS or 4 * cost.memory > memory
        options: dict[str, Any] = {"threads": means.threads, "fresh": means.fresh}
        options |= {"folder": means.folder()} if is_long else {}
        tasks = self.outlook.task.to(bound), states.second_task(self.outlook, bound)
        visit = tallies.by_enumeration(statistic, domain) if statistic else merged.sizes_of(domain)
        with ExitStack() as stack:
            first, second = (
                stack.enter_context(states.running(task, memory=memory * share // 5, **options))
                for task, share in zip(tasks, (3, 1), strict=True)
            )
            for step in merged.checked(first, second, visit, self.visited_to):
                if isinstance(step, states.Term):
                    self._accept(step, is_repeated=step.n <= tasks[1].bound)
                elif means.has_cluster and step.level.terms[-1].states >= _STATES_WORTH_SENDING:
                    yield from self._on_workers(step)
                else:
                    step.advance()
                if self.failure:
                    return

    def _accept(self, term: states.Term, *, is_repeated: bool) -> None:
        if term.n < len(self._terms):
            if term.distribution != self._terms[term.n].distribution:
                raise Disagreement(f"two runs by merged states differ at length {term.n}")
        else:
            self._terms.append(term)
            unit = Unit(self._question.id, LEVEL, term.n)
            cells = Counter(term.distribution)
            self._found(Result(unit, cases=term.total, cells=cells, method=BY_STATES))
        self.repeated_to = max(self.repeated_to, term.n if is_repeated else -1)

    def _on_workers(self, run: states.Run) -> Iterator[Entry]:
        """A few parts at a time, so that the rest may stay on disk."""
        run.begin()
        level, heading, parts = run.level, parcels.heading(run.level), len(run.level.totals)
        for start in range(0, parts, _PARTS_UNDER_WAY):
            some, self._answers = range(start, min(start + _PARTS_UNDER_WAY, parts)), {}
            for k in some:
                given = parcels.request(heading, level, k, run.take(k))
                yield Unit(self._question.id, LEVEL, level.n + 1, k, parts, given=given), 1
            yield Wait.TURN
            if self.failure or self._answers.keys() != set(some):
                self._fail("a unit of work gave no result")
                return
            for k in some:
                run.receive((k, parcels.opened(self._answers.pop(k), level, k)))
        run.finish()

    def wants(self, unit: Unit) -> bool:
        return not self.failure

    def stays(self, unit: Unit) -> bool:
        return False

    def enter(self, result: Result) -> None:
        if result.finding:
            self._fail(result.finding.message)
        elif result.finished:
            self._answers[result.unit.part] = result.parcel
