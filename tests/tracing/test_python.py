"""Ordinary Python: what compiles agrees with the plain run, and the rest says why it does not."""

import importlib
import textwrap

import pytest

from harness import agreed_outcomes, refusal, stated, verdict_of
from lemmacheck.language.plain.evaluation import Outcome

COMPILES = """
return w(w(1)) == 1 or w[-1] > w[0]
---
return 1 < w(1) <= w(2) < len(w)
---
total = 0
for i in range(1, len(w) + 1):
    if w(i) < i:
        continue
    elif w(i) == 4:
        break
    total += w(i) - 2 * i
else:
    total = -total
return total % 3 == 1
---
for i, j in combinations(range(len(w)), 2):
    if w[i] == w[j] + 2:
        return j - i > 1
return True
---
return sum(1 for a, b, c in combinations(w, 3) if a < c < b) < 2
---
return max((a - b for a, b in pairwise(w) if a > b), default=-7) // -2 == -1
---
return min(v for v in w if v % 2 == 0) == w[1]
---
return any(10 // (v - 2) > 4 for v in w)
---
return w[: w(1)] == w[-w(2) :] or sum(w[w(1) : 4]) > 4
---
return sorted(w[1:], reverse=True)[0] == len(w) and sorted(w, key=lambda v: v % 2)[1] < 3
---
stack, out = [], []
for value in w:
    out.append(value) if value > 2 else stack.append(value)
return out + stack == list(w) or out[0] > 3
---
best = [1] * len(w)
for j in range(len(w)):
    for i in range(j):
        if w[i] < w[j]:
            best[j] = max(best[j], best[i] + 1)
return max(best) >= 3
---
seen = [False] * len(w)
for v in w[:2]:
    seen[v - 1] = True
return seen[0]
---
i = 0
while i < len(w) and w[i] != 1:
    i += 1
return i == w.index(2) + 1
---
return len({v - i for i, v in enumerate(w)}) > 2 and set(w[:2]) != {1, 2}
---
def gap(i, by=1):
    return abs(w(i) - w(i + by))
return all(gap(i) > 1 for i in range(1, len(w))) or gap(1, by=2) == 1
---
assume(w(1) > 1)
assert w(2) != 1, "second"
for v in w:
    if v > 3:
        assert v != w[-1]
---
if w(1) == 1:
    return None
if w(1) == 2:
    raise ValueError("two")
return w(1) == 3
---
return inv(w) <= len(w) * (len(w) - 1) / 4
---
return avoids([v - (v > w[0]) for v in w[1:]], 132)
---
return Perm([min(v, 3) for v in w]) == w and w < reverse(w)
---
return (w if des(w) > 1 else inverse(w))(1) in (1, 3)
---
return next((i for i, v in enumerate(reversed(w), 1) if v == i), 0) > 1
---
return sum(i * v for i, v in enumerate(x for x in w if x != 2)) % 2 == 0
---
return sum(k for k in range(w(1), w(2))) + 2 ** w(1) - w(2) ** 2 > 0
---
return implies(des(w) == 1, iff(w(1) == 1, fix(w))) and max(w, key=lambda v: -abs(v - 3)) == w[2]
---
return list(map(abs, filter(lambda v: v % 2, w))) < [3] and all(a != b for a, b in zip(w, w[::-1]))
---
part = standardize(w[1:]) if w(1) > 2 else w if w(1) == 2 else Perm(21)
return des(part) + part(2) > size(part) - 1 and part != (3, 2, 1)
---
xs = [0]
ys = xs
if w(1) > 1:
    ys += [w(1)]
return len(xs) == 2
"""

FALLS_BACK = [
    ("return str(w) != '2 1 3'", "text of a permutation"),
    ("return {**{}, w: 1}[w] == 1 and w != (2, 1, 3)", "call update()"),
    ("try:\n    return w != (2, 1, 3)\nexcept Exception:\n    return True", "try"),
    ("return len(w) < 3 or sum(v / 2 for v in w[:1]) != 1 or w(2) != 1", "keep to whole numbers"),
    ("return type(w) is Perm and w != (2, 1, 3)", "use isinstance()"),
    ("print(w)\nreturn w != (2, 1, 3)", "print"),
    ("return ''.join(map(str, w)).rsplit('3') != ['21', '']", "use rfind()"),
    ("return len(w) < 3 or set(w).pop() < 0 or w != (2, 1, 3)", "use x = min(s)"),
    ("return len(w) < 3 or not list(set(w)) or w != (2, 1, 3)", "sorted("),
    (
        "g = (v for v in w)\nreturn len(w) < 3 or not (any(v == 2 for v in g) and list(g) == [1, 3])",
        "second time",
    ),
]


def claim_with(body):
    return "@claim(w=permutations)\ndef case(w):\n" + textwrap.indent(body.strip(), "    ")


@pytest.mark.parametrize("body", COMPILES.split("---"), ids=lambda body: body.strip()[:40])
def test_plain_python_circuit_and_formula_agree(body):
    assert {Outcome.TRUE, Outcome.FALSE} <= agreed_outcomes(stated(claim_with(body)), range(6))


def test_paths_and_several_variables_agree_too():
    claim = stated("""
        @claim(q=paths, k=sizes, r=paths.where(lambda p: "d" in p))
        def case(q, k, r):
            assume(q + r != "ned")
            return len(q + r) - (r + q).count("n") > k + 1 or q == r
    """)
    assert agreed_outcomes(claim, range(5)) == set(Outcome) - {Outcome.ERROR}


@pytest.mark.parametrize("height", [0, 1, 2])
def test_sections_of_a_path_agree_on_their_values_and_on_where_they_exist(height):
    claim = stated(f"""
        from schroeder.paths import section
        @claim(p=paths, a=sizes, k=sizes)
        def case(p, a, k):
            return peaks(section(p, a, a + k, {height}) + Path("d")) == k > 0
    """)
    assert agreed_outcomes(claim, range(7)) == {Outcome.TRUE, Outcome.FALSE, Outcome.ERROR}


@pytest.mark.parametrize(("body", "cause"), FALLS_BACK)
def test_what_has_no_circuit_runs_in_plain_python_and_names_its_line(body, cause):
    verdict = verdict_of(claim_with(body), 4, ["exhaustive", "z3"])
    assert (verdict.verdict, verdict.finding.values) == ("refuted", {"w": "2 1 3"})
    assert verdict.engines["exhaustive"]["compiled"] is False
    (notice,) = verdict.notices
    assert cause in notice
    assert f"line {6 if cause == 'second time' else 5}" in notice


def test_a_function_that_changes_outside_state_is_not_compiled():
    claim = stated("""
        seen = []
        @claim(w=permutations)
        def case(w):
            seen.append(w)
            return len(seen) < 100
    """)
    assert "changes a list" in refusal(claim, 3)


def test_a_helper_whose_file_changed_after_import_is_not_traced_from_the_new_text(
    project, monkeypatch
):
    helper = project.folder / "edited_helper.py"
    helper.write_text("def good(w):\n    return len(w) < 7 or w[0] != 7\n")
    monkeypatch.syspath_prepend(project.folder)
    importlib.import_module("edited_helper")  # As a library is: the loader keeps no text of it.
    claim = stated("from edited_helper import good\n" + claim_with("return good(w)"))
    helper.write_text("def good(w):\n    return len(w) < 7 or w[0] != 0\n")
    assert "source of good() is not available" in refusal(claim, 7)
