// The Jazzer.js target that the decoder's author would write.
'use strict'
const decoder = require('./decoder')

exports.fuzz = data => {
  try {
    decoder.decode(data)
  } catch (error) {
    if (!(error instanceof RangeError)) throw error
  }
}
