format: jsbinary
vectors:
  - id: array/empty
    rule: array-layout
    source: spec rule
    schema: {array: uint}
    value: []
    hex: "00"

  - id: array/empty-nested
    rule: array-layout
    source: spec rule
    schema: {array: {record: [[a, {array: uint}], [z, uint]]}}
    value: [{a: [], z: 7}]
    hex: "01  00  07"

  - id: array/of-every-width
    rule: array-layout
    source: spec rule
    schema: {array: uint}
    value: [16384, 1, 536870912, 128, 1]
    hex: "05  c0004000 01 e000000020000000 8080 01"

  - id: array/of-every-width-nested
    rule: array-layout
    source: spec rule
    schema: {array: {record: [[a, {array: uint}], [z, uint]]}}
    value: [{a: [16384, 1, 536870912, 128, 1], z: 7}]
    hex: "01  05  c0004000 01 e000000020000000 8080 01  07"

  - id: array/of-strings
    rule: array-layout
    source: spec rule
    schema: {array: string}
    value: [a, "", a]
    hex: "03  01 61  00  01 61"

  - id: array/of-booleans
    rule: array-layout
    source: spec rule
    schema: {array: boolean}
    value: [true, false, true]
    hex: "03  01 00 01"

  - id: array/of-json-nulls
    rule: array-layout
    source: spec rule
    schema: {array: json}
    value: [null, null]
    hex: "02  04 6e756c6c  04 6e756c6c"

  - id: array/of-records-with-arrays
    rule: array-layout
    source: observed
    basis: observed
    schema: {array: {record: [[a, {array: int}]]}}
    value: [{a: [-1]}, {a: []}, {a: [1, 2]}]
    hex: "03  01 7f  00  02 01 02"

  - id: array/64-items
    rule: array-layout
    source: spec rule
    schema: {array: uint}
    value: {$repeat: [[1], 64]}
    hex: "40 01*64"

  - id: array/127-items
    rule: array-layout
    source: spec rule
    schema: {array: uint}
    value: {$repeat: [[1], 127]}
    hex: "7f 01*127"

  - id: array/128-items
    rule: array-layout
    source: spec rule
    schema: {array: uint}
    value: {$repeat: [[1], 128]}
    hex: "8080 01*128"

  - id: array/128-items-nested
    rule: array-layout
    source: spec rule
    schema: {array: {record: [[a, {array: uint}], [z, uint]]}}
    value: [{a: {$repeat: [[1], 128]}, z: 7}]
    hex: "01  8080 01*128  07"

  - id: array/16383-items
    rule: array-layout
    source: spec rule
    schema: {array: uint}
    value: {$repeat: [[1], 16383]}
    hex: "bfff 01*16383"

  - id: array/16384-items
    rule: array-layout
    source: spec rule
    schema: {array: uint}
    value: {$repeat: [[1], 16384]}
    hex: "c0004000 01*16384"

  - id: array/65537-items
    rule: array-layout
    source: spec rule
    schema: {array: uint}
    value: {$join: [{$repeat: [[1], 65536]}, [2]]}
    hex: "c0010001 01*65536 02"

  - id: array/null-item
    rule: array-layout
    source: ruling
    basis: ruling
    schema: {array: uint}
    reject: encode
    value: [1, null]

  - id: array/16-levels
    rule: array-layout
    source: spec rule
    schema: {array: {record: [[a, {array: {record: [[a, {array: {record: [[a, {array: {record:
      [[a, {array: {record: [[a, {array: {record: [[a, {array: {record: [[a, {array:
      {record: [[a, uint]]}}]]}}]]}}]]}}]]}}]]}}]]}}]]}}
    value: [{a: [{a: [{a: [{a: [{a: [{a: [{a: [{a: 7}]}]}]}]}]}]}]}]
    hex: "01*8 07"

  - id: array/48-levels
    rule: limits
    source: ruling
    schema: {array: {record: [[a, {array: {record: [[a, {array: {record: [[a, {array: {record:
      [[a, {array: {record: [[a, {array: {record: [[a, {array: {record: [[a, {array:
      {record: [[a, {array: {record: [[a, {array: {record: [[a, {array: {record: [[a,
      {array: {record: [[a, {array: {record: [[a, {array: {record: [[a, {array: {record:
      [[a, {array: {record: [[a, {array: {record: [[a, {array: {record: [[a, {array:
      {record: [[a, {array: {record: [[a, {array: {record: [[a, {array: {record: [[a,
      {array: {record: [[a, {array: {record: [[a,
      uint]]}}]]}}]]}}]]}}]]}}]]}}]]}}]]}}]]}}]]}}]]}}]]}}]]}}]]}}]]}}]]}}]]}}]]}}]]}}]]}}]]}}]]}}]]}}]]}}
    value: [{a: [{a: [{a: [{a: [{a: [{a: [{a: [{a: [{a: [{a: [{a: [{a: [{a: [{a: [{a: [{a: [{a:
      [{a: [{a: [{a: [{a: [{a: [{a: [{a: 7}]}]}]}]}]}]}]}]}]}]}]}]}]}]}]}]}]}]}]}]}]}]}]}]
    hex: "01*24 07"
    allow: [reject]

  - id: array/of-arrays
    rule: nested-arrays
    source: observed
    schema: {array: {array: uint}}
    value: [[1], []]
    hex: "02  01 01  00"

  - id: array/three-levels
    rule: nested-arrays
    source: observed
    schema: {array: {array: {array: string}}}
    value: [[[a], []], []]
    hex: "02  02 01 01 61 00  00"

  - id: array/three-levels-nested
    rule: nested-arrays
    source: observed
    schema: {array: {record: [[a, {array: {array: {array: string}}}], [z, uint]]}}
    value: [{a: [[[a], []], []], z: 7}]
    hex: "01  02  02 01 01 61 00  00  07"

  - id: array/over-long-count
    rule: varint-over-long
    source: spec rule
    schema: {array: uint}
    reject: decode
    hex: "8001 05"

  - id: array/over-long-count-in-four
    rule: varint-over-long
    source: spec rule
    schema: {array: uint}
    reject: decode
    hex: "c0000001 05"
