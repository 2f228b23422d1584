format: gambas
vectors:
  - id: boolean/false
    rule: boolean-layout
    source: spec rule
    schema: boolean
    value: false
    hex: "00"

  - id: boolean/true
    rule: boolean-layout
    source: spec rule
    schema: boolean
    value: true
    hex: "ff"

  - id: boolean/true-nested
    rule: structure-layout
    source: spec rule
    schema: {record: [[a, byte], [b, boolean], [z, byte]]}
    value: {a: 5, b: true, z: 7}
    hex: "05  ff  07"

  - id: boolean/one
    rule: boolean-open
    source: ruling
    schema: boolean
    only: decode
    value: true
    hex: "01"
    allow: [reject]

  - id: boolean/fe
    rule: boolean-open
    source: ruling
    schema: boolean
    only: decode
    value: true
    hex: "fe"
    allow: [reject]
