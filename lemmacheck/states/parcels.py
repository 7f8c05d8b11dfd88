"""One part's step as text, for a worker that shares no memory and no disk with the run."""

import json
from base64 import b64decode, b64encode
from functools import lru_cache

import numpy as np

from lemmacheck.states.levels import Level
from lemmacheck.states.moves import Symmetry
from lemmacheck.states.rows import Rows
from lemmacheck.states.steps import Sent, expand
from lemmacheck.states.storage import pack_level, pack_rows, part_name, unpack_level, unpack_rows
from lemmacheck.states.tables import Table, table_of
from lemmacheck.states.tasks import Task


def _pieces_name(n: int, index: int) -> str:
    return f"sent-by-{part_name(n, index)}"


def heading(level: Level) -> str:
    """What the requests for all the parts of a level start with."""
    task = level.task
    return json.dumps([vars(task), b64encode(pack_level(level)).decode()])


def request(heading: str, level: Level, index: int, part: Rows) -> str:
    packed = pack_rows(level.task, part_name(level.n, index), part)
    return f"{heading}\n{b64encode(packed).decode()}"


@lru_cache(maxsize=1)
def _table(heading: str) -> Table:
    given, level = json.loads(heading)
    basis, symmetry = tuple(map(tuple, given["basis"])), Symmetry(*given["symmetry"])
    task = Task(basis, symmetry, given["bound"], given["statistic"])
    return table_of(unpack_level(task, b64decode(level)))


def answer(request: str, index: int) -> str:
    """Make every move from a part."""
    heading, _, packed = request.partition("\n")
    task, n = (table := _table(heading)).level.task, table.level.n
    pieces, total = expand(table, index, unpack_rows(task, part_name(n, index), b64decode(packed)))
    rows = pack_rows(task, _pieces_name(n, index), np.concatenate(pieces))
    return json.dumps([list(map(len, pieces)), hex(total), b64encode(rows).decode()])


def opened(answer: str, level: Level, index: int) -> Sent:
    """Raises Damaged unless it answers the request for this part."""
    sizes, total, packed = json.loads(answer)
    rows = unpack_rows(level.task, _pieces_name(level.n, index), b64decode(packed))
    return Sent(np.split(rows, np.cumsum(sizes)[:-1]), int(total, 16))
