"""Robinson–Schensted tableaux and Schützenberger's involution (Section 1)."""

from lemmacheck_model.permutations import Perm

Cell = tuple[int, int]
Tableau = list[Cell]
"""A standard Young tableau, as the (row, column) of each of 1..n, counting from 0."""


def robinson_schensted(w: Perm) -> tuple[Tableau, Tableau]:
    """The insertion and recording tableaux. An empty cell holds n + 1, so anything bumps it.

    >>> robinson_schensted(Perm(231))
    ([(0, 0), (1, 0), (0, 1)], [(0, 0), (0, 1), (1, 0)])
    """
    n = len(w)
    rows = [[n + 1] * (n // (r + 1)) for r in range(n)]
    recording = []
    for value in w:
        moving, filled = value, (0, 0)
        for r, row in enumerate(rows):
            for c in range(len(row)):
                if moving < row[c]:
                    moving, row[c], filled = row[c], moving, (r, c)
                    break
        recording.append(filled)
    entries = [(value, (r, c)) for r, row in enumerate(rows) for c, value in enumerate(row)]
    insertion = [
        next((cell for value, cell in entries if value == v), (0, 0)) for v in range(1, n + 1)
    ]
    return insertion, recording


def schuetzenberger(tableau: Tableau) -> Tableau:
    """Evacuation: promote all n entries, then the smallest n − 1, and so on.

    Promotion exchanges 1 and 2, then 2 and 3, …, each time unless they share a row or a column.

    >>> schuetzenberger([(0, 0), (0, 1), (1, 0)])
    [(0, 0), (1, 0), (0, 1)]
    """
    cells = list(tableau)
    for last in range(len(cells) - 1, 0, -1):
        for i in range(last):
            if cells[i][0] != cells[i + 1][0] and cells[i][1] != cells[i + 1][1]:
                cells[i], cells[i + 1] = cells[i + 1], cells[i]
    return cells
