"""Asking z3 for a counterexample of one size."""
