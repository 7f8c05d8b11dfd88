"""The counterexample to each erratum, in the paper's terms.

Each function is given the smallest input that the engines found, and computes all that it says.
"""

from _notation import drawn, equation, forbidden, tex, with_image
from _notions import CI, STEP, C, b, c, d, hills, mirror, trips
from lemmacheck import (
    Perm,
    count,
    earliest_level,
    in_D,
    latest_level,
    phi,
    psi,
    rc,
    rev,
    size,
    standardize,
)
from lemmacheck.language.exhibits import lattice, picture
from lemmacheck_model.paths import all_paths, steps
from schroeder.bijection import apply_factor, factors
from schroeder.prefixes import count_D_prefixes

RC = r"\mathrm{rc}(\pi)"


def _word(sigma):
    return " ".join(f"s_{{{t}}}" for t in sigma)


def _reversals(pairs):
    return r"\,".join(rf"\delta({a}, {b})" for a, b in pairs)


def _each(things):
    return ", ".join(f"${tex(thing)}$" for thing in things)


def _given(p):
    return rf"For {equation('p', p)}, of length $n = {size(p)}$, we have $\pi = {tex(phi(p))}$."


def _cut(q, r):
    return f"Take {equation('q', q)} and {equation('r', r)}"


def _ds(n):
    """The points (i − 1, i) up to i = n, each labelled with d_i."""
    return [(i - 1, i, f"d{i} = {d(i)}") for i in range(1, n + 1)]


def vexillary(w):
    yield f"The involution {equation('w', w)} avoids $2143$, but it is not centrosymmetric:"
    yield rf"$\mathrm{{rc}}(w) = {tex(rc(w))}$."
    yield from (drawn("w", w), drawn(r"\mathrm{rc}(w)", rc(w)))


def mixing(n):
    start, word = Perm(21), (1,) * n
    end = apply_factor(word, start)
    yield f"The word ${_word(word)}$ contains $s_1$, yet it takes ${tex(start)}$ to ${tex(end)}$:"
    yield "in the end no entry has crossed the gap after position $1$."
    yield picture(start, "At the start")
    for k in range(1, n + 1):
        yield picture(apply_factor(word[:k], start), f"After ${_word(word[:k])}$")


def cases(q, r):
    last = size(q + r) + 1
    yield rf"{_cut(q, r)}. At $t = {last}$ the first case asks for $\pi_2({last})$,"
    yield rf"but $\pi_2 = \varphi(q)$ has length ${size(phi(q))}$."
    yield from (drawn("qr", q + r), drawn(r"\pi_2", phi(q)), drawn(r"\pi", phi(q + r)))


def reflection(p):
    images = [(size(p) + 2 - b, size(p) + 2 - a) for a, b in reversed(hills(p))]
    yield f"For {equation('p', p)}, (3.1) has ${_reversals(hills(p))}$. Its mirror image under"
    yield rf"$\mathrm{{rc}}$ is ${_reversals(images)}$,"
    yield f"but (3.2) has ${_reversals(hills(mirror(p)))}$."
    yield from with_image(p)


def order(p, backwards):
    yield f"For {equation('p', p)}, the product ${_reversals(hills(p))}$ leads to ${tex(phi(p))}$,"
    yield f"and ${_reversals(hills(p)[::-1])}$ to ${tex(backwards)}$."
    yield from (*with_image(p), picture(backwards, f"In the opposite order: ${tex(backwards)}$"))


def ends(p):
    last = size(p) + 1
    yield rf"{_given(p)} So $\pi(1) = {phi(p)(1)}$ and $\pi({last}) = {phi(p)(last)}$."
    yield from with_image(p, [1, last])


def last_line(p):
    k = earliest_level(p)
    place = size(p) - k + 1
    yield rf"{_given(p)} The earliest level is at $k = {k}$, and $\pi({place}) = {phi(p)(place)}$,"
    yield rf"not $1$; whereas $\pi(1) = {phi(p)(1)}$."
    yield from with_image(p, [place])


def split(q, r):
    p = q + STEP + r
    image = rc(phi(p))
    places = forbidden(image)
    pattern = standardize([image(i) for i in places])
    yield f"{_cut(q, r)}. {_given(p)} Then {equation(RC, image)} contains ${tex(pattern)}$,"
    yield r"so $\varphi^{-1}$ does not apply to it."
    yield from (*with_image(p), drawn(RC, image, places))


def latest(p):
    k = latest_level(p)
    yield rf"{_given(p)} This path is outside $\mathcal{{D}}_{{{size(p)}}}$. It has $k = {k}$,"
    yield rf"and $\pi(k + 1) = {phi(p)(k + 1)}$, not $1$."
    yield from with_image(p, [k + 1])


def induction(p):
    yield f"{_given(p)} Here $p' = {tex(mirror(p))}$ and"
    yield rf"$\varphi(p') = {tex(phi(mirror(p)))}$, but {equation(RC, rc(phi(p)))}."
    yield from (drawn("p", p), drawn(r"\varphi(p')", phi(mirror(p))), drawn(RC, rc(phi(p))))


def first_entries(q, r):
    first = phi(mirror(q + r))(1)
    yield f"{_cut(q, r)}, so that $n - i = {size(q)}$."
    yield rf"The first entry of $\pi' = {tex(phi(mirror(q + r)))}$ is ${first}$,"
    yield rf"but the equation makes it $\pi'(1) + n - i = {first + size(q)}$."
    yield from (drawn("p'", mirror(q + r)), drawn(r"\pi'", phi(mirror(q + r)), [1]))


def prime(q, r):
    p = q + r
    yield rf"{_given(p)} But $p' = {tex(mirror(p))}$, and $\varphi(p') = {tex(phi(mirror(p)))}$."
    yield from (*with_image(p), drawn("p'", mirror(p)), drawn(r"\varphi(p')", phi(mirror(p))))


def mu(q, r):
    before, after = factors(mirror(q)), factors(mirror(q + r))
    yield f"{_cut(q, r)} as an example, so that $i = {size(r)}$."
    yield f"The factors of $q'$ are {', '.join(f'${_word(sigma)}$' for sigma in before)},"
    yield rf"and the $\mu'_j$ are {', '.join(f'${_word(sigma)}$' for sigma in after[: len(before)])}."
    yield from (drawn("q'", mirror(q)), drawn("p'", mirror(q + r)))


def block(p, after):
    alpha, beta = next((a, b) for a, b in trips(p) if b > a + 1 and after[a][a:b] != phi(p)[a:b])
    stage, places = after[alpha], range(alpha + 1, beta + 1)
    yield rf"For {equation('p', p)}, take $\alpha = {alpha}$ and $\beta = {beta}$."
    yield f"After $P_3$ the permutation is ${tex(stage)}$, with ${tex(stage[alpha:beta])}$ at"
    yield rf"positions ${alpha + 1}$ to ${beta}$. In $\pi = {tex(phi(p))}$ those positions hold"
    yield f"${tex(phi(p)[alpha:beta])}$."
    yield from (drawn("p", p), picture(stage, "After $P_3$", places), drawn(r"\pi", phi(p), places))


def segment(p):
    alpha, beta = trips(p)[0]
    yield f"The path {equation('p', p)} rises above the segment from $({alpha}, {alpha + 1})$ to"
    yield f"$({beta}, {beta + 1})$, as the proof intends. Both ends are on the path and the segment."
    yield drawn("p", p)


def passing_below(p):
    a, b = next((a, b) for a, b in hills(p) if b > a + 1 and (a - 1, b - 1) not in trips(p))
    x = next(x for x, y, _ in steps(p) if x == y >= a)
    yield f"The path {equation('p', p)} has $({a - 1}, {a})$ and $({b - 1}, {b})$, and no point"
    yield f"$(t, t + 1)$ between them. Yet it passes below, through $({x}, {x})$."
    yield drawn("p", p)


def wrong_map(r):
    wrong = psi(mirror(r))
    yield rf"For {equation('r', r)}, $\psi(r')$ is the path ${tex(wrong)}$,"
    yield rf"whereas $\pi_1'$ is the permutation ${tex(phi(mirror(r)))}$."
    yield from (drawn(r"\psi(r')", wrong), drawn(r"\pi_1'", phi(mirror(r))))


def odd_case(n):
    fixed = [p for p in all_paths(n) if mirror(p) == p]
    outside = [p for p in fixed if not in_D(p)]
    yield rf"Of the paths of length ${n}$, $\mathrm{{rev}} \circ \psi$ fixes ${len(fixed)}$, but"
    yield rf"$|\mathcal{{C}}_{{{n + 1}}}(1243, 2143)| = {count(C, n + 1)}$."
    yield rf"The surplus lies outside $\mathcal{{D}}_{{{n}}}$: {_each(outside)}."
    yield from with_image(outside[0])


def figure_7(n):
    yield f"No prefix ends at $({n}, {n - 1})$, which is below the diagonal, yet $b_{{{n}}} = {b(n)}$."
    labels = [(n - 1, n, f"b{n} = {b(n)}"), (n, n - 1, "as printed")]
    yield lattice(n + 1, "The two points", labels, [(n - 1, n - 1, "n")])


def figure_8(n):
    ending = sum(count_D_prefixes(x, 2 * n - x) for x in range(n + 1))
    notched = "ne" * n
    yield rf"For $n = {n}$ there are ${ending}$ prefixes in $\mathcal{{D}}$ that end on"
    yield f"$x + y = {2 * n}$,"
    yield rf"but $q_{{{n}}} = {count(C, 2 * n + 1)}$. The prefix $\mathsf{{{notched}}}$ is not half"
    yield r"of any path that $\mathrm{rev} \circ \psi$ fixes."
    yield lattice(2 * n, rf"The prefix $\mathsf{{{notched}}}$", [], [(0, 0, notched)])


def counted_set(n):
    fixed = [p for p in all_paths(n) if psi(p) == p]
    surplus = [p for p in fixed if not in_D(p) or rev(p) != p]
    yield rf"Of the paths of length ${n}$, $\psi$ fixes ${len(fixed)}$: {_each(fixed)}. But"
    yield rf"$|\mathcal{{CI}}_{{{n + 1}}}(1243, 2143)| = {count(CI, n + 1)}$."
    yield f"The surplus is {_each(surplus)}."
    yield from with_image(surplus[0])


def middle_form(i):
    terms = [c(i - 2), d(i - 1), sum(map(d, range(1, i)))]
    yield f"At $i = {i}$ the middle form gives ${' + '.join(map(str, terms))} = {sum(terms)}$,"
    yield f"but $d_{{{i}}} = {d(i)}$."
    ways = [(i - 2, i - 2, "dn"), *((j - 1, j, "n" * (i - j) + "e" * (i - j)) for j in range(1, i))]
    yield lattice(i + 1, f"The ways into $({i - 1}, {i})$ that make no feature", _ds(i), ways)


def halves(n):
    rising = [count_D_prefixes(i, 2 * n - i, "n", True) for i in range(n)]
    i = next(i for i in range(n) if rising[i] != d(n + 1))
    yield f"For $n = {n}$ and $i = {i}$, the number of prefixes that end at $({i}, {2 * n - i})$ is"
    yield f"${rising[i]}$, but $d_{{n+1}} = {d(n + 1)}$."
    rise = (i, i + 1, "n" * (2 * (n - i) - 1))
    yield lattice(2 * n, f"The rise to $({i}, {2 * n - i})$", _ds(n + 1), [rise])


def recurrence(n):
    older, last, true = (count(CI, 2 * k) for k in (n - 2, n - 1, n))
    yield rf"It gives $p_{{{n}}} = 4 \cdot {last} - {older} = {4 * last - older}$, but"
    yield rf"$|\mathcal{{CI}}_{{{2 * n}}}(1243, 2143)| = {true}$."
    yield lattice(n + 1, "The numbers $d_i$, of which $p_n$ is $d_{n+1}$", _ds(n + 1), [])
