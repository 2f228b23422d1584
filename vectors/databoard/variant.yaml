format: databoard
vectors:
  - id: variant/boolean
    rule: variant-layout
    source: observed
    schema: variant
    value: {$variant: [boolean, false]}
    hex: "00 00000000  00"

  - id: variant/byte
    rule: variant-layout
    source: observed
    schema: variant
    value: {$variant: [byte, -1]}
    hex: "01 00000000  ff"

  - id: variant/integer
    rule: variant-layout
    source: observed
    schema: variant
    value: {$variant: [integer, 1]}
    hex: "02 00000000  00000001"

  - id: variant/integer-nested
    rule: variant-layout
    source: observed
    schema: {array: {record: [[a, variant], [z, byte]]}}
    value: [{a: {$variant: [integer, 1]}, z: 7}]
    hex: "00000001  02 00000000  00000001  07"

  - id: variant/long
    rule: variant-layout
    source: observed
    schema: variant
    value: {$variant: [long, 1]}
    hex: "03 00000000  0000000000000001"
    why: The type is kept, though the number would fit a smaller one.

  - id: variant/float-with-a-unit
    rule: variant-layout
    source: observed
    schema: variant
    value: {$variant: [{scalar: float, meta: {unit: s}}, {$float: "2.5"}]}
    hex: "04 00000001 04 756e6974 01 73  40200000"

  - id: variant/double
    rule: variant-layout
    source: observed
    schema: variant
    value: {$variant: [double, {$float: "2.5"}]}
    hex: "05 00000000  4004000000000000"

  - id: variant/string
    rule: variant-layout
    source: observed
    schema: variant
    value: {$variant: [string, hi]}
    hex: "06 00000000  02 6869"

  - id: variant/record
    rule: variant-layout
    source: observed
    schema: variant
    value: {$variant: [{record: [[y, byte], [x, string]]}, {y: 1, x: a}]}
    hex: "07 00000000 00000000 00000002  01 79 01 00000000  01 78 06 00000000  01 01 61"

  - id: variant/array
    rule: variant-layout
    source: observed
    schema: variant
    value: {$variant: [{array: byte}, [1, 2]]}
    hex: "08 00000000 01 00000000  00000002 01 02"

  - id: variant/map
    rule: variant-layout
    source: observed
    schema: variant
    value: {$variant: [{map: [string, byte]}, {$map: [[b, 1], [a, 2]]}]}
    hex: "09 00000000 06 00000000 01 00000000  00000002 01 61 02 01 62 01"

  - id: variant/absent-optional
    rule: variant-layout
    source: observed
    schema: variant
    value: {$variant: [{optional: byte}, null]}
    hex: "0a 00000000 01 00000000  00"

  - id: variant/union
    rule: variant-layout
    source: observed
    schema: variant
    value: {$variant: [{union: [[a, byte], [b, string]]}, {$case: [b, x]}]}
    hex: "0b 00000000 00000000 00000002  01 61 01 00000000  01 62 06 00000000  01 01 78"

  - id: variant/variant
    rule: variant-layout
    source: observed
    schema: variant
    value: {$variant: [variant, {$variant: [byte, 5]}]}
    hex: "0c 00000000  01 00000000 05"

  - id: variant/recursive-type
    rule: variant-layout
    source: observed
    schema: variant
    value: {$variant: [{record: [[n, {optional: {ref: t}}]], id: t}, {n: {n: null}}]}
    hex: "07 00000000 00000000 00000001  01 6e 0a 00000000 07 00000001  01 00"

  - id: variant/of-several-types
    rule: variant-layout
    source: observed
    schema: {map: [string, variant]}
    value: {$map: [[a, {$variant: [byte, 1]}], [b, {$variant: [string, ""]}]]}
    hex: "00000002  01 61 01 00000000 01  01 62 06 00000000 00"

  - id: variant/long-name-in-the-type
    rule: variant-layout
    source: observed
    schema: variant
    value: {$variant: [{record: [[{$repeat: [a, 130]}, {optional: byte}]]}, {}]}
    hex: "07 00000000 00000000 00000001  8202 61*130 0a 00000000 01 00000000  00"
    hex_in:
      simantics: "07 00000000 00000000 00000001  8200 61*130 0a 00000000 01 00000000  00"

  - id: variant/value-of-another-type
    rule: variant-layout
    source: ruling
    basis: ruling
    schema: variant
    reject: encode
    value: {$variant: [byte, 300]}

  - id: variant/ids-restart-for-the-value
    rule: id-scope
    source: observed
    schema: variant
    value: {$variant: [{array: {record: [], referable: true}}, [{$shared: [1, {}]}, {$ref: 1}]]}
    hex: "08 00000000  07 00000000 00000001 09 726566657261626c65 04 74727565 00000000  00000002
      00000000 00000001"

  - id: variant/ids-in-a-second-variant
    rule: id-scope-open
    source: ruling
    schema: {array: variant, length: 2}
    value: [{$variant: [{record: []}, {}]}, {$variant: [{record: [[n, {optional: {ref: t}}]], id:
      t}, {n: null}]}]
    hex: "07 00000000 00000000 00000000  07 00000000 00000000 00000001 01 6e 0a 00000000 07
      00000001 00"
    allow:
      - reject
      - {hex: "07 00000000 00000000 00000000  07 00000000 00000000 00000001 01 6e 0a 00000000 07 00000002 00"}
      - {value: [{$variant: [{record: []}, {}]}, {$variant: [{record: [[n, {optional: {record: []}}]]}, {n: null}]}]}
