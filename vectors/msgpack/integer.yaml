format: msgpack
vectors:
  - id: integer/0
    rule: fixints
    source: spec rule
    value: 0
    hex: "00"

  - id: integer/1
    rule: fixints
    source: spec rule
    value: 1
    hex: "01"

  - id: integer/127
    rule: fixints
    source: spec rule
    value: 127
    hex: "7f"

  - id: integer/minus-1
    rule: fixints
    source: spec rule
    value: -1
    hex: "ff"

  - id: integer/minus-31
    rule: fixints
    source: spec rule
    value: -31
    hex: "e1"

  - id: integer/minus-32
    rule: fixints
    source: spec rule
    value: -32
    hex: "e0"

  - id: integer/128
    rule: unsigned-integers
    source: spec rule
    value: 128
    hex: "cc 80"

  - id: integer/255
    rule: unsigned-integers
    source: spec rule
    value: 255
    hex: "cc ff"

  - id: integer/256
    rule: unsigned-integers
    source: spec rule
    value: 256
    hex: "cd 0100"

  - id: integer/258
    rule: unsigned-integers
    source: spec rule
    value: 258
    hex: "cd 0102"

  - id: integer/32767
    rule: unsigned-integers
    source: spec rule
    value: 32767
    hex: "cd 7fff"

  - id: integer/32768
    rule: unsigned-integers
    source: spec rule
    value: 32768
    hex: "cd 8000"

  - id: integer/65535
    rule: unsigned-integers
    source: spec rule
    value: 65535
    hex: "cd ffff"

  - id: integer/65536
    rule: unsigned-integers
    source: spec rule
    value: 65536
    hex: "ce 00010000"

  - id: integer/16909060
    rule: unsigned-integers
    source: spec rule
    value: 16909060
    hex: "ce 01020304"

  - id: integer/2147483647
    rule: unsigned-integers
    source: spec rule
    value: 2147483647
    hex: "ce 7fffffff"

  - id: integer/2147483648
    rule: unsigned-integers
    source: spec rule
    value: 2147483648
    hex: "ce 80000000"

  - id: integer/4294967295
    rule: unsigned-integers
    source: spec rule
    value: 4294967295
    hex: "ce ffffffff"

  - id: integer/4294967296
    rule: unsigned-integers
    source: spec rule
    value: 4294967296
    hex: "cf 0000000100000000"

  - id: integer/6442450944
    rule: unsigned-integers
    source: spec rule
    value: 6442450944
    hex: "cf 0000000180000000"

  - id: integer/283686952306183
    rule: unsigned-integers
    source: spec rule
    value: 283686952306183
    hex: "cf 0001020304050607"

  - id: integer/9007199254740991
    rule: unsigned-integers
    source: spec rule
    value: 9007199254740991
    hex: "cf 001fffffffffffff"

  - id: integer/minus-33
    rule: signed-integers
    source: spec rule
    value: -33
    hex: "d0 df"

  - id: integer/minus-127
    rule: signed-integers
    source: spec rule
    value: -127
    hex: "d0 81"

  - id: integer/minus-128
    rule: signed-integers
    source: spec rule
    value: -128
    hex: "d0 80"

  - id: integer/minus-129
    rule: signed-integers
    source: spec rule
    value: -129
    hex: "d1 ff7f"

  - id: integer/minus-256
    rule: signed-integers
    source: spec rule
    value: -256
    hex: "d1 ff00"

  - id: integer/minus-32768
    rule: signed-integers
    source: spec rule
    value: -32768
    hex: "d1 8000"

  - id: integer/minus-32769
    rule: signed-integers
    source: spec rule
    value: -32769
    hex: "d2 ffff7fff"

  - id: integer/minus-65536
    rule: signed-integers
    source: spec rule
    value: -65536
    hex: "d2 ffff0000"

  - id: integer/minus-2147483648
    rule: signed-integers
    source: spec rule
    value: -2147483648
    hex: "d2 80000000"

  - id: integer/minus-2147483649
    rule: signed-integers
    source: spec rule
    value: -2147483649
    hex: "d3 ffffffff7fffffff"

  - id: integer/minus-4294967296
    rule: signed-integers
    source: spec rule
    value: -4294967296
    hex: "d3 ffffffff00000000"

  - id: integer/minus-4294967297
    rule: signed-integers
    source: spec rule
    value: -4294967297
    hex: "d3 fffffffeffffffff"

  - id: integer/minus-9007199254740991
    rule: signed-integers
    source: spec rule
    value: -9007199254740991
    hex: "d3 ffe0000000000001"

  - id: integer/9007199254740993
    rule: beyond-53-bits
    source: spec rule
    value: 9007199254740993
    hex: "cf 0020000000000001"

  - id: integer/9223372036854775807
    rule: beyond-53-bits
    source: spec rule
    value: 9223372036854775807
    hex: "cf 7fffffffffffffff"

  - id: integer/9223372036854775808
    rule: beyond-53-bits
    source: spec rule
    value: 9223372036854775808
    hex: "cf 8000000000000000"

  - id: integer/18446744073709551615
    rule: beyond-53-bits
    source: spec rule
    value: 18446744073709551615
    hex: "cf ffffffffffffffff"

  - id: integer/minus-9007199254740993
    rule: beyond-53-bits
    source: spec rule
    value: -9007199254740993
    hex: "d3 ffdfffffffffffff"

  - id: integer/minus-9223372036854775807
    rule: beyond-53-bits
    source: spec rule
    value: -9223372036854775807
    hex: "d3 8000000000000001"

  - id: integer/minus-9223372036854775808
    rule: beyond-53-bits
    source: spec rule
    value: -9223372036854775808
    hex: "d3 8000000000000000"

  - id: integer/each-width-in-array
    rule: unsigned-integers
    source: spec rule
    value: [1, 200, 40000, 3000000000, 5000000000, 2]
    hex: "96  01  cc c8  cd 9c40  ce b2d05e00  cf 000000012a05f200  02"

  - id: integer/each-signed-width-in-array
    rule: signed-integers
    source: spec rule
    value: [-2, -100, -1000, -100000, -5000000000, 2]
    hex: "96  fe  d0 9c  d1 fc18  d2 fffe7960  d3 fffffffed5fa0e00  02"

  - id: integer/2p64
    rule: integer-range
    source: spec rule
    reject: encode
    value: 18446744073709551616
    allow: [{hex: "cb 43f0000000000000"}]
    why: No integer format holds this. A float does, exactly.

  - id: integer/2p64-plus-1
    rule: integer-range
    source: spec rule
    reject: encode
    value: 18446744073709551617

  - id: integer/below-int64-min
    rule: integer-range
    source: spec rule
    reject: encode
    value: -9223372036854775809
