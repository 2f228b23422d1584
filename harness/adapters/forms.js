// A value in the other types that JavaScript programs hold it in.
'use strict'
const { Unsupported } = require('./notation')

class Items extends Array {}
class Record {
  describe () {}
}

const MARGIN = 7
const isRecord = value => value?.constructor === Object
const isInt32 = value => typeof value === 'number' && Object.is(value | 0, value)
const isScalar = value => ['number', 'string', 'boolean'].includes(typeof value)
const copied = (object, prototype) => Object.create(prototype, Object.getOwnPropertyDescriptors(object))

function slice (bytes) {
  const larger = Buffer.alloc(bytes.length + 2 * MARGIN, 1)
  larger.set(bytes, MARGIN)
  return larger.subarray(MARGIN, -MARGIN)
}

// For each form: which parts of a value can take it, and how.
const FORMS = {
  'node-array-subclass': [Array.isArray, items => Items.from(items)],
  'node-set': [items => Array.isArray(items) && new Set(items).size === items.length, items => new Set(items)],
  'node-typed-array': [items => Array.isArray(items) && items.every(isInt32), items => Int32Array.from(items)],
  'node-null-prototype': [isRecord, members => copied(members, null)],
  'node-class-instance': [isRecord, members => copied(members, Record.prototype)],
  'node-map': [isRecord, members => new Map(Object.entries(members))],
  'node-boxed': [isScalar, Object],
  'node-bigint': [isInt32, BigInt],
  'node-buffer-slice': [Buffer.isBuffer, slice],
  'node-uint8array': [Buffer.isBuffer, bytes => Uint8Array.from(bytes)],
  'node-arraybuffer': [Buffer.isBuffer, bytes => Uint8Array.from(bytes).buffer],
  'node-dataview': [Buffer.isBuffer, bytes => new DataView(Uint8Array.from(bytes).buffer)]
}

// The value, with each part that can take the form in it. Keys stay as they are.
function inForm (whole, form) {
  if (!Object.hasOwn(FORMS, form)) throw new Unsupported(`the form ${form}`)
  const [fits, convert] = FORMS[form]
  const open = new Set()

  function converted (value) {
    if (open.has(value)) throw new Unsupported('a value that holds itself has no other form')
    let rebuilt = value
    open.add(value)
    if (Array.isArray(value)) rebuilt = value.map(converted)
    else if (isRecord(value)) rebuilt = Object.fromEntries(Object.entries(value).map(([key, item]) => [key, converted(item)]))
    open.delete(value)
    return fits(rebuilt) ? convert(rebuilt) : rebuilt
  }

  return converted(whole)
}

module.exports = { inForm }
