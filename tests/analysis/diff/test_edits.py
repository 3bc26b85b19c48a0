"""Whichever token of a shipped equation is edited, `diff` names that equation if its meaning has changed."""

import random

from recupera.analysis.diff import compare
from tests.analysis.diff.edits import changes_meaning, random_edit, shipped


def test_an_edit_that_changes_the_meaning_is_named_and_nothing_else_is():
    changed = rewritten = 0
    for seed in range(200):
        rng = random.Random(seed)
        edit = random_edit(rng)
        found = {change.id: change.kind for change in compare(shipped(), edit.calculator, witnesses=False).changes}
        assert found.keys() <= {edit.equation}, edit[:3]
        if changes_meaning(edit, rng):
            assert found == {edit.equation: "changed"}, edit[:3]
            changed += 1
        rewritten += found == {edit.equation: "rewritten"}
    # Neither an oracle that sees nothing nor a diff that calls everything a change may pass.
    assert changed > 140
    assert rewritten > 10
