"""From Python functions to formulas and definitions. This is trusted, and cross-checked."""
