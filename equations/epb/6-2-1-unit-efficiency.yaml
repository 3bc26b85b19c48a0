# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: Efficiency of a tested unit
  nl: Rendement van een beproefde luchtbehandelingsgroep
  fr: Rendement d’une centrale testée
  de: Wirkungsgrad einer geprüften Luftbehandlungseinheit
source: annex

quantities:
  eta_ahu_test:
    symbol: \eta_{ahu,test}
    unit: "-"
    range: ">= 0 and <= 1"
    label:
      en: Tested efficiency of the whole unit
      nl: Proefrendement van de volledige luchtbehandelingsgroep
      fr: Rendement d’essai de la centrale complète
      de: Geprüfter Wirkungsgrad der kompletten Luftbehandlungseinheit
    note:
      en: >-
        The mean of both sides, from the four test temperatures. Give it instead if the report states it by this annex.
      nl: >-
        Het gemiddelde van beide zijden, uit de vier proeftemperaturen. Geef het zelf op als het verslag het volgens
        deze bijlage vermeldt.
      fr: >-
        La moyenne des deux côtés, d’après les quatre températures d’essai. Indiquez-le directement si le rapport le
        donne selon cette annexe.
      de: >-
        Das Mittel beider Seiten aus den vier Prüftemperaturen. Geben Sie ihn direkt an, wenn der Bericht ihn nach
        dieser Anlage nennt.
  eta_ahu_test_sup:
    symbol: \eta_{ahu,test,sup}
    unit: "-"
    range: ">= 0 and < 2"
    label:
      en: Temperature ratio on the supply side, whole unit
      nl: Temperatuurverhouding aan de toevoerzijde, volledige luchtbehandelingsgroep
      fr: Rapport de température côté alimentation, centrale complète
      de: Temperaturverhältnis auf der Zuluftseite, komplette Luftbehandlungseinheit
  eta_ahu_test_eha:
    symbol: \eta_{ahu,test,eha}
    unit: "-"
    range: ">= 0 and < 2"
    label:
      en: Temperature ratio on the exhaust side, whole unit
      nl: Temperatuurverhouding aan de afvoerzijde, volledige luchtbehandelingsgroep
      fr: Rapport de température côté extraction, centrale complète
      de: Temperaturverhältnis auf der Abluftseite, komplette Luftbehandlungseinheit
  dt11:
    symbol: \Delta t_{11}
    unit: K
    range: ">= 0"
    label:
      en: Fan heating of the extract air
      nl: Ventilatoropwarming van de afvoerlucht
      fr: Échauffement par ventilateur de l’air extrait
      de: Ventilatorerwärmung der Abluft
  dt12:
    symbol: \Delta t_{12}
    unit: K
    range: ">= 0"
    label:
      en: Fan heating of the exhaust air
      nl: Ventilatoropwarming van de afgevoerde lucht
      fr: Échauffement par ventilateur de l’air rejeté
      de: Ventilatorerwärmung der Fortluft
  dt21:
    symbol: \Delta t_{21}
    unit: K
    range: ">= 0"
    label:
      en: Fan heating of the outdoor air
      nl: Ventilatoropwarming van de buitenlucht
      fr: Échauffement par ventilateur de l’air neuf
      de: Ventilatorerwärmung der Frischluft
  dt22:
    symbol: \Delta t_{22}
    unit: K
    range: ">= 0"
    label:
      en: Fan heating of the supply air
      nl: Ventilatoropwarming van de toevoerlucht
      fr: Échauffement par ventilateur de l’air fourni
      de: Ventilatorerwärmung der Zuluft

equations:
  - id: epb.58
    section: "6.2.1"
    label:
      en: Tested efficiency of the whole unit
      nl: Proefrendement van de volledige luchtbehandelingsgroep
      fr: Rendement d’essai de la centrale complète
      de: Geprüfter Wirkungsgrad der kompletten Luftbehandlungseinheit
    formula: eta_ahu_test = (eta_ahu_test_sup + eta_ahu_test_eha) / 2

  - id: epb.59
    section: "6.2.1"
    label:
      en: Temperature ratio on the supply side, whole unit
      nl: Temperatuurverhouding aan de toevoerzijde, volledige luchtbehandelingsgroep
      fr: Rapport de température côté alimentation, centrale complète
      de: Temperaturverhältnis auf der Zuluftseite, komplette Luftbehandlungseinheit
    formula: eta_ahu_test_sup = (t22 - dt22 - t21 - dt21) / (t11 + dt11 - t21 - dt21)

  - id: epb.60
    section: "6.2.1"
    label:
      en: Temperature ratio on the exhaust side, whole unit
      nl: Temperatuurverhouding aan de afvoerzijde, volledige luchtbehandelingsgroep
      fr: Rapport de température côté extraction, centrale complète
      de: Temperaturverhältnis auf der Abluftseite, komplette Luftbehandlungseinheit
    formula: eta_ahu_test_eha = (t11 + dt11 - t12 + dt12) / (t11 + dt11 - t21 - dt21)

  - id: epb.fan-heat
    section: "6.2.1"
    table: 4
    label:
      en: Correction for the heat of the fans
      nl: Correctie voor de warmte van de ventilatoren
      fr: Correction pour la chaleur des ventilateurs
      de: Korrektur für die Wärme der Ventilatoren
    cases:
      - when: exhaust_fan == "11" and supply_fan == "21"
        formula:
          - dt11 = (0.5 * P_elec_ahu_test) / (0.34[Wh/(m3*K)] * q_v11_test)
          - dt21 = (0.5 * P_elec_ahu_test) / (0.34[Wh/(m3*K)] * q_v22_test)
          - dt22 = 0
          - dt12 = 0
      - when: exhaust_fan == "12" and supply_fan == "21"
        formula:
          - dt12 = (0.5 * P_elec_ahu_test) / (0.34[Wh/(m3*K)] * q_v11_test)
          - dt21 = (0.5 * P_elec_ahu_test) / (0.34[Wh/(m3*K)] * q_v22_test)
          - dt22 = 0
          - dt11 = 0
      - when: exhaust_fan == "11" and supply_fan == "22"
        formula:
          - dt11 = (0.5 * P_elec_ahu_test) / (0.34[Wh/(m3*K)] * q_v11_test)
          - dt22 = (0.5 * P_elec_ahu_test) / (0.34[Wh/(m3*K)] * q_v22_test)
          - dt21 = 0
          - dt12 = 0
      - when: exhaust_fan == "12" and supply_fan == "22"
        formula:
          - dt12 = (0.5 * P_elec_ahu_test) / (0.34[Wh/(m3*K)] * q_v11_test)
          - dt22 = (0.5 * P_elec_ahu_test) / (0.34[Wh/(m3*K)] * q_v22_test)
          - dt21 = 0
          - dt11 = 0

constraints:
  - id: epb.corrected-inlets-differ
    section: "6.2.1"
    label:
      en: The inlet temperatures differ after the fan correction
      nl: De inlaattemperaturen verschillen na de ventilatorcorrectie
      fr: Les températures d’entrée diffèrent après la correction des ventilateurs
      de: Die Eintrittstemperaturen unterscheiden sich nach der Ventilatorkorrektur
    concerns: [eta_ahu_test_sup, eta_ahu_test_eha]
    when: t11 != t21
    holds: t11 + dt11 != t21 + dt21
    message:
      en: >-
        With the fan heat added, both air streams enter equally warm, so there is no efficiency. Check t11, t21,
        P_elec_ahu_test and the test flows.
      nl: >-
        Met de ventilatorwarmte erbij komen beide luchtstromen even warm binnen, dus is er geen rendement. Controleer
        t11, t21, P_elec_ahu_test en de proefdebieten.
      fr: >-
        Avec la chaleur des ventilateurs, les deux flux entrent à la même température : il n’y a pas de rendement.
        Vérifiez t11, t21, P_elec_ahu_test et les débits d’essai.
      de: >-
        Mit der Ventilatorwärme treten beide Luftströme gleich warm ein; es gibt keinen Wirkungsgrad. Prüfen Sie t11,
        t21, P_elec_ahu_test und die Prüfvolumenströme.

examples:
  - name: Fans at 11 and 21
    given: {exhaust_fan: 11, supply_fan: 21, t11: 25.1, t12: 8.7, t21: 4.9, t22: 22.3, q_v11_test: 412, q_v22_test: 398,
      P_elec_ahu_test: 137}
    expect: {dt11: 0.48900628, dt12: 0, dt21: 0.50620751, dt22: 0, eta_ahu_test_sup: 0.83703914,
      eta_ahu_test_eha: 0.83680200, eta_ahu_test: 0.83692057}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Fans at 12 and 21
    given: {exhaust_fan: 12, supply_fan: 21, t11: 25.1, t12: 8.7, t21: 4.9, t22: 22.3, q_v11_test: 412, q_v22_test: 398,
      P_elec_ahu_test: 137}
    expect: {dt11: 0, dt12: 0.48900628, dt21: 0.50620751, dt22: 0, eta_ahu_test_sup: 0.85782322,
      eta_ahu_test_eha: 0.85758019, eta_ahu_test: 0.85770170}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Fans at 11 and 22
    given: {exhaust_fan: 11, supply_fan: 22, t11: 25.1, t12: 8.7, t21: 4.9, t22: 22.3, q_v11_test: 412, q_v22_test: 398,
      P_elec_ahu_test: 137}
    expect: {dt11: 0.48900628, dt12: 0, dt21: 0, dt22: 0.50620751, eta_ahu_test_sup: 0.81655891,
      eta_ahu_test_eha: 0.81632757, eta_ahu_test: 0.81644324}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Fans at 12 and 22
    given: {exhaust_fan: 12, supply_fan: 22, t11: 25.1, t12: 8.7, t21: 4.9, t22: 22.3, q_v11_test: 412, q_v22_test: 398,
      P_elec_ahu_test: 137}
    expect: {dt11: 0, dt12: 0.48900628, dt21: 0, dt22: 0.50620751, eta_ahu_test_sup: 0.83632636,
      eta_ahu_test_eha: 0.83608942, eta_ahu_test: 0.83620789}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: One side exceeds 1 at unbalanced flow
    given: {exhaust_fan: 11, supply_fan: 21, t11: 25, t12: 11.4, t21: 5, t22: 25.7, q_v11_test: 400, q_v22_test: 280,
      P_elec_ahu_test: 160}
    expect: {eta_ahu_test_sup: 1.0056596, eta_ahu_test: 0.86206383}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: The fan heat cancels the difference
    given: {t11: 25, t12: 24, t21: 23, t22: 25, dt11: 1, dt12: 0, dt21: 3, dt22: 0}
    targets: [eta_ahu_test]
    refused: epb.corrected-inlets-differ
    origin: Equations 59 and 60 divide by zero
