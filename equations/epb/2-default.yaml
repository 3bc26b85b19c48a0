# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: The choice of method and the default value
  nl: Keuze van de methode en waarde bij ontstentenis
  fr: Choix de la méthode et valeur par défaut
  de: Wahl der Methode und Standardwert
source: annex

quantities:
  eta_test:
    symbol: \eta_{test}
    unit: "-"
    range: ">= 0 and <= 1"
    label:
      en: Thermal efficiency for EPB
      nl: Thermisch rendement voor de EPB
      fr: Rendement thermique pour la PEB
      de: Thermischer Wirkungsgrad für die PEB
    note:
      en: >-
        The deduction for a higher flow (equations 3, 4 and 6) can take an efficiency under 0.05 below zero. The annex
        does not provide for that, so it is refused; the default method gives 0.
      nl: >-
        Door de aftrek voor een hoger debiet (vergelijkingen 3, 4 en 6) kan een rendement onder 0,05 negatief worden. De
        bijlage voorziet dat niet, dus wordt het geweigerd; de methode default geeft 0.
      fr: >-
        La déduction pour un débit supérieur (équations 3, 4 et 6) peut rendre négatif un rendement inférieur à 0,05.
        L’annexe ne le prévoit pas, le cas est donc refusé ; la méthode default donne 0.
      de: >-
        Der Abzug für einen höheren Volumenstrom (Gleichungen 3, 4 und 6) kann einen Wirkungsgrad unter 0,05 negativ
        machen. Die Anlage sieht das nicht vor, es wird daher abgelehnt; die Methode default ergibt 0.
  method:
    label:
      en: How the efficiency is determined
      nl: Hoe het rendement wordt bepaald
      fr: Mode de détermination du rendement
      de: Wie der Wirkungsgrad ermittelt wird
    choices:
      default:
        en: Default value, without evidence (§ 2)
        nl: Waarde bij ontstentenis, zonder staving (§ 2)
        fr: Valeur par défaut, sans justificatif (§ 2)
        de: Standardwert, ohne Nachweis (§ 2)
      fixed:
        en: Fixed value for a twin coil or heat pipe (§ 3)
        nl: Vaste waarde voor twin coil of heat pipe (§ 3)
        fr: Valeur fixe pour twin coil ou caloduc (§ 3)
        de: Festwert für Twin Coil oder Wärmerohr (§ 3)
      tested:
        en: This unit or its exchanger was tested (§ 4)
        nl: Deze luchtbehandelingsgroep of haar warmtewisselaar is beproefd (§ 4)
        fr: Cette centrale ou son échangeur a été testé (§ 4)
        de: Diese Luftbehandlungseinheit oder ihr Wärmetauscher wurde geprüft (§ 4)
      series:
        en: Another unit of the same series was tested (§ 5)
        nl: Een andere luchtbehandelingsgroep uit dezelfde serie is beproefd (§ 5)
        fr: Une autre centrale de la même série a été testée (§ 5)
        de: Eine andere Luftbehandlungseinheit der gleichen Serie wurde geprüft (§ 5)

equations:
  - id: epb.default
    section: "2"
    label:
      en: Default value at any flow
      nl: Waarde bij ontstentenis bij elk debiet
      fr: Valeur par défaut à tout débit
      de: Standardwert bei jedem Volumenstrom
    when: method == "default"
    formula: eta_test = 0

examples:
  - name: Without a method the efficiency is zero
    given: {method: default}
    expect: {eta_test: 0}
    origin: § 2 of the annex
