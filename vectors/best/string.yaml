format: best
vectors:
  - id: string/empty
    rule: string-layout
    source: spec rule
    schema: string
    value: ""
    hex: "00000000"

  - id: string/empty-nested
    rule: string-layout
    source: observed
    basis: observed
    schema: {array: {record: [[a, string], [z, byte]]}}
    value: [{a: "", z: 7}]
    hex: "00000001  00000000  07"

  - id: string/ascii
    rule: string-layout
    source: spec rule
    schema: string
    value: hello
    hex: "00000005 68656c6c6f"

  - id: string/white-space-kept
    rule: string-layout
    source: spec rule
    schema: string
    value: " a\r\n\t "
    hex: "00000006 20610d0a0920"

  - id: string/128-bytes
    rule: string-layout
    source: spec rule
    schema: string
    value: {$repeat: [a, 128]}
    hex: "00000080 61*128"

  - id: string/32768-bytes
    rule: string-layout
    source: spec rule
    schema: string
    value: {$repeat: [a, 32768]}
    hex: "00008000 61*32768"

  - id: string/65536-bytes
    rule: string-layout
    source: spec rule
    schema: string
    value: {$repeat: [a, 65536]}
    hex: "00010000 61*65536"

  - id: string/looks-like-escapes
    rule: string-layout
    source: spec rule
    edition: 2
    schema: string
    value: '\n \\ \u0041 "%41" \'
    hex: "00000014 5c6e 20 5c5c 20 5c7530303431 20 2225343122 20 5c"
    why: Backslashes, quotes and per cent signs are characters like any other.

  - id: string/two-byte
    rule: string-utf8
    source: spec rule
    schema: string
    value: "\u00e9"
    hex: "00000002 c3a9"

  - id: string/two-byte-nested
    rule: string-utf8
    source: observed
    basis: observed
    schema: {array: {record: [[a, string], [z, byte]]}}
    value: [{a: "\u00e9", z: 7}]
    hex: "00000001  00000002 c3a9  07"

  - id: string/three-byte
    rule: string-utf8
    source: spec rule
    schema: string
    value: "\u20ac"
    hex: "00000003 e282ac"

  - id: string/astral
    rule: string-utf8
    source: spec rule
    schema: string
    value: "\U0001f600"
    hex: "00000004 f09f9880"

  - id: string/astral-nested
    rule: string-utf8
    source: observed
    basis: observed
    schema: {array: {record: [[a, string], [z, byte]]}}
    value: [{a: "\U0001f600", z: 7}]
    hex: "00000001  00000004 f09f9880  07"

  - id: string/width-boundaries
    rule: string-utf8
    source: spec rule
    schema: string
    value: "\x7f\x80\u07ff\u0800\ud7ff\ue000\uffff\U00010000\U0010ffff"
    hex: "00000019 7f c280 dfbf e0a080 ed9fbf ee8080 efbfbf f0908080 f48fbfbf"

  - id: string/nul
    rule: string-utf8
    source: spec rule
    schema: string
    value: "\0a\0"
    hex: "00000003 006100"

  - id: string/leading-feff
    rule: string-utf8
    source: spec rule
    schema: string
    value: "\ufeffa"
    hex: "00000004 efbbbf 61"

  - id: string/not-normalised
    rule: string-utf8
    source: spec rule
    schema: string
    value: "e\u0301\ufffd"
    hex: "00000006 65 cc81 efbfbd"

  - id: string/22000-euro-signs
    rule: string-utf8
    source: spec rule
    schema: string
    value: {$repeat: ["\u20ac", 22000]}
    hex: "000101d0 (e282ac)*22000"
    why: A character lies across each point at which a buffer of 2^n bytes ends.

  - id: string/stray-byte
    rule: invalid-utf8
    source: ruling
    schema: string
    reject: decode
    hex: "00000001 ff"

  - id: string/cut-sequence
    rule: invalid-utf8
    source: ruling
    schema: string
    reject: decode
    hex: "00000001 c3"

  - id: string/over-long-nul
    rule: invalid-utf8
    source: ruling
    schema: string
    reject: decode
    hex: "00000002 c080"

  - id: string/encoded-surrogates
    rule: invalid-utf8
    source: ruling
    schema: string
    reject: decode
    hex: "00000006 eda0bd edb880"

  - id: string/stray-byte-nested
    rule: invalid-utf8
    source: ruling
    edition: 2
    schema: {array: {record: [[a, string], [z, byte]]}}
    reject: decode
    hex: "00000001  00000001 ff  07"

  - id: string/lone-surrogate
    rule: lone-surrogate
    source: ruling
    schema: string
    reject: encode
    value: {$utf16: "d800"}
    allow: [{hex: "00000003 efbfbd"}, {hex: "00000001 3f"}]
