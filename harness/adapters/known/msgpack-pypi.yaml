# Known failures, for `binconform run --known` and `pytest --impl-known`.
# Edit only each `reason`. A rewrite keeps those, but not comments.
version: 4
edition: 4
abilities: [python-forms, read-midway, read-stream, write-midway, write-stream]
known:
  - cause: "Encoding a value that the format does not allow raises OverflowError at _packer.pyx in msgpack._cmsgpack.Packer._pack_inner: Integer value out of range"
    reason: raises an unexpected exception
    triggers:
      - {id: "60034a56", operation: encode, problem: unclean, place: OverflowError at _packer.pyx in msgpack._cmsgpack.Packer._pack_inner, harm: warning, detail: Integer value out of range, rule: integer-range}
  - cause: "Encoding a value that the format does not allow raises TypeError at _packer.pyx in msgpack._cmsgpack.Packer._pack_inner: can not serialize 'UUID' object"
    reason: raises an unexpected exception
    triggers:
      - {id: "9d8fea2c", operation: encode, problem: unclean, place: TypeError at _packer.pyx in msgpack._cmsgpack.Packer._pack_inner, harm: warning, detail: "can not serialize 'UUID' object", rule: foreign-values}
  - cause: "From a stream in which another value follows, decoding any array (and other values) loses the value that follows it"
    reason: loses the value that follows it
    triggers:
      - {id: "1a673218", operation: decode, problem: loses, place: ExtraData at _unpacker.pyx in msgpack._cmsgpack.unpackb, entry: read-before-another, harm: warning, size: 1, type: integer, fails: {hex: "01"}, passing: {hex: "01", entry: plain}}
      - {id: "53dd4540", operation: decode, problem: loses, place: ExtraData at _unpacker.pyx in msgpack._cmsgpack.unpackb, entry: read-before-another, harm: warning, size: 2, type: string, fails: {hex: a161}, passing: {hex: a161, entry: plain}}
      - {id: "67f3fc19", operation: decode, problem: loses, place: ExtraData at _unpacker.pyx in msgpack._cmsgpack.unpackb, entry: read-before-another, harm: warning, size: 5, type: float32, fails: {hex: ca3fc00000}, passing: {hex: ca3fc00000, entry: plain}}
      - {id: "96590c0c", operation: decode, problem: loses, place: ExtraData at _unpacker.pyx in msgpack._cmsgpack.unpackb, entry: read-before-another, harm: warning, size: 1, type: map, fails: {hex: "80"}, passing: {hex: "80", entry: plain}}
      - {id: "9c49865a", operation: decode, problem: loses, place: ExtraData at _unpacker.pyx in msgpack._cmsgpack.unpackb, entry: read-before-another, harm: warning, size: 9, type: float64, fails: {hex: cb3ff8000000000000}, passing: {hex: cb3ff8000000000000, entry: plain}}
      - {id: b176bedf, operation: decode, problem: loses, place: ExtraData at _unpacker.pyx in msgpack._cmsgpack.unpackb, entry: read-before-another, harm: warning, size: 6, type: timestamp, fails: {hex: d6ff00000001}, passing: {hex: d6ff00000001, entry: plain}}
      - {id: b7a89519, operation: decode, problem: loses, place: ExtraData at _unpacker.pyx in msgpack._cmsgpack.unpackb, entry: read-before-another, harm: warning, size: 1, type: nil, fails: {hex: c0}, passing: {hex: c0, entry: plain}}
      - {id: d379d6de, operation: decode, problem: loses, place: ExtraData at _unpacker.pyx in msgpack._cmsgpack.unpackb, entry: read-before-another, harm: warning, size: 3, type: binary, fails: {hex: c40161}, passing: {hex: c40161, entry: plain}}
      - {id: e22320ff, operation: decode, problem: loses, place: ExtraData at _unpacker.pyx in msgpack._cmsgpack.unpackb, entry: read-before-another, harm: warning, size: 1, type: array, fails: {hex: "90"}, passing: {hex: "90", entry: plain}}
  - cause: "To a stream that takes one byte a write, writes wrong bytes for any string but an empty one (and other values): a1 in place of a1 61"
    reason: encodes to the wrong bytes
    triggers:
      - {id: "4e543f0f", operation: encode, problem: wrong-bytes, entry: write-one-byte, harm: warning, detail: cb in place of cb 3f f8 00 00 00 00 00 00, size: 9, type: float64, fails: {hex: cb3ff8000000000000}, passing: {hex: cb3ff8000000000000, entry: plain}}
      - {id: "67a6e10c", operation: encode, problem: wrong-bytes, entry: write-one-byte, harm: warning, detail: c4 in place of c4 01 61, size: 3, type: binary, fails: {hex: c40161}, passing: {hex: c40161, entry: plain}}
      - {id: a3cf5c08, operation: encode, problem: wrong-bytes, entry: write-one-byte, harm: warning, detail: a1 in place of a1 61, size: 2, but: an empty one, type: string, fails: {hex: a161}, passing: {hex: a161, entry: plain}}
      - {id: a865ac8d, operation: encode, problem: wrong-bytes, entry: write-one-byte, harm: warning, detail: "91 in place of 91 01", size: 2, passing_size: 1, type: array, measure: count, least: 1, fails: {hex: "9101"}, passing: {hex: "90"}}
      - {id: cf0bb371, operation: encode, problem: wrong-bytes, entry: write-one-byte, harm: warning, detail: "81 in place of 81 a1 61 01", size: 4, passing_size: 1, type: map, measure: count, least: 1, fails: {hex: "81a16101"}, passing: {hex: "80"}}
      - {id: e3c7b227, operation: encode, problem: wrong-bytes, entry: write-one-byte, harm: warning, passes: "127", detail: cc in place of cc 80, size: 2, type: integer, measure: number, least: 128, fails: {hex: cc80}, passing: {hex: "7f"}}
  - skipped: "it takes no datetime, so writing a time needs an adapter"
    reason: "it takes no datetime, so writing a time needs an adapter"
    id: ed56299e
  - skipped: it does not read the value that comes first
    reason: it does not read the value that comes first
    id: e6a969a3
  - skipped: it refuses every value in this native form
    reason: it refuses every value in this native form
    id: c905ab03
  - skipped: its own type for this value needs an adapter
    reason: its own type for this value needs an adapter
    id: "4e109ad9"
  - skipped: the plain call fails too
    reason: the plain call fails too
    id: d0b3093c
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
  - msgpack/float/both-in-array/encode skip 1x841b8c3d by e3941444
  - msgpack/framing/uuid/encode warning 388eab2d by 9d8fea2c
  - msgpack/integer/2p64-plus-1/encode warning b3bbaf6d by 60034a56
  - msgpack/integer/2p64/encode warning 22599dc3 by 60034a56
  - msgpack/integer/below-int64-min/encode warning a9e6a8a3 by 60034a56
  - msgpack/known/1a673218/fails/decode warning 7f2f97fc
  - msgpack/known/4e543f0f/fails/encode warning 33dd3fda
  - msgpack/known/53dd4540/fails/decode warning f601f609
  - msgpack/known/67a6e10c/fails/encode warning b80abb33
  - msgpack/known/67f3fc19/fails/decode warning 8f9e28b4
  - msgpack/known/96590c0c/fails/decode warning 647e89ec
  - msgpack/known/9c49865a/fails/decode warning c8becd25
  - msgpack/known/a3cf5c08/fails/encode warning cdec8695
  - msgpack/known/a865ac8d/fails/encode warning 87ec2513
  - msgpack/known/b176bedf/fails/decode warning c57bfc62
  - msgpack/known/b7a89519/fails/decode warning 03472483
  - msgpack/known/cf0bb371/fails/encode warning 21cf41e3
  - msgpack/known/d379d6de/fails/decode warning e291fd01
  - msgpack/known/e22320ff/fails/decode warning 539783a7
  - msgpack/known/e3c7b227/fails/encode warning 5318f182
  - msgpack/map/257-pairs/encode skip 1x9383dc73 by e3941444
  - msgpack/map/key-array/encode skip 1x214137bf by e3941444
  - msgpack/map/key-extension/encode skip 1xd147579c by e3941444
  - msgpack/map/key-map/encode skip 1xc6846dd2 by e3941444
  - msgpack/map/key-timestamp/encode skip 1x28efc510 by e3941444
  - msgpack/map/keys-1-and-true/encode skip 1xed31b145 by e3941444
  - msgpack/scenario/between/float32/encode skip 1x31e40be6 by e3941444
  - msgpack/scenario/between/timestamp-far/encode skip 1x6c531511 by ed56299e
  - msgpack/scenario/between/timestamp-fine/encode skip 1x6c531511 by ed56299e
  - msgpack/scenario/between/timestamp/encode skip 1x6c531511 by ed56299e
  - msgpack/scenario/edges/extension/decode skip 4x2708eec1 by 4e109ad9
  - msgpack/scenario/edges/extension/encode skip 4x23b277ff by e3941444
  - msgpack/scenario/edges/float32/encode skip 5xe98a7cee by e3941444
  - msgpack/scenario/edges/timestamp/encode skip 4x5932fd31 by ed56299e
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
  - msgpack/scenario/native/python-dataclass skip 9x1754b5c2 by c905ab03
  - msgpack/scenario/native/python-dataclass-default skip 9xeaa24244 by c905ab03
  - msgpack/scenario/native/python-deque skip 9x3fac108e by c905ab03
  - msgpack/scenario/native/python-iterator skip 9x60f15989 by c905ab03
  - msgpack/scenario/native/python-mapping skip 9x6f09b1be by c905ab03
  - msgpack/scenario/native/python-strided-memoryview skip 6x97017b80 by c905ab03
  - msgpack/scenario/position/any-key-map/extension/encode skip 13x977f3ef5 by e3941444
  - msgpack/scenario/position/any-key-map/float32/encode skip 7x93f0895f by e3941444
  - msgpack/scenario/position/any-key-map/timestamp-far/encode skip 6x1018978f by ed56299e
  - msgpack/scenario/position/any-key-map/timestamp-fine/encode skip 11xf9bdeeb4 by ed56299e
  - msgpack/scenario/position/any-key-map/timestamp/encode skip 22xdebc26f2 by ed56299e
  - msgpack/scenario/position/array/extension/decode skip 13x6c61abcf by 4e109ad9
  - msgpack/scenario/position/array/extension/encode skip 13xb13af363 by e3941444
  - msgpack/scenario/position/array/float32/encode skip 7xd6565148 by e3941444
  - msgpack/scenario/position/array/timestamp-far/encode skip 6x31815a65 by ed56299e
  - msgpack/scenario/position/array/timestamp-fine/encode skip 11x1b45dcd9 by ed56299e
  - msgpack/scenario/position/array/timestamp/encode skip 22xd1469c55 by ed56299e
  - msgpack/scenario/position/map/extension/decode skip 13x6c43b9c7 by 4e109ad9
  - msgpack/scenario/position/map/extension/encode skip 13x0bbedf79 by e3941444
  - msgpack/scenario/position/map/float32/encode skip 7xdb7e5389 by e3941444
  - msgpack/scenario/position/map/timestamp-far/encode skip 6x33d9f70a by ed56299e
  - msgpack/scenario/position/map/timestamp-fine/encode skip 11x82173f04 by ed56299e
  - msgpack/scenario/position/map/timestamp/encode skip 22x81667057 by ed56299e
  - msgpack/scenario/size/extension/decode skip 3x422ab886 by 4e109ad9
  - msgpack/scenario/size/extension/encode skip 3x7ed56cd1 by e3941444
  - msgpack/scenario/stream/read-after-another skip 137xcc6f751a by e6a969a3
  - msgpack/scenario/stream/read-after-header skip 14x0bf5ebb6
  - msgpack/scenario/stream/read-after-refusal skip 14x7d4952b5
  - msgpack/scenario/stream/read-before-another warning e40c24d8 by 1a673218 53dd4540 67f3fc19 96590c0c 9c49865a b176bedf b7a89519 d379d6de e22320ff
  - msgpack/scenario/stream/read-end-with-data skip 14x1ef6735d
  - msgpack/scenario/stream/read-long-value-before-another warning 1c1615ca by e22320ff
  - msgpack/scenario/stream/read-no-seek skip 14xfc537ca4
  - msgpack/scenario/stream/read-one-byte skip 14xc54dd8d1
  - msgpack/scenario/stream/read-split skip 13xbd0d63c4
  - msgpack/scenario/stream/read-three-bytes skip 14x8c410a73
  - msgpack/scenario/stream/read/extension skip 15x757b0c88
  - msgpack/scenario/stream/read/wide skip 3xd38e7766
  - msgpack/scenario/stream/write-after-another skip 18xf0949aa3
  - msgpack/scenario/stream/write-after-failure skip 18x69d433a3
  - msgpack/scenario/stream/write-after-header skip 35x8009ec55
  - msgpack/scenario/stream/write-after-refusal skip 18x37f70d4a
  - msgpack/scenario/stream/write-fails skip 34xade26651
  - msgpack/scenario/stream/write-long-values warning 1eb4eefc by a3cf5c08 a865ac8d
  - msgpack/scenario/stream/write-no-seek skip 35x3a0d3d9c
  - msgpack/scenario/stream/write-one-byte warning 5aa5bc8b skip 35x6a63be6f by 4e543f0f 67a6e10c a3cf5c08 a865ac8d cf0bb371 e3c7b227
  - msgpack/scenario/stream/write/extension skip 21xea22f830 by e3941444
  - msgpack/scenario/stream/write/float skip 11x8faa95c5
  - msgpack/scenario/stream/write/framing skip 1x2ffde587 by d0b3093c
  - msgpack/scenario/stream/write/map skip 5x6d796cf1
  - msgpack/scenario/stream/write/shortest skip 8xd207688f
  - msgpack/scenario/stream/write/string skip 6x43c9c152
  - msgpack/scenario/stream/write/timestamp skip 37xe105b016 by ed56299e
  - msgpack/scenario/surroundings/west skip 2x6c531511 by ed56299e
  - msgpack/scenario/unwritable/any-key-map/encode skip 4x09aa3a8f by e3941444
  - msgpack/scenario/unwritable/array/encode skip 4x09aa3a8f by e3941444
  - msgpack/scenario/unwritable/map/encode skip 4x09aa3a8f by e3941444
  - msgpack/shortest/extension-1/encode skip 1x4347a61d by e3941444
  - msgpack/shortest/extension-16/encode skip 1x1112e4cb by e3941444
  - msgpack/shortest/extension-2/encode skip 1xbbb0a989 by e3941444
  - msgpack/shortest/extension-255/encode skip 1x8634909d by e3941444
  - msgpack/shortest/extension-4/encode skip 1xf8ee8475 by e3941444
  - msgpack/shortest/extension-8/encode skip 1x6726a15e by e3941444
  - msgpack/shortest/timestamp-32/encode skip 1x154d710c by ed56299e
  - msgpack/shortest/timestamp-64/encode skip 1x086e6921 by ed56299e
  - msgpack/string/invalid-cut-character/encode skip 1xc320afdb by e3941444
  - msgpack/string/invalid-lone-continuation/encode skip 1xa1f75c7e by e3941444
  - msgpack/string/invalid-overlong/encode skip 1x6d3c7519 by e3941444
  - msgpack/string/invalid-past-10ffff/encode skip 1xb2c69b9b by e3941444
  - msgpack/string/invalid-stray-byte/encode skip 1x42960eab by e3941444
  - msgpack/string/invalid-surrogate/encode skip 1xefd3cdd0 by e3941444
  - msgpack/timestamp/32-2p31-less-1/encode skip 1xe3b630c8 by ed56299e
  - msgpack/timestamp/32-2p31/encode skip 1xde1be8aa by ed56299e
  - msgpack/timestamp/32-epoch/encode skip 1x52a3ff62 by ed56299e
  - msgpack/timestamp/32-last/encode skip 1x154d710c by ed56299e
  - msgpack/timestamp/32-one/encode skip 1xccb6e38c by ed56299e
  - msgpack/timestamp/32-typical/encode skip 1x2efabfe4 by ed56299e
  - msgpack/timestamp/64-2p32/encode skip 1xbfd2f6f8 by ed56299e
  - msgpack/timestamp/64-2p33/encode skip 1xf834e676 by ed56299e
  - msgpack/timestamp/64-536-milliseconds/encode skip 1x5fc8fb17 by ed56299e
  - msgpack/timestamp/64-537-milliseconds/encode skip 1xbf2b5e57 by ed56299e
  - msgpack/timestamp/64-999-milliseconds/encode skip 1x6cc1333e by ed56299e
  - msgpack/timestamp/64-half/encode skip 1xd5fc21e7 by ed56299e
  - msgpack/timestamp/64-last-millisecond/encode skip 1x8f2ac6c6 by ed56299e
  - msgpack/timestamp/64-last-second/encode skip 1x086e6921 by ed56299e
  - msgpack/timestamp/64-last/encode skip 1x7b5670ba by ed56299e
  - msgpack/timestamp/64-one-microsecond/encode skip 1x5c869cda by ed56299e
  - msgpack/timestamp/64-one-millisecond/encode skip 1x183f205e by ed56299e
  - msgpack/timestamp/64-one-nanosecond/encode skip 1x45d1d82b by ed56299e
  - msgpack/timestamp/96-2p34-and-a-half/encode skip 1x0c2c1946 by ed56299e
  - msgpack/timestamp/96-2p34/encode skip 1x92111a08 by ed56299e
  - msgpack/timestamp/96-2p53/encode skip 1xc3b6081a by ed56299e
  - msgpack/timestamp/96-before-int32/encode skip 1x545b316d by ed56299e
  - msgpack/timestamp/96-first/encode skip 1x8289b004 by ed56299e
  - msgpack/timestamp/96-last-second/encode skip 1xe034bc62 by ed56299e
  - msgpack/timestamp/96-millisecond-before-epoch/encode skip 1xe408f6ed by ed56299e
  - msgpack/timestamp/96-minus-1/encode skip 1x42df79ba by ed56299e
  - msgpack/timestamp/96-minus-2p32/encode skip 1x57140c49 by ed56299e
  - msgpack/timestamp/96-nanosecond-before-epoch/encode skip 1xebb487af by ed56299e
  - msgpack/timestamp/96-second-day-of-year-1/encode skip 1xc3f60125 by ed56299e
  - msgpack/timestamp/96-year-0/encode skip 1x78e74ae2 by ed56299e
  - msgpack/timestamp/96-year-1/encode skip 1xe69c61f4 by ed56299e
  - msgpack/timestamp/96-year-10000/encode skip 1x7084d054 by ed56299e
  - msgpack/timestamp/96-year-9999/encode skip 1x4678dd03 by ed56299e
  - msgpack/timestamp/each-in-array/encode skip 1x639d5160 by ed56299e
  - msgpack/timestamp/given-1-byte/encode skip 1x340685c7 by e3941444
  - msgpack/timestamp/given-a-billion-nanoseconds/encode skip 1x9a10e55f by ed56299e
  - msgpack/timestamp/given-as-extension/encode skip 1xccb6e38c by e3941444
  - msgpack/wide/ext16/decode skip 1x11ff3aad by 4e109ad9
  - msgpack/wide/ext32/decode skip 1x456ff483 by 4e109ad9
  - msgpack/wide/ext8/decode skip 1x32534b71 by 4e109ad9
