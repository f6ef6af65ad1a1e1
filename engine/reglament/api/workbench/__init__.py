"""What a user does in the workbench: each action is a function from an `Ask` to plain data for a page."""
