format: best
vectors:
  - id: float/float-whole
    rule: float-layout
    source: observed
    schema: float
    value: {$float: "1.0"}
    hex: "3f800000"

  - id: float/float-near-one-tenth
    rule: float-layout
    source: observed
    schema: float
    value: {$float: "0.10000000149011612"}
    hex: "3dcccccd"

  - id: float/float-near-one-tenth-nested
    rule: float-layout
    source: observed
    schema: {array: {record: [[a, float], [z, byte]]}}
    value: [{a: {$float: "0.10000000149011612"}, z: 7}]
    hex: "00000001  3dcccccd  07"

  - id: float/float-largest-negative
    rule: float-layout
    source: observed
    schema: float
    value: {$float: "-3.4028234663852886e38"}
    hex: "ff7fffff"

  - id: float/float-subnormal
    rule: float-layout
    source: observed
    schema: float
    value: {$float: "1.401298464324817e-45"}
    hex: "00000001"

  - id: float/double-one-tenth
    rule: float-layout
    source: observed
    schema: double
    value: {$float: "0.1"}
    hex: "3fb999999999999a"

  - id: float/double-one-tenth-nested
    rule: float-layout
    source: observed
    schema: {array: {record: [[a, double], [z, byte]]}}
    value: [{a: {$float: "0.1"}, z: 7}]
    hex: "00000001  3fb999999999999a  07"

  - id: float/double-negative
    rule: float-layout
    source: observed
    schema: double
    value: {$float: "-2.5"}
    hex: "c004000000000000"

  - id: float/double-one-ulp-above-1
    rule: float-layout
    source: observed
    schema: double
    value: {$float: "1.0000000000000002"}
    hex: "3ff0000000000001"
    why: It takes 17 digits to tell this from 1.

  - id: float/double-largest
    rule: float-layout
    source: observed
    schema: double
    value: {$float: "1.7976931348623157e308"}
    hex: "7fefffffffffffff"

  - id: float/double-subnormal
    rule: float-layout
    source: observed
    schema: double
    value: {$float: "5e-324"}
    hex: "0000000000000001"

  - id: float/float-zero
    rule: float-layout
    source: observed
    edition: 2
    schema: float
    value: {$float: "0.0"}
    hex: "00000000"
    why: Its exponent is zero, so it has no leading 1.

  - id: float/double-zero
    rule: float-layout
    source: observed
    edition: 2
    schema: double
    value: {$float: "0.0"}
    hex: "0000000000000000"
    why: Its exponent is zero, so it has no leading 1.

  - id: float/float-negative-zero
    rule: float-special
    source: observed
    schema: float
    value: {$float: "-0.0"}
    hex: "80000000"

  - id: float/float-infinity
    rule: float-special
    source: observed
    schema: float
    value: {$float: "inf"}
    hex: "7f800000"

  - id: float/float-negative-infinity
    rule: float-special
    source: observed
    schema: float
    value: {$float: "-inf"}
    hex: "ff800000"

  - id: float/float-nan
    rule: float-special
    source: observed
    schema: float
    value: {$float: "nan"}
    hex: "7fc00000"

  - id: float/float-nan-with-payload
    rule: float-special
    source: observed
    schema: float
    only: decode
    value: {$float: "nan"}
    hex: "ffc00001"

  - id: float/double-negative-zero
    rule: float-special
    source: observed
    schema: double
    value: {$float: "-0.0"}
    hex: "8000000000000000"

  - id: float/double-negative-zero-nested
    rule: float-special
    source: observed
    schema: {array: {record: [[a, double], [z, byte]]}}
    value: [{a: {$float: "-0.0"}, z: 7}]
    hex: "00000001  8000000000000000  07"

  - id: float/double-infinity
    rule: float-special
    source: observed
    schema: double
    value: {$float: "inf"}
    hex: "7ff0000000000000"

  - id: float/double-negative-infinity
    rule: float-special
    source: observed
    schema: double
    value: {$float: "-inf"}
    hex: "fff0000000000000"

  - id: float/double-nan
    rule: float-special
    source: observed
    schema: double
    value: {$float: "nan"}
    hex: "7ff8000000000000"

  - id: float/double-nan-with-payload
    rule: float-special
    source: observed
    schema: double
    only: decode
    value: {$float: "nan"}
    hex: "7ff0000000000001"

  - id: float/float-rounded
    rule: float-narrowing
    source: ruling
    schema: float
    only: encode
    value: {$float: "0.1"}
    hex: "3dcccccd"
    allow: [reject]

  - id: float/float-too-large
    rule: float-narrowing
    source: ruling
    schema: float
    reject: encode
    value: {$float: "1e39"}
    allow: [{hex: "7f800000"}]
