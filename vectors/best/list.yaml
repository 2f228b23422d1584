format: best
vectors:
  - id: list/empty
    rule: list-layout
    source: spec rule
    schema: {array: integer}
    value: []
    hex: "00000000"

  - id: list/empty-nested
    rule: list-layout
    source: observed
    basis: observed
    schema: {array: {record: [[a, {array: integer}], [z, byte]]}}
    value: [{a: [], z: 7}]
    hex: "00000001  00000000  07"

  - id: list/of-shorts
    rule: list-layout
    source: observed
    basis: observed
    schema: {array: short}
    value: [3, -1, 3]
    hex: "00000003  0003 ffff 0003"
    why: The count is of elements, not of bytes.

  - id: list/of-shorts-nested
    rule: list-layout
    source: observed
    basis: observed
    schema: {array: {record: [[a, {array: short}], [z, byte]]}}
    value: [{a: [3, -1, 3], z: 7}]
    hex: "00000001  00000003  0003 ffff 0003  07"
    why: The count is of elements, not of bytes.

  - id: list/of-bytes
    rule: list-layout
    source: observed
    basis: observed
    schema: {array: byte}
    value: [1, -1]
    hex: "00000002  01 ff"

  - id: list/of-strings
    rule: list-layout
    source: spec rule
    schema: {array: string}
    value: [a, "", bc]
    hex: "00000003  00000001 61  00000000  00000002 6263"

  - id: list/of-lists
    rule: list-layout
    source: spec rule
    schema: {array: {array: byte}}
    value: [[1], [], [2, 3]]
    hex: "00000003  00000001 01  00000000  00000002 02 03"

  - id: list/of-optionals
    rule: list-layout
    source: observed
    basis: observed
    schema: {array: {optional: byte}}
    value: [null, 0, null]
    hex: "00000003  00  01 00  00"

  - id: list/256-items
    rule: list-layout
    source: spec rule
    schema: {array: byte}
    value: {$repeat: [[1], 256]}
    hex: "00000100 01*256"

  - id: list/65537-items
    rule: list-layout
    source: spec rule
    schema: {array: boolean}
    value: {$join: [{$repeat: [[true], 65536]}, [false]]}
    hex: "00010001 01*65536 00"

  - id: list/16-levels
    rule: list-layout
    source: spec rule
    schema: {array: {array: {array: {array: {array: {array: {array: {array: {array: {array:
      {array: {array: {array: {array: {array: {array: byte}}}}}}}}}}}}}}}}
    value: [[[[[[[[[[[[[[[[7]]]]]]]]]]]]]]]]
    hex: "(00000001)*16 07"

  - id: list/64-levels
    rule: limits
    source: ruling
    schema: {array: {array: {array: {array: {array: {array: {array: {array: {array: {array:
      {array: {array: {array: {array: {array: {array: {array: {array: {array: {array:
      {array: {array: {array: {array: {array: {array: {array: {array: {array: {array:
      {array: {array: {array: {array: {array: {array: {array: {array: {array: {array:
      {array: {array: {array: {array: {array: {array: {array: {array: {array: {array:
      {array: {array: {array: {array: {array: {array: {array: {array: {array: {array:
      {array: {array: {array: {array:
      byte}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}
    value: [[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[7]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]
    hex: "(00000001)*64 07"
    allow: [reject]
