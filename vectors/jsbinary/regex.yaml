format: jsbinary
vectors:
  - id: regex/no-flags
    rule: regex-layout
    source: spec rule
    schema: regex
    value: {$regex: [a, ""]}
    hex: "01 61 00"

  - id: regex/global
    rule: regex-layout
    source: spec rule
    schema: regex
    value: {$regex: [a, g]}
    hex: "01 61 01"

  - id: regex/ignore-case
    rule: regex-layout
    source: spec rule
    schema: regex
    value: {$regex: [a, i]}
    hex: "01 61 02"

  - id: regex/ignore-case-nested
    rule: regex-layout
    source: spec rule
    schema: {array: {record: [[a, regex], [z, uint]]}}
    value: [{a: {$regex: [a, i]}, z: 7}]
    hex: "01  01 61 02  07"

  - id: regex/multiline
    rule: regex-layout
    source: spec rule
    schema: regex
    value: {$regex: [a, m]}
    hex: "01 61 04"

  - id: regex/two-flags
    rule: regex-layout
    source: spec rule
    schema: regex
    value: {$regex: [a, gm]}
    hex: "01 61 05"

  - id: regex/all-flags
    rule: regex-layout
    source: >-
      capture: js-binary 1.2.0 (npm)
    schema: regex
    value: {$regex: ["a+b", gim]}
    hex: "03 612b62 07"

  - id: regex/escapes-kept
    rule: regex-layout
    source: spec rule
    schema: regex
    value: {$regex: ['^\d\/$', ""]}
    hex: "06 5e5c645c2f24 00"

  - id: regex/non-ascii
    rule: regex-layout
    source: spec rule
    schema: regex
    value: {$regex: ["\u00e9", i]}
    hex: "02 c3a9 02"

  - id: regex/128-bytes
    rule: regex-layout
    source: spec rule
    schema: regex
    value: {$regex: [{$repeat: [a, 128]}, g]}
    hex: "8080 61*128 01"

  - id: regex/over-long-length
    rule: varint-over-long
    source: spec rule
    schema: regex
    reject: decode
    hex: "8001 61  00"

  - id: regex/reserved-bit-8
    rule: regex-reserved-bits
    source: ruling
    schema: regex
    reject: decode
    hex: "01 61 08"

  - id: regex/reserved-bit-128
    rule: regex-reserved-bits
    source: ruling
    schema: regex
    reject: decode
    hex: "01 61 81"

  - id: regex/reserved-bit-nested
    rule: regex-reserved-bits
    source: ruling
    edition: 2
    schema: {array: {record: [[a, regex], [z, uint]]}}
    reject: decode
    hex: "01  01 61 08  07"

  - id: regex/empty-source
    rule: regex-open
    source: ruling
    schema: regex
    value: {$regex: ["", ""]}
    hex: "00 00"
    allow: [reject, {value: {$regex: ["(?:)", ""]}}, {hex: "04 283f3a29 00"}]

  - id: regex/bare-slash
    rule: regex-open
    source: ruling
    schema: regex
    value: {$regex: ["/", ""]}
    hex: "01 2f 00"
    allow: [reject, {value: {$regex: ['\/', ""]}}, {hex: "02 5c2f 00"}]

  - id: regex/invalid-source
    rule: regex-open
    source: ruling
    schema: regex
    value: {$regex: ["(", ""]}
    hex: "01 28 00"
    allow: [reject]

  - id: regex/sticky-flag
    rule: regex-open
    source: ruling
    schema: regex
    reject: encode
    value: {$regex: [a, gy]}
    allow: [{hex: "01 61 01"}]
