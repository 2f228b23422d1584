// js-binary from npm. `--impl=npm:js-binary` picks this adapter.
'use strict'
const { Unsupported, fromNotation, locate, mapValues, serve, toNotation } = require('./serve')
const { Type } = require(locate('js-binary'))

function nativeSchema (schema) {
  if (typeof schema === 'string') return schema === 'buffer' ? 'Buffer' : schema
  if (schema.array) return [nativeSchema(schema.array)]
  return Object.fromEntries(schema.record.map(([name, part]) => {
    if (/\?$|^\d+$/.test(name)) throw new Unsupported('the library reserves this field name, or moves it')
    return part.optional ? [`${name}?`, nativeSchema(part.optional)] : [name, nativeSchema(part)]
  }))
}

// Applies `scalar` throughout. What does not fit the schema goes on unchanged, to be refused.
function translate (value, schema, scalar) {
  if (value === null || value === undefined || !schema) return value
  if (typeof schema === 'string') return scalar(value, schema)
  if (schema.optional) return translate(value, schema.optional, scalar)
  if (typeof value !== 'object') return value
  if (schema.array) return value.map(item => translate(item, schema.array, scalar))
  const parts = new Map(schema.record)
  return mapValues(value, (item, name) => translate(item, parts.get(name), scalar))
}

function toNative (value, kind) {
  if (typeof value === 'bigint') throw new Unsupported('a Number cannot hold this integer')
  if (kind === 'date') return new Date(value)
  return kind === 'oid' ? value.toString('hex') : value
}

const fromNative = (value, kind) => kind === 'oid' ? Buffer.from(value, 'hex') : value

serve({
  hello: { name: 'js-binary (npm)', version: require(locate('js-binary/package.json')).version, format: 'jsbinary' },
  decode: (data, { schema }) => toNotation(translate(new Type(nativeSchema(schema)).decode(data), schema, fromNative)),
  encode: ({ value, schema }) => new Type(nativeSchema(schema)).encode(translate(fromNotation(value), schema, toNative)),
  // The library refuses with each of these, and with a plain Error.
  isRejection: error => ['Error', 'TypeError', 'RangeError', 'SyntaxError'].includes(error.name)
})
