"""The machine code that runs circuits: four fixed loops, compiled by numba once.

They stay in one file because numba's cache does not notice edits to any other. Each call is short,
since a compiled loop does not see Ctrl-C. `program.py` checks the shapes that they rely on.
"""

from typing import Any

import numpy as np
from llvmlite import ir
from numba import types
from numba.extending import intrinsic

from lemmacheck.system.machine_code import kernel

ROW_WORDS = 128
ROW_LANES = 64 * ROW_WORDS
_VECTOR_WORDS = 8


def _vector_at(context: Any, builder: Any, kind: Any, array: Any, index: Any, vector: Any) -> Any:
    data = context.make_array(kind)(context, builder, array).data
    return builder.bitcast(builder.gep(data, [index]), vector.as_pointer())


def _spread(builder: Any, value: Any, vector: Any) -> Any:
    lane = ir.IntType(32)
    first = builder.insert_element(ir.Constant(vector, None), value, lane(0))
    return builder.shuffle_vector(
        first, first, ir.Constant(ir.VectorType(lane, vector.count), None)
    )


@intrinsic
def _gather_bits(_: Any, data: Any, start: Any, mask: Any) -> Any:
    """One word whose bit k says whether byte start + k has the masked bit set."""

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        vector = ir.VectorType(ir.IntType(8), 64)
        at = _vector_at(context, builder, signature.args[0], args[0], args[1], vector)
        masked = builder.and_(builder.load(at, align=1), _spread(builder, args[2], vector))
        found = builder.icmp_unsigned("!=", masked, ir.Constant(vector, None))
        return builder.bitcast(found, ir.IntType(64))

    return types.uint64(data, types.int64, types.uint8), emit


def _row_operation(operation: str) -> Any:
    """rows[target] = (rows[a] ^ flip_a) op (rows[b] ^ flip_b), in vectors with no loop."""

    @intrinsic
    def apply(_: Any, rows: Any, target: Any, a: Any, flip_a: Any, b: Any, flip_b: Any) -> Any:
        def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
            vector = ir.VectorType(ir.IntType(64), _VECTOR_WORDS)
            to, left, right = (
                _vector_at(context, builder, signature.args[0], args[0], args[k], vector)
                for k in (1, 2, 4)
            )
            flips = [_spread(builder, args[k], vector) for k in (3, 5)]
            for part in range(ROW_WORDS // _VECTOR_WORDS):
                step = [ir.IntType(64)(part)]
                x, y = (
                    builder.xor(builder.load(builder.gep(row, step), align=8), flip)
                    for row, flip in zip((left, right), flips, strict=True)
                )
                builder.store(getattr(builder, operation)(x, y), builder.gep(to, step), align=8)

        return types.void(rows, *[types.int64] * 5), emit

    return apply


_and_rows, _xor_rows = _row_operation("and_"), _row_operation("xor")


@intrinsic
def _any_in_row(_: Any, rows: Any, start: Any, flip: Any) -> Any:
    """Whether rows[start] ^ flip has a bit set, in vectors with no loop."""

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        vector = ir.VectorType(ir.IntType(64), _VECTOR_WORDS)
        row = _vector_at(context, builder, signature.args[0], args[0], args[1], vector)
        flips, none = _spread(builder, args[2], vector), ir.Constant(vector, None)
        some = none
        for part in range(ROW_WORDS // _VECTOR_WORDS):
            words = builder.load(builder.gep(row, [ir.IntType(64)(part)]), align=8)
            some = builder.or_(some, builder.xor(words, flips))
        mask = builder.bitcast(builder.icmp_unsigned("!=", some, none), ir.IntType(_VECTOR_WORDS))
        return builder.icmp_unsigned("!=", mask, mask.type(0))

    return types.boolean(rows, types.int64, types.int64), emit


@intrinsic
def _lowest_bit(_: Any, word: Any) -> Any:
    def emit(_context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        return builder.cttz(args[0], ir.IntType(1)(0))

    return types.uint64(types.uint64), emit


@kernel("UniTuple(i8, 2)(i4[:, ::1], i4[::1], i4[::1], i4[::1], i4[:, ::1])")
def lay_out(nodes: Any, outputs: Any, sought: Any, register: Any, steps: Any) -> tuple[int, int]:
    """Give a register to each node that is needed, and write its steps. The outputs become operands.

    A node is (kind, a, b), of kind 0 for an input, 1 for AND and 2 for XOR. A step is (1 or 2, target,
    a, b) for a gate, or (0, k, a, 0) to look for a lane in which the k-th sought wire is true.
    """
    last_use = np.zeros(len(nodes), np.int64)  # 0 if it is not needed.
    place = np.full(2 * len(nodes), -1, np.int32)
    for k in range(len(sought)):
        last_use[sought[k] >> 1], place[sought[k]] = sought[k] >> 1, k
    for wire in outputs:
        last_use[wire >> 1] = len(nodes)
    last_use[0] = len(nodes)
    for node in range(len(nodes) - 1, 0, -1):
        for side in range(1, 3 if last_use[node] else 0):
            last_use[nodes[node, side] >> 1] = max(last_use[nodes[node, side] >> 1], node)
    registers, length, spares, spare = 1, 0, 0, np.empty(len(nodes), np.int64)
    for node in range(1, len(nodes)):
        if last_use[node] and nodes[node, 0] == 0:
            register[node], registers = registers, registers + 1
    for node in range(1, len(nodes)):
        if last_use[node] and nodes[node, 0] != 0:
            for side in range(1, 3):
                wire = nodes[node, side]
                steps[length, side + 1] = 2 * register[wire >> 1] + (wire & 1)
                if last_use[wire >> 1] == node:
                    spare[spares], spares = register[wire >> 1], spares + 1
            if spares:
                register[node], spares = spare[spares - 1], spares - 1
            else:
                register[node], registers = registers, registers + 1
            steps[length, 0], steps[length, 1] = nodes[node, 0], register[node]
            length += 1
        for sign in range(2):
            if place[2 * node + sign] >= 0:
                steps[length, 0], steps[length, 1] = 0, place[2 * node + sign]
                steps[length, 2], steps[length, 3] = 2 * register[node] + sign, 0
                length += 1
        if last_use[node] == node:
            spare[spares], spares = register[node], spares + 1
    for k in range(len(outputs)):
        outputs[k] = 2 * register[outputs[k] >> 1] + (outputs[k] & 1)
    return length, registers


@kernel("void(i4[:, ::1], i4[:, ::1], i4[::1], u1[:, ::1], u8[::1], u8[:, ::1], i4[::1])")
def evaluate(
    loads: Any, steps: Any, outputs: Any, table: Any, rows: Any, results: Any, found: Any
) -> None:
    """Run a program on each ROW_LANES objects of a table. An operand is 2 × register + negated.

    Where `found` is 0 for a sought wire, it becomes one more than the first lane that has it true.
    """
    for block in range(table.shape[1] // ROW_LANES):
        for k in range(len(loads)):
            line, mask, at = table[loads[k, 1]], np.uint8(1 << loads[k, 2]), loads[k, 0] * ROW_WORDS
            for word in range(ROW_WORDS):
                rows[np.uint64(at + word)] = _gather_bits(line, block * ROW_LANES + 64 * word, mask)
        for k in range(len(steps)):
            at, a, b = steps[k, 1] * ROW_WORDS, steps[k, 2], steps[k, 3]
            if steps[k, 0] == 1:
                _and_rows(rows, at, (a >> 1) * ROW_WORDS, -(a & 1), (b >> 1) * ROW_WORDS, -(b & 1))
            elif steps[k, 0] == 2:
                _xor_rows(rows, at, (a >> 1) * ROW_WORDS, -(a & 1), (b >> 1) * ROW_WORDS, -(b & 1))
            elif not found[steps[k, 1]] and _any_in_row(rows, (a >> 1) * ROW_WORDS, -(a & 1)):
                at, flip, word = (a >> 1) * ROW_WORDS, np.uint64(-(a & 1)), 0
                while rows[at + word] == flip:
                    word += 1
                lane = 64 * word + np.int64(_lowest_bit(rows[at + word] ^ flip))
                found[steps[k, 1]] = block * ROW_LANES + lane + 1
        for k in range(len(outputs)):
            at, flip = (outputs[k] >> 1) * ROW_WORDS, np.uint64(-(outputs[k] & 1))
            for word in range(ROW_WORDS):
                results[k, block * ROW_WORDS + word] = rows[at + word] ^ flip


@kernel("void(u8[::1], u4[::1])")
def list_lanes(words: Any, lanes: Any) -> None:
    """Write the number of each bit that is set."""
    found = 0
    for k in range(len(words)):
        word = words[k]
        while word:
            lanes[found] = np.uint64(64 * k) + _lowest_bit(word)
            word &= word - np.uint64(1)
            found += 1


@kernel("void(u1[:, ::1], u4[::1], i8[::1], u1[::1], u1[:, ::1], i8)")
def copy_lanes(table: Any, lanes: Any, lines: Any, gaps: Any, target: Any, start: Any) -> None:
    """Copy some objects to other lines of another table, raising values to leave the gaps free."""
    for line in range(len(table)):
        source, copy = table[line], target[lines[line], start : start + len(lanes)]
        for k in range(len(lanes)):
            copy[k] = source[lanes[k]]
        for gap in gaps:
            for k in range(len(lanes)):
                copy[k] += copy[k] >= gap
