"""A library's own process: its answers, its faults, and its end."""

import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from almanac.support.sidecar import Sidecar
from harness import eventually

LIBRARY = """
import os, time

def warm_up():
    print("A library may print.")

def work(request, send):
    send(os.getpid())
    if request == "hang":
        time.sleep(600)
    send(1 / request)
"""


@pytest.fixture
def sidecar(tmp_path, monkeypatch):
    (tmp_path / "library.py").write_text(LIBRARY)
    monkeypatch.setenv("PYTHONPATH", str(tmp_path), prepend=os.pathsep)
    sidecar = Sidecar("the library", "library")
    sidecar.start()
    yield sidecar
    sidecar.stop()


def has_ended(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().split()[2] == "Z"
    except OSError:
        return True


def test_a_fault_is_raised_here_and_the_process_goes_on(sidecar):
    pid, answer = sidecar.ask(4)
    assert (pid != os.getpid(), answer) == (True, 0.25)
    with pytest.raises(RuntimeError, match="division by zero"):
        list(sidecar.ask(0))
    assert list(sidecar.ask(2)) == [pid, 0.5]


def test_a_killed_process_is_an_error_and_the_next_run_has_another(sidecar):
    answers = sidecar.ask("hang")
    os.kill(next(answers), signal.SIGKILL)
    with pytest.raises(RuntimeError, match="the process that runs the library was killed"):
        next(answers)
    sidecar.start()
    assert list(sidecar.ask(2))[1] == 0.5


def test_answers_that_nobody_waited_for_reach_no_later_request(sidecar):
    answers = sidecar.ask(4)
    pid = next(answers)
    answers.close()
    sidecar.start()
    assert (has_ended(pid), list(sidecar.ask(2))[1]) == (True, 0.5)


@pytest.mark.usefixtures("sidecar")
def test_it_stops_in_the_middle_of_its_work_when_the_run_is_killed():
    program = """if True:
        import os
        from almanac.support.sidecar import Sidecar
        sidecar = Sidecar("the library", "library")
        sidecar.start()
        answers = sidecar.ask("hang")
        print(next(answers), flush=True)
        os.kill(os.getpid(), 9)
    """
    pid = int(subprocess.run([sys.executable, "-c", program], capture_output=True).stdout)
    eventually(lambda: has_ended(pid))
