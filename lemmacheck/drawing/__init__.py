"""Pictures of paths, permutations and dependency graphs: SVG files, and text for the terminal."""
