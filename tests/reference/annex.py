"""A second reading of the Belgian annex on heat recovery, for the engine's results to be compared with.

Model-written from the text of Annex XI (Flemish ministerial decree of 4 December 2015) and of the annex to the Walloon
ministerial decree of 18 December 2015, without sight of the rule files. It shares no code with the engine.

Inputs become fractions of the decimals as typed, so every floor and threshold is exact. Floats enter only with the
powers of Eq. 13, 15 and 21. Errata have their default readings: the Walloon Eq. 2 as printed, Eq. 23 corrected.
Inputs are taken to be complete and sensible, as bare numbers in the annex's units.
"""

import math
from fractions import Fraction
from functools import cached_property

REGIONS = ("flanders", "wallonia")
PLATES = ("single_crossflow", "double_crossflow", "counterflow")
REGENERATORS = ("wheel", "static_regenerator")
REPORTED = (
    "eta_test",
    "eta_ahu_test",
    "eta_hx_test",
    "eta_ahu_ref",
    "eta_ser",
    "NTU_ref1",
    "n_channels_ref",
    "n_channels_ser",
    "Cr_ref",
    "q_v_ser",
    "q_v_ser_id",
)
FLOW_LIMIT = Fraction("1.56")


def annex(unit: dict, region: str = "flanders") -> dict:
    """Give eta_test, and those of the REPORTED quantities that were given or that it needed, as floats."""
    sheet = Worksheet(unit, region)
    result = {"eta_test": float(sheet.eta_test)}
    return result | {name: float(value) for name, value in vars(sheet).items() if name in REPORTED}


def typed(number):
    """The decimal that a person typed, rather than the float nearest to it."""
    return Fraction(str(number))


def crossflow_efficiency(ntu):
    """The right-hand side of Eq. 13 and 15."""
    return 1 - math.exp(ntu**0.22 * (math.exp(-(ntu**0.78)) - 1))


def crossflow_ntu(efficiency):
    """Solve Eq. 15 by bisection, down to neighbouring floats."""
    if not 0 < efficiency < 1:
        raise ValueError(f"Eq. 15 has no positive root for {float(efficiency)}")
    target, low, high = float(efficiency), 0.0, 1.0
    while crossflow_efficiency(high) < target:
        low, high = high, 2 * high
    while low < (middle := (low + high) / 2) < high:
        if crossflow_efficiency(middle) < target:
            low = middle
        else:
            high = middle
    return high


class Worksheet:
    """The annex for one unit. A quantity is computed when first needed; one that the unit gives is taken as it is."""

    Cr_ref_method = "default"

    def __init__(self, unit, region="flanders"):
        if region not in REGIONS:
            raise ValueError(f"The annex does not apply in {region}")
        for name, value in unit.items():
            setattr(self, name, value if isinstance(value, str | bool) else typed(value))
        self.region = region

    def of(self, side, *symbols):
        """Quantities of the reference unit ("ref") or of the unit from the same series ("ser")."""
        return [getattr(self, f"{symbol}_{side}") for symbol in symbols]

    def ratio(self, symbol):
        return getattr(self, f"{symbol}_ser") / getattr(self, f"{symbol}_ref")

    # § 2 to § 5.1: the result

    @cached_property
    def eta_test(self):
        if self.method == "default":
            return 0  # § 2
        if self.method == "fixed":
            return {"twin_coil": Fraction("0.30"), "heat_pipe": Fraction("0.30")}[self.exchanger]  # Table 1
        flow = self.valid_flow
        if self.q_v_proj > FLOW_LIMIT * flow:
            return 0
        if self.q_v_proj <= flow and (self.region, self.method) == ("wallonia", "tested") and self.test_object == "hx":
            return 0  # Gleichung 2 as printed
        efficiency = self.eta_ser if self.method == "series" else self.measured_efficiency
        if self.q_v_proj <= flow:
            return efficiency  # Eq. 1, 2, 5
        return efficiency - Fraction("0.05") / (FLOW_LIMIT - 1) * (self.q_v_proj - flow) / flow  # Eq. 3, 4, 6

    @property
    def valid_flow(self):
        """The flow up to which the efficiency holds without a deduction."""
        return getattr(self, {"tested": "q_v_test", "series": "q_v_ser"}[self.method])

    @property
    def measured_efficiency(self):
        """The term that Eq. 1 to 4 share with Eq. 11 and 12."""
        return self.eta_ahu_test if self.test_object == "ahu" else Fraction("0.85") * self.eta_hx_test

    # § 5.2 to § 5.5: the series

    @cached_property
    def eta_ser(self):
        if self.exchanger in REGENERATORS:
            return Fraction("0.95") * min(self.eta_ahu_ref, self.eta_ser3)  # Eq. 10
        if self.exchanger == "single_crossflow":
            return Fraction("0.90") * self.eta_ser1  # Eq. 7
        mean = (self.eta_ser1 + self.eta_ser2) / 2
        if self.exchanger == "double_crossflow":
            return Fraction("0.90") * min(self.eta_ser1, mean)  # Eq. 8
        return Fraction("0.95") * min(self.eta_ahu_ref, mean)  # Eq. 9

    @cached_property
    def eta_ahu_ref(self):
        return self.measured_efficiency  # Eq. 11, 12

    @property
    def reference_flows(self):
        return self.q_v11_test, self.q_v22_test  # § 5.3

    @cached_property
    def ntu_scale(self):
        """The fraction in Eq. 14 and 17."""
        above = self.surface("ser") * (self.n_channels_ser * 2 - 2) * min(self.reference_flows)
        below = self.surface("ref") * (self.n_channels_ref * 2 - 2) * self.q_v_ser
        return above / below

    @cached_property
    def eta_ser1(self):
        return crossflow_efficiency(self.NTU_ref1 * self.ntu_scale)  # Eq. 13, 14

    @cached_property
    def NTU_ref1(self):
        return crossflow_ntu(self.eta_ahu_ref)  # Eq. 15

    @cached_property
    def eta_ser2(self):
        ntu = self.eta_ahu_ref / (1 - self.eta_ahu_ref) * self.ntu_scale  # Eq. 17, 18
        return ntu / (1 + ntu)  # Eq. 16

    # § 5.6: regenerators

    @cached_property
    def eta_ser3(self):
        ntu_ref = self.eta_ahu_ref / (1 - self.eta_ahu_ref)  # Eq. 26
        size = self.ratio("A_fr") * self.ratio("L")
        ntu = ntu_ref * min(self.reference_flows) / self.q_v_ser_id * size * self.beta_star / self.Dh_star  # Eq. 25
        return self.c_f * ntu / (1 + ntu)  # Eq. 19, 24

    @cached_property
    def c_f(self):
        if self.L_ser >= self.L_ref and self.N_ser >= self.N_ref and self.phi_star == 1:
            return 1  # Eq. 20
        ratios = self.ratio("L") * self.ratio("A_fr") * self.phi_star * self.ratio("N")
        cr_star = self.Cr_ref * ratios * min(self.reference_flows) / self.q_v_ser_id  # Eq. 22
        return 1 - float(cr_star) ** -1.93 / 9  # Eq. 21

    @cached_property
    def Cr_ref(self):
        if self.Cr_ref_method == "default":
            return 2
        mass = self.L_ref * self.A_fr_ref * (1 - self.porosity("ref")) * self.rho_w_ref
        # Eq. 23, corrected by 3600 s/h: N is per second and the flow per hour.
        return mass * self.c_w_ref * self.N_ref * 3600 / (Fraction("1.2") * max(self.reference_flows))

    @property
    def identical(self):
        return self.same_matrix in (True, "yes")  # the condition of Eq. 27

    @cached_property
    def phi_star(self):
        if self.identical:
            return 1
        solid = (1 - self.porosity("ser")) / (1 - self.porosity("ref"))
        return solid * self.ratio("c_w") * self.ratio("rho_w")  # Eq. 28

    @cached_property
    def beta_star(self):
        return 1 if self.identical else self.surface_density("ser") / self.surface_density("ref")  # Eq. 29

    @cached_property
    def Dh_star(self):
        return 1 if self.identical else max(self.sigma_star / self.beta_star, 1)  # Eq. 30

    @cached_property
    def sigma_star(self):
        # Eq. 27 leaves it unset, but equal matrices have equal porosities.
        return 1 if self.identical else self.porosity("ser") / self.porosity("ref")  # Eq. 31

    def porosity(self, side):
        b, delta = self.of(side, "b", "delta")
        if self.matrix == "corrugated":
            return 4 * b**2 / (2 * b + 3 * delta) ** 2  # Eq. 32, 33
        return b / (b + delta)  # Eq. 36, 37

    def surface_density(self, side):
        b, delta = self.of(side, "b", "delta")
        if self.matrix == "corrugated":
            return 24 * b / (2 * b + 3 * delta) ** 2  # Eq. 34, 35
        return 2 / (b + delta)  # Eq. 38, 39

    @cached_property
    def q_v_ser_id(self):
        return max(self.reference_flows) * self.ratio("A_fr") * self.sigma_star  # Eq. 40

    # § 5.7 to § 5.9: flows and plates

    @cached_property
    def q_v_ser(self):
        if self.exchanger in REGENERATORS:
            exhaust = supply = self.ratio("S_free")  # Eq. 48, 49
        elif self.exchanger == "counterflow":
            edge = "D" if self.ratio("B") <= self.ratio("D") else "B"
            exhaust, supply = self.opening_ratio(edge, "F11"), self.opening_ratio(edge, "F22")  # Eq. 44 to 47
        else:
            exhaust, supply = self.opening_ratio("A", "F11"), self.opening_ratio("B", "F22")  # Eq. 42, 43
        return max(self.q_v11_test * exhaust, self.q_v22_test * supply)  # Eq. 41

    def opening_ratio(self, edge, pitch):
        def opening(side):
            length, f, g, channels = self.of(side, edge, pitch, "G", "n_channels")
            return length * (f - g) * channels

        return opening("ser") / opening("ref")

    def surface(self, side):
        a, b = self.of(side, "A", "B")
        if self.exchanger == "counterflow":
            (e,) = self.of(side, "E")
            return b * e + (a - e) * b / 2  # Eq. 54, 55
        return {"single_crossflow": a * b, "double_crossflow": 2 * a * b}[self.exchanger]  # Eq. 50 to 53

    def stack(self, side):
        """Eq. 56 and 57 before they are rounded down."""
        c, g, f11, f22 = self.of(side, "C", "G", "F11", "F22")
        return (c - g) / (f11 + f22)

    @cached_property
    def n_channels_ref(self):
        return math.floor(self.stack("ref"))

    @cached_property
    def n_channels_ser(self):
        return math.floor(self.stack("ser"))

    # § 6: the test

    @cached_property
    def q_v_test(self):
        return min(self.q_v11_test, self.q_v22_test)

    @cached_property
    def eta_ahu_test(self):
        dt = {11: 0, 12: 0, 21: 0, 22: 0}
        for position, flow in ((self.exhaust_fan, self.q_v11_test), (self.supply_fan, self.q_v22_test)):
            dt[int(position)] = Fraction("0.5") * self.P_elec_ahu_test / (Fraction("0.34") * flow)  # Table 4
        span = self.t11 + dt[11] - self.t21 - dt[21]
        supply = (self.t22 - dt[22] - self.t21 - dt[21]) / span  # Eq. 59
        exhaust = (self.t11 + dt[11] - self.t12 + dt[12]) / span  # Eq. 60
        return (supply + exhaust) / 2  # Eq. 58

    @cached_property
    def eta_hx_test(self):
        supply = (self.t22 - self.t21) / (self.t11 - self.t21)  # Eq. 62
        exhaust = (self.t11 - self.t12) / (self.t11 - self.t21)  # Eq. 63
        return (supply + exhaust) / 2  # Eq. 61
