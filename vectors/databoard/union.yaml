format: databoard
vectors:
  - id: union/first-case
    rule: union-layout
    source: observed
    schema: {union: [[n, byte], [s, string]]}
    value: {$case: [n, 5]}
    hex: "00 05"

  - id: union/second-case
    rule: union-layout
    source: observed
    schema: {union: [[s, string], [n, integer]]}
    value: {$case: [n, 5]}
    hex: "01 00000005"

  - id: union/second-case-nested
    rule: union-layout
    source: observed
    schema: {array: {record: [[a, {union: [[s, string], [n, integer]]}], [z, byte]]}}
    value: [{a: {$case: [n, 5]}, z: 7}]
    hex: "00000001  01 00000005  07"

  - id: union/cases-of-one-type
    rule: union-layout
    source: observed
    schema: {union: [[b, byte], [c, byte], [a, byte]]}
    value: {$case: [a, 0]}
    hex: "02 00"

  - id: union/enumeration
    rule: union-layout
    source: observed
    schema: {array: {union: [[lo, {record: []}], [hi, {record: []}]]}}
    value: [{$case: [hi, {}]}, {$case: [lo, {}]}]
    hex: "00000002  01  00"

  - id: union/absent-inside
    rule: union-layout
    source: observed
    schema: {union: [[a, byte], [b, {optional: byte}]]}
    value: {$case: [b, null]}
    hex: "01 00"

  - id: union/recursive
    rule: union-layout
    source: observed
    schema: {union: [[leaf, byte], [pair, {array: {ref: t}, length: 2}]], id: t}
    value: {$case: [pair, [{$case: [leaf, 1]}, {$case: [leaf, 2]}]]}
    hex: "01  00 01  00 02"

  - id: union/last-of-127
    rule: union-layout
    source: ruling
    basis: ruling
    schema: {union: {$each: [127, ["c$i", byte]]}}
    value: {$case: [c126, 5]}
    hex: "7e 05"

  - id: union/one-past-the-end
    rule: union-tag-range
    source: ruling
    schema: {union: [[a, byte], [b, byte]]}
    reject: decode
    hex: "02 05"

  - id: union/one-past-the-end-nested
    rule: union-tag-range
    source: ruling
    schema: {array: {record: [[a, {union: [[a, byte], [b, byte]]}], [z, byte]]}}
    reject: decode
    hex: "00000001  02 05  07"

  - id: union/tag-ff
    rule: union-tag-range
    source: ruling
    schema: {union: [[a, byte], [b, byte]]}
    reject: decode
    hex: "ff 05"

  - id: union/unknown-name
    rule: union-tag-range
    source: ruling
    level: must
    schema: {union: [[a, byte], [b, byte]]}
    reject: encode
    value: {$case: [c, 5]}
    why: Any index would be that of another case.

  - id: union/past-the-last-of-300
    rule: union-tag-range
    source: ruling
    schema: {union: {$each: [300, ["c$i", byte]]}}
    reject: decode
    hex: "012c 05"

  - id: union/last-of-128
    rule: union-tag-width
    source: ruling
    schema: {union: {$each: [128, ["c$i", byte]]}}
    value: {$case: [c127, 5]}
    hex: "7f 05"

  - id: union/last-of-256
    rule: union-tag-width
    source: ruling
    schema: {union: {$each: [256, ["c$i", byte]]}}
    value: {$case: [c255, 5]}
    hex: "ff 05"

  - id: union/first-of-257
    rule: union-tag-width
    source: ruling
    schema: {union: {$each: [257, ["c$i", byte]]}}
    value: {$case: [c0, 5]}
    hex: "0000 05"

  - id: union/last-of-257
    rule: union-tag-width
    source: ruling
    schema: {union: {$each: [257, ["c$i", byte]]}}
    value: {$case: [c256, 5]}
    hex: "0100 05"

  - id: union/last-of-65536
    rule: union-tag-width
    source: ruling
    schema: {union: {$each: [65536, ["c$i", byte]]}}
    only: encode
    value: {$case: [c65535, 5]}
    hex: "ffff 05"

  - id: union/single-case
    rule: union-tag-open
    source: ruling
    schema: {union: [[a, byte]]}
    value: {$case: [a, 5]}
    hex: "00 05"
    allow: [reject, {hex: "05"}, {value: {$case: [a, 0]}}]

  - id: union/last-of-65537
    rule: union-tag-open
    source: ruling
    revised: 2
    schema: {union: {$each: [65537, ["c$i", byte]]}}
    only: encode
    value: {$case: [c65536, 5]}
    hex: "00010000 05"
    allow: [{hex: "010000 05"}, reject]
