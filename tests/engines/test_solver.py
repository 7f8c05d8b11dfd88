"""z3's encodings lose no object, its short cuts lose no counterexample, and its budgets repeat."""

from collections import Counter
from itertools import permutations as orders
from itertools import product
from random import Random

import pytest

from harness import ROOT, check_file, paper_verdicts, stated, verdict_of
from lemmacheck import Av, Perm, avoids, inverse, permutations
from lemmacheck.circuits import patterns
from lemmacheck.circuits import permutations as wired
from lemmacheck.circuits.gates import FALSE, TRUE, Circuit
from lemmacheck.engines import ENGINES
from lemmacheck.engines.solving import clauses, formulas, solver
from lemmacheck.engines.solving.clauses import Solver
from lemmacheck.engines.units import Unit
from lemmacheck.kinds.permutations import matrices
from lemmacheck.kinds.variables import restate, unknown
from lemmacheck.running import runner
from lemmacheck.running.containment import Limits
from lemmacheck.running.loading import discovery, selection
from lemmacheck.running.planning.roles import Role, roles_in
from lemmacheck.running.planning.settings import Settings
from lemmacheck.running.recording import entering, record
from lemmacheck.running.recording.outline import Outline
from lemmacheck.tracing.cross_check import Disputed
from lemmacheck_schroeder.circuits import bijection
from tracing.test_cross_check import dividing_towards_zero


def all_solutions(c, given, goal, wires, cut=()):
    asked, found = Solver(100), []
    asked.suppose(c, given, cut)
    while (bits := asked.solve(c, goal, wires)) is not None:
        assert bits not in found
        found.append(bits)
        goal = c.both(goal, c.any(wire ^ bit for wire, bit in bits.items()))
    return found


@pytest.fixture
def splitting_at_once(monkeypatch):
    """Every goal counts as hard, so that its cases are asked first."""
    possible = Solver._possible

    def hard_the_first_time(self, wires):
        if vars(self).pop("fresh", False):
            raise clauses._Hard
        return possible(self, wires)

    def solve(self, *question, whole=Solver.solve):
        self.fresh = True
        return whole(self, *question)

    monkeypatch.setattr(Solver, "_possible", hard_the_first_time)
    monkeypatch.setattr(Solver, "solve", solve)


@pytest.mark.parametrize("n", range(6))
@pytest.mark.parametrize("basis", [(), (132,)])
@pytest.mark.parametrize("order_of_the_inverse", [False, True])
def test_the_matrix_has_one_solution_for_each_member(n, basis, order_of_the_inverse):
    c = Circuit(for_solver=True)
    free = unknown(c, Av(*basis) if basis else permutations, n)
    turned = wired.inverse(free.value)
    cells = {(i, v): free.value.holds(i, v + 1) for i, v in product(range(n), repeat=2)}
    pairs = product(range(n * order_of_the_inverse), repeat=2)
    order = {(i, j): turned.less(i, j) for i, j in pairs if i < j}
    cut, rules = restate(c, [free], [*cells.values(), *order.values()])
    assert n < 3 or set(cut) == {*cells.values(), *order.values()}
    seen = sorted({wire & ~1 for wire in (*free.wires, *cut)} - {FALSE})
    found = all_solutions(c, c.both(free.valid, rules), TRUE, seen, cut)
    members = [Perm(list(w)) for w in orders(range(1, n + 1))]
    assert sorted(map(free.read, found)) == [w for w in members if not basis or avoids(w, *basis)]
    for bits in found:
        w, on = free.read(bits), bits | {TRUE: 1} | {x ^ 1: 1 - bit for x, bit in bits.items()}
        assert all(on[wire] == (w[i] == v + 1) for (i, v), wire in cells.items())
        assert all(on[wire] == (inverse(w)[i] < inverse(w)[j]) for (i, j), wire in order.items())


def test_a_question_on_the_order_alone_gets_no_matrix():
    c = Circuit(for_solver=True)
    free = unknown(c, permutations, 6)
    unasked = wired.inverse(free.value).equals(free.value)
    assert restate(c, [free], [patterns.contains(free.value, Perm(132))]) == ([], TRUE)
    assert len(restate(c, [free], [unasked]).cut) == 36


@pytest.mark.parametrize("n", [7, 9, 11, 16])
def test_the_rules_of_the_matrix_exclude_no_long_permutation(n):
    question = solver._Question(stated(LEMMA_2_1), (n,))
    random = Random(n)
    cases = [[Perm(random.sample(range(1, n + 1), n))] for _ in range(500)] + question.samples()
    assert len(question.cut) == n * n + n * (n - 1) // 2
    assert None not in question.said(cases)


def random_circuit(seed):
    """A circuit on five inputs, with its later wires and the truth table of each."""
    c, random = Circuit(), Random(seed)
    inputs = [c.input() for _ in range(5)]
    wires = list(inputs)
    for _ in range(30):
        gate = random.choice([c.both, c.either, c.either, c.differ])
        made = gate(*(wire ^ random.randint(0, 1) for wire in random.sample(wires[-12:], 2)))
        wires += [made] if made > TRUE else []
    columns = {x: sum((row >> k & 1) << row for row in range(32)) for k, x in enumerate(inputs)}
    return c, inputs, wires[-8:], [mask % 2**32 for mask in c.values(columns)]


def test_the_cases_of_a_goal_make_up_the_goal():
    split = 0
    for seed in range(100):
        c, _, wires, table = random_circuit(seed)
        for goal in (wire ^ sign for wire in wires for sign in (0, 1)):
            union, ways = 0, formulas.cases(c, goal)
            for way in ways:
                union |= sum(all(table[w] >> row & 1 for w in way) << row for row in range(32))
            assert union == table[goal]
            split += len(ways) > 1
    assert split > 1000


@pytest.mark.parametrize("split", [False, True])
def test_queries_in_a_row_are_answered_as_the_truth_table_says(request, split):
    if split:
        request.getfixturevalue("splitting_at_once")
    asked, answers = Solver(100), Counter()
    for seed in range(40):
        c, inputs, (given, *wires), table = random_circuit(seed)
        asked.suppose(c, given)
        for goal in (wire ^ sign for wire in [*wires, given, TRUE] for sign in (0, 1)):
            bits, rows = asked.solve(c, goal, inputs), table[given] & table[goal]
            assert (bits is None) == (rows == 0)
            assert bits is None or rows >> sum(bits[x] << k for k, x in enumerate(inputs)) & 1
            answers[bits is None] += 1
    assert min(answers[True], answers[False]) > 100


LEMMA_2_1 = """
@claim(w=permutations)
def case(w):
    return avoids(w, 1243, 2143) == avoids(inverse(w), 1243, 2143)
"""

# Each is a true statement, spoilt on the one object that is given with it.
NEEDLES = {
    "the cells of a matrix": (
        "x=permutations",
        "is_involution(x) == is_involution(rc(x)) and inverse(x) != Perm(471958263)",
        (9, "3 7 9 1 5 8 2 6 4"),
    ),
    "the order of an inverse": (
        "x=permutations",
        "avoids(x, 132) == avoids(inverse(x), 132) and avoids(inverse(x), 58146273)",
        (8, "3 6 8 4 1 5 7 2"),
    ),
    "a matrix in a class": (
        "x=Av(321)",
        "avoids(inverse(x), 321, 2461357)",
        (7, "4 1 5 2 6 3 7"),
    ),
    "the places of φ": (
        "x=paths",
        "(phi(rev(x)) == inverse(phi(x))) != (x == Path('nndnedenneeednde'))",
        (10, "nndnedenneeednde"),
    ),
}


@pytest.mark.parametrize("split", [False, True])
@pytest.mark.parametrize("route", NEEDLES)
def test_a_claim_that_fails_on_one_large_object_is_refuted(request, route, split):
    if split:
        request.getfixturevalue("splitting_at_once")
    domain, body, (n, needle) = NEEDLES[route]
    verdict = verdict_of(f"@claim({domain})\ndef case(x):\n    return {body}", 11, ["z3"])
    assert (verdict.verdict, verdict.smallest) == ("refuted", True)
    assert (verdict.finding.n, verdict.finding.values) == (n, {"x": needle})


def test_two_matrices_are_kept_apart():
    text = """
    @claim(u=permutations, w=permutations, min_n=9)
    def case(u, w):
        return avoids(inverse(u), 2413) or avoids(inverse(w), 25314)
    """
    finding = verdict_of(text, 9, ["z3"]).finding
    assert (finding.kind, finding.values) == ("counterexample", {"u": "3 1 4 2", "w": "4 1 3 5 2"})


def test_no_answer_rests_on_the_cases_being_complete(monkeypatch, splitting_at_once):
    monkeypatch.setattr(clauses, "cases", lambda *_: [])
    domain, body, (n, needle) = NEEDLES["a matrix in a class"]
    verdict = verdict_of(f"@claim({domain})\ndef case(x):\n    return {body}", n, ["z3"])
    assert (verdict.verdict, verdict.finding.values) == ("refuted", {"x": needle})


@pytest.mark.parametrize("from_size", [4, 7])
def test_a_rule_that_excludes_members_is_a_fault(monkeypatch, from_size):
    ordered = matrices._ordered

    def too_strict(w):
        yield from ordered(w)
        yield w.less(0, 1) if w.size >= from_size else TRUE

    monkeypatch.setattr(matrices, "_ordered", too_strict)
    verdict = verdict_of(LEMMA_2_1, 8, ["z3"])
    assert (verdict.verdict, verdict.finding.kind) == ("error", "fault")
    assert verdict.finding.n == from_size


def test_rules_that_leave_the_matrix_loose_refute_nothing(monkeypatch):
    monkeypatch.setattr(matrices, "_ordered", lambda _: [])
    verdict = verdict_of(LEMMA_2_1, 6, ["z3"])
    assert (verdict.verdict, verdict.finding.kind) == ("error", "fault")


@pytest.mark.parametrize("from_size", [2, 8])
@pytest.mark.parametrize(
    "wrong",
    [lambda b, v: FALSE, lambda b, v: int(v == b + 1)],
    ids=["no value anywhere", "the identity"],
)
def test_wrong_places_that_would_make_theorem_2_8_pass_are_a_fault(monkeypatch, wrong, from_size):
    places = bijection._places
    monkeypatch.setattr(bijection, "_places", lambda p: wrong if p.size >= from_size else places(p))
    verdict = paper_verdicts(9, ["theorem_2_8"], ("z3",))["theorem_2_8"]
    assert (verdict.verdict, verdict.finding.kind) == ("error", "fault")
    assert verdict.finding.n == from_size


def test_a_rare_branch_is_checked_where_the_matrix_would_use_up_the_search_for_it(monkeypatch):
    text = """
    @claim(w=permutations, min_n=13)
    def case(w):
        if w(13) == 1 and w(1) == 13 and w(5) == 9:
            return (w(13) - w(5) - 1) // 2 < 9
        return is_involution(w) == (w == inverse(w)) and avoids(inverse(w), 21) == avoids(w, 21)
    """
    dividing_towards_zero(monkeypatch)
    question = solver._Question(stated(text), (13,))
    assert question.cut
    with pytest.raises(Disputed, match="gives 4, plain Python -5"):
        question.cover(clauses.Solver(0.25, all_in=True))


@pytest.mark.parametrize("all_in", [False, True])
@pytest.mark.parametrize(
    "text",
    [
        LEMMA_2_1,
        """
        @claim(q=paths, r=paths)
        def case(q, r):
            if height(q) == 5:
                return size(q) >= 5
            return phi(rev(q + r)) == inverse(phi(q + r))
        """,
    ],
    ids=["one variable", "two"],
)
def test_a_resumed_climb_equals_an_unbroken_one(text, all_in):
    unit = Unit("case", "z3", 20, budget=0.4 if all_in else 0.1, all_in=all_in)
    whole = list(solver.climb(stated(text), unit))
    assert len(whole) > 5 and not whole[-1].finished and whole[-1].repeatable
    for done in len(whole) - 2, len(whole) - 1:
        costs = tuple(result.cost for result in whole[:done])
        assert list(solver.climb(stated(text), unit._replace(costs=costs))) == whole[done:]


def test_only_an_all_in_budget_pays_for_tracing():
    needs_no_search = stated("@claim(p=paths)\ndef case(p):\n    return size(phi(p)) > size(p)")

    def finishes(**more):
        unit = Unit("case", "z3", 10, budget=0.02, **more)
        return list(solver.climb(needs_no_search, unit))[-1].finished

    assert finishes() and not finishes(all_in=True)


ROLES = """
@claim(p=paths)
def mine(p): return True

@claim(p=paths)
def theorem_1_2(p): return True

@lemma(p=paths)
def lemma_1_3(p): return True

@statement("Theorem A", parts=["second_half"])
@claim(p=paths)
def first_half(p): return True

@claim(p=paths)
def second_half(p): return True

@claim(p=paths, expect="refuted")
def as_printed(p): return False

@repairs(as_printed, kind="slip", where="", says="", repair="", affects="")
@claim(p=paths)
def mended(p): return True
"""


@pytest.mark.parametrize(("heading", "mine"), [("", Role.OWN), ("subject('A paper')", Role.STEP)])
def test_each_claim_has_its_role(heading, mine):
    assert roles_in([check_file(heading + ROLES)]) == {
        "mine": mine,
        **dict.fromkeys(["theorem_1_2", "first_half", "second_half"], Role.STATEMENT),
        **dict.fromkeys(["lemma_1_3", "as_printed", "mended"], Role.STEP),
    }


@pytest.fixture(scope="module")
def paper():
    return selection.select([discovery.paper_folder()])


def test_the_roles_are_those_that_the_reports_give(paper):
    settings = Settings(0)
    unrun = runner.verify(paper, settings, lambda *_: None)
    outline = Outline(entering.of_run(entering.Snapshot(paper, Limits()), unrun, settings))
    stating = {entry.id for result in outline.statements for entry in result.entries}
    assert {"lemma_2_1", "theorem_3_9_image"} < stating and not outline.own
    assert roles_in(paper.files) == {
        name: Role.STATEMENT if name in stating else Role.STEP for name in paper.ids
    }


@pytest.mark.parametrize("role", Role)
def test_the_flag_and_a_run_without_the_exhaustive_engine_treat_all_roles_alike(role):
    claim = stated(LEMMA_2_1)
    assert Settings(11, ENGINES, 0.5).z3_budget(claim, role) == (0.5, False)
    assert Settings(11, ("z3",)).z3_budget(claim, role) == (120, False)


def by_z3_in_the_default_run(names):
    def only_z3(units, run):
        runner.in_this_process([unit for unit in units if unit.engine == "z3"], run)

    chosen = selection.select([discovery.paper_folder()], names)
    settings = Settings(11, ("exhaustive", "z3"), method="enumerate")
    return {verdict.id: verdict for verdict in runner.verify(chosen, settings, only_z3)}


def test_z3_reaches_11_on_every_numbered_statement_and_leaves_the_steps_alone(paper):
    """CI holds the committed record against a fresh run."""
    roles, run = roles_in(paper.files), record.read(ROOT / "reports")
    names = [c.id for c in paper.claims if c.about_objects and roles[c.id] is Role.STATEMENT]
    found = {name: run.entry(name).verdict for name in [*names, "phi_eq_2_1"]}
    assert "z3" not in found.pop("phi_eq_2_1").engines
    reach = {name: verdict.engines["z3"]["bound"] for name, verdict in found.items()}
    assert len(names) >= 12 and reach == dict.fromkeys(names, 11)
    assert not any(verdict.finding for verdict in found.values())


def test_z3_refutes_every_erratum_about_objects_at_its_stated_size(paper):
    at = {c.id: c.at for c in paper.claims if c.about_objects and c.expect == "refuted"}
    found = by_z3_in_the_default_run(list(at))
    assert len(at) >= 15
    assert {name: (v.verdict, v.finding.n) for name, v in found.items()} == {
        name: ("refuted", n) for name, n in at.items()
    }
