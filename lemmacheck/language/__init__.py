"""What users write claims with, and what those claims mean in plain Python."""
