"""The adapter of the Binn C library, on a stand-in that looks for a magic number too early."""

import subprocess

import pytest
from support import need, need_atheris, outcomes, run_suite, write

LIBRARY = """\
int binn_is_valid_ex(int *data, int *type, int *count, int *size) {
    *type = 0xe0;
    return *data != 0x12345678;
}
int binn_iter_init() { return 1; }
"""
UNUSED = "list_next map_next object_next new list_add map_set object_set ptr size free"


@pytest.mark.slow
def test_asan_sees_a_read_past_a_short_input(tmp_path):
    need_atheris()
    stubs = "".join(f"void binn_{name}() {{}}\n" for name in UNUSED.split())
    write(tmp_path, "stand_in.c", LIBRARY + stubs)
    clang = [need("clang", "clang libclang-rt-14-dev"), "-g", "-shared", "-fPIC", "stand_in.c"]

    def run(compiler_flags, *flags):
        subprocess.run([*clang, *compiler_flags, "-o", "lib.so"], cwd=tmp_path, check=True)
        impl, env = "--impl=binconform.harness.adapters.binn_c", {"BINN_LIBRARY": "lib.so"}
        return run_suite(tmp_path, impl, "list/empty/decode", "--timeout=30", *flags, env=env)

    assert run([]).returncode == 0
    done = run(["-fsanitize=address"], "--asan")
    assert outcomes(done) == {"binn/list/empty/decode": "crash"}
    assert "READ of size 4" in done.stdout and "stand_in.c:3" in done.stdout
