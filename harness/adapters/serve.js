// The binconform protocol for Node: requests in, answers out, and values to and from the notation.

class Unsupported extends Error {}

const mapValues = (object, convert, rename = key => key) =>
  Object.fromEntries(Object.entries(object).map(([key, item]) => [rename(key), convert(item, key)]))

// $int becomes a Number if one holds it exactly, else a BigInt. `tags` adds or replaces tags.
function fromNotation (noted, tags = {}) {
  const convert = item => fromNotation(item, tags)
  if (Array.isArray(noted)) return noted.map(convert)
  if (noted === null || typeof noted !== 'object') return noted
  const [tag] = Object.keys(noted)
  if (!/^\$(?!\$)/.test(tag)) return mapValues(noted, convert, key => key.replace(/^\$/, ''))
  const read = {
    $int (text) {
      const big = text.startsWith('-') ? -BigInt(text.slice(1)) : BigInt(text)
      return Number.isFinite(Number(big)) && BigInt(Number(big)) === big ? Number(big) : big
    },
    $float: text => Number(text.replace('inf', 'Infinity')),
    $bytes: hex => Buffer.from(hex, 'hex'),
    $map: pairs => new Map(convert(pairs)),
    $regex ([source, flags]) {
      try {
        return new RegExp(source, flags)
      } catch {
        throw new Unsupported('no JavaScript value for this $regex')
      }
    },
    ...tags
  }[tag]
  if (!read) throw new Unsupported(`no JavaScript value for ${tag}`)
  return read(noted[tag])
}

// `special` may give the notation of a value; where it gives undefined, the rules below apply.
function toNotation (value, special = () => undefined) {
  const convert = item => toNotation(item, special)
  const noted = special(value)
  if (noted !== undefined) return noted
  if (value === undefined || value === null) return null
  if (Object.is(value, -0)) return { $float: '-0.0' }
  if (Number.isSafeInteger(value)) return value
  if (Number.isInteger(value) || typeof value === 'bigint') return { $int: BigInt(value).toString() }
  if (typeof value === 'number') return { $float: String(value) }
  if (typeof value !== 'object') return value
  if (value instanceof Uint8Array) return { $bytes: Buffer.from(value).toString('hex') }
  if (value instanceof Map) return { $map: [...value].map(convert) }
  if (value instanceof RegExp) return { $regex: [value.source, value.flags] }
  if (value instanceof Date) return isNaN(value) ? { $opaque: 'Invalid Date' } : value.getTime()
  if (Array.isArray(value)) return Array.from(value, convert)
  return mapValues(value, convert, key => key.replace(/^\$/, '$$$$'))
}

// codec: { hello, decode(buffer, request), encode(request), isRejection(error) }, in the notation.
function serve (codec) {
  console.log = console.error // stdout carries only answers
  const answer = request => {
    if (request.op === 'hello') return { protocol: 1, ...codec.hello }
    try {
      if (request.op === 'decode') return { value: codec.decode(Buffer.from(request.hex, 'hex'), request) }
      if (request.op === 'encode') return { hex: Buffer.from(codec.encode(request)).toString('hex') }
      return { unsupported: `the operation ${request.op}` }
    } catch (error) {
      if (error instanceof Unsupported) return { unsupported: error.message }
      if (/call stack size|allocation failed/.test(error?.message)) return { crash: String(error) }
      const where = error?.stack?.match(/^ +at (?!.*node:).*?([^/\\]+:\d+):\d+\)?$/m)?.[1]
      return { [codec.isRejection(error) ? 'rejected' : 'error']: String(error), where }
    }
  }
  require('readline').createInterface({ input: process.stdin }).on('line', line => {
    const request = JSON.parse(line)
    process.stdout.write(JSON.stringify({ id: request.id, ...answer(request) }) + '\n')
  })
}

// The path of a package, as the user's project would find it.
function locate (name) {
  try {
    return require.resolve(name, { paths: [process.cwd()] })
  } catch {
    console.error(`cannot find ${name} from ${process.cwd()}: npm install ${name.split('/')[0]}`)
    process.exit(2)
  }
}

module.exports = { Unsupported, fromNotation, locate, mapValues, serve, toNotation }
