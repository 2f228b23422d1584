# Known failures, for `binconform run --known` and `pytest --impl-known`.
# A rewrite keeps each `reason`, but not comments.
version: 1
known:
  - rule: blob-layout
    outcome: fail
    reason: decodes to the wrong value
    cases:
      - binn/blob/127-bytes/decode
      - binn/blob/line-endings-kept/decode
      - binn/blob/looks-like-a-list/decode
      - binn/blob/looks-like-text/decode
      - binn/blob/zeros-and-high-bytes/decode
  - rule: blob-layout
    outcome: fail
    reason: raises an unexpected exception
    cases:
      - binn/blob/128-bytes-nested/decode
      - binn/blob/empty-nested/decode
      - binn/blob/empty/decode
      - binn/blob/one-byte/decode
      - binn/blob/zeros-and-high-bytes-nested/decode
  - rule: blob-layout
    outcome: fail
    reason: encodes to the wrong bytes
    count: 11
    cases:
      - "*/encode"
  - rule: constants
    outcome: fail
    reason: encodes to the wrong bytes
    cases:
      - binn/constant/beside-their-lookalikes/encode
      - binn/constant/false-nested/encode
      - binn/constant/false/encode
      - binn/constant/true-nested/encode
      - binn/constant/true/encode
  - rule: container-size
    outcome: fail
    reason: decodes to the wrong value
    cases:
      - binn/size/map-131/decode
  - rule: container-size
    outcome: fail
    reason: encodes to the wrong bytes
    cases:
      - binn/size/container-126-nested/encode
      - binn/size/container-127-nested/encode
      - binn/size/container-131-nested/encode
      - binn/size/container-131/encode
      - binn/size/map-131/encode
      - binn/size/object-131/encode
      - binn/size/outer-long-inner-short/encode
  - rule: double-layout
    outcome: fail
    reason: decodes to the wrong value
    count: 8
    cases:
      - "*/decode"
  - rule: double-layout
    outcome: fail
    reason: encodes to the wrong bytes
    count: 8
    cases:
      - "*/encode"
  - rule: duplicate-keys-read
    outcome: fail
    reason: accepts what must be refused
    cases:
      - binn/map/key-twice/decode
  - rule: duplicate-keys-written
    outcome: skip
    reason: the value needs an adapter
    cases:
      - binn/map/key-given-twice/encode
  - rule: empty-map
    outcome: skip
    reason: the value needs an adapter
    cases:
      - binn/map/empty-stays-a-map/encode
  - rule: float-layout
    outcome: fail
    reason: decodes to the wrong value
    count: 5
    cases:
      - "*/decode"
  - rule: float-layout
    outcome: skip
    reason: the value needs an adapter
    count: 5
    cases:
      - "*/encode"
  - rule: float-special
    outcome: fail
    reason: decodes to the wrong value
    count: 8
    cases:
      - "*/decode"
  - rule: float-special
    outcome: fail
    reason: encodes to the wrong bytes
    count: 6
    cases:
      - "*/encode"
  - rule: integer-any-width
    outcome: fail
    reason: decodes to the wrong value
    cases:
      - binn/integer/one-in-wide-types/decode
      - binn/integer/signed-maxima/decode
  - rule: integer-range
    outcome: fail
    reason: accepts what must be refused
    cases:
      - binn/integer/below-int64-min-nested/encode
      - binn/integer/below-int64-min/encode
  - rule: integers-64
    outcome: fail
    reason: decodes to the wrong value
    cases:
      - binn/integer/2p32-nested/decode
      - binn/integer/2p32/decode
      - binn/integer/2p53-plus-1/decode
      - binn/integer/2p63-minus-1/decode
      - binn/integer/2p63/decode
      - binn/integer/int64-max-as-int64/decode
      - binn/integer/int64-min/decode
      - binn/integer/minus-2p31-minus-1-nested/decode
      - binn/integer/minus-2p31-minus-1/decode
      - binn/integer/minus-2p53-minus-1/decode
      - binn/integer/small-as-uint64/decode
      - binn/integer/uint64-byte-order/decode
  - rule: integers-64
    outcome: fail
    reason: encodes to the wrong bytes
    cases:
      - binn/integer/2p32-nested/encode
      - binn/integer/2p32/encode
      - binn/integer/2p53-plus-1/encode
      - binn/integer/2p63-minus-1/encode
      - binn/integer/2p63/encode
      - binn/integer/int64-min/encode
      - binn/integer/minus-2p31-minus-1-nested/encode
      - binn/integer/minus-2p31-minus-1/encode
      - binn/integer/minus-2p53-minus-1/encode
      - binn/integer/uint64-byte-order/encode
      - binn/integer/uint64-max-nested/encode
  - rule: key-length
    outcome: fail
    reason: accepts what must be refused
    cases:
      - binn/object/key-256-bytes-in-128-characters/encode
  - rule: key-length
    outcome: fail
    reason: encodes to the wrong bytes
    cases:
      - binn/object/key-127-bytes/encode
      - binn/object/key-128-bytes/encode
      - binn/object/key-255-bytes/encode
      - binn/object/key-empty-nested/encode
  - rule: limits
    outcome: crash
    reason: crashes
    cases:
      - binn/deep/1100-levels/decode
  - rule: limits
    outcome: fail
    reason: encodes to the wrong bytes
    cases:
      - binn/deep/64-levels/encode
  - rule: list-layout
    outcome: fail
    reason: decodes to the wrong value
    cases:
      - binn/list/mixed/decode
      - binn/list/three-integers/decode
  - rule: list-layout
    outcome: fail
    reason: encodes to the wrong bytes
    cases:
      - binn/list/empty-nested/encode
      - binn/list/mixed/encode
      - binn/list/three-integers/encode
  - rule: long-form-read
    outcome: fail
    reason: decodes to the wrong value
    cases:
      - binn/size/long-map-header/decode
  - rule: map-key-range
    outcome: fail
    reason: accepts what must be refused
    cases:
      - binn/map/key-2p31/encode
  - rule: map-layout
    outcome: fail
    reason: decodes to the wrong value
    cases:
      - binn/map/count-128/decode
      - binn/map/key-byte-order/decode
      - binn/map/key-max/decode
      - binn/map/key-min/decode
      - binn/map/key-negative-nested/decode
      - binn/map/key-negative/decode
      - binn/map/of-maps/decode
      - binn/map/unsorted-keys/decode
      - binn/map/with-a-list/decode
  - rule: map-layout
    outcome: fail
    reason: encodes to the wrong bytes
    cases:
      - binn/map/count-128/encode
      - binn/map/key-byte-order/encode
      - binn/map/key-max/encode
      - binn/map/key-zero-nested/encode
      - binn/map/of-maps/encode
      - binn/map/with-a-list/encode
  - rule: map-layout
    outcome: fail
    reason: raises an unexpected exception
    cases:
      - binn/map/key-min/encode
      - binn/map/key-negative-nested/encode
      - binn/map/key-negative/encode
      - binn/map/unsorted-keys/encode
  - rule: map-layout
    outcome: skip
    reason: the value needs an adapter
    cases:
      - binn/map/empty-nested/encode
      - binn/map/empty/encode
  - rule: object-layout
    outcome: fail
    reason: encodes to the wrong bytes
    cases:
      - binn/object/empty-nested/encode
      - binn/object/falsy-members-nested/encode
      - binn/object/falsy-members/encode
      - binn/object/key-not-normalised/encode
      - binn/object/numeric-keys/encode
  - rule: root-scalar
    outcome: fail
    reason: decodes to the wrong value
    cases:
      - binn/root/double/decode
      - binn/root/integer/decode
  - rule: root-scalar
    outcome: fail
    reason: encodes to the wrong bytes
    cases:
      - binn/root/blob/encode
      - binn/root/double/encode
      - binn/root/false/encode
      - binn/root/integer/encode
  - rule: signed-integers
    outcome: fail
    reason: decodes to the wrong value
    cases:
      - binn/integer/int32-byte-order/decode
      - binn/integer/minus-129-nested/decode
      - binn/integer/minus-129/decode
      - binn/integer/minus-256/decode
      - binn/integer/minus-2p31/decode
      - binn/integer/minus-32768/decode
      - binn/integer/minus-32769-nested/decode
      - binn/integer/minus-32769/decode
  - rule: signed-integers
    outcome: fail
    reason: encodes to the wrong bytes
    cases:
      - binn/integer/int32-byte-order/encode
      - binn/integer/minus-128-nested/encode
      - binn/integer/minus-129-nested/encode
      - binn/integer/minus-129/encode
      - binn/integer/minus-256/encode
      - binn/integer/minus-2p31/encode
      - binn/integer/minus-32768/encode
      - binn/integer/minus-32769-nested/encode
      - binn/integer/minus-32769/encode
  - rule: size-forms
    outcome: fail
    reason: encodes to the wrong bytes
    count: 13
    cases:
      - "*/encode"
  - rule: size-matches-content
    outcome: fail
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
      - binn/size/size-too-large/decode
      - binn/size/size-too-small-nested/decode
      - binn/size/size-too-small/decode
      - binn/size/size-zero/decode
      - binn/size/spare-byte-inside/decode
  - rule: text-layout
    outcome: fail
    reason: encodes to the wrong bytes
    cases:
      - binn/text/empty-nested/encode
  - rule: text-terminator
    outcome: fail
    reason: accepts what must be refused
    count: 6
  - rule: text-utf8
    outcome: fail
    reason: encodes to the wrong bytes
    cases:
      - binn/object/key-leading-feff/encode
      - binn/object/key-non-ascii-nested/encode
      - binn/object/key-non-ascii/encode
      - binn/text/128-bytes-in-64-characters/encode
      - binn/text/22000-euro-signs/encode
      - binn/text/astral-nested/encode
      - binn/text/leading-feff-nested/encode
      - binn/text/two-byte-nested/encode
  - rule: truncation
    outcome: fail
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
      - binn/root/blob-of-2-gib/decode
      - binn/root/blob-of-2p24-plus-1/decode
      - binn/root/size-of-2-gib/decode
      - binn/root/size-of-2p24-plus-7/decode
      - binn/root/text-beyond-the-data/decode
      - binn/root/text-of-2-gib/decode
      - binn/root/text-of-2p24-plus-1/decode
      - binn/size/container-126/truncate
      - binn/size/container-127/truncate
      - binn/size/container-131/truncate
      - binn/size/long-empty-text/truncate
      - binn/size/long-text-size/truncate
      - binn/size/map-131/truncate
      - binn/size/object-127/truncate
      - binn/size/object-131/truncate
      - binn/size/outer-long-inner-short/truncate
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
      - binn/text/not-normalised/truncate
      - binn/text/three-byte/truncate
      - binn/text/two-byte/truncate
      - binn/text/white-space-kept/truncate
      - binn/text/width-boundaries/truncate
  - rule: two-byte-types
    outcome: skip
    reason: the value needs an adapter
    count: 4
    cases:
      - "*/encode"
  - rule: typed-text
    outcome: fail
    reason: raises an unexpected exception
    cases:
      - binn/text/date-nested/decode
      - binn/text/datetime/decode
      - binn/text/decimal-of-128-digits/decode
      - binn/text/decimal/decode
      - binn/text/time/decode
  - rule: typed-text
    outcome: skip
    reason: its own type for this value needs an adapter
    cases:
      - binn/text/date/decode
  - rule: typed-text
    outcome: skip
    reason: the value needs an adapter
    count: 6
    cases:
      - "*/encode"
  - rule: unsigned-integers
    outcome: fail
    reason: decodes to the wrong value
    cases:
      - binn/integer/256-nested/decode
      - binn/integer/256/decode
      - binn/integer/2p31-minus-1/decode
      - binn/integer/2p31/decode
      - binn/integer/32767/decode
      - binn/integer/32768/decode
      - binn/integer/65536-nested/decode
      - binn/integer/65536/decode
      - binn/integer/uint32-byte-order/decode
  - rule: unsigned-integers
    outcome: fail
    reason: encodes to the wrong bytes
    cases:
      - binn/integer/128-nested/encode
      - binn/integer/256-nested/encode
      - binn/integer/256/encode
      - binn/integer/2p31-minus-1/encode
      - binn/integer/2p31/encode
      - binn/integer/2p32-minus-1-nested/encode
      - binn/integer/32767/encode
      - binn/integer/32768/encode
      - binn/integer/65536-nested/encode
      - binn/integer/65536/encode
      - binn/integer/uint32-byte-order/encode
  - rule: user-containers
    outcome: skip
    reason: the value needs an adapter
    count: 5
    cases:
      - "*/encode"
  - rule: user-type-codes
    outcome: skip
    reason: the value needs an adapter
    count: 6
  - rule: user-types
    outcome: skip
    reason: the value needs an adapter
    count: 16
    cases:
      - "*/encode"
