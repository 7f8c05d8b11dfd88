"""The Markdown pages of the reports, and their pictures. `rendering` gives them all."""
