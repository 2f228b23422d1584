"""The README's picture, as Chromium shows it: binn.js's causes above two libraries' types.

Usage: `python -m benchmarks.picture [FILE]`
"""

import os
import re
import shutil
import subprocess
import sys
from html import escape
from pathlib import Path
from tempfile import TemporaryDirectory

from playwright.sync_api import sync_playwright

from binconform.harness.reporting.html_page import html
from binconform.harness.reporting.json_report import Report, load

PICTURE = Path(__file__).parent.parent / "docs" / "report.png"
ENVIRONMENT = os.environ | {"NODE_PATH": str(PICTURE.parent.parent / "tests" / "node_modules")}
WIDTH = 1100
# The implementations on each page, and how many pixels of it are shown.
PAGES = [(["npm:binn.js"], 740), (["npm:js-binary", "js_binary"], 560)]
FRAME = "display: block; box-sizing: border-box; width: 100%; border: 3px solid #888"


def report_of(implementation: str) -> Report:
    with TemporaryDirectory() as folder:
        run = [sys.executable, "-m", "binconform.harness.cli", "run", f"--impl={implementation}"]
        done = subprocess.run(
            [*run, "--json=r.json"], cwd=folder, env=ENVIRONMENT, capture_output=True
        )
        if done.returncode not in (0, 1):
            raise SystemExit(done.stderr.decode())
        return load(Path(folder, "r.json"))


def framed(implementations: list[str], height: int) -> str:
    # The rerun lines name the temporary folder, which would differ in every picture.
    page = re.sub(r" --folder=\S+", "", html(list(map(report_of, implementations))))
    attributes = f'style="{FRAME}" height="{height}" scrolling="no"'
    return f'<iframe {attributes} srcdoc="{escape(page)}"></iframe>'


def main() -> None:
    path = Path(sys.argv[1]) if sys.argv[1:] else PICTURE
    content = '<body style="margin: 0">' + "".join(framed(*page) for page in PAGES)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(viewport={"width": WIDTH, "height": 600}, color_scheme="light")
        page.set_content(content)
        page.screenshot(path=path, full_page=True)
        browser.close()
    print(f"wrote {path}")


if __name__ == "__main__":
    main()
