"""From a record to text: for the terminal, in Markdown, as a site and in results.json."""
