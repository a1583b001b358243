import contextlib
import io
import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
from fleets import ROOT, command, document, line_of, results, run, table, write

from reviewer.cli import main

posix = pytest.mark.skipif(os.name == "nt", reason="needs POSIX")


@pytest.mark.parametrize(
    ("kinds", "status", "strict"),
    [
        ("pass", 0, 0),
        ("waived", 0, 0),
        ("warn", 0, 1),
        ("fail", 1, 1),
        ("error", 2, 2),
        ("incomplete", 3, 3),
        ("pass incomplete warn", 3, 1),
        ("incomplete fail pass", 1, 1),
        ("fail error incomplete", 2, 2),
    ],
)
def test_exit_status(tmp_path, kinds, status, strict):
    paths = [write(tmp_path / f"{kind}.yaml", kind) for kind in kinds.split()]
    assert main(["check", *paths, "--no-fixes"]) == status
    assert main(["check", *paths, "--no-fixes", "--fail-on", "warn"]) == strict


def test_json_has_a_line_for_each_design_and_errors_are_on_both_streams(tmp_path, capsys):
    bad, good = write(tmp_path / "bad.yaml", "error"), write(tmp_path / "good.yaml")
    main(["check", bad, "missing.yaml", good, "--format", "json"])
    out, err = capsys.readouterr()
    first, second, third = results(out)
    assert [first["verdict"], second["verdict"], third["verdict"]] == ["error", "error", "pass"]
    (problem,) = first["errors"]
    assert (first["input"], problem["path"], problem["line"]) == (
        bad,
        "bearings[0].load.radial",
        line_of(bad, "radial"),
    )
    assert err.splitlines() == [
        f"{bad}:{problem['line']}: bearings[0].load.radial: {problem['message']}",
        "missing.yaml: there is no such file",
    ]


def test_text_ends_with_the_count_of_each_verdict(tmp_path, capsys):
    main(["check", table(tmp_path / "list.csv", 3, bad={1}), write(tmp_path / "a.yaml")])
    assert capsys.readouterr().out.endswith("4 designs: 1 unusable, 2 incomplete, 1 pass.\n")


@pytest.mark.parametrize(
    ("content", "status"),
    [(json.dumps(document()), 0), ("maker,designation,load.radial\nIKO,TLA 2020 Z,1 kN", 3), ("", 2)],
)
def test_standard_input(monkeypatch, capsys, content, status):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(content.encode())))
    assert main(["check", "-", "--format", "json"]) == status
    assert results(capsys.readouterr().out)[0]["input"] == "<stdin>"


@pytest.mark.parametrize("jobs", ["0", "-1", "two"])
def test_jobs_must_be_a_count(jobs, capsys):
    with pytest.raises(SystemExit, match="2"):
        main(["check", "a.yaml", "--jobs", jobs])
    assert "1 or more" in capsys.readouterr().err


def inputs_of(capsys, *words):
    main(["check", *map(str, words), "--format", "json"])
    return [Path(result["input"]).as_posix() for result in results(capsys.readouterr().out)]


def test_a_folder_is_searched_in_order_for_what_may_be_a_design(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    wanted = ["a.YML", "B.yaml", "c/d/e.json", "notepad.txt", "old.xls"]
    for name in [*wanted, ".hidden.yaml", ".git/x.yaml", "~$list.xlsx", "photo.png", "out/x.yaml"]:
        write(tmp_path / name)
    Path("readme.txt").write_text("The conveyor's designs", "utf-8")
    assert inputs_of(capsys, ".", "--report", "out") == wanted


@pytest.mark.parametrize("path", ["empty", "empty/*.yaml", "", "x" * 5000], ids=["folder", "wildcard", "blank", "long"])
def test_nothing_to_review_is_never_a_pass(tmp_path, monkeypatch, capsys, path):
    monkeypatch.chdir(tmp_path)
    write(tmp_path / "empty" / ".hidden.yaml")
    assert main(["check", write(tmp_path / "good.yaml"), path, "--format", "json"]) == 2
    assert [result["verdict"] for result in results(capsys.readouterr().out)] == ["pass", "error"]


def test_wildcards_are_expanded(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    for name in ("[1]/b.yaml", "[1]/a.yaml", "[1]/~$a.yaml", "[1]/deep/c.yaml"):
        write(tmp_path / name)
    assert inputs_of(capsys, "[1]/*.yaml") == ["[1]/a.yaml", "[1]/b.yaml"]
    assert inputs_of(capsys, "**") == ["[1]/a.yaml", "[1]/b.yaml", "[1]/deep/c.yaml"]


@posix
def test_links_and_pipes_in_a_folder_do_not_hang_it(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    write(tmp_path / "in" / "a.yaml")
    Path("in/back").symlink_to(tmp_path)
    Path("in/broken.yaml").symlink_to("gone")
    os.mkfifo("in/pipe.yaml")
    assert inputs_of(capsys, ".") == ["in/a.yaml", "in/broken.yaml"]


def test_the_output_file_is_not_taken_for_a_design(tmp_path):
    write(tmp_path / "a.yaml")
    with (tmp_path / "findings.csv").open("wb") as output:
        assert subprocess.run(command(tmp_path, "--format", "csv"), cwd=ROOT, stdout=output).returncode == 0


@pytest.mark.skipif(sys.platform != "linux", reason="other systems refuse such names")
@pytest.mark.parametrize("format", ["text", "json", "csv", "junit", "sarif"])
def test_odd_file_names(tmp_path, capsys, format):
    for name in ("轴承 #1 100%", "new\nline\x1b[2J", os.fsdecode(b"f\xfcr"), "-a*"):
        write(tmp_path / "in" / f"{name}.yaml", "warn")
        write(tmp_path / "bad" / f"{name}.yaml", "error")
    assert main(["check", str(tmp_path / "in"), "--format", format, "--report", str(tmp_path / "out")]) == 0
    assert main(["check", str(tmp_path / "bad"), "--format", format]) == 2
    out, err = capsys.readouterr()
    assert "\x1b" not in out + err and len(err.splitlines()) == 1 + 4


def test_a_pipe_gets_utf8_without_colour_or_progress_whatever_the_code_page(tmp_path):
    done = run(write(tmp_path / "a.yaml", "fail", "轴承"), env={**os.environ, "PYTHONIOENCODING": "cp1252"})
    assert done.stdout.decode().startswith("FAIL  轴承")
    assert (done.stderr, b"\x1b" in done.stdout) == (b"", False)


@posix
def test_a_terminal_gets_colour_progress_and_only_what_it_can_show(tmp_path):
    screen, terminal = os.openpty()
    path = write(tmp_path / "a.yaml", name="轴承")
    words = command(path, path, prelude="import reviewer.cli.console as c; c._PAUSE = 0")
    environment = {**os.environ, "PYTHONIOENCODING": "ascii", "TERM": "xterm", "NO_COLOR": ""}
    with subprocess.Popen(words, cwd=ROOT, stdout=terminal, stderr=terminal, env=environment) as process:
        os.close(terminal)
        shown = b""
        with contextlib.suppress(OSError):
            while block := os.read(screen, 4096):
                shown += block
    os.close(screen)
    assert process.returncode == 0
    assert b"\x1b[1;32mPASS\x1b[0m  ??" in shown and b"\r2 designs: 2 pass ...\r " in shown


@pytest.mark.skipif(sys.platform != "linux", reason="it needs Linux's /dev/full")
def test_a_full_disk_is_no_failed_design(tmp_path):
    with Path("/dev/full").open("wb") as full:
        done = subprocess.run(command(write(tmp_path / "a.yaml")), cwd=ROOT, stdout=full, stderr=subprocess.PIPE)
    assert (done.returncode, done.stderr.count(b"\n")) == (2, 1)
    assert b"No space left" in done.stderr


@pytest.mark.parametrize(("verdict", "status"), [("pass", 0), ("fail", 1)])
def test_the_program_leaves_with_its_status_and_report_even_without_standard_output(tmp_path, verdict, status):
    program = "import sys; sys.stdout = None; from reviewer.cli import run_command; run_command()"
    words = ["check", write(tmp_path / "a.yaml", verdict), "--report", tmp_path / "a.html"]
    assert subprocess.run([sys.executable, "-c", program, *words], cwd=ROOT).returncode == status
    assert (tmp_path / "a.html").read_bytes().strip().endswith(b"</html>")
