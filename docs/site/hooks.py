"""Gives the site's menu the order and the short titles of the reports' index."""

from html import escape
from pathlib import Path
from typing import Any

from lemmacheck.reporting import errata, record


def on_config(config: Any) -> Any:
    kept = record.read(Path(config.docs_dir))
    config.nav = [{"Findings": "README.md"}]
    config.nav += [{"Errata": errata.NAME}] if errata.listed(kept) else []
    config.nav += [{escape(page.title.partition(":")[0]): page.name} for page in kept.pages]
    return config


def on_page_content(html: str, **_: Any) -> str:
    return html.replace("n ≤ ", "n&nbsp;≤&nbsp;")
