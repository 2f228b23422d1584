// What an adapter from `binconform init node` requires: serve.js, and defaults that suit most codecs.
'use strict'
const serve = require('./serve')
const notation = require('./notation')
const { withKeptStreams } = require('./streams')

// A TypeError that the codec constructs is a refusal, and one that JavaScript raises is a bug. Only
// the first kind passes through the global constructor.
const constructed = new WeakSet()
const noted = error => constructed.add(error) && error
globalThis.TypeError = TypeError.prototype.constructor = new Proxy(TypeError, {
  apply: (type, self, parts) => noted(type(...parts)),
  construct: (type, parts, target) => noted(Reflect.construct(type, parts, target))
})

function isThrownOnPurpose (error) {
  return constructed.has(error) || !(error instanceof TypeError || error instanceof ReferenceError)
}

// Forms that a codec may want a scalar in. A value of another type goes on unchanged, to be refused.
const asDate = {
  toCodec: time => ['number', 'bigint'].includes(typeof time) ? new Date(Number(time)) : time
}
const asHex = {
  toCodec: data => ArrayBuffer.isView(data) ? Buffer.from(data.buffer, data.byteOffset, data.byteLength).toString('hex') : data,
  fromCodec: text => typeof text === 'string' && /^([0-9a-f]{2})*$/i.test(text) ? Buffer.from(text, 'hex') : text
}

// Converts each scalar whose type has a form. A container in which nothing changes stays the same object.
function translate (value, schema, forms, direction) {
  if (value === null || value === undefined || !schema) return value
  if (typeof schema === 'string') return forms[schema]?.[direction] ? forms[schema][direction](value) : value
  if (schema.optional) return translate(value, schema.optional, forms, direction)
  let copy = value
  if (schema.array && Array.isArray(value)) {
    const items = value.map(item => translate(item, schema.array, forms, direction))
    if (items.some((item, index) => !Object.is(item, value[index]))) copy = items
  }
  for (const [name, type] of typeof value === 'object' ? schema.record ?? [] : []) {
    if (!Object.hasOwn(value, name)) continue
    const field = translate(value[name], type, forms, direction)
    if (!Object.is(field, value[name])) copy = { ...copy, [name]: field }
  }
  return copy
}

function numberOnly (text) {
  const number = notation.fromNotation({ $int: text })
  if (typeof number === 'bigint') throw new serve.Unsupported('no JavaScript Number holds this integer: set takesBigInt if the codec takes a BigInt')
  return number
}

// As serve.js's `connect`. `scalars` gives the form of each type that needs one, such as { date: asDate }.
function connect ({ scalars = {}, takesBigInt = true, isRejection = isThrownOnPurpose, ...functions }) {
  const codec = withKeptStreams(functions)
  const { decode, encode, decodeStream, encodeStream } = codec
  const given = (value, schema) => translate(value, schema, scalars, 'toCodec')
  const reading = read => read && (async (input, schema, options) => translate(await read(input, schema, options), schema, scalars, 'fromCodec'))
  const translating = {
    decode: reading(decode),
    decodeStream: reading(decodeStream),
    encode: encode && ((value, schema, options) => encode(given(value, schema), schema, options)),
    encodeStream: encodeStream && ((value, sink, schema, options) => encodeStream(given(value, schema), sink, schema, options))
  }
  const tags = takesBigInt ? codec.tags : { $int: numberOnly, ...codec.tags }
  return serve.connect({ ...codec, ...Object.keys(scalars).length ? translating : {}, isRejection, tags })
}

module.exports = { ...serve, asDate, asHex, connect, isThrownOnPurpose }
