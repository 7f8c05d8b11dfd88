"""Permutations, paths and words, and the definitions that have a circuit of their own."""
