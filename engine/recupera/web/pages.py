"""Renders the Read and Compare pages by path, for both the server and the static site."""

import functools
from collections.abc import Callable
from typing import Any

from recupera.rules.edition import Edition
from recupera.rules.model import Entry, Quantity
from recupera.rules.search import search
from recupera.web import graph
from recupera.web.comparison import Comparisons
from recupera.web.language import Language
from recupera.web.library import Library, day_within
from recupera.web.outline import Outline
from recupera.web.view import Links, Rules, quantity_path, region_path, render


class Pages:
    """The pages of one library. If `live`, they link to the calculator and leave searching to the server."""

    def __init__(self, library: Library, live: bool) -> None:
        self.library, self.live = library, live
        self.fingerprint = library.tree.fingerprint
        self.comparisons = Comparisons(library)
        self._graphs: dict[tuple[str, str], graph.Graph] = {}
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
                about = functools.partial(self._about, outline, name)
                self.contents[quantity_path(region, name)] = ("quantity.html", region, about)
        for pair in self.comparisons.usual:
            self.contents[pair.path] = ("compare.html", None, functools.partial(self.comparisons.context, pair))

    def _about(self, outline: Outline, name: str) -> dict[str, Any]:
        key = (outline.ruleset.region, name)
        if key not in self._graphs:
            self._graphs[key] = graph.neighbourhood(name, functools.cache(outline.needs))
        return {"quantity": outline.ruleset.quantities[name], "graph": self._graphs[key], "size": graph}

    def found(self, region: str, query: str) -> list[Entry | Quantity]:
        """What a search finds on any day; without a query, everything."""
        outline = self.library.outlines[region]
        ruleset = outline.ruleset
        if not query.strip():
            ids = (entry_id for section in outline.sections.values() for entry_id in section.ids)
            return [*(outline.versions[entry_id][0] for entry_id in ids), *ruleset.quantities.values()]
        days = dict.fromkeys([day_within(ruleset.period), *(period.start for period in ruleset.periods())])
        items: dict[tuple[str, str], Entry | Quantity] = {}
        for item in (item for day in days for item in search(Edition(ruleset, day), query)):
            items.setdefault((item.kind, item.id) if isinstance(item, Entry) else ("", item.name), item)
        return list(items.values())

    def page(self, t: Language, path: str, query: str = "", **common: Any) -> str:
        template, region, context = self.contents[path]
        extra = {"query": query, "found": self.found(region, query)} if region and template == "search.html" else {}
        return self.render(template, t, path, region, **context(), **extra, **common)

    def render(self, template: str, t: Language, path: str, region: str | None, **context: Any) -> str:
        links = Links(t.code, path, self.live)
        regions = {name: Rules(outline, t, links) for name, outline in self.library.outlines.items()}
        shared = {"links": links, "regions": regions, "rules": regions.get(region or ""), "pages": self}
        return render(template, t, **shared, **context)
