# Known failures, for `binconform run --known` and `pytest --impl-known`.
# Edit only each `reason`. A rewrite keeps those, but not comments.
version: 4
edition: 4
abilities: [python-forms, read-midway, read-stream, write-midway, write-stream]
known:
  - cause: "Accepts invalid input (rule type-mismatch): the element code is that of another type"
    reason: accepts what must be refused
    triggers:
      - {id: "1f73742a", operation: decode, problem: accepted, harm: warning, detail: the element code is that of another type, size: 4, rule: type-mismatch, fails: {schema: {array: byte}, hex: "41000100"}}
  - cause: "As the second value of a stream, writes wrong bytes for any integer in an object (and other values): 40 01 00 00 00 in place of 6f 02 50 74 01 00 00 00; only in some positions"
    reason: "A new object at a freed one's address is written as a back-reference to it."
    triggers:
      - {id: "740ff479", operation: encode, problem: wrong-bytes, entry: write-after-another, harm: changed, detail: "40 01 00 00 00 in place of 6f 02 50 74 01 00 00 00", size: 8, local: true, type: integer, within: [object], depth: 1, fails: {schema: {root: variant, classes: [[Pt, integer]]}, hex: "6f02507401000000"}, passing: {schema: {root: variant, classes: [[Pt, integer]]}, hex: "6f02507401000000", entry: plain}}
      - {id: a777e965, operation: encode, problem: wrong-bytes, entry: write-after-another, harm: changed, unit: item, detail: "40 01 00 00 00 in place of 4f 02 00 00 00 01 00 00 00", size: 9, passing_size: 5, some: true, local: true, type: record, measure: count, least: 2, depth: 1, fails: {schema: {root: {class: Pt}, classes: [[Pt, {record: [[a, integer], [b, integer]]}]]}, hex: "4f0200000001000000"}, passing: {schema: {root: {class: Pt}, classes: [[Pt, {record: [[a, integer]]}]]}, hex: "4f02000000"}}
      - {id: b27f0723, operation: encode, problem: wrong-bytes, entry: write-after-another, harm: changed, unit: character, detail: "40 01 00 00 00 in place of 4f 06 61 61 61 61 61 61", size: 8, passing_size: 7, local: true, type: string, measure: size, least: 6, within: [object], depth: 1, fails: {schema: {root: {class: Pt}, classes: [[Pt, string]]}, hex: "4f06616161616161"}, passing: {schema: {root: {class: Pt}, classes: [[Pt, string]]}, hex: "4f056161616161"}}
      - {id: b2f6883d, operation: encode, problem: wrong-bytes, entry: write-after-another, harm: changed, unit: character, detail: "40 01 00 00 00 in place of 4f 06 61 61 61 61 61 61", size: 8, passing_size: 7, local: true, type: string, measure: size, least: 6, within: [record], depth: 2, fails: {schema: {root: {class: Pt}, classes: [[Pt, {record: [[a, string]]}]]}, hex: "4f06616161616161"}, passing: {schema: {root: {class: Pt}, classes: [[Pt, {record: [[a, string]]}]]}, hex: "4f056161616161"}}
  - cause: "Decodes a key of 65,536 bytes in a collection to the wrong value: from position 65535, expected \"a\", got \"\"; 65,535 passes"
    reason: decodes to the wrong value
    triggers:
      - {id: "7e9a3a9f", operation: decode, problem: wrong-value, harm: extreme, unit: byte, passes: "65,535", detail: "from position 65535, expected \"a\", got \"\"", size: 65547, passing_size: 65546, type: key, measure: size, least: 65536, within: [collection], depth: 1, fails: {schema: variant, hex: "4301c0010000 61*65536 0401000000"}, passing: {schema: variant, hex: "4301c000ffff 61*65535 0401000000"}}
  - cause: "Decoding invalid input (rule class-name-open) crashes: the interpreter died of SIGSEGV"
    reason: Read As Object of a marker 79 segfaults.
    triggers:
      - {id: e38b449a, operation: decode, problem: crash, harm: damaged, detail: the interpreter died of SIGSEGV, size: 1, rule: class-name-open, fails: {schema: {root: object, classes: [[Pt, {record: [[x, short], [s, string]]}]]}, hex: "4f"}}
  - cause: "Decoding invalid input (rule marker-unknown) crashes: the interpreter died of SIGSEGV"
    reason: An unknown marker can segfault instead of raising an error.
    triggers:
      - {id: "8374e63a", operation: decode, problem: crash, harm: damaged, detail: the interpreter died of SIGSEGV, size: 1, rule: marker-unknown, fails: {schema: variant, hex: "0c"}}
  - cause: "Decoding invalid input (rule reference-unknown) crashes: the interpreter died of SIGSEGV"
    reason: A back-reference one past the last object is not refused.
    triggers:
      - {id: "9c33d3b0", operation: decode, problem: crash, harm: damaged, detail: the interpreter died of SIGSEGV, size: 11, rule: reference-unknown, fails: {schema: {array: {array: byte}}, hex: "4110024102004003000000"}}
  - cause: "Decoding invalid input (rule truncation) crashes: the interpreter died of SIGSEGV"
    reason: Input that ends inside an object can segfault.
    triggers:
      - {id: "23890f81", operation: decode, problem: crash, harm: damaged, detail: the interpreter died of SIGSEGV, size: 3, rule: truncation, fails: {schema: {root: {class: Pt}, classes: [[Pt, {record: [[x, short], [s, string]]}]]}, hex: "4f0000"}}
  - cause: "Decoding invalid input (rule type-mismatch) crashes: the interpreter died of SIGSEGV"
    reason: crashes
    triggers:
      - {id: e01d3dcf, operation: decode, problem: crash, harm: damaged, detail: the interpreter died of SIGSEGV, size: 13, rule: type-mismatch, fails: {schema: {array: variant}, hex: "417f0204070000000407000000"}}
  - cause: "Decoding some values of type null in a fixed array or record, any collection, array or object in a fixed array or record, or any array in a variant nested 2 deep, crashes: the interpreter died of SIGSEGV"
    reason: Reading a structure with an array or collection field segfaults.
    triggers:
      - {id: "293d5cd4", operation: decode, problem: crash, harm: refused, detail: the interpreter died of SIGSEGV, size: 2, type: collection, within: [fixed array, record], depth: 1, fails: {schema: {record: [[a, collection]]}, hex: "4300"}, passing: {schema: {record: [[a, integer]]}, hex: "01000000"}}
      - {id: "345cf47a", operation: decode, problem: crash, harm: refused, detail: the interpreter died of SIGSEGV, size: 1, type: "null", sort: other, within: [fixed array, record], depth: 1, fails: {schema: {record: [[a, {array: integer}]]}, hex: "00"}}
      - {id: b78fa09b, operation: decode, problem: crash, harm: refused, detail: the interpreter died of SIGSEGV, size: 3, type: array, within: [fixed array, record], depth: 1, fails: {schema: {record: [[a, {array: integer}]]}, hex: "410400"}, passing: {schema: {record: [[a, integer]]}, hex: "01000000"}}
      - {id: bea6dc98, operation: decode, problem: crash, harm: refused, detail: the interpreter died of SIGSEGV, size: 3, type: array, within: [variant], depth: 2, fails: {schema: {record: [[a, array]]}, hex: "410800"}}
      - {id: c7381dcb, operation: decode, problem: crash, harm: refused, detail: the interpreter died of SIGSEGV, size: 5, type: object, within: [fixed array, record], depth: 1, fails: {schema: {root: {record: [[a, {class: Cbd97a352}]]}, classes: [[Cbd97a352, integer]]}, hex: "4f01000000"}, passing: {schema: {record: [[a, integer]]}, hex: "01000000"}}
      - {id: e909f5d6, operation: decode, problem: crash, harm: refused, detail: the interpreter died of SIGSEGV, size: 1, type: "null", within: [fixed array, record], depth: 1, fails: {schema: {record: [[a, array]]}, hex: "00"}, passing: {schema: {record: [[a, integer]]}, hex: "01000000"}}
  - cause: "Decoding very deeply nested input crashes: the interpreter died of SIGSEGV"
    reason: crashes
    triggers:
      - {id: "0a17a9d3", operation: decode, problem: crash, harm: extreme, detail: the interpreter died of SIGSEGV, size: 2600005, rule: limits}
  - cause: "Encodes a value that the format does not allow (rule null-terminated): \"a\\u0000b\""
    reason: accepts what must be refused
    triggers:
      - {id: "9db648ed", operation: encode, problem: accepted, harm: damaged, detail: "\"a\\u0000b\"", rule: null-terminated}
  - cause: "Encoding any fixed array crashes: the interpreter died of SIGSEGV"
    reason: Writing any structure segfaults.
    triggers:
      - {id: "8dc62eb2", operation: encode, problem: crash, harm: refused, detail: the interpreter died of SIGSEGV, size: 4, type: fixed array, fails: {schema: {array: integer, length: 1}, hex: "01000000"}, passing: {schema: {array: integer}, hex: "41040101000000"}}
  - cause: "Encoding any record crashes: the interpreter died of SIGSEGV"
    reason: Writing any structure segfaults.
    triggers:
      - {id: "53d73e1c", operation: encode, problem: crash, harm: refused, detail: the interpreter died of SIGSEGV, size: 4, type: record, fails: {schema: {record: [[a, integer]]}, hex: "01000000"}, passing: {schema: integer, hex: "01000000"}}
  - cause: "In a sequence of writes to a stream, encodes to the wrong bytes"
    reason: encodes to the wrong bytes
    triggers:
      - {id: "710abceb", operation: encode, problem: wrong-bytes, harm: changed, detail: "40 01 00 00 00 in place of 41 01 00", size: 3, observed: "In a sequence of writes to a stream, encodes to the wrong bytes"}
  - cause: "Writes wrong bytes for a key of 65,536 bytes in a collection; 65,535 passes"
    reason: encodes to the wrong bytes
    triggers:
      - {id: e5ccc5c1, operation: encode, problem: wrong-bytes, harm: extreme, unit: byte, passes: "65,535", size: 65547, passing_size: 65546, type: key, measure: size, least: 65536, within: [collection], depth: 1, fails: {schema: variant, hex: "4301c0010000 61*65536 0401000000"}, passing: {schema: variant, hex: "4301c000ffff 61*65535 0401000000"}}
  - cause: Refuses to decode any array in a variant
    reason: Read As Array fails on any array.
    triggers:
      - {id: "00f441b1", operation: decode, problem: refused, harm: refused, size: 3, type: array, within: [variant], depth: 1, fails: {schema: array, hex: "410300"}}
  - cause: Refuses to decode any string but an empty one with the option null_terminated
    reason: Reading a null-terminated string moves the stream on by one byte only.
    triggers:
      - {id: "58718192", operation: decode, problem: refused, harm: refused, size: 2, but: an empty one, type: string, options: [null_terminated], fails: {schema: string, options: {null_terminated: true}, hex: "6100"}, passing: {schema: integer, options: {null_terminated: true}, hex: "01000000"}}
  - cause: Writes wrong bytes for a case-insensitive collection
    reason: A collection that ignores case is written with the marker 67.
    triggers:
      - {id: "79934b6a", operation: encode, problem: wrong-bytes, harm: changed, size: 2, type: collection, sort: case-insensitive, fails: {schema: collection, hex: "6300"}, passing: {schema: collection, hex: "4300"}}
  - skipped: "Gambas cannot compile this schema: Unknown identifier: Pt"
    reason: "Gambas cannot compile this schema: Unknown identifier: Pt"
    id: e1a83ca9
  - skipped: decode does not take the option pointer_size
    reason: decode does not take the option pointer_size
    id: "0d01feb5"
  - skipped: encode does not take the option pointer_size
    reason: encode does not take the option pointer_size
    id: "343582d1"
  - skipped: no Gambas variable can hold this value
    reason: no Gambas variable can hold this value
    id: "930f3e31"
  - skipped: the adapter builds no dynamic array of structures
    reason: the adapter builds no dynamic array of structures
    id: "8282ffdc"
  - skipped: the adapter cannot declare this class
    reason: the adapter cannot declare this class
    id: "07794c8d"
  - skipped: the adapter puts no structure in a Variant
    reason: the adapter puts no structure in a Variant
    id: "4465cfa0"
  - skipped: the plain call fails too
    reason: the plain call fails too
    id: d0b3093c
# What each case answered, if it did not simply pass. The gate compares these.
answers:
  - gambas/array/element-code-too-high/decode warning 2ebddf31 by 1f73742a
  - gambas/array/element-code-too-low/decode warning 1eab3263 by 1f73742a
  - gambas/array/empty-nested/decode crash cc36b62c by b78fa09b
  - gambas/array/empty-nested/encode crash dcedc59b by 53d73e1c
  - gambas/array/empty-nested/truncate crash 8faf69f3 by b78fa09b
  - gambas/array/of-any-type/decode fail fb11a8d8 by 00f441b1
  - gambas/boolean/true-nested/encode crash 89bc82fd by 53d73e1c
  - gambas/byte-order/pointer-32-bit/decode skip 1xb631a843 by 0d01feb5
  - gambas/byte-order/pointer-32-bit/encode skip 1x99a3acad by 343582d1
  - gambas/byte-order/pointer-32-bit/truncate skip 1xdf8d1a37 by 0d01feb5
  - gambas/collection/accents-are-not-folded/encode fail 6e715f5a by 79934b6a
  - gambas/collection/empty-nested/decode crash 4bd0f72a by 293d5cd4
  - gambas/collection/empty-nested/encode crash fb06475f by 53d73e1c
  - gambas/collection/empty-nested/truncate crash 0d503d21 by 293d5cd4
  - gambas/collection/ignores-case-when-empty/encode fail 0d93d771 by 79934b6a
  - gambas/collection/ignores-case/encode fail 1f83b289 by 79934b6a
  - gambas/collection/inner-ignores-case/encode fail f31496d5 by 79934b6a
  - gambas/date/with-a-time-nested/encode crash 4d5a21af by 53d73e1c
  - gambas/float/float-one-tenth-nested/encode crash 69a6ad90 by 53d73e1c
  - gambas/float/single-near-one-tenth-nested/encode crash 34a5ac1a by 53d73e1c
  - gambas/integer/byte-max-nested/encode crash f156b36c by 53d73e1c
  - gambas/integer/integer-order-nested/encode crash 28a1c22b by 53d73e1c
  - gambas/integer/long-2p63/encode skip 1xf009f667 by 930f3e31
  - gambas/integer/long-order-nested/encode crash 9c66aa0f by 53d73e1c
  - gambas/integer/pointer-2p32-in-32-bits/encode skip 1x722c6497 by 343582d1
  - gambas/integer/pointer-32-bit-high/decode skip 1x82fddd79 by 0d01feb5
  - gambas/integer/pointer-32-bit-high/encode skip 1x6fd94608 by 343582d1
  - gambas/integer/pointer-32-bit-in-a-structure/decode skip 1x7ae1ab71 by 0d01feb5
  - gambas/integer/pointer-32-bit-in-a-structure/encode skip 1x87f02ec9 by 343582d1
  - gambas/integer/pointer-32-bit-in-a-structure/truncate skip 1x20fd6d24 by 0d01feb5
  - gambas/integer/pointer-32-bit-in-a-variant/decode skip 1x8b65184e by 0d01feb5
  - gambas/integer/pointer-32-bit-in-a-variant/encode skip 1x27ef4ca4 by 343582d1
  - gambas/integer/pointer-32-bit-in-a-variant/truncate skip 1xd5b50c49 by 0d01feb5
  - gambas/integer/pointer-32-bit-in-an-array/decode skip 1xf26f24e8 by 0d01feb5
  - gambas/integer/pointer-32-bit-in-an-array/encode skip 1x1e6d8ee6 by 343582d1
  - gambas/integer/pointer-32-bit-in-an-array/truncate skip 1x83887603 by 0d01feb5
  - gambas/integer/pointer-32-bit/decode skip 1xfda87456 by 0d01feb5
  - gambas/integer/pointer-32-bit/encode skip 1xc1f75b83 by 343582d1
  - gambas/integer/pointer-32-bit/truncate skip 1x91d7d5e6 by 0d01feb5
  - gambas/integer/pointer-order-nested/encode crash 841010f4 by 53d73e1c
  - gambas/integer/short-order-nested/encode crash 8b2f0dd0 by 53d73e1c
  - gambas/known/00f441b1/fails/decode fail a893d5e2
  - gambas/known/1f73742a/fails/decode warning 3d9f47fd
  - gambas/known/23890f81/fails/decode crash 21c5fb81
  - gambas/known/293d5cd4/fails/decode crash 9df57d5a
  - gambas/known/345cf47a/fails/decode crash 39824f26
  - gambas/known/53d73e1c/fails/encode crash 6fb5f43c
  - gambas/known/58718192/fails/decode fail da7488a8
  - gambas/known/740ff479/fails/encode fail 42ceae96
  - gambas/known/79934b6a/fails/encode fail e52d77c9
  - gambas/known/7e9a3a9f/fails/decode fail 6ea38b15
  - gambas/known/8374e63a/fails/decode crash b1ed0ab7
  - gambas/known/8dc62eb2/fails/encode crash ef12eae6
  - gambas/known/9c33d3b0/fails/decode crash cdc6a46f
  - gambas/known/a777e965/fails/encode fail 79ef7199
  - gambas/known/b27f0723/fails/encode fail 3a7de762
  - gambas/known/b2f6883d/fails/encode fail ddf5f6fe
  - gambas/known/b78fa09b/fails/decode crash c673c4a4
  - gambas/known/bea6dc98/fails/decode crash 75a16982
  - gambas/known/c7381dcb/fails/decode crash 10e60d85
  - gambas/known/e01d3dcf/fails/decode crash 180108ef
  - gambas/known/e38b449a/fails/decode crash 94f65a63
  - gambas/known/e5ccc5c1/fails/encode fail 377698e0
  - gambas/known/e909f5d6/fails/decode crash b91a7830
  - gambas/object/array-of-its-class-in-a-variant/truncate crash 8a849beb by 23890f81
  - gambas/object/array-of-its-class/truncate crash 056c969d by 23890f81
  - gambas/object/as-an-object/truncate crash 9ac9a945 by 23890f81
  - gambas/object/as-its-own-class/truncate crash 68e17c23 by 23890f81
  - gambas/object/big-endian/truncate crash 3d734d79 by 23890f81
  - gambas/object/class-without-a-payload/decode skip 1x1dfceb55 by e1a83ca9
  - gambas/object/in-a-variant/truncate crash 5d5ed05c by 23890f81
  - gambas/object/name-in-any-case/truncate crash bc7d380f by 23890f81
  - gambas/object/name-of-128-bytes/decode skip 1x78217f80 by 07794c8d
  - gambas/object/name-of-128-bytes/encode skip 1x0df98be3 by 07794c8d
  - gambas/object/name-of-128-bytes/truncate skip 1x97e49209 by 07794c8d
  - gambas/object/name-of-255-bytes/decode skip 1xc1b272b5 by 07794c8d
  - gambas/object/name-of-255-bytes/encode skip 1x864ba8ec by 07794c8d
  - gambas/object/name-of-255-bytes/truncate skip 1x728c560b by 07794c8d
  - gambas/object/name-of-256-bytes/encode skip 1x46dea551 by 07794c8d
  - gambas/object/object-without-a-name/decode crash ec59f0f3 by e38b449a
  - gambas/object/unknown-class-written/encode skip 1x8434c3a3 by 930f3e31
  - gambas/scenario/history/other-options/decode skip 1xec80beda by 0d01feb5
  - gambas/scenario/history/other-options/encode skip 1x481c10b1 by 343582d1
  - gambas/scenario/history/same-names/decode crash e713b94f by b78fa09b
  - gambas/scenario/history/same-names/encode crash 4a55884b by 53d73e1c
  - gambas/scenario/history/same-shape/encode crash de0c1f9a by 8dc62eb2
  - gambas/scenario/lengths/array-of-texts/nested/huge warning e77f7ae3 by 1f73742a
  - gambas/scenario/lengths/array-of-texts/nested/one-off warning 86f33e24 by 1f73742a
  - gambas/scenario/lengths/array-of-texts/nested/zero warning 99b71c33 by 1f73742a
  - gambas/scenario/lengths/array-of-texts/top/huge crash 3e093680 by 1f73742a 8374e63a
  - gambas/scenario/lengths/array-of-texts/top/one-off crash 070f1097 by 1f73742a 8374e63a
  - gambas/scenario/lengths/array-of-texts/top/zero warning 2d07eefe by 1f73742a
  - gambas/scenario/lengths/array/nested/huge warning 4b5ef228 by 1f73742a
  - gambas/scenario/lengths/array/nested/one-off warning 9e398cca by 1f73742a
  - gambas/scenario/lengths/array/nested/zero warning 4188f7d0 by 1f73742a
  - gambas/scenario/lengths/array/top/huge crash 2abad4b1 by 1f73742a 8374e63a
  - gambas/scenario/lengths/array/top/one-off crash 086db0dd by 1f73742a 8374e63a
  - gambas/scenario/lengths/array/top/zero warning 5fd61793 by 1f73742a
  - gambas/scenario/lengths/class/top/huge crash 088b1492 by 8374e63a
  - gambas/scenario/lengths/class/top/one-off crash 8b85ca77 by 8374e63a
  - gambas/scenario/lengths/collection/top/huge crash 816593b1 by 8374e63a
  - gambas/scenario/lengths/collection/top/one-off crash a8b9bdf6 by 8374e63a
  - gambas/scenario/lengths/depth-100/mixed/decode skip 3xb647c24c by 8282ffdc
  - gambas/scenario/lengths/depth-100/mixed/encode skip 3x68449cde by 8282ffdc
  - gambas/scenario/lengths/depth-100/record/encode crash 89c54fad by 53d73e1c
  - gambas/scenario/lengths/depth-200000/collection crash b63a2b36 by 0a17a9d3
  - gambas/scenario/lengths/depth-200000/variant crash b63a2b36 by 0a17a9d3
  - gambas/scenario/lengths/depth-200000/variant-and-collection crash b63a2b36 by 0a17a9d3
  - gambas/scenario/lengths/variant/nested/huge crash a211ba0b by e01d3dcf
  - gambas/scenario/lengths/variant/top/huge crash 8da9f333 by 8374e63a e01d3dcf
  - gambas/scenario/lengths/variant/top/one-off crash 65b27161 by 8374e63a
  - gambas/scenario/names/record/alike/decode crash 39a0dcf2 by 293d5cd4
  - gambas/scenario/names/record/alike/encode crash 850c6bff by 53d73e1c
  - gambas/scenario/names/record/attributes/decode crash ea626e04 by 293d5cd4
  - gambas/scenario/names/record/attributes/encode crash 409027b4 by 53d73e1c
  - gambas/scenario/names/record/case/decode crash d303f6d1 by 293d5cd4
  - gambas/scenario/names/record/case/encode crash 76f0f412 by 53d73e1c
  - gambas/scenario/names/record/empty/decode crash c6181736 by 293d5cd4
  - gambas/scenario/names/record/empty/encode crash d0817fad by 53d73e1c
  - gambas/scenario/names/record/keywords/decode crash 6ad03233 by 293d5cd4
  - gambas/scenario/names/record/keywords/encode crash aaf1d8c0 by 53d73e1c
  - gambas/scenario/names/record/normalisation/decode crash dae58958 by 293d5cd4
  - gambas/scenario/names/record/normalisation/encode crash 741c5fb9 by 53d73e1c
  - gambas/scenario/names/record/nul/decode crash ed3ee3d1 by 293d5cd4
  - gambas/scenario/names/record/nul/encode crash 9c772097 by 53d73e1c
  - gambas/scenario/names/record/numbers/decode crash aa0df1a3 by 293d5cd4
  - gambas/scenario/names/record/numbers/encode crash 2e30dfec by 53d73e1c
  - gambas/scenario/names/record/proto/decode crash 82f08341 by 293d5cd4
  - gambas/scenario/names/record/proto/encode crash 7dc1c03d by 53d73e1c
  - gambas/scenario/names/record/punctuation/decode crash 7e06bf35 by 293d5cd4
  - gambas/scenario/names/record/punctuation/encode crash 05643f4d by 53d73e1c
  - gambas/scenario/native/python-dataclass skip 9xe2fa8c63 by 930f3e31
  - gambas/scenario/native/python-dataclass-default skip 9xfbbbb5a1 by 930f3e31
  - gambas/scenario/native/python-deque skip 1x519b5c88
  - gambas/scenario/native/python-dict-subclass skip 1xac4a78e9
  - gambas/scenario/native/python-float-subclass skip 1x997c69b6
  - gambas/scenario/native/python-int-enum skip 1x9dc9a339
  - gambas/scenario/native/python-list-subclass skip 1x79133c8a
  - gambas/scenario/native/python-mapping skip 9x192107d5 by 930f3e31
  - gambas/scenario/native/python-str-enum skip 1xf3e7c393
  - gambas/scenario/native/python-tuple skip 1x7909a88a
  - gambas/scenario/position/array/inner-record/decode skip 3xab0e38c3 by 8282ffdc
  - gambas/scenario/position/array/inner-record/encode skip 3x3cce6733 by 8282ffdc
  - gambas/scenario/position/class/inner-record/decode skip 3xd63ad1fb by 07794c8d
  - gambas/scenario/position/class/inner-record/encode skip 3x2d961222 by 07794c8d
  - gambas/scenario/position/fixed-array/boolean/encode crash d6ba42dd by 53d73e1c
  - gambas/scenario/position/fixed-array/byte/encode crash 6ca66073 by 53d73e1c
  - gambas/scenario/position/fixed-array/date/encode crash 4502b991 by 53d73e1c
  - gambas/scenario/position/fixed-array/float-special/encode crash c7267108 by 53d73e1c
  - gambas/scenario/position/fixed-array/float/encode crash e5a509c2 by 53d73e1c
  - gambas/scenario/position/fixed-array/inner-array/decode crash 2cf2b9d6 by b78fa09b
  - gambas/scenario/position/fixed-array/inner-array/encode crash dba68024 by 53d73e1c
  - gambas/scenario/position/fixed-array/inner-collection/decode crash ec6af2d2 by 293d5cd4
  - gambas/scenario/position/fixed-array/inner-collection/encode crash 0d030fc4 by 53d73e1c
  - gambas/scenario/position/fixed-array/inner-fixed-array/encode crash f820dba0 by 53d73e1c
  - gambas/scenario/position/fixed-array/inner-record/encode crash 3da090d8 by 53d73e1c
  - gambas/scenario/position/fixed-array/integer/encode crash 9f0cfb85 by 53d73e1c
  - gambas/scenario/position/fixed-array/long-wide/encode crash 02c218be by 53d73e1c
  - gambas/scenario/position/fixed-array/long/encode crash 793845fd by 53d73e1c
  - gambas/scenario/position/fixed-array/null/encode crash 646db5c7 by 53d73e1c
  - gambas/scenario/position/fixed-array/pointer-wide/encode crash 21f68ef5 by 53d73e1c
  - gambas/scenario/position/fixed-array/pointer/encode crash 2ed8a78b by 53d73e1c
  - gambas/scenario/position/fixed-array/short/encode crash f799a352 by 53d73e1c
  - gambas/scenario/position/fixed-array/single/encode crash 887bdf5a by 53d73e1c
  - gambas/scenario/position/fixed-array/string-raw/encode crash a1f1ae9b by 53d73e1c
  - gambas/scenario/position/fixed-array/string/encode crash 959347a7 by 53d73e1c
  - gambas/scenario/position/record/boolean/encode crash fd49785f by 53d73e1c
  - gambas/scenario/position/record/byte/encode crash 05fdad2d by 53d73e1c
  - gambas/scenario/position/record/date/encode crash c2200a5d by 53d73e1c
  - gambas/scenario/position/record/float-special/encode crash f79ec3c5 by 53d73e1c
  - gambas/scenario/position/record/float/encode crash 707956f7 by 53d73e1c
  - gambas/scenario/position/record/inner-array/decode crash be4d62dd by b78fa09b
  - gambas/scenario/position/record/inner-array/encode crash 97ea6ad2 by 53d73e1c
  - gambas/scenario/position/record/inner-class/decode crash 218e0beb by c7381dcb
  - gambas/scenario/position/record/inner-class/encode crash 0c62bea2 by 53d73e1c
  - gambas/scenario/position/record/inner-collection/decode crash 7815c8d3 by 293d5cd4
  - gambas/scenario/position/record/inner-collection/encode crash b0ea0b9f by 53d73e1c
  - gambas/scenario/position/record/inner-fixed-array/encode crash 47d20d71 by 53d73e1c
  - gambas/scenario/position/record/inner-record/encode crash 6846c952 by 53d73e1c
  - gambas/scenario/position/record/inner-variant/decode crash 6585a105 by b78fa09b
  - gambas/scenario/position/record/inner-variant/encode crash 4bbb1d4b by 53d73e1c
  - gambas/scenario/position/record/integer/encode crash 86f664a0 by 53d73e1c
  - gambas/scenario/position/record/long-wide/encode crash 5e89fe8e by 53d73e1c
  - gambas/scenario/position/record/long/encode crash fae14577 by 53d73e1c
  - gambas/scenario/position/record/null/encode crash ed938af7 by 53d73e1c
  - gambas/scenario/position/record/pointer-wide/encode crash 3be28ee2 by 53d73e1c
  - gambas/scenario/position/record/pointer/encode crash 2fb04c30 by 53d73e1c
  - gambas/scenario/position/record/short/encode crash c793ef55 by 53d73e1c
  - gambas/scenario/position/record/single/encode crash 4082c7fb by 53d73e1c
  - gambas/scenario/position/record/string-raw/encode crash 73eb029a by 53d73e1c
  - gambas/scenario/position/record/string/encode crash 8c0ffd99 by 53d73e1c
  - gambas/scenario/position/record/two-levels/decode crash 2a4b40d6 by b78fa09b
  - gambas/scenario/position/record/two-levels/encode crash e79894b5 by 53d73e1c
  - gambas/scenario/size/key/collection/64k/decode fail 09f0b8ac by 7e9a3a9f
  - gambas/scenario/size/key/collection/64k/encode fail ee7e913c by e5ccc5c1
  - gambas/scenario/size/record/encode crash 32fce8c9 by 53d73e1c
  - gambas/scenario/size/siblings/inner-record/decode skip 1xd062611d by 8282ffdc
  - gambas/scenario/size/siblings/inner-record/encode skip 1xa3d40af7 by 8282ffdc
  - gambas/scenario/stream/read-after-header skip 5xf9b6d14a
  - gambas/scenario/stream/read-before-another skip 5xc5800329
  - gambas/scenario/stream/read-end-with-data skip 5xbee71a6b
  - gambas/scenario/stream/read-fails skip 5xd7594738
  - gambas/scenario/stream/read-no-seek skip 5xe50b17b6
  - gambas/scenario/stream/read-one-byte skip 5xb5b0b4c5
  - gambas/scenario/stream/read-split skip 5x529f1b96
  - gambas/scenario/stream/read-three-bytes skip 5x31268d22
  - gambas/scenario/stream/read-truncated skip 5x2e683880
  - gambas/scenario/stream/read/byte-order skip 1xbf8327aa
  - gambas/scenario/stream/read/integer skip 5x20a88de8
  - gambas/scenario/stream/read/object skip 3x523bb28e
  - gambas/scenario/stream/read/structure skip 1xd0f78155
  - gambas/scenario/stream/write-after-another fail 00ecf8c7 by 740ff479 a777e965 b27f0723 b2f6883d
  - gambas/scenario/stream/write-after-header skip 5x4d335092
  - gambas/scenario/stream/write-after-refusal fail 464f4c94 by a777e965
  - gambas/scenario/stream/write-fails skip 5x9b29a810
  - gambas/scenario/stream/write-no-seek skip 5x83ebeb03
  - gambas/scenario/stream/write-one-byte skip 5xac238327
  - gambas/scenario/stream/write/byte-order skip 1x0a94a546
  - gambas/scenario/stream/write/integer skip 7x00951c01
  - gambas/scenario/stream/write/object skip 4x611fa4d7
  - gambas/scenario/stream/write/structure skip 21x7e0cbdca by d0b3093c
  - gambas/scenario/unwritable/array/encode skip 12x7152aa68
  - gambas/scenario/unwritable/class/encode skip 12x7152aa68
  - gambas/scenario/unwritable/collection/encode skip 2xf009f667
  - gambas/scenario/unwritable/fixed-array/encode skip 12x7152aa68
  - gambas/scenario/unwritable/record/encode skip 12x7152aa68
  - gambas/scenario/unwritable/variant/encode skip 8xdce1d993
  - gambas/sharing/embedded-array-takes-no-position/encode crash 4e9f06f2 by 53d73e1c
  - gambas/sharing/position-one-ahead/decode crash cdc6a46f by 9c33d3b0
  - gambas/string/128-bytes-nested/encode crash 3588751e by 53d73e1c
  - gambas/string/16384-bytes-nested/encode crash 3a48789d by 53d73e1c
  - gambas/string/empty-nested/encode crash b2bc0758 by 53d73e1c
  - gambas/string/non-ascii-nested/encode crash f8f1ca11 by 53d73e1c
  - gambas/string/terminated-128-bytes/decode fail b93aa795 by 58718192
  - gambas/string/terminated-in-a-collection/decode fail 6489820e by 58718192
  - gambas/string/terminated-in-a-structure/decode fail ba445ac2 by 58718192
  - gambas/string/terminated-in-a-structure/encode crash 437893ea by 53d73e1c
  - gambas/string/terminated-in-an-array/decode fail 3463bad6 by 58718192
  - gambas/string/terminated-with-a-nul/encode fail 0cdf3aa1 by 9db648ed
  - gambas/string/terminated/decode fail 544edbc4 by 58718192
  - gambas/structure/300-empty-structures/decode skip 1x75b68646 by 8282ffdc
  - gambas/structure/300-empty-structures/encode skip 1xab67ff48 by 8282ffdc
  - gambas/structure/big-endian/encode crash 3c51d75e by 53d73e1c
  - gambas/structure/declaration-order/encode crash 1115c374 by 53d73e1c
  - gambas/structure/embedded-300/encode crash 9f1506a5 by 53d73e1c
  - gambas/structure/embedded-array-in-a-variant/encode skip 1xb8a92641 by 4465cfa0
  - gambas/structure/embedded-array/encode crash f948d854 by 53d73e1c
  - gambas/structure/embedded-beside-dynamic/decode crash 6c58bb7c by b78fa09b
  - gambas/structure/embedded-beside-dynamic/encode crash e4d71e81 by 53d73e1c
  - gambas/structure/embedded-big-endian/encode crash f6dd2c01 by 53d73e1c
  - gambas/structure/embedded-in-two-dimensions/encode crash 1a12904e by 53d73e1c
  - gambas/structure/embedded-strings/encode crash b89db215 by 53d73e1c
  - gambas/structure/embedded-structures/encode crash 6b53bd1f by 53d73e1c
  - gambas/structure/embedded-too-few/encode skip 1x0e500faf by 930f3e31
  - gambas/structure/embedded-too-many/encode skip 1xd1100e07 by 930f3e31
  - gambas/structure/inner-big-endian/encode crash c4b7dbc5 by 53d73e1c
  - gambas/structure/inner-declaration-order/encode crash e2d1a931 by 53d73e1c
  - gambas/structure/inside-a-structure/encode crash aa21ef1a by 53d73e1c
  - gambas/structure/list-as-a-structure/encode skip 1xe4baacfd by 4465cfa0
  - gambas/structure/no-padding/encode crash a11d2ea9 by 53d73e1c
  - gambas/structure/null-structure/encode skip 1x7cd9966d by 930f3e31
  - gambas/structure/structure-in-a-variant/encode skip 1xbc5682cf by 4465cfa0
  - gambas/structure/structures-in-a-variant/encode skip 1x085c0320 by 4465cfa0
  - gambas/variant/code-12/decode crash 865cb814 by 8374e63a
  - gambas/variant/code-13/decode crash 61794e32 by 8374e63a
  - gambas/variant/code-16/decode crash 4ba78a3d by 8374e63a
  - gambas/variant/code-17/decode crash 35ca05dc by 8374e63a
  - gambas/variant/code-ff/decode crash 9409ffc1 by 8374e63a
  - gambas/variant/integer-nested/encode crash 2758864d by 53d73e1c
  - gambas/variant/marker-66/decode crash 0bdbc550 by 8374e63a
  - gambas/variant/marker-68/decode crash bcaed84f by 8374e63a
  - gambas/variant/marker-69/decode crash 7631382d by 8374e63a
  - gambas/variant/null-array-nested/decode crash 7273b4f2 by 345cf47a
  - gambas/variant/null-array-nested/encode crash 205811fe by 53d73e1c
  - gambas/variant/null-array-nested/truncate crash e7586f0f by 23890f81
  - gambas/variant/null-variant-as-an-object/decode crash 9ae9add4 by 8374e63a
  - gambas/variant/scalar-as-an-object/decode crash 28fc0e3a by 8374e63a
