"""The inner loops, compiled by numba once. They check no index: `tables` and `levels` give the shapes.

They stay in one file because numba's cache does not notice edits to any other.

A *row* is a state with its count, in words of 64 bits: a header with its group in the high half and
the statistic's value in the low one, a bit for each obstruction of its grid, and the count's limbs.

An *obstruction* is an array [axis, field, rank]. Axis 0 has its letters from the left, and axis 1 from
the bottom. The fields are a letter's rank on the other axis, and its first and last slot on this one.
"""

import numpy as np
from numba.cpython.unsafe.numbers import trailing_zeros

from lemmacheck.system.machine_code import kernel

OTHER, FIRST, LAST = range(3)
HALF_TURN, TRANSPOSE = 1, 2
"""The bits of a symmetry's number."""

_ONE, _HALF, _LOW = np.uint64(1), np.uint64(32), np.uint64(2**32 - 1)
_TRIES = 2000
"""Where the search for one obstruction in another gives up. Keeping both is always sound."""


@kernel("void(i4[4], i8, i8, i8, i8, i8, i4[4], i8)")
def _image(source, at, length, turn, columns, rows, target, to):
    """target[to] becomes the image of source[at] under a symmetry of the grid."""
    for axis in range(2):
        old, slots = axis ^ (turn >> 1), rows if axis else columns
        for i in range(length):
            if turn & HALF_TURN:
                j = length - 1 - i
                target[to, axis, OTHER, i] = length - 1 - source[at, old, OTHER, j]
                target[to, axis, FIRST, i] = slots - 1 - source[at, old, LAST, j]
                target[to, axis, LAST, i] = slots - 1 - source[at, old, FIRST, j]
            else:
                for field in range(3):
                    target[to, axis, field, i] = source[at, old, field, i]


@kernel("b1(i4[4], i8, i8, i8)")
def _narrow(work, axis, length, spare):
    """Cut from the ends of the ranges in work[1] what would take too many points. False if all does.

    Each slot has a point, so only `spare` letters can share a slot with an earlier one.
    """
    for i in range(length if spare < length - 1 else 0):
        for end in range(FIRST, LAST + 1):
            while True:
                slot, shared, taken = work[1, axis, end, i], 0, -1
                for j in range(
                    length
                ):  # Each letter takes the first free slot, and letter i `slot`.
                    first, last = work[1, axis, FIRST, j], work[1, axis, LAST, j]
                    free = max(taken + 1, first, slot if j >= i else 0)
                    if free <= (min(last, slot) if j <= i else last):
                        taken = free
                    else:
                        shared += 1
                if shared <= spare:
                    break
                work[1, axis, end, i] += 1 if end == FIRST else -1
                if work[1, axis, FIRST, i] > work[1, axis, LAST, i]:
                    return False
    return True


@kernel("i8(i4[4], i8, i8, i4[4], i4[3], i8, i8, i4[4])")
def _strike(old, at, length, axes, points, move, chosen, work):
    """Put letters of old[at] on the chosen points. The rest go to work[1]: how many, or −1.

    work[0] has ranges of pieces in place of slots, and work[2] the new rank of each letter.
    """
    for axis in range(2):
        for i in range(length):
            work[0, axis, FIRST, i] = axes[move, axis, 0, old[at, axis, FIRST, i]]
            work[0, axis, LAST, i] = axes[move, axis, 0, old[at, axis, LAST, i] + 1] - 1
            work[2, axis, 0, i] = 0
    for point in range(points.shape[1]):
        if chosen >> point & 1:
            # The point is first or last on some axis, and so must its letter be.
            outer, extreme = points[move, point, 2], points[move, point, 3] * (length - 1)
            for axis in range(2):
                i = extreme if axis == outer else old[at, outer, OTHER, extreme]
                piece = points[move, point, axis]
                if (
                    work[2, axis, 0, i]
                    or not work[0, axis, FIRST, i] <= piece <= work[0, axis, LAST, i]
                ):
                    return -1
                work[2, axis, 0, i] = -1
                for j in range(i):
                    work[0, axis, LAST, j] = min(work[0, axis, LAST, j], piece - 1)
                for j in range(i + 1, length):
                    work[0, axis, FIRST, j] = max(work[0, axis, FIRST, j], piece + 1)
    left = 0
    for axis in range(2):
        left = 0
        for i in range(length):
            if work[2, axis, 0, i] == 0:
                first = axes[move, axis, 1, work[0, axis, FIRST, i]]
                last = axes[move, axis, 1, work[0, axis, LAST, i] + 1] - 1
                if first > last:
                    return -1
                work[1, axis, OTHER, left] = old[at, axis, OTHER, i]
                work[1, axis, FIRST, left], work[1, axis, LAST, left] = first, last
                work[2, axis, 0, i] = left
                left += 1
    for axis in range(2):
        for i in range(left):
            work[1, axis, OTHER, i] = work[2, 1 - axis, 0, work[1, axis, OTHER, i]]
    return left


@kernel("void(i4[4], i8, i8, i8, i8, i4[4], i8)")
def _least_image(work, length, group, columns, rows, found, to):
    """found[to] becomes the least image of work[1], padded with zeros. It stands for them all."""
    for turn in range(4):
        if turn & group == turn:
            _image(work, 1, length, turn, columns, rows, work, 0)
            order = 0 if turn else -1
            for k in range(6):
                for i in range(length):
                    if order == 0:
                        order = work[0, k & 1, k >> 1, i] - found[to, k & 1, k >> 1, i]
            if order < 0:
                _image(work, 0, length, 0, columns, rows, found, to)
    for k in range(6):
        for i in range(length, found.shape[3]):
            found[to, k & 1, k >> 1, i] = 0


@kernel("i8(i4[4], i4[1], i4[4], i4[3], i8[2], i8, i4[4], b1[2], i4[2], i4[4])")
def remainders(old, lengths, axes, points, after, group, work, fatal, labels, found):
    """What each move leaves of each obstruction, labelled (move, obstruction, length). How many.

    after[move] has its points, its columns, its rows, and the points that are then spare.
    """
    count = 0
    for move in range(len(after)):
        columns, rows, spare = after[move, 1], after[move, 2], after[move, 3]
        for at in range(len(old)):
            before = count
            for chosen in range(1 << after[move, 0]):
                length = _strike(old, at, lengths[at], axes, points, move, chosen, work)
                if length < 0:
                    continue
                all_columns = all_rows = True
                for i in range(length):
                    all_columns &= work[1, 0, LAST, i] - work[1, 0, FIRST, i] == columns - 1
                    all_rows &= work[1, 1, LAST, i] - work[1, 1, FIRST, i] == rows - 1
                # A lone letter that fills a slot is sure to occur, since no slot is empty.
                if length == 0 or (length == 1 and (all_columns or all_rows)):
                    fatal[move, at], count = True, before
                    break
                # A pair is cut into one for each slot of a letter, so that equal unions look alike.
                # Under a half turn that was found to give more states, not fewer.
                is_cut = length == 2 and all_rows != all_columns and not group & HALF_TURN
                axis = 0 if all_rows else 1
                letter = work[1, 1 - axis, OTHER, 0]
                first = work[1, axis, FIRST, letter]
                _image(work, 1, length, 0, columns, rows, work, 2)
                for slot in range(first, (work[1, axis, LAST, letter] if is_cut else first) + 1):
                    if is_cut:
                        _image(work, 2, length, 0, columns, rows, work, 1)
                        work[1, axis, FIRST, letter] = work[1, axis, LAST, letter] = slot
                        work[1, axis, FIRST, 1] = max(work[1, axis, FIRST, 1], slot)
                        work[1, axis, LAST, 0] = min(work[1, axis, LAST, 0], slot)
                    if _narrow(work, 0, length, spare) and (
                        rows == 1 or _narrow(work, 1, length, spare)
                    ):
                        _least_image(work, length, group, columns, rows, found, count)
                        labels[count, 0], labels[count, 1], labels[count, 2] = move, at, length
                        count += 1
    return count


@kernel("void(i4[4], i4[1], i8, i8, i8, i8, i8, i4[4], u8[2])")
def redundancies(found, lengths, start, stop, group, columns, rows, work, redundant):
    """For each obstruction from start to stop, mark the later ones that cannot occur without it."""
    for small in range(start, stop):
        length = lengths[small]
        for turn in range(4):
            if turn & group != turn:
                continue
            _image(found, small, length, turn, columns, rows, work, 0)
            for large in range(small + 1, len(found)):
                i, j = 0, 0  # Try letter j of the large one for letter i; work[1] has the earlier.
                for _ in range(_TRIES):
                    if length - i > lengths[large] - j:
                        if i == 0:
                            break
                        i -= 1
                        j = work[1, 0, 0, i] + 1
                        continue
                    low, high = work[0, 0, OTHER, i], found[large, 0, OTHER, j]
                    fits = (
                        work[0, 0, FIRST, i] <= found[large, 0, FIRST, j]
                        and work[0, 0, LAST, i] >= found[large, 0, LAST, j]
                        and work[0, 1, FIRST, low] <= found[large, 1, FIRST, high]
                        and work[0, 1, LAST, low] >= found[large, 1, LAST, high]
                    )
                    for k in range(i if fits else 0):
                        fits &= (work[0, 0, OTHER, k] < low) == (work[1, 1, 0, k] < high)
                    if fits:
                        work[1, 0, 0, i], work[1, 1, 0, i] = j, high
                        i += 1
                        if i == length:
                            redundant[small, large >> 6] |= _ONE << np.uint64(large & 63)
                            break
                    j += 1


@kernel("UniTuple(i8, 2)(u8[2], i8, i8[1], i8[2], u8[2], i8[1], i4[1], u8[2], i8[1], u8[1], u8[2])")
def successors(rows, at, first_choice, choices, fatal, starts, bits, redundant, held, drop, out):
    """Make every move from rows[at:] until `out` is full. The next row, and how many were made."""
    words, new_words, made = fatal.shape[1], redundant.shape[1], 0
    while at < len(rows):
        group = np.int64(rows[at, 0] >> _HALF)
        if made + first_choice[group + 1] - first_choice[group] > len(out):
            break
        count = 0
        for w in range(words):
            word = rows[at, 1 + w]
            while word:
                held[count] = 64 * w + np.int64(trailing_zeros(word))
                count, word = count + 1, word & (word - _ONE)
        for choice in range(first_choice[group], first_choice[group + 1]):
            edge, base, header = choices[choice, 0], choices[choice, 1], choices[choice, 2]
            hit = np.uint64(0)
            for w in range(words):
                hit |= fatal[edge, w] & rows[at, 1 + w]
            if hit:
                continue
            for w in range(new_words):
                out[made, 1 + w] = drop[w] = 0
            for i in range(count):
                cell = 64 * words * edge + held[i]
                for k in range(starts[cell], starts[cell + 1]):
                    bit = bits[k]
                    out[made, 1 + (bit >> 6)] |= _ONE << np.uint64(bit & 63)
                    for w in range(bit >> 6, new_words):
                        drop[w] |= redundant[base + bit, w]
            for w in range(new_words):
                out[made, 1 + w] &= ~drop[w]
            out[made, 0] = np.uint64(header) + (rows[at, 0] & _LOW)
            for w in range(1, out.shape[1] - new_words):
                out[made, new_words + w] = (
                    rows[at, words + w] if words + w < rows.shape[1] else np.uint64(0)
                )
            made += 1
        at += 1
    return at, made


@kernel("void(u8[2], i8, u8[1])")
def hashes(rows, key, out):
    """A hash of the first `key` words of each row."""
    for at in range(len(rows)):
        mixed = np.uint64(0)
        for w in range(key):
            mixed = (mixed ^ rows[at, w]) * np.uint64(0x9E3779B97F4A7C15)
            mixed ^= mixed >> _HALF
        mixed *= np.uint64(0xD6E8FEB86659FD93)
        out[at] = mixed ^ (mixed >> _HALF)


@kernel("void(u8[2], u8[1], i8[1], u8[2])")
def scatter(rows, parts, ends, out):
    """Sort the rows by their parts. ends[part] goes from where the part starts to where it ends."""
    for at in range(len(rows)):
        to = ends[parts[at]]
        ends[parts[at]] += 1
        for w in range(rows.shape[1]):
            out[to, w] = rows[at, w]


@kernel("i8(u8[2], i8, u8[1], i4[1])")
def merge(rows, key, places, table):
    """Add up the rows whose first `key` words are equal, at the front of the array. How many there are.

    `places` has the rows' hashes, and is left with where each went. The table starts as −1s.
    """
    count, mask = 0, len(table) - 1
    for at in range(len(rows)):
        probe = np.int64(places[at] >> _HALF) & mask
        while table[probe] >= 0:
            differs = np.uint64(0)
            for w in range(key):
                differs |= rows[table[probe], w] ^ rows[at, w]
            if not differs:
                break
            probe = (probe + 1) & mask
        to = table[probe]
        if to < 0:
            table[probe] = to = count
            count += 1
            for w in range(rows.shape[1]):
                rows[to, w] = rows[at, w]
        else:
            carry = np.uint64(0)
            for w in range(key, rows.shape[1]):
                part = rows[at, w] + carry
                rows[to, w] += part
                carry = np.uint64(part < carry or rows[to, w] < part)
        places[at] = to
    return count


@kernel("void(u8[2], i8, u8[1])")
def add_up(rows, key, halves):
    """The sums of the halves of the limbs, which cannot overflow below 2³² rows."""
    for at in range(len(rows)):
        for w in range(rows.shape[1] - key):
            halves[2 * w] += rows[at, key + w] & _LOW
            halves[2 * w + 1] += rows[at, key + w] >> _HALF


@kernel("void(u8[2], u8[2])")
def survey(rows, used):
    """used[group] gets a 1 if the group has a row, and then the bits that its rows have."""
    for at in range(len(rows)):
        group = rows[at, 0] >> _HALF
        used[group, 0] = 1
        for w in range(1, used.shape[1]):
            used[group, w] |= rows[at, w]
