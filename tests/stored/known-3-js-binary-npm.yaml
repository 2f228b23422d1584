# Known failures, for `binconform run --known` and `pytest --impl-known`.
# A rewrite keeps each `reason`, but not comments.
version: 3
edition: 3
abilities: [node-forms, read-stream, write-stream]
known:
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
  - cause: "Decodes a date of 8,640,000,000,000,001 or more to the wrong value: 8,640,000,000,000,001 becomes {\"$opaque\": \"Invalid Date\"}; 8,640,000,000,000,000 passes"
    outcome: fail
    reason: A date past 8.64e15 ms is read as an Invalid Date.
    triggers:
      - {operation: decode, problem: wrong-value, harm: extreme, type: date, measure: number, least: 8640000000000001, fails: {schema: date, hex: e01eb208c2dc0001}, passing: {schema: date, hex: e01eb208c2dc0000}}
    cases:
      - "jsbinary/date/{max,past-javascript}/decode"
  - cause: "Decodes an int of -9,007,199,254,740,993 or less, or an int or uint of 9,007,199,254,740,993 or more, to the wrong value: -9,007,199,254,740,993 becomes -9,007,199,254,740,992"
    outcome: fail
    reason: "Integers past 2^53 are rounded on reading and refused on writing."
    triggers:
      - {operation: decode, problem: wrong-value, harm: changed, type: int, measure: negative, least: 9007199254740993, fails: {schema: int, hex: ffdfffffffffffff}, passing: {schema: int, hex: ffe0000000000000}}
      - {operation: decode, problem: wrong-value, harm: changed, type: int, measure: number, least: 9007199254740993, fails: {schema: int, hex: e020000000000001}, passing: {schema: int, hex: e020000000000000}}
      - {operation: decode, problem: wrong-value, harm: changed, type: uint, measure: number, least: 9007199254740993, fails: {schema: uint, hex: e020000000000001}, passing: {schema: uint, hex: e020000000000000}}
    cases:
      - "jsbinary/int/{max,minus-2p53-minus-1}/decode"
      - "jsbinary/scenario/between/{int-wide,uint-wide}/decode"
      - "jsbinary/scenario/position/{array,optional,record}/{int-wide,uint-wide}/decode"
      - "jsbinary/uint/{2p53-plus-1-nested,2p53-plus-1,max}/decode"
  - cause: "Refuses to encode a uint of 18,014,398,509,481,984 or more"
    outcome: fail
    reason: "Integers past 2^53 are rounded on reading and refused on writing."
    triggers:
      - {operation: encode, problem: refused, place: TypeError at types.js, harm: refused, type: uint, measure: number, least: 18014398509481984, fails: {schema: uint, hex: e040000000000000}}
    cases:
      - jsbinary/scenario/between/uint-wide/encode
      - "jsbinary/scenario/position/{optional,record}/uint-wide/encode"
      - jsbinary/uint/2p60/encode
  - cause: "Refuses to encode an int of -18,014,398,509,481,984 or less, or an int of 18,014,398,509,481,984 or more"
    outcome: fail
    reason: "Integers past 2^53 are rounded on reading and refused on writing."
    triggers:
      - {operation: encode, problem: refused, place: TypeError at types.js, harm: refused, type: int, measure: negative, least: 18014398509481984, fails: {schema: int, hex: ffc0000000000000}}
      - {operation: encode, problem: refused, place: TypeError at types.js, harm: refused, type: int, measure: number, least: 18014398509481984, fails: {schema: int, hex: e040000000000000}}
    cases:
      - "jsbinary/int/{min-nested,min}/encode"
      - jsbinary/scenario/between/int-wide/encode
      - "jsbinary/scenario/position/{optional,record}/int-wide/encode"
  - outcome: skip
    reason: "no JavaScript value for this $regex"
    cases:
      - jsbinary/regex/invalid-source/encode
  - outcome: skip
    reason: a Number cannot hold this integer
    cases:
      - jsbinary/date/max/encode
      - "jsbinary/int/{below-min-nested,below-min}/encode"
      - "jsbinary/scenario/position/array/{int-wide,uint-wide}/encode"
  - outcome: skip
    reason: a Number cannot hold this integer
    probes: 92
    cases:
      - "jsbinary/scenario/between/{int-wide,uint-wide}/encode"
      - "jsbinary/scenario/names/{optional,record}/numbers/{decode,encode}"
      - "jsbinary/scenario/position/{optional,record}/{int-wide,uint-wide}/encode"
  - lacks: encode of rule beyond-53-bits
    outcome: skip
    reason: a Number cannot hold this integer
    count: 5
