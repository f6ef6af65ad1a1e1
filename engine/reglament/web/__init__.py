"""The workbench: a local server over the engine, and its pages in static/."""
