format: gambas
vectors:
  - id: array/empty
    rule: array-layout
    source: observed
    schema: {array: integer}
    value: []
    hex: "41 04 00"
    hex_in:
      gambas-3.19: "42 04 00"

  - id: array/empty-nested
    rule: structure-layout
    source: observed
    basis: observed
    schema: {record: [[a, byte], [b, {array: integer}], [z, byte]]}
    value: {a: 5, b: [], z: 7}
    hex: "05  41 04 00  07"
    hex_in:
      gambas-3.19: "05  42 04 00  07"

  - id: array/of-booleans
    rule: array-layout
    source: observed
    schema: {array: boolean}
    value: [true, false]
    hex: "41 01 02  ff 00"
    hex_in:
      gambas-3.19: "42 01 02  ff 00"

  - id: array/of-bytes
    rule: array-layout
    source: observed
    schema: {array: byte}
    value: [255, 0, 255]
    hex: "41 02 03  ff 00 ff"
    hex_in:
      gambas-3.19: "42 02 03  ff 00 ff"

  - id: array/repeats-and-order-kept
    rule: array-layout
    source: observed
    schema: {array: byte}
    value: [2, 2, 1, 2]
    hex: "41 02 04  02 02 01 02"
    hex_in:
      gambas-3.19: "42 02 04  02 02 01 02"

  - id: array/of-shorts
    rule: array-layout
    source: observed
    schema: {array: short}
    value: [258, -1]
    hex: "41 03 02  0201 ffff"
    hex_in:
      gambas-3.19: "42 03 02  0201 ffff"

  - id: array/of-integers
    rule: array-layout
    source: observed
    schema: {array: integer}
    value: [1, -2]
    hex: "41 04 02  01000000 feffffff"
    hex_in:
      gambas-3.19: "42 04 02  01000000 feffffff"

  - id: array/of-longs
    rule: array-layout
    source: observed
    schema: {array: long}
    value: [1]
    hex: "41 05 01  0100000000000000"
    hex_in:
      gambas-3.19: "42 05 01  0100000000000000"

  - id: array/of-singles
    rule: array-layout
    source: observed
    schema: {array: single}
    value: [{$float: "2.5"}]
    hex: "41 06 01  00002040"
    hex_in:
      gambas-3.19: "42 06 01  00002040"

  - id: array/of-floats
    rule: array-layout
    source: observed
    schema: {array: float}
    value: [{$float: "2.5"}]
    hex: "41 07 01  0000000000000440"
    hex_in:
      gambas-3.19: "42 07 01  0000000000000440"

  - id: array/of-dates
    rule: array-layout
    source: observed
    schema: {array: date}
    value: [{$date: [2472692, 1]}, {$date: [0, 0]}]
    hex: "41 08 02  f4ba2500 01000000  00000000 00000000"
    hex_in:
      gambas-3.19: "42 08 02  f4ba2500 01000000  00000000 00000000"

  - id: array/of-strings
    rule: array-layout
    source: observed
    schema: {array: string}
    value: [a, "", bc]
    hex: "41 09 03  01 61  00  02 6263"
    hex_in:
      gambas-3.19: "42 09 03  01 61  00  02 6263"

  - id: array/of-pointers
    rule: array-layout
    source: observed
    schema: {array: pointer}
    value: [258]
    hex: "41 0b 01  0201000000000000"
    hex_in:
      gambas-3.19: "42 0b 01  0201000000000000"

  - id: array/of-variants
    rule: array-layout
    source: observed
    schema: {array: variant}
    value: [{$variant: [byte, 1]}, {$variant: [string, a]}]
    hex: "41 0c 02  02 01  09 01 61"
    hex_in:
      gambas-3.19: "42 0c 02  02 01  09 01 61"

  - id: array/of-null-variants
    rule: array-layout
    source: observed
    schema: {array: variant}
    only: decode
    value: [null, {$variant: [byte, 1]}]
    hex: "41 0c 02  00  02 01"
    hex_in:
      gambas-3.19: "42 0c 02  00  02 01"

  - id: array/of-null-variants-written
    rule: array-layout
    source: observed
    schema: {array: variant}
    only: encode
    value: [null, {$variant: [byte, 1]}]
    hex: "41 0c 02  00  02 01"
    hex_in:
      gambas-3.17: "41 0c 02  0f  02 01"
      gambas-3.19: "42 0c 02  0f  02 01"

  - id: array/of-arrays
    rule: array-layout
    source: observed
    schema: {array: {array: byte}}
    value: [[1], null, [], [1]]
    hex: "41 10 04  41 02 01 01  00  41 02 00  41 02 01 01"
    hex_in:
      gambas-3.19: "42 10 04  42 02 01 01  00  42 02 00  42 02 01 01"

  - id: array/of-collections
    rule: array-layout
    source: observed
    schema: {array: collection}
    value: [{$collection: [[], false]}, null]
    hex: "41 10 02  43 00  00"
    hex_in:
      gambas-3.19: "42 10 02  44 00  00"

  - id: array/of-any-type
    rule: array-layout
    source: observed
    schema: array
    value: {$variant: [{array: short}, [258]]}
    hex: "41 03 01  0201"
    hex_in:
      gambas-3.19: "42 03 01  0201"

  - id: array/127-items
    rule: length-forms
    source: observed
    schema: {array: byte}
    value: {$repeat: [[1], 127]}
    hex: "41 02 7f  01*127"
    hex_in:
      gambas-3.19: "42 02 7f  01*127"

  - id: array/128-items
    rule: length-forms
    source: observed
    schema: {array: byte}
    value: {$repeat: [[1], 128]}
    hex: "41 02 8080  01*128"
    hex_in:
      gambas-3.19: "42 02 8080  01*128"

  - id: array/16383-items
    rule: length-forms
    source: observed
    schema: {array: byte}
    value: {$repeat: [[1], 16383]}
    hex: "41 02 bfff  01*16383"
    hex_in:
      gambas-3.19: "42 02 bfff  01*16383"

  - id: array/16384-items
    rule: length-forms
    source: observed
    schema: {array: byte}
    value: {$repeat: [[1], 16384]}
    hex: "41 02 c0004000  01*16384"
    hex_in:
      gambas-3.19: "42 02 c0004000  01*16384"

  - id: array/65537-items
    rule: length-forms
    source: observed
    schema: {array: boolean}
    value: {$join: [{$repeat: [[true], 65536]}, [false]]}
    hex: "41 01 c0010001  ff*65536 00"
    hex_in:
      gambas-3.19: "42 01 c0010001  ff*65536 00"

  - id: array/8-levels
    rule: array-layout
    source: observed
    schema: {array: {array: {array: {array: {array: {array: {array: {array: byte}}}}}}}}
    value: [[[[[[[[7]]]]]]]]
    hex: "(41 10 01)*7 41 02 01 07"
    hex_in:
      gambas-3.19: "(42 10 01)*7 42 02 01 07"

  - id: array/element-code-too-high
    rule: type-mismatch
    source: ruling
    schema: {array: byte}
    reject: decode
    hex: "41 04 01  01"
    hex_in:
      gambas-3.19: "42 04 01  01"

  - id: array/element-code-too-low
    rule: type-mismatch
    source: ruling
    schema: {array: integer}
    reject: decode
    hex: "41 02 01  01000000"
    hex_in:
      gambas-3.19: "42 02 01  01000000"

  - id: array/collection-as-an-array
    rule: type-mismatch
    source: ruling
    schema: {array: byte}
    reject: decode
    hex: "43 00"
    hex_in:
      gambas-3.19: "44 00"

  - id: array/array-as-a-collection
    rule: type-mismatch
    source: ruling
    schema: collection
    reject: decode
    hex: "41 02 00"
    hex_in:
      gambas-3.19: "42 02 00"

  - id: array/collection-given-as-an-array
    rule: type-mismatch
    source: ruling
    schema: {array: byte}
    reject: encode
    value: {$collection: [[], false]}

  - id: array/scalar-given-as-an-object
    rule: type-mismatch
    source: ruling
    schema: object
    reject: encode
    value: {$variant: [byte, 1]}

  - id: array/array-given-without-its-type
    rule: type-mismatch
    source: ruling
    schema: array
    reject: encode
    value: [1]

  - id: array/element-code-13
    rule: element-code-unknown
    source: ruling
    dialect: spec
    schema: variant
    reject: decode
    hex: "41 0d 00"

  - id: array/element-code-0
    rule: element-code-unknown
    source: ruling
    schema: array
    reject: decode
    hex: "41 00 00"
    hex_in:
      gambas-3.19: "42 00 00"

  - id: array/2000-levels
    rule: limits
    source: ruling
    schema: collection
    reject: decode
    hex: "(43 01 01 61)*2000 43 00"
    allow: [any]
