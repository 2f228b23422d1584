format: jsbinary
vectors:
  - id: oid/counting
    rule: oid-layout
    source: spec rule
    schema: oid
    value: {$bytes: "0102030405060708090a0b0c"}
    hex: "0102030405060708090a0b0c"

  - id: oid/counting-nested
    rule: oid-layout
    source: spec rule
    schema: {array: {record: [[a, oid], [z, uint]]}}
    value: [{a: {$bytes: "0102030405060708090a0b0c"}, z: 7}]
    hex: "01  0102030405060708090a0b0c  07"

  - id: oid/leading-zeros
    rule: oid-layout
    source: spec rule
    schema: oid
    value: {$bytes: "00*11 01"}
    hex: "00*11 01"

  - id: oid/all-ones
    rule: oid-layout
    source: spec rule
    schema: oid
    value: {$bytes: "ff*12"}
    hex: "ff*12"

  - id: oid/eleven-bytes
    rule: oid-layout
    source: ruling
    basis: ruling
    schema: oid
    reject: encode
    value: {$bytes: "ab*11"}

  - id: oid/thirteen-bytes
    rule: oid-layout
    source: ruling
    basis: ruling
    schema: oid
    reject: encode
    value: {$bytes: "ab*13"}

  - id: oid/no-bytes
    rule: oid-layout
    source: ruling
    basis: ruling
    schema: oid
    reject: encode
    value: {$bytes: ""}

  - id: oid/eleven-bytes-nested
    rule: oid-layout
    source: ruling
    basis: ruling
    edition: 2
    schema: {array: {record: [[a, oid], [z, uint]]}}
    reject: encode
    value: [{a: {$bytes: "ab*11"}, z: 7}]
