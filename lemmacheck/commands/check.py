"""`lemmacheck check`: one statement, from the command line."""

import ast
import os
import re
from argparse import Namespace
from collections import defaultdict
from dataclasses import replace
from functools import partial
from pathlib import Path

from lemmacheck.commands import new
from lemmacheck.commands.expressions import Vocabulary, free_names, require_name
from lemmacheck.commands.options import on_workers, settings_from
from lemmacheck.commands.progress import ProgressDisplay
from lemmacheck.errors import UsageError
from lemmacheck.reporting import terminal
from lemmacheck.running import runner
from lemmacheck.running.driver import in_this_process
from lemmacheck.running.judging import verdicts
from lemmacheck.running.loading import discovery, selection
from lemmacheck.running.planning.settings import Settings

_FIRST_LOOK = 7
_SMALL_ENOUGH_FOR_ONE_PROCESS = 9


def _variables(clauses: list[str], words: Vocabulary) -> dict[str, ast.expr]:
    """From clauses such as "w in Av(132)", "q, r in paths" or "p in paths, w in permutations"."""
    found: dict[str, ast.expr] = {}
    for clause in clauses:
        names = tuple(re.findall(r"(\w+)\s*(?:,|\\?\bin\b|∈)", clause))
        tree, waiting = words.parse(clause, names), []
        for part in tree.elts if isinstance(tree, ast.Tuple) else [tree]:
            match part:
                case ast.Name(name):
                    waiting.append(name)
                case ast.Compare(ast.Name(name), [ast.In()], [domain]):
                    words.domain(words.parse(ast.unparse(domain)))
                    for variable in [*waiting, name]:
                        if found.setdefault(variable, domain) is not domain:
                            raise UsageError(f"the variable {variable} is given two domains")
                    waiting = []
                case ast.BoolOp():
                    raise UsageError(
                        f"`and` and `or` cannot stand in --for {clause!r}: write A & B for the "
                        "members of both domains, a comma between variables, and a condition "
                        "under --assume"
                    )
                case _:
                    waiting.append("")
        if waiting or "" in found:
            raise UsageError(
                f'--for takes a variable and its domain, such as "w in Av(132)", not {clause!r}'
            )
    return found


def _check_file(options: Namespace, name: str, decorations: str, folder: Path) -> str:
    """The text of a check file, in `folder`, that states what the options say."""
    words = Vocabulary(options.using)
    variables = _variables(options.variables, words)
    statement, *hypotheses = (
        words.parse(text, tuple(variables)) for text in [options.statement, *options.assume]
    )
    used = {node.id for tree in (statement, *hypotheses) for node in free_names(tree)} - set(
        variables
    )
    used |= {node.id for tree in variables.values() for node in free_names(tree)}
    imports = defaultdict(list)
    for word in sorted({*used, "claim", *["assume"] * bool(hypotheses)} & words.homes.keys()):
        imports[words.homes[word]].append(word)
    lines = [f'"""{new.title_for(name)}."""', ""]
    if options.using and options.using.stem in imports:
        if not options.using.stem.isidentifier():
            raise UsageError(
                f"{options.using.name} cannot be imported; use letters, digits and _ in its name"
            )
        if (relative := os.path.relpath(options.using.resolve().parent, folder.resolve())) != ".":
            lines += ["import sys", "from pathlib import PurePath", ""]
            lines += [
                f"sys.path.append(str(PurePath(__file__).parent / {Path(relative).as_posix()!r}))",
                "",
            ]
    lines += [f"from {home} import {', '.join(imports[home])}" for home in sorted(imports)]
    domains = {variable: ast.unparse(tree) for variable, tree in variables.items()}
    said = f"For {', '.join(f'{v} in {d}' for v, d in domains.items())}"
    said += "".join(f", if {ast.unparse(h)}" for h in hypotheses) + f": {ast.unparse(statement)}."
    lines += ["", "", f"@claim({', '.join(f'{v}={d}' for v, d in domains.items())}{decorations})"]
    lines += [f"def {name}({', '.join(variables)}):", f'    """{_escaped(said)}"""']
    lines += [f"    assume({ast.unparse(hypothesis)})" for hypothesis in hypotheses]
    return "\n".join([*lines, f"    return {ast.unparse(statement)}", ""])


def _escaped(text: str) -> str:
    return text.replace("\\", "\\\\").replace('"', '\\"')


def _verdict(
    chosen: selection.Selection, settings: Settings, options: Namespace
) -> verdicts.Verdict:
    """Most ideas fail at once, so the small sizes are tried before any solver or worker is started."""
    if "exhaustive" in settings.engines:
        quick = replace(settings, bound=min(settings.bound, _FIRST_LOOK), engines=("exhaustive",))
        (first,) = runner.Run(chosen, quick).carry_out(in_this_process)
        if first.finding or first.verdict == "incomplete":
            return first
        if settings.bound <= _SMALL_ENOUGH_FOR_ONE_PROCESS and not first.notices:
            return runner.Run(chosen, settings).carry_out(in_this_process)[0]
    with ProgressDisplay(options.jobs) as progress:
        return runner.Run(chosen, settings, progress).carry_out(on_workers(options.jobs))[0]


def run(options: Namespace) -> int:
    name = require_name(options.save) if options.save else "statement"
    target = new.require_free(name) if options.save else None
    start = f", min_n={options.min_n}" if options.min_n else ""
    text = partial(_check_file, options, name)
    file = discovery.load(Path("<command line>").resolve(), text(start, Path()))
    if file.failure:
        raise UsageError(file.failure.message)
    verdict = _verdict(selection.choose([file]), settings_from(options), options)
    notices = [re.sub(r"<command line>, line \d+: ", "", notice) for notice in verdict.notices]
    terminal.show([replace(verdict, notices=notices)], [""], with_hypotheses=True)
    if target:
        if verdict.verdict == "refuted" and verdict.finding:
            start += ', expect="refuted"' + f", at={verdict.finding.n}" * verdict.smallest
        new.create(target, text(start, target.parent))
    return verdicts.exit_status([verdict])
