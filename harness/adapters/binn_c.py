"""The Binn C library (liteserver/binn), through ctypes. BINN_LIBRARY names the shared library.

Input is checked with `binn_is_valid_ex` and then walked with the library's iterators, as its
manual advises for data from outside. Version 3.0 and later speak dialect `v3`.
"""

import ctypes
import mmap
import os
import struct
import sys
from collections.abc import Generator
from contextlib import contextmanager
from ctypes import POINTER, byref, c_char_p, c_int, c_size_t, c_void_p
from typing import Any

from binconform.harness.core.errors import SetupError
from binconform.reference import Float32, Pairs, TypedText, UserType, binn
from binconform.reference.binn import Storage, Type
from binconform.reference.values import pairs_of

NAME = "binn (C)"
FORMAT = "binn"

BOOL_TYPE = 0x80061  # what the library reports for both True and False
# What lies around the input, so that an out-of-bounds read gives the same answer every time: first
# zero bytes, and then as much unreadable memory as a 32-bit size can reach.
PADDING, UNREADABLE = 2**20, 2**32


class Value(ctypes.Structure):
    _fields_ = (
        *((name, c_int) for name in ("header", "allocated", "writable", "dirty")),
        ("pbuf", c_void_p),
        *((name, c_int) for name in ("pre_allocated", "alloc_size", "used_size", "type")),
        *(("ptr", c_void_p), ("size", c_int), ("count", c_int), ("freefn", c_void_p)),
        ("number", ctypes.c_ubyte * 8),
        ("rest", ctypes.c_ubyte * 64),  # room for what later versions add
    )


Iterator = c_void_p * 8
SIGNATURES = {
    "binn_is_valid_ex": (c_int, c_void_p, POINTER(c_int), POINTER(c_int), POINTER(c_int)),
    "binn_iter_init": (c_int, c_void_p, c_void_p, c_int),
    "binn_list_next": (c_int, c_void_p, c_void_p),
    "binn_map_next": (c_int, c_void_p, c_void_p, c_void_p),
    "binn_object_next": (c_int, c_void_p, c_void_p, c_void_p),
    "binn_new": (c_void_p, c_int, c_int, c_void_p),
    "binn_list_add": (c_int, c_void_p, c_int, c_char_p, c_int),
    "binn_map_set": (c_int, c_void_p, c_int, c_int, c_char_p, c_int),
    "binn_object_set": (c_int, c_void_p, c_char_p, c_int, c_char_p, c_int),
    "binn_ptr": (c_void_p, c_void_p),
    "binn_size": (c_int, c_void_p),
    "binn_free": (None, c_void_p),
}


def load() -> ctypes.CDLL:
    path = os.environ.get("BINN_LIBRARY")
    if not path:
        raise SetupError("set BINN_LIBRARY to the Binn shared library, such as ./libbinn.so")
    try:
        loaded = ctypes.CDLL(os.path.abspath(path) if os.path.exists(path) else path)
        for name, (result, *arguments) in SIGNATURES.items():
            function = getattr(loaded, name)
            function.restype, function.argtypes = result, arguments
    except (OSError, AttributeError) as error:
        raise SetupError(f"BINN_LIBRARY: {error}") from None
    return loaded


library = load()
if hasattr(library, "binn_version"):
    library.binn_version.restype = c_char_p
    __version__ = library.binn_version().decode()


process = ctypes.CDLL(None) if os.name == "posix" else None


@contextmanager
def zeros_amid_unreadable_memory(libc: ctypes.CDLL, size: int) -> Generator[int, None, None]:
    libc.mmap.restype, whole = c_void_p, c_size_t(size + 2 * UNREADABLE)
    region = libc.mmap(None, whole, 0, mmap.MAP_PRIVATE | mmap.MAP_ANON, -1, ctypes.c_long(0))
    try:
        start = region + UNREADABLE
        if libc.mprotect(c_void_p(start), c_size_t(size), mmap.PROT_READ | mmap.PROT_WRITE):
            raise SetupError("cannot reserve 8 GiB of address space: is `ulimit -v` set?")
        yield start
    finally:
        libc.munmap(c_void_p(region), whole)


@contextmanager
def input_block(data: bytes) -> Generator[int, None, None]:
    """Copy the input into C memory and yield its address.

    Under AddressSanitizer the copy comes from malloc, with nothing around it, so that any
    out-of-bounds read crashes.
    """
    if process is None:
        padded = ctypes.create_string_buffer(data, len(data) + PADDING)
        yield ctypes.addressof(padded)
        return
    if not hasattr(process, "__asan_init"):
        with zeros_amid_unreadable_memory(process, len(data) + 2 * PADDING) as start:
            yield ctypes.memmove(start + PADDING, data, len(data))
        return
    process.malloc.restype = c_void_p
    address = process.malloc(c_size_t(len(data)))
    try:
        yield ctypes.memmove(address, data, len(data))
    finally:
        process.free(c_void_p(address))


def host_order(data: bytes) -> bytes:
    """Convert between big-endian and the host's byte order, in either direction."""
    return data[::-1] if sys.byteorder == "little" else data


def storage_of(code: int) -> int:
    return (code >> 8 if code > 0xFF else code) & binn.STORAGE_BITS


def is_plain_user_type(code: int) -> bool:
    """Whether `binn_create_type` could have made this code, for a type that is no container."""
    two_bytes = bool((code >> 8 if code > 0xFF else code) & binn.TWO_BYTE_TYPE)
    return code <= 0xFFFF and two_bytes == (code > 0xFF) and storage_of(code) != Storage.CONTAINER


def decode(data: bytes, schema: None) -> Any:
    if not data:
        raise ValueError("no input")  # to the library, a size of 0 means "trust the header"
    with input_block(data) as address:
        return read_root(address, len(data))


def is_valid(data: bytes, schema: None) -> bool:
    with input_block(data) as address:
        return bool(data) and checked_root(address, len(data)) is not None


def checked_root(address: int, length: int) -> Value | None:
    code, count, size = c_int(0), c_int(0), c_int(length)
    if not library.binn_is_valid_ex(address, byref(code), byref(count), byref(size)):
        return None
    return Value(type=code.value, ptr=address, count=count.value)


def read_root(address: int, length: int) -> Any:
    root = checked_root(address, length)
    if root is None:
        raise ValueError("binn_is_valid_ex refused it")
    # A work list instead of recursion, so that the adapter adds no depth limit of its own.
    unread: list[tuple[Value, list[Any]]] = []
    value = from_native(root, unread)
    while unread:
        read_items(*unread.pop(), unread)
    return value


def read_items(container: Value, items: list[Any], unread: list[tuple[Value, list[Any]]]) -> None:
    iterator, number, name = Iterator(), c_int(), ctypes.create_string_buffer(256)
    if not library.binn_iter_init(iterator, container.ptr, container.type):
        raise ValueError("binn_iter_init refused a container")
    for _ in range(container.count):
        item = Value()
        if container.type == Type.LIST and library.binn_list_next(iterator, byref(item)):
            items.append(from_native(item, unread))
        elif container.type == Type.MAP and library.binn_map_next(
            iterator, byref(number), byref(item)
        ):
            items.append((number.value, from_native(item, unread)))
        elif container.type == Type.OBJECT and library.binn_object_next(
            iterator, name, byref(item)
        ):
            items.append((text_of(name.value), from_native(item, unread)))
        else:
            raise ValueError("the iterator stopped before the last item")


def text_of(data: bytes) -> str:
    """The library accepts invalid UTF-8, so the adapter must not reject it either."""
    return data.decode(errors="surrogateescape")


def from_native(item: Value, unread: list[tuple[Value, list[Any]]]) -> Any:
    code, storage = item.type, storage_of(item.type)
    if code == BOOL_TYPE:
        return any(item.number[:4])
    if code in binn.CONTAINERS:
        items: list[Any] = []
        unread.append((item, items))
        return items if code == Type.LIST else Pairs(items)
    if storage == Storage.CONTAINER:
        raise NotImplementedError("the library gives no access to a user-defined container")
    if storage == Storage.NOBYTES:
        return binn.CONSTANTS.get(code, UserType(code, None))
    if storage in binn.FIXED_SIZES:
        data = host_order(bytes(item.number[: binn.FIXED_SIZES[storage]]))
        if code in binn.UNSIGNED or code in binn.SIGNED:
            return int.from_bytes(data, signed=code in binn.SIGNED)
        if code in (Type.FLOAT, Type.DOUBLE):
            return struct.unpack(">f" if code == Type.FLOAT else ">d", data)[0]
        return UserType(code, data)
    data = ctypes.string_at(item.ptr, item.size)
    content = text_of(data) if storage == Storage.STRING else data
    if code in binn.TEXT_KINDS.values():
        return TypedText(binn.TYPE_NAMES[code], str(content))
    return content if code in (Type.TEXT, Type.BLOB) else UserType(code, content)


def encode(value: Any, schema: None) -> bytes:
    if not isinstance(value, list | dict | Pairs):
        raise NotImplementedError("the library writes only containers")
    return to_native(value)[1]


def to_native(value: Any) -> tuple[int, bytes]:
    """A type code, and the bytes that the library's setters take for it."""
    match value:
        case None | bool():
            return {None: Type.NULL, True: Type.TRUE, False: Type.FALSE}[value], b""
        case int() if -(2**63) <= value < 2**64:
            return Type.INT64 if value < 0 else Type.UINT64, value.to_bytes(
                8, sys.byteorder, signed=value < 0
            )
        case float():
            return Type.DOUBLE, struct.pack("d", value)
        case Float32():
            return Type.FLOAT, struct.pack("f", value.value)
        case str():
            return Type.TEXT, value.encode()
        case bytes():
            return Type.BLOB, value
        case TypedText():
            return binn.TEXT_KINDS[value.kind], value.text.encode()
        case UserType(code, data) if is_plain_user_type(code):
            content = data.encode() if isinstance(data, str) else data or b""
            size = binn.FIXED_SIZES.get(storage_of(code))
            if size in (None, len(content)):
                return code, host_order(content) if size else content
        case list():
            return Type.LIST, build(Type.LIST, [(None, item) for item in value])
        case dict() | Pairs():
            is_object = isinstance(value, dict) and all(isinstance(key, str) for key in value)
            code = Type.OBJECT if is_object else Type.MAP
            return code, build(code, list(pairs_of(value)))
    raise NotImplementedError("C has no way to pass this value")


def build(kind: int, pairs: list[tuple[Any, Any]]) -> bytes:
    container = library.binn_new(kind, 0, None)
    try:
        for key, item in pairs:
            code, data = to_native(item)
            if kind == Type.LIST:
                added = library.binn_list_add(container, code, data, len(data))
            elif kind == Type.OBJECT:
                added = library.binn_object_set(container, key.encode(), code, data, len(data))
            elif type(key) is int and c_int(key).value == key:
                added = library.binn_map_set(container, key, code, data, len(data))
            else:
                raise NotImplementedError("C has no way to pass this key")
            if not added:
                raise ValueError("the library refused to add the item")
        return ctypes.string_at(library.binn_ptr(container), library.binn_size(container))
    finally:
        library.binn_free(container)
