"""Visiting every object of a size, by a circuit or in plain Python."""
