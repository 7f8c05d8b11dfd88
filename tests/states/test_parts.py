"""Parts give the same terms wherever they were kept, and damaged ones give none."""

from itertools import islice

import numpy as np
import pytest

from lemmacheck.errors import LimitError
from lemmacheck.states import Damaged, Task, local, steps, storage, tables, terms
from lemmacheck.states.levels import first_level
from lemmacheck.states.rows import merged
from lemmacheck.states.steps import expand, merge, next_level, summarise
from lemmacheck.states.tables import table_of

TASK = Task.of([(1, 3, 2, 4)], 12)
A061552 = [1, 1, 2, 6, 23, 103, 513, 2762, 15793, 94776, 591950, 3824112, 25431452]


@pytest.fixture(autouse=True)
def small_parts(monkeypatch):
    monkeypatch.setattr(tables, "PART_WORDS", 2000)
    monkeypatch.setattr(steps, "_CALL_WORDS", 100)


def counts(task=TASK, **options):
    return [term.total for term in terms(task, **options)]


def stopped_at(n, folder, task=TASK):
    run = terms(task, folder=folder)
    list(islice(run, n + 1))
    run.close()
    return folder / storage.digest(task)


@pytest.fixture
def levels_made(monkeypatch):
    made = []
    monkeypatch.setattr(
        local, "table_of", lambda level: made.append(level.n + 1) or table_of(level)
    )
    return made


def level_6():
    level, parts = first_level(TASK)
    while level.n < 6:
        table = table_of(level)
        sent = [expand(table, k, part) for k, part in enumerate(parts)]
        parts = [merge(table, [each.pieces[k] for each in sent]) for k in range(table.parts)]
        level = next_level(table, [s.total for s in sent], [summarise(table, p) for p in parts])
    return level, parts


def test_threads_and_spilling_change_no_term_and_no_size(tmp_path, monkeypatch):
    written, write = [], storage.Folder.write
    monkeypatch.setattr(storage.Folder, "write", lambda *a: written.append(a[1]) or write(*a))
    alone = list(terms(TASK, threads=1))
    assert [term.total for term in alone] == A061552
    assert list(terms(TASK, threads=3)) == alone
    assert list(terms(TASK, threads=2, memory=1000, folder=tmp_path)) == alone
    assert any(name.startswith("piece") and name.endswith("-1") for name in written)


def test_too_little_memory_and_no_folder_is_an_error_after_the_terms_that_fit():
    found = []
    with pytest.raises(LimitError, match="MB of memory"):
        found.extend(term.total for term in terms(TASK, memory=4000))
    assert found == A061552[: len(found)] and len(found) > 3


def test_a_run_resumes_at_its_last_level(tmp_path, levels_made):
    task = Task.of([(1, 3, 4, 2)], 12, involutions=True, statistic="peaks")
    stopped_at(7, tmp_path, task)
    resumed = list(terms(task, folder=tmp_path))
    assert levels_made == list(range(1, 13))
    assert resumed == list(terms(task))


def test_another_bound_does_not_take_up_the_states(tmp_path):
    kept = stopped_at(7, tmp_path, TASK.to(9))
    kept.rename(tmp_path / storage.digest(TASK))
    assert counts(folder=tmp_path) == A061552


def flip(file):
    data = bytearray(file.read_bytes())
    data[len(data) // 2] ^= 1
    file.write_bytes(data)


DAMAGE = [
    flip,
    lambda file: file.unlink(),
    lambda file: file.write_bytes(file.read_bytes()[:-24]),
    lambda file: file.write_bytes(b""),
    lambda file: file.write_bytes(file.with_name("part-7-0").read_bytes()),
]


@pytest.mark.parametrize("name", ["level", "part-7-1"])
@pytest.mark.parametrize("damage", DAMAGE)
def test_a_damaged_level_is_counted_again(tmp_path, levels_made, damage, name):
    damage(stopped_at(7, tmp_path) / name)
    assert counts(folder=tmp_path) == A061552
    assert levels_made.count(1) == 2


@pytest.mark.parametrize("damage", DAMAGE)
def test_damage_during_a_run_stops_it(tmp_path, damage):
    run = terms(TASK, memory=1000, folder=tmp_path)
    list(islice(run, 8))
    damage(tmp_path / storage.digest(TASK) / "part-7-1")
    with pytest.raises(Damaged):
        next(run)


def test_two_runs_do_not_share_a_folder(tmp_path):
    run = terms(TASK, folder=tmp_path)
    next(run)
    assert counts(folder=tmp_path) == A061552
    assert not any((tmp_path / storage.digest(TASK)).iterdir())
    run.close()
    assert counts(folder=tmp_path) == A061552


def test_steps_work_from_bytes_alone_and_in_any_order():
    task = Task.of([(1, 3, 2, 4)], 12, involutions=True)
    level, parts = first_level(task)
    while level.n < task.bound:
        data = storage.pack_level(level)

        def table(data=data):
            return table_of(storage.unpack_level(task, data))

        def carried(rows):
            return storage.unpack_rows(task, "rows", storage.pack_rows(task, "rows", rows))

        sent = [expand(table(), k, carried(part)) for k, part in enumerate(parts)]
        pieces = zip(*(map(carried, each.pieces) for each in sent[::-1]), strict=True)
        parts = [merge(table(), each) for each in pieces]
        level = next_level(table(), [s.total for s in sent], [summarise(table(), p) for p in parts])
    assert level.terms[-1].total == 15272  # OEIS A230554


@pytest.mark.parametrize("mishandled", [lambda sent: sent[1:], lambda sent: [*sent, sent[0]]])
def test_a_lost_or_repeated_piece_is_noticed(mishandled):
    level, parts = level_6()
    table = table_of(level)
    sent = [expand(table, k, part) for k, part in enumerate(parts)]
    parts = [
        merge(table, [each.pieces[k] for each in mishandled(sent)]) for k in range(table.parts)
    ]
    for totals in [each.total for each in sent], [each.total for each in mishandled(sent)]:
        with pytest.raises(Damaged):
            next_level(table, totals, [summarise(table, part) for part in parts])


def test_a_part_in_place_of_another_is_noticed():
    level, parts = level_6()
    with pytest.raises(Damaged):
        expand(table_of(level), 0, parts[1])


def test_states_with_equal_hashes_stay_apart_and_carries_run_through(monkeypatch):
    monkeypatch.setattr(
        "lemmacheck.states.rows._hashes", lambda rows, _: np.zeros(len(rows), np.uint64)
    )
    top = 2**64 - 1
    rows = np.array([[0, 1, top, 0, 0], [0, 2, 5, 0, 0], [0, 1, 1, top, 0]], np.uint64)
    assert merged(rows, 2)[0].tolist() == [[0, 1, 0, 0, 1], [0, 2, 5, 0, 0]]
