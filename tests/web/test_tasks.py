"""Long work runs beside the pages, tells its progress, and can be stopped."""

import io
import os
import threading
import time
from pathlib import Path

import pytest

from recupera.errors import InputError, Problem
from recupera.web.app import create_app
from recupera.web.batch import sheets
from recupera.web.server.tasks import Tasks


def until_released(*arguments):
    """Stands for long work: half done until the test makes a file."""
    arguments[-1](0.5)
    while not os.path.exists(os.environ["RELEASE"]):
        time.sleep(0.01)
    return os.getpid()


def refusing(progress):
    print("Libraries print, too.")
    raise InputError(Problem("bad-value", "No."))


def dying(progress):
    os._exit(1)


@pytest.fixture
def release(tmp_path, monkeypatch):
    monkeypatch.setenv("RELEASE", str(tmp_path / "release"))
    monkeypatch.setenv("PYTHONPATH", str(Path(__file__).parents[2]))
    return (tmp_path / "release").touch


@pytest.fixture
def tasks(release):
    tasks = Tasks()
    yield tasks
    tasks.close()


def half_done(task):
    while task.progress != 0.5:
        assert task.wait(0.01).state == "running", task.problems
    return task


def test_the_same_work_is_done_once_and_a_worker_is_used_again(tasks, release):
    task = half_done(tasks.run("a", until_released))
    assert tasks.run("a", until_released) is task
    release()
    assert task.wait().result == tasks.run("b", until_released).wait().result != os.getpid()


def test_cancelling_ends_the_process_and_the_work_can_start_again(tasks, release):
    task = half_done(tasks.run("a", until_released))
    worker = task.worker
    tasks.cancel(task)
    assert worker.wait(60) and tasks.run("a", until_released).state == "cancelled"
    release()
    assert tasks.run("a", until_released, again=True).wait().state == "done"


def test_work_that_a_page_has_left_stops_unless_it_is_asked_for_again(tasks):
    left, wanted = (half_done(tasks.run(name, until_released)) for name in "ab")
    for task in (wanted, left):
        tasks.drop(task)
    tasks.run("b", until_released)
    assert (left.wait().state, wanted.wait(0.5).state) == ("cancelled", "running")


def test_a_refusal_and_a_lost_worker_come_back_as_problems(tasks):
    assert [tasks.run("", work).wait().problems[0].code for work in (refusing, dying)] == ["bad-value", "stopped"]


def test_no_page_waits_for_another_requests_work(release, monkeypatch, tax_tree, parsed):
    monkeypatch.setattr(sheets, "computed_sheet", until_released)
    app, answers = create_app(str(tax_tree)), []
    upload = {"region": "test", "background": "1", "sheet_file": (io.BytesIO(b"income\n3000\n"), "a.csv")}
    (box,) = parsed(app.test_client().post("/en/sheet", data=upload, follow_redirects=True)).having("data-work")
    waiting = threading.Thread(target=lambda: answers.append(app.test_client().get(box["data-work"]).text))
    client = app.test_client()
    task = client.get(box["data-work"] + "&wait=no").json["task"]
    waiting.start()
    while client.get(task).json["progress"] != 0.5:
        time.sleep(0.01)
    assert parsed(client.get("/en/calculate?region=test&q.income=3000")).texts("data-quantity", "tax") == ["500 €"]
    assert client.get("/en/read/test/equations/main.html").status_code == 200 and waiting.is_alive()
    assert client.post(task).json["state"] == "cancelled"
    waiting.join()
    assert "was stopped" in answers[0]
