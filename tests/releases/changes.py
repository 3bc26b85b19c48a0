"""Ways to change a case: other numbers, other choices, and the slips that people make."""

import math
import re

NUMBER_AND_UNIT = re.compile(r"(-?\d+\.?\d*) (.+)")
# By declared unit: another way to write a value, with its factor and offset.
OTHER_UNITS = {
    "-": [("%", 100, 0)],
    "m": [("mm", 1000, 0), ("cm", 100, 0)],
    "m3/h": [("m³/s", 1 / 3600, 0), ("l/s", 1 / 3.6, 0)],
    "m3/s": [("m3/h", 3600, 0)],
    "degC": [("°C", 1, 0), ("K", 1, 273.15), ("degF", 1.8, 32)],
    "Pa": [("kPa", 0.001, 0), ("mbar", 0.01, 0)],
    "W": [("kW", 0.001, 0)],
    "kW": [("W", 1000, 0)],
    "kWh": [("MWh", 0.001, 0), ("MJ", 3.6, 0)],
    "kg/s": [("kg/h", 3600, 0)],
    "h": [("min", 60, 0)],
}
EXTREMES = (0, -0.0, -1, 1, 1e-9, 1e-300, 1e9, -1e9, 1e300, math.inf, -math.inf, math.nan, 0.5, 101)
WRONG_TYPES = ("abc", "", " ", True, False, [], [1, 2], [[1]], {"a": 1}, "1,200", "1.200 m3/h", "0,5", "3 kg", 7, "yes")


def is_number(value):
    return type(value) in (int, float)


def choices_of(quantity):
    return [True, False] if quantity.get("type") == "yes/no" else list(quantity.get("choices", ()))


def nudged(rng, value, quantity, spread):
    """A value near by, with as few digits as people type, or now and then with all that a float has."""
    if isinstance(value, list):
        return [nudged(rng, item, quantity, spread) for item in value]
    with_unit = NUMBER_AND_UNIT.fullmatch(value) if isinstance(value, str) else None
    if with_unit:
        return f"{nudged(rng, float(with_unit[1]), quantity, spread)} {with_unit[2]}"
    if not is_number(value) or "choices" in quantity or not math.isfinite(value):
        return value
    if quantity.get("type") == "integer":
        return value + rng.choice((-1, 0, 0, 1))
    # A fraction of 1 is mostly at the end of its range.
    near = value * rng.uniform(1 - spread, 1 if value == 1 else 1 + spread)
    return float(f"{near:.{rng.choice((2, 3, 3, 4, 4, 17))}g}")


def other_numbers(rng, inputs, quantities, keep_lists=False):
    spread, share = rng.choice((0.01, 0.05, 0.05, 0.3)), rng.choice((0.2, 0.5, 1))
    changed = dict(inputs)
    for name, value in inputs.items():
        quantity = quantities.get(name, {})
        if rng.random() < share and not (keep_lists and "list" in quantity):
            changed[name] = nudged(rng, value, quantity, spread)
    return changed


def other_choices(rng, inputs, quantities):
    options = {name: choices_of(quantities.get(name, {})) for name in inputs}
    return inputs | {name: rng.choice(words) for name, words in options.items() if words and rng.random() < 0.3}


def invented(rng, quantity):
    words = choices_of(quantity)
    if words:
        return rng.choice(words)
    return rng.choice((1, 2, 15, 80) if quantity.get("type") == "integer" else (0, 0.3, 0.75, 0.8, 1, 2.5, 20, 400))


def _with_unit(rng, value, quantity):
    if not is_number(value):
        return str(value).upper()
    unit = quantity.get("unit", "")
    written, factor, offset = rng.choice([*OTHER_UNITS.get(unit, ()), (unit.strip("-"), 1, 0)])
    return f"{value * factor + offset:.10g} {written}".strip()


def _at_a_limit(rng, value, quantity):
    limits = [float(limit) for limit in re.findall(r"-?\d+\.?\d*", str(quantity.get("range", "")))]
    if not limits or rng.random() < 0.4:
        return rng.choice(EXTREMES)
    limit = rng.choice(limits)
    return rng.choice((limit, limit, limit - 0.1, limit + 0.1, math.nextafter(limit, rng.choice((-1e9, 1e9)))))


def _wrong_type(rng, value, quantity):
    return rng.choice((*WRONG_TYPES, None, str(value)[:-1]))


def slipped(rng, inputs, quantities, names):
    """The case with one slip. `names` are quantities that it might give as well, computed ones among them."""
    inputs = dict(inputs)
    (slip,) = rng.choices(
        ("drop", "drop many", "misspell", "add", "shorten", _with_unit, _at_a_limit, _wrong_type),
        (5, 2, 1, 5, 1, 4, 5, 3),
    )
    if slip == "add" or not inputs:
        name = rng.choice(names)
        return inputs | {name: invented(rng, quantities.get(name, {}))}
    name = rng.choice(list(inputs))
    value, quantity = inputs[name], quantities.get(name, {})
    if slip == "drop":
        del inputs[name]
    elif slip == "drop many":
        inputs = {name: value for name, value in inputs.items() if rng.random() < 0.5}
    elif slip == "misspell":
        inputs[rng.choice((name.swapcase(), name[:-1], name + "x", name.replace("_", " ")))] = inputs.pop(name)
    elif slip == "shorten":
        inputs |= {name: value[1:] for name, value in inputs.items() if type(value) is list and rng.random() < 0.5}
    elif type(value) is list and value and rng.random() < 0.8:
        item = rng.randrange(len(value))
        inputs[name] = [*value[:item], slip(rng, value[item], quantity), *value[item + 1 :]]
    else:
        inputs[name] = slip(rng, value, quantity)
    return inputs


def partly_filled(rng, inputs):
    """The case at some stage of filling in: from the top, or in any order."""
    names = list(inputs) if rng.random() < 0.5 else rng.sample(list(inputs), len(inputs))
    kept = names[: rng.randint(0, max(len(names) - 1, 0))] if rng.random() < 0.7 else names[:-1]
    return {name: inputs[name] for name in kept}


def loosened(rng, inputs, quantities, names):
    """The case with other values for some of the assumptions among `names`."""
    near = [name for name in dict.fromkeys(names) if quantities.get(name, {}).get("assumption")]
    inputs = dict(inputs)
    for name in rng.sample(near, min(len(near), rng.choice((1, 2, 4)))):
        default = quantities[name].get("default")
        is_scaled = is_number(default) and default
        inputs[name] = default * rng.choice((0.5, 1, 2, 10)) if is_scaled else invented(rng, quantities[name])
    return inputs


def typed_over(rng, value, quantity):
    """A computed value as someone might give it: in full, rounded, a little off, or plainly another."""
    if type(value) is list:
        return value if rng.random() < 0.5 else nudged(rng, value, quantity, 0.1)
    if not is_number(value) or not math.isfinite(value) or quantity.get("type") == "integer":
        return value if rng.random() < 0.5 else invented(rng, quantity)
    factor = rng.choice((1, 1, 1, 1.002, 0.99, 0.9, 1.3))
    text = f"{value * factor:{rng.choice(('.2g', '.3g', '.4g', '.2f', '.12g'))}}"
    return text if rng.random() < 0.3 else float(text)  # only text keeps trailing zeros


def some_targets(rng, sample):
    """The usual targets, none, one or several of the quantities near by, or a name that does not exist."""
    usual, names = sample["targets"], sample["names"]
    options = (
        usual or None,
        rng.choice(usual or names),
        None,
        rng.choice(names),
        list(dict.fromkeys(rng.sample(names, min(len(names), 2)) + usual[:1])),
        rng.choice(names) + "x",
    )
    return rng.choices(options, (30, 25, 20, 17, 7.5, 0.5))[0]
