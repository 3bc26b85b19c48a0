"""What the server refuses, and what it does with text that looks like markup."""

import base64
import gzip
import io
import json
import shutil
import socket
import time

import pytest

from recupera.rules.tree import RuleTree
from recupera.web.app import UPLOAD_BYTES, create_app, create_server
from recupera.web.browse.site import write_site

TRAP = "<b id=trap>'&amp;</b>"


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Host": "127.0.0.1"}, 200),
        ({"Origin": "http://localhost"}, 200),
        ({"Host": "elsewhere.invalid"}, 403),
        ({"Host": "localhost.elsewhere.invalid"}, 403),
        ({"Origin": "http://elsewhere.invalid"}, 403),
        ({"Origin": "http://localhost:81"}, 403),
        ({"Origin": "null"}, 403),
    ],
)
def test_only_its_own_host_and_origin_are_answered(client, headers, status):
    assert client.get("/en/index.html", headers=headers).status_code == status
    assert client.post("/en/calculate", headers=headers).status_code == status


def test_it_listens_on_loopback(tax_tree):
    server = create_server(str(tax_tree), "en", 0)
    assert server.socket.getsockname()[0] == "127.0.0.1"
    server.close()


def test_a_port_in_use_or_a_folder_without_rules_is_an_error(cli, tax_tree, tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        result = cli("serve", "--rules", tax_tree, "--port", taken.getsockname()[1])
    assert result.exit_code == 2 and "--port" in result.stderr
    result = cli("serve", "--rules", tmp_path / "nothing")
    assert result.exit_code == 2 and "no region file" in result.stderr


@pytest.mark.parametrize(
    "path",
    [
        "/static/..%2fapp.py",
        "/en/read/flanders/../../../pyproject.toml",
        "/en/read/flanders/regions/flanders.yaml",
        "/en/calculate?example=../../regions/flanders.yaml",
        "/en/calculate?download=0",
        "/xx/index.html",
    ],
)
def test_an_address_names_no_file(client, path):
    assert client.get(path).status_code == 404


def test_a_comparison_takes_regions_and_no_folders(client, tax_tree):
    response = client.get("/en/compare/index.html", query_string={"left": f"{tax_tree}:test", "right": "flanders"})
    assert response.status_code == 400 and "There is no region" in response.text


def test_an_upload_opens_no_file_that_it_names(client, parsed, tmp_path):
    (private := tmp_path / "private.csv").write_text("t_outdoor,hours\n12.3456,8760\n")
    case = f"region: europe\nbins: {private}\neta_t: 0.7\n"
    response = client.post("/en/calculate", data={"action": "load", "case_file": (io.BytesIO(case.encode()), "a.yaml")})
    assert "12.3456" not in response.text and "does not open" in parsed(response).texts("class", "problem")[0]
    sheet = (io.BytesIO(f"bins,eta_t,q_nom\n{private},0.7,1\n".encode()), "a.csv")
    form = {"action": "sheet", "region": "europe", "target": "W_WRG", "sheet_file": sheet}
    assert "a file can only be named" in client.post("/en/calculate", data=form).text
    assert "12.3456" not in client.get("/en/calculate", query_string={"region": "europe", "q.bins": private}).text


def test_a_large_upload_is_refused(client):
    upload = (io.BytesIO(b"#" * UPLOAD_BYTES), "large.yaml")
    response = client.post("/en/calculate", data={"action": "load", "case_file": upload})
    assert response.status_code == 413 and "larger than 25 MB" in response.text


def test_the_server_outlives_its_folder_and_never_writes_there(tax_tree, tmp_path):
    def contents():
        return {path: path.is_file() and path.read_bytes() for path in tax_tree.rglob("*")}

    before, client = contents(), create_app(str(tax_tree)).test_client()
    for action in ("calculate", "save", "report", "blank"):
        assert (
            client.post("/en/calculate", data={"region": "test", "q.income": "5", "action": action}).status_code == 200
        )
    while "Checking" in client.get("/en/state").json["faults"]:
        time.sleep(0.05)
    assert contents() == before and not client.get("/en/state").json["faults"].strip()
    shutil.move(tax_tree, tmp_path / "away")
    assert client.get("/en/index.html").status_code == 503
    shutil.move(tmp_path / "away", tax_tree)
    assert client.get("/en/index.html").status_code == 200


def test_text_from_rules_cases_and_tables_stays_text(small_tree, parsed, tmp_path):
    rules = """
        title: TRAP
        source: law
        lists: {items: {label: TRAP}}
        quantities:
          x: {unit: "-", label: TRAP, note: TRAP, symbol: TRAP}
          many: {unit: "-", label: TRAP, list: items, default: 1}
          kind: {label: TRAP, choices: {one: TRAP}, default: one}
          remark: {type: text, label: TRAP}
          y: {unit: "-", label: TRAP, symbol: "\\\\href{javascript:x}{y}", details: [remark]}
        equations:
          - {id: a.1, label: TRAP, note: TRAP, notice: TRAP, section: TRAP, table: TRAP, erratum: slip,
             when: 'kind == "one" and remark != "<b id=trap>"',
             formula: {printed: y = x, corrected: y = 2 * x + sum(many)}}
        constraints: [{id: small, holds: x < 9, message: TRAP}]
        requirements: [{id: tiny, holds: x < 1, concerns: [y], label: TRAP}]
        errata: [{code: slip, label: TRAP, evidence: TRAP, default: printed}]
        examples: [{name: TRAP, given: {x: 1, remark: TRAP}, expect: {y: 3}, origin: TRAP}]
    """
    region = "label: TRAP\nresults: [y]\nsources: {law: {title: TRAP, note: TRAP, equation: TRAP, section: TRAP}}"
    tree = small_tree(*(text.replace("TRAP", f'"{TRAP}"') for text in (rules, region)))
    (tree / "regions" / "other.yaml").write_text(
        f'extends: test\nreplace: [{{id: a.1, formula: y = 3, note: "{TRAP}!"}}]'
    )
    write_site(RuleTree.read(tree), str(tmp_path / "site"))
    pages = [path.read_text("utf-8") for path in (tmp_path / "site" / "en").rglob("*.html")]
    pages = [page for page in pages if "unpack.js" not in page]
    for pack in (tmp_path / "site" / "en" / "packs").iterdir():
        pages += json.loads(gzip.decompress(base64.b64decode(pack.read_text().split('"')[1])))
    client = create_app(str(tree)).test_client()
    form = {"region": "test", "name": TRAP, "q.x": "2", "q.remark": TRAP, "q.many": "1;2", "chart.over": "x"}
    sheet = (io.BytesIO(f"x,remark\n{TRAP},a\n".encode()), TRAP.replace("/", "") + ".csv")
    variants = [
        {},
        {"q.x": "10"},
        {"q.x": TRAP},
        {"q.kind": TRAP},
        {f"q.{TRAP}": TRAP},
        {"date": TRAP},
        {"target": TRAP},
    ]
    variants += [
        {"uncertainty": TRAP},
        {"chart.to": TRAP},
        {"action": "sheet", "sheet_file": sheet},
        {"action": "report"},
    ]
    pages += [client.post("/en/calculate", data=form | variant).text for variant in variants]
    pages.append(client.get("/en/read/test/search.html", query_string={"q": TRAP}).text)
    (tree / "equations" / "main.yaml").write_text(f"{TRAP}: 1\n")
    pages.append(client.get("/en/index.html").text)
    for document in map(parsed, pages):
        assert not document.having("id", "trap") and not any("javascript" in a["href"] for a in document.having("href"))
        assert TRAP in document.having("tag", "html")[0]["text"]
