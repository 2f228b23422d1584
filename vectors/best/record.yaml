format: best
vectors:
  - id: record/sorted-by-name
    rule: record-order
    source: observed
    schema: {record: [[b, byte], [a, short]]}
    value: {b: 1, a: 2}
    hex: "0002 01"

  - id: record/by-character-code
    rule: record-order
    source: observed
    schema: {record: [[b, byte], [a2, byte], [a10, byte], [a, byte], [_x, byte], [Z, byte]]}
    value: {Z: 1, _x: 2, a: 3, a10: 4, a2: 5, b: 6}
    hex: "01 02 03 04 05 06"
    why: Not without regard to case, not by length, and not by the numbers in the names.

  - id: record/inside-a-record
    rule: record-order
    source: observed
    schema: {record: [[z, {record: [[y, byte], [x, byte]]}], [m, byte]]}
    value: {z: {y: 1, x: 2}, m: 3}
    hex: "03  02 01"

  - id: record/inside-a-record-nested
    rule: record-order
    source: observed
    schema: {array: {record: [[a, {record: [[z, {record: [[y, byte], [x, byte]]}], [m, byte]]}],
      [z, byte]]}}
    value: [{a: {z: {y: 1, x: 2}, m: 3}, z: 7}]
    hex: "00000001  03  02 01  07"

  - id: record/with-an-absent-field
    rule: record-order
    source: observed
    schema: {record: [[b, {optional: byte}], [a, string]]}
    value: {a: "", b: null}
    hex: "00000000  00"

  - id: record/sorted-in-each-container
    rule: record-order
    source: observed
    edition: 2
    schema: {record: [[m, {map: [byte, {record: [[b, byte], [a, byte]]}]}], [l, {array: {record:
      [[b, byte], [a, byte]]}}], [o, {optional: {record: [[b, byte], [a, byte]]}}]]}
    value: {m: {$map: [[9, {b: 1, a: 2}]]}, l: [{b: 3, a: 4}], o: {b: 5, a: 6}}
    hex: "00000001 04 03  00000001 09 02 01  01 06 05"

  - id: record/astral-name
    rule: record-order-open
    source: ruling
    schema: {record: [["\uff21", byte], ["\U00010400", byte]]}
    value: {"\uff21": 1, "\U00010400": 2}
    hex: "02 01"
    allow: [{hex: "01 02"}, {value: {"\uff21": 2, "\U00010400": 1}}]

  - id: record/no-fields
    rule: empty-records
    source: observed
    schema: {record: []}
    value: {}
    hex: ""

  - id: record/three-with-no-fields
    rule: empty-records
    source: observed
    schema: {array: {record: []}}
    value: [{}, {}, {}]
    hex: "00000003"

  - id: record/300-with-no-fields
    rule: empty-items
    source: ruling
    schema: {array: {record: []}}
    value: {$each: [300, {}]}
    hex: "0000012c"
    allow: [reject]
