# Known failures, for `binconform run --known` and `pytest --impl-known`.
# A rewrite keeps each `reason`, but not comments.
version: 2
edition: 2
known:
  - cause: "accepted in decode: duplicate-keys-read"
    outcome: fail
    problem: accepted
    reason: accepts what must be refused
    cases:
      - binn/map/key-twice/decode
  - cause: "accepted in decode: size-matches-content"
    outcome: fail
    problem: accepted
    reason: accepts what must be refused
    cases:
      - binn/size/count-zero-with-items/decode
      - binn/size/inner-overruns-outer/decode
      - binn/size/inner-size-takes-the-next-item/decode
      - binn/size/long-size-less-than-header/decode
      - binn/size/map-size-too-small/decode
      - binn/size/map-spare-byte/decode
      - binn/size/object-size-too-small/decode
      - binn/size/object-spare-byte/decode
      - binn/size/size-less-than-header/decode
      - binn/size/size-too-small-nested/decode
      - binn/size/size-too-small/decode
      - binn/size/size-zero/decode
      - binn/size/spare-byte-inside/decode
  - cause: "accepted in decode: text-terminator"
    outcome: fail
    problem: accepted
    reason: accepts what must be refused
    cases:
      - binn/text/terminator-not-zero-nested/decode
      - binn/text/terminator-not-zero-when-empty/decode
      - binn/text/terminator-not-zero-when-long/decode
      - binn/text/terminator-not-zero/decode
  - cause: "accepted in decode: truncation"
    outcome: fail
    problem: accepted
    reason: accepts what must be refused
    cases:
      - binn/blob/127-bytes/truncate
      - binn/blob/128-bytes/truncate
      - binn/blob/66051-bytes/truncate
      - binn/blob/line-endings-kept/truncate
      - binn/blob/small-size-in-four-bytes/truncate
      - binn/blob/zeros-and-high-bytes/truncate
      - binn/list/of-objects/truncate
      - binn/map/unsorted-keys/truncate
      - binn/object/hello-world/truncate
      - binn/root/bare-text-of-2-gib/decode
      - binn/root/blob-of-2-gib/decode
      - binn/root/blob-of-2p24-plus-1/decode
      - binn/root/size-of-2-gib/decode
      - binn/root/size-of-2p24-plus-7/decode
      - binn/root/text-beyond-the-data/decode
      - binn/root/text-of-2-gib/decode
      - binn/root/text-of-2p24-plus-1/decode
      - binn/scenario/lengths/blob/top/huge
      - binn/scenario/lengths/blob/top/one-off
      - binn/scenario/lengths/list-of-texts/nested/huge
      - binn/scenario/lengths/list-of-texts/top/huge
      - binn/scenario/lengths/list-of-texts/top/one-off
      - binn/scenario/lengths/list/nested/huge
      - binn/scenario/lengths/list/top/huge
      - binn/scenario/lengths/list/top/one-off
      - binn/scenario/lengths/long-text/top/huge
      - binn/scenario/lengths/map/nested/huge
      - binn/scenario/lengths/map/top/huge
      - binn/scenario/lengths/map/top/one-off
      - binn/scenario/lengths/object/nested/huge
      - binn/scenario/lengths/object/top/huge
      - binn/scenario/lengths/object/top/one-off
      - binn/scenario/lengths/text/top/huge
      - binn/size/container-126/truncate
      - binn/size/container-127/truncate
      - binn/size/container-131/truncate
      - binn/size/inner-size-past-the-data/decode
      - binn/size/long-empty-text/truncate
      - binn/size/long-text-size/truncate
      - binn/size/map-131/truncate
      - binn/size/object-127/truncate
      - binn/size/object-131/truncate
      - binn/size/outer-long-inner-short/truncate
      - binn/size/size-too-large/decode
      - binn/size/text-127-then-another/truncate
      - binn/size/text-127/truncate
      - binn/size/text-128/truncate
      - binn/size/text-255/truncate
      - binn/size/text-256/truncate
      - binn/size/text-65536/truncate
      - binn/text/128-bytes-in-64-characters/truncate
      - binn/text/ascii/truncate
      - binn/text/astral/truncate
      - binn/text/date/truncate
      - binn/text/empty/truncate
      - binn/text/leading-feff/truncate
      - binn/text/looks-like-a-date/truncate
      - binn/text/looks-like-a-number/truncate
      - binn/text/looks-like-escapes/truncate
      - binn/text/not-normalised/truncate
      - binn/text/terminator-counted-in-size/decode
      - binn/text/terminator-missing/decode
      - binn/text/three-byte/truncate
      - binn/text/two-byte/truncate
      - binn/text/white-space-kept/truncate
      - binn/text/width-boundaries/truncate
  - cause: "accepted in encode: integer-range"
    outcome: fail
    problem: accepted
    reason: accepts what must be refused
    cases:
      - binn/integer/below-int64-min-nested/encode
      - binn/integer/below-int64-min/encode
  - cause: "accepted in encode: key-length"
    outcome: fail
    problem: accepted
    reason: accepts what must be refused
    cases:
      - binn/object/key-256-bytes-in-128-characters/encode
  - cause: "accepted in encode: map-key-range"
    outcome: fail
    problem: accepted
    reason: accepts what must be refused
    cases:
      - binn/map/key-2p31/encode
  - cause: "crash in decode: RecursionError, deep nesting"
    outcome: crash
    reason: crashes
    cases:
      - binn/deep/1100-levels/decode
      - binn/scenario/lengths/depth-200000/list
      - binn/scenario/lengths/depth-200000/map
      - binn/scenario/lengths/depth-200000/object
  - cause: "unclean in decode: AttributeError at decoder.py in decode, object has no attribute"
    outcome: fail
    problem: unclean
    reason: raises an unexpected exception
    inputs:
      - {op: decode, hex: ""}
  - cause: "unclean in decode: TypeError at decoder.py in decode, Invalid data format"
    outcome: fail
    problem: unclean
    reason: raises an unexpected exception
    cases:
      - binn/scenario/edges/blob/decode
      - binn/scenario/edges/end-of/blob/decode
      - binn/scenario/edges/typed-text/decode
      - binn/scenario/lengths/list-of-texts/nested/one-off
      - binn/scenario/lengths/long-text/nested/one-off
      - binn/scenario/lengths/text/nested/one-off
      - binn/scenario/lengths/typed-text/nested/one-off
      - binn/scenario/position/list/blob/decode
      - binn/scenario/position/list/typed-text/decode
      - binn/scenario/position/map/typed-text/decode
      - binn/scenario/position/object/typed-text/decode
      - binn/scenario/size/blob/decode
      - binn/scenario/size/siblings/blob/decode
      - binn/scenario/size/typed-text/decode
      - binn/text/date-nested/decode
      - binn/text/dates-far-from-1970/decode
      - binn/text/datetime/decode
      - binn/text/decimal-of-128-digits/decode
      - binn/text/decimal/decode
      - binn/text/terminator-not-zero-in-a-decimal/decode
      - binn/text/time/decode
  - cause: "unclean in decode: error at decoder.py in _decode_bytes, unpack requires a buffer of bytes"
    outcome: fail
    problem: unclean
    reason: raises an unexpected exception
    cases:
      - binn/blob/127-bytes-then-another/decode
      - binn/blob/128-bytes-nested/decode
      - binn/blob/empty-nested/decode
      - binn/blob/empty/decode
      - binn/blob/one-byte/decode
      - binn/blob/zeros-and-high-bytes-nested/decode
      - binn/scenario/position/map/blob/decode
      - binn/scenario/position/object/blob/decode
  - cause: "unclean in decode: error at decoder.py in _decode_bytes, unpack requires a buffer of bytes"
    outcome: fail
    problem: wrong-value
    reason: decodes to the wrong value
    cases:
      - binn/blob/127-bytes/decode
      - binn/blob/line-endings-kept/decode
      - binn/blob/looks-like-a-list/decode
      - binn/blob/looks-like-text/decode
      - binn/blob/zeros-and-high-bytes/decode
  - cause: "unclean in decode: error at decoder.py in decode, unpack requires a buffer of bytes"
    outcome: fail
    problem: unclean
    reason: raises an unexpected exception
    inputs:
      - {op: decode, hex: e0050120}
  - cause: "unclean in encode: error at encoder.py in _encode_dict, argument out of range"
    outcome: fail
    problem: unclean
    reason: raises an unexpected exception
    cases:
      - binn/map/key-min/encode
      - binn/map/unsorted-keys/encode
      - binn/scenario/position/key/integer/encode
  - cause: "wrong-bytes in encode: a container's size"
    outcome: fail
    problem: wrong-bytes
    reason: encodes to the wrong bytes
    cases:
      - binn/deep/64-levels/encode
      - binn/object/key-127-bytes/encode
      - binn/object/key-128-bytes/encode
      - binn/object/key-255-bytes/encode
      - binn/scenario/edges/character/surrogate-pair/encode
      - binn/scenario/edges/character/three-bytes/encode
      - binn/scenario/edges/character/two-bytes/encode
      - binn/scenario/edges/inner-list/encode
      - binn/scenario/edges/inner-object/encode
      - binn/scenario/edges/long-text/encode
      - binn/scenario/edges/null/encode
      - binn/scenario/edges/text/encode
      - binn/scenario/history/similar-input/encode
      - binn/scenario/lengths/depth-100/list/encode
      - binn/scenario/lengths/depth-100/object/encode
      - binn/scenario/names/object/alike/encode
      - binn/scenario/names/object/attributes/encode
      - binn/scenario/names/object/keywords/encode
      - binn/scenario/names/object/numbers/encode
      - binn/scenario/names/object/punctuation/encode
      - binn/scenario/position/list/inner-list/encode
      - binn/scenario/position/list/inner-object/encode
      - binn/scenario/position/list/one-character/encode
      - binn/scenario/position/list/text/encode
      - binn/scenario/position/object/inner-list/encode
      - binn/scenario/position/object/inner-object/encode
      - binn/scenario/position/object/text/encode
      - binn/scenario/position/object/two-levels/encode
      - binn/scenario/size/ascii/encode
      - binn/scenario/size/key/object/encode
      - binn/scenario/size/list/encode
      - binn/scenario/size/list/past-64k/encode
      - binn/scenario/size/non-ascii/encode
      - binn/scenario/size/object/encode
      - binn/scenario/size/object/past-64k/encode
      - binn/scenario/size/siblings/ascii/encode
      - binn/scenario/size/siblings/empty-list/encode
      - binn/scenario/size/siblings/empty-object/encode
      - binn/scenario/size/siblings/inner-list/encode
      - binn/scenario/size/siblings/inner-object/encode
      - binn/scenario/size/siblings/non-ascii/encode
      - binn/scenario/size/whole-input/encode
      - binn/scenario/size/wide-characters/encode
      - binn/size/container-126-nested/encode
      - binn/size/container-127-nested/encode
      - binn/size/container-131-nested/encode
      - binn/size/container-131/encode
      - binn/size/count-127/encode
      - binn/size/count-128-nested/encode
      - binn/size/count-128/encode
      - binn/size/count-256/encode
      - binn/size/object-131/encode
      - binn/size/object-count-128/encode
      - binn/size/outer-long-inner-short/encode
      - binn/size/text-127-then-another/encode
      - binn/size/text-127/encode
      - binn/size/text-128-nested/encode
      - binn/size/text-128/encode
      - binn/size/text-255/encode
      - binn/size/text-256/encode
      - binn/size/text-65536/encode
      - binn/text/128-bytes-in-64-characters/encode
      - binn/text/22000-euro-signs/encode
  - cause: "wrong-bytes in encode: blob"
    rule: blob-layout
    outcome: fail
    problem: wrong-bytes
    reason: encodes to the wrong bytes
    count: 13
    cases:
      - "*/encode"
  - cause: "wrong-bytes in encode: blob"
    outcome: fail
    problem: wrong-bytes
    reason: encodes to the wrong bytes
    cases:
      - binn/root/blob/encode
      - binn/scenario/edges/blob/encode
      - binn/scenario/edges/end-of/blob/encode
      - binn/scenario/position/list/blob/encode
      - binn/scenario/position/map/blob/encode
      - binn/scenario/position/object/blob/encode
      - binn/scenario/size/blob/encode
      - binn/scenario/size/siblings/blob/encode
  - cause: "wrong-bytes in encode: boolean"
    outcome: fail
    problem: unclean
    reason: raises an unexpected exception
    cases:
      - binn/map/key-negative-nested/encode
      - binn/map/key-negative/encode
  - cause: "wrong-bytes in encode: boolean"
    outcome: fail
    problem: wrong-bytes
    reason: encodes to the wrong bytes
    cases:
      - binn/constant/beside-their-lookalikes/encode
      - binn/constant/false-nested/encode
      - binn/constant/false/encode
      - binn/constant/true-nested/encode
      - binn/constant/true/encode
      - binn/integer/128-nested/encode
      - binn/integer/2p32-minus-1-nested/encode
      - binn/integer/minus-128-nested/encode
      - binn/integer/uint64-max-nested/encode
      - binn/list/empty-nested/encode
      - binn/map/count-128/encode
      - binn/map/key-byte-order/encode
      - binn/map/key-zero-nested/encode
      - binn/object/empty-nested/encode
      - binn/object/falsy-members-nested/encode
      - binn/object/falsy-members/encode
      - binn/object/key-empty-nested/encode
      - binn/object/numeric-keys/encode
      - binn/root/false/encode
      - binn/scenario/edges/boolean/encode
      - binn/scenario/position/list/boolean/encode
      - binn/scenario/position/map/boolean/encode
      - binn/scenario/position/object/boolean/encode
      - binn/scenario/size/siblings/boolean/encode
      - binn/size/count-65537/encode
      - binn/size/object-count-257/encode
      - binn/text/astral-nested/encode
      - binn/text/empty-nested/encode
      - binn/text/leading-feff-nested/encode
      - binn/text/two-byte-nested/encode
  - cause: "wrong-bytes in encode: byte order"
    outcome: fail
    problem: wrong-bytes
    reason: encodes to the wrong bytes
    cases:
      - binn/float/largest/encode
      - binn/float/negative/encode
      - binn/float/one-tenth-nested/encode
      - binn/float/one-tenth/encode
      - binn/float/one-ulp-above-1/encode
      - binn/float/smallest-subnormal/encode
      - binn/float/two-and-a-half/encode
      - binn/float/whole/encode
      - binn/integer/256-nested/encode
      - binn/integer/256/encode
      - binn/integer/2p31-minus-1/encode
      - binn/integer/2p31/encode
      - binn/integer/2p32-nested/encode
      - binn/integer/2p32/encode
      - binn/integer/2p53-plus-1/encode
      - binn/integer/2p63-minus-1/encode
      - binn/integer/2p63/encode
      - binn/integer/32767/encode
      - binn/integer/32768/encode
      - binn/integer/65536-nested/encode
      - binn/integer/65536/encode
      - binn/integer/int32-byte-order/encode
      - binn/integer/int64-min/encode
      - binn/integer/minus-129-nested/encode
      - binn/integer/minus-129/encode
      - binn/integer/minus-256/encode
      - binn/integer/minus-2p31-minus-1-nested/encode
      - binn/integer/minus-2p31-minus-1/encode
      - binn/integer/minus-2p31/encode
      - binn/integer/minus-2p53-minus-1/encode
      - binn/integer/minus-32768/encode
      - binn/integer/minus-32769-nested/encode
      - binn/integer/minus-32769/encode
      - binn/integer/uint32-byte-order/encode
      - binn/integer/uint64-byte-order/encode
      - binn/list/mixed/encode
      - binn/list/three-integers/encode
      - binn/map/key-max/encode
      - binn/map/of-maps/encode
      - binn/map/with-a-list/encode
      - binn/root/double/encode
      - binn/root/integer/encode
      - binn/scenario/edges/double/encode
      - binn/scenario/edges/end-of/text/encode
      - binn/scenario/edges/inner-map/encode
      - binn/scenario/edges/integer-wide/encode
      - binn/scenario/edges/integer/encode
      - binn/scenario/history/same-names/encode
      - binn/scenario/history/same-shape/encode
      - binn/scenario/position/list/double-special/encode
      - binn/scenario/position/list/double/encode
      - binn/scenario/position/list/integer-wide/encode
      - binn/scenario/position/list/integer/encode
      - binn/scenario/position/map/double-special/encode
      - binn/scenario/position/map/double/encode
      - binn/scenario/position/map/inner-list/encode
      - binn/scenario/position/map/inner-object/encode
      - binn/scenario/position/map/integer-wide/encode
      - binn/scenario/position/map/integer/encode
      - binn/scenario/position/map/null/encode
      - binn/scenario/position/map/text/encode
      - binn/scenario/position/object/double-special/encode
      - binn/scenario/position/object/double/encode
      - binn/scenario/position/object/integer-wide/encode
      - binn/scenario/position/object/integer/encode
      - binn/scenario/size/map/encode
      - binn/scenario/size/siblings/double/encode
      - binn/scenario/size/siblings/inner-map/encode
      - binn/scenario/size/siblings/integer/encode
      - binn/size/map-131/encode
  - cause: "wrong-bytes in encode: byte order"
    rule: float-special
    outcome: fail
    problem: wrong-bytes
    reason: encodes to the wrong bytes
    count: 6
    cases:
      - "*/encode"
  - cause: "wrong-bytes in encode: non-ASCII key"
    outcome: fail
    problem: wrong-bytes
    reason: encodes to the wrong bytes
    cases:
      - binn/object/key-leading-feff/encode
      - binn/object/key-non-ascii-nested/encode
      - binn/object/key-non-ascii/encode
      - binn/object/key-not-normalised/encode
      - binn/scenario/names/object/normalisation/encode
      - binn/scenario/size/key/object/64k/encode
  - cause: "wrong-value in decode: byte order"
    outcome: fail
    problem: wrong-value
    reason: decodes to the wrong value
    cases:
      - binn/float/largest/decode
      - binn/float/negative/decode
      - binn/float/one-tenth-nested/decode
      - binn/float/one-tenth/decode
      - binn/float/one-ulp-above-1/decode
      - binn/float/single-inexact/decode
      - binn/float/single-largest-negative/decode
      - binn/float/single-nested/decode
      - binn/float/single-subnormal/decode
      - binn/float/single/decode
      - binn/float/smallest-subnormal/decode
      - binn/float/two-and-a-half/decode
      - binn/float/whole/decode
      - binn/integer/256-nested/decode
      - binn/integer/256/decode
      - binn/integer/2p31-minus-1/decode
      - binn/integer/2p31/decode
      - binn/integer/2p32-nested/decode
      - binn/integer/2p32/decode
      - binn/integer/2p53-plus-1/decode
      - binn/integer/2p63-minus-1/decode
      - binn/integer/2p63/decode
      - binn/integer/32767/decode
      - binn/integer/32768/decode
      - binn/integer/65536-nested/decode
      - binn/integer/65536/decode
      - binn/integer/int32-byte-order/decode
      - binn/integer/int64-max-as-int64/decode
      - binn/integer/int64-min/decode
      - binn/integer/minus-129-nested/decode
      - binn/integer/minus-129/decode
      - binn/integer/minus-256/decode
      - binn/integer/minus-2p31-minus-1-nested/decode
      - binn/integer/minus-2p31-minus-1/decode
      - binn/integer/minus-2p31/decode
      - binn/integer/minus-2p53-minus-1/decode
      - binn/integer/minus-32768/decode
      - binn/integer/minus-32769-nested/decode
      - binn/integer/minus-32769/decode
      - binn/integer/one-in-wide-types/decode
      - binn/integer/signed-maxima/decode
      - binn/integer/small-as-uint64/decode
      - binn/integer/uint32-byte-order/decode
      - binn/integer/uint64-byte-order/decode
      - binn/integer/wide-types-in-members/decode
      - binn/list/mixed/decode
      - binn/list/three-integers/decode
      - binn/map/count-128/decode
      - binn/map/key-byte-order/decode
      - binn/map/key-max/decode
      - binn/map/key-min/decode
      - binn/map/key-negative-nested/decode
      - binn/map/key-negative/decode
      - binn/map/of-maps/decode
      - binn/map/unsorted-keys/decode
      - binn/map/with-a-list/decode
      - binn/root/double/decode
      - binn/root/integer/decode
      - binn/scenario/edges/double/decode
      - binn/scenario/edges/end-of/text/decode
      - binn/scenario/edges/float/decode
      - binn/scenario/edges/integer-wide/decode
      - binn/scenario/edges/integer/decode
      - binn/scenario/history/same-names/decode
      - binn/scenario/history/same-shape/decode
      - binn/scenario/lengths/map/nested/one-off
      - binn/scenario/position/key/integer/decode
      - binn/scenario/position/list/double-special/decode
      - binn/scenario/position/list/double/decode
      - binn/scenario/position/list/float/decode
      - binn/scenario/position/list/integer-wide/decode
      - binn/scenario/position/list/integer/decode
      - binn/scenario/position/map/boolean/decode
      - binn/scenario/position/map/double-special/decode
      - binn/scenario/position/map/double/decode
      - binn/scenario/position/map/float/decode
      - binn/scenario/position/map/inner-list/decode
      - binn/scenario/position/map/inner-map/decode
      - binn/scenario/position/map/inner-object/decode
      - binn/scenario/position/map/integer-wide/decode
      - binn/scenario/position/map/integer/decode
      - binn/scenario/position/map/null/decode
      - binn/scenario/position/map/text/decode
      - binn/scenario/position/object/double-special/decode
      - binn/scenario/position/object/double/decode
      - binn/scenario/position/object/float/decode
      - binn/scenario/position/object/inner-map/decode
      - binn/scenario/position/object/integer-wide/decode
      - binn/scenario/position/object/integer/decode
      - binn/scenario/size/map/decode
      - binn/scenario/size/siblings/double/decode
      - binn/scenario/size/siblings/inner-list/decode
      - binn/scenario/size/siblings/inner-map/decode
      - binn/scenario/size/siblings/inner-object/decode
      - binn/scenario/size/siblings/integer/decode
      - binn/size/long-map-header/decode
      - binn/size/map-131/decode
  - cause: "wrong-value in decode: byte order"
    rule: float-special
    outcome: fail
    problem: wrong-value
    reason: decodes to the wrong value
    count: 8
    cases:
      - "*/decode"
  - lacks: encode of float32
    outcome: skip
    reason: the value needs an adapter
    count: 6
  - lacks: encode of typed text
    outcome: skip
    reason: the value needs an adapter
    count: 7
  - lacks: encode of user type
    outcome: skip
    reason: the value needs an adapter
    count: 31
  - lacks: scenarios
    outcome: skip
    reason: the value needs an adapter
    count: 18
  - outcome: skip
    reason: its own type for this value needs an adapter
    cases:
      - binn/text/date/decode
  - outcome: skip
    reason: the value needs an adapter
    cases:
      - binn/map/empty-nested/encode
      - binn/map/empty-stays-a-map/encode
      - binn/map/empty/encode
      - binn/map/key-given-twice-nested/encode
      - binn/map/key-given-twice/encode
