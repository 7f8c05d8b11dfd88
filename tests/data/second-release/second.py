"""Claims as a user of the second release wrote them."""

from lemmacheck import (
    Av,
    asc,
    avoids,
    claim,
    count,
    inverse,
    inversion_sequences,
    proof,
    reverse,
    sizes,
    statement,
    subject,
)

subject("A Second Paper", authors="The lemmacheck developers")


@statement("Theorem 1")
@claim(n=sizes, min_n=1)
def second_count(n):
    """Av(123, 132) has a power of two members."""
    return count(Av(123, 132), n) == 2 ** (n - 1)


@claim(e=inversion_sequences)
def second_words(e):
    """No inversion sequence has more ascents than letters."""
    return asc(e) <= len(e)


proof(second_count)


@claim(w=Av(132))
def second_symmetries(w):
    """Reversal and inversion move the pattern as they move the permutation."""
    return avoids(reverse(inverse(w)), 231)
