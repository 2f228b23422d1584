format: binn
vectors:
  - id: blob/empty
    rule: blob-layout
    source: spec rule
    value: [{$bytes: ""}]
    hex: "e0 05 01  c0 00"
    hex_in:
      v1: "e0 08 01  c0 00000000"

  - id: blob/empty-nested
    rule: blob-layout
    source: spec rule
    value: [{k: {$bytes: ""}, z: 7}, true]
    hex: "e0 0f 02  e2 0b 02  01 6b  c0 00  01 7a 20 07  01"
    hex_in:
      v1: "e0 12 02  e2 0e 02  01 6b  c0 00000000  01 7a 20 07  01"

  - id: blob/one-byte
    rule: blob-layout
    source: spec rule
    value: [{$bytes: "01"}]
    hex: "e0 06 01  c0 01 01"
    hex_in:
      v1: "e0 09 01  c0 00000001 01"

  - id: blob/zeros-and-high-bytes
    rule: blob-layout
    source: spec rule
    value: [{$bytes: "00 ff 80 00"}]
    hex: "e0 09 01  c0 04 00ff8000"
    hex_in:
      v1: "e0 0c 01  c0 00000004 00ff8000"

  - id: blob/zeros-and-high-bytes-nested
    rule: blob-layout
    source: spec rule
    value: [{k: {$bytes: "00 ff 80 00"}, z: 7}, true]
    hex: "e0 13 02  e2 0f 02  01 6b  c0 04 00ff8000  01 7a 20 07  01"
    hex_in:
      v1: "e0 16 02  e2 12 02  01 6b  c0 00000004 00ff8000  01 7a 20 07  01"

  - id: blob/looks-like-text
    rule: blob-layout
    source: spec rule
    value: [{$bytes: "616263"}]
    hex: "e0 08 01  c0 03 616263"
    hex_in:
      v1: "e0 0b 01  c0 00000003 616263"

  - id: blob/line-endings-kept
    rule: blob-layout
    source: spec rule
    value: [{$bytes: "0d0a0a1a0d"}]
    hex: "e0 0a 01  c0 05 0d0a0a1a0d"
    hex_in:
      v1: "e0 0d 01  c0 00000005 0d0a0a1a0d"

  - id: blob/looks-like-a-list
    rule: blob-layout
    source: spec rule
    value: [{$bytes: "e00300"}]
    hex: "e0 08 01  c0 03 e00300"
    hex_in:
      v1: "e0 0b 01  c0 00000003 e00300"

  - id: blob/127-bytes
    rule: blob-layout
    source: spec rule
    value: [{$bytes: "ab*127"}]
    hex: "e0 80000087 01  c0 7f ab*127"
    hex_in:
      v1: "e0 8000008a 01  c0 0000007f ab*127"

  - id: blob/128-bytes
    rule: blob-layout
    source: spec rule
    value: [{$bytes: "ab*128"}]
    hex: "e0 8000008b 01  c0 80000080 ab*128"
    hex_in:
      v1: "e0 8000008b 01  c0 00000080 ab*128"

  - id: blob/128-bytes-nested
    rule: blob-layout
    source: spec rule
    value: [{k: {$bytes: "ab*128"}, z: 7}, true]
    hex: "e0 80000098 02  e2 80000091 02  01 6b  c0 80000080 ab*128  01 7a 20 07  01"
    hex_in:
      v1: "e0 80000098 02  e2 80000091 02  01 6b  c0 00000080 ab*128  01 7a 20 07  01"

  - id: blob/66051-bytes
    rule: blob-layout
    source: spec rule
    value: [{$bytes: "ab*66050 cd"}]
    hex: "e0 8001020e 01  c0 80010203 ab*66050 cd"
    hex_in:
      v1: "e0 8001020e 01  c0 00010203 ab*66050 cd"

  - id: blob/small-size-in-four-bytes
    rule: long-form-read
    source: spec rule
    dialect: [spec, v3]
    only: decode
    value: [{$bytes: "01"}]
    hex: "e0 09 01  c0 80000001 01"

  - id: blob/v1-top-bit-set
    rule: blob-layout
    source: ruling
    basis: ruling
    dialect: v1
    reject: decode
    hex: "e0 09 01  c0 80000001 01"

  - id: blob/127-bytes-then-another
    rule: blob-layout
    source: spec rule
    edition: 2
    value: [{$bytes: "ab*127"}, {$bytes: "cd"}]
    hex: "e0 8000008a 02  c0 7f ab*127  c0 01 cd"
    hex_in:
      v1: "e0 80000090 02  c0 0000007f ab*127  c0 00000001 cd"
