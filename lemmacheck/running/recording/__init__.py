"""From verdicts to the record: all that the reports need of users' code, files and settings."""
