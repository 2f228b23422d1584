format: gambas
rules:
  - id: boolean-layout
    level: must
    basis: spec
    section: Boolean
    text: >-
      A Boolean is one byte: 00 for FALSE and ff for TRUE.

  - id: boolean-open
    level: may
    refusable: true
    basis: ruling
    section: Boolean
    text: A byte from 1 to 254 reads as TRUE or is refused. It is never FALSE.

  - id: integer-layout
    level: must
    basis: observed
    section: Byte; Short; Integer; Long
    text: >-
      Byte is unsigned. Short, Integer and Long are two's complement in 2, 4 and 8 bytes,
      little-endian unless the stream says otherwise.

  - id: integer-range
    level: must
    basis: ruling
    section: Byte; Short; Integer; Long; Single
    text: A writer refuses a number that its type cannot hold.

  - id: pointer-layout
    level: must
    basis: spec
    section: Pointer
    text: >-
      A Pointer is an address of 8 bytes, or of 4 on a 32-bit system. The null one is all zeros, at
      full width.

  - id: pointer-high
    level: may
    basis: ruling
    section: Pointer
    text: >-
      A Pointer with its top bit set is an unsigned number here, but a language may show it as a
      negative one.

  - id: float-layout
    level: must
    basis: observed
    section: Single; Float
    text: Single and Float are IEEE 754 binary32 and binary64.

  - id: float-special
    level: must
    basis: observed
    section: Single; Float
    text: Negative zero, the infinities and NaN keep their meaning. Any NaN stands for every other.

  - id: date-layout
    level: must
    basis: observed
    section: Date
    text: >-
      A Date is two signed 32-bit integers: the day, where 2472692 is 1970-01-01, then the
      milliseconds since midnight.

  - id: date-open
    level: may
    basis: ruling
    section: Date
    text: A day or a time outside the calendar is kept as it is, or refused.

  - id: length-forms
    level: must
    basis: observed
    section: String
    text: >-
      A length or count is 0 and 7 bits, 10 and 14 bits, or 11 and 30 bits: the first form that
      holds it, big-endian on every stream.

  - id: length-longer
    level: may
    refusable: true
    basis: ruling
    section: String
    text: A length in a longer form than it needs is read as its value, or refused.

  - id: string-bytes
    level: must
    basis: observed
    section: String
    text: A String is bytes, kept exactly, and its length counts them. Text is UTF-8.

  - id: string-raw
    level: should
    basis: observed
    section: String
    text: A String need not be UTF-8. An implementation that has only text may call it unsupported.

  - id: null-terminated
    level: must
    basis: observed
    section: none (the option null_terminated)
    text: >-
      On a stream with null-terminated strings, a String is its bytes and a zero. The keys of a
      collection keep their length.

  - id: byte-order
    level: must
    basis: spec
    section: the last sentence
    text: >-
      Numbers, pointers and each half of a date follow the byte order of the stream. Lengths and
      counts do not.

  - id: variant-tags
    level: must
    basis: observed
    section: Variant
    text: >-
      A Variant is a datatype code, then the value. The codes are 1 Boolean, 2 Byte, 3 Short, 4
      Integer, 5 Long, 6 Single, 7 Float, 8 Date, 9 String and 11 Pointer.

  - id: variant-constant-string
    level: may
    refusable: true
    basis: ruling
    section: Variant
    text: The code 10 is never written. It reads as a String or is refused.

  - id: null-value
    level: must
    basis: spec
    section: "NULL"
    text: >-
      A null object, array or collection is one zero byte, in a Variant too. A writer may also write
      a null Variant as 0f.

  - id: variant-null-15
    level: should
    basis: observed
    section: "NULL"
    text: A reader takes 0f as a Variant that holds Null, as Gambas writes it from 3.18 on.

  - id: marker-unknown
    level: should
    must_until: 1
    basis: ruling
    section: Variant
    text: A reader refuses a byte that is no datatype code or marker.

  - id: variant-objects
    level: must
    basis: observed
    section: Variant; Array
    text: >-
      A Variant that holds an array or a collection has no code before the marker. In the dialects
      such an array has the marker 97 and its class name.

  - id: array-layout
    level: must
    basis: observed
    section: Array
    text: >-
      An array is the marker 65, the datatype code of its elements, a count, then the elements
      without codes. Dialect gambas-3.19 adds one to every marker.

  - id: type-mismatch
    level: should
    basis: ruling
    section: Array; Collection
    text: >-
      A reader refuses a marker, element code or reference of another type than the one it is
      reading, and a writer such a value.

  - id: element-code-unknown
    level: should
    must_until: 1
    basis: ruling
    section: Array
    text: A reader that takes the type from the element code refuses a code that names none.

  - id: limits
    level: may
    refusable: true
    basis: ruling
    section: Array; Collection
    text: >-
      The spec sets no limit on depth. Past 16 levels an implementation may refuse, but it never
      crashes.

  - id: collection-layout
    level: must
    basis: observed
    section: Collection
    text: >-
      A collection is the marker 67, a count, then each key as a String and its value as a Variant,
      in the order of insertion.

  - id: collection-case
    level: must
    basis: spec
    section: Collection
    text: >-
      A collection whose keys ignore case has the marker 99. Its keys keep their spelling, and only
      ASCII letters are folded.

  - id: collection-open
    level: may
    basis: ruling
    section: Collection
    text: >-
      Gambas cannot store a Null, an empty string, an empty key or one key twice. A reader refuses,
      drops or keeps such an entry.

  - id: duplicate-keys-written
    level: should
    basis: ruling
    section: Collection
    text: >-
      A writer that is given one key twice refuses, or keeps the first or the last. It does not
      write both.

  - id: structure-layout
    level: must
    basis: spec
    section: Structure
    text: >-
      A structure is its fields in order, with no header or padding. An embedded array is its items
      alone.

  - id: structure-undecodable
    level: should
    basis: ruling
    section: Structure
    text: >-
      A writer refuses a null structure and a structure in a Variant, since no reader could tell
      what they are.

  - id: empty-items
    level: may
    basis: ruling
    section: Structure
    text: >-
      The input cannot bound a count of items that take no bytes. Past 256 of them an implementation
      may refuse.

  - id: object-layout
    level: must
    basis: spec
    section: Serializable objects
    text: >-
      An object is the marker 79 when it is written as its own class, else 111, one byte of length
      and the class name. What its _write method emits follows.

  - id: class-unknown
    level: should
    must_until: 1
    basis: ruling
    section: Serializable objects
    text: >-
      A payload has no length, so an object of an unknown class cannot be skipped. It is refused in
      both directions.

  - id: class-name-open
    level: may
    basis: ruling
    section: Array; Serializable objects
    text: >-
      A class name where the reader already knows the class is read or refused. Where it is needed
      and missing, the input is refused, or read by its element code or as the only class there is.

  - id: no-sharing
    level: must
    basis: observed
    section: Array; Collection
    text: >-
      The spec has no references: an object that occurs twice is written twice, and a writer cleanly
      refuses one that holds itself.

  - id: back-references
    level: must
    basis: observed
    section: none (the dialects)
    text: >-
      An array, collection or object that occurs again is 64 and its position, from 1, in the order
      of first appearance. The position is four bytes, little-endian on every stream.

  - id: reference-unknown
    level: must
    basis: ruling
    section: none (the dialects)
    text: A reader refuses a position that no object has yet.

  - id: truncation
    level: must
    basis: ruling
    section: String
    text: >-
      A reader refuses input that ends before its value does, whatever length or count it claims.

  - id: trailing-bytes
    level: should
    basis: ruling
    section: none (the harness's interface)
    text: The input is exactly one value, so a reader refuses bytes after it.
