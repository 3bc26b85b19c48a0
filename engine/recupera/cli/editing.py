"""`init`, `import` and `amend`: files for an expert to edit."""

import os
import shlex

import click

from recupera.cli import options
from recupera.cli.output import echo
from recupera.errors import Place
from recupera.render.terminal import counted, inert, wrapped
from recupera.rules.layers import MANIFEST
from recupera.rules.model import in_language
from recupera.rules.shapes import parse_date
from recupera.rules.tree import RuleTree


def as_typed(folder: str) -> str:
    """A folder as it is typed in a shell."""
    shown = inert(os.path.normpath(folder))
    return shown if shlex.quote(shown) == shown else f'"{shown}"'


@click.command(epilog="\b\nExample:\n  recupera init my-rules --layer")
@click.argument("folder", metavar="DIR")
@click.option("--layer", is_flag=True, help="Start a layer: only your own rules, over the shipped ones.")
@click.option("--example", metavar="NAME", help="Copy a worked example of a layer; a wrong name lists them.")
def init(folder: str, layer: bool, example: str | None) -> None:
    """Start a layer for your own rules, or make a whole copy of the shipped ones with example cases.

    Nothing that is in DIR already is replaced.
    """
    from recupera.verify.starter import example_layer_files, layer_files, shipped_files, write_new

    if example is not None:
        files, layer = example_layer_files(example), True
    else:
        files = layer_files(folder) if layer else shipped_files()
    write_new(folder, files)
    option, shown = f"--rules {as_typed(folder)}", inert(os.path.normpath(folder))
    if layer:
        echo(wrapped(f"Wrote a layer over the shipped rules in {shown}. Its name and version are in {MANIFEST}."))
    else:
        echo(f"Wrote equations/, regions/, words/ and examples/ in {shown}.")
    echo(f"Commands use this {'layer' if layer else 'copy'} only with {option}. After an edit, run:")
    echo(f"  recupera check {option}")


@click.command("import", epilog="\b\nExample:\n  recupera import annex.docx --rules my-rules --region northland")
@click.argument("path", metavar="TEXT")
@click.option("--rules", required=True, metavar="DIR", help="The rule tree to write to; it is made if it is not there.")
@click.option("--region", required=True, metavar="NAME", help="The name of the new region.")
def import_(path: str, rules: str, region: str) -> None:
    """Draft a region's rules from a printed text.

    TEXT is Markdown with LaTeX, Word, HTML or XML with MathML, or Formex. What needs a person is marked `todo`.
    """
    from recupera.draft.region import draft_region, write_region
    from recupera.gazette.layout import read_text
    from recupera.verify.schemas import write_schemas

    text = read_text(path)
    draft = draft_region(text, region)
    is_new = not os.path.isdir(os.path.join(rules, "regions"))
    write_region(draft, rules, region)
    if is_new:
        write_schemas(RuleTree.read(rules))
    echo(wrapped(f"Wrote {', '.join(draft.files)} in {os.path.normpath(rules)}."))
    made = f"{counted(draft.entries, 'entry', 'entries')} for {counted(len(text.equations), 'printed equation')}"
    echo(f"{made}, {counted(draft.quantities, 'quantity', 'quantities')}, {counted(draft.todos, 'to-do')}.")
    echo(f"For the to-dos with their lines, run:\n  recupera check --rules {as_typed(rules)}")


_AMEND_EXAMPLES = """\b
Examples:
  recupera amend flanders --from 2030-01-01 --title "Decree of 2029" --rules my-rules
  recupera amend flanders --from 2030-01-01 --text new-annex.docx --rules my-rules"""


@click.command(epilog=_AMEND_EXAMPLES)
@click.argument("region")
@click.option("--from", "start", required=True, metavar="YYYY-MM-DD", help="The act's first day in force.")
@click.option("--title", metavar="TEXT", help="How results cite the act.")
@options.own_rules_option
@click.option("--text", metavar="FILE", help="A whole new edition: the act gets all that its formulas change.")
@options.source_option
def amend(region: str, start: str, title: str | None, rules: str, text: str | None, source: str | None) -> None:
    """Start an amending act: a file of changes that hold from a day on.

    Earlier days stay as they are, and so do regions that do not extend this one.
    """
    from recupera.pipeline import load_ruleset
    from recupera.rules.new_act import start_act

    tree, day = RuleTree.read(rules), parse_date(start, Place("--from"))
    ruleset = load_ruleset(tree, tree.region_named(region))
    if source and not text:
        raise click.UsageError("--source goes with --text.")
    draft = None
    if text:
        from recupera.draft.act import draft_act
        from recupera.gazette.layout import read_text

        draft = draft_act(tree, ruleset, day, read_text(text), source)
    path = start_act(tree, ruleset, day, title, draft and draft.body)
    echo(f"Wrote {inert(os.path.normpath(path))}.")
    for act in (act for act in ruleset.acts if act.period.start == day):
        echo(wrapped(f"{in_language(act.title)} ({tree.located(act.place).file}) starts on the same day."))
    if draft:
        echo(
            f"It compares the text with the source {inert(draft.source)}."
            if draft.source
            else "It compares the text with the rules."
        )
        for kind, ids in draft.changes.items():
            echo(wrapped(", ".join(ids) or "none", f"  {kind:12}"))
        echo(f"It has {counted(draft.todos, 'to-do')}{'' if title else ', and needs its title'}. For their lines, run:")
    else:
        echo(f"Write {'the' if title else 'its title and the'} changes in it, then run:")
    echo(f"  recupera check --rules {as_typed(rules)}")
