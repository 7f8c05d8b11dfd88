"""Whatever a proof says, the kernel makes only true lines, and accepts no false claim."""

import json
from dataclasses import replace
from random import Random

import pytest

from harness import check_file
from lemmacheck import Path, Perm
from lemmacheck.proofs import saved
from lemmacheck.proofs.kernel import kinds
from lemmacheck.proofs.kernel import terms as t
from lemmacheck.proofs.kernel.kinds import paths, permutations
from lemmacheck.proofs.kernel.rules import Lines
from lemmacheck.proofs.kernel.signature import Terms
from lemmacheck.proofs.kernel.theory import Rejected, Statement, Theory
from lemmacheck.proofs.library import OFFERED
from lemmacheck.proofs.reading import sorts, words
from lemmacheck.proofs.reading.evaluation import Evaluator
from lemmacheck.proofs.search import strategy
from lemmacheck.running.loading import selection
from lemmacheck_model.permutations import from_values

HELPERS = """
def forever(n): return 0 if n < 50 else forever(n) + 1
def triangle(n): return 0 if n <= 0 else n + triangle(n - 1)
"""


def linked(domain, expression, how="", before=""):
    text = f"{HELPERS}{before}\n@claim({domain})\ndef goal({domain[0]}):\n    return {expression}\n"
    return selection.choose([check_file(f"{text}proof(goal, {how})")]).linked["goal"]


def found(claim):
    return json.loads(strategy.of_claim(claim, is_doubted=False))


def accepted(claim, proof):
    return saved.accepted(claim, claim.proof, OFFERED, json.dumps(proof))


def forged(terms, *obligations, **fields):
    empty = {"induction": None, "by_parts": False, "facts": [], "words": [], "endings": []}
    return {"format": 1, "terms": terms, "obligations": obligations} | empty | fields


SMALL = "n=sizes", "n < 50"
N, LESS = ["$n"], [["$n"], [[50]], ["<", 0, 1]]
ALL_BELOW = [*LESS, [[0]], ["?1"], ["<", 4, 1], ["forall", 4, 5, 3, 0], ["witness.1"]]


def test_a_proof_written_out_by_rule_is_accepted():
    claim = linked("n=sizes", "n > 50 or all(k < 50 for k in range(n))")
    assert accepted(claim, forged(ALL_BELOW, [["false", "#6", "#7"]])).scripts
    with pytest.raises(Rejected, match="z3 answers sat and sat"):
        accepted(claim, forged(ALL_BELOW, []))


@pytest.mark.parametrize(
    ("claim", "proof", "reason"),
    [
        (SMALL, forged([]), "more or fewer obligations"),
        (SMALL, forged(LESS, [["assert", "#2"]]), "there is no step"),
        (SMALL, forged(LESS, [["true", "#2"]]), "sat and sat"),
        (SMALL, forged([N], [["at", ["fact", "goal"], "?v.n", "#0"]]), "there is no step"),
        (SMALL, forged([N], [["at", ["induction"], "?v.n", "#0"]]), "sat and sat"),
        (SMALL, forged([N], [["at", ["induction"], "?v.n", "#0"]], induction="n"), "sat and sat"),
        (
            SMALL,
            forged([N, [[1, 1], 0]], [["at", ["induction"], "?v.n", "#1"]], induction="n"),
            "sat and sat",
        ),
        (SMALL, forged([N], [["induction"]], induction="n"), "without a value"),
        (SMALL, forged([["d"]], [["at", ["induction"], "?v.n", "#0"]], induction="n"), "of sort"),
        (SMALL, forged([["?1"]], [["laws", "#0"]]), "free variable"),
        (SMALL, forged([N, ["arch", 0]], [["laws", "#1"]]), "'arch', which is unknown or has"),
        (SMALL, forged([["d"], ["phi.1", 0]], [["laws", "#1"]]), "'phi.1', which is unknown"),
        (SMALL, forged([["x) (assert false"]], [["laws", "#0"]]), "which is unknown"),
        (SMALL, forged([N, [["1) (assert false", 0], 0]], []), "which is unknown"),
        (SMALL, forged([N, ["?1"], ["<", 1, 0], ["forall", 1, 2, 1, 0]], []), "'forall'"),
        (SMALL, forged([N, *(["times", k, k] for k in range(60))], []), "too long"),
        (SMALL, forged([N], [["definition", "#0"]]), "nothing is known"),
        (SMALL, forged([N], [["greatest", "#0", "#0"]]), "not a new witness"),
        (SMALL, forged([], [], facts=["_stages_exist"]), "damaged"),
        (SMALL, forged([], [], format=2), "format"),
        # A witness that is the claim's own number, or that an earlier line has spoken of.
        (SMALL, forged(ALL_BELOW, [["false", "#6", "#0"]]), "not a new witness"),
        (
            SMALL,
            forged(ALL_BELOW, [["true", "#6", "#7"], ["false", "#6", "#7"]]),
            "not a new witness",
        ),
        (
            SMALL,
            forged([*ALL_BELOW, ["forall", 4, 5, 3, 7]], [["false", "#8", "#7"]]),
            "not a new witness",
        ),
        (
            SMALL,
            forged([*ALL_BELOW, [[1, 0], 7]], [["true", "#6", "#7"], ["false", "#6", "#8"]]),
            "not a new witness",
        ),
        (
            ("w=permutations", "avoids(w, 12)"),
            forged([["$w"], ["avoids.1.2", 0], ["witness.1"]], [["false", "#1", "#2", "#2"]]),
            "not a new witness",
        ),
        (
            ("w=permutations", "contains(w, 12) or avoids(w, 21)"),
            forged([["$w"], ["avoids.1.2", 0], [[1]]], [["true", "#1", "#2"]]),
            "damaged",
        ),
    ],
)
def test_a_forged_proof_is_rejected(claim, proof, reason):
    with pytest.raises(Rejected, match=reason):
        accepted(linked(*claim), proof)


def test_a_sum_that_repeats_a_term_counts_it_twice():
    n = t.apply("$n", t.INT)
    (twice,) = Terms([N, [[1, 1, 0], 0, 0]], [n]).step(["#1"])
    assert t.summands(twice) == ({n: 2}, 0)


def test_a_recursion_is_not_taken_to_end_without_its_proof():
    claim = linked("n=sizes", "triangle(n) >= 0")
    proof = found(claim)
    (ending,) = proof["endings"]
    assert accepted(claim, proof).scripts[0][0] == "the recursion of triangle ends"
    with pytest.raises(Rejected, match="nothing is known of returns"):
        accepted(claim, proof | {"endings": []})
    for weights in [0], [-1]:
        with pytest.raises(Rejected, match="the recursion of triangle ends"):
            accepted(claim, proof | {"endings": [ending | {"weights": weights}]})


def test_the_proof_that_a_recursion_ends_cannot_assume_it():
    claim = linked("n=sizes", "forever(n) == forever(n)")
    name = strategy._Search(claim, claim.proof, ())._statement.safety.args[1].name
    steps = [["ends", "#1"]]
    ending = {"function": name[8:], "weights": [1], "natural": False, "steps": steps}
    with pytest.raises(Rejected, match="nothing is known of returns"):
        accepted(claim, forged([N, [name, 0]], steps, [], endings=[ending]))


def test_a_fact_that_the_proof_no_longer_uses_cannot_be_cited():
    fact = "@claim(p=paths)\ndef small(p): return height(p) < 40"
    claim = linked("p=paths", "height(p) < 50", "uses=small", fact)
    proof = found(claim)
    assert accepted(claim, proof).scripts
    with pytest.raises(Rejected, match="there is no step “fact small”"):
        accepted(replace(claim, facts=()), proof)


def test_a_proof_needs_each_fact_of_the_library_that_it_cites():
    claim = linked("p=paths", "height(p) <= size(p)")
    assert accepted(claim, found(claim)).needs == ["height_by_parts"]


def _places(value, path=()):
    if isinstance(value, list | dict):
        for key in range(len(value)) if isinstance(value, list) else value:
            yield from _places(value[key], (*path, key))
    yield path


def mutated(proof, random):
    """With a few parts removed, or put in the place of others."""
    proof = json.loads(json.dumps(proof))

    def holder(path):
        value = proof
        for key in path[:-1]:
            value = value[key]
        return value

    for _ in range(random.randint(1, 3)):
        places = [path for path in _places(proof) if path]
        target = random.choice(places)
        old = holder(target)[target[-1]]
        alike = [v for p in places if type(v := holder(p)[p[-1]]) is type(old)]
        if random.random() < 0.2:
            del holder(target)[target[-1]]
        else:
            holder(target)[target[-1]] = json.loads(json.dumps(random.choice(alike)))
    return proof


NEAR_MISSES = [
    ("p=paths", "height(p) <= size(p)", "height(p) <= min(size(p), 99)"),
    ("n=sizes", "triangle(n) >= n", "triangle(n) >= n + (n == 0)"),
    ("w=permutations", "des(reverse(w)) == asc(w)", "des(reverse(w)) == asc(w) + (len(w) == 99)"),
    ("w=Av(132)", "avoids(inverse(w), 132)", "avoids(inverse(w), 132) == avoids(w, 1234)"),
]


@pytest.mark.parametrize(("domain", "true", "false"), NEAR_MISSES)
def test_no_change_to_the_proof_of_a_claim_makes_it_prove_a_false_one(
    domain, true, false, tries=40
):
    proof, claim, random = found(linked(domain, true)), linked(domain, false), Random(0)
    for changed in proof, *(mutated(proof, random) for _ in range(tries)):
        with pytest.raises(Rejected):
            accepted(claim, changed)


def random_terms(random, how_many):
    """Any that the signature lets through, so also those that the reader would have simplified."""
    things = [Path(""), Path("nde"), Path("nennedende"), Perm(2413), Perm(1)]
    things += [from_values([2, 2, 7]), 0, 1, 2, 3, 5, -1]
    known = [
        t.apply(f"${k}", sorts.BY_TYPE[type(x)], (), lambda x=x: x) for k, x in enumerate(things)
    ]
    p, w, i = known[0], known[3], known[-1]
    known += [words.applied(f, p if taken == t.PATH else w) for f, (taken, _) in WORDS.items()]
    known += [
        paths.marked(next(x for x in known if x.sort == t.MARKS), i),
        permutations.transposed(i, w),
    ]
    known += [permutations.avoids(w, Perm(231)), permutations.constant(Perm(312))]
    heads = {
        x.name: x for x in t.subterms(*known, *(x for k in kinds.KINDS.values() for x in k.symbols))
    }
    shapes = [(x.name, x.sort, [a.sort for a in x.args]) for x in heads.values() if x.op == "apply"]
    shapes = [shape for shape in shapes if shape[0] != "power"]  # Its values would be too large.
    shapes += [("ite", sort, [t.BOOL, sort, sort]) for sort in t.OBJECTS]
    shapes += [("=", t.BOOL, [sort, sort]) for sort in (t.INT, t.PATH, t.PERM)]
    shapes += [([a, b, 1], t.INT, [t.INT, t.INT]) for a, b in ((1, 1), (1, -1), (2, 0))] * 2
    rows, by_sort, weights = [], {}, []
    while len(rows) < how_many:
        head, sort, taken = random.choice(shapes)
        if all(each in by_sort for each in taken):
            args = [random.choice(by_sort[each]) for each in taken]
            if taken[:1] == taken[1:] and random.random() < 0.3:
                args = args[:1] * len(args)
            if (weight := 1 + sum(weights[k] for k in args)) < 10:
                by_sort.setdefault(sort, []).append(len(rows))
                rows.append([head, *args])
                weights.append(weight)
    return Terms(rows, known).step([f"#{k}" for k in range(how_many)])


WORDS = words.BY_LAW | words.TOTAL


@pytest.mark.parametrize("seed", range(2))
def test_each_rule_gives_a_true_line_on_any_terms(seed):
    random, evaluate = Random(seed), Evaluator()
    terms = random_terms(random, 600)
    numbers = [term for term in terms if term.sort == t.INT]
    lines = Lines(Theory(Statement({}, t.TRUE, t.TRUE, t.TRUE), {}, {}), {}, t.TRUE, t.TRUE)
    for term in terms:
        lines.add(("laws", term))
        lines.add(("neighbours", term))
        if term.sort == t.INT:
            lines.add(("signs", term, random.choice(numbers)))
        if term.sort == t.BOOL:
            lines.add(
                ("true", term, *random.sample(numbers, len(permutations.pattern_of(term) or ())))
            )
            lines.add(("steps", term, False))
    assert len(lines.made) > 100
    for line in lines.made:
        assert evaluate(line, {}), line
