//! The binconform protocol: one line of JSON in, one out.

// No adapter uses every conversion, and the lints of the user's project are for its own code.
#![allow(dead_code, clippy::all)]

mod coverage;
mod history;
mod json;
mod optional;
mod panics;
mod streams;
#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(windows, path = "windows.rs")]
mod system;
mod value;

use coverage::Coverage;
use history::History;
use optional::{DECODE_STREAM, ENCODE_STREAM, IS_VALID, KEEP_DECODER, KEEP_ENCODER};
use std::io::{BufRead, BufReader, Write};
use streams::{OpenStream, Stream};
pub use value::Value;

/// What comes with an input.
pub struct Request<'a> {
    pub schema: &'a Value,
    /// Those that are not the default.
    pub options: &'a [(String, Value)],
    /// Empty for the spec.
    pub dialect: &'a str,
}

pub type Answer<T> = Result<T, Refusal>;
type Decode = fn(&[u8], &Request) -> Answer<Value>;
type Encode = fn(&Value, &Request) -> Answer<Vec<u8>>;
type DecodeStream = fn(&mut Stream, &Request) -> Answer<Value>;
type EncodeStream = fn(&Value, &mut Stream, &Request) -> Answer<()>;
/// What `keep_decoder` and `keep_encoder` return. Each call reads or writes one value.
pub type KeptDecoder = Box<dyn FnMut(&Request) -> Answer<Value>>;
pub type KeptEncoder = Box<dyn FnMut(&Value, &Request) -> Answer<()>>;
type KeepDecoder = fn(Stream, &Request) -> KeptDecoder;
type KeepEncoder = fn(Stream, &Request) -> KeptEncoder;
type IsValid = fn(&[u8], &Request) -> Answer<bool>;

pub struct Refusal {
    kind: &'static str,
    text: String,
    line: Option<String>,
}

impl<E: std::fmt::Debug> From<E> for Refusal {
    fn from(error: E) -> Refusal {
        Refusal {
            kind: "rejected",
            text: format!("{error:?}"),
            line: None,
        }
    }
}

/// The codec refused its input, other than by an error that `?` can pass on.
pub fn rejected<T>(why: impl Into<String>) -> Answer<T> {
    Err(Refusal {
        kind: "rejected",
        text: why.into(),
        line: None,
    })
}

/// The codec lacks this type, option or operation, so the case is skipped.
pub fn unsupported<T>(what: impl Into<String>) -> Answer<T> {
    Err(Refusal {
        kind: "unsupported",
        text: what.into(),
        line: None,
    })
}

pub fn serve(hello: &str, decode: Decode, encode: Encode) {
    let mut answers = system::take_stdout();
    panics::trace();
    let (coverage, history) = (Coverage::open(), History::default());
    let mut server = Server {
        decode,
        encode,
        coverage,
        history,
        source: None,
        sink: None,
    };
    for line in BufReader::with_capacity(1 << 16, std::io::stdin()).lines() {
        let (message, is_whole) = json::read(&line.expect("a request"));
        let measure = text_of(&message, "measure");
        let began = (measure == "seconds").then(system::cpu_seconds);
        let answer = if text_of(&message, "op") == "hello" {
            hello_answer(hello, server.coverage.is_on())
        } else {
            server.answer(&message, is_whole)
        };
        let mut text = String::new();
        json::write(&mut text, &answer);
        let memory = (measure == "memory").then(system::memory_in_use).flatten();
        if let Some(figure) = began.map(|began| system::cpu_seconds() - began).or(memory) {
            text.insert_str(1, &format!("\"{measure}\":{figure},"));
        }
        text.push('\n');
        if answers.write_all(text.as_bytes()).is_err() {
            std::process::exit(0);
        }
        message.discard();
        answer.discard();
    }
}

fn text_of<'a>(message: &'a Value, key: &str) -> &'a str {
    message
        .get(key)
        .and_then(|value| value.str().ok())
        .unwrap_or("")
}

fn hello_answer(hello: &str, has_coverage: bool) -> Value {
    let mut members = match json::read(hello).0 {
        Value::Object(members) => members,
        _ => panic!("HELLO must be a JSON object"),
    };
    let optional = [
        ("read-stream", DECODE_STREAM.is_some() || KEEP_DECODER.is_some()),
        ("write-stream", ENCODE_STREAM.is_some() || KEEP_ENCODER.is_some()),
        ("kept-decoder", KEEP_DECODER.is_some()),
        ("validate", IS_VALID.is_some()),
        ("coverage", has_coverage),
    ];
    let offered = optional
        .into_iter()
        .filter(|(_, is_there)| *is_there)
        .map(|(name, _)| name);
    let abilities = ["history", "usage", "strict-streams"]
        .into_iter()
        .chain(offered);
    members.extend([
        ("protocol".into(), 1.into()),
        ("abilities".into(), Value::list(abilities)),
    ]);
    Value::Object(members)
}

struct Server {
    decode: Decode,
    encode: Encode,
    coverage: Coverage,
    history: History,
    /// The last stream of `decode`, and the last of `encode`.
    source: Option<OpenStream>,
    sink: Option<OpenStream>,
}

impl Server {
    fn answer(&mut self, message: &Value, is_whole: bool) -> Value {
        let is_decoding = text_of(message, "op") == "decode";
        let last = if is_decoding {
            &mut self.source
        } else {
            &mut self.sink
        };
        let mut stream = match message.get("stream") {
            Some(script) if script.get("continue") == Some(&Value::Bool(true)) => last.take(),
            Some(script) => Some(OpenStream::new(json::bytes_of(text_of(message, "hex")), script)),
            None => None,
        };
        let result = if !is_whole {
            unsupported("no Rust value for a key with a lone surrogate")
        } else if message.get("stream").is_some() && stream.is_none() {
            unsupported("there is no stream to continue")
        } else {
            self.call(message, stream.as_mut())
        };
        let mut members = match result {
            Ok(content) => vec![content],
            Err(Refusal { kind, text, line }) => vec![(kind, text.into()), ("where", line.into())],
        };
        if let Some(stream) = stream {
            if stream.is_read_for_ever() {
                members = vec![
                    ("crash", "it reads on past the end of the stream".into()),
                    ("hang", true.into()),
                ];
            }
            members.push(("position", (stream.position() as u64).into()));
            *if is_decoding {
                &mut self.source
            } else {
                &mut self.sink
            } = Some(stream);
        }
        Value::object(
            [("id", message.get("id").cloned().into())]
                .into_iter()
                .chain(members),
        )
    }

    fn call(
        &mut self,
        message: &Value,
        stream: Option<&mut OpenStream>,
    ) -> Answer<(&'static str, Value)> {
        let request = &Request {
            schema: message.get("schema").unwrap_or(&Value::Null),
            options: match message.get("options") {
                Some(Value::Object(options)) => options,
                _ => &[],
            },
            dialect: text_of(message, "dialect"),
        };
        let Server {
            decode,
            encode,
            coverage,
            history,
            ..
        } = self;
        let value = message.get("value").unwrap_or(&Value::Null);
        match (text_of(message, "op"), stream) {
            ("decode", Some(stream)) => Ok((
                "value",
                call_codec(coverage, || stream.decode(request))?,
            )),
            ("decode", None) if message.get("validate").is_some() => {
                let validate =
                    |data: &[u8]| call_codec(coverage, || defined(IS_VALID)?(data, request));
                match history.with_input(message, validate)? {
                    true => Ok(("value", true.into())),
                    false => rejected("is_valid is false"),
                }
            }
            ("decode", None) => Ok((
                "value",
                history.with_input(message, |data| {
                    call_codec(coverage, || decode(data, request))
                })?,
            )),
            ("encode", Some(stream)) => {
                call_codec(coverage, || stream.encode(value, request))?;
                Ok(("hex", stream.hex().into()))
            }
            ("encode", None) if message.get("reuse").is_some() => {
                unsupported("a Value is not refilled")
            }
            ("encode", None) => {
                if message.get("keep").is_some() {
                    history.forget();
                }
                Ok((
                    "hex",
                    json::hex_of(&call_codec(coverage, || encode(value, request))?).into(),
                ))
            }
            ("recall", _) => Ok(("value", history.recall(message)?)),
            (other, _) => unsupported(format!("the operation {other}")),
        }
    }
}

fn call_codec<T>(coverage: &mut Coverage, call: impl FnOnce() -> Answer<T>) -> Answer<T> {
    coverage.measure(|| panics::catch(call))
}

fn defined<T>(function: Option<T>) -> Answer<T> {
    function.map_or_else(
        || unsupported("the adapter does not define this function"),
        Ok,
    )
}
