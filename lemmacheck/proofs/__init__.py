"""Proofs for all sizes: from a claim's own function to obligations that z3 discharges.

`reading` turns a function into a formula, `cases` cuts it into obligations, `instances` makes each
free of quantifiers, and `solving` has z3 answer it. `standing` says what that amounts to in a run.
"""
