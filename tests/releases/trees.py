"""Small random rule trees that use all of the language, and inputs for them.

Numbers are tenths, so that many a comparison and rounding lies exactly on its threshold.
"""

import yaml

CONSTANTS = ("0", "1", "2", "3", "0.1", "0.3", "0.5", "0.7", "1.5", "1.56", "1e-4")
COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
FAILING = ("1 / (a - a)", "ln(0 - abs(b))", "sqrt(-1 - a^2)", "spare", "exp(1000 + b^2)", "(-2 - a^2)^0.5")
READINGS = ("printed", "corrected")
WORDS = ["low", "mid", "high"]
INPUTS = {
    "a": {"unit": "-", "range": ">= -50 and <= 50"},
    "b": {"unit": "-"},
    "c": {"unit": "-", "default": 0.3},
    "d": {"unit": "m", "range": "> 0"},
    "n": {"unit": "-", "type": "integer"},
    "spare": {"unit": "-"},
    "kind": {"choices": WORDS},
    "flag": {"type": "yes/no"},
    "switch": {"type": "yes/no"},
    "slack": {"unit": "-", "default": 0, "assumption": True},
}
LIST_INPUTS = {
    "x": {"unit": "-", "list": "items"},
    "w": {"unit": "-", "list": "items", "range": ">= 0", "default": 1},
    "tag": {"choices": WORDS, "list": "items"},
    "open": {"type": "yes/no", "list": "items"},
    "y": {"unit": "-", "list": "others", "range": "> -9"},
}


def type_of(quantity):
    return "choice" if "choices" in quantity else "flag" if quantity.get("type") == "yes/no" else "number"


class Tree:
    """Each new quantity uses earlier ones only. A `scope` is the list that a formula runs over, or None."""

    def __init__(self, rng, has_cautions=True):
        self.rng, self.has_lists = rng, rng.random() < 0.6
        self.quantities = dict(INPUTS | LIST_INPUTS if self.has_lists else INPUTS)
        self.computed, self.equations, self.errata = [], [], []
        for number in range(rng.randint(3, 9)):
            self.add_quantity(f"q{number}")
        self.constraints = [self.check(f"limit.{i}", "message") for i in range(rng.choice((0, 1, 1, 2)))]
        self.requirements = [self.check(f"wish.{i}", "label") for i in range(rng.choice((0, 1, 2, 3)))]
        self.cautions = [self.caution(f"doubt.{i}") for i in range(rng.choice((0, 1, 2)) * has_cautions)]
        self.results = rng.sample(self.computed, rng.randint(1, 3))
        others = [name for name in self.computed if name != self.results[0]]
        self.quantities[self.results[0]]["details"] = rng.sample(others, 2)

    def files(self):
        rules = {"format": 1, "lists": {name: {"label": name} for name in ("items", "others") if self.has_lists}}
        rules["quantities"] = {name: {"label": name.upper()} | keys for name, keys in self.quantities.items()}
        rules |= {key: getattr(self, key) for key in ("equations", "constraints", "requirements", "cautions", "errata")}
        region = {"format": 1, "include": ["main"], "results": self.results}
        return {
            path: yaml.safe_dump({key: part for key, part in content.items() if part}, sort_keys=False, width=500)
            for path, content in (("equations/main.yaml", rules), ("regions/test.yaml", region))
        }

    def scope(self):
        return self.rng.choice((None, None, None, "items", "items", "others")) if self.has_lists else None

    def name(self, kind, scope, own=False):
        lists = (scope,) if own else (None, scope)
        names = [name for name, keys in self.quantities.items() if type_of(keys) == kind and keys.get("list") in lists]
        weights = [
            0.1 if name == "spare" else 2 if name in self.computed or name in LIST_INPUTS else 1 for name in names
        ]
        return self.rng.choices(names, weights)[0]

    def number(self, scope, depth=2):
        rng = self.rng
        if depth == 0 or rng.random() < 0.15:
            return self.name("number", scope) if rng.random() < 0.75 else rng.choice(CONSTANTS)
        if self.has_lists and rng.random() < (0.04 if scope else 0.25):
            return self.over_a_list(depth - 1)
        usual = ("({} + {})", "({} - {})", "({} * {})", "({} / {})", "min({}, {})", "max({}, {})", "abs({})", "(-{})")
        steps = ("floor({} / 0.1)", "ceil({} / 0.3)", "round({} * 5)", "round({} * {} / 4, 2)", "round({}, 1)")
        smooth = ("({})^2", "exp({} / 9)", "sqrt(abs({}))", "ln(1 + abs({}))", "log10(2 + ({})^2)", "min({}, {}, 1)")
        risky = ("sqrt({})", "ln({})", "({})^({})", "({})^-1", "({})^0.3", "((exp({0}) - exp({1})) / ({0} - {1}))")
        form = rng.choice(rng.choices((usual, steps, smooth, risky), (12, 3, 3, 1))[0])
        return form.format(self.number(scope, depth - 1), self.number(scope, depth - 1))

    def over_a_list(self, depth):
        rng = self.rng
        scope, function = rng.choice(("items", "items", "others")), rng.choice(("sum", "count", "largest", "smallest"))
        own = self.name("number", scope, own=True)
        if function == "count":
            return f"count({own})" if rng.random() < 0.6 else f"count({own} / {self.number(scope, 0)})"
        return f"{function}({own} {rng.choice('+-*')} {self.number(scope, depth)})"

    def condition(self, scope, depth=1):
        rng = self.rng
        if depth and rng.random() < 0.4:
            form = rng.choice(("({} and {})", "({} or {})", "(not ({}))"))
            return form.format(self.condition(scope, depth - 1), self.condition(scope, depth - 1))
        left, word = self.name("number", scope), self.name("choice", scope)
        visible = [name for name, keys in self.quantities.items() if keys.get("list") in (None, scope)]
        forms = (
            f"{left} {rng.choice(COMPARISONS)} {self.number(scope, 1)}",
            f"{left} + 0.1 {rng.choice(COMPARISONS)} {self.number(scope, 0)} * 3",
            f"-1 < {left} <= {self.number(scope, 1)}",
            f'{word} {rng.choice(("==", "!="))} "{rng.choice(WORDS)}"',
            f'{word} {rng.choice(("in", "not in"))} ("low", "high")',
            self.name("flag", scope),
            self.logic(scope),
            f"given({rng.choice(visible)})",
        )
        return rng.choice(forms)

    def logic(self, scope):
        form = self.rng.choice(("({} and {})", "({} or {})", "(not {} and {})", "(not ({} or {}))", "(not {})"))
        return form.format(self.name("flag", scope), self.name("flag", scope))

    def guards(self, scope):
        """Guards that share out all cases, but now and then overlap or leave a gap."""
        rng = self.rng
        left, right, sign = self.name("number", scope), self.number(scope, 1), rng.choice(COMPARISONS)
        test, word = self.condition(scope), self.name("choice", scope)
        flag, other = self.name("flag", scope), self.name("flag", scope)
        forms = (
            [test, f"not ({test})"],
            [f"{left} {sign} {right}", f"{left} {OPPOSITE[sign]} {right}"],
            [f"{left} < 0.3", f"0.3 <= {left} <= 1.5", f"{left} > 1.5"],
            [f'{word} == "low" and {test}', f'{word} == "low" and not ({test})', f'{word} != "low"'],
            [f"{left} <= {right}", f"{left} >= {right}"],
            [f"{left} < {right}", f"{left} > {right}"],
            [test, self.condition(scope)],
            [flag, f"not {flag}"],
            [f"{flag} and not {other}", f"not {other} and not {flag}", other],
        )
        return rng.choices(forms, (5, 5, 3, 3, 1, 1, 1, 3, 3))[0]

    def value(self, quantity):
        scope = quantity.get("list")
        if type_of(quantity) == "choice":
            return f'"{self.rng.choice(WORDS)}"'
        if type_of(quantity) == "flag":
            return self.condition(scope, 2) if self.rng.random() < 0.6 else self.logic(scope)
        if quantity.get("type") == "integer":
            return f"{self.rng.choice(('floor', 'ceil', 'round'))}({self.number(scope, 1)} / 0.2)"
        return self.number(scope, self.rng.choice((1, 2, 2, 3)))

    def add_quantity(self, name):
        rng, scope = self.rng, self.scope()
        types = ({"unit": "-"}, {"unit": "-", "type": "integer"}, {"type": "yes/no"}, {"choices": list(WORDS)})
        quantity = rng.choices(types, (12, 2, 5, 2))[0] | ({"list": scope} if scope else {})
        is_real = "unit" in quantity and "type" not in quantity
        forms = (self.plain, self.guarded, self.dead_branch, self.lookup, self.erratum, self.implicit, self.infinite)
        (form,) = rng.choices(forms, (5, 9, 2, 2, 1, 2 * is_real, 1.5 * is_real))
        for index, entry in enumerate(form(name, quantity)):
            notice = {"notice": f"Mind {name}."} if "formula" in entry and rng.random() < 0.1 else {}
            self.equations.append({"id": f"{name}.{index + 1}"} | entry | notice)
        if is_real and "range" not in quantity and rng.random() < 0.15:
            quantity["range"] = rng.choice((">= 0", "< 20", "> -3 and <= 3"))
        if rng.random() < 0.15:
            quantity["ask"] = "yes"
        self.quantities[name] = quantity
        self.computed.append(name)

    def plain(self, name, quantity):
        return [{"formula": f"{name} = {self.value(quantity)}"}]

    def guarded(self, name, quantity):
        cases = [{"when": when} | self.plain(name, quantity)[0] for when in self.guards(quantity.get("list"))]
        if self.rng.random() < 0.25:
            cases[-1] = {"when": cases[-1]["when"], "gives": [name], "no_value": f"There is no {name} here."}
            return cases
        return cases if self.rng.random() < 0.5 else [{"cases": cases}]

    def dead_branch(self, name, quantity):
        left, failing = self.name("number", quantity.get("list")), self.rng.choice(FAILING)
        bad = {"number": failing, "flag": f"{failing} > 0", "choice": '"low"'}[type_of(quantity)]
        return [
            {"when": f"{left} > 2.7", "formula": f"{name} = {bad}"},
            {"when": f"{left} <= 2.7"} | self.plain(name, quantity)[0],
        ]

    def lookup(self, name, quantity):
        scope = quantity.get("list")
        keys = (["low", "any"], [["mid", "high"], "<= 0.3"], ["mid", "> 0.3"], ["high", "> 0.3 and < 2.5"])
        by = [self.name("choice", scope), self.name("number", scope)]
        return [{"lookup": {"by": by, "gives": [name], "rows": [[*key, self.value(quantity)] for key in keys]}}]

    def erratum(self, name, quantity):
        formulas = {reading: f"{name} = {self.value(quantity)}" for reading in READINGS}
        return [{"erratum": self.new_erratum(name), "formula": formulas}]

    def new_erratum(self, name):
        code = f"slip-{name}"
        self.errata.append({"code": code, "label": "A slip", "default": self.rng.choice(READINGS), "evidence": "None."})
        return code

    def implicit(self, name, quantity):
        side, quantity["range"] = self.rng.choice(
            (("{0}^3 + {0}", "> -3 and < 3"), ("{0} + ln({0})", "> 0"), ("1 - exp(-{0}) + {0} / 4", ">= 0"))
        )
        return [{"formula": f"{self.number(quantity.get('list'), 1)} = {side.format(name)}", "solve_for": name}]

    def infinite(self, name, quantity):
        if self.rng.random() < 0.97:  # without the word, the tree is refused
            quantity["infinite"] = "never"
        left = self.name("number", quantity.get("list"))
        return [
            {"when": f"{left} > -0.5", "formula": f"{name} = 1 / ({left} + 0.5)"},
            {"when": f"{left} <= -0.5", "formula": f"{name} = infinity"},
        ]

    def check(self, identifier, text):
        rng, scope = self.rng, self.scope()
        entry = {"id": identifier, "holds": self.condition(scope), text: f"Mind {identifier}."}
        if text == "message":  # a constraint that mostly holds leaves something to compute
            entry["holds"] += f" or {self.name('number', scope)} < 2.2"
        if rng.random() < 0.3:
            entry["holds"] = f"({entry['holds']}) or {self.name('number', scope)} < slack"
        if text == "label" and rng.random() < 0.2:
            entry["erratum"] = self.new_erratum(identifier.replace(".", "-"))
            entry["holds"] = {"printed": entry["holds"], "corrected": self.condition(scope)}
        if rng.random() < 0.5:
            entry["when"] = self.condition(scope, 0)
        if text == "label" or rng.random() < 0.6:
            entry["concerns"] = rng.sample(self.computed, rng.randint(1, 2))
        return entry

    def caution(self, identifier):
        entry = self.check(identifier, "message") | {"concerns": self.rng.sample(self.computed, 2)}
        if self.rng.random() < 0.5:
            entry |= {"holds": f"a < {self.rng.choice(CONSTANTS)}", "instead": "a = a / 10"}
        return entry | {"standing": self.rng.choice(("doubtful", "doubtful", "unproven", "notice"))}

    def inputs(self, rng, short=False):
        def value(name, quantity):
            if type_of(quantity) != "number":
                return rng.choice(quantity.get("choices", (True, False)))
            if name == "n":
                return rng.randint(-1, 4)
            low = 1 if name in ("d", "w") else -10
            return rng.randint(low, 30) / 10 if rng.random() < 0.93 else rng.uniform(low / 10, 3)

        sizes, weights = (0, 1, 2, 3, 7, 50, 400), (2, 4, 4, 12, *((0, 0, 0) if short else (5, 2, 0.3)))
        lengths = dict(zip(("items", "others"), rng.choices(sizes, weights, k=2), strict=True))
        inputs = {}
        for name, quantity in self.quantities.items():
            if name in self.computed or rng.random() < {"spare": 0.6, "c": 0.6, "w": 0.4, "slack": 0.7}.get(name, 0.02):
                continue
            is_list = "list" in quantity and rng.random() < 0.9
            count = lengths[quantity["list"]] if is_list else 0
            inputs[name] = [value(name, quantity) for _ in range(count)] if is_list else value(name, quantity)
        return inputs
