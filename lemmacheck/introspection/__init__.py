"""What a Python function is: its text, what runs when it is called, what it reaches, whose it is."""
