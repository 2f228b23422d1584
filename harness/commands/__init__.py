"""The subcommands of `binconform` other than `run`."""
