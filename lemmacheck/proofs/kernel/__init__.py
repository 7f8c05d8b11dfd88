"""What must be right for "proved" to be true, apart from the reader. It never searches."""
