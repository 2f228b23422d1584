format: gambas
vectors:
  - id: object/as-its-own-class
    rule: object-layout
    source: spec rule
    schema: {root: {class: Pt}, classes: [[Pt, {record: [[x, short], [s, string]]}]]}
    value: {$object: [Pt, {x: 258, s: a}]}
    hex: "4f  0201 01 61"
    hex_in:
      gambas-3.19: "50  0201 01 61"

  - id: object/as-an-object
    rule: object-layout
    source: spec rule
    schema: {root: object, classes: [[Pt, {record: [[x, short], [s, string]]}]]}
    value: {$object: [Pt, {x: 258, s: a}]}
    hex: "6f 02 5074  0201 01 61"
    hex_in:
      gambas-3.19: "70 02 5074  0201 01 61"

  - id: object/in-a-variant
    rule: object-layout
    source: spec rule
    schema: {root: variant, classes: [[Pt, {record: [[x, short], [s, string]]}]]}
    value: {$object: [Pt, {x: -1, s: ""}]}
    hex: "6f 02 5074  ffff 00"
    hex_in:
      gambas-3.19: "70 02 5074  ffff 00"

  - id: object/big-endian
    rule: object-layout
    source: spec rule
    schema: {root: object, classes: [[Pt, {record: [[x, short], [s, string]]}]]}
    options: {byte_order: big}
    value: {$object: [Pt, {x: 258, s: a}]}
    hex: "6f 02 5074  0102 01 61"
    hex_in:
      gambas-3.19: "70 02 5074  0102 01 61"

  - id: object/null
    rule: object-layout
    source: spec rule
    schema: {root: {class: Pt}, classes: [[Pt, {record: [[x, short], [s, string]]}]]}
    value: null
    hex: "00"

  - id: object/array-of-its-class
    rule: object-layout
    source: observed
    basis: observed
    schema: {root: {array: {class: Pt}}, classes: [[Pt, {record: [[x, short], [s, string]]}]]}
    value: [{$object: [Pt, {x: 1, s: ""}]}, null]
    hex: "41 10 02  4f 0100 00  00"
    hex_in:
      gambas-3.19: "42 10 02  50 0100 00  00"

  - id: object/array-of-its-class-in-a-variant
    rule: object-layout
    source: observed
    basis: observed
    dialect: [gambas-3.17, gambas-3.19]
    schema: {root: variant, classes: [[Pt, {record: [[x, short], [s, string]]}]]}
    value: {$variant: [{array: {class: Pt}}, [{$object: [Pt, {x: 1, s: ""}]}]]}
    hex: "61 04 50745b5d 10 01  4f 0100 00"
    hex_in:
      gambas-3.19: "62 04 50745b5d 10 01  50 0100 00"

  - id: object/two-classes
    rule: object-layout
    source: observed
    basis: observed
    schema: {root: {array: object}, classes: [[One, byte], [Two, string]]}
    value: [{$object: [Two, a]}, {$object: [One, 5]}]
    hex: "41 10 02  6f 03 54776f 01 61  6f 03 4f6e65 05"
    hex_in:
      gambas-3.19: "42 10 02  70 03 54776f 01 61  70 03 4f6e65 05"

  - id: object/name-in-any-case
    rule: object-layout
    source: observed
    basis: observed
    schema: {root: object, classes: [[Pt, {record: [[x, short], [s, string]]}]]}
    only: decode
    value: {$object: [Pt, {x: 1, s: ""}]}
    hex: "6f 02 7054  0100 00"
    hex_in:
      gambas-3.19: "70 02 7054  0100 00"

  - id: object/name-of-128-bytes
    rule: object-layout
    source: spec rule
    schema: {root: object, classes: [[{$repeat: [K, 128]}, byte]]}
    value: {$object: [{$repeat: [K, 128]}, 5]}
    hex: "6f 80 4b*128  05"
    hex_in:
      gambas-3.19: "70 80 4b*128  05"
    why: The length of a class name is one plain byte, not the form of a String.

  - id: object/name-of-255-bytes
    rule: object-layout
    source: spec rule
    schema: {root: object, classes: [[{$repeat: [K, 255]}, byte]]}
    value: {$object: [{$repeat: [K, 255]}, 5]}
    hex: "6f ff 4b*255  05"
    hex_in:
      gambas-3.19: "70 ff 4b*255  05"

  - id: object/name-of-256-bytes
    rule: object-layout
    source: ruling
    basis: ruling
    schema: {root: object, classes: [[{$repeat: [K, 256]}, byte]]}
    reject: encode
    value: {$object: [{$repeat: [K, 256]}, 5]}

  - id: object/unknown-class
    rule: class-unknown
    source: ruling
    schema: {root: object, classes: [[Pt, {record: [[x, short], [s, string]]}]]}
    reject: decode
    hex: "6f 02 5171  0100 00"
    hex_in:
      gambas-3.19: "70 02 5171  0100 00"

  - id: object/class-without-a-payload
    rule: class-unknown
    source: ruling
    schema: {class: Pt}
    reject: decode
    hex: "4f 05"
    hex_in:
      gambas-3.19: "50 05"

  - id: object/empty-name
    rule: class-unknown
    source: ruling
    schema: {root: object, classes: [[Pt, {record: [[x, short], [s, string]]}]]}
    reject: decode
    hex: "6f 00"
    hex_in:
      gambas-3.19: "70 00"

  - id: object/unknown-class-written
    rule: class-unknown
    source: ruling
    level: must
    schema: {root: object, classes: [[Pt, {record: [[x, short], [s, string]]}]]}
    reject: encode
    value: {$object: [Qq, 5]}
    why: Without the payload's schema, any bytes would be those of another value.

  - id: object/unknown-array-class
    rule: class-unknown
    source: ruling
    dialect: [gambas-3.17, gambas-3.19]
    schema: variant
    reject: decode
    hex: "61 04 51715b5d 10 00"
    hex_in:
      gambas-3.19: "62 04 51715b5d 10 00"

  - id: object/array-class-that-is-no-array
    rule: class-unknown
    source: ruling
    dialect: [gambas-3.17, gambas-3.19]
    schema: variant
    reject: decode
    hex: "61 04 42797465 02 00"
    hex_in:
      gambas-3.19: "62 04 42797465 02 00"

  - id: object/object-class-that-is-an-array
    rule: class-unknown
    source: ruling
    schema: object
    reject: decode
    hex: "6f 06 427974655b5d 02 00"
    hex_in:
      gambas-3.19: "70 06 427974655b5d 02 00"

  - id: object/array-marker-with-an-object-class
    rule: class-unknown
    source: ruling
    dialect: [gambas-3.17, gambas-3.19]
    schema: {root: object, classes: [[Pt, byte]]}
    reject: decode
    hex: "61 02 5074 10 00"
    hex_in:
      gambas-3.19: "62 02 5074 10 00"

  - id: object/array-class-without-an-element
    rule: class-unknown
    source: ruling
    dialect: [gambas-3.17, gambas-3.19]
    schema: variant
    reject: decode
    hex: "61 05 4172726179 02 00"
    hex_in:
      gambas-3.19: "62 05 4172726179 02 00"

  - id: object/name-that-sorts-first
    rule: class-unknown
    source: ruling
    schema: {root: object, classes: [[Pt, byte]]}
    reject: decode
    hex: "6f 02 4161  05"
    hex_in:
      gambas-3.19: "70 02 4161  05"

  - id: object/another-class-named
    rule: type-mismatch
    source: ruling
    schema: {root: {class: One}, classes: [[One, byte], [Two, byte]]}
    reject: decode
    hex: "6f 03 54776f 05"
    hex_in:
      gambas-3.19: "70 03 54776f 05"

  - id: object/another-class-given
    rule: type-mismatch
    source: ruling
    schema: {root: {class: One}, classes: [[One, byte], [Two, byte]]}
    reject: encode
    value: {$object: [Two, 5]}

  - id: object/named-though-known
    rule: class-name-open
    source: ruling
    schema: {root: {class: Pt}, classes: [[Pt, {record: [[x, short], [s, string]]}]]}
    only: decode
    value: {$object: [Pt, {x: 1, s: ""}]}
    hex: "6f 02 5074  0100 00"
    hex_in:
      gambas-3.19: "70 02 5074  0100 00"
    allow: [reject]

  - id: object/object-without-a-name
    rule: class-name-open
    source: ruling
    revised: 2
    schema: {root: object, classes: [[Pt, {record: [[x, short], [s, string]]}]]}
    reject: decode
    hex: "4f  0100 00"
    hex_in:
      gambas-3.19: "50  0100 00"
    allow: [{value: {$object: [Pt, {x: 1, s: ""}]}}]

  - id: object/array-without-a-name
    rule: class-name-open
    source: ruling
    dialect: [gambas-3.17, gambas-3.19]
    schema: variant
    reject: decode
    hex: "41 02 01 01"
    hex_in:
      gambas-3.19: "42 02 01 01"
    allow: [{value: {$variant: [{array: byte}, [1]]}}]
