format: gambas
vectors:
  - id: date/1970
    rule: date-layout
    source: >-
      capture: Gambas 3.18.0
    schema: date
    value: {$date: [2472692, 0]}
    hex: "f4ba2500 00000000"

  - id: date/with-a-time
    rule: date-layout
    source: observed
    schema: date
    value: {$date: [2483708, 45296789]}
    hex: "fce52500 952cb302"

  - id: date/with-a-time-nested
    rule: structure-layout
    source: observed
    basis: observed
    schema: {record: [[a, byte], [b, date], [z, byte]]}
    value: {a: 5, b: {$date: [2483708, 45296789]}, z: 7}
    hex: "05  fce52500 952cb302  07"

  - id: date/null-date
    rule: date-layout
    source: observed
    schema: date
    value: {$date: [0, 0]}
    hex: "00000000 00000000"
    why: The null date takes eight bytes, not one.

  - id: date/time-of-day
    rule: date-layout
    source: >-
      capture: Gambas 3.18.0
    schema: date
    value: {$date: [0, 3723000]}
    hex: "00000000 f8ce3800"

  - id: date/first-day
    rule: date-layout
    source: observed
    schema: date
    value: {$date: [1, 0]}
    hex: "01000000 00000000"

  - id: date/last-millisecond
    rule: date-layout
    source: observed
    schema: date
    value: {$date: [5405588, 86399999]}
    hex: "947b5200 ff5b2605"

  - id: date/in-1677
    rule: date-layout
    source: observed
    edition: 2
    schema: date
    value: {$date: [2365940, 1]}
    hex: "f4192400 01000000"
    why: Nanoseconds in 64 bits reach only from 1678 to 2262.

  - id: date/late-in-2262
    rule: date-layout
    source: observed
    edition: 2
    schema: date
    value: {$date: [2579444, 1]}
    hex: "f45b2700 01000000"
    why: Nanoseconds in 64 bits reach only from 1678 to 2262.

  - id: date/last-day-before-year-1
    rule: date-layout
    source: observed
    edition: 2
    schema: date
    value: {$date: [1753529, 0]}
    hex: "b9c11a00 00000000"
    why: Many languages have no date before the year 1.

  - id: date/fraction-before-1970
    rule: date-layout
    source: observed
    edition: 2
    schema: date
    value: {$date: [2472691, 86398500]}
    hex: "f3ba2500 24562605"
    why: This is 1.5 seconds before 1970. Division towards zero gives the wrong day.

  - id: date/inexact-as-seconds
    rule: date-layout
    source: observed
    edition: 2
    schema: date
    value: {$date: [2472692, 1001]}
    hex: "f4ba2500 e9030000"
    why: 1.001 seconds as a float is a little under 1001 ms.

  - id: date/negative
    rule: date-open
    source: ruling
    schema: date
    value: {$date: [-1, -1]}
    hex: "ffffffff ffffffff"
    allow: [reject]

  - id: date/a-whole-day-of-milliseconds
    rule: date-open
    source: ruling
    schema: date
    value: {$date: [2472692, 86400000]}
    hex: "f4ba2500 005c2605"
    allow: [reject]

  - id: date/year-10000
    rule: date-open
    source: ruling
    schema: date
    value: {$date: [5405589, 0]}
    hex: "957b5200 00000000"
    allow: [reject]
