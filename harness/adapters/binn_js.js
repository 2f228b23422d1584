// binn.js from npm, which speaks dialect v1. `--impl=npm:binn.js` picks this adapter.
'use strict'
const fs = require('fs')
const vm = require('vm')
const { Tagged, Unsupported, fromNotation, instrument, locate, serve, toNotation } = require('./serve')

// The library reads a Map into a plain object, which hides that its keys were integers. Its
// Decoder is private, so the file is loaded this way to watch which objects came from a Map.
const [binn, file] = [{}, locate('binn.js')]
const source = instrument(fs.readFileSync(file, 'utf8'), file)
const Decoder = vm.compileFunction(`${source}\nreturn Decoder`, ['exports'], { filename: file })(binn)
const maps = new WeakSet()
const readMap = Decoder.prototype.map
Decoder.prototype.map = function (count) {
  const map = readMap.call(this, count)
  maps.add(map)
  return map
}

const UNDEFINED_TYPE = 3

function special (value) {
  if (value === undefined) return { $user: [UNDEFINED_TYPE, null] }
  if (!maps.has(value)) return undefined
  return new Tagged('$map', Object.entries(value).map(([key, item]) => [Number(key), item]))
}

const tags = {
  $int (text) {
    const number = fromNotation({ $int: text })
    if (typeof number === 'bigint') throw new Unsupported('a Number cannot hold this integer')
    return number
  },
  $map () { throw new Unsupported('the library writes no Map') },
  $user ([code]) {
    if (code !== UNDEFINED_TYPE) throw new Unsupported('the library writes no user types')
  }
}

serve({
  hello: { name: 'binn.js', version: require(locate('binn.js/package.json')).version, format: 'binn', dialect: 'v1' },
  decode: data => toNotation(binn.decode(data), special),
  encode: ({ value }) => binn.encode(fromNotation(value, tags)),
  // It throws a plain Error itself, and leaves bounds to Buffer, which throws a RangeError.
  isRejection: error => ['Error', 'RangeError'].includes(error.name)
})
