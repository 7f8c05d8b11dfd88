"""Executable definitions of permutations, paths and words, and of their patterns and statistics.

This package is the authority on what each notion means: every faster form of a definition is held
against the one here. It imports only the standard library. Positions and values count from 1.
Numbers such as "Section 2" are those of the paper in `schroeder`, whose conventions it follows.
"""
