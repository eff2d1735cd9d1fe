"""Processor instructions that numba has no name for. LLVM compiles each for any processor."""

from __future__ import annotations

from typing import Any

from llvmlite import ir
from numba import extending, types
from numba.core import cgutils

from ..arrays import Array
from .jit import inline_kernel

_intrinsic: Any = extending.intrinsic
_WORD = ir.IntType(64)


def _address(context: Any, builder: Any, signature: Any, arguments: Any, of: Any) -> Any:
    """Of `array[index]`, the first two arguments, as a pointer to `of`."""
    data = context.make_array(signature.args[0])(context, builder, arguments[0]).data
    index = context.cast(builder, arguments[1], signature.args[1], types.intp)
    return builder.bitcast(builder.gep(data, [index]), of.as_pointer())


@_intrinsic
def _count_bits(_: Any, word: Any) -> Any:
    return word(word), lambda context, builder, signature, arguments: builder.ctpop(arguments[0])


@_intrinsic
def _lowest_bit(_: Any, word: Any) -> Any:
    return word(word), lambda context, builder, signature, arguments: builder.cttz(arguments[0], cgutils.false_bit)


@_intrinsic
def _read_word(_: Any, array: Any, index: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        return builder.load(_address(context, builder, signature, arguments, _WORD), align=1)

    return types.uint64(array, index), generate


@_intrinsic
def _write_word(_: Any, array: Any, index: Any, word: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> None:
        builder.store(arguments[2], _address(context, builder, signature, arguments, _WORD), align=1)

    return types.void(array, index, types.uint64), generate


@_intrinsic
def _prefetch(_: Any, array: Any, index: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> None:
        address, number = _address(context, builder, signature, arguments, ir.IntType(8)), ir.IntType(32)
        kind = ir.FunctionType(ir.VoidType(), [address.type, number, number, number])
        function = builder.module.declare_intrinsic("llvm.prefetch", [address.type], kind)
        builder.call(function, [address, number(0), number(3), number(1)])

    return types.void(array, index), generate


@inline_kernel
def count_bits(word: int) -> int:
    return _count_bits(word)


@inline_kernel
def lowest_bit(word: int) -> int:
    """The position of the lowest set bit; 64 if there is none."""
    return _lowest_bit(word)


@inline_kernel
def read_word(array: Array, index: int) -> int:
    """The eight bytes from `array[index]` on, with that item lowest. The array must be contiguous and hold them."""
    return _read_word(array, index)


@inline_kernel
def write_word(array: Array, index: int, word: int) -> None:
    _write_word(array, index, word)


@inline_kernel
def prefetch(array: Array, index: int) -> None:
    """Start fetching an item into the processor's cache. An index out of bounds does no harm."""
    _prefetch(array, index)
