//! The values of binconform's notation, and short ways to make and take them.

use super::{panics::check_depth, unsupported, Answer};

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Null,
    Bool(bool),
    Int(i128),
    Float(f64),
    Float32(f32),
    Text(String),
    /// Text with a lone surrogate, which a String cannot hold.
    Utf16(Vec<u16>),
    Bytes(Vec<u8>),
    List(Vec<Value>),
    /// A record, or an object with text keys.
    Object(Vec<(String, Value)>),
    Map(Vec<(Value, Value)>),
    /// Any other tag and its body, such as `$decimal`, `$shared`, or an `$int` past 128 bits.
    Tagged(String, Box<Value>),
}

impl Value {
    pub fn list(items: impl IntoIterator<Item = impl Into<Value>>) -> Value {
        check_depth();
        Value::List(items.into_iter().map(Into::into).collect())
    }

    pub fn object(members: impl IntoIterator<Item = (impl ToString, impl Into<Value>)>) -> Value {
        check_depth();
        Value::Object(
            members
                .into_iter()
                .map(|(key, item)| (key.to_string(), item.into()))
                .collect(),
        )
    }

    pub fn map(pairs: impl IntoIterator<Item = (impl Into<Value>, impl Into<Value>)>) -> Value {
        check_depth();
        Value::Map(
            pairs
                .into_iter()
                .map(|(key, item)| (key.into(), item.into()))
                .collect(),
        )
    }

    /// Such as `tagged("$decimal", "1.50")` or `tagged("$case", ("a", 1))`.
    pub fn tagged(tag: &str, body: impl Into<Value>) -> Value {
        Value::Tagged(tag.into(), Box::new(body.into()))
    }

    /// Text that the codec has not checked. If it is not UTF-8, it is a `$raw`.
    pub fn text(data: impl Into<Vec<u8>>) -> Value {
        match String::from_utf8(data.into()) {
            Ok(text) => Value::Text(text),
            Err(error) => Value::tagged("$raw", super::json::hex_of(error.as_bytes())),
        }
    }

    /// A member of an object, such as `schema.get("array")`.
    pub fn get(&self, key: &str) -> Option<&Value> {
        match self {
            Value::Object(members) => members
                .iter()
                .find(|(name, _)| name == key)
                .map(|pair| &pair.1),
            _ => None,
        }
    }

    /// This integer in the type that the codec takes. Where it does not fit, the case is skipped.
    pub fn int<T: TryFrom<i128>>(&self) -> Answer<T> {
        match self {
            Value::Int(number) => T::try_from(*number).or_else(|_| self.unsupported()),
            _ => self.unsupported(),
        }
    }

    pub fn str(&self) -> Answer<&str> {
        match self {
            Value::Text(text) => Ok(text),
            _ => self.unsupported(),
        }
    }

    /// The items of a list, or the fields of a tag. Anything else has none.
    pub fn items(&self) -> &[Value] {
        match self {
            Value::List(items) => items,
            Value::Tagged(_, body) => body.items(),
            _ => &[],
        }
    }

    /// Such as "$decimal"; empty if this is not `Tagged`.
    pub fn tag(&self) -> &str {
        match self {
            Value::Tagged(tag, _) => tag,
            _ => "",
        }
    }

    /// Skips the case, because the codec's types cannot hold this value.
    pub fn unsupported<T>(&self) -> Answer<T> {
        let kind = match self {
            Value::Null => "null",
            Value::Bool(_) => "boolean",
            Value::Int(_) => "integer",
            Value::Float(_) => "float",
            Value::Float32(_) => "$float32",
            Value::Text(_) => "text",
            Value::Utf16(_) => "text with a lone surrogate",
            Value::Bytes(_) => "$bytes",
            Value::List(_) => "list",
            Value::Object(_) => "object",
            Value::Map(_) => "$map",
            Value::Tagged(tag, _) => tag,
        };
        unsupported(format!("the codec cannot be given this {kind}"))
    }

    /// Drops it without recursion: only the codec may run out of stack.
    pub(super) fn discard(self) {
        let mut rest = vec![self];
        while let Some(value) = rest.pop() {
            match value {
                Value::List(items) => rest.extend(items),
                Value::Object(members) => rest.extend(members.into_iter().map(|(_, item)| item)),
                Value::Map(pairs) => {
                    rest.extend(pairs.into_iter().flat_map(|(key, item)| [key, item]))
                }
                Value::Tagged(_, body) => rest.push(*body),
                _ => {}
            }
        }
    }
}

/// A `match` on the codec's own enum, in which the variants listed first just hold a value:
/// `match_value!(item, [Item::U8, Item::Text], Item::Nil => Value::Null)`.
#[macro_export]
macro_rules! match_value {
    ($item:expr, [$($plain:path),* $(,)?], $($arms:tt)*) => {
        match $item {
            $($plain(held) => Value::from(held),)*
            $($arms)*
        }
    };
}

macro_rules! convert {
    ($variant:ident: $($source:ty),*) => {$(
        impl From<$source> for Value {
            fn from(source: $source) -> Value {
                Value::$variant(source.into())
            }
        }
    )*};
}
convert!(Bool: bool);
convert!(Int: i8, i16, i32, i64, i128, u8, u16, u32, u64);
convert!(Float: f64);
convert!(Float32: f32);
convert!(Text: &str, &String, String);
convert!(Bytes: &[u8], Vec<u8>);

impl<T: Into<Value>> From<Option<T>> for Value {
    fn from(optional: Option<T>) -> Value {
        optional.map_or(Value::Null, Into::into)
    }
}

/// The two fields of a tag.
impl<A: Into<Value>, B: Into<Value>> From<(A, B)> for Value {
    fn from((first, second): (A, B)) -> Value {
        Value::List(vec![first.into(), second.into()])
    }
}
