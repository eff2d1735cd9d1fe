import subprocess
import sys
import zipfile
from html.parser import HTMLParser
from urllib.parse import unquote, urlsplit

import pytest
from maps import ROOT
from qgis_host import build_zip

from urban_growth.core.tools import built_in
from urban_growth.processing import manual

pytestmark = pytest.mark.slow


class Page(HTMLParser):
    def __init__(self, file):
        super().__init__()
        self.ids, self.links, self.tags, self.text = {""}, [], set(), ""
        self.feed(file.read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.ids |= {value for name, value in attributes if name == "id"}
        self.links += [urlsplit(value) for name, value in attributes if name in ("href", "src")]

    def handle_data(self, data):
        self.text += data


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    pytest.importorskip("mkdocs")
    folder = tmp_path_factory.mktemp("a manual")
    with zipfile.ZipFile(build_zip(folder)) as archive:
        archive.extractall(folder)
    return (folder / "urban_growth" / "help").resolve()


@pytest.fixture(scope="module")
def pages(site):
    return {file: Page(file) for file in site.rglob("*.html")}


def test_every_link_and_picture_is_a_file_of_the_manual(site, pages):
    broken = []
    for file, page in pages.items():
        for link in page.links:
            target = (file.parent / unquote(link.path)).resolve() if link.path else file
            found = not link.scheme and not link.netloc and site in target.parents and target.is_file()
            if not found or (link.fragment and unquote(link.fragment) not in pages[target].ids):
                broken.append((file.name, link.geturl()))
    assert broken == [] and sum("img" in page.tags for page in pages.values()) > 5


def test_it_has_no_script_and_loads_nothing_from_elsewhere(site, pages):
    assert {file.suffix for file in site.rglob("*") if file.is_file()} == {".html", ".css", ".png"}
    assert [file.name for file, page in pages.items() if page.tags & {"script", "style", "iframe", "object"}] == []
    styles = "".join(file.read_text() for file in site.rglob("*.css"))
    assert "url(" not in styles and "@import" not in styles


def test_every_page_is_built_and_in_the_navigation(site, pages):
    written = {file.relative_to(ROOT / "docs").with_suffix(".html") for file in (ROOT / "docs").rglob("*.md")}
    assert {file.relative_to(site) for file in pages} == written
    assert {name.as_posix() for name in written} <= {link.path for link in pages[site / "architecture.html"].links}


def test_no_markdown_is_left_unread(pages):
    left = [(file.name, mark) for file, page in pages.items() for mark in ("|---", "```", "\\|") if mark in page.text]
    assert left == []


def test_each_tools_help_has_its_place(site, pages, monkeypatch):
    assert {*built_in(), "install_packages"} <= pages[site / "tools.html"].ids
    monkeypatch.setattr(manual, "FOLDER", site)
    assert manual.page_url("tools", "get_data") == f"{site.as_uri()}/tools.html#get_data"
    assert manual.page_url("no such page") is None


def test_a_python_without_mkdocs_builds_a_zip_and_says_what_it_lacks(tmp_path):
    command = [sys.executable, "-S", ROOT / "scripts" / "build_plugin.py", tmp_path]
    done = subprocess.run(command, check=True, capture_output=True, text=True)
    with zipfile.ZipFile(done.stdout.strip()) as archive:
        names = archive.namelist()
    assert "urban_growth/plugin.py" in names and not any("/help/" in name for name in names)
    assert "the ZIP has no manual" in done.stderr
