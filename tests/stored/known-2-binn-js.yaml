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
      - binn/size/inner-overruns-outer/decode
      - binn/size/inner-size-takes-the-next-item/decode
      - binn/size/long-size-less-than-header/decode
      - binn/size/map-size-too-small/decode
      - binn/size/object-size-too-small/decode
      - binn/size/size-less-than-header/decode
      - binn/size/size-too-small-nested/decode
      - binn/size/size-too-small/decode
      - binn/size/size-zero/decode
  - cause: "accepted in decode: text-terminator"
    outcome: fail
    problem: accepted
    reason: The terminator of a text is not checked.
    cases:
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
      - binn/scenario/lengths/list-of-texts/nested/huge
      - binn/scenario/lengths/list-of-texts/top/huge
      - binn/scenario/lengths/list-of-texts/top/one-off
      - binn/scenario/lengths/list/nested/huge
      - binn/scenario/lengths/list/top/huge
      - binn/scenario/lengths/list/top/one-off
      - binn/scenario/lengths/map/nested/huge
      - binn/scenario/lengths/map/top/huge
      - binn/scenario/lengths/map/top/one-off
      - binn/scenario/lengths/object/nested/huge
      - binn/scenario/lengths/object/top/huge
      - binn/scenario/lengths/object/top/one-off
      - binn/size/inner-size-past-the-data/decode
  - cause: "crash in decode: RangeError, deep nesting"
    outcome: crash
    reason: crashes
    cases:
      - binn/scenario/lengths/depth-200000/list
      - binn/scenario/lengths/depth-200000/map
      - binn/scenario/lengths/depth-200000/object
  - cause: "refused in decode: Error at binn.js, typed text"
    outcome: fail
    problem: refused
    reason: "DateTime, Date, Time and DecimalStr are unknown types."
    cases:
      - binn/scenario/edges/typed-text/decode
      - binn/scenario/lengths/list-of-texts/nested/one-off
      - binn/scenario/lengths/long-text/nested/one-off
      - binn/scenario/lengths/text/nested/one-off
      - binn/scenario/lengths/typed-text/nested/one-off
      - binn/scenario/position/list/typed-text/decode
      - binn/scenario/position/map/typed-text/decode
      - binn/scenario/position/object/typed-text/decode
      - binn/scenario/size/typed-text/decode
  - cause: "refused in decode: Error at binn.js, typed text"
    rule: typed-text
    outcome: fail
    problem: refused
    reason: "DateTime, Date, Time and DecimalStr are unknown types."
    count: 7
    cases:
      - "*/decode"
  - cause: "unclean in decode: TypeError at binn.js, Cannot read properties of undefined"
    outcome: fail
    problem: unclean
    reason: raises an unexpected exception
    inputs:
      - {op: decode, hex: ""}
  - cause: "unclean in decode: TypeError at binn.js, is not a function"
    outcome: fail
    problem: unclean
    reason: Reading UInt64 or Int64 throws a TypeError.
    cases:
      - binn/scenario/edges/integer-wide/decode
      - binn/scenario/position/list/integer-wide/decode
      - binn/scenario/position/map/integer-wide/decode
      - binn/scenario/position/object/integer-wide/decode
  - cause: "unclean in decode: TypeError at binn.js, is not a function"
    rule: integers-64
    outcome: fail
    problem: unclean
    reason: Reading UInt64 or Int64 throws a TypeError.
    count: 15
    cases:
      - "*/decode"
  - cause: "unclean in encode: TypeError at binn.js, Cannot read properties of undefined"
    outcome: fail
    problem: unclean
    reason: raises an unexpected exception
    inputs:
      - {op: encode, hex: "2001"}
  - cause: "wrong-bytes in encode: zero float"
    outcome: fail
    problem: wrong-bytes
    reason: Negative zero is written as the integer 0.
    cases:
      - binn/float/negative-zero-nested/encode
      - binn/float/negative-zero/encode
      - binn/scenario/position/list/double-special/encode
      - binn/scenario/position/object/double-special/encode
  - lacks: encode of float32
    outcome: skip
    reason: "no JavaScript value for $float32"
    count: 6
  - lacks: encode of large integer
    outcome: skip
    reason: a Number cannot hold this integer
    count: 9
  - lacks: encode of map
    outcome: skip
    reason: the library writes no Map
    count: 23
  - lacks: encode of typed text
    outcome: skip
    reason: "no JavaScript value for $text"
    count: 7
  - lacks: encode of user type
    outcome: skip
    reason: the library writes no user types
    count: 30
  - lacks: scenarios
    outcome: skip
    reason: the library writes no Map
    count: 32
  - outcome: skip
    reason: "no JavaScript value for $uuid"
    cases:
      - binn/root/uuid/encode
