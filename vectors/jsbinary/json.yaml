format: jsbinary
vectors:
  - id: json/null
    rule: json-text
    source: spec rule
    schema: json
    value: null
    hex: "04 6e756c6c"
    why: In a required field, null is a value and is written out.

  - id: json/null-nested
    rule: json-text
    source: spec rule
    schema: {array: {record: [[a, json], [z, uint]]}}
    value: [{a: null, z: 7}]
    hex: "01  04 6e756c6c  07"
    why: In a required field, null is a value and is written out.

  - id: json/false
    rule: json-text
    source: spec rule
    schema: json
    value: false
    hex: "05 66616c7365"

  - id: json/zero
    rule: json-text
    source: spec rule
    schema: json
    value: 0
    hex: "01 30"

  - id: json/negative-fraction
    rule: json-text
    source: spec rule
    schema: json
    value: {$float: "-2.5"}
    hex: "04 2d322e35"

  - id: json/largest-safe-integer
    rule: json-text
    source: spec rule
    schema: json
    value: 9007199254740991
    hex: "10 39303037313939323534373430393931"

  - id: json/seventeen-digits
    rule: json-text
    source: spec rule
    schema: json
    value: {$float: "0.30000000000000004"}
    hex: "13 302e3330303030303030303030303030303034"

  - id: json/empty-string
    rule: json-text
    source: spec rule
    schema: json
    value: ""
    hex: "02 2222"

  - id: json/string-that-is-json
    rule: json-text
    source: spec rule
    schema: json
    value: "[1]"
    hex: "05 225b315d22"

  - id: json/escapes
    rule: json-text
    source: spec rule
    schema: json
    value: "\"\\\n\0"
    hex: "0e 22 5c22 5c5c 5c6e 5c7530303030 22"

  - id: json/non-ascii
    rule: json-text
    source: spec rule
    schema: json
    value: "\u00e9\U0001f600"
    hex: "08 22 c3a9 f09f9880 22"

  - id: json/non-ascii-nested
    rule: json-text
    source: spec rule
    schema: {array: {record: [[a, json], [z, uint]]}}
    value: [{a: "\u00e9\U0001f600", z: 7}]
    hex: "01  08 22 c3a9 f09f9880 22  07"

  - id: json/empty-containers
    rule: json-text
    source: spec rule
    schema: json
    value: [[], {}]
    hex: "07 5b5b5d2c7b7d5d"

  - id: json/300-items
    rule: json-text
    source: spec rule
    schema: json
    value: {$repeat: [[1], 300]}
    hex: "8259 5b (312c)*299 31 5d"

  - id: json/object
    rule: json-text
    source: spec rule
    schema: json
    value: {b: [1, true], a: null}
    hex: "17 7b2262223a5b312c747275655d2c2261223a6e756c6c7d"

  - id: json/object-nested
    rule: json-text
    source: spec rule
    schema: {array: {record: [[a, json], [z, uint]]}}
    value: [{a: {b: [1, true], a: null}, z: 7}]
    hex: "01  17 7b2262223a5b312c747275655d2c2261223a6e756c6c7d  07"

  - id: json/128-bytes
    rule: json-text
    source: spec rule
    schema: json
    value: {$repeat: [a, 126]}
    hex: "8080 22 61*126 22"

  - id: json/backslashes-in-a-key
    rule: json-text
    source: spec rule
    edition: 2
    schema: json
    value: {'\n': '\'}
    hex: "0c 7b 225c5c6e22 3a 225c5c22 7d"
    why: The key is a backslash and an n, not a newline.

  - id: json/white-space
    rule: json-any-serializer
    source: spec rule
    schema: json
    only: decode
    value: {a: [1]}
    hex: "0f 20 7b 2261 22 09 3a 0a 5b 31 5d 20 7d 0d 0a"

  - id: json/unicode-escapes
    rule: json-any-serializer
    source: spec rule
    schema: json
    only: decode
    value: "\u00e9\U0001f600/"
    hex: "16 22 5c7530304539 5c7564383364 5c7564653030 5c2f 22"

  - id: json/exponents
    rule: json-any-serializer
    source: spec rule
    schema: json
    only: decode
    value: [100, {$float: "0.01"}, 1]
    hex: "0f 5b 314532 2c 31652d32 2c 312e3030 5d"

  - id: json/no-text
    rule: json-invalid
    source: ruling
    schema: json
    reject: decode
    hex: "00"

  - id: json/over-long-length
    rule: varint-over-long
    source: spec rule
    schema: json
    reject: decode
    hex: "8001 31"

  - id: json/unclosed
    rule: json-invalid
    source: ruling
    schema: json
    reject: decode
    hex: "01 7b"

  - id: json/unclosed-nested
    rule: json-invalid
    source: ruling
    schema: {array: {record: [[a, json], [z, uint]]}}
    reject: decode
    hex: "01  01 7b  07"

  - id: json/nan
    rule: json-invalid
    source: ruling
    schema: json
    reject: decode
    hex: "03 4e614e"
    why: NaN is JavaScript, not JSON.

  - id: json/infinity-in-an-array
    rule: json-invalid
    source: ruling
    schema: json
    reject: decode
    hex: "0b 5b2d496e66696e6974795d"

  - id: json/trailing-comma
    rule: json-invalid
    source: ruling
    schema: json
    reject: decode
    hex: "04 5b312c5d"

  - id: json/single-quotes
    rule: json-invalid
    source: ruling
    schema: json
    reject: decode
    hex: "03 276127"

  - id: json/two-values
    rule: json-invalid
    source: ruling
    schema: json
    reject: decode
    hex: "03 312032"

  - id: json/leading-zero
    rule: json-invalid
    source: ruling
    schema: json
    reject: decode
    hex: "02 3031"

  - id: json/raw-newline-in-a-string
    rule: json-invalid
    source: ruling
    schema: json
    reject: decode
    hex: "03 220a22"

  - id: json/leading-feff
    rule: json-open
    source: ruling
    schema: json
    reject: decode
    hex: "04 efbbbf 31"
    allow: [{value: 1}]

  - id: json/repeated-key
    rule: json-open
    source: ruling
    schema: json
    only: decode
    value: {a: 2}
    hex: "0d 7b2261223a312c2261223a327d"
    allow: [reject, {value: {a: 1}}]

  - id: json/past-the-largest-double
    rule: json-open
    source: ruling
    schema: json
    reject: decode
    hex: "05 3165393939"
    allow: [{value: {$float: "inf"}}]

  - id: json/2p53-plus-1
    rule: json-open
    source: ruling
    schema: json
    only: decode
    value: 9007199254740993
    hex: "10 39303037313939323534373430393933"
    allow: [reject, {value: 9007199254740992}]

  - id: json/escaped-lone-surrogate
    rule: json-open
    source: ruling
    schema: json
    reject: decode
    hex: "08 225c756438303022"
    allow: [{value: {$utf16: "d800"}}, {value: "\ufffd"}]

  - id: json/lone-surrogate-in-a-key
    rule: json-open
    source: ruling
    schema: json
    reject: decode
    hex: "0e 5b7b 225c756466666622 3a31 7d5d"
    allow: [any]

  - id: json/bytes-written
    rule: json-open
    source: ruling
    schema: json
    reject: encode
    value: [{a: {$bytes: "00"}}]
    allow: [any]

  - id: json/integer-key-written
    rule: json-open
    source: ruling
    schema: json
    reject: encode
    value: {$map: [[1, 2]]}
    allow: [any]

  - id: json/integer-of-5000-digits
    rule: json-open
    source: ruling
    schema: json
    reject: decode
    hex: "9388 31*5000"
    allow: [any]

  - id: json/2p53
    rule: json-open
    source: ruling
    schema: json
    only: decode
    value: 9007199254740992
    hex: "10 39303037313939323534373430393932"
    allow: [reject]

  - id: json/2p64
    rule: json-open
    source: ruling
    schema: json
    only: decode
    value: 18446744073709551616
    hex: "14 3138343436373434303733373039353531363136"
    allow: [reject]

  - id: json/nan-written
    rule: json-open
    source: ruling
    schema: json
    reject: encode
    value: {$float: "nan"}
    allow: [{hex: "04 6e756c6c"}]

  - id: json/not-utf8
    rule: invalid-utf8
    source: ruling
    schema: json
    reject: decode
    hex: "03 22ff22"

  - id: json/200-levels
    rule: limits
    source: ruling
    schema: json
    reject: decode
    hex: "8190 5b*200 5d*200"
    allow: [any]
