"""`lemmacheck count --prove`."""

import itertools
import os
import sys
from argparse import Namespace
from pathlib import Path

from lemmacheck.engines.proving_counts import ENUMERATED_TO, proved_counts
from lemmacheck.errors import Disagreement, UsageError
from lemmacheck.language.domains import Domain
from lemmacheck.language.plain.evaluation import describe
from lemmacheck.proofs.counting.classes import Counted, out_of_scope
from lemmacheck.proofs.counting.search import NoAutomaton
from lemmacheck.reporting.terms import Terms
from lemmacheck.sequences.printing import for_the_console
from lemmacheck.system.files import replace_files
from lemmacheck.workbench.counting import answered

_FOLDER = Path("certificates")
_FEW = 4


def _saved(found: Counted) -> Path | None:
    """Where the certificate is. A file that holds anything else is left as it is."""
    wanted, data = _FOLDER / found.file_name, found.certificate.encode()
    numbered = (wanted.with_stem(f"{wanted.stem}.{k}") for k in itertools.count(2))
    try:
        path = next(
            path
            for path in itertools.chain([wanted], numbered)
            if not os.path.lexists(path) or (path.is_file() and path.read_bytes() == data)
        )
        replace_files(_FOLDER, {path.name: found.certificate})
    except OSError as error:
        print(f"lemmacheck: cannot save {wanted}: {error.strerror}", file=sys.stderr)
        return None
    return path


def _decline(domain: Domain, terms: Terms, bound: int, reason: str) -> None:
    """Say why there is no proof, after the counts that enumeration gives at once."""
    for n in range(min(bound, _FEW if out_of_scope(domain) else ENUMERATED_TO) + 1):
        try:
            answer = answered(domain, n)
        except Exception as error:
            raise UsageError(f"at n = {n}: {describe(error, '').message}; and {reason}") from None
        terms.add(answer.cases, None, answer.method)
    terms.remark("proof", "Not proved. Without --prove, count gives more terms.", None)
    terms.remark("reason", f"The reason: {reason}.", reason)


def prove(domain: Domain, terms: Terms, options: Namespace) -> int:
    """Add the counts up to the bound, with their proof or the reason for none. Gives the status."""
    if options.by:
        raise UsageError("--prove gives the counts alone, so it cannot go with --by")
    try:
        found = proved_counts(domain)
    except (Disagreement, NoAutomaton) as error:
        _decline(domain, terms, options.bound, str(error))
        return 3
    series, path = found.series, _saved(found)
    for n in range(options.bound + 1):
        terms.add(series.term(n), None, "automaton")
    lines = [
        f"Proved for every length, by an automaton with {found.states} states:",
        f"  generating function  {for_the_console(str(series))}",
        f"  recurrence           {for_the_console(series.recurrence())} for n ≥ {series.order}",
    ]
    if path:
        lines += [
            "To check the certificate again:",
            f"  python -m lemmacheck.proofs.counting {path}",
        ]
    data = {
        "generating_function": str(series),
        "numerator": series.numerator,
        "denominator": series.denominator,
        "recurrence": series.recurrence(),
        "start": series.order,
        "states": found.states,
        "enumerated_to": ENUMERATED_TO,
        "certificate": path and path.as_posix(),
    }
    terms.remark("proof", "\n".join(lines), data)
    return 0
