"""Turning ordinary Python into a circuit.

The tracer interprets a function's syntax tree on symbolic objects of one size. It follows both
sides of a branch and merges them, so the work is linear in the code that runs. Whatever it does not
know to be faithful raises `Untraceable`, and the function then runs in plain Python.
"""
