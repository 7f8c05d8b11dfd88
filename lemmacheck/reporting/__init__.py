"""Telling people what a run found: on the terminal, in Markdown and in results.json."""
