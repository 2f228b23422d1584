format: best
vectors:
  - id: bigdecimal/five
    rule: bigdecimal-layout
    source: spec rule
    schema: bigdecimal
    value: {$decimal: "5"}
    hex: "00000001 00000000 05"
    hex_in:
      es4j: "00000000 00000001 05"

  - id: bigdecimal/five-nested
    rule: bigdecimal-layout
    source: spec rule
    schema: {array: {record: [[a, bigdecimal], [z, byte]]}}
    value: [{a: {$decimal: "5"}, z: 7}]
    hex: "00000001  00000001 00000000 05  07"
    hex_in:
      es4j: "00000001  00000000 00000001 05  07"

  - id: bigdecimal/fifteen-hundredths
    rule: bigdecimal-layout
    source: spec rule
    schema: bigdecimal
    value: {$decimal: "0.15"}
    hex: "00000001 00000002 0f"
    hex_in:
      es4j: "00000002 00000001 0f"

  - id: bigdecimal/fifteen-point-zero
    rule: bigdecimal-layout
    source: spec rule
    schema: bigdecimal
    value: {$decimal: "15.0"}
    hex: "00000002 00000001 0096"
    hex_in:
      es4j: "00000001 00000002 0096"

  - id: bigdecimal/zero
    rule: bigdecimal-layout
    source: spec rule
    schema: bigdecimal
    value: {$decimal: "0"}
    hex: "00000001 00000000 00"
    hex_in:
      es4j: "00000000 00000001 00"

  - id: bigdecimal/negative
    rule: bigdecimal-layout
    source: spec rule
    schema: bigdecimal
    value: {$decimal: "-0.001"}
    hex: "00000001 00000003 ff"
    hex_in:
      es4j: "00000003 00000001 ff"

  - id: bigdecimal/negative-nested
    rule: bigdecimal-layout
    source: spec rule
    schema: {array: {record: [[a, bigdecimal], [z, byte]]}}
    value: [{a: {$decimal: "-0.001"}, z: 7}]
    hex: "00000001  00000001 00000003 ff  07"
    hex_in:
      es4j: "00000001  00000003 00000001 ff  07"

  - id: bigdecimal/thirty-nine-digits
    rule: bigdecimal-layout
    source: spec rule
    schema: bigdecimal
    value: {$decimal: "3402823669209384634633746074317682114.57"}
    hex: "00000011 00000002 01 00*15 01"
    hex_in:
      es4j: "00000002 00000011 01 00*15 01"
    why: The unscaled value is 2^128+1. Arithmetic at 28 or 34 digits rounds it.

  - id: bigdecimal/300-bytes
    rule: bigdecimal-layout
    source: spec rule
    schema: bigdecimal
    value: {$decimal: "147856522497281374608413152961264226190545814132871178350373404290181148784900867725452674768077067376268128020745716681731716811025189495450720439388027195989849655765960196470244715617804362816817138592494146324099515165142984548347403785897286831092137422133955243883215728005590626140042876947202598286077484852644513542808203572937781813912910760968525939880140547410387208767478970589438613809810578343474187377340055534680758749359152871854105487138589535974066242900606941041807870016917903809236524247987429100736352931142372458617003456584387091064898808968339369156073072565978988920300380340656481808893217178448722568491544433126971156434358782154397623106540491399028716415809884567919127222677789911085198251E-5"}
    hex: "0000012c 00000005 7f ab*299"
    hex_in:
      es4j: "00000005 0000012c 7f ab*299"

  - id: bigdecimal/trailing-zero
    rule: bigdecimal-scale
    source: ruling
    schema: bigdecimal
    value: {$decimal: "1.50"}
    hex: "00000002 00000002 0096"

  - id: bigdecimal/zero-with-a-scale
    rule: bigdecimal-scale
    source: ruling
    schema: bigdecimal
    value: {$decimal: "0.000"}
    hex: "00000001 00000003 00"
    hex_in:
      es4j: "00000003 00000001 00"

  - id: bigdecimal/negative-scale
    rule: bigdecimal-scale
    source: ruling
    schema: bigdecimal
    value: {$decimal: "1E+3"}
    hex: "00000001 fffffffd 01"
    hex_in:
      es4j: "fffffffd 00000001 01"

  - id: bigdecimal/negative-scale-nested
    rule: bigdecimal-scale
    source: ruling
    schema: {array: {record: [[a, bigdecimal], [z, byte]]}}
    value: [{a: {$decimal: "1E+3"}, z: 7}]
    hex: "00000001  00000001 fffffffd 01  07"
    hex_in:
      es4j: "00000001  fffffffd 00000001 01  07"

  - id: bigdecimal/thousand-unscaled
    rule: bigdecimal-scale
    source: ruling
    schema: bigdecimal
    value: {$decimal: "1000"}
    hex: "00000002 00000000 03e8"
    hex_in:
      es4j: "00000000 00000002 03e8"

  - id: bigdecimal/scale-300
    rule: bigdecimal-scale
    source: ruling
    schema: bigdecimal
    value: {$decimal: "7E-300"}
    hex: "00000001 0000012c 07"
    hex_in:
      es4j: "0000012c 00000001 07"

  - id: bigdecimal/scale-max
    rule: bigdecimal-scale
    source: ruling
    schema: bigdecimal
    value: {$decimal: "1E-2147483647"}
    hex: "00000001 7fffffff 01"
    hex_in:
      es4j: "7fffffff 00000001 01"
    why: The power of ten must never be expanded.

  - id: bigdecimal/scale-min
    rule: bigdecimal-scale
    source: ruling
    schema: bigdecimal
    value: {$decimal: "1E+2147483648"}
    hex: "00000001 80000000 01"
    hex_in:
      es4j: "80000000 00000001 01"

  - id: bigdecimal/scale-too-large
    rule: bigdecimal-scale
    source: ruling
    schema: bigdecimal
    reject: encode
    value: {$decimal: "1E-2147483648"}

  - id: bigdecimal/scale-too-small
    rule: bigdecimal-scale
    source: ruling
    schema: bigdecimal
    reject: encode
    value: {$decimal: "1E+2147483649"}

  - id: bigdecimal/unscaled-127
    rule: bigdecimal-minimal
    source: spec rule
    schema: bigdecimal
    value: {$decimal: "127"}
    hex: "00000001 00000000 7f"
    hex_in:
      es4j: "00000000 00000001 7f"

  - id: bigdecimal/unscaled-128
    rule: bigdecimal-minimal
    source: spec rule
    schema: bigdecimal
    value: {$decimal: "128"}
    hex: "00000002 00000000 0080"
    hex_in:
      es4j: "00000000 00000002 0080"

  - id: bigdecimal/unscaled-minus-128
    rule: bigdecimal-minimal
    source: spec rule
    schema: bigdecimal
    value: {$decimal: "-128"}
    hex: "00000001 00000000 80"
    hex_in:
      es4j: "00000000 00000001 80"

  - id: bigdecimal/unscaled-minus-129
    rule: bigdecimal-minimal
    source: spec rule
    schema: bigdecimal
    value: {$decimal: "-129"}
    hex: "00000002 00000000 ff7f"
    hex_in:
      es4j: "00000000 00000002 ff7f"

  - id: bigdecimal/unscaled-32768
    rule: bigdecimal-minimal
    source: spec rule
    schema: bigdecimal
    value: {$decimal: "3276.8"}
    hex: "00000003 00000001 008000"
    hex_in:
      es4j: "00000001 00000003 008000"

  - id: bigdecimal/unscaled-minus-32768
    rule: bigdecimal-minimal
    source: spec rule
    schema: bigdecimal
    value: {$decimal: "-3276.8"}
    hex: "00000002 00000001 8000"
    hex_in:
      es4j: "00000001 00000002 8000"

  - id: bigdecimal/unscaled-2p63
    rule: bigdecimal-minimal
    source: spec rule
    schema: bigdecimal
    value: {$decimal: "9223372036854775808"}
    hex: "00000009 00000000 0080 00*7"
    hex_in:
      es4j: "00000000 00000009 0080 00*7"

  - id: bigdecimal/nan
    rule: bigdecimal-finite
    source: ruling
    schema: bigdecimal
    reject: encode
    value: {$decimal: "NaN"}

  - id: bigdecimal/infinity
    rule: bigdecimal-finite
    source: ruling
    schema: bigdecimal
    reject: encode
    value: {$decimal: "-Infinity"}

  - id: bigdecimal/negative-zero
    rule: bigdecimal-negative-zero
    source: ruling
    schema: bigdecimal
    only: encode
    value: {$decimal: "-0.0"}
    hex: "00000001 00000001 00"
    allow: [reject]

  - id: bigdecimal/padded
    rule: bigdecimal-padding
    source: ruling
    schema: bigdecimal
    reject: decode
    hex: "00000002 00000002 0001"

  - id: bigdecimal/padded-negative
    rule: bigdecimal-padding
    source: ruling
    schema: bigdecimal
    reject: decode
    hex: "00000002 00000002 ff80"

  - id: bigdecimal/no-bytes
    rule: bigdecimal-empty
    source: ruling
    schema: bigdecimal
    reject: decode
    hex: "00000000 00000000"
