// The byte streams of the abilities read-stream and write-stream. A request's `stream` scripts them.
// Node's own streams cannot be read without waiting, so these are plain synchronous objects.
'use strict'

const READS_AT_THE_END = 100000

class StreamFailure extends Error {}
class EndlessRead extends Error {}

class Scripted {
  constructor (script) {
    this.script = script
    this.position = 0
    this.hasFailed = false
  }

  move (count) {
    const offset = this.script.fails_at ?? -1
    if (!this.hasFailed && this.position <= offset && offset < this.position + count) {
      this.hasFailed = true
      throw new StreamFailure('the stream failed, as the test meant it to')
    }
    this.position += count
  }
}

// A codec with a cursor of its own may take `data` whole. Its adapter then sets `position`.
class Source extends Scripted {
  constructor (data, script) {
    super(script)
    this.data = data
    this.readsAtTheEnd = 0
  }

  // At most `size` bytes, and none at the end.
  read (size = Infinity) {
    const { most = Infinity, split = 0 } = this.script
    const start = this.position
    if (start >= this.data.length && ++this.readsAtTheEnd > READS_AT_THE_END) {
      throw new EndlessRead(`it read on ${READS_AT_THE_END} times at the end of the stream`)
    }
    this.move(Math.min(size, most, (start < split ? split : this.data.length) - start))
    return Buffer.from(this.data.subarray(start, this.position))
  }
}

// Like a Writable, it takes all that it is given.
class Sink extends Scripted {
  constructor (script) {
    super(script)
    this.chunks = []
  }

  write (bytes) {
    const chunk = Buffer.from(bytes)
    this.move(chunk.length)
    this.chunks.push(chunk)
  }

  get data () {
    return Buffer.concat(this.chunks)
  }
}

// Gives a codec that has keepDecoder or keepEncoder the stream function that each stands for.
function withKeptStreams ({ keepDecoder, keepEncoder, ...codec }) {
  const kept = new WeakMap()
  async function keptFor (stream, keep, options) {
    if (!kept.has(stream)) kept.set(stream, await keep(stream, options))
    return kept.get(stream)
  }
  if (keepDecoder) {
    codec.hello = { ...codec.hello, abilities: [...codec.hello.abilities ?? [], 'kept-decoder'] }
    codec.decodeStream = async (source, schema, options) => (await keptFor(source, keepDecoder, options))(schema)
  }
  if (keepEncoder) {
    codec.encodeStream = async (value, sink, schema, options) => (await keptFor(sink, keepEncoder, options))(value, schema)
  }
  return codec
}

module.exports = { EndlessRead, Sink, Source, withKeptStreams }
