"""Trees of gates and networks, as SVG."""
