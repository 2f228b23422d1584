format: best
rules:
  - id: boolean-layout
    level: must
    basis: spec
    section: "1.1"
    text: >-
      A Boolean is one byte: 00 for false and 01 for true.

  - id: flag-invalid
    level: should
    basis: ruling
    section: "1.1, 1.15"
    text: A reader refuses any other byte, as a Boolean and as the flag of an Optional.

  - id: integer-layout
    level: must
    basis: spec
    section: "1.2-1.4, 1.9"
    text: Byte, Short, Integer and Long are big-endian two's complement in 1, 2, 4 and 8 bytes.

  - id: integer-range
    level: must
    basis: ruling
    section: "1.2-1.4, 1.9, 1.13"
    text: A writer refuses a number that its type cannot hold.

  - id: timestamp-layout
    level: must
    basis: spec
    section: "1.13"
    text: A Timestamp is a signed 64-bit count of milliseconds since 1970, over its whole range.

  - id: float-layout
    level: must
    basis: observed
    section: "1.7, 1.8"
    text: Float and Double are big-endian IEEE 754 binary32 and binary64.

  - id: float-special
    level: must
    basis: observed
    section: "1.7, 1.8"
    text: Negative zero, the infinities and NaN keep their meaning. Any NaN stands for every other.

  - id: float-narrowing
    level: may
    basis: ruling
    section: "1.7"
    text: A double that a Float cannot hold is rounded to the nearest, or refused.

  - id: bigdecimal-layout
    level: must
    basis: spec
    section: "1.5"
    text: >-
      A BigDecimal is a length, a scale and the unscaled value in two's complement. In dialect es4j
      the scale comes before the length.

  - id: bigdecimal-scale
    level: must
    basis: observed
    section: "1.5"
    text: >-
      The scale is a signed 32-bit number and is kept as it is: the value is the unscaled one times
      ten to the minus scale.

  - id: bigdecimal-minimal
    level: must
    basis: spec
    section: "1.5"
    text: A writer gives the unscaled value the fewest bytes that hold it and a sign bit.

  - id: bigdecimal-finite
    level: must
    basis: ruling
    section: "1.5"
    text: A writer refuses NaN and infinity.

  - id: bigdecimal-negative-zero
    level: may
    basis: ruling
    section: "1.5"
    text: Negative zero is written as zero, or refused.

  - id: bigdecimal-padding
    level: should
    basis: ruling
    section: "1.5"
    text: A reader refuses an unscaled value with more bytes than it needs.

  - id: bigdecimal-empty
    level: should
    must_until: 1
    basis: ruling
    section: "1.5"
    text: A reader refuses a length of zero, which leaves no room for the sign bit.

  - id: biginteger-layout
    level: must
    basis: observed
    section: "1.6"
    text: A BigInteger is a length, then the value in big-endian two's complement.

  - id: biginteger-minimal
    level: should
    basis: ruling
    section: "1.6"
    text: A writer gives a BigInteger the fewest bytes that hold it and a sign bit.

  - id: biginteger-padding
    level: may
    refusable: true
    basis: ruling
    section: "1.6"
    text: A padded BigInteger is read as its value, or refused.

  - id: biginteger-empty
    level: should
    basis: ruling
    section: "1.6"
    text: A reader refuses a BigInteger of length zero.

  - id: bytearray-layout
    level: must
    basis: spec
    section: "1.10"
    text: A ByteArray is a four-byte length, then the bytes.

  - id: uuid-layout
    level: must
    basis: spec
    section: "1.12"
    text: >-
      A UUID is its sixteen bytes, most significant first. Its version and variant are not checked.

  - id: string-layout
    level: must
    basis: spec
    section: "1.11"
    text: A String is a four-byte count of its bytes, then the bytes.

  - id: string-utf8
    level: must
    basis: spec
    section: "1.11"
    text: >-
      Text is standard UTF-8, not Java's modified form or the platform's charset, and is kept
      exactly.

  - id: invalid-utf8
    level: should
    basis: ruling
    section: "1.11"
    text: A reader refuses text that is not UTF-8.

  - id: lone-surrogate
    level: may
    basis: ruling
    section: "1.11"
    text: UTF-8 cannot hold a lone surrogate. A writer refuses it or writes a replacement.

  - id: list-layout
    level: must
    basis: spec
    section: "1.14"
    text: A List is a four-byte count of its elements, then the elements in order.

  - id: limits
    level: may
    refusable: true
    basis: ruling
    section: "1.14"
    text: >-
      The spec sets no limit on depth or precision. Past 16 levels, or 1,024 bytes of a
      BigDecimal, an implementation may refuse, but it never crashes.

  - id: optional-layout
    level: must
    basis: spec
    section: "1.15"
    text: An Optional is 00 and nothing more when it is absent, else 01 and the value.

  - id: falsy-is-present
    level: must
    basis: spec
    section: "1.15"
    text: Zero, false and everything empty are present.

  - id: nested-optionals
    level: must
    basis: observed
    section: "1.15 (and 1/ELF 1.15)"
    text: An Optional may hold an Optional, and each level has its own flag.

  - id: null-default
    level: may
    basis: ruling
    section: "1 (1/ELF)"
    text: Null outside an Optional is refused, or written as the type's default.

  - id: enum-layout
    level: must
    basis: spec
    section: "1.16"
    text: An Enum is its member's position in the declaration, from 0, in four bytes.

  - id: enum-range
    level: should
    must_until: 1
    basis: ruling
    section: "1.16"
    text: A reader refuses an ordinal, and a writer a name, that the Enum does not have.

  - id: map-layout
    level: must
    basis: spec
    section: "1.17"
    text: >-
      A Map is a four-byte count of its pairs, then each key and its value. The pairs may come in
      any order.

  - id: compound-keys
    level: should
    basis: observed
    section: "1.17"
    text: Any type may be a key, even one that the language's own maps cannot hash.

  - id: map-key-equality
    level: may
    basis: ruling
    section: "1.17"
    text: >-
      Whether 0.0 and -0.0, or 1.0 and 1.00, are one key is open. Both are kept, or one, or the map
      is refused.

  - id: duplicate-keys-read
    level: should
    basis: ruling
    section: "1.17 (and 1/ELF 1.17)"
    text: A reader refuses a map that has one key twice.

  - id: duplicate-keys-written
    level: should
    must_until: 1
    basis: ruling
    section: "1.17 (and 1/ELF 1.17)"
    text: >-
      A writer that is given one key twice refuses, or keeps the first or the last. It does not
      write both.

  - id: record-order
    level: must
    basis: observed
    section: none (1/ELF 1.18, 3)
    text: A record is its fields with no header, sorted by name, whatever the order of the schema.

  - id: record-order-open
    level: may
    basis: ruling
    section: none (1/ELF 3)
    text: Names beyond ASCII sort by UTF-16 units or by code points.

  - id: empty-records
    level: must
    basis: observed
    section: none (1/ELF 1.18)
    text: A record with no fields takes no bytes, in a List too.

  - id: empty-items
    level: may
    basis: ruling
    section: "1.14"
    text: >-
      The input cannot bound a count of items that take no bytes. Past 256 of them an implementation
      may refuse.

  - id: length-negative
    level: must
    basis: ruling
    section: "1.5, 1.6, 1.10, 1.11, 1.14, 1.17"
    text: A reader refuses a length or count with its top bit set. It is not an empty value.

  - id: truncation
    level: must
    basis: ruling
    section: "1"
    text: >-
      A reader refuses input that ends before its value does, and checks a length before it
      allocates.

  - id: trailing-bytes
    level: should
    basis: ruling
    section: none (the harness's interface)
    text: The input is exactly one value, so a reader refuses bytes after it.
