//! A panic becomes an `error` at the codec's line.

use super::{system, unsupported, Answer, Refusal};
use std::cell::Cell;
use std::fs::{self, OpenOptions};
use std::io::{Read, Seek};
use std::panic::{self, AssertUnwindSafe};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::Mutex;

static IS_IN_CODEC: AtomicBool = AtomicBool::new(false);
static PANICKING_LINE: Mutex<Option<String>> = Mutex::new(None);

const MOST_ADAPTER_STACK: usize = 512 << 10;

thread_local! {
    /// Zero unless this thread is in a call of the adapter.
    static STACK_AT_CALL: Cell<usize> = const { Cell::new(0) };
}

struct TooDeep;

fn stack_position() -> usize {
    let local = 0u8;
    std::ptr::addr_of!(local) as usize
}

/// Stops an adapter that converts by recursion before it overflows the stack, for which the codec
/// would be blamed.
pub fn check_depth() {
    let at_call = STACK_AT_CALL.with(Cell::get);
    if at_call.saturating_sub(stack_position()) > MOST_ADAPTER_STACK {
        panic::resume_unwind(Box::new(TooDeep));
    }
}

pub fn catch<T>(call: impl FnOnce() -> Answer<T>) -> Answer<T> {
    IS_IN_CODEC.store(true, Relaxed);
    STACK_AT_CALL.with(|at_call| at_call.set(stack_position()));
    let result = panic::catch_unwind(AssertUnwindSafe(call));
    STACK_AT_CALL.with(|at_call| at_call.set(0));
    IS_IN_CODEC.store(false, Relaxed);
    result.unwrap_or_else(|payload| {
        if payload.is::<TooDeep>() {
            return unsupported("the value is too deep for the adapter's own recursion");
        }
        let text = payload.downcast_ref::<String>().map(String::as_str);
        let text = text
            .or_else(|| payload.downcast_ref::<&str>().copied())
            .unwrap_or("no message");
        Err(Refusal {
            kind: "error",
            text: format!("panic: {text}"),
            line: PANICKING_LINE.lock().unwrap().take(),
        })
    })
}

pub fn trace() {
    std::env::set_var("RUST_BACKTRACE", "1");
    let print_backtrace = panic::take_hook();
    panic::set_hook(Box::new(move |panic| {
        if !IS_IN_CODEC.load(Relaxed) {
            return print_backtrace(panic);
        }
        let mut place = panic.location().map(ToString::to_string);
        if place.as_deref().map_or(true, is_standard) {
            // Before Rust 1.65, only the default hook can walk the stack.
            let backtrace = stderr_of(|| print_backtrace(panic)).unwrap_or_default();
            let mut callers = backtrace
                .lines()
                .filter_map(|line| line.trim().strip_prefix("at "));
            place = callers
                .find(|caller| !is_standard(caller))
                .map(String::from)
                .or(place);
        }
        *PANICKING_LINE.lock().unwrap() = place.map(|place| {
            let name = place.rsplit(['/', '\\']).next().unwrap_or_default();
            name.split(':').take(2).collect::<Vec<_>>().join(":")
        });
    }));
}

fn is_standard(place: &str) -> bool {
    let place = place.replace('\\', "/");
    [
        "library/core/src/",
        "library/alloc/src/",
        "library/std/src/",
    ]
    .iter()
    .any(|part| place.contains(part))
}

fn stderr_of(print: impl FnOnce()) -> std::io::Result<String> {
    let name = std::env::temp_dir().join(format!("binconform-panic-{}", std::process::id()));
    let mut file = OpenOptions::new()
        .read(true)
        .write(true)
        .create_new(true)
        .open(&name)?;
    fs::remove_file(name)?;
    system::with_stderr_in(&file, print);
    let mut text = String::new();
    file.rewind()?;
    file.read_to_string(&mut text)?;
    Ok(text)
}
