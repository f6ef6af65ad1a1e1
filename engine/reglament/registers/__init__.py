"""Users' files to typed columns, and the template to fill in."""
