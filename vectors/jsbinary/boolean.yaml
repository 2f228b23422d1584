format: jsbinary
vectors:
  - id: boolean/false
    rule: boolean-layout
    source: spec rule
    schema: boolean
    value: false
    hex: "00"

  - id: boolean/false-nested
    rule: boolean-layout
    source: spec rule
    schema: {array: {record: [[a, boolean], [z, uint]]}}
    value: [{a: false, z: 7}]
    hex: "01  00  07"

  - id: boolean/true
    rule: boolean-layout
    source: spec rule
    schema: boolean
    value: true
    hex: "01"

  - id: boolean/true-nested
    rule: boolean-layout
    source: spec rule
    schema: {array: {record: [[a, boolean], [z, uint]]}}
    value: [{a: true, z: 7}]
    hex: "01  01  07"

  - id: boolean/two
    rule: boolean-invalid
    source: ruling
    schema: boolean
    reject: decode
    hex: "02"

  - id: boolean/two-nested
    rule: boolean-invalid
    source: ruling
    schema: {array: {record: [[a, boolean], [z, uint]]}}
    reject: decode
    hex: "01  02  07"

  - id: boolean/high-bit
    rule: boolean-invalid
    source: ruling
    schema: boolean
    reject: decode
    hex: "80"

  - id: boolean/ff
    rule: boolean-invalid
    source: ruling
    schema: boolean
    reject: decode
    hex: "ff"
