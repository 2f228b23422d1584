"""Each build has today's code, whatever changed and whatever the files' times are.

The adapters here use no support code and only print a number, which keeps the builds short.
"""

import os
import shutil
import signal
import subprocess
import time
import zipfile
from pathlib import Path

import psutil
import pytest
from support import BIN, environment, missing, need, write

from binconform.harness.building import jacoco, rust
from binconform.harness.building.adapter import Adapter
from binconform.harness.building.command import command_for
from binconform.harness.core.errors import SetupError

JAVA_CODEC = "package lib; public class Codec {{ public static int number() {{ return {}; }} }}"
JAVA_SOURCE = "src/main/java/lib/Codec.java"


def printed(file, coverage=False):
    return subprocess.check_output(command_for(Adapter(file), coverage), text=True).strip()


def write_old(folder, name, text):
    """As an archive or `cp -p` would."""
    os.utime(write(folder, name, text), (0, 0))


def c_library(folder, number):
    need("cc", "gcc")
    write(folder, "linked.c", f"int linked(void) {{ return {number}; }}")
    for line in "cc -fPIC -c linked.c", "ar rcs liblinked.a linked.o":
        subprocess.run(line.split(), cwd=folder, check=True)
    os.utime(folder / "liblinked.a", (0, 0))


def test_c_sees_a_copy_a_system_header_a_nearer_header_and_a_library(tmp_path):
    first, copy = tmp_path / "first", tmp_path / "copy"
    program = """\
        // binconform-flags: -Inear -isystem far -L far -llinked
        #include <stdio.h>
        #include <number.h>
        int linked(void);
        int main(void) { return printf("%d %d", NUMBER, linked()) < 0; }
    """
    write_old(first, "far/number.h", "#define NUMBER 1")
    c_library(first / "far", 1)
    assert printed(write(first, "own.c", program)) == "1 1"
    shutil.copytree(first, copy)
    write_old(copy, "far/number.h", "#define NUMBER 2")
    assert printed(copy / "own.c") == "2 1"
    write_old(copy, "near/number.h", "#define NUMBER 3")
    assert printed(copy / "own.c") == "3 1"
    c_library(copy / "far", 4)
    assert printed(copy / "own.c") == "3 4"


def test_go_sees_the_header_and_the_library_of_a_package_with_c(tmp_path):
    need("go", "golang-go")
    write(tmp_path, "go.mod", "module example.com/m\n\ngo 1.16\n")
    package = """\
        package codec
        // #cgo CFLAGS: -I${SRCDIR}/../native
        // #cgo LDFLAGS: -L${SRCDIR}/../native -llinked
        // #include <number.h>
        // int linked(void);
        import "C"
        func Number() int { return int(C.NUMBER + C.linked()) }
    """
    write(tmp_path, "codec/codec.go", package)
    program = """\
        package main
        import ("fmt"; "example.com/m/codec")
        func main() { fmt.Print(codec.Number()) }
    """
    file = write(tmp_path, "conformance/own.go", program)
    for number in 1, 2:
        write_old(tmp_path, "native/number.h", f"#define NUMBER {number}0")
        c_library(tmp_path / "native", number)
        assert printed(file) == f"{number}{number}"


def rust_project(folder, program):
    need("cargo", "cargo rustc")
    write(folder, "Cargo.toml", '[package]\nname = "codec"\nversion = "0.1.0"\n')
    return write(folder, "own.rs", program)


def test_rust_sees_an_older_source_and_a_library(tmp_path):
    file = rust_project(tmp_path, 'fn main() { print!("{}", codec::number()); }')
    search = f'fn main() {{ println!("cargo:rustc-link-search={tmp_path}\\ncargo:rerun-if-changed=build.rs"); }}'
    write_old(tmp_path, "build.rs", search)
    source = """\
        #[link(name = "linked", kind = "static")]
        extern "C" { fn linked() -> i32; }
        pub fn number() -> i32 { TENS + unsafe { linked() } }
    """
    for tens, ones in (10, 1), (20, 1), (20, 2):
        write_old(tmp_path, "src/lib.rs", source.replace("TENS", str(tens)))
        c_library(tmp_path, ones)
        assert printed(file) == str(tens + ones)


@pytest.mark.parametrize("table", ["build", "target.'cfg(unix)'"])
def test_rust_is_fuzzed_with_the_projects_flags(tmp_path, monkeypatch, table):
    monkeypatch.delenv("RUSTFLAGS", raising=False)
    program = """\
        static mut COUNTED: bool = false;
        #[no_mangle]
        pub extern "C" fn __sanitizer_cov_8bit_counters_init(_: *mut u8, _: *mut u8) {
            unsafe { COUNTED = true }
        }
        fn main() { print!("{} {}", codec::IS_FAST, unsafe { COUNTED }); }
    """
    file = rust_project(tmp_path, program)
    write(tmp_path, "src/lib.rs", "pub const IS_FAST: bool = cfg!(fast);")
    write(tmp_path, ".cargo/config.toml", f'[{table}]\nrustflags = ["--cfg", "fast"]\n')
    command = rust.build(Adapter(file), coverage=True)
    assert subprocess.check_output(command, text=True) == "true true"


def java_project(folder, comments, shown="lib.Codec.number()", classes="target/classes"):
    """It has the classes of an earlier build, whose number is 1."""
    need("javac", "default-jdk-headless")
    source = write(folder, JAVA_SOURCE, JAVA_CODEC.format(1))
    subprocess.run(["javac", "-d", classes, source], cwd=folder, check=True)
    main = f"public static void main(String[] a) throws Exception {{ System.out.print({shown}); }}"
    return write(folder, "Own.java", f"{comments}\npublic class Own {{ {main} }}")


def test_java_has_todays_sources_and_resources_and_no_old_class(tmp_path):
    read = 'new String(Own.class.getResourceAsStream("/{}").readAllBytes())'.format
    shown = f"lib.Codec.number() + {read('edited')} + {read('made')} + Made.NAME"
    file = java_project(tmp_path, "", shown)
    write(tmp_path, "src/main/java/module-info.java", "module lib {}")
    write(tmp_path, "target/classes/edited", "-old")
    write(tmp_path, "target/classes/made", "-made")
    write(tmp_path, "target/generated-sources/tool/Made.java", 'class Made { static String NAME = "!"; }')  # fmt: skip
    write_old(tmp_path, "src/main/resources/edited", "-new")
    write_old(tmp_path, JAVA_SOURCE, JAVA_CODEC.format(2))
    assert printed(file) == "2-new-made!"
    (tmp_path / JAVA_SOURCE).unlink()
    with pytest.raises(SetupError, match="package lib does not exist"):
        printed(file)


def test_java_knows_an_old_build_in_any_folder(tmp_path):
    write(tmp_path, "src/main/java/Kept.java", "class Kept {}")
    file = java_project(tmp_path, "// binconform-classpath: out", classes="out")
    write(tmp_path, "out/Kept.class", "")
    (tmp_path / JAVA_SOURCE).unlink()
    with pytest.raises(SetupError, match="package lib does not exist"):
        printed(file)


def test_java_prefers_a_source_on_the_class_path_to_its_class(tmp_path, capsys):
    comments = "// binconform-sources:\n// binconform-classpath: src/main/java"
    file = java_project(tmp_path, comments, classes="src/main/java")
    write_old(tmp_path, JAVA_SOURCE, JAVA_CODEC.format(2))
    assert printed(file) == "2" and capsys.readouterr().err == ""
    write(tmp_path, "src/main/java/module-info.java", "module lib {}")
    assert printed(file) == "2"


def test_java_says_when_the_users_own_classes_are_older_than_their_sources(tmp_path, capsys):
    file = java_project(tmp_path, "// binconform-sources:")
    assert printed(file) == "1" and capsys.readouterr().err == ""
    source = write(tmp_path, JAVA_SOURCE, JAVA_CODEC.format(2))
    assert printed(file) == "1"
    assert f"{source} is newer than its class in {tmp_path}/target/" in capsys.readouterr().err
    (tmp_path / "lib").mkdir()
    with zipfile.ZipFile(tmp_path / "lib/codec.jar", "w") as jar:
        jar.write(tmp_path / "target/classes/lib/Codec.class", "lib/Codec.class")
    os.utime(jar.filename, (0, 0))
    shutil.rmtree(tmp_path / "target")
    assert printed(file) == "1" and "lib/codec.jar, which is" in capsys.readouterr().err


def test_the_newest_jacoco_is_taken_and_its_error_is_shown(tmp_path, monkeypatch, capsys):
    debian = Path("/usr/share/java/org.jacoco.agent.jar")
    if not debian.exists():
        missing("JaCoCo is missing: apt-get install libjacoco-java")
    newest = tmp_path / ".m2/repository/org/jacoco/org.jacoco.agent/0.10.0/org.jacoco.agent-0.10.0.jar"  # fmt: skip
    newest.parent.mkdir(parents=True)
    shutil.copy(debian, newest)
    monkeypatch.setenv("HOME", str(tmp_path))
    # Stands in for a JDK that is newer than the agent knows.
    said = "Caused by: java.io.IOException: Error\n\tat x\nCaused by: Unsupported version 99"
    java = ["sh", "-c", f"echo '{said}' >&2"]
    assert jacoco.agent_options(Adapter(tmp_path / "Own.java"), java, "Own")
    warning = capsys.readouterr().err
    assert f"{newest} does not work with this JDK: Unsupported version 99" in warning


@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGINT])
def test_a_signal_ends_the_compilers_children(tmp_path, number):
    write(tmp_path, "own.c", "")
    write(tmp_path, "slow.sh", "sleep 60 & echo $! > draft; mv draft pid; wait")
    words, variables = [BIN / "binconform", "run", "--impl=own.c"], environment(CC="sh slow.sh")
    with subprocess.Popen(words, cwd=tmp_path, env=variables) as run:
        while not (tmp_path / "pid").exists() and run.poll() is None:
            time.sleep(0.05)
        run.send_signal(number)
    assert run.returncode == 128 + number
    assert not psutil.pid_exists(int((tmp_path / "pid").read_text()))
