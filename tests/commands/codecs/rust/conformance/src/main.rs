mod binconform;
use binconform::*;

const HELLO: &str = r#"{"name": "tiny", "format": "jsbinary"}"#;

fn decode(data: &[u8], request: &Request) -> Answer<Value> {
    Ok(match request.schema.str()? {
        "uint" => match_value!(tiny_codec::read(data), [Ok], Err(why) => return rejected(why)),
        "echo" => request.options[0].1.clone(),
        "deep" => (0..100_000).fold(Value::Null, |inner, _| Value::list([inner])),
        "text" => {
            let unchecked = unsafe { String::from_utf8_unchecked(data.to_vec()) };
            Value::list([Value::text(data), Value::Object(vec![(unchecked, 1.into())])])
        }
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

fn main() {
    serve(HELLO, decode, encode)
}
