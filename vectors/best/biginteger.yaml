format: best
vectors:
  - id: biginteger/zero
    rule: biginteger-layout
    source: observed
    schema: biginteger
    value: 0
    hex: "00000001 00"

  - id: biginteger/zero-nested
    rule: biginteger-layout
    source: observed
    schema: {array: {record: [[a, biginteger], [z, byte]]}}
    value: [{a: 0, z: 7}]
    hex: "00000001  00000001 00  07"

  - id: biginteger/127
    rule: biginteger-layout
    source: observed
    schema: biginteger
    value: 127
    hex: "00000001 7f"

  - id: biginteger/128
    rule: biginteger-layout
    source: observed
    schema: biginteger
    value: 128
    hex: "00000002 0080"

  - id: biginteger/128-nested
    rule: biginteger-layout
    source: observed
    schema: {array: {record: [[a, biginteger], [z, byte]]}}
    value: [{a: 128, z: 7}]
    hex: "00000001  00000002 0080  07"

  - id: biginteger/255
    rule: biginteger-layout
    source: observed
    schema: biginteger
    value: 255
    hex: "00000002 00ff"

  - id: biginteger/256
    rule: biginteger-layout
    source: observed
    schema: biginteger
    value: 256
    hex: "00000002 0100"

  - id: biginteger/minus-1
    rule: biginteger-layout
    source: observed
    schema: biginteger
    value: -1
    hex: "00000001 ff"

  - id: biginteger/minus-128
    rule: biginteger-layout
    source: observed
    schema: biginteger
    value: -128
    hex: "00000001 80"

  - id: biginteger/minus-129
    rule: biginteger-layout
    source: observed
    schema: biginteger
    value: -129
    hex: "00000002 ff7f"

  - id: biginteger/minus-256
    rule: biginteger-layout
    source: observed
    schema: biginteger
    value: -256
    hex: "00000002 ff00"

  - id: biginteger/2p63
    rule: biginteger-layout
    source: observed
    schema: biginteger
    value: 9223372036854775808
    hex: "00000009 0080 00*7"

  - id: biginteger/2p64-plus-1
    rule: biginteger-layout
    source: observed
    schema: biginteger
    value: 18446744073709551617
    hex: "00000009 01 00*7 01"

  - id: biginteger/below-long-min
    rule: biginteger-layout
    source: observed
    schema: biginteger
    value: -9223372036854775809
    hex: "00000009 ff7f ff*7"

  - id: biginteger/300-bytes
    rule: biginteger-layout
    source: observed
    schema: biginteger
    value: {$int: {$join: ["0x7f", {$repeat: [ab, 299]}]}}
    hex: "0000012c 7f ab*299"

  - id: biginteger/fewest-bytes
    rule: biginteger-minimal
    source: ruling
    schema: {array: biginteger}
    only: encode
    value: [0, 127, -1, -128, 32767, -32768]
    hex: "00000006  00000001 00  00000001 7f  00000001 ff  00000001 80  00000002 7fff  00000002
      8000"
    exact: true

  - id: biginteger/padded
    rule: biginteger-padding
    source: ruling
    schema: biginteger
    only: decode
    value: 1
    hex: "00000002 0001"
    allow: [reject]

  - id: biginteger/padded-negative
    rule: biginteger-padding
    source: ruling
    schema: biginteger
    only: decode
    value: -1
    hex: "00000003 ffffff"
    allow: [reject]

  - id: biginteger/no-bytes
    rule: biginteger-empty
    source: ruling
    schema: biginteger
    reject: decode
    hex: "00000000"
