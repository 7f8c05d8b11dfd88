"""`python -m lemmacheck`."""

import sys

from lemmacheck.commands.main import main

sys.exit(main())
