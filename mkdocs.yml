# The manual. It opens from a folder with no network, so it has no scripts, web fonts or directory URLs.
site_name: Urban Growth
site_dir: help
use_directory_urls: false
theme:
  name: null
  custom_dir: scripts/manual_theme
plugins: []
hooks: [scripts/manual_hooks.py]
markdown_extensions:
  - sane_lists
validation:
  omitted_files: warn
  absolute_links: warn
  unrecognized_links: warn
  anchors: warn

nav:
  - Guide for planners:
      - Start here: index.md
      - installing.md
      - panel.md
      - languages.md
      - tutorial.md
      - getting-data.md
      - preparing-data.md
      - checks.md
      - forecasting.md
      - scenarios.md
      - comparing.md
      - people.md
      - land-change.md
      - coming-from-molusce.md
      - sharing.md
      - qgis.md
      - glossary.md
  - Reference:
      - tools.md
      - forecast-method.md
      - Data:
          - raster-files.md
          - vector-layers.md
          - roads-and-excluded-land.md
          - tables.md
      - Models:
          - choosing-a-model.md
          - models/prior.md
          - models/suitability.md
          - models/sleuth.md
          - models/gravity.md
          - models/dla.md
          - models/unwilling_neighbour.md
          - models/heights.md
          - models/land-effects.md
      - Research and scripts:
          - calibration.md
          - measuring.md
          - coming-from-sleuth.md
          - scripting.md
          - writing-a-model.md
          - benchmarks.md
  - For maintainers:
      - architecture.md
      - publishing.md
