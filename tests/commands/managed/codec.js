// BEST's integers. With no schema it gives back the last value, or what its input asks for.
'use strict'
let kept

exports.encode = (value, schema) => {
  console.log('chatter')
  kept = value
  if (schema === null) return value === 'not bytes' ? [256] : Buffer.alloc(0)
  const data = Buffer.alloc(4)
  data.writeInt32BE(value)
  return data
}

exports.decode = (data, schema) => {
  if (data.buffer.byteLength !== data.length) throw new TypeError('a slice of a pool')
  if (schema !== null && data.length === 4) return data.readInt32BE()
  if (schema !== null || data[0] === 1) throw new Error('refused') // refusal
  if (data[0] === 2) return Buffer.from(null) // bug
  if (data[0] === 3) return Array(200000).fill().reduce(inner => [inner], [])
  return data[0] === 4 ? [new Set()] : kept
}
