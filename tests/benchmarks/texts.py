"""`import` and `check --against` on a generated text: 60 equations against `check`, and 600 against 60."""

import json
import sys

from tests.benchmarks import report
from tests.benchmarks.measuring import measure
from tests.gazette.texts import generated


def proof_and_import(bench):
    def measured(*words):
        return measure(bench.this.command, *words, environment=bench.this.environment)

    peers = dict.fromkeys(("import", "proof"), measured("check").seconds)
    for count, peer, aim in ((60, "check", 1), (600, "60 of them", 10)):
        text, options = bench.folder / f"{count}.md", ("--rules", bench.folder / f"tree-{count}", "--region", "new")
        text.write_text(generated(count), encoding="utf-8")
        runs = {"import": measured("import", text, *options)}
        # Rearranged, so that the proof needs algebra and not just a look.
        text.write_text(generated(count).replace("(1 + 0,01 c_", "\\frac{1}{100} (100 + c_"), encoding="utf-8")
        runs["proof"] = measured("check", "--against", text, *options, "--json")
        if [one["status"] for one in json.loads(runs["proof"].output)["text"]["equations"]] != ["same"] * count:
            sys.exit(f"The {count} imported equations are not all proved.")
        for name, run in runs.items():
            report.line(f"{name} of {count} equations", run.seconds, peer, peers[name], at_most=aim)
            peers[name] = run.seconds
