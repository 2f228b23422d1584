"""Rerun lines are quoted for the shell that the user has."""

import json
import subprocess
import sys

import pytest
from support import need

from binconform.harness.loading.shells import shell_line, users_shell

WORDS = [
    "plain",
    "a b",
    "it's",
    'say "x"',
    "$HOME `id` (id)",
    "C:\\dir\\",
    "a\\\\'b",
    "*;&|%x%",
    "",
]


@pytest.mark.parametrize(
    ("platform", "environment", "shell"),
    [
        ("linux", {}, "sh"),
        ("darwin", {"SHELL": "/bin/zsh", "PROMPT": "%"}, "sh"),
        ("darwin", {"SHELL": "/opt/homebrew/bin/fish"}, "fish"),
        ("linux", {"SHELL": "/usr/bin/pwsh"}, "pwsh"),
        ("win32", {"SHELL": "C:\\Program Files\\Git\\usr\\bin\\bash.exe"}, "sh"),
        ("win32", {"PROMPT": "$P$G"}, "cmd"),
        ("win32", {}, "pwsh"),
    ],
)
def test_the_shell_is_recognised(monkeypatch, platform, environment, shell):
    monkeypatch.setattr("os.environ", environment)
    monkeypatch.setattr("sys.platform", platform)
    assert users_shell() == shell


def test_sh_gives_the_words_back(monkeypatch):
    monkeypatch.setenv("SHELL", "/bin/sh")
    echo = "import json, sys; print(json.dumps(sys.argv[1:]))"
    line = shell_line(sys.executable, "-c", echo, *WORDS)
    assert json.loads(subprocess.check_output([need("sh", "dash"), "-c", line])) == WORDS


@pytest.mark.parametrize(
    ("shell", "line"),
    [
        ("cmd", 'run --folder=C:\\x "--folder=C:\\a b\\\\" "it\'s ""so""" "5"^%" $a"'),
        ("pwsh", r"""run --folder=C:\x '--folder=C:\a b\' 'it''s "so"' '5% $a'"""),
        ("fish", r"""run '--folder=C:\\x' '--folder=C:\\a b\\' 'it'"'"'s "so"' '5% $a'"""),
    ],
)
def test_other_shells_get_their_own_quoting(monkeypatch, shell, line):
    monkeypatch.setenv("SHELL", shell)
    words = "run", "--folder=C:\\x", "--folder=C:\\a b\\", 'it\'s "so"', "5% $a"
    assert shell_line(*words) == line
