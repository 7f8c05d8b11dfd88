"""A random program for each seed, the same in every process.

The rules are in tables, by the sort of thing that they make. Each rule starts with its weight.

    ‹number›     a phrase of that sort
    ‹step v›     the same, in which the number v may be used; so may `break` or `yield`, if named
    ‹local›      one of the numbers that were named in that way
    «min¦max»    one of these
    k$           a name that no enclosing rule has
    nonlocal …   all the variables that the function names

A program draws a few of the variables, and uses only rules that need no others. So even a short
one comes back to the same list or dictionary, and what one statement does to it matters to the next.
One rule in each program is drawn with no regard to weights, so that the rare ones have their turn.
"""

import ast
import re
import textwrap
from functools import cache
from random import Random
from typing import NamedTuple

from programs import surroundings
from programs.expressions import EXPRESSIONS
from programs.mistakes import RAISING, REFUSED, RISKY
from programs.statements import STATEMENTS
from programs.surroundings import ARGUMENTS, DOMAINS, OBJECTS, SHOWN, VARIABLES

_STATEMENTS = STATEMENTS | RAISING | REFUSED
TABLES = EXPRESSIONS | RISKY | _STATEMENTS

_HOLE = re.compile(r"‹(\w+)([^›]*)›")
_ALTERNATIVES = re.compile("«([^»]*)»")
_NAME = re.compile(r"\b\w+")

# What a rule needs if it has one of these words, be it a name, a keyword or a sort.
_NEEDS = {name: name for name in (*VARIABLES, "sigma", "p", "break", "yield", "risky")}
_NEEDS |= {"perm": "sigma", "path": "p", "dyck": "p", "raising": "risky"}
_SHARES = {"risky": 0.12, "refused": 0.07, "image": 0.03}
_RESULTS = ["number"] * 4 + ["truth", "truth", "list", "list", "text", "tuple", "set", "mixed"]

_AS_A_RESULT = {
    **dict.fromkeys(("sequence", "iterable", "iterator", "pairs"), "list({})"),
    **dict.fromkeys(("dict", "counter"), "list({}.items())"),
    "unordered": "sorted({})",
    "function": "{}(w[0])",
    "operation": "{}(w[0], w[1])",
    "pattern": "contains(w, {})",
}


class Program(NamedTuple):
    """A module that defines a function `value`, a `DOMAIN`, and the `SIZE` at which to try it."""

    text: str
    domain: str
    size: int


class Rule(NamedTuple):
    weight: int
    text: str
    needs: frozenset
    sorts: frozenset


def _names(text):
    return set(_NAME.findall(text))


@cache
def rules(table):
    found = []
    for entry in re.split(r"\n(?=\d)", textwrap.dedent(table).strip()):
        weight, text = entry.split(" ", 1)
        text = text.replace("\n  ", "\n")
        words = _names(_HOLE.sub(r" \1 ", text))
        if text.startswith("def") or re.search(r"^(for|while) ", text, re.MULTILINE):
            words -= {"break", "yield"}  # It has a loop or a function of its own for them.
        if "def " in text:
            words -= {"yield"}
        needs = frozenset(_NEEDS[word] for word in words if word in _NEEDS)
        sorts = frozenset(sort for sort, _ in _HOLE.findall(text))
        found.append(Rule(int(weight), text, needs, sorts))
    return found


def _is_alias(rule):
    return bool(_HOLE.fullmatch(rule.text)) and not rule.needs


@cache
def _options(sort, scope, is_deep):
    """The rules that fit a scope. At the foot of a phrase, they are those that end it soonest."""
    fitting = [rule for rule in rules(TABLES[sort]) if rule.needs <= scope]
    if sort in _STATEMENTS:
        flat = [rule for rule in fitting if not rule.sorts & _STATEMENTS.keys()]
        return fitting if is_deep else flat or fitting
    if is_deep:
        return [rule for rule in fitting if rule.sorts - {"local"} or rule.needs] or fitting
    return [rule for rule in fitting if rule.sorts <= {"local"} or _is_alias(rule)] or fitting


@cache
def _features(is_refused, is_risky):
    """The rules to build a program around, each as many times as it has ways to be written."""
    tables = REFUSED if is_refused else RISKY | RAISING if is_risky else EXPRESSIONS | STATEMENTS
    return [
        (sort, rule)
        for sort, table in tables.items()
        for rule in rules(table)
        if not rule.needs & {"break", "yield", "risky"} and sort != "anything"
        for _ in range(1 + rule.text.count("¦"))
    ]


class _Writer:
    def __init__(self, seed):
        self.random = Random(seed)

    def pick(self, options):
        (rule,) = self.random.choices(options, [rule.weight for rule in options])
        return _ALTERNATIVES.sub(lambda part: self.random.choice(part[1].split("¦")), rule.text)

    def phrase(self, sort, scope, numbers, depth, options=None):
        """`scope` has the needs that are met, and `numbers` the names that ‹local› may be."""
        if sort == "local":
            return self.random.choice(numbers or ["x" if "x" in scope else "w[0]"])
        text = self.pick(options or _options(sort, scope, depth > 0))
        if sort in _STATEMENTS:
            return self.filled(text, scope, numbers, depth)
        if whole := _HOLE.fullmatch(text):
            return self.phrase(whole[1], scope, numbers, depth - (self.random.random() < 0.3))
        return f"({self.filled(text, scope, numbers, depth, is_statement=False)})"

    def filled(self, text, scope, numbers, depth, is_statement=True):
        def part(hole):
            sort, named = hole[1], hole[2].split()
            if sort in _STATEMENTS:
                below = depth - 1
            elif is_statement:
                below = self.random.choice([0, 0, 1, 1, 1, 2])
            else:
                below = self.random.randrange(max(depth, 1))
            more = [name for name in named if name not in _NEEDS]
            inner = self.phrase(sort, scope | set(named) - set(more), [*numbers, *more], below)
            line = hole.string[: hole.start()].rpartition("\n")[2]
            return inner.replace("\n", "\n" + " " * (len(line) - len(line.lstrip())))

        return _HOLE.sub(part, text.replace("$", str(len(numbers))))

    def opening(self, kind, scope, body):
        """The statements that set the variables which the body names, and those which they name."""
        lines, starts = [], OBJECTS[kind] | VARIABLES
        for name in reversed(starts):
            scope -= {name}
            if name in _names("\n".join([*lines, body])):
                text = self.filled(self.pick(rules(starts[name])), scope, [], 1)
                shared = ", ".join(v for v in VARIABLES if v in _names(text) - {name})
                lines.insert(0, text.replace("nonlocal …", shared and f"nonlocal {shared}"))
        return lines

    def function(self, kind):
        random = self.random
        drawn = {name for name, share in _SHARES.items() if random.random() < share}
        others = random.sample([*VARIABLES, "sigma", "p", "produce"], random.randint(1, 4))
        own = {"permutation": ["sigma"] * (random.random() < 0.2), "path": ["p"]}.get(kind, [])
        sort, rule = random.choice(_features("refused" in drawn, "risky" in drawn))
        scope = frozenset({"x", "xs", *others, *own, *drawn, *rule.needs})
        body = [self.phrase("statement", scope, [], 2) for _ in range(random.randrange(4))]
        featured = self.phrase(sort, scope, [], random.choice([1, 2, 2, 3]), [rule])
        if sort in _STATEMENTS:
            body.insert(random.randint(0, len(body)), featured)
            sort = random.choice(_RESULTS)
            featured = self.phrase(sort, scope, [], random.randrange(3))
        result = _AS_A_RESULT.get(sort, "{}").format(featured)
        if "image" in drawn:
            result = self.phrase(sort := "image", scope, [], random.randrange(3))
        lines = [*self.opening(kind, scope, "\n".join([*body, result, "w"])), *body]
        named = _names("\n".join(lines)) if sort != "image" else ()
        shown = filter(None, (SHOWN.get(name, name) for name in VARIABLES if name in named))
        lines.append(f"return {', '.join([result, *shown])}")
        return f"def value({ARGUMENTS[kind]}):\n" + textwrap.indent("\n".join(lines), "    ")


@cache
def _globals():
    """The text of each definition, by the name that it defines."""
    return {
        getattr(node, "name", None) or node.targets[0].id: ast.unparse(node)
        for node in ast.parse(surroundings.GLOBALS).body
    }


def module(function, domain, size):
    """The program around the text of a function `value`, with the globals that it names."""
    parts = [function, f"DOMAIN, SIZE = {domain}, {size}"]
    named = _names("\n".join(parts))
    for name, definition in reversed(_globals().items()):
        if name in named:
            parts.insert(0, definition)
            named |= _names(definition)
    text = ast.unparse(ast.parse("\n".join([surroundings.IMPORTS, *parts])))
    return Program(text + "\n", domain, size)


def program(seed):
    writer = _Writer(seed)
    kind = writer.random.choice(["permutation"] * 3 + ["word"] * 2 + ["path"])
    domain, _, size = writer.pick(rules(DOMAINS[kind])).rpartition(", ")
    domain = writer.filled(domain, frozenset(), [], 1)
    return module(writer.function(kind), domain, int(size))
