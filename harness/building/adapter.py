"""The user's adapter file: its folders, and the build settings in its comments."""

import glob
import os
import re
import shlex
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from binconform.harness.core.errors import SetupError
from binconform.harness.loading.files import read_text

LANGUAGE_OF_SUFFIX = {
    ".go": "go",
    ".rs": "rust",
    ".c": "c",
    ".java": "java",
    ".js": "node",
    ".cjs": "node",
    ".mjs": "node",
    ".php": "php",
}
# `init` puts some adapters in a folder of this name, one level below the top of the project.
OWN_FOLDER = "conformance"
WORK_FOLDER = ".binconform"
EXECUTABLE_SUFFIX = ".exe" if os.name == "nt" else ""


@dataclass(frozen=True)
class Adapter:
    file: Path  # absolute

    @property
    def language(self) -> str:
        return LANGUAGE_OF_SUFFIX[self.file.suffix]

    @property
    def folder(self) -> Path:
        return self.file.parent

    @property
    def project(self) -> Path:
        return self.folder.parent if self.folder.name == OWN_FOLDER else self.folder

    @property
    def work(self) -> Path:
        """The folder for build output."""
        return self.folder / WORK_FOLDER

    @cached_property
    def text(self) -> str:
        return read_text(self.file)

    def program(self, coverage: bool) -> Path:
        return self.work / f"{self.file.stem}{'-fuzz' if coverage else ''}{EXECUTABLE_SUFFIX}"

    def setting(self, name: str) -> list[str] | None:
        """The words after every `// binconform-NAME:` in the file, or None if there is none."""
        lines = re.findall(rf"^[ \t]*//[ \t]*binconform-{name}:(.*)$", self.text, re.MULTILINE)
        try:
            words = [word for line in lines for word in split_words(line)]
        except ValueError as error:
            raise SetupError(f"{self.file}: binconform-{name} cannot be read: {error}") from None
        return words if lines else None

    def matching(self, patterns: list[str]) -> list[str]:
        """The files that these globs name, as paths from the top of the project."""
        found = []
        for pattern in patterns:
            names = sorted(glob.glob(pattern, root_dir=self.project, recursive=True))
            if not names and glob.escape(pattern) == pattern:
                raise SetupError(f"{self.file}: names {pattern}, which is not in {self.project}")
            found += [os.path.normpath(name) for name in names]
        return [name for name in dict.fromkeys(found) if self.project / name != self.file]


def split_words(line: str) -> list[str]:
    """Split as a shell would, but keep backslashes, since paths on Windows have them."""
    words = shlex.shlex(line, posix=True)
    words.whitespace_split, words.commenters, words.escape = True, "", ""
    return list(words)


def nearest(folder: Path, name: str) -> Path | None:
    """The file of this name in the folder, or else in the closest folder above it."""
    return next((up / name for up in (folder, *folder.parents) if (up / name).is_file()), None)


def without_comments(source: str) -> str:
    """Remove the comments, in any language that writes comments and strings as C does."""
    token = r'//[^\n]*|/\*.*?\*/|("(?:\\.|[^"\\\n])*")'
    return re.sub(token, lambda found: found[1] or "", source, flags=re.DOTALL)
