"""Invented years for the annual rules: bins or hours, many of them exactly on a set point."""

TARGETS = ["W_WRG", "W_E", "W_E_cooling", "W_potential", "coverage_annual", "phi_annual", "hours_total"]
NAMES = [
    *TARGETS,
    *("W_WRG_heating", "W_WRG_cooling", "W_el", "cop_annual", "eta_annual", "eta_annual_primary", "counts_moisture"),
    *("bin_mode", "dt_available", "t_recovered", "hours_run", "hours_day", "hours_night", "Q_bin", "Q_reheat"),
    *("Q_bin_cooling", "x_outdoor", "x_recovered", "h_ideal", "t_extract_cooling", "Q_heating_peak", "t_outdoor"),
]


def random_year(rng, short=False):
    sizes = (0, 1, 3, 50, rng.randint(300, 1000))
    (count,) = rng.choices(sizes, (0.3, 2, 6, 0, 0) if short else (4, 15, 50, 29, 2))

    def number(low, high, decimals=1):
        return round(rng.uniform(low, high), rng.choice((0, decimals)) if high > 5 else decimals)

    def items(low, high, decimals=1, single=0.05):
        if rng.random() < single:
            return number(low, high, decimals)
        return [number(low, high, decimals) for _ in range(count)]

    year = {"q_nom": number(0.2, 4, 2), "eta_t": rng.choice((0.5, 0.75, 0.8, number(0.4, 0.95, 3)))}
    year |= {"t_outdoor": items(-15, 35), "t_extract": items(19, 24, single=0.8)}
    year["t_supply_set"] = items(16, 22, single=0.8)
    most = 8760 / max(count, 6)
    (clock,) = rng.choices(("bins", "day and night", "hours", "all three"), (8, 6, 6, 1))
    if clock == "bins":
        year["hours"] = items(0, 2 * most)
    elif clock == "hours":
        year |= {"hours": rng.choice((1, [1.0] * count)), "hour_of_day": [rng.randint(1, 24) for _ in range(count)]}
    else:
        day, night = items(0, most, single=0), items(0, most, single=0)
        year |= {"hours_day": day, "hours_night": night}
        if clock == "all three":
            year["hours"] = [round(one + other, 1) for one, other in zip(day, night, strict=True)]
    optional = (
        (0.6, {"t_exhaust_min": number(-5, 6)}),
        (0.6, {"t_extract_cooling": items(22, 27, single=0.8), "t_supply_set_cooling": items(17, 25, single=0.8)}),
        (0.04 if clock == "bins" else 0.5, {"load_day": number(0.5, 1), "load_night": number(0, 0.6)}),
        (0.2, {"days_per_week": rng.randint(0, 7), "weeks_per_year": rng.randint(40, 52)}),
        (0.1, {"day_start": rng.randint(0, 12), "day_end": rng.randint(11, 24)}),
        (0.6, {"dp_hrs": number(100, 400), "P_aux": number(0, 0.5, 2)}),
    )
    for share, inputs in optional:
        if rng.random() < share:
            year |= inputs
    if rng.random() < 0.35:
        year |= {"psi_annual": items(0, 0.9, 2, single=0.8), "x_extract": items(4, 11, single=0.6)}
        dew = {"t_dew_outdoor": items(-20, 18), "p_outdoor": items(95000, 104000, single=0.5)}
        year |= rng.choice(({"x_outdoor": items(0.5, 15)}, dew))
    return year
