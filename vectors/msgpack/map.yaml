format: msgpack
vectors:
  - id: map/empty
    rule: map-layout
    source: spec rule
    value: {}
    hex: "80"

  - id: map/one-pair
    rule: map-layout
    source: spec rule
    value: {a: 1}
    hex: "81  a1 61  01"

  - id: map/15-pairs
    rule: map-layout
    source: spec rule
    value: {a: 1, b: 1, c: 1, d: 1, e: 1, f: 1, g: 1, h: 1, i: 1, j: 1, k: 1, l: 1, m: 1, "n": 1, o: 1}
    hex: "8f  a16101 a16201 a16301 a16401 a16501 a16601 a16701 a16801
      a16901 a16a01 a16b01 a16c01 a16d01 a16e01 a16f01"

  - id: map/16-pairs
    rule: map-layout
    source: spec rule
    value: {a: 1, b: 1, c: 1, d: 1, e: 1, f: 1, g: 1, h: 1, i: 1, j: 1, k: 1, l: 1, m: 1, "n": 1, o: 1, p: 1}
    hex: "de 0010  a16101 a16201 a16301 a16401 a16501 a16601 a16701 a16801
      a16901 a16a01 a16b01 a16c01 a16d01 a16e01 a16f01 a17001"

  - id: map/257-pairs
    rule: map-layout
    source: spec rule
    value: {$map: {$each: [257, ["k$i", null]]}}
    hex: "de 0101  a26b30c0 a26b31c0 a26b32c0 a26b33c0 a26b34c0 a26b35c0 a26b36c0 a26b37c0
      a26b38c0 a26b39c0 a36b3130c0 a36b3131c0 a36b3132c0 a36b3133c0 a36b3134c0 a36b3135c0
      a36b3136c0 a36b3137c0 a36b3138c0 a36b3139c0 a36b3230c0 a36b3231c0 a36b3232c0 a36b3233c0
      a36b3234c0 a36b3235c0 a36b3236c0 a36b3237c0 a36b3238c0 a36b3239c0 a36b3330c0 a36b3331c0
      a36b3332c0 a36b3333c0 a36b3334c0 a36b3335c0 a36b3336c0 a36b3337c0 a36b3338c0 a36b3339c0
      a36b3430c0 a36b3431c0 a36b3432c0 a36b3433c0 a36b3434c0 a36b3435c0 a36b3436c0 a36b3437c0
      a36b3438c0 a36b3439c0 a36b3530c0 a36b3531c0 a36b3532c0 a36b3533c0 a36b3534c0 a36b3535c0
      a36b3536c0 a36b3537c0 a36b3538c0 a36b3539c0 a36b3630c0 a36b3631c0 a36b3632c0 a36b3633c0
      a36b3634c0 a36b3635c0 a36b3636c0 a36b3637c0 a36b3638c0 a36b3639c0 a36b3730c0 a36b3731c0
      a36b3732c0 a36b3733c0 a36b3734c0 a36b3735c0 a36b3736c0 a36b3737c0 a36b3738c0 a36b3739c0
      a36b3830c0 a36b3831c0 a36b3832c0 a36b3833c0 a36b3834c0 a36b3835c0 a36b3836c0 a36b3837c0
      a36b3838c0 a36b3839c0 a36b3930c0 a36b3931c0 a36b3932c0 a36b3933c0 a36b3934c0 a36b3935c0
      a36b3936c0 a36b3937c0 a36b3938c0 a36b3939c0 a46b313030c0 a46b313031c0 a46b313032c0
      a46b313033c0 a46b313034c0 a46b313035c0 a46b313036c0 a46b313037c0 a46b313038c0
      a46b313039c0 a46b313130c0 a46b313131c0 a46b313132c0 a46b313133c0 a46b313134c0
      a46b313135c0 a46b313136c0 a46b313137c0 a46b313138c0 a46b313139c0 a46b313230c0
      a46b313231c0 a46b313232c0 a46b313233c0 a46b313234c0 a46b313235c0 a46b313236c0
      a46b313237c0 a46b313238c0 a46b313239c0 a46b313330c0 a46b313331c0 a46b313332c0
      a46b313333c0 a46b313334c0 a46b313335c0 a46b313336c0 a46b313337c0 a46b313338c0
      a46b313339c0 a46b313430c0 a46b313431c0 a46b313432c0 a46b313433c0 a46b313434c0
      a46b313435c0 a46b313436c0 a46b313437c0 a46b313438c0 a46b313439c0 a46b313530c0
      a46b313531c0 a46b313532c0 a46b313533c0 a46b313534c0 a46b313535c0 a46b313536c0
      a46b313537c0 a46b313538c0 a46b313539c0 a46b313630c0 a46b313631c0 a46b313632c0
      a46b313633c0 a46b313634c0 a46b313635c0 a46b313636c0 a46b313637c0 a46b313638c0
      a46b313639c0 a46b313730c0 a46b313731c0 a46b313732c0 a46b313733c0 a46b313734c0
      a46b313735c0 a46b313736c0 a46b313737c0 a46b313738c0 a46b313739c0 a46b313830c0
      a46b313831c0 a46b313832c0 a46b313833c0 a46b313834c0 a46b313835c0 a46b313836c0
      a46b313837c0 a46b313838c0 a46b313839c0 a46b313930c0 a46b313931c0 a46b313932c0
      a46b313933c0 a46b313934c0 a46b313935c0 a46b313936c0 a46b313937c0 a46b313938c0
      a46b313939c0 a46b323030c0 a46b323031c0 a46b323032c0 a46b323033c0 a46b323034c0
      a46b323035c0 a46b323036c0 a46b323037c0 a46b323038c0 a46b323039c0 a46b323130c0
      a46b323131c0 a46b323132c0 a46b323133c0 a46b323134c0 a46b323135c0 a46b323136c0
      a46b323137c0 a46b323138c0 a46b323139c0 a46b323230c0 a46b323231c0 a46b323232c0
      a46b323233c0 a46b323234c0 a46b323235c0 a46b323236c0 a46b323237c0 a46b323238c0
      a46b323239c0 a46b323330c0 a46b323331c0 a46b323332c0 a46b323333c0 a46b323334c0
      a46b323335c0 a46b323336c0 a46b323337c0 a46b323338c0 a46b323339c0 a46b323430c0
      a46b323431c0 a46b323432c0 a46b323433c0 a46b323434c0 a46b323435c0 a46b323436c0
      a46b323437c0 a46b323438c0 a46b323439c0 a46b323530c0 a46b323531c0 a46b323532c0
      a46b323533c0 a46b323534c0 a46b323535c0 a46b323536c0"

  - id: map/empty-key
    rule: map-layout
    source: spec rule
    value: {"": 1}
    hex: "81  a0  01"

  - id: map/nil-value
    rule: map-layout
    source: spec rule
    value: {a: null, b: 1}
    hex: "82  a1 61  c0  a1 62  01"

  - id: map/nested
    rule: map-layout
    source: spec rule
    value: {a: {b: [{}]}, c: 2}
    hex: "82  a1 61  81 a1 62 91 80  a1 63  02"

  - id: map/keys-differ-in-case
    rule: map-layout
    source: spec rule
    value: {a: 1, A: 2}
    hex: "82  a1 61  01  a1 41  02"

  - id: map/key-with-nul
    rule: map-layout
    source: spec rule
    value: {"a\0b": 1, a: 2}
    hex: "82  a3 610062  01  a1 61  02"

  - id: map/key-not-ascii
    rule: map-layout
    source: spec rule
    value: {"\u00e9\U0001f600": 1}
    hex: "81  a6 c3a9 f09f9880  01"

  - id: map/key-of-32-bytes
    rule: map-layout
    source: spec rule
    value: {aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa: 1}
    hex: "81  d9 20 61*32  01"

  - id: map/key-of-digits
    rule: map-layout
    source: spec rule
    value: {"1": 2}
    hex: "81  a1 31  02"

  - id: map/key-proto
    rule: key-reserved
    source: ruling
    value: {__proto__: {a: 1}}
    hex: "81  a9 5f5f70726f746f5f5f  81 a1 61 01"

  - id: map/key-integer
    rule: key-types
    source: spec rule
    value: {$map: [[1, a]]}
    hex: "81  01  a1 61"
    allow: [reject]

  - id: map/key-negative
    rule: key-types
    source: spec rule
    value: {$map: [[-200, a]]}
    hex: "81  d1 ff38  a1 61"
    allow: [reject]

  - id: map/keys-integer-and-string
    rule: key-types
    source: spec rule
    value: {$map: [[1, 2], [a, 3]]}
    hex: "82  01  02  a1 61  03"
    allow: [reject]

  - id: map/key-nil
    rule: keys-kept
    source: ruling
    value: {$map: [[null, 7]]}
    hex: "81  c0  07"
    allow: [reject]

  - id: map/key-boolean
    rule: keys-kept
    source: ruling
    value: {$map: [[true, 7]]}
    hex: "81  c3  07"
    allow: [reject]

  - id: map/key-float
    rule: keys-kept
    source: ruling
    value: {$map: [[{$float: "1.5"}, 7]]}
    hex: "81  cb 3ff8000000000000  07"
    allow: [reject]

  - id: map/key-binary
    rule: keys-kept
    source: ruling
    value: {$map: [[{$bytes: "61"}, 7]]}
    hex: "81  c4 01 61  07"
    allow: [reject]

  - id: map/key-array
    rule: keys-kept
    source: ruling
    value: {$map: [[[1, 2], 7]]}
    hex: "81  92 01 02  07"
    allow: [reject]

  - id: map/key-map
    rule: keys-kept
    source: ruling
    value: {$map: [[{a: 1}, 7]]}
    hex: "81  81 a1 61 01  07"
    allow: [reject]

  - id: map/key-extension
    rule: keys-kept
    source: ruling
    value: {$map: [[{$ext: [42, {$bytes: "07"}]}, 7]]}
    hex: "81  d4 2a 07  07"
    allow: [reject]

  - id: map/key-timestamp
    rule: keys-kept
    source: ruling
    value: {$map: [[{$timestamp: [1, 0]}, 7]]}
    hex: "81  d6 ff 00000001  07"
    allow: [reject]

  - id: map/keys-1-and-true
    rule: keys-kept
    source: ruling
    value: {$map: [[1, 2], [true, 3]]}
    hex: "82  01  02  c3  03"
    allow: [reject]

  - id: map/keys-string-and-binary
    rule: keys-kept
    source: ruling
    value: {$map: [[a, 2], [{$bytes: "61"}, 3]]}
    hex: "82  a1 61  02  c4 01 61  03"
    allow: [reject]

  - id: map/key-twice
    rule: duplicate-keys
    source: ruling
    value: {$map: [[a, 1], [a, 2]]}
    hex: "82  a1 61  01  a1 61  02"
    only: decode
    allow: [reject, {value: {a: 1}}, {value: {a: 2}}]

  - id: map/key-twice-in-two-forms
    rule: duplicate-keys
    source: ruling
    value: {$map: [[a, 1], [a, 2]]}
    hex: "82  a1 61  01  d9 01 61  02"
    only: decode
    allow: [reject, {value: {a: 1}}, {value: {a: 2}}]
