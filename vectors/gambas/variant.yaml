format: gambas
vectors:
  - id: variant/boolean
    rule: variant-tags
    source: observed
    schema: variant
    value: {$variant: [boolean, true]}
    hex: "01 ff"

  - id: variant/false
    rule: variant-tags
    source: observed
    schema: variant
    value: {$variant: [boolean, false]}
    hex: "01 00"

  - id: variant/byte
    rule: variant-tags
    source: observed
    schema: variant
    value: {$variant: [byte, 200]}
    hex: "02 c8"

  - id: variant/short
    rule: variant-tags
    source: observed
    schema: variant
    value: {$variant: [short, -2]}
    hex: "03 feff"

  - id: variant/integer
    rule: variant-tags
    source: observed
    schema: variant
    value: {$variant: [integer, 0]}
    hex: "04 00000000"

  - id: variant/integer-nested
    rule: structure-layout
    source: observed
    basis: observed
    schema: {record: [[a, byte], [b, variant], [z, byte]]}
    value: {a: 5, b: {$variant: [integer, 0]}, z: 7}
    hex: "05  04 00000000  07"

  - id: variant/long
    rule: variant-tags
    source: observed
    schema: variant
    value: {$variant: [long, 1]}
    hex: "05 0100000000000000"
    why: The type is kept, though the number would fit a smaller one.

  - id: variant/single
    rule: variant-tags
    source: observed
    schema: variant
    value: {$variant: [single, {$float: "2.5"}]}
    hex: "06 00002040"

  - id: variant/float
    rule: variant-tags
    source: observed
    schema: variant
    value: {$variant: [float, {$float: "2.5"}]}
    hex: "07 0000000000000440"

  - id: variant/date
    rule: variant-tags
    source: observed
    schema: variant
    value: {$variant: [date, {$date: [2472692, 1]}]}
    hex: "08 f4ba2500 01000000"

  - id: variant/string
    rule: variant-tags
    source: observed
    schema: variant
    value: {$variant: [string, hi]}
    hex: "09 02 6869"

  - id: variant/empty-string
    rule: variant-tags
    source: observed
    schema: variant
    value: {$variant: [string, ""]}
    hex: "09 00"
    why: It keeps its code, and is not written as Null.

  - id: variant/pointer
    rule: variant-tags
    source: observed
    schema: variant
    value: {$variant: [pointer, 258]}
    hex: "0b 0201000000000000"

  - id: variant/zero-of-each-number
    rule: variant-tags
    source: observed
    schema: {array: variant}
    value: [{$variant: [short, 0]}, {$variant: [integer, 0]}, {$variant: [long, 0]},
      {$variant: [single, {$float: "0.0"}]}, {$variant: [float, {$float: "0.0"}]},
      {$variant: [date, {$date: [0, 0]}]}, {$variant: [pointer, 0]}]
    hex: "41 0c 07  03 0000  04 00000000  05 00*8  06 00000000  07 00*8  08 00*8  0b 00*8"
    hex_in:
      gambas-3.19: "42 0c 07  03 0000  04 00000000  05 00*8  06 00000000  07 00*8  08 00*8  0b 00*8"
    why: None of these is Null.

  - id: variant/code-10
    rule: variant-constant-string
    source: ruling
    schema: variant
    only: decode
    value: {$variant: [string, a]}
    hex: "0a 01 61"
    allow: [reject]

  - id: variant/null
    rule: null-value
    source: spec rule
    schema: variant
    only: decode
    value: null
    hex: "00"

  - id: variant/null-written
    rule: null-value
    source: ruling
    basis: ruling
    schema: variant
    only: encode
    value: null
    hex: "00"
    hex_in:
      gambas-3.17: "0f"
      gambas-3.19: "0f"

  - id: variant/null-object
    rule: null-value
    source: spec rule
    schema: object
    value: null
    hex: "00"

  - id: variant/null-array
    rule: null-value
    source: spec rule
    schema: {array: integer}
    value: null
    hex: "00"

  - id: variant/null-array-nested
    rule: structure-layout
    source: spec rule
    schema: {record: [[a, byte], [b, {array: integer}], [z, byte]]}
    value: {a: 5, b: null, z: 7}
    hex: "05  00  07"

  - id: variant/null-collection
    rule: null-value
    source: spec rule
    schema: collection
    value: null
    hex: "00"

  - id: variant/null-string
    rule: null-value
    source: ruling
    basis: ruling
    level: may
    schema: string
    only: encode
    value: null
    hex: "00"
    allow: [reject]
    why: In Gambas the null string is the empty one; another language may keep them apart.

  - id: variant/null-as-15
    rule: variant-null-15
    source: >-
      capture: Gambas 3.18.0
    schema: variant
    only: decode
    value: null
    hex: "0f"

  - id: variant/code-12
    rule: marker-unknown
    source: ruling
    schema: variant
    reject: decode
    hex: "0c 00"

  - id: variant/code-13
    rule: marker-unknown
    source: ruling
    schema: variant
    reject: decode
    hex: "0d"

  - id: variant/code-14
    rule: marker-unknown
    source: ruling
    schema: variant
    reject: decode
    hex: "0e"

  - id: variant/code-16
    rule: marker-unknown
    source: ruling
    schema: variant
    reject: decode
    hex: "10 00"

  - id: variant/code-17
    rule: marker-unknown
    source: ruling
    schema: variant
    reject: decode
    hex: "11"

  - id: variant/code-ff
    rule: marker-unknown
    source: ruling
    schema: variant
    reject: decode
    hex: "ff"

  - id: variant/scalar-as-an-object
    rule: marker-unknown
    source: ruling
    schema: object
    reject: decode
    hex: "04 01000000"

  - id: variant/scalar-among-objects
    rule: marker-unknown
    source: ruling
    schema: {array: object}
    reject: decode
    hex: "41 10 01  04 01000000"
    hex_in:
      gambas-3.19: "42 10 01  04 01000000"

  - id: variant/null-variant-as-an-object
    rule: marker-unknown
    source: ruling
    schema: object
    reject: decode
    hex: "0f"

  - id: variant/marker-66
    rule: marker-unknown
    source: ruling
    dialect: [spec, gambas-3.17]
    schema: {array: byte}
    reject: decode
    hex: "42 02 00"

  - id: variant/marker-68
    rule: marker-unknown
    source: ruling
    dialect: [spec, gambas-3.17]
    schema: collection
    reject: decode
    hex: "44 00"

  - id: variant/marker-69
    rule: marker-unknown
    source: ruling
    schema: collection
    reject: decode
    hex: "45 00"

  - id: variant/reference-in-the-spec
    rule: marker-unknown
    source: ruling
    dialect: spec
    schema: {array: {array: byte}}
    reject: decode
    hex: "41 10 02  41 02 00  40 02000000"

  - id: variant/named-array-in-the-spec
    rule: marker-unknown
    source: ruling
    dialect: spec
    schema: variant
    reject: decode
    hex: "61 06 427974655b5d 02 00"

  - id: variant/array
    rule: variant-objects
    source: observed
    schema: variant
    value: {$variant: [{array: integer}, [1, 2]]}
    hex: "41 04 02  01000000 02000000"
    hex_in:
      gambas-3.17: "61 09 496e74656765725b5d 04 02  01000000 02000000"
      gambas-3.19: "62 09 496e74656765725b5d 04 02  01000000 02000000"

  - id: variant/empty-array
    rule: variant-objects
    source: observed
    schema: variant
    value: {$variant: [{array: string}, []]}
    hex: "41 09 00"
    hex_in:
      gambas-3.17: "61 08 537472696e675b5d 09 00"
      gambas-3.19: "62 08 537472696e675b5d 09 00"

  - id: variant/array-of-variants
    rule: variant-objects
    source: observed
    schema: variant
    value: {$variant: [{array: variant}, [{$variant: [byte, 1]}]]}
    hex: "41 0c 01  02 01"
    hex_in:
      gambas-3.17: "61 09 56617269616e745b5d 0c 01  02 01"
      gambas-3.19: "62 09 56617269616e745b5d 0c 01  02 01"

  - id: variant/array-of-objects
    rule: variant-objects
    source: observed
    schema: variant
    value: {$variant: [{array: object}, [null, {$variant: [{array: byte}, [1]]}]]}
    hex: "41 10 02  00  41 02 01 01"
    hex_in:
      gambas-3.17: "61 08 4f626a6563745b5d 10 02  00  61 06 427974655b5d 02 01 01"
      gambas-3.19: "62 08 4f626a6563745b5d 10 02  00  62 06 427974655b5d 02 01 01"

  - id: variant/array-as-an-object
    rule: variant-objects
    source: observed
    schema: object
    value: {$variant: [{array: date}, []]}
    hex: "41 08 00"
    hex_in:
      gambas-3.17: "61 06 446174655b5d 08 00"
      gambas-3.19: "62 06 446174655b5d 08 00"

  - id: variant/collection
    rule: variant-objects
    source: observed
    schema: variant
    value: {$collection: [[[a, {$variant: [byte, 1]}]], false]}
    hex: "43 01  01 61 02 01"
    hex_in:
      gambas-3.19: "44 01  01 61 02 01"

  - id: variant/collection-as-an-object
    rule: variant-objects
    source: observed
    schema: object
    value: {$collection: [[], false]}
    hex: "43 00"
    hex_in:
      gambas-3.19: "44 00"

  - id: variant/array-of-arrays
    rule: variant-objects
    source: observed
    dialect: [gambas-3.17, gambas-3.19]
    schema: variant
    value: {$variant: [{array: {array: byte}}, [[1]]]}
    hex: "61 08 427974655b5d5b5d 10 01  41 02 01 01"
    hex_in:
      gambas-3.19: "62 08 427974655b5d5b5d 10 01  42 02 01 01"
    why: The class name gives the type of the elements, so they need no name.

  - id: variant/array-of-collections
    rule: variant-objects
    source: observed
    dialect: [gambas-3.17, gambas-3.19]
    schema: variant
    value: {$variant: [{array: collection}, [{$collection: [[], false]}]]}
    hex: "61 0c 436f6c6c656374696f6e5b5d 10 01  43 00"
    hex_in:
      gambas-3.19: "62 0c 436f6c6c656374696f6e5b5d 10 01  44 00"

  - id: variant/array-of-arrays-loses-its-type
    rule: variant-objects
    source: observed
    dialect: spec
    schema: variant
    only: encode
    value: {$variant: [{array: {array: byte}}, [[1]]]}
    hex: "41 10 01  41 02 01 01"

  - id: variant/class-name-in-any-case
    rule: variant-objects
    source: observed
    dialect: [gambas-3.17, gambas-3.19]
    schema: variant
    only: decode
    value: {$variant: [{array: byte}, [1]]}
    hex: "61 06 625954455b5d 02 01 01"
    hex_in:
      gambas-3.19: "62 06 625954455b5d 02 01 01"
