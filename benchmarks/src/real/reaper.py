"""reaper.py CPU_SECONDS CLOCK_SECONDS COMMAND...: runs a command within both limits, and writes its cost as JSON to descriptor 3.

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
import time
from pathlib import Path

PR_SET_CHILD_SUBREAPER = 36
POLL_SECONDS = 0.5


def processes():
    """Each one's id, its parent's, and the CPU time of itself and of the children that it has waited for."""
    for stat in Path("/proc").glob("[0-9]*/stat"):
        try:
            fields = stat.read_bytes().rpartition(b")")[2].split()
            yield int(stat.parent.name), int(fields[1]), sum(map(int, fields[11:15])) / os.sysconf("SC_CLK_TCK")
        except (OSError, IndexError):
            continue  # It has just ended.


def cpu_below(ancestor, table):
    return sum(cpu + cpu_below(pid, table) for pid, parent, cpu in table if parent == ancestor)


def cpu_of_children():
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def run(command, cpu_seconds, clock_seconds):
    child, end = subprocess.Popen(command), time.monotonic() + clock_seconds
    while True:
        try:
            return child.wait(POLL_SECONDS)
        except subprocess.TimeoutExpired:
            if time.monotonic() > end or cpu_below(os.getpid(), list(processes())) > cpu_seconds:
                return None


if ctypes.CDLL(None).prctl(PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0) != 0:
    sys.exit("This kernel has no subreapers.")

# The count survives exec, so it starts with whatever a launcher such as pyenv's has run.
before = cpu_of_children()
try:
    status = run(sys.argv[3:], float(sys.argv[1]), float(sys.argv[2]))
finally:
    while children := [pid for pid, parent, _ in processes() if parent == os.getpid()]:
        for pid in children:
            os.kill(pid, signal.SIGKILL)
            os.waitpid(pid, 0)

os.write(3, json.dumps({"status": status, "cpu": cpu_of_children() - before}).encode())
