"""The feature files: reading, linting, running and checking them. Internal."""
