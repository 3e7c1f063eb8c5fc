"""From Markdown to a site: its settings, what it takes from npm, building and serving it."""
