"""The report of `compare`: what it says, and the same as text and as one page of HTML."""
