"""What any layer may need of the process and the machine."""
