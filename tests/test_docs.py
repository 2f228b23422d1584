"""The manual's examples, run as written.

A `console` block's commands run in order in one folder, and each line that it shows must be in
their output. A command must exit with 0, unless it ends in a comment such as `# exits 1`. A block
that starts `# name.ext` is saved under that name, or changes that file if it is a `diff`; other
Python is executed.
"""

import re
import subprocess

import pytest
from support import ROOT, environment, need_atheris, need_npm

from binconform.harness.loading.options import OPTIONS

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
BLOCK = re.compile(r"^```(\w+)\n(.*?)^```", re.M | re.S)
RUNNABLE = [
    pytest.param(page, marks=[pytest.mark.slow] if page.stem in ("walkthrough", "gating") else [])
    for page in PAGES
    if "```console" in page.read_text()
]


def patch(path, diff):
    lines = diff.splitlines(keepends=True)
    old, new = ("".join(line[1:] for line in lines if line[0] != sign) for sign in "+-")
    assert path.read_text().count(old) == 1, diff
    path.write_text(path.read_text().replace(old, new))


@pytest.mark.parametrize("page", RUNNABLE, ids=lambda page: page.stem)
def test_examples(tmp_path, page):
    if "$ binconform-fuzz" in page.read_text():
        need_atheris()
    if "npm:binn.js" in page.read_text():
        need_npm("binn.js")
    for language, text in BLOCK.findall(page.read_text()):
        named = re.match(r"# (\w+\.\w+)\n", text)
        if language == "diff" and named:
            patch(tmp_path / named[1], text[named.end() :])
        elif named:
            (tmp_path / named[1]).write_text(text)
        elif language == "python":
            exec(text, {})
        elif language == "console":
            for line, shown in re.findall(r"^\$ (.*)\n((?:[^$].*\n|\n)*)", text, re.M):
                done = subprocess.run(
                    line,
                    shell=True,
                    cwd=tmp_path,
                    env=environment(),
                    capture_output=True,
                    text=True,
                )
                output = done.stdout + done.stderr
                status = re.search(r"# exits (\d+)$", line)
                assert done.returncode == (int(status[1]) if status else 0), f"{line}\n{output}"
                assert [
                    part
                    for part in map(str.strip, re.split(r"\n|\.\.\.", shown))
                    if part not in output
                ] == [], output


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_links(page):
    for target, anchor in re.findall(r"\]\(([^)#:]*)(?:#([^)]*))?\)", page.read_text()):
        linked = page.parent / target if target else page
        assert linked.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", linked.read_text(), re.M)
            assert anchor in [heading.lower().replace(" ", "-") for heading in headings]


def test_every_option_and_page_is_in_the_manual():
    gating, readme = (ROOT / "docs/gating.md").read_text(), (ROOT / "README.md").read_text()
    assert [name for name, *_ in OPTIONS if not re.search(f"`--(impl-)?{name}[ `]", gating)] == []
    assert [page for page in PAGES[1:] if f"({page.relative_to(ROOT)})" not in readme] == []
