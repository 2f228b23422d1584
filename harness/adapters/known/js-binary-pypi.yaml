# Known failures, for `binconform run --known` and `pytest --impl-known`.
# Edit only each `reason`. A rewrite keeps those, but not comments.
version: 4
edition: 4
abilities: [python-forms, read-midway, read-stream, write-midway, write-stream]
known:
  - cause: "Accepts invalid input (rule invalid-utf8): the json text is not UTF-8"
    reason: accepts what must be refused
    triggers:
      - {id: b8bc97d2, operation: decode, problem: accepted, harm: warning, detail: the json text is not UTF-8, size: 4, rule: invalid-utf8, fails: {schema: json, hex: "0322ff22"}}
  - cause: "Accepts invalid input (rule json-invalid): NaN is not JSON"
    reason: NaN and Infinity are read as JSON.
    triggers:
      - {id: fa01b281, operation: decode, problem: accepted, harm: warning, detail: NaN is not JSON, size: 4, rule: json-invalid, fails: {schema: json, hex: "034e614e"}}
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
  - cause: "Decoding very deeply nested input raises an unexpected exception: RecursionError: maximum recursion depth exceeded while decoding a JSON array ..."
    reason: raises an unexpected exception
    triggers:
      - {id: "9f0255e3", operation: decode, problem: unclean, harm: warning, detail: "RecursionError: maximum recursion depth exceeded while decoding a JSON array ...", size: 131085, rule: limits}
  - cause: "Encodes a value that the format does not allow (rule required-fields): {}"
    reason: A missing json field is written as null.
    triggers:
      - {id: "58ad8a6f", operation: encode, problem: accepted, harm: damaged, detail: "{}", rule: required-fields}
  - cause: "Refuses to encode an int of -9,007,199,254,740,993 or less, or an int or uint of 9,007,199,254,740,993 or more"
    reason: "Integers past 2^53 are refused on writing."
    triggers:
      - {id: "2c364a43", operation: encode, problem: refused, place: TypeError at scalars.py in write, harm: refused, passes: "-9,007,199,254,740,992", size: 8, type: int, measure: negative, least: 9007199254740993, fails: {schema: int, hex: ffdfffffffffffff}, passing: {schema: int, hex: ffe0000000000000}}
      - {id: "4f2d7d23", operation: encode, problem: refused, place: TypeError at scalars.py in write, harm: refused, passes: "9,007,199,254,740,992", size: 8, type: uint, measure: number, least: 9007199254740993, fails: {schema: uint, hex: e020000000000001}, passing: {schema: uint, hex: e020000000000000}}
      - {id: "6248352c", operation: encode, problem: refused, place: TypeError at scalars.py in write, harm: refused, passes: "9,007,199,254,740,992", size: 8, type: int, measure: number, least: 9007199254740993, fails: {schema: int, hex: e020000000000001}, passing: {schema: int, hex: e020000000000000}}
  - cause: "Refuses to encode some values of type key (such as one of 4,301 characters) in a JSON object"
    reason: refuses what must be accepted
    triggers:
      - {id: cc6f086e, operation: encode, problem: refused, place: ValueError at _js.py in _is_array_index, harm: extreme, unit: character, size: 4309, passing_size: 4308, some: true, type: key, measure: size, least: 4301, within: [JSON object], depth: 1, fails: {schema: json, hex: "90d37b22 31*4301 223a317d"}, passing: {schema: json, hex: "90d27b22 31*4300 223a317d"}}
  - cause: Refuses to decode an empty record in an array
    reason: refuses what must be accepted
    triggers:
      - {id: "335b2de3", operation: decode, problem: refused, place: ValueError at type.py in _read_array, harm: warning, size: 1, passing_size: 2, type: record, measure: count, most: 0, within: [array], depth: 1, fails: {schema: {array: {record: []}}, hex: "01"}, passing: {schema: {array: {record: [[f0, int]]}}, hex: "0101"}}
  - skipped: "the library reserves this field name, or moves it"
    reason: "the library reserves this field name, or moves it"
    id: ee4972f1
  - skipped: it refuses every value in this native form
    reason: it refuses every value in this native form
    id: c905ab03
# What each case answered, if it did not simply pass. The gate compares these.
answers:
  - jsbinary/array/over-long-count-in-four/decode fail 72e8c074 by 4c01170d
  - jsbinary/array/over-long-count/decode fail f2fc94c7 by 4c01170d
  - jsbinary/buffer/over-long-length-in-eight/decode fail 2f855e6a by 4c01170d
  - jsbinary/buffer/over-long-length/decode fail c4bdb232 by 4c01170d
  - jsbinary/date/over-long-in-eight/decode fail efbaae73 by 4c01170d
  - jsbinary/date/over-long/decode fail 54d35057 by 4c01170d
  - jsbinary/framing/byte-after-a-uint/decode warning 0c3a6669 by 8f3ea140
  - jsbinary/framing/item-after-an-array/decode warning 25e2da0c by 8f3ea140
  - jsbinary/framing/zero-after-a-record/decode warning 9910a235 by 8f3ea140
  - jsbinary/int/max/encode fail 72d41ee5 by 6248352c
  - jsbinary/int/min-nested/encode fail 279da4a5 by 2c364a43
  - jsbinary/int/min/encode fail 0acb9bf1 by 2c364a43
  - jsbinary/int/minus-2p53-minus-1/encode fail b1aa7c07 by 2c364a43
  - jsbinary/int/over-long-2p28-minus-1/decode fail 0088331b by 4c01170d
  - jsbinary/int/over-long-63/decode fail 5953d4ad by 4c01170d
  - jsbinary/int/over-long-8191/decode fail fe99e7a8 by 4c01170d
  - jsbinary/int/over-long-minus-1/decode fail 7f66e307 by 4c01170d
  - jsbinary/int/over-long-minus-2p28/decode fail fb471fdd by 4c01170d
  - jsbinary/int/over-long-minus-64-nested/decode fail 2445a8f4 by 4c01170d
  - jsbinary/int/over-long-minus-64/decode fail 06c2ffe4 by 4c01170d
  - jsbinary/int/over-long-minus-8192/decode fail d0754a8c by 4c01170d
  - jsbinary/json/infinity-in-an-array/decode warning c15ff778 by fa01b281
  - jsbinary/json/nan/decode warning b08bf51f by fa01b281
  - jsbinary/json/not-utf8/decode warning 853998b8 by b8bc97d2
  - jsbinary/json/over-long-length/decode fail 4e8d3322 by 4c01170d
  - jsbinary/known/2c364a43/fails/encode fail b1aa7c07
  - jsbinary/known/335b2de3/fails/decode warning 158bbe70
  - jsbinary/known/4c01170d/fails/decode fail fe1da336
  - jsbinary/known/4f2d7d23/fails/encode fail 114df842
  - jsbinary/known/6248352c/fails/encode fail 862c56dc
  - jsbinary/known/8f3ea140/fails/decode warning 19c3d4d1
  - jsbinary/known/b8bc97d2/fails/decode warning 853998b8
  - jsbinary/known/cc6f086e/fails/encode fail ef68d49b
  - jsbinary/known/e69d9f43/fails/decode warning 9de2cd17
  - jsbinary/known/fa01b281/fails/decode warning b08bf51f
  - jsbinary/record/missing-json/encode fail 02a49469 by 58ad8a6f
  - jsbinary/record/three-with-no-fields/decode warning ece1c597 by 335b2de3
  - jsbinary/regex/over-long-length/decode fail 584958a1 by 4c01170d
  - jsbinary/regex/reserved-bit-128/decode warning 2739c0fc by e69d9f43
  - jsbinary/regex/reserved-bit-8/decode warning 9de2cd17 by e69d9f43
  - jsbinary/regex/reserved-bit-nested/decode warning 8d01ed65 by e69d9f43
  - jsbinary/scenario/between/int-wide/encode fail 1c54a2c7 by 2c364a43
  - jsbinary/scenario/between/uint-wide/encode fail f7203a4c by 4f2d7d23
  - jsbinary/scenario/lengths/array-of-texts/nested/one-off warning 96b22233 by 8f3ea140
  - jsbinary/scenario/lengths/array-of-texts/nested/zero warning 291973e9 by 8f3ea140
  - jsbinary/scenario/lengths/array-of-texts/top/one-off warning 09f03c90 by 8f3ea140
  - jsbinary/scenario/lengths/array-of-texts/top/zero warning 224c8e12 by 8f3ea140
  - jsbinary/scenario/lengths/array/top/one-off warning b1d5bcb2 by 8f3ea140
  - jsbinary/scenario/lengths/array/top/zero warning f07f7197 by 8f3ea140
  - jsbinary/scenario/lengths/buffer/top/one-off warning f690c865 by 8f3ea140
  - jsbinary/scenario/lengths/buffer/top/zero warning 4bd8d88a by 8f3ea140
  - jsbinary/scenario/lengths/depth-200000/json-array warning 94f25559 by 9f0255e3
  - jsbinary/scenario/lengths/depth-200000/json-array-and-object warning 94f25559 by 9f0255e3
  - jsbinary/scenario/lengths/depth-200000/json-object warning 94f25559 by 9f0255e3
  - jsbinary/scenario/lengths/long-text/nested/zero fail 8091fabb by 4c01170d 8f3ea140
  - jsbinary/scenario/lengths/long-text/top/one-off warning 41e75f17 by 8f3ea140
  - jsbinary/scenario/lengths/long-text/top/zero fail a606059e by 4c01170d 8f3ea140
  - jsbinary/scenario/lengths/regex/nested/one-off warning 38caa858 by e69d9f43
  - jsbinary/scenario/lengths/regex/top/one-off warning 15a6b172 by e69d9f43
  - jsbinary/scenario/lengths/string/top/one-off warning 2b2ea050 by 8f3ea140
  - jsbinary/scenario/lengths/string/top/zero warning 5c385a9e by 8f3ea140
  - jsbinary/scenario/long-text/ends/invalid/decode warning d9cb021d by b8bc97d2
  - jsbinary/scenario/long-text/runs/json/decode warning 94f25559 by 9f0255e3
  - jsbinary/scenario/names/json/numbers/encode fail 254e346a by cc6f086e
  - jsbinary/scenario/names/optional/numbers/decode skip 14x44dba9bd by ee4972f1
  - jsbinary/scenario/names/optional/numbers/encode skip 14x95b8f69f by ee4972f1
  - jsbinary/scenario/names/record/numbers/decode skip 13x695ab692 by ee4972f1
  - jsbinary/scenario/names/record/numbers/encode skip 13xc8fafe46 by ee4972f1
  - jsbinary/scenario/native/python-dataclass skip 9x26795e01 by c905ab03
  - jsbinary/scenario/native/python-dataclass-default skip 9x8b1d1783 by c905ab03
  - jsbinary/scenario/native/python-deque skip 9x2ac0c98e by c905ab03
  - jsbinary/scenario/native/python-iterator skip 9xbc9cbabf by c905ab03
  - jsbinary/scenario/native/python-mapping skip 9x24f9b800 by c905ab03
  - jsbinary/scenario/position/array/int-wide/encode fail 45b7af07 by 2c364a43
  - jsbinary/scenario/position/array/uint-wide/encode fail b420ad75 by 4f2d7d23
  - jsbinary/scenario/position/optional/int-wide/encode fail b4a0fdb9 by 2c364a43
  - jsbinary/scenario/position/optional/uint-wide/encode fail 428acc13 by 4f2d7d23
  - jsbinary/scenario/position/record/int-wide/encode fail 647ffc64 by 2c364a43
  - jsbinary/scenario/position/record/uint-wide/encode fail fb513c95 by 4f2d7d23
  - jsbinary/string/cut-sequence/decode warning 65be2205 by b8bc97d2
  - jsbinary/string/encoded-surrogate/decode warning b2d44ade by b8bc97d2
  - jsbinary/string/over-long-length-in-four/decode fail d3139d6e by 4c01170d
  - jsbinary/string/over-long-length/decode fail c8d1cdf0 by 4c01170d
  - jsbinary/string/over-long-nul/decode warning 6490390f by b8bc97d2
  - jsbinary/string/stray-byte-nested/decode warning 2885b317 by b8bc97d2
  - jsbinary/string/stray-byte/decode warning 67a3d11c by b8bc97d2
  - jsbinary/uint/2p53-plus-1-nested/encode fail 3d7d2a12 by 4f2d7d23
  - jsbinary/uint/2p53-plus-1/encode fail 114df842 by 4f2d7d23
  - jsbinary/uint/2p60/encode fail 8f4d8604 by 4f2d7d23
  - jsbinary/uint/max/encode fail 5245174a by 4f2d7d23
  - jsbinary/uint/over-long-127/decode fail efddf6ec by 4c01170d
  - jsbinary/uint/over-long-16383/decode fail aaf3b4b4 by 4c01170d
  - jsbinary/uint/over-long-2p29-minus-1/decode fail ca17d71b by 4c01170d
  - jsbinary/uint/over-long-zero-in-eight/decode fail 778e20ee by 4c01170d
  - jsbinary/uint/over-long-zero-in-four/decode fail f1227311 by 4c01170d
  - jsbinary/uint/over-long-zero-nested/decode fail 722dacd9 by 4c01170d
  - jsbinary/uint/over-long-zero/decode fail fe1da336 by 4c01170d
