"""reaper.py SECONDS COMMAND...: runs a command for that much CPU time at most, and writes its cost as JSON to descriptor 3.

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
# A command that gets less of a core is waiting for something, and not merely sharing a busy machine.
IDLE_SHARE = 0.05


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


def run(command, seconds):
    """Gives its exit status, or nothing once it has used its time or has been idle for as long."""
    child = subprocess.Popen(command)
    busy_at, cpu_then = time.monotonic(), 0
    while True:
        try:
            return child.wait(POLL_SECONDS)
        except subprocess.TimeoutExpired:
            now, cpu = time.monotonic(), cpu_below(os.getpid(), list(processes()))
        if cpu - cpu_then > IDLE_SHARE * seconds:
            busy_at, cpu_then = now, cpu
        if cpu > seconds or now - busy_at > seconds:
            return None


if ctypes.CDLL(None).prctl(PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0) != 0:
    sys.exit("This kernel has no subreapers.")

# The count survives exec, so it starts with whatever a launcher such as pyenv's has run.
before = cpu_of_children()
try:
    status = run(sys.argv[2:], float(sys.argv[1]))
finally:
    while children := [pid for pid, parent, _ in processes() if parent == os.getpid()]:
        for pid in children:
            os.kill(pid, signal.SIGKILL)
            os.waitpid(pid, 0)

os.write(3, json.dumps({"status": status, "cpu": cpu_of_children() - before}).encode())
