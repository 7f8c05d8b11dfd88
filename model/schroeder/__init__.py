"""Executable definitions for Flanagan and Silimbani's paper, arXiv:1002.1229.

Like `lemmacheck_model`, on which it stands, this package is the authority on what each notion means,
and imports nothing else but the standard library. Numbers such as "Definition 2.3" are the paper's.
"""

import importlib as _importlib
import sys as _sys

_GENERAL = """
    dyck marks mesh notation operations path_statistics paths patterns permutations printed
    statistics tableaux typography words"""
"""These were released under this package, so check files and pickles name them as `schroeder.paths`."""

for _name in _GENERAL.split():
    _module = _importlib.import_module(f"lemmacheck_model.{_name}")
    globals()[_name] = _sys.modules[f"{__name__}.{_name}"] = _module
