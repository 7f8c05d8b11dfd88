"""The programs on which faults are tried, with what a plain loop says of them."""

import re
import sys
import warnings
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from importlib import import_module
from pathlib import Path
from types import ModuleType
from typing import Any

import mutations
import unguarded
from lemmacheck import kinds
from lemmacheck.circuits.gates import Untraceable
from lemmacheck.introspection import source
from lemmacheck.language.claims import Unmet
from lemmacheck.language.plain.evaluation import hashable
from lemmacheck.running.loading import discovery
from timing import HERE

FLOOR = 5
_SIZES, _MOST_OBJECTS = (8, 7, 6), 6000
_MOST_WORK, _MOST_GATES_TIMES_OBJECTS = 25_000, 4_000_000
"""What keeps the benchmark to minutes. A program takes the largest size that fits."""

_TESTS = HERE.parent / "tests"
_PRELUDE = "from itertools import combinations, pairwise\nfrom lemmacheck import *\n"
_CLAIM = """
@claim(w=DOMAIN, min_n=2)
def never(w):
    found = value(w)
    return not (MEASURE(w) == LENGTH and w[START:END] == PART and found == VALUE)
"""

_FAMILIES = ["inversion_sequences", "ascent_sequences", "set_partitions", "words(3)"]
_DOMAINS = {"w": ["permutations"], "p": ["paths"], "d": ["dyck_paths"], "x": _FAMILIES}
_VOCABULARY = {
    "permutations": """
        des(w); maj(w); inv(w); exc(w) + fix(w); ides(w); lis(w); peaks(w); descent_set(w)
        ltr_maxima(w); is_simple(w); is_involution(w); des(stack_sort(w)); maj(rc(w))
        asc(complement(inverse(w))); standardize(w[1:]); fix(compose(w, reverse(w)))
        contains(w, 1324); avoids(w, 1243, 2143); occurrences(w, 132); contains(w, "2-41-3")
        contains(w, consecutive(132)); contains(w, mesh(231, [(1, 1), (2, 0)]))
        contains(w, bivincular(231, [1], [1])); contains(w, barred(35241, [2]))
        avoids(w, 1243, 2143) == avoids(rc(w), 2134, 2143)
    """,
    "paths": """
        phi(w); psi(w); rev(w); in_D(w); in_P(w); area(w); height(w); returns(w); peaks(w)
        des(phi(w)); in_D(w) == is_involution(phi(w)); phi(psi(w)) == rc(phi(w))
        diagonal_steps(arch(w) + w); latest_level(w); earliest_notch(w)
    """,
    "dyck_paths": "dinv(w); bounce(w); area_sequence(w)",
    "inversion_sequences": 'contains(w, "010"); occurrences(w, "110"); asc(w)',
    "Av(1243, 2143)": "0; phi_inverse(w); in_D(phi_inverse(w))",
    "Av(1324)": "0; des(w)",
    'Av("2-41-3", "3-14-2")': "0",
    "Av(mesh(231, [(1, 1)]))": "0",
    "Av(321) & involutions": "fix(w)",
}


@dataclass
class Specimen:
    """Its module has a function `value`, a `DOMAIN`, and a claim whose constants are yet to be set."""

    name: str
    file: Any
    module: ModuleType
    size: int
    values: dict[Any, Any]
    lines: Counter[tuple[str, int]]
    """How often each line of the compiler runs for one circuit."""

    def __str__(self) -> str:
        return f"{self.name}, size {self.size}"


def texts(seeds: range) -> Iterator[tuple[str, str]]:
    statistics = (_TESTS / "data/statistics.txt").read_text(encoding="utf-8")
    for k, (name, kind) in enumerate(re.findall(r"^def (([wpdx])_\w+)", statistics, re.MULTILINE)):
        domain = _DOMAINS[kind][k % len(_DOMAINS[kind])]
        yield f"{name} on {domain}", f"{statistics}\nvalue, DOMAIN = {name}, {domain}\n"
    for domain, expressions in _VOCABULARY.items():
        for expression in re.split(r"; |\n +", expressions.strip()):
            yield f"{expression} on {domain}", written(expression, domain)
    sys.path.append(str(_TESTS))
    for seed in seeds:
        yield f"random program {seed}", import_module("programs.grammar").program(seed).text


def written(expression: str, domain: str) -> str:
    return f"def value(w):\n    return {expression}\nDOMAIN = {domain}\n"


def _plain_values(module: ModuleType, n: int) -> dict[Any, Any]:
    members = unguarded.listed(module.DOMAIN, n)
    inside = (w for w in members if all(keep(w) for keep in module.DOMAIN.filters))
    return {w: hashable(module.value(w)) for w in inside}


def _lines(module: ModuleType, n: int) -> Counter[tuple[str, int]]:
    files, most = set(mutations.FILES), Counter[tuple[str, int]]()

    def step(frame, event, _):
        if event == "line":
            lines[frame.f_code.co_filename, frame.f_lineno] += 1
        return step

    for engine in "enumeration", "z3":
        lines = Counter[tuple[str, int]]()
        mutations.forget()
        source._known.clear()
        before = sys.gettrace()
        sys.settrace(lambda frame, *_: step if frame.f_code.co_filename in files else None)
        try:
            unguarded.traced(engine, module.value, module.DOMAIN, n)
            if engine == "enumeration" and module.DOMAIN.basis:
                list(kinds.of(module.DOMAIN).tables(n, 0, 1))
        finally:
            sys.settrace(before)
        most |= lines
    for code, tree, _ in source._known.values():
        if code.co_filename == mutations.READ_AS_TEXT:
            most.update((code.co_filename, k) for k in range(tree.lineno, tree.end_lineno + 1))
    return most


@cache
def _number(domain: Any, n: int) -> int:
    return kinds.of(domain).count(n)


def specimen(name: str, text: str) -> Specimen | None:
    """None for a program that raises, does not compile, or is too large past the floor."""
    with warnings.catch_warnings(action="ignore"):
        path = Path("/memory", re.sub(r"\W", "_", name) + ".py")
        file = discovery.load(path, _PRELUDE + text + _CLAIM)
    if file.failure:
        return None
    module, (never, *_) = sys.modules[file.module], file.claims
    for n in _SIZES:
        if (objects := _number(kinds.whole(module.DOMAIN), n)) > _MOST_OBJECTS:
            continue
        with suppress(Untraceable):
            c = unguarded.traced(
                "enumeration", module.value, module.DOMAIN, n, most=_MOST_WORK
            ).circuit
            if c.work > _MOST_WORK or len(c.nodes) * objects > _MOST_GATES_TIMES_OBJECTS:
                continue
            try:
                *_, values = [_plain_values(module, k) for k in range(never.min_n, n + 1)]
            except (Exception, Unmet):
                return None
            return Specimen(name, file, module, n, values, _lines(module, n)) if values else None
    return None
