# `make site`: the reports as a static site that works from the file system, with no network.
site_name: lemmacheck reports
docs_dir: reports
site_dir: site
use_directory_urls: false
strict: true
exclude_docs: |
  *.json
plugins: [] # The search plugin needs a server.
hooks:
  - docs/site/hooks.py
validation:
  anchors: warn
  unrecognized_links: warn
extra:
  generator: false
extra_css:
  - reports.css
markdown_extensions:
  - tables
  - pymdownx.highlight
  - pymdownx.superfences
theme:
  name: material
  custom_dir: docs/site/theme
  font: false
  features: [content.code.copy, navigation.top, toc.integrate]
  palette:
    - media: "(prefers-color-scheme: light)"
      scheme: default
      primary: indigo
      toggle: { icon: material/weather-night, name: Switch to dark }
    - media: "(prefers-color-scheme: dark)"
      scheme: slate
      primary: indigo
      toggle: { icon: material/weather-sunny, name: Switch to light }
