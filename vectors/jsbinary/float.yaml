format: jsbinary
vectors:
  - id: float/zero
    rule: float-layout
    source: spec rule
    schema: float
    value: {$float: "0.0"}
    hex: "0000000000000000"

  - id: float/whole
    rule: float-layout
    source: spec rule
    schema: float
    value: {$float: "1.0"}
    hex: "3ff0000000000000"

  - id: float/one-tenth
    rule: float-layout
    source: spec rule
    schema: float
    value: {$float: "0.1"}
    hex: "3fb999999999999a"

  - id: float/one-tenth-nested
    rule: float-layout
    source: spec rule
    schema: {array: {record: [[a, float], [z, uint]]}}
    value: [{a: {$float: "0.1"}, z: 7}]
    hex: "01  3fb999999999999a  07"

  - id: float/negative
    rule: float-layout
    source: spec rule
    schema: float
    value: {$float: "-2.5"}
    hex: "c004000000000000"

  - id: float/one-ulp-above-1
    rule: float-layout
    source: spec rule
    schema: float
    value: {$float: "1.0000000000000002"}
    hex: "3ff0000000000001"

  - id: float/largest
    rule: float-layout
    source: spec rule
    schema: float
    value: {$float: "1.7976931348623157e308"}
    hex: "7fefffffffffffff"

  - id: float/smallest-subnormal
    rule: float-layout
    source: spec rule
    schema: float
    value: {$float: "5e-324"}
    hex: "0000000000000001"

  - id: float/negative-zero
    rule: float-special
    source: spec rule
    schema: float
    value: {$float: "-0.0"}
    hex: "8000000000000000"

  - id: float/negative-zero-nested
    rule: float-special
    source: spec rule
    schema: {array: {record: [[a, float], [z, uint]]}}
    value: [{a: {$float: "-0.0"}, z: 7}]
    hex: "01  8000000000000000  07"

  - id: float/infinity
    rule: float-special
    source: spec rule
    schema: float
    value: {$float: "inf"}
    hex: "7ff0000000000000"

  - id: float/negative-infinity
    rule: float-special
    source: spec rule
    schema: float
    value: {$float: "-inf"}
    hex: "fff0000000000000"

  - id: float/negative-infinity-nested
    rule: float-special
    source: spec rule
    schema: {array: {record: [[a, float], [z, uint]]}}
    value: [{a: {$float: "-inf"}, z: 7}]
    hex: "01  fff0000000000000  07"

  - id: float/nan
    rule: float-special
    source: spec rule
    schema: float
    value: {$float: "nan"}
    hex: "7ff8000000000000"

  - id: float/nan-nested
    rule: float-special
    source: spec rule
    schema: {array: {record: [[a, float], [z, uint]]}}
    value: [{a: {$float: "nan"}, z: 7}]
    hex: "01  7ff8000000000000  07"

  - id: float/nan-with-payload
    rule: float-special
    source: spec rule
    schema: float
    only: decode
    value: {$float: "nan"}
    hex: "fff0000000000001"
