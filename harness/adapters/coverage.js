// The codec's own coverage of each call, for binconform-fuzz; nothing is counted in any other run.
// It must be loaded before the codec. If istanbul-lib-instrument is installed, it counts in each file
// that `require` loads. V8 counts in all others, such as ES modules, but is much slower to read.
'use strict'
const fs = require('fs')
const Module = require('module')
const path = require('path')
const { pathToFileURL } = require('url')

const COUNTERS = 65536
const PAGE = 4096
// V8 is turned off if it has had nothing to count in so many calls. A codec may be imported late.
const TRIAL_CALLS = 50
const OUR_FILES = ['coverage.js', 'forms.js', 'notation.js', 'serve.js', 'skeleton.js', 'streams.js'].map(name => path.join(__dirname, name))
const enabled = Boolean(process.env.BINCONFORM_COVERAGE)

// Where a file's counters begin: the same after a restart, in whatever order files are loaded.
function firstIndex (file) {
  let hash = 0
  for (const character of path.basename(file)) hash = (hash * 31 + character.codePointAt(0)) % COUNTERS
  return hash
}

const urlsOf = files => files.flatMap(file => [file, pathToFileURL(file).href])

class Istanbul {
  constructor (library) {
    // Lines stay where they were, for `where`.
    this.instrumenter = library.createInstrumenter({ autoWrap: true, generatorOpts: { retainLines: true } })
    this.files = new Map()
    this.taken = new Set(urlsOf(Object.keys(require.cache))) // its own files, and those that it counts
  }

  static find () {
    let file
    try {
      file = require.resolve('istanbul-lib-instrument', { paths: [process.cwd(), __dirname] })
    } catch {
      return undefined
    }
    return new Istanbul(require(file))
  }

  instrument (source, file) {
    const mark = text => {
      for (const url of urlsOf([file])) this.taken.add(url)
      return text
    }
    if (this.busy) return mark(source) // istanbul is loading a part of itself
    this.busy = true
    try {
      return mark(this.instrumenter.instrumentSync(source, file))
    } catch {
      return source // syntax that it does not know, or an error that Node will report
    } finally {
      this.busy = false
    }
  }

  // The counters of statements, functions and branches, in rows that are read by index.
  rowsOf (file, { s, f, b }) {
    let start = firstIndex(file)
    return [s, f, ...Object.values(b)].map(counts => {
      const row = { counts, start, length: Object.keys(counts).length }
      start += row.length
      return row
    })
  }

  take () {
    const hits = []
    for (const file in globalThis.__coverage__) {
      if (!this.files.has(file)) this.files.set(file, this.rowsOf(file, globalThis.__coverage__[file]))
      for (const { counts, start, length } of this.files.get(file)) {
        for (let index = 0; index < length; index++) {
          if (counts[index] === 0) continue
          hits.push((start + index) % COUNTERS, counts[index])
          counts[index] = 0
        }
      }
    }
    return hits
  }
}

class V8 {
  constructor () {
    this.session = new (require('inspector').Session)()
    this.session.connect()
    this.session.post('Profiler.enable')
    this.session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true })
    this.calls = 0
    this.ours = new Set(urlsOf(OUR_FILES))
    this.adapter = new Set(urlsOf(process.argv.slice(1, 2).map(file => require.resolve(file))))
  }

  // The adapter's own file counts only while there is no other, since then it holds the codec.
  codecScripts () {
    let scripts
    this.session.post('Profiler.takePreciseCoverage', (_, taken) => { scripts = taken.result })
    scripts = scripts.filter(({ url }) => url && !url.startsWith('node:') && !this.ours.has(url) && !istanbul?.taken.has(url))
    const loaded = scripts.filter(({ url }) => !this.adapter.has(url))
    this.hasLibrary ||= loaded.length > 0
    if (this.hasLibrary) return loaded
    if (!globalThis.__coverage__) return scripts
    if (++this.calls === TRIAL_CALLS) {
      this.session.disconnect()
      this.session = undefined
    }
    return []
  }

  // V8 lists a block only if its count is not its parent's. So a block that did not run has a
  // counter too: getting one branch further shows as another such block.
  take () {
    const hits = []
    for (const { url, functions } of this.session ? this.codecScripts() : []) {
      const start = firstIndex(url)
      for (const { ranges } of functions) {
        if (ranges[0].count === 0) continue
        for (const { startOffset, count } of ranges) {
          hits.push((start + 2 * startOffset + (count ? 0 : 1)) % COUNTERS, count || 1)
        }
      }
    }
    return hits
  }
}

const istanbul = enabled ? Istanbul.find() : undefined
const v8 = enabled ? new V8() : undefined

// For a codec that is not loaded by `require`: its source, made to count when fuzzing.
function instrument (source, file) {
  return istanbul && !OUR_FILES.includes(file) ? istanbul.instrument(source, file) : source
}

// [index, count, ...] since this was last called, or undefined when not fuzzing.
function take () {
  return v8?.take().concat(istanbul?.take() ?? [])
}

const counters = enabled ? { file: fs.openSync(process.env.BINCONFORM_COVERAGE, 'r+'), copy: Buffer.alloc(COUNTERS) } : undefined

// Adds the last call's hits to the fuzzer's file. Node cannot map it, so the pages with a hit are
// read and written back, which still costs less than a list in the answer.
function report () {
  if (!enabled) return
  const [hits, { file, copy }, pages] = [take(), counters, []]
  for (let at = 0; at < hits.length; at += 2) {
    const index = hits[at]
    const page = index - index % PAGE
    if (!pages.includes(page)) {
      pages.push(page)
      fs.readSync(file, copy, page, PAGE, page)
    }
    copy[index] = Math.min(copy[index] + hits[at + 1], 255)
  }
  for (const page of pages) fs.writeSync(file, copy, page, PAGE, page)
}

if (istanbul) {
  const compile = Module.prototype._compile
  Module.prototype._compile = function (source, file, ...rest) {
    return compile.call(this, instrument(source, file), file, ...rest)
  }
}

module.exports = { OUR_FILES, enabled, instrument, report, take }
