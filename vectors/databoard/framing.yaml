format: databoard
vectors:
  - id: framing/no-bytes
    rule: truncation
    source: ruling
    schema: {optional: byte}
    reject: decode
    hex: ""

  - id: framing/string-of-2-mib
    rule: truncation
    source: ruling
    schema: string
    reject: decode
    hex: "dfffff 61"

  - id: framing/string-of-256-mib
    rule: truncation
    source: ruling
    schema: string
    reject: decode
    hex: "efffffff 61"

  - id: framing/string-of-nearly-4-gib
    rule: truncation
    source: ruling
    schema: string
    reject: decode
    hex: "f0ffffff1d 61"

  - id: framing/array-of-2-billion
    rule: truncation
    source: ruling
    schema: {array: byte}
    reject: decode
    hex: "7fffffff 00"

  - id: framing/array-of-4-billion
    rule: truncation
    source: ruling
    schema: {array: byte}
    reject: decode
    hex: "ffffffff"
    why: The count is unsigned, so this is not an empty array.

  - id: framing/array-of-2p24-plus-1
    rule: truncation
    source: ruling
    schema: {array: byte}
    reject: decode
    hex: "01000001 05"
    why: A reader that drops the high bits would take this for 1.

  - id: framing/map-of-4-billion
    rule: truncation
    source: ruling
    schema: {map: [byte, byte]}
    reject: decode
    hex: "ffffffff"

  - id: framing/map-of-2p24-plus-1
    rule: truncation
    source: ruling
    schema: {map: [byte, byte]}
    reject: decode
    hex: "01000001 05 06"
    why: A reader that drops the high bits would take this for 1.

  - id: framing/type-of-4-billion-fields
    rule: truncation
    source: ruling
    schema: datatype
    reject: decode
    hex: "07 00000000 00000000 ffffffff"

  - id: framing/byte-after-an-integer
    rule: trailing-bytes
    source: ruling
    schema: integer
    reject: decode
    hex: "00000001 00"

  - id: framing/item-after-a-fixed-array
    rule: trailing-bytes
    source: ruling
    schema: {array: byte, length: 1}
    reject: decode
    hex: "05 06"

  - id: framing/byte-after-a-dbb
    rule: trailing-bytes
    source: ruling
    schema: variant
    reject: decode
    hex: "01 00000000 05  00"
