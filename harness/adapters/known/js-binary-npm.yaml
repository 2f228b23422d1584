# Known failures, for `binconform run --known` and `pytest --impl-known`.
# Edit only each `reason`. A rewrite keeps those, but not comments.
version: 4
edition: 4
abilities: [node-forms, read-stream, write-stream]
known:
  - cause: "A decoded value shares memory with the input; other inputs may pass"
    reason: shares the memory of a result
    triggers:
      - {id: "1ab590a8", operation: decode, problem: result-changed, harm: warning, size: 13, some: true, observed: A decoded value shares memory with the input}
  - cause: "Accepts invalid input (rule invalid-utf8): the json text is not UTF-8"
    reason: accepts what must be refused
    triggers:
      - {id: b8bc97d2, operation: decode, problem: accepted, harm: warning, detail: the json text is not UTF-8, size: 4, rule: invalid-utf8, fails: {schema: json, hex: "0322ff22"}}
  - cause: "Accepts invalid input (rule regex-reserved-bits): a reserved bit of the flags is set"
    reason: accepts what must be refused
    triggers:
      - {id: e69d9f43, operation: decode, problem: accepted, harm: warning, detail: a reserved bit of the flags is set, size: 3, rule: regex-reserved-bits, fails: {schema: regex, hex: "016108"}}
  - cause: "Accepts invalid input (rule trailing-bytes): bytes follow the value"
    reason: accepts what must be refused
    triggers:
      - {id: "8f3ea140", operation: decode, problem: accepted, harm: warning, detail: bytes follow the value, size: 2, rule: trailing-bytes, fails: {schema: uint, hex: "0000"}}
  - cause: "Accepts invalid input (rule varint-over-long): the uint 0 has a shorter form"
    reason: A varint in a longer form than it needs is accepted.
    triggers:
      - {id: "4c01170d", operation: decode, problem: accepted, harm: damaged, detail: the uint 0 has a shorter form, size: 2, rule: varint-over-long, fails: {schema: uint, hex: "8000"}}
  - cause: "Decodes a date of 8,640,000,000,000,001 or more to the wrong value: 8,640,000,000,000,001 becomes {\"$opaque\": \"Invalid Date\"}; 8,640,000,000,000,000 passes"
    reason: A date past 8.64e15 ms is read as an Invalid Date.
    triggers:
      - {id: "63b38f9a", operation: decode, problem: wrong-value, harm: extreme, passes: "8,640,000,000,000,000", detail: "8,640,000,000,000,001 becomes {\"$opaque\": \"Invalid Date\"}", size: 8, type: date, measure: number, least: 8640000000000001, fails: {schema: date, hex: e01eb208c2dc0001}, passing: {schema: date, hex: e01eb208c2dc0000}}
  - cause: "Decodes some values of type int (such as -9,007,199,254,740,993), or some values of type uint (such as 9,007,199,254,740,993), to the wrong value: -9,007,199,254,740,993 becomes -9,007,199,254,740,992"
    reason: "Integers past 2^53 are rounded on reading and refused on writing."
    triggers:
      - {id: "63b5c938", operation: decode, problem: wrong-value, harm: changed, detail: "9,007,199,254,740,993 becomes 9,007,199,254,740,992", size: 8, some: true, type: uint, measure: number, least: 9007199254740993, fails: {schema: uint, hex: e020000000000001}, passing: {schema: uint, hex: e020000000000000}}
      - {id: "6df86369", operation: decode, problem: wrong-value, harm: changed, detail: "-9,007,199,254,740,993 becomes -9,007,199,254,740,992", size: 8, some: true, type: int, measure: negative, least: 9007199254740993, fails: {schema: int, hex: ffdfffffffffffff}, passing: {schema: int, hex: ffe0000000000000}}
      - {id: "9a8fe050", operation: decode, problem: wrong-value, harm: changed, detail: "9,007,199,254,740,993 becomes 9,007,199,254,740,992", size: 8, some: true, type: int, measure: number, least: 9007199254740993, fails: {schema: int, hex: e020000000000001}, passing: {schema: int, hex: e020000000000000}}
  - cause: "Decodes the name \"__proto__\" in a record to the wrong value: the key \"__proto__\" is missing from {}"
    reason: decodes to the wrong value
    triggers:
      - {id: "4f217446", operation: decode, problem: wrong-value, harm: extreme, detail: "the key \"__proto__\" is missing from {}", size: 1, exact: true, type: name, contains: "__proto__", within: [record], depth: 1, fails: {schema: {record: [["__proto__", int]]}, hex: "01"}, passing: {schema: {record: [[a, int]]}, hex: "01"}}
  - cause: "Refuses to encode an int of -9,007,199,254,740,994 or less, or an int or uint of 9,007,199,254,740,994 or more"
    reason: "Integers past 2^53 are rounded on reading and refused on writing."
    triggers:
      - {id: "6753c87b", operation: encode, problem: refused, place: TypeError at types.js, harm: refused, passes: "9,007,199,254,740,992", size: 8, type: int, measure: number, least: 9007199254740994, fails: {schema: int, hex: e020000000000002}, passing: {schema: int, hex: e020000000000000}}
      - {id: "8df7171a", operation: encode, problem: refused, place: TypeError at types.js, harm: refused, passes: "-9,007,199,254,740,992", size: 8, type: int, measure: negative, least: 9007199254740994, fails: {schema: int, hex: ffdffffffffffffe}, passing: {schema: int, hex: ffe0000000000000}}
      - {id: cba1ff20, operation: encode, problem: refused, place: TypeError at types.js, harm: refused, passes: "9,007,199,254,740,992", size: 8, type: uint, measure: number, least: 9007199254740994, fails: {schema: uint, hex: e020000000000002}, passing: {schema: uint, hex: e020000000000000}}
  - skipped: "no JavaScript value for this $regex"
    reason: "no JavaScript value for this $regex"
    id: "7538a253"
  - skipped: "the library reserves this field name, or moves it"
    reason: "the library reserves this field name, or moves it"
    id: ee4972f1
  - skipped: a Number cannot hold this integer
    reason: a Number cannot hold this integer
    id: "0892f1e2"
  - skipped: it refuses every value in this native form
    reason: it refuses every value in this native form
    id: c905ab03
# What each case answered, if it did not simply pass. The gate compares these.
answers:
  - jsbinary/array/over-long-count-in-four/decode fail 72e8c074 by 4c01170d
  - jsbinary/array/over-long-count/decode fail f2fc94c7 by 4c01170d
  - jsbinary/buffer/over-long-length-in-eight/decode fail 2f855e6a by 4c01170d
  - jsbinary/buffer/over-long-length/decode fail c4bdb232 by 4c01170d
  - jsbinary/date/max/decode fail 3424ac82 by 63b38f9a
  - jsbinary/date/max/encode skip 1x370d62da by 0892f1e2
  - jsbinary/date/over-long-in-eight/decode fail efbaae73 by 4c01170d
  - jsbinary/date/over-long/decode fail 54d35057 by 4c01170d
  - jsbinary/date/past-javascript/decode fail 931714a7 by 63b38f9a
  - jsbinary/framing/byte-after-a-uint/decode warning 0c3a6669 by 8f3ea140
  - jsbinary/framing/item-after-an-array/decode warning 25e2da0c by 8f3ea140
  - jsbinary/framing/zero-after-a-record/decode warning 9910a235 by 8f3ea140
  - jsbinary/int/below-min-nested/encode skip 1x3616e050 by 0892f1e2
  - jsbinary/int/below-min/encode skip 1x48129424 by 0892f1e2
  - jsbinary/int/max/decode fail e935aeda by 9a8fe050
  - jsbinary/int/max/encode skip 1x1391e652 by 0892f1e2
  - jsbinary/int/min-nested/encode fail 279da4a5 by 8df7171a
  - jsbinary/int/min/encode fail 0acb9bf1 by 8df7171a
  - jsbinary/int/minus-2p53-minus-1/decode fail 9c5d95b5 by 6df86369
  - jsbinary/int/minus-2p53-minus-1/encode skip 1x8948f168 by 0892f1e2
  - jsbinary/int/over-long-2p28-minus-1/decode fail 0088331b by 4c01170d
  - jsbinary/int/over-long-63/decode fail 5953d4ad by 4c01170d
  - jsbinary/int/over-long-8191/decode fail fe99e7a8 by 4c01170d
  - jsbinary/int/over-long-minus-1/decode fail 7f66e307 by 4c01170d
  - jsbinary/int/over-long-minus-2p28/decode fail fb471fdd by 4c01170d
  - jsbinary/int/over-long-minus-64-nested/decode fail 2445a8f4 by 4c01170d
  - jsbinary/int/over-long-minus-64/decode fail 06c2ffe4 by 4c01170d
  - jsbinary/int/over-long-minus-8192/decode fail d0754a8c by 4c01170d
  - jsbinary/json/not-utf8/decode warning 853998b8 by b8bc97d2
  - jsbinary/json/over-long-length/decode fail 4e8d3322 by 4c01170d
  - jsbinary/known/4c01170d/fails/decode fail fe1da336
  - jsbinary/known/4f217446/fails/decode fail 03afb95d
  - jsbinary/known/63b38f9a/fails/decode fail 931714a7
  - jsbinary/known/63b5c938/fails/decode fail d4f90dc8
  - jsbinary/known/6753c87b/fails/encode fail d123e857
  - jsbinary/known/6df86369/fails/decode fail 9c5d95b5
  - jsbinary/known/8df7171a/fails/encode fail da80faf3
  - jsbinary/known/8f3ea140/fails/decode warning 19c3d4d1
  - jsbinary/known/9a8fe050/fails/decode fail b6f36cc8
  - jsbinary/known/b8bc97d2/fails/decode warning 853998b8
  - jsbinary/known/cba1ff20/fails/encode fail 332b9b58
  - jsbinary/known/e69d9f43/fails/decode warning 9de2cd17
  - jsbinary/regex/invalid-source/encode skip 1x5c3ef76b by 7538a253
  - jsbinary/regex/over-long-length/decode fail 584958a1 by 4c01170d
  - jsbinary/regex/reserved-bit-128/decode warning 2739c0fc by e69d9f43
  - jsbinary/regex/reserved-bit-8/decode warning 9de2cd17 by e69d9f43
  - jsbinary/regex/reserved-bit-nested/decode warning 8d01ed65 by e69d9f43
  - jsbinary/scenario/between/int-wide/decode fail 0af6eb2c by 6df86369
  - jsbinary/scenario/between/int-wide/encode fail 2c91a787 skip 14x94255ef2 by 0892f1e2 6753c87b 8df7171a
  - jsbinary/scenario/between/uint-wide/decode fail 5cb2cc60 by 63b5c938
  - jsbinary/scenario/between/uint-wide/encode fail b06e3879 skip 8x7f50cfd4 by 0892f1e2 cba1ff20
  - jsbinary/scenario/history/changed-input/decode warning 63a2000e by 1ab590a8
  - jsbinary/scenario/lengths/array-of-texts/nested/one-off warning 96b22233 by 8f3ea140
  - jsbinary/scenario/lengths/array-of-texts/nested/zero warning 291973e9 by 8f3ea140
  - jsbinary/scenario/lengths/array-of-texts/top/one-off warning 09f03c90 by 8f3ea140
  - jsbinary/scenario/lengths/array-of-texts/top/zero warning 224c8e12 by 8f3ea140
  - jsbinary/scenario/lengths/array/top/one-off warning b1d5bcb2 by 8f3ea140
  - jsbinary/scenario/lengths/array/top/zero warning f07f7197 by 8f3ea140
  - jsbinary/scenario/lengths/buffer/top/one-off warning f690c865 by 8f3ea140
  - jsbinary/scenario/lengths/buffer/top/zero warning 4bd8d88a by 8f3ea140
  - jsbinary/scenario/lengths/long-text/nested/zero fail 8091fabb by 4c01170d 8f3ea140
  - jsbinary/scenario/lengths/long-text/top/one-off warning 41e75f17 by 8f3ea140
  - jsbinary/scenario/lengths/long-text/top/zero fail a606059e by 4c01170d 8f3ea140
  - jsbinary/scenario/lengths/regex/nested/one-off warning 38caa858 by e69d9f43
  - jsbinary/scenario/lengths/regex/top/one-off warning 15a6b172 by e69d9f43
  - jsbinary/scenario/lengths/string/top/one-off warning 2b2ea050 by 8f3ea140
  - jsbinary/scenario/lengths/string/top/zero warning 5c385a9e by 8f3ea140
  - jsbinary/scenario/long-text/ends/invalid/decode warning d9cb021d by b8bc97d2
  - jsbinary/scenario/long-text/ends/regex/encode skip 1x5c581e76 by 7538a253
  - jsbinary/scenario/names/optional/numbers/decode skip 14x44dba9bd by ee4972f1
  - jsbinary/scenario/names/optional/numbers/encode skip 14x95b8f69f by ee4972f1
  - jsbinary/scenario/names/optional/proto/decode warning 6bb48fcc by 4f217446
  - jsbinary/scenario/names/record/numbers/decode skip 13x695ab692 by ee4972f1
  - jsbinary/scenario/names/record/numbers/encode skip 13xc8fafe46 by ee4972f1
  - jsbinary/scenario/names/record/proto/decode warning 82ddf3b9 by 4f217446
  - jsbinary/scenario/native/node-arraybuffer skip 6xfdee86cb by c905ab03
  - jsbinary/scenario/native/node-bigint skip 10x12f04daa by c905ab03
  - jsbinary/scenario/native/node-dataview skip 6x59170931 by c905ab03
  - jsbinary/scenario/native/node-map skip 9x908a0ef9 by c905ab03
  - jsbinary/scenario/native/node-set skip 9xe09c290b by c905ab03
  - jsbinary/scenario/native/node-uint8array skip 6xcbb4a274 by c905ab03
  - jsbinary/scenario/position/array/int-wide/decode fail 3595b96e by 6df86369
  - jsbinary/scenario/position/array/int-wide/encode skip 7xb4f5f83a by 0892f1e2
  - jsbinary/scenario/position/array/uint-wide/decode fail 86baf26f by 63b5c938
  - jsbinary/scenario/position/array/uint-wide/encode skip 6xaacdf805 by 0892f1e2
  - jsbinary/scenario/position/optional/int-wide/decode fail c961dcdc by 6df86369
  - jsbinary/scenario/position/optional/int-wide/encode fail b11873e7 skip 4x1cc769dd by 0892f1e2 8df7171a
  - jsbinary/scenario/position/optional/uint-wide/decode fail abe868eb by 63b5c938
  - jsbinary/scenario/position/optional/uint-wide/encode fail ad7c7886 skip 4x1d137e2b by 0892f1e2 cba1ff20
  - jsbinary/scenario/position/record/int-wide/decode fail 6a61c129 by 6df86369
  - jsbinary/scenario/position/record/int-wide/encode fail b3c8c93d skip 4x3575e64a by 0892f1e2 8df7171a
  - jsbinary/scenario/position/record/uint-wide/decode fail 64abecd1 by 63b5c938
  - jsbinary/scenario/position/record/uint-wide/encode fail 10a2e57a skip 4xa24900b6 by 0892f1e2 cba1ff20
  - jsbinary/scenario/stream/write/date skip 1xeb5f70e7
  - jsbinary/scenario/stream/write/int skip 4x33322a59
  - jsbinary/scenario/stream/write/regex skip 1xd29b72f1
  - jsbinary/scenario/stream/write/uint skip 3x4ed37bd2
  - jsbinary/string/cut-sequence/decode warning 65be2205 by b8bc97d2
  - jsbinary/string/encoded-surrogate/decode warning b2d44ade by b8bc97d2
  - jsbinary/string/over-long-length-in-four/decode fail d3139d6e by 4c01170d
  - jsbinary/string/over-long-length/decode fail c8d1cdf0 by 4c01170d
  - jsbinary/string/over-long-nul/decode warning 6490390f by b8bc97d2
  - jsbinary/string/stray-byte-nested/decode warning 2885b317 by b8bc97d2
  - jsbinary/string/stray-byte/decode warning 67a3d11c by b8bc97d2
  - jsbinary/uint/2p53-plus-1-nested/decode fail 156e110e by 63b5c938
  - jsbinary/uint/2p53-plus-1-nested/encode skip 1xd304fbfe by 0892f1e2
  - jsbinary/uint/2p53-plus-1/decode fail d4f90dc8 by 63b5c938
  - jsbinary/uint/2p53-plus-1/encode skip 1x3ad59984 by 0892f1e2
  - jsbinary/uint/2p60/encode fail 8f4d8604 by cba1ff20
  - jsbinary/uint/max/decode fail 6cab9152 by 63b5c938
  - jsbinary/uint/max/encode skip 1xa2088a15 by 0892f1e2
  - jsbinary/uint/over-long-127/decode fail efddf6ec by 4c01170d
  - jsbinary/uint/over-long-16383/decode fail aaf3b4b4 by 4c01170d
  - jsbinary/uint/over-long-2p29-minus-1/decode fail ca17d71b by 4c01170d
  - jsbinary/uint/over-long-zero-in-eight/decode fail 778e20ee by 4c01170d
  - jsbinary/uint/over-long-zero-in-four/decode fail f1227311 by 4c01170d
  - jsbinary/uint/over-long-zero-nested/decode fail 722dacd9 by 4c01170d
  - jsbinary/uint/over-long-zero/decode fail fe1da336 by 4c01170d
