format: databoard
vectors:
  - id: optional/absent
    rule: optional-layout
    source: spec rule
    schema: {optional: integer}
    value: null
    hex: "00"

  - id: optional/absent-nested
    rule: optional-layout
    source: spec rule
    schema: {array: {record: [[a, {optional: integer}], [z, byte]]}}
    value: [{a: null, z: 7}]
    hex: "00000001  00  07"

  - id: optional/present
    rule: optional-layout
    source: spec rule
    schema: {optional: integer}
    value: 258
    hex: "01 00000102"

  - id: optional/present-nested
    rule: optional-layout
    source: spec rule
    schema: {array: {record: [[a, {optional: integer}], [z, byte]]}}
    value: [{a: 258, z: 7}]
    hex: "00000001  01 00000102  07"

  - id: optional/zero
    rule: optional-layout
    source: spec rule
    schema: {optional: byte}
    value: 0
    hex: "01 00"

  - id: optional/zero-of-each-other-number
    rule: optional-layout
    source: spec rule
    schema: {record: [[a, {optional: integer}], [b, {optional: long}], [c, {optional: float}],
      [d, {optional: double}]]}
    value: {a: 0, b: 0, c: {$float: "0.0"}, d: {$float: "0.0"}}
    hex: "01 00000000  01 00*8  01 00000000  01 00*8"

  - id: optional/false
    rule: optional-layout
    source: spec rule
    schema: {optional: boolean}
    value: false
    hex: "01 00"

  - id: optional/empty-string
    rule: optional-layout
    source: spec rule
    schema: {optional: string}
    value: ""
    hex: "01 00"

  - id: optional/empty-array
    rule: optional-layout
    source: spec rule
    schema: {optional: {array: byte}}
    value: []
    hex: "01 00000000"

  - id: optional/empty-map
    rule: optional-layout
    source: spec rule
    schema: {optional: {map: [byte, byte]}}
    value: {$map: []}
    hex: "01 00000000"

  - id: optional/empty-record
    rule: optional-layout
    source: spec rule
    schema: {optional: {record: []}}
    value: {}
    hex: "01"

  - id: optional/outer-absent
    rule: optional-layout
    source: spec rule
    schema: {optional: {optional: byte}}
    value: null
    hex: "00"

  - id: optional/inner-absent
    rule: optional-layout
    source: spec rule
    schema: {optional: {optional: byte}}
    value: {$some: null}
    hex: "01 00"

  - id: optional/both-present
    rule: optional-layout
    source: spec rule
    schema: {optional: {optional: byte}}
    value: 0
    hex: "01 01 00"

  - id: optional/flag-two
    rule: boolean-invalid
    source: spec rule
    schema: {optional: byte}
    reject: decode
    hex: "02 05"

  - id: optional/flag-two-alone
    rule: boolean-invalid
    source: spec rule
    schema: {optional: byte}
    reject: decode
    hex: "02"

  - id: optional/flag-ff
    rule: boolean-invalid
    source: spec rule
    schema: {optional: byte}
    reject: decode
    hex: "ff 05"
