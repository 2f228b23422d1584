# Known failures, for `binconform run --known` and `pytest --impl-known`.
# A rewrite keeps each `reason`, but not comments.
version: 3
edition: 3
abilities: [python-forms, read-stream, write-stream]
known:
  - cause: "Encodes a value that it must refuse (rule null-terminated): \"a\\u0000b\""
    outcome: fail
    reason: accepts what must be refused
    triggers:
      - {operation: encode, problem: accepted, harm: damaged, rule: null-terminated}
    cases:
      - gambas/string/terminated-with-a-nul/encode
  - cause: "As the second value of a stream, writes wrong bytes for any integer in an object (and other values): 40 01 00 00 00 in place of 6f 02 50 74 01 00 00 00"
    outcome: fail
    reason: "A new object at a freed one's address is written as a back-reference to it."
    triggers:
      - {operation: encode, problem: wrong-bytes, entry: write-after-another, harm: changed, type: integer, within: [object], depth: 1, fails: {schema: {root: variant, classes: [[Pt, integer]]}, hex: "6f02507401000000"}}
      - {operation: encode, problem: wrong-bytes, entry: write-after-another, harm: changed, type: record, measure: count, least: 2, depth: 1, fails: {schema: {root: {class: Pt}, classes: [[Pt, {record: [[a, integer], [b, integer]]}]]}, hex: "4f0200000001000000"}, passing: {schema: {root: {class: Pt}, classes: [[Pt, {record: [[a, integer]]}]]}, hex: "4f02000000"}}
      - {operation: encode, problem: wrong-bytes, entry: write-after-another, harm: changed, type: string, measure: size, least: 6, within: [object], depth: 1, fails: {schema: {root: {class: Pt}, classes: [[Pt, string]]}, hex: "4f06616161616161"}, passing: {schema: {root: {class: Pt}, classes: [[Pt, string]]}, hex: "4f056161616161"}}
      - {operation: encode, problem: wrong-bytes, entry: write-after-another, harm: changed, type: string, measure: size, least: 6, within: [record], depth: 2, fails: {schema: {root: {class: Pt}, classes: [[Pt, {record: [[a, string]]}]]}, hex: "4f06616161616161"}, passing: {schema: {root: {class: Pt}, classes: [[Pt, {record: [[a, string]]}]]}, hex: "4f056161616161"}}
    cases:
      - "gambas/scenario/stream/{write-after-another,write-after-refusal}"
  - cause: "Decodes a key of 65,536 characters in a collection to the wrong value: from position 65535, expected \"a\", got \"\"; 65,535 passes"
    outcome: fail
    reason: decodes to the wrong value
    triggers:
      - {operation: decode, problem: wrong-value, harm: extreme, type: key, measure: size, least: 65536, within: [collection], depth: 1, fails: {schema: variant, hex: "4301c0010000 61*65536 0401000000"}, passing: {schema: variant, hex: "4301c000ffff 61*65535 0401000000"}}
    cases:
      - gambas/scenario/size/key/collection/64k/decode
  - cause: "Decoding any collection, array or object in a fixed array or record crashes: the interpreter died of SIGSEGV"
    outcome: crash
    reason: Reading a structure with an array or collection field segfaults.
    triggers:
      - {operation: decode, problem: crash, harm: refused, type: array, within: [fixed array, record], depth: 1, fails: {schema: {record: [[a, {array: integer}]]}, hex: "410400"}}
      - {operation: decode, problem: crash, harm: refused, type: collection, within: [fixed array, record], depth: 1, fails: {schema: {record: [[a, collection]]}, hex: "4300"}}
      - {operation: decode, problem: crash, harm: refused, type: object, within: [fixed array, record], depth: 1, fails: {schema: {root: {record: [[a, {class: Cbd97a352}]]}, classes: [[Cbd97a352, integer]]}, hex: "4f01000000"}}
    cases:
      - gambas/scenario/history/same-names/decode
      - "gambas/scenario/names/record/{alike,attributes,case,empty,keywords,normalisation,nul,numbers,proto,punctuation}/decode"
      - "gambas/scenario/position/fixed-array/{inner-array,inner-collection}/decode"
      - "gambas/scenario/position/record/{inner-array,inner-class,inner-collection,inner-variant,two-levels}/decode"
      - gambas/structure/embedded-beside-dynamic/decode
      - "gambas/{array,collection}/empty-nested/{decode,truncate}"
  - cause: "Decoding any null in a fixed array or record, or any array in a variant nested 2 deep crashes: the interpreter died of SIGSEGV"
    outcome: crash
    reason: crashes
    triggers:
      - {operation: decode, problem: crash, harm: refused, type: "null", within: [fixed array, record], depth: 1, fails: {schema: {record: [[a, array]]}, hex: "00"}}
      - {operation: decode, problem: crash, harm: refused, type: array, within: [variant], depth: 2, fails: {schema: {record: [[a, array]]}, hex: "410500"}}
  - cause: "Decoding invalid input (rule class-name-open) crashes: the interpreter died of SIGSEGV"
    outcome: crash
    reason: Read As Object of a marker 79 segfaults.
    triggers:
      - {operation: decode, problem: crash, harm: damaged, rule: class-name-open, fails: {schema: {root: object, classes: [[Pt, {record: [[x, short], [s, string]]}]]}, hex: "4f"}}
    cases:
      - gambas/object/object-without-a-name/decode
  - cause: "Decoding invalid input (rule marker-unknown) crashes: the interpreter died of SIGSEGV"
    outcome: crash
    reason: An unknown marker can segfault instead of raising an error.
    triggers:
      - {operation: decode, problem: crash, harm: damaged, rule: marker-unknown, fails: {schema: variant, hex: "0c"}}
    cases:
      - "gambas/scenario/lengths/{array-of-texts,array,class,collection,variant}/top/{huge,one-off}"
      - "gambas/variant/{code-12,code-13,code-16,code-17,code-ff,marker-66,marker-68,marker-69,null-variant-as-an-object,scalar-as-an-object}/decode"
  - cause: "Decoding invalid input (rule reference-unknown) crashes: the interpreter died of SIGSEGV"
    outcome: crash
    reason: A back-reference one past the last object is not refused.
    triggers:
      - {operation: decode, problem: crash, harm: damaged, rule: reference-unknown, fails: {schema: {array: {array: byte}}, hex: "4110024102004003000000"}}
    cases:
      - gambas/sharing/position-one-ahead/decode
  - cause: "Decoding invalid input (rule truncation) crashes: the interpreter died of SIGSEGV"
    outcome: crash
    reason: Input that ends inside an object can segfault.
    triggers:
      - {operation: decode, problem: crash, harm: damaged, rule: truncation, fails: {schema: {root: {class: Pt}, classes: [[Pt, {record: [[x, short], [s, string]]}]]}, hex: "4f0000"}}
    cases:
      - "gambas/object/{array-of-its-class-in-a-variant,array-of-its-class,as-an-object,as-its-own-class,big-endian,in-a-variant,name-in-any-case}/truncate"
      - gambas/variant/null-array-nested/truncate
  - cause: "Decoding invalid input (rule type-mismatch) crashes: the interpreter died of SIGSEGV"
    outcome: crash
    reason: crashes
    triggers:
      - {operation: decode, problem: crash, harm: damaged, rule: type-mismatch, fails: {schema: variant, hex: "610956617269616e745b5d1e020407000000040700000009056166746572"}}
    cases:
      - gambas/scenario/lengths/variant/nested/huge
  - cause: "Decoding some values of type null in a fixed array or record crashes: the interpreter died of SIGSEGV"
    outcome: crash
    reason: Reading a structure with an array or collection field segfaults.
    triggers:
      - {operation: decode, problem: crash, harm: refused, type: "null", sort: other, within: [fixed array, record], depth: 1, fails: {schema: {record: [[a, {array: integer}]]}, hex: "00"}}
    cases:
      - gambas/variant/null-array-nested/decode
  - cause: "Decoding very deeply nested input crashes: the interpreter died of SIGSEGV"
    outcome: crash
    reason: crashes
    triggers:
      - {operation: decode, problem: crash, harm: extreme, rule: limits}
    cases:
      - "gambas/scenario/lengths/depth-200000/{collection,variant}"
  - cause: "Encoding any fixed array or record crashes: the interpreter died of SIGSEGV"
    outcome: crash
    reason: Writing any structure segfaults.
    triggers:
      - {operation: encode, problem: crash, harm: refused, type: fixed array, fails: {schema: {array: integer, length: 1}, hex: "01000000"}}
      - {operation: encode, problem: crash, harm: refused, type: record, fails: {schema: {record: [[a, integer]]}, hex: "01000000"}}
    cases:
      - "*"
  - cause: "Sometimes encodes to the wrong bytes, and sometimes passes, on the same input"
    outcome: fail
    problem: wrong-bytes
    unsteady: flaky
    reason: encodes to the wrong bytes
    inputs:
      - {op: encode, schema: {array: boolean}, hex: "410100"}
  - cause: "Writes wrong bytes for a key of 65,536 characters in a collection; 65,535 passes"
    outcome: fail
    reason: encodes to the wrong bytes
    triggers:
      - {operation: encode, problem: wrong-bytes, harm: extreme, type: key, measure: size, least: 65536, within: [collection], depth: 1, fails: {schema: variant, hex: "4301c0010000 61*65536 0401000000"}, passing: {schema: variant, hex: "4301c000ffff 61*65535 0401000000"}}
    cases:
      - gambas/scenario/size/key/collection/64k/encode
  - cause: Refuses to decode any array in a variant
    outcome: fail
    reason: Read As Array fails on any array.
    triggers:
      - {operation: decode, problem: refused, harm: refused, type: array, within: [variant], depth: 1, fails: {schema: array, hex: "410300"}}
    cases:
      - gambas/array/of-any-type/decode
  - cause: Refuses to decode any string with the option null_terminated
    outcome: fail
    reason: Reading a null-terminated string moves the stream on by one byte only.
    triggers:
      - {operation: decode, problem: refused, harm: refused, type: string, options: [null_terminated], fails: {schema: string, options: {null_terminated: true}, hex: "6100"}}
    cases:
      - "gambas/string/{terminated-128-bytes,terminated-in-a-collection,terminated-in-a-structure,terminated-in-an-array,terminated}/decode"
  - cause: Writes wrong bytes for a case-insensitive collection
    outcome: fail
    reason: A collection that ignores case is written with the marker 67.
    triggers:
      - {operation: encode, problem: wrong-bytes, harm: changed, type: collection, sort: case-insensitive, fails: {schema: collection, hex: "6300"}}
    cases:
      - "gambas/collection/{accents-are-not-folded,ignores-case-when-empty,ignores-case,inner-ignores-case}/encode"
  - outcome: skip
    reason: "Gambas cannot compile this schema: Unknown identifier: Pt"
    cases:
      - gambas/object/class-without-a-payload/decode
  - outcome: skip
    reason: no Gambas variable can hold this value
    cases:
      - gambas/integer/long-2p63/encode
      - gambas/object/unknown-class-written/encode
      - "gambas/structure/{embedded-too-few,embedded-too-many}/encode"
  - outcome: skip
    reason: the adapter builds no dynamic array of structures
    cases:
      - gambas/structure/300-empty-structures/decode
  - outcome: skip
    reason: the adapter builds no dynamic array of structures
    probes: 2
    cases:
      - "gambas/scenario/history/other-options/{decode,encode}"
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
    count: 51
