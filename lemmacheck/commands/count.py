"""`lemmacheck count`."""

import ast
import sys
import time
import warnings
from argparse import Namespace
from collections.abc import Callable
from contextlib import ExitStack
from typing import Any

from lemmacheck.commands.expressions import Vocabulary, free_names
from lemmacheck.commands.plot import plot, require_plotting
from lemmacheck.engines.mistakes import NeverTrue
from lemmacheck.errors import UsageError
from lemmacheck.language.plain.evaluation import Answer, describe
from lemmacheck.reporting.terminal import duration
from lemmacheck.reporting.terms import WRITERS, Terms
from lemmacheck.sequences.guessing import guess
from lemmacheck.sequences.layouts import sequence
from lemmacheck.sequences.published import compare_sequences, read_sheet
from lemmacheck.sequences.triangles import compare_triangles
from lemmacheck.system import route
from lemmacheck.system.cores import memory_capped
from lemmacheck.system.interrupts import finish_undisturbed
from lemmacheck.workbench.counting import count, distribution
from lemmacheck.workbench.set_statements import joint

_VARIABLES = ("w", "p", "x")
_LEAST_GB = 0.75
"""Under a lower cap the libraries might not load, and some of them then end the process."""


def _one_statistic(tree: ast.expr, words: Vocabulary) -> Callable[[Any], Any]:
    text = ast.unparse(tree)
    used = sorted({node.id for node in free_names(tree)} & set(_VARIABLES) - words.names.keys())
    if isinstance(tree, ast.BoolOp) and not used:
        raise UsageError(f"--by {text!r} would keep only one side; put commas between statistics")
    statistic = words.evaluate(words.parse(f"lambda {used[0]}: ({text})") if used else tree)
    if not callable(statistic):
        raise UsageError(
            f"--by takes a statistic such as des, or an expression in w or p, not {text}"
        )
    return statistic  # type: ignore[no-any-return]


def _statistic(text: str, words: Vocabulary) -> Callable[[Any], Any]:
    """From "des", an expression in w, p or x, or several of those with commas between."""
    tree = words.parse(text, _VARIABLES)
    if isinstance(tree, ast.Tuple | ast.List):
        return joint([_one_statistic(part, words) for part in tree.elts])
    return _one_statistic(tree, words)


def _fill(terms: Terms, options: Namespace, words: Vocabulary) -> int:
    domain = words.domain(words.parse(options.domain))
    if options.prove:
        from lemmacheck.commands.prove import prove  # It loads the engines, which take time.

        return prove(domain, terms, options)
    statistic = _statistic(options.by, words) if options.by else None
    times = [0.0, 0.0]
    for n in range(options.bound + 1):
        if (
            times[-1] > 1
            and (forecast := times[-1] * min(times[-1] / max(times[-2], 0.01), n)) > 10
        ):
            print(f"n = {n} should take about {duration(forecast)}.", file=sys.stderr, flush=True)
        start = time.perf_counter()
        try:
            cells = distribution(statistic, domain, n) if statistic else None
            total = count(domain, n) if cells is None else cells.total()
        except MemoryError:
            print(f"lemmacheck: at n = {n}: it ran out of memory (--max-memory)", file=sys.stderr)
            return 3
        except NeverTrue:
            raise
        except Exception as error:
            message, line = describe(error, str(options.using.resolve()) if options.using else "")
            notes = [
                *getattr(error, "__notes__", []),
                *([f"in {options.using}, line {line}"] if line else []),
            ]
            print(f"lemmacheck: at n = {n}: {', '.join([message, *notes])}", file=sys.stderr)
            return 2 if isinstance(error, UsageError) else 3
        terms.add(total, cells)
        times.append(time.perf_counter() - start)
    return 0


def _comparison(options: Namespace) -> Callable[[Terms], Answer]:
    """The file is read at once, so that a fault in it shows before any time goes into counting."""
    sheet = read_sheet(options.against, by=bool(options.by))
    if options.by:
        return lambda terms: compare_triangles(terms.cells, sheet)
    published = sequence(sheet)
    return lambda terms: compare_sequences(dict(enumerate(terms.counts)), published, as_text=True)


def _add_guess(terms: Terms) -> None:
    found = guess(terms.counts)
    text = found or f"No guess fits these {len(terms.counts)} terms; a larger -N may give one."
    terms.remark("guess", str(text), found and vars(found))


def _counted(terms: Terms, options: Namespace) -> int:
    way = route.Route(options.method, threads=options.jobs)
    with ExitStack() as stack:
        if options.max_memory:
            way = way._replace(memory_gb=options.max_memory)
            stack.enter_context(memory_capped(max(options.max_memory, _LEAST_GB)))
        stack.enter_context(route.taking(way))
        stack.enter_context(warnings.catch_warnings())
        warnings.showwarning = lambda message, *_: print(message, file=sys.stderr)
        return _fill(terms, options, Vocabulary(options.using))


def run(options: Namespace) -> int:
    if options.by and options.format == "bfile":
        raise UsageError("a b-file holds one number for each n, so it cannot show --by")
    if options.plot:
        require_plotting(options.plot)
    compare = _comparison(options) if options.against else None
    terms = WRITERS[options.format](options.domain, options.by)
    try:
        status = _counted(terms, options)
        if status == 0 and options.guess:
            _add_guess(terms)
        if status == 0 and compare:
            answer = compare(terms)
            data = {"agrees": bool(answer), "message": answer.why}
            terms.remark("against", f"Against {options.against.name}: {answer.why}.", data)
            status = int(not answer)
    except KeyboardInterrupt:
        place = f" at n = {len(terms.counts)}" * (len(terms.counts) <= options.bound)
        print(f"lemmacheck: interrupted{place}", file=sys.stderr)
        status = 3
    finally:  # Whatever went wrong, the terms that were counted are printed.
        finish_undisturbed()
        if terms.counts:
            terms.close(complete=len(terms.counts) > options.bound)
    if options.plot:
        plot(terms, options.plot)
    return status
