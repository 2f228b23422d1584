"""Calling an implementation, in a child process or in this one."""
