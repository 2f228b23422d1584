format: databoard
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
    hex: "01"

  - id: boolean/true-nested
    rule: boolean-layout
    source: spec rule
    schema: {array: {record: [[a, boolean], [z, byte]]}}
    value: [{a: true, z: 7}]
    hex: "00000001  01  07"

  - id: boolean/two
    rule: boolean-invalid
    source: spec rule
    schema: boolean
    reject: decode
    hex: "02"

  - id: boolean/two-nested
    rule: boolean-invalid
    source: spec rule
    schema: {array: {record: [[a, boolean], [z, byte]]}}
    reject: decode
    hex: "00000001  02  07"

  - id: boolean/high-bit
    rule: boolean-invalid
    source: spec rule
    schema: boolean
    reject: decode
    hex: "80"

  - id: boolean/ff
    rule: boolean-invalid
    source: spec rule
    schema: boolean
    reject: decode
    hex: "ff"
