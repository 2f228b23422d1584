# Known failures, for `binconform run --known` and `pytest --impl-known`.
# A rewrite keeps each `reason`, but not comments.
version: 2
edition: 2
known:
  - cause: "accepted in decode: size-matches-content"
    outcome: fail
    problem: accepted
    reason: The size of a container is not held against its items.
    cases:
      - binn/size/count-zero-with-items/decode
      - binn/size/inner-overruns-outer/decode
      - binn/size/long-size-less-than-header/decode
      - binn/size/map-spare-byte/decode
      - binn/size/object-spare-byte/decode
      - binn/size/size-too-small/decode
      - binn/size/spare-byte-inside-nested/decode
      - binn/size/spare-byte-inside/decode
  - cause: "accepted in decode: text-terminator"
    outcome: fail
    problem: accepted
    reason: The terminator of a text is not checked.
    cases:
      - binn/text/terminator-not-zero-in-a-decimal/decode
      - binn/text/terminator-not-zero-nested/decode
      - binn/text/terminator-not-zero-when-empty/decode
      - binn/text/terminator-not-zero-when-long/decode
      - binn/text/terminator-not-zero/decode
  - cause: "accepted in decode: truncation"
    outcome: fail
    problem: accepted
    reason: A size beyond the input is accepted.
    cases:
      - binn/root/size-of-2-gib/decode
      - binn/root/size-of-2p24-plus-7/decode
  - cause: "accepted in decode: truncation"
    outcome: fail
    problem: accepted
    reason: The size of a container is not held against its items.
    cases:
      - binn/size/size-too-large/decode
  - cause: "accepted in decode: truncation"
    outcome: fail
    problem: accepted
    reason: accepts what must be refused
    cases:
      - binn/scenario/lengths/list-of-texts/top/huge
      - binn/scenario/lengths/list-of-texts/top/one-off
      - binn/scenario/lengths/list/top/huge
      - binn/scenario/lengths/list/top/one-off
      - binn/scenario/lengths/map/top/huge
      - binn/scenario/lengths/map/top/one-off
      - binn/scenario/lengths/object/top/huge
      - binn/scenario/lengths/object/top/one-off
  - cause: "crash in decode: MemoryError, truncation"
    outcome: crash
    reason: crashes
    cases:
      - binn/scenario/lengths/list-of-texts/nested/huge
  - cause: "crash in decode: died of SIGSEGV, invalid-utf8"
    outcome: crash
    reason: crashes
    inputs:
      - {op: decode, hex: "e0800003e001e2800003da07 61*45 20ae026964e00401010a35663863326661333135a380000100f48fbfbf2f0a 61*250 00ff 61*255 0356584a000120a03c 61*60 0000e180000146010000005be08000013c03c04095130151 ab*60 62c0200000e2800000ef02bff0908080 61*187 a00000026132e22303036d6170203f0162a00dc2807fefbbbf616161616161610003612762a2015a00"}
  - cause: "crash in decode: died of SIGSEGV, truncation"
    outcome: crash
    reason: crashes
    inputs:
      - {op: decode, hex: e02802e00a02a0f061c2613130a00eefbbbf306161616161616161616100}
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
    reason: it takes no such argument
    count: 5
  - outcome: skip
    reason: C has no way to pass this value
    cases:
      - binn/root/uuid/encode
