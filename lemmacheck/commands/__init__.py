"""The command line. `main` parses it; each command is a module, imported only when it is run."""
