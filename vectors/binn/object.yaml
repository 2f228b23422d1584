format: binn
vectors:
  - id: object/hello-world
    rule: object-layout
    source: spec example
    value: {hello: world}
    hex: "e2 11 01  05 68656c6c6f  a0 05 776f726c64 00"

  - id: object/empty
    rule: object-layout
    source: observed
    basis: observed
    value: {}
    hex: "e2 03 00"

  - id: object/empty-nested
    rule: object-layout
    source: observed
    basis: observed
    value: [{k: {}, z: 7}, true]
    hex: "e0 10 02  e2 0c 02  01 6b  e2 03 00  01 7a 20 07  01"

  - id: object/unsorted-keys
    rule: object-layout
    source: spec rule
    value: {b: 1, a: 2, c: 3}
    hex: "e2 0f 03  01 62 20 01  01 61 20 02  01 63 20 03"

  - id: object/falsy-members
    rule: object-layout
    source: observed
    basis: observed
    value: {a: null, b: false, c: 0, d: "", e: []}
    hex: "e2 17 05  01 61 00  01 62 02  01 63 20 00  01 64 a0 00 00  01 65 e0 03 00"
    why: A member that is null is still a member.

  - id: object/falsy-members-nested
    rule: object-layout
    source: observed
    basis: observed
    value: [{k: {a: null, b: false, c: 0, d: "", e: []}, z: 7}, true]
    hex: "e0 24 02  e2 20 02  01 6b  e2 17 05  01 61 00  01 62 02  01 63 20 00  01 64 a0 00 00
      01 65 e0 03 00  01 7a 20 07  01"
    why: A member that is null is still a member.

  - id: object/numeric-keys
    rule: object-layout
    source: spec rule
    value: {"1": true, "-2": false}
    hex: "e2 0a 02  01 31 01  02 2d32 02"
    why: Keys that look like numbers do not make it a Map.

  - id: object/same-key-at-two-levels
    rule: object-layout
    source: spec rule
    value: {a: {a: {a: 1}}, b: {a: 2}}
    hex: "e2 1a 02  01 61 e2 0c 01  01 61 e2 07 01  01 61 20 01  01 62 e2 07 01  01 61 20 02"

  - id: object/keys-that-are-prefixes
    rule: object-layout
    source: spec rule
    value: {ab: 1, a: 2, " a ": 3}
    hex: "e2 12 03  02 6162 20 01  01 61 20 02  03 206120 20 03"

  - id: object/key-empty
    rule: key-length
    source: spec rule
    value: {"": 1}
    hex: "e2 06 01  00  20 01"

  - id: object/key-empty-nested
    rule: key-length
    source: spec rule
    value: [{k: {"": 1}, z: 7}, true]
    hex: "e0 13 02  e2 0f 02  01 6b  e2 06 01  00  20 01  01 7a 20 07  01"

  - id: object/key-127-bytes
    rule: key-length
    source: spec rule
    value: {kkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkk:
      1}
    hex: "e2 80000088 01  7f 6b*127  20 01"

  - id: object/key-128-bytes
    rule: key-length
    source: spec rule
    value: {kkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkk:
      1}
    hex: "e2 80000089 01  80 6b*128  20 01"

  - id: object/key-255-bytes
    rule: key-length
    source: spec rule
    value: {kkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkk:
      1}
    hex: "e2 80000108 01  ff 6b*255  20 01"

  - id: object/key-256-bytes
    rule: key-length
    source: ruling
    basis: ruling
    reject: encode
    value: {kkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkk:
      1}

  - id: object/key-256-bytes-in-128-characters
    rule: key-length
    source: ruling
    basis: ruling
    reject: encode
    value: {éééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééé:
      1}

  - id: object/key-300-bytes-nested
    rule: key-length
    source: ruling
    basis: ruling
    reject: encode
    value: [{kkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkk:
      1}]

  - id: object/key-non-ascii
    rule: text-utf8
    source: observed
    basis: observed
    value: {"\u00e9\U0001f600": 1}
    hex: "e2 0c 01  06 c3a9 f09f9880  20 01"

  - id: object/key-non-ascii-nested
    rule: text-utf8
    source: observed
    basis: observed
    value: [{k: {"\u00e9\U0001f600": 1}, z: 7}, true]
    hex: "e0 19 02  e2 15 02  01 6b  e2 0c 01  06 c3a9 f09f9880  20 01  01 7a 20 07  01"

  - id: object/key-leading-feff
    rule: text-utf8
    source: observed
    basis: observed
    value: {"\ufeffa": 1}
    hex: "e2 0a 01  04 efbbbf61  20 01"

  - id: object/key-not-normalised
    rule: object-layout
    source: observed
    basis: observed
    value: {"e\u0301": 1, "\u00e9": 2}
    hex: "e2 0e 02  03 65cc81 20 01  02 c3a9 20 02"

  - id: object/key-looks-like-escapes
    rule: object-layout
    source: spec rule
    edition: 2
    value: {'\n \\ \u0041 "%41" \': 1}
    hex: "e2 1a 01  14 5c6e 20 5c5c 20 5c7530303431 20 2225343122 20 5c  20 01"
    why: Backslashes, quotes and per cent signs are characters like any other.

  - id: object/keys-differ-in-case
    rule: key-case
    source: >-
      capture: binn.js 0.1.0
    value: {a: 1, A: 2}
    hex: "e2 0b 02  01 61 20 01  01 41 20 02"

  - id: object/keys-differ-in-case-nested
    rule: key-case
    source: ruling
    edition: 2
    value: [{a: 1, A: 2}]
    hex: "e0 0e 01  e2 0b 02  01 61 20 01  01 41 20 02"

  - id: object/key-proto
    rule: key-reserved
    source: ruling
    value: {__proto__: 1, constructor: 2}
    hex: "e2 1d 02  09 5f5f70726f746f5f5f 20 01  0b 636f6e7374727563746f72 20 02"

  - id: object/key-proto-nested
    rule: key-reserved
    source: ruling
    edition: 2
    value: [{__proto__: {a: 1}}]
    hex: "e0 17 01  e2 14 01  09 5f5f70726f746f5f5f  e2 07 01  01 61 20 01"
    why: In JavaScript, assigning an object to this key makes it the prototype.

  - id: object/key-nul
    rule: key-nul
    source: ruling
    value: {"a\0b": 1}
    hex: "e2 09 01  03 610062  20 01"
    allow: [reject, {value: {a: 1}}, {hex: "e2 07 01  01 61  20 01"}]

  - id: object/key-twice
    rule: duplicate-keys-read
    source: ruling
    reject: decode
    hex: "e2 0b 02  01 61 20 01  01 61 20 02"
    allow: [{value: {a: 1}}, {value: {a: 2}}, {value: {$map: [[a, 1], [a, 2]]}}]
