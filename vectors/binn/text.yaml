format: binn
vectors:
  - id: text/empty
    rule: text-layout
    source: spec rule
    value: [""]
    hex: "e0 06 01  a0 00 00"

  - id: text/empty-nested
    rule: text-layout
    source: spec rule
    value: [{k: "", z: 7}, true]
    hex: "e0 10 02  e2 0c 02  01 6b  a0 00 00  01 7a 20 07  01"

  - id: text/ascii
    rule: text-layout
    source: spec rule
    value: ["world"]
    hex: "e0 0b 01  a0 05 776f726c64 00"

  - id: text/white-space-kept
    rule: text-layout
    source: spec rule
    value: [" a\r\n\t "]
    hex: "e0 0c 01  a0 06 20610d0a0920 00"

  - id: text/looks-like-a-number
    rule: text-layout
    source: spec rule
    value: ["007"]
    hex: "e0 09 01  a0 03 303037 00"

  - id: text/looks-like-a-date
    rule: text-layout
    source: spec rule
    value: ["2024-02-29"]
    hex: "e0 10 01  a0 0a 323032342d30322d3239 00"

  - id: text/looks-like-escapes
    rule: text-layout
    source: spec rule
    edition: 2
    value: ['\n \\ \u0041 "%41" \']
    hex: "e0 1a 01  a0 14 5c6e 20 5c5c 20 5c7530303431 20 2225343122 20 5c 00"
    why: Backslashes, quotes and per cent signs are characters like any other.

  - id: text/two-byte
    rule: text-utf8
    source: spec rule
    value: ["\u00e9"]
    hex: "e0 08 01  a0 02 c3a9 00"

  - id: text/two-byte-nested
    rule: text-utf8
    source: spec rule
    value: [{k: "\u00e9", z: 7}, true]
    hex: "e0 12 02  e2 0e 02  01 6b  a0 02 c3a9 00  01 7a 20 07  01"

  - id: text/three-byte
    rule: text-utf8
    source: spec rule
    value: ["\u20ac"]
    hex: "e0 09 01  a0 03 e282ac 00"

  - id: text/astral
    rule: text-utf8
    source: spec rule
    value: ["\U0001f600"]
    hex: "e0 0a 01  a0 04 f09f9880 00"

  - id: text/astral-nested
    rule: text-utf8
    source: spec rule
    value: [{k: "\U0001f600", z: 7}, true]
    hex: "e0 14 02  e2 10 02  01 6b  a0 04 f09f9880 00  01 7a 20 07  01"

  - id: text/width-boundaries
    rule: text-utf8
    source: spec rule
    value: ["\x7f\x80\u07ff\u0800\ud7ff\ue000\uffff\U00010000\U0010ffff"]
    hex: "e0 1f 01  a0 19 7f c280 dfbf e0a080 ed9fbf ee8080 efbfbf f0908080 f48fbfbf 00"

  - id: text/leading-feff
    rule: text-utf8
    source: spec rule
    value: ["\ufeffa"]
    hex: "e0 0a 01  a0 04 efbbbf 61 00"
    why: U+FEFF is part of the text, not a byte-order mark.

  - id: text/leading-feff-nested
    rule: text-utf8
    source: spec rule
    value: [{k: "\ufeffa", z: 7}, true]
    hex: "e0 14 02  e2 10 02  01 6b  a0 04 efbbbf 61 00  01 7a 20 07  01"
    why: U+FEFF is part of the text, not a byte-order mark.

  - id: text/not-normalised
    rule: text-utf8
    source: spec rule
    value: ["e\u0301\ufffd"]
    hex: "e0 0c 01  a0 06 65 cc81 efbfbd 00"

  - id: text/128-bytes-in-64-characters
    rule: text-utf8
    source: spec rule
    value: [{$repeat: ["\u00e9", 64]}]
    hex: "e0 8000008c 01  a0 80000080 (c3a9)*64 00"
    why: The form of the size goes by bytes too.

  - id: text/22000-euro-signs
    rule: text-utf8
    source: spec rule
    value: [{$repeat: ["\u20ac", 22000]}]
    hex: "e0 800101dc 01  a0 800101d0 (e282ac)*22000 00"
    why: A character lies across each point at which a buffer of 2^n bytes ends.

  - id: text/nul-inside
    rule: text-nul
    source: observed
    value: ["a\0b"]
    hex: "e0 09 01  a0 03 610062 00"

  - id: text/nul-inside-nested
    rule: text-nul
    source: observed
    value: [{k: "a\0b", z: 7}, true]
    hex: "e0 13 02  e2 0f 02  01 6b  a0 03 610062 00  01 7a 20 07  01"

  - id: text/nul-at-both-ends
    rule: text-nul
    source: observed
    value: ["\0a\0"]
    hex: "e0 09 01  a0 03 006100 00"

  - id: text/terminator-not-zero
    rule: text-terminator
    source: ruling
    reject: decode
    hex: "e0 07 01  a0 01 61 58"
    why: The byte after the text is 58, not 00.

  - id: text/terminator-not-zero-nested
    rule: text-terminator
    source: ruling
    reject: decode
    hex: "e0 11 02  e2 0d 02  01 6b  a0 01 61 58  01 7a 20 07  01"
    why: The byte after the text is 58, not 00.

  - id: text/terminator-not-zero-when-empty
    rule: text-terminator
    source: ruling
    reject: decode
    hex: "e0 06 01  a0 00 01"

  - id: text/terminator-missing
    rule: text-terminator
    source: ruling
    level: must
    reject: decode
    hex: "e0 06 01  a0 01 61"
    why: The input ends where the terminator belongs.

  - id: text/terminator-not-zero-when-long
    rule: text-terminator
    source: ruling
    reject: decode
    hex: "e0 8000008c 01  a0 80000080 61*128 ff"

  - id: text/terminator-not-zero-in-a-decimal
    rule: text-terminator
    source: ruling
    reject: decode
    hex: "e0 07 01  a4 01 31 58"

  - id: text/terminator-counted-in-size
    rule: text-terminator
    source: ruling
    level: must
    reject: decode
    hex: "e0 07 01  a0 02 61 00"
    why: The size takes in the zero, so the input ends where the terminator belongs.

  - id: text/stray-byte
    rule: invalid-utf8
    source: ruling
    reject: decode
    hex: "e0 07 01  a0 01 ff 00"

  - id: text/cut-sequence
    rule: invalid-utf8
    source: ruling
    reject: decode
    hex: "e0 07 01  a0 01 c3 00"

  - id: text/over-long-nul
    rule: invalid-utf8
    source: ruling
    reject: decode
    hex: "e0 08 01  a0 02 c080 00"

  - id: text/encoded-surrogate
    rule: invalid-utf8
    source: ruling
    reject: decode
    hex: "e0 09 01  a0 03 eda080 00"

  - id: text/key-not-utf8
    rule: invalid-utf8
    source: ruling
    reject: decode
    hex: "e2 06 01  01 ff  00"

  - id: text/stray-byte-nested
    rule: invalid-utf8
    source: ruling
    edition: 2
    reject: decode
    hex: "e0 11 02  e2 0d 02  01 6b  a0 01 ff 00  01 7a 20 07  01"

  - id: text/key-not-utf8-nested
    rule: invalid-utf8
    source: ruling
    edition: 2
    reject: decode
    hex: "e0 09 01  e2 06 01  01 ff  00"

  - id: text/lone-surrogate
    rule: lone-surrogate
    source: ruling
    reject: encode
    value: [{$utf16: "d800"}]
    allow: [{hex: "e0 09 01  a0 03 efbfbd 00"}, {hex: "e0 07 01  a0 01 3f 00"}]

  - id: text/datetime
    rule: typed-text
    source: spec rule
    value: [{$text: [datetime, "2024-02-29 13:05:09"]}]
    hex: "e0 19 01  a1 13 323032342d30322d32392031333a30353a3039 00"

  - id: text/date
    rule: typed-text
    source: spec rule
    value: [{$text: [date, "2024-02-29"]}]
    hex: "e0 10 01  a2 0a 323032342d30322d3239 00"

  - id: text/date-nested
    rule: typed-text
    source: spec rule
    value: [{k: {$text: [date, "2024-02-29"]}, z: 7}, true]
    hex: "e0 1a 02  e2 16 02  01 6b  a2 0a 323032342d30322d3239 00  01 7a 20 07  01"

  - id: text/time
    rule: typed-text
    source: spec rule
    value: [{$text: [time, "13:05:09"]}]
    hex: "e0 0e 01  a3 08 31333a30353a3039 00"

  - id: text/decimal
    rule: typed-text
    source: spec rule
    value: [{$text: [decimal, "1.50"]}]
    hex: "e0 0a 01  a4 04 312e3530 00"

  - id: text/decimal-of-128-digits
    rule: typed-text
    source: spec rule
    value: [{$text: [decimal, {$repeat: ["1", 128]}]}]
    hex: "e0 8000008c 01  a4 80000080 31*128 00"

  - id: text/dates-far-from-1970
    rule: typed-text
    source: spec rule
    edition: 2
    value: [{$text: [date, "1600-02-29"]}, {$text: [datetime, "9999-12-31 23:59:59"]}]
    hex: "e0 26 02  a2 0a 313630302d30322d3239 00  a1 13 393939392d31322d33312032333a35393a3539 00"
    why: Nanoseconds in 64 bits reach only from 1678 to 2262.
