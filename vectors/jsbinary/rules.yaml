format: jsbinary
rules:
  - id: uint-forms
    level: must
    basis: spec
    section: uint
    text: >-
      A uint takes 1, 2, 4 or 8 big-endian bytes under the prefixes 0, 10, 110 and 111: the first
      form that holds it.

  - id: beyond-53-bits
    level: must
    is_limit: true
    basis: spec
    section: uint; int
    text: >-
      Integers are exact over all 61 bits, past what a double holds. An implementation that declares
      this limit may refuse them, but never rounds.

  - id: integer-range
    level: must
    basis: spec
    section: uint; int
    text: >-
      A writer refuses a uint outside 0 to 2^61-1, an int outside -2^60 to 2^60-1, and what is not a
      whole number.

  - id: varint-over-long
    level: must
    basis: spec
    section: uint; int
    text: >-
      A reader refuses an integer, length, count or date that is written in a longer form than it
      needs.

  - id: int-forms
    level: must
    basis: spec
    section: int
    text: >-
      An int has the four forms of a uint, and is two's complement in their 7, 14, 29 or 61 bits:
      the first form that holds it.

  - id: float-layout
    level: must
    basis: spec
    section: float; Endianess
    text: A float is a big-endian IEEE 754 binary64.

  - id: float-special
    level: must
    basis: spec
    section: float
    text: Negative zero, the infinities and NaN keep their meaning. Any NaN stands for every other.

  - id: string-layout
    level: must
    basis: spec
    section: string; Buffer
    text: A string is a uint that counts its bytes, then the bytes.

  - id: string-utf8
    level: must
    basis: spec
    section: string
    text: >-
      Text is UTF-8 and is kept exactly: NUL, a leading U+FEFF and all.

  - id: invalid-utf8
    level: should
    basis: ruling
    section: string
    text: A reader refuses text that is not UTF-8.

  - id: lone-surrogate
    level: may
    basis: ruling
    section: string
    text: UTF-8 cannot hold a lone surrogate. A writer refuses it or writes a replacement.

  - id: buffer-layout
    level: must
    basis: spec
    section: Buffer
    text: A buffer is a uint that counts its bytes, then the bytes.

  - id: boolean-layout
    level: must
    basis: spec
    section: boolean
    text: False is 00 and true is 01.

  - id: boolean-invalid
    level: should
    must_until: 1
    basis: ruling
    section: boolean
    text: A reader refuses any other byte, as a boolean and as the presence byte of an optional.

  - id: json-text
    level: must
    basis: spec
    section: json
    text: >-
      A json field is a string that holds JSON. Any serializer may write it, so it is compared by
      what it parses to.

  - id: json-any-serializer
    level: must
    basis: spec
    section: json
    text: A reader takes any valid JSON, however it is spaced or escaped.

  - id: json-invalid
    level: should
    must_until: 1
    basis: ruling
    section: json
    text: A reader refuses text that is not JSON.

  - id: json-open
    level: may
    basis: ruling
    section: json
    text: >-
      JSON parsers differ on a byte-order mark, a repeated key, a lone surrogate and numbers that a
      double cannot hold.

  - id: limits
    level: may
    refusable: true
    basis: ruling
    section: json; Compound type
    text: >-
      The spec sets no limit on depth. Past 16 levels an implementation may refuse, but it never
      crashes.

  - id: oid-layout
    level: must
    basis: spec
    section: oid
    text: An oid is twelve bytes with no prefix. A writer refuses any other number of them.

  - id: regex-layout
    level: must
    basis: spec
    section: regex
    text: >-
      A regex is its source as a string, then a byte of flags: g is 1, i is 2 and m is 4.

  - id: regex-reserved-bits
    level: should
    basis: ruling
    section: regex
    text: A reader refuses a flag byte with any of its top five bits set.

  - id: regex-open
    level: may
    basis: ruling
    section: regex
    text: >-
      A source that JavaScript would rewrite or refuse may be kept, rewritten or refused. Other
      flags are dropped or refused, and never set a reserved bit.

  - id: date-layout
    level: must
    basis: spec
    section: date
    text: A date is a uint of milliseconds since 1970, so a writer refuses an earlier one.

  - id: date-late
    level: may
    refusable: true
    basis: ruling
    section: date
    text: A date past JavaScript's last, 8.64e15 ms, is kept exactly or refused.

  - id: record-layout
    level: must
    basis: spec
    section: Compound type
    text: A record is its fields in the order of the schema, with no names, count or padding.

  - id: required-fields
    level: must
    basis: ruling
    section: Compound type
    text: A writer refuses a record that lacks a required field, or has null there.

  - id: extra-fields
    level: may
    basis: ruling
    section: Compound type
    text: A field that the schema lacks is ignored or refused.

  - id: empty-records
    level: should
    basis: observed
    section: Compound type
    text: A record with no fields takes no bytes, in an array too.

  - id: empty-items
    level: may
    basis: ruling
    section: Compound type
    text: >-
      The input cannot bound a count of items that take no bytes. Past 256 of them an implementation
      may refuse.

  - id: wrong-types
    level: should
    basis: ruling
    section: Basic types
    text: A writer refuses a value of another type rather than converting it.

  - id: optional-layout
    level: must
    basis: spec
    section: Compound type
    text: An optional field is 00 when it is absent, else 01 and the value.

  - id: falsy-is-present
    level: must
    basis: spec
    section: empty
    text: Only null and undefined are absent. Zero, false, NaN and everything empty are present.

  - id: array-layout
    level: must
    basis: spec
    section: Compound type
    text: An array is a uint that counts its items, then the items in order.

  - id: nested-arrays
    level: should
    basis: observed
    section: Compound type
    text: >-
      An array may hold arrays directly. This is beyond the spec, whose fields have one array level.

  - id: truncation
    level: must
    basis: ruling
    section: Basic types
    text: >-
      A reader refuses input that ends before its value does, whatever length or count it claims.

  - id: trailing-bytes
    level: should
    basis: ruling
    section: none (the harness's interface)
    text: The input is exactly one value, so a reader refuses bytes after it.
