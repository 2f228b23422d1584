# Known failures, for `binconform run --known` and `pytest --impl-known`.
# A rewrite keeps each `reason`, but not comments.
version: 3
edition: 3
abilities: [node-forms]
known:
  - cause: "Accepts invalid input (rule size-matches-content): the size is 0 but the container takes 3 bytes"
    outcome: fail
    problem: accepted
    reason: The size of a container is not held against its items.
    cases:
      - "binn/size/{inner-overruns-outer,inner-size-takes-the-next-item,long-size-less-than-header,map-size-too-small,object-size-too-small,size-less-than-header,size-too-small-nested,size-too-small,size-zero}/decode"
  - cause: "Accepts invalid input (rule text-terminator): the byte after the text is not zero"
    outcome: fail
    problem: accepted
    reason: The terminator of a text is not checked.
    cases:
      - "binn/text/{terminator-not-zero-nested,terminator-not-zero-when-empty,terminator-not-zero-when-long,terminator-not-zero}/decode"
  - cause: "Accepts invalid input (rule truncation): the size is 6 but the container takes 3 bytes"
    outcome: fail
    reason: A size beyond the input is accepted.
    triggers:
      - {operation: decode, problem: accepted, harm: damaged, rule: truncation, fails: {hex: e00600}}
    cases:
      - "binn/root/{size-of-2-gib,size-of-2p24-plus-7}/decode"
      - "binn/scenario/lengths/{list,map,object}/high-bits"
      - "binn/scenario/lengths/{list-of-texts,list,map,object}/top/one-off"
      - "binn/scenario/lengths/{list-of-texts,list,map,object}/{nested,top}/huge"
      - "binn/size/{inner-size-past-the-data,size-too-large}/decode"
  - cause: "Decoding an integer of -2,147,483,649 or less raises TypeError at binn.js: this.buffer.readInt64BE is not a function; -2,147,483,648 passes"
    outcome: fail
    reason: Reading UInt64 or Int64 throws a TypeError.
    triggers:
      - {operation: decode, problem: unclean, place: TypeError at binn.js, harm: refused, type: integer, measure: negative, least: 2147483649, fails: {hex: e00c0181ffffffff7fffffff}, passing: {hex: e008016180000000}}
    cases:
      - "binn/integer/{int64-min,minus-2p31-minus-1-nested,minus-2p31-minus-1,minus-2p53-minus-1}/decode"
      - binn/scenario/between/integer-wide/decode
  - cause: "Decoding an integer of 4,294,967,296 or more, or a small number that is stored in a wider type, raises TypeError at binn.js: this.buffer.readUInt64BE is not a function"
    outcome: fail
    reason: Reading UInt64 or Int64 throws a TypeError.
    triggers:
      - {operation: decode, problem: unclean, place: TypeError at binn.js, harm: extreme, form: value, fails: {hex: e00c01800000000000000001}}
      - {operation: decode, problem: unclean, place: TypeError at binn.js, harm: refused, type: integer, measure: number, least: 4294967296, fails: {hex: e00c01800000000100000000}, passing: {hex: e0080160ffffffff}}
    cases:
      - "binn/integer/{2p32-nested,2p32,2p53-plus-1,2p63-minus-1,2p63,int64-max-as-int64,minus-1-as-int64,small-as-uint64,uint64-byte-order,uint64-max-nested,uint64-max}/decode"
      - binn/scenario/edges/integer-wide/decode
      - "binn/scenario/position/{list,map,object}/integer-wide/decode"
  - cause: "Decoding invalid input raises TypeError at binn.js and at 1 other line: Cannot read properties of undefined (reading 'toString')"
    outcome: fail
    reason: raises an unexpected exception
    triggers:
      - {operation: decode, problem: unclean, place: TypeError at binn.js, harm: warning, rule: size-matches-content}
      - {operation: decode, problem: unclean, place: TypeError at binn.js, harm: warning, rule: truncation, fails: {hex: ""}}
  - cause: "Decoding very deeply nested input crashes: RangeError: Maximum call stack size exceeded"
    outcome: crash
    reason: crashes
    triggers:
      - {operation: decode, problem: crash, harm: extreme, rule: limits}
    cases:
      - "binn/scenario/lengths/depth-200000/{list,map,object}"
  - cause: "Encoding any scalar as the whole input raises TypeError at binn.js: Cannot read properties of undefined (reading 'appendUInt8')"
    outcome: fail
    reason: raises an unexpected exception
    triggers:
      - {operation: encode, problem: unclean, place: TypeError at binn.js, harm: warning, within: [top], fails: {hex: "00"}}
  - cause: "Writes wrong bytes for any boolean, integer, text or double given as a wrapper object, such as new Number(1): true becomes {}"
    outcome: fail
    reason: encodes to the wrong bytes
    triggers:
      - {operation: encode, problem: wrong-bytes, entry: node-boxed, harm: extreme, type: boolean, fails: {hex: e0040101}}
      - {operation: encode, problem: wrong-bytes, entry: node-boxed, harm: extreme, type: double, fails: {hex: e00c01823ff8000000000000}}
      - {operation: encode, problem: wrong-bytes, entry: node-boxed, harm: extreme, type: integer, fails: {hex: e005012001}}
      - {operation: encode, problem: wrong-bytes, entry: node-boxed, harm: extreme, type: text, fails: {hex: e00701a0016100}}
    cases:
      - binn/scenario/native/node-boxed
  - cause: "Writes wrong bytes for the double -0.0: -0.0 becomes 0"
    outcome: fail
    reason: Negative zero is written as the integer 0.
    triggers:
      - {operation: encode, problem: wrong-bytes, harm: extreme, type: double, sort: "-0.0", fails: {hex: e00c01828000000000000000}}
    cases:
      - "binn/float/{negative-zero-nested,negative-zero}/encode"
      - "binn/scenario/position/{list,object}/double-special/encode"
  - cause: Refuses to decode any typed text or user type
    outcome: fail
    reason: "DateTime, Date, Time and DecimalStr are unknown types."
    triggers:
      - {operation: decode, problem: refused, place: Error at binn.js, harm: refused, type: typed text, fails: {hex: e00701a4013100}}
    cases:
      - "binn/scenario/lengths/{list-of-texts,long-text,text,typed-text}/nested/one-off"
      - "binn/scenario/position/{list,map,object}/typed-text/decode"
      - "binn/scenario/{edges,size}/typed-text/decode"
      - "binn/text/{date-nested,date,dates-far-from-1970,datetime,decimal-of-128-digits,decimal,time}/decode"
  - outcome: skip
    reason: "no JavaScript value for $uuid"
    cases:
      - binn/root/uuid/encode
  - outcome: skip
    reason: a Number cannot hold this integer
    probes: 21
    cases:
      - binn/scenario/between/integer-wide/encode
  - outcome: skip
    reason: the library writes no Map
    probes: 22
    cases:
      - binn/scenario/history/same-shape/encode
      - "binn/scenario/position/{list,object}/integer-wide/encode"
      - binn/scenario/surroundings/west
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
    count: 26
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
    count: 33
