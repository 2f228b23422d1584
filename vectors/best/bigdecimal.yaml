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
    source: observed
    basis: observed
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
    source: observed
    basis: observed
    schema: bigdecimal
    value: {$decimal: "-0.001"}
    hex: "00000001 00000003 ff"
    hex_in:
      es4j: "00000003 00000001 ff"

  - id: bigdecimal/negative-nested
    rule: bigdecimal-layout
    source: observed
    basis: observed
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

  - id: bigdecimal/4301-digits
    rule: limits
    source: ruling
    dialect: spec
    schema: bigdecimal
    value: {$decimal: {$join: ["1", {$repeat: ["0", 4300]}]}}
    hex: "000006fa 00000000
      1392bd7c2a1aa84a72e2056d3b17f01cb08800b8238bf7ce68df91012d37248ba88280ed133521896f4bbe447717
      3d77983ea028148a6c68560c55174c8e426436bf253f076d5e8e5526256c24e1e31e73f490f60869f11dc2402671
      a6b60c8b3add0f28716b78a85bc71eb7bc6fca26284e8c6e109cfcfbde3f205a6e37bad57b1c6b5961f8d1348a2a
      7e00eea55da8dbb9addb2e737e5327140077a6d3bd94f6bdb992a0bab5a22c2bcbec2a6e56ca24adb2055357755f
      6f3ab83081e3e91bb6469429808e92b75e2b977be7cec590799a428cb555e8b7b92638ed280ac3726341808bd6a0
      89e112813cc9eef629e5908bb43b1320886c8b351b6e6487b92a664cc468775555aa9a570dc60b70d3965bf460c7
      442945ce85a3e24dd76d98d6dea48d137548583914ccdd4305dfd0368d49055494306167e7a3011d080081abace3
      781ae430f499214b8523e41145ba2fa710933e0b6456bc0b1349b5f8905beeaa3a8aaafc196556bf5edc9819edd9
      6d17c76e58497e6d7ebdcfbdb05154f7a0436b7dc6a5ff911fbef96a3fb45031c82e10afe7729783ccc8ae36a2f7
      f602a8c9a8162841db2e9cd9f9b0335f6051a84d42c80b904e5990d65f61e5f0748d9b487d4926904e8b6a8061ed
      54ab47ff818fc3a0862c3276209b349415c25f5fe4c23307f24f999d10914b0eaf71fdca9435cadee7dd14eba127
      996f2cffbad0d5f63680b42604a7d9a6d1bbb9d9fc3cff29350305c8f80b45f4e385667e5ea1c72db30614bcbee5
      6c523d30f9acf457f1d2b6f1c9d059b9be5bcc4f1e98e7ae27cd5447a57a51ae1e81bc1965058fd2af4a3fd21f34
      e1d8dde06d62c445dc508260ab0fa2b4306b4ecec0513124402c2c9fd2613f6d58bcee9c1f088909c246b60d9a46
      29a7c941b15e78f5bb9c7cf3605f3c2a4786eddcaf3197bb198ad5a68e2be0f5e2fbb19ad1e0e55d22913b24bb46
      ccdb34943b317a594caa8a22048d0bede2d33ef1f1384f78c467264552c8cef24e5c8ca6394c666ee2fb61c441d8
      67b4f0c69a828f201b6683bd9d73347b0afa8e0d1bd263587d95f93652878f6d82ed3ce2ccdcb164cd95a5f68345
      fe98b02c525b543c854b59c3c1f90334918d679b52b4a2e56cdde0e42afd7e7cea4839ec13c099a97b2608d35a8d
      60ddd530efac1233aa2f92fd64c9bb6b9db9e61dd5696ae510698e0078880c37b3b55ee0f9691a307ed1f8d49f83
      83dcac699714dbd5e8d4188903f52d152025749b4a65d8391ee519ff5e434a7e97c1dc83819678b4eb361ac7d12d
      2a6653fcda7e520653e8dd065063fb1415e036c3a0c93d224a04a588648fe93ff76bf0cdba6ef42c13bc1b976be0
      1ef8f48d3f7ff4b00a3a086c5b6454e16992706af1c8777d50fe0275d453bd2a23ecbb1df1032fe5687385fb3cd2
      6b432c8af0d17819467508f2fa78f5f6a56f955187560d8d4aa1fa480062f9fca86929c627432ca70f53b80c4cd5
      253418f486714f55ffdb6fcac3c7d96d288aeeaba86260d9d4b53829b7eefdc35c5b56d5b9916e992a477c44b9df
      5cc8c1f11dc52d3c6eec387366615783239839ad4c586f2ce4cc5c6ded0ab5c126e0b8f916c560295c3ed33dc1b9
      83f40d4f35716fbf50b6ed4e00895978d084e82cde6a4d1920a200c4dcb8beecc82aec8c3e5bac54f3b39ddba1aa
      296b04aecff3a14f658130513931a8a0f325386782c7ac5ef8f0e3f8991a79ff5d4701e96ca03d884ac5d243488a
      769a4967177510 00*537"
    allow: [reject]
    why: Python converts at most 4,300 digits between text and int.

  - id: bigdecimal/trailing-zero
    rule: bigdecimal-scale
    source: observed
    schema: bigdecimal
    value: {$decimal: "1.50"}
    hex: "00000002 00000002 0096"

  - id: bigdecimal/zero-with-a-scale
    rule: bigdecimal-scale
    source: observed
    schema: bigdecimal
    value: {$decimal: "0.000"}
    hex: "00000001 00000003 00"
    hex_in:
      es4j: "00000003 00000001 00"

  - id: bigdecimal/negative-scale
    rule: bigdecimal-scale
    source: observed
    schema: bigdecimal
    value: {$decimal: "1E+3"}
    hex: "00000001 fffffffd 01"
    hex_in:
      es4j: "fffffffd 00000001 01"

  - id: bigdecimal/negative-scale-nested
    rule: bigdecimal-scale
    source: observed
    schema: {array: {record: [[a, bigdecimal], [z, byte]]}}
    value: [{a: {$decimal: "1E+3"}, z: 7}]
    hex: "00000001  00000001 fffffffd 01  07"
    hex_in:
      es4j: "00000001  fffffffd 00000001 01  07"

  - id: bigdecimal/thousand-unscaled
    rule: bigdecimal-scale
    source: observed
    schema: bigdecimal
    value: {$decimal: "1000"}
    hex: "00000002 00000000 03e8"
    hex_in:
      es4j: "00000000 00000002 03e8"

  - id: bigdecimal/scale-300
    rule: bigdecimal-scale
    source: observed
    schema: bigdecimal
    value: {$decimal: "7E-300"}
    hex: "00000001 0000012c 07"
    hex_in:
      es4j: "0000012c 00000001 07"

  - id: bigdecimal/scale-max
    rule: bigdecimal-scale
    source: observed
    schema: bigdecimal
    value: {$decimal: "1E-2147483647"}
    hex: "00000001 7fffffff 01"
    hex_in:
      es4j: "7fffffff 00000001 01"
    why: The power of ten must never be expanded.

  - id: bigdecimal/scale-min
    rule: bigdecimal-scale
    source: observed
    schema: bigdecimal
    value: {$decimal: "1E+2147483648"}
    hex: "00000001 80000000 01"
    hex_in:
      es4j: "80000000 00000001 01"

  - id: bigdecimal/scale-too-large
    rule: bigdecimal-scale
    source: ruling
    basis: ruling
    schema: bigdecimal
    reject: encode
    value: {$decimal: "1E-2147483648"}

  - id: bigdecimal/scale-too-small
    rule: bigdecimal-scale
    source: ruling
    basis: ruling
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
    source: observed
    basis: observed
    schema: bigdecimal
    value: {$decimal: "-128"}
    hex: "00000001 00000000 80"
    hex_in:
      es4j: "00000000 00000001 80"

  - id: bigdecimal/unscaled-minus-129
    rule: bigdecimal-minimal
    source: observed
    basis: observed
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
    source: observed
    basis: observed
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

  - id: bigdecimal/padded-nested
    rule: bigdecimal-padding
    source: ruling
    edition: 2
    schema: {array: {record: [[a, bigdecimal], [z, byte]]}}
    reject: decode
    hex: "00000001  00000002 00000002 0001  07"

  - id: bigdecimal/no-bytes
    rule: bigdecimal-empty
    source: ruling
    schema: bigdecimal
    reject: decode
    hex: "00000000 00000000"
