"""The golden vectors: data only, one folder a format."""
