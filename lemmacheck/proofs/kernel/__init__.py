"""The part of the prover that decides whether a proof is right. It never searches.

Read it in this order: `terms`, the language; `theory`, what the reader says of a claim; `kinds` and
`sums`, the laws; `induction` and `termination`, what must be shown; `rules`, the lines that a proof
may use; `signature`, the terms that it may name; `smtlib` and `solver`, the question put to z3; and
`checking`, which joins them.
"""
