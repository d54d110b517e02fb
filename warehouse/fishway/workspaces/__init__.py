"""Where things are, in a workspace and in the installation, and how a workspace is made."""
