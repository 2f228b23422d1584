# Known failures, for `binconform run --known` and `pytest --impl-known`.
# A rewrite keeps each `reason`, but not comments.
version: 2
edition: 2
known:
  - cause: "accepted in decode: varint-over-long"
    outcome: fail
    problem: accepted
    reason: A varint in a longer form than it needs is accepted.
    cases:
      - jsbinary/scenario/lengths/long-text/nested/zero
      - jsbinary/scenario/lengths/long-text/top/zero
  - cause: "accepted in decode: varint-over-long"
    rule: varint-over-long
    outcome: fail
    problem: accepted
    reason: A varint in a longer form than it needs is accepted.
    count: 25
  - cause: "refused in encode: TypeError at types.js, large int"
    outcome: fail
    problem: refused
    reason: "Integers past 2^53 are rounded on reading and refused on writing."
    cases:
      - jsbinary/int/min-nested/encode
      - jsbinary/int/min/encode
  - cause: "refused in encode: TypeError at types.js, large uint"
    outcome: fail
    problem: refused
    reason: "Integers past 2^53 are rounded on reading and refused on writing."
    cases:
      - jsbinary/uint/2p60/encode
  - cause: "wrong-value in decode: large int"
    outcome: fail
    problem: wrong-value
    reason: "Integers past 2^53 are rounded on reading and refused on writing."
    cases:
      - jsbinary/int/max/decode
      - jsbinary/int/minus-2p53-minus-1/decode
      - jsbinary/scenario/position/array/int-wide/decode
      - jsbinary/scenario/position/optional/int-wide/decode
      - jsbinary/scenario/position/record/int-wide/decode
  - cause: "wrong-value in decode: large integers"
    outcome: fail
    problem: wrong-value
    reason: A date past 8.64e15 ms is read as an Invalid Date.
    cases:
      - jsbinary/date/max/decode
      - jsbinary/date/past-javascript/decode
  - cause: "wrong-value in decode: large uint"
    outcome: fail
    problem: wrong-value
    reason: "Integers past 2^53 are rounded on reading and refused on writing."
    cases:
      - jsbinary/scenario/position/array/uint-wide/decode
      - jsbinary/scenario/position/optional/uint-wide/decode
      - jsbinary/scenario/position/record/uint-wide/decode
      - jsbinary/uint/2p53-plus-1-nested/decode
      - jsbinary/uint/2p53-plus-1/decode
      - jsbinary/uint/max/decode
  - lacks: encode of rule beyond-53-bits
    outcome: skip
    reason: a Number cannot hold this integer
    count: 5
  - lacks: scenarios
    outcome: skip
    reason: a Number cannot hold this integer
    count: 10
  - outcome: skip
    reason: "no JavaScript value for this $regex"
    cases:
      - jsbinary/regex/invalid-source/encode
  - outcome: skip
    reason: a Number cannot hold this integer
    cases:
      - jsbinary/date/max/encode
      - jsbinary/int/below-min-nested/encode
      - jsbinary/int/below-min/encode
