# Mutants that no vector kills, by module and line. `python -m benchmarks.mutation` fails unless
# this list is exact. The reasons are model-labelled.
survivors:
  binn:
    - line: 'root_is_container=True,'
      kind: out of reach
      reason: It only tells the harness how to build inputs, and the codec never reads it.
      mutants:
        - 'root_is_container=False,'
    - line: 'MAX_KEY_BYTES = 255'
      kind: equivalent
      reason: A key of 256 bytes is still refused, by the length byte.
      mutants:
        - 'MAX_KEY_BYTES = 256'
    - line: '*,'
      kind: equivalent
      reason: Only the way that arguments may be passed changes.
      mutants:
        - '/,'
    - line: 'if reader.peek(label) & LONG_SIZE:'
      kind: equivalent
      reason: For a byte, both test the top bit.
      mutants:
        - 'if reader.peek(label) // LONG_SIZE:'
    - line: 'return reader.means(reader.integer(4, label, role) - LONG_SIZE_FLAG)'
      kind: equivalent
      reason: The operands share no bits, or one holds the other, so these operators agree.
      mutants:
        - 'return reader.means(reader.integer(4, label, role) ^ LONG_SIZE_FLAG)'
        - 'return reader.means(reader.integer(4, label, role) % LONG_SIZE_FLAG)'
    - line: 'if len({key.lower() for key in value}) < len(value):'
      kind: trace only
      reason: It decides only what the trace notes, where no vector states the difference.
      mutants:
        - 'if len({key.lower() for key in value}) != len(value):'
    - line: 'rule = "truncation" if start + size > reader.size else "size-matches-content"'
      kind: trace only
      reason: The input is refused either way. A unit test covers the rule that it breaks.
      mutants:
        - 'rule = "truncation" if start & size > reader.size else "size-matches-content"'
        - 'rule = "truncation" if start - size > reader.size else "size-matches-content"'
        - 'rule = "truncation" if start >> size > reader.size else "size-matches-content"'
        - 'rule = "truncation" if start ^ size > reader.size else "size-matches-content"'
        - 'rule = "truncation" if start | size > reader.size else "size-matches-content"'
    - line: 'if first >> (bits + 1) % 8 == marker:'
      kind: equivalent
      reason: Earlier rows have taken the lower markers, and small integers are one object.
      mutants:
        - 'if first >> (bits | 1) % 8 == marker:'
        - 'if first >> (bits ^ 1) % 8 == marker:'
        - 'if first >> (bits + 1) % 8 is marker:'
        - 'if first >> (bits + 1) % 8 <= marker:'
    - line: 'if reader.integer(1, "map key marker", TAG) != FULL_KEY:'
      kind: equivalent
      reason: Of the values that reach this comparison, none tells the two operators apart.
      mutants:
        - 'if reader.integer(1, "map key marker", TAG) > FULL_KEY:'
        - 'if reader.integer(1, "map key marker", TAG) is not FULL_KEY:'
    - line: 'if size != len(compact_key(key)):'
      kind: trace only
      reason: It decides only what the trace notes, where no vector states the difference.
      mutants:
        - 'if size > len(compact_key(key)):'
        - 'if size is not len(compact_key(key)):'
    - line: 'def encode(value: Any, schema: Any = None, *, dialect: str | None = None, **options: Any) -> bytes:'
      kind: equivalent
      reason: Only the way that arguments may be passed changes.
      mutants:
        - 'def encode(value: Any, schema: Any = None, /, dialect: str | None = None, **options: Any) -> bytes:'
    - line: 'bits = (~number).bit_length() + 1 if signed else number.bit_length()'
      kind: equivalent
      reason: Either count of bits rounds up to the same width.
      mutants:
        - 'bits = (~number).bit_length() | 1 if signed else number.bit_length()'
    - line: 'return (LONG_SIZE_FLAG + size).to_bytes(4)'
      kind: equivalent
      reason: The operands share no bits, or one holds the other, so these operators agree.
      mutants:
        - 'return (LONG_SIZE_FLAG | size).to_bytes(4)'
        - 'return (LONG_SIZE_FLAG ^ size).to_bytes(4)'
    - line: 'if size >= LONG_SIZE_FLAG:'
      kind: out of reach
      reason: It takes a value of 2 GiB.
      mutants:
        - 'if size == LONG_SIZE_FLAG:'
        - 'if size > LONG_SIZE_FLAG:'
        - 'if size is LONG_SIZE_FLAG:'
    - line: 'if len({key for key, _ in pairs}) < len(pairs):'
      kind: equivalent
      reason: Of the values that reach this comparison, none tells the two operators apart.
      mutants:
        - 'if len({key for key, _ in pairs}) != len(pairs):'
    - line: 'head = 2 * marker + (key < 0)'
      kind: equivalent
      reason: The operands share no bits, or one holds the other, so these operators agree.
      mutants:
        - 'head = 2 * marker | (key < 0)'
        - 'head = 2 * marker ^ (key < 0)'
    - line: 'return ((head << bits) + abs(key)).to_bytes(size)'
      kind: equivalent
      reason: The operands share no bits, or one holds the other, so these operators agree.
      mutants:
        - 'return ((head << bits) | abs(key)).to_bytes(size)'
        - 'return ((head << bits) ^ abs(key)).to_bytes(size)'
    - line: 'two_bytes = code.bit_length() > 8'
      kind: equivalent
      reason: A code of nine bits is refused either way.
      mutants:
        - 'two_bytes = code.bit_length() > 9'
    - line: 'if code in TYPE_NAMES or bool(first & TWO_BYTE_TYPE) != two_bytes:'
      kind: equivalent
      reason: Of the values that reach this comparison, none tells the two operators apart.
      mutants:
        - 'if code in TYPE_NAMES or bool(first & TWO_BYTE_TYPE) is not two_bytes:'
    - line: 'if len(writer.expect(value.data, bytes)) != FIXED_SIZES[storage]:'
      kind: equivalent
      reason: Of the values that reach this comparison, none tells the two operators apart.
      mutants:
        - 'if len(writer.expect(value.data, bytes)) is not FIXED_SIZES[storage]:'
  jsbinary:
    - line: ''
      kind: equivalent
      reason: Without its decorator, the function only works each result out again.
      mutants:
        - 'def varint_row(number: int, signed: bool) -> tuple[int, int, int] | None:'
    - line: 'if node.kind == "optional" and not (parent and parent.names):'
      kind: out of reach
      reason: It takes an invalid schema, which no vector has.
      mutants:
        - 'if node.kind == "optional" and not (parent or parent.names):'
        - 'if node.kind is "optional" and not (parent and parent.names):'
    - line: '*,'
      kind: equivalent
      reason: Only the way that arguments may be passed changes.
      mutants:
        - '/,'
    - line: 'if part.kind == "array":'
      kind: trace only
      reason: It decides only what the trace notes, where no vector states the difference.
      mutants:
        - 'if part.kind <= "array":'
    - line: 'if number.bit_length() > DOUBLE_BITS:'
      kind: trace only
      reason: It decides only what the trace notes, where no vector states the difference.
      mutants:
        - 'if not number.bit_length() > DOUBLE_BITS:'
        - 'if number.bit_length() == DOUBLE_BITS:'
        - 'if number.bit_length() >= DOUBLE_BITS:'
        - 'if number.bit_length() is DOUBLE_BITS:'
        - 'if number.bit_length() is not DOUBLE_BITS:'
        - 'if number.bit_length() < DOUBLE_BITS:'
        - 'if number.bit_length() <= DOUBLE_BITS:'
        - 'if number.bit_length() != DOUBLE_BITS:'
    - line: 'if size == 1 and not signed:'
      kind: equivalent
      reason: The general path gives the same answer as this short one.
      mutants:
        - 'if size == 0 and not signed:'
        - 'if size < 1 and not signed:'
        - 'if size <= 1 and not signed:'
    - line: 'reader: Reader, label: str, role: Role | None = None, *, signed: bool = False'
      kind: equivalent
      reason: Only the way that arguments may be passed changes.
      mutants:
        - 'reader: Reader, label: str, role: Role | None = None, /, signed: bool = False'
    - line: 'number = int.from_bytes(reader.take(size, label, role)) - (prefix << bits)'
      kind: equivalent
      reason: The operands share no bits, or one holds the other, so these operators agree.
      mutants:
        - 'number = int.from_bytes(reader.take(size, label, role)) ^ (prefix << bits)'
    - line: 'if varint_row(number, signed) is not row:'
      kind: equivalent
      reason: Of the values that reach this comparison, none tells the two operators apart.
      mutants:
        - 'if varint_row(number, signed) < row:'
        - 'if varint_row(number, signed) != row:'
    - line: 'needed = (~number if number < 0 else number).bit_length() + signed'
      kind: equivalent
      reason: 0 and -1 take the narrowest form either way.
      mutants:
        - 'needed = (~number if number < 1 else number).bit_length() + signed'
        - 'needed = (~number if number < -1 else number).bit_length() + signed'
        - 'needed = (~number if number <= 0 else number).bit_length() + signed'
    - line: 'if len(members) < len(pairs):'
      kind: trace only
      reason: It decides only what the trace notes, where no vector states the difference.
      mutants:
        - 'if len(members) is not len(pairs):'
        - 'if len(members) != len(pairs):'
    - line: 'if not value.isascii() and value.encode(errors="replace").decode() != value:'
      kind: equivalent
      reason: Of the values that reach this comparison, none tells the two operators apart.
      mutants:
        - 'if not value.isascii() and value.encode(errors="replace").decode() < value:'
    - line: 'def encode(value: Any, schema: Any = None, *, dialect: str | None = None, **options: Any) -> bytes:'
      kind: equivalent
      reason: Only the way that arguments may be passed changes.
      mutants:
        - 'def encode(value: Any, schema: Any = None, /, dialect: str | None = None, **options: Any) -> bytes:'
    - line: 'if len(writer.expect(value, bytes)) != OID_BYTES:'
      kind: equivalent
      reason: Of the values that reach this comparison, none tells the two operators apart.
      mutants:
        - 'if len(writer.expect(value, bytes)) is not OID_BYTES:'
    - line: 'writer.out += ((prefix << bits) + number % (1 << bits)).to_bytes(size)'
      kind: equivalent
      reason: The operands share no bits, or one holds the other, so these operators agree.
      mutants:
        - 'writer.out += ((prefix << bits) | number % (1 << bits)).to_bytes(size)'
        - 'writer.out += ((prefix << bits) ^ number % (1 << bits)).to_bytes(size)'
    - line: 'def write_varint(writer: Writer, number: int, *, signed: bool = False) -> None:'
      kind: equivalent
      reason: Only the way that arguments may be passed changes.
      mutants:
        - 'def write_varint(writer: Writer, number: int, /, signed: bool = False) -> None:'
  bignum:
    - line: 'SHORT_BITS, SHORT_DIGITS = 2048, 600'
      kind: equivalent
      reason: A number can be split anywhere, or not at all.
      mutants:
        - 'SHORT_BITS, SHORT_DIGITS = 2049, 600'
        - 'SHORT_BITS, SHORT_DIGITS = 2047, 600'
        - 'SHORT_BITS, SHORT_DIGITS = 2048, 601'
        - 'SHORT_BITS, SHORT_DIGITS = 2048, 599'
    - line: 'half = number.bit_length() // 2'
      kind: equivalent
      reason: A number can be split anywhere, or not at all.
      mutants:
        - 'half = number.bit_length() // 3'
        - 'half = number.bit_length() >> 2'
    - line: 'if number.bit_length() <= SHORT_BITS:'
      kind: equivalent
      reason: A number can be split anywhere, or not at all.
      mutants:
        - 'if number.bit_length() is not SHORT_BITS:'
        - 'if number.bit_length() < SHORT_BITS:'
        - 'if number.bit_length() != SHORT_BITS:'
    - line: 'half = len(digits) // 2'
      kind: equivalent
      reason: A number can be split anywhere, or not at all.
      mutants:
        - 'half = len(digits) // 3'
        - 'half = len(digits) >> 2'
    - line: 'if len(digits) <= SHORT_DIGITS:'
      kind: equivalent
      reason: A number can be split anywhere, or not at all.
      mutants:
        - 'if len(digits) < SHORT_DIGITS:'
  best:
    - line: 'bits = (~number if number < 0 else number).bit_length()'
      kind: equivalent
      reason: 0 and -1 take the narrowest form either way.
      mutants:
        - 'bits = (~number if number < 1 else number).bit_length()'
        - 'bits = (~number if number < -1 else number).bit_length()'
        - 'bits = (~number if number <= 0 else number).bit_length()'
    - line: '*,'
      kind: equivalent
      reason: Only the way that arguments may be passed changes.
      mutants:
        - '/,'
    - line: 'length = reader.integer(4, label, role, signed=True)'
      kind: equivalent
      reason: Read unsigned, such a length is still refused, as too long for the input.
      mutants:
        - 'length = reader.integer(4, label, role, signed=False)'
    - line: 'if length != len(fewest_bytes(unscaled)):'
      kind: equivalent
      reason: Of the values that reach this comparison, none tells the two operators apart.
      mutants:
        - 'if length > len(fewest_bytes(unscaled)):'
    - line: 'if length > PORTABLE_DECIMAL_BYTES:'
      kind: trace only
      reason: It decides only what the trace notes, where no vector states the difference.
      mutants:
        - 'if length >= PORTABLE_DECIMAL_BYTES:'
    - line: 'if length != len(fewest_bytes(number)):'
      kind: trace only
      reason: It decides only what the trace notes, where no vector states the difference.
      mutants:
        - 'if length > len(fewest_bytes(number)):'
    - line: 'if len(pairs) > 1:'
      kind: trace only
      reason: It decides only what the trace notes, where no vector states the difference.
      mutants:
        - 'if not len(pairs) > 1:'
        - 'if len(pairs) > 2:'
        - 'if len(pairs) > 0:'
        - 'if len(pairs) == 1:'
        - 'if len(pairs) >= 1:'
        - 'if len(pairs) < 1:'
        - 'if len(pairs) <= 1:'
        - 'if len(pairs) != 1:'
    - line: 'def encode(value: Any, schema: Any = None, *, dialect: str | None = None, **options: Any) -> bytes:'
      kind: equivalent
      reason: Only the way that arguments may be passed changes.
      mutants:
        - 'def encode(value: Any, schema: Any = None, /, dialect: str | None = None, **options: Any) -> bytes:'
    - line: 'if len(written_keys) < len(pairs):'
      kind: equivalent
      reason: Of the values that reach this comparison, none tells the two operators apart.
      mutants:
        - 'if len(written_keys) != len(pairs):'
  databoard_keys:
    - line: 'return max("".join(keys), default="") < FIRST_SURROGATE'
      kind: trace only
      reason: It decides only what the trace notes, where no vector states the difference.
      mutants:
        - 'return max("".join(keys), default="") <= FIRST_SURROGATE'
    - line: 'return (math.inf, math.inf) if math.isnan(key) else (key, math.copysign(1, key))'
      kind: equivalent
      reason: Only the sign of this number is used.
      mutants:
        - 'return (math.inf, math.inf) if math.isnan(key) else (key, math.copysign( 2, key))'
    - line: 'return len(sort_keys) > 1 and any(a == b for a, b in pairwise(sorted(sort_keys)))'
      kind: equivalent
      reason: One key makes no pair, and of two sorted keys the first is never the greater.
      mutants:
        - 'return len(sort_keys) != 1 and any(a == b for a, b in pairwise(sorted(sort_keys)))'
        - 'return len(sort_keys) > 0 and any(a == b for a, b in pairwise(sorted(sort_keys)))'
        - 'return len(sort_keys) >= 1 and any(a == b for a, b in pairwise(sorted(sort_keys)))'
        - 'return len(sort_keys) > 1 and any(a >= b for a, b in pairwise(sorted(sort_keys)))'
    - line: 'case "optional" if node.parts[0].kind != "optional":'
      kind: equivalent
      reason: There is one part, so the first is the last.
      mutants:
        - 'case "optional" if node.parts[ -1].kind != "optional":'
    - line: 'case "optional" if node.parts[0].kind != "optional":'
      kind: out of reach
      reason: It takes a key of thousands of optionals, which a unit test has.
      mutants:
        - 'case "optional" if node.parts[0].kind is not "optional":'
    - line: 'return [] if key is None else [sort_key(node.parts[0], key)]'
      kind: equivalent
      reason: There is one part, so the first is the last.
      mutants:
        - 'return [] if key is None else [sort_key(node.parts[ -1], key)]'
    - line: 'return len(key), [sort_key(node.parts[0], item) for item in key]'
      kind: equivalent
      reason: There is one part, so the first is the last.
      mutants:
        - 'return len(key), [sort_key(node.parts[ -1], item) for item in key]'
  databoard_strings:
    - line: ''
      kind: equivalent
      reason: Without its decorator, the function only works each result out again.
      mutants:
        - 'def pack_length(length: int, dialect: str | None = None) -> bytes:'
    - line: '(5, 0b11110, 3, 0x10204080),'
      kind: out of reach
      reason: It takes a string of 256 MiB. A unit test covers this row through the length functions.
      mutants:
        - '( 6, 0b11110, 3, 0x10204080),'
        - '( 4, 0b11110, 3, 0x10204080),'
        - '(5, 31, 3, 0x10204080),'
        - '(5, 29, 3, 0x10204080),'
        - '(5, 0b11110, 4, 0x10204080),'
        - '(5, 0b11110, 2, 0x10204080),'
        - '(5, 0b11110, 3, 270549121),'
        - '(5, 0b11110, 3, 270549119),'
    - line: 'LENGTH_BITS = 32'
      kind: out of reach
      reason: It takes a string of 256 MiB. A unit test covers this row through the length functions.
      mutants:
        - 'LENGTH_BITS = 33'
        - 'LENGTH_BITS = 31'
    - line: 'return bytes([(marker << low_bits) + low]) + high.to_bytes(size - 1, "little")'
      kind: equivalent
      reason: The operands share no bits, or one holds the other, so these operators agree.
      mutants:
        - 'return bytes([(marker << low_bits) | low]) + high.to_bytes(size - 1, "little")'
        - 'return bytes([(marker << low_bits) ^ low]) + high.to_bytes(size - 1, "little")'
    - line: 'packed = (high << low_bits) + first % (1 << low_bits)'
      kind: equivalent
      reason: The operands share no bits, or one holds the other, so these operators agree.
      mutants:
        - 'packed = (high << low_bits) + first % ( 2 << low_bits)'
        - 'packed = (high << low_bits) | first % (1 << low_bits)'
        - 'packed = (high << low_bits) ^ first % (1 << low_bits)'
    - line: 'if first >> low_bits == marker:'
      kind: equivalent
      reason: Earlier rows have taken the lower markers, and small integers are one object.
      mutants:
        - 'if first >> low_bits is marker:'
        - 'if first >> low_bits <= marker:'
    - line: 'if length >> LENGTH_BITS or size != len(pack_length(length, reader.dialect)):'
      kind: equivalent
      reason: Of the values that reach this comparison, none tells the two operators apart.
      mutants:
        - 'if length >> LENGTH_BITS or size > len(pack_length(length, reader.dialect)):'
        - 'if length >> LENGTH_BITS or size is not len(pack_length(length, reader.dialect)):'
  databoard:
    - line: '*,'
      kind: equivalent
      reason: Only the way that arguments may be passed changes.
      mutants:
        - '/,'
    - line: 'ids = Ids(outer.rule if nested else "id-scope")'
      kind: trace only
      reason: It decides only what the trace notes, where no vector states the difference.
      mutants:
        - 'ids = Ids(outer.rule if not nested else "id-scope")'
    - line: 'if node.kind == "datatype":'
      kind: equivalent
      reason: Of the values that reach this comparison, none tells the two operators apart.
      mutants:
        - 'if node.kind <= "datatype":'
    - line: 'if len(node.parts) == 1 or tag_size(node) not in MAX_CASES:'
      kind: trace only
      reason: It decides only what the trace notes, where no vector states the difference.
      mutants:
        - 'if len(node.parts) <= 1 or tag_size(node) not in MAX_CASES:'
    - line: 'if ids.table:'
      kind: trace only
      reason: It decides only what the trace notes, where no vector states the difference.
      mutants:
        - 'if not ids.table:'
    - line: 'if len(set(node.names)) < len(node.names):'
      kind: equivalent
      reason: Of the values that reach this comparison, none tells the two operators apart.
      mutants:
        - 'if len(set(node.names)) != len(node.names):'
    - line: 'if earlier_type.kind != node.kind:'
      kind: equivalent
      reason: Of the values that reach this comparison, none tells the two operators apart.
      mutants:
        - 'if earlier_type.kind is not node.kind:'
    - line: 'def encode(value: Any, schema: Any = None, *, dialect: str | None = None, **options: Any) -> bytes:'
      kind: equivalent
      reason: Only the way that arguments may be passed changes.
      mutants:
        - 'def encode(value: Any, schema: Any = None, /, dialect: str | None = None, **options: Any) -> bytes:'
  gambas_types:
    - line: 'return VARIANT if element.kind == "variant" else SCALAR_CODES.get(element.kind, ANY_OBJECT)'
      kind: equivalent
      reason: Of the values that reach this comparison, none tells the two operators apart.
      mutants:
        - 'return VARIANT if element.kind >= "variant" else SCALAR_CODES.get(element.kind, ANY_OBJECT)'
  gambas:
    - line: ''
      kind: equivalent
      reason: Without its decorator, the function only works each result out again.
      mutants:
        - 'def pack_length(length: int) -> bytes:'
    - line: '*,'
      kind: equivalent
      reason: Only the way that arguments may be passed changes.
      mutants:
        - '/,'
    - line: 'return reader.means(byte != FALSE)'
      kind: equivalent
      reason: Of the values that reach this comparison, none tells the two operators apart.
      mutants:
        - 'return reader.means(byte > FALSE)'
        - 'return reader.means(byte is not FALSE)'
    - line: 'length = int.from_bytes(reader.take(size, label, role)) - (prefix << bits)'
      kind: equivalent
      reason: The operands share no bits, or one holds the other, so these operators agree.
      mutants:
        - 'length = int.from_bytes(reader.take(size, label, role)) ^ (prefix << bits)'
    - line: 'if size != len(pack_length(length)):'
      kind: trace only
      reason: It decides only what the trace notes, where no vector states the difference.
      mutants:
        - 'if size > len(pack_length(length)):'
        - 'if size is not len(pack_length(length)):'
    - line: 'if wanted.kind == "variant" and marker in VARIANT_KINDS:'
      kind: equivalent
      reason: Of the values that reach this comparison, none tells the two operators apart.
      mutants:
        - 'if wanted.kind >= "variant" and marker in VARIANT_KINDS:'
    - line: 'if wanted.kind == "variant" and marker in (NULL, NULL_VARIANT):'
      kind: equivalent
      reason: Of the values that reach this comparison, none tells the two operators apart.
      mutants:
        - 'if wanted.kind >= "variant" and marker in (NULL, NULL_VARIANT):'
    - line: 'if marker == NULL_VARIANT:'
      kind: equivalent
      reason: Of the values that reach this comparison, none tells the two operators apart.
      mutants:
        - 'if marker is NULL_VARIANT:'
    - line: 'if marker == NULL:'
      kind: equivalent
      reason: Of the values that reach this comparison, none tells the two operators apart.
      mutants:
        - 'if marker is NULL:'
        - 'if marker <= NULL:'
    - line: 'if marker == REFERENCE and reader.dialect:'
      kind: equivalent
      reason: Of the values that reach this comparison, none tells the two operators apart.
      mutants:
        - 'if marker is REFERENCE and reader.dialect:'
    - line: 'if not 0 < position <= len(seen):'
      kind: equivalent
      reason: Of the values that reach this comparison, none tells the two operators apart.
      mutants:
        - 'if not 0 is not position <= len(seen):'
        - 'if not 0 != position <= len(seen):'
    - line: 'node, value = NODES[kind], Collection([], marker == CASELESS_COLLECTION)'
      kind: equivalent
      reason: Of the values that reach this comparison, none tells the two operators apart.
      mutants:
        - 'node, value = NODES[kind], Collection([], marker >= CASELESS_COLLECTION)'
        - 'node, value = NODES[kind], Collection([], marker is CASELESS_COLLECTION)'
    - line: 'if marker not in MARKERS or (marker == NAMED_ARRAY and not reader.dialect):'
      kind: equivalent
      reason: Of the values that reach this comparison, none tells the two operators apart.
      mutants:
        - 'if marker not in MARKERS or (marker is NAMED_ARRAY and not reader.dialect):'
    - line: 'if untyped and (marker == OBJECT or reader.dialect):'
      kind: equivalent
      reason: Of the values that reach this comparison, none tells the two operators apart.
      mutants:
        - 'if untyped and (marker >= OBJECT or reader.dialect):'
        - 'if untyped and (marker is OBJECT or reader.dialect):'
    - line: 'if node is None or node.kind != MARKERS[marker] or not (node.parts or node.names):'
      kind: equivalent
      reason: A class of the other kind is still refused, a line later.
      mutants:
        - 'if node is None or node.kind > MARKERS[marker] or not (node.parts or node.names):'
        - 'if node is None or node.kind is not MARKERS[marker] or not (node.parts or node.names):'
    - line: 'if code != element_code(element):'
      kind: equivalent
      reason: Of the values that reach this comparison, none tells the two operators apart.
      mutants:
        - 'if code is not element_code(element):'
    - line: 'if len(set(map(fold_case, keys) if collection.ignore_case else keys)) < len(keys):'
      kind: equivalent
      reason: Of the values that reach this comparison, none tells the two operators apart.
      mutants:
        - 'if len(set(map(fold_case, keys) if collection.ignore_case else keys)) != len(keys):'
    - line: 'def encode(value: Any, schema: Any = None, *, dialect: str | None = None, **options: Any) -> bytes:'
      kind: equivalent
      reason: Only the way that arguments may be passed changes.
      mutants:
        - 'def encode(value: Any, schema: Any = None, /, dialect: str | None = None, **options: Any) -> bytes:'
    - line: 'return ((prefix << bits) + length).to_bytes(size)'
      kind: equivalent
      reason: The operands share no bits, or one holds the other, so these operators agree.
      mutants:
        - 'return ((prefix << bits) | length).to_bytes(size)'
        - 'return ((prefix << bits) ^ length).to_bytes(size)'
    - line: 'writer.out.append(NULL_VARIANT if wanted.kind == "variant" and writer.dialect else NULL)'
      kind: equivalent
      reason: Of the values that reach this comparison, none tells the two operators apart.
      mutants:
        - 'writer.out.append(NULL_VARIANT if wanted.kind >= "variant" and writer.dialect else NULL)'
    - line: 'if wanted.kind == "variant" and node.kind in SCALAR_CODES:'
      kind: equivalent
      reason: Of the values that reach this comparison, none tells the two operators apart.
      mutants:
        - 'if wanted.kind >= "variant" and node.kind in SCALAR_CODES:'
    - line: 'elif node.kind != "array" or not node.parts or node.length is not None:'
      kind: equivalent
      reason: Of the values that reach this comparison, none tells the two operators apart.
      mutants:
        - 'elif node.kind > "array" or not node.parts or node.length is not None:'
    - line: 'def write_object(writer: Writer, written: Written, node: Node, value: Any, *, named: bool) -> None:'
      kind: equivalent
      reason: Only the way that arguments may be passed changes.
      mutants:
        - 'def write_object(writer: Writer, written: Written, node: Node, value: Any, /, named: bool) -> None:'
  msgpack:
    - line: '**{zero + n: family for family, (zero, bits) in FIX_FORMS.items() for n in range(1 << bits)},'
      kind: equivalent
      reason: The operands share no bits, so these operators agree.
      mutants:
        - '**{zero ^ n: family for family, (zero, bits) in FIX_FORMS.items() for n in range(1 << bits)},'
        - '**{zero | n: family for family, (zero, bits) in FIX_FORMS.items() for n in range(1 << bits)},'
    - line: '*,'
      kind: equivalent
      reason: Only the way that arguments may be passed changes.
      mutants:
        - '/,'
    - line: 'SAFE_INTEGERS = range(1 - 2**53, 2**53)'
      kind: trace only
      reason: It only says which inputs a declared limit covers.
      mutants:
        - 'SAFE_INTEGERS = range( 0 - 2**53, 2**53)'
        - 'SAFE_INTEGERS = range( 2 - 2**53, 2**53)'
        - 'SAFE_INTEGERS = range(1 % 2**53, 2**53)'
        - 'SAFE_INTEGERS = range(1 & 2**53, 2**53)'
        - 'SAFE_INTEGERS = range(1 * 2**53, 2**53)'
        - 'SAFE_INTEGERS = range(1 ** 2**53, 2**53)'
        - 'SAFE_INTEGERS = range(1 + 2**53, 2**53)'
        - 'SAFE_INTEGERS = range(1 - 1**53, 2**53)'
        - 'SAFE_INTEGERS = range(1 - 2%53, 2**53)'
        - 'SAFE_INTEGERS = range(1 - 2&53, 2**53)'
        - 'SAFE_INTEGERS = range(1 - 2** 52, 2**53)'
        - 'SAFE_INTEGERS = range(1 - 2** 54, 2**53)'
        - 'SAFE_INTEGERS = range(1 - 2**53, 1**53)'
        - 'SAFE_INTEGERS = range(1 - 2**53, 2%53)'
        - 'SAFE_INTEGERS = range(1 - 2**53, 2&53)'
        - 'SAFE_INTEGERS = range(1 - 2**53, 2** 52)'
        - 'SAFE_INTEGERS = range(1 - 2**53, 2** 54)'
        - 'SAFE_INTEGERS = range(1 - 2**53, 2*53)'
        - 'SAFE_INTEGERS = range(1 - 2**53, 2+53)'
        - 'SAFE_INTEGERS = range(1 - 2**53, 2-53)'
        - 'SAFE_INTEGERS = range(1 - 2**53, 2//53)'
        - 'SAFE_INTEGERS = range(1 - 2**53, 2<<53)'
        - 'SAFE_INTEGERS = range(1 - 2**53, 2>>53)'
        - 'SAFE_INTEGERS = range(1 - 2**53, 2^53)'
        - 'SAFE_INTEGERS = range(1 - 2**53, 2|53)'
        - 'SAFE_INTEGERS = range(1 - 2**53, 3**53)'
        - 'SAFE_INTEGERS = range(1 - 2*53, 2**53)'
        - 'SAFE_INTEGERS = range(1 - 2+53, 2**53)'
        - 'SAFE_INTEGERS = range(1 - 2-53, 2**53)'
        - 'SAFE_INTEGERS = range(1 - 2//53, 2**53)'
        - 'SAFE_INTEGERS = range(1 - 2<<53, 2**53)'
        - 'SAFE_INTEGERS = range(1 - 2>>53, 2**53)'
        - 'SAFE_INTEGERS = range(1 - 2^53, 2**53)'
        - 'SAFE_INTEGERS = range(1 - 2|53, 2**53)'
        - 'SAFE_INTEGERS = range(1 - 3**53, 2**53)'
        - 'SAFE_INTEGERS = range(1 // 2**53, 2**53)'
        - 'SAFE_INTEGERS = range(1 >> 2**53, 2**53)'
        - 'SAFE_INTEGERS = range(1 ^ 2**53, 2**53)'
        - 'SAFE_INTEGERS = range(1 | 2**53, 2**53)'
    - line: 'bits = (~number).bit_length() + 1 if signed else number.bit_length()'
      kind: equivalent
      reason: Only the number of whole bytes matters.
      mutants:
        - 'bits = (~number).bit_length() | 1 if signed else number.bit_length()'
    - line: 'both = nanoseconds << SECONDS_BITS | seconds'
      kind: equivalent
      reason: The operands share no bits, so these operators agree.
      mutants:
        - 'both = nanoseconds << SECONDS_BITS ^ seconds'
    - line: 'def encode(value: Any, schema: Any = None, *, dialect: str | None = None, **options: Any) -> bytes:'
      kind: equivalent
      reason: Only the way that arguments may be passed changes.
      mutants:
        - 'def encode(value: Any, schema: Any = None, /, dialect: str | None = None, **options: Any) -> bytes:'
    - line: 'guessed_last=True,'
      kind: out of reach
      reason: It only tells the harness how to detect a format, and the codec never reads it.
      mutants:
        - 'guessed_last=False,'
    - line: 'if code < 0:'
      kind: trace only
      reason: An extension's level is `may` with or without this rule.
      mutants:
        - 'if code != 0:'
        - 'if code < -1:'
        - 'if code < 1:'
        - 'if code <= 0:'
        - 'if code == 0:'
        - 'if code > 0:'
        - 'if code >= 0:'
        - 'if not code < 0:'
    - line: 'if code == TIMESTAMP_TYPE:'
      kind: equivalent
      reason: For the values that reach this line, the comparisons agree.
      mutants:
        - 'if code is TIMESTAMP_TYPE:'
    - line: 'if first == FLOAT_32:'
      kind: equivalent
      reason: For the values that reach this line, the comparisons agree.
      mutants:
        - 'if first is FLOAT_32:'
    - line: 'if first == FLOAT_64:'
      kind: equivalent
      reason: For the values that reach this line, the comparisons agree.
      mutants:
        - 'if first >= FLOAT_64:'
        - 'if first is FLOAT_64:'
    - line: 'if first in FIXINTS or first - 256 in FIXINTS:'
      kind: equivalent
      reason: The one more byte that this takes in, df, is a map, which is read before this line.
      mutants:
        - 'if first in FIXINTS or first - 255 in FIXINTS:'
    - line: 'if len({fingerprint(key) for key, _ in pairs}) < count:'
      kind: equivalent
      reason: There are never more distinct keys than pairs.
      mutants:
        - 'if len({fingerprint(key) for key, _ in pairs}) != count:'
    - line: 'if number not in SAFE_INTEGERS:'
      kind: trace only
      reason: It only says which inputs a declared limit covers.
      mutants:
        - 'if not number not in SAFE_INTEGERS:'
    - line: 'if type(key) is not str:'
      kind: equivalent
      reason: For the values that reach this line, the comparisons agree.
      mutants:
        - 'if type(key) != str:'
    - line: 'if value.type == TIMESTAMP_TYPE:'
      kind: equivalent
      reason: For the values that reach this line, the comparisons agree.
      mutants:
        - 'if value.type is TIMESTAMP_TYPE:'
    - line: 'read_format(reader, f"{''int'' if signed else ''uint''} {8 * size}")'
      kind: trace only
      reason: Only the name that `explain` shows changes.
      mutants:
        - 'read_format(reader, f"{''int'' if not signed else ''uint''} {8 * size}")'
        - 'read_format(reader, f"{''int'' if signed else ''uint''} { 7 * size}")'
        - 'read_format(reader, f"{''int'' if signed else ''uint''} { 9 * size}")'
        - 'read_format(reader, f"{''int'' if signed else ''uint''} {8 % size}")'
        - 'read_format(reader, f"{''int'' if signed else ''uint''} {8 & size}")'
        - 'read_format(reader, f"{''int'' if signed else ''uint''} {8 ** size}")'
        - 'read_format(reader, f"{''int'' if signed else ''uint''} {8 + size}")'
        - 'read_format(reader, f"{''int'' if signed else ''uint''} {8 - size}")'
        - 'read_format(reader, f"{''int'' if signed else ''uint''} {8 / size}")'
        - 'read_format(reader, f"{''int'' if signed else ''uint''} {8 // size}")'
        - 'read_format(reader, f"{''int'' if signed else ''uint''} {8 << size}")'
        - 'read_format(reader, f"{''int'' if signed else ''uint''} {8 >> size}")'
        - 'read_format(reader, f"{''int'' if signed else ''uint''} {8 ^ size}")'
        - 'read_format(reader, f"{''int'' if signed else ''uint''} {8 | size}")'
    - line: 'read_format(reader, f"{family} {8 * size}")'
      kind: trace only
      reason: Only the name that `explain` shows changes.
      mutants:
        - 'read_format(reader, f"{family} { 7 * size}")'
        - 'read_format(reader, f"{family} { 9 * size}")'
        - 'read_format(reader, f"{family} {8 % size}")'
        - 'read_format(reader, f"{family} {8 & size}")'
        - 'read_format(reader, f"{family} {8 ** size}")'
        - 'read_format(reader, f"{family} {8 + size}")'
        - 'read_format(reader, f"{family} {8 - size}")'
        - 'read_format(reader, f"{family} {8 / size}")'
        - 'read_format(reader, f"{family} {8 // size}")'
        - 'read_format(reader, f"{family} {8 << size}")'
        - 'read_format(reader, f"{family} {8 >> size}")'
        - 'read_format(reader, f"{family} {8 ^ size}")'
        - 'read_format(reader, f"{family} {8 | size}")'
    - line: 'role = COUNT if family in ("array", "map") else LENGTH'
      kind: trace only
      reason: Only the field's role and label change.
      mutants:
        - 'role = COUNT if not family in ("array", "map") else LENGTH'
    - line: 'signed = number < 0'
      kind: equivalent
      reason: The numbers around zero are fixints, which are written before this line.
      mutants:
        - 'signed = number < -1'
        - 'signed = number < 1'
        - 'signed = number <= 0'
    - line: 'writer.out.append(FIX_FORMS[family][0] + length)'
      kind: equivalent
      reason: The operands share no bits, so these operators agree.
      mutants:
        - 'writer.out.append(FIX_FORMS[family][0] ^ length)'
        - 'writer.out.append(FIX_FORMS[family][0] | length)'
