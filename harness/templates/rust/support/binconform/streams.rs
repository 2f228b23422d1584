//! The stream that `decode_stream` and `encode_stream` are given. It is as awkward as the request
//! asks, but always within the contracts of `Read` and `Write`.

use super::Value;
use std::io::{Error, ErrorKind, Read, Result, Write};

const MOST_READS_AT_END: usize = 100_000;

pub struct Stream {
    pub(super) data: Vec<u8>,
    pub(super) position: usize,
    most: usize,
    split: usize,
    fails_at: usize,
    reads_at_end: usize,
}

impl Stream {
    pub(super) fn new(data: Vec<u8>, script: &Value) -> Stream {
        let number = |key| {
            script
                .get(key)
                .and_then(|given| given.int().ok())
                .unwrap_or(usize::MAX)
        };
        Stream {
            data,
            position: 0,
            most: number("most"),
            split: number("split"),
            fails_at: number("fails_at"),
            reads_at_end: 0,
        }
    }

    pub(super) fn is_read_for_ever(&self) -> bool {
        self.reads_at_end > MOST_READS_AT_END
    }

    /// Moves on by as many of these bytes as one call may, and says how many.
    fn advance(&mut self, wanted: usize) -> Result<usize> {
        let mut count = wanted.min(self.most);
        if self.position < self.split {
            count = count.min(self.split - self.position);
        }
        if (self.position..self.position + count).contains(&self.fails_at) {
            self.fails_at = usize::MAX;
            return Err(Error::new(
                ErrorKind::Other,
                "the stream failed, as binconform arranged",
            ));
        }
        self.position += count;
        Ok(count)
    }
}

impl Read for Stream {
    fn read(&mut self, buffer: &mut [u8]) -> Result<usize> {
        let start = self.position;
        self.reads_at_end += usize::from(start == self.data.len() && !buffer.is_empty());
        assert!(!self.is_read_for_ever());
        let count = self.advance(buffer.len().min(self.data.len() - start))?;
        buffer[..count].copy_from_slice(&self.data[start..self.position]);
        Ok(count)
    }
}

impl Write for Stream {
    fn write(&mut self, data: &[u8]) -> Result<usize> {
        let count = self.advance(data.len())?;
        self.data.extend(&data[..count]);
        Ok(count)
    }

    fn flush(&mut self) -> Result<()> {
        Ok(())
    }
}
