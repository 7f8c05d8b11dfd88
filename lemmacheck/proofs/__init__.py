"""Proofs for all sizes.

`reading` turns a claim's function into a formula, `search` looks for a proof and writes it down, and
the `kernel` checks what was written. `proving` joins them. Counts of classes go to `counting`.
"""
