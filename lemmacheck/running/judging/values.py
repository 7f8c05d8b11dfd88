"""A verdict and its parts, as plain data. The names of the fields are those in record.json."""

from dataclasses import dataclass, field, replace
from typing import Any, Literal

from lemmacheck.engines.units import Finding
from lemmacheck.proofs.attempts import Attempt

Judged = Literal["error", "refuted", "not_reached", "incomplete", "vacuous", "holds"]
Word = Judged | Literal["out_of_date", "partly_checked"]
"""No run gives the last two. They are said of an edited claim, and of a statement that lacks a part."""


@dataclass(frozen=True)
class Row:
    """One size. An engine's entry is empty if it did not get there.

    Otherwise it is true, vacuous, counterexample, exception, fault or unfinished.
    """

    n: int
    objects: int | None = None
    met: int | None = None
    exhaustive: str = ""
    z3: str = ""
    steps: list[list[str]] = field(default_factory=list)
    compiled: bool = False


@dataclass(frozen=True)
class Need:
    """What becomes of a claim without one hypothesis: a failure, or none up to `covered`."""

    hypothesis: str
    covered: int | None
    finding: Finding | None


@dataclass(frozen=True)
class Standing:
    """What a claim's proof amounts to in one run.

    `status` is "all_n", "conditional", or None with a `reason`. A conditional proof `rests_on`
    claims that are only checked to a bound, and on the `unread` functions being functions.
    """

    attempt: Attempt
    uses: list[str]
    induction: str | None
    is_lemma: bool
    status: Literal["all_n", "conditional"] | None = None
    reason: str = ""
    rests_on: list[str] = field(default_factory=list)
    unread: list[str] = field(default_factory=list)
    covered: dict[str, int | None] = field(default_factory=dict)
    """The size to which this run checked each claim that it rests on."""
    by_law: list[str] = field(default_factory=list)
    """The model's functions whose laws it rests on, directly or through the claims that it uses."""


@dataclass(frozen=True)
class Verdict:
    """`covered` is the largest size that, with all below it, is known to hold no failure."""

    id: str
    verdict: Word
    bound: int
    expected: str = "holds"
    as_expected: bool = False
    reason: str = ""
    noun: str = ""
    covered: int | None = None
    smallest: bool = False
    finding: Finding | None = None
    engines: dict[str, dict[str, Any]] = field(default_factory=dict)
    rows: list[Row] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)
    hypotheses: list[Need] = field(default_factory=list)
    proof: Standing | None = None

    @property
    def counterexample(self) -> dict[str, Any] | None:
        return self.finding.brief if self.finding and self.verdict == "refuted" else None

    def without_proof(self, reason: str) -> "Verdict":
        """With a proof that once stood withdrawn, for that reason."""
        if self.proof is None or self.proof.status is None:
            return self
        return replace(self, proof=replace(self.proof, status=None, reason=reason))

    @staticmethod
    def from_data(data: dict[str, Any]) -> "Verdict":
        proof = data.get("proof")
        return replace(
            Verdict(**data),
            proof=proof and Standing(**proof | {"attempt": Attempt(**proof["attempt"])}),
            finding=Finding.from_data(data["finding"]),
            rows=[Row(**row) for row in data["rows"]],
            hypotheses=[
                replace(Need(**h), finding=Finding.from_data(h["finding"]))
                for h in data["hypotheses"]
            ],
        )


def in_words(sizes: list[int]) -> str:
    """Some rising sizes, as "3, 5" or "3 to 9"."""
    is_a_range = len(sizes) > 2 and sizes[-1] - sizes[0] < len(sizes)
    return f"{sizes[0]} to {sizes[-1]}" if is_a_range else ", ".join(map(str, sizes))
