format: msgpack
vectors:
  - id: array/empty
    rule: array-layout
    source: spec rule
    value: []
    hex: "90"

  - id: array/order
    rule: array-layout
    source: spec rule
    value: [3, 1, 2]
    hex: "93  03 01 02"

  - id: array/1-items
    rule: array-layout
    source: spec rule
    value: {$repeat: [[null], 1]}
    hex: "91  c0*1"

  - id: array/15-items
    rule: array-layout
    source: spec rule
    value: {$repeat: [[null], 15]}
    hex: "9f  c0*15"

  - id: array/16-items
    rule: array-layout
    source: spec rule
    value: {$repeat: [[null], 16]}
    hex: "dc 0010  c0*16"

  - id: array/255-items
    rule: array-layout
    source: spec rule
    value: {$repeat: [[null], 255]}
    hex: "dc 00ff  c0*255"

  - id: array/256-items
    rule: array-layout
    source: spec rule
    value: {$repeat: [[null], 256]}
    hex: "dc 0100  c0*256"

  - id: array/32768-items
    rule: array-layout
    source: spec rule
    value: {$repeat: [[null], 32768]}
    hex: "dc 8000  c0*32768"

  - id: array/65535-items
    rule: array-layout
    source: spec rule
    value: {$repeat: [[null], 65535]}
    hex: "dc ffff  c0*65535"

  - id: array/65536-items
    rule: array-layout
    source: spec rule
    value: {$repeat: [[null], 65536]}
    hex: "dd 00010000  c0*65536"

  - id: array/nested
    rule: array-layout
    source: spec rule
    value: [[], [[1], 2], 3]
    hex: "93  90  92 91 01 02  03"

  - id: array/16-items-nested
    rule: array-layout
    source: spec rule
    value: [{$repeat: [[null], 16]}, 7]
    hex: "92  dc 0010 c0*16  07"

  - id: array/mixed
    rule: array-layout
    source: spec rule
    value: [null, true, -1, {$float: "0.5"}, a, {$bytes: "00"}, [], {}]
    hex: "98  c0  c3  ff  cb 3fe0000000000000  a1 61  c4 01 00  90  80"
