// js-binary from npm. `--impl=npm:js-binary` picks this adapter.
'use strict'
const { Unsupported, fromNotation, locate, mapValues, serve, toNotation } = require('./serve')
const { Data, ReadState, Type } = require(locate('js-binary'))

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
  if (schema.array) return value.constructor === Array ? value.map(item => translate(item, schema.array, scalar)) : value
  if (Object.getPrototypeOf(value) !== Object.prototype) return value
  const parts = new Map(schema.record)
  return mapValues(value, (item, name) => translate(item, parts.get(name), scalar))
}

function toNative (value, kind) {
  if (typeof value === 'bigint' && !Number.isSafeInteger(Number(value))) throw new Unsupported('a Number cannot hold this integer')
  if (kind === 'date') return new Date(value)
  return kind === 'oid' ? value.toString('hex') : value
}

const fromNative = (value, kind) => kind === 'oid' ? Buffer.from(value, 'hex') : value

// The library's own streams are a ReadState and a Data. Each of ours has one behind it.
const cursors = new WeakMap()

function cursorOf (stream, make) {
  if (!cursors.has(stream)) cursors.set(stream, make())
  return cursors.get(stream)
}

function decodeStream (source, { schema }) {
  const state = cursorOf(source, () => new ReadState(source.data))
  try {
    return toNotation(translate(new Type(nativeSchema(schema)).read(state), schema, fromNative))
  } finally {
    source.position = state._offset
  }
}

function encodeStream ({ value, schema }, sink) {
  const data = cursorOf(sink, () => new Data())
  try {
    new Type(nativeSchema(schema)).write(translate(fromNotation(value), schema, toNative), data, '')
  } finally {
    sink.write(data.toBuffer().subarray(sink.position))
  }
}

serve({
  hello: { name: 'js-binary (npm)', version: require(locate('js-binary/package.json')).version, format: 'jsbinary' },
  decode: (data, { schema }) => toNotation(translate(new Type(nativeSchema(schema)).decode(data), schema, fromNative)),
  encode: ({ value, schema }) => new Type(nativeSchema(schema)).encode(translate(fromNotation(value), schema, toNative)),
  decodeStream,
  encodeStream,
  // The library refuses with each of these, and with a plain Error.
  isRejection: error => ['Error', 'TypeError', 'RangeError', 'SyntaxError'].includes(error.name)
})
