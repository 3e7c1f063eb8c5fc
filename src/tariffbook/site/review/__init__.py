"""Reviewing in the browser: a draft of decisions, saved as a file for `review --import`."""
