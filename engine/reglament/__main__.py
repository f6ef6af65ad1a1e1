"""`python -m reglament`, for where the Scripts folder is not on the PATH."""

from reglament.cli import main

if __name__ == "__main__":
    raise SystemExit(main())
