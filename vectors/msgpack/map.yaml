format: msgpack
vectors:
  - id: map/empty
    rule: map-layout
    source: spec rule
    value: {}
    hex: "80"

  - id: map/one-pair
    rule: map-layout
    source: spec rule
    value: {a: 1}
    hex: "81  a1 61  01"

  - id: map/15-pairs
    rule: map-layout
    source: spec rule
    value: {a: 1, b: 1, c: 1, d: 1, e: 1, f: 1, g: 1, h: 1, i: 1, j: 1, k: 1, l: 1, m: 1, "n": 1, o: 1}
    hex: "8f  a16101 a16201 a16301 a16401 a16501 a16601 a16701 a16801
      a16901 a16a01 a16b01 a16c01 a16d01 a16e01 a16f01"

  - id: map/16-pairs
    rule: map-layout
    source: spec rule
    value: {a: 1, b: 1, c: 1, d: 1, e: 1, f: 1, g: 1, h: 1, i: 1, j: 1, k: 1, l: 1, m: 1, "n": 1, o: 1, p: 1}
    hex: "de 0010  a16101 a16201 a16301 a16401 a16501 a16601 a16701 a16801
      a16901 a16a01 a16b01 a16c01 a16d01 a16e01 a16f01 a17001"

  - id: map/empty-key
    rule: map-layout
    source: spec rule
    value: {"": 1}
    hex: "81  a0  01"

  - id: map/nil-value
    rule: map-layout
    source: spec rule
    value: {a: null, b: 1}
    hex: "82  a1 61  c0  a1 62  01"

  - id: map/nested
    rule: map-layout
    source: spec rule
    value: {a: {b: [{}]}, c: 2}
    hex: "82  a1 61  81 a1 62 91 80  a1 63  02"

  - id: map/keys-differ-in-case
    rule: map-layout
    source: spec rule
    value: {a: 1, A: 2}
    hex: "82  a1 61  01  a1 41  02"

  - id: map/key-with-nul
    rule: map-layout
    source: spec rule
    value: {"a\0b": 1, a: 2}
    hex: "82  a3 610062  01  a1 61  02"

  - id: map/key-not-ascii
    rule: map-layout
    source: spec rule
    value: {"\u00e9\U0001f600": 1}
    hex: "81  a6 c3a9 f09f9880  01"

  - id: map/key-of-32-bytes
    rule: map-layout
    source: spec rule
    value: {aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa: 1}
    hex: "81  d9 20 61*32  01"

  - id: map/key-of-digits
    rule: map-layout
    source: spec rule
    value: {"1": 2}
    hex: "81  a1 31  02"

  - id: map/key-proto
    rule: key-reserved
    source: ruling
    value: {__proto__: {a: 1}}
    hex: "81  a9 5f5f70726f746f5f5f  81 a1 61 01"

  - id: map/key-integer
    rule: key-types
    source: spec rule
    value: {$map: [[1, a]]}
    hex: "81  01  a1 61"
    allow: [reject]

  - id: map/key-negative
    rule: key-types
    source: spec rule
    value: {$map: [[-200, a]]}
    hex: "81  d1 ff38  a1 61"
    allow: [reject]

  - id: map/keys-integer-and-string
    rule: key-types
    source: spec rule
    value: {$map: [[1, 2], [a, 3]]}
    hex: "82  01  02  a1 61  03"
    allow: [reject]

  - id: map/key-nil
    rule: keys-kept
    source: ruling
    value: {$map: [[null, 7]]}
    hex: "81  c0  07"
    allow: [reject]

  - id: map/key-boolean
    rule: keys-kept
    source: ruling
    value: {$map: [[true, 7]]}
    hex: "81  c3  07"
    allow: [reject]

  - id: map/key-float
    rule: keys-kept
    source: ruling
    value: {$map: [[{$float: "1.5"}, 7]]}
    hex: "81  cb 3ff8000000000000  07"
    allow: [reject]

  - id: map/key-binary
    rule: keys-kept
    source: ruling
    value: {$map: [[{$bytes: "61"}, 7]]}
    hex: "81  c4 01 61  07"
    allow: [reject]

  - id: map/key-array
    rule: keys-kept
    source: ruling
    value: {$map: [[[1, 2], 7]]}
    hex: "81  92 01 02  07"
    allow: [reject]

  - id: map/key-map
    rule: keys-kept
    source: ruling
    value: {$map: [[{a: 1}, 7]]}
    hex: "81  81 a1 61 01  07"
    allow: [reject]

  - id: map/key-extension
    rule: keys-kept
    source: ruling
    value: {$map: [[{$ext: [42, {$bytes: "07"}]}, 7]]}
    hex: "81  d4 2a 07  07"
    allow: [reject]

  - id: map/key-timestamp
    rule: keys-kept
    source: ruling
    value: {$map: [[{$timestamp: [1, 0]}, 7]]}
    hex: "81  d6 ff 00000001  07"
    allow: [reject]

  - id: map/keys-1-and-true
    rule: keys-kept
    source: ruling
    value: {$map: [[1, 2], [true, 3]]}
    hex: "82  01  02  c3  03"
    allow: [reject]

  - id: map/keys-string-and-binary
    rule: keys-kept
    source: ruling
    value: {$map: [[a, 2], [{$bytes: "61"}, 3]]}
    hex: "82  a1 61  02  c4 01 61  03"
    allow: [reject]

  - id: map/key-twice
    rule: duplicate-keys
    source: ruling
    value: {$map: [[a, 1], [a, 2]]}
    hex: "82  a1 61  01  a1 61  02"
    only: decode
    allow: [reject, {value: {a: 1}}, {value: {a: 2}}]

  - id: map/key-twice-in-two-forms
    rule: duplicate-keys
    source: ruling
    value: {$map: [[a, 1], [a, 2]]}
    hex: "82  a1 61  01  d9 01 61  02"
    only: decode
    allow: [reject, {value: {a: 1}}, {value: {a: 2}}]
