# Known failures, for `binconform run --known` and `pytest --impl-known`.
# A rewrite keeps each `reason`, but not comments.
version: 3
edition: 3
abilities: [python-forms, read-stream, write-stream]
known:
  - cause: "Accepts invalid input (rule json-invalid): NaN is not JSON"
    outcome: fail
    problem: accepted
    reason: NaN and Infinity are read as JSON.
    cases:
      - "jsbinary/json/{infinity-in-an-array,nan}/decode"
  - cause: "Accepts invalid input (rule varint-over-long): the uint 0 has a shorter form"
    outcome: fail
    reason: A varint in a longer form than it needs is accepted.
    triggers:
      - {operation: decode, problem: accepted, harm: damaged, rule: varint-over-long, fails: {schema: uint, hex: "8000"}}
    cases:
      - "jsbinary/array/{over-long-count-in-four,over-long-count}/decode"
      - "jsbinary/buffer/{over-long-length-in-eight,over-long-length}/decode"
      - "jsbinary/date/{over-long-in-eight,over-long}/decode"
      - "jsbinary/int/{over-long-2p28-minus-1,over-long-63,over-long-8191,over-long-minus-1,over-long-minus-2p28,over-long-minus-64-nested,over-long-minus-64,over-long-minus-8192}/decode"
      - "jsbinary/scenario/lengths/long-text/{nested,top}/zero"
      - "jsbinary/string/{over-long-length-in-four,over-long-length}/decode"
      - "jsbinary/uint/{over-long-127,over-long-16383,over-long-2p29-minus-1,over-long-zero-in-eight,over-long-zero-in-four,over-long-zero-nested,over-long-zero}/decode"
      - "jsbinary/{json,regex}/over-long-length/decode"
  - cause: "Decoding very deeply nested input crashes: RecursionError: maximum recursion depth exceeded while decoding a JSON array ..."
    outcome: crash
    reason: crashes
    triggers:
      - {operation: decode, problem: crash, harm: extreme, rule: limits}
    cases:
      - "jsbinary/scenario/lengths/depth-200000/{json-array,json-object}"
  - cause: "Encodes a value that it must refuse (rule required-fields): {}"
    outcome: fail
    reason: A missing json field is written as null.
    triggers:
      - {operation: encode, problem: accepted, harm: damaged, rule: required-fields}
    cases:
      - jsbinary/record/missing-json/encode
  - cause: "Refuses to encode a key of 4,301 characters in a JSON object; 4,300 passes"
    outcome: fail
    reason: refuses what must be accepted
    triggers:
      - {operation: encode, problem: refused, place: ValueError at _js.py in _is_array_index, harm: extreme, type: key, measure: size, least: 4301, within: [JSON object], depth: 1, fails: {schema: json, hex: "90d37b22 31*4301 223a317d"}, passing: {schema: json, hex: "90d27b22 31*4300 223a317d"}}
    cases:
      - jsbinary/scenario/names/json/numbers/encode
  - cause: "Refuses to encode a uint of 9,007,199,254,740,993 or more; 9,007,199,254,740,992 passes"
    outcome: fail
    reason: "Integers past 2^53 are refused on writing."
    triggers:
      - {operation: encode, problem: refused, place: TypeError at scalars.py in write, harm: refused, type: uint, measure: number, least: 9007199254740993, fails: {schema: uint, hex: e020000000000001}, passing: {schema: uint, hex: e020000000000000}}
    cases:
      - jsbinary/scenario/between/uint-wide/encode
      - "jsbinary/scenario/position/{array,optional,record}/uint-wide/encode"
      - "jsbinary/uint/{2p53-plus-1-nested,2p53-plus-1,2p60,max}/encode"
  - cause: "Refuses to encode an int of -9,007,199,254,740,993 or less, or an int of 9,007,199,254,740,993 or more"
    outcome: fail
    reason: "Integers past 2^53 are refused on writing."
    triggers:
      - {operation: encode, problem: refused, place: TypeError at scalars.py in write, harm: refused, type: int, measure: negative, least: 9007199254740993, fails: {schema: int, hex: ffdfffffffffffff}, passing: {schema: int, hex: ffe0000000000000}}
      - {operation: encode, problem: refused, place: TypeError at scalars.py in write, harm: refused, type: int, measure: number, least: 9007199254740993, fails: {schema: int, hex: e020000000000001}, passing: {schema: int, hex: e020000000000000}}
    cases:
      - "jsbinary/int/{max,min-nested,min,minus-2p53-minus-1}/encode"
      - jsbinary/scenario/between/int-wide/encode
      - "jsbinary/scenario/position/{array,optional,record}/int-wide/encode"
  - outcome: skip
    reason: "the library reserves this field name, or moves it"
    probes: 54
    cases:
      - "jsbinary/scenario/names/{optional,record}/numbers/{decode,encode}"
