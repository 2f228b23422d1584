format: msgpack
vectors:
  - id: wide/1-as-uint8
    rule: any-form-read
    source: spec rule
    value: 1
    hex: "cc 01"
    only: decode

  - id: wide/1-as-uint16
    rule: any-form-read
    source: spec rule
    value: 1
    hex: "cd 0001"
    only: decode

  - id: wide/1-as-uint32
    rule: any-form-read
    source: spec rule
    value: 1
    hex: "ce 00000001"
    only: decode

  - id: wide/1-as-uint64
    rule: any-form-read
    source: spec rule
    value: 1
    hex: "cf 0000000000000001"
    only: decode

  - id: wide/1-as-int8
    rule: any-form-read
    source: spec rule
    value: 1
    hex: "d0 01"
    only: decode

  - id: wide/1-as-int16
    rule: any-form-read
    source: spec rule
    value: 1
    hex: "d1 0001"
    only: decode

  - id: wide/1-as-int32
    rule: any-form-read
    source: spec rule
    value: 1
    hex: "d2 00000001"
    only: decode

  - id: wide/1-as-int64
    rule: any-form-read
    source: spec rule
    value: 1
    hex: "d3 0000000000000001"
    only: decode

  - id: wide/minus-1-as-int8
    rule: any-form-read
    source: spec rule
    value: -1
    hex: "d0 ff"
    only: decode

  - id: wide/minus-1-as-int16
    rule: any-form-read
    source: spec rule
    value: -1
    hex: "d1 ffff"
    only: decode

  - id: wide/minus-1-as-int32
    rule: any-form-read
    source: spec rule
    value: -1
    hex: "d2 ffffffff"
    only: decode

  - id: wide/minus-1-as-int64
    rule: any-form-read
    source: spec rule
    value: -1
    hex: "d3 ffffffffffffffff"
    only: decode

  - id: wide/0-as-int64
    rule: any-form-read
    source: spec rule
    value: 0
    hex: "d3 0000000000000000"
    only: decode

  - id: wide/127-as-int8
    rule: any-form-read
    source: spec rule
    value: 127
    hex: "d0 7f"
    only: decode

  - id: wide/32767-as-int16
    rule: any-form-read
    source: spec rule
    value: 32767
    hex: "d1 7fff"
    only: decode

  - id: wide/2147483647-as-int32
    rule: any-form-read
    source: spec rule
    value: 2147483647
    hex: "d2 7fffffff"
    only: decode

  - id: wide/4294967295-as-int64
    rule: any-form-read
    source: spec rule
    value: 4294967295
    hex: "d3 00000000ffffffff"
    only: decode

  - id: wide/int64-max-as-int64
    rule: beyond-53-bits
    source: spec rule
    value: 9223372036854775807
    hex: "d3 7fffffffffffffff"
    only: decode

  - id: wide/str8
    rule: any-form-read
    source: spec rule
    value: [a, 7]
    hex: "92  d9 01 61  07"
    only: decode

  - id: wide/empty-str8
    rule: any-form-read
    source: spec rule
    value: ""
    hex: "d9 00"
    only: decode

  - id: wide/key-as-str8
    rule: any-form-read
    source: spec rule
    value: {a: 7}
    hex: "81  d9 01 61  07"
    only: decode

  - id: wide/str16
    rule: any-form-read
    source: spec rule
    value: [a, 7]
    hex: "92  da 0001 61  07"
    only: decode

  - id: wide/empty-str16
    rule: any-form-read
    source: spec rule
    value: ""
    hex: "da 0000"
    only: decode

  - id: wide/key-as-str16
    rule: any-form-read
    source: spec rule
    value: {a: 7}
    hex: "81  da 0001 61  07"
    only: decode

  - id: wide/str32
    rule: any-form-read
    source: spec rule
    value: [a, 7]
    hex: "92  db 00000001 61  07"
    only: decode

  - id: wide/empty-str32
    rule: any-form-read
    source: spec rule
    value: ""
    hex: "db 00000000"
    only: decode

  - id: wide/key-as-str32
    rule: any-form-read
    source: spec rule
    value: {a: 7}
    hex: "81  db 00000001 61  07"
    only: decode

  - id: wide/bin16
    rule: any-form-read
    source: spec rule
    value: [{$bytes: "fe"}, 7]
    hex: "92  c5 0001 fe  07"
    only: decode

  - id: wide/empty-bin16
    rule: any-form-read
    source: spec rule
    value: {$bytes: ""}
    hex: "c5 0000"
    only: decode

  - id: wide/bin32
    rule: any-form-read
    source: spec rule
    value: [{$bytes: "fe"}, 7]
    hex: "92  c6 00000001 fe  07"
    only: decode

  - id: wide/empty-bin32
    rule: any-form-read
    source: spec rule
    value: {$bytes: ""}
    hex: "c6 00000000"
    only: decode

  - id: wide/array16
    rule: any-form-read
    source: spec rule
    value: [[1], 7]
    hex: "92  dc 0001 01  07"
    only: decode

  - id: wide/empty-array16
    rule: any-form-read
    source: spec rule
    value: []
    hex: "dc 0000"
    only: decode

  - id: wide/array32
    rule: any-form-read
    source: spec rule
    value: [[1], 7]
    hex: "92  dd 00000001 01  07"
    only: decode

  - id: wide/empty-array32
    rule: any-form-read
    source: spec rule
    value: []
    hex: "dd 00000000"
    only: decode

  - id: wide/map16
    rule: any-form-read
    source: spec rule
    value: [{a: 1}, 7]
    hex: "92  de 0001 a1 61 01  07"
    only: decode

  - id: wide/empty-map16
    rule: any-form-read
    source: spec rule
    value: {}
    hex: "de 0000"
    only: decode

  - id: wide/map32
    rule: any-form-read
    source: spec rule
    value: [{a: 1}, 7]
    hex: "92  df 00000001 a1 61 01  07"
    only: decode

  - id: wide/empty-map32
    rule: any-form-read
    source: spec rule
    value: {}
    hex: "df 00000000"
    only: decode

  - id: wide/ext8
    rule: any-form-read
    source: spec rule
    value: [{$ext: [42, {$bytes: "01020304"}]}, 7]
    hex: "92  c7 04 2a 01020304  07"
    only: decode
    allow: [reject]

  - id: wide/timestamp-32-in-ext8
    rule: any-form-read
    source: spec rule
    value: {$timestamp: [1, 0]}
    hex: "c7 04 ff 00000001"
    only: decode

  - id: wide/ext16
    rule: any-form-read
    source: spec rule
    value: [{$ext: [42, {$bytes: "01020304"}]}, 7]
    hex: "92  c8 0004 2a 01020304  07"
    only: decode
    allow: [reject]

  - id: wide/timestamp-32-in-ext16
    rule: any-form-read
    source: spec rule
    value: {$timestamp: [1, 0]}
    hex: "c8 0004 ff 00000001"
    only: decode

  - id: wide/ext32
    rule: any-form-read
    source: spec rule
    value: [{$ext: [42, {$bytes: "01020304"}]}, 7]
    hex: "92  c9 00000004 2a 01020304  07"
    only: decode
    allow: [reject]

  - id: wide/timestamp-32-in-ext32
    rule: any-form-read
    source: spec rule
    value: {$timestamp: [1, 0]}
    hex: "c9 00000004 ff 00000001"
    only: decode

  - id: wide/timestamp-64-in-ext8
    rule: any-form-read
    source: spec rule
    value: {$timestamp: [1, 1000000]}
    hex: "c7 08 ff 003d0900 00000001"
    only: decode

  - id: wide/timestamp-96-in-ext16
    rule: any-form-read
    source: spec rule
    value: {$timestamp: [-1, 0]}
    hex: "c8 000c ff 00000000 ffffffffffffffff"
    only: decode

  - id: wide/1-second-as-timestamp-64
    rule: any-form-read
    source: spec rule
    value: {$timestamp: [1, 0]}
    hex: "d7 ff 00000000 00000001"
    only: decode

  - id: wide/1-second-as-timestamp-96
    rule: any-form-read
    source: spec rule
    value: {$timestamp: [1, 0]}
    hex: "c7 0c ff 00000000 0000000000000001"
    only: decode
