format: gambas
vectors:
  - id: float/single-near-one-tenth
    rule: float-layout
    source: observed
    schema: single
    value: {$float: "0.10000000149011612"}
    hex: "cdcccc3d"

  - id: float/single-near-one-tenth-nested
    rule: structure-layout
    source: observed
    basis: observed
    schema: {record: [[a, byte], [b, single], [z, byte]]}
    value: {a: 5, b: {$float: "0.10000000149011612"}, z: 7}
    hex: "05  cdcccc3d  07"

  - id: float/single-largest-negative
    rule: float-layout
    source: observed
    schema: single
    value: {$float: "-3.4028234663852886e38"}
    hex: "ffff7fff"

  - id: float/single-subnormal
    rule: float-layout
    source: observed
    schema: single
    value: {$float: "1.401298464324817e-45"}
    hex: "01000000"

  - id: float/float-one-tenth
    rule: float-layout
    source: observed
    schema: float
    value: {$float: "0.1"}
    hex: "9a9999999999b93f"

  - id: float/float-one-tenth-nested
    rule: structure-layout
    source: observed
    basis: observed
    schema: {record: [[a, byte], [b, float], [z, byte]]}
    value: {a: 5, b: {$float: "0.1"}, z: 7}
    hex: "05  9a9999999999b93f  07"

  - id: float/float-one-ulp-above-1
    rule: float-layout
    source: observed
    schema: float
    value: {$float: "1.0000000000000002"}
    hex: "010000000000f03f"
    why: It takes 17 digits to tell this from 1.

  - id: float/float-largest-negative
    rule: float-layout
    source: observed
    schema: float
    value: {$float: "-1.7976931348623157e308"}
    hex: "ffffffffffffefff"

  - id: float/float-subnormal
    rule: float-layout
    source: observed
    schema: float
    value: {$float: "5e-324"}
    hex: "0100000000000000"

  - id: float/single-zero
    rule: float-layout
    source: observed
    edition: 2
    schema: single
    value: {$float: "0.0"}
    hex: "00000000"
    why: Its exponent is zero, so it has no leading 1.

  - id: float/float-zero
    rule: float-layout
    source: observed
    edition: 2
    schema: float
    value: {$float: "0.0"}
    hex: "0000000000000000"
    why: Its exponent is zero, so it has no leading 1.

  - id: float/single-negative-zero
    rule: float-special
    source: observed
    schema: single
    value: {$float: "-0.0"}
    hex: "00000080"

  - id: float/single-infinity
    rule: float-special
    source: observed
    schema: single
    value: {$float: "inf"}
    hex: "0000807f"

  - id: float/single-nan
    rule: float-special
    source: observed
    schema: single
    value: {$float: "nan"}
    hex: "0000c07f"

  - id: float/float-negative-zero
    rule: float-special
    source: observed
    schema: float
    value: {$float: "-0.0"}
    hex: "0000000000000080"

  - id: float/float-negative-infinity
    rule: float-special
    source: observed
    schema: float
    value: {$float: "-inf"}
    hex: "000000000000f0ff"

  - id: float/float-nan
    rule: float-special
    source: observed
    schema: float
    value: {$float: "nan"}
    hex: "000000000000f87f"

  - id: float/float-nan-with-payload
    rule: float-special
    source: observed
    schema: float
    only: decode
    value: {$float: "nan"}
    hex: "010000000000f8ff"
