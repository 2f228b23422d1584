format: nibbled
vectors:
  - {id: values/moment, rule: layout, value: {$moment: 5}, hex: "01 00000005"}
  - {id: values/point, rule: layout, value: {$point: [1, 2]}, hex: "02 01 02"}
  - {id: values/row-as-key, rule: layout, value: {$map: [[[a], b]]}, hex: "31  21 11 61  11 62"}
