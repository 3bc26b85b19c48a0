# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: "Method 3: scaling a regenerator"
  nl: "Methode 3: omrekening van een regenerator"
  fr: "Méthode 3 : transposition d’un régénérateur"
  de: "Methode 3: Umrechnung eines Regenerators"
source: annex

quantities:
  eta_ser3:
    symbol: \eta_{ser3}
    unit: "-"
    range: ">= 0 and <= 1"
    label:
      en: Efficiency of the series unit, method 3
      nl: Rendement van de luchtbehandelingsgroep uit dezelfde serie, methode 3
      fr: Rendement de la centrale de la série, méthode 3
      de: Wirkungsgrad der Luftbehandlungseinheit der gleichen Serie, Methode 3
  L_ref:
    symbol: L_{ref}
    unit: m
    range: "> 0 and <= 10"
    label:
      en: Depth of the matrix, reference unit
      nl: Diepte van de matrix, referentieluchtbehandelingsgroep
      fr: Profondeur de la matrice, centrale de référence
      de: Tiefe der Speichermasse, Referenzluftbehandlungseinheit
  L_ser:
    symbol: L_{ser}
    unit: m
    range: "> 0 and <= 10"
    label:
      en: Depth of the matrix, series unit
      nl: Diepte van de matrix, luchtbehandelingsgroep uit dezelfde serie
      fr: Profondeur de la matrice, centrale de la série
      de: Tiefe der Speichermasse, Luftbehandlungseinheit der gleichen Serie
  A_fr_ref:
    symbol: A_{fr,ref}
    unit: m2
    range: "> 0 and <= 200"
    label:
      en: Frontal area of the exchanger, reference unit
      nl: Frontale oppervlakte van de warmtewisselaar, referentieluchtbehandelingsgroep
      fr: Surface frontale de l’échangeur, centrale de référence
      de: Vorderfläche des Wärmetauschers, Referenzluftbehandlungseinheit
    note:
      en: The area within its outline, seen along the entering air.
      nl: De oppervlakte binnen de omtrek, gezien in de richting van de instromende lucht.
      fr: La surface comprise dans son contour, vue dans le sens de l’air entrant.
      de: Die Fläche innerhalb des Umrisses, in Richtung der einströmenden Luft gesehen.
  A_fr_ser:
    symbol: A_{fr,ser}
    unit: m2
    range: "> 0 and <= 200"
    label:
      en: Frontal area of the exchanger, series unit
      nl: Frontale oppervlakte van de warmtewisselaar, luchtbehandelingsgroep uit dezelfde serie
      fr: Surface frontale de l’échangeur, centrale de la série
      de: Vorderfläche des Wärmetauschers, Luftbehandlungseinheit der gleichen Serie
    note:
      en: The area within its outline, seen along the entering air.
      nl: De oppervlakte binnen de omtrek, gezien in de richting van de instromende lucht.
      fr: La surface comprise dans son contour, vue dans le sens de l’air entrant.
      de: Die Fläche innerhalb des Umrisses, in Richtung der einströmenden Luft gesehen.
  N_ref:
    symbol: N_{ref}
    unit: 1/s
    range: "> 0 and <= 5"
    label:
      en: Speed or switching frequency, reference unit
      nl: Toerental of schakelfrequentie, referentieluchtbehandelingsgroep
      fr: Vitesse de rotation ou fréquence d’inversion, centrale de référence
      de: Drehzahl oder Umschaltfrequenz, Referenzluftbehandlungseinheit
    note:
      en: "Turns or cycles per second: 12 a minute is 0.2."
      nl: "Toeren of perioden per seconde: 12 per minuut is 0,2."
      fr: "Tours ou cycles par seconde : 12 par minute font 0,2."
      de: "Umdrehungen oder Perioden je Sekunde: 12 je Minute sind 0,2."
  N_ser:
    symbol: N_{ser}
    unit: 1/s
    range: "> 0 and <= 5"
    label:
      en: Speed or switching frequency, series unit
      nl: Toerental of schakelfrequentie, luchtbehandelingsgroep uit dezelfde serie
      fr: Vitesse de rotation ou fréquence d’inversion, centrale de la série
      de: Drehzahl oder Umschaltfrequenz, Luftbehandlungseinheit der gleichen Serie
    note:
      en: "Turns or cycles per second: 12 a minute is 0.2."
      nl: "Toeren of perioden per seconde: 12 per minuut is 0,2."
      fr: "Tours ou cycles par seconde : 12 par minute font 0,2."
      de: "Umdrehungen oder Perioden je Sekunde: 12 je Minute sind 0,2."

equations:
  - id: epb.19
    section: "5.6"
    label:
      en: Efficiency of the series unit, method 3
      nl: Rendement van de luchtbehandelingsgroep uit dezelfde serie, methode 3
      fr: Rendement de la centrale de la série, méthode 3
      de: Wirkungsgrad der Luftbehandlungseinheit der gleichen Serie, Methode 3
    formula: eta_ser3 = c_f * eta_ser_id
    departures:
      - printed: C_f
        means: c_f
        reason:
          en: Our Walloon copy has a capital letter here.
          nl: Ons Waalse exemplaar heeft hier een hoofdletter.
          fr: Notre exemplaire wallon a ici une majuscule.
          de: Unser wallonisches Exemplar hat hier einen Großbuchstaben.

examples:
  - name: The ideal efficiency, corrected
    given: {c_f: 0.967, eta_ser_id: 0.813}
    expect: {eta_ser3: 0.78617100}
    origin: Separate calculation in exact arithmetic (model-written)
