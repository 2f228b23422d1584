"""Users' files and settings, read and written."""
