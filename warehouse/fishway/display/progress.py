import sys


def say(message: str) -> None:
    """Tell the user what is happening, past dbt's log level and apart from query output."""
    sys.stderr.write(message + "\n")
    sys.stderr.flush()
