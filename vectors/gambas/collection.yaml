format: gambas
vectors:
  - id: collection/empty
    rule: collection-layout
    source: spec rule
    schema: collection
    value: {$collection: [[], false]}
    hex: "43 00"
    hex_in:
      gambas-3.19: "44 00"

  - id: collection/empty-nested
    rule: structure-layout
    source: spec rule
    schema: {record: [[a, byte], [b, collection], [z, byte]]}
    value: {a: 5, b: {$collection: [[], false]}, z: 7}
    hex: "05  43 00  07"
    hex_in:
      gambas-3.19: "05  44 00  07"

  - id: collection/one-entry
    rule: collection-layout
    source: spec rule
    schema: collection
    value: {$collection: [[[a, {$variant: [integer, 1]}]], false]}
    hex: "43 01  01 61  04 01000000"
    hex_in:
      gambas-3.19: "44 01  01 61  04 01000000"

  - id: collection/insertion-order
    rule: collection-layout
    source: spec rule
    schema: collection
    value: {$collection: [[[b, {$variant: [byte, 1]}], ["2", {$variant: [byte, 2]}], [a, {$variant: [byte, 3]}], ["1", {$variant: [byte, 4]}]], false]}
    hex: "43 04  01 62 02 01  01 32 02 02  01 61 02 03  01 31 02 04"
    hex_in:
      gambas-3.19: "44 04  01 62 02 01  01 32 02 02  01 61 02 03  01 31 02 04"

  - id: collection/keys-differ-in-case
    rule: collection-layout
    source: spec rule
    schema: collection
    value: {$collection: [[[a, {$variant: [byte, 1]}], [A, {$variant: [byte, 2]}]], false]}
    hex: "43 02  01 61 02 01  01 41 02 02"
    hex_in:
      gambas-3.19: "44 02  01 61 02 01  01 41 02 02"

  - id: collection/falsy-values
    rule: collection-layout
    source: spec rule
    schema: collection
    value: {$collection: [[[a, {$variant: [boolean, false]}], [b, {$variant: [byte, 0]}]], false]}
    hex: "43 02  01 61 01 00  01 62 02 00"
    hex_in:
      gambas-3.19: "44 02  01 61 01 00  01 62 02 00"

  - id: collection/non-ascii-key
    rule: collection-layout
    source: spec rule
    schema: collection
    value: {$collection: [[["\u00e9", {$variant: [string, x]}]], false]}
    hex: "43 01  02 c3a9  09 01 78"
    hex_in:
      gambas-3.19: "44 01  02 c3a9  09 01 78"

  - id: collection/key-of-128-bytes
    rule: length-forms
    source: spec rule
    schema: collection
    value: {$collection: [[[{$repeat: [k, 128]}, {$variant: [byte, 1]}]], false]}
    hex: "43 01  8080 6b*128  02 01"
    hex_in:
      gambas-3.19: "44 01  8080 6b*128  02 01"

  - id: collection/of-collections
    rule: collection-layout
    source: spec rule
    schema: collection
    value: {$collection: [[[a, {$collection: [[[a, {$variant: [byte, 1]}]], false]}], [b,
      {$variant: [byte, 2]}]], false]}
    hex: "43 02  01 61 43 01 01 61 02 01  01 62 02 02"
    hex_in:
      gambas-3.19: "44 02  01 61 44 01 01 61 02 01  01 62 02 02"

  - id: collection/of-arrays
    rule: collection-layout
    source: spec rule
    schema: collection
    value: {$collection: [[[a, {$variant: [{array: byte}, [1]]}]], false]}
    hex: "43 01  01 61  41 02 01 01"
    hex_in:
      gambas-3.17: "43 01  01 61  61 06 427974655b5d 02 01 01"
      gambas-3.19: "44 01  01 61  62 06 427974655b5d 02 01 01"

  - id: collection/128-entries
    rule: length-forms
    source: spec rule
    schema: collection
    value: {$collection: [{$each: [128, ["k$i", {$variant: [byte, 1]}]]}, false]}
    hex: "43 8080  02 6b30 0201  02 6b31 0201  02 6b32 0201  02 6b33 0201  02 6b34 0201  02 6b35
      0201  02 6b36 0201  02 6b37 0201  02 6b38 0201  02 6b39 0201  03 6b3130 0201  03
      6b3131 0201  03 6b3132 0201  03 6b3133 0201  03 6b3134 0201  03 6b3135 0201  03 6b3136
      0201  03 6b3137 0201  03 6b3138 0201  03 6b3139 0201  03 6b3230 0201  03 6b3231 0201
      03 6b3232 0201  03 6b3233 0201  03 6b3234 0201  03 6b3235 0201  03 6b3236 0201  03
      6b3237 0201  03 6b3238 0201  03 6b3239 0201  03 6b3330 0201  03 6b3331 0201  03 6b3332
      0201  03 6b3333 0201  03 6b3334 0201  03 6b3335 0201  03 6b3336 0201  03 6b3337 0201
      03 6b3338 0201  03 6b3339 0201  03 6b3430 0201  03 6b3431 0201  03 6b3432 0201  03
      6b3433 0201  03 6b3434 0201  03 6b3435 0201  03 6b3436 0201  03 6b3437 0201  03 6b3438
      0201  03 6b3439 0201  03 6b3530 0201  03 6b3531 0201  03 6b3532 0201  03 6b3533 0201
      03 6b3534 0201  03 6b3535 0201  03 6b3536 0201  03 6b3537 0201  03 6b3538 0201  03
      6b3539 0201  03 6b3630 0201  03 6b3631 0201  03 6b3632 0201  03 6b3633 0201  03 6b3634
      0201  03 6b3635 0201  03 6b3636 0201  03 6b3637 0201  03 6b3638 0201  03 6b3639 0201
      03 6b3730 0201  03 6b3731 0201  03 6b3732 0201  03 6b3733 0201  03 6b3734 0201  03
      6b3735 0201  03 6b3736 0201  03 6b3737 0201  03 6b3738 0201  03 6b3739 0201  03 6b3830
      0201  03 6b3831 0201  03 6b3832 0201  03 6b3833 0201  03 6b3834 0201  03 6b3835 0201
      03 6b3836 0201  03 6b3837 0201  03 6b3838 0201  03 6b3839 0201  03 6b3930 0201  03
      6b3931 0201  03 6b3932 0201  03 6b3933 0201  03 6b3934 0201  03 6b3935 0201  03 6b3936
      0201  03 6b3937 0201  03 6b3938 0201  03 6b3939 0201  04 6b313030 0201  04 6b313031
      0201  04 6b313032 0201  04 6b313033 0201  04 6b313034 0201  04 6b313035 0201  04
      6b313036 0201  04 6b313037 0201  04 6b313038 0201  04 6b313039 0201  04 6b313130 0201
      04 6b313131 0201  04 6b313132 0201  04 6b313133 0201  04 6b313134 0201  04 6b313135
      0201  04 6b313136 0201  04 6b313137 0201  04 6b313138 0201  04 6b313139 0201  04
      6b313230 0201  04 6b313231 0201  04 6b313232 0201  04 6b313233 0201  04 6b313234 0201
      04 6b313235 0201  04 6b313236 0201  04 6b313237 0201"
    hex_in:
      gambas-3.19: "44 8080  02 6b30 0201  02 6b31 0201  02 6b32 0201  02 6b33 0201  02 6b34 0201  02 6b35
        0201  02 6b36 0201  02 6b37 0201  02 6b38 0201  02 6b39 0201  03 6b3130 0201  03
        6b3131 0201  03 6b3132 0201  03 6b3133 0201  03 6b3134 0201  03 6b3135 0201  03 6b3136
        0201  03 6b3137 0201  03 6b3138 0201  03 6b3139 0201  03 6b3230 0201  03 6b3231 0201
        03 6b3232 0201  03 6b3233 0201  03 6b3234 0201  03 6b3235 0201  03 6b3236 0201  03
        6b3237 0201  03 6b3238 0201  03 6b3239 0201  03 6b3330 0201  03 6b3331 0201  03 6b3332
        0201  03 6b3333 0201  03 6b3334 0201  03 6b3335 0201  03 6b3336 0201  03 6b3337 0201
        03 6b3338 0201  03 6b3339 0201  03 6b3430 0201  03 6b3431 0201  03 6b3432 0201  03
        6b3433 0201  03 6b3434 0201  03 6b3435 0201  03 6b3436 0201  03 6b3437 0201  03 6b3438
        0201  03 6b3439 0201  03 6b3530 0201  03 6b3531 0201  03 6b3532 0201  03 6b3533 0201
        03 6b3534 0201  03 6b3535 0201  03 6b3536 0201  03 6b3537 0201  03 6b3538 0201  03
        6b3539 0201  03 6b3630 0201  03 6b3631 0201  03 6b3632 0201  03 6b3633 0201  03 6b3634
        0201  03 6b3635 0201  03 6b3636 0201  03 6b3637 0201  03 6b3638 0201  03 6b3639 0201
        03 6b3730 0201  03 6b3731 0201  03 6b3732 0201  03 6b3733 0201  03 6b3734 0201  03
        6b3735 0201  03 6b3736 0201  03 6b3737 0201  03 6b3738 0201  03 6b3739 0201  03 6b3830
        0201  03 6b3831 0201  03 6b3832 0201  03 6b3833 0201  03 6b3834 0201  03 6b3835 0201
        03 6b3836 0201  03 6b3837 0201  03 6b3838 0201  03 6b3839 0201  03 6b3930 0201  03
        6b3931 0201  03 6b3932 0201  03 6b3933 0201  03 6b3934 0201  03 6b3935 0201  03 6b3936
        0201  03 6b3937 0201  03 6b3938 0201  03 6b3939 0201  04 6b313030 0201  04 6b313031
        0201  04 6b313032 0201  04 6b313033 0201  04 6b313034 0201  04 6b313035 0201  04
        6b313036 0201  04 6b313037 0201  04 6b313038 0201  04 6b313039 0201  04 6b313130 0201
        04 6b313131 0201  04 6b313132 0201  04 6b313133 0201  04 6b313134 0201  04 6b313135
        0201  04 6b313136 0201  04 6b313137 0201  04 6b313138 0201  04 6b313139 0201  04
        6b313230 0201  04 6b313231 0201  04 6b313232 0201  04 6b313233 0201  04 6b313234 0201
        04 6b313235 0201  04 6b313236 0201  04 6b313237 0201"

  - id: collection/ignores-case
    rule: collection-case
    source: spec rule
    schema: collection
    value: {$collection: [[[Ab, {$variant: [boolean, true]}]], true]}
    hex: "63 01  02 4162  01 ff"
    hex_in:
      gambas-3.19: "64 01  02 4162  01 ff"

  - id: collection/ignores-case-when-empty
    rule: collection-case
    source: spec rule
    schema: variant
    value: {$collection: [[], true]}
    hex: "63 00"
    hex_in:
      gambas-3.19: "64 00"

  - id: collection/accents-are-not-folded
    rule: collection-case
    source: ruling
    schema: collection
    value: {$collection: [[["\u00e9", {$variant: [byte, 1]}], ["\u00c9", {$variant: [byte, 2]}]], true]}
    hex: "63 02  02 c3a9 02 01  02 c389 02 02"
    hex_in:
      gambas-3.19: "64 02  02 c3a9 02 01  02 c389 02 02"

  - id: collection/null-value
    rule: collection-open
    source: ruling
    schema: collection
    reject: decode
    hex: "43 01  01 61 00"
    hex_in:
      gambas-3.19: "44 01  01 61 00"
    allow: [{value: {$collection: [[], false]}}, {value: {$collection: [[[a, null]], false]}}]

  - id: collection/empty-string-value
    rule: collection-open
    source: ruling
    schema: collection
    reject: decode
    hex: "43 01  01 61 09 00"
    hex_in:
      gambas-3.19: "44 01  01 61 09 00"
    allow: [{value: {$collection: [[], false]}}, {value: {$collection: [[[a, {$variant: [string, ""]}]], false]}}]

  - id: collection/empty-key
    rule: collection-open
    source: ruling
    schema: collection
    reject: decode
    hex: "43 01  00 02 01"
    hex_in:
      gambas-3.19: "44 01  00 02 01"
    allow: [{value: {$collection: [[], false]}}, {value: {$collection: [[["", {$variant: [byte, 1]}]], false]}}]

  - id: collection/key-twice
    rule: collection-open
    source: ruling
    schema: collection
    reject: decode
    hex: "43 02  01 61 02 01  01 61 02 02"
    hex_in:
      gambas-3.19: "44 02  01 61 02 01  01 61 02 02"
    allow: [{value: {$collection: [[[a, {$variant: [byte, 2]}]], false]}}, {value: {$collection: [[[a, {$variant: [byte, 1]}], [a, {$variant: [byte, 2]}]], false]}}]

  - id: collection/key-twice-but-for-case
    rule: collection-open
    source: ruling
    schema: collection
    reject: decode
    hex: "63 02  01 61 02 01  01 41 02 02"
    hex_in:
      gambas-3.19: "64 02  01 61 02 01  01 41 02 02"
    allow: [{value: {$collection: [[[a, {$variant: [byte, 2]}]], true]}}, {value: {$collection: [[[a, {$variant: [byte, 1]}], [A, {$variant: [byte, 2]}]], true]}}]
