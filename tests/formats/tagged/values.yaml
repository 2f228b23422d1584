format: tagged
vectors:
  - {id: values/one, rule: layout, value: 1, hex: "01 01000000"}
  - {id: values/row, rule: layout, value: [null, a], hex: "03 0b000000 02000000  00  02 01000000 61"}
  - {id: values/table, rule: layout, value: {a: null}, hex: "04 0a000000 01000000  01000000 61 00"}
  - {id: values/too-large, rule: layout, reject: encode, value: 2147483648}
