# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: Efficiency of a tested exchanger
  nl: Rendement van een beproefde warmtewisselaar
  fr: Rendement d’un échangeur testé
  de: Wirkungsgrad eines geprüften Wärmetauschers
source: annex

quantities:
  eta_hx_test:
    symbol: \eta_{hx,test}
    unit: "-"
    range: ">= 0 and <= 1"
    label:
      en: Tested efficiency of the bare exchanger
      nl: Proefrendement van de afzonderlijke warmtewisselaar
      fr: Rendement d’essai de l’échangeur seul
      de: Geprüfter Wirkungsgrad des Wärmetauschers allein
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
  eta_hx_test_sup:
    symbol: \eta_{hx,test,sup}
    unit: "-"
    range: ">= 0 and < 2"
    label:
      en: Temperature ratio on the supply side, bare exchanger
      nl: Temperatuurverhouding aan de toevoerzijde, afzonderlijke warmtewisselaar
      fr: Rapport de température côté alimentation, échangeur seul
      de: Temperaturverhältnis auf der Zuluftseite, Wärmetauscher allein
  eta_hx_test_eha:
    symbol: \eta_{hx,test,eha}
    unit: "-"
    range: ">= 0 and < 2"
    label:
      en: Temperature ratio on the exhaust side, bare exchanger
      nl: Temperatuurverhouding aan de afvoerzijde, afzonderlijke warmtewisselaar
      fr: Rapport de température côté extraction, échangeur seul
      de: Temperaturverhältnis auf der Abluftseite, Wärmetauscher allein

equations:
  - id: epb.61
    section: "6.2.2"
    label:
      en: Tested efficiency of the bare exchanger
      nl: Proefrendement van de afzonderlijke warmtewisselaar
      fr: Rendement d’essai de l’échangeur seul
      de: Geprüfter Wirkungsgrad des Wärmetauschers allein
    formula: eta_hx_test = (eta_hx_test_sup + eta_hx_test_eha) / 2

  - id: epb.62
    section: "6.2.2"
    label:
      en: Temperature ratio on the supply side, bare exchanger
      nl: Temperatuurverhouding aan de toevoerzijde, afzonderlijke warmtewisselaar
      fr: Rapport de température côté alimentation, échangeur seul
      de: Temperaturverhältnis auf der Zuluftseite, Wärmetauscher allein
    formula: eta_hx_test_sup = (t22 - t21) / (t11 - t21)

  - id: epb.63
    section: "6.2.2"
    label:
      en: Temperature ratio on the exhaust side, bare exchanger
      nl: Temperatuurverhouding aan de afvoerzijde, afzonderlijke warmtewisselaar
      fr: Rapport de température côté extraction, échangeur seul
      de: Temperaturverhältnis auf der Abluftseite, Wärmetauscher allein
    formula: eta_hx_test_eha = (t11 - t12) / (t11 - t21)

examples:
  - name: Both sides and their mean
    given: {t11: 25.1, t12: 8.7, t21: 4.9, t22: 22.3}
    expect: {eta_hx_test_sup: 0.86138614, eta_hx_test_eha: 0.81188119, eta_hx_test: 0.83663366}
    origin: Separate calculation in exact arithmetic (model-written)
