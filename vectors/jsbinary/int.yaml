format: jsbinary
vectors:
  - id: int/zero
    rule: int-forms
    source: spec rule
    schema: int
    value: 0
    hex: "00"

  - id: int/minus-1
    rule: int-forms
    source: observed
    basis: observed
    schema: int
    value: -1
    hex: "7f"

  - id: int/minus-1-nested
    rule: int-forms
    source: observed
    basis: observed
    schema: {array: {record: [[a, int], [z, uint]]}}
    value: [{a: -1, z: 7}]
    hex: "01  7f  07"

  - id: int/63
    rule: int-forms
    source: spec rule
    schema: int
    value: 63
    hex: "3f"

  - id: int/64
    rule: int-forms
    source: spec rule
    schema: int
    value: 64
    hex: "8040"

  - id: int/64-nested
    rule: int-forms
    source: spec rule
    schema: {array: {record: [[a, int], [z, uint]]}}
    value: [{a: 64, z: 7}]
    hex: "01  8040  07"

  - id: int/127
    rule: int-forms
    source: spec rule
    schema: int
    value: 127
    hex: "807f"

  - id: int/minus-64
    rule: int-forms
    source: observed
    basis: observed
    schema: int
    value: -64
    hex: "40"

  - id: int/minus-64-nested
    rule: int-forms
    source: observed
    basis: observed
    schema: {array: {record: [[a, int], [z, uint]]}}
    value: [{a: -64, z: 7}]
    hex: "01  40  07"

  - id: int/minus-65
    rule: int-forms
    source: observed
    basis: observed
    schema: int
    value: -65
    hex: "bfbf"

  - id: int/minus-65-nested
    rule: int-forms
    source: observed
    basis: observed
    schema: {array: {record: [[a, int], [z, uint]]}}
    value: [{a: -65, z: 7}]
    hex: "01  bfbf  07"

  - id: int/8191
    rule: int-forms
    source: spec rule
    schema: int
    value: 8191
    hex: "9fff"

  - id: int/8192
    rule: int-forms
    source: spec rule
    schema: int
    value: 8192
    hex: "c0002000"

  - id: int/8192-nested
    rule: int-forms
    source: spec rule
    schema: {array: {record: [[a, int], [z, uint]]}}
    value: [{a: 8192, z: 7}]
    hex: "01  c0002000  07"

  - id: int/minus-8192
    rule: int-forms
    source: observed
    basis: observed
    schema: int
    value: -8192
    hex: "a000"

  - id: int/minus-8193
    rule: int-forms
    source: observed
    basis: observed
    schema: int
    value: -8193
    hex: "dfffdfff"

  - id: int/minus-8193-nested
    rule: int-forms
    source: observed
    basis: observed
    schema: {array: {record: [[a, int], [z, uint]]}}
    value: [{a: -8193, z: 7}]
    hex: "01  dfffdfff  07"

  - id: int/2p28-minus-1
    rule: int-forms
    source: spec rule
    schema: int
    value: 268435455
    hex: "cfffffff"

  - id: int/2p28
    rule: int-forms
    source: spec rule
    schema: int
    value: 268435456
    hex: "e000000010000000"

  - id: int/2p28-nested
    rule: int-forms
    source: spec rule
    schema: {array: {record: [[a, int], [z, uint]]}}
    value: [{a: 268435456, z: 7}]
    hex: "01  e000000010000000  07"

  - id: int/minus-2p28
    rule: int-forms
    source: observed
    basis: observed
    schema: int
    value: -268435456
    hex: "d0000000"

  - id: int/minus-2p28-minus-1
    rule: int-forms
    source: observed
    basis: observed
    schema: int
    value: -268435457
    hex: "ffffffffefffffff"

  - id: int/minus-2p28-minus-1-nested
    rule: int-forms
    source: observed
    basis: observed
    schema: {array: {record: [[a, int], [z, uint]]}}
    value: [{a: -268435457, z: 7}]
    hex: "01  ffffffffefffffff  07"

  - id: int/2p31
    rule: int-forms
    source: spec rule
    schema: int
    value: 2147483648
    hex: "e000000080000000"

  - id: int/minus-2p31-minus-1
    rule: int-forms
    source: observed
    basis: observed
    schema: int
    value: -2147483649
    hex: "ffffffff7fffffff"

  - id: int/minus-2p32
    rule: int-forms
    source: observed
    basis: observed
    schema: int
    value: -4294967296
    hex: "ffffffff00000000"

  - id: int/minus-2p32-minus-1
    rule: int-forms
    source: observed
    basis: observed
    schema: int
    value: -4294967297
    hex: "fffffffeffffffff"
    why: The high half is rounded down, not towards zero.

  - id: int/2p53-minus-1
    rule: int-forms
    source: spec rule
    schema: int
    value: 9007199254740991
    hex: "e01fffffffffffff"

  - id: int/minus-2p53-plus-1
    rule: int-forms
    source: observed
    basis: observed
    schema: int
    value: -9007199254740991
    hex: "ffe0000000000001"

  - id: int/minus-2p53-minus-1
    rule: beyond-53-bits
    source: observed
    basis: observed
    schema: int
    value: -9007199254740993
    hex: "ffdfffffffffffff"

  - id: int/max
    rule: beyond-53-bits
    source: spec rule
    schema: int
    value: 1152921504606846975
    hex: "efffffffffffffff"

  - id: int/min
    rule: beyond-53-bits
    source: observed
    basis: observed
    schema: int
    value: -1152921504606846976
    hex: "f000000000000000"

  - id: int/min-nested
    rule: beyond-53-bits
    source: observed
    basis: observed
    schema: {array: {record: [[a, int], [z, uint]]}}
    value: [{a: -1152921504606846976, z: 7}]
    hex: "01  f000000000000000  07"

  - id: int/2p60
    rule: integer-range
    source: spec rule
    schema: int
    reject: encode
    value: 1152921504606846976

  - id: int/below-min
    rule: integer-range
    source: spec rule
    schema: int
    reject: encode
    value: -1152921504606846977

  - id: int/below-min-nested
    rule: integer-range
    source: spec rule
    schema: {array: {record: [[a, int], [z, uint]]}}
    reject: encode
    value: [{a: -1152921504606846977, z: 7}]

  - id: int/fraction
    rule: integer-range
    source: spec rule
    schema: int
    reject: encode
    value: {$float: "-0.5"}

  - id: int/infinity
    rule: integer-range
    source: spec rule
    schema: int
    reject: encode
    value: {$float: "inf"}

  - id: int/over-long-63
    rule: varint-over-long
    source: spec rule
    schema: int
    reject: decode
    hex: "803f"

  - id: int/over-long-minus-1
    rule: varint-over-long
    source: spec rule
    schema: int
    reject: decode
    hex: "bfff"

  - id: int/over-long-minus-64
    rule: varint-over-long
    source: spec rule
    schema: int
    reject: decode
    hex: "bfc0"

  - id: int/over-long-minus-64-nested
    rule: varint-over-long
    source: spec rule
    schema: {array: {record: [[a, int], [z, uint]]}}
    reject: decode
    hex: "01  bfc0  07"

  - id: int/over-long-8191
    rule: varint-over-long
    source: spec rule
    schema: int
    reject: decode
    hex: "c0001fff"

  - id: int/over-long-minus-8192
    rule: varint-over-long
    source: spec rule
    schema: int
    reject: decode
    hex: "dfffe000"

  - id: int/over-long-2p28-minus-1
    rule: varint-over-long
    source: spec rule
    schema: int
    reject: decode
    hex: "e00000000fffffff"

  - id: int/over-long-minus-2p28
    rule: varint-over-long
    source: spec rule
    schema: int
    reject: decode
    hex: "fffffffff0000000"
