"""Writing down what the search found, for the checker. Nothing here is trusted."""

import json
from collections import Counter
from collections.abc import Sequence
from functools import cache
from typing import Any

from lemmacheck.proofs.counting.alternations import endless_alternation
from lemmacheck.proofs.counting.checker import FORMAT
from lemmacheck.proofs.counting.search import NoAutomaton, Search, State, Symmetry
from lemmacheck.proofs.counting.series import Series, fitted
from lemmacheck.system.heartbeat import heartbeat
from lemmacheck_model.permutations import Perm, inverse, rc

_Moves = frozenset[tuple[tuple[int, int], int]]


def _moves(state: State, group: dict[State, int]) -> _Moves:
    """How many moves place each number of points and lead to each group."""
    onward = ((name, target) for name, target in state.moves.items() if target in group)
    tally = Counter((sum(map(str.isdigit, name)), group[to]) for name, to in onward if to)
    return frozenset(tally.items())


def _groups(states: list[State]) -> dict[State, int]:
    """The fewest groups of live states whose members have like moves: 0 starts, and 1 is finished."""
    group = {state: int(not state.slots) for state in states if state.live}
    while True:
        heartbeat.beat()
        numbers: dict[tuple[int, _Moves], int] = {(0, _moves(states[0], group)): 0}
        numbers[1, frozenset()] = 1
        finer = {s: numbers.setdefault((group[s], _moves(s, group)), len(numbers)) for s in group}
        if finer == group:
            return group
        group = finer


def _series(group: dict[State, int], empty: int) -> Series:
    moves = {number: _moves(state, group) for state, number in group.items()}

    @cache
    def ways(n: int) -> dict[int, int]:
        heartbeat.beat()
        return {
            number: sum(times * ways(n - points)[to] for (points, to), times in each if points <= n)
            + (n == 0 and number == 1)
            for number, each in moves.items()
        }

    degree = sum(max((points for (points, _), _ in each), default=0) for each in moves.values())
    return fitted(lambda n: ways(n)[0] if n else empty, degree + 1)


def _found(basis: Sequence[Perm], symmetry: Symmetry) -> dict[str, Any]:
    search = Search(symmetry)
    states = search.states([tuple(value - 1 for value in pattern) for pattern in basis])
    group = _groups(states)
    series = _series(group, empty=int(all(map(len, basis))))
    used = dict.fromkeys(k for state in states for k in sorted(state.avoids))
    place, number = ({each: k for k, each in enumerate(listed)} for listed in (used, states))
    return {
        "numerator": series.numerator,
        "denominator": series.denominator,
        "obstructions": [search.obstructions[k] for k in used],
        "states": [
            {
                "slots": state.slots,
                "group": group.get(state),
                "avoids": sorted(place[k] for k in state.avoids),
                "moves": {name: number[to] for name, to in sorted(state.moves.items()) if to},
            }
            for state in states
        ],
    }


def _text(certificate: dict[str, Any]) -> str:
    """JSON, with a line for each obstruction and for each state."""

    def entry(key: str, value: Any) -> str:
        if key not in ("obstructions", "states"):
            return f'"{key}": {json.dumps(value)}'
        lines = ",\n".join(json.dumps(each, separators=(",", ":")) for each in value)
        return f'"{key}": [\n{lines}\n]'

    return "{\n" + ",\n".join(entry(*item) for item in certificate.items()) + "\n}\n"


def certificate(basis: Sequence[Perm], symmetry: Symmetry) -> str:
    """The text of a certificate. The class may be turned first, which changes no count."""
    turns = {"none": list(basis)}
    if symmetry.involutions:
        turns["rc"] = list(map(rc, basis))
    else:
        turns["inverse"] = list(map(inverse, basis))
    endless = {turn: endless_alternation(turned, symmetry) for turn, turned in turns.items()}
    why = NoAutomaton(
        f"the search for states cannot close. The class holds the alternation {endless['none']} and "
        "ever longer ones like it, which leave ever more slots open; it is no better from another side"
    )
    closing = {frozenset(turns[turn]): turn for turn in reversed(turns) if endless[turn] is None}
    for turn in reversed(closing.values()):
        try:
            found = _found(turns[turn], symmetry)
        except NoAutomaton as error:
            why = error
        else:
            stated = {"format": FORMAT, "basis": list(map(list, basis)), **symmetry._asdict()}
            return _text({**stated, "turn": turn, **found})
    raise why
