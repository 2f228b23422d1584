format: binn
vectors:
  - id: constant/null
    rule: constants
    source: spec rule
    value: [null]
    hex: "e0 04 01  00"

  - id: constant/true
    rule: constants
    source: spec rule
    value: [true]
    hex: "e0 04 01  01"

  - id: constant/true-nested
    rule: constants
    source: spec rule
    value: [{k: true, z: 7}, true]
    hex: "e0 0e 02  e2 0a 02  01 6b  01  01 7a 20 07  01"

  - id: constant/false
    rule: constants
    source: spec rule
    value: [false]
    hex: "e0 04 01  02"

  - id: constant/false-nested
    rule: constants
    source: spec rule
    value: [{k: false, z: 7}, true]
    hex: "e0 0e 02  e2 0a 02  01 6b  02  01 7a 20 07  01"

  - id: constant/beside-their-lookalikes
    rule: constants
    source: observed
    basis: observed
    value: [null, false, 0, "", true, 1, [], {}]
    hex: "e0 13 08  00  02  20 00  a0 00 00  01  20 01  e0 03 00  e2 03 00"
    why: A writer that tests for truth, or for int before bool, mixes these up.
