format: binn
rules:
  - id: constants
    level: must
    basis: spec
    section: Sub-types
    text: >-
      Null, True and False are the single bytes 00, 01 and 02, and stay apart from each other and
      from 0 and 1.

  - id: unsigned-integers
    level: must
    basis: spec
    section: Sub-types
    text: UInt8, UInt16 and UInt32 are big-endian and have no sign.

  - id: signed-integers
    level: must
    basis: spec
    section: Sub-types
    text: Int8, Int16 and Int32 are big-endian two's complement.

  - id: integers-64
    level: must
    is_limit: true
    basis: spec
    section: Sub-types; Limits
    text: UInt64 and Int64 are exact over their whole range.

  - id: integer-any-width
    level: must
    basis: spec
    section: Sub-types
    text: A reader takes an integer in any type that holds it, however wide.

  - id: integer-narrowest
    level: should
    basis: ruling
    section: Sub-types
    text: A writer picks the narrowest type for an integer, unsigned unless it is negative.

  - id: integer-range
    level: must
    basis: ruling
    section: Limits
    text: A writer refuses an integer below -2^63 or above 2^64-1.

  - id: double-layout
    level: must
    basis: spec
    section: Sub-types
    text: A Double is a big-endian IEEE 754 binary64, and no precision is lost on the way.

  - id: float-layout
    level: must
    basis: spec
    section: Sub-types
    text: >-
      A Float is a big-endian IEEE 754 binary32. A writer may use either float type if nothing is
      lost.

  - id: float-special
    level: must
    basis: spec
    section: Limits
    text: Negative zero, the infinities and NaN keep their meaning. Any NaN stands for every other.

  - id: float-stays-float
    level: should
    basis: ruling
    section: Sub-types
    text: A whole number that is given as a float is written as one, where the language can tell.

  - id: text-layout
    level: must
    basis: spec
    section: Size
    text: Text is its size in bytes, not counting the terminator, then the bytes, then a zero.

  - id: text-utf8
    level: must
    basis: spec
    section: Storage type
    text: Text and keys are UTF-8, kept exactly, and their sizes count bytes.

  - id: text-nul
    level: should
    basis: observed
    section: Size
    text: The size says where text ends, so a NUL inside it is kept.

  - id: text-terminator
    level: should
    must_until: 1
    basis: ruling
    section: Storage type
    text: A reader refuses a text whose terminator is not a zero byte, or is missing.

  - id: invalid-utf8
    level: should
    basis: ruling
    section: Storage type
    text: A reader refuses text or a key that is not UTF-8.

  - id: lone-surrogate
    level: may
    basis: ruling
    section: Storage type
    text: UTF-8 cannot hold a lone surrogate. A writer refuses it or writes a replacement.

  - id: typed-text
    level: must
    basis: spec
    section: Sub-types
    text: >-
      DateTime, Date, Time and DecimalStr are laid out as text, under types of their own. Their
      content has no grammar.

  - id: blob-layout
    level: must
    basis: spec
    section: Size
    text: >-
      A blob is its size, then the bytes, with no terminator. In dialect v1 the size is a plain
      four-byte number.

  - id: size-forms
    level: must
    basis: spec
    section: Size; Count
    text: >-
      A size or count up to 127 fits one byte. A larger one takes four, big-endian, with the top bit
      set.

  - id: container-size
    level: must
    basis: spec
    section: Size
    text: >-
      A container's size is that of the whole structure: type, size field, count and items.

  - id: long-form-read
    level: must
    basis: spec
    section: Size; Count
    text: A reader takes a small size or count in the four-byte form, at any depth.

  - id: short-form-written
    level: should
    basis: spec
    section: Size; Count
    text: A writer uses the one-byte form wherever it fits.

  - id: size-matches-content
    level: should
    must_until: 1
    basis: ruling
    section: Size; Count
    text: A reader refuses a container whose size or count disagrees with its items.

  - id: list-layout
    level: must
    basis: spec
    section: >-
      Containers: List
    text: >-
      A list is its items in order. An empty one takes three bytes, although the table of limits
      says four.

  - id: object-layout
    level: must
    basis: spec
    section: >-
      Containers: Object
    text: An object is a count of pairs, each a key and a value. Their order means nothing.

  - id: key-length
    level: must
    basis: spec
    section: >-
      Containers: Object; Limits
    text: >-
      A key has one byte of length, from 0 to 255, and no terminator. A writer refuses a longer key.

  - id: key-case
    level: should
    basis: ruling
    section: >-
      Containers: Object
    text: Keys that differ only in case are different keys.

  - id: key-reserved
    level: should
    basis: ruling
    section: >-
      Containers: Object
    text: A key is only text, even if it means something to the implementation's language.

  - id: key-nul
    level: may
    basis: ruling
    section: >-
      Containers: Object
    text: A key that holds a NUL is kept whole, cut at the NUL, or refused.

  - id: duplicate-keys-read
    level: may
    basis: ruling
    section: Containers
    text: A reader that meets a key twice refuses, or keeps the first, the last or both.

  - id: map-layout
    level: must
    basis: spec
    section: >-
      Containers: Map
    text: >-
      A map is a count of pairs, each a signed 32-bit key and a value. But for dialect v3, the key
      is four bytes, big-endian.

  - id: empty-map
    level: should
    basis: ruling
    section: >-
      Containers: Map
    text: >-
      An empty map and an empty object are different values, and a writer that can tell them apart
      does.

  - id: map-key-range
    level: must
    basis: ruling
    section: Limits
    text: A writer refuses a map key outside the signed 32-bit range.

  - id: key-types
    level: must
    basis: ruling
    section: Containers
    text: >-
      The keys of one container are all integers or all texts. A writer refuses any other mixture,
      and never writes one key as another.

  - id: duplicate-keys-written
    level: should
    must_until: 1
    basis: ruling
    section: Containers
    text: >-
      A writer that is given one key twice refuses, or keeps the first or the last. It does not
      write both.

  - id: compact-keys
    level: must
    basis: observed
    section: none (dialect v3)
    text: >-
      A map key is a sign and a magnitude in one to four bytes, or e0 and 32 bits of two's
      complement. A writer uses the shortest form.

  - id: compact-key-longer
    level: should
    basis: observed
    section: none (dialect v3)
    text: A reader takes a key in a longer form than it needs.

  - id: compact-key-open
    level: may
    basis: ruling
    section: none (dialect v3)
    text: >-
      Minus zero, and a key that starts with e1 to ff, are refused or read as the C library reads
      them.

  - id: user-types
    level: should
    basis: spec
    section: User-defined types
    text: >-
      A type that is not listed is kept, with its data read by its storage class. An implementation
      may call it unsupported.

  - id: two-byte-types
    level: must
    basis: observed
    section: Sub-type size
    text: >-
      A two-byte type is never folded into the one-byte type with the same sub-type. It is kept, or
      refused as unknown.

  - id: user-type-codes
    level: must
    basis: ruling
    section: Sub-type size; Limits
    text: >-
      Sub-types run from 0 to 4095. A writer refuses a code that is no type, and data that does not
      fit the storage class.

  - id: user-containers
    level: may
    basis: ruling
    section: Storage type
    text: >-
      The spec gives no layout for the items of a user-defined container. It is kept whole, as the
      bytes after its size, or refused.

  - id: root-scalar
    level: may
    refusable: true
    basis: ruling
    section: Format
    text: >-
      The grammar allows any value at the top level, but an implementation may insist on a
      container.

  - id: truncation
    level: must
    basis: ruling
    section: Format
    text: A reader refuses input that ends before its value does, whatever size or count it claims.

  - id: trailing-bytes
    level: should
    basis: ruling
    section: none (the harness's interface)
    text: The input is exactly one value, so a reader refuses bytes after it.

  - id: foreign-values
    level: may
    basis: ruling
    section: Sub-types
    text: A value of a type that Binn lacks is refused, or written as a writer sees fit.

  - id: limits
    level: may
    refusable: true
    basis: ruling
    section: Limits
    text: >-
      The spec sets no limit on depth. Past 16 levels an implementation may refuse, but it never
      crashes.
