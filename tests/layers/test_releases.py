"""The archives of the releases, and one's own rules on their way through them."""

import json
import re
import shutil
from pathlib import Path

import pytest

import recupera
from recupera.rules import layers
from recupera.rules.tree import fingerprint_of
from recupera.upgrade import releases
from recupera.verify.starter import shipped_files, write_new
from tests.interpreters import ROOT
from tests.layers.folders import contents, edit, faults, write
from tests.releases.keep import VERSION, without_schemas

# Of what `init` wrote in each release. None of these may ever change.
FINGERPRINTS = {
    "1.0.0": "bb2b8036e30d21331c8ea394fbc22ceae6addaf0625d36395a573f9d96c5aa8c",
    "1.1.0": "5d1832a5e5e930ff07f0351cf647abc65434d98920088424c6a3b2440b52e131",
}
TESTED = "equations/epb/4-tested.yaml"
EXCHANGER = {"method": "tested", "test_object": "hx", "eta_hx_test": 0.9, "q_v_test": 400, "q_v_proj": 350}
UNIT = {"method": "tested", "test_object": "ahu", "eta_ahu_test": 0.8, "q_v_test": 400, "q_v_proj": 350}


def test_each_release_has_its_archive_unchanged():
    assert {version: fingerprint_of(releases.files_of(version)) for version in releases.versions()} == FINGERPRINTS


def test_no_release_is_left_out():
    listed = re.findall(r"^## (\d+\.\d+)", (ROOT / "docs" / "releases.md").read_text(encoding="utf-8"), re.MULTILINE)
    assert set(listed) == {".".join(version.split(".")[:2]) for version in (*FINGERPRINTS, VERSION)} - {"1.0"}
    if "dev" in VERSION:
        assert VERSION.partition(".dev")[0] not in FINGERPRINTS, "That version is released: raise it."
    else:
        assert VERSION in FINGERPRINTS, "Run `python -m tests.releases.keep`."
        assert releases.files_of(VERSION) == without_schemas(shipped_files()), "Raise the version, or keep it anew."


def copy_of(version, folder="old"):
    write_new(folder, releases.files_of(version))
    return Path(folder)


def value(rules, inputs, name="eta_test", region="flanders", date="2025-01-01"):
    return recupera.load(region, date, rules).evaluate(inputs, name)[name]


def test_a_layer_lives_through_two_releases(cli, monkeypatch):
    """It is written under 1.0, and goes to 1.1 and then to today's rules."""
    today = layers.PACKAGE_FOLDER

    def install(version):
        copy_of(version, f"{version}/shipped")
        monkeypatch.setattr(layers, "PACKAGE_FOLDER", str(Path(version).resolve()))

    def check():
        return faults(cli, "--rules", "agency", "--region", "flanders")

    def holds_its_own(index):
        assert value("agency", {**UNIT, index: 0.25}, "own_score") == pytest.approx(0.8 * 0.25)
        assert (
            "Ontwerpluchtdebiet" in cli("show", "q_v_proj", "--rules=agency", "--region=flanders", "--lang=nl").stdout
        )
        assert speed_control(q_nom=0.5) == "not_reported" and speed_control() == "not_met"

    def speed_control(**inputs):
        unit = {"eta_t": 0.78, "q_nom": 1.4, "filters": "both", "SFP_int": 800, "speed_control": "no"} | inputs
        result = recupera.load("flanders", "2030-01-01", "agency").evaluate(unit, "ecodesign_compliant")
        return next((one.status for one in result.requirements if one.id == "eu1253.speed-control"), "not_reported")

    install("1.0.0")
    cli("init", "agency", "--layer")
    own = {
        "regions/flanders/small-units.yaml": """
            format: 2
            title: Small Units Order
            from: 2030-01-01
            replace:
              - {id: eu1253.speed-control, when: ecodesign_scope == "non_residential" and q_nom > 1}
            """,
        "equations/corrections.yaml": "amend: {q_v_proj: {label: {en: Design air flow, nl: Ontwerpluchtdebiet}}}",
        "regions/flanders.yaml": "include: [score]",
        "equations/score.yaml": """
            quantities:
              SPI: {unit: "-", label: Site priority index}
              own_score: {unit: "-", label: Score}
            equations: [{id: score.1, formula: own_score = eta_test * SPI}]
            examples: [{given: {eta_test: 0.5, SPI: 0.5}, expect: {own_score: 0.25}, origin: A half of a half}]
            """,
    }
    write("agency", own)
    assert check() == []
    holds_its_own("SPI")

    # 1.1 exempts units of dual use from the duty that the act rewrote, and has an SPI of its own.
    install("1.1.0")
    assert {code for code, _ in check()} >= {"unreviewed", "duplicate-id"}
    done = cli("upgrade", "agency")
    assert done.exit_code == 1 and "and not dual_use" in done.stdout and "--rename SPI=NEW_NAME" in done.stdout
    edit("agency/regions/flanders/small-units.yaml", "q_nom > 1", "not dual_use and q_nom > 1")
    assert cli("upgrade", "agency", "--rename", "SPI=site_index", "--accept").exit_code == 0
    assert check() == []
    holds_its_own("site_index")
    assert speed_control(dual_use="yes") == "not_reported"

    monkeypatch.setattr(layers, "PACKAGE_FOLDER", today)
    assert cli("upgrade", "agency", "--accept").exit_code == 0
    assert check() == []
    holds_its_own("site_index")
    assert value("agency", {"SEC.average": -35}, "SEC_class") == "A"  # law that 1.0 lacked


@pytest.mark.parametrize("version", releases.versions())
def test_an_edited_copy_of_each_release_becomes_a_layer_with_the_same_results(cli, version):
    old = copy_of(version)
    edit(old / TESTED, "eta_test = 0.85 * eta_hx_test\n", "eta_test = 0.80 * eta_hx_test  # our circular\n")
    edit(old / TESTED, "nl: Ontwerpdebiet,", "nl: Ontwerpluchtdebiet,")
    edit(old / TESTED, "  - id: epb.1\n", "  - id: epb.1\n    until: 2029-12-31\n")
    guard = 'method == "tested" and test_object == "ahu" and q_v_proj <= q_v_test'
    later = f"  - id: epb.1\n    from: 2030-01-01\n    when: {guard}\n    formula: eta_test = eta_ahu_test - frost\n"
    edit(old / TESTED, "equations:\n", f'  frost: {{unit: "-", default: 0.01, label: Frost}}\nequations:\n{later}')
    edit(old / "equations/en13053/classes.yaml", '">= 0.71"', '">= 0.72"')
    edit(old / "equations/en13053/classes.yaml", "and < 0.71", "and < 0.72")
    edit(old / "regions/wallonia.yaml", "default: printed", "default: corrected")
    (old / "equations/epb/3-fixed.yaml").rename(old / "equations/epb/3-vast.yaml")
    own = {
        "regions/northland.yaml": "extends: flanders\namend: {frost: {default: 0.05}, method: {label: {nl: Weg}}}",
        "regions/flanders/act.yaml": "title: Act\nfrom: 2035-01-01\nsubstitute: {number: 0.80, by: 0.7, in: epb.2}",
    }
    write(old, own)
    for path in old.glob("equations/eu1253/*.yaml"):  # as git checks them out on Windows
        path.write_bytes(path.read_bytes().replace(b"\n", b"\r\n"))
    before = contents(old)
    found = json.loads(cli("upgrade", old, "-o", "new", "--json").stdout)
    assert contents(old) == before and (found["release"], found["unplaced"], found["faults"]) == (version, [], [])
    assert found["files"] == sorted(["equations/en13053/classes.yaml", TESTED, "regions/wallonia.yaml", *own])
    written = contents("new")
    assert all(written[path] == before[path] for path in own) and b"# our circular" in written[TESTED]
    assert sum(written[path].count(b"\n") for path in found["files"]) < 60
    for rules in (old, "new"):
        assert value(rules, EXCHANGER) == pytest.approx(0.80 * 0.9)
        assert value(rules, EXCHANGER, date="2035-01-01") == pytest.approx(0.7 * 0.9)
        assert [value(rules, UNIT, date=day) for day in ("2029-12-31", "2030-01-01")] == pytest.approx([0.8, 0.79])
        assert value(rules, {"eta_e_rated": 0.715}, "hr_class") == "H2"
    assert value("new", EXCHANGER, region="wallonia") == pytest.approx(0.85 * 0.9)
    assert value("new", UNIT, region="northland", date="2030-01-01") == pytest.approx(0.75)
    assert value("new", {"SEC.average": -35}, "SEC_class") == "A"


def test_an_edit_over_a_later_correction_is_shown_at_once_and_a_file_of_a_later_release_is_no_edit(cli):
    old, taken_over = copy_of("1.0.0"), "equations/epb/3-fixed.yaml"
    (old / taken_over).write_bytes(releases.files_of("1.1.0")[taken_over])
    edit(old / "equations/eu1253/verdict.yaml", "holds: thermal_bypass", "holds: thermal_bypass or q_nom < 1")
    done = cli("upgrade", old, "-o", "new")
    assert done.exit_code == 1 and "release 1.0.0. Wrote the layer new with your changes, in 1 file" in done.stdout
    assert 'holds: thermal_bypass and (not given(heat_recovery) or heat_recovery != "none")' in done.stdout


def test_what_a_layer_cannot_say_is_listed_and_the_rest_is_carried(cli):
    old = copy_of("1.1.0")
    (old / "regions/wallonia.yaml").unlink()
    edit(old / TESTED, "en: A tested unit or exchanger", "en: Tests")
    edit(old / TESTED, "  - name: The least design flow\n", "  - name: Ours\n")
    edit(old / TESTED, "q_v_test: 400, q_v_proj: 1}", "q_v_test: 400, q_v_proj: 2}")
    edit(old / "regions/flanders.yaml", ", eta_gen_combi]", "]")
    edit(old / "words/units.yaml", "[pressure drop, pressure loss,", "[pressure drop, delta p,")
    edit(old / "equations/forms/show.form.yaml", "{good: conforms,", "{good: [conforms, exempt],")
    write(old, {"NOTES.md": "Ours", "examples/ours.yaml": "region: europe\nbins: bins.csv"})
    found = json.loads(cli("upgrade", old, "-o", "new", "--json").stdout)
    listed = "\n".join(f"{Path(one['file']).name}: {one['message']}" for one in found["unplaced"])
    for words in (
        "wallonia was deleted",
        "`title`",
        "The least design flow",
        "eta_gen_combi",
        "pressure loss",
        "NOTES.md",
    ):
        assert words in listed
    written = {path: data.decode() for path, data in contents("new").items() if path in found["files"]}
    assert written["words/units.yaml"] == "headings: {dp_hrs: [delta p]}\n" and "name: Ours" in written[TESTED]
    assert "exempt" in written["equations/forms/show.form.yaml"] and "examples/bins.csv" in written


def test_what_cannot_be_upgraded_is_refused_and_nothing_is_written(cli):
    def refusal(old, new="new"):
        done = cli("upgrade", old, "-o", new)
        assert done.exit_code == 2 and not Path("new").exists()
        return done.stderr

    old = copy_of("1.0.0")
    assert "no copy of the rules of any release" in refusal("base")
    assert "would lie inside old" in refusal(old, "old/new")
    assert "already holds" in refusal(old, shutil.copytree("base", "taken"))
    edit(old / TESTED, "0.85 * eta_hx_test\n", "0.85 * * eta_hx_test\n")
    assert "4-tested.yaml:" in refusal(old)
    write("own", {"recupera.yaml": "{name: own, version: 1, over: ../base}"})
    assert "This is a layer already" in refusal("own")
