"""A real scheduler and real workers, all on loopback."""

import json
import os
import shutil
import socket
import subprocess
import sys
from contextlib import ExitStack, suppress

import psutil
import pytest

from harness import ROOT, seconds_used, wait_until

CHECKS = """
from _mine import mirror

@claim(p=paths)
def long(p):
    assume(in_D(p))
    return phi(mirror(p)) == rc(phi(p))

@claim(w=permutations)
def false(w):
    return des(w) == des(inverse(w))

TRIES = walks(start=0, moves=lambda k, left: [(a, max(k, a)) for a in range(k + 2)])

@claim(x=TRIES)
def own(x):
    return all(letter <= k + 1 for k, letter in enumerate(x))
"""


@pytest.fixture
def cluster(tmp_path_factory):
    """Gives the scheduler's address, and a way to start workers. They do not see the user's folder."""
    folder = tmp_path_factory.mktemp("cluster")
    with ExitStack() as stack:

        def start(*arguments, **environment):
            command = [
                sys.executable,
                "-m",
                "dask",
                *arguments,
                "--host",
                "127.0.0.1",
                "--no-dashboard",
            ]
            command += ["--dashboard-address", "127.0.0.1:0"]
            process = psutil.Popen(
                command, cwd=folder, env=os.environ | environment, stderr=subprocess.DEVNULL
            )

            def stop():
                with suppress(psutil.NoSuchProcess):
                    process.kill()
                    process.wait()

            stack.callback(stop)
            return process

        file = folder / "scheduler.json"
        start("scheduler", "--port", "0", "--scheduler-file", str(file))
        address = json.loads(
            wait_until(
                lambda: (
                    file.exists() and file.read_text().strip().endswith("}") and file.read_text()
                )
            )
        )["address"]
        yield (
            address,
            lambda **env: start("worker", address, "--nthreads", "1", "--no-nanny", **env),
        )


def test_reports_equal_the_local_ones_although_a_worker_is_killed(project, cluster):
    address, start_worker = cluster
    workers = [start_worker(), start_worker()]
    project.write("checks/mine.py", CHECKS)
    helper = project.write("checks/_mine.py", "def mirror(p):\n    return rev(psi(p))")
    assert project.run("verify", "-N", 13, "--out", "local").returncode == 1
    process = project.start("verify", "-N", 13, "--scheduler", address)
    wait_until(workers[0].children)
    helper.unlink()  # The workers must have been sent it.
    wait_until(lambda: any(seconds_used(child) > 1 for child in workers[0].children()))
    assert process.poll() is None
    workers[0].kill()
    out, _ = process.communicate(timeout=200)
    assert process.returncode == 1, out
    assert project.reports() == project.reports("local")
    for claim in "long", "own":
        found = project.results()[claim]["engines"]["exhaustive"]
        assert (found["bound"], found["enumerated_to"]) == (13, 12)


def test_a_count_is_cut_up_for_the_cluster_and_takes_the_users_file_along(project, cluster):
    address, start_worker = cluster
    worker = start_worker()
    project.write("mine.py", "def falls(w):\n    return des(w)")
    options = "--using", "mine.py", "--by", "falls", "--method", "enumerate", "--format", "json"
    done = project.run("count", "permutations", "-N", 11, *options, "--scheduler", address)
    eulerian = [1, 2036, 152637, 2203488, 9738114, 15724248]  # A008292
    assert json.loads(done.stdout)["distributions"][11][:6] == list(map(list, enumerate(eulerian)))
    assert (done.returncode, "this process" in done.stderr) == (0, False)
    assert worker.children()


def test_the_parts_of_a_level_go_to_the_cluster(project, cluster):
    address, start_worker = cluster
    worker = start_worker()
    done = project.run("count", "Av(1324)", "-N", 20, "--format", "bfile", "--scheduler", address)
    assert (done.returncode, done.stdout.split()[-1]) == (0, "198244731603623")  # A061552
    assert "merged states" in done.stderr and worker.children()


def test_a_worker_of_another_version_is_refused(project, cluster):
    address, start_worker = cluster
    shutil.copytree(ROOT / "model/schroeder", project.folder / "other/schroeder")
    (project.folder / "other/schroeder/added.py").touch()
    start_worker(PYTHONPATH=str(project.folder / "other"))
    done = project.run("verify", "-N", 3, "--only", "lemma_2_1", "--scheduler", address)
    assert (done.returncode, "must have the same version" in done.stderr) == (2, True)


def test_a_scheduler_that_is_not_there(project):
    with socket.socket() as reserved:  # Ours, and not listening.
        reserved.bind(("127.0.0.1", 0))
        done = project.run("verify", "--scheduler", f"tcp://127.0.0.1:{reserved.getsockname()[1]}")
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
    assert "cannot reach a scheduler" in done.stderr
