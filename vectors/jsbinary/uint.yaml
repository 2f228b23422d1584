format: jsbinary
vectors:
  - id: uint/zero
    rule: uint-forms
    source: spec rule
    schema: uint
    value: 0
    hex: "00"

  - id: uint/64
    rule: uint-forms
    source: spec rule
    schema: uint
    value: 64
    hex: "40"
    why: This bit is a sign only in an int.

  - id: uint/127
    rule: uint-forms
    source: spec rule
    schema: uint
    value: 127
    hex: "7f"

  - id: uint/127-nested
    rule: uint-forms
    source: spec rule
    schema: {array: {record: [[a, uint], [z, uint]]}}
    value: [{a: 127, z: 7}]
    hex: "01  7f  07"

  - id: uint/128
    rule: uint-forms
    source: spec rule
    schema: uint
    value: 128
    hex: "8080"

  - id: uint/128-nested
    rule: uint-forms
    source: spec rule
    schema: {array: {record: [[a, uint], [z, uint]]}}
    value: [{a: 128, z: 7}]
    hex: "01  8080  07"

  - id: uint/255
    rule: uint-forms
    source: spec rule
    schema: uint
    value: 255
    hex: "80ff"

  - id: uint/256
    rule: uint-forms
    source: spec rule
    schema: uint
    value: 256
    hex: "8100"

  - id: uint/8192
    rule: uint-forms
    source: spec rule
    schema: uint
    value: 8192
    hex: "a000"

  - id: uint/16383
    rule: uint-forms
    source: spec rule
    schema: uint
    value: 16383
    hex: "bfff"

  - id: uint/16383-nested
    rule: uint-forms
    source: spec rule
    schema: {array: {record: [[a, uint], [z, uint]]}}
    value: [{a: 16383, z: 7}]
    hex: "01  bfff  07"

  - id: uint/16384
    rule: uint-forms
    source: spec rule
    schema: uint
    value: 16384
    hex: "c0004000"

  - id: uint/16384-nested
    rule: uint-forms
    source: spec rule
    schema: {array: {record: [[a, uint], [z, uint]]}}
    value: [{a: 16384, z: 7}]
    hex: "01  c0004000  07"

  - id: uint/65536
    rule: uint-forms
    source: spec rule
    schema: uint
    value: 65536
    hex: "c0010000"

  - id: uint/four-byte-order
    rule: uint-forms
    source: spec rule
    schema: uint
    value: 16909060
    hex: "c1020304"

  - id: uint/2p28
    rule: uint-forms
    source: spec rule
    schema: uint
    value: 268435456
    hex: "d0000000"

  - id: uint/2p29-minus-1
    rule: uint-forms
    source: spec rule
    schema: uint
    value: 536870911
    hex: "dfffffff"

  - id: uint/2p29-minus-1-nested
    rule: uint-forms
    source: spec rule
    schema: {array: {record: [[a, uint], [z, uint]]}}
    value: [{a: 536870911, z: 7}]
    hex: "01  dfffffff  07"

  - id: uint/2p29
    rule: uint-forms
    source: spec rule
    schema: uint
    value: 536870912
    hex: "e000000020000000"

  - id: uint/2p29-nested
    rule: uint-forms
    source: spec rule
    schema: {array: {record: [[a, uint], [z, uint]]}}
    value: [{a: 536870912, z: 7}]
    hex: "01  e000000020000000  07"

  - id: uint/2p31
    rule: uint-forms
    source: spec rule
    schema: uint
    value: 2147483648
    hex: "e000000080000000"

  - id: uint/2p32-minus-1
    rule: uint-forms
    source: spec rule
    schema: uint
    value: 4294967295
    hex: "e0000000ffffffff"

  - id: uint/2p32
    rule: uint-forms
    source: spec rule
    schema: uint
    value: 4294967296
    hex: "e000000100000000"

  - id: uint/eight-byte-order
    rule: uint-forms
    source: spec rule
    schema: uint
    value: 283686952306183
    hex: "e001020304050607"

  - id: uint/2p53-minus-1
    rule: uint-forms
    source: spec rule
    schema: uint
    value: 9007199254740991
    hex: "e01fffffffffffff"

  - id: uint/2p53-plus-1
    rule: beyond-53-bits
    source: spec rule
    schema: uint
    value: 9007199254740993
    hex: "e020000000000001"

  - id: uint/2p53-plus-1-nested
    rule: beyond-53-bits
    source: spec rule
    schema: {array: {record: [[a, uint], [z, uint]]}}
    value: [{a: 9007199254740993, z: 7}]
    hex: "01  e020000000000001  07"

  - id: uint/2p60
    rule: beyond-53-bits
    source: spec rule
    schema: uint
    value: 1152921504606846976
    hex: "f000000000000000"

  - id: uint/max
    rule: beyond-53-bits
    source: spec rule
    schema: uint
    value: 2305843009213693951
    hex: "ffffffffffffffff"

  - id: uint/negative
    rule: integer-range
    source: ruling
    basis: ruling
    schema: uint
    reject: encode
    value: -1

  - id: uint/negative-nested
    rule: integer-range
    source: ruling
    basis: ruling
    schema: {array: {record: [[a, uint], [z, uint]]}}
    reject: encode
    value: [{a: -1, z: 7}]

  - id: uint/very-negative
    rule: integer-range
    source: ruling
    basis: ruling
    schema: uint
    reject: encode
    value: -4294967296

  - id: uint/2p61
    rule: integer-range
    source: spec rule
    schema: uint
    reject: encode
    value: 2305843009213693952

  - id: uint/2p64
    rule: integer-range
    source: spec rule
    schema: uint
    reject: encode
    value: 18446744073709551616

  - id: uint/fraction
    rule: integer-range
    source: spec rule
    schema: uint
    reject: encode
    value: {$float: "1.5"}

  - id: uint/nan
    rule: integer-range
    source: spec rule
    schema: uint
    reject: encode
    value: {$float: "nan"}

  - id: uint/over-long-zero
    rule: varint-over-long
    source: spec rule
    schema: uint
    reject: decode
    hex: "8000"
    why: 0 fits in one byte.

  - id: uint/over-long-zero-nested
    rule: varint-over-long
    source: spec rule
    schema: {array: {record: [[a, uint], [z, uint]]}}
    reject: decode
    hex: "01  8000  07"
    why: 0 fits in one byte.

  - id: uint/over-long-127
    rule: varint-over-long
    source: spec rule
    schema: uint
    reject: decode
    hex: "807f"

  - id: uint/over-long-zero-in-four
    rule: varint-over-long
    source: spec rule
    schema: uint
    reject: decode
    hex: "c0000000"

  - id: uint/over-long-16383
    rule: varint-over-long
    source: spec rule
    schema: uint
    reject: decode
    hex: "c0003fff"

  - id: uint/over-long-zero-in-eight
    rule: varint-over-long
    source: spec rule
    schema: uint
    reject: decode
    hex: "e000000000000000"

  - id: uint/over-long-2p29-minus-1
    rule: varint-over-long
    source: spec rule
    schema: uint
    reject: decode
    hex: "e00000001fffffff"
