format: databoard
vectors:
  - id: string/ascii
    rule: modified-utf8
    source: spec rule
    schema: string
    value: hello
    hex: "05 68656c6c6f"

  - id: string/white-space-kept
    rule: modified-utf8
    source: spec rule
    schema: string
    value: " a\r\n\t "
    hex: "06 20610d0a0920"

  - id: string/nul
    rule: modified-utf8
    source: spec rule
    schema: string
    value: "\0a\0"
    hex: "05 c080 61 c080"

  - id: string/nul-nested
    rule: modified-utf8
    source: spec rule
    schema: {array: {record: [[a, string], [z, byte]]}}
    value: [{a: "\0a\0", z: 7}]
    hex: "00000001  05 c080 61 c080  07"

  - id: string/two-byte
    rule: modified-utf8
    source: spec rule
    schema: string
    value: "\u00e9"
    hex: "02 c3a9"

  - id: string/two-byte-nested
    rule: modified-utf8
    source: spec rule
    schema: {array: {record: [[a, string], [z, byte]]}}
    value: [{a: "\u00e9", z: 7}]
    hex: "00000001  02 c3a9  07"

  - id: string/three-byte
    rule: modified-utf8
    source: spec rule
    schema: string
    value: "\u20ac"
    hex: "03 e282ac"

  - id: string/astral
    rule: modified-utf8
    source: spec rule
    schema: string
    value: "\U0001f600"
    hex: "06 eda0bd edb880"

  - id: string/astral-nested
    rule: modified-utf8
    source: spec rule
    schema: {array: {record: [[a, string], [z, byte]]}}
    value: [{a: "\U0001f600", z: 7}]
    hex: "00000001  06 eda0bd edb880  07"

  - id: string/width-boundaries
    rule: modified-utf8
    source: spec rule
    schema: string
    value: "\x01\x7f\x80\u07ff\u0800\ud7ff\ue000\uffff"
    hex: "12 01 7f c280 dfbf e0a080 ed9fbf ee8080 efbfbf"

  - id: string/first-and-last-astral
    rule: modified-utf8
    source: spec rule
    schema: string
    value: "\U00010000\U0010ffff"
    hex: "0c eda080 edb080 edafbf edbfbf"

  - id: string/leading-feff
    rule: modified-utf8
    source: spec rule
    schema: string
    value: "\ufeffa"
    hex: "04 efbbbf 61"

  - id: string/not-normalised
    rule: modified-utf8
    source: spec rule
    schema: string
    value: "e\u0301\ufffd"
    hex: "06 65 cc81 efbfbd"

  - id: string/22000-euro-signs
    rule: modified-utf8
    source: spec rule
    dialect: spec
    schema: string
    value: {$repeat: ["\u20ac", 22000]}
    hex: "d00e08 (e282ac)*22000"
    why: A character lies across each point at which a buffer of 2^n bytes ends.

  - id: string/looks-like-escapes
    rule: modified-utf8
    source: spec rule
    edition: 2
    schema: string
    value: '\n \\ \u0041 "%41" \'
    hex: "14 5c6e 20 5c5c 20 5c7530303431 20 2225343122 20 5c"
    why: Backslashes, quotes and per cent signs are characters like any other.

  - id: string/four-byte-utf8
    rule: mutf8-invalid
    source: ruling
    schema: string
    reject: decode
    hex: "04 f09f9880"

  - id: string/four-byte-utf8-nested
    rule: mutf8-invalid
    source: ruling
    schema: {array: {record: [[a, string], [z, byte]]}}
    reject: decode
    hex: "00000001  04 f09f9880  07"

  - id: string/stray-continuation
    rule: mutf8-invalid
    source: ruling
    schema: string
    reject: decode
    hex: "01 80"

  - id: string/cut-two-byte
    rule: mutf8-invalid
    source: ruling
    schema: string
    reject: decode
    hex: "01 c3"

  - id: string/cut-three-byte
    rule: mutf8-invalid
    source: ruling
    schema: string
    reject: decode
    hex: "02 e282"

  - id: string/first-of-three-alone
    rule: mutf8-invalid
    source: ruling
    schema: string
    reject: decode
    hex: "01 e2"

  - id: string/bad-continuation
    rule: mutf8-invalid
    source: ruling
    schema: string
    reject: decode
    hex: "02 c341"

  - id: string/bad-second-of-three
    rule: mutf8-invalid
    source: ruling
    schema: string
    reject: decode
    hex: "03 e241ac"

  - id: string/bad-third-of-three
    rule: mutf8-invalid
    source: ruling
    schema: string
    reject: decode
    hex: "03 e282c1"

  - id: string/ff
    rule: mutf8-invalid
    source: ruling
    schema: string
    reject: decode
    hex: "01 ff"

  - id: string/sequence-ends-in-the-next-field
    rule: mutf8-invalid
    source: ruling
    schema: {record: [[a, string], [b, byte]]}
    reject: decode
    hex: "01 c3  a9"

  - id: string/raw-zero
    rule: mutf8-open
    source: ruling
    schema: string
    reject: decode
    hex: "01 00"
    allow: [{value: "\0"}]

  - id: string/over-long-two-byte
    rule: mutf8-open
    source: ruling
    revised: 2
    schema: string
    reject: decode
    hex: "02 c181"
    allow: [{value: A}, {value: "\ufffd"}, {value: "\ufffd\ufffd"}]

  - id: string/over-long-three-byte
    rule: mutf8-open
    source: ruling
    revised: 2
    schema: string
    reject: decode
    hex: "03 e08080"
    allow: [{value: "\0"}, {value: "\ufffd"}, {value: "\ufffd\ufffd\ufffd"}]

  - id: string/lone-surrogate
    rule: mutf8-open
    source: ruling
    revised: 2
    schema: string
    value: {$utf16: "d800"}
    hex: "03 eda080"
    allow:
      - reject
      - {value: "\ufffd"}
      - {hex: "03 efbfbd"}
      - {value: "\ufffd\ufffd\ufffd"}
      - {hex: "01 3f"}
