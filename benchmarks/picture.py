"""The README's picture: the HTML report of binn.js, as Chromium shows it.

Usage: `python -m benchmarks.picture [FILE]`
"""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from playwright.sync_api import sync_playwright

from binconform.harness.reporting.html_page import html
from binconform.harness.reporting.json_report import load

PICTURE = Path(__file__).parent.parent / "docs" / "report.png"
ENVIRONMENT = os.environ | {"NODE_PATH": str(PICTURE.parent.parent / "tests" / "node_modules")}
OPEN_A_MARKED_CAUSE = """
    document.querySelector(".cause > details").open = false
    document.querySelector(".cause > details:has(mark)").open = true"""


def report_page() -> str:
    with TemporaryDirectory() as folder:
        run = [sys.executable, "-m", "binconform.harness.cli", "run", "--impl=npm:binn.js"]
        done = subprocess.run(
            [*run, "--json=r.json"], cwd=folder, env=ENVIRONMENT, capture_output=True
        )
        if done.returncode not in (0, 1):
            raise SystemExit(done.stderr.decode())
        # The rerun lines name the temporary folder, which would differ in every picture.
        return re.sub(r" --folder=\S+", "", html([load(Path(folder, "r.json"))]))


def main() -> None:
    path = Path(sys.argv[1]) if sys.argv[1:] else PICTURE
    content = report_page()
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(viewport={"width": 1100, "height": 760}, color_scheme="light")
        page.set_content(content)
        page.evaluate(OPEN_A_MARKED_CAUSE)
        page.screenshot(path=path)
        browser.close()
    print(f"wrote {path}")


if __name__ == "__main__":
    main()
