forms:
  year:
    label: {en: A year’s saving, nl: De besparing van een jaar, fr: L’économie d’une année, de: Die Einsparung eines Jahres}
    lead:
      en: What a unit recovers in your climate and operating hours, what that is worth, and when it has paid for itself.
      nl: Wat een unit terugwint in uw klimaat en bedrijfsuren, wat dat waard is en wanneer ze is terugverdiend.
      fr: Ce qu’une unité récupère sous votre climat et vos horaires, ce que cela vaut et quand elle est amortie.
      de: Was ein Gerät bei Ihrem Klima und Ihren Betriebszeiten zurückgewinnt, was das wert ist und wann es sich rechnet.
    region: europe
    results: [annual_saving, W_WRG, payback, net_present_value]
    reference: {en: Data sheet, nl: Technische fiche, fr: Fiche technique, de: Datenblatt}
    chart: {of: annual_saving, over: eta_t}
    by_month: {month: month_of_year, sums: [W_WRG_heating, W_WRG_cooling, W_E]}
    groups:
      - label: {en: Weather, nl: Weer, fr: Météo, de: Wetter}
        help:
          en: An hourly weather file (EPW, DWD, KNMI, PVGIS), or a table of outdoor temperatures with their hours.
          nl: Een weerbestand per uur (EPW, DWD, KNMI, PVGIS), of een tabel van buitentemperaturen met hun uren.
          fr: Un fichier météo horaire (EPW, DWD, KNMI, PVGIS), ou un tableau de températures extérieures avec leurs heures.
          de: Eine stündliche Wetterdatei (EPW, DWD, KNMI, PVGIS) oder eine Tabelle der Außentemperaturen mit ihren Stunden.
        file: bins
        fields: [t_outdoor, hours, hours_day, hours_night, hour_of_day, month_of_year, t_dew_outdoor, p_outdoor]
      - label: {en: The unit, nl: De unit, fr: L’unité, de: Das Gerät}
        always: yes
        fields: [q_nom, eta_t, dp_hrs, P_aux]
      - label: {en: Operating hours, nl: Bedrijfsuren, fr: Heures de fonctionnement, de: Betriebszeiten}
        always: yes
        fields: [day_start, day_end, load_day, load_night, days_per_week, weeks_per_year]
      - label: {en: Set points, nl: Instelwaarden, fr: Consignes, de: Sollwerte}
        help:
          en: Left empty, the values for cooling are those for heating.
          nl: Zonder invoer gelden voor koelen de waarden voor verwarmen.
          fr: Laissées vides, les valeurs en refroidissement sont celles du chauffage.
          de: Ohne Eingabe gelten beim Kühlen die Werte des Heizens.
        always: yes
        columns:
          - {en: Heating, nl: Verwarmen, fr: Chauffage, de: Heizen}
          - {en: Cooling, nl: Koelen, fr: Refroidissement, de: Kühlen}
        rows:
          - {fields: [t_extract, t_extract_cooling], label: {en: Extract air, nl: Afvoerlucht, fr: Air extrait, de: Abluft}}
          - {fields: [t_supply_set, t_supply_set_cooling], label: {en: Supply air, nl: Toevoerlucht, fr: Air soufflé, de: Zuluft}}
        fields: [t_exhaust_min]
      - label: {en: Prices, nl: Prijzen, fr: Prix, de: Preise}
        always: yes
        fields: [price_heat, eta_heat_generator, price_electricity, cop_chiller, maintenance_cost]
      - label: {en: Investment, nl: Investering, fr: Investissement, de: Investition}
        always: yes
        fields: [investment, avoided_investment, interest_rate, price_rise, lifetime]
