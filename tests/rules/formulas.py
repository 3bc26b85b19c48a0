"""Random formula trees over the names a, b and c."""

from hypothesis import strategies as st

from recupera.language.syntax import Binary, Call, Compare, Given, Logic, Member, Name, Number, Truth, Unary, Word

NAMES = st.sampled_from("abc").map(Name)
NUMBERS = st.sampled_from(["0", "1", "2", "0.90", "1.56", ".5", "1e-4", "3"]).map(Number)


def _operations(parts):
    def call(functions, count):
        return st.builds(Call, st.sampled_from(functions), st.tuples(*[parts] * count))

    return st.one_of(
        st.builds(Binary, st.sampled_from("+-*/"), parts, parts),
        st.builds(Binary, st.sampled_from("-/"), parts, parts),
        st.builds(Binary, st.just("^"), parts, NAMES | NUMBERS | st.builds(Unary, st.just("-"), NUMBERS)),
        st.builds(Unary, st.sampled_from(["-", "()"]), parts),
        call(["exp", "ln", "log10", "sqrt", "abs", "floor", "ceil", "round"], 1),
        call(["min", "max"], 2),
    )


ARITHMETIC = st.recursive(NAMES | NUMBERS, _operations, max_leaves=8)
_OPERATOR = st.sampled_from(["<", "<=", ">", ">=", "==", "!="])
_TESTS = st.one_of(
    st.builds(Compare, st.tuples(_OPERATOR), st.tuples(ARITHMETIC, ARITHMETIC)),
    st.builds(Compare, st.tuples(_OPERATOR, _OPERATOR), st.tuples(NUMBERS, ARITHMETIC, NAMES)),
    st.builds(Member, st.sampled_from(["in", "not in"]), st.tuples(NAMES, NUMBERS, NUMBERS)),
    st.builds(Given, st.sampled_from("abc")),
    st.builds(Truth, st.booleans()),
)
CONDITIONS = st.recursive(
    _TESTS,
    lambda parts: (
        st.builds(Logic, st.sampled_from(["and", "or"]), st.tuples(parts, parts))
        | st.builds(Unary, st.just("not"), parts)
    ),
    max_leaves=4,
)
WORDS_AND_UNITS = st.builds(Word, st.text("ab '(,", max_size=5)) | st.just(Number("0.34", "Wh/(m3*K)"))
