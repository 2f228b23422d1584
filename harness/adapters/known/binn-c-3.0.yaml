# Known failures, for `binconform run --known` and `pytest --impl-known`.
# Edit only each `reason`. A rewrite keeps those, but not comments.
version: 4
edition: 4
abilities: [python-forms, validate]
known:
  - cause: "Accepts invalid input (rule invalid-utf8): the text is not UTF-8"
    reason: accepts what must be refused
    triggers:
      - {id: b8bc97d2, operation: decode, problem: accepted, harm: warning, detail: the text is not UTF-8, size: 7, rule: invalid-utf8, fails: {hex: e00701a001ff00}}
  - cause: "Accepts invalid input (rule size-matches-content): the size is 4 but the container takes 5 bytes"
    reason: The size of a container is not held against its items.
    triggers:
      - {id: "876aa6a0", operation: decode, problem: accepted, harm: warning, detail: the size is 4 but the container takes 5 bytes, size: 5, rule: size-matches-content, fails: {hex: e004012005}}
  - cause: "Accepts invalid input (rule text-terminator): the byte after the text is not zero"
    reason: The terminator of a text is not checked.
    triggers:
      - {id: "83e1944a", operation: decode, problem: accepted, harm: warning, detail: the byte after the text is not zero, size: 7, rule: text-terminator, fails: {hex: e00701a0016158}}
  - cause: "Accepts invalid input (rule trailing-bytes): bytes follow the value"
    reason: accepts what must be refused
    triggers:
      - {id: "8f3ea140", operation: decode, problem: accepted, harm: warning, detail: bytes follow the value, size: 4, rule: trailing-bytes, fails: {hex: e0030000}}
  - cause: "Accepts invalid input (rule truncation): the size is 6 but the container takes 3 bytes"
    reason: A size beyond the input is accepted.
    triggers:
      - {id: e9253705, operation: decode, problem: accepted, harm: damaged, detail: the size is 6 but the container takes 3 bytes, size: 3, rule: truncation, fails: {hex: e00600}}
  - cause: "Decoding invalid input (rule truncation) crashes: MemoryError"
    reason: A nested text is handed out with a size that is past the input.
    triggers:
      - {id: "23890f81", operation: decode, problem: crash, harm: damaged, detail: MemoryError, size: 27, rule: truncation, max_memory: 268435456, fails: {hex: e01b02e01002a0a0000002616200a002616200a005616674657200}}
  - cause: "Its validator accepts invalid input (rule user-containers): the size is less than the header"
    reason: accepts what must be refused
    triggers:
      - {id: "398aa03c", operation: decode, problem: accepted, entry: validate, harm: warning, detail: the size is less than the header, size: 5, rule: user-containers}
  - cause: "Refuses to encode some values of type key (such as one with the character \"A\") in an object beside 1 other item"
    reason: refuses what must be accepted
    triggers:
      - {id: "714d01aa", operation: encode, problem: refused, harm: warning, size: 15, some: true, type: key, contains: Key, within: [object], depth: 1, beside: 1, fails: {hex: e20f02036b65792002034b65792001}, passing: {hex: e20d02036b6579200201622001}}
      - {id: d3a7397b, operation: encode, problem: refused, harm: warning, unit: character, size: 11, some: true, type: key, measure: character, least: 65, most: 65, within: [object], depth: 1, beside: 1, fails: {hex: e20b020161200201412001}, passing: {hex: e20b020161200201402001}}
      - {id: db4f8015, operation: encode, problem: refused, harm: warning, size: 13, type: key, sort: other, within: [object], depth: 1, beside: 1, fails: {hex: e20d0202696420020249442001}, passing: {hex: e20c02026964200201622001}}
      - {id: ea564c98, operation: encode, problem: refused, harm: warning, size: 15, some: true, type: key, contains: KEY, within: [object], depth: 1, beside: 1, fails: {hex: e20f02036b65792002034b45592001}, passing: {hex: e20d02036b6579200201622001}}
  - cause: "Writes wrong bytes for a key of -2,147,483,648 or less in a map: e1 06 01 40 20 01 in place of e1 0a 01 e0 80 00 00 00 20 01; -2,147,483,647 passes"
    reason: "The key -2^31 is written as minus zero."
    triggers:
      - {id: "48558d7a", operation: encode, problem: wrong-bytes, harm: changed, passes: "-2,147,483,647", detail: e1 06 01 40 20 01 in place of e1 0a 01 e0 80 00 00 00 20 01, size: 10, type: key, measure: negative, least: 2147483648, within: [map], depth: 1, fails: {hex: e10a01e0800000002001}, passing: {hex: e10a01e0800000012001}}
  - skipped: "the codec does not accept this argument (for decode: a mutable buffer or a view)"
    reason: "the codec does not accept this argument (for decode: a mutable buffer or a view)"
    id: cf11bf4d
  - skipped: C has no way to pass this value
    reason: C has no way to pass this value
    id: "37d480c5"
  - skipped: the library writes only containers
    reason: the library writes only containers
    id: efceaf08
# What each case answered, if it did not simply pass. The gate compares these.
answers:
  - binn/integer/2p64-plus-1/encode skip 1x57c02497 by 37d480c5
  - binn/integer/2p64/encode skip 1x5f6040af by 37d480c5
  - binn/integer/below-int64-min-nested/encode skip 1xf5e00899 by 37d480c5
  - binn/integer/below-int64-min/encode skip 1x538aae26 by 37d480c5
  - binn/known/23890f81/fails/decode crash allocates
  - binn/known/48558d7a/fails/encode fail 77a96e3f
  - binn/known/714d01aa/fails/encode warning 236ef687
  - binn/known/83e1944a/fails/decode warning 18aeac86
  - binn/known/876aa6a0/fails/decode warning 791cfa74
  - binn/known/8f3ea140/fails/decode warning 9d1e347f
  - binn/known/b8bc97d2/fails/decode warning d38b43af
  - binn/known/d3a7397b/fails/encode warning b37b9816
  - binn/known/db4f8015/fails/encode warning ec7cffa9
  - binn/known/e9253705/fails/decode fail 8a54b3d7
  - binn/known/ea564c98/fails/encode warning 0ed627b4
  - binn/map/fraction-among-integer-keys/encode skip 1xb257e1ff by 37d480c5
  - binn/map/integer-key-before-a-text-key/encode skip 1x93d95103 by 37d480c5
  - binn/map/key-2p31/encode skip 1xf00594ac by 37d480c5
  - binn/map/key-2p32/encode skip 1x9a781657 by 37d480c5
  - binn/map/key-below-min-nested/encode skip 1x8fb660fc by 37d480c5
  - binn/map/key-below-min/encode skip 1xf0f1f8a1 by 37d480c5
  - binn/map/key-min/encode fail c44038d4 by 48558d7a
  - binn/map/text-key-before-an-integer-key/encode skip 1x93d95103 by 37d480c5
  - binn/object/keys-differ-in-case-nested/encode warning 24f57e05 by d3a7397b
  - binn/object/keys-differ-in-case/encode warning ae7bfda6 by d3a7397b
  - binn/root/blob/encode skip 1x609712ea by efceaf08
  - binn/root/byte-after-the-value/decode warning 9d1e347f by 8f3ea140
  - binn/root/double/encode skip 1x5350d8ac by efceaf08
  - binn/root/false/encode skip 1xc095ec97 by efceaf08
  - binn/root/integer/encode skip 1xe258fbc0 by efceaf08
  - binn/root/null/encode skip 1x1e0baf38 by efceaf08
  - binn/root/size-of-2-gib/decode fail fa423eb4 by e9253705
  - binn/root/size-of-2p24-plus-7/decode fail f2bda982 by e9253705
  - binn/root/text/encode skip 1x7243ac70 by efceaf08
  - binn/root/two-values/decode warning 412ef933 by 8f3ea140
  - binn/root/uuid/encode skip 1x9f5d94ae by 37d480c5
  - binn/scenario/between/key/encode fail ed14cf25 by 48558d7a
  - binn/scenario/history/after-20-refusals/encode skip 7x008e676c
  - binn/scenario/history/after-refusal/encode skip 2x3c7575fa
  - binn/scenario/history/argument/decode skip 10x07c7b521 by cf11bf4d
  - binn/scenario/history/changed-input/decode skip 10x07c7b521 by cf11bf4d
  - binn/scenario/history/mutable-buffer/decode skip 10x07c7b521 by cf11bf4d
  - binn/scenario/history/refilled-argument/decode skip 10x07c7b521 by cf11bf4d
  - binn/scenario/history/view/decode skip 10x07c7b521 by cf11bf4d
  - binn/scenario/lengths/blob/huge-headers crash allocates by 23890f81
  - binn/scenario/lengths/blob/nested/huge warning 1575be47 by 876aa6a0
  - binn/scenario/lengths/blob/nested/one-off warning 7c167689 by 876aa6a0
  - binn/scenario/lengths/blob/nested/zero warning cb9dc12a by 876aa6a0
  - binn/scenario/lengths/list-of-texts/nested/huge crash allocates by 23890f81 876aa6a0
  - binn/scenario/lengths/list-of-texts/nested/one-off warning 09409f10 by 83e1944a 876aa6a0
  - binn/scenario/lengths/list-of-texts/nested/zero warning 9aafecab by 83e1944a 876aa6a0
  - binn/scenario/lengths/list-of-texts/top/huge fail b6c0da06 by 876aa6a0 e9253705
  - binn/scenario/lengths/list-of-texts/top/one-off fail df235fca by 83e1944a 876aa6a0 e9253705
  - binn/scenario/lengths/list-of-texts/top/zero warning a09abbf3 by 83e1944a 876aa6a0
  - binn/scenario/lengths/list/high-bits fail edbb84b1 by e9253705
  - binn/scenario/lengths/list/huge-headers crash 0c223b38 by 23890f81
  - binn/scenario/lengths/list/nested/huge warning bbb76a32 by 876aa6a0
  - binn/scenario/lengths/list/nested/one-off warning 3dac159b by 876aa6a0
  - binn/scenario/lengths/list/nested/zero warning 4ddaf07e by 876aa6a0
  - binn/scenario/lengths/list/top/huge fail 9a5fe1fa by e9253705
  - binn/scenario/lengths/list/top/one-off fail 26f5f2e7 by 876aa6a0 e9253705
  - binn/scenario/lengths/list/top/zero warning 4e53186b by 876aa6a0
  - binn/scenario/lengths/long-text/nested/huge warning 4e0386c0 by 876aa6a0
  - binn/scenario/lengths/long-text/nested/one-off warning bc34c489 by 83e1944a 876aa6a0
  - binn/scenario/lengths/long-text/nested/zero warning 50ee804c by 83e1944a 876aa6a0
  - binn/scenario/lengths/map/high-bits fail 44db91bc by e9253705
  - binn/scenario/lengths/map/huge-headers crash 4dbaf137 by 23890f81
  - binn/scenario/lengths/map/nested/huge warning 0a9350d4 by 876aa6a0
  - binn/scenario/lengths/map/nested/one-off warning 9dd9c99c by 876aa6a0
  - binn/scenario/lengths/map/nested/zero warning ad69781a by 876aa6a0
  - binn/scenario/lengths/map/top/huge fail 15dc8a78 by e9253705
  - binn/scenario/lengths/map/top/one-off fail 34c4dedc by 876aa6a0 e9253705
  - binn/scenario/lengths/map/top/zero warning f6e1d36a by 876aa6a0
  - binn/scenario/lengths/object/high-bits fail 24a0a40d by e9253705
  - binn/scenario/lengths/object/huge-headers crash 7bf9398d by 23890f81
  - binn/scenario/lengths/object/nested/huge warning 317e6ca2 by 876aa6a0
  - binn/scenario/lengths/object/nested/one-off warning 8bb71b64 by 876aa6a0
  - binn/scenario/lengths/object/nested/zero warning 3a753aca by 876aa6a0
  - binn/scenario/lengths/object/top/huge fail a26e6d57 by e9253705
  - binn/scenario/lengths/object/top/one-off fail 64dd7df0 by 876aa6a0 e9253705
  - binn/scenario/lengths/object/top/zero warning 4408d850 by 876aa6a0
  - binn/scenario/lengths/text/huge-headers crash allocates by 23890f81
  - binn/scenario/lengths/text/nested/huge warning b8c03534 by 876aa6a0
  - binn/scenario/lengths/text/nested/one-off warning fe13969e by 83e1944a
  - binn/scenario/lengths/text/nested/zero warning 935ecfb8 by 83e1944a 876aa6a0
  - binn/scenario/lengths/typed-text/huge-headers crash allocates by 23890f81
  - binn/scenario/lengths/typed-text/nested/huge warning de3a9c1f by 876aa6a0
  - binn/scenario/lengths/typed-text/nested/one-off warning d225bc89 by 83e1944a
  - binn/scenario/lengths/typed-text/nested/zero warning 1f6b51c8 by 83e1944a 876aa6a0
  - binn/scenario/lengths/user-type/huge-headers crash allocates by 23890f81
  - binn/scenario/lengths/user-type/nested/one-off warning 3e745cc0 by 83e1944a
  - binn/scenario/lengths/user-type/nested/zero warning 2730c2b3 by 83e1944a 876aa6a0
  - binn/scenario/long-text/ends/invalid/decode warning bd2994e1 by b8bc97d2
  - binn/scenario/names/object/case/encode warning 3f8a8a99 by 714d01aa db4f8015 ea564c98
  - binn/scenario/native/python-bytearray skip 8x6e3c0681 by 37d480c5
  - binn/scenario/native/python-dataclass skip 11x080b1087 by efceaf08
  - binn/scenario/native/python-dataclass-default skip 11xadd13a24 by efceaf08
  - binn/scenario/native/python-deque skip 11x78f6e674 by efceaf08
  - binn/scenario/native/python-int-enum skip 2x796c6d6e
  - binn/scenario/native/python-iterator skip 11xde652eeb by efceaf08
  - binn/scenario/native/python-mapping skip 11xd8ef4d0f by efceaf08
  - binn/scenario/native/python-memoryview skip 8xd71e577a by 37d480c5
  - binn/scenario/native/python-strided-memoryview skip 8x894f501c by 37d480c5
  - binn/scenario/native/python-tuple skip 11xe159eb29 by efceaf08
  - binn/scenario/native/python-wide-memoryview skip 8x02fea7b9 by 37d480c5
  - binn/scenario/unwritable/list/encode skip 12x663d61bc
  - binn/scenario/unwritable/map/encode skip 12x663d61bc
  - binn/scenario/unwritable/object/encode skip 12x663d61bc
  - binn/scenario/validator/blob fail 8df8d28f by e9253705
  - binn/scenario/validator/constant fail e5264617 by e9253705
  - binn/scenario/validator/damaged-lengths fail eae64b59 by 876aa6a0 b8bc97d2 e9253705
  - binn/scenario/validator/float fail 1cfe59e8 by e9253705
  - binn/scenario/validator/integer fail 851bc982 by e9253705
  - binn/scenario/validator/list fail b7a3936b by e9253705
  - binn/scenario/validator/map fail fbdcc6c1 by e9253705
  - binn/scenario/validator/object fail 246a48b3 by e9253705
  - binn/scenario/validator/size fail b29f07b9 by 876aa6a0 e9253705
  - binn/scenario/validator/text fail 1ac99b17 by e9253705
  - binn/scenario/validator/user-type warning 981e0d40 by 398aa03c e9253705
  - binn/size/count-zero-with-items/decode warning 66eb54b2 by 876aa6a0
  - binn/size/inner-overruns-outer/decode warning 5f21188c by 876aa6a0
  - binn/size/long-size-less-than-header/decode warning 12951cb2 by 876aa6a0
  - binn/size/map-spare-byte/decode warning f65a92ba by 876aa6a0
  - binn/size/object-spare-byte/decode warning e0702053 by 876aa6a0
  - binn/size/size-too-large/decode fail 517b12f9 by e9253705
  - binn/size/size-too-small/decode warning 791cfa74 by 876aa6a0
  - binn/size/spare-byte-inside-nested/decode warning 4023a35e by 876aa6a0
  - binn/size/spare-byte-inside/decode warning a01e89ed by 876aa6a0
  - binn/text/cut-sequence/decode warning 43df9647 by b8bc97d2
  - binn/text/encoded-surrogate/decode warning 16f71fe6 by b8bc97d2
  - binn/text/key-not-utf8-nested/decode warning 01adc2eb by b8bc97d2
  - binn/text/key-not-utf8/decode warning 05f978cd by b8bc97d2
  - binn/text/over-long-nul/decode warning 0d6adb3a by b8bc97d2
  - binn/text/stray-byte-nested/decode warning ddf3de4b by b8bc97d2
  - binn/text/stray-byte/decode warning d38b43af by b8bc97d2
  - binn/text/terminator-not-zero-in-a-decimal/decode warning c7ef74bf by 83e1944a
  - binn/text/terminator-not-zero-nested/decode warning e950fe86 by 83e1944a
  - binn/text/terminator-not-zero-when-empty/decode warning 6e2c39fd by 83e1944a
  - binn/text/terminator-not-zero-when-long/decode warning fc136011 by 83e1944a
  - binn/text/terminator-not-zero/decode warning 18aeac86 by 83e1944a
  - binn/user-type/container-nested/encode skip 1x76f7ae1e by 37d480c5
  - binn/user-type/container-of-two-bytes/encode skip 1xc50a824f by 37d480c5
  - binn/user-type/container-with-long-size/encode skip 1x0e973f78 by 37d480c5
  - binn/user-type/container/encode skip 1x5fdf1f0e by 37d480c5
  - binn/user-type/data-too-long/encode skip 1x61646e32 by 37d480c5
  - binn/user-type/data-too-short/encode skip 1x8028275c by 37d480c5
  - binn/user-type/one-byte-with-the-width-bit/encode skip 1xbf52b581 by 37d480c5
  - binn/user-type/sub-type-4096/encode skip 1x8add9800 by 37d480c5
  - binn/user-type/three-bytes/encode skip 1x29234355 by 37d480c5
  - binn/user-type/two-byte-container/encode skip 1xf23e5655 by 37d480c5
  - binn/user-type/two-bytes-without-the-width-bit/encode skip 1x854c204e by 37d480c5
