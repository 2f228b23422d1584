format: gambas
vectors:
  - id: framing/no-bytes
    rule: truncation
    source: ruling
    schema: variant
    reject: decode
    hex: ""

  - id: framing/string-of-1-gib
    rule: truncation
    source: ruling
    schema: string
    reject: decode
    hex: "ffffffff 61"

  - id: framing/string-of-2p29-plus-1
    rule: truncation
    source: ruling
    schema: string
    reject: decode
    hex: "e0000001 61"
    why: The long form has 30 bits. Cut to 29, this length would be 1.

  - id: framing/array-of-16-million
    rule: truncation
    source: ruling
    schema: {array: byte}
    reject: decode
    hex: "41 02 c1000000  01"
    hex_in:
      gambas-3.19: "42 02 c1000000  01"

  - id: framing/array-of-2p24-plus-1
    rule: truncation
    source: ruling
    schema: {array: byte}
    reject: decode
    hex: "41 02 c1000001  05"
    hex_in:
      gambas-3.19: "42 02 c1000001  05"
    why: A reader that drops the high bits would take this for 1.

  - id: framing/collection-of-1-billion
    rule: truncation
    source: ruling
    schema: collection
    reject: decode
    hex: "43 ffffffff  01 61 02 01"
    hex_in:
      gambas-3.19: "44 ffffffff  01 61 02 01"

  - id: framing/collection-of-2p24-plus-1
    rule: truncation
    source: ruling
    schema: collection
    reject: decode
    hex: "43 c1000001  01 61 02 01"
    hex_in:
      gambas-3.19: "44 c1000001  01 61 02 01"
    why: A reader that drops the high bits would take this for 1.

  - id: framing/key-of-2p24-plus-1
    rule: truncation
    source: ruling
    schema: collection
    reject: decode
    hex: "43 01  c1000001 61 02 01"
    hex_in:
      gambas-3.19: "44 01  c1000001 61 02 01"
    why: A reader that drops the high bits would take this for 1.

  - id: framing/byte-after-a-short
    rule: trailing-bytes
    source: ruling
    schema: short
    reject: decode
    hex: "0100 00"

  - id: framing/item-after-an-array
    rule: trailing-bytes
    source: ruling
    schema: {array: byte}
    reject: decode
    hex: "41 02 01 05  06"
    hex_in:
      gambas-3.19: "42 02 01 05  06"
