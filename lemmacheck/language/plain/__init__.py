"""Running a claim in plain Python, and watching it as it runs."""
