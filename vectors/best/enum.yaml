format: best
vectors:
  - id: enum/first
    rule: enum-layout
    source: spec rule
    schema: {enum: [RED, GREEN, BLUE]}
    value: RED
    hex: "00000000"

  - id: enum/last
    rule: enum-layout
    source: spec rule
    schema: {enum: [RED, GREEN, BLUE]}
    value: BLUE
    hex: "00000002"
    why: Members are not sorted by name.

  - id: enum/last-nested
    rule: enum-layout
    source: observed
    basis: observed
    schema: {array: {record: [[a, {enum: [RED, GREEN, BLUE]}], [z, byte]]}}
    value: [{a: BLUE, z: 7}]
    hex: "00000001  00000002  07"
    why: Members are not sorted by name.

  - id: enum/differs-in-case
    rule: enum-layout
    source: spec rule
    schema: {enum: [a, A]}
    value: A
    hex: "00000001"

  - id: enum/member-258
    rule: enum-layout
    source: spec rule
    schema: {enum: {$each: [300, "m$i"]}}
    value: m258
    hex: "00000102"

  - id: enum/one-past-the-end
    rule: enum-range
    source: ruling
    schema: {enum: [RED, GREEN, BLUE]}
    reject: decode
    hex: "00000003"

  - id: enum/one-past-the-end-nested
    rule: enum-range
    source: ruling
    schema: {array: {record: [[a, {enum: [RED, GREEN, BLUE]}], [z, byte]]}}
    reject: decode
    hex: "00000001  00000003  07"

  - id: enum/minus-1
    rule: enum-range
    source: ruling
    schema: {enum: [RED, GREEN, BLUE]}
    reject: decode
    hex: "ffffffff"

  - id: enum/ordinal-65536
    rule: enum-range
    source: ruling
    schema: {enum: [RED, GREEN, BLUE]}
    reject: decode
    hex: "00010000"

  - id: enum/unknown-name
    rule: enum-range
    source: ruling
    level: must
    schema: {enum: [RED, GREEN, BLUE]}
    reject: encode
    value: PINK
    why: Any ordinal would be that of another member.
