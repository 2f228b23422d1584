format: msgpack
vectors:
  - id: framing/empty-input
    rule: truncation
    source: ruling
    reject: decode
    hex: ""

  - id: framing/str8-claims-too-much
    rule: truncation
    source: ruling
    reject: decode
    hex: "d9 ff 61"

  - id: framing/str16-claims-too-much
    rule: truncation
    source: ruling
    reject: decode
    hex: "da ffff 61"

  - id: framing/str32-2p31-less-1-claims-too-much
    rule: truncation
    source: ruling
    reject: decode
    hex: "db 7fffffff 61"

  - id: framing/str32-2p31-claims-too-much
    rule: truncation
    source: ruling
    reject: decode
    hex: "db 80000000 61"

  - id: framing/str32-claims-too-much
    rule: truncation
    source: ruling
    reject: decode
    hex: "db ffffffff 61"

  - id: framing/bin16-claims-too-much
    rule: truncation
    source: ruling
    reject: decode
    hex: "c5 ffff 61"

  - id: framing/bin32-2p31-less-1-claims-too-much
    rule: truncation
    source: ruling
    reject: decode
    hex: "c6 7fffffff 61"

  - id: framing/bin32-2p31-claims-too-much
    rule: truncation
    source: ruling
    reject: decode
    hex: "c6 80000000 61"

  - id: framing/bin32-claims-too-much
    rule: truncation
    source: ruling
    reject: decode
    hex: "c6 ffffffff 61"

  - id: framing/ext16-claims-too-much
    rule: truncation
    source: ruling
    reject: decode
    hex: "c8 ffff 2a 61"

  - id: framing/ext32-2p31-less-1-claims-too-much
    rule: truncation
    source: ruling
    reject: decode
    hex: "c9 7fffffff 2a 61"

  - id: framing/ext32-claims-too-much
    rule: truncation
    source: ruling
    reject: decode
    hex: "c9 ffffffff 2a 61"

  - id: framing/array16-claims-too-much
    rule: truncation
    source: ruling
    reject: decode
    hex: "dc ffff 01"

  - id: framing/array32-2p28-claims-too-much
    rule: truncation
    source: ruling
    reject: decode
    hex: "dd 10000000 01"

  - id: framing/array32-2p31-claims-too-much
    rule: truncation
    source: ruling
    reject: decode
    hex: "dd 80000000 01"

  - id: framing/array32-claims-too-much
    rule: truncation
    source: ruling
    reject: decode
    hex: "dd ffffffff 01"

  - id: framing/map16-claims-too-much
    rule: truncation
    source: ruling
    reject: decode
    hex: "de ffff a1 61 01"

  - id: framing/map32-2p28-claims-too-much
    rule: truncation
    source: ruling
    reject: decode
    hex: "df 10000000 a1 61 01"

  - id: framing/map32-2p31-claims-too-much
    rule: truncation
    source: ruling
    reject: decode
    hex: "df 80000000 a1 61 01"
    why: Twice this count is 0 in 32 bits.

  - id: framing/map32-claims-too-much
    rule: truncation
    source: ruling
    reject: decode
    hex: "df ffffffff a1 61 01"

  - id: framing/key-without-value
    rule: truncation
    source: ruling
    reject: decode
    hex: "82  a1 61  01  a1 62"

  - id: framing/inner-array-takes-the-last-item
    rule: truncation
    source: ruling
    reject: decode
    hex: "92  92 01 02"

  - id: framing/string-cut-inside-a-character
    rule: truncation
    source: ruling
    reject: decode
    hex: "a3 e282"

  - id: framing/timestamp-cut-to-32-bits
    rule: truncation
    source: ruling
    reject: decode
    hex: "d7 ff 00000001"

  - id: framing/byte-after-scalar
    rule: trailing-bytes
    source: ruling
    reject: decode
    hex: "01  02"

  - id: framing/nil-after-array
    rule: trailing-bytes
    source: ruling
    reject: decode
    hex: "91 01  c0"

  - id: framing/cut-value-after-map
    rule: trailing-bytes
    source: ruling
    reject: decode
    hex: "80  a5"

  - id: framing/uuid
    rule: foreign-values
    source: ruling
    reject: encode
    value: {$uuid: 00112233-4455-6677-8899-aabbccddeeff}
    allow: [any]
