"""Checking a saved certificate again: `python -m lemmacheck.proofs.counting FILE`.

The exit status is 0 if it is accepted, 1 if it is rejected, and 2 if it cannot be read.
"""

import sys
from argparse import ArgumentParser
from pathlib import Path

from lemmacheck.errors import UsageError
from lemmacheck.proofs.counting.checker import Rejected
from lemmacheck.proofs.counting.classes import Counted
from lemmacheck.system.files import read_text


def main() -> int:
    parser = ArgumentParser("python -m lemmacheck.proofs.counting", allow_abbrev=False)
    parser.add_argument("file", type=Path, metavar="FILE", help="a certificate to check")
    try:
        counted = Counted(read_text(parser.parse_args().file))
    except UsageError as error:
        print(f"lemmacheck: {error}", file=sys.stderr)
        return 2
    except Rejected as error:
        print(f"Rejected: {error}.")
        return 1
    print(f"Accepted: {counted.name} has the generating function {counted.series}")
    return 0


if __name__ == "__main__":
    sys.exit(main())
