# Known failures, for `binconform run --known` and `pytest --impl-known`.
# A rewrite keeps each `reason`, but not comments.
version: 1
known:
  - rule: foreign-values
    outcome: skip
    reason: C has no way to pass this value
    cases:
      - binn/root/uuid/encode
  - rule: integer-range
    outcome: skip
    reason: C has no way to pass this value
    count: 4
  - rule: map-key-range
    outcome: skip
    reason: C has no way to pass this key
    count: 4
  - rule: root-scalar
    outcome: skip
    reason: the library writes only containers
    count: 6
    cases:
      - "*/encode"
  - rule: size-matches-content
    outcome: fail
    reason: The size of a container is not held against its items.
    cases:
      - binn/size/count-zero-with-items/decode
      - binn/size/inner-overruns-outer/decode
      - binn/size/long-size-less-than-header/decode
      - binn/size/map-spare-byte/decode
      - binn/size/object-spare-byte/decode
      - binn/size/size-too-large/decode
      - binn/size/size-too-small/decode
      - binn/size/spare-byte-inside-nested/decode
      - binn/size/spare-byte-inside/decode
  - rule: text-terminator
    outcome: fail
    reason: The terminator of a text is not checked.
    cases:
      - binn/text/terminator-not-zero-in-a-decimal/decode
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
  - rule: user-containers
    outcome: skip
    reason: C has no way to pass this value
    count: 5
    cases:
      - "*/encode"
  - rule: user-type-codes
    outcome: skip
    reason: C has no way to pass this value
    count: 6
