"""Sets of cells as bits, so that one instruction looks at the neighbours of 64 cells.

Cell k is bit k % 64 of word margin + k // 64. The empty margins let any cell's neighbours be read unchecked.
"""

from __future__ import annotations

from typing import Any

import numpy as np
from numba import extending

from ...arrays import Array
from ...compute.jit import inline_kernel, lean_kernel
from ...compute.randomness import u64

intrinsic: Any = extending.intrinsic


def margin_words(columns: int) -> int:
    return (columns + 1) // 64 + 2


def pack(mask: Array) -> Array:
    """The uint64 board of a bool map."""
    margin = margin_words(mask.shape[1])
    board = np.zeros(2 * margin + -(-mask.size // 64), "<u8")
    packed = np.packbits(mask, axis=None, bitorder="little")
    board[margin:].view(np.uint8)[: len(packed)] = packed
    return board


@intrinsic
def count_bits(_: Any, word: Any) -> Any:
    return word(word), lambda context, builder, signature, arguments: builder.ctpop(arguments[0])


@intrinsic
def lowest_bit(_: Any, word: Any) -> Any:
    """The position of the lowest set bit; 64 if there is none."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        from numba.core import cgutils

        return builder.cttz(arguments[0], cgutils.false_bit)

    return word(word), generate


@inline_kernel
def holds(words: Array, cell: int) -> int:
    """1 or 0. Here and in `flip`, `words` is a board without its first margin."""
    return (words[u64(cell) >> u64(6)] >> (u64(cell) & u64(63))) & u64(1)


@inline_kernel
def flip(words: Array, cell: int, bit: int) -> None:
    words[u64(cell) >> u64(6)] ^= u64(bit) << (u64(cell) & u64(63))


@inline_kernel
def _shifted(board: Array, word: int, offset: int) -> int:
    """For each cell of a word, whether the cell `offset` further on is set."""
    first, shift = word + (offset >> 6), u64(offset & 63)
    return (board[u64(first)] >> shift) | ((board[u64(first + 1)] << u64(1)) << (u64(63) - shift))


@lean_kernel
def find_spreaders(urban: Array, interior: Array, columns: int, first: int, count: int, out: Array) -> None:
    """Mark in `out` the interior urban cells with 2 to 7 urban neighbours, in `count` words from word `first`."""
    for i in range(count):
        word = first + i
        a, b = _shifted(urban, word, -columns - 1), _shifted(urban, word, -columns)
        c, d = _shifted(urban, word, -columns + 1), _shifted(urban, word, -1)
        e, f = _shifted(urban, word, 1), _shifted(urban, word, columns - 1)
        g, h = _shifted(urban, word, columns), _shifted(urban, word, columns + 1)
        pair = (a & b) | (c & d) | (e & f) | (g & h)
        two = pair | ((a | b) & (c | d)) | ((e | f) & (g | h)) | ((a | b | c | d) & (e | f | g | h))
        out[i] = urban[u64(word)] & interior[u64(word)] & two & ~(a & b & c & d & e & f & g & h)
