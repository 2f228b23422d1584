'use strict'
const { Unsupported, connect } = require('./binconform-node/serve')
const decoder = require('./decoder')

connect({
  hello: { name: 'node', format: 'jsbinary' },
  decode (data, schema) {
    if (schema.array !== 'string') throw new Unsupported('only arrays of strings')
    return decoder.decode(data)
  },
  encode () { throw new Unsupported('it only decodes') },
  isRejection: error => error instanceof RangeError
})
