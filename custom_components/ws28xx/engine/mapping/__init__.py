"""Finds where pixels are: from a camera's pictures of the code, or from another program's file."""


class MappingError(ValueError):
    """Says why there are no positions, and what to do."""
