import sys
from pathlib import Path

# `python -m` looks for modules in the current folder first, which is the user's workspace.
sys.path[:] = [folder for folder in sys.path if Path(folder).resolve() != Path.cwd()]

from fishway.cli import main  # noqa: E402

raise SystemExit(main())
