import errno
from pathlib import Path

from recupera.rules.tree import RuleTree


def test_the_copy_holds_the_rules_the_schemas_and_cases_that_run(cli, tmp_path, examples):
    folder = tmp_path / "my rules" / "2030"
    assert cli("init", folder).exit_code == 0
    assert RuleTree.read(folder).files == RuleTree.read().files
    assert {path.name for path in (folder / "examples").iterdir()} == {path.name for path in examples.iterdir()} - {
        "fans"
    }
    for path in folder.rglob("*.yaml"):
        if path.name == "map.yaml" or {"forms", "acts"} & {*path.relative_to(folder).parts}:  # no case or rule file
            assert "schema" not in path.read_text(encoding="utf-8")
            continue
        pointer = path.read_text(encoding="utf-8").partition("\n")[0].partition("$schema=")[2]
        assert (path.parent / pointer).is_file(), path
    copied = cli("calc", folder / "examples" / "series-unit.yaml", "--rules", folder)
    assert (copied.exit_code, copied.stdout) == (0, cli("calc", examples / "series-unit.yaml").stdout)


def test_other_files_in_the_folder_stay(cli, tmp_path):
    (tmp_path / "notes.txt").write_text("mine")
    assert cli("init", tmp_path).exit_code == 0
    assert (tmp_path / "notes.txt").read_text() == "mine"


def test_nothing_is_replaced(cli, tmp_path):
    (tmp_path / "regions").mkdir()
    (tmp_path / "file").write_text("mine")
    for target, cause in ((tmp_path, "already holds regions/"), (tmp_path / "file", "not a folder")):
        result = cli("init", target)
        assert (result.exit_code, cause in result.stderr) == (2, True)
    assert sorted(path.name for path in tmp_path.rglob("*")) == ["file", "regions"]


def test_a_full_disk_leaves_no_half_tree(cli, tmp_path, monkeypatch):
    write = Path.write_bytes

    def until_full(path, data):
        if "examples" in path.parts:
            raise OSError(errno.ENOSPC, "No space left on device")
        return write(path, data)

    monkeypatch.setattr(Path, "write_bytes", until_full)
    result = cli("init", tmp_path)
    assert (result.exit_code, "No space left" in result.stderr, list(tmp_path.iterdir())) == (2, True, [])
