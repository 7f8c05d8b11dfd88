"""Every law that proofs take on trust, evaluated in the plain model."""

from itertools import combinations, pairwise, product
from math import comb
from random import Random

import pytest
from permuta import Perm as Permuta

from harness import stated
from lemmacheck import Perm
from lemmacheck.engines.proving import _drawing
from lemmacheck.proofs.kernel import kinds, rules, sums
from lemmacheck.proofs.kernel import terms as t
from lemmacheck.proofs.kernel.kinds import numbers, paths, permutations
from lemmacheck.proofs.kernel.kinds.kind import SIZES, size, unknown, word
from lemmacheck.proofs.kernel.theory import Rejected, Statement, Theory
from lemmacheck.proofs.reading import sorts, words
from lemmacheck.proofs.reading.evaluation import Evaluator
from lemmacheck.proofs.reading.reader import Reader
from lemmacheck.proofs.reading.symbols import Symbols
from lemmacheck_model import operations, statistics
from lemmacheck_model import paths as plain_paths
from lemmacheck_model import permutations as plain
from lemmacheck_model.paths import Path, all_paths
from schroeder import bijection, features

PATHS = [p for n in range(5) for p in all_paths(n)]
PERMS = [w for n in range(5) for w in plain.all_permutations(n)]
TUPLES = [plain.from_values(v) for n in range(4) for v in product(range(n + 2), repeat=n)]
"""The sort of permutations holds these too."""

P, Q, W, U = (t.variable(*x) for x in zip("pqwu", [t.PATH] * 2 + [t.PERM] * 2, strict=True))
A, B, H = (t.variable(name, t.INT) for name in "abh")
IMAGES = [word(f, t.PERM, W) for f in (plain.rc, plain.reverse, plain.complement, plain.inverse)]
REV, PSI = (word(f, t.PATH, P) for f in (features.rev, features.psi))
BUILT = [paths.EMPTY, paths.D, paths.arch(P), paths.concat(P, Q), REV, PSI]
BUILT += [t.choice(t.less(A, t.ONE), paths.arch(P), paths.D)]


def assignments(*terms, large=True):
    free = t.variables(*terms)
    several = sum(x.sort != t.INT for x in free) > 1
    pools = {
        t.PATH: PATHS[: 31 if several or len(free) > 2 else None],
        t.PERM: PERMS if several else PERMS + TUPLES,
        t.INT: range(-1, 5) if len(free) > 3 else range(-2, 10),
    }
    for chosen in product(*(pools[x.sort] for x in free)):
        yield {x.name: value for x, value in zip(free, chosen, strict=True)}
    random = Random(0)
    for n in range(6, 14) if large else ():  # Long enough for several blocks, levels and notches.
        for _ in range(5):
            draw = _drawing(n, random)
            yield {x.name: random.randint(-1, 2 * n) if x.sort == t.INT else draw(x) for x in free}


def assert_always(*formulas):
    evaluate = Evaluator()
    for values in assignments(*formulas):
        assert all(evaluate(formula, values) for formula in formulas), values


def test_the_cases_of_an_induction_cover_every_path():
    reached = set()
    for case in paths.KIND.cases("p"):
        for parts in product(PATHS, repeat=len(case.parts)):
            for constant, part in zip(case.parts, parts, strict=True):
                constant.data = lambda part=part: part
            evaluate = Evaluator()
            if evaluate(case.condition, {}):
                whole = evaluate(case.value, {})
                assert all(len(part) < len(whole) for part in parts)
                reached.add(whole)
    assert reached >= set(PATHS)


WITH_LAWS = [
    *IMAGES,
    *map(permutations.inverse, IMAGES),
    *map(permutations.is_permutation, [*IMAGES, permutations.transposed(A, W)]),
    permutations.transposed(A, W),
    permutations.constant(Perm(2413)),
    word(bijection.phi, t.PERM, P),
    *BUILT[:-1],
    sorts.path(Path("ndenneed")),
    *(paths.letter(p, A) for p in (P, PSI)),
    paths.abscissa(P, A),
    paths.block(P, A),
    *(paths.marked(words.applied(f, P), A) for f, (_, s) in words.TOTAL.items() if s == t.MARKS),
    permutations.rising(W, A),
    *(words.applied(f, W) for f in (statistics.lis, statistics.lds)),
    numbers.times(A, B),
    numbers.times(A, A),
    numbers.power(A, B),
]


@pytest.mark.parametrize("term", WITH_LAWS, ids=str)
def test_the_laws_are_true(term):
    laws = [t.given(*law) for law in (*kinds.laws(term), *kinds.neighbours(term))]
    assert laws
    assert_always(*laws)


def test_every_rule_for_a_size_is_among_those_tested():
    assert set(SIZES) <= {term.name.partition(".")[0] for term in WITH_LAWS}


def test_a_section_exists_exactly_where_it_is_taken_to_and_has_the_steps_of_the_path():
    term, evaluate = word(plain_paths.section, t.PATH, P, A, B, H), Evaluator()
    laws, exists = [t.given(*law) for law in kinds.laws(term)], paths.has_section(*term.args)
    for values in assignments(term):
        try:
            evaluate(term, values)
        except ValueError:
            assert not evaluate(exists, values), values
        else:
            assert all(evaluate(law, values) for law in (exists, *laws)), values


@pytest.mark.parametrize("built", BUILT, ids=str)
@pytest.mark.parametrize("part", [paths.letter, paths.abscissa, paths.block, paths.trimmed])
def test_the_slots_of_a_built_path_are_those_of_the_model(part, built):
    rest = [] if part is paths.trimmed else [B]
    bare = part(Q, *rest)
    assert_always(
        t.equal(part(built, *rest), t.apply(bare.name, bare.sort, [built, *rest], bare.data))
    )


def test_the_slots_give_the_steps_and_the_blocks_of_the_model():
    evaluate, codes = Evaluator(), {t.as_number(code): name for name, code in paths.LETTERS.items()}
    for p in PATHS:
        slots = [{"?p": p, "?a": s} for s in range(2 * plain_paths.length(p))]
        walked = [
            (
                x := evaluate(paths.abscissa(P, A), at),
                at["?a"] - x,
                evaluate(paths.letter(P, A), at),
            )
            for at in slots
            if evaluate(paths.starts_step(P, A), at)
        ]
        assert [(x, y, codes[code]) for x, y, code in walked] == plain_paths.steps(p)
        assert not p or codes[evaluate(paths.last_letter(P), {"?p": p})] == p[-1]


@pytest.mark.parametrize("image", [*IMAGES[:3], permutations.transposed(B, W)], ids=str)
def test_entries_are_those_of_the_model_at_every_index(image):
    bare = permutations.entry(U, A)
    assert_always(
        t.equal(permutations.entry(image, A), t.apply("entry", t.INT, [image, A], bare.data))
    )


def test_a_transposition_exists_exactly_where_it_is_taken_to():
    for w, i in product(PERMS, range(-1, 6)):
        if not 1 <= i < len(w):
            with pytest.raises(IndexError):
                operations.transposed(i, w)
        else:
            assert operations.transposed(i, w) == bijection.apply_factor((i,), w)


@pytest.mark.parametrize(
    "atom",
    [
        t.equal(W, U),
        t.equal(P, Q),
        permutations.is_permutation(W),
        *(permutations.avoids(W, Perm(pattern)) for pattern in ("", 1, 21, 231)),
    ],
    ids=str,
)
def test_what_follows_from_an_atom_or_its_negation_is_true(atom):
    witnesses, evaluate = [], Evaluator()

    def witness():
        witnesses.append(t.variable(f"witness{len(witnesses)}", t.INT))
        return witnesses[-1]

    at = [t.number(k) for k in permutations.pattern_of(atom) or ()]
    at.sort(key=t.as_number)
    if_true, if_false = kinds.if_true(atom, at), kinds.if_false(atom, witness)
    places = [
        {x.name: k for x, k in zip(witnesses, chosen, strict=True)}
        for chosen in product(range(5), repeat=len(witnesses))
    ]
    for values in assignments(atom, large=False):
        if evaluate(atom, values):
            assert evaluate(if_true, values), values
        else:
            assert any(evaluate(if_false, values | more) for more in places), values


@pytest.mark.parametrize("pattern", [1243, 2143, 12435, 35142])
def test_containment_of_a_longer_pattern_at_lengths_that_can_hold_it(pattern):
    witnesses, evaluate, pattern = [], Evaluator(), Perm(pattern)

    def witness():
        witnesses.append(t.variable(f"witness{len(witnesses)}", t.INT))
        return witnesses[-1]

    atom = permutations.avoids(W, pattern)
    if_false, seen = kinds.if_false(atom, witness), set()
    for w in Random(0).sample(list(plain.all_permutations(7)), 60):
        places = list(combinations(range(1, 8), len(pattern)))
        found = [
            at
            for at in places
            if Permuta.to_standard([w(i) for i in at]) == Permuta.to_standard(pattern)
        ]
        named = (dict(zip((x.name for x in witnesses), at, strict=True)) for at in places)
        assert [tuple(at.values()) for at in named if evaluate(if_false, {"?w": w} | at)] == found
        assert evaluate(atom, {"?w": w}) == (not found)
        seen.add(not found)
    assert seen == {True, False}


def test_paths_are_equal_exactly_if_their_steps_are():
    assert_always(t.equal(t.equal(P, Q), paths.same_steps(P, Q)))


def test_the_words_taken_as_total_are_total():
    for meaning, (taken, given) in words.TOTAL.items():
        for thing in PATHS if taken == t.PATH else PERMS + TUPLES:
            result = meaning(thing)
            assert sorts.BY_TYPE.get(type(result), t.MARKS) == given
            assert given != t.MARKS or result == sorted(set(result))


@pytest.mark.parametrize("weights", [(1,), (-1,), (1, -1), (2, 1)], ids=str)
@pytest.mark.parametrize("backwards", [False, True])
def test_a_sum_is_bounded_by_its_greatest_term(weights, backwards):
    symbols, evaluate = Symbols(), Evaluator()
    symbols.sum(A, t.minus(permutations.entry(W, A), t.number(2)), t.ZERO, size(W))
    (partial,) = (known for name, known in symbols.definitions.items() if "upto" in name)
    stretches = [
        sums.Stretch(weight, partial, (W,), t.number(1 + k), backwards and k == len(weights) - 1)
        for k, weight in enumerate(weights)
    ]
    law = sums.greatest_term(stretches, B, H)
    for w, length in product(PERMS, range(-1, 5)):
        assert any(evaluate(law, {"?w": w, "?b": length, "?h": k}) for k in range(5)), (w, length)


@pytest.mark.parametrize("weights", [(1,), (1, -1), (-1, 1)], ids=str)
@pytest.mark.parametrize("backwards", [False, True])
def test_a_sum_may_be_read_along_a_permutation_and_along_nothing_else(weights, backwards):
    symbols, evaluate = Symbols(), Evaluator()
    symbols.sum(A, t.minus(permutations.entry(W, A), t.number(2)), t.ZERO, size(W))
    (partial,) = (known for name, known in symbols.definitions.items() if "upto" in name)
    along, *others = (sums.Stretch(weight, partial, (W,), t.ONE) for weight in weights)
    law = sums.greatest_term([along._replace(backwards=backwards, orders=(U,)), *others], B, H)
    for w, u, length in product(map(Perm, (1, 312, 2413)), PERMS + TUPLES, range(5)):
        values = {"?w": w, "?u": u, "?b": length}
        assert any(evaluate(law, values | {"?h": k}) for k in range(5)), values


def test_a_statement_that_fails_in_a_range_fails_somewhere_first():
    i, evaluate = t.variable("i", t.INT), Evaluator()
    atom = t.every(i, t.at_most(i, permutations.entry(W, i)), A, t.plus(size(W), 1))
    law = rules.first_failure(atom, H)
    for values in assignments(atom):
        w, low = values["?w"], values["?a"]
        failures = [k for k in range(low, len(w) + 1) if k > (w(k) if k >= 1 else 0)]
        assert [k for k in range(-3, 15) if evaluate(law, values | {"?h": k})] == failures[:1]


def test_a_witness_may_not_occur_in_what_it_is_chosen_for():
    symbols, k, i = Symbols(), t.apply("witness.1", t.INT), t.variable("i", t.INT)
    w = unknown("w", t.PERM)
    symbols.sum(A, A, t.ZERO, t.ONE)
    (partial,) = (known for name, known in symbols.definitions.items() if "upto" in name)
    stretch = 1, partial.at(partial.head, [t.ZERO]), False, permutations.transposed(k, w)
    theory = Theory(Statement({}, t.TRUE, t.TRUE, t.TRUE), {}, symbols.definitions)
    for step in (
        ("first", t.every(i, t.less(i, k), t.ZERO, size(w)), k),
        ("greatest", k, size(w), stretch),
    ):
        with pytest.raises(Rejected, match="not a new witness"):
            rules.Lines(theory, {}, t.TRUE, t.TRUE).add(step)


def test_a_product_has_the_sign_of_its_factors_however_it_is_multiplied_out():
    factors = A, t.plus(t.minus(A, B), 3), numbers.times(A, B), t.number(-2), t.ZERO
    assert_always(*(numbers.signs(a, b) for a, b in product(factors, repeat=2)))


def test_a_rise_is_as_long_as_the_longest_increasing_subsequence_that_ends_there():
    for w in [*plain.all_permutations(5), *TUPLES]:
        for j, last in enumerate(w, 1):
            earlier = (chosen for k in range(j) for chosen in combinations(w[: j - 1], k))
            rising = [c for c in earlier if all(a < b for a, b in pairwise((*c, last)))]
            assert permutations.longest_rise(w, j) == 1 + max(map(len, rising))


@pytest.mark.parametrize("k", range(5))
def test_a_binomial_coefficient_is_read_as_python_gives_it(k):
    term, evaluate = Reader(Symbols()).call(comb, [A, t.number(k)]), Evaluator()
    assert [evaluate(term, {"?a": n}) for n in range(30)] == [comb(n, k) for n in range(30)]


def test_the_definitions_of_sums_searches_lists_and_loops_are_true():
    claim = stated("""
        from schroeder.operations import transposed
        from schroeder.permutations import from_values
        @claim(w=permutations)
        def case(w):
            x, y, u = 0, 1, w
            for k in range(len(w)):
                x, y = y, x + k
            for k in range(1, len(w)):
                u = transposed(k, u)
            assert avoids(from_values([v + 1 for v in w]), 12) or x == sum(w) or u == w
            assert max(w, default=0) == next((v for v in w if v > 2), 0)
    """)
    symbols, evaluate = Symbols(), Evaluator()
    Reader(symbols).statement(claim)
    assert {d.origin for d in symbols.definitions.values()} == {
        "a sum",
        "a search",
        "a list",
        "a loop",
    }
    for known in symbols.definitions.values():
        pools = [PERMS if x.sort == t.PERM else range(-2, 6) for x in known.head.args]
        for chosen in product(*pools):
            values = {x.name: value for x, value in zip(known.head.args, chosen, strict=True)}
            assert evaluate(known.formula, values), (known.head, chosen)
