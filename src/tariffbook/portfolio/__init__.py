"""Spreadsheets in and out. Internal."""
