"""From an adapter's source file to the command that runs it: support code, then the build."""
