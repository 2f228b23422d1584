format: databoard
vectors:
  - id: record/type-order
    rule: record-layout
    source: spec rule
    schema: {record: [[b, byte], [a, string]]}
    value: {a: x, b: 1}
    hex: "01  01 78"

  - id: record/type-order-nested
    rule: record-layout
    source: spec rule
    schema: {array: {record: [[a, {record: [[b, byte], [a, string]]}], [z, byte]]}}
    value: [{a: {a: x, b: 1}, z: 7}]
    hex: "00000001  01  01 78  07"

  - id: record/inside-a-record
    rule: record-layout
    source: spec rule
    schema: {record: [[z, {record: [[y, byte], [x, boolean]]}], [m, integer]]}
    value: {z: {y: 1, x: false}, m: 3}
    hex: "01 00  00000003"

  - id: record/no-fields
    rule: record-layout
    source: spec rule
    schema: {record: []}
    value: {}
    hex: ""

  - id: record/missing-field
    rule: record-layout
    source: ruling
    basis: ruling
    schema: {record: [[a, byte], [b, byte]]}
    reject: encode
    value: {a: 1}

  - id: record/recursive-list
    rule: record-layout
    source: spec rule
    schema: {record: [[v, byte], [next, {optional: {ref: t}}]], id: t}
    value: {v: 1, next: {v: 2, next: null}}
    hex: "01 01  02 00"
    why: A recursive type need not be referable, and then has no ids.

  - id: record/recursive-tree
    rule: record-layout
    source: spec rule
    schema: {record: [[kids, {array: {ref: t}}]], id: t}
    value: {kids: [{kids: []}, {kids: [{kids: []}]}]}
    hex: "00000002  00000000  00000001 00000000"

  - id: record/shared-but-not-referable
    rule: record-layout
    source: spec rule
    schema: {array: {record: [[v, byte]]}}
    only: encode
    value: [{$shared: [1, {v: 5}]}, {$ref: 1}]
    hex: "00000002  05  05"

  - id: record/type-order-in-each-container
    rule: record-layout
    source: observed
    basis: observed
    edition: 2
    schema: {record: [[m, {map: [byte, {record: [[b, byte], [a, byte]]}]}], [u, {union: [[y, byte],
      [x, {record: [[b, byte], [a, byte]]}]]}], [o, {optional: {record: [[b, byte], [a, byte]]}}]]}
    value: {m: {$map: [[9, {a: 2, b: 1}]]}, o: {a: 6, b: 5}, u: {$case: [x, {a: 4, b: 3}]}}
    hex: "00000001 09 01 02  01 03 04  01 05 06"
    why: Inner fields follow the type too, not their names or the value.

  - id: record/missing-field-nested
    rule: record-layout
    source: ruling
    basis: ruling
    edition: 2
    schema: {array: {record: [[b, byte], [a, byte]]}}
    reject: encode
    value: [{b: 1, a: 2}, {b: 3}]
    why: An item must not inherit a field from the one before.

  - id: record/referable-once
    rule: references
    source: observed
    schema: {record: [[v, byte]], referable: true}
    value: {v: 5}
    hex: "00000000 05"

  - id: record/referable-once-nested
    rule: references
    source: observed
    schema: {array: {record: [[a, {record: [[v, byte]], referable: true}], [z, byte]]}}
    value: [{a: {v: 5}, z: 7}]
    hex: "00000001  00000000 05  07"

  - id: record/referable-twice
    rule: references
    source: observed
    schema: {array: {record: [[v, byte]], referable: true}}
    value: [{$shared: [1, {v: 5}]}, {$ref: 1}]
    hex: "00000002  00000000 05  00000001"

  - id: record/equal-but-not-shared
    rule: references
    source: observed
    schema: {array: {record: [[v, byte]], referable: true}}
    value: [{v: 5}, {v: 5}]
    hex: "00000002  00000000 05  00000000 05"
    why: Sharing goes by identity, not by equality.

  - id: record/second-of-two
    rule: references
    source: observed
    schema: {array: {record: [[v, byte]], referable: true}}
    value: [{$shared: [1, {v: 5}]}, {$shared: [2, {v: 6}]}, {$ref: 2}, {$ref: 1}]
    hex: "00000004  00000000 05  00000000 06  00000002  00000001"

  - id: record/reference-takes-no-id
    rule: references
    source: observed
    schema: {array: {record: [[v, byte]], referable: true}}
    value: [{$shared: [1, {v: 5}]}, {$ref: 1}, {$shared: [2, {v: 6}]}, {$ref: 2}]
    hex: "00000004  00000000 05  00000001  00000000 06  00000002"

  - id: record/holds-itself
    rule: references
    source: observed
    schema: {record: [[v, byte], [next, {optional: {ref: t}}]], id: t, referable: true}
    value: {$shared: [1, {v: 5, next: {$ref: 1}}]}
    hex: "00000000 05 01  00000001"

  - id: record/ring-of-two
    rule: references
    source: observed
    schema: {record: [[v, byte], [next, {ref: t}]], id: t, referable: true}
    value: {$shared: [1, {v: 5, next: {v: 6, next: {$ref: 1}}}]}
    hex: "00000000 05  00000000 06  00000001"

  - id: record/inner-holds-itself
    rule: references
    source: observed
    schema: {record: [[v, byte], [next, {ref: t}]], id: t, referable: true}
    value: {v: 5, next: {$shared: [1, {v: 6, next: {$ref: 1}}]}}
    hex: "00000000 05  00000000 06  00000002"
    why: The outer record began first, so the inner one is 2.

  - id: record/one-counter-for-all-types
    rule: references
    source: observed
    schema: {record: [[a, {record: [[x, byte]], referable: true}], [b, {record: [[y, boolean]],
      referable: true, id: t}], [c, {ref: t}]]}
    value: {a: {x: 5}, b: {$shared: [1, {y: true}]}, c: {$ref: 1}}
    hex: "00000000 05  00000000 01  00000002"
    why: The plain record around them takes no id.

  - id: record/empty-referable
    rule: references
    source: observed
    schema: {array: {record: [], referable: true}}
    value: [{$shared: [1, {}]}, {$ref: 1}]
    hex: "00000002  00000000  00000001"

  - id: record/id-300
    rule: references
    source: observed
    schema: {array: {record: [], referable: true}}
    value: {$join: [{$each: [299, {}]}, [{$shared: [1, {}]}, {$ref: 1}]]}
    hex: "0000012d  (00000000)*300  0000012c"

  - id: record/cycle-without-references
    rule: references
    source: ruling
    basis: ruling
    revised: 2
    schema: {record: [[next, {optional: {ref: t}}]], id: t}
    reject: encode
    value: {$shared: [1, {next: {$ref: 1}}]}
    why: A value that holds itself has no encoding unless its record is referable.

  - id: record/id-at-the-root
    rule: reference-unknown
    source: ruling
    schema: {record: [[v, byte]], referable: true}
    reject: decode
    hex: "00000001"

  - id: record/id-one-ahead
    rule: reference-unknown
    source: ruling
    schema: {array: {record: [[v, byte]], referable: true}}
    reject: decode
    hex: "00000002  00000000 05  00000002"

  - id: record/id-minus-1
    rule: reference-unknown
    source: ruling
    schema: {array: {record: [[v, byte]], referable: true}}
    reject: decode
    hex: "00000002  00000000 05  ffffffff"

  - id: record/id-of-another-type
    rule: reference-type
    source: ruling
    schema: {record: [[a, {record: [[x, byte]], referable: true}], [b, {record: [[y, string]],
      referable: true}]]}
    reject: decode
    hex: "00000000 05  00000001"
