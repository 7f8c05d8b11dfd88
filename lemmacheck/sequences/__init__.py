"""Integer sequences: guessing a formula, and comparing with published terms."""
