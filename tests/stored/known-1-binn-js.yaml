# Known failures, for `binconform run --known` and `pytest --impl-known`.
# A rewrite keeps each `reason`, but not comments.
version: 1
known:
  - rule: container-size
    outcome: skip
    reason: the library writes no Map
    cases:
      - binn/size/map-131/encode
  - rule: duplicate-keys-written
    outcome: skip
    reason: the library writes no Map
    cases:
      - binn/map/key-given-twice/encode
  - rule: empty-map
    outcome: skip
    reason: the library writes no Map
    cases:
      - binn/map/empty-stays-a-map/encode
  - rule: float-layout
    outcome: skip
    reason: "no JavaScript value for $float32"
    count: 5
    cases:
      - "*/encode"
  - rule: float-special
    outcome: fail
    reason: Negative zero is written as the integer 0.
    cases:
      - binn/float/negative-zero-nested/encode
      - binn/float/negative-zero/encode
  - rule: foreign-values
    outcome: skip
    reason: "no JavaScript value for $uuid"
    cases:
      - binn/root/uuid/encode
  - rule: integer-range
    outcome: skip
    reason: a Number cannot hold this integer
    cases:
      - binn/integer/2p64-plus-1/encode
      - binn/integer/below-int64-min-nested/encode
      - binn/integer/below-int64-min/encode
  - rule: integers-64
    outcome: fail
    reason: Reading UInt64 or Int64 throws a TypeError.
    count: 15
    cases:
      - "*/decode"
  - rule: integers-64
    outcome: skip
    reason: a Number cannot hold this integer
    cases:
      - binn/integer/2p53-plus-1/encode
      - binn/integer/2p63-minus-1/encode
      - binn/integer/minus-2p53-minus-1/encode
      - binn/integer/uint64-byte-order/encode
      - binn/integer/uint64-max-nested/encode
      - binn/integer/uint64-max/encode
  - rule: map-key-range
    outcome: skip
    reason: the library writes no Map
    count: 4
  - rule: map-layout
    outcome: skip
    reason: the library writes no Map
    count: 13
    cases:
      - "*/encode"
  - rule: size-matches-content
    outcome: fail
    reason: The size of a container is not held against its items.
    cases:
      - binn/size/inner-overruns-outer/decode
      - binn/size/inner-size-takes-the-next-item/decode
      - binn/size/long-size-less-than-header/decode
      - binn/size/map-size-too-small/decode
      - binn/size/object-size-too-small/decode
      - binn/size/size-less-than-header/decode
      - binn/size/size-too-large/decode
      - binn/size/size-too-small-nested/decode
      - binn/size/size-too-small/decode
      - binn/size/size-zero/decode
  - rule: text-terminator
    outcome: fail
    reason: The terminator of a text is not checked.
    cases:
      - binn/text/terminator-not-zero-nested/decode
      - binn/text/terminator-not-zero-when-empty/decode
      - binn/text/terminator-not-zero-when-long/decode
      - binn/text/terminator-not-zero/decode
  - rule: truncation
    outcome: fail
    reason: A size beyond the input is accepted.
    cases:
      - binn/root/size-of-2-gib/decode
      - binn/root/size-of-2p24-plus-7/decode
  - rule: two-byte-types
    outcome: skip
    reason: the library writes no user types
    count: 4
    cases:
      - "*/encode"
  - rule: typed-text
    outcome: fail
    reason: "DateTime, Date, Time and DecimalStr are unknown types."
    count: 6
    cases:
      - "*/decode"
  - rule: typed-text
    outcome: skip
    reason: "no JavaScript value for $text"
    count: 6
    cases:
      - "*/encode"
  - rule: user-containers
    outcome: skip
    reason: the library writes no user types
    count: 5
    cases:
      - "*/encode"
  - rule: user-type-codes
    outcome: skip
    reason: the library writes no user types
    count: 6
  - rule: user-types
    outcome: skip
    reason: the library writes no user types
    cases:
      - binn/user-type/blob/encode
      - binn/user-type/byte/encode
      - binn/user-type/dword/encode
      - binn/user-type/qword-nested/encode
      - binn/user-type/qword/encode
      - binn/user-type/string/encode
      - binn/user-type/two-byte-blob/encode
      - binn/user-type/two-byte-byte/encode
      - binn/user-type/two-byte-dword/encode
      - binn/user-type/two-byte-nobytes/encode
      - binn/user-type/two-byte-qword/encode
      - binn/user-type/two-byte-string-nested/encode
      - binn/user-type/two-byte-string/encode
      - binn/user-type/two-byte-word/encode
      - binn/user-type/word/encode
