format: best
vectors:
  - id: map/empty
    rule: map-layout
    source: spec rule
    schema: {map: [string, integer]}
    value: {$map: []}
    hex: "00000000"

  - id: map/empty-nested
    rule: map-layout
    source: spec rule
    schema: {array: {record: [[a, {map: [string, integer]}], [z, byte]]}}
    value: [{a: {$map: []}, z: 7}]
    hex: "00000001  00000000  07"

  - id: map/one-pair
    rule: map-layout
    source: spec rule
    schema: {map: [byte, short]}
    value: {$map: [[1, 2]]}
    hex: "00000001  01 0002"

  - id: map/one-pair-nested
    rule: map-layout
    source: spec rule
    schema: {array: {record: [[a, {map: [byte, short]}], [z, byte]]}}
    value: [{a: {$map: [[1, 2]]}, z: 7}]
    hex: "00000001  00000001  01 0002  07"

  - id: map/descending-keys
    rule: map-layout
    source: spec rule
    schema: {map: [byte, byte]}
    value: {$map: [[2, 10], [1, 11], [-1, 10]]}
    hex: "00000003  02 0a  01 0b  ff 0a"

  - id: map/string-keys
    rule: map-layout
    source: spec rule
    schema: {map: [string, boolean]}
    value: {$map: [["", false], [a, true], [A, false], ["1", true]]}
    hex: "00000004  00000000 00  00000001 61 01  00000001 41 00  00000001 31 01"

  - id: map/boolean-keys
    rule: map-layout
    source: spec rule
    schema: {map: [boolean, byte]}
    value: {$map: [[true, 1], [false, 0]]}
    hex: "00000002  01 01  00 00"

  - id: map/long-keys
    rule: map-layout
    source: spec rule
    schema: {map: [long, byte]}
    value: {$map: [[9007199254740993, 1], [9007199254740992, 2]]}
    hex: "00000002  0020000000000001 01  0020000000000000 02"

  - id: map/enum-keys
    rule: map-layout
    source: spec rule
    schema: {map: [{enum: [A, B]}, byte]}
    value: {$map: [[B, 1]]}
    hex: "00000001  00000001 01"

  - id: map/bytearray-keys
    rule: map-layout
    source: spec rule
    schema: {map: [bytearray, byte]}
    value: {$map: [[{$bytes: "ff"}, 1], [{$bytes: ""}, 2]]}
    hex: "00000002  00000001 ff 01  00000000 02"

  - id: map/absent-value
    rule: map-layout
    source: spec rule
    schema: {map: [byte, {optional: byte}]}
    value: {$map: [[1, null], [2, 0]]}
    hex: "00000002  01 00  02 01 00"

  - id: map/of-maps
    rule: map-layout
    source: spec rule
    schema: {map: [byte, {map: [byte, {array: byte}]}]}
    value: {$map: [[1, {$map: [[1, [5]]]}], [2, {$map: []}]]}
    hex: "00000002  01 00000001 01 00000001 05  02 00000000"

  - id: map/list-keys
    rule: compound-keys
    source: ruling
    schema: {map: [{array: byte}, boolean]}
    value: {$map: [[[1, 2], true], [[], false]]}
    hex: "00000002  00000002 01 02 01  00000000 00"

  - id: map/record-key
    rule: compound-keys
    source: ruling
    schema: {map: [{record: [[a, byte]]}, byte]}
    value: {$map: [[{a: 1}, 2]]}
    hex: "00000001  01 02"

  - id: map/zero-and-negative-zero
    rule: map-key-equality
    source: ruling
    schema: {map: [float, byte]}
    value: {$map: [[{$float: "0.0"}, 1], [{$float: "-0.0"}, 2]]}
    hex: "00000002  00000000 01  80000000 02"
    allow: [reject, {value: {$map: [[{$float: "0.0"}, 2]]}}, {hex: "00000001  00000000 02"}]

  - id: map/nan-key
    rule: map-key-equality
    source: ruling
    schema: {map: [float, byte]}
    value: {$map: [[{$float: "nan"}, 1]]}
    hex: "00000001  7fc00000 01"
    allow: [reject]

  - id: map/decimals-of-two-scales
    rule: map-key-equality
    source: ruling
    schema: {map: [bigdecimal, byte]}
    only: decode
    value: {$map: [[{$decimal: "1.0"}, 1], [{$decimal: "1.00"}, 2]]}
    hex: "00000002  00000001 00000001 0a 01  00000001 00000002 64 02"
    hex_in:
      es4j: "00000002  00000001 00000001 0a 01  00000002 00000001 64 02"
    allow: [reject, {value: {$map: [[{$decimal: "1.0"}, 2]]}}]

  - id: map/key-twice
    rule: duplicate-keys-read
    source: ruling
    schema: {map: [byte, byte]}
    reject: decode
    hex: "00000002  01 0a  01 0b"

  - id: map/bytearray-key-twice
    rule: duplicate-keys-read
    source: ruling
    schema: {map: [bytearray, byte]}
    reject: decode
    hex: "00000002  00000001 ff 0a  00000001 ff 0b"

  - id: map/key-given-twice
    rule: duplicate-keys-written
    source: ruling
    schema: {map: [byte, byte]}
    reject: encode
    value: {$map: [[1, 10], [1, 11]]}
    allow: [{hex: "00000001  01 0b"}]
