"""Running a calculation on each row, and adding up what comes of it."""
