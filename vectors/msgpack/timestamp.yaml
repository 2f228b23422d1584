format: msgpack
vectors:
  - id: timestamp/32-epoch
    rule: timestamps
    source: spec rule
    value: {$timestamp: [0, 0]}
    hex: "d6 ff 00000000"

  - id: timestamp/32-one
    rule: timestamps
    source: spec rule
    value: {$timestamp: [1, 0]}
    hex: "d6 ff 00000001"

  - id: timestamp/32-typical
    rule: timestamps
    source: spec rule
    value: {$timestamp: [16909060, 0]}
    hex: "d6 ff 01020304"

  - id: timestamp/32-2p31-less-1
    rule: timestamps
    source: spec rule
    value: {$timestamp: [2147483647, 0]}
    hex: "d6 ff 7fffffff"

  - id: timestamp/32-2p31
    rule: timestamps
    source: spec rule
    value: {$timestamp: [2147483648, 0]}
    hex: "d6 ff 80000000"

  - id: timestamp/32-last
    rule: timestamps
    source: spec rule
    value: {$timestamp: [4294967295, 0]}
    hex: "d6 ff ffffffff"

  - id: timestamp/64-one-millisecond
    rule: timestamps
    source: spec rule
    value: {$timestamp: [0, 1000000]}
    hex: "d7 ff 003d0900 00000000"

  - id: timestamp/64-half
    rule: timestamps
    source: spec rule
    value: {$timestamp: [1, 500000000]}
    hex: "d7 ff 77359400 00000001"

  - id: timestamp/64-536-milliseconds
    rule: timestamps
    source: spec rule
    value: {$timestamp: [1, 536000000]}
    hex: "d7 ff 7fcad800 00000001"

  - id: timestamp/64-537-milliseconds
    rule: timestamps
    source: spec rule
    value: {$timestamp: [1, 537000000]}
    hex: "d7 ff 8007e100 00000001"
    why: From here on the top bit of the data is set, and is no sign.

  - id: timestamp/64-999-milliseconds
    rule: timestamps
    source: spec rule
    value: {$timestamp: [4294967295, 999000000]}
    hex: "d7 ff ee2e1f00 ffffffff"

  - id: timestamp/64-2p32
    rule: timestamps
    source: spec rule
    value: {$timestamp: [4294967296, 0]}
    hex: "d7 ff 00000001 00000000"

  - id: timestamp/64-2p33
    rule: timestamps
    source: spec rule
    value: {$timestamp: [8589934592, 0]}
    hex: "d7 ff 00000002 00000000"

  - id: timestamp/64-last-second
    rule: timestamps
    source: spec rule
    value: {$timestamp: [17179869183, 0]}
    hex: "d7 ff 00000003 ffffffff"

  - id: timestamp/64-last-millisecond
    rule: timestamps
    source: spec rule
    value: {$timestamp: [17179869183, 999000000]}
    hex: "d7 ff ee2e1f03 ffffffff"

  - id: timestamp/96-2p34
    rule: timestamps
    source: spec rule
    value: {$timestamp: [17179869184, 0]}
    hex: "c7 0c ff 00000000 0000000400000000"

  - id: timestamp/96-2p34-and-a-half
    rule: timestamps
    source: spec rule
    value: {$timestamp: [17179869184, 500000000]}
    hex: "c7 0c ff 1dcd6500 0000000400000000"

  - id: timestamp/96-minus-1
    rule: timestamps
    source: spec rule
    value: {$timestamp: [-1, 0]}
    hex: "c7 0c ff 00000000 ffffffffffffffff"

  - id: timestamp/96-millisecond-before-epoch
    rule: timestamps
    source: spec rule
    value: {$timestamp: [-1, 999000000]}
    hex: "c7 0c ff 3b8b87c0 ffffffffffffffff"
    why: The nanoseconds count forwards, also before 1970.

  - id: timestamp/96-before-int32
    rule: timestamps
    source: spec rule
    value: {$timestamp: [-2147483649, 0]}
    hex: "c7 0c ff 00000000 ffffffff7fffffff"

  - id: timestamp/96-minus-2p32
    rule: timestamps
    source: spec rule
    value: {$timestamp: [-4294967296, 0]}
    hex: "c7 0c ff 00000000 ffffffff00000000"

  - id: timestamp/96-second-day-of-year-1
    rule: timestamps
    source: spec rule
    value: {$timestamp: [-62135510400, 0]}
    hex: "c7 0c ff 00000000 fffffff1886f5a80"

  - id: timestamp/96-year-1
    rule: timestamp-exact
    source: ruling
    value: {$timestamp: [-62135596800, 0]}
    hex: "c7 0c ff 00000000 fffffff1886e0900"
    allow: [reject, {hex: "c0"}]
    why: This is Go's zero time, which a library may write as nil.

  - id: timestamp/96-year-9999
    rule: timestamps
    source: spec rule
    value: {$timestamp: [253402300799, 0]}
    hex: "c7 0c ff 00000000 0000003afff4417f"

  - id: timestamp/each-in-array
    rule: timestamps
    source: spec rule
    value: [{$timestamp: [1, 0]}, {$timestamp: [2, 1000000]}, {$timestamp: [-1, 0]}, 7]
    hex: "94  d6 ff 00000001  d7 ff 003d0900 00000002  c7 0c ff 00000000 ffffffffffffffff  07"

  - id: timestamp/given-as-extension
    rule: timestamps
    source: spec rule
    value: {$ext: [-1, {$bytes: "00000001"}]}
    hex: "d6 ff 00000001"
    only: encode
    allow: [reject]

  - id: timestamp/64-one-nanosecond
    rule: timestamp-exact
    source: ruling
    value: {$timestamp: [0, 1]}
    hex: "d7 ff 00000004 00000000"

  - id: timestamp/64-one-microsecond
    rule: timestamp-exact
    source: ruling
    value: {$timestamp: [0, 1000]}
    hex: "d7 ff 00000fa0 00000000"

  - id: timestamp/64-last
    rule: timestamp-exact
    source: ruling
    value: {$timestamp: [17179869183, 999999999]}
    hex: "d7 ff ee6b27ff ffffffff"

  - id: timestamp/96-nanosecond-before-epoch
    rule: timestamp-exact
    source: ruling
    value: {$timestamp: [-1, 999999999]}
    hex: "c7 0c ff 3b9ac9ff ffffffffffffffff"

  - id: timestamp/96-year-10000
    rule: timestamp-exact
    source: ruling
    value: {$timestamp: [253402300800, 0]}
    hex: "c7 0c ff 00000000 0000003afff44180"
    allow: [reject]

  - id: timestamp/96-year-0
    rule: timestamp-exact
    source: ruling
    value: {$timestamp: [-62135596801, 0]}
    hex: "c7 0c ff 00000000 fffffff1886e08ff"
    allow: [reject]

  - id: timestamp/96-first
    rule: timestamp-exact
    source: ruling
    value: {$timestamp: [-9223372036854775808, 0]}
    hex: "c7 0c ff 00000000 8000000000000000"
    allow: [reject]

  - id: timestamp/96-last-second
    rule: timestamp-exact
    source: ruling
    value: {$timestamp: [9223372036854775807, 0]}
    hex: "c7 0c ff 00000000 7fffffffffffffff"
    allow: [reject]

  - id: timestamp/96-2p53
    rule: timestamp-range
    source: ruling
    value: {$timestamp: [9007199254740992, 0]}
    hex: "c7 0c ff 00000000 0020000000000000"
    allow: [any]

  - id: timestamp/0-bytes
    rule: timestamp-length
    source: spec rule
    reject: decode
    hex: "c7 00 ff"
    allow: [{value: {$ext: [-1, {$bytes: ""}]}}]

  - id: timestamp/1-bytes
    rule: timestamp-length
    source: spec rule
    reject: decode
    hex: "d4 ff 00*1"
    allow: [{value: {$ext: [-1, {$bytes: "00*1"}]}}]

  - id: timestamp/2-bytes
    rule: timestamp-length
    source: spec rule
    reject: decode
    hex: "d5 ff 00*2"
    allow: [{value: {$ext: [-1, {$bytes: "00*2"}]}}]

  - id: timestamp/5-bytes
    rule: timestamp-length
    source: spec rule
    reject: decode
    hex: "c7 05 ff 00*5"
    allow: [{value: {$ext: [-1, {$bytes: "00*5"}]}}]

  - id: timestamp/11-bytes
    rule: timestamp-length
    source: spec rule
    reject: decode
    hex: "c7 0b ff 00*11"
    allow: [{value: {$ext: [-1, {$bytes: "00*11"}]}}]

  - id: timestamp/13-bytes
    rule: timestamp-length
    source: spec rule
    reject: decode
    hex: "c7 0d ff 00*13"
    allow: [{value: {$ext: [-1, {$bytes: "00*13"}]}}]

  - id: timestamp/16-bytes
    rule: timestamp-length
    source: spec rule
    reject: decode
    hex: "d8 ff 00*16"
    allow: [{value: {$ext: [-1, {$bytes: "00*16"}]}}]

  - id: timestamp/64-a-billion-nanoseconds
    rule: timestamp-nanoseconds
    source: spec rule
    reject: decode
    hex: "d7 ff ee6b2800 00000000"
    allow: [{value: {$ext: [-1, {$bytes: "ee6b2800 00000000"}]}}]

  - id: timestamp/64-most-nanoseconds
    rule: timestamp-nanoseconds
    source: spec rule
    reject: decode
    hex: "d7 ff fffffffc 00000000"
    allow: [{value: {$ext: [-1, {$bytes: "fffffffc 00000000"}]}}]

  - id: timestamp/96-a-billion-nanoseconds
    rule: timestamp-nanoseconds
    source: spec rule
    reject: decode
    hex: "c7 0c ff 3b9aca00 0000000000000000"
    allow: [{value: {$ext: [-1, {$bytes: "3b9aca00 0000000000000000"}]}}]

  - id: timestamp/96-most-nanoseconds
    rule: timestamp-nanoseconds
    source: spec rule
    reject: decode
    hex: "c7 0c ff ffffffff 0000000000000000"
    allow: [{value: {$ext: [-1, {$bytes: "ffffffff 0000000000000000"}]}}]

  - id: timestamp/given-a-billion-nanoseconds
    rule: timestamp-written
    source: spec rule
    reject: encode
    value: {$timestamp: [0, 1000000000]}
    allow: [{hex: "d6 ff 00000001"}]

  - id: timestamp/given-1-byte
    rule: timestamp-length
    source: spec rule
    reject: encode
    value: {$ext: [-1, {$bytes: "00"}]}
    allow: [{hex: "d4 ff 00"}]
