// The binconform protocol for Node: requests in, answers out. Load it before the codec.
'use strict'
const fs = require('fs')
const path = require('path')
const { types } = require('util')
const v8 = require('v8')
const vm = require('vm')
const notation = require('./notation')
const coverage = require('./coverage')
const { inForm } = require('./forms')
const { EndlessRead, Sink, Source, withKeptStreams } = require('./streams')

const { TOO_DEEP, Tagged, Unsupported, exactBuffer, hexOf, mapValues } = notation
const NEWLINE = 10
const CHUNK_BYTES = 1 << 16
// The loop blocks on stdin. After this many requests it lets timers and callbacks run.
const REQUESTS_PER_TURN = 256
// How many bytes lie before and after a view.
const MARGIN = 7
const MARK = 'added by the caller'

// stdout carries only answers, even while the codec loads.
Object.defineProperty(process, 'stdout', { value: process.stderr })

// Reads or writes, waiting if someone has made the pipe non-blocking.
function patiently (transfer, ...parts) {
  for (;;) {
    try {
      return transfer(...parts)
    } catch (error) {
      if (error.code === 'EOF') return 0
      if (error.code !== 'EAGAIN') throw error
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1)
    }
  }
}

function * requests () {
  const buffer = Buffer.allocUnsafeSlow(CHUNK_BYTES)
  let line = ''
  for (let size; (size = patiently(fs.readSync, 0, buffer, 0, CHUNK_BYTES, null));) {
    const chunk = buffer.subarray(0, size)
    let start = 0
    for (let end; (end = chunk.indexOf(NEWLINE, start)) >= 0; start = end + 1) {
      yield JSON.parse(line + chunk.toString('latin1', start, end)) // requests are ASCII
      line = ''
    }
    line += chunk.toString('latin1', start)
  }
}

function send (message) {
  let text
  try {
    text = JSON.stringify(message)
  } catch {
    text = JSON.stringify({ ...message, value: TOO_DEEP })
  }
  const line = Buffer.from(`${text}\n`)
  for (let sent = 0; sent < line.length;) sent += patiently(fs.writeSync, 1, line, sent)
}

// What `encode` gave, as hex. Buffer.from would turn text, or a 256, into bytes that it never wrote.
function writtenHex (written) {
  if (ArrayBuffer.isView(written)) return hexOf(written)
  const isBytes = Array.isArray(written) && Array.from(written).every(item => item === (item & 255))
  if (isBytes || types.isAnyArrayBuffer(written)) return hexOf(new Uint8Array(written))
  return `not bytes, but ${Object.prototype.toString.call(written)}`
}

// A shipped adapter lies beside this file, and is the program that was started.
const isOurs = file => coverage.OUR_FILES.includes(file) || (path.dirname(file) === __dirname && file === require.main?.filename)

// The innermost line that is neither Node's nor ours.
function origin (error) {
  const frames = String(error?.stack).replace(error?.message, '').matchAll(/^ +at (?:async )?(?:.*? \()?(.+):(\d+):\d+\)?$/gm)
  for (const [, file, line] of frames) {
    if (!file.startsWith('node:') && !isOurs(file)) return `${path.basename(file)}:${line}`
  }
}

async function failure (codec, error) {
  if (error instanceof Unsupported) return { unsupported: error.message }
  if (error instanceof EndlessRead) return { crash: error.message, hang: true }
  if (/call stack size|allocation failed/.test(error?.message)) return { crash: String(error) }
  return { [await codec.isRejection(error) ? 'rejected' : 'error']: String(error), where: origin(error) }
}

// The ability `history`. An adapter hands over the codec's own objects by converting them.
let current = {} // the request being served
let held = {}

function hold (part, live, special) {
  if (current.keep) held[part] = { live, special, then: notation.toNotation(live, special) }
  return live
}

// The argument to pass: this one, or the one that was kept, with this one's content.
function asArgument (given) {
  const old = current.reuse ? held.argument?.live : undefined
  const isAlike = old instanceof Object && old.constructor === given?.constructor
  if (current.keep) held = {}
  if (!isAlike || (Buffer.isBuffer(old) && old.length !== given.length)) return hold('argument', given)
  if (Buffer.isBuffer(old)) old.set(given)
  else if (Array.isArray(old)) old.splice(0, old.length, ...given)
  else if (old instanceof Map) {
    old.clear()
    given.forEach((item, key) => old.set(key, item))
  } else if (old.constructor === Object) {
    for (const key of Object.keys(old)) delete old[key]
    Object.assign(old, given)
  } else return hold('argument', given)
  return hold('argument', old)
}

function fromNotation (noted, tags) {
  const value = notation.fromNotation(noted, tags)
  if (current.op !== 'encode' || noted !== current.value) return value
  return asArgument(current.form ? inForm(value, current.form) : value)
}

function toNotation (value, special) {
  if (current.op === 'decode') hold('result', value, special)
  return notation.toNotation(value, special)
}

// Changes all in a value that can be changed. Doing it again puts everything back.
function change (value, met = new Set()) {
  if (value === null || typeof value !== 'object' || met.has(value)) return
  met.add(value)
  if (types.isUint8Array(value)) return value.forEach((byte, index) => { value[index] = ~byte })
  for (const part of value instanceof Map ? value.values() : Object.values(value)) change(part, met)
  if (!Object.isExtensible(value)) return
  if (Array.isArray(value)) value.at(-1) === MARK ? value.pop() : value.push(MARK)
  else if (value instanceof Map) value.delete(MARK) || value.set(MARK, true)
  else if (Object.hasOwn(value, MARK)) delete value[MARK]
  else value[MARK] = true
}

function recall (request) {
  if (!held[request.part]) return { unsupported: `no ${request.part} was kept` }
  const { live, special, then } = held[request.part]
  const value = [then, notation.toNotation(live, special)]
  if (request.change) change(live)
  return { value }
}

function inputOf ({ hex, buffer }) {
  if (buffer !== 'view') return exactBuffer(hex)
  const margin = '01'.repeat(MARGIN)
  return exactBuffer(margin + hex + margin).subarray(MARGIN, -MARGIN)
}

const streams = {} // the last of each operation

async function onStream (codec, request) {
  const { op, stream: script } = request
  if (!script.continue) streams[op] = op === 'decode' ? new Source(inputOf(request), script) : new Sink(script)
  const stream = streams[op]
  if (!stream) return { unsupported: 'no stream is open' }
  try {
    if (op === 'decode') return { value: await codec.decodeStream(stream, request) ?? null, position: stream.position }
    await codec.encodeStream(request, stream)
    return { hex: hexOf(stream.data), position: stream.position }
  } catch (error) {
    return { ...await failure(codec, error), position: stream.position }
  }
}

async function call (codec, request) {
  current = request
  if (request.op === 'recall') return recall(request)
  if (request.keep && !request.reuse) held = {}
  if (request.stream) return onStream(codec, request)
  if (request.validate) return await codec.isValid(inputOf(request), request) ? { value: true } : { rejected: 'it is not valid' }
  if (request.op === 'decode') return { value: await codec.decode(asArgument(inputOf(request)), request) ?? null }
  if (request.op === 'encode') return { hex: writtenHex(hold('result', await codec.encode(request))) }
  return { unsupported: `the operation ${request.op}` }
}

function memoryInUse () {
  v8.setFlagsFromString('--expose-gc')
  const collect = vm.runInNewContext('gc')
  collect()
  collect() // a buffer is freed one collection after its owner
  const { heapUsed, external } = process.memoryUsage()
  return heapUsed + external
}

// The ability `usage`.
async function measured (codec, request) {
  const before = process.cpuUsage()
  const answered = await answer(codec, request)
  if (request.measure === 'memory') return { ...answered, memory: memoryInUse() }
  const { user, system } = process.cpuUsage(before)
  return { ...answered, seconds: (user + system) / 1e6 }
}

// Node is about to exit when it has nothing left to do, so a promise that is still open never settles.
let giveUp
process.on('beforeExit', () => giveUp?.({ crash: 'it returned a promise that never settles', hang: true }))

function answer (codec, request) {
  return new Promise((resolve, reject) => {
    giveUp = hang => setImmediate(resolve, hang) // the timer keeps Node running
    call(codec, request).catch(error => failure(codec, error)).then(resolve, reject)
  }).finally(() => { giveUp = undefined })
}

function greeting (codec) {
  coverage.take() // what ran while the codec loaded belongs to no call
  const optional = { 'read-stream': codec.decodeStream, 'write-stream': codec.encodeStream, validate: codec.isValid, coverage: coverage.enabled }
  const abilities = ['history', 'usage', 'node-forms', ...codec.hello.abilities ?? [], ...Object.keys(optional).filter(name => optional[name])]
  return { protocol: 1, ...codec.hello, abilities }
}

// codec: { hello, decode(buffer, request), encode(request), isRejection(error) }, in the notation.
// It may also have decodeStream(source, request), encodeStream(request, sink), isValid(buffer, request).
// Each may be async.
async function serve (codec) {
  const turn = () => new Promise(resolve => setImmediate(resolve))
  await turn()
  let served = 0
  for (const request of requests()) {
    const message = request.op === 'hello' ? greeting(codec) : await (request.measure ? measured : answer)(codec, request)
    coverage.report()
    send({ id: request.id, ...message })
    if (++served % REQUESTS_PER_TURN === 0) await turn()
  }
}

// As `serve`, for decode(buffer, schema, options) and encode(value, schema, options) on JavaScript
// values. `tags` and `special` are those of fromNotation and toNotation. These three are optional:
// decodeStream(source, schema, options), encodeStream(value, sink, schema, options) and
// isValid(buffer, schema, options). keepDecoder and keepEncoder may stand for the first two.
function connect (codec) {
  const { hello, decode, encode, decodeStream, encodeStream, isValid, isRejection, tags, special } = withKeptStreams(codec)
  return serve({
    hello,
    isRejection,
    decode: async (data, { schema, options }) => toNotation(await decode(data, schema, options), special),
    encode: ({ value, schema, options }) => encode(fromNotation(value, tags), schema, options),
    decodeStream: decodeStream && (async (source, { schema, options }) => toNotation(await decodeStream(source, schema, options), special)),
    encodeStream: encodeStream && (({ value, schema, options }, sink) => encodeStream(fromNotation(value, tags), sink, schema, options)),
    isValid: isValid && ((data, { schema, options }) => isValid(data, schema, options))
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

const { instrument } = coverage
module.exports = { Tagged, Unsupported, connect, fromNotation, instrument, locate, mapValues, serve, toNotation }
