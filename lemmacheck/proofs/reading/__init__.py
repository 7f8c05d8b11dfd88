"""From Python functions to formulas and definitions. This is trusted, and cross-checked."""

import lemmacheck_schroeder.rules  # noqa: F401 (it enters its words through `hook`)
