"""Boolean circuits for numbers, permutations and paths, and their bit-parallel evaluation."""
