// The binconform protocol for Node: requests in, answers out. Load it before the codec.
'use strict'
const fs = require('fs')
const path = require('path')
const { types } = require('util')
const { TOO_DEEP, Tagged, Unsupported, exactBuffer, fromNotation, hexOf, mapValues, toNotation } = require('./notation')
const coverage = require('./coverage')

const NEWLINE = 10
const CHUNK_BYTES = 1 << 16
// The loop blocks on stdin. After this many requests it lets timers and callbacks run.
const REQUESTS_PER_TURN = 256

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

// The innermost line that is neither Node's nor ours.
function origin (error) {
  const frames = String(error?.stack).replace(error?.message, '').matchAll(/^ +at (?:.*? \()?(.+):(\d+):\d+\)?$/gm)
  for (const [, file, line] of frames) {
    if (!file.startsWith('node:') && !coverage.OUR_FILES.includes(file)) return `${path.basename(file)}:${line}`
  }
}

function failure (codec, error) {
  if (error instanceof Unsupported) return { unsupported: error.message }
  if (/call stack size|allocation failed/.test(error?.message)) return { crash: String(error) }
  return { [codec.isRejection(error) ? 'rejected' : 'error']: String(error), where: origin(error) }
}

function call (codec, request) {
  if (request.op === 'decode') return { value: codec.decode(exactBuffer(request.hex), request) ?? null }
  if (request.op === 'encode') return { hex: writtenHex(codec.encode(request)) }
  return { unsupported: `the operation ${request.op}` }
}

function answer (codec, request) {
  try {
    return call(codec, request)
  } catch (error) {
    return failure(codec, error)
  }
}

function greeting (codec) {
  coverage.take() // what ran while the codec loaded belongs to no call
  const abilities = [...codec.hello.abilities ?? [], ...coverage.enabled ? ['coverage'] : []]
  return { protocol: 1, ...codec.hello, abilities }
}

// codec: { hello, decode(buffer, request), encode(request), isRejection(error) }, in the notation.
async function serve (codec) {
  const turn = () => new Promise(resolve => setImmediate(resolve))
  await turn()
  let served = 0
  for (const request of requests()) {
    if (request.op === 'hello') send(greeting(codec))
    else send({ id: request.id, ...answer(codec, request), coverage: coverage.take() })
    if (++served % REQUESTS_PER_TURN === 0) await turn()
  }
}

// As `serve`, for decode(buffer, schema, options) and encode(value, schema, options) on JavaScript
// values. `tags` and `special` are those of fromNotation and toNotation.
function connect ({ hello, decode, encode, isRejection, tags, special }) {
  return serve({
    hello,
    isRejection,
    decode: (data, { schema, options }) => toNotation(decode(data, schema, options), special),
    encode: ({ value, schema, options }) => encode(fromNotation(value, tags), schema, options)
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
