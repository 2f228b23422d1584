format: binn
vectors:
  - id: list/three-integers
    rule: list-layout
    source: spec example
    value: [123, -456, 789]
    hex: "e0 0b 03  20 7b  41 fe38  40 0315"

  - id: list/of-objects
    rule: list-layout
    source: spec example
    value: [{id: 1, name: John}, {id: 2, name: Eric}]
    hex: "e0 2b 02  e2 14 02  02 6964 20 01  04 6e616d65 a0 04 4a6f686e 00  e2 14 02  02 6964 20
      02  04 6e616d65 a0 04 45726963 00"

  - id: list/empty
    rule: list-layout
    source: observed
    basis: observed
    value: []
    hex: "e0 03 00"

  - id: list/empty-nested
    rule: list-layout
    source: observed
    basis: observed
    value: [{k: [], z: 7}, true]
    hex: "e0 10 02  e2 0c 02  01 6b  e0 03 00  01 7a 20 07  01"

  - id: list/mixed
    rule: list-layout
    source: spec rule
    value: [123, test, {$float: "2.5"}, true]
    hex: "e0 16 04  20 7b  a0 04 74657374 00  82 4004000000000000  01"

  - id: list/repeats-and-order-kept
    rule: list-layout
    source: spec rule
    value: [3, 1, 3, null, null]
    hex: "e0 0b 05  20 03  20 01  20 03  00  00"

  - id: list/siblings
    rule: list-layout
    source: observed
    basis: observed
    value: [[1], [], [1], [[2], 3]]
    hex: "e0 1a 04  e0 05 01 20 01  e0 03 00  e0 05 01 20 01  e0 0a 02  e0 05 01 20 02  20 03"

  - id: list/16-levels
    rule: list-layout
    source: observed
    basis: observed
    value: [[[[[[[[[[[[[[[[]]]]]]]]]]]]]]]]
    hex: "e0 30 01 e0 2d 01 e0 2a 01 e0 27 01 e0 24 01 e0 21 01 e0 1e 01 e0 1b 01 e0 18 01 e0 15
      01 e0 12 01 e0 0f 01 e0 0c 01 e0 09 01 e0 06 01 e0 03 00"
