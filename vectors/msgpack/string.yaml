format: msgpack
vectors:
  - id: string/empty
    rule: string-layout
    source: spec rule
    value: ""
    hex: "a0"

  - id: string/1-bytes
    rule: string-layout
    source: spec rule
    value: {$repeat: [a, 1]}
    hex: "a1 61*1"

  - id: string/15-bytes
    rule: string-layout
    source: spec rule
    value: {$repeat: [a, 15]}
    hex: "af 61*15"

  - id: string/16-bytes
    rule: string-layout
    source: spec rule
    value: {$repeat: [a, 16]}
    hex: "b0 61*16"

  - id: string/31-bytes
    rule: string-layout
    source: spec rule
    value: {$repeat: [a, 31]}
    hex: "bf 61*31"

  - id: string/32-bytes
    rule: string-layout
    source: spec rule
    value: {$repeat: [a, 32]}
    hex: "d9 20 61*32"

  - id: string/127-bytes
    rule: string-layout
    source: spec rule
    value: {$repeat: [a, 127]}
    hex: "d9 7f 61*127"

  - id: string/128-bytes
    rule: string-layout
    source: spec rule
    value: {$repeat: [a, 128]}
    hex: "d9 80 61*128"

  - id: string/255-bytes
    rule: string-layout
    source: spec rule
    value: {$repeat: [a, 255]}
    hex: "d9 ff 61*255"

  - id: string/256-bytes
    rule: string-layout
    source: spec rule
    value: {$repeat: [a, 256]}
    hex: "da 0100 61*256"

  - id: string/32767-bytes
    rule: string-layout
    source: spec rule
    value: {$repeat: [a, 32767]}
    hex: "da 7fff 61*32767"

  - id: string/32768-bytes
    rule: string-layout
    source: spec rule
    value: {$repeat: [a, 32768]}
    hex: "da 8000 61*32768"

  - id: string/65535-bytes
    rule: string-layout
    source: spec rule
    value: {$repeat: [a, 65535]}
    hex: "da ffff 61*65535"

  - id: string/65536-bytes
    rule: string-layout
    source: spec rule
    value: {$repeat: [a, 65536]}
    hex: "db 00010000 61*65536"

  - id: string/each-width-in-array
    rule: string-layout
    source: spec rule
    value: [b, {$repeat: [a, 32]}, {$repeat: [a, 256]}, 7]
    hex: "94  a1 62  d9 20 61*32  da 0100 61*256  07"

  - id: string/two-byte
    rule: string-utf8
    source: spec rule
    value: "\u00e9"
    hex: "a2 c3a9"

  - id: string/three-byte
    rule: string-utf8
    source: spec rule
    value: "\u20ac"
    hex: "a3 e282ac"

  - id: string/four-byte
    rule: string-utf8
    source: spec rule
    value: "\U0001f600"
    hex: "a4 f09f9880"

  - id: string/ends-of-each-width
    rule: string-utf8
    source: spec rule
    value: "\x7f\x80\u07ff\u0800\uffff\U00010000\U0010ffff"
    hex: "b3 7f c280 dfbf e0a080 efbfbf f0908080 f48fbfbf"

  - id: string/around-surrogates
    rule: string-utf8
    source: spec rule
    value: "\ud7ff\ue000"
    hex: "a6 ed9fbf ee8080"

  - id: string/nul
    rule: string-utf8
    source: spec rule
    value: "a\0b"
    hex: "a3 610062"

  - id: string/only-nul
    rule: string-utf8
    source: spec rule
    value: "\0"
    hex: "a1 00"

  - id: string/byte-order-mark
    rule: string-utf8
    source: spec rule
    value: "\ufeffa"
    hex: "a4 efbbbf 61"

  - id: string/replacement-character
    rule: string-utf8
    source: spec rule
    value: "\ufffd"
    hex: "a3 efbfbd"

  - id: string/not-normalised
    rule: string-utf8
    source: spec rule
    value: "e\u0301"
    hex: "a3 65 cc81"

  - id: string/16-characters-in-32-bytes
    rule: string-utf8
    source: spec rule
    value: {$repeat: ["\u00e9", 16]}
    hex: "d9 20 (c3a9)*16"
    why: The format goes by the bytes, not by the characters.

  - id: string/86-characters-in-258-bytes
    rule: string-utf8
    source: spec rule
    value: {$repeat: ["\u20ac", 86]}
    hex: "da 0102 (e282ac)*86"

  - id: string/16384-characters-in-65536-bytes
    rule: string-utf8
    source: spec rule
    value: {$repeat: ["\U0001f600", 16384]}
    hex: "db 00010000 (f09f9880)*16384"

  - id: string/long-with-byte-order-mark
    rule: string-utf8
    source: spec rule
    value: {$join: ["\ufeff", {$repeat: [a, 300]}]}
    hex: "da 012f efbbbf 61*300"
    why: A long string often takes another path, through a decoder that drops this character.

  - id: string/invalid-stray-byte
    rule: invalid-utf8
    source: spec rule
    value: {$raw: "ff"}
    hex: "a1 ff"
    allow: [any]

  - id: string/invalid-lone-continuation
    rule: invalid-utf8
    source: spec rule
    value: {$raw: "80"}
    hex: "a1 80"
    allow: [any]

  - id: string/invalid-cut-character
    rule: invalid-utf8
    source: spec rule
    value: {$raw: "61e282"}
    hex: "a3 61e282"
    allow: [any]

  - id: string/invalid-overlong
    rule: invalid-utf8
    source: spec rule
    value: {$raw: "c0af"}
    hex: "a2 c0af"
    allow: [any]

  - id: string/invalid-surrogate
    rule: invalid-utf8
    source: spec rule
    value: {$raw: "eda080"}
    hex: "a3 eda080"
    allow: [any]

  - id: string/invalid-past-10ffff
    rule: invalid-utf8
    source: spec rule
    value: {$raw: "f4908080"}
    hex: "a4 f4908080"
    allow: [any]

  - id: string/invalid-key
    rule: invalid-utf8
    source: spec rule
    value: {$map: [[{$raw: "ff"}, 1]]}
    hex: "81  a1 ff  01"
    only: decode
    allow: [any]

  - id: string/lone-surrogate
    rule: lone-surrogate
    source: ruling
    reject: encode
    value: {$utf16: "d800"}
    allow: [{hex: "a3 efbfbd"}, {hex: "a1 3f"}, {hex: "a3 eda080"}]
