format: packed
vectors:
  - {id: values/one, rule: layout, schema: u16, value: 1, hex: "0001"}
  - {id: values/array, rule: layout, schema: {array: str}, value: [a], hex: "0001 0001 61"}
  - {id: values/record, rule: layout, schema: {record: [[a, u32]]}, value: {a: 2}, hex: "00000002"}
  - {id: values/negative, rule: layout, schema: u32, reject: encode, value: -1}
