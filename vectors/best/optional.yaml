format: best
vectors:
  - id: optional/absent
    rule: optional-layout
    source: observed
    basis: observed
    schema: {optional: integer}
    value: null
    hex: "00"

  - id: optional/absent-nested
    rule: optional-layout
    source: observed
    basis: observed
    schema: {array: {record: [[a, {optional: integer}], [z, byte]]}}
    value: [{a: null, z: 7}]
    hex: "00000001  00  07"

  - id: optional/present
    rule: optional-layout
    source: spec rule
    schema: {optional: short}
    value: 258
    hex: "01 0102"

  - id: optional/present-nested
    rule: optional-layout
    source: observed
    basis: observed
    schema: {array: {record: [[a, {optional: short}], [z, byte]]}}
    value: [{a: 258, z: 7}]
    hex: "00000001  01 0102  07"

  - id: optional/absent-list
    rule: optional-layout
    source: observed
    basis: observed
    schema: {optional: {array: byte}}
    value: null
    hex: "00"

  - id: optional/zero
    rule: falsy-is-present
    source: spec rule
    schema: {optional: byte}
    value: 0
    hex: "01 00"

  - id: optional/zero-nested
    rule: falsy-is-present
    source: observed
    basis: observed
    schema: {array: {record: [[a, {optional: byte}], [z, byte]]}}
    value: [{a: 0, z: 7}]
    hex: "00000001  01 00  07"

  - id: optional/false
    rule: falsy-is-present
    source: spec rule
    schema: {optional: boolean}
    value: false
    hex: "01 00"

  - id: optional/empty-string
    rule: falsy-is-present
    source: spec rule
    schema: {optional: string}
    value: ""
    hex: "01 00000000"

  - id: optional/empty-bytearray
    rule: falsy-is-present
    source: spec rule
    schema: {optional: bytearray}
    value: {$bytes: ""}
    hex: "01 00000000"

  - id: optional/empty-list
    rule: falsy-is-present
    source: spec rule
    schema: {optional: {array: byte}}
    value: []
    hex: "01 00000000"

  - id: optional/empty-map
    rule: falsy-is-present
    source: spec rule
    schema: {optional: {map: [byte, byte]}}
    value: {$map: []}
    hex: "01 00000000"

  - id: optional/empty-record
    rule: falsy-is-present
    source: observed
    basis: observed
    schema: {optional: {record: []}}
    value: {}
    hex: "01"

  - id: optional/zero-double
    rule: falsy-is-present
    source: observed
    basis: observed
    schema: {optional: double}
    value: {$float: "0.0"}
    hex: "01 0000000000000000"

  - id: optional/zero-decimal
    rule: falsy-is-present
    source: spec rule
    schema: {optional: bigdecimal}
    value: {$decimal: "0.0"}
    hex: "01 00000001 00000001 00"

  - id: optional/zero-of-each-other-number
    rule: falsy-is-present
    source: observed
    basis: observed
    schema: {record: [[a, {optional: short}], [b, {optional: integer}], [c, {optional: long}],
      [d, {optional: float}], [e, {optional: biginteger}], [f, {optional: timestamp}]]}
    value: {a: 0, b: 0, c: 0, d: {$float: "0.0"}, e: 0, f: 0}
    hex: "01 0000  01 00000000  01 00*8  01 00000000  01 00000001 00  01 00*8"

  - id: optional/first-enum-member
    rule: falsy-is-present
    source: spec rule
    schema: {optional: {enum: [A, B]}}
    value: A
    hex: "01 00000000"

  - id: optional/outer-absent
    rule: nested-optionals
    source: observed
    schema: {optional: {optional: byte}}
    value: null
    hex: "00"

  - id: optional/inner-absent
    rule: nested-optionals
    source: observed
    schema: {optional: {optional: byte}}
    value: {$some: null}
    hex: "01 00"

  - id: optional/inner-absent-nested
    rule: nested-optionals
    source: observed
    schema: {array: {record: [[a, {optional: {optional: byte}}], [z, byte]]}}
    value: [{a: {$some: null}, z: 7}]
    hex: "00000001  01 00  07"

  - id: optional/both-present
    rule: nested-optionals
    source: observed
    schema: {optional: {optional: byte}}
    value: 0
    hex: "01 01 00"

  - id: optional/third-absent
    rule: nested-optionals
    source: observed
    schema: {optional: {optional: {optional: byte}}}
    value: {$some: {$some: null}}
    hex: "01 01 00"

  - id: optional/flag-two
    rule: flag-invalid
    source: ruling
    schema: {optional: byte}
    reject: decode
    hex: "02 05"

  - id: optional/flag-two-alone
    rule: flag-invalid
    source: ruling
    schema: {optional: byte}
    reject: decode
    hex: "02"

  - id: optional/null-integer
    rule: null-default
    source: ruling
    schema: integer
    reject: encode
    value: null
    allow: [{hex: "00000000"}]

  - id: optional/null-string-in-a-list
    rule: null-default
    source: ruling
    schema: {array: string}
    reject: encode
    value: [null]
    allow: [{hex: "00000001 00000000"}]
