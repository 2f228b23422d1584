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
    source: observed
    basis: observed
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
    source: observed
    basis: observed
    schema: {array: {record: [[a, {map: [byte, short]}], [z, byte]]}}
    value: [{a: {$map: [[1, 2]]}, z: 7}]
    hex: "00000001  00000001  01 0002  07"

  - id: map/descending-keys
    rule: map-layout
    source: observed
    basis: observed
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
    source: observed
    basis: observed
    schema: {map: [byte, {optional: byte}]}
    value: {$map: [[1, null], [2, 0]]}
    hex: "00000002  01 00  02 01 00"

  - id: map/of-maps
    rule: map-layout
    source: spec rule
    schema: {map: [byte, {map: [byte, {array: byte}]}]}
    value: {$map: [[1, {$map: [[1, [5]]]}], [2, {$map: []}]]}
    hex: "00000002  01 00000001 01 00000001 05  02 00000000"

  - id: map/257-pairs
    rule: map-layout
    source: spec rule
    schema: {map: [{enum: {$each: [257, "k$i"]}}, boolean]}
    value: {$map: {$each: [257, ["k$i", true]]}}
    hex: "00000101  0000000001 0000000101 0000000201 0000000301 0000000401 0000000501 0000000601
      0000000701 0000000801 0000000901 0000000a01 0000000b01 0000000c01 0000000d01
      0000000e01 0000000f01 0000001001 0000001101 0000001201 0000001301 0000001401
      0000001501 0000001601 0000001701 0000001801 0000001901 0000001a01 0000001b01
      0000001c01 0000001d01 0000001e01 0000001f01 0000002001 0000002101 0000002201
      0000002301 0000002401 0000002501 0000002601 0000002701 0000002801 0000002901
      0000002a01 0000002b01 0000002c01 0000002d01 0000002e01 0000002f01 0000003001
      0000003101 0000003201 0000003301 0000003401 0000003501 0000003601 0000003701
      0000003801 0000003901 0000003a01 0000003b01 0000003c01 0000003d01 0000003e01
      0000003f01 0000004001 0000004101 0000004201 0000004301 0000004401 0000004501
      0000004601 0000004701 0000004801 0000004901 0000004a01 0000004b01 0000004c01
      0000004d01 0000004e01 0000004f01 0000005001 0000005101 0000005201 0000005301
      0000005401 0000005501 0000005601 0000005701 0000005801 0000005901 0000005a01
      0000005b01 0000005c01 0000005d01 0000005e01 0000005f01 0000006001 0000006101
      0000006201 0000006301 0000006401 0000006501 0000006601 0000006701 0000006801
      0000006901 0000006a01 0000006b01 0000006c01 0000006d01 0000006e01 0000006f01
      0000007001 0000007101 0000007201 0000007301 0000007401 0000007501 0000007601
      0000007701 0000007801 0000007901 0000007a01 0000007b01 0000007c01 0000007d01
      0000007e01 0000007f01 0000008001 0000008101 0000008201 0000008301 0000008401
      0000008501 0000008601 0000008701 0000008801 0000008901 0000008a01 0000008b01
      0000008c01 0000008d01 0000008e01 0000008f01 0000009001 0000009101 0000009201
      0000009301 0000009401 0000009501 0000009601 0000009701 0000009801 0000009901
      0000009a01 0000009b01 0000009c01 0000009d01 0000009e01 0000009f01 000000a001
      000000a101 000000a201 000000a301 000000a401 000000a501 000000a601 000000a701
      000000a801 000000a901 000000aa01 000000ab01 000000ac01 000000ad01 000000ae01
      000000af01 000000b001 000000b101 000000b201 000000b301 000000b401 000000b501
      000000b601 000000b701 000000b801 000000b901 000000ba01 000000bb01 000000bc01
      000000bd01 000000be01 000000bf01 000000c001 000000c101 000000c201 000000c301
      000000c401 000000c501 000000c601 000000c701 000000c801 000000c901 000000ca01
      000000cb01 000000cc01 000000cd01 000000ce01 000000cf01 000000d001 000000d101
      000000d201 000000d301 000000d401 000000d501 000000d601 000000d701 000000d801
      000000d901 000000da01 000000db01 000000dc01 000000dd01 000000de01 000000df01
      000000e001 000000e101 000000e201 000000e301 000000e401 000000e501 000000e601
      000000e701 000000e801 000000e901 000000ea01 000000eb01 000000ec01 000000ed01
      000000ee01 000000ef01 000000f001 000000f101 000000f201 000000f301 000000f401
      000000f501 000000f601 000000f701 000000f801 000000f901 000000fa01 000000fb01
      000000fc01 000000fd01 000000fe01 000000ff01 0000010001"

  - id: map/list-keys
    rule: compound-keys
    source: observed
    schema: {map: [{array: byte}, boolean]}
    value: {$map: [[[1, 2], true], [[], false]]}
    hex: "00000002  00000002 01 02 01  00000000 00"

  - id: map/record-key
    rule: compound-keys
    source: observed
    schema: {map: [{record: [[a, byte]]}, byte]}
    value: {$map: [[{a: 1}, 2]]}
    hex: "00000001  01 02"

  - id: map/record-key-sorted-by-name
    rule: compound-keys
    source: observed
    edition: 2
    schema: {map: [{record: [[b, byte], [a, byte]]}, byte]}
    value: {$map: [[{b: 1, a: 2}, 3]]}
    hex: "00000001  02 01 03"

  - id: map/zero-and-negative-zero
    rule: map-key-equality
    source: ruling
    revised: 2
    schema: {map: [float, byte]}
    value: {$map: [[{$float: "0.0"}, 1], [{$float: "-0.0"}, 2]]}
    hex: "00000002  00000000 01  80000000 02"
    allow:
      - reject
      - {value: {$map: [[{$float: "0.0"}, 2]]}}
      - {value: {$map: [[{$float: "0.0"}, 1]]}}
      - {value: {$map: [[{$float: "-0.0"}, 2]]}}
      - {hex: "00000001  00000000 02"}
      - {hex: "00000001  00000000 01"}
      - {hex: "00000001  80000000 02"}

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
    revised: 2
    schema: {map: [bigdecimal, byte]}
    only: decode
    value: {$map: [[{$decimal: "1.0"}, 1], [{$decimal: "1.00"}, 2]]}
    hex: "00000002  00000001 00000001 0a 01  00000001 00000002 64 02"
    hex_in:
      es4j: "00000002  00000001 00000001 0a 01  00000002 00000001 64 02"
    allow:
      - reject
      - {value: {$map: [[{$decimal: "1.0"}, 2]]}}
      - {value: {$map: [[{$decimal: "1.0"}, 1]]}}
      - {value: {$map: [[{$decimal: "1.00"}, 2]]}}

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

  - id: map/boolean-key-twice
    rule: duplicate-keys-read
    source: ruling
    edition: 2
    schema: {map: [boolean, byte]}
    reject: decode
    hex: "00000002  01 0a  01 0b"

  - id: map/short-key-twice
    rule: duplicate-keys-read
    source: ruling
    edition: 2
    schema: {map: [short, byte]}
    reject: decode
    hex: "00000002  0102 0a  0102 0b"

  - id: map/integer-key-twice
    rule: duplicate-keys-read
    source: ruling
    edition: 2
    schema: {map: [integer, byte]}
    reject: decode
    hex: "00000002  fffffffe 0a  fffffffe 0b"

  - id: map/long-key-twice
    rule: duplicate-keys-read
    source: ruling
    edition: 2
    schema: {map: [long, byte]}
    reject: decode
    hex: "00000002  0000000100000001 0a  0000000100000001 0b"

  - id: map/float-key-twice
    rule: duplicate-keys-read
    source: ruling
    edition: 2
    schema: {map: [float, byte]}
    reject: decode
    hex: "00000002  40200000 0a  40200000 0b"

  - id: map/double-key-twice
    rule: duplicate-keys-read
    source: ruling
    edition: 2
    schema: {map: [double, byte]}
    reject: decode
    hex: "00000002  4004000000000000 0a  4004000000000000 0b"

  - id: map/bigdecimal-key-twice
    rule: duplicate-keys-read
    source: ruling
    edition: 2
    schema: {map: [bigdecimal, byte]}
    reject: decode
    hex: "00000002  00000001 00000001 05 0a  00000001 00000001 05 0b"

  - id: map/biginteger-key-twice
    rule: duplicate-keys-read
    source: ruling
    edition: 2
    schema: {map: [biginteger, byte]}
    reject: decode
    hex: "00000002  00000002 0100 0a  00000002 0100 0b"

  - id: map/string-key-twice
    rule: duplicate-keys-read
    source: ruling
    edition: 2
    schema: {map: [string, byte]}
    reject: decode
    hex: "00000002  00000002 6162 0a  00000002 6162 0b"

  - id: map/uuid-key-twice
    rule: duplicate-keys-read
    source: ruling
    edition: 2
    schema: {map: [uuid, byte]}
    reject: decode
    hex: "00000002  01*16 0a  01*16 0b"

  - id: map/timestamp-key-twice
    rule: duplicate-keys-read
    source: ruling
    edition: 2
    schema: {map: [timestamp, byte]}
    reject: decode
    hex: "00000002  00000000000003e9 0a  00000000000003e9 0b"

  - id: map/enum-key-twice
    rule: duplicate-keys-read
    source: ruling
    edition: 2
    schema: {map: [{enum: [A, B]}, byte]}
    reject: decode
    hex: "00000002  00000001 0a  00000001 0b"

  - id: map/list-key-twice
    rule: duplicate-keys-read
    source: ruling
    edition: 2
    schema: {map: [{array: byte}, byte]}
    reject: decode
    hex: "00000002  00000001 01 0a  00000001 01 0b"

  - id: map/absent-key-twice
    rule: duplicate-keys-read
    source: ruling
    edition: 2
    schema: {map: [{optional: byte}, byte]}
    reject: decode
    hex: "00000002  00 0a  00 0b"

  - id: map/map-key-twice
    rule: duplicate-keys-read
    source: ruling
    edition: 2
    schema: {map: [{map: [byte, byte]}, byte]}
    reject: decode
    hex: "00000002  00000001 01 02 0a  00000001 01 02 0b"

  - id: map/record-key-twice
    rule: duplicate-keys-read
    source: ruling
    edition: 2
    schema: {map: [{record: [[a, byte]]}, byte]}
    reject: decode
    hex: "00000002  01 0a  01 0b"

  - id: map/key-twice-nested
    rule: duplicate-keys-read
    source: ruling
    edition: 2
    schema: {array: {record: [[a, {map: [byte, byte]}], [z, byte]]}}
    reject: decode
    hex: "00000001  00000003  01 0a  02 0a  01 0b  07"
    why: The equal keys are not next to each other.

  - id: map/key-given-twice
    rule: duplicate-keys-written
    source: ruling
    revised: 2
    schema: {map: [byte, byte]}
    reject: encode
    value: {$map: [[1, 10], [1, 11]]}
    allow: [{hex: "00000001  01 0b"}, {hex: "00000001  01 0a"}]

  - id: map/boolean-key-given-twice
    rule: duplicate-keys-written
    source: ruling
    edition: 2
    schema: {map: [boolean, byte]}
    reject: encode
    value: {$map: [[true, 10], [true, 11]]}
    allow: [{hex: "00000001  01 0a"}, {hex: "00000001  01 0b"}]

  - id: map/short-key-given-twice
    rule: duplicate-keys-written
    source: ruling
    edition: 2
    schema: {map: [short, byte]}
    reject: encode
    value: {$map: [[258, 10], [258, 11]]}
    allow: [{hex: "00000001  0102 0a"}, {hex: "00000001  0102 0b"}]

  - id: map/integer-key-given-twice
    rule: duplicate-keys-written
    source: ruling
    edition: 2
    schema: {map: [integer, byte]}
    reject: encode
    value: {$map: [[-2, 10], [-2, 11]]}
    allow: [{hex: "00000001  fffffffe 0a"}, {hex: "00000001  fffffffe 0b"}]

  - id: map/long-key-given-twice
    rule: duplicate-keys-written
    source: ruling
    edition: 2
    schema: {map: [long, byte]}
    reject: encode
    value: {$map: [[4294967297, 10], [4294967297, 11]]}
    allow: [{hex: "00000001  0000000100000001 0a"}, {hex: "00000001  0000000100000001 0b"}]

  - id: map/float-key-given-twice
    rule: duplicate-keys-written
    source: ruling
    edition: 2
    schema: {map: [float, byte]}
    reject: encode
    value: {$map: [[{$float: "2.5"}, 10], [{$float: "2.5"}, 11]]}
    allow: [{hex: "00000001  40200000 0a"}, {hex: "00000001  40200000 0b"}]

  - id: map/double-key-given-twice
    rule: duplicate-keys-written
    source: ruling
    edition: 2
    schema: {map: [double, byte]}
    reject: encode
    value: {$map: [[{$float: "2.5"}, 10], [{$float: "2.5"}, 11]]}
    allow: [{hex: "00000001  4004000000000000 0a"}, {hex: "00000001  4004000000000000 0b"}]

  - id: map/bigdecimal-key-given-twice
    rule: duplicate-keys-written
    source: ruling
    edition: 2
    schema: {map: [bigdecimal, byte]}
    reject: encode
    value: {$map: [[{$decimal: "0.5"}, 10], [{$decimal: "0.5"}, 11]]}
    allow: [{hex: "00000001  00000001 00000001 05 0a"}, {hex: "00000001  00000001 00000001 05 0b"}]

  - id: map/biginteger-key-given-twice
    rule: duplicate-keys-written
    source: ruling
    edition: 2
    schema: {map: [biginteger, byte]}
    reject: encode
    value: {$map: [[256, 10], [256, 11]]}
    allow: [{hex: "00000001  00000002 0100 0a"}, {hex: "00000001  00000002 0100 0b"}]

  - id: map/bytearray-key-given-twice
    rule: duplicate-keys-written
    source: ruling
    edition: 2
    schema: {map: [bytearray, byte]}
    reject: encode
    value: {$map: [[{$bytes: "ff"}, 10], [{$bytes: "ff"}, 11]]}
    allow: [{hex: "00000001  00000001 ff 0a"}, {hex: "00000001  00000001 ff 0b"}]

  - id: map/string-key-given-twice
    rule: duplicate-keys-written
    source: ruling
    edition: 2
    schema: {map: [string, byte]}
    reject: encode
    value: {$map: [[ab, 10], [ab, 11]]}
    allow: [{hex: "00000001  00000002 6162 0a"}, {hex: "00000001  00000002 6162 0b"}]

  - id: map/uuid-key-given-twice
    rule: duplicate-keys-written
    source: ruling
    edition: 2
    schema: {map: [uuid, byte]}
    reject: encode
    value: {$map: [[{$uuid: 01010101-0101-0101-0101-010101010101}, 10], [{$uuid:
      01010101-0101-0101-0101-010101010101}, 11]]}
    allow: [{hex: "00000001  01*16 0a"}, {hex: "00000001  01*16 0b"}]

  - id: map/timestamp-key-given-twice
    rule: duplicate-keys-written
    source: ruling
    edition: 2
    schema: {map: [timestamp, byte]}
    reject: encode
    value: {$map: [[1001, 10], [1001, 11]]}
    allow: [{hex: "00000001  00000000000003e9 0a"}, {hex: "00000001  00000000000003e9 0b"}]

  - id: map/enum-key-given-twice
    rule: duplicate-keys-written
    source: ruling
    edition: 2
    schema: {map: [{enum: [A, B]}, byte]}
    reject: encode
    value: {$map: [[B, 10], [B, 11]]}
    allow: [{hex: "00000001  00000001 0a"}, {hex: "00000001  00000001 0b"}]

  - id: map/list-key-given-twice
    rule: duplicate-keys-written
    source: ruling
    edition: 2
    schema: {map: [{array: byte}, byte]}
    reject: encode
    value: {$map: [[[1], 10], [[1], 11]]}
    allow: [{hex: "00000001  00000001 01 0a"}, {hex: "00000001  00000001 01 0b"}]

  - id: map/absent-key-given-twice
    rule: duplicate-keys-written
    source: ruling
    edition: 2
    schema: {map: [{optional: byte}, byte]}
    reject: encode
    value: {$map: [[null, 10], [null, 11]]}
    allow: [{hex: "00000001  00 0a"}, {hex: "00000001  00 0b"}]

  - id: map/map-key-given-twice
    rule: duplicate-keys-written
    source: ruling
    edition: 2
    schema: {map: [{map: [byte, byte]}, byte]}
    reject: encode
    value: {$map: [[{$map: [[1, 2]]}, 10], [{$map: [[1, 2]]}, 11]]}
    allow: [{hex: "00000001  00000001 01 02 0a"}, {hex: "00000001  00000001 01 02 0b"}]

  - id: map/record-key-given-twice
    rule: duplicate-keys-written
    source: ruling
    edition: 2
    schema: {map: [{record: [[a, byte]]}, byte]}
    reject: encode
    value: {$map: [[{a: 1}, 10], [{a: 1}, 11]]}
    allow: [{hex: "00000001  01 0a"}, {hex: "00000001  01 0b"}]
