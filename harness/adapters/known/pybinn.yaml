# Known failures, for `binconform run --known` and `pytest --impl-known`.
# A rewrite keeps each `reason`, but not comments.
version: 3
edition: 3
abilities: [python-forms, read-stream, write-stream]
known:
  - cause: "Accepts invalid input (rule duplicate-keys-read): the key is there already"
    outcome: fail
    problem: accepted
    reason: accepts what must be refused
    cases:
      - binn/map/key-twice/decode
  - cause: "Accepts invalid input (rule size-matches-content): the size is 0 but the container takes 3 bytes"
    outcome: fail
    problem: accepted
    reason: accepts what must be refused
    cases:
      - "binn/size/{count-zero-with-items,inner-overruns-outer,inner-size-takes-the-next-item,long-size-less-than-header,map-size-too-small,map-spare-byte,object-size-too-small,object-spare-byte,size-less-than-header,size-too-small-nested}/decode"
      - "binn/size/{size-too-small,size-zero,spare-byte-inside}/decode"
  - cause: "Accepts invalid input (rule text-terminator): the byte after the text is not zero"
    outcome: fail
    problem: accepted
    reason: accepts what must be refused
    cases:
      - "binn/text/{terminator-not-zero-nested,terminator-not-zero-when-empty,terminator-not-zero-when-long,terminator-not-zero}/decode"
  - cause: "Accepts invalid input (rule truncation): the blob is cut short"
    outcome: fail
    reason: accepts what must be refused
    triggers:
      - {operation: decode, problem: accepted, harm: damaged, rule: truncation, fails: {hex: c00400ff80}}
    cases:
      - "binn/blob/{127-bytes,128-bytes,66051-bytes,line-endings-kept,small-size-in-four-bytes,zeros-and-high-bytes}/truncate"
      - binn/list/of-objects/truncate
      - binn/map/unsorted-keys/truncate
      - binn/object/hello-world/truncate
      - "binn/root/{bare-text-of-2-gib,blob-of-2-gib,blob-of-2p24-plus-1,size-of-2-gib,size-of-2p24-plus-7,text-beyond-the-data,text-of-2-gib,text-of-2p24-plus-1}/decode"
      - "binn/scenario/lengths/blob/top/{huge,one-off}"
      - "binn/scenario/lengths/{blob,list,map,object,text}/high-bits"
      - "binn/scenario/lengths/{list-of-texts,list,map,object}/top/one-off"
      - "binn/scenario/lengths/{list-of-texts,list,map,object}/{nested,top}/huge"
      - "binn/scenario/lengths/{long-text,text}/top/huge"
      - "binn/size/{container-126,container-127,container-131,long-empty-text,long-text-size,map-131,object-127,object-131,outer-long-inner-short,text-127-then-another,text-127,text-128,text-255,text-256,text-65536}/truncate"
      - "binn/size/{inner-size-past-the-data,size-too-large}/decode"
      - "binn/text/{128-bytes-in-64-characters,ascii,astral,date,empty,leading-feff,looks-like-a-date,looks-like-a-number,looks-like-escapes,not-normalised,three-byte,two-byte,white-space-kept,width-boundaries}/truncate"
      - "binn/text/{terminator-counted-in-size,terminator-missing}/decode"
  - cause: "Decodes a key of -1 or less in a map to the wrong value: the key -1 is missing from {\"$map\": [[4294967295, 1]]}; 0 passes"
    outcome: fail
    reason: decodes to the wrong value
    triggers:
      - {operation: decode, problem: wrong-value, harm: changed, type: key, measure: negative, least: 1, within: [map], depth: 1, fails: {hex: e10901ffffffff2001}, passing: {hex: e10901000000002001}}
    cases:
      - "binn/map/{key-min,key-negative-nested,key-negative}/decode"
  - cause: "Decoding any blob raises struct.error at decoder.py in _decode_bytes: unpack requires a buffer of 4 bytes; some inputs fail in other ways"
    outcome: fail
    reason: raises an unexpected exception
    triggers:
      - {operation: decode, problem: unclean, place: struct.error at decoder.py in _decode_bytes, harm: refused, type: blob, fails: {hex: e00601c00161}}
      - {operation: decode, problem: wrong-value, harm: changed, type: blob, measure: size, least: 3, fails: {hex: e00801c003616161}}
    cases:
      - "binn/blob/{127-bytes-then-another,127-bytes,128-bytes-nested,empty-nested,empty,line-endings-kept,looks-like-a-list,looks-like-text,one-byte,zeros-and-high-bytes-nested,zeros-and-high-bytes}/decode"
      - binn/scenario/edges/end-of/blob/decode
      - "binn/scenario/position/{list,map,object}/blob/decode"
      - binn/scenario/size/siblings/blob/decode
      - binn/scenario/stream/read-before-another
      - "binn/scenario/{edges,size}/blob/decode"
  - cause: "Decoding any typed text raises TypeError at decoder.py in decode: Invalid data format: b'\\xa4'"
    outcome: fail
    reason: raises an unexpected exception
    triggers:
      - {operation: decode, problem: unclean, place: TypeError at decoder.py in decode, harm: refused, type: typed text, fails: {hex: e00701a4013100}}
    cases:
      - "binn/scenario/lengths/{list-of-texts,long-text,text,typed-text}/nested/one-off"
      - "binn/scenario/position/{list,map,object}/typed-text/decode"
      - "binn/scenario/{edges,size}/typed-text/decode"
      - "binn/text/{date-nested,dates-far-from-1970,datetime,decimal-of-128-digits,decimal,time}/decode"
  - cause: "Decoding any user type raises TypeError at decoder.py in decode: Invalid data format: b'\\xa9'"
    outcome: fail
    reason: raises an unexpected exception
    triggers:
      - {operation: decode, problem: unclean, place: TypeError at decoder.py in decode, harm: warning, rule: truncation, fails: {hex: e00003}}
      - {operation: decode, problem: unclean, place: TypeError at decoder.py in decode, harm: warning, type: user type, fails: {hex: e00701a9016100}}
    cases:
      - binn/text/terminator-not-zero-in-a-decimal/decode
  - cause: "Decoding invalid input raises AttributeError at decoder.py in decode: 'BINNDecoder' object has no attribute '_buffer'"
    outcome: fail
    reason: raises an unexpected exception
    triggers:
      - {operation: decode, problem: unclean, place: AttributeError at decoder.py in decode, harm: warning, rule: truncation, fails: {hex: ""}}
  - cause: "Decoding invalid input raises struct.error at decoder.py in decode and at 3 other lines: unpack requires a buffer of 2 bytes"
    outcome: fail
    reason: raises an unexpected exception
    triggers:
      - {operation: decode, problem: unclean, place: struct.error at decoder.py in _decode_bytes, harm: warning, rule: truncation, fails: {hex: c00300}}
      - {operation: decode, problem: unclean, place: struct.error at decoder.py in _decode_dict, harm: warning, rule: truncation, fails: {hex: e1000100}}
      - {operation: decode, problem: unclean, place: struct.error at decoder.py in _decode_dict, harm: warning, rule: truncation, fails: {hex: e20001}}
      - {operation: decode, problem: unclean, place: struct.error at decoder.py in decode, harm: warning, rule: truncation, fails: {hex: "40"}}
  - cause: "Decoding very deeply nested input crashes: RecursionError: maximum recursion depth exceeded"
    outcome: crash
    reason: crashes
    triggers:
      - {operation: decode, problem: crash, harm: extreme, rule: limits}
    cases:
      - binn/deep/1100-levels/decode
      - "binn/scenario/lengths/depth-200000/{list,map,object}"
  - cause: "Encodes a value that it must refuse (rule integer-range): [{\"$int\": \"-9223372036854775809\"}]"
    outcome: fail
    reason: accepts what must be refused
    triggers:
      - {operation: encode, problem: accepted, harm: damaged, rule: integer-range}
    cases:
      - "binn/integer/{below-int64-min-nested,below-int64-min}/encode"
  - cause: "Encodes a value that it must refuse (rule key-length): {\"\xe9\xe9\xe9\xe9\xe9\xe9\xe9\xe9\xe9\xe9\xe9\xe9\xe9\xe9\xe9\xe9\xe9\xe9\xe9\xe9\xe9\xe9\xe9\xe9\xe9\xe9\xe9\xe9\xe9\xe9\xe9\xe9\xe9\xe9 ..."
    outcome: fail
    reason: accepts what must be refused
    triggers:
      - {operation: encode, problem: accepted, harm: damaged, rule: key-length}
    cases:
      - binn/object/key-256-bytes-in-128-characters/encode
  - cause: "Encodes a value that it must refuse (rule key-types): {\"$map\": [[\"a\", 2], [1, 1]]}"
    outcome: fail
    reason: accepts what must be refused
    triggers:
      - {operation: encode, problem: accepted, harm: damaged, rule: key-types}
    cases:
      - "binn/map/{integer-key-before-a-text-key,text-key-before-an-integer-key}/encode"
  - cause: "Encodes a value that it must refuse (rule map-key-range): {\"$map\": [[2147483648, null]]}"
    outcome: fail
    reason: accepts what must be refused
    triggers:
      - {operation: encode, problem: accepted, harm: damaged, rule: map-key-range}
    cases:
      - binn/map/key-2p31/encode
  - cause: "Encoding a key of -1 or less in a map raises struct.error at encoder.py in _encode_dict: argument out of range; 0 passes"
    outcome: fail
    reason: raises an unexpected exception
    triggers:
      - {operation: encode, problem: unclean, place: struct.error at encoder.py in _encode_dict, harm: refused, type: key, measure: negative, least: 1, within: [map], depth: 1, fails: {hex: e10901ffffffff2001}, passing: {hex: e10901000000002001}}
    cases:
      - "binn/map/{key-min,key-negative-nested,unsorted-keys}/encode"
      - binn/scenario/between/key/encode
      - binn/scenario/position/key/integer/encode
  - cause: "Encoding a value that it must refuse raises OverflowError at encoder.py in _encode_dict and at 1 other line: Key 'kkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkk ..."
    outcome: fail
    reason: raises an unexpected exception
    triggers:
      - {operation: encode, problem: unclean, place: OverflowError at encoder.py in _encode_dict, harm: warning, rule: key-length}
      - {operation: encode, problem: unclean, place: OverflowError at encoder.py in _encode_uint, harm: warning, rule: integer-range}
  - cause: "Encoding a value that it must refuse raises TypeError at encoder.py in _encode_dict and at 1 other line: Cannot serialize dictionary with key of type '<class 'float'>'"
    outcome: fail
    reason: raises an unexpected exception
    triggers:
      - {operation: encode, problem: unclean, place: TypeError at encoder.py in _encode_dict, harm: warning, rule: key-types}
      - {operation: encode, problem: unclean, place: TypeError at encoder.py in encode, harm: warning, rule: foreign-values}
  - cause: "Encoding a value that it must refuse raises struct.error at encoder.py in _encode_dict: argument out of range"
    outcome: fail
    reason: raises an unexpected exception
    triggers:
      - {operation: encode, problem: unclean, place: struct.error at encoder.py in _encode_dict, harm: warning, rule: map-key-range}
  - cause: "From a stream that gives one byte a read, decodes a text of 2 characters (and other values) to the wrong value: \"aa\" becomes \"a\"; some inputs fail in other ways"
    outcome: fail
    reason: decodes to the wrong value
    triggers:
      - {operation: decode, problem: wrong-value, entry: read-one-byte, harm: changed, type: text, measure: size, least: 2, fails: {hex: e00801a002616100}, passing: {hex: e00701a0016100}}
      - {operation: decode, problem: wrong-value, entry: read-split, harm: changed, type: key, contains: "a ", within: [object], depth: 1, fails: {hex: e208010261202001}}
      - {operation: decode, problem: wrong-value, entry: read-split, harm: changed, type: key, measure: size, least: 4, within: [object], depth: 1, fails: {hex: e20a0104616161612001}}
    cases:
      - "binn/scenario/stream/{read-long-values,read-one-byte,read-split,read-three-bytes}"
  - cause: "Reverses the byte order when decoding an integer of -129 or less, an integer of 256 or more, any float or double, or 2 other kinds of input"
    outcome: fail
    reason: decodes to the wrong value
    triggers:
      - {operation: decode, problem: wrong-value, harm: changed, type: double, fails: {hex: e00c01823ff8000000000000}}
      - {operation: decode, problem: wrong-value, harm: changed, type: float, fails: {hex: e00801623fc00000}}
      - {operation: decode, problem: wrong-value, harm: changed, type: integer, measure: negative, least: 129, fails: {hex: e0060141ff7f}, passing: {hex: e005012180}}
      - {operation: decode, problem: wrong-value, harm: changed, type: integer, measure: number, least: 256, fails: {hex: e00601400100}, passing: {hex: e0050120ff}}
      - {operation: decode, problem: wrong-value, harm: changed, type: key, measure: number, least: 1, within: [map], depth: 1, fails: {hex: e10901000000012001}, passing: {hex: e10901000000002001}}
      - {operation: decode, problem: wrong-value, harm: extreme, form: value, fails: {hex: "800000000000000001"}}
    cases:
      - "binn/float/{infinity,largest,nan-nested,nan-with-payload,nan,negative-infinity,negative-zero-nested,negative-zero,negative,one-tenth-nested,one-tenth,one-ulp-above-1,single-inexact,single-largest-negative,single-nested}/decode"
      - "binn/float/{single-specials,single-subnormal,single,smallest-subnormal,two-and-a-half,whole}/decode"
      - "binn/integer/{256-nested,256,2p31-minus-1,2p31,2p32-nested,2p32,2p53-plus-1,2p63-minus-1,2p63,32767,32768,65536-nested,65536,int32-byte-order,int64-max-as-int64,int64-min,minus-129-nested,minus-129,minus-256,minus-2p31-minus-1-nested}/decode"
      - "binn/integer/{minus-2p31-minus-1,minus-2p31,minus-2p53-minus-1,minus-32768,minus-32769-nested,minus-32769,one-in-wide-types,signed-maxima,small-as-uint64,uint32-byte-order,uint64-byte-order,wide-types-in-members}/decode"
      - "binn/list/{mixed,three-integers}/decode"
      - "binn/map/{count-128,key-byte-order,key-max,of-maps,unsorted-keys,with-a-list}/decode"
      - "binn/root/{double,integer}/decode"
      - "binn/scenario/between/{double,float,integer-wide,integer,key}/decode"
      - binn/scenario/edges/end-of/text/decode
      - "binn/scenario/edges/{double,float,integer-wide,integer}/decode"
      - "binn/scenario/history/{same-names,same-shape}/decode"
      - binn/scenario/lengths/map/nested/one-off
      - binn/scenario/position/key/integer/decode
      - "binn/scenario/position/list/{double-special,double,float,integer-wide,integer}/decode"
      - "binn/scenario/position/map/{boolean,double-special,double,float,inner-list,inner-map,inner-object,integer-wide,integer,null,text}/decode"
      - "binn/scenario/position/object/{double-special,double,float,inner-map,integer-wide,integer}/decode"
      - binn/scenario/size/map/decode
      - "binn/scenario/size/siblings/{double,inner-list,inner-map,inner-object,integer}/decode"
      - "binn/size/{long-map-header,map-131}/decode"
  - cause: "Reverses the byte order when encoding an integer of -129 or less, an integer of 256 or more, a key of 1 or more in a map, or any double"
    outcome: fail
    reason: encodes to the wrong bytes
    triggers:
      - {operation: encode, problem: wrong-bytes, harm: changed, type: double, fails: {hex: e00c01823ff8000000000000}}
      - {operation: encode, problem: wrong-bytes, harm: changed, type: integer, measure: negative, least: 129, fails: {hex: e0060141ff7f}, passing: {hex: e005012180}}
      - {operation: encode, problem: wrong-bytes, harm: changed, type: integer, measure: number, least: 256, fails: {hex: e00601400100}, passing: {hex: e0050120ff}}
      - {operation: encode, problem: wrong-bytes, harm: changed, type: key, measure: number, least: 1, within: [map], depth: 1, fails: {hex: e10901000000012001}, passing: {hex: e10901000000002001}}
    cases:
      - "binn/float/{infinity,largest,nan,negative-infinity,negative-zero,negative,one-tenth,one-ulp-above-1,smallest-subnormal,two-and-a-half,whole}/encode"
      - binn/integer/uint64-byte-order/encode
      - "binn/integer/{256,2p31-minus-1,2p31,2p32,2p53-plus-1,2p63-minus-1,2p63,32767,32768,65536,int32-byte-order,int64-min,minus-129,minus-256,minus-2p31-minus-1,minus-2p31,minus-2p53-minus-1,minus-32768,minus-32769,uint32-byte-order}/encode"
      - binn/list/three-integers/encode
      - "binn/map/{key-max,of-maps,with-a-list}/encode"
      - "binn/root/{double,integer}/encode"
      - "binn/scenario/history/{same-names,same-shape}/encode"
      - "binn/scenario/position/map/{inner-map,null}/encode"
      - binn/scenario/position/object/inner-map/encode
      - binn/size/map-131/encode
  - cause: "To a stream that takes one byte a write, writes wrong bytes for any integer (and other values): e0 05 01 20 in place of e0 05 01 20 01"
    outcome: fail
    reason: encodes to the wrong bytes
    triggers:
      - {operation: encode, problem: wrong-bytes, entry: write-one-byte, harm: changed, type: integer, fails: {hex: e005012001}}
      - {operation: encode, problem: wrong-bytes, entry: write-one-byte, harm: changed, type: list, measure: count, least: 2, fails: {hex: e005020000}, passing: {hex: e0040100}}
      - {operation: encode, problem: wrong-bytes, entry: write-one-byte, harm: changed, type: map, fails: {hex: e108010000000000}}
      - {operation: encode, problem: wrong-bytes, entry: write-one-byte, harm: changed, type: object, measure: count, least: 1, fails: {hex: e20601016100}, passing: {hex: e20300}}
      - {operation: encode, problem: wrong-bytes, entry: write-one-byte, harm: changed, type: text, fails: {hex: e00701a0016100}}
    cases:
      - binn/scenario/stream/write-one-byte
  - cause: "Writes wrong bytes for a key with a character from U+0080 up in an object: e2 08 01 01 c2 80 20 01 in place of e2 08 01 02 c2 80 20 01"
    outcome: fail
    reason: encodes to the wrong bytes
    triggers:
      - {operation: encode, problem: wrong-bytes, harm: changed, type: key, measure: character, least: 128, within: [object], depth: 1, fails: {hex: e2080102c2802001}, passing: {hex: e20701017f2001}}
    cases:
      - "binn/object/{key-leading-feff,key-non-ascii,key-not-normalised}/encode"
      - binn/scenario/names/object/normalisation/encode
      - binn/scenario/size/key/object/64k/encode
  - cause: "Writes wrong bytes for a list or object of 131 bytes or more, or a text of 118 characters or more in a map: in what it writes, the size is 128 but the container takes 131 bytes"
    outcome: fail
    reason: encodes to the wrong bytes
    triggers:
      - {operation: encode, problem: wrong-bytes, harm: changed, type: list, measure: bytes, least: 131, fails: {hex: "e08000008301a07a 61*122 00"}, passing: {hex: "e07f01a079 61*121 00"}}
      - {operation: encode, problem: wrong-bytes, harm: changed, type: object, measure: bytes, least: 131, fails: {hex: "e280000083017a 61*122 2001"}, passing: {hex: "e27f0179 61*121 2001"}}
      - {operation: encode, problem: wrong-bytes, harm: changed, type: text, measure: size, least: 118, within: [map], depth: 1, fails: {hex: "e1800000830100000000a076 61*118 00"}, passing: {hex: "e17f0100000000a075 61*117 00"}}
    cases:
      - binn/blob/66051-bytes/encode
      - binn/deep/64-levels/encode
      - "binn/object/{key-127-bytes,key-128-bytes,key-255-bytes}/encode"
      - "binn/scenario/between/{double,integer-wide,integer}/encode"
      - "binn/scenario/edges/character/{surrogate-pair,three-bytes,two-bytes}/encode"
      - "binn/scenario/edges/end-of/{blob,text}/encode"
      - "binn/scenario/edges/{blob,boolean,double,inner-list,inner-map,inner-object,integer-wide,integer,long-text,null,text}/encode"
      - binn/scenario/history/similar-input/encode
      - "binn/scenario/lengths/depth-100/{list,object}/encode"
      - "binn/scenario/names/object/{alike,attributes,keywords,numbers,punctuation}/encode"
      - "binn/scenario/position/list/{blob,double-special,double,inner-list,inner-object,integer-wide,integer,one-character,text}/encode"
      - "binn/scenario/position/map/{blob,double-special,double,inner-list,inner-object,integer-wide,integer,text}/encode"
      - "binn/scenario/position/object/{blob,double-special,double,inner-list,inner-object,integer-wide,integer,text,two-levels}/encode"
      - binn/scenario/position/top/characters/encode
      - binn/scenario/size/key/object/encode
      - "binn/scenario/size/siblings/{ascii,blob,boolean,double,empty-list,empty-object,inner-list,inner-map,inner-object,integer,non-ascii}/encode"
      - "binn/scenario/size/{ascii,blob,list,map,non-ascii,object,whole-input,wide-characters}/encode"
      - "binn/scenario/size/{list,object}/past-64k/encode"
      - "binn/size/{container-126-nested,container-127-nested,container-131-nested,container-131,count-127,count-128-nested,count-128,count-256,count-65537,object-131,object-count-128,object-count-257,outer-long-inner-short}/encode"
      - "binn/size/{text-127-then-another,text-127,text-128-nested,text-128,text-255,text-256,text-65536}/encode"
      - "binn/text/{128-bytes-in-64-characters,22000-euro-signs}/encode"
  - cause: "Writes wrong bytes for any blob: e0 09 01 c0 01 00 00 00 61 in place of e0 06 01 c0 01 61"
    outcome: fail
    reason: encodes to the wrong bytes
    triggers:
      - {operation: encode, problem: wrong-bytes, harm: changed, type: blob, fails: {hex: e00601c00161}}
    cases:
      - "binn/blob/{127-bytes-then-another,127-bytes,128-bytes-nested,128-bytes,empty-nested,empty,line-endings-kept,looks-like-a-list,looks-like-text,one-byte,zeros-and-high-bytes-nested,zeros-and-high-bytes}/encode"
      - binn/root/blob/encode
  - cause: "Writes wrong bytes for any boolean: true becomes 1"
    outcome: fail
    reason: encodes to the wrong bytes
    triggers:
      - {operation: encode, problem: wrong-bytes, harm: changed, type: boolean, fails: {hex: e0040101}}
    cases:
      - "binn/constant/{beside-their-lookalikes,false-nested,false,true-nested,true}/encode"
      - "binn/float/{nan-nested,negative-zero-nested,one-tenth-nested}/encode"
      - "binn/integer/{128-nested,256-nested,2p32-minus-1-nested,2p32-nested,65536-nested,minus-128-nested,minus-129-nested,minus-2p31-minus-1-nested,minus-32769-nested,uint64-max-nested}/encode"
      - "binn/list/{empty-nested,mixed}/encode"
      - "binn/map/{count-128,key-byte-order,key-negative,key-zero-nested}/encode"
      - "binn/object/{empty-nested,falsy-members-nested,falsy-members,key-empty-nested,key-non-ascii-nested,numeric-keys}/encode"
      - binn/root/false/encode
      - "binn/scenario/position/{list,map,object}/boolean/encode"
      - "binn/text/{astral-nested,empty-nested,leading-feff-nested,two-byte-nested}/encode"
  - outcome: skip
    reason: its own type for this value needs an adapter
    cases:
      - binn/text/date/decode
  - outcome: skip
    reason: the value needs an adapter
    cases:
      - "binn/map/{empty-nested,empty-stays-a-map,empty,key-given-twice-nested,key-given-twice}/encode"
  - outcome: skip
    reason: the value needs an adapter
    probes: 7
    cases:
      - binn/scenario/lengths/typed-text/top/one-off
      - "binn/scenario/position/{map,object}/inner-map/encode"
      - binn/scenario/surroundings/west
  - lacks: encode of float32
    outcome: skip
    reason: the value needs an adapter
    count: 6
  - lacks: encode of typed text
    outcome: skip
    reason: the value needs an adapter
    count: 7
  - lacks: encode of user type
    outcome: skip
    reason: the value needs an adapter
    count: 31
  - lacks: scenarios
    outcome: skip
    reason: the value needs an adapter
    count: 20
