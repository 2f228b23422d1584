format: best
vectors:
  - id: bytearray/empty
    rule: bytearray-layout
    source: spec rule
    schema: bytearray
    value: {$bytes: ""}
    hex: "00000000"

  - id: bytearray/empty-nested
    rule: bytearray-layout
    source: observed
    basis: observed
    schema: {array: {record: [[a, bytearray], [z, byte]]}}
    value: [{a: {$bytes: ""}, z: 7}]
    hex: "00000001  00000000  07"

  - id: bytearray/not-text
    rule: bytearray-layout
    source: spec rule
    schema: bytearray
    value: {$bytes: "00 ff 80 00"}
    hex: "00000004 00ff8000"

  - id: bytearray/not-text-nested
    rule: bytearray-layout
    source: observed
    basis: observed
    schema: {array: {record: [[a, bytearray], [z, byte]]}}
    value: [{a: {$bytes: "00 ff 80 00"}, z: 7}]
    hex: "00000001  00000004 00ff8000  07"

  - id: bytearray/line-endings-kept
    rule: bytearray-layout
    source: spec rule
    schema: bytearray
    value: {$bytes: "0d0a0a1a0d"}
    hex: "00000005 0d0a0a1a0d"

  - id: bytearray/128-bytes
    rule: bytearray-layout
    source: spec rule
    schema: bytearray
    value: {$bytes: "ab*128"}
    hex: "00000080 ab*128"

  - id: bytearray/256-bytes
    rule: bytearray-layout
    source: spec rule
    schema: bytearray
    value: {$bytes: "ab*256"}
    hex: "00000100 ab*256"

  - id: bytearray/66051-bytes
    rule: bytearray-layout
    source: spec rule
    schema: bytearray
    value: {$bytes: "ab*66050 cd"}
    hex: "00010203 ab*66050 cd"

  - id: bytearray/uuid-order
    rule: uuid-layout
    source: spec rule
    schema: uuid
    value: {$uuid: 00112233-4455-6677-8899-aabbccddeeff}
    hex: "0011223344556677 8899aabbccddeeff"

  - id: bytearray/uuid-order-nested
    rule: uuid-layout
    source: observed
    basis: observed
    schema: {array: {record: [[a, uuid], [z, byte]]}}
    value: [{a: {$uuid: 00112233-4455-6677-8899-aabbccddeeff}, z: 7}]
    hex: "00000001  0011223344556677 8899aabbccddeeff  07"

  - id: bytearray/uuid-nil
    rule: uuid-layout
    source: spec rule
    schema: uuid
    value: {$uuid: 00000000-0000-0000-0000-000000000000}
    hex: "00*16"

  - id: bytearray/uuid-all-ones
    rule: uuid-layout
    source: spec rule
    schema: uuid
    value: {$uuid: ffffffff-ffff-ffff-ffff-ffffffffffff}
    hex: "ff*16"

  - id: bytearray/uuid-sign-bit-in-the-low-half
    rule: uuid-layout
    source: spec rule
    schema: uuid
    value: {$uuid: 00000000-0000-0001-8000-000000000002}
    hex: "0000000000000001 8000000000000002"
