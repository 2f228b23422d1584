version: 1
known:
  - rule: json-invalid
    outcome: fail
    reason: NaN is read as JSON.
    cases:
      - jsbinary/json/nan/decode
  - rule: varint-over-long
    outcome: fail
    reason: accepts what must be refused
    count: 19
