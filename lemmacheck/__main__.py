"""`python -m lemmacheck`."""

from lemmacheck.commands.main import entry_point

entry_point()
