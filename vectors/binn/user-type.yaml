format: binn
vectors:
  - id: user-type/nobytes
    rule: user-types
    source: spec rule
    value: [{$user: [0x03, null]}]
    hex: "e0 04 01  03"

  - id: user-type/byte
    rule: user-types
    source: spec rule
    value: [{$user: [0x2f, {$bytes: "ff"}]}]
    hex: "e0 05 01  2f ff"

  - id: user-type/word
    rule: user-types
    source: spec rule
    value: [{$user: [0x42, {$bytes: "0102"}]}]
    hex: "e0 06 01  42 0102"

  - id: user-type/dword
    rule: user-types
    source: spec rule
    value: [{$user: [0x63, {$bytes: "01020304"}]}]
    hex: "e0 08 01  63 01020304"

  - id: user-type/qword
    rule: user-types
    source: spec rule
    value: [{$user: [0x85, {$bytes: "0102030405060708"}]}]
    hex: "e0 0c 01  85 0102030405060708"

  - id: user-type/qword-nested
    rule: user-types
    source: spec rule
    value: [{k: {$user: [0x85, {$bytes: "0102030405060708"}]}, z: 7}, true]
    hex: "e0 16 02  e2 12 02  01 6b  85 0102030405060708  01 7a 20 07  01"

  - id: user-type/string
    rule: user-types
    source: spec rule
    value: [{$user: [0xa9, "<b>"]}]
    hex: "e0 09 01  a9 03 3c623e 00"

  - id: user-type/blob
    rule: user-types
    source: spec rule
    value: [{$user: [0xc1, {$bytes: "0001"}]}]
    hex: "e0 07 01  c1 02 0001"
    hex_in:
      v1: "e0 0a 01  c1 00000002 0001"

  - id: user-type/two-byte-nobytes
    rule: user-types
    source: spec rule
    value: [{$user: [0x1000, null]}]
    hex: "e0 05 01  1000"

  - id: user-type/two-byte-byte
    rule: user-types
    source: spec rule
    value: [{$user: [0x3010, {$bytes: "07"}]}]
    hex: "e0 06 01  3010 07"

  - id: user-type/two-byte-word
    rule: user-types
    source: spec rule
    value: [{$user: [0x5100, {$bytes: "0102"}]}]
    hex: "e0 07 01  5100 0102"

  - id: user-type/two-byte-dword
    rule: user-types
    source: spec rule
    value: [{$user: [0x7abc, {$bytes: "01020304"}]}]
    hex: "e0 09 01  7abc 01020304"

  - id: user-type/two-byte-qword
    rule: user-types
    source: spec rule
    value: [{$user: [0x9fff, {$bytes: "0102030405060708"}]}]
    hex: "e0 0d 01  9fff 0102030405060708"

  - id: user-type/two-byte-string
    rule: user-types
    source: spec rule
    value: [{$user: [0xb015, "<i>"]}]
    hex: "e0 0a 01  b015 03 3c693e 00"
    why: The bit for a second byte is 0x1000, as the spec's own sum shows, and not 0x0100.

  - id: user-type/two-byte-string-nested
    rule: user-types
    source: spec rule
    value: [{k: {$user: [0xb015, "<i>"]}, z: 7}, true]
    hex: "e0 14 02  e2 10 02  01 6b  b015 03 3c693e 00  01 7a 20 07  01"
    why: The bit for a second byte is 0x1000, as the spec's own sum shows, and not 0x0100.

  - id: user-type/two-byte-blob
    rule: user-types
    source: spec rule
    value: [{$user: [0xdfff, {$bytes: "ab"}]}]
    hex: "e0 07 01  dfff 01 ab"
    hex_in:
      v1: "e0 0a 01  dfff 00000001 ab"

  - id: user-type/not-text
    rule: two-byte-types
    source: observed
    value: [{$user: [0xb000, "a"]}]
    hex: "e0 08 01  b000 01 61 00"
    allow: [reject]

  - id: user-type/not-datetime
    rule: two-byte-types
    source: observed
    value: [{$user: [0xb001, "<p>"]}]
    hex: "e0 0a 01  b001 03 3c703e 00"
    allow: [reject]

  - id: user-type/not-true
    rule: two-byte-types
    source: observed
    value: [{$user: [0x1001, null]}]
    hex: "e0 05 01  1001"
    allow: [reject]

  - id: user-type/not-uint8
    rule: two-byte-types
    source: observed
    value: [{$user: [0x3000, {$bytes: "07"}]}]
    hex: "e0 06 01  3000 07"
    allow: [reject]

  - id: user-type/sub-type-4096
    rule: user-type-codes
    source: ruling
    reject: encode
    value: [{$user: [0xc000, "a"]}]
    why: b000 plus 4096 carries into the storage bits.

  - id: user-type/one-byte-with-the-width-bit
    rule: user-type-codes
    source: ruling
    reject: encode
    value: [{$user: [0xb5, "a"]}]

  - id: user-type/two-bytes-without-the-width-bit
    rule: user-type-codes
    source: ruling
    reject: encode
    value: [{$user: [0x0115, null]}]

  - id: user-type/three-bytes
    rule: user-type-codes
    source: ruling
    reject: encode
    value: [{$user: [0x1b015, "a"]}]

  - id: user-type/data-too-short
    rule: user-type-codes
    source: ruling
    reject: encode
    value: [{$user: [0x85, {$bytes: "01"}]}]

  - id: user-type/data-too-long
    rule: user-type-codes
    source: ruling
    reject: encode
    value: [{$user: [0x2f, {$bytes: "0102"}]}]

  - id: user-type/container
    rule: user-containers
    source: ruling
    value: [{$user: [0xe3, {$bytes: "01 2005"}]}]
    hex: "e0 08 01  e3 05 01 2005"
    allow: [reject]

  - id: user-type/container-nested
    rule: user-containers
    source: ruling
    value: [{k: {$user: [0xe3, {$bytes: "01 2005"}]}, z: 7}, true]
    hex: "e0 12 02  e2 0e 02  01 6b  e3 05 01 2005  01 7a 20 07  01"
    allow: [reject]

  - id: user-type/two-byte-container
    rule: user-containers
    source: ruling
    value: [{$user: [0xf010, {$bytes: "00"}]}]
    hex: "e0 07 01  f010 04 00"
    allow: [reject]

  - id: user-type/container-with-long-size
    rule: user-containers
    source: ruling
    value: [{$user: [0xef, {$bytes: "7d 00*125"}]}]
    hex: "e0 80000089 01  ef 80000083 7d 00*125"
    allow: [reject]

  - id: user-type/container-of-two-bytes
    rule: user-containers
    source: ruling
    value: [{$user: [0xe3, {$bytes: ""}]}]
    hex: "e0 05 01  e3 02"
    allow: [reject]

  - id: user-type/container-less-than-header
    rule: user-containers
    source: ruling
    level: should
    reject: decode
    hex: "e0 05 01  e3 01"
