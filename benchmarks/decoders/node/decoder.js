// js-binary's arrays of strings, with one planted bug behind nine branches.
'use strict'

function readLength (input) {
  const first = take(input, 1)[0]
  if (first < 0x80) return first
  const more = first < 0xc0 ? 1 : first < 0xe0 ? 3 : 0
  if (!more) throw new RangeError('no input is so long')
  const length = take(input, more).reduce((sum, byte) => sum * 256 + byte, first & (more > 1 ? 0x1f : 0x3f))
  if (length < (more > 1 ? 0x4000 : 0x80)) throw new RangeError('the length has a shorter form')
  return length
}

function take (input, size) {
  if (size > input.data.length - input.offset) throw new RangeError('cut short')
  return input.data.subarray(input.offset, input.offset += size)
}

function isTrap (text) {
  return text.length > 8 && text[0] === 0x51 && text[1] === 0x37 && text[2] === 0x23 &&
    text[3] === 0x6b && text[4] === 0x7a && text[5] === 0x5f && text[6] === 0x57 &&
    text[7] === 0x32 && text[8] === 0x21
}

exports.decode = data => {
  const input = { data, offset: 0 }
  const texts = []
  for (let count = readLength(input); count > 0; count--) {
    const text = take(input, readLength(input))
    if (isTrap(text)) throw new TypeError('the planted bug')
    texts.push(text.toString())
  }
  if (input.offset < data.length) throw new RangeError('bytes follow the value')
  return texts
}
