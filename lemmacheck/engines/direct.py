"""A worked example: each stated value beside the computed one."""

from lemmacheck.engines.units import Finding, Result, Unit
from lemmacheck.language.claims import Claim
from lemmacheck.language.plain.evaluation import describe
from lemmacheck.language.plain.explanation import shown


def run(claim: Claim, unit: Unit) -> Result:
    result = Result(unit)
    try:
        for what, stated, computed in claim.function():
            result.steps.append([what, shown(stated), shown(computed)])
            if stated != computed and result.finding is None:
                values = {"what": what, "stated": shown(stated), "computed": shown(computed)}
                result.finding = Finding("counterexample", 0, values=values)
    except Exception as error:
        message, line = describe(error, claim.file)
        result.finding = Finding("exception", 0, message, line=line)
    result.cases = result.met = len(result.steps)
    return result
