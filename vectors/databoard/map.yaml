format: databoard
vectors:
  - id: map/empty
    rule: map-layout
    source: spec rule
    schema: {map: [string, integer]}
    value: {$map: []}
    hex: "00000000"

  - id: map/empty-nested
    rule: map-layout
    source: spec rule
    schema: {array: {record: [[a, {map: [string, integer]}], [z, byte]]}}
    value: [{a: {$map: []}, z: 7}]
    hex: "00000001  00000000  07"

  - id: map/one-entry
    rule: map-layout
    source: spec rule
    schema: {map: [byte, string]}
    value: {$map: [[1, a]]}
    hex: "00000001  01 01 61"

  - id: map/one-entry-nested
    rule: map-layout
    source: spec rule
    schema: {array: {record: [[a, {map: [byte, string]}], [z, byte]]}}
    value: [{a: {$map: [[1, a]]}, z: 7}]
    hex: "00000001  00000001  01 01 61  07"

  - id: map/absent-value
    rule: map-layout
    source: spec rule
    schema: {map: [byte, {optional: byte}]}
    value: {$map: [[1, null], [2, 0]]}
    hex: "00000002  01 00  02 01 00"

  - id: map/empty-with-float-keys
    rule: map-layout
    source: spec rule
    schema: {map: [double, byte]}
    value: {$map: []}
    hex: "00000000"

  - id: map/record-key
    rule: map-layout
    source: spec rule
    level: should
    schema: {map: [{record: [[a, byte]]}, byte]}
    value: {$map: [[{a: 1}, 2]]}
    hex: "00000001  01 02"

  - id: map/signed-order
    rule: map-order
    source: spec rule
    schema: {map: [integer, byte]}
    value: {$map: [[256, 1], [1, 2], [-1, 3], [10, 4], [2, 5]]}
    hex: "00000005  ffffffff 03  00000001 02  00000002 05  0000000a 04  00000100 01"
    why: Not by their bytes, and not as text.

  - id: map/byte-order
    rule: map-order
    source: spec rule
    schema: {map: [byte, byte]}
    value: {$map: [[127, 1], [-128, 2], [0, 3]]}
    hex: "00000003  80 02  00 03  7f 01"

  - id: map/long-order
    rule: map-order
    source: spec rule
    schema: {map: [long, byte]}
    value: {$map: [[9007199254740993, 1], [9007199254740992, 2], [-1, 3]]}
    hex: "00000003  ffffffffffffffff 03  0020000000000000 02  0020000000000001 01"

  - id: map/keys-far-apart
    rule: map-order
    source: spec rule
    schema: {map: [integer, byte]}
    value: {$map: [[2147483647, 1], [-2147483648, 2], [1, 3]]}
    hex: "00000003  80000000 02  00000001 03  7fffffff 01"
    why: The difference of two keys overflows 32 bits.

  - id: map/keys-are-not-text
    rule: map-order
    source: spec rule
    schema: {record: [[a, {map: [byte, byte]}], [b, {map: [long, byte]}]]}
    value: {a: {$map: [[10, 1], [9, 2]]}, b: {$map: [[10, 1], [9, 2]]}}
    hex: "00000002 09 02 0a 01  00000002 0000000000000009 02 000000000000000a 01"
    why: As text, 10 would come before 9.

  - id: map/false-before-true
    rule: map-order
    source: ruling
    basis: ruling
    schema: {map: [boolean, byte]}
    value: {$map: [[true, 1], [false, 2]]}
    hex: "00000002  00 02  01 01"

  - id: map/string-order
    rule: map-order
    source: observed
    basis: observed
    schema: {map: [string, byte]}
    value: {$map: [[b, 1], [ab, 2], [Z, 3], ["", 4], [a, 5]]}
    hex: "00000005  00 04  01 5a 03  01 61 05  02 6162 02  01 62 01"
    why: Case counts, and length does not come first.

  - id: map/nul-sorts-first
    rule: map-order
    source: ruling
    basis: ruling
    schema: {map: [string, byte]}
    value: {$map: [["\u00e9", 1], [a, 2], ["\0", 3]]}
    hex: "00000003  02 c080 03  01 61 02  02 c3a9 01"
    why: By its bytes, U+0000 would come after the letters.

  - id: map/inner-map-sorted-too
    rule: map-order
    source: spec rule
    schema: {map: [byte, {map: [byte, byte]}]}
    value: {$map: [[2, {$map: []}], [1, {$map: [[4, 0], [3, 0]]}]]}
    hex: "00000002  01 00000002 03 00 04 00  02 00000000"

  - id: map/257-entries
    rule: map-order
    source: observed
    basis: observed
    schema: {map: [string, boolean]}
    value: {$map: {$each: [257, ["k$i", true]]}}
    hex: "00000101  026b3001 026b3101 036b313001 046b31303001 046b31303101 046b31303201
      046b31303301 046b31303401 046b31303501 046b31303601 046b31303701 046b31303801
      046b31303901 036b313101 046b31313001 046b31313101 046b31313201 046b31313301
      046b31313401 046b31313501 046b31313601 046b31313701 046b31313801 046b31313901
      036b313201 046b31323001 046b31323101 046b31323201 046b31323301 046b31323401
      046b31323501 046b31323601 046b31323701 046b31323801 046b31323901 036b313301
      046b31333001 046b31333101 046b31333201 046b31333301 046b31333401 046b31333501
      046b31333601 046b31333701 046b31333801 046b31333901 036b313401 046b31343001
      046b31343101 046b31343201 046b31343301 046b31343401 046b31343501 046b31343601
      046b31343701 046b31343801 046b31343901 036b313501 046b31353001 046b31353101
      046b31353201 046b31353301 046b31353401 046b31353501 046b31353601 046b31353701
      046b31353801 046b31353901 036b313601 046b31363001 046b31363101 046b31363201
      046b31363301 046b31363401 046b31363501 046b31363601 046b31363701 046b31363801
      046b31363901 036b313701 046b31373001 046b31373101 046b31373201 046b31373301
      046b31373401 046b31373501 046b31373601 046b31373701 046b31373801 046b31373901
      036b313801 046b31383001 046b31383101 046b31383201 046b31383301 046b31383401
      046b31383501 046b31383601 046b31383701 046b31383801 046b31383901 036b313901
      046b31393001 046b31393101 046b31393201 046b31393301 046b31393401 046b31393501
      046b31393601 046b31393701 046b31393801 046b31393901 026b3201 036b323001 046b32303001
      046b32303101 046b32303201 046b32303301 046b32303401 046b32303501 046b32303601
      046b32303701 046b32303801 046b32303901 036b323101 046b32313001 046b32313101
      046b32313201 046b32313301 046b32313401 046b32313501 046b32313601 046b32313701
      046b32313801 046b32313901 036b323201 046b32323001 046b32323101 046b32323201
      046b32323301 046b32323401 046b32323501 046b32323601 046b32323701 046b32323801
      046b32323901 036b323301 046b32333001 046b32333101 046b32333201 046b32333301
      046b32333401 046b32333501 046b32333601 046b32333701 046b32333801 046b32333901
      036b323401 046b32343001 046b32343101 046b32343201 046b32343301 046b32343401
      046b32343501 046b32343601 046b32343701 046b32343801 046b32343901 036b323501
      046b32353001 046b32353101 046b32353201 046b32353301 046b32353401 046b32353501
      046b32353601 036b323601 036b323701 036b323801 036b323901 026b3301 036b333001
      036b333101 036b333201 036b333301 036b333401 036b333501 036b333601 036b333701
      036b333801 036b333901 026b3401 036b343001 036b343101 036b343201 036b343301 036b343401
      036b343501 036b343601 036b343701 036b343801 036b343901 026b3501 036b353001 036b353101
      036b353201 036b353301 036b353401 036b353501 036b353601 036b353701 036b353801
      036b353901 026b3601 036b363001 036b363101 036b363201 036b363301 036b363401 036b363501
      036b363601 036b363701 036b363801 036b363901 026b3701 036b373001 036b373101 036b373201
      036b373301 036b373401 036b373501 036b373601 036b373701 036b373801 036b373901 026b3801
      036b383001 036b383101 036b383201 036b383301 036b383401 036b383501 036b383601
      036b383701 036b383801 036b383901 026b3901 036b393001 036b393101 036b393201 036b393301
      036b393401 036b393501 036b393601 036b393701 036b393801 036b393901"
    why: k10 comes before k2.

  - id: map/ids-follow-the-sorted-order
    rule: map-order
    source: observed
    basis: observed
    schema: {map: [byte, {record: [[v, byte]], referable: true}]}
    value: {$map: [[2, {$shared: [1, {v: 5}]}], [1, {$ref: 1}]]}
    hex: "00000002  01 00000000 05  02 00000001"

  - id: map/key-given-twice
    rule: map-order
    source: ruling
    basis: ruling
    level: should
    revised: 2
    schema: {map: [byte, byte]}
    reject: encode
    value: {$map: [[1, 10], [1, 11]]}
    allow: [{hex: "00000001  01 0b"}, {hex: "00000001  01 0a"}]
    why: A writer may refuse, or keep the first or the last, but not write both.

  - id: map/text-among-integer-keys
    rule: map-order
    source: ruling
    basis: ruling
    level: should
    schema: {map: [byte, byte]}
    reject: encode
    value: {$map: [[1, 1], [a, 2]]}

  - id: map/integer-as-a-string-key
    rule: map-order
    source: ruling
    basis: ruling
    level: should
    schema: {map: [string, byte]}
    reject: encode
    value: {$map: [[1, 1]]}

  - id: map/unknown-case-as-a-key
    rule: map-order
    source: ruling
    basis: ruling
    schema: {map: [{union: [[a, byte], [b, byte]]}, byte]}
    reject: encode
    value: {$map: [[{$case: [c, 1]}, 1]]}

  - id: map/float-keys
    rule: map-order-open
    source: ruling
    schema: {map: [float, byte]}
    value: {$map: [[{$float: "nan"}, 1], [{$float: "1.0"}, 2], [{$float: "-1.0"}, 3]]}
    hex: "00000003  bf800000 03  3f800000 02  7fc00000 01"
    allow: [reject]

  - id: map/zero-keys
    rule: map-order-open
    source: ruling
    schema: {map: [double, byte]}
    value: {$map: [[{$float: "0.0"}, 1], [{$float: "-0.0"}, 2]]}
    hex: "00000002  8000000000000000 02  0000000000000000 01"
    allow: [any]

  - id: map/record-keys
    rule: map-order-open
    source: ruling
    schema: {map: [{record: [[a, byte], [b, byte]]}, byte]}
    value: {$map: [[{a: 2, b: 1}, 1], [{a: 1, b: 2}, 2]]}
    hex: "00000002  01 02 02  02 01 01"
    allow: [reject]

  - id: map/astral-key
    rule: map-order-open
    source: ruling
    schema: {map: [string, byte]}
    value: {$map: [["\uffff", 1], ["\U00010000", 2]]}
    hex: "00000002  06 eda080edb080 02  03 efbfbf 01"
    allow: [reject]

  - id: map/array-keys
    rule: map-order-open
    source: ruling
    schema: {map: [{array: byte}, byte]}
    value: {$map: [[[1, 2], 1], [[3], 2]]}
    hex: "00000002  00000001 03 02  00000002 01 02 01"
    allow: [reject]

  - id: map/optional-keys
    rule: map-order-open
    source: ruling
    schema: {map: [{optional: byte}, byte]}
    value: {$map: [[5, 1], [null, 2], [4, 3]]}
    hex: "00000003  00 02  01 04 03  01 05 01"
    allow: [reject]

  - id: map/union-keys
    rule: map-order-open
    source: ruling
    schema: {map: [{union: [[b, {record: [[v, byte]]}], [a, byte]]}, byte]}
    value: {$map: [[{$case: [a, 1]}, 1], [{$case: [b, {v: 2}]}, 2]]}
    hex: "00000002  00 02 02  01 01 01"
    allow: [reject]

  - id: map/variant-keys
    rule: map-order-open
    source: ruling
    schema: {map: [variant, byte]}
    value: {$map: [[{$variant: [byte, 1]}, 1]]}
    hex: "00000001  01 00000000 01 01"
    allow: [reject]

  - id: map/two-variant-keys
    rule: map-order-open
    source: ruling
    edition: 2
    schema: {map: [variant, byte]}
    value: {$map: [[{$variant: [byte, 1]}, 1], [{$variant: [byte, 2]}, 2]]}
    hex: "00000002  01 00000000 01 01  01 00000000 02 02"
    allow: [reject]

  - id: map/descending-keys
    rule: map-unsorted
    source: ruling
    schema: {map: [byte, byte]}
    reject: decode
    hex: "00000002  02 0a  01 0b"
    allow: [{value: {$map: [[2, 10], [1, 11]]}}]

  - id: map/descending-string-keys
    rule: map-unsorted
    source: ruling
    schema: {map: [string, byte]}
    reject: decode
    hex: "00000002  01 62 0a  01 61 0b"
    allow: [{value: {$map: [[b, 10], [a, 11]]}}]

  - id: map/key-twice
    rule: map-unsorted
    source: ruling
    schema: {map: [byte, byte]}
    reject: decode
    hex: "00000002  01 0a  01 0b"
    allow:
      - {value: {$map: [[1, 10]]}}
      - {value: {$map: [[1, 11]]}}
      - {value: {$map: [[1, 10], [1, 11]]}}

  - id: map/key-twice-before-another
    rule: map-unsorted
    source: ruling
    schema: {map: [byte, byte]}
    reject: decode
    hex: "00000003  01 0a  01 0a  02 0b"
    allow: [{value: {$map: [[1, 10], [2, 11]]}}, {value: {$map: [[1, 10], [1, 10], [2, 11]]}}]

  - id: map/record-key-twice
    rule: map-unsorted
    source: ruling
    edition: 2
    schema: {map: [{record: [[a, byte]]}, byte]}
    reject: decode
    hex: "00000003  01 0a  02 0a  01 0b"
    allow: [any]

  - id: map/boolean-key-given-twice
    rule: duplicate-keys-written
    source: ruling
    edition: 2
    schema: {map: [boolean, byte]}
    reject: encode
    value: {$map: [[true, 10], [true, 11]]}
    allow: [{hex: "00000001  01 0a"}, {hex: "00000001  01 0b"}]

  - id: map/integer-key-given-twice
    rule: duplicate-keys-written
    source: ruling
    edition: 2
    schema: {map: [integer, byte]}
    reject: encode
    value: {$map: [[-2, 10], [-2, 11]]}
    allow: [{hex: "00000001  fffffffe 0a"}, {hex: "00000001  fffffffe 0b"}]

  - id: map/long-key-given-twice
    rule: duplicate-keys-written
    source: ruling
    edition: 2
    schema: {map: [long, byte]}
    reject: encode
    value: {$map: [[4294967297, 10], [4294967297, 11]]}
    allow: [{hex: "00000001  0000000100000001 0a"}, {hex: "00000001  0000000100000001 0b"}]

  - id: map/float-key-given-twice
    rule: duplicate-keys-written
    source: ruling
    edition: 2
    schema: {map: [float, byte]}
    reject: encode
    value: {$map: [[{$float: "2.5"}, 10], [{$float: "2.5"}, 11]]}
    allow: [{hex: "00000001  40200000 0a"}, {hex: "00000001  40200000 0b"}]

  - id: map/double-key-given-twice
    rule: duplicate-keys-written
    source: ruling
    edition: 2
    schema: {map: [double, byte]}
    reject: encode
    value: {$map: [[{$float: "2.5"}, 10], [{$float: "2.5"}, 11]]}
    allow: [{hex: "00000001  4004000000000000 0a"}, {hex: "00000001  4004000000000000 0b"}]

  - id: map/string-key-given-twice
    rule: duplicate-keys-written
    source: ruling
    edition: 2
    schema: {map: [string, byte]}
    reject: encode
    value: {$map: [[ab, 10], [ab, 11]]}
    allow: [{hex: "00000001  02 6162 0a"}, {hex: "00000001  02 6162 0b"}]

  - id: map/astral-key-given-twice
    rule: duplicate-keys-written
    source: ruling
    edition: 2
    schema: {map: [string, byte]}
    reject: encode
    value: {$map: [["\U0001f600", 10], ["\U0001f600", 11]]}
    allow: [{hex: "00000001  06 eda0bd edb880 0a"}, {hex: "00000001  06 eda0bd edb880 0b"}]

  - id: map/array-key-given-twice
    rule: duplicate-keys-written
    source: ruling
    edition: 2
    schema: {map: [{array: byte}, byte]}
    reject: encode
    value: {$map: [[[1], 10], [[1], 11]]}
    allow: [{hex: "00000001  00000001 01 0a"}, {hex: "00000001  00000001 01 0b"}]

  - id: map/absent-key-given-twice
    rule: duplicate-keys-written
    source: ruling
    edition: 2
    schema: {map: [{optional: byte}, byte]}
    reject: encode
    value: {$map: [[null, 10], [null, 11]]}
    allow: [{hex: "00000001  00 0a"}, {hex: "00000001  00 0b"}]

  - id: map/record-key-given-twice
    rule: duplicate-keys-written
    source: ruling
    edition: 2
    schema: {map: [{record: [[a, byte]]}, byte]}
    reject: encode
    value: {$map: [[{a: 1}, 10], [{a: 1}, 11]]}
    allow: [{hex: "00000001  01 0a"}, {hex: "00000001  01 0b"}]

  - id: map/union-key-given-twice
    rule: duplicate-keys-written
    source: ruling
    edition: 2
    schema: {map: [{union: [[a, byte], [b, byte]]}, byte]}
    reject: encode
    value: {$map: [[{$case: [b, 5]}, 10], [{$case: [b, 5]}, 11]]}
    allow: [{hex: "00000001  01 05 0a"}, {hex: "00000001  01 05 0b"}]

  - id: map/present-key-given-twice
    rule: duplicate-keys-written
    source: ruling
    edition: 2
    schema: {map: [{optional: string}, byte]}
    reject: encode
    value: {$map: [[a, 10], [a, 11]]}
    allow: [{hex: "00000001  01 01 61 0a"}, {hex: "00000001  01 01 61 0b"}]
