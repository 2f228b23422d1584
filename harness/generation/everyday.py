"""Values like those in real data, for the bugs that boundary values miss."""

from collections.abc import Callable

Pick = Callable[[int], int]

# The generator sometimes keeps all the integers of a container below one of these.
CEILINGS = (10, 100, 4, 20, 2, 50, 128, 256, 1000)
ROUND_NUMBERS = (10, 42, 100, 200, 360, 404, 1000, 1970, 2024, 8080, 86_400, 10**6, 10**9, 10**12)
RECENT_SECONDS = range(1_500_000_000, 1_900_000_000)
WORDS = ("hello", "World", "test", "id", "foo", "OK", "caf\xe9", "\u65e5\u672c", "null", "true")
SEPARATORS = (" ", "", "_", "-", ".", "/", ", ", ":", "=", "\t", "\r\n", "  ")
TEXTS = (
    *("2024-02-29", "2024-02-29T23:59:59Z", "12:30:00", "1.10", "-0.5", "1e5", "007", "0x1F"),
    *("me@example.org", "https://example.org/a?b=c&d=%20#e", "C:\\temp\\new", "/usr/../bin"),
    *('{"a": [1]}', "<b>&amp;</b>", "it's", " padded ", "line\n", "aGk=", "192.0.2.1"),
)
ALPHABETS = (
    "abcdefghijklmnopqrstuvwxyz",
    "".join(map(chr, range(32, 127))),
    "0123456789",
    "ABCDEFGHIJKLMNOPQRSTUVWXYZ",
    "0123456789abcdef",
    "ab",
    "a \xe9\u0436\u4e2d\U0001f600",
)


def number(pick: Pick) -> int:
    match pick(6):
        case 0 | 1:
            return pick(100)
        case 2:
            return pick(10 ** (3 + pick(4)))
        case 3:
            return -1 - pick(10 ** (1 + pick(3)))
        case 4:
            return ROUND_NUMBERS[pick(len(ROUND_NUMBERS))] * (1 + pick(3))
    return RECENT_SECONDS[pick(len(RECENT_SECONDS))] * (1, 1000)[pick(2)]


def fraction(pick: Pick) -> float:
    return number(pick) / (1, 10, 100, 2, 4, 1000, 3)[pick(7)]


def text(pick: Pick) -> str:
    match pick(4):
        case 0:
            separator = SEPARATORS[pick(len(SEPARATORS))]
            return separator.join(WORDS[pick(len(WORDS))] for _ in range(1 + pick(4)))
        case 1:
            return TEXTS[pick(len(TEXTS))]
    alphabet = ALPHABETS[pick(len(ALPHABETS))]
    return "".join([alphabet[pick(len(alphabet))] for _ in range(1 + pick((12, 40)[pick(2)]))])


def arranged(numbers: list[int], pick: Pick) -> list[int]:
    """Sometimes make the numbers sorted, evenly spaced or repeating: codecs may optimise those."""
    match pick(12):
        case 6 | 7:
            return sorted(numbers)
        case 8:
            return sorted(numbers, reverse=True)
        case 9 | 10:
            step = (1, 1, 2, 10)[pick(4)]
            return list(range(numbers[0], numbers[0] + step * len(numbers), step))
        case 11:
            return (numbers[: 1 + pick(2)] * len(numbers))[: len(numbers)]
    return numbers
