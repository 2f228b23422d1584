format: databoard
vectors:
  - id: length/zero
    rule: length-forms
    source: spec rule
    schema: string
    value: ""
    hex: "00"

  - id: length/zero-nested
    rule: length-forms
    source: spec rule
    schema: {array: {record: [[a, string], [z, byte]]}}
    value: [{a: "", z: 7}]
    hex: "00000001  00  07"

  - id: length/64
    rule: length-forms
    source: spec rule
    schema: string
    value: {$repeat: [a, 64]}
    hex: "40 61*64"

  - id: length/127
    rule: length-forms
    source: spec rule
    schema: string
    value: {$repeat: [a, 127]}
    hex: "7f 61*127"

  - id: length/128
    rule: length-forms
    source: spec rule
    schema: string
    value: {$repeat: [a, 128]}
    hex: "8002 61*128"
    hex_in:
      simantics: "8000 61*128"

  - id: length/128-nested
    rule: length-forms
    source: spec rule
    schema: {array: {record: [[a, string], [z, byte]]}}
    value: [{a: {$repeat: [a, 128]}, z: 7}]
    hex: "00000001  8002 61*128  07"
    hex_in:
      simantics: "00000001  8000 61*128  07"

  - id: length/129
    rule: length-forms
    source: spec rule
    schema: string
    value: {$repeat: [a, 129]}
    hex: "8102 61*129"
    hex_in:
      simantics: "8100 61*129"

  - id: length/160
    rule: length-forms
    source: spec rule
    schema: string
    value: {$repeat: [a, 160]}
    hex: "a002 61*160"
    hex_in:
      simantics: "a000 61*160"

  - id: length/191
    rule: length-forms
    source: spec rule
    schema: string
    value: {$repeat: [a, 191]}
    hex: "bf02 61*191"
    hex_in:
      simantics: "bf00 61*191"

  - id: length/192
    rule: length-forms
    source: spec rule
    schema: string
    value: {$repeat: [a, 192]}
    hex: "8003 61*192"
    hex_in:
      simantics: "8001 61*192"

  - id: length/256
    rule: length-forms
    source: spec rule
    schema: string
    value: {$repeat: [a, 256]}
    hex: "8004 61*256"
    hex_in:
      simantics: "8002 61*256"

  - id: length/16383
    rule: length-forms
    source: spec rule
    schema: string
    value: {$repeat: [a, 16383]}
    hex: "bfff 61*16383"
    hex_in:
      simantics: "bffd 61*16383"

  - id: length/16384
    rule: length-forms
    source: spec rule
    dialect: spec
    schema: string
    value: {$repeat: [a, 16384]}
    hex: "c00002 61*16384"

  - id: length/16384-nested
    rule: length-forms
    source: spec rule
    dialect: spec
    schema: {array: {record: [[a, string], [z, byte]]}}
    value: [{a: {$repeat: [a, 16384]}, z: 7}]
    hex: "00000001  c00002 61*16384  07"

  - id: length/65536
    rule: length-forms
    source: spec rule
    dialect: spec
    schema: string
    value: {$repeat: [a, 65536]}
    hex: "c00008 61*65536"
    why: Java's writeUTF stops at 65,535 bytes; Databoard does not.

  - id: length/73727
    rule: length-forms
    source: spec rule
    dialect: spec
    schema: string
    value: {$repeat: [a, 73727]}
    hex: "dfff08 61*73727"

  - id: length/2097151
    rule: length-forms
    source: spec rule
    dialect: spec
    schema: string
    value: {$repeat: [a, 2097151]}
    hex: "dfffff 61*2097151"

  - id: length/128-bytes-in-64-characters
    rule: length-forms
    source: spec rule
    schema: string
    value: {$repeat: ["\u00e9", 64]}
    hex: "8002 (c3a9)*64"
    hex_in:
      simantics: "8000 (c3a9)*64"

  - id: length/2097152
    rule: length-unverified
    source: ruling
    dialect: spec
    schema: string
    value: {$repeat: [a, 2097152]}
    hex: "e0000002 61*2097152"

  - id: length/four-bytes
    rule: length-unverified
    source: ruling
    dialect: spec
    schema: string
    value: {$repeat: [a, 2099211]}
    hex: "eb800002 61*2099211"
    why: The spec's row would lose bit 11 of this length, 0x20080b.

  - id: length/simantics-16511
    rule: length-unverified
    source: ruling
    dialect: simantics
    schema: string
    value: {$repeat: [a, 16511]}
    hex: "bfff 61*16511"

  - id: length/simantics-16384
    rule: length-unverified
    source: ruling
    dialect: simantics
    schema: string
    value: {$repeat: [a, 16384]}
    hex: "80fe 61*16384"

  - id: length/simantics-16512
    rule: length-unverified
    source: ruling
    dialect: simantics
    schema: string
    value: {$repeat: [a, 16512]}
    hex: "c00000 61*16512"

  - id: length/simantics-65536
    rule: length-unverified
    source: ruling
    dialect: simantics
    schema: string
    value: {$repeat: [a, 65536]}
    hex: "c0fc05 61*65536"

  - id: length/simantics-four-bytes
    rule: length-unverified
    source: ruling
    dialect: simantics
    schema: string
    value: {$repeat: [a, 2113675]}
    hex: "eb000000 61*2113675"

  - id: length/over-long-1
    rule: length-invalid
    source: ruling
    dialect: spec
    schema: string
    reject: decode
    hex: "8100 61"

  - id: length/over-long-127
    rule: length-invalid
    source: ruling
    dialect: spec
    schema: string
    reject: decode
    hex: "bf01 61*127"

  - id: length/over-long-16383
    rule: length-invalid
    source: ruling
    dialect: spec
    schema: string
    reject: decode
    hex: "dfff01 61*16383"

  - id: length/over-long-in-four
    rule: length-invalid
    source: ruling
    dialect: spec
    schema: string
    reject: decode
    hex: "e1000000 61"

  - id: length/over-long-in-five
    rule: length-invalid
    source: ruling
    dialect: spec
    schema: string
    reject: decode
    hex: "f100000000 61"

  - id: length/first-byte-f8
    rule: length-invalid
    source: ruling
    schema: string
    reject: decode
    hex: "f800000000"

  - id: length/first-byte-ff
    rule: length-invalid
    source: ruling
    schema: string
    reject: decode
    hex: "ff00000000"

  - id: length/above-32-bits
    rule: length-invalid
    source: ruling
    schema: string
    reject: decode
    hex: "f100000020 61"
    why: Cut to 32 bits, this length would be 1.

  - id: length/over-long-1-nested
    rule: length-invalid
    source: ruling
    edition: 2
    dialect: spec
    schema: {array: {record: [[a, string], [z, byte]]}}
    reject: decode
    hex: "00000001  8100 61  07"
