format: gambas
vectors:
  - id: string/empty
    rule: length-forms
    source: spec rule
    basis: spec
    schema: string
    value: ""
    hex: "00"

  - id: string/empty-nested
    rule: structure-layout
    source: spec rule
    schema: {record: [[a, byte], [b, string], [z, byte]]}
    value: {a: 5, b: "", z: 7}
    hex: "05  00  07"

  - id: string/64-bytes
    rule: length-forms
    source: spec rule
    basis: spec
    schema: string
    value: {$repeat: [a, 64]}
    hex: "40 61*64"

  - id: string/127-bytes
    rule: length-forms
    source: spec rule
    basis: spec
    schema: string
    value: {$repeat: [a, 127]}
    hex: "7f 61*127"

  - id: string/128-bytes
    rule: length-forms
    source: observed
    schema: string
    value: {$repeat: [a, 128]}
    hex: "8080 61*128"

  - id: string/128-bytes-nested
    rule: structure-layout
    source: observed
    basis: observed
    schema: {record: [[a, byte], [b, string], [z, byte]]}
    value: {a: 5, b: {$repeat: [a, 128]}, z: 7}
    hex: "05  8080 61*128  07"

  - id: string/300-bytes
    rule: length-forms
    source: observed
    schema: string
    value: {$repeat: [a, 300]}
    hex: "812c 61*300"

  - id: string/16383-bytes
    rule: length-forms
    source: observed
    schema: string
    value: {$repeat: [a, 16383]}
    hex: "bfff 61*16383"

  - id: string/16384-bytes
    rule: length-forms
    source: observed
    schema: string
    value: {$repeat: [a, 16384]}
    hex: "c0004000 61*16384"

  - id: string/16384-bytes-nested
    rule: structure-layout
    source: observed
    basis: observed
    schema: {record: [[a, byte], [b, string], [z, byte]]}
    value: {a: 5, b: {$repeat: [a, 16384]}, z: 7}
    hex: "05  c0004000 61*16384  07"

  - id: string/66051-bytes
    rule: length-forms
    source: observed
    schema: string
    value: {$repeat: [a, 66051]}
    hex: "c0010203 61*66051"

  - id: string/one-in-two-bytes
    rule: length-longer
    source: ruling
    schema: string
    only: decode
    value: a
    hex: "8001 61"
    allow: [reject]

  - id: string/one-in-four-bytes
    rule: length-longer
    source: ruling
    schema: string
    only: decode
    value: a
    hex: "c0000001 61"
    allow: [reject]

  - id: string/non-ascii
    rule: string-bytes
    source: observed
    schema: string
    value: "\u00e9\u20ac"
    hex: "05 c3a9 e282ac"

  - id: string/non-ascii-nested
    rule: structure-layout
    source: observed
    basis: observed
    schema: {record: [[a, byte], [b, string], [z, byte]]}
    value: {a: 5, b: "\u00e9\u20ac", z: 7}
    hex: "05  05 c3a9 e282ac  07"

  - id: string/astral
    rule: string-bytes
    source: observed
    schema: string
    value: "\U0001f600"
    hex: "04 f09f9880"

  - id: string/width-boundaries
    rule: string-bytes
    source: observed
    schema: string
    value: "\x7f\x80\u07ff\u0800\ud7ff\ue000\uffff\U00010000\U0010ffff"
    hex: "19 7f c280 dfbf e0a080 ed9fbf ee8080 efbfbf f0908080 f48fbfbf"

  - id: string/nul
    rule: string-bytes
    source: observed
    schema: string
    value: "\0a\0"
    hex: "03 006100"

  - id: string/leading-feff
    rule: string-bytes
    source: observed
    schema: string
    value: "\ufeffa"
    hex: "04 efbbbf 61"

  - id: string/not-normalised
    rule: string-bytes
    source: observed
    schema: string
    value: "e\u0301\ufffd"
    hex: "06 65 cc81 efbfbd"

  - id: string/white-space-kept
    rule: string-bytes
    source: observed
    schema: string
    value: " a\r\n\t "
    hex: "06 20610d0a0920"

  - id: string/128-bytes-in-64-characters
    rule: string-bytes
    source: observed
    schema: string
    value: {$repeat: ["\u00e9", 64]}
    hex: "8080 (c3a9)*64"

  - id: string/22000-euro-signs
    rule: string-bytes
    source: observed
    schema: string
    value: {$repeat: ["\u20ac", 22000]}
    hex: "c00101d0 (e282ac)*22000"
    why: A character lies across each point at which a buffer of 2^n bytes ends.

  - id: string/looks-like-escapes
    rule: string-bytes
    source: observed
    edition: 2
    schema: string
    value: '\n \\ \u0041 "%41" \'
    hex: "14 5c6e 20 5c5c 20 5c7530303431 20 2225343122 20 5c"
    why: Backslashes, quotes and per cent signs are characters like any other.

  - id: string/not-utf8
    rule: string-raw
    source: >-
      capture: Gambas 3.18.0
    schema: string
    value: {$raw: "fffe"}
    hex: "02 fffe"

  - id: string/not-utf8-as-a-key
    rule: string-raw
    source: observed
    schema: collection
    value: {$collection: [[[{$raw: "e9"}, {$variant: [string, {$raw: "80"}]}]], false]}
    hex: "43 01  01 e9  09 01 80"
    hex_in:
      gambas-3.19: "44 01  01 e9  09 01 80"

  - id: string/terminated
    rule: null-terminated
    source: observed
    schema: string
    options: {null_terminated: true}
    value: ab
    hex: "6162 00"

  - id: string/terminated-empty
    rule: null-terminated
    source: observed
    schema: string
    options: {null_terminated: true}
    value: ""
    hex: "00"

  - id: string/terminated-128-bytes
    rule: null-terminated
    source: observed
    schema: string
    options: {null_terminated: true}
    value: {$repeat: [a, 128]}
    hex: "61*128 00"

  - id: string/terminated-in-an-array
    rule: null-terminated
    source: observed
    schema: {array: string}
    options: {null_terminated: true}
    value: [ab, "", c]
    hex: "41 09 03  6162 00  00  63 00"
    hex_in:
      gambas-3.19: "42 09 03  6162 00  00  63 00"

  - id: string/terminated-in-a-collection
    rule: null-terminated
    source: observed
    schema: collection
    options: {null_terminated: true}
    value: {$collection: [[[k, {$variant: [string, ab]}]], false]}
    hex: "43 01  01 6b  09 6162 00"
    hex_in:
      gambas-3.19: "44 01  01 6b  09 6162 00"

  - id: string/terminated-in-a-structure
    rule: null-terminated
    source: observed
    schema: {record: [[a, string], [b, {array: string, length: 2}]]}
    options: {null_terminated: true}
    value: {a: x, b: ["", yz]}
    hex: "78 00  00  797a 00"

  - id: string/terminated-with-a-nul
    rule: null-terminated
    source: ruling
    basis: ruling
    revised: 2
    schema: string
    options: {null_terminated: true}
    reject: encode
    value: "a\0b"
    why: The bytes would read back as "a".
