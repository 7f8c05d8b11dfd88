"""Counts, distributions and images of whole domains."""
