format: jsbinary
vectors:
  - id: optional/absent
    rule: optional-layout
    source: spec rule
    schema: {record: [[a, {optional: uint}]]}
    value: {a: null}
    hex: "00"

  - id: optional/absent-nested
    rule: optional-layout
    source: spec rule
    schema: {array: {record: [[a, {record: [[a, {optional: uint}]]}], [z, uint]]}}
    value: [{a: {a: null}, z: 7}]
    hex: "01  00  07"

  - id: optional/present
    rule: optional-layout
    source: spec rule
    schema: {record: [[a, {optional: uint}]]}
    value: {a: 128}
    hex: "01 8080"

  - id: optional/present-nested
    rule: optional-layout
    source: spec rule
    schema: {array: {record: [[a, {record: [[a, {optional: uint}]]}], [z, uint]]}}
    value: [{a: {a: 128}, z: 7}]
    hex: "01  01 8080  07"

  - id: optional/left-out
    rule: optional-layout
    source: spec rule
    schema: {record: [[a, {optional: string}], [b, uint]]}
    value: {b: 5}
    hex: "00 05"

  - id: optional/several
    rule: optional-layout
    source: spec rule
    schema: {record: [[a, {optional: uint}], [b, {optional: uint}], [c, {optional: uint}]]}
    value: {a: null, b: 7, c: null}
    hex: "00  01 07  00"

  - id: optional/absent-array
    rule: optional-layout
    source: spec rule
    schema: {record: [[a, {optional: {array: uint}}]]}
    value: {a: null}
    hex: "00"

  - id: optional/present-array
    rule: optional-layout
    source: spec rule
    schema: {record: [[a, {optional: {array: uint}}]]}
    value: {a: [1, 2]}
    hex: "01 02 01 02"

  - id: optional/record-of-absent-fields
    rule: optional-layout
    source: spec rule
    schema: {record: [[a, {optional: {record: [[b, {optional: uint}]]}}]]}
    value: {a: {b: null}}
    hex: "01 00"

  - id: optional/differs-by-item
    rule: optional-layout
    source: spec rule
    schema: {array: {record: [[a, {optional: string}]]}}
    value: [{a: x}, {a: null}, {a: ""}]
    hex: "03  01 01 78  00  01 00"
    why: An item must not inherit a field from the one before.

  - id: optional/absent-json
    rule: optional-layout
    source: spec rule
    schema: {record: [[a, {optional: json}]]}
    value: {a: null}
    hex: "00"

  - id: optional/present-json-null
    rule: optional-layout
    source: observed
    basis: observed
    schema: {record: [[a, {optional: json}]]}
    only: decode
    value: {a: null}
    hex: "01 04 6e756c6c"

  - id: optional/zero
    rule: falsy-is-present
    source: spec rule
    schema: {record: [[a, {optional: uint}]]}
    value: {a: 0}
    hex: "01 00"

  - id: optional/zero-nested
    rule: falsy-is-present
    source: spec rule
    schema: {array: {record: [[a, {record: [[a, {optional: uint}]]}], [z, uint]]}}
    value: [{a: {a: 0}, z: 7}]
    hex: "01  01 00  07"

  - id: optional/zero-int
    rule: falsy-is-present
    source: spec rule
    schema: {record: [[a, {optional: int}]]}
    value: {a: 0}
    hex: "01 00"

  - id: optional/false
    rule: falsy-is-present
    source: spec rule
    schema: {record: [[a, {optional: boolean}]]}
    value: {a: false}
    hex: "01 00"

  - id: optional/empty-string
    rule: falsy-is-present
    source: spec rule
    schema: {record: [[a, {optional: string}]]}
    value: {a: ""}
    hex: "01 00"

  - id: optional/empty-buffer
    rule: falsy-is-present
    source: spec rule
    schema: {record: [[a, {optional: buffer}]]}
    value: {a: {$bytes: ""}}
    hex: "01 00"

  - id: optional/empty-array
    rule: falsy-is-present
    source: spec rule
    schema: {record: [[a, {optional: {array: uint}}]]}
    value: {a: []}
    hex: "01 00"

  - id: optional/zero-float
    rule: falsy-is-present
    source: spec rule
    schema: {record: [[a, {optional: float}]]}
    value: {a: {$float: "0.0"}}
    hex: "01 0000000000000000"

  - id: optional/nan
    rule: falsy-is-present
    source: spec rule
    schema: {record: [[a, {optional: float}]]}
    value: {a: {$float: "nan"}}
    hex: "01 7ff8000000000000"

  - id: optional/infinity
    rule: falsy-is-present
    source: spec rule
    schema: {record: [[a, {optional: float}]]}
    value: {a: {$float: "inf"}}
    hex: "01 7ff0000000000000"

  - id: optional/epoch
    rule: falsy-is-present
    source: spec rule
    schema: {record: [[a, {optional: date}]]}
    value: {a: 0}
    hex: "01 00"

  - id: optional/json-false
    rule: falsy-is-present
    source: spec rule
    schema: {record: [[a, {optional: json}]]}
    value: {a: false}
    hex: "01 05 66616c7365"

  - id: optional/json-empty-object
    rule: falsy-is-present
    source: spec rule
    schema: {record: [[a, {optional: json}]]}
    value: {a: {}}
    hex: "01 02 7b7d"

  - id: optional/empty-record
    rule: empty-records
    source: observed
    schema: {record: [[a, {optional: {record: []}}], [z, uint]]}
    value: {a: {}, z: 7}
    hex: "01  07"

  - id: optional/presence-two
    rule: boolean-invalid
    source: ruling
    schema: {record: [[a, {optional: uint}]]}
    reject: decode
    hex: "02 05"

  - id: optional/presence-two-alone
    rule: boolean-invalid
    source: ruling
    schema: {record: [[a, {optional: uint}]]}
    reject: decode
    hex: "02"

  - id: optional/presence-ff
    rule: boolean-invalid
    source: ruling
    schema: {record: [[a, {optional: uint}]]}
    reject: decode
    hex: "ff 05"
