"""Checking, testing, comparing and pinning editions."""
