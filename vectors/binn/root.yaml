format: binn
vectors:
  - id: root/null
    rule: root-scalar
    source: >-
      capture: binn-ir 0.15.0
    value: null
    hex: "00"
    allow: [reject]

  - id: root/false
    rule: root-scalar
    source: ruling
    value: false
    hex: "02"
    allow: [reject]

  - id: root/integer
    rule: root-scalar
    source: ruling
    value: 300
    hex: "40 012c"
    allow: [reject]

  - id: root/double
    rule: root-scalar
    source: ruling
    value: {$float: "2.5"}
    hex: "82 4004000000000000"
    allow: [reject]

  - id: root/text
    rule: root-scalar
    source: ruling
    value: "a"
    hex: "a0 01 61 00"
    allow: [reject]

  - id: root/blob
    rule: root-scalar
    source: ruling
    value: {$bytes: "0102"}
    hex: "c0 02 0102"
    hex_in:
      v1: "c0 00000002 0102"
    allow: [reject]

  - id: root/no-bytes
    rule: truncation
    source: ruling
    reject: decode
    hex: ""

  - id: root/last-item-cut
    rule: truncation
    source: ruling
    reject: decode
    hex: "e0 04 01  40"

  - id: root/text-beyond-the-data
    rule: truncation
    source: ruling
    reject: decode
    hex: "e0 08 01  a0 7f 6162 00"

  - id: root/text-of-2-gib
    rule: truncation
    source: ruling
    reject: decode
    hex: "e0 0a 01  a0 ffffffff 61 00"

  - id: root/text-of-2p24-plus-1
    rule: truncation
    source: ruling
    reject: decode
    hex: "e0 0a 01  a0 81000001 61 00"
    why: A reader that drops the high bits would take this for 1.

  - id: root/blob-beyond-the-data
    rule: truncation
    source: ruling
    reject: decode
    hex: "e0 06 01  c0 05 01"
    hex_in:
      v1: "e0 09 01  c0 00000005 01"

  - id: root/blob-of-2-gib
    rule: truncation
    source: ruling
    reject: decode
    hex: "e0 09 01  c0 ffffffff 01"
    hex_in:
      v1: "e0 09 01  c0 7fffffff 01"

  - id: root/blob-of-2p24-plus-1
    rule: truncation
    source: ruling
    reject: decode
    hex: "e0 09 01  c0 81000001 61"
    hex_in:
      v1: "e0 09 01  c0 01000001 61"
    why: A reader that drops the high bits would take this for 1.

  - id: root/count-of-2-billion
    rule: truncation
    source: ruling
    reject: decode
    hex: "e0 07 ffffffff  00"

  - id: root/count-of-2p24-plus-1
    rule: truncation
    source: ruling
    reject: decode
    hex: "e0 07 81000001  00"
    why: A reader that drops the high bits would take this for 1.

  - id: root/size-of-2-gib
    rule: truncation
    source: ruling
    reject: decode
    hex: "e0 ffffffff 01  00"

  - id: root/size-of-2p24-plus-7
    rule: truncation
    source: ruling
    reject: decode
    hex: "e0 81000007 01  00"
    why: A reader that drops the high bits would find this size right.

  - id: root/key-beyond-the-data
    rule: truncation
    source: ruling
    reject: decode
    hex: "e2 06 01  05 61 00"

  - id: root/key-without-a-value
    rule: truncation
    source: ruling
    reject: decode
    hex: "e2 05 01  01 61"

  - id: root/map-key-cut
    rule: truncation
    source: ruling
    reject: decode
    hex: "e1 05 01  0000"
    hex_in:
      v3: "e1 05 01  c000"

  - id: root/two-byte-type-cut
    rule: truncation
    source: ruling
    reject: decode
    hex: "e0 04 01  b0"

  - id: root/size-and-count-past-the-data
    rule: truncation
    source: ruling
    edition: 2
    reject: decode
    hex: "e0 e2000000 c4000000"
    why: A reader that takes the end of the input for Null counts to a billion.

  - id: root/bare-text-of-2-gib
    rule: truncation
    source: ruling
    edition: 2
    reject: decode
    hex: "a0 ffffffff"
    max_memory: 268435456
    why: The length must be held against the input before anything is allocated for it.

  - id: root/byte-after-the-value
    rule: trailing-bytes
    source: ruling
    reject: decode
    hex: "e0 03 00  00"

  - id: root/two-values
    rule: trailing-bytes
    source: ruling
    reject: decode
    hex: "e2 03 00  e2 03 00"

  - id: root/uuid
    rule: foreign-values
    source: ruling
    reject: encode
    value: [{$uuid: 00112233-4455-6677-8899-aabbccddeeff}]
    allow: [any]
