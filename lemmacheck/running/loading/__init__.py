"""Finding check files, loading their claims, and choosing those of a run."""
