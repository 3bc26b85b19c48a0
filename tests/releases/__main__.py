"""Puts the same random cases to this tree and to another installed release, and reports where the answers differ.

Both read the other release's rules. All that the other release's answers have is compared: values, standing, reasons,
missing inputs, notices, steps and the choice among test points. The exit status is 1 if anything differs.
"""

import argparse
import contextlib
import shutil
import sys
import tempfile
from pathlib import Path

from tests.interpreters import Release
from tests.releases.catalogue import Catalogue
from tests.releases.jobs import SHARES, Job, plan
from tests.releases.report import Report
from tests.releases.sides import Kept, Side


def parse(words):
    parser = argparse.ArgumentParser(prog="python -m tests.releases", description=__doc__)
    parser.add_argument("python", metavar="PYTHON", help="the interpreter of the other release")
    parser.add_argument("--cases", type=int, default=100_000, metavar="N", help="in jobs of 50; 100,000 if absent")
    parser.add_argument("--tables", type=int, default=1, metavar="N", help="only every Nth job is put as tables too")
    parser.add_argument("--short", action="store_true", help="do not compare the long tables")
    parser.add_argument("--seed", type=int, default=1, metavar="S")
    parser.add_argument("--only", metavar="KIND[:JOB]", help=f"one of {', '.join(SHARES)}; or one job of it, to replay")
    parser.add_argument(
        "--keep", metavar="FILE", help="keep the other release's answers here, and reuse those it holds"
    )
    parser.add_argument("--record", action="store_true", help="only fill the file of --keep")
    parser.add_argument("--this", metavar="PYTHON", help="an installed release to take the place of this tree")
    parser.add_argument("--show", type=int, default=3, metavar="N", help="differences of each sort; 3 if absent")
    parser.add_argument("--counts", action="store_true", help="also say what the cases reach")
    arguments = parser.parse_args(words)
    kind, _, number = (arguments.only or "").partition(":")
    if arguments.only and (kind not in SHARES or not (number or "0").isdecimal()):
        parser.error(f"--only takes one of {', '.join(SHARES)}, or a job such as annex:17")
    if min(arguments.cases, arguments.tables) < 1:
        parser.error("--cases and --tables must be at least 1")
    if arguments.record and not arguments.keep:
        parser.error("--record needs --keep")
    # A kind alone has the jobs that it has in the whole run, so that kept answers serve.
    jobs = [job for job in plan(arguments.cases) if job[0] == kind or not kind]
    arguments.jobs = [(kind, int(number))] if number else jobs or [(kind, 0)]
    return arguments


def write_tree(maker, folder):
    for path, text in maker.tree.items():
        (folder / path).parent.mkdir(parents=True, exist_ok=True)
        (folder / path).write_text(text, encoding="utf-8")
    maker.load["rules"] = str(folder)


def answers(job, ours, theirs, kept, short=False):
    """Both sides' answers. Ours is None if it is not asked."""
    expected = kept and kept.get(job)
    if ours:
        ours.ask(job | {"tables": [table for table in job["tables"] if not (short and table["draw"])]})
    if not expected:
        theirs.ask(job)
        expected = theirs.answer()
        if kept:
            kept.put(job, expected)
    return ours and ours.answer(), expected


def main(words=None):
    arguments = parse(words)
    with contextlib.ExitStack() as stack:

        def closed(thing):
            return stack.enter_context(contextlib.closing(thing))

        caches = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        this, other = Release(arguments.this, caches / "this"), Release(arguments.python, caches / "other")
        print(f"this:  {this.package}\nother: {other.package}\nseed:  {arguments.seed}", flush=True)
        ours, theirs = None if arguments.record else closed(Side(this)), closed(Side(other))
        kept = arguments.keep and closed(Kept(arguments.keep, other))
        catalogue, report = Catalogue(other.shipped), Report(arguments.show)
        trees = Path(tempfile.mkdtemp(prefix="recupera-trees-"))
        for done, (kind, number) in enumerate(arguments.jobs, 1):
            maker = Job(catalogue, arguments.seed, kind, number)
            if maker.tree:
                write_tree(maker, trees / str(number))
            job = maker.data(lambda draft: answers(draft, None, theirs, kept)[1])
            if number % arguments.tables:
                job["tables"] = []
            found, expected = answers(job, ours, theirs, kept, arguments.short)
            report.count(job, expected, found or expected)
            integers = {name for name, quantity in maker.quantities.items() if quantity.get("type") == "integer"}
            is_shown = found and report.compare(job, found, expected, integers)
            if job["tree"] and not is_shown:  # a tree that the report names stays, for the replay
                shutil.rmtree(job["load"]["rules"])
            if done % 100 == 0:
                print(f"{done} of {len(arguments.jobs)} jobs, {len(report.sorts)} sorts of difference", file=sys.stderr)
        if not any(trees.iterdir()):
            trees.rmdir()
    if arguments.counts or arguments.record:
        report.print_counts()
    if not arguments.record:
        report.print_differences()
    return 1 if report.sorts else 0


if __name__ == "__main__":
    sys.exit(main())
