# Known failures, for `binconform run --known` and `pytest --impl-known`.
# A rewrite keeps each `reason`, but not comments.
version: 3
edition: 3
abilities: [python-forms, validate]
known:
  - cause: "Accepts invalid input (rule size-matches-content): the size is 4 but the container takes 5 bytes"
    outcome: fail
    problem: accepted
    reason: The size of a container is not held against its items.
    cases:
      - "binn/size/{count-zero-with-items,inner-overruns-outer,long-size-less-than-header,map-spare-byte,object-spare-byte,size-too-small,spare-byte-inside-nested,spare-byte-inside}/decode"
  - cause: "Accepts invalid input (rule text-terminator): the byte after the text is not zero"
    outcome: fail
    problem: accepted
    reason: The terminator of a text is not checked.
    cases:
      - "binn/text/{terminator-not-zero-in-a-decimal,terminator-not-zero-nested,terminator-not-zero-when-empty,terminator-not-zero-when-long,terminator-not-zero}/decode"
  - cause: "Accepts invalid input (rule truncation): the size is 6 but the container takes 3 bytes"
    outcome: fail
    reason: A size beyond the input is accepted.
    triggers:
      - {operation: decode, problem: accepted, harm: damaged, rule: truncation, fails: {hex: e00600}}
    cases:
      - "binn/root/{size-of-2-gib,size-of-2p24-plus-7}/decode"
      - "binn/scenario/lengths/{list,map,object}/high-bits"
      - "binn/scenario/lengths/{list-of-texts,list,map,object}/top/{huge,one-off}"
      - "binn/scenario/validator/{blob,constant,damaged-lengths,float,integer,list,map,object,size,text}"
      - binn/size/size-too-large/decode
  - cause: "Decoding invalid input (rule truncation) crashes: MemoryError"
    outcome: crash
    reason: A nested text is handed out with a size that is past the input.
    triggers:
      - {operation: decode, problem: crash, harm: damaged, rule: truncation, max_memory: 268435456, fails: {hex: e01b02e01002a0a0000002616200a002616200a005616674657200}}
    cases:
      - binn/scenario/lengths/list-of-texts/nested/huge
  - cause: "crash in decode: died of SIGSEGV, invalid-utf8"
    outcome: crash
    reason: crashes
    inputs:
      - {op: decode, hex: "e0800003e001e2800003da07 61*45 20ae026964e00401010a35663863326661333135a380000100f48fbfbf2f0a 61*250 00ff 61*255 0356584a000120a03c 61*60 0000e180000146010000005be08000013c03c04095130151 ab*60 62c0200000e2800000ef02bff0908080 61*187 a00000026132e22303036d6170203f0162a00dc2807fefbbbf616161616161610003612762a2015a00"}
  - outcome: skip
    reason: C has no way to pass this value
    cases:
      - binn/root/uuid/encode
  - lacks: encode of rule root-scalar
    outcome: skip
    reason: the library writes only containers
    count: 6
  - lacks: encode of rule user-containers
    outcome: skip
    reason: C has no way to pass this value
    count: 5
  - lacks: rule integer-range
    outcome: skip
    reason: C has no way to pass this value
    count: 4
  - lacks: rule key-types
    outcome: skip
    reason: C has no way to pass this key
    count: 3
  - lacks: rule map-key-range
    outcome: skip
    reason: C has no way to pass this key
    count: 4
  - lacks: rule user-type-codes
    outcome: skip
    reason: C has no way to pass this value
    count: 6
  - lacks: scenarios
    outcome: skip
    reason: "the codec does not accept this argument (for decode: a mutable buffer or a view)"
    count: 5
