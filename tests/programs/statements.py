"""The statements of the grammar. `grammar.py` explains the notation.

Every program ends, and its values stay small, because whatever can run more than once is a `step`.
A step adds a bounded amount to a number, and lengthens a list only if that is short, so it is safe
even in a loop over the list that it changes. Each `while` loop has a measure that no step touches.
"""

STATEMENTS = {
    "statement": """
        12 ‹step›
        10 ‹loop›
        4 ‹growth›
        3 if ‹truth›:
              ‹statement›
          else:
              ‹statement›
        2 for v in «w¦w¦range(len(w))¦w[1:]»:
              «‹growth v›¦‹step v break›»
              ‹growth v›
        3 x «=¦+=¦-=» ‹number›
        3 y = ‹number›
        2 xs «= ‹new›¦+= ‹list›¦*= ‹small›¦+= ‹tuple›»
        1 ‹own›.extend(«‹sequence›¦islice(‹iterable›, 3)¦rising(w) if ‹truth› else w»)
        2 ‹own›[«¦‹number›»:«¦‹number›»] = «‹list›¦‹iterable›»
        6 text «=¦+=» ‹text›
        3 queue«.extend(‹sequence›)¦ += ‹sequence›»
        3 tally.update(«‹iterable›¦‹dict›¦DICTS[‹number› % 3]»)
        3 rows = [‹new›, *map(list, ‹rows›)]
        3 rows = [‹own›] * (‹small› + 1)
        3 rest = «iter(‹list›)¦‹iterator›»
        1 «import math as m¦from math import gcd as m¦from lemmacheck import des as m»
          x += «1¦m is None»
        1 def inner(u, v=‹number›, *more, by=1):
              if ‹truth u v›:
                  return by * len(more)
              return ‹number u v›
          x = inner(‹number›«¦, ‹number›¦, v=‹number›¦, by=2¦, 1, *‹sequence›»)
        1 def down(k):
              return ‹number› if k == len(w) else ‹operation›(w[k], down(k + 1))
          x = down(0)
        1 kept = ‹dict›.«keys¦values¦items»()
          ‹step›
          x = len(kept) + len(list(kept))
        1 later = «lambda: ‹number›¦partial(‹function›, ‹number›)»
          ‹step›
          x = later()
        2 waiting = «‹iterator›¦(v for v in ‹iterable›)¦iter(‹iterator› if ‹truth› else xs)»
          ‹step›
          x = sum(waiting)
        1 if ‹truth›:
              z = ‹number›
          else:
              z: int = ‹number›
          x = z
          del z
        1 either = «xs if ‹truth› else deque(w)¦[1] if ‹truth› else {0: 2}¦xs if ‹truth› else None»
          if either:
              «either[0] = ‹small›¦either[0] += 1¦either.clear()¦x = either[0]»
              x += len(either)
        1 either = «xs¦‹tuple›» if ‹truth› else ‹tuple›
          either += (‹number›,)
          x = len(either)
        1 z: int
          for z in ‹iterable›:
              pass
          x = z if len(xs) > 9 else 1
    """,
    # It adds one item, so it is safe in a loop over the object.
    "growth": """
        4 ‹own›.append(‹number›)
        2 ‹own›.insert(‹number›, ‹number›)
        1 bisect.«insort¦insort_left»(‹own›, ‹number›)
        1 xs += [‹number›]
        4 rows.«append(¦insert(‹number›, »‹own›)
        4 queue.«append(¦appendleft(¦insert(‹number›, »‹number›)
        4 text += ‹letter›
        4 tally[‹number›] «+=¦-=» 1
        4 groups[‹small›].append(‹number›)
        2 if ‹truth›:
              ‹growth›
    """,
    "loop": """
        8 for v in ‹iterable›:
              ‹step v break›
        4 for v in ‹iterable›:
              ‹step v break›
              ‹step v break›
        3 for u, v in ‹pairs›:
              ‹step u v break›
              «pass¦‹step u v break›»
        3 for v in ‹iterable›:
              if ‹truth v›:
                  «pass¦‹step v›»
                  break
          else:
              ‹step›
        2 for v in xs:
              «push(xs, ‹number v›)¦take(xs)¦xs.reverse()¦xs[:1] = []¦‹step v›»
              x += v % 3
        2 for u, v in «zip(w, ¦pairwise(¦enumerate(»map(«‹function›¦partial(count_in, values=xs)», w)):
              «push(xs, u)¦‹step u v›»
              x += v % 3
        2 for c in ‹text›:
              if c == ‹letter›:
                  ‹step break›
        2 for row in ‹rows›:
              x += len(row)
              ‹step break›
        1 for v in ‹set›:
              if ‹truth v›:
                  «x += v¦x -= 1¦continue»
              x += v % 2
        1 for k, group in groupby(‹iterable›, «None¦‹function›»):
              x += «k¦len(list(group))¦max(group)» % 3
              ‹step break›
        3 k$ = 0
          while k$ < «2¦3¦w[0]» and ‹truth k$›:
              k$ += 1
              ‹step k$ break›
        1 k$ = ‹small›
          while k$:
              k$ -= 1
              ‹step k$ break›
          else:
              ‹step›
        1 k$ = 0
          while True:
              k$ += 1
              if k$ >= «len(w)¦sum(w)» or ‹truth k$›:
                  break
              x += 1
        1 while xs and xs[-1] «<¦!=» w[«0¦1»]:
              x += xs.pop() % 3
        3 while queue and queue.popleft() != w[0]:
              x += 1
        1 for v in itertools.count():
              if v >= «w[0]¦len(w) * w[0]»:
                  break
              x += 1
    """,
    "step": """
        12 x «+=¦-=» ‹small›
        8 x = ‹number› % «5¦7»
        1 x «//=¦%=¦&=¦|=¦^=¦>>=» ‹small› + 1
        8 y «= ‹number› % 5¦+= 1»
        4 «x, y = y, x¦x = y = ‹small›¦(x, [y, _]) = y, (‹small›, 0)»
        12 maybe = «‹small›¦‹small›¦None¦gap(‹small›, ‹small›)»
        1 if (x := ‹small›) «>¦==» ‹number›:
              ‹step›
        1 xs = [x := v % 3 for v in ‹sequence›][:4]
        10 if ‹truth›:
              ‹step›
        4 if «‹truth›¦‹truth› and ‹number›¦‹list› or ‹truth›¦‹optional›»:
              ‹step›
          else:
              ‹step›
        1 if ‹truth›:
              ‹step›
          elif ‹truth›:
              ‹step›
          else:
              ‹step›
        2 ‹loop›
        24 if ‹truth›:
              «break¦continue»
        2 if ‹truth›:
              return ‹number›
        60 yield ‹number›
        30 if ‹truth›:
              yield ‹number›
        15 yield from ‹iterable›
        15 if ‹truth›:
              yield ‹number›
              return
        2 match «‹number›¦‹optional›»:
              case «0¦1 | 2¦None¦-1»:
                  ‹step›
              case «_¦2¦(1 | 3) as z¦z if ‹truth›»:
                  ‹step›
        2 match «‹list›¦‹tuple›¦(‹number›, ‹number›)¦w[:2]»:
              case «[]¦[1, _]¦(_, 2, _)¦[0] | [1, 2]»:
                  ‹step›
              case [u, v]«¦ if ‹truth u v›»:
                  ‹step u v›
        1 match «‹letter›¦‹truth›¦‹text›»:
              case «"n"¦True¦"e" | "ne"¦False»:
                  ‹step›
        4 xs = «‹own›¦‹new›[:5]»
        8 «xs, ys = ys, xs¦ys = xs¦ys = ‹own›¦ys = ‹new›[:5]»
        4 push(‹own›, ‹number›)
        2 if len(xs) < 5:
              xs«.append(‹small›)¦.insert(‹number›, ‹small›)¦ += w[:2]»
        4 ‹own›.«sort()¦reverse()¦clear()¦sort(reverse=True)¦sort(key=‹function›)»
        2 del ‹own›[«¦‹number›»:«¦‹number›»]
        3 if xs:
              «xs[‹small› % len(xs)] = ‹small›¦xs[-1] += 1¦del xs[0]¦xs[0], xs[-1] = xs[-1], xs[0]»
        2 if xs:
              x = xs.pop(«¦0¦-1¦‹small› % len(xs)¦-1 - w[0] % len(xs)») % 5
        1 if x in xs:
              «xs.remove(x)¦x = xs.index(x)»
        2 «x, *xs¦*xs, x¦x, *xs, _¦_, x, *xs» = [‹small›, *‹list›[:3], ‹small›]
        8 rows«.reverse()¦.sort()¦.sort(key=len)¦[‹number› % len(rows)] = ‹own›¦[0] = ‹new›[:4]»
        4 if len(rows) > 1:
              xs = rows.pop(«¦0»)
        12 queue.«rotate()¦rotate(‹number›)¦reverse()¦clear()»
        8 if queue:
              «x = queue.pop() % 5¦queue.popleft()¦queue[0] = ‹small›¦del queue[-1]»
        2 if x in queue:
              queue.remove(x)
        12 text = ‹text›[:5]
        12 seen.«add¦add¦discard»(‹number› % 5)
        10 seen «|=¦&=¦-=¦^=» ‹set›
        10 seen.«update¦difference_update¦symmetric_difference_update»(‹iterable›)
        3 seen.intersection_update(«‹set›¦‹sequence›»)
        3 if x in seen:
              seen.«remove(x)¦clear()»
        3 seen = set(‹set›) if ‹truth› else seen
        12 table[‹number› % 4] = ‹number› % 5
        6 table.«update(‹dict›)¦update(list(‹pairs›))¦update(DICTS[‹number› % 3])¦pop(‹number›, None)»
        6 if x in table:
              «del table[x]¦table[x] += 1¦x = table.pop(x) % 5¦x = table[x] % 5¦table.clear()»
        3 table = dict(‹dict›) if ‹truth› else table
        12 tally[‹small›] «+= 1¦-= 1¦= ‹small›»
        6 «del tally[‹number›]¦tally.update(w[:2])¦tally.update(DICTS[‹small› % 3])»
        12 groups[‹small›] = «‹own›¦‹new›[:3]»
        12 x = next(rest, ‹small›) % 5
        12 helper(‹number›)
        20 ‹raising›
    """,
}
