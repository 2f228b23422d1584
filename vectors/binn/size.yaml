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
    value: {$join: [{$repeat: [[true], 65536]}, [false]]}
    hex: "e0 8001000a 80010001  01*65536 02"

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

  - id: size/object-count-257
    rule: size-forms
    source: spec rule
    value: {k0: true, k1: true, k2: true, k3: true, k4: true, k5: true, k6: true, k7: true, k8:
      true, k9: true, k10: true, k11: true, k12: true, k13: true, k14: true, k15: true, k16:
      true, k17: true, k18: true, k19: true, k20: true, k21: true, k22: true, k23: true,
      k24: true, k25: true, k26: true, k27: true, k28: true, k29: true, k30: true, k31:
      true, k32: true, k33: true, k34: true, k35: true, k36: true, k37: true, k38: true,
      k39: true, k40: true, k41: true, k42: true, k43: true, k44: true, k45: true, k46:
      true, k47: true, k48: true, k49: true, k50: true, k51: true, k52: true, k53: true,
      k54: true, k55: true, k56: true, k57: true, k58: true, k59: true, k60: true, k61:
      true, k62: true, k63: true, k64: true, k65: true, k66: true, k67: true, k68: true,
      k69: true, k70: true, k71: true, k72: true, k73: true, k74: true, k75: true, k76:
      true, k77: true, k78: true, k79: true, k80: true, k81: true, k82: true, k83: true,
      k84: true, k85: true, k86: true, k87: true, k88: true, k89: true, k90: true, k91:
      true, k92: true, k93: true, k94: true, k95: true, k96: true, k97: true, k98: true,
      k99: true, k100: true, k101: true, k102: true, k103: true, k104: true, k105: true,
      k106: true, k107: true, k108: true, k109: true, k110: true, k111: true, k112: true,
      k113: true, k114: true, k115: true, k116: true, k117: true, k118: true, k119: true,
      k120: true, k121: true, k122: true, k123: true, k124: true, k125: true, k126: true,
      k127: true, k128: true, k129: true, k130: true, k131: true, k132: true, k133: true,
      k134: true, k135: true, k136: true, k137: true, k138: true, k139: true, k140: true,
      k141: true, k142: true, k143: true, k144: true, k145: true, k146: true, k147: true,
      k148: true, k149: true, k150: true, k151: true, k152: true, k153: true, k154: true,
      k155: true, k156: true, k157: true, k158: true, k159: true, k160: true, k161: true,
      k162: true, k163: true, k164: true, k165: true, k166: true, k167: true, k168: true,
      k169: true, k170: true, k171: true, k172: true, k173: true, k174: true, k175: true,
      k176: true, k177: true, k178: true, k179: true, k180: true, k181: true, k182: true,
      k183: true, k184: true, k185: true, k186: true, k187: true, k188: true, k189: true,
      k190: true, k191: true, k192: true, k193: true, k194: true, k195: true, k196: true,
      k197: true, k198: true, k199: true, k200: true, k201: true, k202: true, k203: true,
      k204: true, k205: true, k206: true, k207: true, k208: true, k209: true, k210: true,
      k211: true, k212: true, k213: true, k214: true, k215: true, k216: true, k217: true,
      k218: true, k219: true, k220: true, k221: true, k222: true, k223: true, k224: true,
      k225: true, k226: true, k227: true, k228: true, k229: true, k230: true, k231: true,
      k232: true, k233: true, k234: true, k235: true, k236: true, k237: true, k238: true,
      k239: true, k240: true, k241: true, k242: true, k243: true, k244: true, k245: true,
      k246: true, k247: true, k248: true, k249: true, k250: true, k251: true, k252: true,
      k253: true, k254: true, k255: true, k256: true}
    hex: "e2 800005a1 80000101  026b3001 026b3101 026b3201 026b3301 026b3401 026b3501 026b3601
      026b3701 026b3801 026b3901 036b313001 036b313101 036b313201 036b313301 036b313401
      036b313501 036b313601 036b313701 036b313801 036b313901 036b323001 036b323101
      036b323201 036b323301 036b323401 036b323501 036b323601 036b323701 036b323801
      036b323901 036b333001 036b333101 036b333201 036b333301 036b333401 036b333501
      036b333601 036b333701 036b333801 036b333901 036b343001 036b343101 036b343201
      036b343301 036b343401 036b343501 036b343601 036b343701 036b343801 036b343901
      036b353001 036b353101 036b353201 036b353301 036b353401 036b353501 036b353601
      036b353701 036b353801 036b353901 036b363001 036b363101 036b363201 036b363301
      036b363401 036b363501 036b363601 036b363701 036b363801 036b363901 036b373001
      036b373101 036b373201 036b373301 036b373401 036b373501 036b373601 036b373701
      036b373801 036b373901 036b383001 036b383101 036b383201 036b383301 036b383401
      036b383501 036b383601 036b383701 036b383801 036b383901 036b393001 036b393101
      036b393201 036b393301 036b393401 036b393501 036b393601 036b393701 036b393801
      036b393901 046b31303001 046b31303101 046b31303201 046b31303301 046b31303401
      046b31303501 046b31303601 046b31303701 046b31303801 046b31303901 046b31313001
      046b31313101 046b31313201 046b31313301 046b31313401 046b31313501 046b31313601
      046b31313701 046b31313801 046b31313901 046b31323001 046b31323101 046b31323201
      046b31323301 046b31323401 046b31323501 046b31323601 046b31323701 046b31323801
      046b31323901 046b31333001 046b31333101 046b31333201 046b31333301 046b31333401
      046b31333501 046b31333601 046b31333701 046b31333801 046b31333901 046b31343001
      046b31343101 046b31343201 046b31343301 046b31343401 046b31343501 046b31343601
      046b31343701 046b31343801 046b31343901 046b31353001 046b31353101 046b31353201
      046b31353301 046b31353401 046b31353501 046b31353601 046b31353701 046b31353801
      046b31353901 046b31363001 046b31363101 046b31363201 046b31363301 046b31363401
      046b31363501 046b31363601 046b31363701 046b31363801 046b31363901 046b31373001
      046b31373101 046b31373201 046b31373301 046b31373401 046b31373501 046b31373601
      046b31373701 046b31373801 046b31373901 046b31383001 046b31383101 046b31383201
      046b31383301 046b31383401 046b31383501 046b31383601 046b31383701 046b31383801
      046b31383901 046b31393001 046b31393101 046b31393201 046b31393301 046b31393401
      046b31393501 046b31393601 046b31393701 046b31393801 046b31393901 046b32303001
      046b32303101 046b32303201 046b32303301 046b32303401 046b32303501 046b32303601
      046b32303701 046b32303801 046b32303901 046b32313001 046b32313101 046b32313201
      046b32313301 046b32313401 046b32313501 046b32313601 046b32313701 046b32313801
      046b32313901 046b32323001 046b32323101 046b32323201 046b32323301 046b32323401
      046b32323501 046b32323601 046b32323701 046b32323801 046b32323901 046b32333001
      046b32333101 046b32333201 046b32333301 046b32333401 046b32333501 046b32333601
      046b32333701 046b32333801 046b32333901 046b32343001 046b32343101 046b32343201
      046b32343301 046b32343401 046b32343501 046b32343601 046b32343701 046b32343801
      046b32343901 046b32353001 046b32353101 046b32353201 046b32353301 046b32353401
      046b32353501 046b32353601"

  - id: size/text-127-then-another
    rule: size-forms
    source: spec rule
    edition: 2
    value: [{$repeat: [a, 127]}, a]
    hex: "e0 8000008c 02  a0 7f 61*127 00  a0 01 61 00"
    why: With its terminator the first text takes 128 bytes, but its size field is still one.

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
    source: observed
    basis: observed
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

  - id: size/short-headers-in-members
    rule: short-form-written
    source: spec rule
    edition: 2
    only: encode
    value: {k: {$map: [[1, a]]}}
    hex: "e2 10 01  01 6b  e1 0b 01  00000001 a0 01 61 00"
    hex_in:
      v3: "e2 0d 01  01 6b  e1 08 01  01 a0 01 61 00"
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
    level: must
    reject: decode
    hex: "e0 06 01  20 05"
    why: The size claims a byte that is not there.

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
    level: must
    reject: decode
    hex: "e0 04 02  00"
    why: The count claims an item that is not there.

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

  - id: size/inner-size-zero
    rule: size-matches-content
    source: ruling
    edition: 2
    reject: decode
    hex: "e0 06 01  e0 00 00"
    why: A reader that steps over an item by its size never gets past this one.

  - id: size/inner-size-past-the-data
    rule: size-matches-content
    source: ruling
    level: must
    edition: 2
    reject: decode
    hex: "e0 07 02  e0 07 00  00"
    why: The inner size is within the outer one, but claims bytes that are not there.
