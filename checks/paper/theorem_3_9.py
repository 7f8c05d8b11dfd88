"""Theorem 3.9: where the reverse-complement stays in the class.

Each of the theorem's two sentences is here twice. Parts 1 and 2 speak of every path p, with π = φ(p),
which is the form that the proof needs. Parts 3 and 4 speak of every π in the class, as the paper
does. They follow because φ is onto, and their size is the length of π, which is n + 1.
"""

import _counterexamples as told
from _notation import drawn, with_image
from _notions import CLASS, ROWS_OF_HILLS, ends_with_e, mirror
from lemmacheck import (
    D_paths,
    Path,
    assume,
    avoids,
    avoids_diagonal,
    claim,
    in_D,
    latest_level,
    paths,
    phi,
    phi_inverse,
    psi,
    rc,
    rev,
    size,
    skew_sum,
)
from lemmacheck.language.exhibits import explained, illustrated, repairs, statement
from schroeder.bijection import factors

P = Path("nnedened")


@statement(
    "Theorem 3.9",
    r"Let $n \ge 0$, let $\pi$ be any member of $\mathfrak{S}_{n+1}(1243, 2143)$, and let "
    r"$p = \varphi^{-1}(\pi)$. Then "
    r"$$\mathrm{rc}(\pi) \in \mathfrak{S}_{n+1}(1243, 2143) \iff p \in \mathcal{D}_n,$$ and in "
    r"that case $$\varphi^{-1}(\mathrm{rc}(\pi)) = \mathrm{rev}(\psi(p)).$$",
    brief=r"$\mathrm{rc}(\pi)$ stays in the class exactly when the path $p$ of $\pi$ is in "
    r"$\mathcal{D}_n$, and its path is then $\mathrm{rev}(\psi(p))$.",
    parts=["theorem_3_9_image", "theorem_3_9_on_the_class", "theorem_3_9_image_on_the_class"],
)
@illustrated(
    *with_image(P),
    drawn(r"\mathrm{rev}(\psi(p))", mirror(P)),
    drawn(r"\mathrm{rc}(\pi)", rc(phi(P))),
)
@claim(p=paths, uses=["lemma_3_11", "theorem_3_9_image"])
def theorem_3_9(p):
    """rc(φ(p)) avoids 1243 and 2143 exactly when p lies in D_n."""
    return avoids(rc(phi(p)), 1243, 2143) == in_D(p)


@claim(p=paths, uses=["lemma_2_2", "lemma_2_7", "theorem_2_8", "lemma_3_2", "lemma_3_7"])
def theorem_3_9_image(p):
    """For p in D_n, the path of rc(φ(p)) is rev(ψ(p))."""
    assume(in_D(p))
    return phi_inverse(rc(phi(p))) == rev(psi(p))


@claim(w=CLASS, min_n=1, uses=["theorem_3_9"])
def theorem_3_9_on_the_class(w):
    """For w in the class, rc(w) is in it too exactly when φ⁻¹(w) lies in D_n."""
    return avoids(rc(w), 1243, 2143) == in_D(phi_inverse(w))


@claim(w=CLASS, min_n=1, uses=["theorem_3_9_image"])
def theorem_3_9_image_on_the_class(w):
    """For w in the class with p = φ⁻¹(w) in D_n, the path of rc(w) is rev(ψ(p))."""
    p = phi_inverse(w)
    assume(in_D(p))
    return phi_inverse(rc(w)) == rev(psi(p))


@explained(told.split)
@claim(q=paths, r=paths, expect="refuted", at=3)
def theorem_3_9_split_as_printed(q, r):
    """For p = q d r, φ⁻¹ can be applied to rc(φ(p))."""
    return avoids(rc(phi(q + Path("d") + r)), 1243, 2143)


@repairs(
    theorem_3_9_split_as_printed,
    kind="gap",
    where="Proof of Theorem 3.9, first paragraph",
    says=r"The path $\varphi^{-1}(\mathrm{rc}(\pi))$ is used before $\mathrm{rc}(\pi)$ is known "
    r"to be in the class, and the reduction from $q\,\mathsf{d}\,r$ to $q$ and $r$ is only "
    "asserted.",
    repair=r"$\varphi(q\,\mathsf{d}\,r)$ is a skew sum, so its $\mathrm{rc}$ is in the class "
    r"exactly when those of both parts are; and $\mathrm{rev} \circ \psi$ sends "
    r"$q\,\mathsf{d}\,r$ to $r'\,\mathsf{d}\,q'$.",
    affects="None. The reduction is valid.",
)
@claim(q=paths, r=paths, uses=["theorem_2_8_eq_2_4"])
def theorem_3_9_split(q, r):
    """Both sides of the theorem, and its formula, split at a d step on the diagonal."""
    p = q + Path("d") + r
    whole, left, right = rc(phi(p)), rc(phi(r)), rc(phi(q))
    assert whole == skew_sum(left, right)
    assert avoids(whole, 1243, 2143) == (avoids(left, 1243, 2143) and avoids(right, 1243, 2143))
    assert in_D(p) == (in_D(q) and in_D(r))
    assert mirror(p) == mirror(r) + Path("d") + mirror(q)


@explained(told.latest)
@claim(p=paths.where(avoids_diagonal), expect="refuted", at=3)
def theorem_3_9_latest_level_as_printed(p):
    """Any path with no d step on the diagonal has the 1 of φ(p) just after its latest level."""
    return phi(p)(latest_level(p) + 1) == 1


@explained(told.induction)
@claim(p=paths.where(avoids_diagonal), expect="refuted", at=3)
def theorem_3_9_induction_as_printed(p):
    """For any such path, φ(rev(ψ(p))) is rc(φ(p))."""
    return phi(mirror(p)) == rc(phi(p))


@repairs(
    theorem_3_9_latest_level_as_printed,
    kind="gap",
    where="Proof of Theorem 3.9, the appeal to Lemma 3.7",
    says=r"Lemma 3.7 is applied to a path that has not been assumed to lie in $\mathcal{D}_n$.",
    repair=r"Assume that $p$ is in $\mathcal{D}_n$, which is the only case that the proof goes "
    "on to use.",
    affects="None.",
)
@repairs(
    theorem_3_9_induction_as_printed,
    kind="gap",
    where="Proof of Theorem 3.9, the induction hypothesis",
    says="The hypothesis is stated for all Schröder paths with a given number of features.",
    repair=r"State it for the paths of $\mathcal{D}_n$.",
    affects=r"None. The pieces of a path of $\mathcal{D}_n$ are again such paths.",
)
@claim(p=D_paths.where(avoids_diagonal))
def theorem_3_9_induction(p):
    """Both of those statements hold within D_n."""
    return phi(p)(latest_level(p) + 1) == 1 and phi(mirror(p)) == rc(phi(p))


# The inductive step: p = q r is cut at its latest feature, which is a notch.
BEFORE = D_paths.where(avoids_diagonal).where(ends_with_e)
AFTER = ROWS_OF_HILLS.where(ends_with_e)


def f(q, r, t):
    return 1 if t == latest_level(q) + 1 else phi(q)(t) + size(r)


def g(q, r, t):
    n, i = size(q + r), size(r)
    return n + 1 if t == n + 1 - i - latest_level(q) else phi(mirror(q))(t)


@claim(q=BEFORE, r=AFTER, min_n=2)
def theorem_3_9_eq_3_3(q, r):
    """Equation (3.3): after its first n + 1 − i entries, φ(q r) goes on as φ(r) does after its first.
    Here q r is cut at its latest feature, a notch, and i is the length of r."""
    return phi(q + r)[size(q) + 1 :] == phi(r)[1:]


@claim(q=BEFORE, r=AFTER, min_n=2)
def theorem_3_9_eq_3_4(q, r):
    """Equation (3.4): those first entries are given by f."""
    w = phi(q + r)
    return all(w(t) == f(q, r, t) for t in range(1, size(q) + 2))


@explained(told.first_entries)
@claim(q=BEFORE, r=AFTER, min_n=2, expect="refuted", at=2)
def theorem_3_9_eq_3_5_as_printed(q, r):
    """The first i entries of π′ = φ(rev(ψ(q r))) are its own, raised by n − i."""
    w = phi(mirror(q + r))
    return all(w(j) == w(j) + size(q) for j in range(1, size(r) + 1))


@repairs(
    theorem_3_9_eq_3_5_as_printed,
    kind="slip",
    where="Equation (3.5)",
    says=r"The first $i$ entries are written $\pi'(j) + n - i$.",
    repair=r"They are $\pi_1'(j) + n - i$, as the sentence before the equation says.",
    affects="None.",
)
@claim(q=BEFORE, r=AFTER, min_n=2)
def theorem_3_9_eq_3_5(q, r):
    """Equation (3.5): the first i entries of π′ are those of φ(rev(ψ(r))), raised by n − i."""
    w, part = phi(mirror(q + r)), phi(mirror(r))
    return all(w(j) == part(j) + size(q) for j in range(1, size(r) + 1))


@claim(q=BEFORE, r=AFTER, min_n=2)
def theorem_3_9_eq_3_6(q, r):
    """Equation (3.6): the remaining entries of π′ are given by g."""
    w = phi(mirror(q + r))
    return all(w(size(r) + t) == g(q, r, t) for t in range(1, size(q) + 2))


@explained(told.prime)
@claim(q=BEFORE, r=AFTER, min_n=2, expect="refuted", at=2)
def theorem_3_9_prime_as_printed(q, r):
    """φ(p′) is π itself, for p = q r."""
    return phi(mirror(q + r)) == phi(q + r)


@repairs(
    theorem_3_9_prime_as_printed,
    kind="slip",
    where="Proof of Theorem 3.9, before (3.5)",
    says=r"The permutation $\varphi(p')$ is called $\pi$.",
    repair=r"It is $\pi'$, which the step shows to be $\mathrm{rc}(\pi)$.",
    affects="None.",
)
@claim(q=BEFORE, r=AFTER, min_n=2)
def theorem_3_9_prime(q, r):
    """φ(p′) is rc(π), for p = q r."""
    return phi(mirror(q + r)) == rc(phi(q + r))


@repairs(
    None,
    kind="gap",
    where="Proof of Theorem 3.9, the factors μ′",
    says=r"The factors $\mu'_j$ are applied, but never defined.",
    repair="They are the factors of $q'$ with $i$ added to each subscript, and with "
    r"$s_i \cdots s_1$ appended to the first one that then contains $s_{i+1}$.",
    affects="None.",
)
@explained(told.mu)
@claim(q=BEFORE, r=AFTER, min_n=2)
def theorem_3_9_mu(q, r):
    """The factors of p′ are the μ′_j, and those of r′ without its first."""
    i, ours = size(r), factors(mirror(q + r))
    shifted, extended = 0, False
    for sigma in factors(mirror(q)):
        mu = tuple(t + i for t in sigma)
        if sigma[-1] == 1 and not extended:
            assert mu + tuple(range(i, 0, -1)) in ours
            extended = True
        else:
            assert mu in ours
        shifted += 1
    rest = [sigma for sigma in factors(mirror(r)) if sigma != tuple(range(i, 0, -1))]
    assert all(sigma in ours for sigma in rest)
    assert len(ours) == shifted + len(rest)
