// JavaScript values to and from binconform's notation. Neither way changes a value: what cannot be
// given as it is, is Unsupported, and what cannot be said is $opaque.
'use strict'
const { types } = require('util')

class Unsupported extends Error {}

// A value that JavaScript has no type for, such as new Tagged('$text', ['date', '2024-02-29']).
class Tagged {
  constructor (tag, content) {
    this.tag = tag
    this.content = content
  }
}

const TOO_DEEP = { $opaque: 'a value nested too deeply to carry' }
const LARGEST_DECIMAL = 2n ** 13000n

const mapValues = (object, convert, rename = key => key) =>
  Object.fromEntries(Object.entries(object).map(([key, item]) => [rename(key), convert(item, key)]))

// Buffer.from would give a slice of a shared pool, which hides a read past the end.
function exactBuffer (hex) {
  const buffer = Buffer.allocUnsafeSlow(hex.length / 2)
  buffer.write(hex, 'hex')
  return buffer
}

// Assigning to `__proto__` would change the prototype instead.
function setMember (object, key, value) {
  if (key !== '__proto__') object[key] = value
  else Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true })
}

// A tag's content with its values converted. A schema is not a value, and stays as it is.
function convertContent (tag, content, convert) {
  if (tag === '$datatype') return content
  return tag === '$variant' ? [content[0], convert(content[1])] : convert(content)
}

const NATIVE_TAGS = {
  $int (text) {
    const big = text.startsWith('-') ? -BigInt(text.slice(1)) : BigInt(text)
    return Number.isFinite(Number(big)) && BigInt(Number(big)) === big ? Number(big) : big
  },
  $float: text => Number(text.replace('inf', 'Infinity')),
  $bytes: exactBuffer,
  $map (pairs) {
    const map = new Map(pairs)
    const changed = map.size < pairs.length || pairs.some(([key]) => Object.is(key, -0))
    if (changed) throw new Unsupported('a JavaScript Map cannot hold these keys')
    return map
  },
  $regex ([source, flags]) {
    try {
      return new RegExp(source, flags)
    } catch {
      throw new Unsupported('no JavaScript value for this $regex')
    }
  }
}

// `tags` adds to NATIVE_TAGS or replaces some: for each tag, a function of its content, or Tagged.
function fromNotation (whole, tags = {}) {
  const labelled = new Map()

  // A labelled value is registered while still empty, since it may hold itself.
  function register (label, value) {
    if (label !== undefined) labelled.set(label, value)
    return value
  }

  function read (noted, label) {
    if (noted === null || typeof noted !== 'object') return noted
    if (Array.isArray(noted)) {
      const items = register(label, [])
      for (const item of noted) items.push(read(item))
      return items
    }
    const keys = Object.keys(noted)
    if (keys.length === 1 && /^\$(?!\$)/.test(keys[0])) return readTag(keys[0], noted[keys[0]], label)
    const members = register(label, {})
    for (const key of keys) setMember(members, key[0] === '$' ? key.slice(1) : key, read(noted[key]))
    return members
  }

  function readTag (tag, content, label) {
    if (tag === '$shared') return read(content[1], content[0])
    if (tag === '$ref') {
      if (!labelled.has(content)) throw new Unsupported('this JavaScript value cannot hold itself')
      return labelled.get(content)
    }
    const make = tags[tag] ?? NATIVE_TAGS[tag]
    if (!make) throw new Unsupported(`no JavaScript value for ${tag}`)
    if (make !== Tagged) return register(label, make(convertContent(tag, content, read)))
    const tagged = register(label, new Tagged(tag))
    tagged.content = convertContent(tag, content, read)
    return tagged
  }

  return read(whole)
}

function noteInteger (big) {
  const [sign, size] = big < 0n ? ['-', -big] : ['', big]
  return { $int: sign + (size < LARGEST_DECIMAL ? size : `0x${size.toString(16)}`) }
}

function noteNumber (number) {
  if (Object.is(number, -0)) return { $float: '-0.0' }
  if (Number.isSafeInteger(number)) return number
  return Number.isInteger(number) ? noteInteger(BigInt(number)) : { $float: String(number) }
}

// The notation of a value that holds no others, else undefined.
function noteScalar (value) {
  if (value === undefined || value === null) return null
  if (typeof value === 'string' || typeof value === 'boolean') return value
  if (typeof value === 'number') return noteNumber(value)
  if (typeof value === 'bigint') return noteInteger(value)
  if (typeof value !== 'object') return { $opaque: `a ${typeof value}` }
  if (Array.isArray(value)) return undefined
  if (types.isUint8Array(value)) return { $bytes: hexOf(value) }
  if (value instanceof RegExp) return { $regex: [value.source, value.flags] }
  if (value instanceof Date) return isNaN(value) ? { $opaque: 'Invalid Date' } : value.getTime()
}

const hexOf = view => Buffer.from(view.buffer, view.byteOffset, view.byteLength).toString('hex')

// `special` may give a Tagged or the notation for a value; where it gives undefined, ours is used.
function toNotation (whole, special) {
  const labels = new Map() // of the objects that occur twice
  const met = new Set()

  function note (value) {
    const given = special?.(value)
    if (given !== undefined && !(given instanceof Tagged)) return given
    const scalar = noteScalar(given ?? value)
    if (scalar !== undefined) return scalar
    if (typeof value !== 'object') return noteCompound(given)
    if (met.has(value)) {
      if (!labels.has(value)) labels.set(value, labels.size + 1)
      return { $ref: labels.get(value) }
    }
    met.add(value)
    const noted = noteCompound(given ?? value)
    return labels.has(value) ? { $shared: [labels.get(value), noted] } : noted
  }

  function noteCompound (value) {
    if (Array.isArray(value) || types.isTypedArray(value)) {
      const items = []
      for (const item of value) items.push(note(item))
      return items
    }
    if (value instanceof Tagged) return { [value.tag]: convertContent(value.tag, value.content, note) }
    if (value instanceof Map) return { $map: Array.from(value, ([key, item]) => [note(key), note(item)]) }
    // A Set, a Promise or an Error would pass for an empty object.
    const kind = Object.prototype.toString.call(value)
    if (kind !== '[object Object]') return { $opaque: kind }
    const members = {}
    for (const key of Object.keys(value)) setMember(members, key[0] === '$' ? `$${key}` : key, note(value[key]))
    return members
  }

  try {
    const noted = note(whole)
    if (labels.size === 0) return noted
    met.clear()
    return note(whole) // now that it is known which objects need a label
  } catch (error) {
    if (error instanceof RangeError && /call stack size/.test(error.message)) return TOO_DEEP
    throw error
  }
}

module.exports = { TOO_DEEP, Tagged, Unsupported, exactBuffer, fromNotation, hexOf, mapValues, toNotation }
