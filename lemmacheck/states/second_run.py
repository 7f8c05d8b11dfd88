"""A count held against another, in which the states are different."""

from collections.abc import Sequence
from pathlib import Path

from lemmacheck.errors import Disagreement
from lemmacheck.states.forecasts import forecast_among
from lemmacheck.states.levels import Term
from lemmacheck.states.local import terms
from lemmacheck.states.tasks import Task, forms, mirror

_LOWER = 3
_CHEAP_STATES = 50_000


def second_task(task: Task, found: Sequence[Term]) -> Task:
    """Another form of the task that gave these terms, three lengths lower, or more if it costs more.

    The mirror image is taken only if there is no other form. With none at all, it is the task itself:
    at the lower bound, its states still forget other things and are numbered otherwise.
    """
    others = [form for form in forms(task) if form not in (task, mirror(task))] or [mirror(task)]
    outlook = forecast_among([form.to(max(len(found) - 1 - _LOWER, 0)) for form in others])
    widest = max(term.states for term in found)
    return outlook.task.to(outlook.reach(states=max(widest / 4, _CHEAP_STATES)))


def recheck(
    task: Task,
    found: Sequence[Term],
    *,
    threads: int | None = None,
    memory: int | None = None,
    folder: Path | None = None,
) -> Task:
    """Run `second_task`, and return it. Raises `Disagreement` unless it gives the same terms."""
    second = second_task(task, found)
    for term in terms(second, threads=threads, memory=memory, folder=folder):
        if (first := found[term.n]).distribution != term.distribution:
            said = [each.distribution if task.statistic else each.total for each in (first, term)]
            raise Disagreement(
                f"at length {term.n}, merged states give {said[0]} for the basis {task.basis}, "
                f"but {said[1]} for its form {second.basis}"
            )
    return second
