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

  - id: map/record-key
    rule: map-layout
    source: spec rule
    level: should
    schema: {map: [{record: [[a, byte]]}, byte]}
    value: {$map: [[{a: 1}, 2]]}
    hex: "00000001  01 02"

  - id: map/signed-order
    rule: map-order
    source: ruling
    schema: {map: [integer, byte]}
    value: {$map: [[256, 1], [1, 2], [-1, 3], [10, 4], [2, 5]]}
    hex: "00000005  ffffffff 03  00000001 02  00000002 05  0000000a 04  00000100 01"
    why: Not by their bytes, and not as text.

  - id: map/byte-order
    rule: map-order
    source: ruling
    schema: {map: [byte, byte]}
    value: {$map: [[127, 1], [-128, 2], [0, 3]]}
    hex: "00000003  80 02  00 03  7f 01"

  - id: map/long-order
    rule: map-order
    source: ruling
    schema: {map: [long, byte]}
    value: {$map: [[9007199254740993, 1], [9007199254740992, 2], [-1, 3]]}
    hex: "00000003  ffffffffffffffff 03  0020000000000000 02  0020000000000001 01"

  - id: map/false-before-true
    rule: map-order
    source: ruling
    schema: {map: [boolean, byte]}
    value: {$map: [[true, 1], [false, 2]]}
    hex: "00000002  00 02  01 01"

  - id: map/string-order
    rule: map-order
    source: ruling
    schema: {map: [string, byte]}
    value: {$map: [[b, 1], [ab, 2], [Z, 3], ["", 4], [a, 5]]}
    hex: "00000005  00 04  01 5a 03  01 61 05  02 6162 02  01 62 01"
    why: Case counts, and length does not come first.

  - id: map/nul-sorts-first
    rule: map-order
    source: ruling
    schema: {map: [string, byte]}
    value: {$map: [["\u00e9", 1], [a, 2], ["\0", 3]]}
    hex: "00000003  02 c080 03  01 61 02  02 c3a9 01"
    why: By its bytes, U+0000 would come after the letters.

  - id: map/inner-map-sorted-too
    rule: map-order
    source: ruling
    schema: {map: [byte, {map: [byte, byte]}]}
    value: {$map: [[2, {$map: []}], [1, {$map: [[4, 0], [3, 0]]}]]}
    hex: "00000002  01 00000002 03 00 04 00  02 00000000"

  - id: map/ids-follow-the-sorted-order
    rule: map-order
    source: ruling
    schema: {map: [byte, {record: [[v, byte]], referable: true}]}
    value: {$map: [[2, {$shared: [1, {v: 5}]}], [1, {$ref: 1}]]}
    hex: "00000002  01 00000000 05  02 00000001"

  - id: map/key-given-twice
    rule: map-order
    source: ruling
    schema: {map: [byte, byte]}
    reject: encode
    value: {$map: [[1, 10], [1, 11]]}
    allow: [{hex: "00000001  01 0b"}]

  - id: map/text-among-integer-keys
    rule: map-order
    source: ruling
    level: should
    schema: {map: [byte, byte]}
    reject: encode
    value: {$map: [[1, 1], [a, 2]]}

  - id: map/integer-as-a-string-key
    rule: map-order
    source: ruling
    level: should
    schema: {map: [string, byte]}
    reject: encode
    value: {$map: [[1, 1]]}

  - id: map/unknown-case-as-a-key
    rule: map-order
    source: ruling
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
    allow: [{value: {$map: [[1, 10]]}}, {value: {$map: [[1, 11]]}}, {value: {$map: [[1, 10], [1, 11]]}}]
