format: msgpack
rules:
  - id: constants
    level: must
    basis: spec
    section: nil format; bool format family
    text: >-
      Nil, false and true are the bytes c0, c2 and c3, and stay apart from each other and from 0 and
      1.

  - id: fixints
    level: must
    basis: spec
    section: int format family
    text: A byte from 00 to 7f is that number, and one from e0 to ff is -32 to -1.

  - id: unsigned-integers
    level: must
    basis: spec
    section: int format family
    text: The uint formats are big-endian and have no sign.

  - id: signed-integers
    level: must
    basis: spec
    section: int format family
    text: The int formats are big-endian two's complement.

  - id: beyond-53-bits
    level: must
    is_limit: true
    basis: spec
    section: Limitation
    text: >-
      Integers are exact from -2^63 to 2^64-1, past what a double holds. An implementation that
      declares this limit may refuse them.

  - id: integer-range
    level: must
    basis: spec
    section: Limitation
    text: An integer below -2^63 or above 2^64-1 is never written as another number.

  - id: float-layout
    level: must
    basis: spec
    section: float format family
    text: >-
      A float is a big-endian IEEE 754 single or double. A writer may use either if nothing is lost.

  - id: float-special
    level: must
    basis: spec
    section: Type system
    text: >-
      Negative zero, the infinities and NaN keep their meaning. Any NaN stands for every other.

  - id: float-stays-float
    level: should
    basis: spec
    section: Serialization
    text: A whole number that is given as a float is written as one, where the language can tell.

  - id: string-layout
    level: must
    basis: spec
    section: str format family
    text: A string is its length in bytes, then those bytes.

  - id: string-utf8
    level: must
    basis: spec
    section: Type system
    text: A string is UTF-8, and every character is kept as it is.

  - id: invalid-utf8
    level: may
    basis: spec
    section: Limitation
    text: >-
      A string may hold bytes that are not UTF-8. What a reader makes of them is its own choice, but
      it does not crash.

  - id: lone-surrogate
    level: may
    basis: ruling
    section: Type system
    text: >-
      UTF-8 cannot hold a lone surrogate. A writer refuses it, replaces it, or writes its three
      bytes.

  - id: binary-layout
    level: must
    basis: spec
    section: bin format family
    text: A binary is its length, then its bytes. It stays apart from a string.

  - id: array-layout
    level: must
    basis: spec
    section: array format family
    text: An array is its count, then that many values in order.

  - id: map-layout
    level: must
    basis: spec
    section: map format family
    text: A map is its count of pairs, then each key before its value.

  - id: key-types
    level: may
    refusable: true
    basis: spec
    section: Profile
    text: >-
      A key may be any value, but an implementation may take only strings. It keeps an integer key
      as an integer, or refuses it.

  - id: keys-kept
    level: should
    basis: ruling
    section: map format family
    text: >-
      A key that is neither a string nor an integer is kept as it is, apart from every other key, or
      refused.

  - id: key-reserved
    level: should
    basis: ruling
    section: map format family
    text: A key is only text, even if it means something to the implementation's language.

  - id: duplicate-keys
    level: may
    basis: ruling
    section: map format family
    text: A key that occurs twice is refused, or the first, the last or both are kept.

  - id: extension-layout
    level: must
    basis: spec
    section: ext format family
    text: >-
      An extension is its length, a signed byte for its type, then its data. The length does not
      count the type.

  - id: extensions
    level: may
    refusable: true
    basis: spec
    section: Extension types
    text: An extension of an unknown type is kept whole, or refused.

  - id: reserved-extensions
    level: may
    basis: spec
    section: Extension types
    text: >-
      The types -128 to -2 are reserved, and may one day have any meaning. They cause no crash.

  - id: extension-type-range
    level: must
    basis: spec
    section: ext format family
    text: >-
      A type outside -128 to 255 is refused, and never written as another. A type from 128 up is
      refused, or taken for its byte.

  - id: timestamps
    level: must
    is_limit: true
    basis: spec
    section: Timestamp extension type
    text: >-
      Type -1 is a moment, in 32, 64 or 96 bits. An implementation without timestamps keeps it as an
      extension, or declares this limit and refuses it.

  - id: timestamp-length
    level: must
    basis: spec
    section: Timestamp extension type
    text: >-
      Data of type -1 that has not 4, 8 or 12 bytes is no timestamp. It is refused, or kept as an
      extension.

  - id: timestamp-nanoseconds
    level: should
    basis: spec
    section: Timestamp extension type
    text: >-
      A timestamp has at most 999,999,999 nanoseconds. A reader refuses one with more, or keeps it
      as an extension.

  - id: timestamp-written
    level: must
    basis: spec
    section: Timestamp extension type
    text: >-
      A writer never writes a timestamp with over 999,999,999 nanoseconds. It refuses, or carries
      them into the seconds.

  - id: timestamp-range
    level: may
    refusable: true
    basis: ruling
    section: Timestamp extension type
    text: >-
      A timestamp before 0001-01-02 or after the year 9999 may be refused, since many languages'
      times end there.

  - id: timestamp-exact
    level: should
    basis: ruling
    section: Timestamp extension type
    text: >-
      A timestamp keeps its nanoseconds, and a date before 0001-01-02 or after 9999, even where the
      language's own time cannot.

  - id: any-form-read
    level: must
    basis: spec
    section: Deserialization
    text: A reader takes a value in any format that holds it, however wide.

  - id: shortest-form
    level: should
    basis: spec
    section: Serialization
    text: A writer uses a format that takes the fewest bytes.

  - id: never-used
    level: should
    basis: ruling
    section: Overview
    text: No value starts with the byte c1, so a reader refuses it.

  - id: truncation
    level: must
    basis: ruling
    section: Formats
    text: >-
      A reader refuses input that ends before its value does, whatever length or count it claims.

  - id: trailing-bytes
    level: should
    basis: ruling
    section: none (the harness's interface)
    text: The input is exactly one value, so a reader refuses bytes after it.

  - id: foreign-values
    level: may
    basis: ruling
    section: Type system
    text: A value of a type that MessagePack lacks is refused, or written as a writer sees fit.

  - id: limits
    level: may
    refusable: true
    basis: ruling
    section: Limitation
    text: >-
      The spec sets no limit on depth. Past 16 levels an implementation may refuse, but it never
      crashes.
