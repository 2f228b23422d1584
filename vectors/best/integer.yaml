format: best
vectors:
  - id: integer/byte-zero
    rule: integer-layout
    source: spec rule
    schema: byte
    value: 0
    hex: "00"

  - id: integer/byte-max
    rule: integer-layout
    source: spec rule
    schema: byte
    value: 127
    hex: "7f"

  - id: integer/byte-minus-1
    rule: integer-layout
    source: observed
    basis: observed
    schema: byte
    value: -1
    hex: "ff"

  - id: integer/byte-minus-1-nested
    rule: integer-layout
    source: observed
    basis: observed
    schema: {array: {record: [[a, byte], [z, byte]]}}
    value: [{a: -1, z: 7}]
    hex: "00000001  ff  07"

  - id: integer/byte-min
    rule: integer-layout
    source: observed
    basis: observed
    schema: byte
    value: -128
    hex: "80"

  - id: integer/short-order
    rule: integer-layout
    source: spec rule
    schema: short
    value: 258
    hex: "0102"

  - id: integer/short-order-nested
    rule: integer-layout
    source: observed
    basis: observed
    schema: {array: {record: [[a, short], [z, byte]]}}
    value: [{a: 258, z: 7}]
    hex: "00000001  0102  07"

  - id: integer/short-128
    rule: integer-layout
    source: spec rule
    schema: short
    value: 128
    hex: "0080"

  - id: integer/short-max
    rule: integer-layout
    source: spec rule
    schema: short
    value: 32767
    hex: "7fff"

  - id: integer/short-minus-1
    rule: integer-layout
    source: observed
    basis: observed
    schema: short
    value: -1
    hex: "ffff"

  - id: integer/short-min
    rule: integer-layout
    source: observed
    basis: observed
    schema: short
    value: -32768
    hex: "8000"

  - id: integer/integer-order
    rule: integer-layout
    source: spec rule
    schema: integer
    value: 16909060
    hex: "01020304"

  - id: integer/integer-order-nested
    rule: integer-layout
    source: observed
    basis: observed
    schema: {array: {record: [[a, integer], [z, byte]]}}
    value: [{a: 16909060, z: 7}]
    hex: "00000001  01020304  07"

  - id: integer/integer-32768
    rule: integer-layout
    source: spec rule
    schema: integer
    value: 32768
    hex: "00008000"

  - id: integer/integer-max
    rule: integer-layout
    source: spec rule
    schema: integer
    value: 2147483647
    hex: "7fffffff"

  - id: integer/integer-minus-2
    rule: integer-layout
    source: observed
    basis: observed
    schema: integer
    value: -2
    hex: "fffffffe"

  - id: integer/integer-min
    rule: integer-layout
    source: observed
    basis: observed
    schema: integer
    value: -2147483648
    hex: "80000000"

  - id: integer/long-order
    rule: integer-layout
    source: spec rule
    schema: long
    value: 72623859790382856
    hex: "0102030405060708"

  - id: integer/long-order-nested
    rule: integer-layout
    source: observed
    basis: observed
    schema: {array: {record: [[a, long], [z, byte]]}}
    value: [{a: 72623859790382856, z: 7}]
    hex: "00000001  0102030405060708  07"

  - id: integer/long-2p31
    rule: integer-layout
    source: spec rule
    schema: long
    value: 2147483648
    hex: "0000000080000000"

  - id: integer/long-2p53-plus-1
    rule: integer-layout
    source: spec rule
    schema: long
    value: 9007199254740993
    hex: "0020000000000001"
    why: A double cannot hold this.

  - id: integer/long-max
    rule: integer-layout
    source: spec rule
    schema: long
    value: 9223372036854775807
    hex: "7fffffffffffffff"

  - id: integer/long-minus-1
    rule: integer-layout
    source: observed
    basis: observed
    schema: long
    value: -1
    hex: "ffffffffffffffff"

  - id: integer/long-minus-2p32-minus-1
    rule: integer-layout
    source: observed
    basis: observed
    schema: long
    value: -4294967297
    hex: "fffffffeffffffff"

  - id: integer/long-min
    rule: integer-layout
    source: observed
    basis: observed
    schema: long
    value: -9223372036854775808
    hex: "8000000000000000"

  - id: integer/byte-128
    rule: integer-range
    source: ruling
    schema: byte
    reject: encode
    value: 128

  - id: integer/byte-128-nested
    rule: integer-range
    source: ruling
    schema: {array: {record: [[a, byte], [z, byte]]}}
    reject: encode
    value: [{a: 128, z: 7}]

  - id: integer/byte-minus-129
    rule: integer-range
    source: ruling
    schema: byte
    reject: encode
    value: -129

  - id: integer/short-32768
    rule: integer-range
    source: ruling
    schema: short
    reject: encode
    value: 32768

  - id: integer/short-below-min
    rule: integer-range
    source: ruling
    schema: short
    reject: encode
    value: -32769

  - id: integer/integer-2p31
    rule: integer-range
    source: ruling
    schema: integer
    reject: encode
    value: 2147483648

  - id: integer/integer-below-min
    rule: integer-range
    source: ruling
    schema: integer
    reject: encode
    value: -2147483649

  - id: integer/long-2p63
    rule: integer-range
    source: ruling
    schema: long
    reject: encode
    value: 9223372036854775808

  - id: integer/long-below-min
    rule: integer-range
    source: ruling
    schema: long
    reject: encode
    value: -9223372036854775809

  - id: integer/timestamp-2p63
    rule: integer-range
    source: ruling
    schema: timestamp
    reject: encode
    value: 9223372036854775808

  - id: integer/timestamp-below-min
    rule: integer-range
    source: ruling
    schema: timestamp
    reject: encode
    value: {$int: "-9223372036854775809"}

  - id: integer/timestamp-epoch
    rule: timestamp-layout
    source: spec rule
    schema: timestamp
    value: 0
    hex: "0000000000000000"

  - id: integer/timestamp-with-milliseconds
    rule: timestamp-layout
    source: spec rule
    schema: timestamp
    value: 1700000000123
    hex: "0000018bcfe5687b"

  - id: integer/timestamp-with-milliseconds-nested
    rule: timestamp-layout
    source: observed
    basis: observed
    schema: {array: {record: [[a, timestamp], [z, byte]]}}
    value: [{a: 1700000000123, z: 7}]
    hex: "00000001  0000018bcfe5687b  07"

  - id: integer/timestamp-inexact-as-seconds
    rule: timestamp-layout
    source: spec rule
    schema: timestamp
    value: 1001
    hex: "00000000000003e9"

  - id: integer/timestamp-before-1970
    rule: timestamp-layout
    source: observed
    basis: observed
    schema: timestamp
    value: -1
    hex: "ffffffffffffffff"

  - id: integer/timestamp-max
    rule: timestamp-layout
    source: spec rule
    schema: timestamp
    value: 9223372036854775807
    hex: "7fffffffffffffff"

  - id: integer/timestamp-min
    rule: timestamp-layout
    source: observed
    basis: observed
    schema: timestamp
    value: -9223372036854775808
    hex: "8000000000000000"

  - id: integer/timestamp-in-1677
    rule: timestamp-layout
    source: observed
    basis: observed
    edition: 2
    schema: timestamp
    value: -9223372800000
    hex: "fffff79c84240000"
    why: Nanoseconds in 64 bits reach only from 1678 to 2262.

  - id: integer/timestamp-late-in-2262
    rule: timestamp-layout
    source: spec rule
    edition: 2
    schema: timestamp
    value: 9223372800001
    hex: "000008637bdc0001"
    why: Nanoseconds in 64 bits reach only from 1678 to 2262.

  - id: integer/timestamp-first-of-year-1
    rule: timestamp-layout
    source: observed
    basis: observed
    edition: 2
    schema: timestamp
    value: -62135596800000
    hex: "ffffc77cedd32800"

  - id: integer/timestamp-last-of-year-9999
    rule: timestamp-layout
    source: spec rule
    edition: 2
    schema: timestamp
    value: 253402300799999
    hex: "0000e677d21fdbff"
    why: As seconds in a double, this has no room for its microseconds.

  - id: integer/timestamp-fraction-before-1970
    rule: timestamp-layout
    source: observed
    basis: observed
    edition: 2
    schema: timestamp
    value: -1500
    hex: "fffffffffffffa24"
    why: Division towards zero and a remainder that is never negative do not add up.

  - id: integer/timestamps-inexact-as-seconds
    rule: timestamp-layout
    source: spec rule
    edition: 2
    schema: {array: timestamp}
    value: [1086000000001, 1700000000001, 2170000000002]
    hex: "00000003  000000fcdaa4ec01 0000018bcfe56801 000001f93e144402"
    why: Through seconds as a float, each of these comes back a millisecond short.
