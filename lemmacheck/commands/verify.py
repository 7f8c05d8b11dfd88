"""`lemmacheck verify`."""

import sys
from argparse import Namespace
from contextlib import ExitStack, closing
from functools import partial

from lemmacheck.commands.options import executor, settings_from
from lemmacheck.commands.progress import ProgressDisplay, reuse
from lemmacheck.language.domains import DEFAULT_BOUND, MAX_BOUND
from lemmacheck.reporting import phrases, results, summary
from lemmacheck.reporting.pages.rendering import rendered
from lemmacheck.running import deepening, runner
from lemmacheck.running.judging import verdicts
from lemmacheck.running.loading import selection
from lemmacheck.running.recording import certificates, entering, folder, merging, record
from lemmacheck.running.stored import store
from lemmacheck.running.stored.memory import Memory
from lemmacheck.system.interrupts import finish_undisturbed


def run(options: Namespace) -> int:
    settings = settings_from(options, MAX_BOUND if options.time else DEFAULT_BOUND)
    chosen = selection.select(options.places, options.only, settings.limits)
    survey = entering.Survey(chosen, settings.limits)
    say = partial(print, file=sys.stderr, flush=True)
    with ExitStack() as stack:
        execute = stack.enter_context(executor(options))
        private = stack.enter_context(folder.claimed(options.out, say))
        memory = Memory(
            stack.enter_context(closing(store.Store(private / store.NAME, say))),
            fresh=options.fresh,
        )
        with ProgressDisplay(options.jobs) as progress:
            earlier = folder.saved_proofs(options.out)
            start = partial(runner.Run, chosen, watcher=progress, memory=memory, earlier=earlier)
            if options.time:
                settings, found = deepening.deepen(start, execute, settings, options.time)
            else:
                found = start(settings).carry_out(execute)
        finish_undisturbed()
        entered = entering.of_run(survey, found, settings)
        try:
            kept = record.read(options.out)
            merging.merge(kept, entered, survey, folder.foreign(options.out, kept))
            files = certificates.gather(options.out, kept, found) | rendered(kept)
            files[record.RESULTS] = results.as_json(kept, found, settings.bound)
            folder.write(options.out, kept, files)
        finally:
            summary.show(entered, every=options.verbose or bool(options.only))
    if memory.reused:
        print(reuse(memory.reused, progress.performed))
    if options.time and all(verdict.verdict != "incomplete" for verdict in found):
        print(f"The bound reached is N = {settings.bound}.")
    print(f"{phrases.summary(found)} Reports: {options.out / record.INDEX}")
    return verdicts.exit_status(found)
