//! The codec's own coverage, for binconform-fuzz.
//!
//! Its build counts each branch of every crate, this one too, since a codec's generic code is
//! compiled here. Only what is counted during a call of the codec is passed on.

use super::system;
use std::sync::atomic::{AtomicPtr, AtomicUsize, Ordering::Relaxed};

const SHARED_COUNTERS: usize = 1 << 16;

static COUNTERS: AtomicPtr<u8> = AtomicPtr::new(std::ptr::null_mut());
static COUNT: AtomicUsize = AtomicUsize::new(0);

/// SanitizerCoverage calls this before `main`.
#[no_mangle]
extern "C" fn __sanitizer_cov_8bit_counters_init(start: *mut u8, end: *mut u8) {
    COUNTERS.store(start, Relaxed);
    COUNT.store(end as usize - start as usize, Relaxed);
}

#[derive(Default)]
pub struct Coverage {
    shared: &'static mut [u8],
    /// A copy of the counters, since reading them moves them. In words, to pass over zeros quickly.
    snapshot: Vec<u64>,
}

impl Coverage {
    pub fn open() -> Coverage {
        let name = match std::env::var_os("BINCONFORM_COVERAGE") {
            Some(name) if !name.is_empty() && COUNT.load(Relaxed) > 0 => name,
            _ => return Coverage::default(),
        };
        Coverage {
            shared: system::map_shared(&name, SHARED_COUNTERS),
            snapshot: vec![0; COUNT.load(Relaxed) / 8 + 1],
        }
    }

    pub fn is_on(&self) -> bool {
        !self.shared.is_empty()
    }

    pub fn measure<T>(&mut self, call: impl FnOnce() -> T) -> T {
        if !self.is_on() {
            return call();
        }
        let (counters, count) = (COUNTERS.load(Relaxed), COUNT.load(Relaxed));
        unsafe { counters.write_bytes(0, count) };
        let result = call();
        unsafe { counters.copy_to(self.snapshot.as_mut_ptr().cast(), count) };
        for (index, word) in self
            .snapshot
            .iter()
            .enumerate()
            .filter(|(_, word)| **word != 0)
        {
            for (offset, hits) in word.to_ne_bytes().into_iter().enumerate() {
                let shared = &mut self.shared[(8 * index + offset) % SHARED_COUNTERS];
                *shared = shared.saturating_add(hits);
            }
        }
        result
    }
}
