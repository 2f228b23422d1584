format: jsbinary
vectors:
  - id: record/schema-order
    rule: record-layout
    source: spec rule
    schema: {record: [[b, uint], [a, string]]}
    value: {b: 1, a: x}
    hex: "01  01 78"

  - id: record/value-in-another-order
    rule: record-layout
    source: spec rule
    schema: {record: [[a, uint], [c, uint], [b, uint]]}
    value: {b: 3, c: 2, a: 1}
    hex: "01 02 03"

  - id: record/inside-a-record
    rule: record-layout
    source: observed
    basis: observed
    schema: {record: [[a, {record: [[b, {record: [[a, int]]}], [c, boolean]]}], [d, uint]]}
    value: {a: {b: {a: -1}, c: true}, d: 2}
    hex: "7f 01 02"

  - id: record/every-scalar
    rule: record-layout
    source: observed
    basis: observed
    schema: {record: [[u, uint], [i, int], [f, float], [s, string], [b, buffer], [t, boolean], [o,
      oid], [r, regex], [d, date]]}
    value: {u: 1, i: -2, f: {$float: "0.5"}, s: a, b: {$bytes: "ff"}, t: true, o: {$bytes: "0c*12"}, r: {$regex: [b, m]}, d: 3}
    hex: "01  7e  3fe0000000000000  01 61  01 ff  01  0c*12  01 62 04  03"

  - id: record/falsy-fields
    rule: record-layout
    source: spec rule
    schema: {record: [[a, uint], [b, boolean], [c, string], [d, {array: uint}]]}
    value: {a: 0, b: false, c: "", d: []}
    hex: "00 00 00 00"

  - id: record/300-fields
    rule: record-layout
    source: spec rule
    schema: {record: {$each: [300, ["f$i", {optional: boolean}]]}}
    value: {f299: true}
    hex: "00*299 01 01"

  - id: record/schema-order-in-each-container
    rule: record-layout
    source: spec rule
    edition: 2
    schema: {record: [[r, {record: [[b, uint], [a, uint]]}], [l, {array: {record: [[b, uint], [a,
      uint]]}}], [o, {optional: {record: [[b, uint], [a, uint]]}}]]}
    value: {l: [{a: 4, b: 3}], o: {a: 6, b: 5}, r: {a: 2, b: 1}}
    hex: "01 02  01 03 04  01 05 06"
    why: Inner fields follow the schema too, not their names or the value.

  - id: record/missing-uint
    rule: required-fields
    source: ruling
    schema: {record: [[a, uint], [b, uint]]}
    reject: encode
    value: {a: 1}

  - id: record/missing-string
    rule: required-fields
    source: ruling
    schema: {record: [[a, string]]}
    reject: encode
    value: {}

  - id: record/missing-string-nested
    rule: required-fields
    source: ruling
    schema: {array: {record: [[a, {record: [[a, string]]}], [z, uint]]}}
    reject: encode
    value: [{a: {}, z: 7}]

  - id: record/missing-boolean
    rule: required-fields
    source: ruling
    schema: {record: [[a, boolean]]}
    reject: encode
    value: {}

  - id: record/missing-array
    rule: required-fields
    source: ruling
    schema: {record: [[a, {array: uint}]]}
    reject: encode
    value: {}

  - id: record/missing-json
    rule: required-fields
    source: ruling
    schema: {record: [[a, json]]}
    reject: encode
    value: {}
    why: A json field may hold null, but it may not be left out.

  - id: record/null-string
    rule: required-fields
    source: ruling
    schema: {record: [[a, string]]}
    reject: encode
    value: {a: null}

  - id: record/null-boolean
    rule: required-fields
    source: ruling
    schema: {record: [[a, boolean]]}
    reject: encode
    value: {a: null}

  - id: record/extra-field
    rule: extra-fields
    source: ruling
    schema: {record: [[a, uint]]}
    reject: encode
    value: {a: 1, b: 2}
    allow: [{hex: "01"}]

  - id: record/no-fields
    rule: empty-records
    source: observed
    schema: {record: []}
    value: {}
    hex: ""

  - id: record/three-with-no-fields
    rule: empty-records
    source: >-
      capture: js-binary 1.2.0 (npm)
    schema: {array: {record: []}}
    value: [{}, {}, {}]
    hex: "03"

  - id: record/300-with-no-fields
    rule: empty-items
    source: ruling
    schema: {array: {record: []}}
    value: {$each: [300, {}]}
    hex: "812c"
    allow: [reject]

  - id: record/text-as-uint
    rule: wrong-types
    source: ruling
    schema: {record: [[a, uint]]}
    reject: encode
    value: {a: "1"}

  - id: record/number-as-string
    rule: wrong-types
    source: ruling
    schema: {record: [[a, string]]}
    reject: encode
    value: {a: 1}

  - id: record/number-as-boolean
    rule: wrong-types
    source: ruling
    schema: {record: [[a, boolean]]}
    reject: encode
    value: {a: 2}

  - id: record/text-as-array
    rule: wrong-types
    source: ruling
    schema: {record: [[a, {array: string}]]}
    reject: encode
    value: {a: ab}

  - id: record/text-among-uints
    rule: wrong-types
    source: ruling
    edition: 2
    schema: {record: [[a, {array: uint}]]}
    reject: encode
    value: {a: [1, "2"]}
