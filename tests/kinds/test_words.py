"""Families of words as users meet them."""

import warnings
from itertools import combinations, pairwise, product

import pytest

from harness import ROOT, agreed_outcomes, stated, verdict_of
from lemmacheck import (
    Av,
    Perm,
    UsageError,
    ascent_sequences,
    avoids,
    bivincular,
    cayley_permutations,
    contains,
    count,
    des,
    distribution,
    inversion_sequences,
    is_bijection,
    matchings,
    mesh,
    motzkin_paths,
    occurrences,
    parking_functions,
    permutations,
    set_partitions,
    walks,
    words,
)
from lemmacheck.language.plain.evaluation import Outcome
from lemmacheck_model.notation import NotationError


def arcs(w):
    places = combinations(range(len(w)), 2)
    return [(i, j) for i, j in places if w[i] == w[j] and all(x != w[i] for x in w[i + 1 : j])]


def no_3_crossing(w, enhanced=False):
    return not any(
        a < b < c and x < y < z and c < x + enhanced
        for (a, x), (b, y), (c, z) in combinations(arcs(w), 3)
    )


def is_stoimenow(w):
    nested = [(a, x, b, y) for (a, x), (b, y) in combinations(arcs(w), 2) if a < b and y < x]
    return not any(b == a + 1 or x == y + 1 for a, x, b, y in nested)


def cars(w):
    return [car for _, car in sorted((spot, car) for car, spot in enumerate(w))]


doubled = walks(
    start=lambda n: (2,) * n,
    moves=lambda stock, left: [
        (x + 1, (*stock[:x], k - 1, *stock[x + 1 :])) for x, k in enumerate(stock) if k
    ],
    length=lambda n: 2 * n,
)
PUBLISHED = {
    "inversion_sequences": (inversion_sequences, 8),
    "inversion_201": (inversion_sequences.avoiding("201"), 11),
    "set_partitions": (set_partitions, 9),
    "no_3_crossing": (set_partitions.where(no_3_crossing), 7),
    "no_enhanced_3_crossing": (set_partitions.where(lambda w: no_3_crossing(w, True)), 7),
    "words": (words(lambda n: n), 6),
    "words_123": (words(lambda n: n).avoiding(123), 9),
    "doubled_123": (doubled.avoiding(123), 6),
    "ascent_sequences": (ascent_sequences, 12),
    "ascent_120": (ascent_sequences.avoiding("120"), 13),
    "motzkin_paths": (motzkin_paths, 12),
    "motzkin_no_peak": (motzkin_paths.where(lambda w: (1, -1) not in list(pairwise(w))), 13),
    "motzkin_no_peak_or_valley": (
        motzkin_paths.where(lambda w: all(a * b >= 0 for a, b in pairwise(w))),
        13,
    ),
    "parking_functions": (parking_functions, 7),
    "parking_123": (parking_functions.where(lambda w: avoids(cars(w), 123)), 6),
    "parking_213_321": (parking_functions.where(lambda w: avoids(cars(w), 213, 321)), 6),
    "cayley_permutations": (cayley_permutations, 7),
    "cayley_123": (cayley_permutations.avoiding(123), 10),
    "matchings": (matchings, 6),
    "matchings_no_3_crossing": (matchings.where(no_3_crossing), 4),
    "stoimenow": (matchings.where(is_stoimenow), 5),
}


@pytest.mark.filterwarnings("ignore:Not compiled")
@pytest.mark.parametrize(
    "line", (ROOT / "tests/data/oeis-words.txt").read_text().splitlines()[2:], ids=lambda s: s[:30]
)
def test_counts_match_the_oeis(line):
    _, name, terms = line.split(" | ")
    domain, top = PUBLISHED[name]
    assert [count(domain, n) for n in range(top + 1)] == list(map(int, terms.split()[: top + 1]))


@pytest.mark.parametrize("pattern", ["0", "00", "010", "0021", "110", "132", "1212"])
def test_equal_letters_match_equal_letters(pattern):
    def alike(part):
        return all(
            (a < b, a == b) == (x < y, x == y)
            for (a, x), (b, y) in combinations(zip(part, pattern, strict=True), 2)
        )

    for word in product(range(3), repeat=5):
        assert occurrences(word, pattern) == sum(map(alike, combinations(word, len(pattern))))


@pytest.mark.parametrize(
    "test",
    [
        'contains(e, "010")', 'avoids(e, "001", "10-2")', "occurrences(e, 110) < 2", "asc(e) > des(e)",
        "inv(e) == maj(e)", "lis(e) > lds(e)", "peaks(e) == valleys(e)", "ltr_maxima(e) > rtl_minima(e)",
        'contains([x for x in e if x], "0")', 'contains([x for x in e if x != 1], "00-1")',
        "des([x for x in e if x != 1]) == 1", "occurrences(e, mesh(21, [(0, 0), (2, 1)])) == 1",
        "contains(e, bivincular(132, [1], [1]))", r'avoids(e, r"2\bar{1}3")',
    ],
)  # fmt: skip
def test_the_vocabulary_compiles_on_words(test):
    claim = stated(f"@claim(e=inversion_sequences)\ndef c(e):\n    return {test}")
    assert agreed_outcomes(claim, range(6)) == {Outcome.TRUE, Outcome.FALSE}


def test_an_equal_letter_lies_in_no_cell_of_a_mesh():
    assert contains((0, 1, 0), mesh(21, [(0, 0), (0, 1)])) and avoids((0, 2, 1), mesh(21, [(0, 0)]))
    assert avoids((1, 1, 2), bivincular(12, [0, 1])) and contains((1, 2, 2), bivincular(12, [0, 1]))


def test_two_families_of_words_are_intersected_by_a_circuit():
    both = words(3) & set_partitions.avoiding("1212")
    with warnings.catch_warnings(action="error"):
        # Noncrossing partitions into three blocks or fewer: the Narayana numbers 1, 21 and 105.
        assert count(both, 7) == 1 + 21 + 105


def test_a_permutation_with_a_repeat_stays_an_error():
    for attempt in (
        lambda: Perm((1, 2, 2)),
        lambda: des("1223"),
        lambda: Av(1223),
        lambda: avoids(Perm(123), "11"),
    ):
        with pytest.raises(NotationError, match="repeated"):
            attempt()
    assert contains([5, 5, 7], "001")


def test_a_pattern_that_python_would_misread_is_refused():
    with pytest.raises(UsageError, match="in quotes"):
        inversion_sequences.avoiding(000)
    with pytest.raises(UsageError, match="skip no number"):
        inversion_sequences.avoiding("002")


@pytest.mark.parametrize(
    ("rule", "message"),
    [
        (
            {"moves": lambda s, left: [(1 // (left - 2), s)]},
            r"moves\(0, 2\) raised ZeroDivisionError.*line",
        ),
        ({"moves": lambda s, left: [(1, 0), (1, 1)]}, "letter 1 twice"),
        ({"moves": lambda s, left: [("U", 0)]}, "'U', which is not a whole number"),
        ({"moves": lambda s, left: [(0.5, 0)]}, "not a whole number"),
        ({"moves": lambda s, left: [0, 1]}, "not a pair"),
        ({"moves": lambda s, left: None}, "gives None"),
        ({"moves": lambda s, left: [(0, [s])]}, "can change"),
        ({"moves": lambda s, left: ((k, s) for k in range(10**12))}, "limit of 10,000 moves"),
        (
            {"moves": lambda s, left: [(k, 10 * s + k) for k in range(10)]},
            "limit of 200,000 states",
        ),
        ({"moves": lambda s, left: [(0, s)], "accept": lambda s: None}, "gives None"),
        ({"moves": lambda s, left: [(0, s)], "length": lambda n: -n}, "negative"),
        ({"moves": lambda s, left: [(0, s)], "length": lambda n: 10**n}, "the limit is 400"),
    ],
)
def test_a_bad_rule_is_told_what_is_wrong(rule, message):
    with pytest.raises(UsageError, match=message):
        count(walks(start=0, **rule), 8)


def test_a_rule_is_read_afresh_when_what_it_reads_has_changed():
    letters = [0, 1]
    free = walks(start=0, moves=lambda s, left: [(x, s) for x in letters])
    assert count(free, 9) == 2**9
    letters.append(2)
    assert count(free, 9) == 3**9 and repr(free) == "free"


@pytest.mark.parametrize(
    ("domain", "test", "first", "drawing"),
    [
        ("set_partitions", 'avoids(x, "1212")', "(1, 2, 1, 2)", "arcs"),
        ("matchings", 'avoids(x, "1221")', "(1, 2, 2, 1)", "arcs"),
        ("motzkin_paths", "x.count(1) < 2", "(1, -1, 1, -1)", "steps"),
        ("parking_functions", "des(x) < 2", "(3, 2, 1)", "bars"),
    ],
)
def test_a_counterexample_is_the_first_and_is_drawn_as_its_field_draws_it(
    domain, test, first, drawing
):
    verdict = verdict_of(f"@claim(x={domain})\ndef c(x):\n    return {test}", 5)
    assert (verdict.verdict, verdict.finding.values) == ("refuted", {"x": first})
    assert verdict.finding.pictures[0].kind == drawing


@pytest.mark.parametrize(
    "domain",
    ["motzkin_paths", "matchings", "cayley_permutations", 'ascent_sequences.avoiding("021")'],
)
def test_sampling_finds_and_shrinks_a_failure_past_the_bound(domain):
    verdict = verdict_of(f"@claim(x={domain})\ndef c(x):\n    return len(x) < 14", 3)
    assert verdict.verdict == "refuted"
    assert verdict.finding.n == (7 if domain == "matchings" else 14)


def test_a_claim_can_mix_kinds():
    verdict = verdict_of(
        """
        @claim(e=inversion_sequences.avoiding("021"), w=Av(132), p=dyck_paths)
        def c(e, w, p):
            return asc(e) + des(w) + peaks(p) <= len(e) + len(w) + size(p)
        """,
        4,
    )
    assert verdict.verdict == "holds" and verdict.engines["exhaustive"]["compiled"]
    assert verdict.engines["z3"]["bound"] == 4 and verdict.engines["hypothesis"]["largest"] > 20


def test_whole_set_statements_work_on_words():
    def code(w):
        return tuple(sum(other > value for other in w[:k]) for k, value in enumerate(w))

    assert is_bijection(code, permutations, inversion_sequences, 7)
    assert (
        "both go to"
        in is_bijection(lambda w: (0, *code(w)[:-1]), permutations, inversion_sequences, 7).why
    )
    # Stirling numbers of the second kind, OEIS A008277.
    assert list(distribution(max, set_partitions, 7).values()) == [1, 63, 301, 350, 140, 21, 1]


def test_a_generator_of_tuples_runs_compiled_whatever_their_lengths():
    verdict = verdict_of(
        """
        @family
        def partitions(n, most=None):
            if n == 0:
                yield ()
            for first in range(1, min(n, most or n) + 1):
                yield from ((first, *rest) for rest in partitions.generator(n - first, first))

        @claim(x=partitions)
        def c(x):
            return len(x) < 3 or x[2] < 3
        """,
        12,
    )
    assert verdict.finding.brief == {"n": 9, "values": {"x": "(3, 3, 3)"}}
    assert verdict.engines["exhaustive"]["compiled"]
