# Known failures, for `binconform run --known` and `pytest --impl-known`.
# A rewrite keeps each `reason`, but not comments.
version: 2
edition: 2
known:
  - cause: "accepted in decode: json-invalid"
    outcome: fail
    problem: accepted
    reason: NaN and Infinity are read as JSON.
    cases:
      - jsbinary/json/infinity-in-an-array/decode
      - jsbinary/json/nan/decode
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
  - cause: "accepted in encode: required-fields"
    outcome: fail
    problem: accepted
    reason: A missing json field is written as null.
    cases:
      - jsbinary/record/missing-json/encode
  - cause: "crash in decode: RecursionError, deep nesting"
    outcome: crash
    reason: crashes
    cases:
      - jsbinary/scenario/lengths/depth-200000/json-array
      - jsbinary/scenario/lengths/depth-200000/json-object
  - cause: "refused in encode: TypeError at scalars.py in write, large int"
    outcome: fail
    problem: refused
    reason: "Integers past 2^53 are refused on writing."
    cases:
      - jsbinary/int/max/encode
      - jsbinary/int/min-nested/encode
      - jsbinary/int/min/encode
      - jsbinary/int/minus-2p53-minus-1/encode
      - jsbinary/scenario/position/array/int-wide/encode
      - jsbinary/scenario/position/optional/int-wide/encode
      - jsbinary/scenario/position/record/int-wide/encode
  - cause: "refused in encode: TypeError at scalars.py in write, large uint"
    outcome: fail
    problem: refused
    reason: "Integers past 2^53 are refused on writing."
    cases:
      - jsbinary/scenario/position/array/uint-wide/encode
      - jsbinary/scenario/position/optional/uint-wide/encode
      - jsbinary/scenario/position/record/uint-wide/encode
      - jsbinary/uint/2p53-plus-1-nested/encode
      - jsbinary/uint/2p53-plus-1/encode
      - jsbinary/uint/2p60/encode
      - jsbinary/uint/max/encode
  - cause: "refused in encode: ValueError at _js.py in _is_array_index, long key"
    outcome: fail
    problem: refused
    reason: refuses what must be accepted
    cases:
      - jsbinary/scenario/names/json/numbers/encode
  - lacks: scenarios
    outcome: skip
    reason: "the library reserves this field name, or moves it"
    count: 4
