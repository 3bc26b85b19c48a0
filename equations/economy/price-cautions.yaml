# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: Our own checks of prices and rates
  nl: Onze eigen controles van prijzen en rentevoeten
  fr: Nos propres contrôles des prix et des taux
  de: Unsere eigenen Prüfungen von Preisen und Zinssätzen
source: own

cautions:
  - id: economy.high-interest
    concerns: [interest_rate]
    holds: interest_rate <= 0.30
    instead: interest_rate = interest_rate / 100
    message: &rate
      en: The rate is above 30 % a year. A bare number is a fraction, so write 0.005 or 0.5 % for half a per cent.
      nl: >-
        De voet is hoger dan 30 % per jaar. Een getal zonder eenheid is een breuk; schrijf 0.005 of 0.5 % voor een half
        procent.
      fr: >-
        Le taux dépasse 30 % par an. Un nombre sans unité est une fraction ; écrivez 0.005 ou 0.5 % pour un demi pour
        cent.
      de: >-
        Der Satz liegt über 30 % im Jahr. Eine Zahl ohne Einheit ist ein Bruchteil; schreiben Sie 0.005 oder 0.5 % für
        ein halbes Prozent.

  - id: economy.high-price-rise
    concerns: [price_rise]
    holds: price_rise <= 0.30
    instead: price_rise = price_rise / 100
    message: *rate

  - id: economy.high-price
    concerns: [price_heat, price_electricity]
    holds: price_heat <= 0.7 and price_electricity <= 1
    message:
      en: The price is very high for a kWh. Is it in cents, or for a litre or a cubic metre of fuel?
      nl: De prijs is zeer hoog voor een kWh. Is hij in cent, of per liter of kubieke meter brandstof?
      fr: Le prix est très élevé pour un kWh. Est-il en centimes, ou par litre ou mètre cube de combustible ?
      de: Der Preis ist für eine kWh sehr hoch. Ist er in Cent, oder je Liter oder Kubikmeter Brennstoff?

  - id: economy.long-life
    concerns: [lifetime]
    holds: lifetime <= 60
    instead: lifetime = lifetime / 12
    message:
      en: No unit lasts so long. Was the service life typed in months?
      nl: Geen unit gaat zo lang mee. Is de levensduur in maanden getypt?
      fr: Aucune unité ne dure aussi longtemps. La durée de vie est-elle en mois ?
      de: Kein Gerät hält so lange. Wurde die Nutzungsdauer in Monaten eingegeben?

  - id: economy.small-investment
    concerns: [investment]
    when: investment > 0
    holds: investment >= 100
    instead: investment = investment * 1000
    message:
      en: The investment is very small. Was it typed in thousands, or with a point between them?
      nl: De investering is zeer klein. Is ze in duizenden getypt, of met een punt als scheidingsteken?
      fr: L’investissement est très faible. Est-il en milliers, ou écrit avec un point de séparation ?
      de: Die Investition ist sehr klein. Wurde sie in Tausend oder mit Tausenderpunkt eingegeben?

  - id: economy.moisture-priced
    concerns: [saving_heating]
    when: not given(saving_heating) and not given(W_WRG_heating)
    holds: not counts_moisture
    standing: notice
    instead: counts_moisture = no
    message:
      en: >-
        Recovered moisture is priced as fuel saved. That holds only where the air would otherwise be humidified. Without
        the moisture, the sensible heat remains.
      nl: >-
        Teruggewonnen vocht telt als bespaarde brandstof. Dat klopt alleen waar de lucht anders bevochtigd zou worden.
        Zonder het vocht blijft de voelbare warmte over.
      fr: >-
        L’humidité récupérée compte comme du combustible économisé. Cela ne vaut que si l’air était autrement humidifié.
        Sans l’humidité, il reste la chaleur sensible.
      de: >-
        Zurückgewonnene Feuchte zählt als eingesparter Brennstoff. Das gilt nur, wo die Luft sonst befeuchtet würde.
        Ohne die Feuchte bleibt die sensible Wärme.

  - id: economy.low-price
    concerns: [price_heat, price_electricity, co2_price]
    holds: >-
      (price_heat == 0 or price_heat >= 0.01) and (price_electricity == 0 or price_electricity >= 0.03) and (co2_price
      == 0 or co2_price >= 1)
    message:
      en: The price is very low. Has the decimal point slipped? Energy is priced by the kWh, and CO₂ by the tonne.
      nl: De prijs is zeer laag. Is het decimaalteken verschoven? Energie wordt per kWh geprijsd en CO₂ per ton.
      fr: Le prix est très bas. Le séparateur décimal a-t-il glissé ? L’énergie se compte par kWh et le CO₂ par tonne.
      de: Der Preis ist sehr niedrig. Ist das Dezimalzeichen verrutscht? Energie wird je kWh berechnet, CO₂ je Tonne.

  - id: economy.odd-generator
    concerns: [eta_heat_generator, cop_chiller]
    holds: 0.4 <= eta_heat_generator <= 7 and 0.55 <= cop_chiller <= 15
    message:
      en: >-
        A boiler has an efficiency near 0.9, and a heat pump or a chiller mostly one of 2 to 6. Has the decimal point
        slipped?
      nl: >-
        Een ketel heeft een rendement rond 0.9, een warmtepomp of koelmachine meestal van 2 tot 6. Is het decimaalteken
        verschoven?
      fr: >-
        Une chaudière a un rendement proche de 0.9, une pompe à chaleur ou un groupe froid en général de 2 à 6. Le
        séparateur décimal a-t-il glissé ?
      de: >-
        Ein Kessel hat einen Wirkungsgrad um 0.9, eine Wärmepumpe oder Kältemaschine meist von 2 bis 6. Ist das
        Dezimalzeichen verrutscht?

  - id: economy.energies-far-apart
    concerns: [W_WRG_heating, W_el]
    when: (given(W_WRG_heating) or given(W_el)) and W_el > 0
    holds: W_WRG / 500 <= W_el <= W_WRG
    message:
      en: The recovered energy is out of proportion to the electricity. Is one of them in MWh instead of kWh?
      nl: >-
        De teruggewonnen energie staat niet in verhouding tot de elektriciteit. Is een van beide in MWh in plaats van
        kWh?
      fr: L’énergie récupérée est sans proportion avec l’électricité. L’une des deux est-elle en MWh au lieu de kWh ?
      de: Die zurückgewonnene Energie steht in keinem Verhältnis zum Strom. Ist eine der Angaben in MWh statt in kWh?

  - id: economy.costs-far-apart
    concerns: [investment]
    when: investment >= 100
    holds: avoided_investment <= 5 * investment and E_U <= investment
    message:
      en: >-
        The investment is very small beside the upkeep or the investment that it avoids. Has one of them a digit too
        many or too few?
      nl: >-
        De investering is zeer klein naast de instandhouding of de vermeden investering. Heeft een ervan een cijfer te
        veel of te weinig?
      fr: >-
        L’investissement est très faible au regard de l’entretien ou de l’investissement évité. L’un d’eux a-t-il un
        chiffre en trop ou en moins ?
      de: >-
        Die Investition ist neben der Unterhaltung oder der vermiedenen Investition sehr klein. Hat eine der Angaben
        eine Ziffer zu viel oder zu wenig?

  - id: economy.water-above-upkeep
    concerns: [E_U]
    when: given(E_U) and not given(maintenance_cost)
    holds: water_cost <= E_U + 1
    message:
      en: >-
        The upkeep includes the water, so it cannot cost less. Is E_U the maintenance alone? Then give it as
        maintenance_cost.
      nl: >-
        De instandhouding omvat het water en kan dus niet minder kosten. Is E_U alleen het onderhoud? Geef het dan op
        als maintenance_cost.
      fr: >-
        E_U comprend l’eau et ne peut donc coûter moins. Est-ce la maintenance seule ? Indiquez-la alors comme
        maintenance_cost.
      de: >-
        Die Unterhaltung schließt das Wasser ein und kann daher nicht weniger kosten. Ist E_U nur die Wartung? Dann
        geben Sie sie als maintenance_cost an.

examples:
  - name: A sound investment
    given: {annual_saving: 5000, investment: 20000, interest_rate: 0.05, lifetime: 15}
    targets: [net_present_value]
    cautions: []
    origin: An invented case (model-written)
  - name: Per cents, months and thousands
    given: {annual_saving: 5000, investment: 20, interest_rate: 0.5, lifetime: 180, price_rise: 0.8}
    targets: [net_present_value]
    cautions: [economy.high-interest, economy.high-price-rise, economy.long-life, economy.small-investment]
    origin: An invented case (model-written)
  - name: The price of a litre of oil
    given: {W_WRG_heating: 100000, eta_heat_generator: 0.9, price_heat: 1.2}
    targets: [saving_heating]
    cautions: [economy.high-price]
    origin: An invented case (model-written)
  - name: A year with moisture
    given: {eta_t: 0.75, q_nom: 2, t_extract: 20, t_supply_set: 20, t_outdoor: 5, hours: 8760, psi_annual: 0.7,
            x_extract: 8, x_outdoor: 4, eta_heat_generator: 0.9, price_heat: 0.09}
    targets: [saving_heating]
    cautions: [economy.moisture-priced]
    origin: An invented case (model-written)
  - name: Slipped decimal points, and heat in MWh
    given: {W_WRG_heating: 276, W_WRG_cooling: 0, W_el: 17480, eta_heat_generator: 0.092, price_heat: 0.009}
    targets: [saving_heating]
    cautions: [economy.low-price, economy.odd-generator, economy.energies-far-apart]
    origin: An invented case (model-written)
  - name: An investment that lost a digit
    given: {investment: 4000, avoided_investment: 29120}
    targets: [net_investment]
    cautions: [economy.costs-far-apart]
    origin: An invented case (model-written)
  - name: Upkeep without its water
    given: {E_U: 300, water_cost: 366}
    targets: [E_U]
    cautions: [economy.water-above-upkeep]
    origin: An invented case (model-written)
