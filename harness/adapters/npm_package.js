// Any npm package with `encode` and `decode`, called with no options. `--impl=npm:NAME` picks this.
'use strict'
const fs = require('fs')
const path = require('path')
const { pathToFileURL } = require('url')
const { Tagged, Unsupported, connect, fromNotation } = require('./serve')

const name = process.argv[2]
// These come from a slip in the code far more often than from a check of the input.
const ACCIDENTS = [TypeError, ReferenceError, SyntaxError, URIError]

function stop (message) {
  console.error(message)
  process.exit(2)
}

// The package's folder, as the user's project would find it.
function locateFolder () {
  const places = require('module').createRequire(path.join(process.cwd(), 'index.js')).resolve.paths(name) ?? []
  const folder = places.map(place => path.join(place, name)).find(place => fs.existsSync(path.join(place, 'package.json')))
  return folder ?? stop(`cannot find ${name} from ${process.cwd()}: npm install ${name}`)
}

// The file that `import` would load, for a package that `require` cannot.
function moduleFile (target) {
  if (typeof target === 'string' || !target) return target
  const conditions = Array.isArray(target) ? Object.keys(target) : ['.', 'node', 'import', 'default']
  return conditions.map(condition => moduleFile(target[condition])).find(Boolean)
}

async function load (folder, manifest) {
  try {
    return require(require.resolve(name, { paths: [process.cwd()] }))
  } catch (error) {
    if (!/^ERR_(REQUIRE_|PACKAGE_PATH_NOT_EXPORTED)/.test(error.code)) throw error
    return import(pathToFileURL(path.join(folder, moduleFile(manifest.exports) ?? manifest.main ?? 'index.js')))
  }
}

// A package exports the two functions, or a function that makes an object with them.
function codecIn (exported) {
  const isCodec = one => typeof one?.encode === 'function' && typeof one?.decode === 'function'
  const offered = [exported, exported?.default]
  const made = () => offered.filter(one => typeof one === 'function').map(attempt)
  return offered.find(isCodec) ?? made().find(isCodec) ?? stop(`${name} has no encode and decode: write an adapter with \`binconform init node\``)
}

function attempt (call) {
  try {
    return call()
  } catch {
    return undefined
  }
}

// A list of buffers, such as the package bl makes, gives its bytes when it is sliced.
const bytesOf = written => typeof written?.shallowSlice === 'function' ? written.slice() : written

// `decode` may answer with any class of its own. Only the language's own types are compared.
function special (value) {
  if (value instanceof Date) return isNaN(value) ? undefined : new Tagged('$instant', [value.getTime(), 1000])
  if (typeof value !== 'object' || value === null) return undefined
  const isRecord = Object.prototype.toString.call(value) === '[object Object]'
  const ownClass = Object.getPrototypeOf(value)?.constructor
  const isInstance = typeof ownClass === 'function' && ownClass !== Object && ownClass.prototype === Object.getPrototypeOf(value)
  return isRecord && isInstance ? { $opaque: `an object of the class ${ownClass.name}` } : undefined
}

// How to build the values that not every package takes.
function tagsFor (encode) {
  const written = value => attempt(() => Buffer.from(encode(value)).toString('hex'))
  let takesMaps, takesBigInts
  return {
    $int (text) {
      const number = fromNotation({ $int: text })
      if (typeof number !== 'bigint') return number
      takesBigInts ??= new Set([undefined, written(null), written(2n ** 60n + 1n), written(2n ** 60n + 2n)]).size === 4
      if (!takesBigInts) throw new Unsupported('the package takes no BigInt')
      return number
    },
    $map (pairs) {
      takesMaps ??= ![undefined, written({})].includes(written(new Map([[1, 1]])))
      if (!takesMaps) throw new Unsupported('the package takes no Map')
      const map = new Map(pairs)
      if (map.size < pairs.length || pairs.some(([key]) => Object.is(key, -0))) throw new Unsupported('a JavaScript Map cannot hold these keys')
      return map
    },
    $instant ([ticks, perSecond]) {
      const scaled = BigInt(ticks) * 1000n
      const date = new Date(Number(scaled / BigInt(perSecond)))
      if (scaled % BigInt(perSecond) || isNaN(date)) throw new Unsupported('a Date cannot hold this time')
      return date
    }
  }
}

async function main () {
  const folder = locateFolder()
  const manifest = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8').replace(/^\uFEFF/, ''))
  const codec = codecIn(await load(folder, manifest))
  const encode = value => bytesOf(codec.encode(value))
  return connect({
    hello: { name, version: manifest.version, plain: true, conflates: ['integer-like-keys'] },
    decode: data => codec.decode(data),
    encode,
    isRejection: error => !ACCIDENTS.includes(error?.constructor),
    tags: tagsFor(encode),
    special
  })
}

main()
