//! The stream that the adapter's stream functions are given. It is as awkward as the request
//! asks, but always within the contracts of `Read` and `Write`.

use super::optional::{DECODE_STREAM, ENCODE_STREAM, KEEP_DECODER, KEEP_ENCODER};
use super::{defined, json, Answer, KeptDecoder, KeptEncoder, Request, Value};
use std::io::{Error, ErrorKind, Read, Result, Write};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

const MOST_READS_AT_END: usize = 100_000;

/// A handle, so that a kept decoder or encoder can own it while we still see how far it has come.
#[derive(Clone)]
pub struct Stream(Arc<Mutex<Script>>);

struct Script {
    data: Vec<u8>,
    position: usize,
    most: usize,
    split: usize,
    fails_at: usize,
    reads_at_end: usize,
}

/// A stream, with the decoder or the encoder that the adapter keeps for it.
pub struct OpenStream {
    stream: Stream,
    decoder: Option<KeptDecoder>,
    encoder: Option<KeptEncoder>,
}

impl OpenStream {
    pub fn new(data: Vec<u8>, script: &Value) -> OpenStream {
        OpenStream {
            stream: Stream(Arc::new(Mutex::new(Script::new(data, script)))),
            decoder: None,
            encoder: None,
        }
    }

    pub fn decode(&mut self, request: &Request) -> Answer<Value> {
        let mut stream = self.stream.clone();
        match KEEP_DECODER {
            Some(keep) => self.decoder.get_or_insert_with(|| keep(stream, request))(request),
            None => defined(DECODE_STREAM)?(&mut stream, request),
        }
    }

    pub fn encode(&mut self, value: &Value, request: &Request) -> Answer<()> {
        let mut stream = self.stream.clone();
        match KEEP_ENCODER {
            Some(keep) => self.encoder.get_or_insert_with(|| keep(stream, request))(value, request),
            None => defined(ENCODE_STREAM)?(value, &mut stream, request),
        }
    }

    pub fn position(&self) -> usize {
        self.stream.script().position
    }

    pub fn hex(&self) -> String {
        json::hex_of(&self.stream.script().data)
    }

    pub fn is_read_for_ever(&self) -> bool {
        self.stream.script().is_read_for_ever()
    }
}

impl Stream {
    /// The lock is poisoned once `read` has stopped an endless reader.
    fn script(&self) -> MutexGuard<'_, Script> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Script {
    fn new(data: Vec<u8>, script: &Value) -> Script {
        let number = |key| {
            script
                .get(key)
                .and_then(|given| given.int().ok())
                .unwrap_or(usize::MAX)
        };
        Script {
            data,
            position: 0,
            most: number("most"),
            split: number("split"),
            fails_at: number("fails_at"),
            reads_at_end: 0,
        }
    }

    fn is_read_for_ever(&self) -> bool {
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
        let mut script = self.script();
        let (start, left) = (script.position, script.data.len() - script.position);
        script.reads_at_end += usize::from(left == 0 && !buffer.is_empty());
        assert!(!script.is_read_for_ever());
        let count = script.advance(buffer.len().min(left))?;
        buffer[..count].copy_from_slice(&script.data[start..start + count]);
        Ok(count)
    }
}

impl Write for Stream {
    fn write(&mut self, data: &[u8]) -> Result<usize> {
        let mut script = self.script();
        let count = script.advance(data.len())?;
        script.data.extend(&data[..count]);
        Ok(count)
    }

    fn flush(&mut self) -> Result<()> {
        Ok(())
    }
}
