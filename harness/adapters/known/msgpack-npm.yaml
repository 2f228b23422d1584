# Known failures, for `binconform run --known` and `pytest --impl-known`.
# Edit only each `reason`. A rewrite keeps those, but not comments.
version: 4
edition: 4
abilities: [node-forms]
known:
  - cause: "A decoded value shares memory with the input; other inputs may pass"
    reason: shares the memory of a result
    triggers:
      - {id: "1ab590a8", operation: decode, problem: result-changed, harm: warning, size: 15, some: true, observed: A decoded value shares memory with the input}
  - cause: "Accepts invalid input (rule timestamp-nanoseconds): the nanoseconds exceed 999,999,999"
    reason: accepts what must be refused
    triggers:
      - {id: "98697529", operation: decode, problem: accepted, harm: warning, detail: "the nanoseconds exceed 999,999,999", size: 10, rule: timestamp-nanoseconds, fails: {hex: d7ffee6b280000000000}}
  - cause: "Decodes a timestamp with a Unix time of -8,640,000,000,001 or less, or a timestamp with a Unix time of 8,640,000,000,001 or more, to the wrong value: {\"$timestamp\": [-8640000000001, 0]} becomes {\"$opaque\": \"Invalid Date\"}"
    reason: decodes to the wrong value
    triggers:
      - {id: "33f9ba87", operation: decode, problem: wrong-value, harm: warning, passes: "8,640,000,000,000", detail: "{\"$timestamp\": [8640000000001, 0]} becomes {\"$opaque\": \"Invalid Date\"}", size: 15, type: timestamp, measure: seconds, least: 8640000000001, fails: {hex: c70cff00000000000007dba8218001}, passing: {hex: c70cff00000000000007dba8218000}}
      - {id: f7224b3c, operation: decode, problem: wrong-value, harm: warning, passes: "-8,640,000,000,000", detail: "{\"$timestamp\": [-8640000000001, 0]} becomes {\"$opaque\": \"Invalid Date\"}", size: 15, type: timestamp, measure: negative seconds, least: 8640000000001, fails: {hex: c70cff00000000fffff82457de7fff}, passing: {hex: c70cff00000000fffff82457de8000}}
  - cause: "Decodes any float64 in a map with non-text keys to the wrong value: the key {\"$float\": \"1.5\"} is missing from {\"1.5\": 1}"
    reason: decodes to the wrong value
    triggers:
      - {id: "1d97c3e5", operation: decode, problem: wrong-value, harm: warning, detail: "the key {\"$float\": \"1.5\"} is missing from {\"1.5\": 1}", size: 11, type: float64, within: [map with non-text keys], depth: 1, fails: {hex: "81cb3ff800000000000001"}, passing: {hex: "810001"}}
  - cause: "Decodes some values of type integer (such as -9,007,199,254,740,993) to the wrong value: -9,007,199,254,740,993 becomes -9,007,199,254,740,992"
    reason: decodes to the wrong value
    triggers:
      - {id: "4ff0c11e", operation: decode, problem: wrong-value, harm: warning, detail: "9,007,199,254,740,993 becomes 9,007,199,254,740,992", size: 9, some: true, type: integer, measure: number, least: 9007199254740993, fails: {hex: cf0020000000000001}, passing: {hex: cf0020000000000000}}
      - {id: "663b0c85", operation: decode, problem: wrong-value, harm: warning, detail: "-9,007,199,254,740,993 becomes -9,007,199,254,740,992", size: 9, some: true, type: integer, measure: negative, least: 9007199254740993, fails: {hex: d3ffdfffffffffffff}, passing: {hex: d3ffe0000000000000}}
  - cause: "Decodes some values of type key (such as a non-ASCII one of 252 characters) in a map to the wrong value: the key \"\\ufeffabcdefgh ... klmnopqrstuvwxyz012\" (252 characters) is missing ..."
    reason: decodes to the wrong value
    triggers:
      - {id: "31ac7a2a", operation: decode, problem: wrong-value, harm: changed, unit: character, detail: "the key \"\\ufeffabcdefgh ... klmnopqrstuvwxyz012\" (252 characters) is missing ...", size: 258, passing_size: 255, some: true, type: key, measure: size, least: 252, sort: non-ASCII, within: [map], depth: 1, fails: {zlib: "eNqrruVqvPnv/e79iUnJKalp6RmZWdk5uXn5BYVFxSWlZeUVlVUGhkbGJqZm5haW8cNTESMA+jViuQ=="}, passing: {zlib: "eNqrruVqvPk7MSk5JTUtPSMzKzsnNy+/oLCouKS0rLyissrA0MjYxNTM3MIyfngqYgQAiLFgTQ=="}}
  - cause: "Decodes some values of type string (such as a non-ASCII one of 228 characters) to the wrong value: from position 0, expected \"\\ufeffaaaaaaaaaaa\", got \"aaaaaaaaaaaa\""
    reason: decodes to the wrong value
    triggers:
      - {id: "18e6c989", operation: decode, problem: wrong-value, harm: changed, unit: character, detail: "from position 0, expected \"\\ufeffaaaaaaaaaaa\", got \"aaaaaaaaaaaa\"", size: 232, passing_size: 229, some: true, type: string, measure: size, least: 228, sort: non-ASCII, fails: {hex: "d9e6efbbbf 61*227"}, passing: {hex: "d9e3 61*227"}}
  - cause: "Refuses to decode the key \"__proto__\" in a map"
    reason: refuses what must be accepted
    triggers:
      - {id: "25d6e030", operation: decode, problem: refused, place: DecodeError at Decoder.cjs, harm: warning, size: 12, exact: true, type: key, contains: "__proto__", within: [map], depth: 1, fails: {hex: "81a95f5f70726f746f5f5f01"}, passing: {hex: "81a16101"}}
  - cause: "Refuses to encode 100 levels of nesting; 99 pass; other inputs may pass"
    reason: refuses what must be accepted
    triggers:
      - {id: "94fed516", operation: encode, problem: refused, harm: warning, size: 101, some: true, observed: "Refuses to encode 100 levels of nesting; 99 pass"}
  - cause: "Writes wrong bytes for 2.0 (rule float-stays-float): 02 in place of cb 40 00 00 00 00 00 00 00"
    reason: encodes to the wrong bytes
    triggers:
      - {id: ebae797b, operation: encode, problem: wrong-bytes, harm: warning, detail: "02 in place of cb 40 00 00 00 00 00 00 00", size: 9, example: "2.0", sort: valid, rule: float-stays-float}
  - cause: "Writes wrong bytes for a non-empty map given as a Map: the key \"a\" is missing from {}"
    reason: encodes to the wrong bytes
    triggers:
      - {id: "4743c263", operation: encode, problem: wrong-bytes, entry: node-map, harm: warning, detail: "the key \"a\" is missing from {}", size: 4, passing_size: 1, type: map, measure: count, least: 1, fails: {hex: "81a16101"}, passing: {hex: "80"}}
  - cause: "Writes wrong bytes for any binary given as an ArrayBuffer: {\"$bytes\": \"61\"} becomes {}"
    reason: encodes to the wrong bytes
    triggers:
      - {id: "49ffa2fb", operation: encode, problem: wrong-bytes, entry: node-arraybuffer, harm: warning, detail: "{\"$bytes\": \"61\"} becomes {}", size: 3, type: binary, fails: {hex: c40161}, passing: {hex: c40161, entry: plain}}
  - cause: "Writes wrong bytes for any boolean, integer, string or float64 given as a wrapper object, such as new Number(1): true becomes {}"
    reason: encodes to the wrong bytes
    triggers:
      - {id: "4a59fdc8", operation: encode, problem: wrong-bytes, entry: node-boxed, harm: warning, detail: "\"a\" becomes {\"0\": \"a\"}", size: 2, type: string, fails: {hex: a161}, passing: {hex: a161, entry: plain}}
      - {id: "515ff010", operation: encode, problem: wrong-bytes, entry: node-boxed, harm: warning, detail: "1.5 becomes {}", size: 9, type: float64, fails: {hex: cb3ff8000000000000}, passing: {hex: cb3ff8000000000000, entry: plain}}
      - {id: "55326db0", operation: encode, problem: wrong-bytes, entry: node-boxed, harm: warning, detail: "true becomes {}", size: 1, type: boolean, fails: {hex: c3}, passing: {hex: c3, entry: plain}}
      - {id: "56634029", operation: encode, problem: wrong-bytes, entry: node-boxed, harm: warning, detail: "1 becomes {}", size: 1, type: integer, fails: {hex: "01"}, passing: {hex: "01", entry: plain}}
  - cause: "Writes wrong bytes for some values of type array given as a Set: [] becomes {}"
    reason: encodes to the wrong bytes
    triggers:
      - {id: cbde3ca4, operation: encode, problem: wrong-bytes, entry: node-set, harm: warning, detail: "[] becomes {}", size: 1, some: true, type: array, fails: {hex: "90"}, passing: {hex: "90", entry: plain}}
  - cause: "Writes wrong bytes for some values of type array given as an Int32Array: [] becomes {\"$bytes\": \"\"}"
    reason: encodes to the wrong bytes
    triggers:
      - {id: eb3127a5, operation: encode, problem: wrong-bytes, entry: node-typed-array, harm: warning, detail: "[] becomes {\"$bytes\": \"\"}", size: 1, some: true, type: array, fails: {hex: "90"}, passing: {hex: "90", entry: plain}}
  - cause: "Writes wrong bytes for the float64 -0.0: -0.0 becomes 0"
    reason: encodes to the wrong bytes
    triggers:
      - {id: "04075fa8", operation: encode, problem: wrong-bytes, harm: warning, detail: "-0.0 becomes 0", size: 9, type: float64, sort: "-0.0", fails: {hex: cb8000000000000000}, passing: {hex: cb3ff8000000000000}}
  - skipped: "no JavaScript value for $uuid"
    reason: "no JavaScript value for $uuid"
    id: "8ceb1687"
  - skipped: a Date cannot hold this time
    reason: a Date cannot hold this time
    id: "719d52a6"
  - skipped: it refuses every value in this native form
    reason: it refuses every value in this native form
    id: c905ab03
  - skipped: its own type for this value needs an adapter
    reason: its own type for this value needs an adapter
    id: "4e109ad9"
  - skipped: the package takes no BigInt
    reason: the package takes no BigInt
    id: "1575869a"
  - skipped: the package takes no Map
    reason: the package takes no Map
    id: cb618c6f
  - skipped: the value needs an adapter
    reason: the value needs an adapter
    id: e3941444
# What each case answered, if it did not simply pass. The gate compares these.
answers:
  - msgpack/extension/1-bytes/decode skip 1x68617df8 by 4e109ad9
  - msgpack/extension/1-bytes/encode skip 1x4347a61d by e3941444
  - msgpack/extension/12-bytes/decode skip 1x5759044d by 4e109ad9
  - msgpack/extension/12-bytes/encode skip 1xd2ebf0c9 by e3941444
  - msgpack/extension/128-bytes/decode skip 1x6b342563 by 4e109ad9
  - msgpack/extension/128-bytes/encode skip 1xeb7bc59f by e3941444
  - msgpack/extension/16-bytes/decode skip 1xfbeb32e9 by 4e109ad9
  - msgpack/extension/16-bytes/encode skip 1x1112e4cb by e3941444
  - msgpack/extension/17-bytes/decode skip 1xcb72640a by 4e109ad9
  - msgpack/extension/17-bytes/encode skip 1x61e6152b by e3941444
  - msgpack/extension/2-bytes/decode skip 1xd55aa775 by 4e109ad9
  - msgpack/extension/2-bytes/encode skip 1xbbb0a989 by e3941444
  - msgpack/extension/255-bytes/decode skip 1x7ab7effb by 4e109ad9
  - msgpack/extension/255-bytes/encode skip 1x8634909d by e3941444
  - msgpack/extension/256-bytes/decode skip 1x1ae90086 by 4e109ad9
  - msgpack/extension/256-bytes/encode skip 1x566e1a67 by e3941444
  - msgpack/extension/3-bytes/decode skip 1xa123c3a6 by 4e109ad9
  - msgpack/extension/3-bytes/encode skip 1x9a6443c9 by e3941444
  - msgpack/extension/4-bytes/decode skip 1x7cb6e198 by 4e109ad9
  - msgpack/extension/4-bytes/encode skip 1xf8ee8475 by e3941444
  - msgpack/extension/5-bytes/decode skip 1xa309f2bb by 4e109ad9
  - msgpack/extension/5-bytes/encode skip 1x72599e7a by e3941444
  - msgpack/extension/65535-bytes/decode skip 1x1730aebb by 4e109ad9
  - msgpack/extension/65535-bytes/encode skip 1x82b269a4 by e3941444
  - msgpack/extension/65536-bytes/decode skip 1xb9c6226a by 4e109ad9
  - msgpack/extension/65536-bytes/encode skip 1x5281bade by e3941444
  - msgpack/extension/8-bytes/decode skip 1xe851a742 by 4e109ad9
  - msgpack/extension/8-bytes/encode skip 1x6726a15e by e3941444
  - msgpack/extension/empty/decode skip 1xb9a5c273 by 4e109ad9
  - msgpack/extension/empty/encode skip 1xc877a624 by e3941444
  - msgpack/extension/in-array/decode skip 1x6fa6848e by 4e109ad9
  - msgpack/extension/in-array/encode skip 1x3513c91b by e3941444
  - msgpack/extension/type-0/encode skip 1x02a1887f by e3941444
  - msgpack/extension/type-127/decode skip 1x42843875 by 4e109ad9
  - msgpack/extension/type-127/encode skip 1x4a4b056d by e3941444
  - msgpack/extension/type-128/encode skip 1x429660d0 by e3941444
  - msgpack/extension/type-298/encode skip 1xc698bd72 by e3941444
  - msgpack/extension/type-minus-128/encode skip 1x88d4caaa by e3941444
  - msgpack/extension/type-minus-129/encode skip 1x925e9118 by e3941444
  - msgpack/extension/type-minus-2/encode skip 1x4c1cbe71 by e3941444
  - msgpack/float/32-0.1/encode skip 1x9a043947 by e3941444
  - msgpack/float/32-1.5/encode skip 1xa2d7e585 by e3941444
  - msgpack/float/32-infinity/encode skip 1x5a5226e9 by e3941444
  - msgpack/float/32-largest/encode skip 1xa261d08d by e3941444
  - msgpack/float/32-minus-2.5/encode skip 1xddd6a076 by e3941444
  - msgpack/float/32-minus-infinity/encode skip 1x0888cf03 by e3941444
  - msgpack/float/32-minus-zero/encode skip 1xf059d487 by e3941444
  - msgpack/float/32-nan/encode skip 1x34486a47 by e3941444
  - msgpack/float/32-smallest-normal/encode skip 1x9ca8c17a by e3941444
  - msgpack/float/32-smallest/encode skip 1x7e38211b by e3941444
  - msgpack/float/64-minus-zero/encode warning ece25e23 by 04075fa8
  - msgpack/float/both-in-array/encode skip 1x841b8c3d by e3941444
  - msgpack/float/whole-stays-float/encode warning 928fdcf9 by ebae797b
  - msgpack/framing/uuid/encode skip 1x81f9a763 by 8ceb1687
  - msgpack/integer/18446744073709551615/decode warning 45969e5c by 4ff0c11e
  - msgpack/integer/18446744073709551615/encode skip 1xcdd5353a by 1575869a
  - msgpack/integer/2p64-plus-1/encode skip 1xb92f596d by 1575869a
  - msgpack/integer/9007199254740993/decode warning d4906591 by 4ff0c11e
  - msgpack/integer/9007199254740993/encode skip 1x66dd28c9 by 1575869a
  - msgpack/integer/9223372036854775807/decode warning b1e7401e by 4ff0c11e
  - msgpack/integer/9223372036854775807/encode skip 1x8f6f9968 by 1575869a
  - msgpack/integer/below-int64-min/encode skip 1xbc86d588 by 1575869a
  - msgpack/integer/minus-9007199254740993/decode warning 358599ba by 663b0c85
  - msgpack/integer/minus-9007199254740993/encode skip 1x05e83489 by 1575869a
  - msgpack/integer/minus-9223372036854775807/decode warning 0f7bf44e by 663b0c85
  - msgpack/integer/minus-9223372036854775807/encode skip 1x2e470ce8 by 1575869a
  - msgpack/known/04075fa8/fails/encode warning ece25e23
  - msgpack/known/18e6c989/fails/decode fail 6ef56435
  - msgpack/known/1d97c3e5/fails/decode warning 2034ce64
  - msgpack/known/25d6e030/fails/decode warning 09d3d058
  - msgpack/known/31ac7a2a/fails/decode fail 2c16eecc
  - msgpack/known/33f9ba87/fails/decode warning 4d1a710d
  - msgpack/known/4743c263/fails/encode warning d97f9e39
  - msgpack/known/49ffa2fb/fails/encode warning 2ff67cbe
  - msgpack/known/4a59fdc8/fails/encode warning 5a57ef19
  - msgpack/known/4ff0c11e/fails/decode warning d4906591
  - msgpack/known/515ff010/fails/encode warning 8b6a0d21
  - msgpack/known/55326db0/fails/encode warning 4a72b80e
  - msgpack/known/56634029/fails/encode warning bf677a8b
  - msgpack/known/663b0c85/fails/decode warning 358599ba
  - msgpack/known/98697529/fails/decode warning 38fef8cd
  - msgpack/known/cbde3ca4/fails/encode warning c9b94bce
  - msgpack/known/eb3127a5/fails/encode warning 54149fba
  - msgpack/known/f7224b3c/fails/decode warning aeefe9ac
  - msgpack/map/257-pairs/encode skip 1x9383dc73 by e3941444
  - msgpack/map/key-array/encode skip 1x214137bf by e3941444
  - msgpack/map/key-binary/encode skip 1xed1fe5b2 by cb618c6f
  - msgpack/map/key-boolean/encode skip 1xbd048da2 by cb618c6f
  - msgpack/map/key-extension/encode skip 1xd147579c by e3941444
  - msgpack/map/key-float/decode warning eee1b093 by 1d97c3e5
  - msgpack/map/key-float/encode skip 1x602552d3 by cb618c6f
  - msgpack/map/key-integer/encode skip 1x93259866 by cb618c6f
  - msgpack/map/key-map/encode skip 1xc6846dd2 by e3941444
  - msgpack/map/key-negative/encode skip 1xc17bc766 by cb618c6f
  - msgpack/map/key-nil/encode skip 1x93e600b5 by cb618c6f
  - msgpack/map/key-proto/decode warning 8918d28a by 25d6e030
  - msgpack/map/key-timestamp/encode skip 1x28efc510 by e3941444
  - msgpack/map/keys-1-and-true/encode skip 1xed31b145 by e3941444
  - msgpack/map/keys-integer-and-string/encode skip 1xa9e49c8a by cb618c6f
  - msgpack/map/keys-string-and-binary/encode skip 1x1df7b09a by cb618c6f
  - msgpack/scenario/between/float32/encode skip 1x31e40be6 by e3941444
  - msgpack/scenario/between/integer-wide/decode warning 106e8901 by 4ff0c11e
  - msgpack/scenario/between/integer-wide/encode skip 21x162fc5bb by 1575869a
  - msgpack/scenario/between/key/encode skip 1xd6a5f215 by cb618c6f
  - msgpack/scenario/between/timestamp-far/decode warning a29d6c3e by f7224b3c
  - msgpack/scenario/between/timestamp-far/encode skip 93x082af9a7 by 1575869a
  - msgpack/scenario/between/timestamp-fine/encode skip 118x0e445e76 by 1575869a
  - msgpack/scenario/between/timestamp/encode skip 51xb986f955 by 1575869a
  - msgpack/scenario/edges/extension/decode skip 4x2708eec1 by 4e109ad9
  - msgpack/scenario/edges/extension/encode skip 4x23b277ff by e3941444
  - msgpack/scenario/edges/float32/encode skip 5xe98a7cee by e3941444
  - msgpack/scenario/edges/inner-any-key-map/encode skip 4x52b30a30 by cb618c6f
  - msgpack/scenario/edges/integer-wide/decode warning 3ede4bfd by 4ff0c11e
  - msgpack/scenario/edges/integer-wide/encode skip 4x8c9252f6 by 1575869a
  - msgpack/scenario/history/changed-input/decode warning b7c2e378 by 1ab590a8
  - msgpack/scenario/history/same-shape/encode skip 2xf759b3c5 by cb618c6f
  - msgpack/scenario/lengths/depth-100/array/encode warning 56f029e6 by 94fed516
  - msgpack/scenario/lengths/depth-100/map/encode warning 6a14203f by 94fed516
  - msgpack/scenario/lengths/depth-100/mixed/encode skip 3x2391b29d by cb618c6f
  - msgpack/scenario/lengths/extension/nested/huge skip 1xe8eec4b4 by 4e109ad9
  - msgpack/scenario/lengths/extension/nested/one-off skip 2x944e90d4 by 4e109ad9
  - msgpack/scenario/lengths/extension/nested/zero skip 1xa5a5e4a7 by 4e109ad9
  - msgpack/scenario/lengths/extension/top/huge skip 1xbab8faae by 4e109ad9
  - msgpack/scenario/lengths/extension/top/one-off skip 2x2d883525 by 4e109ad9
  - msgpack/scenario/lengths/extension/top/zero skip 1x6ba0daa1 by 4e109ad9
  - msgpack/scenario/lengths/timestamp/nested/huge skip 1x61066739 by 4e109ad9
  - msgpack/scenario/lengths/timestamp/nested/one-off skip 1xecdf3d8e by 4e109ad9
  - msgpack/scenario/lengths/timestamp/nested/zero skip 1xecdf3d8e by 4e109ad9
  - msgpack/scenario/lengths/timestamp/top/huge skip 1xa654d0d5 by 4e109ad9
  - msgpack/scenario/lengths/timestamp/top/one-off skip 1xb0826bcc by 4e109ad9
  - msgpack/scenario/lengths/timestamp/top/zero skip 1xb0826bcc by 4e109ad9
  - msgpack/scenario/long-text/ends/key/decode fail 59fe3f30 by 31ac7a2a
  - msgpack/scenario/long-text/ends/text/decode fail c4b786a3 by 18e6c989
  - msgpack/scenario/names/map/proto/decode warning 9f7a4ab0 by 25d6e030
  - msgpack/scenario/native/node-arraybuffer warning 917f7312 by 49ffa2fb
  - msgpack/scenario/native/node-bigint skip 10x1a189236 by c905ab03
  - msgpack/scenario/native/node-boxed warning 4f0bc32c by 4a59fdc8 515ff010 55326db0 56634029
  - msgpack/scenario/native/node-map warning ecfca2e3 by 4743c263
  - msgpack/scenario/native/node-set warning c240a567 by cbde3ca4
  - msgpack/scenario/native/node-typed-array warning f12a5095 by eb3127a5
  - msgpack/scenario/position/any-key-map/binary/encode skip 10xcafd7ff1 by cb618c6f
  - msgpack/scenario/position/any-key-map/boolean/encode skip 3xb39f5cba by cb618c6f
  - msgpack/scenario/position/any-key-map/extension/decode skip 13xb98e11de by 4e109ad9
  - msgpack/scenario/position/any-key-map/extension/encode skip 13x977f3ef5 by e3941444
  - msgpack/scenario/position/any-key-map/float32/encode skip 7x93f0895f by e3941444
  - msgpack/scenario/position/any-key-map/float64-special/encode skip 5xb96b13be by cb618c6f
  - msgpack/scenario/position/any-key-map/float64/encode skip 8x9b773e6f by cb618c6f
  - msgpack/scenario/position/any-key-map/inner-any-key-map/encode skip 6xb367fd57 by cb618c6f
  - msgpack/scenario/position/any-key-map/inner-array/encode skip 6xff4e4848 by cb618c6f
  - msgpack/scenario/position/any-key-map/inner-map/encode skip 6x25616e55 by cb618c6f
  - msgpack/scenario/position/any-key-map/integer-wide/decode warning 0f7779b1 by 4ff0c11e
  - msgpack/scenario/position/any-key-map/integer-wide/encode skip 25xb9186f4a by 1575869a
  - msgpack/scenario/position/any-key-map/integer/encode skip 41x9c14b58c by cb618c6f
  - msgpack/scenario/position/any-key-map/nil/encode skip 2xc5f2dc68 by cb618c6f
  - msgpack/scenario/position/any-key-map/string/encode skip 16x5de031e1 by cb618c6f
  - msgpack/scenario/position/any-key-map/timestamp-far/decode warning a3719eea by f7224b3c
  - msgpack/scenario/position/any-key-map/timestamp-far/encode skip 6x1018978f by cb618c6f
  - msgpack/scenario/position/any-key-map/timestamp-fine/encode skip 11xf9bdeeb4 by 1575869a
  - msgpack/scenario/position/any-key-map/timestamp/encode skip 22xdebc26f2 by cb618c6f
  - msgpack/scenario/position/array/extension/decode skip 13x6c61abcf by 4e109ad9
  - msgpack/scenario/position/array/extension/encode skip 13xb13af363 by e3941444
  - msgpack/scenario/position/array/float32/encode skip 7xd6565148 by e3941444
  - msgpack/scenario/position/array/float64-special/encode warning a893a387 by 04075fa8
  - msgpack/scenario/position/array/integer-wide/decode warning 1175d645 by 4ff0c11e
  - msgpack/scenario/position/array/integer-wide/encode skip 9xd0e55f30 by 1575869a
  - msgpack/scenario/position/array/timestamp-far/decode warning 57a00884 by f7224b3c
  - msgpack/scenario/position/array/timestamp-far/encode skip 5x1f48c1af by 1575869a
  - msgpack/scenario/position/array/timestamp-fine/encode skip 11x1b45dcd9 by 1575869a
  - msgpack/scenario/position/array/timestamp/encode skip 10x2c681e19 by 1575869a
  - msgpack/scenario/position/key/integer/encode skip 81xab8859f8 by cb618c6f
  - msgpack/scenario/position/map/extension/decode skip 13x6c43b9c7 by 4e109ad9
  - msgpack/scenario/position/map/extension/encode skip 13x0bbedf79 by e3941444
  - msgpack/scenario/position/map/float32/encode skip 7xdb7e5389 by e3941444
  - msgpack/scenario/position/map/float64-special/encode warning 6a4075e2 by 04075fa8
  - msgpack/scenario/position/map/inner-any-key-map/encode skip 5xacd6f684 by cb618c6f
  - msgpack/scenario/position/map/integer-wide/decode warning 32997701 by 4ff0c11e
  - msgpack/scenario/position/map/integer-wide/encode skip 9xcbf8dc19 by 1575869a
  - msgpack/scenario/position/map/timestamp-far/decode warning d824dd94 by f7224b3c
  - msgpack/scenario/position/map/timestamp-far/encode skip 5x64e05356 by 1575869a
  - msgpack/scenario/position/map/timestamp-fine/encode skip 11x82173f04 by 1575869a
  - msgpack/scenario/position/map/timestamp/encode skip 10xbbef13a8 by 1575869a
  - msgpack/scenario/size/any-key-map/encode skip 32x0e7a5699 by cb618c6f
  - msgpack/scenario/size/extension/decode skip 3x422ab886 by 4e109ad9
  - msgpack/scenario/size/extension/encode skip 3x7ed56cd1 by e3941444
  - msgpack/scenario/size/siblings/inner-any-key-map/encode skip 1x80fc921f by cb618c6f
  - msgpack/scenario/surroundings/west skip 9xc1c5c49d by 1575869a
  - msgpack/scenario/unwritable/any-key-map/encode skip 4x09aa3a8f by e3941444
  - msgpack/scenario/unwritable/array/encode skip 4x09aa3a8f by e3941444
  - msgpack/scenario/unwritable/map/encode skip 4x09aa3a8f by e3941444
  - msgpack/shortest/extension-1/encode skip 1x4347a61d by e3941444
  - msgpack/shortest/extension-16/encode skip 1x1112e4cb by e3941444
  - msgpack/shortest/extension-2/encode skip 1xbbb0a989 by e3941444
  - msgpack/shortest/extension-255/encode skip 1x8634909d by e3941444
  - msgpack/shortest/extension-4/encode skip 1xf8ee8475 by e3941444
  - msgpack/shortest/extension-8/encode skip 1x6726a15e by e3941444
  - msgpack/shortest/timestamp-64/encode skip 1x086e6921 by 1575869a
  - msgpack/string/invalid-cut-character/encode skip 1xc320afdb by e3941444
  - msgpack/string/invalid-lone-continuation/encode skip 1xa1f75c7e by e3941444
  - msgpack/string/invalid-overlong/encode skip 1x6d3c7519 by e3941444
  - msgpack/string/invalid-past-10ffff/encode skip 1xb2c69b9b by e3941444
  - msgpack/string/invalid-stray-byte/encode skip 1x42960eab by e3941444
  - msgpack/string/invalid-surrogate/encode skip 1xefd3cdd0 by e3941444
  - msgpack/string/long-with-byte-order-mark/decode fail c72219cf by 18e6c989
  - msgpack/timestamp/64-999-milliseconds/encode skip 1x6cc1333e by 1575869a
  - msgpack/timestamp/64-a-billion-nanoseconds/decode warning 38fef8cd by 98697529
  - msgpack/timestamp/64-last-millisecond/encode skip 1x8f2ac6c6 by 1575869a
  - msgpack/timestamp/64-last-second/encode skip 1x086e6921 by 1575869a
  - msgpack/timestamp/64-last/encode skip 1x7b5670ba by 1575869a
  - msgpack/timestamp/64-most-nanoseconds/decode warning 98798faa by 98697529
  - msgpack/timestamp/64-one-microsecond/encode skip 1x5c869cda by 719d52a6
  - msgpack/timestamp/64-one-nanosecond/encode skip 1x45d1d82b by 719d52a6
  - msgpack/timestamp/96-2p34-and-a-half/encode skip 1x0c2c1946 by 1575869a
  - msgpack/timestamp/96-2p53/encode skip 1xc3b6081a by 719d52a6
  - msgpack/timestamp/96-a-billion-nanoseconds/decode warning ee1b701c by 98697529
  - msgpack/timestamp/96-first/decode warning ef81d775 by f7224b3c
  - msgpack/timestamp/96-first/encode skip 1x8289b004 by 719d52a6
  - msgpack/timestamp/96-last-second/decode warning 1942f979 by 33f9ba87
  - msgpack/timestamp/96-last-second/encode skip 1xe034bc62 by 1575869a
  - msgpack/timestamp/96-most-nanoseconds/decode warning 5c987658 by 98697529
  - msgpack/timestamp/96-nanosecond-before-epoch/encode skip 1xebb487af by 719d52a6
  - msgpack/timestamp/96-year-0/encode skip 1x78e74ae2 by 1575869a
  - msgpack/timestamp/96-year-9999/encode skip 1x4678dd03 by 1575869a
  - msgpack/timestamp/given-1-byte/encode skip 1x340685c7 by e3941444
  - msgpack/timestamp/given-as-extension/encode skip 1xccb6e38c by e3941444
  - msgpack/wide/ext16/decode skip 1x11ff3aad by 4e109ad9
  - msgpack/wide/ext32/decode skip 1x456ff483 by 4e109ad9
  - msgpack/wide/ext8/decode skip 1x32534b71 by 4e109ad9
  - msgpack/wide/int64-max-as-int64/decode warning 2cb2e15b by 4ff0c11e
