"""How a proof reads the vocabulary and Python's own functions, where it is not from their text."""

import math
from collections.abc import Callable
from functools import reduce
from itertools import combinations, pairwise
from typing import Any

from lemmacheck.language import vocabulary
from lemmacheck.language.notation.patterns import as_pattern, as_patterns
from lemmacheck.proofs.kernel import terms as t
from lemmacheck.proofs.kernel.kinds import numbers
from lemmacheck.proofs.kernel.kinds import paths as path_terms
from lemmacheck.proofs.kernel.kinds import permutations as perm_terms
from lemmacheck.proofs.kernel.kinds.kind import size, word
from lemmacheck.proofs.kernel.terms import BOOL, INT, ONE, PATH, PERM, ZERO, Term
from lemmacheck.proofs.reading import sequences, sorts, values
from lemmacheck.proofs.reading.expressions import Expressions
from lemmacheck.proofs.reading.notes import Noted
from lemmacheck.proofs.reading.values import constant, integer, of_sort, sort_of
from lemmacheck_model import operations, path_statistics, paths, patterns, permutations, statistics
from lemmacheck_model.paths import Path
from lemmacheck_model.permutations import Perm

BY_LAW: dict[Any, tuple[str, str]] = {
    paths.arch: (PATH, PATH),
    **dict.fromkeys((permutations.rc, permutations.inverse), (PERM, PERM)),
    **dict.fromkeys((permutations.reverse, permutations.complement), (PERM, PERM)),
    permutations.is_permutation: (PERM, BOOL),
}
"""The words that `kinds` has laws for, with the sorts of the argument and of the result."""

TOTAL: dict[Any, tuple[str, str]] = {
    **dict.fromkeys((
        statistics.des, statistics.inv, statistics.maj, statistics.exc, statistics.fix,
        statistics.asc, statistics.peaks, statistics.valleys, statistics.lis,
        statistics.lds, statistics.ltr_maxima, statistics.ltr_minima, statistics.rtl_maxima,
        statistics.rtl_minima,
    ), (PERM, INT)),
    **dict.fromkeys((
        path_statistics.valleys, path_statistics.returns, path_statistics.area,
        path_statistics.height, path_statistics.peaks, path_statistics.diagonal_steps,
    ), (PATH, INT)),
}  # fmt: skip
"""The words that are taken to return on every object. Their text is read if a proof needs it."""

WITHOUT_LAWS = {*TOTAL, statistics.cycles}

ON_EITHER_KIND: dict[Any, dict[str, Any]] = {
    vocabulary.peaks: {PATH: path_statistics.peaks, PERM: statistics.peaks},
    vocabulary.valleys: {PATH: path_statistics.valleys, PERM: statistics.valleys},
}

_MOST_CHOSEN = 4


def step_count(path: Path) -> int:
    """`len` of a path, as a function of its own, so that facts can be about it."""
    return len(paths.steps(path))


def applied(definition: Any, thing: Any) -> Term:
    taken, result = (BY_LAW | TOTAL)[definition]
    # Paths have peaks and valleys too, and a symbol has one sort.
    suffix = f".{PERM}" * (definition in (statistics.peaks, statistics.valleys))
    return t.apply(definition.__name__ + suffix, result, [of_sort(taken, thing)], definition)


def avoidance(function: Any, w: Any, *written: Any) -> Term:
    """avoids() or contains(). As words they read any notation; the model's own take only Perm."""
    w, given = of_sort(PERM, w), constant(written)
    if function not in vocabulary.WORDS and not all(isinstance(p, Perm) for p in given):
        raise TypeError
    if function in (vocabulary.avoids, patterns.avoids):
        return t.both(*(perm_terms.avoids(w, pattern) for pattern in as_patterns(given)))
    (pattern,) = given
    return t.negation(perm_terms.avoids(w, as_pattern(pattern)))


def _size(thing: Any) -> Term:
    return values.row(thing).length if values.is_perm(thing) else size(of_sort(PATH, thing))


def built_in(read: Expressions) -> dict[Any, Callable[..., Any]]:
    folds, notes = read.folds, read.notes

    def path(written: Any) -> Term:
        if not isinstance(written, values.Trimmed):
            is_path = sort_of(written) == PATH
            return written if is_path else sorts.path(Path(constant(written)))
        inside = path_terms.trimmed(written.path)
        notes.require(t.equal(written.path, path_terms.arch(inside)))
        return inside

    def section(p: Any, a: Any, b: Any, height: Any = ZERO) -> Term:
        args = of_sort(PATH, p), integer(a), integer(b), integer(height)
        notes.require_exactly(path_terms.has_section(*args))
        return word(paths.section, PATH, *args)

    def transposed(i: Any, w: Any) -> Term:
        notes.require(t.within(ONE, integer(i), size(of_sort(PERM, w))))
        return perm_terms.transposed(integer(i), w)

    def cycles(w: Any) -> Term:
        notes.require(perm_terms.is_permutation(of_sort(PERM, w)))
        return word(statistics.cycles, INT, w)

    def comb(n: Any, k: Any) -> Term:
        if not isinstance(chosen := constant(k), int) or not 0 <= chosen <= _MOST_CHOSEN:
            raise t.Unreadable(
                f"comb() is read only with a constant from 0 to {_MOST_CHOSEN} for k"
            )
        notes.require(t.at_most(ZERO, integer(n)))
        falling = reduce(numbers.times, [t.plus(integer(n), -j) for j in range(chosen)], ONE)
        return Term("div", (falling, t.number(math.factorial(chosen))), INT)

    def listed(value: Any) -> values.Items:
        whole = values.items(value)
        notes.add(Noted(returned=whole.returned))
        return values.Items(whole.low, whole.stop, whole.item, whole.present, None, whole.nested)

    return {
        range: sequences.span,
        reversed: sequences.backwards,
        zip: sequences.zipped,
        enumerate: sequences.numbered,
        pairwise: sequences.neighbours,
        combinations: sequences.pairs,
        list: listed,
        tuple: values.unpacked,
        all: folds.every,
        any: folds.some,
        sum: folds.total,
        len: folds.length,
        min: lambda *args, **options: folds.extreme(False, *args, **options),
        max: lambda *args, **options: folds.extreme(True, *args, **options),
        abs: lambda x: values.extreme(True, integer(x), t.minus(ZERO, integer(x))),
        math.comb: comb,
        int: integer,
        bool: values.truth,
        Path: path,
        Perm: lambda *written: perm_terms.constant(Perm(*constant(written))),
        permutations.from_values: folds.as_perm,
        operations.transposed: transposed,
        statistics.cycles: cycles,
        perm_terms.longest_rise: lambda w, j: perm_terms.rising(of_sort(PERM, w), integer(j)),
        paths.length: lambda p: size(of_sort(PATH, p)),
        paths.steps: values.steps,
        paths.section: section,
        paths.blocks: values.blocks,
        vocabulary.size: _size,
        vocabulary.implies: lambda a, b: t.given(values.truth(a), values.truth(b)),
        vocabulary.iff: lambda a, b: t.equal(values.truth(a), values.truth(b)),
    }
