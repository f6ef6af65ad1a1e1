"""What people read: pages, workbooks, plots and the terminal summary."""
