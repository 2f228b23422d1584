format: binn
vectors:
  - id: integer/zero
    rule: unsigned-integers
    source: spec rule
    value: [0]
    hex: "e0 05 01  20 00"

  - id: integer/127
    rule: unsigned-integers
    source: spec rule
    value: [127]
    hex: "e0 05 01  20 7f"

  - id: integer/128
    rule: unsigned-integers
    source: spec rule
    value: [128]
    hex: "e0 05 01  20 80"

  - id: integer/128-nested
    rule: unsigned-integers
    source: spec rule
    value: [{k: 128, z: 7}, true]
    hex: "e0 0f 02  e2 0b 02  01 6b  20 80  01 7a 20 07  01"

  - id: integer/255
    rule: unsigned-integers
    source: spec rule
    value: [255]
    hex: "e0 05 01  20 ff"

  - id: integer/256
    rule: unsigned-integers
    source: spec rule
    value: [256]
    hex: "e0 06 01  40 0100"

  - id: integer/256-nested
    rule: unsigned-integers
    source: spec rule
    value: [{k: 256, z: 7}, true]
    hex: "e0 10 02  e2 0c 02  01 6b  40 0100  01 7a 20 07  01"

  - id: integer/32767
    rule: unsigned-integers
    source: spec rule
    value: [32767]
    hex: "e0 06 01  40 7fff"

  - id: integer/32768
    rule: unsigned-integers
    source: spec rule
    value: [32768]
    hex: "e0 06 01  40 8000"

  - id: integer/65535
    rule: unsigned-integers
    source: spec rule
    value: [65535]
    hex: "e0 06 01  40 ffff"

  - id: integer/65536
    rule: unsigned-integers
    source: spec rule
    value: [65536]
    hex: "e0 08 01  60 00010000"

  - id: integer/65536-nested
    rule: unsigned-integers
    source: spec rule
    value: [{k: 65536, z: 7}, true]
    hex: "e0 12 02  e2 0e 02  01 6b  60 00010000  01 7a 20 07  01"

  - id: integer/uint32-byte-order
    rule: unsigned-integers
    source: spec rule
    value: [16909060]
    hex: "e0 08 01  60 01020304"

  - id: integer/2p31-minus-1
    rule: unsigned-integers
    source: spec rule
    value: [2147483647]
    hex: "e0 08 01  60 7fffffff"

  - id: integer/2p31
    rule: unsigned-integers
    source: spec rule
    value: [2147483648]
    hex: "e0 08 01  60 80000000"

  - id: integer/2p32-minus-1
    rule: unsigned-integers
    source: spec rule
    value: [4294967295]
    hex: "e0 08 01  60 ffffffff"

  - id: integer/2p32-minus-1-nested
    rule: unsigned-integers
    source: spec rule
    value: [{k: 4294967295, z: 7}, true]
    hex: "e0 12 02  e2 0e 02  01 6b  60 ffffffff  01 7a 20 07  01"

  - id: integer/minus-1
    rule: signed-integers
    source: spec rule
    value: [-1]
    hex: "e0 05 01  21 ff"

  - id: integer/minus-128
    rule: signed-integers
    source: spec rule
    value: [-128]
    hex: "e0 05 01  21 80"

  - id: integer/minus-128-nested
    rule: signed-integers
    source: spec rule
    value: [{k: -128, z: 7}, true]
    hex: "e0 0f 02  e2 0b 02  01 6b  21 80  01 7a 20 07  01"

  - id: integer/minus-129
    rule: signed-integers
    source: spec rule
    value: [-129]
    hex: "e0 06 01  41 ff7f"

  - id: integer/minus-129-nested
    rule: signed-integers
    source: spec rule
    value: [{k: -129, z: 7}, true]
    hex: "e0 10 02  e2 0c 02  01 6b  41 ff7f  01 7a 20 07  01"

  - id: integer/minus-256
    rule: signed-integers
    source: spec rule
    value: [-256]
    hex: "e0 06 01  41 ff00"

  - id: integer/minus-32768
    rule: signed-integers
    source: spec rule
    value: [-32768]
    hex: "e0 06 01  41 8000"

  - id: integer/minus-32769
    rule: signed-integers
    source: spec rule
    value: [-32769]
    hex: "e0 08 01  61 ffff7fff"

  - id: integer/minus-32769-nested
    rule: signed-integers
    source: spec rule
    value: [{k: -32769, z: 7}, true]
    hex: "e0 12 02  e2 0e 02  01 6b  61 ffff7fff  01 7a 20 07  01"

  - id: integer/int32-byte-order
    rule: signed-integers
    source: spec rule
    value: [-16909060]
    hex: "e0 08 01  61 fefdfcfc"

  - id: integer/minus-2p31
    rule: signed-integers
    source: spec rule
    value: [-2147483648]
    hex: "e0 08 01  61 80000000"

  - id: integer/2p32
    rule: integers-64
    source: spec rule
    value: [4294967296]
    hex: "e0 0c 01  80 0000000100000000"

  - id: integer/2p32-nested
    rule: integers-64
    source: spec rule
    value: [{k: 4294967296, z: 7}, true]
    hex: "e0 16 02  e2 12 02  01 6b  80 0000000100000000  01 7a 20 07  01"

  - id: integer/2p53-plus-1
    rule: integers-64
    source: spec rule
    value: [9007199254740993]
    hex: "e0 0c 01  80 0020000000000001"
    why: A double cannot hold this.

  - id: integer/uint64-byte-order
    rule: integers-64
    source: spec rule
    value: [72623859790382856]
    hex: "e0 0c 01  80 0102030405060708"

  - id: integer/2p63-minus-1
    rule: integers-64
    source: spec rule
    value: [9223372036854775807]
    hex: "e0 0c 01  80 7fffffffffffffff"

  - id: integer/2p63
    rule: integers-64
    source: spec rule
    value: [9223372036854775808]
    hex: "e0 0c 01  80 8000000000000000"

  - id: integer/uint64-max
    rule: integers-64
    source: spec rule
    value: [18446744073709551615]
    hex: "e0 0c 01  80 ffffffffffffffff"

  - id: integer/uint64-max-nested
    rule: integers-64
    source: spec rule
    value: [{k: 18446744073709551615, z: 7}, true]
    hex: "e0 16 02  e2 12 02  01 6b  80 ffffffffffffffff  01 7a 20 07  01"

  - id: integer/minus-2p31-minus-1
    rule: integers-64
    source: spec rule
    value: [-2147483649]
    hex: "e0 0c 01  81 ffffffff7fffffff"

  - id: integer/minus-2p31-minus-1-nested
    rule: integers-64
    source: spec rule
    value: [{k: -2147483649, z: 7}, true]
    hex: "e0 16 02  e2 12 02  01 6b  81 ffffffff7fffffff  01 7a 20 07  01"

  - id: integer/minus-2p53-minus-1
    rule: integers-64
    source: spec rule
    value: [-9007199254740993]
    hex: "e0 0c 01  81 ffdfffffffffffff"

  - id: integer/int64-min
    rule: integers-64
    source: spec rule
    value: [-9223372036854775808]
    hex: "e0 0c 01  81 8000000000000000"

  - id: integer/small-as-uint64
    rule: integers-64
    source: spec rule
    only: decode
    value: [1]
    hex: "e0 0c 01  80 0000000000000001"

  - id: integer/int64-max-as-int64
    rule: integers-64
    source: spec rule
    only: decode
    value: [9223372036854775807]
    hex: "e0 0c 01  81 7fffffffffffffff"

  - id: integer/minus-1-as-int64
    rule: integers-64
    source: spec rule
    only: decode
    value: [-1]
    hex: "e0 0c 01  81 ffffffffffffffff"

  - id: integer/zero-as-int8
    rule: integer-any-width
    source: >-
      capture: binngo 0.3.0
    only: decode
    value: [0]
    hex: "e0 05 01  21 00"

  - id: integer/signed-maxima
    rule: integer-any-width
    source: spec rule
    only: decode
    value: [127, 32767, 2147483647]
    hex: "e0 0d 03  21 7f  41 7fff  61 7fffffff"

  - id: integer/one-in-wide-types
    rule: integer-any-width
    source: spec rule
    only: decode
    value: [1, 1, 1, 1]
    hex: "e0 13 04  40 0001  41 0001  60 00000001  61 00000001"

  - id: integer/minus-1-in-wide-types
    rule: integer-any-width
    source: spec rule
    only: decode
    value: [-1, -1]
    hex: "e0 0b 02  41 ffff  61 ffffffff"

  - id: integer/wide-types-in-members
    rule: integer-any-width
    source: spec rule
    edition: 2
    only: decode
    value: {a: 1, b: {$map: [[1, -1]]}}
    hex: "e2 18 02  01 61 60 00000001  01 62 e1 0c 01  00000001 61 ffffffff"
    hex_in:
      v3: "e2 15 02  01 61 60 00000001  01 62 e1 09 01  01 61 ffffffff"

  - id: integer/narrowest-unsigned
    rule: integer-narrowest
    source: ruling
    only: encode
    value: [0, 255, 256, 65535, 65536, 4294967295]
    hex: "e0 17 06  20 00  20 ff  40 0100  40 ffff  60 00010000  60 ffffffff"
    exact: true

  - id: integer/narrowest-signed
    rule: integer-narrowest
    source: ruling
    only: encode
    value: [-1, -128, -129, -32768, -32769, -2147483648]
    hex: "e0 17 06  21 ff  21 80  41 ff7f  41 8000  61 ffff7fff  61 80000000"
    exact: true

  - id: integer/narrowest-in-members
    rule: integer-narrowest
    source: ruling
    edition: 2
    only: encode
    value: {k: [{$map: [[1, -128]]}, {a: 255}]}
    hex: "e2 18 01  01 6b  e0 13 02  e1 09 01 00000001 21 80  e2 07 01 01 61 20 ff"
    hex_in:
      v3: "e2 15 01  01 6b  e0 10 02  e1 06 01 01 21 80  e2 07 01 01 61 20 ff"
    exact: true

  - id: integer/2p64
    rule: integer-range
    source: ruling
    reject: encode
    value: [18446744073709551616]
    allow: [{hex: "e0 0c 01  82 43f0000000000000"}]
    why: No integer type holds this. A Double does, exactly.

  - id: integer/2p64-plus-1
    rule: integer-range
    source: ruling
    reject: encode
    value: [18446744073709551617]

  - id: integer/below-int64-min
    rule: integer-range
    source: ruling
    reject: encode
    value: [-9223372036854775809]

  - id: integer/below-int64-min-nested
    rule: integer-range
    source: ruling
    reject: encode
    value: [{k: -9223372036854775809, z: 7}, true]
