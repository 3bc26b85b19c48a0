"""An invented order on tanks: its text, and rules that were written for it."""

import json

import pytest

TEXT = r"""
1 Loss

$$A = \pi d h \quad (m^2) \tag{1}$$

$$\Phi = 1,15 \cdot U \cdot A \cdot \Delta T^{1,25} \tag{2}$$

The number of layers is rounded down:

$$n = \frac{h - 0,2}{d} \tag{3}$$

2 Factor

If $\Phi \le 2 \Phi_{max}$:

$$f = 1 - \min(0,3; \frac{\Phi}{\Phi_{max}}) \tag{4}$$

If $\Phi > 2 \Phi_{max}$: $f = 0$.

3 Charge

The base charge is 30 % of the price.

Table 1: Surcharges

| indoors | $s = 0,5 f$ $t = 0$ |
| outdoors | $s = 0$ $t = 0,7 f$ |

$$C = 60 f \tag{5}$$
"""
RULES = r"""
format: 2
source: order
quantities:
  area: {symbol: A, unit: m2, label: Area}
  d: {symbol: d, unit: m, range: "> 0", label: Diameter}
  h: {symbol: h, unit: m, range: "> 0", label: Height}
  U: {unit: W/(m2*K), range: "> 0", label: Transfer}
  dT: {symbol: \Delta T, unit: K, range: "> 0", label: Excess}
  loss: {symbol: \Phi, unit: W, range: "> 0", label: Loss}
  most: {symbol: '\Phi_{lim}', unit: W, range: "> 0", label: Limit}
  n: {symbol: n, unit: "-", label: Layers}
  f: {symbol: f, unit: "-", label: Factor}
  s: {symbol: s, unit: "-", label: First surcharge}
  t: {symbol: t, unit: "-", label: Second surcharge}
  C: {symbol: C, unit: "-", label: Charge}
  share: {unit: "-", label: Base share}
  site: {choices: [indoors, outdoors], label: Site}
errata:
  - {code: minutes, label: Minutes for seconds, default: corrected, evidence: Invented}
equations:
  - {id: order.1, section: "1", formula: area = h * d * pi}
  - {id: order.2, section: "1", empirical: yes, formula: loss = 1.15 * U * area * dT^1.25}
  - id: order.3
    section: "1"
    formula: n = floor((h - 0.2) / d)
    departures: {rounded: down, reason: The prose says so.}
  - id: order.4
    section: "2"
    when: loss / most <= 2
    formula: f = max(0.7, 1 - loss / most)
    departures: &limit {printed: '\Phi_{max}', means: most, reason: We call it the limit.}
  - {id: order.beyond, section: "2", when: loss > 2 * most, formula: f = 0, departures: *limit}
  - {id: order.base, section: "3", formula: share = 0.30}
  - id: order.surcharges
    section: "3"
    table: "1"
    lookup: {by: [site], gives: [s, t], rows: [[indoors, f / 2, 0], [outdoors, 0, 0.7 * f]]}
  - id: order.5
    section: "3"
    erratum: minutes
    formula: {printed: C = 60 * f, corrected: C = 3600 * f}
    departures: {printed: "60", means: 3600, reading: corrected}
"""
REGION = "sources: {order: {title: Tank order}}\n"


def changed(text, edit):
    """`edit` is an old text and a new one, or nothing."""
    assert not edit or edit[0] in text
    return text.replace(*edit, 1) if edit else text


@pytest.fixture
def order(small_tree, tmp_path):
    """`order(text=(old, new), rules=(old, new))` writes both, and gives the text's path and the tree's."""

    def write(text=(), rules=()):
        (tmp_path / "order.md").write_text(changed(TEXT, text), encoding="utf-8")
        return tmp_path / "order.md", small_tree(changed(RULES, rules), REGION)

    return write


@pytest.fixture
def against(cli):
    """The `text` of the JSON, with `failing`: the status of each number or id that is not proved."""

    def run(path, tree, *options, region="test"):
        result = cli("check", "--against", path, "--rules", tree, "--region", region, "--json", *options)
        found = json.loads(result.stdout)["text"]
        lacking = (one for one in found["equations"] if one["status"] not in ("same", "declared"))
        found["failing"] = {one["number"] or one["id"]: one["status"] for one in lacking}
        assert result.exit_code == bool(found["failing"])
        return found

    return run
