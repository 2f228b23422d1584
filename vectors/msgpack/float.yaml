format: msgpack
vectors:
  - id: float/64-1.5
    rule: float-layout
    source: spec rule
    value: {$float: "1.5"}
    hex: "cb 3ff8000000000000"

  - id: float/64-minus-2.5
    rule: float-layout
    source: spec rule
    value: {$float: "-2.5"}
    hex: "cb c004000000000000"

  - id: float/64-0.1
    rule: float-layout
    source: spec rule
    value: {$float: "0.1"}
    hex: "cb 3fb999999999999a"

  - id: float/64-pi
    rule: float-layout
    source: spec rule
    value: {$float: "3.141592653589793"}
    hex: "cb 400921fb54442d18"

  - id: float/64-largest
    rule: float-layout
    source: spec rule
    value: {$float: "1.7976931348623157e308"}
    hex: "cb 7fefffffffffffff"

  - id: float/64-smallest-normal
    rule: float-layout
    source: spec rule
    value: {$float: "2.2250738585072014e-308"}
    hex: "cb 0010000000000000"

  - id: float/64-smallest
    rule: float-layout
    source: spec rule
    value: {$float: "5e-324"}
    hex: "cb 0000000000000001"

  - id: float/64-after-1
    rule: float-layout
    source: spec rule
    value: {$float: "1.0000000000000002"}
    hex: "cb 3ff0000000000001"

  - id: float/64-2p64
    rule: float-layout
    source: spec rule
    value: {$float: "18446744073709551616.0"}
    hex: "cb 43f0000000000000"

  - id: float/64-2p128
    rule: float-layout
    source: spec rule
    value: {$float: "3.402823669209385e38"}
    hex: "cb 47f0000000000000"

  - id: float/32-1.5
    rule: float-layout
    source: spec rule
    value: {$float32: "1.5"}
    hex: "ca 3fc00000"

  - id: float/32-minus-2.5
    rule: float-layout
    source: spec rule
    value: {$float32: "-2.5"}
    hex: "ca c0200000"

  - id: float/32-0.1
    rule: float-layout
    source: spec rule
    value: {$float32: "0.10000000149011612"}
    hex: "ca 3dcccccd"

  - id: float/32-largest
    rule: float-layout
    source: spec rule
    value: {$float32: "3.4028234663852886e38"}
    hex: "ca 7f7fffff"

  - id: float/32-smallest-normal
    rule: float-layout
    source: spec rule
    value: {$float32: "1.1754943508222875e-38"}
    hex: "ca 00800000"

  - id: float/32-smallest
    rule: float-layout
    source: spec rule
    value: {$float32: "1.401298464324817e-45"}
    hex: "ca 00000001"

  - id: float/64-minus-zero
    rule: float-special
    source: spec rule
    value: {$float: "-0.0"}
    hex: "cb 8000000000000000"

  - id: float/32-minus-zero
    rule: float-special
    source: spec rule
    value: {$float32: "-0.0"}
    hex: "ca 80000000"

  - id: float/64-infinity
    rule: float-special
    source: spec rule
    value: {$float: "inf"}
    hex: "cb 7ff0000000000000"

  - id: float/32-infinity
    rule: float-special
    source: spec rule
    value: {$float32: "inf"}
    hex: "ca 7f800000"

  - id: float/64-minus-infinity
    rule: float-special
    source: spec rule
    value: {$float: "-inf"}
    hex: "cb fff0000000000000"

  - id: float/32-minus-infinity
    rule: float-special
    source: spec rule
    value: {$float32: "-inf"}
    hex: "ca ff800000"

  - id: float/64-nan
    rule: float-special
    source: spec rule
    value: {$float: "nan"}
    hex: "cb 7ff8000000000000"

  - id: float/32-nan
    rule: float-special
    source: spec rule
    value: {$float32: "nan"}
    hex: "ca 7fc00000"

  - id: float/64-nan-with-payload
    rule: float-special
    source: spec rule
    value: {$float: "nan"}
    hex: "cb fff0000000000001"
    only: decode

  - id: float/32-nan-with-payload
    rule: float-special
    source: spec rule
    value: {$float32: "nan"}
    hex: "ca ff800001"
    only: decode

  - id: float/64-zero
    rule: float-layout
    source: spec rule
    value: {$float: "0.0"}
    hex: "cb 0000000000000000"

  - id: float/64-one
    rule: float-layout
    source: spec rule
    value: {$float: "1.0"}
    hex: "cb 3ff0000000000000"

  - id: float/whole-stays-float
    rule: float-stays-float
    source: spec rule
    value: {$float: "2.0"}
    hex: "cb 4000000000000000"
    only: encode
    exact: true
    allow: [{hex: "ca 40000000"}]

  - id: float/both-in-array
    rule: float-layout
    source: spec rule
    value: [{$float: "0.5"}, {$float32: "0.25"}, 7]
    hex: "93  cb 3fe0000000000000  ca 3e800000  07"
