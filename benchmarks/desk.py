"""The desk, over HTTP: how long a run takes to start, and a cell to open, on a million contracts."""

import json
import re
import shutil
import socket
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import httpx

from almanac.book import users
from almanac.book.folders import Book
from books import AS_OF, write_book
from measuring import LADDERS, Row, against, in_turn, run

MILLION = 10**6
REPEATS = 3
PASSWORD = "only for the benchmark"
STARTING = "Starting Dagster and dbt"
CELL = f"/returns/{AS_OF}/sls/v1/cell?line="
PAGES = {
    "A cell": f"{CELL}advances&bucket=1y",
    "Its 1,000th page": f"{CELL}advances&bucket=1y&page=1000",
    "A search in it": f"{CELL}advances&bucket=1y&q=12345",
    "A contract": f"/returns/{AS_OF}/sls/v1/contract?id=LN0000012345",
}
# Every flow of every contract.
LARGEST = f"{CELL}total_inflows&bucket=total"


def send(client: httpx.Client, address: str, **fields: str) -> None:
    token = re.search(r'name="token" value="([^"]+)"', client.get("/login" if "name" in fields else "/").text)
    assert token and client.post(address, data={"token": token[1]} | fields).status_code == httpx.codes.SEE_OTHER


@contextmanager
def logged_in(book: Book) -> Iterator[httpx.Client]:
    users.add_user(book, "maker1", "maker", PASSWORD)
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    command = [Path(sys.executable).with_name("almanac"), "desk", book.root, "--port", str(port)]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as server:
        try:
            assert server.stdout and server.stdout.readline()
            with httpx.Client(base_url=f"http://127.0.0.1:{port}", timeout=600, trust_env=False) as client:
                send(client, "/login", name="maker1", password=PASSWORD)
                yield client
        finally:
            server.terminate()


def opening(client: httpx.Client, address: str) -> float:
    started = time.perf_counter()
    assert client.get(address).status_code == httpx.codes.OK
    return time.perf_counter() - started


def afresh(client: httpx.Client, book: Book, address: str) -> float:
    """Without the list of contracts that an earlier page kept."""
    shutil.rmtree(book.work(AS_OF) / "current" / "listings", ignore_errors=True)
    return opening(client, address)


def start_and_finish(client: httpx.Client, book: Book, action: str) -> float:
    """Seconds from the click until the libraries are there, as the progress that the page shows has it."""
    clicked, ready = time.perf_counter(), 0.0
    send(client, f"/prepare/{AS_OF}/run", action=action)
    while True:
        task = json.loads((book.work(AS_OF) / "task.json").read_text())
        if not ready and any(stage["name"] != STARTING or stage["seconds"] is not None for stage in task["stages"]):
            ready = time.perf_counter() - clicked
        if task["state"] != "running":
            assert task["state"] == "done", task["message"]
            return ready
        time.sleep(0.02)


def desk(root: Path, count: int = MILLION) -> Iterator[Row]:
    small = write_book(root / "100", 100)
    # A release's first run on a machine parses the dbt project.
    run(small, *LADDERS)
    in_terminal = run(small, *LADDERS).until(f"{STARTING}: done")
    shutil.rmtree(small.work(AS_OF))
    shutil.rmtree(small.returns(AS_OF))
    with logged_in(small) as client:
        # The desk imports as it starts, and a check waits for that to end.
        start_and_finish(client, small, "check")
        at_desk = start_and_finish(client, small, "run")
    yield against("A run's wait for imports, at the desk / in a terminal", at_desk, in_terminal, 0.1)

    book = write_book(root / str(count), count)
    whole = run(book, *LADDERS).seconds
    with logged_in(book) as client:
        start_and_finish(client, book, "check")
        times = in_turn(REPEATS, *(lambda address=address: afresh(client, book, address) for address in PAGES.values()))
        for work, seconds in zip(PAGES, times, strict=True):
            yield against(f"{work} at the desk / the run of {count:,} contracts", seconds, whole, 0.1)
        yield against("The total of all inflows / that run", opening(client, LARGEST), whole, 0.1)
        yield against("Its next page / that run", opening(client, f"{LARGEST}&page=2"), whole, 0.1)
