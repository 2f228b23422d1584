//! All that needs POSIX calls. windows.rs has the same functions.

use std::ffi::OsStr;
use std::fs::{File, OpenOptions};
use std::os::unix::io::{AsRawFd, FromRawFd};

const READ_AND_WRITE: i32 = 3;
const MAP_SHARED: i32 = 1;

extern "C" {
    fn clock() -> std::os::raw::c_long;
    fn dup(descriptor: i32) -> i32;
    fn dup2(descriptor: i32, target: i32) -> i32;
    fn mmap(
        at: *mut u8,
        length: usize,
        access: i32,
        flags: i32,
        file: i32,
        offset: isize,
    ) -> *mut u8;
}

/// Keeps it for answers. What the codec prints goes to stderr.
pub fn take_stdout() -> File {
    let answers = unsafe { File::from_raw_fd(dup(1)) };
    unsafe { dup2(2, 1) };
    answers
}

pub fn with_stderr_in(file: &File, print: impl FnOnce()) {
    let stderr = unsafe { File::from_raw_fd(dup(2)) };
    unsafe { dup2(file.as_raw_fd(), 2) };
    print();
    unsafe { dup2(stderr.as_raw_fd(), 2) };
}

pub fn cpu_seconds() -> f64 {
    unsafe { clock() as f64 / 1e6 }
}

/// Only Linux tells.
pub fn memory_in_use() -> Option<f64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let kibibytes: f64 = status
        .split("VmRSS:")
        .nth(1)?
        .split_whitespace()
        .next()?
        .parse()
        .ok()?;
    Some(kibibytes * 1024.0)
}

pub fn map_shared(name: &OsStr, size: usize) -> &'static mut [u8] {
    let file = OpenOptions::new()
        .read(true)
        .write(true)
        .open(name)
        .expect("BINCONFORM_COVERAGE");
    let start = unsafe {
        mmap(
            std::ptr::null_mut(),
            size,
            READ_AND_WRITE,
            MAP_SHARED,
            file.as_raw_fd(),
            0,
        )
    };
    assert!(start as isize != -1, "BINCONFORM_COVERAGE cannot be mapped");
    unsafe { std::slice::from_raw_parts_mut(start, size) }
}
