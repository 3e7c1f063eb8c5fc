"""The links: from a clause to its code, its original, its figures and its approver."""
