format: gambas
vectors:
  - id: integer/byte-zero
    rule: integer-layout
    source: observed
    schema: byte
    value: 0
    hex: "00"

  - id: integer/byte-128
    rule: integer-layout
    source: observed
    schema: byte
    value: 128
    hex: "80"

  - id: integer/byte-max
    rule: integer-layout
    source: observed
    schema: byte
    value: 255
    hex: "ff"

  - id: integer/byte-max-nested
    rule: structure-layout
    source: observed
    basis: observed
    schema: {record: [[a, byte], [b, byte], [z, byte]]}
    value: {a: 5, b: 255, z: 7}
    hex: "05  ff  07"

  - id: integer/short-order
    rule: integer-layout
    source: observed
    schema: short
    value: 258
    hex: "0201"

  - id: integer/short-order-nested
    rule: structure-layout
    source: spec rule
    schema: {record: [[a, byte], [b, short], [z, byte]]}
    value: {a: 5, b: 258, z: 7}
    hex: "05  0201  07"

  - id: integer/short-max
    rule: integer-layout
    source: observed
    schema: short
    value: 32767
    hex: "ff7f"

  - id: integer/short-minus-1
    rule: integer-layout
    source: observed
    schema: short
    value: -1
    hex: "ffff"

  - id: integer/short-min
    rule: integer-layout
    source: observed
    schema: short
    value: -32768
    hex: "0080"

  - id: integer/integer-order
    rule: integer-layout
    source: observed
    schema: integer
    value: 16909060
    hex: "04030201"

  - id: integer/integer-order-nested
    rule: structure-layout
    source: spec rule
    schema: {record: [[a, byte], [b, integer], [z, byte]]}
    value: {a: 5, b: 16909060, z: 7}
    hex: "05  04030201  07"

  - id: integer/integer-max
    rule: integer-layout
    source: observed
    schema: integer
    value: 2147483647
    hex: "ffffff7f"

  - id: integer/integer-minus-2
    rule: integer-layout
    source: observed
    schema: integer
    value: -2
    hex: "feffffff"

  - id: integer/integer-min
    rule: integer-layout
    source: observed
    schema: integer
    value: -2147483648
    hex: "00000080"

  - id: integer/long-order
    rule: integer-layout
    source: observed
    schema: long
    value: 72623859790382856
    hex: "0807060504030201"

  - id: integer/long-order-nested
    rule: structure-layout
    source: spec rule
    schema: {record: [[a, byte], [b, long], [z, byte]]}
    value: {a: 5, b: 72623859790382856, z: 7}
    hex: "05  0807060504030201  07"

  - id: integer/long-2p31
    rule: integer-layout
    source: observed
    schema: long
    value: 2147483648
    hex: "0000008000000000"

  - id: integer/long-2p53-plus-1
    rule: integer-layout
    source: observed
    schema: long
    value: 9007199254740993
    hex: "0100000000002000"

  - id: integer/long-max
    rule: integer-layout
    source: observed
    schema: long
    value: 9223372036854775807
    hex: "ffffffffffffff7f"

  - id: integer/long-minus-1
    rule: integer-layout
    source: observed
    schema: long
    value: -1
    hex: "ffffffffffffffff"

  - id: integer/long-min
    rule: integer-layout
    source: observed
    schema: long
    value: -9223372036854775808
    hex: "0000000000000080"

  - id: integer/byte-256
    rule: integer-range
    source: ruling
    revised: 2
    schema: byte
    reject: encode
    value: 256

  - id: integer/byte-minus-1
    rule: integer-range
    source: ruling
    revised: 2
    schema: byte
    reject: encode
    value: -1

  - id: integer/short-32768
    rule: integer-range
    source: ruling
    revised: 2
    schema: short
    reject: encode
    value: 32768

  - id: integer/short-below-min
    rule: integer-range
    source: ruling
    revised: 2
    schema: short
    reject: encode
    value: -32769

  - id: integer/integer-2p31
    rule: integer-range
    source: ruling
    revised: 2
    schema: integer
    reject: encode
    value: 2147483648

  - id: integer/integer-below-min
    rule: integer-range
    source: ruling
    revised: 2
    schema: integer
    reject: encode
    value: -2147483649

  - id: integer/long-2p63
    rule: integer-range
    source: ruling
    revised: 2
    schema: long
    reject: encode
    value: 9223372036854775808

  - id: integer/single-too-large
    rule: integer-range
    source: ruling
    level: may
    revised: 2
    schema: single
    reject: encode
    value: {$float: "1e39"}
    allow: [{hex: "0000807f"}]
    why: It is refused, or rounded to the nearest Single, which is infinity.

  - id: integer/pointer-2p32-in-32-bits
    rule: integer-range
    source: ruling
    revised: 2
    schema: pointer
    options: {pointer_size: 4}
    reject: encode
    value: 4294967296

  - id: integer/byte-256-in-an-array
    rule: integer-range
    source: ruling
    edition: 2
    schema: {array: byte}
    reject: encode
    value: [1, 256]

  - id: integer/short-32768-in-a-variant
    rule: integer-range
    source: ruling
    edition: 2
    schema: variant
    reject: encode
    value: {$variant: [short, 32768]}

  - id: integer/pointer-null
    rule: pointer-layout
    source: observed
    basis: observed
    schema: pointer
    value: 0
    hex: "0000000000000000"

  - id: integer/pointer-largest-positive
    rule: pointer-layout
    source: spec rule
    schema: pointer
    value: 9223372036854775807
    hex: "ffffffffffffff7f"

  - id: integer/pointer-order
    rule: pointer-layout
    source: spec rule
    schema: pointer
    value: 72623859790382856
    hex: "0807060504030201"

  - id: integer/pointer-order-nested
    rule: structure-layout
    source: spec rule
    schema: {record: [[a, byte], [b, pointer], [z, byte]]}
    value: {a: 5, b: 72623859790382856, z: 7}
    hex: "05  0807060504030201  07"

  - id: integer/pointer-32-bit
    rule: pointer-layout
    source: spec rule
    schema: pointer
    options: {pointer_size: 4}
    value: 16909060
    hex: "04030201"

  - id: integer/pointer-32-bit-in-a-variant
    rule: pointer-layout
    source: observed
    basis: observed
    schema: variant
    options: {pointer_size: 4}
    value: {$variant: [pointer, 258]}
    hex: "0b 02010000"

  - id: integer/pointer-32-bit-in-an-array
    rule: pointer-layout
    source: observed
    basis: observed
    schema: {array: pointer}
    options: {pointer_size: 4}
    value: [1, 2]
    hex: "41 0b 02  01000000 02000000"
    hex_in:
      gambas-3.19: "42 0b 02  01000000 02000000"

  - id: integer/pointer-32-bit-in-a-structure
    rule: pointer-layout
    source: spec rule
    schema: {record: [[a, pointer], [b, {array: pointer, length: 1}]]}
    options: {pointer_size: 4}
    value: {a: 258, b: [3]}
    hex: "02010000  03000000"

  - id: integer/pointer-32-bit-high
    rule: pointer-high
    source: ruling
    schema: pointer
    options: {pointer_size: 4}
    value: 4294967294
    hex: "feffffff"
    allow: [reject, {value: -2}]

  - id: integer/pointer-top-bit
    rule: pointer-high
    source: ruling
    schema: pointer
    value: 9223372036854775808
    hex: "0000000000000080"
    allow: [reject, {value: -9223372036854775808}]
