"""`site`."""

import click

from recupera.cli import options
from recupera.cli.output import echo
from recupera.rules.tree import RuleTree


@click.command(epilog="\b\nExample:\n  recupera site public --rules my-rules --lang fr")
@click.argument("folder", metavar="DIR")
@options.rules_option
@options.lang_option
def site(folder: str, rules: str | None, lang: str) -> None:
    """Write the Read and Compare pages as static files.

    The site has every language, and opens in that of --lang.
    """
    from recupera.web.browse.site import write_site

    count = write_site(RuleTree.read(rules), folder, lang)
    echo(f"Wrote {count:,} files to {folder}. Open index.html there.", err=True)
