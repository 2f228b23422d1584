format: tagged
rules:
  - {id: layout, level: must, text: A value has the bytes that the format gives it.}
  - {id: utf8, level: must, text: A text is UTF-8.}
  - {id: truncation, level: must, text: An input that ends early is refused.}
  - {id: trailing-bytes, level: should, text: Bytes after the value are refused.}
  - {id: limits, level: may, refusable: true, text: A codec may limit depth.}
  - {id: kinds, level: must, text: A tag above 4 is refused.}
  - {id: containers, level: must, text: A container has its stated extent and no key twice.}
