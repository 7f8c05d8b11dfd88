"""What is to be counted, and the other forms of it that have the same answer."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from lemmacheck.errors import UsageError, require_size
from lemmacheck.states.moves import Symmetry
from lemmacheck.states.statistics import STATISTICS
from lemmacheck_model.permutations import Perm, inverse, rc, reverse

Basis = tuple[tuple[int, ...], ...]

# The pairs of statistics that a map exchanges. A statistic that it is not known to keep is left out.
_EXCHANGED = {
    reverse: "des:asc peaks valleys ltr_minima:rtl_minima ltr_maxima:rtl_maxima",
    # The half turn exchanges exc with the deficiencies, of which an involution has as many.
    rc: "des asc peaks:valleys ltr_minima:rtl_maxima ltr_maxima:rtl_minima fix exc",
    inverse: "ltr_minima rtl_maxima ltr_maxima:rtl_minima",
}


def supports(statistic: str, involutions: bool) -> bool:
    """Whether moves add up the model's statistic of this name. Being centrosymmetric is no bar."""
    return statistic in STATISTICS and (involutions or statistic not in ("fix", "exc"))


@dataclass(frozen=True)
class Task:
    """A class, counted at each length up to a bound. Make one with `Task.of`."""

    basis: Basis
    symmetry: Symmetry
    bound: int
    statistic: str | None

    @staticmethod
    def of(
        basis: Iterable[Sequence[int]],
        bound: int,
        *,
        involutions: bool = False,
        centrosymmetric: bool = False,
        statistic: str | None = None,
    ) -> "Task":
        """The patterns are permutations of 1, 2, …. Equal bases give equal tasks, in any order."""
        patterns = {tuple(pattern) for pattern in basis}
        for pattern in patterns:
            if set(pattern) != set(range(1, len(pattern) + 1)):
                raise UsageError(f"{pattern} is not a permutation of 1 to {len(pattern)}")
        if statistic is not None and not supports(statistic, involutions):
            raise UsageError(f"merged states cannot count this class by {statistic}")
        # A symmetric permutation avoids the images too. With them, equal forms are seen to be equal.
        for image, applies in (inverse, involutions), (rc, centrosymmetric):
            patterns |= {tuple(image(Perm(pattern))) for pattern in patterns if applies}
        symmetry = Symmetry(bool(centrosymmetric), bool(involutions))
        return Task(
            tuple(sorted(tuple(map(int, p)) for p in patterns)),
            symmetry,
            require_size("the bound", bound),
            statistic,
        )

    def to(self, bound: int) -> "Task":
        return replace(self, bound=require_size("the bound", bound))


def _images(task: Task) -> dict[object, Task]:
    found: dict[object, Task] = {}
    for image, exchanged in _EXCHANGED.items():
        names: dict[str | None, str | None] = {None: None}
        for pair in exchanged.split():
            first, _, second = pair.partition(":")
            names |= {first: second or first, second or first: first}
        # The reverse of an involution is one if it is centrosymmetric, but not in general.
        if task.statistic in names and (image, task.symmetry) != (reverse, Symmetry(False, True)):
            basis = tuple(sorted(tuple(image(Perm(pattern))) for pattern in task.basis))
            found[image] = replace(task, basis=basis, statistic=names[task.statistic])
    return found


def forms(task: Task) -> list[Task]:
    """The task, and its distinct images under the symmetries of the square that keep its terms."""
    found = [task]
    for form in found:
        found += [image for image in dict.fromkeys(_images(form).values()) if image not in found]
    return found


def mirror(task: Task) -> Task:
    """The form whose states are this one's from right to left, and so cost the same; or the task."""
    return _images(task).get(reverse, task)
