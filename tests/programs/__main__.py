"""The command that tries a range of seeds."""

import sys
from argparse import ArgumentParser

from lemmacheck.system.cores import cores
from programs.running import run

if __name__ == "__main__":
    parser = ArgumentParser("python -m programs", description="Try random programs by each engine.")
    parser.add_argument("first", type=int, help="the first seed")
    parser.add_argument("count", type=int, help="how many programs to try")
    parser.add_argument("--jobs", type=int, default=cores(), help="how many processes to use")
    given = parser.parse_args()
    if min(given.count, given.jobs) < 1:
        parser.error("count and --jobs must be at least 1")
    tally = run(range(given.first, given.first + given.count), given.jobs)
    sys.exit(1 if tally["failed"] else 0)
