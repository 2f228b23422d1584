"""Keys and field names that some language or library treats specially, and sizes to match."""

SPECIAL_NAMES: dict[str, tuple[str, ...]] = {
    # What a language's own objects already have, or what its libraries look for.
    "attributes": (
        *("length", "size", "constructor", "prototype", "toString", "valueOf", "toJSON", "then"),
        *("hasOwnProperty", "buffer", "byteLength", "type", "data", "value", "name", "count"),
        *("keys", "items", "get", "__class__", "__dict__", "__init__", "__index", "_id", "_"),
        *("hashCode", "getClass"),
    ),
    "proto": ("__proto__",),
    "keywords": (
        *("class", "def", "from", "import", "in", "if", "for", "new", "return", "function"),
        *("default", "self", "this", "null", "None", "nil", "undefined", "true", "false", "NaN"),
        *("int", "string", "array", "record", "optional", "map"),
    ),
    # Deliberately unsorted. JavaScript sorts integer-like keys first, and PHP makes them integers.
    "numbers": (
        *("10", "2", "0", "1", "-1", "-0", "01", "1.0", "1e3", "0x10", "+1"),
        *("4294967295", "4294967296", "9223372036854775808"),
    ),
    "punctuation": (
        *("a.b", "a/b", "a-b", "a_b", "a b", " a", "a ", "a[0]", "a:b", "a,b", "a=b", "a?b", "?a"),
        *("$", "$ref", "$$a", "@type", "#", "*", "%s", "{0}", "${a}", 'a"b', "a'b", "a\\b", "a\nb"),
    ),
    "empty": ("",),
    "nul": ("a", "a\0", "a\0b", "a\0c", "\0a", "\0"),
    "case": ("key", "Key", "KEY", "id", "ID", "Id"),
    # Pairs that are equal once normalised, or once their case is folded beyond ASCII.
    "normalisation": (
        *("\xe9", "e\u0301", "\xc5", "\u212b", "\ufb01", "fi", "\xdf", "ss", "\u0131", "i"),
        *("\ufeffb", "b"),
    ),
    # Pairs that a cache of names confuses: equal hashes, equal ends, or one the start of the other.
    "alike": (
        *("Aa", "BB", "AaAa", "BBBB", "AaBB", "ab", "ba", "abc", "abcd", "axc"),
        *(f"{'p' * width}{middle}{'s' * width}" for width in (4, 8, 16, 32) for middle in "01"),
    ),
}
ALL_SPECIAL_NAMES = tuple(dict.fromkeys(name for group in SPECIAL_NAMES.values() for name in group))


def around_powers(first: int, last: int) -> list[int]:
    """The numbers at and beside each power of two from 2^first to 2^last."""
    return sorted({2**power + step for power in range(first, last + 1) for step in (-1, 0, 1)})


# Field counts and nesting depths at which a bit mask or a fixed-size stack may run out.
WIDTHS = tuple(around_powers(3, 8))
DEPTHS = (*around_powers(3, 6), 100)
