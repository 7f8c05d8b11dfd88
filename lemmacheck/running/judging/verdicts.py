"""From a claim's results to its verdict. Nothing counts as covered unless a result shows it."""

from collections import Counter
from dataclasses import dataclass, field, replace
from itertools import takewhile
from typing import Any

from lemmacheck.engines import methods
from lemmacheck.engines.units import NOT_COMPILED, Finding, Result
from lemmacheck.language.claims import Claim
from lemmacheck.language.hypotheses import hypotheses, weakenings
from lemmacheck.language.plain.evaluation import Failure
from lemmacheck.proofs.attempts import Attempt
from lemmacheck.running.planning.ledger import Ledger
from lemmacheck.running.planning.settings import Settings


@dataclass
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


_CLEAN = ("true", "vacuous")
_SETTLED = (*_CLEAN, "counterexample", "exception")


@dataclass
class Need:
    """What becomes of a claim without one hypothesis: a failure, or none up to `covered`."""

    hypothesis: str
    covered: int | None
    finding: Finding | None


@dataclass
class Standing:
    """What a claim's proof amounts to in one run.

    `status` is "all_n", "conditional", or None with a `reason`. A conditional proof `rests_on`
    claims that are only checked to a bound, and on the `unread` functions being functions.
    """

    attempt: Attempt
    uses: list[str]
    induction: str | None
    is_lemma: bool
    status: str | None = None
    reason: str = ""
    rests_on: list[str] = field(default_factory=list)
    unread: list[str] = field(default_factory=list)
    covered: dict[str, int | None] = field(default_factory=dict)
    """The size to which this run checked each claim that it rests on."""
    by_law: list[str] = field(default_factory=list)
    """The model's functions whose laws it rests on, directly or through the claims that it uses."""


@dataclass
class Verdict:
    """`covered` is the largest size that, with all below it, is known to hold no failure."""

    id: str
    verdict: str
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


def broken(claim_id: str, failure: Failure, bound: int) -> Verdict:
    finding = Finding("exception", 0, failure.message, line=failure.line)
    return Verdict(claim_id, "error", bound, finding=finding)


def _first(findings: list[Finding]) -> Finding | None:
    """A fault taints everything. Otherwise the smallest input wins, and a ranked one among equals."""
    return min(
        findings,
        key=lambda f: (f.kind != "fault", not f.values, f.n, not f.rank, f.rank),
        default=None,
    )


def _state(results: list[Result]) -> str:
    """What one engine found at one size."""
    if not results:
        return ""
    finding = _first([result.finding for result in results if result.finding])
    parts = [result.unit.part for result in results if result.finished]
    if finding and finding.kind == "fault":
        return "fault"
    if len(parts) != results[0].unit.parts or parts != list(range(len(parts))):
        return "unfinished"
    return finding.kind if finding else "true" if any(r.met for r in results) else "vacuous"


def _outcomes(results: list[Result]) -> Counter[str]:
    return sum((Counter(result.outcomes) for result in results), Counter())


class _Judgement:
    def __init__(self, claim: Claim, ledger: Ledger, settings: Settings) -> None:
        self.claim, self.settings, self.sizes = claim, settings, ledger.sizes
        results = ledger.of(claim.id)
        self.top = claim.top(settings.bound)
        self.by_engine = {
            engine: [result for result in results if result.unit.engine == engine]
            for engine in settings.engines_for(claim)
        }
        self.diagrams = {r.unit.n: r for r in results if r.unit.engine == "diagram"}
        self.visited: set[int] = set()
        """The sizes that enumeration settled."""
        self.plain: set[int] = set()
        """The sizes at which every object ran in plain Python."""
        self.findings = [result.finding for result in results if result.finding]
        sized = [r.unit.n for r in results if r.unit.engine in ("exhaustive", "diagram", "z3")]
        last = max(sized, default=-1)
        self.rows = [self._row(n) for n in range(claim.min_n, last + 1)]
        clean = list(takewhile(lambda r: r.exhaustive in _CLEAN or r.z3 in _CLEAN, self.rows))
        self.covered = clean[-1].n if clean else None
        for row in self.rows:
            self._cross_check(row)

    def _at(self, engine: str, n: int) -> list[Result]:
        return [result for result in self.by_engine.get(engine, []) if result.unit.n == n]

    def _row(self, n: int) -> Row:
        slices = self._at("exhaustive", n)
        built = [self.diagrams[n]] if n in self.diagrams else []
        if _state(slices) in _SETTLED:
            self.visited.add(n)
            if _state(built) in _SETTLED and _outcomes(built) != _outcomes(slices):
                self._fault(n, "diagrams and enumeration count the outcomes differently")
        elif _state(built) in (*_SETTLED, "fault") and not slices:
            slices = built
        row = Row(n, exhaustive=_state(slices), z3=_state(self._at("z3", n)))
        if row.exhaustive in _SETTLED:
            row.objects, row.met = sum(r.cases for r in slices), sum(r.met for r in slices)
            row.steps, row.compiled = slices[0].steps, any(r.compiled for r in slices)
            self.plain |= {n} if all(r.plain for r in slices) else set()
            visited, size = sum(r.visited for r in slices), self.sizes[self.claim.id, n]
            if visited != size:
                row.exhaustive = "fault"
                self._fault(n, f"{visited:,} objects were visited, and the domain has {size:,}")
        return row

    def _fault(self, n: int, message: str) -> None:
        self.findings.append(Finding("fault", n, f"at n = {n}, {message}"))

    def _cross_check(self, row: Row) -> None:
        states = [state for state in (row.exhaustive, row.z3) if state in _SETTLED]
        if set(states) == set(_CLEAN):
            self._fault(row.n, "the engines differ on whether the hypotheses can be met")
        failed = any(finding.n == row.n and finding.kind != "fault" for finding in self.findings)
        if failed and any(state in _CLEAN for state in states):
            self._fault(row.n, "one engine found a failure, and another says that there is none")

    def _bound(self, engine: str) -> int | None:
        done = list(takewhile(lambda row: getattr(row, engine) in _SETTLED, self.rows))
        return done[-1].n if done else None

    def engines(self) -> dict[str, dict[str, Any]]:
        summary = {}
        for engine, results in self.by_engine.items():
            figures: dict[str, Any] = (
                {} if engine == "hypothesis" else {"bound": self._bound(engine)}
            )
            if engine == "exhaustive":
                done = list(takewhile(lambda row: row.exhaustive in _SETTLED, self.rows))
                visited = list(takewhile(lambda row: row.n in self.visited, done))
                plain = list(takewhile(lambda row: row.n in self.plain, done))
                built = list(self.diagrams.values())
                covering = results + [
                    r for r in built if r.finished and r.unit.n not in self.visited
                ]
                results = results + built
                needed = [r for r in covering if not r.plain or r.notice] or covering
                figures |= {
                    "enumerated_to": visited[-1].n if visited else None,
                    "plain_to": plain[-1].n if plain else None,
                    "cases": sum(row.objects or 0 for row in done),
                    "met": sum(row.met or 0 for row in done),
                    "compiled": bool(needed) and all(r.compiled for r in needed),
                }
            if engine == "hypothesis":
                figures["cases"] = sum(r.cases for r in results)
                figures["met"] = sum(r.met for r in results)
                figures["largest"] = max((r.largest for r in results), default=0)
                figures["failed"] = any(r.finding for r in results)
            summary[engine] = figures | {"seconds": round(sum(r.seconds for r in results), 3)}
        return summary

    def notices(self) -> list[str]:
        said = {e: next((r.notice for r in rs if r.notice), "") for e, rs in self.by_engine.items()}
        frames = {
            "exhaustive": NOT_COMPILED + "{}.",
            "z3": "z3 has no formula for it: {}.",
            "hypothesis": "{}",
        }
        if said.get("exhaustive"):
            said.pop("z3", None)
            slices = self.by_engine["exhaustive"]
            if any(result.compiled for result in slices):
                slow = sorted({r.unit.n for r in slices if r.notice or r.unit.refused})
                is_a_range = len(slow) > 2 and slow[-1] - slow[0] < len(slow)
                sizes = f"{slow[0]} to {slow[-1]}" if is_a_range else ", ".join(map(str, slow))
                frames["exhaustive"] += f" That is at n = {sizes}."
        return [frames[engine].format(notice) for engine, notice in said.items() if notice]

    def _gap(self) -> str:
        """Why a run that found no failure is not complete; empty if it is."""
        if "exhaustive" in self.by_engine and self._bound("exhaustive") != self.top:
            stuck = [r for r in self.diagrams.values() if not r.finished]
            if stuck and self.settings.method == "symbolic":
                why = stuck[-1].notice or methods.too_large(self.settings.route)
                return f"--method symbolic stops short: {why}"
            return "the exhaustive run did not finish"
        for engine, results in self.by_engine.items():
            if not results and engine != "exhaustive":
                return f"the work of {engine} is missing"
        last = self.by_engine.get("z3", [])[-1:]
        if any(result.finished and result.unit.n < self.top for result in last):
            return "z3 was stopped before the end of its budget"
        if self.covered != self.top:
            return f"no engine covered every size up to {self.top}"
        return ""

    def verdict(self) -> Verdict:
        claim, bound = self.claim, self.settings.bound
        result = Verdict(
            claim.id, "holds", bound, claim.expect, noun=claim.noun, covered=self.covered
        )
        result.engines, result.rows, result.notices = self.engines(), self.rows, self.notices()
        result.finding = finding = _first(self.findings)
        if finding:
            result.verdict = "refuted" if finding.kind == "counterexample" else "error"
            result.smallest = finding.n in (
                claim.min_n,
                (-2 if self.covered is None else self.covered) + 1,
            )
            result.as_expected = result.verdict == claim.expect
            at = claim.at
            if result.as_expected and at is not None:
                passed = self.covered is not None and self.covered >= at
                if finding.n < at or passed:
                    result.as_expected, result.reason = (
                        False,
                        f"it was expected to fail first at n = {at}",
                    )
        elif bound < claim.min_n:
            result.verdict, result.as_expected = "not_reached", True
            result.reason = f"it starts at n = {claim.min_n}"
        elif gap := self._gap():
            result.verdict, result.reason = "incomplete", gap
        elif bound < (claim.at or 0):
            result.verdict, result.as_expected = "not_reached", True
            result.reason = f"it is expected to fail at n = {claim.at}"
        elif not any("true" in (row.exhaustive, row.z3) for row in self.rows):
            result.verdict, result.reason = (
                "vacuous",
                f"no object up to n = {self.top} met the hypotheses",
            )
        else:
            result.as_expected = claim.expect == "holds"
            result.reason = "" if result.as_expected else "it was expected to be refuted"
        return result


def _worked_example(claim: Claim, results: list[Result], bound: int) -> Verdict:
    if not results:
        return Verdict(claim.id, "incomplete", bound, reason="it was not run")
    (result,) = results
    word = "holds" if result.cases else "vacuous"
    if result.finding:
        word = "refuted" if result.finding.kind == "counterexample" else "error"
    verdict = Verdict(claim.id, word, bound, as_expected=word == "holds", finding=result.finding)
    verdict.engines = {"direct": {"cases": result.cases, "seconds": round(result.seconds, 3)}}
    verdict.rows = [Row(0, steps=result.steps)]
    return verdict


def judge(claim: Claim, ledger: Ledger, settings: Settings) -> Verdict:
    if not claim.domains:
        return _worked_example(claim, ledger.of(claim.id), settings.bound)
    verdict = _Judgement(claim, ledger, settings).verdict()
    if verdict.verdict in ("holds", "vacuous"):
        for text, weaker in zip(
            hypotheses(claim).values(), weakenings(claim).values(), strict=False
        ):
            without = _Judgement(weaker, ledger, settings).verdict()
            finding = without.finding
            verdict.hypotheses.append(
                Need(text, without.covered, finding if finding and finding.values else None)
            )
            # Without its hypothesis a claim may well run for ever, which says nothing against it.
            broke_down = any(r.finding is finding and not r.finished for r in ledger.of(weaker.id))
            if finding and finding.kind == "fault" and not broke_down:
                # The same circuits gave the verdict itself, so that cannot be trusted either.
                return replace(
                    verdict, verdict="error", as_expected=False, reason="", finding=without.finding
                )
    return verdict


def exit_status(verdicts: list[Verdict]) -> int:
    if any(verdict.verdict in ("incomplete", "error") for verdict in verdicts):
        return 3
    return 0 if all(verdict.as_expected for verdict in verdicts) else 1
