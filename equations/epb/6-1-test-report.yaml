# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: What the test report gives
  nl: Wat het proefverslag vermeldt
  fr: Données du rapport d’essai
  de: Angaben des Prüfberichts
source: annex

quantities:
  t11:
    symbol: t_{11}
    unit: degC
    range: ">= -60 and <= 100"
    label:
      en: Temperature of the extract air in the test
      nl: Temperatuur van de afvoerlucht bij de proef
      fr: Température de l’air extrait lors de l’essai
      de: Temperatur der Abluft bei der Prüfung
  t12:
    symbol: t_{12}
    unit: degC
    range: ">= -60 and <= 100"
    label:
      en: Temperature of the exhaust air in the test
      nl: Temperatuur van de afgevoerde lucht bij de proef
      fr: Température de l’air rejeté lors de l’essai
      de: Temperatur der Fortluft bei der Prüfung
  t21:
    symbol: t_{21}
    unit: degC
    range: ">= -60 and <= 100"
    label:
      en: Temperature of the outdoor air in the test
      nl: Temperatuur van de buitenlucht bij de proef
      fr: Température de l’air neuf lors de l’essai
      de: Temperatur der Frischluft bei der Prüfung
  t22:
    symbol: t_{22}
    unit: degC
    range: ">= -60 and <= 100"
    label:
      en: Temperature of the supply air in the test
      nl: Temperatuur van de toevoerlucht bij de proef
      fr: Température de l’air fourni lors de l’essai
      de: Temperatur der Zuluft bei der Prüfung
  q_v11_test:
    symbol: q_{v11,test}
    unit: m3/h
    range: "> 0"
    label:
      en: Extract air flow in the test
      nl: Afvoerdebiet bij de proef
      fr: Débit d’air extrait lors de l’essai
      de: Abluftvolumenstrom bei der Prüfung
  q_v22_test:
    symbol: q_{v22,test}
    unit: m3/h
    range: "> 0"
    label:
      en: Supply air flow in the test
      nl: Toevoerdebiet bij de proef
      fr: Débit d’air fourni lors de l’essai
      de: Zuluftvolumenstrom bei der Prüfung
  q_v_test:
    symbol: q_{v,test}
    unit: m3/h
    range: "> 0"
    label: {en: Test flow, nl: Proefdebiet, fr: Débit d’essai, de: Prüfvolumenstrom}
  P_elec_ahu_test:
    symbol: P_{elec,ahu,test}
    unit: W
    range: ">= 0"
    label:
      en: Electric power of the unit in the test
      nl: Elektrisch vermogen van de luchtbehandelingsgroep bij de proef
      fr: Puissance électrique de la centrale lors de l’essai
      de: Elektrische Leistung der Luftbehandlungseinheit bei der Prüfung
    note:
      en: "All that the unit draws: fans, controls and the rest."
      nl: "Alles wat de luchtbehandelingsgroep opneemt: ventilatoren, regeling en de rest."
      fr: "Tout ce que la centrale absorbe : ventilateurs, régulation et le reste."
      de: "Alles, was die Luftbehandlungseinheit aufnimmt: Ventilatoren, Regelung und das Übrige."
  exhaust_fan:
    label:
      en: Position of the exhaust fan
      nl: Positie van de afvoerventilator
      fr: Position du ventilateur d’extraction
      de: Position des Abluftventilators
    choices:
      "11":
        en: On the side of the extract air (before the exchanger)
        nl: Aan de kant van de afvoerlucht (vóór de warmtewisselaar)
        fr: Du côté de l’air extrait (avant l’échangeur)
        de: Auf der Seite der Abluft (vor dem Wärmetauscher)
      "12":
        en: On the side of the exhaust air (after the exchanger)
        nl: Aan de kant van de afgevoerde lucht (na de warmtewisselaar)
        fr: Du côté de l’air rejeté (après l’échangeur)
        de: Auf der Seite der Fortluft (nach dem Wärmetauscher)
  supply_fan:
    label:
      en: Position of the supply fan
      nl: Positie van de toevoerventilator
      fr: Position du ventilateur d’alimentation
      de: Position des Zuluftventilators
    choices:
      "21":
        en: On the side of the outdoor air (before the exchanger)
        nl: Aan de kant van de buitenlucht (vóór de warmtewisselaar)
        fr: Du côté de l’air neuf (avant l’échangeur)
        de: Auf der Seite der Frischluft (vor dem Wärmetauscher)
      "22":
        en: On the side of the supply air (after the exchanger)
        nl: Aan de kant van de toevoerlucht (na de warmtewisselaar)
        fr: Du côté de l’air fourni (après l’échangeur)
        de: Auf der Seite der Zuluft (nach dem Wärmetauscher)

equations:
  - id: epb.test-flow
    section: "6.1"
    label:
      en: The test flow is the smaller of the two flows
      nl: Het proefdebiet is het kleinste van beide debieten
      fr: Le débit d’essai est le plus petit des deux débits
      de: Der Prüfvolumenstrom ist der kleinere der beiden Ströme
    formula: q_v_test = min(q_v11_test, q_v22_test)

constraints:
  - id: epb.inlets-differ
    section: "6.1"
    label:
      en: The two inlet temperatures differ
      nl: De twee inlaattemperaturen verschillen
      fr: Les deux températures d’entrée diffèrent
      de: Die beiden Eintrittstemperaturen unterscheiden sich
    holds: t11 != t21
    message:
      en: The extract air (t11) and the outdoor air (t21) are equally warm, so the test cannot show an efficiency.
      nl: De afvoerlucht (t11) en de buitenlucht (t21) zijn even warm, dus kan de proef geen rendement aantonen.
      fr: "L’air extrait (t11) et l’air neuf (t21) ont la même température : l’essai ne peut pas donner de rendement."
      de: Abluft (t11) und Frischluft (t21) sind gleich warm; die Prüfung kann so keinen Wirkungsgrad zeigen.

examples:
  - name: The smaller flow counts
    given: {q_v11_test: 412, q_v22_test: 398}
    expect: {q_v_test: 398}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Equal inlet temperatures
    given: {t11: 20, t12: 20, t21: 20, t22: 20}
    targets: [eta_hx_test]
    refused: epb.inlets-differ
    origin: Equations 62 and 63 divide by zero
