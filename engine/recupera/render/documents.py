"""Fills the templates of the documents that stand alone: a redline and a proof."""

import jinja2


def document(template: str, **context: object) -> str:
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader("recupera.render"), autoescape=True, undefined=jinja2.StrictUndefined
    )
    return environment.get_template(template).render(**context)
