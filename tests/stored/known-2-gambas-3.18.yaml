# Known failures, for `binconform run --known` and `pytest --impl-known`.
# A rewrite keeps each `reason`, but not comments.
version: 2
edition: 2
known:
  - cause: "accepted in encode: null-terminated"
    outcome: fail
    problem: accepted
    reason: accepts what must be refused
    cases:
      - gambas/string/terminated-with-a-nul/encode
  - cause: "crash in decode: the interpreter died of SIGSEGV, class-name-open"
    outcome: crash
    reason: Read As Object of a marker 79 segfaults.
    cases:
      - gambas/object/object-without-a-name/decode
  - cause: "crash in decode: the interpreter died of SIGSEGV, class-unknown"
    outcome: crash
    reason: crashes
    inputs:
      - {op: decode, schema: {record: [[a2, {array: {array: byte}}], [a10, collection]]}, hex: "4110004303110af09080800a6161616161616161616161630280fe076109496e74656765725b5d0401ffffff3f80ff 61*255 63000161630202696405030000000000000041 70*32 30 73*32 0b090000000000000004f48fbfbf030500090000000000000001"}
  - cause: "crash in decode: the interpreter died of SIGSEGV, deep nesting"
    outcome: crash
    reason: crashes
    cases:
      - gambas/scenario/lengths/depth-200000/collection
      - gambas/scenario/lengths/depth-200000/variant
  - cause: "crash in decode: the interpreter died of SIGSEGV, marker-unknown"
    outcome: crash
    reason: An unknown marker can segfault instead of raising an error.
    cases:
      - gambas/scenario/lengths/array-of-texts/top/huge
      - gambas/scenario/lengths/array-of-texts/top/one-off
      - gambas/scenario/lengths/array/top/huge
      - gambas/scenario/lengths/array/top/one-off
      - gambas/scenario/lengths/class/top/huge
      - gambas/scenario/lengths/class/top/one-off
      - gambas/scenario/lengths/collection/top/huge
      - gambas/scenario/lengths/collection/top/one-off
      - gambas/scenario/lengths/variant/top/huge
      - gambas/scenario/lengths/variant/top/one-off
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
  - cause: "crash in decode: the interpreter died of SIGSEGV, nested array"
    outcome: crash
    reason: "Input that ends inside an object, or in a structure with an array or collection field, can segfault."
    cases:
      - gambas/array/empty-nested/truncate
      - gambas/variant/null-array-nested/truncate
  - cause: "crash in decode: the interpreter died of SIGSEGV, nested array"
    outcome: crash
    reason: "Writing any structure segfaults, and so does reading one with an array or collection field."
    cases:
      - gambas/array/empty-nested/decode
      - gambas/structure/embedded-beside-dynamic/decode
      - gambas/variant/null-array-nested/decode
  - cause: "crash in decode: the interpreter died of SIGSEGV, nested array"
    outcome: crash
    reason: crashes
    cases:
      - gambas/scenario/history/same-names/decode
      - gambas/scenario/position/fixed-array/inner-array/decode
      - gambas/scenario/position/record/inner-array/decode
      - gambas/scenario/position/record/inner-variant/decode
  - cause: "crash in decode: the interpreter died of SIGSEGV, nested collection"
    outcome: crash
    reason: "Input that ends inside an object, or in a structure with an array or collection field, can segfault."
    cases:
      - gambas/collection/empty-nested/truncate
  - cause: "crash in decode: the interpreter died of SIGSEGV, nested collection"
    outcome: crash
    reason: "Writing any structure segfaults, and so does reading one with an array or collection field."
    cases:
      - gambas/collection/empty-nested/decode
  - cause: "crash in decode: the interpreter died of SIGSEGV, nested collection"
    outcome: crash
    reason: crashes
    cases:
      - gambas/scenario/names/record/alike/decode
      - gambas/scenario/names/record/attributes/decode
      - gambas/scenario/names/record/case/decode
      - gambas/scenario/names/record/empty/decode
      - gambas/scenario/names/record/keywords/decode
      - gambas/scenario/names/record/normalisation/decode
      - gambas/scenario/names/record/nul/decode
      - gambas/scenario/names/record/numbers/decode
      - gambas/scenario/names/record/proto/decode
      - gambas/scenario/names/record/punctuation/decode
      - gambas/scenario/position/fixed-array/inner-collection/decode
      - gambas/scenario/position/record/inner-collection/decode
  - cause: "crash in decode: the interpreter died of SIGSEGV, nested object"
    outcome: crash
    reason: crashes
    cases:
      - gambas/scenario/position/record/inner-class/decode
  - cause: "crash in decode: the interpreter died of SIGSEGV, reference-unknown"
    outcome: crash
    reason: A back-reference one past the last object is not refused.
    cases:
      - gambas/sharing/position-one-ahead/decode
  - cause: "crash in decode: the interpreter died of SIGSEGV, truncation of class"
    outcome: crash
    reason: "Input that ends inside an object, or in a structure with an array or collection field, can segfault."
    cases:
      - gambas/object/array-of-its-class-in-a-variant/truncate
      - gambas/object/array-of-its-class/truncate
      - gambas/object/as-an-object/truncate
      - gambas/object/as-its-own-class/truncate
      - gambas/object/big-endian/truncate
      - gambas/object/in-a-variant/truncate
      - gambas/object/name-in-any-case/truncate
  - cause: "crash in decode: the interpreter died of SIGSEGV, type-mismatch"
    outcome: crash
    reason: crashes
    cases:
      - gambas/scenario/lengths/variant/nested/huge
  - cause: "crash in encode: the interpreter died of SIGSEGV, array"
    outcome: crash
    reason: "Writing any structure segfaults, and so does reading one with an array or collection field."
    cases:
      - gambas/structure/embedded-300/encode
      - gambas/structure/embedded-array/encode
      - gambas/structure/embedded-beside-dynamic/encode
      - gambas/structure/embedded-big-endian/encode
      - gambas/structure/embedded-in-two-dimensions/encode
      - gambas/structure/embedded-strings/encode
  - cause: "crash in encode: the interpreter died of SIGSEGV, array"
    outcome: crash
    reason: Writing any structure segfaults.
    cases:
      - gambas/string/terminated-in-a-structure/encode
  - cause: "crash in encode: the interpreter died of SIGSEGV, array"
    outcome: crash
    reason: crashes
    cases:
      - gambas/scenario/history/same-shape/encode
      - gambas/scenario/position/fixed-array/boolean/encode
      - gambas/scenario/position/fixed-array/byte/encode
      - gambas/scenario/position/fixed-array/date/encode
      - gambas/scenario/position/fixed-array/float-special/encode
      - gambas/scenario/position/fixed-array/float/encode
      - gambas/scenario/position/fixed-array/inner-array/encode
      - gambas/scenario/position/fixed-array/inner-collection/encode
      - gambas/scenario/position/fixed-array/inner-fixed-array/encode
      - gambas/scenario/position/fixed-array/integer/encode
      - gambas/scenario/position/fixed-array/long-wide/encode
      - gambas/scenario/position/fixed-array/long/encode
      - gambas/scenario/position/fixed-array/null/encode
      - gambas/scenario/position/fixed-array/pointer-wide/encode
      - gambas/scenario/position/fixed-array/pointer/encode
      - gambas/scenario/position/fixed-array/short/encode
      - gambas/scenario/position/fixed-array/single/encode
      - gambas/scenario/position/fixed-array/string-raw/encode
      - gambas/scenario/position/fixed-array/string/encode
      - gambas/scenario/position/record/inner-fixed-array/encode
      - gambas/sharing/embedded-array-takes-no-position/encode
  - cause: "crash in encode: the interpreter died of SIGSEGV, record"
    outcome: crash
    reason: "Writing any structure segfaults, and so does reading one with an array or collection field."
    cases:
      - gambas/array/empty-nested/encode
      - gambas/boolean/true-nested/encode
      - gambas/collection/empty-nested/encode
      - gambas/date/with-a-time-nested/encode
      - gambas/float/float-one-tenth-nested/encode
      - gambas/float/single-near-one-tenth-nested/encode
      - gambas/integer/byte-max-nested/encode
      - gambas/integer/integer-order-nested/encode
      - gambas/integer/long-order-nested/encode
      - gambas/integer/pointer-order-nested/encode
      - gambas/integer/short-order-nested/encode
      - gambas/scenario/history/same-names/encode
      - gambas/scenario/lengths/depth-100/record/encode
      - gambas/scenario/names/record/alike/encode
      - gambas/scenario/names/record/attributes/encode
      - gambas/scenario/names/record/case/encode
      - gambas/scenario/names/record/empty/encode
      - gambas/scenario/names/record/keywords/encode
      - gambas/scenario/names/record/normalisation/encode
      - gambas/scenario/names/record/nul/encode
      - gambas/scenario/names/record/numbers/encode
      - gambas/scenario/names/record/proto/encode
      - gambas/scenario/names/record/punctuation/encode
      - gambas/scenario/position/fixed-array/inner-record/encode
      - gambas/scenario/position/record/boolean/encode
      - gambas/scenario/position/record/byte/encode
      - gambas/scenario/position/record/date/encode
      - gambas/scenario/position/record/float-special/encode
      - gambas/scenario/position/record/float/encode
      - gambas/scenario/position/record/inner-array/encode
      - gambas/scenario/position/record/inner-class/encode
      - gambas/scenario/position/record/inner-collection/encode
      - gambas/scenario/position/record/inner-record/encode
      - gambas/scenario/position/record/inner-variant/encode
      - gambas/scenario/position/record/integer/encode
      - gambas/scenario/position/record/long-wide/encode
      - gambas/scenario/position/record/long/encode
      - gambas/scenario/position/record/null/encode
      - gambas/scenario/position/record/pointer-wide/encode
      - gambas/scenario/position/record/pointer/encode
      - gambas/scenario/position/record/short/encode
      - gambas/scenario/position/record/single/encode
      - gambas/scenario/position/record/string-raw/encode
      - gambas/scenario/position/record/string/encode
      - gambas/scenario/size/record/encode
      - gambas/string/128-bytes-nested/encode
      - gambas/string/16384-bytes-nested/encode
      - gambas/string/empty-nested/encode
      - gambas/string/non-ascii-nested/encode
      - gambas/structure/big-endian/encode
      - gambas/structure/declaration-order/encode
      - gambas/structure/embedded-structures/encode
      - gambas/structure/inner-big-endian/encode
      - gambas/structure/inner-declaration-order/encode
      - gambas/structure/inside-a-structure/encode
      - gambas/structure/no-padding/encode
      - gambas/variant/integer-nested/encode
      - gambas/variant/null-array-nested/encode
  - cause: "refused in decode: nested array"
    outcome: fail
    problem: refused
    reason: Read As Array fails on any array.
    cases:
      - gambas/array/of-any-type/decode
  - cause: "refused in decode: option byte_order, null_terminated"
    outcome: fail
    problem: refused
    reason: refuses what must be accepted
    inputs:
      - {op: decode, schema: string, options: {byte_order: big, null_terminated: true}, hex: "6100"}
  - cause: "refused in decode: option null_terminated"
    outcome: fail
    problem: refused
    reason: Reading a null-terminated string moves the stream on by one byte only.
    cases:
      - gambas/string/terminated-128-bytes/decode
      - gambas/string/terminated-in-a-collection/decode
      - gambas/string/terminated-in-a-structure/decode
      - gambas/string/terminated-in-an-array/decode
      - gambas/string/terminated/decode
  - cause: "wrong-bytes in encode: collection that ignores case"
    outcome: fail
    problem: wrong-bytes
    reason: A collection that ignores case is written with the marker 67.
    cases:
      - gambas/collection/accents-are-not-folded/encode
      - gambas/collection/ignores-case-when-empty/encode
      - gambas/collection/ignores-case/encode
      - gambas/collection/inner-ignores-case/encode
  - cause: "wrong-bytes in encode: long key"
    outcome: fail
    problem: wrong-bytes
    reason: encodes to the wrong bytes
    cases:
      - gambas/scenario/size/key/collection/64k/encode
  - cause: "wrong-value in decode: long key"
    outcome: fail
    problem: wrong-value
    reason: decodes to the wrong value
    cases:
      - gambas/scenario/size/key/collection/64k/decode
  - lacks: option pointer_size
    outcome: skip
    reason: decode does not take the option pointer_size
    count: 18
  - lacks: rule object-layout
    outcome: skip
    reason: the adapter cannot declare this class
    count: 7
  - lacks: rule structure-undecodable
    outcome: skip
    reason: the adapter puts no structure in a Variant
    count: 5
  - lacks: scenarios
    outcome: skip
    reason: the adapter builds no dynamic array of structures
    count: 8
  - outcome: skip
    reason: "Gambas cannot compile this schema: Unknown identifier: Pt"
    cases:
      - gambas/object/class-without-a-payload/decode
  - outcome: skip
    reason: no Gambas variable can hold this value
    cases:
      - gambas/integer/long-2p63/encode
      - gambas/object/unknown-class-written/encode
      - gambas/structure/embedded-too-few/encode
      - gambas/structure/embedded-too-many/encode
  - outcome: skip
    reason: the adapter builds no dynamic array of structures
    cases:
      - gambas/structure/300-empty-structures/decode
      - gambas/structure/300-empty-structures/encode
