format: msgpack
vectors:
  - id: shortest/0
    rule: shortest-form
    source: spec rule
    value: 0
    hex: "00"
    only: encode
    exact: true

  - id: shortest/127
    rule: shortest-form
    source: spec rule
    value: 127
    hex: "7f"
    only: encode
    exact: true

  - id: shortest/128
    rule: shortest-form
    source: spec rule
    value: 128
    hex: "cc 80"
    only: encode
    exact: true

  - id: shortest/255
    rule: shortest-form
    source: spec rule
    value: 255
    hex: "cc ff"
    only: encode
    exact: true

  - id: shortest/65535
    rule: shortest-form
    source: spec rule
    value: 65535
    hex: "cd ffff"
    only: encode
    exact: true

  - id: shortest/4294967295
    rule: shortest-form
    source: spec rule
    value: 4294967295
    hex: "ce ffffffff"
    only: encode
    exact: true

  - id: shortest/minus-1
    rule: shortest-form
    source: spec rule
    value: -1
    hex: "ff"
    only: encode
    exact: true

  - id: shortest/minus-32
    rule: shortest-form
    source: spec rule
    value: -32
    hex: "e0"
    only: encode
    exact: true

  - id: shortest/minus-33
    rule: shortest-form
    source: spec rule
    value: -33
    hex: "d0 df"
    only: encode
    exact: true

  - id: shortest/minus-128
    rule: shortest-form
    source: spec rule
    value: -128
    hex: "d0 80"
    only: encode
    exact: true

  - id: shortest/minus-129
    rule: shortest-form
    source: spec rule
    value: -129
    hex: "d1 ff7f"
    only: encode
    exact: true

  - id: shortest/minus-32768
    rule: shortest-form
    source: spec rule
    value: -32768
    hex: "d1 8000"
    only: encode
    exact: true

  - id: shortest/minus-32769
    rule: shortest-form
    source: spec rule
    value: -32769
    hex: "d2 ffff7fff"
    only: encode
    exact: true

  - id: shortest/minus-2147483648
    rule: shortest-form
    source: spec rule
    value: -2147483648
    hex: "d2 80000000"
    only: encode
    exact: true

  - id: shortest/256
    rule: shortest-form
    source: spec rule
    value: 256
    hex: "cd 0100"
    only: encode
    exact: true
    allow: [{hex: "d1 0100"}]

  - id: shortest/65536
    rule: shortest-form
    source: spec rule
    value: 65536
    hex: "ce 00010000"
    only: encode
    exact: true
    allow: [{hex: "d2 00010000"}]

  - id: shortest/string-31
    rule: shortest-form
    source: spec rule
    value: {$repeat: [a, 31]}
    hex: "bf 61*31"
    only: encode
    exact: true

  - id: shortest/string-32
    rule: shortest-form
    source: spec rule
    value: {$repeat: [a, 32]}
    hex: "d9 20 61*32"
    only: encode
    exact: true

  - id: shortest/string-255
    rule: shortest-form
    source: spec rule
    value: {$repeat: [a, 255]}
    hex: "d9 ff 61*255"
    only: encode
    exact: true

  - id: shortest/string-256
    rule: shortest-form
    source: spec rule
    value: {$repeat: [a, 256]}
    hex: "da 0100 61*256"
    only: encode
    exact: true

  - id: shortest/string-65535
    rule: shortest-form
    source: spec rule
    value: {$repeat: [a, 65535]}
    hex: "da ffff 61*65535"
    only: encode
    exact: true

  - id: shortest/string-31-not-ascii
    rule: shortest-form
    source: spec rule
    value: {$join: [a, {$repeat: ["\u00e9", 15]}]}
    hex: "bf 61 (c3a9)*15"
    only: encode
    exact: true

  - id: shortest/binary-255
    rule: shortest-form
    source: spec rule
    value: {$bytes: "fe*255"}
    hex: "c4 ff fe*255"
    only: encode
    exact: true

  - id: shortest/binary-65535
    rule: shortest-form
    source: spec rule
    value: {$bytes: "fe*65535"}
    hex: "c5 ffff fe*65535"
    only: encode
    exact: true

  - id: shortest/array-15
    rule: shortest-form
    source: spec rule
    value: {$repeat: [[null], 15]}
    hex: "9f  c0*15"
    only: encode
    exact: true

  - id: shortest/array-65535
    rule: shortest-form
    source: spec rule
    value: {$repeat: [[null], 65535]}
    hex: "dc ffff  c0*65535"
    only: encode
    exact: true

  - id: shortest/empty-map
    rule: shortest-form
    source: spec rule
    value: {}
    hex: "80"
    only: encode
    exact: true

  - id: shortest/one-pair
    rule: shortest-form
    source: spec rule
    value: {a: 1}
    hex: "81  a1 61  01"
    only: encode
    exact: true

  - id: shortest/extension-1
    rule: shortest-form
    source: spec rule
    value: {$ext: [42, {$bytes: "fe*1"}]}
    hex: "d4 2a fe*1"
    only: encode
    exact: true
    allow: [reject]

  - id: shortest/extension-2
    rule: shortest-form
    source: spec rule
    value: {$ext: [42, {$bytes: "fe*2"}]}
    hex: "d5 2a fe*2"
    only: encode
    exact: true
    allow: [reject]

  - id: shortest/extension-4
    rule: shortest-form
    source: spec rule
    value: {$ext: [42, {$bytes: "fe*4"}]}
    hex: "d6 2a fe*4"
    only: encode
    exact: true
    allow: [reject]

  - id: shortest/extension-8
    rule: shortest-form
    source: spec rule
    value: {$ext: [42, {$bytes: "fe*8"}]}
    hex: "d7 2a fe*8"
    only: encode
    exact: true
    allow: [reject]

  - id: shortest/extension-16
    rule: shortest-form
    source: spec rule
    value: {$ext: [42, {$bytes: "fe*16"}]}
    hex: "d8 2a fe*16"
    only: encode
    exact: true
    allow: [reject]

  - id: shortest/extension-255
    rule: shortest-form
    source: spec rule
    value: {$ext: [42, {$bytes: "fe*255"}]}
    hex: "c7 ff 2a fe*255"
    only: encode
    exact: true
    allow: [reject]

  - id: shortest/timestamp-32
    rule: shortest-form
    source: spec rule
    value: {$timestamp: [4294967295, 0]}
    hex: "d6 ff ffffffff"
    only: encode
    exact: true

  - id: shortest/timestamp-64
    rule: shortest-form
    source: spec rule
    value: {$timestamp: [17179869183, 0]}
    hex: "d7 ff 00000003 ffffffff"
    only: encode
    exact: true
