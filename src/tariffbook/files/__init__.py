"""Reading and writing users' files. Internal."""
