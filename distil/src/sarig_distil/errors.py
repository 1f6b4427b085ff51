"""The one error that a user sees without a stack trace."""


class DistilError(Exception):
    """Bad input. The message names the file, the place and the cause."""
