"""Producing the members of a domain: all of them in tables, or one at a time by free choices."""
