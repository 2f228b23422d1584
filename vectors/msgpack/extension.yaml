format: msgpack
vectors:
  - id: extension/empty
    rule: extension-layout
    source: spec rule
    value: {$ext: [42, {$bytes: ""}]}
    hex: "c7 00 2a"
    allow: [reject]

  - id: extension/1-bytes
    rule: extension-layout
    source: spec rule
    value: {$ext: [42, {$bytes: "fe*1"}]}
    hex: "d4 2a fe*1"
    allow: [reject]

  - id: extension/2-bytes
    rule: extension-layout
    source: spec rule
    value: {$ext: [42, {$bytes: "fe*2"}]}
    hex: "d5 2a fe*2"
    allow: [reject]

  - id: extension/3-bytes
    rule: extension-layout
    source: spec rule
    value: {$ext: [42, {$bytes: "fe*3"}]}
    hex: "c7 03 2a fe*3"
    allow: [reject]

  - id: extension/4-bytes
    rule: extension-layout
    source: spec rule
    value: {$ext: [42, {$bytes: "fe*4"}]}
    hex: "d6 2a fe*4"
    allow: [reject]

  - id: extension/5-bytes
    rule: extension-layout
    source: spec rule
    value: {$ext: [42, {$bytes: "fe*5"}]}
    hex: "c7 05 2a fe*5"
    allow: [reject]

  - id: extension/8-bytes
    rule: extension-layout
    source: spec rule
    value: {$ext: [42, {$bytes: "fe*8"}]}
    hex: "d7 2a fe*8"
    allow: [reject]

  - id: extension/12-bytes
    rule: extension-layout
    source: spec rule
    value: {$ext: [42, {$bytes: "fe*12"}]}
    hex: "c7 0c 2a fe*12"
    allow: [reject]

  - id: extension/16-bytes
    rule: extension-layout
    source: spec rule
    value: {$ext: [42, {$bytes: "fe*16"}]}
    hex: "d8 2a fe*16"
    allow: [reject]

  - id: extension/17-bytes
    rule: extension-layout
    source: spec rule
    value: {$ext: [42, {$bytes: "fe*17"}]}
    hex: "c7 11 2a fe*17"
    allow: [reject]

  - id: extension/128-bytes
    rule: extension-layout
    source: spec rule
    value: {$ext: [42, {$bytes: "fe*128"}]}
    hex: "c7 80 2a fe*128"
    allow: [reject]

  - id: extension/255-bytes
    rule: extension-layout
    source: spec rule
    value: {$ext: [42, {$bytes: "fe*255"}]}
    hex: "c7 ff 2a fe*255"
    allow: [reject]

  - id: extension/256-bytes
    rule: extension-layout
    source: spec rule
    value: {$ext: [42, {$bytes: "fe*256"}]}
    hex: "c8 0100 2a fe*256"
    allow: [reject]

  - id: extension/65535-bytes
    rule: extension-layout
    source: spec rule
    value: {$ext: [42, {$bytes: "fe*65535"}]}
    hex: "c8 ffff 2a fe*65535"
    allow: [reject]

  - id: extension/65536-bytes
    rule: extension-layout
    source: spec rule
    value: {$ext: [42, {$bytes: "fe*65536"}]}
    hex: "c9 00010000 2a fe*65536"
    allow: [reject]

  - id: extension/in-array
    rule: extension-layout
    source: spec rule
    value: [{$ext: [42, {$bytes: "0102"}]}, {$ext: [33, {$bytes: "030405"}]}, 7]
    hex: "93  d5 2a 0102  c7 03 21 030405  07"
    allow: [reject]

  - id: extension/type-127
    rule: extensions
    source: spec rule
    value: {$ext: [127, {$bytes: "01"}]}
    hex: "d4 7f 01"
    allow: [reject]

  - id: extension/type-0
    rule: extensions
    source: spec rule
    value: {$ext: [0, {$bytes: "01"}]}
    hex: "d4 00 01"
    allow: [any]
    why: Libraries often give this type a meaning of their own.

  - id: extension/type-minus-2
    rule: reserved-extensions
    source: spec rule
    value: {$ext: [-2, {$bytes: "01"}]}
    hex: "d4 fe 01"
    allow: [any]

  - id: extension/type-minus-128
    rule: reserved-extensions
    source: spec rule
    value: {$ext: [-128, {$bytes: "010203"}]}
    hex: "c7 03 80 010203"
    allow: [any]

  - id: extension/type-128
    rule: extension-type-range
    source: spec rule
    reject: encode
    value: {$ext: [128, {$bytes: "01"}]}
    allow: [{hex: "d4 80 01"}]
    why: Some libraries count the types from 0 to 255.

  - id: extension/type-298
    rule: extension-type-range
    source: spec rule
    reject: encode
    value: {$ext: [298, {$bytes: "01"}]}
    why: Cut to a byte, this is the type 42.

  - id: extension/type-minus-129
    rule: extension-type-range
    source: spec rule
    reject: encode
    value: {$ext: [-129, {$bytes: "01"}]}
