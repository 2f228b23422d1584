format: jsbinary
vectors:
  - id: buffer/empty
    rule: buffer-layout
    source: spec rule
    schema: buffer
    value: {$bytes: ""}
    hex: "00"

  - id: buffer/empty-nested
    rule: buffer-layout
    source: spec rule
    schema: {array: {record: [[a, buffer], [z, uint]]}}
    value: [{a: {$bytes: ""}, z: 7}]
    hex: "01  00  07"

  - id: buffer/not-text
    rule: buffer-layout
    source: spec rule
    schema: buffer
    value: {$bytes: "00 ff 80 00"}
    hex: "04 00ff8000"

  - id: buffer/not-text-nested
    rule: buffer-layout
    source: spec rule
    schema: {array: {record: [[a, buffer], [z, uint]]}}
    value: [{a: {$bytes: "00 ff 80 00"}, z: 7}]
    hex: "01  04 00ff8000  07"

  - id: buffer/line-endings-kept
    rule: buffer-layout
    source: spec rule
    schema: buffer
    value: {$bytes: "0d0a0a1a0d"}
    hex: "05 0d0a0a1a0d"

  - id: buffer/127-bytes
    rule: buffer-layout
    source: spec rule
    schema: buffer
    value: {$bytes: "ab*127"}
    hex: "7f ab*127"

  - id: buffer/128-bytes
    rule: buffer-layout
    source: spec rule
    schema: buffer
    value: {$bytes: "ab*128"}
    hex: "8080 ab*128"

  - id: buffer/128-bytes-nested
    rule: buffer-layout
    source: spec rule
    schema: {array: {record: [[a, buffer], [z, uint]]}}
    value: [{a: {$bytes: "ab*128"}, z: 7}]
    hex: "01  8080 ab*128  07"

  - id: buffer/16383-bytes
    rule: buffer-layout
    source: spec rule
    schema: buffer
    value: {$bytes: "ab*16383"}
    hex: "bfff ab*16383"

  - id: buffer/16384-bytes
    rule: buffer-layout
    source: spec rule
    schema: buffer
    value: {$bytes: "ab*16384"}
    hex: "c0004000 ab*16384"

  - id: buffer/66051-bytes
    rule: buffer-layout
    source: spec rule
    schema: buffer
    value: {$bytes: "ab*66050 cd"}
    hex: "c0010203 ab*66050 cd"

  - id: buffer/over-long-length
    rule: varint-over-long
    source: spec rule
    schema: buffer
    reject: decode
    hex: "8000"

  - id: buffer/over-long-length-in-eight
    rule: varint-over-long
    source: spec rule
    schema: buffer
    reject: decode
    hex: "e000000000000001 61"
