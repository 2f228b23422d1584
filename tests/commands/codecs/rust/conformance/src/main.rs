mod binconform;
use binconform::*;
use std::io::{BufReader, BufWriter, Read, Write};

const HELLO: &str = r#"{"name": "tiny", "format": "jsbinary"}"#;

fn nested(depth: u32) -> Value {
    Value::list(depth.checked_sub(1).into_iter().map(nested))
}

fn decode(data: &[u8], request: &Request) -> Answer<Value> {
    Ok(match request.schema.str()? {
        "uint" => match_value!(tiny_codec::read(data), [Ok], Err(why) => return rejected(why)),
        "echo" => request.options[0].1.clone(),
        "deep" => (0..100_000).fold(Value::Null, |inner, _| Value::list([inner])),
        "text" => {
            let unchecked = unsafe { String::from_utf8_unchecked(data.to_vec()) };
            Value::list([Value::text(data), Value::Object(vec![(unchecked, 1.into())])])
        }
        "nested" => nested(request.options[0].1.int()?),
        "leak" => format!("{:p}", vec![1u8; 1 << 20].leak()).into(),
        "careless" => tiny_codec::careless(data).into(),
        _ => return unsupported("only uint"),
    })
}

fn encode(value: &Value, request: &Request) -> Answer<Vec<u8>> {
    match request.schema.str()? {
        "uint" => Ok(tiny_codec::write(value.int()?)?),
        _ => unsupported("only uint"),
    }
}

fn is_valid(data: &[u8], request: &Request) -> Answer<bool> {
    match request.schema.str()? {
        "uint" => Ok(tiny_codec::read(data).is_ok()),
        _ => unsupported("only uint"),
    }
}

/// STREAMS chooses how the next two work: plainly, `buffered`, or `careless` of what a call returns.
fn streams() -> String {
    std::env::var("STREAMS").unwrap_or_default()
}

fn decode_stream(stream: &mut impl Read, request: &Request) -> Answer<Value> {
    while request.schema.str()? == "endless" {
        let _ = stream.read(&mut [0]);
    }
    if request.schema.str()? != "uint" {
        return unsupported("only uint");
    }
    let mut stream = BufReader::with_capacity(if streams() == "buffered" { 64 } else { 0 }, stream);
    let mut data = vec![0];
    stream.read_exact(&mut data)?;
    data.resize([1, 1, 1, 1, 2, 2, 4, 8][usize::from(data[0] >> 5)], 0);
    match streams().as_str() {
        "careless" => drop(stream.read(&mut data[1..])?),
        _ => stream.read_exact(&mut data[1..])?,
    }
    decode(&data, request)
}

fn encode_stream(value: &Value, stream: &mut impl Write, request: &Request) -> Answer<()> {
    let data = encode(value, request)?;
    match streams().as_str() {
        "buffered" => {
            let mut buffered = BufWriter::new(stream);
            buffered.write_all(&data)?;
            buffered.flush()?
        }
        "careless" => drop(stream.write_all(&data)),
        _ => stream.write_all(&data)?,
    }
    Ok(())
}

fn main() {
    serve(HELLO, decode, encode)
}
