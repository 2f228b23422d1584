# Known failures, for `binconform run --known` and `pytest --impl-known`.
# A rewrite keeps each `reason`, but not comments.
version: 1
known:
  - rule: beyond-53-bits
    outcome: fail
    reason: "Integers past 2^53 are rounded on reading and refused on writing."
    cases:
      - jsbinary/int/max/decode
      - jsbinary/int/min-nested/encode
      - jsbinary/int/min/encode
      - jsbinary/int/minus-2p53-minus-1/decode
      - jsbinary/uint/2p53-plus-1-nested/decode
      - jsbinary/uint/2p53-plus-1/decode
      - jsbinary/uint/2p60/encode
      - jsbinary/uint/max/decode
  - rule: beyond-53-bits
    outcome: skip
    reason: a Number cannot hold this integer
    cases:
      - jsbinary/int/max/encode
      - jsbinary/int/minus-2p53-minus-1/encode
      - jsbinary/uint/2p53-plus-1-nested/encode
      - jsbinary/uint/2p53-plus-1/encode
      - jsbinary/uint/max/encode
  - rule: date-late
    outcome: fail
    reason: A date past 8.64e15 ms is read as an Invalid Date.
    count: 2
    cases:
      - "*/decode"
  - rule: date-late
    outcome: skip
    reason: a Number cannot hold this integer
    cases:
      - jsbinary/date/max/encode
  - rule: integer-range
    outcome: skip
    reason: a Number cannot hold this integer
    cases:
      - jsbinary/int/below-min-nested/encode
      - jsbinary/int/below-min/encode
  - rule: regex-open
    outcome: skip
    reason: "no JavaScript value for this $regex"
    cases:
      - jsbinary/regex/invalid-source/encode
  - rule: varint-over-long
    outcome: fail
    reason: A varint in a longer form than it needs is accepted.
    count: 19
