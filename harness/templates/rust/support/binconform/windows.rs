//! The functions of unix.rs, for Windows.

use std::ffi::OsStr;
use std::fs::File;
use std::os::windows::io::{AsRawHandle, FromRawHandle, RawHandle};

const STDOUT: u32 = -11i32 as u32;
const STDERR: u32 = -12i32 as u32;

extern "system" {
    fn GetStdHandle(which: u32) -> RawHandle;
    fn SetStdHandle(which: u32, handle: RawHandle) -> i32;
    fn GetCurrentProcess() -> RawHandle;
    fn GetProcessTimes(
        process: RawHandle,
        began: *mut u64,
        ended: *mut u64,
        kernel: *mut u64,
        user: *mut u64,
    ) -> i32;
}

pub fn take_stdout() -> File {
    let answers = unsafe { File::from_raw_handle(GetStdHandle(STDOUT)) };
    unsafe { SetStdHandle(STDOUT, GetStdHandle(STDERR)) };
    answers
}

pub fn with_stderr_in(file: &File, print: impl FnOnce()) {
    let stderr = unsafe { GetStdHandle(STDERR) };
    unsafe { SetStdHandle(STDERR, file.as_raw_handle()) };
    print();
    unsafe { SetStdHandle(STDERR, stderr) };
}

pub fn cpu_seconds() -> f64 {
    let (mut began, mut ended, mut kernel, mut user) = (0, 0, 0, 0);
    unsafe {
        GetProcessTimes(
            GetCurrentProcess(),
            &mut began,
            &mut ended,
            &mut kernel,
            &mut user,
        )
    };
    (kernel + user) as f64 / 1e7 // in steps of 100 ns
}

pub fn memory_in_use() -> Option<f64> {
    None
}

/// The fuzzer does not run on Windows.
pub fn map_shared(_: &OsStr, _: usize) -> &'static mut [u8] {
    &mut []
}
