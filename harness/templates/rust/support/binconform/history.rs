//! The ability `history`, for the input of `decode`. Ownership keeps all else apart.

use super::{json, text_of, unsupported, Answer, Value};

// What lies before and after a view. Each byte is a plausible length.
const BEFORE: [u8; 7] = [1; 7];
const AFTER: [u8; 9] = [1; 9];

#[derive(Default)]
pub struct History {
    /// A buffer that the codec was given, and a copy from then.
    kept: Option<(Vec<u8>, Vec<u8>)>,
}

impl History {
    /// Calls with the request's input, in the sort of buffer that the request asks for.
    pub fn with_input<T>(&mut self, message: &Value, call: impl FnOnce(&[u8]) -> T) -> T {
        let data = json::bytes_of(text_of(message, "hex"));
        let is = |key| message.get(key) == Some(&Value::Bool(true));
        if text_of(message, "buffer") == "view" {
            return call(&[&BEFORE[..], &data, &AFTER].concat()[BEFORE.len()..][..data.len()]);
        }
        match &mut self.kept {
            Some((buffer, _)) if is("reuse") && buffer.len() == data.len() => {
                buffer.copy_from_slice(&data);
                call(buffer)
            }
            _ if is("keep") => call(&self.kept.insert((data.clone(), data)).0),
            _ => call(&data),
        }
    }

    pub fn forget(&mut self) {
        self.kept = None;
    }

    pub fn recall(&self, message: &Value) -> Answer<Value> {
        match (&self.kept, text_of(message, "part")) {
            (Some((now, then)), "argument") => Ok(Value::list([&then[..], &now[..]])),
            _ => unsupported("Rust's ownership already keeps this apart from the codec's memory"),
        }
    }
}
