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
    holds: price_heat <= 1 and price_electricity <= 1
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
