"""Formulas as laws print them and as OCR tools write them."""

import pytest

from tests.gazette.texts import read

LEGEND = "\n\nwhere:\n\n" + "".join(f"${s}$ a thing;\n" for s in ("a", "b", "c", "x", "y", "NTU", "c_p", r"\dot{m}"))


def reading(latex):
    return read(f"$$y = 0,85 x$$\n\n$$y = 0,5 x$$\n\n$$y = 0,25 x$$\n\n$${latex}$${LEGEND}")[-1].split("|", 2)[2]


@pytest.mark.parametrize(
    ("latex", "meant"),
    [
        (r"y = 0{,}85 \times x", "y=0.85*x"),
        (r"y = 12\,500,5 x", "y=12500.5*x"),
        ("y = 1\u202f500 x", "y=1500*x"),
        (r"y = 1.234.567,5 + 1,250", "y=1234567.5+1.250"),
        (r"y = 2,5 \cdot 10^{-3} x + 1,5E-2", "y=2.5*10^-3*x+1.5E-2"),
        (r"y = \min(0,5; x) + \max(x,0) + \max(1, 2, x)", "y=min(0.5,x)+max(x,0)+max(1,2,x)"),
        (r"y = \operatorname{Max}\left\{ a ; b \right\}", "y=max(a,b)"),
        (r"y = 2ab(c + 1)[x - 1]", "y=2*a*b*(c+1)*(x-1)"),
        (r"y = a N T U^{0,22}", "y=a*NTU^0.22"),
        (r"y = \dot{m} c_p \Delta T", "y=m_dot*c_p*Delta_T"),
        (r"y = \dot m\,c_{\rm p}\,\varDelta\theta_{e}", "y=m_dot*c_p*Delta_theta_e"),
        (r"y = \frac19 C_r^{*-1.93}", "y=1/9*C_r_star^-1.93"),
        (r"y = {C^*_r}^{2} + x'", "y=C_r_star^2+x_prime"),
        (r"y = q_{v,\text{proj}} - q_{\mathrm{v11, test}}", "y=q_v_proj-q_v11_test"),
        (r"y = q_{v, p r o j}", "y=q_v_proj"),
        (r"y = e^{-x} + \ln x + \log_{10}(x) + \lg(x)", "y=exp(-x)+ln(x)+log10(x)+log10(x)"),
        (r"y = \sqrt{x} \sqrt[3]{a} + |a - b| + \lfloor x \rfloor", "y=sqrt(x)*a^(1/3)+abs(a-b)+floor(x)"),
        (r"y = {a \over b} + \dfrac{\pi}{4} x²", "y=a/b+π/4*x^2"),
        (r"y = -x^2 − a ÷ b", "y=-x^2-a/b"),
        (r"y = a / b \cdot c", "y=a/b*c"),
        (r"y = \big(a + b\big)\Bigl[c\Bigr].", "y=(a+b)*(c)"),
        (r"y = \sum_{i=1}^{n} a_i b_i + c", "y=sum(a_i*b_i)+c"),
        (r"y = 30\% \cdot x", "y=30[%]*x"),
        (r"a = 1, \quad b = 2; c = x = 0", "a=1; b=2; c=0; x=0"),
        (r"a = 0,5, b = 2 \text{ and } c = 3", "a=0.5; b=2; c=3"),
        (r"y = a \quad [\mathrm{kW}]", "y=a"),
        (r"y = a \qquad (W/m^2)", "y=a"),
        (r"y = a \;\; \text{(kWh)}", "y=a"),
        (r"y = a \quad \text{if } x \geq 2\,\text{m}^3/\text{s}", "y=a if x>=2[m3/s]"),
        (r"y = a, \quad 0 < x \leqslant 1", "y=a if 0<x<=1"),
        (r"y = a \qquad (x > 0)", "y=a if x>0"),
        (r"y = a \text{ si } x < 1 \text{ ou } x > 2", "y=a if x<1 or x>2"),
        (r"\begin{aligned} y &= a + \\ &\quad + b \\ c &= 2 \end{aligned}", "y=a+b; c=2"),
        (r"y = \begin{cases} a, & \text{if } x < 1 \\ b & \text{otherwise} \end{cases}", "y=a if x<1; y=b if not(x<1)"),
        (r"y = \left\{\begin{array}{ll} a & x<1 \\ b & x \ge 1 \end{array}\right.", "y=a if x<1; y=b if x>=1"),
        (r"y = a \quad \text{for } x > 500\,m^3/h", "y=a if x>500[m3/h]"),
        (r"y = a \quad \text{for } x > 5\,^{\circ}C", "y=a if x>5[degC]"),
        (r"y = a x \quad \text{with} \quad a = 2", "y=a*x; a=2"),
        (r"y = k a", "y=k*a"),
        (r"x \le 2 a", "x<=2*a"),
    ],
)
def test_a_formula_has_its_one_reading(latex, meant):
    assert reading(latex) == meant


@pytest.mark.parametrize(
    ("latex", "cause"),
    [
        (r"y = a / bc", "above or below"),
        (r"y = 1 / 2 x", "above or below"),
        (r"y = 1.500 x", "between thousands"),
        (r"y = \max(0,5,x)", "comma"),
        (r"a + b", "no = or other"),
        (r"y = pq", "one symbol or a product"),
        (r"y = f(x)", "function or a product"),
        (r"y = \log(x)", "no base"),
        (r"y = \ln a b", "argument of ln"),
        (r"y = \ln(x)^2", "logarithm or to its argument"),
        (r"y = 2\frac{1}{2}", "sum or a product"),
        (r"y = x2", "index or an exponent"),
        (r"y = x^23", "index or an exponent"),
        (r"y = a \pm b", r"nothing for \pm"),
        (r"y = \int_0^1 x", r"nothing for \int"),
        (r"y = \sum_{i=2}^{9} a_i", "limits"),
        (r"y = (a + b", "not closed"),
        (r"y = (a + b]", "from here on"),
        (r"y = \frac{a}{b", "braces"),
        (r"y = a + b = c + x", "chain"),
        (r"y = a \quad b", "wide space"),
        (r"y = \frac{\text{heat gained}}{a}", "words"),
        (r"y = a \text{ if } x < 1 \text{ and } a < 1 \text{ or } b < 1", "mixes"),
        (r"y = a \text{ unless } x < 1", "unless"),
        (r"y = x^{9999}", "exponent"),
        ("y = " + "(" * 900 + "x" + ")" * 900, "deeply"),
        ("y = " + "{" * 900 + "x" + "}" * 900, "deeply"),
        ("y = " + "x + " * 900 + "x", "too long"),
    ],
    ids=lambda text: text[:30],
)
def test_two_readings_or_none_are_unread_with_the_cause(latex, cause):
    said = reading(latex)
    assert said.startswith("unread") and cause in said


def test_a_symbol_that_is_also_a_product_of_symbols_is_not_guessed():
    assert "It may hold" in read("$$y = AB$$\n\nwhere:\n\n$A$ one thing;\n$B$ another;\n$AB$ a third.")[0]


def test_the_text_shows_its_decimal_mark():
    assert read("$$y = 1.500 x + 0.25$$") == ["||y=1.500*x+0.25"]
    assert "between thousands" in read("$$y = 1,500 x$$")[0]


def test_a_legend_may_give_pi_and_e_other_meanings():
    assert read("$$y = \\pi e^2$$\n\nwhere:\n\n$\\pi$ the profit;\n$e$ the thickness.") == ["||y=pi*e^2"]
