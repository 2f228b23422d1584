format: jsbinary
vectors:
  - id: date/epoch
    rule: date-layout
    source: spec rule
    schema: date
    value: 0
    hex: "00"

  - id: date/epoch-nested
    rule: date-layout
    source: spec rule
    schema: {array: {record: [[a, date], [z, uint]]}}
    value: [{a: 0, z: 7}]
    hex: "01  00  07"

  - id: date/64-ms
    rule: date-layout
    source: spec rule
    schema: date
    value: 64
    hex: "40"
    why: A date is a uint, not an int.

  - id: date/128-ms
    rule: date-layout
    source: spec rule
    schema: date
    value: 128
    hex: "8080"

  - id: date/both-sides-of-each-width
    rule: date-layout
    source: spec rule
    schema: {array: date}
    value: [127, 128, 16383, 16384, 536870911, 536870912]
    hex: "06  7f  8080  bfff  c0004000  dfffffff  e000000020000000"

  - id: date/one-day
    rule: date-layout
    source: spec rule
    schema: date
    value: 86400000
    hex: "c5265c00"

  - id: date/milliseconds-kept
    rule: date-layout
    source: spec rule
    schema: date
    value: 1700000000123
    hex: "e000018bcfe5687b"

  - id: date/milliseconds-kept-nested
    rule: date-layout
    source: spec rule
    schema: {array: {record: [[a, date], [z, uint]]}}
    value: [{a: 1700000000123, z: 7}]
    hex: "01  e000018bcfe5687b  07"

  - id: date/inexact-as-seconds
    rule: date-layout
    source: spec rule
    schema: date
    value: 1001
    hex: "83e9"
    why: 1.001 seconds as a float is a little under 1001 ms.

  - id: date/after-2038
    rule: date-layout
    source: spec rule
    schema: date
    value: 2147483648001
    hex: "e00001f400000001"

  - id: date/last-of-year-9999
    rule: date-layout
    source: spec rule
    schema: date
    value: 253402300799999
    hex: "e000e677d21fdbff"

  - id: date/last-javascript-date
    rule: date-layout
    source: spec rule
    schema: date
    value: 8640000000000000
    hex: "e01eb208c2dc0000"

  - id: date/before-1970
    rule: date-layout
    source: ruling
    basis: ruling
    schema: date
    reject: encode
    value: -1

  - id: date/before-1970-nested
    rule: date-layout
    source: ruling
    basis: ruling
    schema: {array: {record: [[a, date], [z, uint]]}}
    reject: encode
    value: [{a: -1, z: 7}]

  - id: date/late-in-2262
    rule: date-layout
    source: spec rule
    edition: 2
    schema: date
    value: 9223372800001
    hex: "e00008637bdc0001"
    why: Nanoseconds in 64 bits reach only from 1678 to 2262.

  - id: date/several-inexact-as-seconds
    rule: date-layout
    source: spec rule
    edition: 2
    schema: {array: date}
    value: [1086000000001, 1700000000001, 2170000000002]
    hex: "03  e00000fcdaa4ec01 e000018bcfe56801 e00001f93e144402"
    why: Through seconds as a float, each of these comes back a millisecond short.

  - id: date/past-javascript
    rule: date-late
    source: ruling
    schema: date
    value: 8640000000000001
    hex: "e01eb208c2dc0001"
    allow: [reject]

  - id: date/max
    rule: date-late
    source: ruling
    schema: date
    value: 2305843009213693951
    hex: "ffffffffffffffff"
    allow: [reject]

  - id: date/over-long
    rule: varint-over-long
    source: spec rule
    schema: date
    reject: decode
    hex: "8001"

  - id: date/over-long-in-eight
    rule: varint-over-long
    source: spec rule
    schema: date
    reject: decode
    hex: "e000000000000001"
    why: A real date takes eight bytes, so a reader may assume that all do.
