"""The ways to check a claim. Each turns a unit of work into a result that is plain data."""

import os

ENGINES = ("exhaustive", "z3", "hypothesis", "proof")


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
