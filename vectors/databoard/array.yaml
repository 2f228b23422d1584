format: databoard
vectors:
  - id: array/empty
    rule: array-layout
    source: spec rule
    schema: {array: integer}
    value: []
    hex: "00000000"

  - id: array/empty-nested
    rule: array-layout
    source: spec rule
    schema: {array: {record: [[a, {array: integer}], [z, byte]]}}
    value: [{a: [], z: 7}]
    hex: "00000001  00000000  07"

  - id: array/of-integers
    rule: array-layout
    source: spec rule
    schema: {array: integer}
    value: [3, -1, 3]
    hex: "00000003  00000003 ffffffff 00000003"

  - id: array/of-integers-nested
    rule: array-layout
    source: spec rule
    schema: {array: {record: [[a, {array: integer}], [z, byte]]}}
    value: [{a: [3, -1, 3], z: 7}]
    hex: "00000001  00000003  00000003 ffffffff 00000003  07"

  - id: array/of-bytes
    rule: array-layout
    source: spec rule
    schema: {array: byte}
    value: [1, -1]
    hex: "00000002  01 ff"

  - id: array/of-strings
    rule: array-layout
    source: spec rule
    schema: {array: string}
    value: [a, "", bc]
    hex: "00000003  01 61  00  02 6263"

  - id: array/of-arrays
    rule: array-layout
    source: spec rule
    schema: {array: {array: byte}}
    value: [[1], [], [2, 3]]
    hex: "00000003  00000001 01  00000000  00000002 02 03"

  - id: array/of-optionals
    rule: array-layout
    source: spec rule
    schema: {array: {optional: byte}}
    value: [null, 5, null]
    hex: "00000003  00  01 05  00"

  - id: array/of-empty-records
    rule: array-layout
    source: spec rule
    schema: {array: {record: []}}
    value: [{}, {}, {}]
    hex: "00000003"

  - id: array/128-items
    rule: array-layout
    source: spec rule
    schema: {array: byte}
    value: {$repeat: [[1], 128]}
    hex: "00000080 01*128"

  - id: array/65537-items
    rule: array-layout
    source: spec rule
    schema: {array: boolean}
    value: {$join: [{$repeat: [[true], 65536]}, [false]]}
    hex: "00010001 01*65536 00"

  - id: array/16-levels
    rule: array-layout
    source: spec rule
    schema: {array: {array: {array: {array: {array: {array: {array: {array: {array: {array:
      {array: {array: {array: {array: {array: {array: byte}}}}}}}}}}}}}}}}
    value: [[[[[[[[[[[[[[[[7]]]]]]]]]]]]]]]]
    hex: "(00000001)*16 07"

  - id: array/fixed
    rule: fixed-array
    source: spec rule
    schema: {array: byte, length: 3}
    value: [1, -2, 3]
    hex: "01 fe 03"

  - id: array/fixed-nested
    rule: fixed-array
    source: spec rule
    schema: {array: {record: [[a, {array: byte, length: 3}], [z, byte]]}}
    value: [{a: [1, -2, 3], z: 7}]
    hex: "00000001  01 fe 03  07"

  - id: array/fixed-of-one
    rule: fixed-array
    source: spec rule
    schema: {array: string, length: 1}
    value: [a]
    hex: "01 61"

  - id: array/fixed-of-none
    rule: fixed-array
    source: spec rule
    schema: {record: [[a, {array: byte, length: 0}], [b, byte]]}
    value: {a: [], b: 5}
    hex: "05"
    why: A length of 0 is a length, not the lack of one.

  - id: array/fixed-inside-counted
    rule: fixed-array
    source: spec rule
    schema: {array: {array: byte, length: 2}}
    value: [[1, 2], [3, 4]]
    hex: "00000002  01 02  03 04"

  - id: array/counted-inside-fixed
    rule: fixed-array
    source: spec rule
    schema: {array: {array: byte}, length: 2}
    value: [[1], []]
    hex: "00000001 01  00000000"

  - id: array/fixed-300
    rule: fixed-array
    source: spec rule
    schema: {array: byte, length: 300}
    value: {$repeat: [[1], 300]}
    hex: "01*300"

  - id: array/fixed-too-few
    rule: fixed-array
    source: ruling
    basis: ruling
    schema: {array: byte, length: 3}
    reject: encode
    value: [1, 2]

  - id: array/fixed-too-many
    rule: fixed-array
    source: ruling
    basis: ruling
    schema: {array: byte, length: 3}
    reject: encode
    value: [1, 2, 3, 4]

  - id: array/fixed-too-many-nested
    rule: fixed-array
    source: ruling
    basis: ruling
    schema: {array: {record: [[a, {array: byte, length: 3}], [z, byte]]}}
    reject: encode
    value: [{a: [1, 2, 3, 4], z: 7}]

  - id: array/64-levels
    rule: limits
    source: ruling
    schema: {array: {array: {array: {array: {array: {array: {array: {array: {array: {array:
      {array: {array: {array: {array: {array: {array: {array: {array: {array: {array:
      {array: {array: {array: {array: {array: {array: {array: {array: {array: {array:
      {array: {array: {array: {array: {array: {array: {array: {array: {array: {array:
      {array: {array: {array: {array: {array: {array: {array: {array: {array: {array:
      {array: {array: {array: {array: {array: {array: {array: {array: {array: {array:
      {array: {array: {array: {array:
      byte}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}
    value: [[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[7]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]
    hex: "(00000001)*64 07"
    allow: [reject]

  - id: array/type-of-5000-levels
    rule: limits
    source: ruling
    schema: variant
    reject: decode
    hex: "(0a 00000000)*5000 00 00000000  00"
    allow: [any]

  - id: array/value-of-5000-levels
    rule: limits
    source: ruling
    schema: {record: [[next, {optional: {ref: t}}]], id: t}
    reject: decode
    hex: "01*5000 00"
    allow: [any]

  - id: array/300-empty-records
    rule: empty-items
    source: ruling
    schema: {array: {record: []}}
    value: {$each: [300, {}]}
    hex: "0000012c"
    allow: [reject]
