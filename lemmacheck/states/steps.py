"""From a level to the next, in pure steps on plain data. They may run anywhere, in any order.

    table = table_of(level)
    sent = [expand(table, k, part) for k, part in enumerate(parts)]
    parts = [merge(table, [each.pieces[k] for each in sent]) for k in range(table.parts)]
    level = next_level(table, [each.total for each in sent], [summarise(table, p) for p in parts])

A merged piece is again a piece, so pieces may be merged as they come.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from lemmacheck.states import kernels
from lemmacheck.states.levels import Level, Term
from lemmacheck.states.rows import Rows, merged, split, total
from lemmacheck.states.tables import Table

_CALL_WORDS = 1 << 19
"""What one call of the kernel, which does not see Ctrl-C, may write."""


class Damaged(Exception):
    """Some states were lost, repeated or changed on their way. Nothing has been counted from them."""


class Sent(NamedTuple):
    pieces: list[Rows]
    """One for each part of the next level."""
    total: int


class Summary(NamedTuple):
    states: int
    total: int
    used: Rows
    finished: dict[int, int]


def batches(table: Table, index: int, part: Rows) -> Iterator[Sent]:
    """Make every move from the states of one part, a few megabytes at a time."""
    level, width = table.level, table.key + table.limbs
    part = np.require(part, np.uint64, ["C", "W", "A"])
    if (
        part.shape[1] <= 1 + level.words
        or total(part, 1 + level.words) != level.totals[index]
        or int(part[:, 0].max(initial=0)) >> 32 > max(level.groups, default=0)
    ):
        raise Damaged(f"these are not the states of part {index} of level {level.n}")
    most = int(np.diff(table.first_choice).max())
    held, drop = np.empty(64 * level.words, np.int64), np.empty(table.key, np.uint64)
    at = 0
    while at < len(part):
        out = np.empty((min(len(part) * most, _CALL_WORDS // width + most), width), np.uint64)
        at, count = kernels.successors(
            *(part, at, table.first_choice, table.choices, table.fatal),
            *(table.starts, table.bits, table.redundant, held, drop, out),
        )
        sent = total(
            out[:count], table.key
        )  # Before any two counts are added, so a lost carry shows.
        yield Sent(split(merged(out[:count], table.key)[0], table.key, table.parts), sent)


def expand(table: Table, index: int, part: Rows) -> Sent:
    """All the batches of a part as one."""
    sent = list(batches(table, index, part))
    pieces = [merge(table, [each.pieces[k] for each in sent]) for k in range(table.parts)]
    return Sent(pieces, sum(each.total for each in sent))


def merge(table: Table, pieces: Sequence[Rows]) -> Rows:
    """The pieces of one part, with equal states added up."""
    none = np.zeros((0, table.key + table.limbs), np.uint64)
    return merged(np.concatenate([none, *pieces]), table.key)[0]


def summarise(table: Table, part: Rows) -> Summary:
    """What `next_level` must know of a whole part."""
    part = np.require(part, np.uint64, ["C", "W", "A"])
    groups = part[:, 0] >> np.uint64(32)
    if part.shape[1] != table.key + table.limbs or (groups >= len(table.groups)).any():
        raise Damaged(f"these are not states of level {table.level.n + 1}")
    used = np.zeros((len(table.groups), table.key), np.uint64)
    kernels.survey(part, used)
    is_finished = np.array([group[:2] == (table.level.n + 1, 0) for group in table.groups], bool)
    finished: Counter[int] = Counter()
    for row in part[is_finished[groups]]:
        finished[int(row[0]) % 2**32] += int.from_bytes(row[table.key :].tobytes(), "little")
    return Summary(len(part), total(part, table.key), used, dict(finished))


def next_level(table: Table, sent: Sequence[int], summaries: Sequence[Summary]) -> Level:
    """From the total that each old part sent, and the summary of each new part, in their order."""
    level, totals = table.level, tuple(summary.total for summary in summaries)
    if (len(sent), len(totals), sum(sent)) != (len(level.totals), table.parts, sum(totals)):
        raise Damaged(f"level {level.n + 1} did not receive just what level {level.n} sent")
    used = np.bitwise_or.reduce([summary.used for summary in summaries])
    groups = {k: table.groups[k] for k in np.flatnonzero(used[:, 0]).tolist()}
    of_grids: dict[tuple[int, int], Rows] = {}
    for k, group in groups.items():
        of_grids[group[:2]] = of_grids.get(group[:2], 0) | used[k, 1:]
    new = table.obstructions
    is_used = np.zeros(len(new.bits), bool)
    for (placed, slots), words in of_grids.items():
        here = (new.placed == placed) & (new.slots == slots)
        is_used[here] = np.unpackbits(words.view(np.uint8), bitorder="little")[new.bits[here]]
    finished = sum((Counter(summary.finished) for summary in summaries), Counter[int]())
    states = sum(summary.states for summary in summaries)
    term = Term(level.n + 1, dict(sorted(finished.items())), states)
    return Level(level.task, (*level.terms, term), groups, new.only(is_used), table.key - 1, totals)
