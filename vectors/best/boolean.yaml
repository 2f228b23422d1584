format: best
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
    source: observed
    basis: observed
    schema: {array: {record: [[a, boolean], [z, byte]]}}
    value: [{a: true, z: 7}]
    hex: "00000001  01  07"

  - id: boolean/two
    rule: flag-invalid
    source: ruling
    schema: boolean
    reject: decode
    hex: "02"

  - id: boolean/ff
    rule: flag-invalid
    source: ruling
    schema: boolean
    reject: decode
    hex: "ff"

  - id: boolean/ff-nested
    rule: flag-invalid
    source: ruling
    schema: {array: {record: [[a, boolean], [z, byte]]}}
    reject: decode
    hex: "00000001  ff  07"
