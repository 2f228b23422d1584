format: gambas
vectors:
  - id: structure/no-padding
    rule: structure-layout
    source: spec rule
    schema: {record: [[a, byte], [b, integer], [c, short]]}
    value: {a: 1, b: 2, c: 3}
    hex: "01  02000000  0300"

  - id: structure/declaration-order
    rule: structure-layout
    source: spec rule
    schema: {record: [[z, byte], [a, string]]}
    value: {a: x, z: 1}
    hex: "01  01 78"

  - id: structure/big-endian
    rule: structure-layout
    source: spec rule
    schema: {record: [[a, byte], [b, integer], [c, short]]}
    options: {byte_order: big}
    value: {a: 1, b: 2, c: 3}
    hex: "01  00000002  0003"

  - id: structure/inside-a-structure
    rule: structure-layout
    source: spec rule
    schema: {record: [[a, {record: [[x, short], [y, boolean]]}], [b, byte]]}
    value: {a: {x: 1, y: true}, b: 2}
    hex: "0100 ff  02"

  - id: structure/embedded-array
    rule: structure-layout
    source: spec rule
    schema: {record: [[a, {array: short, length: 3}], [b, byte]]}
    value: {a: [1, 2, -1], b: 9}
    hex: "0100 0200 ffff  09"

  - id: structure/embedded-big-endian
    rule: structure-layout
    source: spec rule
    schema: {record: [[a, {array: short, length: 2}], [b, {array: boolean, length: 2}]]}
    options: {byte_order: big}
    value: {a: [1, -2], b: [true, false]}
    hex: "0001 fffe  ff 00"

  - id: structure/embedded-in-two-dimensions
    rule: structure-layout
    source: spec rule
    schema: {record: [[m, {array: {array: byte, length: 3}, length: 2}]]}
    value: {m: [[1, 2, 3], [4, 5, 6]]}
    hex: "01 02 03  04 05 06"

  - id: structure/embedded-strings
    rule: structure-layout
    source: spec rule
    schema: {record: [[a, {array: string, length: 2}]]}
    value: {a: ["", bc]}
    hex: "00  02 6263"

  - id: structure/embedded-structures
    rule: structure-layout
    source: spec rule
    schema: {record: [[a, {array: {record: [[x, byte], [y, short]]}, length: 2}]]}
    value: {a: [{x: 1, y: 2}, {x: 3, y: 4}]}
    hex: "01 0200  03 0400"

  - id: structure/embedded-300
    rule: structure-layout
    source: spec rule
    schema: {record: [[a, {array: byte, length: 300}]]}
    value: {a: {$repeat: [[1], 300]}}
    hex: "01*300"

  - id: structure/embedded-beside-dynamic
    rule: structure-layout
    source: observed
    basis: observed
    schema: {record: [[a, {array: byte, length: 1}], [b, {array: byte}]]}
    value: {a: [1], b: [1]}
    hex: "01  41 02 01 01"
    hex_in:
      gambas-3.19: "01  42 02 01 01"

  - id: structure/embedded-too-few
    rule: structure-layout
    source: ruling
    basis: ruling
    schema: {record: [[a, {array: byte, length: 3}]]}
    reject: encode
    value: {a: [1, 2]}

  - id: structure/embedded-too-many
    rule: structure-layout
    source: ruling
    basis: ruling
    schema: {record: [[a, {array: byte, length: 3}]]}
    reject: encode
    value: {a: [1, 2, 3, 4]}

  - id: structure/inner-declaration-order
    rule: structure-layout
    source: spec rule
    edition: 2
    schema: {record: [[s, {record: [[b, byte], [a, byte]]}], [e, {array: {record: [[b, byte], [a,
      byte]]}, length: 2}]]}
    value: {e: [{a: 4, b: 3}, {a: 6, b: 5}], s: {a: 2, b: 1}}
    hex: "01 02  03 04  05 06"
    why: Inner fields follow their declaration too, not their names or the value.

  - id: structure/inner-big-endian
    rule: structure-layout
    source: observed
    basis: observed
    edition: 2
    schema: {record: [[s, {record: [[a, short], [b, single], [c, date]]}]]}
    options: {byte_order: big}
    value: {s: {a: 258, b: {$float: "2.5"}, c: {$date: [2472692, 1]}}}
    hex: "0102  40200000  0025baf4 00000001"

  - id: structure/null-structure
    rule: structure-undecodable
    source: ruling
    schema: {record: [[a, {record: [[x, byte]]}]]}
    reject: encode
    value: {a: null}

  - id: structure/structure-in-a-variant
    rule: structure-undecodable
    source: ruling
    schema: variant
    reject: encode
    value: {$variant: [{record: [[x, byte]]}, {x: 1}]}

  - id: structure/list-as-a-structure
    rule: structure-undecodable
    source: ruling
    schema: variant
    reject: encode
    value: {$variant: [{record: [[x, byte]]}, [1]]}

  - id: structure/embedded-array-in-a-variant
    rule: structure-undecodable
    source: ruling
    schema: variant
    reject: encode
    value: {$variant: [{array: byte, length: 1}, [1]]}

  - id: structure/structures-in-a-variant
    rule: structure-undecodable
    source: ruling
    level: may
    dialect: [gambas-3.17, gambas-3.19]
    schema: variant
    reject: encode
    value: {$variant: [{array: {record: [[x, byte]]}}, []]}
    allow: [any]
    why: The array needs the name of its structure, which a schema does not give.

  - id: structure/300-empty-structures
    rule: empty-items
    source: ruling
    schema: {array: {record: []}}
    value: {$each: [300, {}]}
    hex: "41 10 812c"
    hex_in:
      gambas-3.19: "42 10 812c"
    allow: [reject]
