format: msgpack
vectors:
  - id: deep/16-levels
    rule: array-layout
    source: spec rule
    value: [[[[[[[[[[[[[[[[1]]]]]]]]]]]]]]]]
    hex: "91*16 01"

  - id: deep/40-levels
    rule: limits
    source: ruling
    value: [[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[1]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]
    hex: "91*40 01"
    allow: [reject]

  - id: deep/1100-arrays
    rule: limits
    source: ruling
    reject: decode
    hex: "91*1100 01"
    allow: [any]

  - id: deep/1100-maps
    rule: limits
    source: ruling
    reject: decode
    hex: "(81 a1 61)*1100 01"
    allow: [any]

  - id: deep/1100-keys
    rule: limits
    source: ruling
    reject: decode
    hex: "81*1100 01*1101"
    allow: [any]
    why: Each map is the key of the one before.
