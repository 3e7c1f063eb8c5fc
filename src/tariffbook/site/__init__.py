"""From the catalogue and a run to Markdown, and from there to a site. Internal."""
