format: msgpack
vectors:
  - id: binary/empty
    rule: binary-layout
    source: spec rule
    value: {$bytes: ""}
    hex: "c4 00"

  - id: binary/1-bytes
    rule: binary-layout
    source: spec rule
    value: {$bytes: "fe*1"}
    hex: "c4 01 fe*1"

  - id: binary/127-bytes
    rule: binary-layout
    source: spec rule
    value: {$bytes: "fe*127"}
    hex: "c4 7f fe*127"

  - id: binary/128-bytes
    rule: binary-layout
    source: spec rule
    value: {$bytes: "fe*128"}
    hex: "c4 80 fe*128"

  - id: binary/255-bytes
    rule: binary-layout
    source: spec rule
    value: {$bytes: "fe*255"}
    hex: "c4 ff fe*255"

  - id: binary/256-bytes
    rule: binary-layout
    source: spec rule
    value: {$bytes: "fe*256"}
    hex: "c5 0100 fe*256"

  - id: binary/32768-bytes
    rule: binary-layout
    source: spec rule
    value: {$bytes: "fe*32768"}
    hex: "c5 8000 fe*32768"

  - id: binary/65535-bytes
    rule: binary-layout
    source: spec rule
    value: {$bytes: "fe*65535"}
    hex: "c5 ffff fe*65535"

  - id: binary/65536-bytes
    rule: binary-layout
    source: spec rule
    value: {$bytes: "fe*65536"}
    hex: "c6 00010000 fe*65536"

  - id: binary/beside-a-string
    rule: binary-layout
    source: spec rule
    value: [{$bytes: "6162"}, ab]
    hex: "92  c4 02 6162  a2 6162"

  - id: binary/like-formats
    rule: binary-layout
    source: spec rule
    value: [{$bytes: "00c1c091"}, 7]
    hex: "92  c4 04 00c1c091  07"
