"""`python -m layoutcp` is the `layoutcp` command."""

import sys

from layoutcp.cli import main

if __name__ == "__main__":
    sys.exit(main())
