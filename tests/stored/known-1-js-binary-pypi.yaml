# Known failures, for `binconform run --known` and `pytest --impl-known`.
# A rewrite keeps each `reason`, but not comments.
version: 1
known:
  - rule: beyond-53-bits
    outcome: fail
    reason: "Integers past 2^53 are refused on writing."
    count: 8
    cases:
      - "*/encode"
  - rule: json-invalid
    outcome: fail
    reason: NaN and Infinity are read as JSON.
    cases:
      - jsbinary/json/infinity-in-an-array/decode
      - jsbinary/json/nan/decode
  - rule: required-fields
    outcome: fail
    reason: A missing json field is written as null.
    cases:
      - jsbinary/record/missing-json/encode
  - rule: varint-over-long
    outcome: fail
    reason: A varint in a longer form than it needs is accepted.
    count: 19
