"""Renders the Read and Compare pages by path, for both the server and the static site."""

import functools
from collections.abc import Callable
from typing import Any

from recupera.rules.model import Entry, Quantity, Text
from recupera.rules.search import search_all_dates
from recupera.rules.shapes import Record
from recupera.web.browse import graph
from recupera.web.browse.comparison import Comparisons
from recupera.web.library import Library
from recupera.web.outline import Outline
from recupera.web.view import Links, RegionView, quantity_path, region_path, render
from recupera.words.language import Language


def _about(outline: Outline, name: str) -> dict[str, Any]:
    drawn = graph.neighbourhood(name, functools.cache(outline.needs))
    return {"name": name, "graph": drawn, "size": graph}


class Pages:
    """The pages of one library. If `live`, they link to the calculator and leave searching to the server."""

    def __init__(self, library: Library, live: bool) -> None:
        self.library, self.live = library, live
        self.fingerprint = library.tree.fingerprint
        self.comparisons = Comparisons(library)
        # By path: the template, the region and what else the template needs.
        self.contents: dict[str, tuple[str, str | None, Callable[[], dict[str, Any]]]] = {
            "index.html": ("home.html", None, dict),
            "compare/index.html": ("compare.html", None, lambda: {"shown": None}),
        }
        for region, outline in library.outlines.items():
            self.contents[region_path(region)] = ("region.html", region, dict)
            self.contents[region_path(region, "search")] = ("search.html", region, dict)
            for key, section in outline.sections.items():
                context = functools.partial(dict[str, Any], section=section)
                self.contents[region_path(region, key)] = ("section.html", region, context)
            for name in outline.ruleset.quantities:
                about = functools.cache(functools.partial(_about, outline, name))
                self.contents[quantity_path(region, name)] = ("quantity.html", region, about)
        self.pairs = {pair.path: pair for pair in self.comparisons.usual}
        for pair in self.comparisons.usual:
            self.contents[pair.path] = ("compare.html", None, functools.partial(self.comparisons.context, pair))

    def found(self, rules: RegionView, query: str) -> list[Entry | Quantity]:
        """Search a region's rules of all dates. Without a query, return everything."""
        if not query.strip():
            ids = (entry_id for section in rules.outline.sections.values() for entry_id in section.ids)
            return [*map(rules.entry, ids), *rules.quantities.values()]
        return search_all_dates(rules.outline.ruleset, query)

    def jobs(self, links: Links) -> list[tuple[Record, list[tuple[Text, str]]]]:
        """List the jobs of the home page, each with the label and address of every start that these rules allow."""
        jobs = []
        for job in self.library.forms.jobs if self.live else ():
            starts = [(start["label"], address) for start in job["starts"] if (address := self._start(start, links))]
            jobs += [(job, starts)] if starts else []
        return jobs

    def _start(self, start: Record, links: Links) -> str:
        library, layout = self.library, self.library.layout_of(start.get("form", ""))
        if "sheet" in start and not library.example_file(start["sheet"]):
            return ""
        if "act" in start:
            known = start["act"].partition("/")[0] in library.programs and library.example_file(f"acts/{start['act']}")
            units = {"units": start["sheet"]} if "sheet" in start else {}
            return links("compare/edit.html", example=start["act"], **units) if known else ""
        if not layout or ("case" in start and start["case"] not in library.samples):
            return ""
        if "sheet" in start:
            return links("sheet", example=start["sheet"], region=layout.region, form=layout.key)
        filled = {"example": start["case"]} if "case" in start else {"region": layout.region}
        return links("calculate", form=layout.key, **filled)

    def page(self, t: Language, path: str, query: str = "", **common: Any) -> str:
        template, region, context = self.contents[path]
        extra = {"query": query} if template == "search.html" else {}
        return self.render(template, t, path, region, **context(), **extra, **common)

    def render(self, template: str, t: Language, path: str, region: str | None, **context: Any) -> str:
        links = Links(t.code, path, self.live)
        regions = {name: RegionView(outline, t, links) for name, outline in self.library.outlines.items()}
        context |= {"links": links, "regions": regions, "rules": regions.get(region or "")}
        return render(template, t, pages=self, forms=self.library.forms, **context)
