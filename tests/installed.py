"""Installs Recupera into a clean environment and uses it away from the checkout, with no home folder to write to.

python tests/installed.py           from a wheel built here
python tests/installed.py --lowest  the same, with the lowest declared version of each dependency
python tests/installed.py --git     from the last commit, by its git URL
"""

import json
import os
import re
import subprocess
import sys
import tempfile
import tomllib
import urllib.request
import venv
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def install(folder):
    source = f"git+{ROOT.as_uri()}"
    if "--git" not in sys.argv:
        subprocess.run([sys.executable, "-m", "build", "--outdir", folder, ROOT], check=True, stdout=subprocess.DEVNULL)
        (source,) = folder.glob("*.whl")
    venv.create(folder / "venv", with_pip=True)
    scripts = folder / "venv" / ("Scripts" if os.name == "nt" else "bin")
    pip = [scripts / "python", "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    subprocess.run([*pip, source, *(lowest_versions() if "--lowest" in sys.argv else [])], check=True)
    return scripts / "recupera"


def lowest_versions():
    declared = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]["dependencies"]
    return [re.sub(r">=([^,;]+)[^;]*", r"==\1", requirement) for requirement in declared]


def use(program, folder):
    # Not even root can make a folder inside a file.
    (folder / "home").touch()
    kept = {key: os.environ[key] for key in ("PATH", "SYSTEMROOT", "WINDIR", "TEMP") if key in os.environ}
    home = dict.fromkeys(("HOME", "USERPROFILE"), str(folder / "home"))
    settings = {"cwd": folder, "encoding": "utf-8", "env": kept | home}

    def run(command, status=0):
        done = subprocess.run([program, *command.split()], capture_output=True, **settings)
        assert done.returncode == status, f"{command}: exit status {done.returncode}\n{done.stdout}{done.stderr}"
        print(f"ok: recupera {command}")
        return done.stdout

    assert run("--version").startswith("recupera 1.")
    run("init mine")
    fixed = "--region flanders --set method=fixed --set exchanger=twin_coil"
    assert json.loads(run(f"calc {fixed} --json"))["results"]["eta_test"]["value"] == 0.30
    assert "Eq. 6" in run("explain mine/examples/series-unit.yaml")
    run("check --rules mine")
    assert "epb.2" in run("diff flanders wallonia", status=1)
    run("diff mine:flanders flanders")
    (folder / "units.csv").write_text("method;exchanger\nfixed;twin_coil\n")
    run("batch units.csv --region flanders -t eta_test -o results.xlsx")
    assert (folder / "results.xlsx").read_bytes().startswith(b"PK")
    (folder / "maker.csv").write_text("Rückwärmzahl;Nennvolumenstrom;Druckverlust\n76 %;2;380\n", encoding="cp1252")
    assert "H1" in run("batch maker.csv --region europe -t hr_class")
    run("batch results.xlsx --region flanders -t eta_test")
    hours = "".join(f"20200101:{hour:02}00,5.0\n" for hour in range(24))
    (folder / "pvgis.csv").write_text(f"Latitude: 50.8\nLongitude: 4.4\ntime,T2m\n{hours}")
    assert "UTC+1" in run("calc mine/examples/annual.yaml --set bins=pvgis.csv -t W_WRG --json")
    run("sweep mine/examples/tested-unit.yaml --vary q_v_proj=100:900 -t eta_test -o chart.png")
    run("report mine/examples/tested-unit.yaml -o report.html")
    assert "<math" in (folder / "report.html").read_text(encoding="utf-8")
    assert "(invalid)" in run("calc mine/examples/series-unit.yaml --set same_casing=no --min-standing valid", status=1)
    run("datasheet mine/examples/residential.yaml -o fiche.html --lang nl")
    run("export mine/examples/residential.yaml -t SEC_class -o live.xlsx")
    assert (folder / "live.xlsx").read_bytes().startswith(b"PK")
    run("amend flanders --from 2030-01-01 --title Decree --rules mine")
    with open(folder / "mine/regions/flanders/2030-01-01.yaml", "w", encoding="utf-8") as act:
        act.write("format: 2\ntitle: Decree\nfrom: 2030-01-01\nsubstitute: [{number: 0.85, by: 0.8, in: [epb.2]}]\n")
    assert "amended by Decree" in run("history epb.2 --region flanders --rules mine")
    run("diff flanders mine:flanders --all-dates -o redline.html", status=1)
    run("upgrade mine -o layer")
    assert "(layer 1)" in run("history --rules layer")
    run("init agency --layer")
    run("check --rules agency --region flanders")
    run("init fans --example fans")
    run("check --rules fans --region fans")
    assert "fan_verdict = conforms" in run("calc fans/examples/fan.yaml --rules fans")
    assert ",transitional," in run("batch fans/examples/fans.csv --rules fans")
    run("export fans/examples/fan.yaml --rules fans -t fan_verdict -o fan.xlsx")
    with zipfile.ZipFile(folder / "fan.xlsx") as workbook:
        assert b"<v>conforms</v>" in workbook.read("xl/worksheets/sheet1.xml")
    unpack = "from recupera.upgrade.releases import files_of; from recupera.verify.starter import write_new"
    python = Path(program).with_name("python")
    subprocess.run([python, "-c", f"{unpack}; write_new('first', files_of('1.0.0'))"], check=True, **settings)
    assert "release 1.0.0" in run("upgrade first -o from-first")
    assert "Flanders" in served([program, "serve"], "", settings)
    page = served([program, "serve", "--rules", "fans"], "/en/calculate?example=fan.yaml&form=fans", settings)
    assert re.search('data-quantity="fan_verdict"[^>]*>Conforms<', page)


def served(command, path, settings):
    command = [*command, "--port", "0", "--no-open"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, **settings) as server:
        try:
            address = next(found[0] for line in server.stdout if (found := re.search(r"http://127[\d.:]+", line)))
            direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
            page = direct.open(address + path, timeout=120).read().decode()
            print(f"ok: recupera serve {path}")
            return page
        finally:
            server.terminate()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        use(install(Path(scratch)), Path(scratch))
