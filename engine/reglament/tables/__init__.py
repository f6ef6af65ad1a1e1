"""Users' files to typed columns, and back."""
