"""The process behind one thread of a Dask worker. It reads a job, then answers a line for each unit."""

import json
import os

from lemmacheck.engines.units import Unit
from lemmacheck.running.workers.job import Worker


def serve() -> None:
    # The pipes move out of the way of whatever a claim may read or write.
    requests, answers = open(os.dup(0), encoding="utf-8"), open(os.dup(1), "w", encoding="utf-8")  # noqa: SIM115
    for descriptor in 0, 1:
        os.dup2(os.open(os.devnull, os.O_RDWR), descriptor)
    worker = Worker(requests.readline())
    for line in requests:
        results = worker.perform(Unit.from_data(json.loads(line)))
        print(json.dumps([result.as_data() for result in results]), file=answers, flush=True)


if __name__ == "__main__":
    serve()
