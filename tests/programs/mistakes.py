"""The rules for code that raises, and for code that has no circuit. See `grammar.py`."""

RISKY = {
    # A number, on some objects.
    "risky": """
        4 «‹sequence›¦‹dict›¦NUMBERS»[‹number›]
        2 ‹number› «//¦%» ‹number›
        1 «1 << ¦‹number› >> ¦math.factorial¦math.isqrt»(‹small› - 1)
        2 «min¦max¦next»(‹iterator›)
        2 «‹sequence›.index(‹number›)¦‹text›.index(‹factor›)¦ord(‹text›[‹number›])»
        1 ‹sequence›.index(‹number›, ‹number›, ‹number›)
        2 ‹own›.pop(«¦‹number›»)
        1 «reduce(‹operation›, ‹iterable›)¦sum(islice(‹iterable›, ‹small› - 1))»
        1 len(list(zip(‹iterable›, ‹iterable›, strict=True)))
        1 len(‹text›.«partition¦rpartition»(‹text›))
        2 «‹optional› + 1¦w[‹optional›]¦-‹optional›¦sum([‹optional›])¦max(‹optional›, 1)»
        2 «len(Perm(‹list›[:3]))¦len(standardize(‹list›[:3]))¦len(from_cycles(‹list›[:2]))»
        1 «size(Path(‹text›[:4]))¦Perm(231)(‹number›)¦Perm(231)(0)¦w.descents()¦len(‹iterator›)»
        1 «max()¦max(1, w[0], default=0)¦len(list(map(abs)))¦math.isqrt(-1 - ‹small›)»
        6 «‹perm›(‹number›)¦size(phi_inverse(‹perm›))¦des(compose(‹perm›, ‹perm›))»
        6 «dinv¦bounce»(‹path›)
        2 «len(‹iterator› if ‹truth› else w)¦range(w[0]).index(0, 0)¦len(‹text›.upper(1))¦next(iter(()))»
        4 bool(‹anything› «+¦-¦*¦|¦&¦<¦>=¦==¦in» ‹anything›)
        2 bool(«len¦abs¦sum¦max¦sorted¦list¦set¦dict¦Counter¦tuple¦any¦int»(‹anything›))
        1 bool(‹anything›[«‹anything›¦‹anything›:¦:‹anything›»])
        2 bool(‹anything›.«count¦index¦get¦find¦startswith¦union¦join¦strip¦split»(‹anything›))
    """,
    "anything": """
        3 «‹small›¦‹truth›¦‹optional›¦‹fraction›¦‹mixed›»
        4 «‹list›¦‹tuple›¦‹sequence›¦‹text›¦‹letter›¦‹set›¦‹dict›¦‹rows›¦‹texts›»
        1 ‹anything› if ‹truth› else ‹anything›
    """,
}

RAISING = {
    "raising": """
        3 assert ‹truth›«¦, "why"»
        3 assume(‹truth›)
        3 if ‹truth›:
              raise «ValueError¦KeyError("why")¦AssertionError»
        2 «x, _¦x, _, _¦x, *_, _¦x, _, *_» = «‹sequence›¦‹iterator›»
        2 ‹own›«.remove(‹number›)¦[‹number›] = 1¦[‹number›] += 1»
        1 del «‹own›¦dict(‹dict›)»[‹number›]
        1 set(‹set›).remove(‹number›)
        1 dict(‹rows›)
        1 x = ‹risky› % 5
    """,
}

# Where one of these is reached, it leaves the program to plain Python. A circuit would be no fault
# if it were right, so each has a value that a careless one would get wrong.
REFUSED = {
    "refused": """
        6 x = «list¦tuple»({w[0] * 8, w[1], 0})[0]
        2 x = «{w[0], 8}.pop()¦{1: w[0]}.popitem()[1]¦len(‹text›.rsplit("n"))¦w[0].real»
        1 for v in {w[0] * 8, 1, 0}:
              x = 2 * x + v
        1 def peek():
              return x
          for v in {w[0] * 8, 1, 0}:
              x += peek() + v
        1 x = sum(«push(xs, v) * len(xs) * v¦6 // v» for v in {w[0] * 8, 1, w[1] - 1})
        1 try:
              x = w[w[0] + 1]
          except IndexError:
              x = 0
        1 with memoryview(b"") as view:
              x = len(view)
        1 class Local:
              size = w[0]
          x = Local.size
        2 x = «BOX(w[0])¦unwritten(w[0])¦BOX.size¦Box().size»
        2 x = «with_global()¦with_keywords(k=w[0])¦bool(BOX)»
        2 «SCRATCH¦zeros(1)¦(SCRATCH if w[0] > w[1] else xs)».«append(w[0])¦insert(0, 1)»
          del SCRATCH[1:], zeros(1)[1:]
        1 «BOX.size = 1¦BOX.size += 0¦BOX.extra = 1; del BOX.extra»
        2 once = «(v for v in w)¦rising(w)¦map(abs, w)¦zip(w, w)»
          next(once, 0)
          x = len(list(once))
        1 x = sum(len(list(group)) for _, group in list(groupby(w)))
        4 xs = list(w)
          for _ in «zip(xs, w)¦pairwise(xs)¦groupby(xs)¦reversed(xs)¦iter(xs)¦enumerate(xs)»:
              x += take(xs)
        1 for _, v in zip(w, (u + x for u in w)):
              x = v % 5
        2 changing = «{1: 2, w[0]: 3}¦deque(w)»
          for v in changing:
              changing.clear()
        1 xs = list(w)
          xs«.sort(key=lambda v: push(xs, v))¦[:1] = (push(xs, v) for v in w)»
        1 nested = []
          for v in w:
              nested = [nested] if v % 2 else [nested, v]
          x = len(str(nested))
        2 x = int(«sum(v / 10 for v in w)¦sum([0.1, w[0]])¦math.fsum(w)» * 10)
        4 x = len(«str(w)¦repr(w[0])¦f"{w[0]!r}"¦re.findall("1", str(w[0]))¦str(xs)¦type(w).__name__»)
        1 «del BOX.missing¦x = len(w[0] * "n" + str(BOX))»
        1 print(end="" * w[0])
        1 @cache
          def inner(v):
              return v + 1
          x = inner(w[0])
        2 «heapq.heappush(xs, w[0])¦xs = copy.deepcopy(xs)¦x = len(copy.copy({w[0]}))»
        2 «import os.path¦from math import missing¦from . import sibling¦import schroeder»
        3 x = len(«{**WEIGHTS, w[0]: 1}¦dict(**BY_NAME)¦list(cached_iterator(1))¦b"ne"[w[0]:]»)
        4 x = len(«w[::w[0] % 2 + 1]¦range(0, 5, w[0] % 2 + 1)¦sorted(w, reverse=w[0] > 1)»)
        1 x = len(range(w[0])[1:]) + (range(w[0]) == range(2))
        2 «xs[::2] = xs[::2]¦w[0] = 1¦del w[0]¦xs -= [1]¦Counter(w).most_common(w[0] - 2)»
        3 x = «xs is xs[:]¦w[0] is w[1]¦isinstance(w[0] > 1 or 2, bool)¦[1] < (w[0],)»
        3 x = «w[0] in w[1]¦w[0] in "ne"¦[w[0]] in {1}¦len({(1, xs)})¦len(w[0])¦w[0](1)¦{1, w[0]}[0]»
        3 x = «endless(w[0] ** 3)¦(w[0] + 2) ** 300 % 5¦math.isqrt(w[0] % 3 * 10**7)¦hash(w[0])»
        1 x = len(«range(w[0] * 10**7)¦range(2**20) if w[0] > 1 else ()¦"n" * (w[0] % 2 << 20)»)
        4 x = len(‹text›.«replace("", "n")¦split(‹letter›)¦replace(‹letter›, "e")»)
        2 x = len(‹text›.«strip¦zfill»(w[0]))
        3 x = ‹text›.«find(‹letter›, w[0])¦startswith(‹letter›, w[0])¦count("")¦join(w)¦endswith("n", 1)»
        1 x = len(("é" * w[0] + "n").upper())
        2 x = «{1}.isdisjoint(v for v in w)¦{1}.issuperset(iter(w))»
        2 x = «next(w, 0)¦sum(w, "")¦sum(LISTS[:w[0]])»
        2 x = len(list(«reversed({w[0], 1})¦reversed(iter(w))»))
        2 x = len(list(«product(w, repeat=w[0] % 2)¦(v for v in w[0])»))
        2 x = sum(f() for f in [lambda: v for v in w])
        2 if w[0] > w[1]:
              z = 1
          x = «z¦undefined¦shifted(1, 2, 3)¦shifted(step=1)»
        2 match «w¦xs¦w[0]»:
              case «[1, *_]¦int()¦{1: _}¦[1, z] | [z, 1]»:
                  x = 5
        1 def inner():
              got = yield w[0]
          x = next(inner())
        1 if w[0] > w[1]:
              raise «StopIteration¦ValueError if x else KeyError»
        2 x = len(«{1: w[0]}.keys() if w[0] > 1 else {2: w[1]}.keys()¦Counter(w) | {1: 1}¦xs + w»)
        4 x = len(«Perm({1, w[0]})¦Perm([w[0] > 1, 2])¦Perm(w[0])»)
        2 x = len(«from_cycles([w[0] > 1], [2])¦Path(w[0])»)
        2 x = len(Path(«"x" * w[0]¦[w[0] > 1, False]¦"UD"[w[0] % 2:]»))
        4 x = «contains(w, w[:2])¦des(w=w)¦contains(w)¦des({1, w[0]})¦size(xs)¦area(w[0])¦des(w, 1)»
        1 x = contains([v for v in w if v > 1], mesh(12, [(0, 0)]))
        1 return range(w[0])
        2 x = «endless(200)¦next(v for v in w if False)¦sum(w[:w[0]], None)»
        2 x = «des(w if w[0] > 1 else "21")¦max((w[0], 1), (1, w[1]), key=BOX)[0]¦len(Path(w[0] * [2]))»
        1 x = len({(w[0] > 1, 1)} & {(1, 1)}) + len({tuple(xs)} & {()})
        1 for v in {w[0], 8}:
              x += «v // (v - 1)¦next(iter(()))»
        1 if w[0] > 1:
              x = «"n" if w[1] > 1 else None¦None» + 1
        2 x = «Counter({1: w[0] > 1})[1]¦len(defaultdict(w[0]))¦sum(w, 0.5)¦math.inf * (w[0] - 1) in [1]»
        2 x = len(«{1, 2} & {w[0] > 1}¦{w[0]}.intersection(iter(w))¦dict([xs[:w[0]], [1, 2]])»)
        1 changing = {w[0]}
          x = len(changing.union(changing.add(7) or v for v in w))
        1 x, _ = (assume(v < 9 or w[0] > 1) for v in (1, 2, 3, 10))
        1 x = «len(w[0])¦None if w[0] > 1 else None¦(None if w[0] > 1 else "n")» + w[0]
        2 x = «isinstance(w, type(w[0]))¦isinstance(iter(w), int)¦bool(slice(1).indices)¦w[xs or None]»
        2 x = «math.isqrt(w[0] > 1 or 2)¦math.isqrt(w[0] * 10**7 if w[1] > 1 else 0.5)¦sum(w, w, w)»
        2 x = len(str(sum(v * 7**k for k, v in enumerate(w * 2)) % 300 / 7))
    """,
}
