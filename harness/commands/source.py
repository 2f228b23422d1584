"""Finds and checks the place from which a CI workflow can install binconform without a secret."""

import json
import re
import subprocess
from contextlib import suppress
from importlib import metadata
from pathlib import Path
from urllib.parse import urlsplit
from urllib.request import url2pathname

from binconform.harness.core.errors import SetupError

URL = re.compile(r"[\w+]+://\S+")
LOCAL_HOST = re.compile(r"[^.]*|127\.[\d.]+|.*\.local(host)?")
SCP_ADDRESS = re.compile(r"^(?:ssh://)?git@([\w.-]+)[:/](?!\d+/)")
GIT_SECONDS = 10


def checked_source(source: str, folder: Path) -> str:
    """Validate --source, and return it in the form that goes into the workflow."""
    # A workflow would evaluate `${{`. The text is never shown back, since it may hold a password.
    if not source.strip() or not source.isprintable() or "${{" in source:
        raise SetupError("--source must be one line that pip can install, with no ${{")
    if url := URL.search(source):
        if not _is_public(url[0]):
            raise SetupError(
                "--source must be an https address with no user, password or query: "
                "it is written into the workflow, and pull requests from forks have no secrets"
            )
        return source
    is_path = "/" in source or source.startswith(".") or Path(source).is_file()
    if not is_path:
        return source  # a requirement such as `binconform==0.3.0`, for a private index
    path = _path_within(folder / source, folder) or _path_within(Path(source), folder)
    if not path:
        raise SetupError(
            f"--source is not a file or folder within {folder}, so CI would not have it"
        )
    return path


def installed_source(folder: Path) -> str:
    """Where pip installed this copy from, or "" if CI could not install from there."""
    with suppress(metadata.PackageNotFoundError, OSError, ValueError, LookupError, TypeError):
        record = json.loads(metadata.distribution("binconform").read_text("direct_url.json") or "")
        url, vcs = record["url"], record.get("vcs_info")
        if url.startswith("file:"):
            path = Path(url2pathname(urlsplit(url).path))
            source = _origin(path, vcs["commit_id"] if vcs else "HEAD") or _committed(path, folder)
        elif vcs:
            source = f"{vcs['vcs']}+{_anonymous(url)}@{vcs['commit_id']}"
        else:
            source = _anonymous(url)
        if "subdirectory" in record and URL.match(source):
            source += f"#subdirectory={record['subdirectory']}"
        with suppress(SetupError):
            return checked_source(source, folder)
    return ""


def _is_public(url: str) -> bool:
    with suppress(ValueError):
        parts = urlsplit(url)
        has_secret = "@" in parts.netloc or parts.query
        is_local = LOCAL_HOST.fullmatch(parts.hostname or "")
        return parts.scheme.endswith("https") and not has_secret and not is_local
    return False


def _anonymous(url: str) -> str:
    """The URL without a user or password. A `git@host:path` address becomes https."""
    return re.sub(r"://[^/]*@", "://", SCP_ADDRESS.sub(r"https://\1/", url), count=1)


def _origin(clone: Path, revision: str) -> str:
    """A pip URL for a clone's commit, if its origin is public and has that commit."""
    if not (clone / ".git").exists():
        return ""
    commit = _git(clone, "rev-parse", "--verify", "--end-of-options", revision)
    if not commit or not _git(clone, "branch", "--remotes", "--contains", commit, "origin/*"):
        return ""
    url = _anonymous(_git(clone, "config", "remote.origin.url"))
    return f"git+{url}@{commit}" if _is_public(url) else ""


def _committed(path: Path, folder: Path) -> str:
    """The relative path of a copy committed in the user's repository, or "".

    A submodule does not count, because CI's checkout leaves it empty.
    """
    relative = _path_within(path, folder)
    if relative and not (path / ".git").exists() and _git(folder, "ls-files", "--", relative):
        return relative
    return ""


def _path_within(path: Path, folder: Path) -> str:
    with suppress(ValueError, OSError):
        return f"./{path.resolve(strict=True).relative_to(folder.resolve()).as_posix()}"
    return ""


def _git(folder: Path, *arguments: str) -> str:
    with suppress(OSError, subprocess.SubprocessError):
        command = ["git", "-C", str(folder), *arguments]
        done = subprocess.run(command, capture_output=True, check=True, timeout=GIT_SECONDS)
        return done.stdout.decode(errors="replace").strip()
    return ""
