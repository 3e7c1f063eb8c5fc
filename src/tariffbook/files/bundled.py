"""Where the features and the site's sources are: in the wheel, or in a checkout."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parents[1]
HOME = PACKAGE / "_bundled" if (PACKAGE / "_bundled").is_dir() else PACKAGE.parents[1]
FEATURES = HOME / "features"
DOCS = HOME / "docs"
MKDOCS_CONFIG = HOME / "mkdocs.yml"
