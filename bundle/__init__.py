"""The Windows bundle: built on Linux by `python -m bundle`, and tested under Wine by `bundle.testing`."""
