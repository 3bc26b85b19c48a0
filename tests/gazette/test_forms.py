"""Every form of a text gives the same equations, and no file does harm."""

import contextlib
import io
import os
import re
import shutil
import subprocess
import zipfile

import pytest
from hypothesis import given
from hypothesis import strategies as st

from recupera.draft.region import draft_region
from recupera.errors import InputError
from recupera.gazette.layout import read_text
from recupera.gazette.tex import latex_of, marks_of, readable
from tests.gazette.texts import generated, read

CASES = r"""
$$y = \begin{cases} \sqrt[3]{x} & \text{if } x \le 1 \\
\dot{m} \lfloor x \rfloor & \text{otherwise} \end{cases} \quad (11)$$

$$z = |x - 1| \ln(x) + C_r^{*-1.93} \cdot \log_{10}(x) \quad (12)$$
"""


def word(body):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("[Content_Types].xml", "<Types/>")
        archive.writestr("word/document.xml", f"<w:document><w:body>{body}</w:body></w:document>")
    return data.getvalue()


def run(text):
    return f"<m:r><m:t>{text}</m:t></m:r>"


@pytest.mark.parametrize("options", [["-t", "docx"], ["-t", "html", "--mathml"], ["-s", "-t", "html", "--mathjax"]])
def test_word_and_html_from_pandoc_read_as_their_markdown(options, examples):
    if not (shutil.which("pandoc") or os.environ.get("RECUPERA_REQUIRE_PANDOC")):
        pytest.skip("pandoc is not installed")
    text = (examples / "texts" / "stores-2030.md").read_text(encoding="utf-8") + generated(10) + CASES
    text = text.replace(r"\tag{", r"\quad ({").replace("}$$\n", "})$$\n")  # pandoc drops a tag
    made = subprocess.run(["pandoc", *options, "-o", "-"], input=text.encode(), capture_output=True, check=True)
    expected = read(text)
    assert len(expected) == 17 and not any("unread" in line for line in expected)
    assert read(made.stdout, "text") == expected


def test_word_as_people_type_it():
    """A number after #, a function, a tracked change, and a symbol that is text with a subscript."""
    inner = f"<m:d><m:e>{run('0,5;')}<m:sSub><m:e>{run('𝑞')}</m:e><m:sub>{run('v')}</m:sub></m:sSub></m:e></m:d>"
    function = f"<m:func><m:fName>{run('max')}</m:fName><m:e>{inner}</m:e></m:func>"
    changed = f"<w:del>{run('2')}</w:del><w:ins>{run('3')}</w:ins>"
    row = f"<m:eqArr><m:e>{run('y=')}{changed}{function}{run('#')}<m:d><m:e>{run('7')}</m:e></m:d></m:e></m:eqArr>"
    low = '<w:r><w:t>If q</w:t></w:r><w:r><w:rPr><w:vertAlign w:val="subscript"/></w:rPr><w:t>v</w:t></w:r>'
    body = (
        f"<w:p>{low}<w:r><w:t> &gt; 1:</w:t></w:r></w:p><w:p><m:oMathPara><m:oMath>{row}</m:oMath></m:oMathPara></w:p>"
    )
    assert read(word(body)) == ["7||y=3*max(0.5,q_v) if q_v>1"]


def test_formex():
    text = """<?xml version="1.0"?><ACT><ARTICLE><TI.ART>Article 4</TI.ART><P>If <HT TYPE="ITALIC">n</HT> &gt; 2:</P>
    <P><FORMULA><EXPR>k<IND>a</IND></EXPR><OP.CMP TYPE="EQ"/><EXPR><FT TYPE="NUMBER">1 500,5</FT><OP.MATH TYPE="MULT"/>
    <FRACTION><DIVIDEND><ROOT>n</ROOT></DIVIDEND><DIVISOR><EXPR TYPE="BRACKET">n<OP.MATH TYPE="MINUS"/>1</EXPR>
    <EXPONENT>2</EXPONENT></DIVISOR></FRACTION></EXPR></FORMULA></P><DLIST><DLIST.ITEM><TERM>k<HT TYPE="SUB">a</HT>
    </TERM><DEFINITION>the charge, in EUR;</DEFINITION></DLIST.ITEM></DLIST></ARTICLE></ACT>"""
    assert read(text) == ["|4|k_a=1500.5*sqrt(n)/(n-1)^2 if n>2"]
    assert read_text("act.xml", text.encode()).legend[0][:3] == ("k_{a}", "the charge", "EUR")


def test_mathml_is_read_as_it_shows_and_an_unknown_element_is_not_passed_over():
    def law(math):
        return f'<?xml version="1.0"?><law><Text><m:math><m:mi>y</m:mi><m:mo>=</m:mo>{math}</m:math></Text></law>'

    assert read(law("<m:semantics><m:mn>2</m:mn><m:annotation>3</m:annotation></m:semantics>")) == ["||y=2"]
    assert read(law("<m:mi>a</m:mi><m:mo>&minus;</m:mo><m:mfenced><m:mn>2</m:mn></m:mfenced>")) == ["||y=a-(2)"]
    assert "nothing for \\menclose" in read(law("<m:menclose><m:mn>2</m:mn></m:menclose>"))[0]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_encodings_and_line_ends(encoding):
    assert read("Für $x > 1$:\r\n\r\n$$y = 2 · x²$$ (1)\r\n".encode(encoding)) == ["1||y=2*x^2 if x>1"]


@pytest.mark.parametrize(
    ("data", "said"),
    [
        (b"%PDF-1.7 ...", "OCR"),
        (b"\xd0\xcf\x11\xe0....", ".docx"),
        (b"PK\x03\x04 broken", "damaged"),
        (b"", "No formula"),
        (b'<html><p><img alt="Formula" src="a.png"></p></html>', "Formex"),
        (b'<?xml version="1.0"?><!DOCTYPE a [<!ENTITY b "bb"><!ENTITY c "&b;&b;">]><a>&c;</a>', "entities"),
        (b'<?xml version="1.0"?><!DOCTYPE a [<!ENTITY b SYSTEM "b.txt">]><a>&b;</a>', "entities"),
        (b'<?xml version="1.0"?><a>' + b"<b>" * 500, "levels"),
        (b'<?xml version="1.0"?><a><b></a>', "well-formed"),
        (word("<w:p>" + " " * 31_000_000 + "</w:p>"), "limit"),
        (b"x" * 200_000, "longer than"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_cannot_be_read_says_what_to_do(data, said):
    with pytest.raises(InputError) as refusal:
        read_text("text", data)
    assert said in str(refusal.value)


BITS = re.findall(
    r"\S+",
    r"""x y NTU e 0 1 2,5 1.500 , ; . = < \le + - / \cdot ^ _ { } ( ) [ ] | ' * % # & \\ \frac \sqrt \min \ln \log \sum
    \text{ \mathrm{ \left \right \quad \, \tag{ \dot \Delta \pi \over \begin{cases} \end{cases} \begin{array} \neg
    Eq. if ² otherwise m/s \ � ٣ √ ⁄ ˆ ⎧""",
)
LINES = [
    *BITS,
    "$",
    "$$",
    "\n",
    "\n\n",
    "\t",
    " ",
    " ",
    "If ",
    "where:",
    "or:",
    ":",
    "# ",
    "(1)",
    "Table 1:",
    "4.1 Ab",
    "$x=1$",
]
TAGS = (
    "math mrow mi mn mo mfrac msub mover mtable mtr mfenced oMath r t f d e nary FORMULA EXPR IND ROOT p tr td img sub"
)


def pieces(bits):
    return st.lists(st.sampled_from(bits), max_size=40).map("".join)


@given(pieces([*BITS, " "]))
def test_any_latex_is_read_or_unread_and_its_tidy_form_reads_the_same(latex):
    readable(latex)
    with contextlib.suppress(InputError):
        (first, *_), tidy = read(f"$$y = {latex} $$"), latex_of(marks_of(f"y = {latex}"))
        assert "unread" in first or read(f"$${tidy}$$")[0] == first


@given(pieces(LINES))
def test_any_text_is_refused_or_becomes_rules_that_open(text):
    with contextlib.suppress(InputError):
        assert draft_region(read_text("text.md", text.encode()), "here").files


@given(
    pieces([*(f"<{end}{tag}>" for tag in TAGS.split() for end in ("", "/")), "x", "=", "1", "$", "&amp;", "<!", "<?"])
)
def test_any_markup_is_read_or_refused(markup):
    for data in (f"<html>{markup}".encode(), f'<?xml version="1.0"?><a>{markup}</a>'.encode(), word(markup)):
        with contextlib.suppress(InputError):
            assert isinstance(read(data), list)


@given(st.binary(max_size=60), st.integers(0, 400))
def test_any_damage_to_a_word_file_is_refused(junk, position):
    data = word(f"<w:p><m:oMath>{run('y=2x')}</m:oMath></w:p>")
    with contextlib.suppress(InputError):
        assert isinstance(read(data[:position] + junk + data[position + len(junk) :]), list)
