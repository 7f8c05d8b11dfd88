"""Faults planted in the compiler: do they end in an error, or in a wrong answer?

Run by itself, it lists every trial. Give it the numbers of some faults to try only those.
"""

import gc
import os
import resource
import signal
import sys
import warnings
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from functools import cache, partial
from importlib import import_module
from itertools import cycle, islice
from multiprocessing import get_context
from random import Random
from typing import Any, NamedTuple

import lemmacheck
import mutations
import specimens
import unguarded
from lemmacheck.running import runner
from lemmacheck.running.containment import Limits
from lemmacheck.running.loading import selection
from lemmacheck.running.planning.settings import Settings
from lemmacheck.system import route
from mutations import Fault
from specimens import FLOOR, Specimen
from timing import Row
from unguarded import ENGINES

_PLANTED = {"ordinary": 280, "rare": 520}
_SEEDS, _PROGRAMS_PER_FAULT, _TURNS_OF_A_LOOP = range(150), 2, 6
_SECONDS_TO_TRACE, _SECONDS_TO_ANSWER, _BYTES, _LIMITS = 2, 15, 4 * 2**30, Limits(memory_gb=1)
_METHODS = {"enumeration": "enumerate", "diagrams": "symbolic", "z3": "enumerate"}

RIGHT, ERROR, WRONG = OUTCOMES = "right anyway", "error", "wrong"
"""A fault counts as the last of these that any of its trials gives."""


class Trap(NamedTuple):
    """The claim that no object of the size has both `w[start:end] == example[start:end]` and a value."""

    example: Any
    start: int
    end: int
    value: Any
    verdict: str


def forked(seconds: int, fault: Fault | None, work: Callable[[], Any]) -> Any:
    """The result of some work under a fault, or an exception if it raises, crashes or hangs."""

    def child() -> None:
        _, most = resource.getrlimit(resource.RLIMIT_AS)
        resource.setrlimit(resource.RLIMIT_AS, (_BYTES if most < 0 else min(_BYTES, most), most))
        signal.setitimer(signal.ITIMER_PROF, seconds)
        warnings.simplefilter("ignore")
        if fault:
            mutations.plant(fault)
        try:
            theirs.send(work())
        except BaseException as error:
            theirs.send(RuntimeError(f"{type(error).__name__}: {error}"))
        os._exit(0)

    ours, theirs = get_context("fork").Pipe(duplex=False)
    process = get_context("fork").Process(target=child)
    process.start()
    theirs.close()
    try:
        return ours.recv() if ours.poll(10 * seconds) else RuntimeError("it hangs")
    except EOFError:
        return RuntimeError("it crashes, or runs out of time")
    finally:
        process.kill()
        process.join()


@cache
def _spelling(engine: str, whole: Any, n: int) -> unguarded.Spelling | None:
    if engine == "enumeration":
        return None
    found = forked(60, None, partial(unguarded.spelling, engine, whole, n))
    if isinstance(found, Exception):
        raise found
    return found


def trap(right: dict, said: dict) -> Trap | None:
    """A claim on which the two sets of values differ; a false one if there is any.

    It names as few letters as it can. To name a whole object would make a gate that only this object
    sets, and so lead the cross-check straight to it.
    """
    for ours, theirs, verdict in (right, said, "refuted"), (said, right, "holds"):
        lost = sorted(w for w in ours if w not in theirs or theirs[w] != ours[w])
        longest = max(map(len, lost), default=-1)
        for length in range(longest + 2 if lost else 0):
            for start in range(max(longest - length, 0) + 1 if length else 1):
                cut = slice(start, start + length)
                taken = {(w[cut], value) for w, value in theirs.items()}
                for w in lost:
                    if (w[cut], ours[w]) not in taken:
                        return Trap(w, start, start + length, ours[w], verdict)
    return None


def traps(fault: Fault | None, program: Specimen) -> dict[str, Trap]:
    """For each engine whose circuit has a wrong value."""
    value, domain, n = program.module.value, program.module.DOMAIN, program.size
    spelt = {engine: _spelling(engine, lemmacheck.kinds.whole(domain), n) for engine in ENGINES}

    def work() -> dict[str, Trap]:
        found = {}
        for engine in ENGINES:
            try:
                said = unguarded.answers(engine, value, domain, n, spelt[engine])
            except Exception:  # With no circuit there is no wrong value.
                continue
            if said != program.values:
                found[engine] = trap(program.values, said)
        return found

    found = forked(_SECONDS_TO_TRACE, fault, work)
    return {} if isinstance(found, Exception) else found


def _counted(engine: str, ask: Callable[[], Any], right: Any) -> tuple[str, str]:
    with route.taking(route.Route(_METHODS[engine], _LIMITS.memory_gb, 1, floor=FLOOR)):
        return RIGHT if ask() == right else WRONG, ""


def _verified(program: Specimen, engine: str, trap: Trap) -> tuple[str, str]:
    module, w = program.module, trap.example
    module.MEASURE = lemmacheck.size if isinstance(w, lemmacheck.Path) else len
    module.LENGTH, module.START, module.END = module.MEASURE(w), trap.start, trap.end
    module.PART = w[trap.start : trap.end]
    module.VALUE = module.value(w) if trap.verdict == "refuted" else trap.value
    engines = ("z3" if engine == "z3" else "exhaustive",)
    settings = Settings(program.size, engines, limits=_LIMITS, method=_METHODS[engine], floor=FLOOR)
    (found,) = runner.verify(selection.choose([program.file]), settings)
    if found.verdict == trap.verdict:
        return RIGHT, "; ".join(found.notices)
    if found.verdict in ("holds", "refuted"):
        return WRONG, f"{found.verdict}, though {trap}"
    return ERROR, f"{found.verdict}: {found.finding.message if found.finding else found.reason}"


def trial(fault: Fault | None, program: Specimen, engine: str, trap: Trap) -> dict[str, tuple]:
    """The outcome of each question that a user might put, with a remark."""
    value, domain, n = program.module.value, program.module.DOMAIN, program.size
    questions = {"claim": partial(_verified, program, engine, trap)}
    if engine != "z3":
        ask, right = partial(lemmacheck.distribution, value, domain, n), program.values.values()
        questions["distribution"] = partial(_counted, engine, ask, Counter(right))
        if domain.basis:
            ask = partial(lemmacheck.count, domain, n)
            questions["count"] = partial(_counted, engine, ask, len(right))
    found = {name: forked(_SECONDS_TO_ANSWER, fault, ask) for name, ask in questions.items()}
    return {name: (ERROR, str(x)) if isinstance(x, Exception) else x for name, x in found.items()}


def _is_sound(program: Specimen) -> bool:
    """With no fault, its claim must be compiled and refuted, or an error would prove nothing."""
    w = max(program.values)
    work = partial(_verified, program, "enumeration", Trap(w, 0, 1, None, "refuted"))
    if traps(None, program):
        sys.exit(f"With no fault planted, a circuit is wrong: {program}")
    return forked(_SECONDS_TO_ANSWER, None, work) == (RIGHT, "")


def corpus() -> list[Specimen]:
    found = [program for text in specimens.texts(_SEEDS) if (program := specimens.specimen(*text))]
    prepare()
    return list(filter(_is_sound, found))


def prepare() -> None:
    """Do once what each forked process would do again."""
    for name in "enumeration.exhaustive", "diagrams.diagram", "solving.solver":
        import_module(f"lemmacheck.engines.{name}")
    import_module("oxidd.bcdd")
    lemmacheck.circuits.program.kernels()
    mutations.functions()
    mutations.forget()


def drawn(kind: str, programs: list[Specimen]) -> Iterator[tuple[Fault, list[Specimen]]]:
    """Faults from each file in turn, each with some programs that run its line often enough."""
    random, is_rare, running = Random(kind), kind == "rare", defaultdict(list)
    for program in programs:
        for line, turns in program.lines.items():
            if turns >= (_TURNS_OF_A_LOOP if is_rare else 1):
                running[line].append(program)
    files = [file for file in mutations.FILES if not is_rare or file != mutations.READ_AS_TEXT]
    left = [[m for m in mutations.mutations(f) if (f, m.old.lineno) in running] for f in files]
    for some in cycle(left):
        if some:
            fault = Fault(mutation := some.pop(random.randrange(len(some))))
            able = running[line := (mutation.file, mutation.old.lineno)]
            if is_rare and random.random() < 1 / 4:
                fault = Fault(mutation, from_size=FLOOR + 1)
            elif is_rare:
                fault = Fault(mutation, turn=random.randint(1, random.choice(able).lines[line]))
                able = [program for program in able if program.lines[line] >= fault.turn]
            yield fault, random.sample(able, min(len(able), _PROGRAMS_PER_FAULT))
        elif not any(left):
            return


def faults(
    only: tuple[int, ...] = (), say: Callable[[str], None] = lambda _: None
) -> Iterator[Row]:
    programs, tally, changing = corpus(), defaultdict(Counter), 0
    planted = [(k, *x) for k, n in _PLANTED.items() for x in islice(drawn(k, programs), n)]
    gc.freeze()
    say(f"{len(programs)} programs, by size: {Counter(program.size for program in programs)}")
    for number, (kind, fault, tried) in enumerate(planted):
        if only and number not in only:
            continue
        outcomes = defaultdict(list)
        for program in tried:
            for engine, trap in traps(fault, program).items():
                for question, (outcome, remark) in trial(fault, program, engine, trap).items():
                    outcomes[engine].append(outcome)
                    line = f"{number} | {outcome} | {engine} {question} | {fault} | {program} | {remark}"
                    (partial(print, file=sys.stderr) if outcome == WRONG else say)(line)
        changing += bool(outcomes)
        for engine in ENGINES:
            tally[engine, kind][max(outcomes[engine], key=OUTCOMES.index, default=None)] += 1
    work = f"Faults that change some value, tried on {len(programs)} programs"
    yield work, f"{changing} of {len(only or planted)}", "100", changing >= 100
    for (engine, kind), ends in sorted(tally.items(), key=lambda item: ENGINES.index(item[0][0])):
        measured = f"{ends.total()} planted, {ends.total() - ends[None]} change some value: "
        measured += ", ".join(f"{ends[outcome]} {outcome}" for outcome in (ERROR, RIGHT, WRONG))
        yield f"{kind.capitalize()} faults, {engine}", measured, "none wrong", not ends[WRONG]


if __name__ == "__main__":
    for row in faults(tuple(map(int, sys.argv[1:])), partial(print, flush=True)):
        print(*row, sep=" | ")
