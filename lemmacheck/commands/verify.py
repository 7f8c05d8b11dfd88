"""`lemmacheck verify`."""

from argparse import Namespace
from functools import partial

from lemmacheck.engines import ENGINES
from lemmacheck.reporting import folder, phrases, terminal
from lemmacheck.running import runner, selection, verdicts
from lemmacheck.running.discovery import label
from lemmacheck.running.plan import Settings


def settings_from(options: Namespace) -> Settings:
    engines = tuple(engine for engine in ENGINES if engine in (options.engine or ENGINES))
    return Settings(options.bound, engines, options.z3_seconds)


def executor_for(options: Namespace) -> runner.Executor:
    from lemmacheck.running import local  # pytest is slow to load, and a quick check needs none.

    return partial(local.on_workers, options.jobs)


def run(options: Namespace) -> int:
    settings = settings_from(options)
    chosen = selection.select(options.places, options.only)
    folder.prepare(options.out)
    with terminal.ProgressDisplay(options.jobs) as progress:
        found = runner.verify(chosen, settings, executor_for(options), progress)
    try:
        folder.publish(options.out, chosen, found, settings)
    finally:
        terminal.show(found, [label(chosen.file_of(verdict.id).path) for verdict in found])
    print(f"{phrases.summary(found)} Reports: {options.out / 'README.md'}")
    return verdicts.exit_status(found)
