"""The subcommands of `binconform`."""
