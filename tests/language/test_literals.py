"""A comparison of an object with what only spells one is refused, and honest code is not."""

import re

import pytest

from harness import WHOLE_FLOOR, stated, verdict_of
from lemmacheck import (
    Av,
    Perm,
    UsageError,
    count,
    distribution,
    dyck_paths,
    equidistributed,
    is_bijection,
    permutations,
    reverse,
)
from lemmacheck.kinds import literal_members

HELPERS = """
import re
from collections import Counter, defaultdict
from concurrent.futures import ThreadPoolExecutor
from functools import cache, partial
from itertools import zip_longest
TARGET, UP, END, BAD = 2413, 1, 0, {"UUDD", "UDUD"}
def has(x, part): return part in x
def same(a, b): return a == b
def at(p, i): return p[i] if i < len(p) else 0
def padded(p, i, default=END): return p[i] if i < len(p) else default
def or_height(p): return p[0] if len(p) > 4 else len(p) // 2
def or_none(w): return w if des(w) else None
def ud(p): return "".join("U" if s == "n" else "D" for s in p)
def signs(w): return "".join("u" if a < b else "d" for a, b in pairwise(w))
def with_heights(p):
    h = 0
    for s in p:
        yield s, h
        h += 1 if s == "n" else -1
def follows(p, first, step):
    last = first
    for s in p:
        if last == step: return True
        last = s
    return False
def documented(w):
    "One of the class of traps."
    return w == 21
def kind(x):
    match x:
        case "U" | "D": return 1
    return 0
def is_peak(x):
    match x:
        case ("U", "D"): return True
def honest_kind(x):
    match x:
        case "n" | "U": return 1
        case ["n", *_]: return 2
    return 0
class Box:
    def __init__(self, x): self.__x = x
    def holds(self, y): return self.__x == y
    def is_21(self, w): return w == 21
    def __eq__(self, other): return True
BOX = Box(0)
@cache
def cached(p): return p.count("U")
@family
def partitions(n):
    yield from {(n - k, *[1] * k) for k in range(n)}
"""
DOMAINS = {"w": "permutations", "p": "dyck_paths", "m": "motzkin_paths"}
DOMAINS |= {"e": "inversion_sequences", "la": "partitions", "v": "Av(12)"}

# The variable, a condition that some object is meant to meet, the spelling in it, and the advice.
REWRITTEN = [
    *(
        ("w", "w == {}", spelling, "Perm('2 3 1')")
        for spelling in ["231", "'231'", "'2 3 1'", "[2, 3, 1]", "(1, 2, 0)", "'120'", "'[2,3,1]'"]
    ),
    ("w", "{} == inverse(w)", "'(1,2)(3)'", "Perm('2 1 3')"),
    ("w", "w == {}", "[(1, 2), (3,)]", "Perm('2 1 3')"),
    ("w", "w in [Perm(54321), {}]", "21", "Perm('2 1')"),
    ("w", "w in {{{}: 1}}", "21", "Perm('2 1')"),
    ("w", "{} in symmetries(w)", "21", "Perm('2 1')"),
    ("w", "Counter([w])[{}] > 0", "21", "Perm('2 1')"),
    ("w", "[w].count({}) > 0", "21", "Perm('2 1')"),
    ("w", "same(1, 1) and same(w, {})", "21", "Perm('2 1')"),
    ("w", "w == w == {}", "21", "Perm('2 1')"),
    ("w", "or_none(w) == {}", "21", "Perm('2 1')"),
    ("w", "(w, 0) == ({}, 0)", "21", "Perm('2 1')"),
    ("w", "w[:2] == {}", "31", "(3, 1)"),
    ("w", "tuple(w) == {}", "[2, 1]", "(2, 1)"),
    ("w", "list(w) == {}", "'21'", "[2, 1]"),
    ("w", "str(w) == {}", "'21'", "'2 1'"),
    ("w", "{} in w", "'3'", "3"),
    ("p", "phi(p) == {}", "12", "Perm('1 2')"),
    *(
        ("p", "p == {}", spelling, "'nene'")
        for spelling in [
            "'UDUD'",
            "'NENE'",
            "'(UD)^2'",
            "1010",
            "'1010'",
            "[1, -1, 1, -1]",
            "'()()'",
        ]
    ),
    ("p", "{} in p", r"'\\nn\\ee'", "'ne'"),
    ("p", "{} in p[1:]", "'U²'", "'nn'"),
    ("p", "{} in p", "'DD'", "'ee'"),
    ("p", "has(p, 'ne') and has(p, {})", "'UUD'", "'nne'"),
    *(
        ("p", f"p.{method}({{}}) != p.{method}('x')", "'UD'", "'ne'")
        for method in [
            *("count", "find", "rfind", "startswith", "endswith", "strip", "lstrip", "rstrip"),
            *("split", "rsplit", "partition", "rpartition", "removeprefix", "removesuffix"),
        ]
    ),
    ("p", "p.replace({}, '') != p", "'UD'", "'ne'"),
    ("p", "p.startswith(('d', {}))", "'U'", "'n'"),
    ("p", "p.translate(str.maketrans({}, 'x')) != p", "'U'", "'n'"),
    ("p", "bool(re.search({}, p))", "'UU'", "'nn'"),
    ("p", "any(s == {} for s in p)", "1", "'n'"),
    ("p", "any(s == {} for i, s in enumerate(p, 1))", "1", "'n'"),
    ("p", "any(s == {} for s, h in with_heights(p))", "0", "'e'"),
    ("p", "any(s in {} for s in p)", "'UD'", "'ne'"),
    ("p", "any(s in ('d', {}) for s in p)", "'U'", "'n'"),
    ("p", "at(p, 0) == {}", "1", "'n'"),
    ("p", "follows(p, '#', {})", "'U'", "'n'"),
    ("p", "Counter(p)[{}] > 0", "'U'", "'n'"),
    ("p", "any({{{}: 1}}.get(s) for s in p)", "'U'", "'n'"),
    ("p", "{} in set(p)", "'U'", "'n'"),
    ("p", "set(p) == {{{}, 'e'}}", "'U'", "'n'"),
    ("p", "list(p).count({}) > 0", "1", "'n'"),
    ("p", "list(p) == {}", "'ne'", "['n', 'e']"),
    ("p", "list(p) == [{}, 'e']", "'U'", "'n'"),
    ("p", "({}, 'e') in zip(p, p[1:])", "'U'", "'n'"),
    ("m", "m == {}", "'UHD'", "(1, 0, -1)"),
    ("m", "m == {}", "[1, -1]", "(1, -1)"),
    ("m", "any(s == {} for s in m)", "'D'", "-1"),
    ("m", "m.count({}) > 0", "'H'", "0"),
    ("e", "e == {}", "'001'", "(0, 0, 1)"),
    ("la", "la == {}", "11", "(1, 1)"),
]
ADVISED = [
    ("w", "w == TARGET", "Perm('2 4 1 3')"),
    ("w", "w == sorted(w)", "write Perm("),
    ("w", "documented(w)", "Perm('2 1')"),
    ("w", "BOX.is_21(w)", "Perm('2 1')"),
    *(
        ("w", f"{pattern} in {whole}", "contains(…, ")
        for pattern in ["21", "'2-1'", "Perm(21)", "(2, 1)", "mesh(21, [(0, 0)])"]
        for whole in ["w", "list(w[1:])"]
    ),
    ("e", "'001' in e", "contains(…, '001')"),
    ("w", "(231, {1}, {1}) in w", "contains(…, (231, {1}, {1}))"),
    ("w", "21 in combinations(w, 2)", "(2, 1) for 21"),
    ("e", "101 in e", "contains(…, 101)"),
    ("m", "'UD' in m", "(1, -1) in zip(x, x[1:])"),
    ("p", "p in BAD", "the letters n, e and d"),
    ("p", "any(s == UP for s in p)", "'n' for 1"),
    ("p", "any(map(partial(same, 1), p))", "'n' for 1"),
    ("p", "p == 'U' * size(p) + 'D' * size(p) and size(p) > 0", "the letters n, e and d"),
    ("p", "any(map(kind, p))", "'n' for 'U'"),
    ("p", "is_peak(list(p))", "'n' for 'U'"),
    ("p", "cached(p) > 0", "'n' for 'U'"),
]
HONEST = [
    ("w", "(3 in w) == (len(w) >= 3)"),
    ("w", "or_none(w) == None or or_none(w) == w"),
    ("w", "(or_none(w) or 1) != 1 or des(w) == 0"),
    ("w", "12 not in [inv(w), maj(w)]"),
    ("w", "all((k in w) == (k <= len(w)) for k in range(1, 25))"),
    ("w", "w != tuple(x - 1 for x in w) or not w"),
    ("w", "w != (2, 2) and list(w) != [0]"),
    ("w", "Box(w).holds(w) and BOX == 21 and w in [BOX]"),
    ("w", "signs(w).count('u') == asc(w)"),
    ("v", "'uu' not in signs(v)"),
    ("la", "12 not in la and 21 not in la and 100 not in la and 123 not in la"),
    ("p", "p != 0 and all({'U': 'n', 'D': 'e'}.get(s, s) == s for s in p)"),
    ("p", "'d' not in p"),
    ("p", "all(at(p, i) != 0 for i in range(len(p)))"),
    ("p", "all(padded(p, i) != END for i in range(len(p)))"),
    ("p", "all(padded(p, i, -1) != -1 for i in range(len(p)))"),
    ("p", "not p or next(iter(p), 0) != 0"),
    ("p", "all(b != 0 for a, b in zip_longest(p, p, fillvalue=0))"),
    ("p", "(or_height(p) == 1) == (size(p) == 1)"),
    ("p", "sum(a != b for a, b in pairwise([0, *p])) == 2 * peaks(p)"),
    ("p", "not follows(p, 0, 'd') and not follows(p, '', 'd') and not follows(p, None, 'd')"),
    ("p", "ud(p).count('UD') == peaks(p)"),
    ("p", "p.replace('n', 'U').replace('e', 'D').count('UD') == peaks(p)"),
    ("p", "p.upper().count('NE') == peaks(p)"),
    ("p", "sum(s in ('n', 'U', 1) for s in p) == size(p) == sum(map(honest_kind, p))"),
    ("p", "sum({'n': 1, 'e': -1, 'U': 1, 'D': -1}[s] for s in p) == 0"),
    ("p", "all({1: 'n', 0: 'e'}[int(s == 'n')] == s for s in p)"),
    ("p", "not p or ('n', 'e') in (steps := zip(p, p[1:])) and len(list(steps)) < len(p) - 1"),
    ("m", "m.count(1) == m.count(-1) and (0 in m) == any(s == 0 for s in m)"),
    ("m", "all('HUD'[s] != 'U' or s == 1 for s in m)"),
]


def helpers_of(text):
    """Only those that it names, since loading them all takes longer than the check."""
    blocks = re.split(r"\n(?=def |class |@)(?<!@cache\n)(?<!@family\n)", HELPERS)
    named = {word.lower() for word in re.findall(r"\w+", text)} | {"partitions"}
    return "\n".join(
        b for b in blocks if b is blocks[0] or re.search(r" (\w+)", b)[1].lower() in named
    )


def claiming(variable, statement):
    head = f"@claim({variable}={DOMAINS[variable]})\ndef it({variable}):"
    return f"{helpers_of(statement)}\n{head}\n    return {statement}\n"


def plainly(variable, statement):
    return verdict_of(claiming(variable, statement), 3, ["exhaustive"], WHOLE_FLOOR)


def is_refused(verdict, advice):
    return verdict.verdict == "error" and advice in verdict.finding.message and verdict.finding.line


@pytest.mark.parametrize(("variable", "condition", "spelling", "advice"), REWRITTEN)
def test_a_spelling_is_refused_and_the_advice_is_right(variable, condition, spelling, advice):
    verdict = plainly(variable, f"not ({condition.format(spelling)})")
    assert is_refused(verdict, f"write {advice} for "), verdict.finding
    cured = stated(claiming(variable, condition.format(advice)))
    members = (x for n in (1, 2, 3) for x in literal_members(cured.domains[variable], n))
    assert any(map(cured.function, members))


@pytest.mark.parametrize(("variable", "condition", "advice"), ADVISED)
def test_a_spelling_is_refused_however_it_gets_there(variable, condition, advice):
    verdict = plainly(variable, f"not ({condition})")
    assert is_refused(verdict, advice), verdict.finding


@pytest.mark.parametrize(("variable", "statement"), HONEST)
def test_honest_code_holds(variable, statement):
    verdict = plainly(variable, statement)
    assert verdict.verdict == "holds", verdict.finding


@pytest.mark.parametrize("engine", ["exhaustive", "z3", "hypothesis"])
@pytest.mark.parametrize(("variable", "statement"), [("w", "w != 21"), ("p", "'UD' not in p")])
def test_each_engine_refuses_alone(engine, variable, statement):
    assert is_refused(verdict_of(claiming(variable, statement), 3, [engine]), "never equal")


@pytest.mark.parametrize(
    ("engine", "settings"),
    [
        ("exhaustive", {}),
        ("exhaustive", {"method": "symbolic"}),
        ("exhaustive", {"method": "plain"}),
        ("z3", {}),
    ],
)
def test_a_branch_that_one_large_object_reaches(engine, settings):
    statement = "not has(p, 'd') and (p != 'nneneennneeene' or not has(p, 'UD'))"
    verdict = verdict_of(claiming("p", statement), 7, [engine], **settings)
    assert is_refused(verdict, "'ne' for 'UD'"), verdict.finding


@pytest.mark.parametrize(
    ("statement", "verdict"),
    [("not p or p[0] != 'U'", "error"), ("size(p) < 9 or p[0] != 'U'", "incomplete")],
)
def test_no_proof_rests_on_a_spelling(statement, verdict):
    assert verdict_of(claiming("p", statement) + "proof(it)", 3, ["proof"]).verdict == verdict


@pytest.mark.filterwarnings("ignore:Not compiled")
def test_permuta_s_objects_are_not_looked_for_with_in():
    permuta = pytest.importorskip("permuta")
    for thing in permuta.Perm((1, 0)), permuta.MeshPatt(permuta.Perm((1, 0)), [(0, 0)]):
        with pytest.raises(UsageError, match="contains"):
            distribution(lambda w: thing in w, permutations, 3)  # noqa: B023


@pytest.mark.parametrize(
    "work",
    [
        lambda: count(permutations.where(lambda w: w == 231), 3),
        lambda: distribution(lambda p: p.count("UD"), dyck_paths, 6),
        lambda: equidistributed(lambda w: 21 in w, lambda w: False, Av(132), 4),
        lambda: is_bijection(lambda w: Perm(123) if w == 321 else reverse(w), Av(), Av(), 3),
    ],
)
def test_no_count_rests_on_a_spelling(work):
    with pytest.raises(UsageError, match=r"test_literals.py, line \d+: .* never equal"):
        work()


def test_a_count_in_a_claim_is_still_compiled_and_may_run_in_a_thread():
    text = f"""{HELPERS}
def ups(p): return sum(s == "n" for s in p)
@claim(n=sizes)
def it(n):
    threaded = ThreadPoolExecutor(1).submit(distribution, ups, dyck_paths, n).result()
    return distribution(ups, dyck_paths, n) == threaded == {{n: count(dyck_paths, n)}}
"""
    verdict = verdict_of(text, 4, ["exhaustive"])
    assert (verdict.verdict, verdict.notices) == ("holds", [])


def test_functions_get_their_own_code_back():
    claim = stated(claiming("p", "has(p, '')"))
    has = claim.function.__globals__["has"]
    before = has.__code__
    assert distribution(claim.function, dyck_paths, 3) == {True: 5}
    assert has.__code__ is before


@pytest.mark.parametrize(
    "arguments",
    [
        ["check", "len(w) < 9", "--for", "w in permutations", "--assume", "w != 21"],
        ["count", "dyck_paths", "--by", "p.count('UD') / 2"],
    ],
)
def test_the_command_line_shows_no_line_that_nobody_wrote(project, arguments):
    done = project.run(*arguments, "-N", 3, "--jobs", 1)
    printed = done.stdout + done.stderr
    assert done.returncode and "never equal" in printed and "line " not in printed, printed


def test_stored_work_does_not_hide_it(project):
    project.write("it.py", claiming("w", "w != 21"))
    for _ in range(2):
        done = project.run("verify", "it.py", "-N", 3, "--jobs", 1, "--engine", "exhaustive")
        assert done.returncode and "write Perm('2 1') for 21" in done.stdout
