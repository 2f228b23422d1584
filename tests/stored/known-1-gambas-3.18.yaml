# Known failures, for `binconform run --known` and `pytest --impl-known`.
# A rewrite keeps each `reason`, but not comments.
version: 1
known:
  - rule: array-layout
    outcome: fail
    reason: Read As Array fails on any array.
    cases:
      - gambas/array/of-any-type/decode
  - rule: byte-order
    outcome: skip
    reason: decode does not take the option pointer_size
    cases:
      - gambas/byte-order/pointer-32-bit/decode
  - rule: byte-order
    outcome: skip
    reason: encode does not take the option pointer_size
    cases:
      - gambas/byte-order/pointer-32-bit/encode
  - rule: class-name-open
    outcome: crash
    reason: Read As Object of a marker 79 segfaults.
    cases:
      - gambas/object/object-without-a-name/decode
  - rule: class-unknown
    outcome: skip
    reason: "Gambas cannot compile this schema: Unknown identifier: Pt"
    cases:
      - gambas/object/class-without-a-payload/decode
  - rule: class-unknown
    outcome: skip
    reason: no Gambas variable can hold this value
    cases:
      - gambas/object/unknown-class-written/encode
  - rule: collection-case
    outcome: fail
    reason: A collection that ignores case is written with the marker 67.
    count: 3
    cases:
      - "*/encode"
  - rule: empty-items
    outcome: skip
    reason: the adapter builds no dynamic array of structures
    count: 2
  - rule: integer-range
    outcome: skip
    reason: encode does not take the option pointer_size
    cases:
      - gambas/integer/pointer-2p32-in-32-bits/encode
  - rule: integer-range
    outcome: skip
    reason: no Gambas variable can hold this value
    cases:
      - gambas/integer/long-2p63/encode
  - rule: marker-unknown
    outcome: crash
    reason: An unknown marker can segfault instead of raising an error.
    cases:
      - gambas/variant/code-12/decode
      - gambas/variant/code-13/decode
      - gambas/variant/code-16/decode
      - gambas/variant/code-17/decode
      - gambas/variant/code-ff/decode
      - gambas/variant/marker-66/decode
      - gambas/variant/marker-68/decode
      - gambas/variant/marker-69/decode
      - gambas/variant/null-variant-as-an-object/decode
      - gambas/variant/scalar-as-an-object/decode
  - rule: null-terminated
    outcome: crash
    reason: Writing any structure segfaults.
    cases:
      - gambas/string/terminated-in-a-structure/encode
  - rule: null-terminated
    outcome: fail
    reason: Reading a null-terminated string moves the stream on by one byte only.
    cases:
      - gambas/string/terminated-128-bytes/decode
      - gambas/string/terminated-in-a-collection/decode
      - gambas/string/terminated-in-a-structure/decode
      - gambas/string/terminated-in-an-array/decode
      - gambas/string/terminated/decode
  - rule: object-layout
    outcome: skip
    reason: the adapter cannot declare this class
    cases:
      - gambas/object/name-of-128-bytes/decode
      - gambas/object/name-of-128-bytes/encode
      - gambas/object/name-of-255-bytes/decode
      - gambas/object/name-of-255-bytes/encode
      - gambas/object/name-of-256-bytes/encode
  - rule: pointer-high
    outcome: skip
    reason: decode does not take the option pointer_size
    cases:
      - gambas/integer/pointer-32-bit-high/decode
  - rule: pointer-high
    outcome: skip
    reason: encode does not take the option pointer_size
    cases:
      - gambas/integer/pointer-32-bit-high/encode
  - rule: pointer-layout
    outcome: skip
    reason: decode does not take the option pointer_size
    cases:
      - gambas/integer/pointer-32-bit-in-a-structure/decode
      - gambas/integer/pointer-32-bit-in-a-variant/decode
      - gambas/integer/pointer-32-bit-in-an-array/decode
      - gambas/integer/pointer-32-bit/decode
  - rule: pointer-layout
    outcome: skip
    reason: encode does not take the option pointer_size
    cases:
      - gambas/integer/pointer-32-bit-in-a-structure/encode
      - gambas/integer/pointer-32-bit-in-a-variant/encode
      - gambas/integer/pointer-32-bit-in-an-array/encode
      - gambas/integer/pointer-32-bit/encode
  - rule: reference-unknown
    outcome: crash
    reason: A back-reference one past the last object is not refused.
    cases:
      - gambas/sharing/position-one-ahead/decode
  - rule: structure-layout
    outcome: crash
    reason: "Writing any structure segfaults, and so does reading one with an array or collection field."
    cases:
      - gambas/array/empty-nested/decode
      - gambas/array/empty-nested/encode
      - gambas/boolean/true-nested/encode
      - gambas/collection/empty-nested/decode
      - gambas/collection/empty-nested/encode
      - gambas/date/with-a-time-nested/encode
      - gambas/float/float-one-tenth-nested/encode
      - gambas/float/single-near-one-tenth-nested/encode
      - gambas/integer/byte-max-nested/encode
      - gambas/integer/integer-order-nested/encode
      - gambas/integer/long-order-nested/encode
      - gambas/integer/pointer-order-nested/encode
      - gambas/integer/short-order-nested/encode
      - gambas/string/128-bytes-nested/encode
      - gambas/string/16384-bytes-nested/encode
      - gambas/string/empty-nested/encode
      - gambas/string/non-ascii-nested/encode
      - gambas/structure/big-endian/encode
      - gambas/structure/declaration-order/encode
      - gambas/structure/embedded-300/encode
      - gambas/structure/embedded-array/encode
      - gambas/structure/embedded-beside-dynamic/decode
      - gambas/structure/embedded-beside-dynamic/encode
      - gambas/structure/embedded-big-endian/encode
      - gambas/structure/embedded-in-two-dimensions/encode
      - gambas/structure/embedded-strings/encode
      - gambas/structure/embedded-structures/encode
      - gambas/structure/inside-a-structure/encode
      - gambas/structure/no-padding/encode
      - gambas/variant/integer-nested/encode
      - gambas/variant/null-array-nested/decode
      - gambas/variant/null-array-nested/encode
  - rule: structure-layout
    outcome: skip
    reason: no Gambas variable can hold this value
    cases:
      - gambas/structure/embedded-too-few/encode
      - gambas/structure/embedded-too-many/encode
  - rule: structure-undecodable
    outcome: skip
    reason: no Gambas variable can hold this value
    cases:
      - gambas/structure/null-structure/encode
  - rule: structure-undecodable
    outcome: skip
    reason: the adapter puts no structure in a Variant
    cases:
      - gambas/structure/embedded-array-in-a-variant/encode
      - gambas/structure/list-as-a-structure/encode
      - gambas/structure/structure-in-a-variant/encode
      - gambas/structure/structures-in-a-variant/encode
  - rule: truncation
    outcome: crash
    reason: "Input that ends inside an object, or in a structure with an array or collection field, can segfault."
    cases:
      - gambas/array/empty-nested/truncate
      - gambas/collection/empty-nested/truncate
      - gambas/object/array-of-its-class-in-a-variant/truncate
      - gambas/object/array-of-its-class/truncate
      - gambas/object/as-an-object/truncate
      - gambas/object/as-its-own-class/truncate
      - gambas/object/big-endian/truncate
      - gambas/object/in-a-variant/truncate
      - gambas/object/name-in-any-case/truncate
      - gambas/variant/null-array-nested/truncate
  - rule: truncation
    outcome: skip
    reason: decode does not take the option pointer_size
    cases:
      - gambas/byte-order/pointer-32-bit/truncate
      - gambas/integer/pointer-32-bit-in-a-structure/truncate
      - gambas/integer/pointer-32-bit-in-a-variant/truncate
      - gambas/integer/pointer-32-bit-in-an-array/truncate
      - gambas/integer/pointer-32-bit/truncate
  - rule: truncation
    outcome: skip
    reason: the adapter cannot declare this class
    cases:
      - gambas/object/name-of-128-bytes/truncate
      - gambas/object/name-of-255-bytes/truncate
