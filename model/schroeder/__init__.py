"""Executable definitions for Flanagan and Silimbani's paper, arXiv:1002.1229.

This package is the authority on what each notion means: every faster form of a definition is held
against the one here. It imports only the standard library. Numbers such as "Definition 2.3" are
the paper's, and positions and values count from 1.
"""
