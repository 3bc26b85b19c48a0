"""How results, pages and workbooks name the layers of their rules."""

from collections.abc import Sequence

from recupera.rules.layers import SHIPPED, Layer
from recupera.words.language import Language


def layer_names(layers: Sequence[Layer], t: Language) -> str:
    """The lowest first."""
    return " + ".join(t("the shipped rules") if layer.name == SHIPPED else str(layer) for layer in layers)


def layer_lines(layers: Sequence[Layer], t: Language) -> list[str]:
    """Nothing for a whole tree."""
    lines = [t("Layers: {layers}", layers=layer_names(layers, t))] if layers else []
    for layer in (layer for layer in layers if not layer.is_reviewed):
        lines.append(t("Rules that {layer} overrides have changed, and that has not been reviewed.", layer=layer))
    return lines
