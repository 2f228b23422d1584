format: databoard
rules:
  - id: boolean-layout
    level: must
    basis: spec
    section: Boolean
    text: >-
      A Boolean is one byte: 00 for false and 01 for true.

  - id: boolean-invalid
    level: must
    basis: spec
    section: Boolean; Optional
    text: A reader refuses 2 to 255, as a Boolean and as the flag of an Optional.

  - id: integer-layout
    level: must
    basis: spec
    section: Numbers
    text: Byte, Integer and Long are big-endian two's complement in 1, 4 and 8 bytes.

  - id: integer-range
    level: must
    basis: ruling
    section: Numbers
    text: A writer refuses a number that its type cannot hold.

  - id: float-layout
    level: must
    basis: spec
    section: Numbers
    text: Float and Double are big-endian IEEE 754 binary32 and binary64.

  - id: float-special
    level: must
    basis: spec
    section: Numbers
    text: Negative zero, the infinities and NaN keep their meaning. Any NaN stands for every other.

  - id: float-narrowing
    level: may
    basis: ruling
    section: Numbers
    text: A double that a Float cannot hold is rounded to the nearest, or refused.

  - id: length-forms
    level: must
    basis: spec
    section: String
    text: >-
      A String's length has a marker and its low bits in the first byte, then the rest low byte
      first. In dialect simantics the start of the row is subtracted first.

  - id: length-unverified
    level: should
    basis: ruling
    section: String
    text: >-
      The four- and five-byte rows are repaired to match the others, and in dialect simantics each
      row starts where the last ends. No real data confirms either.

  - id: length-invalid
    level: should
    basis: ruling
    section: String
    text: >-
      A reader refuses a length in a longer form than it needs, one that starts with f8 to ff, and
      one above 32 bits.

  - id: modified-utf8
    level: must
    basis: spec
    section: String
    text: >-
      Text is Java's Modified UTF-8: U+0000 is c0 80, and a character above U+FFFF is two surrogates
      of three bytes each. The length counts bytes.

  - id: mutf8-invalid
    level: should
    must_until: 1
    basis: ruling
    section: String
    text: >-
      A reader refuses what Java's reader refuses: four-byte UTF-8, a stray continuation byte and a
      sequence that is cut short.

  - id: mutf8-open
    level: may
    basis: ruling
    section: String
    text: >-
      Java reads a raw zero, over-long forms and lone surrogates, though it writes only the last.
      Others may refuse them, or replace the last two.

  - id: optional-layout
    level: must
    basis: spec
    section: Optional
    text: >-
      An Optional is a Boolean, then the value only if that is true. Zero, false and everything
      empty are present.

  - id: array-layout
    level: must
    basis: spec
    section: Array
    text: An array is a plain four-byte count, never a packed one, then its elements in order.

  - id: fixed-array
    level: must
    basis: spec
    section: Array
    text: >-
      An array of constant length has no count, and a writer refuses any other number of elements.

  - id: limits
    level: may
    refusable: true
    basis: ruling
    section: Array
    text: >-
      The spec sets no limit on depth. Past 16 levels an implementation may refuse, but it never
      crashes.

  - id: empty-items
    level: may
    basis: ruling
    section: Array
    text: >-
      The input cannot bound a count of items that take no bytes. Past 256 of them an implementation
      may refuse.

  - id: record-layout
    level: must
    basis: spec
    section: Generic Record
    text: A record is its fields in the order of its type, with nothing before or between them.

  - id: references
    level: must
    basis: observed
    section: Referable Record
    text: >-
      A referable record is 0 and its fields the first time, and only its id after that. Ids start
      at 1, and one is taken when its record begins.

  - id: reference-unknown
    level: must
    basis: ruling
    section: Referable Record
    text: A reader refuses an id that has not been given out.

  - id: reference-type
    level: should
    basis: ruling
    section: Referable Record
    text: A reader refuses an id that belongs to a record or type of another kind.

  - id: union-layout
    level: must
    basis: observed
    section: Generic Union
    text: >-
      A union is the index of its case, from 0, then that case's value. With 2 to 127 cases the
      index is one byte.

  - id: union-tag-range
    level: should
    must_until: 1
    basis: ruling
    section: Generic Union
    text: A reader refuses an index, and a writer a name, past the union's cases.

  - id: union-tag-width
    level: should
    basis: ruling
    section: Generic Union
    text: >-
      The index is unsigned: one byte for up to 256 cases and two for up to 65,536. These thresholds
      are unverified.

  - id: union-tag-open
    level: may
    basis: ruling
    section: Generic Union
    text: >-
      A union of one case has a one-byte index or none, and one of over 65,536 an index of four
      bytes or three.

  - id: map-layout
    level: must
    basis: spec
    section: Map
    text: A map is a plain four-byte count of its entries, then each key and its value.

  - id: map-order
    level: must
    basis: spec
    section: Map
    text: >-
      A writer sorts the entries by key: integers by signed value, false before true, and strings by
      character code.

  - id: map-order-open
    level: may
    basis: ruling
    section: Map
    text: >-
      The order of floats, of compound keys and of characters from U+D800 up is unverified. Any
      order of them passes.

  - id: duplicate-keys-written
    level: should
    basis: ruling
    section: Map
    text: >-
      A writer that is given one key twice refuses, or keeps the first or the last. It does not
      write both.

  - id: map-unsorted
    level: may
    basis: ruling
    section: Map
    text: >-
      The spec gives a reader no rule for keys that are out of order or repeated. It refuses them or
      takes them as they come.

  - id: type-layout
    level: must
    basis: observed
    section: Variant
    text: >-
      A DataType is a one-byte tag from 0 to 12, a map of annotations, then its components. Record
      and union types have an id first, as referable records do.

  - id: type-sharing
    level: should
    basis: observed
    section: Variant
    text: A writer shares equal record and union types within one type, as all real files do.

  - id: type-tag-range
    level: should
    must_until: 1
    basis: ruling
    section: Variant
    text: A reader refuses a type tag above 12.

  - id: type-open
    level: may
    basis: ruling
    section: Variant
    text: >-
      The text of a length, range or pattern annotation is unverified, as is a type with two
      components of one name. They are honoured or refused.

  - id: variant-layout
    level: must
    basis: observed
    section: Variant; File types
    text: A Variant is a DataType, then a value of that type. So is a .dbb file.

  - id: id-scope
    level: should
    basis: observed
    section: Referable Record; Variant
    text: >-
      Ids restart at 1 between a variant's type and its value, as in real files. The library's
      general code is unverified.

  - id: id-scope-open
    level: may
    basis: ruling
    section: Referable Record; Variant
    text: Whether ids restart for a variant inside another value is unverified.

  - id: truncation
    level: must
    basis: ruling
    section: Binary Format
    text: >-
      A reader refuses input that ends before its value does, whatever length or count it claims.

  - id: trailing-bytes
    level: should
    basis: ruling
    section: none (the harness's interface)
    text: The input is exactly one value, so a reader refuses bytes after it.
