"""Claims whose proofs, in the folder beside this file, use each part of format 1."""

from lemmacheck import Av, avoids, claim, height, inverse, lemma, paths, proof, size, sizes


def triangle(n):
    return 0 if n <= 0 else n + triangle(n - 1)


@lemma(n=sizes, induction="n", hints=lambda: triangle)
def by_a_recursion(n):
    return 2 * triangle(n) == n * (n + 1)


@lemma(n=sizes, uses=[by_a_recursion])
def from_a_lemma(n):
    return triangle(n) >= 0


@claim(n=sizes)
def by_a_sum(n):
    return sum(2 * k + 1 for k in range(n)) == n * n


@claim(p=paths)
def from_the_library(p):
    return height(p) <= size(p)


@claim(w=Av(132))
def by_witnesses(w):
    return avoids(inverse(w), 132)


for each in by_a_sum, from_the_library, by_witnesses:
    proof(each)
