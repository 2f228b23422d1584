format: databoard
vectors:
  - id: datatype/scalars
    rule: type-layout
    source: ruling
    schema: {array: datatype, length: 7}
    value: [{$datatype: boolean}, {$datatype: byte}, {$datatype: integer}, {$datatype: long},
      {$datatype: float}, {$datatype: double}, {$datatype: string}]
    hex: "00 00000000  01 00000000  02 00000000  03 00000000  04 00000000  05 00000000  06
      00000000"

  - id: datatype/variant
    rule: type-layout
    source: ruling
    schema: datatype
    value: {$datatype: variant}
    hex: "0c 00000000"

  - id: datatype/array
    rule: type-layout
    source: ruling
    schema: datatype
    value: {$datatype: {array: long}}
    hex: "08 00000000  03 00000000"

  - id: datatype/map
    rule: type-layout
    source: ruling
    schema: datatype
    value: {$datatype: {map: [string, byte]}}
    hex: "09 00000000  06 00000000  01 00000000"

  - id: datatype/optional
    rule: type-layout
    source: ruling
    schema: datatype
    value: {$datatype: {optional: float}}
    hex: "0a 00000000  04 00000000"

  - id: datatype/record
    rule: type-layout
    source: ruling
    schema: datatype
    value: {$datatype: {record: [[y, byte], [x, string]]}}
    hex: "07 00000000 00000000 00000002  01 79 01 00000000  01 78 06 00000000"

  - id: datatype/union
    rule: type-layout
    source: ruling
    schema: datatype
    value: {$datatype: {union: [[y, byte], [x, string]]}}
    hex: "0b 00000000 00000000 00000002  01 79 01 00000000  01 78 06 00000000"

  - id: datatype/with-a-unit
    rule: type-layout
    source: ruling
    schema: datatype
    value: {$datatype: {scalar: double, meta: {unit: kg}}}
    hex: "05 00000001  04 756e6974 02 6b67"

  - id: datatype/referable-record
    rule: type-layout
    source: ruling
    schema: datatype
    value: {$datatype: {record: [], referable: true}}
    hex: "07 00000000 00000001  09 726566657261626c65 04 74727565  00000000"

  - id: datatype/recursive
    rule: type-layout
    source: ruling
    schema: datatype
    value: {$datatype: {record: [[n, {optional: {ref: t}}]], id: t}}
    hex: "07 00000000 00000000 00000001  01 6e 0a 00000000 07 00000001"

  - id: datatype/records-and-unions-share-a-counter
    rule: type-layout
    source: ruling
    schema: datatype
    value: {$datatype: {record: [[u, {union: [[a, byte], [b, {array: {ref: t}}]], id: t}]]}}
    hex: "07 00000000 00000000 00000001  01 75 0b 00000000 00000000 00000002  01 61 01 00000000
      01 62 08 00000000 0b 00000002"

  - id: datatype/same-names-other-types
    rule: type-layout
    source: ruling
    schema: datatype
    value: {$datatype: {map: [{record: [[a, byte]]}, {record: [[a, long]]}]}}
    hex: "09 00000000  07 00000000 00000000 00000001 01 61 01 00000000  07 00000000 00000000
      00000001 01 61 03 00000000"

  - id: datatype/shared-among-several
    rule: type-layout
    source: ruling
    schema: datatype
    value: {$datatype: {union: [[a, {record: [[x, byte]]}], [b, {record: []}], [c, {record: [[x,
      long]]}], [d, {record: [[x, long]]}]]}}
    hex: "0b 00000000 00000000 00000004  01 61 07 00000000 00000000 00000001 01 78 01 00000000
      01 62 07 00000000 00000000 00000000  01 63 07 00000000 00000000 00000001 01 78 03
      00000000  01 64 07 00000004"

  - id: datatype/equal-types-shared
    rule: type-layout
    source: ruling
    schema: datatype
    value: {$datatype: {map: [{record: []}, {record: []}]}}
    hex: "09 00000000  07 00000000 00000000 00000000  07 00000001"

  - id: datatype/equal-types-written-again
    rule: type-layout
    source: ruling
    schema: datatype
    only: decode
    value: {$datatype: {map: [{record: []}, {record: []}]}}
    hex: "09 00000000  07 00000000 00000000 00000000  07 00000000 00000000 00000000"

  - id: datatype/writer-shares
    rule: type-sharing
    source: ruling
    schema: datatype
    only: encode
    value: {$datatype: {union: [[a, {record: []}], [b, {record: []}]]}}
    hex: "0b 00000000 00000000 00000002  01 61 07 00000000 00000000 00000000  01 62 07 00000002"
    exact: true

  - id: datatype/tag-13
    rule: type-tag-range
    source: ruling
    schema: datatype
    reject: decode
    hex: "0d 00000000"

  - id: datatype/tag-ff
    rule: type-tag-range
    source: ruling
    schema: variant
    reject: decode
    hex: "ff 00000000 00"

  - id: datatype/type-id-unknown
    rule: reference-unknown
    source: ruling
    schema: datatype
    reject: decode
    hex: "07 00000001"

  - id: datatype/union-id-of-a-record
    rule: reference-type
    source: ruling
    schema: datatype
    reject: decode
    hex: "09 00000000  07 00000000 00000000 00000000  0b 00000001"

  - id: datatype/record-id-of-a-union
    rule: reference-type
    source: ruling
    schema: datatype
    reject: decode
    hex: "0b 00000000 00000000 00000001  01 61 07 00000001"

  - id: datatype/length-as-a-number
    rule: type-open
    source: ruling
    schema: variant
    value: {$variant: [{array: byte, length: 2}, [5, 6]]}
    hex: "08 00000001 06 6c656e677468 01 32  01 00000000  05 06"
    allow: [reject, {hex: "08 00000001 06 6c656e677468 06 5b322e2e325d  01 00000000  05 06"}]

  - id: datatype/length-as-a-range
    rule: type-open
    source: ruling
    schema: variant
    value: {$variant: [{array: byte, length: 2, meta: {length: "[2..2]"}}, [5, 6]]}
    hex: "08 00000001 06 6c656e677468 06 5b322e2e325d  01 00000000  05 06"
    allow: [reject, {value: {$variant: [{array: byte, length: 2}, [5, 6]]}}]

  - id: datatype/length-that-is-not-fixed
    rule: type-open
    source: ruling
    schema: variant
    value: {$variant: [{array: byte, meta: {length: "[..9]"}}, [5]]}
    hex: "08 00000001 06 6c656e677468 05 5b2e2e395d  01 00000000  00000001 05"
    allow: [reject]

  - id: datatype/length-of-a-string
    rule: type-open
    source: ruling
    schema: variant
    value: {$variant: [{scalar: string, meta: {length: "1"}}, a]}
    hex: "06 00000001 06 6c656e677468 01 31  01 61"
    allow: [reject]

  - id: datatype/not-referable
    rule: type-open
    source: ruling
    schema: variant
    value: {$variant: [{record: [[v, byte]], meta: {referable: "false"}}, {v: 5}]}
    hex: "07 00000000 00000001 09 726566657261626c65 05 66616c7365  00000001 01 76 01 00000000
      05"
    allow: [reject, {value: {$variant: [{record: [[v, byte]]}, {v: 5}]}}]

  - id: datatype/name-twice
    rule: type-open
    source: ruling
    schema: datatype
    reject: decode
    hex: "07 00000000 00000000 00000002  01 61 01 00000000  01 61 01 00000000"
    allow: [any]

  - id: datatype/annotation-twice
    rule: type-open
    source: ruling
    schema: datatype
    reject: decode
    hex: "01 00000002  03 efbfbf 00  03 efbfbf 00"
    allow: [any]
