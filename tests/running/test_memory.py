"""Diagrams fit the memory that there really is."""

import json
import resource

import pytest

from harness import check_file
from lemmacheck.circuits import diagrams
from lemmacheck.engines.diagrams import diagram
from lemmacheck.engines.units import Unit
from lemmacheck.system.cores import spare_memory

SCHROEDER = [1, 2, 6, 22, 90, 394, 1806, 8558]  # A006318
SYMBOLIC = ("-N", 7, "--method", "symbolic", "--jobs", 1)


@pytest.mark.parametrize("kind", [resource.RLIMIT_AS, resource.RLIMIT_DATA])
def test_count_and_verify_fit_a_limit_on_the_process(project, kind):
    def limited():
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(kind, (1100 << 20, 1100 << 20))

    by = ("--by", "p.count('d')", "--format", "json")
    done = project.run("count", "paths", *by, *SYMBOLIC, preexec_fn=limited)
    assert json.loads(done.stdout)["counts"] == SCHROEDER
    project.write("checks/a.py", "@claim(p=paths)\ndef good(p):\n    return rev(rev(p)) == p")
    done = project.run("verify", "--engine", "exhaustive", *SYMBOLIC, preexec_fn=limited)
    assert project.results()["good"]["verdict"] == "holds"


def test_max_memory_stops_a_statistic_that_hoards_and_keeps_the_terms(project):
    by = "len(bytes(2**31 * (len(w) // 3)))"
    done = project.run(
        "count", "permutations", "--by", by, "--plain", "--max-memory", 1, "--format", "json"
    )
    assert (done.returncode, json.loads(done.stdout)["counts"]) == (3, [1, 1, 2])
    assert "ran out of memory" in done.stderr


def test_a_diagram_that_the_machine_cut_short_is_not_kept(monkeypatch):
    monkeypatch.setattr(diagrams, "spare_memory", lambda: 0)
    (claim,) = check_file("@claim(p=paths)\ndef good(p):\n    return rev(rev(p)) == p").claims
    result = diagram.run(claim, Unit("good", "diagram", 6, budget=10**6))
    assert (result.finished, result.repeatable, result.finding) == (False, False, None)


@pytest.mark.parametrize(
    ("files", "expected"),
    [
        ({}, 9 << 10),
        ({"a/b/memory.max": "max", "a/memory.max": "5000", "a/memory.stat": "anon 1000"}, 4000),
        ({"memory/c/memory.limit_in_bytes": "3000", "memory/c/memory.stat": "total_rss 5"}, 2995),
    ],
)
def test_a_container_and_the_machine_limit_the_memory(tmp_path, files, expected):
    texts = {f"sys/fs/cgroup/{name}": text for name, text in files.items()}
    texts |= {"proc/self/cgroup": "4:memory:/c\n0::/a/b\n", "proc/meminfo": "MemAvailable:  9 kB"}
    for name, text in texts.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)
    assert spare_memory(tmp_path) == expected
