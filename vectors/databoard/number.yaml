format: databoard
vectors:
  - id: number/byte-zero
    rule: integer-layout
    source: spec rule
    schema: byte
    value: 0
    hex: "00"

  - id: number/byte-max
    rule: integer-layout
    source: spec rule
    schema: byte
    value: 127
    hex: "7f"

  - id: number/byte-minus-1
    rule: integer-layout
    source: spec rule
    schema: byte
    value: -1
    hex: "ff"

  - id: number/byte-minus-1-nested
    rule: integer-layout
    source: spec rule
    schema: {array: {record: [[a, byte], [z, byte]]}}
    value: [{a: -1, z: 7}]
    hex: "00000001  ff  07"

  - id: number/byte-min
    rule: integer-layout
    source: spec rule
    schema: byte
    value: -128
    hex: "80"

  - id: number/integer-order
    rule: integer-layout
    source: spec rule
    schema: integer
    value: 16909060
    hex: "01020304"

  - id: number/integer-order-nested
    rule: integer-layout
    source: spec rule
    schema: {array: {record: [[a, integer], [z, byte]]}}
    value: [{a: 16909060, z: 7}]
    hex: "00000001  01020304  07"

  - id: number/integer-small
    rule: integer-layout
    source: spec rule
    schema: integer
    value: 5
    hex: "00000005"
    why: Only the length of a String is packed.

  - id: number/integer-max
    rule: integer-layout
    source: spec rule
    schema: integer
    value: 2147483647
    hex: "7fffffff"

  - id: number/integer-minus-2
    rule: integer-layout
    source: spec rule
    schema: integer
    value: -2
    hex: "fffffffe"

  - id: number/integer-min
    rule: integer-layout
    source: spec rule
    schema: integer
    value: -2147483648
    hex: "80000000"

  - id: number/long-order
    rule: integer-layout
    source: spec rule
    schema: long
    value: 72623859790382856
    hex: "0102030405060708"

  - id: number/long-order-nested
    rule: integer-layout
    source: spec rule
    schema: {array: {record: [[a, long], [z, byte]]}}
    value: [{a: 72623859790382856, z: 7}]
    hex: "00000001  0102030405060708  07"

  - id: number/long-2p31
    rule: integer-layout
    source: spec rule
    schema: long
    value: 2147483648
    hex: "0000000080000000"

  - id: number/long-2p53-plus-1
    rule: integer-layout
    source: spec rule
    schema: long
    value: 9007199254740993
    hex: "0020000000000001"

  - id: number/long-max
    rule: integer-layout
    source: spec rule
    schema: long
    value: 9223372036854775807
    hex: "7fffffffffffffff"

  - id: number/long-minus-1
    rule: integer-layout
    source: spec rule
    schema: long
    value: -1
    hex: "ffffffffffffffff"

  - id: number/long-min
    rule: integer-layout
    source: spec rule
    schema: long
    value: -9223372036854775808
    hex: "8000000000000000"

  - id: number/byte-128
    rule: integer-range
    source: ruling
    schema: byte
    reject: encode
    value: 128

  - id: number/byte-128-nested
    rule: integer-range
    source: ruling
    schema: {array: {record: [[a, byte], [z, byte]]}}
    reject: encode
    value: [{a: 128, z: 7}]

  - id: number/byte-minus-129
    rule: integer-range
    source: ruling
    schema: byte
    reject: encode
    value: -129

  - id: number/integer-2p31
    rule: integer-range
    source: ruling
    schema: integer
    reject: encode
    value: 2147483648

  - id: number/integer-below-min
    rule: integer-range
    source: ruling
    schema: integer
    reject: encode
    value: -2147483649

  - id: number/long-2p63
    rule: integer-range
    source: ruling
    schema: long
    reject: encode
    value: 9223372036854775808

  - id: number/long-below-min
    rule: integer-range
    source: ruling
    schema: long
    reject: encode
    value: -9223372036854775809

  - id: number/float-near-one-tenth
    rule: float-layout
    source: spec rule
    schema: float
    value: {$float: "0.10000000149011612"}
    hex: "3dcccccd"

  - id: number/float-near-one-tenth-nested
    rule: float-layout
    source: spec rule
    schema: {array: {record: [[a, float], [z, byte]]}}
    value: [{a: {$float: "0.10000000149011612"}, z: 7}]
    hex: "00000001  3dcccccd  07"

  - id: number/float-largest-negative
    rule: float-layout
    source: spec rule
    schema: float
    value: {$float: "-3.4028234663852886e38"}
    hex: "ff7fffff"

  - id: number/float-subnormal
    rule: float-layout
    source: spec rule
    schema: float
    value: {$float: "1.401298464324817e-45"}
    hex: "00000001"

  - id: number/double-one-tenth
    rule: float-layout
    source: spec rule
    schema: double
    value: {$float: "0.1"}
    hex: "3fb999999999999a"

  - id: number/double-one-tenth-nested
    rule: float-layout
    source: spec rule
    schema: {array: {record: [[a, double], [z, byte]]}}
    value: [{a: {$float: "0.1"}, z: 7}]
    hex: "00000001  3fb999999999999a  07"

  - id: number/double-one-ulp-above-1
    rule: float-layout
    source: spec rule
    schema: double
    value: {$float: "1.0000000000000002"}
    hex: "3ff0000000000001"
    why: It takes 17 digits to tell this from 1.

  - id: number/double-largest-negative
    rule: float-layout
    source: spec rule
    schema: double
    value: {$float: "-1.7976931348623157e308"}
    hex: "ffefffffffffffff"

  - id: number/double-subnormal
    rule: float-layout
    source: spec rule
    schema: double
    value: {$float: "5e-324"}
    hex: "0000000000000001"

  - id: number/float-zero
    rule: float-layout
    source: spec rule
    edition: 2
    schema: float
    value: {$float: "0.0"}
    hex: "00000000"
    why: Its exponent is zero, so it has no leading 1.

  - id: number/double-zero
    rule: float-layout
    source: spec rule
    edition: 2
    schema: double
    value: {$float: "0.0"}
    hex: "0000000000000000"
    why: Its exponent is zero, so it has no leading 1.

  - id: number/float-negative-zero
    rule: float-special
    source: spec rule
    schema: float
    value: {$float: "-0.0"}
    hex: "80000000"

  - id: number/float-infinity
    rule: float-special
    source: spec rule
    schema: float
    value: {$float: "inf"}
    hex: "7f800000"

  - id: number/float-nan
    rule: float-special
    source: spec rule
    schema: float
    value: {$float: "nan"}
    hex: "7fc00000"

  - id: number/double-negative-zero
    rule: float-special
    source: spec rule
    schema: double
    value: {$float: "-0.0"}
    hex: "8000000000000000"

  - id: number/double-negative-infinity
    rule: float-special
    source: spec rule
    schema: double
    value: {$float: "-inf"}
    hex: "fff0000000000000"

  - id: number/double-nan
    rule: float-special
    source: spec rule
    schema: double
    value: {$float: "nan"}
    hex: "7ff8000000000000"

  - id: number/double-nan-with-payload
    rule: float-special
    source: spec rule
    schema: double
    only: decode
    value: {$float: "nan"}
    hex: "fff0000000000001"

  - id: number/specials-nested
    rule: float-special
    source: spec rule
    edition: 2
    schema: {array: {record: [[a, float], [z, double]]}}
    value: [{a: {$float: "-inf"}, z: {$float: "-0.0"}}, {a: {$float: "-0.0"}, z: {$float: "inf"}}]
    hex: "00000002  ff800000 8000000000000000  80000000 7ff0000000000000"

  - id: number/float-rounded
    rule: float-narrowing
    source: ruling
    edition: 2
    schema: float
    only: encode
    value: {$float: "0.1"}
    hex: "3dcccccd"
    allow: [reject]

  - id: number/float-too-large
    rule: float-narrowing
    source: ruling
    edition: 2
    schema: float
    reject: encode
    value: {$float: "1e39"}
    allow: [{hex: "7f800000"}]
