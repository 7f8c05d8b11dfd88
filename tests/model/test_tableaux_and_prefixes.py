from bisect import bisect
from itertools import combinations_with_replacement

from lemmacheck_model.paths import Path, prefixes
from lemmacheck_model.permutations import all_permutations, inverse, rc
from lemmacheck_model.tableaux import robinson_schensted, schuetzenberger
from schroeder.features import features
from schroeder.grammar import in_D
from schroeder.prefixes import count_D_prefixes


def row_insertion(w):
    rows = []
    for value in w:
        for row in rows:
            k = bisect(row, value)
            if k == len(row):
                row.append(value)
                break
            row[k], value = value, row[k]
        else:
            rows.append([value])
    cells = {value: (r, c) for r, row in enumerate(rows) for c, value in enumerate(row)}
    return [cells[value] for value in sorted(cells)]


def test_tableaux_obey_schuetzenbergers_theorems():
    for w in (w for n in range(7) for w in all_permutations(n)):
        P, Q = robinson_schensted(w)
        assert (row_insertion(w), row_insertion(inverse(w))) == (P, Q)
        assert schuetzenberger(P) == row_insertion(rc(w))


def test_prefixes_counted_step_by_step_are_those_that_extend():
    for x, y in combinations_with_replacement(range(7), 2):
        closed = {word: Path(word + "e" * (y - x)) for word in prefixes(x, y)}
        extendable = [word for word, path in closed.items() if in_D(path)]
        assert count_D_prefixes(x, y) == len(extendable)
        rising = [word for word in extendable if word.endswith("n") and not features(closed[word])]
        assert count_D_prefixes(x, y, "n", featureless=True) == len(rising)
