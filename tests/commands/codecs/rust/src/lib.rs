//! Reads and writes js-binary's uint, and has a bug to be found.

const ROWS: [(usize, u32, u64); 4] = [(1, 7, 0), (2, 14, 2), (4, 29, 6), (8, 61, 7)];

pub fn write(number: u64) -> Result<Vec<u8>, &'static str> {
    let (size, bits, prefix) = ROWS.into_iter().find(|row| number >> row.1 == 0).ok_or("too large")?;
    Ok((prefix << bits | number).to_be_bytes()[8 - size..].to_vec())
}

pub fn read(data: &[u8]) -> Result<u64, &'static str> {
    let word = data.iter().fold(0, |word, next| word << 8 | u64::from(*next));
    let mut least = 0;
    for (size, bits, prefix) in ROWS {
        let number = word & ((1 << bits) - 1);
        if data.len() == size && word >> bits == prefix && number >= least {
            return Ok(number);
        }
        least = 1 << bits;
    }
    Err("not a uint")
}

pub fn careless(data: &[u8]) -> u8 {
    println!("noise");
    if data.is_empty() {
        return b"ab".repeat(usize::MAX - data.len())[0]; // fails inside the standard library
    }
    data[3] // reads past the end
}
