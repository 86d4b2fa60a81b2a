"""reaper.py SECONDS COMMAND...: runs a command, and writes its cost as JSON to descriptor 3.

The kernel adds a process's CPU time to its parent's only when the parent waits for it, so `time` misses a
child that was killed and left. A subreaper inherits such orphans, and can wait for them. Node cannot be one.
"""

import ctypes
import json
import os
import resource
import signal
import subprocess
import sys
from pathlib import Path

PR_SET_CHILD_SUBREAPER = 36


def children():
    for stat in Path("/proc").glob("[0-9]*/stat"):
        try:
            parent = int(stat.read_bytes().rpartition(b")")[2].split()[1])
        except (OSError, IndexError):
            continue  # It has just ended.
        if parent == os.getpid():
            yield int(stat.parent.name)


def cpu_of_children():
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


if ctypes.CDLL(None).prctl(PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0) != 0:
    sys.exit("This kernel has no subreapers.")

# The count survives exec, so it starts with whatever a launcher such as pyenv's has run.
before = cpu_of_children()
try:
    status = subprocess.run(sys.argv[2:], timeout=float(sys.argv[1])).returncode
except subprocess.TimeoutExpired:
    status = None
finally:
    while orphans := list(children()):
        for pid in orphans:
            os.kill(pid, signal.SIGKILL)
            os.waitpid(pid, 0)

os.write(3, json.dumps({"status": status, "cpu": cpu_of_children() - before}).encode())
