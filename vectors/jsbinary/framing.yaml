format: jsbinary
vectors:
  - id: framing/no-bytes
    rule: truncation
    source: ruling
    schema: uint
    reject: decode
    hex: ""

  - id: framing/string-of-512-mib
    rule: truncation
    source: ruling
    schema: string
    reject: decode
    hex: "dfffffff 61"

  - id: framing/buffer-of-2p32-plus-1
    rule: truncation
    source: ruling
    schema: buffer
    reject: decode
    hex: "e000000100000001 61"
    why: A length cut to 32 bits would be 1.

  - id: framing/buffer-of-2p61
    rule: truncation
    source: ruling
    schema: buffer
    reject: decode
    hex: "ffffffffffffffff 61"

  - id: framing/count-of-500-million
    rule: truncation
    source: ruling
    schema: {array: uint}
    reject: decode
    hex: "dfffffff 01"

  - id: framing/count-of-2p32-plus-1
    rule: truncation
    source: ruling
    schema: {array: uint}
    reject: decode
    hex: "e000000100000001 01"

  - id: framing/optional-at-the-end
    rule: truncation
    source: ruling
    schema: {record: [[a, uint], [b, {optional: uint}]]}
    reject: decode
    hex: "01"
    why: An absent field still has its presence byte.

  - id: framing/byte-after-a-uint
    rule: trailing-bytes
    source: ruling
    schema: uint
    reject: decode
    hex: "01 02"

  - id: framing/zero-after-a-record
    rule: trailing-bytes
    source: ruling
    schema: {record: [[a, string]]}
    reject: decode
    hex: "01 61  00"

  - id: framing/item-after-an-array
    rule: trailing-bytes
    source: ruling
    schema: {array: uint}
    reject: decode
    hex: "01 05  06"
