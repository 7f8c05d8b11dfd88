"""Objects and patterns, from the forms in which users write them."""
