"""Errors, warnings, progress, signals, threads and lifetimes."""

import copy
import os
import pickle
import signal
import subprocess
import sys
import textwrap
import threading
import time
import warnings
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest
import topocad as tc
from command import CANTILEVER, MICHELL, ROOT

BLOCK = np.ones((4, 3, 2))


def script(code):
    """Signals need a main thread, which a test worker may not have."""
    head = f"import sys; sys.path.insert(0, {str(ROOT / 'src/python')!r})\n"
    head += f"import numpy as np, topocad as tc\nrho = np.load({str(CANTILEVER)!r})\n"
    return [sys.executable, "-c", head + textwrap.dedent(code)]


def output_of(code):
    done = subprocess.run(script(code), capture_output=True, text=True, timeout=100)
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout.strip()


@pytest.mark.parametrize(
    ("job", "kinds", "words"),
    [
        (lambda: tc.convert(BLOCK, volume_fraction=2), (tc.ArgumentError, ValueError), "fraction"),
        (lambda: tc.convert(BLOCK * np.inf), (tc.DataError, ValueError), "inf"),
        (lambda: tc.Brep.load("none.step"), (tc.FileError, OSError), "none.step"),
        (lambda: tc.convert(BLOCK).save("none/a.step"), (tc.FileError,), "none/a.step"),
        (lambda: tc.Palette(map(str, range(33))), (tc.Error,), "32"),
        (
            lambda: tc.Contours([(0, 0), (2, 2), (2, 0), (0, 3)]),
            (tc.Error,),
            "cross",
        ),
    ],
)
def test_an_error_carries_the_librarys_message(job, kinds, words):
    with pytest.raises(tc.Error, match=words) as caught:
        job()
    assert all(isinstance(caught.value, kind) for kind in kinds)
    assert str(pickle.loads(pickle.dumps(caught.value))) == str(caught.value)
    assert not list(Path().iterdir())


@pytest.mark.parametrize(
    ("job", "error", "words"),
    [
        (lambda: tc.convert(BLOCK, unit="yard"), ValueError, "unit must be one of 'mm', 'cm'"),
        (lambda: tc.convert(BLOCK, close=2**32 + 1), ValueError, "close .* out of range"),
        (lambda: tc.convert(BLOCK, open=1.5), TypeError, "open must be an integer"),
        (lambda: tc.convert(BLOCK, tolerance="1"), TypeError, "tolerance must be a number"),
        (lambda: tc.convert(BLOCK, spacing=[1] * 4), ValueError, "spacing needs 3"),
        (lambda: tc.convert(BLOCK, outputs="step"), ValueError, "outputs must"),
        (lambda: tc.convert(tc.Field(BLOCK), spacing=2), ValueError, "already placed"),
        (lambda: tc.convert(BLOCK).save("a.step\0b.step"), ValueError, "zero byte"),
        (lambda: tc.convert(BLOCK).save("a.txt"), ValueError, "a.txt must be .step"),
        (lambda: tc.convert(BLOCK).save("a.dxf"), ValueError, "list 'contours'"),
        (lambda: tc.Graph(tc.Field(BLOCK)), TypeError, "must be a Brep, not Field"),
        (lambda: tc.Graph([1, 2]), TypeError, "must be a Brep, not list"),
        (lambda: tc.Graph(BLOCK), TypeError, "must be a Brep, not ndarray"),
        (lambda: tc.Graph([]), TypeError, "must be a Brep, not list"),
        (lambda: tc.MergedSet([BLOCK]), TypeError, "must be a Shape, not ndarray"),
        (lambda: tc.Shape.box((1, 1)), ValueError, "extents needs 3"),
        (lambda: tc.Shape.box((1, 1, 1), radius=2), TypeError, "'radius'"),
        (lambda: tc.Context(threads=0), ValueError, "threads"),
        (lambda: tc.defeature(tc.Field(BLOCK)), TypeError, "Brep, a Mesh or Contours"),
        (lambda: tc.HObject.load("a.json", graders=[print]), TypeError, "must be a Grader"),
        (tc.NodeImage, TypeError, "Field.threshold"),
    ],
)
def test_what_ctypes_would_mangle_is_refused(job, error, words):
    with pytest.raises(error, match=words):
        job()


def idle_hole():
    part = tc.Part(tc.Shape.box((10, 10, 2)))
    part.add("idle", "hole", origin=(50, 5, 2), diameter=1)
    return part


def test_a_warning_points_at_the_users_line_and_is_given_once():
    with pytest.warns(tc.TopocadWarning, match="idle") as caught:
        idle_hole().save("a.step")
    assert [warning.filename for warning in caught] == [__file__]
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        tc.convert(BLOCK)
        with pytest.raises(tc.TopocadWarning):
            idle_hole().to_brep()


def test_the_memory_cap_holds_and_freed_results_leave_it():
    rho = np.load(MICHELL)
    with tc.Context(max_memory=0.05), pytest.raises(MemoryError, match="cap"):
        tc.convert(rho)
    with tc.Context() as context:
        tc.convert(rho)
        once = context.peak_bytes
        for _ in range(3):
            tc.convert(rho)
    assert context.peak_bytes == once > 50_000


def test_progress_is_heard_on_the_calling_thread_and_may_call_the_library():
    heard = set()

    def progress(stage, fraction):
        with tc.Context():
            heard.add(
                (stage, 0 <= fraction <= 1, threading.get_ident(), tc.Field(BLOCK).info.cells)
            )

    with tc.Context(threads=2, progress=progress):
        tc.convert(MICHELL)
    assert ("fitting curves", True, threading.get_ident(), 24) in heard
    assert {entry[1:] for entry in heard} == {(True, threading.get_ident(), 24)}


def test_an_exception_in_the_callback_ends_the_call():
    stages = []

    def progress(stage, _fraction):
        stages.append(stage)
        raise LookupError("mine")

    with tc.Context(progress=progress), pytest.raises(LookupError, match="mine"):
        tc.convert(CANTILEVER)
    assert len(stages) == 1
    assert tc.convert(BLOCK).report.volume == pytest.approx(24)


def test_another_thread_can_cancel():
    has_started, is_cancelled = threading.Event(), threading.Event()
    context = tc.Context(progress=lambda *_: (has_started.set(), is_cancelled.wait(60)))

    def work():
        with context:
            tc.convert(CANTILEVER)

    with ThreadPoolExecutor() as pool:
        job = pool.submit(work)
        assert has_started.wait(60)
        context.cancel()
        is_cancelled.set()
        with pytest.raises(tc.CancelledError, match="cancelled while"):
            job.result()


ENDLESS = """
    import signal, sys, threading
    signal.signal(signal.SIGINT, signal.default_int_handler)
    signal.signal(signal.SIGTERM, lambda *_: sys.exit())
    ball = tc.HObject(tc.Shape.sphere(1), tc.Composition("constant", tc.Palette("a"), "a"))
    threading.Timer(0.2, print, ["running"], {"flush": True}).start()
    try:
        ball.save_slices("slices", spacing=(1e-2, 1e-2, 1e-5))
    except BaseException as error:
        print(type(error).__name__, error.__context__)
    print(signal.getsignal(signal.SIGINT) is signal.default_int_handler, ball.info.materials)
"""


@pytest.mark.parametrize(
    ("number", "raised"), [(signal.SIGINT, "KeyboardInterrupt"), (signal.SIGTERM, "SystemExit")]
)
def test_ctrl_c_ends_a_call_that_would_take_minutes(number, raised):
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen(script(ENDLESS), **pipes) as child:
        try:
            assert child.stdout.readline() == "running\n"
            child.send_signal(number)
            assert child.communicate(timeout=20) == (f"{raised} None\nTrue 1\n", "")
        finally:
            child.kill()
    assert not os.listdir()


def test_a_handler_that_returns_lets_the_call_finish():
    code = """
        import signal
        ticks = []
        signal.signal(signal.SIGALRM, lambda *_: ticks.append(1))
        signal.setitimer(signal.ITIMER_REAL, 0.002, 0.002)
        report = tc.convert(rho[::2, ::2, ::2]).report
        signal.setitimer(signal.ITIMER_REAL, 0)
        print(len(ticks) > 1, round(report.volume / report.target_volume, 2))
    """
    assert output_of(code) == "True 1.0"


def test_the_gil_is_released():
    """With no switching by time, this thread runs only where the other has let go."""
    field, seen, interval = tc.Field(np.load(CANTILEVER)), set(), sys.getswitchinterval()

    def work():
        for _ in range(500):
            if "topocad_field_convert" not in seen:
                tc.convert(field, outputs="mesh")

    worker = threading.Thread(target=work)
    sys.setswitchinterval(1000)
    try:
        worker.start()
        while frame := sys._current_frames().get(worker.ident):
            seen.add(getattr(frame.f_locals.get("self"), "name", None))
            time.sleep(0.001)
    finally:
        sys.setswitchinterval(interval)
    assert "topocad_field_convert" in seen


def test_threads_share_a_context_and_handles_but_not_messages():
    field, context = tc.Field(np.load(MICHELL)), tc.Context(threads=2)

    def work(number):
        with context:
            tc.convert(field).save(f"{number}.dxf", name="part")
            with pytest.raises(tc.FileError, match=f"none{number}.step"):
                tc.Brep.load(f"none{number}.step")
        return Path(f"{number}.dxf").read_bytes()

    with ThreadPoolExecutor(8) as pool:
        assert set(pool.map(work, range(16))) == {work(99)}


def test_threads_take_turns_with_a_part():
    part = tc.Part(tc.Shape.box((100, 10, 2)))

    def work(number):
        part.add(
            f"rib {number}", "rib", origin=(3 + 6 * number, 5, 2), length=4, height=3, thickness=1
        )
        return part.facet_volume()

    with ThreadPoolExecutor(8) as pool:
        assert max(pool.map(work, range(16))) == pytest.approx(2000 + 16 * 12)
    with tc.Context(progress=lambda *_: part.delete("rib 0")):
        part.edit("rib 1", height=4)
        with pytest.raises(tc.ArgumentError, match="callback"):
            part.to_brep()


def test_a_forked_child_can_use_threads_again():
    code = """
        import os, signal
        with tc.Context(threads=2):
            volume = tc.convert(rho, outputs="mesh").report.volume
            if os.fork() == 0:
                signal.alarm(20)
                os._exit(tc.convert(rho, outputs="mesh").report.volume != volume)
        print(os.wait()[1])
    """
    assert output_of(code) == "0"


def test_copies_never_free_a_handle_twice():
    box = tc.Shape.box((1, 2, 3))
    assert copy.copy(box) is copy.deepcopy(box) is box
    with pytest.raises(TypeError, match="cannot be pickled"):
        pickle.dumps(box)
    with pytest.raises(TypeError, match="cannot be copied"):
        copy.deepcopy(tc.Part(box))


@pytest.mark.parametrize("path", [Path("pièce 한.step"), b"\xff.step", os.fsdecode(b"\xfe.STP")])
def test_any_path_will_do(path):
    tc.convert(BLOCK).save(path, name="block")
    assert os.listdir() == [os.fsdecode(path)]
    assert tc.Brep.load(path).volume == pytest.approx(24)


def test_a_missing_library_is_named_with_the_remedy(monkeypatch):
    monkeypatch.setenv("TOPOCAD_LIBRARY_DIR", ".")
    done = subprocess.run(script("tc.convert(rho)"), capture_output=True, text=True)
    assert "ImportError: cannot load libtopocad" in done.stderr
    assert "apt install" in done.stderr
