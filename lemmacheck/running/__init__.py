"""Finding claims, cutting them into units, running those, and merging the results."""
