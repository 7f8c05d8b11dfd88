"""One object as bytes in a table: reading it back, and reading it into a circuit."""

from collections.abc import Sequence
from typing import Any

from lemmacheck.circuits import integers
from lemmacheck.circuits.gates import Untraceable
from lemmacheck.circuits.paths import WiredPath
from lemmacheck.circuits.permutations import WiredPerm
from lemmacheck.circuits.program import TableInputs
from lemmacheck.language.domains import Domain
from lemmacheck.language.families import members
from schroeder.paths import Path, from_word
from schroeder.permutations import from_values


def wired_permutation(inputs: TableInputs, n: int) -> WiredPerm:
    values = [integers.from_digits(inputs.circuit, inputs.next_line(n - 1), 1, n) for _ in range(n)]
    return WiredPerm(inputs.circuit, n, value=values.__getitem__)


def wired_path(inputs: TableInputs, n: int) -> WiredPath:
    c = inputs.circuit
    lines = [inputs.next_line(2 * (n - x) + 1) for x in range(n)]
    heights = [integers.from_digits(c, line[1:], 0, n - x) for x, line in enumerate(lines)]
    slanted = [line[0] ^ 1 for line in lines]
    return WiredPath(c, slanted, lambda x, h: heights[x].less(integers.constant(c, h)) ^ 1)


def wired(inputs: TableInputs, domain: Domain, n: int) -> Any:
    """The symbolic member of size n that the next lines of the table hold."""
    if domain.kind == "sizes":
        return n
    if domain.generator:
        raise Untraceable(f"{domain} is a family from a generator, whose members have no circuit")
    return wired_path(inputs, n) if domain.kind == "paths" else wired_permutation(inputs, n)


def lines(domain: Domain, n: int) -> int:
    """How many bytes a member of size n takes. One from a generator is given by its rank."""
    return {"sizes": 0, "own": 4}.get(domain.kind, n)


def path_from_bytes(column: Sequence[int]) -> Path:
    word, arrival = "", 0
    for byte in column:
        word += "n" * ((byte >> 1) - arrival) + "de"[byte & 1]
        arrival = (byte >> 1) - (byte & 1)
    return from_word(word)


def decode(domains: Sequence[Domain], shape: Sequence[int], column: Sequence[int]) -> list[Any]:
    """The objects in one lane of a table, which holds a member of each domain in turn."""
    values: list[Any] = []
    start = 0
    for domain, n in zip(domains, shape, strict=True):
        own = column[start : start + lines(domain, n)]
        start += len(own)
        if domain.kind == "permutations":
            values.append(from_values([byte + 1 for byte in own]))
        elif domain.generator:
            values.append(members(domain.generator, n)[int.from_bytes(bytes(own))])
        else:
            values.append(path_from_bytes(own) if domain.kind == "paths" else n)
    return values
