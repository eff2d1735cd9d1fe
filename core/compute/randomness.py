"""Random streams for kernels: SplitMix64 (Steele, Lea and Flood 2014).

A stream is a one-element uint64 array, so that kernels share it by passing it on.
"""

from __future__ import annotations

import hashlib
from typing import Any

import numpy as np

from ..arrays import Array
from .jit import inline_kernel

u64: Any = np.uint64
"""numba makes a float of uint64 + int64, so kernels cast both sides of such a sum."""
i64: Any = np.int64
STRIDE = u64(0x9E3779B97F4A7C15)


def run_seed(seed: int, *run: int | str) -> int:
    """The 63-bit seed of one run. It depends on nothing else, so neither does the run."""
    digest = hashlib.blake2b(":".join(map(str, (seed, *run))).encode(), digest_size=8).digest()
    return int.from_bytes(digest, "big") >> 1


def new_stream(seed: int) -> Array:
    return np.array([seed], np.uint64)


@inline_kernel
def mix(state: int) -> int:
    """The 64 random bits of a state. A hot loop keeps the state in a local, adding STRIDE before each call."""
    state = (state ^ (state >> u64(30))) * u64(0xBF58476D1CE4E5B9)
    state = (state ^ (state >> u64(27))) * u64(0x94D049BB133111EB)
    return state ^ (state >> u64(31))


@inline_kernel
def random_bits(stream: Array) -> int:
    stream[0] += STRIDE
    return mix(stream[0])


@inline_kernel
def fill_random(stream: Array, out: Array, count: int) -> None:
    """Put the next `count` words in `out`. In a loop of their own, the processor makes several at once."""
    state = stream[0]
    for i in range(count):
        state += STRIDE
        out[u64(i)] = mix(state)
    stream[0] = state


@inline_kernel
def uniform(stream: Array) -> float:
    """A number in [0, 1)."""
    return float(i64(random_bits(stream) >> u64(11))) * 2.0**-53


@inline_kernel
def below(stream: Array, count: int) -> int:
    """A whole number from 0 to count - 1."""
    return int(uniform(stream) * count)
