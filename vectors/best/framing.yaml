format: best
vectors:
  - id: framing/list-count-minus-1
    rule: length-negative
    source: ruling
    schema: {array: byte}
    reject: decode
    hex: "ffffffff"

  - id: framing/list-count-minus-1-nested
    rule: length-negative
    source: ruling
    schema: {array: {record: [[a, {array: byte}], [z, byte]]}}
    reject: decode
    hex: "00000001  ffffffff  07"

  - id: framing/map-count-minus-1
    rule: length-negative
    source: ruling
    schema: {map: [byte, byte]}
    reject: decode
    hex: "ffffffff"

  - id: framing/map-count-top-bit
    rule: length-negative
    source: ruling
    schema: {map: [byte, byte]}
    reject: decode
    hex: "80000001 05 06"

  - id: framing/list-count-top-bit
    rule: length-negative
    source: ruling
    schema: {array: byte}
    reject: decode
    hex: "80000001 05"

  - id: framing/string-length-minus-1
    rule: length-negative
    source: ruling
    schema: string
    reject: decode
    hex: "ffffffff"

  - id: framing/string-length-top-bit
    rule: length-negative
    source: ruling
    schema: string
    reject: decode
    hex: "80000001 61"

  - id: framing/bytearray-length-top-bit
    rule: length-negative
    source: ruling
    schema: bytearray
    reject: decode
    hex: "80000000"

  - id: framing/biginteger-length-minus-1
    rule: length-negative
    source: ruling
    schema: biginteger
    reject: decode
    hex: "ffffffff 01"

  - id: framing/biginteger-length-top-bit
    rule: length-negative
    source: ruling
    schema: biginteger
    reject: decode
    hex: "80000001 05"

  - id: framing/bigdecimal-length-minus-1
    rule: length-negative
    source: ruling
    schema: bigdecimal
    reject: decode
    hex: "ffffffff ffffffff 01"

  - id: framing/bigdecimal-length-top-bit
    rule: length-negative
    source: ruling
    schema: bigdecimal
    reject: decode
    hex: "80000001 00000000 05"
    hex_in:
      es4j: "00000000 80000001 05"

  - id: framing/no-bytes
    rule: truncation
    source: ruling
    schema: {optional: byte}
    reject: decode
    hex: ""

  - id: framing/bytearray-of-2-gib
    rule: truncation
    source: ruling
    schema: bytearray
    reject: decode
    hex: "7fffffff 00"

  - id: framing/string-of-2-gib
    rule: truncation
    source: ruling
    schema: string
    reject: decode
    hex: "7fffffff 61"

  - id: framing/list-of-2-billion
    rule: truncation
    source: ruling
    schema: {array: byte}
    reject: decode
    hex: "7fffffff 00"

  - id: framing/map-of-2-billion
    rule: truncation
    source: ruling
    schema: {map: [byte, byte]}
    reject: decode
    hex: "7fffffff 00 00"

  - id: framing/string-length-65537
    rule: truncation
    source: ruling
    schema: string
    reject: decode
    hex: "00010001 61"
    why: A length cut to 16 bits would be 1.

  - id: framing/string-of-2p24-plus-1
    rule: truncation
    source: ruling
    schema: string
    reject: decode
    hex: "01000001 61"
    why: A reader that drops the high bits would take this for 1.

  - id: framing/bytearray-of-2p24-plus-1
    rule: truncation
    source: ruling
    schema: bytearray
    reject: decode
    hex: "01000001 61"
    why: A reader that drops the high bits would take this for 1.

  - id: framing/biginteger-of-2p24-plus-1
    rule: truncation
    source: ruling
    schema: biginteger
    reject: decode
    hex: "01000001 05"
    why: A reader that drops the high bits would take this for 1.

  - id: framing/bigdecimal-of-2p24-plus-1
    rule: truncation
    source: ruling
    schema: bigdecimal
    reject: decode
    hex: "01000001 00000000 05"
    hex_in:
      es4j: "00000000 01000001 05"
    why: A reader that drops the high bits would take this for 1.

  - id: framing/list-of-2p24-plus-1
    rule: truncation
    source: ruling
    schema: {array: byte}
    reject: decode
    hex: "01000001 05"
    why: A reader that drops the high bits would take this for 1.

  - id: framing/map-of-2p24-plus-1
    rule: truncation
    source: ruling
    schema: {map: [byte, byte]}
    reject: decode
    hex: "01000001 05 06"
    why: A reader that drops the high bits would take this for 1.

  - id: framing/biginteger-of-2-gib
    rule: truncation
    source: ruling
    edition: 2
    schema: biginteger
    reject: decode
    hex: "7fffffff 01"
    max_memory: 268435456
    why: The length must be held against the input before anything is allocated for it.

  - id: framing/bigdecimal-of-2-gib
    rule: truncation
    source: ruling
    edition: 2
    schema: bigdecimal
    reject: decode
    hex: "7fffffff 00000000 01"
    hex_in:
      es4j: "00000000 7fffffff 01"
    max_memory: 268435456
    why: The length must be held against the input before anything is allocated for it.

  - id: framing/byte-after-a-short
    rule: trailing-bytes
    source: ruling
    schema: short
    reject: decode
    hex: "0001 00"

  - id: framing/value-after-an-absent-optional
    rule: trailing-bytes
    source: ruling
    schema: {optional: byte}
    reject: decode
    hex: "00 05"

  - id: framing/item-after-a-list
    rule: trailing-bytes
    source: ruling
    schema: {array: byte}
    reject: decode
    hex: "00000001 05 06"
