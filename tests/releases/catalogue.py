"""What a rule tree declares and the cases that come with it, read as plain YAML and without the engine."""

import yaml

LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
NOT_INPUTS = ("name", "region", "date", "reading", "uncertainty", "correlations")
TODAY = "2024-01-01"


def read(path):
    return yaml.load(path.read_bytes(), LOADER)


def listed(value):
    return value if isinstance(value, list) else [value]


class Catalogue:
    """A sample is a case to start from: its `inputs`, its `targets`, and the `names` that are declared near it."""

    def __init__(self, folder):
        self.folder = folder
        self.regions = {path.stem: read(path) for path in sorted(folder.glob("regions/*.yaml"))}
        self.quantities, self.errata, self.examples, self.names = {}, {}, [], {}
        self.has_cautions = False  # release 1.0 refuses a tree that has them
        for path in sorted(folder.glob("equations/*/*.yaml")):
            part = path.parent.name
            self._add(read(path), part, [region for region in self.regions if part in self._parts(region)])
        for region, content in self.regions.items():
            self._add(content, region, [region])
        self.cases = {path.stem: self._case(path) for path in sorted(folder.glob("docs/examples/*.yaml"))}

    def _parts(self, region):
        content = self.regions[region]
        return content["include"] + (self._parts(content["extends"]) if "extends" in content else [])

    def _add(self, content, part, regions):
        declared = content.get("quantities", {})
        self.quantities |= declared
        self.has_cautions |= "cautions" in content
        self.names.setdefault(part, []).extend(declared)
        for region in regions:
            self.errata.setdefault(region, []).extend(erratum["code"] for erratum in content.get("errata", ()))
        for example in content.get("examples", ()):
            targets = [*example.get("expect", ()), *listed(example.get("targets", []))]
            sample = {"inputs": example.get("given", {}), "targets": targets, "names": [*declared, *targets]}
            settings = {"date": example.get("date") and str(example["date"]), "reading": example.get("reading")}
            self.examples.append(sample | settings | {"part": part, "regions": regions})

    def _case(self, path):
        content = read(path)
        inputs = {
            name: path.with_name(value) if str(value).endswith(".csv") else value
            for name, value in content.items()
            if name not in NOT_INPUTS
        }
        names = [name for names in self.names.values() if len(inputs.keys() & names) > 2 for name in names]
        # The results of the example that shares most inputs are likely to be within reach.
        nearest = max(self.examples, key=lambda example: len(inputs.keys() & example["inputs"].keys()))
        results = [name for region in self.regions.values() for name in region["results"]]
        near = [name for group in (nearest["names"], self.names[nearest["part"]]) for name in results if name in group]
        targets = near[:1] or nearest["targets"]
        return {"inputs": inputs, "targets": targets, "names": names or targets, "regions": [content["region"]]}
