format: binn
vectors:
  - id: map/with-a-list
    rule: map-layout
    source: spec example
    value: {$map: [[1, add], [2, [-12345, 6789]]]}
    hex: "e1 1a 02  00000001 a0 03 616464 00  00000002 e0 09 02 41 cfc7 40 1a85"
    hex_in:
      v3: "e1 14 02  01 a0 03 616464 00  02 e0 09 02 41 cfc7 40 1a85"

  - id: map/key-zero
    rule: map-layout
    source: spec rule
    value: {$map: [[0, null]]}
    hex: "e1 08 01  00000000 00"
    hex_in:
      v3: "e1 05 01  00 00"

  - id: map/key-zero-nested
    rule: map-layout
    source: spec rule
    value: [{k: {$map: [[0, null]]}, z: 7}, true]
    hex: "e0 15 02  e2 11 02  01 6b  e1 08 01  00000000 00  01 7a 20 07  01"
    hex_in:
      v3: "e0 12 02  e2 0e 02  01 6b  e1 05 01  00 00  01 7a 20 07  01"

  - id: map/key-negative
    rule: map-layout
    source: spec rule
    value: {$map: [[-1, true]]}
    hex: "e1 08 01  ffffffff 01"
    hex_in:
      v3: "e1 05 01  41 01"

  - id: map/key-negative-nested
    rule: map-layout
    source: spec rule
    value: [{k: {$map: [[-1, true]]}, z: 7}, true]
    hex: "e0 15 02  e2 11 02  01 6b  e1 08 01  ffffffff 01  01 7a 20 07  01"
    hex_in:
      v3: "e0 12 02  e2 0e 02  01 6b  e1 05 01  41 01  01 7a 20 07  01"

  - id: map/key-byte-order
    rule: map-layout
    source: spec rule
    value: {$map: [[16909060, false]]}
    hex: "e1 08 01  01020304 02"
    hex_in:
      v3: "e1 08 01  c1020304 02"

  - id: map/key-max
    rule: map-layout
    source: spec rule
    value: {$map: [[2147483647, 0]]}
    hex: "e1 09 01  7fffffff 20 00"
    hex_in:
      v3: "e1 0a 01  e0 7fffffff 20 00"

  - id: map/key-min
    rule: map-layout
    source: spec rule
    value: {$map: [[-2147483648, 0]]}
    hex: "e1 09 01  80000000 20 00"
    hex_in:
      v3: "e1 0a 01  e0 80000000 20 00"

  - id: map/unsorted-keys
    rule: map-layout
    source: spec rule
    value: {$map: [[5, a], [-5, b], [2, ""]]}
    hex: "e1 1a 03  00000005 a0 01 61 00  fffffffb a0 01 62 00  00000002 a0 00 00"
    hex_in:
      v3: "e1 11 03  05 a0 01 61 00  45 a0 01 62 00  02 a0 00 00"

  - id: map/of-maps
    rule: map-layout
    source: observed
    basis: observed
    value: {$map: [[1, {$map: [[1, {a: 2}]]}], [2, []]]}
    hex: "e1 1c 02  00000001 e1 0e 01  00000001 e2 07 01 01 61 20 02  00000002 e0 03 00"
    hex_in:
      v3: "e1 13 02  01 e1 0b 01  01 e2 07 01 01 61 20 02  02 e0 03 00"

  - id: map/count-128
    rule: map-layout
    source: spec rule
    value: {$map: [[0, true], [1, true], [2, true], [3, true], [4, true], [5, true], [6, true],
      [7, true], [8, true], [9, true], [10, true], [11, true], [12, true], [13, true], [14,
      true], [15, true], [16, true], [17, true], [18, true], [19, true], [20, true], [21,
      true], [22, true], [23, true], [24, true], [25, true], [26, true], [27, true], [28,
      true], [29, true], [30, true], [31, true], [32, true], [33, true], [34, true], [35,
      true], [36, true], [37, true], [38, true], [39, true], [40, true], [41, true], [42,
      true], [43, true], [44, true], [45, true], [46, true], [47, true], [48, true], [49,
      true], [50, true], [51, true], [52, true], [53, true], [54, true], [55, true], [56,
      true], [57, true], [58, true], [59, true], [60, true], [61, true], [62, true], [63,
      true], [64, true], [65, true], [66, true], [67, true], [68, true], [69, true], [70,
      true], [71, true], [72, true], [73, true], [74, true], [75, true], [76, true], [77,
      true], [78, true], [79, true], [80, true], [81, true], [82, true], [83, true], [84,
      true], [85, true], [86, true], [87, true], [88, true], [89, true], [90, true], [91,
      true], [92, true], [93, true], [94, true], [95, true], [96, true], [97, true], [98,
      true], [99, true], [100, true], [101, true], [102, true], [103, true], [104, true],
      [105, true], [106, true], [107, true], [108, true], [109, true], [110, true], [111,
      true], [112, true], [113, true], [114, true], [115, true], [116, true], [117, true],
      [118, true], [119, true], [120, true], [121, true], [122, true], [123, true], [124,
      true], [125, true], [126, true], [127, true]]}
    hex: "e1 80000289 80000080  00000000 01  00000001 01  00000002 01  00000003 01  00000004 01
      00000005 01  00000006 01  00000007 01  00000008 01  00000009 01  0000000a 01  0000000b
      01  0000000c 01  0000000d 01  0000000e 01  0000000f 01  00000010 01  00000011 01
      00000012 01  00000013 01  00000014 01  00000015 01  00000016 01  00000017 01  00000018
      01  00000019 01  0000001a 01  0000001b 01  0000001c 01  0000001d 01  0000001e 01
      0000001f 01  00000020 01  00000021 01  00000022 01  00000023 01  00000024 01  00000025
      01  00000026 01  00000027 01  00000028 01  00000029 01  0000002a 01  0000002b 01
      0000002c 01  0000002d 01  0000002e 01  0000002f 01  00000030 01  00000031 01  00000032
      01  00000033 01  00000034 01  00000035 01  00000036 01  00000037 01  00000038 01
      00000039 01  0000003a 01  0000003b 01  0000003c 01  0000003d 01  0000003e 01  0000003f
      01  00000040 01  00000041 01  00000042 01  00000043 01  00000044 01  00000045 01
      00000046 01  00000047 01  00000048 01  00000049 01  0000004a 01  0000004b 01  0000004c
      01  0000004d 01  0000004e 01  0000004f 01  00000050 01  00000051 01  00000052 01
      00000053 01  00000054 01  00000055 01  00000056 01  00000057 01  00000058 01  00000059
      01  0000005a 01  0000005b 01  0000005c 01  0000005d 01  0000005e 01  0000005f 01
      00000060 01  00000061 01  00000062 01  00000063 01  00000064 01  00000065 01  00000066
      01  00000067 01  00000068 01  00000069 01  0000006a 01  0000006b 01  0000006c 01
      0000006d 01  0000006e 01  0000006f 01  00000070 01  00000071 01  00000072 01  00000073
      01  00000074 01  00000075 01  00000076 01  00000077 01  00000078 01  00000079 01
      0000007a 01  0000007b 01  0000007c 01  0000007d 01  0000007e 01  0000007f 01"
    hex_in:
      v3: "e1 80000149 80000080  00 01  01 01  02 01  03 01  04 01  05 01  06 01  07 01  08 01
        09 01  0a 01  0b 01  0c 01  0d 01  0e 01  0f 01  10 01  11 01  12 01  13 01  14 01  15
        01  16 01  17 01  18 01  19 01  1a 01  1b 01  1c 01  1d 01  1e 01  1f 01  20 01  21 01
        22 01  23 01  24 01  25 01  26 01  27 01  28 01  29 01  2a 01  2b 01  2c 01  2d 01  2e
        01  2f 01  30 01  31 01  32 01  33 01  34 01  35 01  36 01  37 01  38 01  39 01  3a 01
        3b 01  3c 01  3d 01  3e 01  3f 01  8040 01  8041 01  8042 01  8043 01  8044 01  8045
        01  8046 01  8047 01  8048 01  8049 01  804a 01  804b 01  804c 01  804d 01  804e 01
        804f 01  8050 01  8051 01  8052 01  8053 01  8054 01  8055 01  8056 01  8057 01  8058
        01  8059 01  805a 01  805b 01  805c 01  805d 01  805e 01  805f 01  8060 01  8061 01
        8062 01  8063 01  8064 01  8065 01  8066 01  8067 01  8068 01  8069 01  806a 01  806b
        01  806c 01  806d 01  806e 01  806f 01  8070 01  8071 01  8072 01  8073 01  8074 01
        8075 01  8076 01  8077 01  8078 01  8079 01  807a 01  807b 01  807c 01  807d 01  807e
        01  807f 01"

  - id: map/empty
    rule: map-layout
    source: observed
    basis: observed
    value: {$map: []}
    hex: "e1 03 00"

  - id: map/empty-nested
    rule: map-layout
    source: observed
    basis: observed
    value: [{k: {$map: []}, z: 7}, true]
    hex: "e0 10 02  e2 0c 02  01 6b  e1 03 00  01 7a 20 07  01"

  - id: map/empty-stays-a-map
    rule: empty-map
    source: ruling
    only: encode
    value: [{$map: []}, {}]
    hex: "e0 09 02  e1 03 00  e2 03 00"
    exact: true

  - id: map/key-2p31
    rule: map-key-range
    source: ruling
    reject: encode
    value: {$map: [[2147483648, null]]}

  - id: map/text-key-before-an-integer-key
    rule: key-types
    source: ruling
    edition: 3
    why: The first key looks like an object's, and the second fits only a map.
    reject: encode
    value: {$map: [[a, 2], [1, 1]]}

  - id: map/integer-key-before-a-text-key
    rule: key-types
    source: ruling
    edition: 3
    why: The first key looks like a map's, and the second fits only an object.
    reject: encode
    value: {$map: [[1, 1], [a, 2]]}

  - id: map/fraction-among-integer-keys
    rule: key-types
    source: ruling
    edition: 3
    reject: encode
    value: {$map: [[1, 1], [{$float: "2.5"}, 2]]}

  - id: map/key-below-min
    rule: map-key-range
    source: ruling
    reject: encode
    value: {$map: [[-2147483649, null]]}

  - id: map/key-below-min-nested
    rule: map-key-range
    source: ruling
    reject: encode
    value: [{k: {$map: [[-2147483649, null]]}, z: 7}, true]

  - id: map/key-2p32
    rule: map-key-range
    source: ruling
    reject: encode
    value: {$map: [[4294967296, null]]}

  - id: map/key-given-twice
    rule: duplicate-keys-written
    source: ruling
    revised: 2
    reject: encode
    value: {$map: [[1, 1], [1, 2]]}
    allow:
      - {hex: "e1 09 01  00000001 20 02"}
      - {hex: "e1 06 01  01 20 02"}
      - {hex: "e1 09 01  00000001 20 01"}
      - {hex: "e1 06 01  01 20 01"}

  - id: map/key-given-twice-nested
    rule: duplicate-keys-written
    source: ruling
    edition: 2
    reject: encode
    value: [{$map: [[-1, 1], [-1, 2]]}]
    allow:
      - {hex: "e0 0c 01  e1 09 01  ffffffff 20 01"}
      - {hex: "e0 0c 01  e1 09 01  ffffffff 20 02"}
      - {hex: "e0 09 01  e1 06 01  41 20 01"}
      - {hex: "e0 09 01  e1 06 01  41 20 02"}

  - id: map/key-twice
    rule: duplicate-keys-read
    source: ruling
    reject: decode
    hex: "e1 0d 02  00000001 01  00000001 02"
    hex_in:
      v3: "e1 07 02  01 01  01 02"
    allow:
      - {value: {$map: [[1, true]]}}
      - {value: {$map: [[1, false]]}}
      - {value: {$map: [[1, true], [1, false]]}}
