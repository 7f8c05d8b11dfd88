"""Every page that a record gives."""

from lemmacheck.reporting.pages import all_claims, check_file, errata, index
from lemmacheck.reporting.pages.reports import Reports
from lemmacheck.running.recording.record import ALL_CLAIMS, ERRATA, INDEX, Record


def rendered(kept: Record) -> dict[str, str]:
    """The pages and their pictures, by file name."""
    reports = Reports(kept)
    files = {page.name: check_file.render(reports, page) for page in reports.record.pages}
    files |= {INDEX: index.render(reports), ALL_CLAIMS: all_claims.render(reports)}
    if reports.outline.faults:
        files[ERRATA] = errata.render(reports)
    return files | reports.figures.files
