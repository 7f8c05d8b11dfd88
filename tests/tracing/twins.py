"""A circuit beside real Python: on every object, and on every value that a claim meets."""

import textwrap
from collections import Counter
from functools import partial
from itertools import product

from lemmacheck.engines.solving import solver
from lemmacheck.kinds import literal_members
from lemmacheck.tracing.core.traces import unrolled

IMPORTS = """
import copy, functools, itertools, math, operator
from bisect import bisect_left, bisect_right, insort, insort_left
from collections import Counter, defaultdict, deque
from fractions import Fraction
from functools import reduce
from itertools import accumulate, chain, compress, count, dropwhile, filterfalse, groupby, islice
from itertools import starmap, takewhile, zip_longest
def seen(*values):
    return values
"""


def claim_about(variable, body):
    """The cross-check compares the value of each call, so `seen(…)` has it compare anything."""
    indented = textwrap.indent(body.strip(), "    ")
    return f"{IMPORTS}@claim({variable})\ndef case({variable[0]}):\n{indented}\n    return True\n"


def checked_outcomes(claim, sizes):
    """How often each outcome occurs. Raises Untraceable if the claim does not compile."""

    def attempt(shape, stretch):
        cases = [
            list(case) for case in product(*map(literal_members, claim.domains.values(), shape))
        ]
        question = solver._Question(claim, shape, stretch)
        question.inspect(cases)
        return question.said(cases)

    shapes = [shape for n in sizes for shape in claim.shapes(n)]
    return Counter(said for shape in shapes for said in unrolled(partial(attempt, shape)))
