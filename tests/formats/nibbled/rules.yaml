format: nibbled
rules:
  - {id: layout, level: must, text: A value has the bytes that the format gives it.}
  - {id: truncation, level: must, text: An input that ends early is refused.}
  - {id: trailing-bytes, level: should, text: Bytes after the value are refused.}
  - {id: limits, level: may, refusable: true, text: A codec may limit depth.}
