site_name: tariffbook
site_description: Four real insurance tariffs, restated clause by clause and run as scenarios
copyright: Restatements and readings are model-written and unofficial. The originals govern.
strict: true
use_directory_urls: false
# The hook runs the scenarios, generates the pages beside a copy of docs/, and sets the navigation.
hooks:
  - src/tariffbook/site/hook.py

validation:
  omitted_files: warn
  absolute_links: warn
  unrecognized_links: warn
  anchors: warn

theme:
  name: material
  # For Zensical, to look as Material does.
  variant: classic
  # The theme's own 404.html has links that are wrong under a sub-path.
  custom_dir: docs/.theme
  font: false
  icon:
    logo: material/book-check-outline
  features:
    - content.code.copy
    - navigation.footer
    - navigation.tabs
    - navigation.top
    - search.highlight
    - toc.follow
  palette:
    - media: "(prefers-color-scheme: light)"
      scheme: default
      primary: custom
      accent: custom
      toggle: { icon: material/weather-night, name: Switch to dark }
    - media: "(prefers-color-scheme: dark)"
      scheme: slate
      primary: custom
      accent: custom
      toggle: { icon: material/weather-sunny, name: Switch to light }

extra:
  generator: false
  # Search from a folder on disk needs this shim. Unless it is named, Material loads it from outside.
  polyfills:
    - assets/iframe-worker.js
extra_css:
  - assets/theme.css
  - assets/tariffbook.css
  - assets/figures.css
  - assets/print.css
extra_javascript:
  - assets/tariffbook.js
  - assets/folds.js
  - assets/matrix.js
  - assets/tables.js
  - assets/clauses.js
  - assets/citations.js

markdown_extensions:
  - admonition
  - attr_list
  - tables
  - toc: { permalink: true, toc_depth: 3 }
  - pymdownx.highlight
  - pymdownx.superfences

plugins:
  # The default language finds Polish and Russian words. Adding `ru` would lose the Polish ones.
  - search:
      # Original terms stand in brackets and quotes. A point splits words, but not 3.B.4.
      separator: '[\s\-,:;!?=\[\]()"„”«»/]+|\.(?!\w)'
  - offline
  - mkdocstrings:
      handlers:
        python:
          options:
            heading_level: 3
            members_order: source
            show_bases: false
            show_root_full_path: false
            show_root_heading: true
            show_signature: false
            show_source: false
            docstring_section_style: list
