"""What the templates show, one module for each part of a page."""
