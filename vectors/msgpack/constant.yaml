format: msgpack
vectors:
  - id: constant/nil
    rule: constants
    source: spec rule
    value: null
    hex: "c0"

  - id: constant/false
    rule: constants
    source: spec rule
    value: false
    hex: "c2"

  - id: constant/true
    rule: constants
    source: spec rule
    value: true
    hex: "c3"

  - id: constant/beside-0-and-1
    rule: constants
    source: spec rule
    value: [null, false, 0, true, 1]
    hex: "95  c0 c2 00 c3 01"

  - id: constant/never-used
    rule: never-used
    source: ruling
    reject: decode
    hex: "c1"

  - id: constant/never-used-in-array
    rule: never-used
    source: ruling
    reject: decode
    hex: "92  c1 01"

  - id: constant/never-used-as-value
    rule: never-used
    source: ruling
    reject: decode
    hex: "81  a1 61  c1"
