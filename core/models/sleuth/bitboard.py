"""Sets of cells as bits, so that one instruction looks at the neighbours of 64 cells.

Cell k is bit k % 64 of word margin + k // 64. The empty margins let any cell's neighbours be read unchecked.
"""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...compute.intrinsics import count_bits, lowest_bit
from ...compute.jit import inline_kernel, lean_kernel
from ...compute.randomness import u64

BLOCK = 256
"""Words of a board handled at a time, few enough for the work lists to stay in the processor's cache."""
LISTED = 64 * BLOCK + 8
"""The room that `list_cells` needs for a block."""


def margin_words(columns: int) -> int:
    return (columns + 1) // 64 + 2


def pack(mask: Array) -> Array:
    """The uint64 board of a bool map."""
    margin = margin_words(mask.shape[1])
    board = np.zeros(2 * margin + -(-mask.size // 64), "<u8")
    packed = np.packbits(mask, axis=None, bitorder="little")
    board[margin:].view(np.uint8)[: len(packed)] = packed
    return board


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


@inline_kernel
def neighbours(board: Array, word: int, columns: int) -> tuple[int, int, int]:
    """For each cell of a word, whether one or more, two or more, and all of its 8 neighbours are set."""
    a, b = _shifted(board, word, -columns - 1), _shifted(board, word, -columns)
    c, d = _shifted(board, word, -columns + 1), _shifted(board, word, -1)
    e, f = _shifted(board, word, 1), _shifted(board, word, columns - 1)
    g, h = _shifted(board, word, columns), _shifted(board, word, columns + 1)
    pair = (a & b) | (c & d) | (e & f) | (g & h)
    two = pair | ((a | b) & (c | d)) | ((e | f) & (g | h)) | ((a | b | c | d) & (e | f | g | h))
    return a | b | c | d | e | f | g | h, two, a & b & c & d & e & f & g & h


@lean_kernel
def find_spreaders(urban: Array, interior: Array, columns: int, first: int, count: int, out: Array) -> None:
    """Mark in `out` the interior urban cells with 2 to 7 urban neighbours, in `count` words from word `first`."""
    for i in range(count):
        _, two, eight = neighbours(urban, first + i, columns)
        out[i] = urban[u64(first + i)] & interior[u64(first + i)] & two & ~eight


@lean_kernel
def list_cells(words: Array, count: int, first: int, out: Array) -> int:
    """List the cells of `count` words, the first of which begins with the cell `first`, and return how many."""
    found = u64(0)
    for i in range(count):
        word, base = words[i], u64(first + 64 * i)
        slot, found = found, found + count_bits(word)
        while True:  # several at a time, as the count cannot be predicted; any surplus is overwritten
            for j in range(8):
                out[slot + u64(j)] = base + lowest_bit(word)
                word &= word - u64(1)
            slot += u64(8)
            if not word:
                break
    return found
