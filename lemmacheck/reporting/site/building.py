"""Building the site's files, in a scratch folder: MkDocs empties the one that it writes to."""

import os
import shutil
from html import escape
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from mkdocs.commands.build import build
from mkdocs.config import load_config

from lemmacheck.reporting.site.typesetting import FENCES, Typesetting
from lemmacheck.running.recording.outline import Outline
from lemmacheck.running.recording.record import ALL_CLAIMS, ERRATA, INDEX, Page, Record

_UNUSED = ("*.map", "*.png", "sitemap.xml*", "404.html", "lunr/*/*", "lunr/*")
"""What the theme brings for servers, debuggers and other languages."""


def _menu(record: Record) -> list[Any]:
    outline = Outline(record)
    sections: dict[str, list[Page]] = {
        "Statements": [result.page for result in outline.statements],
        "Conjectures": [result.page for result in outline.own],
        "Examples and definitions": [
            page for page in record.pages if page.entries[0] in outline.examples
        ],
        "Further claims": record.pages,
    }
    fixed = {"Findings": INDEX, "Errata": ERRATA, "All claims": ALL_CLAIMS}
    menu: list[Any] = [{title: name} for title, name in fixed.items() if name in record.written]
    listed: set[str] = set()
    for section, pages in sections.items():
        titles = {page.name: page.title for page in pages if page.name not in listed}
        listed |= titles.keys()
        items = [{escape(title.partition(":")[0] or title): name} for name, title in titles.items()]
        menu += [{section: items}] if items else []
    return menu


def _palette(scheme: str, preferred: str, icon: str, switch: str) -> dict[str, Any]:
    """With none preferred it follows the system. Without that, the first scheme seen would stay."""
    return {
        "media": f"(prefers-color-scheme{preferred and ': '}{preferred})",
        "scheme": scheme,
        "primary": "indigo",
        "toggle": {"icon": f"material/{icon}", "name": switch},
    }


def _settings(record: Record) -> dict[str, Any]:
    return {
        "site_name": escape(record.title),
        "nav": _menu(record),
        "plugins": [{"search": {"separator": r"[\s\-,:;()]+|\.(?!\d)"}}, "offline"],
        "validation": {"anchors": "warn", "unrecognized_links": "warn"},
        # The offline plugin fetches a shim from the network unless it is given one of this name.
        "extra": {"generator": False, "polyfills": ["iframe-worker.js"]},
        "extra_css": ["reports.css"],
        "markdown_extensions": [
            "md_in_html",
            "pymdownx.highlight",
            {"pymdownx.superfences": FENCES},
        ],
        "theme": {
            "name": "material",
            "custom_dir": str(Path(__file__).with_name("theme")),
            "font": False,
            "favicon": "favicon.svg",
            "features": [
                "content.code.copy",
                "navigation.top",
                "navigation.sections",
                "toc.integrate",
            ],
            "palette": [
                _palette("default", "", "brightness-auto", "Switch to light"),
                _palette("default", "light", "weather-sunny", "Switch to dark"),
                _palette("slate", "dark", "weather-night", "Follow the system"),
            ],
        },
    }


def site_files(folder: Path, names: list[str], record: Record) -> dict[str, str]:
    """The site for the named files of a folder, as the text of each of its own files."""
    os.environ.setdefault("NO_MKDOCS_2_WARNING", "1")
    with TemporaryDirectory() as scratch:
        pages, site, empty = (Path(scratch, name) for name in ("pages", "site", "mkdocs.yml"))
        for name in names:
            (pages / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(folder / name, pages / name)
        empty.touch()
        config = load_config(
            str(empty), docs_dir=str(pages), site_dir=str(site), **_settings(record)
        )
        extensions: list[Any] = config.markdown_extensions
        extensions.append(Typesetting())
        build(config)
        return {
            file.relative_to(site).as_posix(): file.read_text("utf-8", "replace")
            for file in sorted(site.rglob("*"))
            if file.is_file() and not any(map(file.match, _UNUSED))
        }
