format: gambas
vectors:
  - id: byte-order/short
    rule: byte-order
    source: spec rule
    schema: short
    options: {byte_order: big}
    value: -255
    hex: "ff01"

  - id: byte-order/integer
    rule: byte-order
    source: spec rule
    schema: integer
    options: {byte_order: big}
    value: 16909060
    hex: "01020304"

  - id: byte-order/long
    rule: byte-order
    source: spec rule
    schema: long
    options: {byte_order: big}
    value: -72623859790382856
    hex: "fefdfcfbfaf9f8f8"

  - id: byte-order/single
    rule: byte-order
    source: observed
    basis: observed
    schema: single
    options: {byte_order: big}
    value: {$float: "0.10000000149011612"}
    hex: "3dcccccd"

  - id: byte-order/float
    rule: byte-order
    source: observed
    basis: observed
    schema: float
    options: {byte_order: big}
    value: {$float: "0.1"}
    hex: "3fb999999999999a"

  - id: byte-order/pointer
    rule: byte-order
    source: spec rule
    schema: pointer
    options: {byte_order: big}
    value: 258
    hex: "0000000000000102"

  - id: byte-order/pointer-32-bit
    rule: byte-order
    source: spec rule
    schema: pointer
    options: {byte_order: big, pointer_size: 4}
    value: 258
    hex: "00000102"

  - id: byte-order/date
    rule: byte-order
    source: >-
      capture: Gambas 3.18.0
    basis: observed
    schema: date
    options: {byte_order: big}
    value: {$date: [2483708, 45296789]}
    hex: "0025e5fc 02b32c95"
    why: The halves are swapped one by one, not as a 64-bit number.

  - id: byte-order/string-length
    rule: byte-order
    source: observed
    basis: observed
    schema: string
    options: {byte_order: big}
    value: {$repeat: [a, 300]}
    hex: "812c 61*300"

  - id: byte-order/variant
    rule: byte-order
    source: observed
    basis: observed
    schema: variant
    options: {byte_order: big}
    value: {$variant: [integer, 258]}
    hex: "04 00000102"

  - id: byte-order/array
    rule: byte-order
    source: observed
    basis: observed
    schema: {array: short}
    options: {byte_order: big}
    value: [1, -2]
    hex: "41 03 02  0001 fffe"
    hex_in:
      gambas-3.19: "42 03 02  0001 fffe"

  - id: byte-order/collection
    rule: byte-order
    source: observed
    basis: observed
    schema: collection
    options: {byte_order: big}
    value: {$collection: [[[a, {$variant: [short, 258]}]], false]}
    hex: "43 01  01 61  03 0102"
    hex_in:
      gambas-3.19: "44 01  01 61  03 0102"

  - id: byte-order/variants-in-an-array
    rule: byte-order
    source: observed
    basis: observed
    edition: 2
    schema: {array: variant}
    options: {byte_order: big}
    value: [{$variant: [float, {$float: "2.5"}]}, {$variant: [date, {$date: [2472692, 1]}]}]
    hex: "41 0c 02  07 4004000000000000  08 0025baf4 00000001"
    hex_in:
      gambas-3.19: "42 0c 02  07 4004000000000000  08 0025baf4 00000001"

  - id: byte-order/count
    rule: byte-order
    source: observed
    basis: observed
    edition: 2
    schema: {array: byte}
    options: {byte_order: big}
    value: {$repeat: [[1], 300]}
    hex: "41 02 812c  01*300"
    hex_in:
      gambas-3.19: "42 02 812c  01*300"
