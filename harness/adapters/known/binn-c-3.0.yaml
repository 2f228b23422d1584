# Known failures, for `binconform run --known` and `pytest --impl-known`.
# A rewrite keeps each `reason`, but not comments.
version: 2
edition: 2
known:
  - cause: "accepted in decode: size-matches-content"
    outcome: fail
    problem: accepted
    reason: The size of a container is not held against its items.
    cases:
      - binn/size/count-zero-with-items/decode
      - binn/size/inner-overruns-outer/decode
      - binn/size/long-size-less-than-header/decode
      - binn/size/map-spare-byte/decode
      - binn/size/object-spare-byte/decode
      - binn/size/size-too-small/decode
      - binn/size/spare-byte-inside-nested/decode
      - binn/size/spare-byte-inside/decode
  - cause: "accepted in decode: text-terminator"
    outcome: fail
    problem: accepted
    reason: The terminator of a text is not checked.
    cases:
      - binn/text/terminator-not-zero-in-a-decimal/decode
      - binn/text/terminator-not-zero-nested/decode
      - binn/text/terminator-not-zero-when-empty/decode
      - binn/text/terminator-not-zero-when-long/decode
      - binn/text/terminator-not-zero/decode
  - cause: "accepted in decode: truncation"
    outcome: fail
    problem: accepted
    reason: A size beyond the input is accepted.
    cases:
      - binn/root/size-of-2-gib/decode
      - binn/root/size-of-2p24-plus-7/decode
  - cause: "accepted in decode: truncation"
    outcome: fail
    problem: accepted
    reason: The size of a container is not held against its items.
    cases:
      - binn/size/size-too-large/decode
  - cause: "accepted in decode: truncation"
    outcome: fail
    problem: accepted
    reason: accepts what must be refused
    cases:
      - binn/scenario/lengths/list-of-texts/top/huge
      - binn/scenario/lengths/list-of-texts/top/one-off
      - binn/scenario/lengths/list/top/huge
      - binn/scenario/lengths/list/top/one-off
      - binn/scenario/lengths/map/top/huge
      - binn/scenario/lengths/map/top/one-off
      - binn/scenario/lengths/object/top/huge
      - binn/scenario/lengths/object/top/one-off
  - cause: "crash in decode: MemoryError, truncation"
    outcome: crash
    reason: crashes
    cases:
      - binn/scenario/lengths/list-of-texts/nested/huge
  - cause: "crash in decode: died of SIGSEGV, truncation"
    outcome: crash
    reason: crashes
    inputs:
      - {op: decode, hex: "e180000183018001e03c69bff09f98807ff09f98800002e20300e07fffffffa0800001225c5a30 61*29"}
  - cause: "wrong-bytes in encode: negative large key"
    outcome: fail
    problem: wrong-bytes
    reason: "The key -2^31 is written as minus zero."
    cases:
      - binn/map/key-min/encode
  - lacks: encode of rule root-scalar
    outcome: skip
    reason: the library writes only containers
    count: 6
  - lacks: encode of rule user-containers
    outcome: skip
    reason: C has no way to pass this value
    count: 5
  - lacks: rule integer-range
    outcome: skip
    reason: C has no way to pass this value
    count: 4
  - lacks: rule map-key-range
    outcome: skip
    reason: C has no way to pass this key
    count: 4
  - lacks: rule user-type-codes
    outcome: skip
    reason: C has no way to pass this value
    count: 6
  - lacks: scenarios
    outcome: skip
    reason: it takes no such argument
    count: 5
  - outcome: skip
    reason: C has no way to pass this value
    cases:
      - binn/root/uuid/encode
