"""Python's operators, collections and built-in functions, on such values."""
