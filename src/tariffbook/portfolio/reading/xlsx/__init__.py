"""Reading a workbook.

Sheets are read here, and not by a library, because one streaming pass must tell a percent cell
from a plain one, and an error or an uncalculated formula from an empty cell.
"""
