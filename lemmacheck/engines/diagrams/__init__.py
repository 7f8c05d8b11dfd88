"""Covering a whole size at once, by decision diagrams."""
