"""What is shown of a runtime's last words. The reports here imitate the runtimes' own."""

import pytest

from binconform.harness.drivers.excerpt import excerpt

SANITIZER = """
=================================================================
==@ID==ERROR: AddressSanitizer: heap-buffer-overflow on address @AT at pc @AT bp @AT sp @AT
READ of size 4 at @AT thread T0
    #0 @AT in __asan_memcpy /llvm/compiler-rt/lib/asan/asan_interceptors.cpp:63:3
    #1 @AT in read_size codec.c:41:9
    #2 @AT in decode codec.c:90:3
    #3 @AT in ffi_call (/lib/libffi.so.8+0x6b0d) (BuildId: 00ff)
    #4 @AT in cfunction_call Objects/methodobject.c:553

@AT is located 0 bytes after 3-byte region
allocated by thread T0 here:
    #0 @AT in malloc
    #1 @AT in make_buffer codec.c:12:1

SUMMARY: AddressSanitizer: heap-buffer-overflow codec.c:41:9 in read_size
Shadow bytes around the buggy address:
"""
GO = """
panic: runtime error: invalid memory address or nil pointer dereference
[signal SIGSEGV: segmentation violation code=0x1 addr=0x0 pc=@AT]

goroutine @ID [running]:
panic({@AT?, @AT?})
\t/go/src/runtime/panic.go:770 +0x132
codec.(*Reader).size(@AT, {@AT, 0x3})
\t/src/codec/reader.go:41 +0x1d

goroutine 2 [select]:
main.idle()
\t/src/main.go:9 +0x2a
"""
RUST = """
thread 'main' (@ID) panicked at src/reader.rs:41:9:
attempt to add with overflow
stack backtrace:
   0: core::panicking::panic
             at /rustc/library/core/src/panicking.rs:75:14
   1: codec::size
             at ./src/reader.rs:41:9
note: Some details are omitted.
"""
JAVA = """
Exception in thread "main" java.lang.IllegalStateException: wrapped
\tat Adapter.main(Adapter.java:9)
Caused by: java.lang.OutOfMemoryError: Java heap space
\tat java.base/java.util.Arrays.copyOf(Arrays.java:3537)
\tat codec.Reader.size(Reader.java:41)
"""
JVM = """
#
# A fatal error has been detected by the Java Runtime Environment:
#  SIGSEGV (0xb) at pc=@AT, pid=@ID, tid=@ID
# Problematic frame:
# C  [libcodec.so+0x1139]  read_size+0x10
# /project/hs_err_pid@ID.log
"""


@pytest.mark.parametrize(
    ("report", "filler", "shown", "hidden"),
    [
        (
            SANITIZER,
            "  @AT: fa fa 03 fa",
            ["READ of size 4", "#1 read_size codec.c:41", "#2 decode", "SUMMARY: "],
            ["memcpy", "ffi_call", "cfunction", "make_buffer", "fa fa"],
        ),
        (
            GO,
            "main.idle()\n\t/src/main.go:9",
            ["nil pointer", "codec.(*Reader).size /src/codec/reader.go:41"],
            ["panic.go", "idle"],
        ),
        (RUST, "", ["with overflow", "codec::size"], ["panicking", "note:"]),
        (
            JAVA,
            "\tat codec.Reader.list(Reader.java:7)",
            ["OutOfMemoryError", "Reader.java:41"],
            ["Arrays"],
        ),
        (JVM, "# advice", ["SIGSEGV", "read_size"], ["advice"]),
    ],
)
def test_the_library_s_frames_are_shown_alike_each_time(report, filler, shown, hidden):
    whole = "starting\n" + report + f"{filler}\n" * 50
    first, second = (
        excerpt(whole.replace("@ID", id).replace("@AT", address).encode())
        for id, address in (("417", "0x7f3a00c01d20"), ("90210", "0x55e1b2000010"))
    )
    assert first == second
    assert [text for text in shown if text not in first] == []
    assert [text for text in [*hidden, "starting"] if text in first] == []


def test_of_anything_else_the_end_is_shown():
    lines = [f"line {number}" for number in range(40)]
    assert excerpt("\n".join(lines).encode()).splitlines() == lines[-12:]
