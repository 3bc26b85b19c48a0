"""The names that LaTeX has for the letters and accents of a symbol."""

_SMALL = "alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu nu xi pi rho varrho"
_NAMES = f"{_SMALL} sigma tau upsilon phi varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"
GREEK = dict(zip(_NAMES.split(), "αβγδϵεζηθϑικλμνξπρϱστυϕφχψωΓΔΘΛΞΠΣΦΨΩ", strict=True))
ACCENTS = {"dot": "˙", "bar": "¯", "hat": "ˆ", "tilde": "˜"}
