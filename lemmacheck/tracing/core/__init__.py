"""Values that depend on the input, and control flow over all inputs at once."""
