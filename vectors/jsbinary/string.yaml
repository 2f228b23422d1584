format: jsbinary
vectors:
  - id: string/empty
    rule: string-layout
    source: spec rule
    schema: string
    value: ""
    hex: "00"

  - id: string/empty-nested
    rule: string-layout
    source: spec rule
    schema: {array: {record: [[a, string], [z, uint]]}}
    value: [{a: "", z: 7}]
    hex: "01  00  07"

  - id: string/ascii
    rule: string-layout
    source: spec rule
    schema: string
    value: "hello"
    hex: "05 68656c6c6f"

  - id: string/white-space-kept
    rule: string-layout
    source: spec rule
    schema: string
    value: " a\r\n\t "
    hex: "06 20610d0a0920"

  - id: string/64-bytes
    rule: string-layout
    source: spec rule
    schema: string
    value: {$repeat: [a, 64]}
    hex: "40 61*64"
    why: A length is a uint, not an int.

  - id: string/127-bytes
    rule: string-layout
    source: spec rule
    schema: string
    value: {$repeat: [a, 127]}
    hex: "7f 61*127"

  - id: string/128-bytes
    rule: string-layout
    source: spec rule
    schema: string
    value: {$repeat: [a, 128]}
    hex: "8080 61*128"

  - id: string/128-bytes-nested
    rule: string-layout
    source: spec rule
    schema: {array: {record: [[a, string], [z, uint]]}}
    value: [{a: {$repeat: [a, 128]}, z: 7}]
    hex: "01  8080 61*128  07"

  - id: string/16383-bytes
    rule: string-layout
    source: spec rule
    schema: string
    value: {$repeat: [a, 16383]}
    hex: "bfff 61*16383"

  - id: string/16384-bytes
    rule: string-layout
    source: spec rule
    schema: string
    value: {$repeat: [a, 16384]}
    hex: "c0004000 61*16384"

  - id: string/16384-bytes-nested
    rule: string-layout
    source: spec rule
    schema: {array: {record: [[a, string], [z, uint]]}}
    value: [{a: {$repeat: [a, 16384]}, z: 7}]
    hex: "01  c0004000 61*16384  07"

  - id: string/65536-bytes
    rule: string-layout
    source: spec rule
    schema: string
    value: {$repeat: [a, 65536]}
    hex: "c0010000 61*65536"

  - id: string/looks-like-escapes
    rule: string-layout
    source: spec rule
    edition: 2
    schema: string
    value: '\n \\ \u0041 "%41" \'
    hex: "14 5c6e 20 5c5c 20 5c7530303431 20 2225343122 20 5c"
    why: Backslashes, quotes and per cent signs are characters like any other.

  - id: string/two-byte
    rule: string-utf8
    source: spec rule
    schema: string
    value: "\u00e9"
    hex: "02 c3a9"

  - id: string/two-byte-nested
    rule: string-utf8
    source: spec rule
    schema: {array: {record: [[a, string], [z, uint]]}}
    value: [{a: "\u00e9", z: 7}]
    hex: "01  02 c3a9  07"

  - id: string/three-byte
    rule: string-utf8
    source: spec rule
    schema: string
    value: "\u20ac"
    hex: "03 e282ac"

  - id: string/astral
    rule: string-utf8
    source: spec rule
    schema: string
    value: "\U0001f600"
    hex: "04 f09f9880"

  - id: string/astral-nested
    rule: string-utf8
    source: spec rule
    schema: {array: {record: [[a, string], [z, uint]]}}
    value: [{a: "\U0001f600", z: 7}]
    hex: "01  04 f09f9880  07"

  - id: string/width-boundaries
    rule: string-utf8
    source: spec rule
    schema: string
    value: "\x7f\x80\u07ff\u0800\ud7ff\ue000\uffff\U00010000\U0010ffff"
    hex: "19 7f c280 dfbf e0a080 ed9fbf ee8080 efbfbf f0908080 f48fbfbf"

  - id: string/nul
    rule: string-utf8
    source: spec rule
    schema: string
    value: "\0a\0"
    hex: "03 006100"

  - id: string/nul-nested
    rule: string-utf8
    source: spec rule
    schema: {array: {record: [[a, string], [z, uint]]}}
    value: [{a: "\0a\0", z: 7}]
    hex: "01  03 006100  07"

  - id: string/leading-feff
    rule: string-utf8
    source: spec rule
    schema: string
    value: "\ufeffa"
    hex: "04 efbbbf 61"

  - id: string/leading-feff-nested
    rule: string-utf8
    source: spec rule
    schema: {array: {record: [[a, string], [z, uint]]}}
    value: [{a: "\ufeffa", z: 7}]
    hex: "01  04 efbbbf 61  07"

  - id: string/not-normalised
    rule: string-utf8
    source: spec rule
    schema: string
    value: "e\u0301\ufffd"
    hex: "06 65 cc81 efbfbd"

  - id: string/128-bytes-in-64-characters
    rule: string-utf8
    source: spec rule
    schema: string
    value: {$repeat: ["\u00e9", 64]}
    hex: "8080 (c3a9)*64"

  - id: string/22000-euro-signs
    rule: string-utf8
    source: spec rule
    schema: string
    value: {$repeat: ["\u20ac", 22000]}
    hex: "c00101d0 (e282ac)*22000"
    why: A character lies across each point at which a buffer of 2^n bytes ends.

  - id: string/stray-byte
    rule: invalid-utf8
    source: ruling
    schema: string
    reject: decode
    hex: "01 ff"

  - id: string/stray-byte-nested
    rule: invalid-utf8
    source: ruling
    schema: {array: {record: [[a, string], [z, uint]]}}
    reject: decode
    hex: "01  01 ff  07"

  - id: string/cut-sequence
    rule: invalid-utf8
    source: ruling
    schema: string
    reject: decode
    hex: "01 c3"

  - id: string/over-long-nul
    rule: invalid-utf8
    source: ruling
    schema: string
    reject: decode
    hex: "02 c080"

  - id: string/encoded-surrogate
    rule: invalid-utf8
    source: ruling
    schema: string
    reject: decode
    hex: "03 eda080"

  - id: string/lone-surrogate
    rule: lone-surrogate
    source: ruling
    schema: string
    reject: encode
    value: {$utf16: "d800"}
    allow: [{hex: "03 efbfbd"}, {hex: "01 3f"}]

  - id: string/over-long-length
    rule: varint-over-long
    source: spec rule
    schema: string
    reject: decode
    hex: "8001 61"

  - id: string/over-long-length-in-four
    rule: varint-over-long
    source: spec rule
    schema: string
    reject: decode
    hex: "c0000001 61"
