format: gambas
vectors:
  - id: sharing/written-twice
    rule: no-sharing
    source: observed
    dialect: spec
    schema: {array: {array: byte}}
    only: encode
    value: [{$shared: [1, [5]]}, {$ref: 1}]
    hex: "41 10 02  41 02 01 05  41 02 01 05"

  - id: sharing/cycle
    rule: no-sharing
    source: ruling
    basis: ruling
    dialect: spec
    schema: collection
    reject: encode
    value: {$shared: [1, {$collection: [[[me, {$ref: 1}]], false]}]}

  - id: sharing/array-twice
    rule: back-references
    source: observed
    dialect: [gambas-3.17, gambas-3.19]
    schema: {array: {array: byte}}
    value: [{$shared: [1, [5]]}, {$ref: 1}]
    hex: "41 10 02  41 02 01 05  40 02000000"
    hex_in:
      gambas-3.19: "42 10 02  42 02 01 05  40 02000000"
    why: The outer array is 1.

  - id: sharing/big-endian-stream
    rule: back-references
    source: observed
    dialect: [gambas-3.17, gambas-3.19]
    schema: {array: {array: byte}}
    options: {byte_order: big}
    value: [{$shared: [1, [1]]}, {$ref: 1}]
    hex: "41 10 02  41 02 01 01  40 02000000"
    hex_in:
      gambas-3.19: "42 10 02  42 02 01 01  40 02000000"

  - id: sharing/collection-holds-itself
    rule: back-references
    source: observed
    dialect: [gambas-3.17, gambas-3.19]
    schema: collection
    value: {$shared: [1, {$collection: [[[me, {$ref: 1}]], false]}]}
    hex: "43 01  02 6d65  40 01000000"
    hex_in:
      gambas-3.19: "44 01  02 6d65  40 01000000"

  - id: sharing/reference-takes-no-position
    rule: back-references
    source: observed
    dialect: [gambas-3.17, gambas-3.19]
    schema: {array: {array: byte}}
    value: [{$shared: [1, [5]]}, {$ref: 1}, null, {$shared: [2, [6]]}, {$ref: 2}]
    hex: "41 10 05  41 02 01 05  40 02000000  00  41 02 01 06  40 03000000"
    hex_in:
      gambas-3.19: "42 10 05  42 02 01 05  40 02000000  00  42 02 01 06  40 03000000"

  - id: sharing/third-of-four
    rule: back-references
    source: observed
    dialect: [gambas-3.17, gambas-3.19]
    schema: {array: {array: byte}}
    value: [[4], {$shared: [1, [5]]}, [6], {$ref: 1}]
    hex: "41 10 04  41 02 01 04  41 02 01 05  41 02 01 06  40 03000000"
    hex_in:
      gambas-3.19: "42 10 04  42 02 01 04  42 02 01 05  42 02 01 06  40 03000000"

  - id: sharing/among-other-types
    rule: back-references
    source: observed
    dialect: [gambas-3.17, gambas-3.19]
    schema: {root: {class: Four}, classes: [[Four, {record: [[a, collection], [b, {array: byte}],
      [c, {array: byte}]]}]]}
    value: {$object: [Four, {a: {$collection: [[], false]}, b: {$shared: [1, [5]]}, c: {$ref:
      1}}]}
    hex: "4f  43 00  41 02 01 05  40 03000000"
    hex_in:
      gambas-3.19: "50  44 00  42 02 01 05  40 03000000"

  - id: sharing/array-twice-in-variants
    rule: back-references
    source: observed
    dialect: [gambas-3.17, gambas-3.19]
    schema: {array: variant}
    value: [{$variant: [{array: byte}, {$shared: [1, [5]]}]}, {$variant: [{array: byte}, {$ref:
      1}]}]
    hex: "41 0c 02  61 06 427974655b5d 02 01 05  40 02000000"
    hex_in:
      gambas-3.19: "42 0c 02  62 06 427974655b5d 02 01 05  40 02000000"

  - id: sharing/object-holds-itself
    rule: back-references
    source: observed
    dialect: [gambas-3.17, gambas-3.19]
    schema: {root: object, classes: [[Link, object]]}
    value: {$shared: [1, {$object: [Link, {$ref: 1}]}]}
    hex: "6f 04 4c696e6b  40 01000000"
    hex_in:
      gambas-3.19: "70 04 4c696e6b  40 01000000"

  - id: sharing/position-300
    rule: back-references
    source: observed
    dialect: [gambas-3.17, gambas-3.19]
    schema: {array: {array: byte}}
    value: {$join: [{$each: [298, []]}, [{$shared: [1, []]}, {$ref: 1}]]}
    hex: "41 10 812c  (41 02 00)*299  40 2c010000"
    hex_in:
      gambas-3.19: "42 10 812c  (42 02 00)*299  40 2c010000"

  - id: sharing/low-markers-take-no-position
    rule: back-references
    source: observed
    dialect: gambas-3.19
    schema: {array: {array: byte}}
    only: decode
    value: [[4], {$shared: [1, [5]]}, {$ref: 1}]
    hex: "41 10 03  41 02 01 04  42 02 01 05  40 01000000"

  - id: sharing/embedded-array-takes-no-position
    rule: back-references
    source: observed
    edition: 2
    dialect: [gambas-3.17, gambas-3.19]
    schema: {record: [[e, {array: byte, length: 1}], [v, variant], [w, variant]]}
    value: {e: [7], v: {$variant: [{array: byte}, {$shared: [1, [5]]}]}, w: {$variant: [{array:
      byte}, {$ref: 1}]}}
    hex: "07  61 06 427974655b5d 02 01 05  40 01000000"
    hex_in:
      gambas-3.19: "07  62 06 427974655b5d 02 01 05  40 01000000"
    why: An embedded array has no marker, so a reader does not count it.

  - id: sharing/position-0
    rule: reference-unknown
    source: ruling
    dialect: [gambas-3.17, gambas-3.19]
    schema: {array: {array: byte}}
    reject: decode
    hex: "41 10 02  41 02 00  40 00000000"
    hex_in:
      gambas-3.19: "42 10 02  42 02 00  40 00000000"

  - id: sharing/position-one-ahead
    rule: reference-unknown
    source: ruling
    dialect: [gambas-3.17, gambas-3.19]
    schema: {array: {array: byte}}
    reject: decode
    hex: "41 10 02  41 02 00  40 03000000"
    hex_in:
      gambas-3.19: "42 10 02  42 02 00  40 03000000"

  - id: sharing/position-at-the-root
    rule: reference-unknown
    source: ruling
    dialect: [gambas-3.17, gambas-3.19]
    schema: object
    reject: decode
    hex: "40 01000000"

  - id: sharing/position-minus-1
    rule: reference-unknown
    source: ruling
    dialect: [gambas-3.17, gambas-3.19]
    schema: {array: object}
    reject: decode
    hex: "41 10 01  40 ffffffff"
    hex_in:
      gambas-3.19: "42 10 01  40 ffffffff"

  - id: sharing/reference-to-another-type
    rule: type-mismatch
    source: ruling
    dialect: [gambas-3.17, gambas-3.19]
    schema: {array: {array: byte}}
    reject: decode
    hex: "41 10 01  40 01000000"
    hex_in:
      gambas-3.19: "42 10 01  40 01000000"

  - id: sharing/one-array-as-two-types
    rule: type-mismatch
    source: ruling
    level: may
    dialect: [gambas-3.17, gambas-3.19]
    schema: {array: variant}
    reject: encode
    value: [{$variant: [{array: byte}, {$shared: [1, [5]]}]}, {$variant: [{array: short}, {$ref:
      1}]}]
    allow: [any]
