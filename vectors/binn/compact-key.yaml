format: binn
vectors:
  - id: compact-key/0
    rule: compact-keys
    source: observed
    revised: 2
    dialect: v3
    value: {$map: [[0, true]]}
    hex: "e1 05 01  00 01"
    exact: true
    allow:
      - {hex: "e1 8000000b 80000001  00 01"}
      - {hex: "e1 80000008 01  00 01"}
      - {hex: "e1 08 80000001  00 01"}

  - id: compact-key/63
    rule: compact-keys
    source: observed
    revised: 2
    dialect: v3
    value: {$map: [[63, true]]}
    hex: "e1 05 01  3f 01"
    exact: true
    allow:
      - {hex: "e1 8000000b 80000001  3f 01"}
      - {hex: "e1 80000008 01  3f 01"}
      - {hex: "e1 08 80000001  3f 01"}

  - id: compact-key/minus-63
    rule: compact-keys
    source: observed
    revised: 2
    dialect: v3
    value: {$map: [[-63, true]]}
    hex: "e1 05 01  7f 01"
    exact: true
    allow:
      - {hex: "e1 8000000b 80000001  7f 01"}
      - {hex: "e1 80000008 01  7f 01"}
      - {hex: "e1 08 80000001  7f 01"}

  - id: compact-key/64
    rule: compact-keys
    source: observed
    revised: 2
    dialect: v3
    value: {$map: [[64, true]]}
    hex: "e1 06 01  8040 01"
    exact: true
    allow:
      - {hex: "e1 8000000c 80000001  8040 01"}
      - {hex: "e1 80000009 01  8040 01"}
      - {hex: "e1 09 80000001  8040 01"}

  - id: compact-key/minus-64
    rule: compact-keys
    source: observed
    revised: 2
    dialect: v3
    value: {$map: [[-64, true]]}
    hex: "e1 06 01  9040 01"
    exact: true
    allow:
      - {hex: "e1 8000000c 80000001  9040 01"}
      - {hex: "e1 80000009 01  9040 01"}
      - {hex: "e1 09 80000001  9040 01"}

  - id: compact-key/4095
    rule: compact-keys
    source: observed
    revised: 2
    dialect: v3
    value: {$map: [[4095, true]]}
    hex: "e1 06 01  8fff 01"
    exact: true
    allow:
      - {hex: "e1 8000000c 80000001  8fff 01"}
      - {hex: "e1 80000009 01  8fff 01"}
      - {hex: "e1 09 80000001  8fff 01"}

  - id: compact-key/minus-4095
    rule: compact-keys
    source: observed
    revised: 2
    dialect: v3
    value: {$map: [[-4095, true]]}
    hex: "e1 06 01  9fff 01"
    exact: true
    allow:
      - {hex: "e1 8000000c 80000001  9fff 01"}
      - {hex: "e1 80000009 01  9fff 01"}
      - {hex: "e1 09 80000001  9fff 01"}

  - id: compact-key/4096
    rule: compact-keys
    source: observed
    revised: 2
    dialect: v3
    value: {$map: [[4096, true]]}
    hex: "e1 07 01  a01000 01"
    exact: true
    allow:
      - {hex: "e1 8000000d 80000001  a01000 01"}
      - {hex: "e1 8000000a 01  a01000 01"}
      - {hex: "e1 0a 80000001  a01000 01"}

  - id: compact-key/minus-4096
    rule: compact-keys
    source: observed
    revised: 2
    dialect: v3
    value: {$map: [[-4096, true]]}
    hex: "e1 07 01  b01000 01"
    exact: true
    allow:
      - {hex: "e1 8000000d 80000001  b01000 01"}
      - {hex: "e1 8000000a 01  b01000 01"}
      - {hex: "e1 0a 80000001  b01000 01"}

  - id: compact-key/1048575
    rule: compact-keys
    source: observed
    revised: 2
    dialect: v3
    value: {$map: [[1048575, true]]}
    hex: "e1 07 01  afffff 01"
    exact: true
    allow:
      - {hex: "e1 8000000d 80000001  afffff 01"}
      - {hex: "e1 8000000a 01  afffff 01"}
      - {hex: "e1 0a 80000001  afffff 01"}

  - id: compact-key/minus-1048575
    rule: compact-keys
    source: observed
    revised: 2
    dialect: v3
    value: {$map: [[-1048575, true]]}
    hex: "e1 07 01  bfffff 01"
    exact: true
    allow:
      - {hex: "e1 8000000d 80000001  bfffff 01"}
      - {hex: "e1 8000000a 01  bfffff 01"}
      - {hex: "e1 0a 80000001  bfffff 01"}

  - id: compact-key/1048576
    rule: compact-keys
    source: observed
    revised: 2
    dialect: v3
    value: {$map: [[1048576, true]]}
    hex: "e1 08 01  c0100000 01"
    exact: true
    allow:
      - {hex: "e1 8000000e 80000001  c0100000 01"}
      - {hex: "e1 8000000b 01  c0100000 01"}
      - {hex: "e1 0b 80000001  c0100000 01"}

  - id: compact-key/minus-1048576
    rule: compact-keys
    source: observed
    revised: 2
    dialect: v3
    value: {$map: [[-1048576, true]]}
    hex: "e1 08 01  d0100000 01"
    exact: true
    allow:
      - {hex: "e1 8000000e 80000001  d0100000 01"}
      - {hex: "e1 8000000b 01  d0100000 01"}
      - {hex: "e1 0b 80000001  d0100000 01"}

  - id: compact-key/268435455
    rule: compact-keys
    source: observed
    revised: 2
    dialect: v3
    value: {$map: [[268435455, true]]}
    hex: "e1 08 01  cfffffff 01"
    exact: true
    allow:
      - {hex: "e1 8000000e 80000001  cfffffff 01"}
      - {hex: "e1 8000000b 01  cfffffff 01"}
      - {hex: "e1 0b 80000001  cfffffff 01"}

  - id: compact-key/minus-268435455
    rule: compact-keys
    source: observed
    revised: 2
    dialect: v3
    value: {$map: [[-268435455, true]]}
    hex: "e1 08 01  dfffffff 01"
    exact: true
    allow:
      - {hex: "e1 8000000e 80000001  dfffffff 01"}
      - {hex: "e1 8000000b 01  dfffffff 01"}
      - {hex: "e1 0b 80000001  dfffffff 01"}

  - id: compact-key/268435456
    rule: compact-keys
    source: observed
    revised: 2
    dialect: v3
    value: {$map: [[268435456, true]]}
    hex: "e1 09 01  e0 10000000 01"
    exact: true
    allow:
      - {hex: "e1 8000000f 80000001  e0 10000000 01"}
      - {hex: "e1 8000000c 01  e0 10000000 01"}
      - {hex: "e1 0c 80000001  e0 10000000 01"}

  - id: compact-key/minus-268435456
    rule: compact-keys
    source: observed
    revised: 2
    dialect: v3
    value: {$map: [[-268435456, true]]}
    hex: "e1 09 01  e0 f0000000 01"
    exact: true
    allow:
      - {hex: "e1 8000000f 80000001  e0 f0000000 01"}
      - {hex: "e1 8000000c 01  e0 f0000000 01"}
      - {hex: "e1 0c 80000001  e0 f0000000 01"}

  - id: compact-key/longer-forms
    rule: compact-key-longer
    source: observed
    dialect: v3
    only: decode
    value: {$map: [[1, null], [-2, null], [3, null], [-4, null]]}
    hex: "e1 15 04  8001 00  b00002 00  c0000003 00  e0 fffffffc 00"

  - id: compact-key/key-in-five-bytes
    rule: compact-key-longer
    source: observed
    dialect: v3
    only: decode
    value: {$map: [[5, null]]}
    hex: "e1 09 01  e0 00000005 00"

  - id: compact-key/zero-in-two-bytes
    rule: compact-key-longer
    source: observed
    dialect: v3
    only: decode
    value: {$map: [[0, null]]}
    hex: "e1 06 01  8000 00"

  - id: compact-key/minus-zero
    rule: compact-key-open
    source: ruling
    dialect: v3
    reject: decode
    hex: "e1 05 01  40 00"
    allow: [{value: {$map: [[0, null]]}}, {value: {$map: [[-2147483648, null]]}}]

  - id: compact-key/first-byte-e1
    rule: compact-key-open
    source: ruling
    dialect: v3
    reject: decode
    hex: "e1 09 01  e1 00000005 00"
    allow: [{value: {$map: [[5, null]]}}]

  - id: compact-key/first-byte-ff
    rule: compact-key-open
    source: ruling
    dialect: v3
    reject: decode
    hex: "e1 09 01  ff 00000005 00"
    allow: [any]

  - id: compact-key/first-byte-f0
    rule: compact-key-open
    source: ruling
    dialect: v3
    reject: decode
    hex: "e1 09 01  f0 00000005 00"
    allow: [{value: {$map: [[-5, null]]}}, {value: {$map: [[5, null]]}}]
