# Fails until the bug is fixed:
# binconform run --impl=js_binary --vectors=findings/jsbinary-accepted-a0fab645.yaml --case=jsbinary/fuzz/accepted-a0fab645/decode
version: 1
format: jsbinary
vectors:
  - id: fuzz/accepted-a0fab645
    rule: varint-over-long
    source: found by binconform-fuzz and judged by the reference
    schema: int
    reject: decode
    hex: "bfc0"
    why: "accepted in decode: varint-over-long"
