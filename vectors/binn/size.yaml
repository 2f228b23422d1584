format: binn
vectors:
  - id: size/text-127
    rule: size-forms
    source: spec rule
    value: [{$repeat: [a, 127]}]
    hex: "e0 80000088 01  a0 7f 61*127 00"

  - id: size/text-128
    rule: size-forms
    source: spec rule
    value: [{$repeat: [a, 128]}]
    hex: "e0 8000008c 01  a0 80000080 61*128 00"

  - id: size/text-128-nested
    rule: size-forms
    source: spec rule
    value: [{k: {$repeat: [a, 128]}, z: 7}, true]
    hex: "e0 80000099 02  e2 80000092 02  01 6b  a0 80000080 61*128 00  01 7a 20 07  01"

  - id: size/text-255
    rule: size-forms
    source: spec rule
    value: [{$repeat: [a, 255]}]
    hex: "e0 8000010b 01  a0 800000ff 61*255 00"

  - id: size/text-256
    rule: size-forms
    source: spec rule
    value: [{$repeat: [a, 256]}]
    hex: "e0 8000010c 01  a0 80000100 61*256 00"

  - id: size/text-65536
    rule: size-forms
    source: spec rule
    value: [{$repeat: [a, 65536]}]
    hex: "e0 8001000c 01  a0 80010000 61*65536 00"

  - id: size/count-127
    rule: size-forms
    source: spec rule
    value: {$repeat: [[null], 127]}
    hex: "e0 80000085 7f  00*127"

  - id: size/count-128
    rule: size-forms
    source: spec rule
    value: {$repeat: [[null], 128]}
    hex: "e0 80000089 80000080  00*128"

  - id: size/count-128-nested
    rule: size-forms
    source: spec rule
    value: [{k: {$repeat: [[null], 128]}, z: 7}, true]
    hex: "e0 8000009c 02  e2 80000095 02  01 6b  e0 80000089 80000080  00*128  01 7a 20 07  01"

  - id: size/count-256
    rule: size-forms
    source: spec rule
    value: {$repeat: [[1], 256]}
    hex: "e0 80000209 80000100  (20 01)*256"

  - id: size/count-65537
    rule: size-forms
    source: spec rule
    value: {$repeat: [[true], 65537]}
    hex: "e0 8001000a 80010001  01*65537"

  - id: size/object-count-128
    rule: size-forms
    source: spec rule
    value: {aa: 0, ab: 0, ac: 0, ad: 0, ae: 0, af: 0, ag: 0, ah: 0, ai: 0, aj: 0, ak: 0, al: 0,
      am: 0, an: 0, ao: 0, ap: 0, ba: 0, bb: 0, bc: 0, bd: 0, be: 0, bf: 0, bg: 0, bh: 0,
      bi: 0, bj: 0, bk: 0, bl: 0, bm: 0, bn: 0, bo: 0, bp: 0, ca: 0, cb: 0, cc: 0, cd: 0,
      ce: 0, cf: 0, cg: 0, ch: 0, ci: 0, cj: 0, ck: 0, cl: 0, cm: 0, cn: 0, co: 0, cp: 0,
      da: 0, db: 0, dc: 0, dd: 0, de: 0, df: 0, dg: 0, dh: 0, di: 0, dj: 0, dk: 0, dl: 0,
      dm: 0, dn: 0, do: 0, dp: 0, ea: 0, eb: 0, ec: 0, ed: 0, ee: 0, ef: 0, eg: 0, eh: 0,
      ei: 0, ej: 0, ek: 0, el: 0, em: 0, en: 0, eo: 0, ep: 0, fa: 0, fb: 0, fc: 0, fd: 0,
      fe: 0, ff: 0, fg: 0, fh: 0, fi: 0, fj: 0, fk: 0, fl: 0, fm: 0, fn: 0, fo: 0, fp: 0,
      ga: 0, gb: 0, gc: 0, gd: 0, ge: 0, gf: 0, gg: 0, gh: 0, gi: 0, gj: 0, gk: 0, gl: 0,
      gm: 0, gn: 0, go: 0, gp: 0, ha: 0, hb: 0, hc: 0, hd: 0, he: 0, hf: 0, hg: 0, hh: 0,
      hi: 0, hj: 0, hk: 0, hl: 0, hm: 0, hn: 0, ho: 0, hp: 0}
    hex: "e2 80000289 80000080  02 6161 2000  02 6162 2000  02 6163 2000  02 6164 2000  02 6165
      2000  02 6166 2000  02 6167 2000  02 6168 2000  02 6169 2000  02 616a 2000  02 616b
      2000  02 616c 2000  02 616d 2000  02 616e 2000  02 616f 2000  02 6170 2000  02 6261
      2000  02 6262 2000  02 6263 2000  02 6264 2000  02 6265 2000  02 6266 2000  02 6267
      2000  02 6268 2000  02 6269 2000  02 626a 2000  02 626b 2000  02 626c 2000  02 626d
      2000  02 626e 2000  02 626f 2000  02 6270 2000  02 6361 2000  02 6362 2000  02 6363
      2000  02 6364 2000  02 6365 2000  02 6366 2000  02 6367 2000  02 6368 2000  02 6369
      2000  02 636a 2000  02 636b 2000  02 636c 2000  02 636d 2000  02 636e 2000  02 636f
      2000  02 6370 2000  02 6461 2000  02 6462 2000  02 6463 2000  02 6464 2000  02 6465
      2000  02 6466 2000  02 6467 2000  02 6468 2000  02 6469 2000  02 646a 2000  02 646b
      2000  02 646c 2000  02 646d 2000  02 646e 2000  02 646f 2000  02 6470 2000  02 6561
      2000  02 6562 2000  02 6563 2000  02 6564 2000  02 6565 2000  02 6566 2000  02 6567
      2000  02 6568 2000  02 6569 2000  02 656a 2000  02 656b 2000  02 656c 2000  02 656d
      2000  02 656e 2000  02 656f 2000  02 6570 2000  02 6661 2000  02 6662 2000  02 6663
      2000  02 6664 2000  02 6665 2000  02 6666 2000  02 6667 2000  02 6668 2000  02 6669
      2000  02 666a 2000  02 666b 2000  02 666c 2000  02 666d 2000  02 666e 2000  02 666f
      2000  02 6670 2000  02 6761 2000  02 6762 2000  02 6763 2000  02 6764 2000  02 6765
      2000  02 6766 2000  02 6767 2000  02 6768 2000  02 6769 2000  02 676a 2000  02 676b
      2000  02 676c 2000  02 676d 2000  02 676e 2000  02 676f 2000  02 6770 2000  02 6861
      2000  02 6862 2000  02 6863 2000  02 6864 2000  02 6865 2000  02 6866 2000  02 6867
      2000  02 6868 2000  02 6869 2000  02 686a 2000  02 686b 2000  02 686c 2000  02 686d
      2000  02 686e 2000  02 686f 2000  02 6870 2000"

  - id: size/container-126
    rule: container-size
    source: spec rule
    value: [{$repeat: [a, 120]}]
    hex: "e0 7e 01  a0 78 61*120 00"

  - id: size/container-126-nested
    rule: container-size
    source: spec rule
    value: [{k: [{$repeat: [a, 120]}], z: 7}, true]
    hex: "e0 80000091 02  e2 8000008a 02  01 6b  e0 7e 01  a0 78 61*120 00  01 7a 20 07  01"

  - id: size/container-127
    rule: container-size
    source: spec rule
    value: [{$repeat: [a, 121]}]
    hex: "e0 7f 01  a0 79 61*121 00"

  - id: size/container-127-nested
    rule: container-size
    source: spec rule
    value: [{k: [{$repeat: [a, 121]}], z: 7}, true]
    hex: "e0 80000092 02  e2 8000008b 02  01 6b  e0 7f 01  a0 79 61*121 00  01 7a 20 07  01"

  - id: size/container-131
    rule: container-size
    source: spec rule
    value: [{$repeat: [a, 122]}]
    hex: "e0 80000083 01  a0 7a 61*122 00"
    why: One more byte of content makes the size field grow by three, and the size counts them.

  - id: size/container-131-nested
    rule: container-size
    source: spec rule
    value: [{k: [{$repeat: [a, 122]}], z: 7}, true]
    hex: "e0 80000096 02  e2 8000008f 02  01 6b  e0 80000083 01  a0 7a 61*122 00  01 7a 20 07  01"
    why: One more byte of content makes the size field grow by three, and the size counts them.

  - id: size/object-127
    rule: container-size
    source: spec rule
    value: {k: {$repeat: [a, 119]}}
    hex: "e2 7f 01  01 6b  a0 77 61*119 00"

  - id: size/object-131
    rule: container-size
    source: spec rule
    value: {k: {$repeat: [a, 120]}}
    hex: "e2 80000083 01  01 6b  a0 78 61*120 00"

  - id: size/map-131
    rule: container-size
    source: spec rule
    value: {$map: [[1, {$repeat: [a, 118]}]]}
    hex: "e1 80000083 01  00000001  a0 76 61*118 00"
    hex_in:
      v3: "e1 7d 01  01  a0 76 61*118 00"

  - id: size/outer-long-inner-short
    rule: container-size
    source: spec rule
    value: [[{$repeat: [a, 119]}]]
    hex: "e0 80000083 01  e0 7d 01  a0 77 61*119 00"

  - id: size/long-size
    rule: long-form-read
    source: spec rule
    only: decode
    value: []
    hex: "e0 80000006 00"

  - id: size/long-size-nested
    rule: long-form-read
    source: spec rule
    only: decode
    value: [{k: [], z: 7}, true]
    hex: "e0 13 02  e2 0f 02  01 6b  e0 80000006 00  01 7a 20 07  01"

  - id: size/long-count
    rule: long-form-read
    source: spec rule
    only: decode
    value: [1]
    hex: "e0 08 80000001  20 01"

  - id: size/long-size-and-count
    rule: long-form-read
    source: spec rule
    only: decode
    value: []
    hex: "e0 80000009 80000000"

  - id: size/long-size-and-count-nested
    rule: long-form-read
    source: spec rule
    only: decode
    value: [{k: [], z: 7}, true]
    hex: "e0 16 02  e2 12 02  01 6b  e0 80000009 80000000  01 7a 20 07  01"

  - id: size/long-text-size
    rule: long-form-read
    source: spec rule
    only: decode
    value: ["a"]
    hex: "e0 0a 01  a0 80000001 61 00"

  - id: size/long-text-size-nested
    rule: long-form-read
    source: spec rule
    only: decode
    value: [{k: "a", z: 7}, true]
    hex: "e0 14 02  e2 10 02  01 6b  a0 80000001 61 00  01 7a 20 07  01"

  - id: size/long-empty-text
    rule: long-form-read
    source: spec rule
    only: decode
    value: [""]
    hex: "e0 09 01  a0 80000000 00"

  - id: size/long-object-header
    rule: long-form-read
    source: spec rule
    only: decode
    value: {a: null}
    hex: "e2 8000000c 80000001  01 61 00"

  - id: size/long-map-header
    rule: long-form-read
    source: spec rule
    only: decode
    value: {$map: [[1, null]]}
    hex: "e1 8000000e 80000001  00000001 00"
    hex_in:
      v3: "e1 8000000b 80000001  01 00"

  - id: size/short-headers
    rule: short-form-written
    source: spec rule
    only: encode
    value: [[], "a"]
    hex: "e0 0a 02  e0 03 00  a0 01 61 00"
    exact: true

  - id: size/short-container-127
    rule: short-form-written
    source: spec rule
    only: encode
    value: [{$repeat: [a, 121]}]
    hex: "e0 7f 01  a0 79 61*121 00"
    exact: true

  - id: size/short-text-127
    rule: short-form-written
    source: spec rule
    only: encode
    value: [{$repeat: [a, 127]}]
    hex: "e0 80000088 01  a0 7f 61*127 00"
    exact: true

  - id: size/short-count-127
    rule: short-form-written
    source: spec rule
    only: encode
    value: {$repeat: [[null], 127]}
    hex: "e0 80000085 7f  00*127"
    exact: true

  - id: size/size-too-small
    rule: size-matches-content
    source: ruling
    reject: decode
    hex: "e0 04 01  20 05"
    why: The list takes 5 bytes.

  - id: size/size-too-small-nested
    rule: size-matches-content
    source: ruling
    reject: decode
    hex: "e0 12 02  e2 0e 02  01 6b  e0 04 01  20 05  01 7a 20 07  01"
    why: The list takes 5 bytes.

  - id: size/size-too-large
    rule: size-matches-content
    source: ruling
    reject: decode
    hex: "e0 06 01  20 05"

  - id: size/size-zero
    rule: size-matches-content
    source: ruling
    reject: decode
    hex: "e0 00 00"

  - id: size/size-less-than-header
    rule: size-matches-content
    source: ruling
    reject: decode
    hex: "e0 02 00"

  - id: size/long-size-less-than-header
    rule: size-matches-content
    source: ruling
    reject: decode
    hex: "e0 80000003 00"

  - id: size/spare-byte-inside
    rule: size-matches-content
    source: ruling
    reject: decode
    hex: "e0 05 01  00 00"
    why: The count covers one item, and the size two.

  - id: size/spare-byte-inside-nested
    rule: size-matches-content
    source: ruling
    reject: decode
    hex: "e0 12 02  e2 0e 02  01 6b  e0 05 01  00 00  01 7a 20 07  01"
    why: The count covers one item, and the size two.

  - id: size/count-zero-with-items
    rule: size-matches-content
    source: ruling
    reject: decode
    hex: "e0 04 00  00"

  - id: size/count-too-large
    rule: size-matches-content
    source: ruling
    reject: decode
    hex: "e0 04 02  00"

  - id: size/inner-size-takes-the-next-item
    rule: size-matches-content
    source: ruling
    reject: decode
    hex: "e0 08 02  e0 05 01 00  01"

  - id: size/inner-overruns-outer
    rule: size-matches-content
    source: ruling
    reject: decode
    hex: "e0 0a 02  e0 06 01  e0 04 01 00  01"
    why: The middle list ends inside its own item.

  - id: size/object-size-too-small
    rule: size-matches-content
    source: ruling
    reject: decode
    hex: "e2 05 01  01 61 00"

  - id: size/object-spare-byte
    rule: size-matches-content
    source: ruling
    reject: decode
    hex: "e2 07 01  01 61 00  00"

  - id: size/map-size-too-small
    rule: size-matches-content
    source: ruling
    reject: decode
    hex: "e1 07 01  00000001 00"
    hex_in:
      v3: "e1 04 01  01 00"

  - id: size/map-spare-byte
    rule: size-matches-content
    source: ruling
    reject: decode
    hex: "e1 09 01  00000001 00  00"
    hex_in:
      v3: "e1 06 01  01 00  00"
