//! Values to and from JSON text. Nothing here recurses, so any depth is safe.

use super::Value;
use std::fmt::Write;

const MAX_SAFE_INTEGER: u128 = (1 << 53) - 1;

/// The value, and whether it is whole: a key with a lone surrogate cannot be held.
pub fn read(text: &str) -> (Value, bool) {
    let mut reader = Reader {
        rest: text,
        is_whole: true,
    };
    // What each open array or object has so far; in an object, keys and values take turns.
    let mut open: Vec<Vec<Value>> = Vec::new();
    loop {
        reader.rest = reader
            .rest
            .trim_start_matches([' ', ',', ':', '\t', '\r', '\n']);
        let value = match reader.rest.as_bytes()[0] {
            b'[' | b'{' => {
                reader.take(1);
                open.push(Vec::new());
                continue;
            }
            b']' | b'}' => {
                let items = open.pop().unwrap();
                if reader.take(1) == "]" {
                    Value::List(items)
                } else {
                    reader.object(items)
                }
            }
            b'"' => reader.quoted(),
            _ => reader.word(),
        };
        match open.last_mut() {
            Some(items) => items.push(value),
            None => return (value, reader.is_whole),
        }
    }
}

struct Reader<'a> {
    rest: &'a str,
    is_whole: bool,
}

impl<'a> Reader<'a> {
    fn take(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(length);
        self.rest = rest;
        taken
    }

    fn until(&mut self, ends: &[u8]) -> &'a str {
        self.take(
            self.rest
                .bytes()
                .position(|byte| ends.contains(&byte))
                .unwrap(),
        )
    }

    fn word(&mut self) -> Value {
        match self.until(b" ,]}\t\r\n") {
            "null" => Value::Null,
            "true" => Value::Bool(true),
            "false" => Value::Bool(false),
            word if word.contains(['.', 'e', 'E', 'I', 'N']) => Value::Float(word.parse().unwrap()),
            word => integer(word),
        }
    }

    fn quoted(&mut self) -> Value {
        self.take(1);
        let end = self.rest.find('"').unwrap();
        if !self.rest[..end].contains('\\') {
            return self.take(end + 1)[..end].into();
        }
        let mut units: Vec<u16> = Vec::new();
        loop {
            units.extend(self.until(b"\"\\").encode_utf16());
            if self.take(1) == "\"" {
                return String::from_utf16(&units).map_or(Value::Utf16(units), Value::Text);
            }
            units.push(match self.take(1).as_bytes()[0] {
                b'u' => u16::from_str_radix(self.take(4), 16).unwrap(),
                b'b' => 8,
                b't' => 9,
                b'n' => 10,
                b'f' => 12,
                b'r' => 13,
                letter => letter.into(),
            });
        }
    }

    fn object(&mut self, items: Vec<Value>) -> Value {
        let mut members = Vec::with_capacity(items.len() / 2);
        let mut items = items.into_iter();
        while let (Some(key), Some(item)) = (items.next(), items.next()) {
            match key {
                Value::Text(key) if key.starts_with("$$") => members.push((key[1..].into(), item)),
                Value::Text(key) if key.starts_with('$') => return tagged(&key, item),
                Value::Text(key) => members.push((key, item)),
                _ => {
                    self.is_whole = false;
                    item.discard();
                }
            }
        }
        Value::Object(members)
    }
}

fn integer(text: &str) -> Value {
    text.parse()
        .map_or_else(|_| Value::tagged("$int", text), Value::Int)
}

fn tagged(tag: &str, body: Value) -> Value {
    match (tag, body) {
        ("$int", Value::Text(text)) => integer(&text),
        ("$float", Value::Text(text)) => Value::Float(text.parse().unwrap()),
        ("$float32", Value::Text(text)) => Value::Float32(text.parse::<f64>().unwrap() as f32),
        ("$bytes", Value::Text(text)) => Value::Bytes(bytes_of(&text)),
        ("$map", Value::List(pairs)) => Value::map(pairs.into_iter().map(|pair| match pair {
            Value::List(mut sides) => (sides.remove(0), sides.remove(0)),
            _ => panic!("$map holds pairs"),
        })),
        (_, body) => Value::tagged(tag, body),
    }
}

/// With no spare capacity, which would hide a read past the end.
pub fn bytes_of(hex: &str) -> Vec<u8> {
    let nibble = |digit: u8| (digit & 15) + 9 * (digit >> 6);
    let mut data = Vec::with_capacity(hex.len() / 2);
    data.extend(
        hex.as_bytes()
            .chunks_exact(2)
            .map(|pair| nibble(pair[0]) << 4 | nibble(pair[1])),
    );
    data
}

pub fn hex_of(data: &[u8]) -> String {
    let mut hex = String::with_capacity(2 * data.len());
    for nibble in data.iter().flat_map(|byte| [byte >> 4, byte & 15]) {
        hex.push(b"0123456789abcdef"[usize::from(nibble)].into());
    }
    hex
}

enum Step<'a> {
    Value(&'a Value),
    Literal(&'static str),
    // What is left of each kind of container.
    Items(&'a [Value]),
    Members(&'a [(String, Value)]),
    Pairs(&'a [(Value, Value)]),
}

pub fn write(json: &mut String, value: &Value) {
    let mut steps = vec![Step::Value(value)];
    while let Some(step) = steps.pop() {
        let goes_on = matches!(
            step,
            Step::Items([_, ..]) | Step::Members([_, ..]) | Step::Pairs([_, ..])
        );
        if goes_on && !json.ends_with(['[', '{']) {
            json.push(',');
        }
        match step {
            Step::Value(value) => begin(json, value, &mut steps),
            Step::Literal(text) => json.push_str(text),
            Step::Items([]) => json.push(']'),
            Step::Members([]) => json.push('}'),
            Step::Pairs([]) => json.push_str("]}"),
            Step::Items([item, rest @ ..]) => steps.extend([Step::Items(rest), Step::Value(item)]),
            Step::Members([(key, item), rest @ ..]) => {
                quote(json, if key.starts_with('$') { "$" } else { "" }, key);
                json.push(':');
                steps.extend([Step::Members(rest), Step::Value(item)]);
            }
            Step::Pairs([(key, item), rest @ ..]) => {
                json.push('[');
                steps.extend([Step::Pairs(rest), Step::Literal("]"), Step::Value(item)]);
                steps.extend([Step::Literal(","), Step::Value(key)]);
            }
        }
    }
}

/// Writes a scalar, or opens a container and leaves the steps that finish it.
fn begin<'a>(json: &mut String, value: &'a Value, steps: &mut Vec<Step<'a>>) {
    let mut open = |json: &mut String, opening: &str, rest: Step<'a>| {
        json.push_str(opening);
        steps.push(rest);
    };
    match value {
        Value::Null => json.push_str("null"),
        Value::Bool(truth) => write!(json, "{truth}").unwrap(),
        Value::Int(number) if number.unsigned_abs() <= MAX_SAFE_INTEGER => {
            write!(json, "{number}").unwrap()
        }
        Value::Int(number) => write!(json, r#"{{"$int":"{number}"}}"#).unwrap(),
        Value::Float(number) => write!(json, r#"{{"$float":"{number:?}"}}"#).unwrap(),
        Value::Float32(number) => {
            write!(json, r#"{{"$float32":"{:?}"}}"#, f64::from(*number)).unwrap()
        }
        Value::Text(text) => quote(json, "", text),
        Value::Utf16(units) => {
            json.push('"');
            units
                .iter()
                .for_each(|unit| write!(json, "\\u{unit:04x}").unwrap());
            json.push('"');
        }
        Value::Bytes(data) => write!(json, r#"{{"$bytes":"{}"}}"#, hex_of(data)).unwrap(),
        Value::List(items) => open(json, "[", Step::Items(items)),
        Value::Object(members) => open(json, "{", Step::Members(members)),
        Value::Map(pairs) => open(json, r#"{"$map":["#, Step::Pairs(pairs)),
        Value::Tagged(tag, body) => {
            json.push('{');
            quote(json, "", tag);
            open(json, ":", Step::Literal("}"));
            steps.push(Step::Value(body));
        }
    }
}

/// It goes by bytes, since unsafe code in a codec can make a String that is not UTF-8. A stray
/// byte becomes a lone surrogate.
fn quote(json: &mut String, prefix: &str, text: &str) {
    json.push('"');
    json.push_str(prefix);
    let mut rest = text.as_bytes();
    while !rest.is_empty() {
        let length = std::str::from_utf8(rest).map_or_else(|error| error.valid_up_to(), str::len);
        for character in std::str::from_utf8(&rest[..length]).unwrap().chars() {
            match character {
                '"' | '\\' => json.extend(['\\', character]),
                '\0'..='\x1f' => write!(json, "\\u{:04x}", u32::from(character)).unwrap(),
                _ => json.push(character),
            }
        }
        if let Some(stray) = rest.get(length) {
            write!(json, "\\udc{stray:02x}").unwrap();
        }
        rest = rest.get(length + 1..).unwrap_or_default();
    }
    json.push('"');
}
