format: binn
vectors:
  - id: float/two-and-a-half
    rule: double-layout
    source: spec rule
    value: [{$float: "2.5"}]
    hex: "e0 0c 01  82 4004000000000000"

  - id: float/one-tenth
    rule: double-layout
    source: spec rule
    value: [{$float: "0.1"}]
    hex: "e0 0c 01  82 3fb999999999999a"
    why: A Float cannot hold this.

  - id: float/one-tenth-nested
    rule: double-layout
    source: spec rule
    value: [{k: {$float: "0.1"}, z: 7}, true]
    hex: "e0 16 02  e2 12 02  01 6b  82 3fb999999999999a  01 7a 20 07  01"
    why: A Float cannot hold this.

  - id: float/negative
    rule: double-layout
    source: spec rule
    value: [{$float: "-1.5"}]
    hex: "e0 0c 01  82 bff8000000000000"

  - id: float/one-ulp-above-1
    rule: double-layout
    source: spec rule
    value: [{$float: "1.0000000000000002"}]
    hex: "e0 0c 01  82 3ff0000000000001"

  - id: float/whole
    rule: double-layout
    source: spec rule
    value: [{$float: "1.0"}]
    hex: "e0 0c 01  82 3ff0000000000000"

  - id: float/largest
    rule: double-layout
    source: spec rule
    value: [{$float: "1.7976931348623157e308"}]
    hex: "e0 0c 01  82 7fefffffffffffff"

  - id: float/smallest-subnormal
    rule: double-layout
    source: spec rule
    value: [{$float: "5e-324"}]
    hex: "e0 0c 01  82 0000000000000001"

  - id: float/zero
    rule: double-layout
    source: spec rule
    edition: 2
    value: [{$float: "0.0"}]
    hex: "e0 0c 01  82 0000000000000000"
    why: Its exponent is zero, so it has no leading 1.

  - id: float/single
    rule: float-layout
    source: spec rule
    value: [{$float32: "2.5"}]
    hex: "e0 08 01  62 40200000"

  - id: float/single-nested
    rule: float-layout
    source: spec rule
    value: [{k: {$float32: "2.5"}, z: 7}, true]
    hex: "e0 12 02  e2 0e 02  01 6b  62 40200000  01 7a 20 07  01"

  - id: float/single-inexact
    rule: float-layout
    source: spec rule
    value: [{$float32: "0.10000000149011612"}]
    hex: "e0 08 01  62 3dcccccd"

  - id: float/single-largest-negative
    rule: float-layout
    source: spec rule
    value: [{$float32: "-3.4028234663852886e38"}]
    hex: "e0 08 01  62 ff7fffff"

  - id: float/single-subnormal
    rule: float-layout
    source: spec rule
    value: [{$float32: "1.401298464324817e-45"}]
    hex: "e0 08 01  62 00000001"

  - id: float/single-zero
    rule: float-layout
    source: spec rule
    edition: 2
    value: [{$float32: "0.0"}]
    hex: "e0 08 01  62 00000000"
    why: Its exponent is zero, so it has no leading 1.

  - id: float/negative-zero
    rule: float-special
    source: spec rule
    value: [{$float: "-0.0"}]
    hex: "e0 0c 01  82 8000000000000000"

  - id: float/negative-zero-nested
    rule: float-special
    source: spec rule
    value: [{k: {$float: "-0.0"}, z: 7}, true]
    hex: "e0 16 02  e2 12 02  01 6b  82 8000000000000000  01 7a 20 07  01"

  - id: float/infinity
    rule: float-special
    source: spec rule
    value: [{$float: "inf"}]
    hex: "e0 0c 01  82 7ff0000000000000"

  - id: float/negative-infinity
    rule: float-special
    source: spec rule
    value: [{$float: "-inf"}]
    hex: "e0 0c 01  82 fff0000000000000"

  - id: float/nan
    rule: float-special
    source: spec rule
    value: [{$float: "nan"}]
    hex: "e0 0c 01  82 7ff8000000000000"

  - id: float/nan-nested
    rule: float-special
    source: spec rule
    value: [{k: {$float: "nan"}, z: 7}, true]
    hex: "e0 16 02  e2 12 02  01 6b  82 7ff8000000000000  01 7a 20 07  01"

  - id: float/nan-with-payload
    rule: float-special
    source: spec rule
    only: decode
    value: [{$float: "nan"}]
    hex: "e0 0c 01  82 fff0000000000001"

  - id: float/single-specials
    rule: float-special
    source: spec rule
    only: decode
    value: [{$float32: "-0.0"}, {$float32: "inf"}, {$float32: "nan"}]
    hex: "e0 12 03  62 80000000  62 7f800000  62 7fc00000"

  - id: float/whole-is-not-an-integer
    rule: float-stays-float
    source: ruling
    only: encode
    value: [{$float: "2.0"}]
    hex: "e0 0c 01  82 4000000000000000"
    exact: true
    allow: [{hex: "e0 08 01  62 40000000"}]

  - id: float/whole-member-is-not-an-integer
    rule: float-stays-float
    source: ruling
    edition: 2
    only: encode
    value: {k: {$float: "2.0"}}
    hex: "e2 0e 01  01 6b  82 4000000000000000"
    exact: true
    allow: [{hex: "e2 0a 01  01 6b  62 40000000"}]
