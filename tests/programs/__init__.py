"""Seeded random programs, on which enumeration, diagrams and z3 must agree with plain Python.

`grammar.program(seed)` writes one, and `comparison.compare` tries it. To try many:

    PYTHONPATH=tests python -m programs FIRST COUNT [--jobs J]
"""
