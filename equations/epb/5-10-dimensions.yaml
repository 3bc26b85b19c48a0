# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: Dimensions of a plate exchanger
  nl: Afmetingen van een platenwisselaar
  fr: Dimensions d’un échangeur à plaques
  de: Abmessungen eines Plattentauschers
source: annex

quantities:
  A_ref:
    symbol: A_{ref}
    unit: m
    range: "> 0 and <= 20"
    label:
      en: Plate length A, reference unit
      nl: Plaatlengte A, referentieluchtbehandelingsgroep
      fr: Longueur de plaque A, centrale de référence
      de: Plattenlänge A, Referenzluftbehandlungseinheit
    note:
      en: >-
        Cross-flow: the side where the extract air enters. Counterflow: the whole length. Inferred from the equations:
        check it against figures 4 to 6 of the annex.
      nl: >-
        Kruisstroom: de zijde waar de afvoerlucht instroomt. Tegenstroom: de volle lengte. Afgeleid uit de
        vergelijkingen: controleer dit met figuren 4 tot 6 van de bijlage.
      fr: >-
        Courants croisés : le côté où entre l’air extrait. Contre-courant : la longueur totale. Déduit des équations : à
        vérifier sur les figures 4 à 6 de l’annexe.
      de: >-
        Kreuzstrom: die Eintrittsseite der Abluft. Gegenstrom: die ganze Länge. Aus den Gleichungen erschlossen: Prüfen
        Sie es an den Abbildungen 4 bis 6 der Anlage.
  A_ser:
    symbol: A_{ser}
    unit: m
    range: "> 0 and <= 20"
    label:
      en: Plate length A, series unit
      nl: Plaatlengte A, luchtbehandelingsgroep uit dezelfde serie
      fr: Longueur de plaque A, centrale de la série
      de: Plattenlänge A, Luftbehandlungseinheit der gleichen Serie
    note:
      en: >-
        Cross-flow: the side where the extract air enters. Counterflow: the whole length. Inferred from the equations:
        check it against figures 4 to 6 of the annex.
      nl: >-
        Kruisstroom: de zijde waar de afvoerlucht instroomt. Tegenstroom: de volle lengte. Afgeleid uit de
        vergelijkingen: controleer dit met figuren 4 tot 6 van de bijlage.
      fr: >-
        Courants croisés : le côté où entre l’air extrait. Contre-courant : la longueur totale. Déduit des équations : à
        vérifier sur les figures 4 à 6 de l’annexe.
      de: >-
        Kreuzstrom: die Eintrittsseite der Abluft. Gegenstrom: die ganze Länge. Aus den Gleichungen erschlossen: Prüfen
        Sie es an den Abbildungen 4 bis 6 der Anlage.
  B_ref:
    symbol: B_{ref}
    unit: m
    range: "> 0 and <= 20"
    label:
      en: Plate width B, reference unit
      nl: Plaatbreedte B, referentieluchtbehandelingsgroep
      fr: Largeur de plaque B, centrale de référence
      de: Plattenbreite B, Referenzluftbehandlungseinheit
    note:
      en: >-
        Cross-flow: the side where the outdoor air enters. Counterflow: the width. Inferred from the equations: check it
        against figures 4 to 6 of the annex.
      nl: >-
        Kruisstroom: de zijde waar de buitenlucht instroomt. Tegenstroom: de breedte. Afgeleid uit de vergelijkingen:
        controleer dit met figuren 4 tot 6 van de bijlage.
      fr: >-
        Courants croisés : le côté où entre l’air neuf. Contre-courant : la largeur. Déduit des équations : à vérifier
        sur les figures 4 à 6 de l’annexe.
      de: >-
        Kreuzstrom: die Eintrittsseite der Frischluft. Gegenstrom: die Breite. Aus den Gleichungen erschlossen: Prüfen
        Sie es an den Abbildungen 4 bis 6 der Anlage.
  B_ser:
    symbol: B_{ser}
    unit: m
    range: "> 0 and <= 20"
    label:
      en: Plate width B, series unit
      nl: Plaatbreedte B, luchtbehandelingsgroep uit dezelfde serie
      fr: Largeur de plaque B, centrale de la série
      de: Plattenbreite B, Luftbehandlungseinheit der gleichen Serie
    note:
      en: >-
        Cross-flow: the side where the outdoor air enters. Counterflow: the width. Inferred from the equations: check it
        against figures 4 to 6 of the annex.
      nl: >-
        Kruisstroom: de zijde waar de buitenlucht instroomt. Tegenstroom: de breedte. Afgeleid uit de vergelijkingen:
        controleer dit met figuren 4 tot 6 van de bijlage.
      fr: >-
        Courants croisés : le côté où entre l’air neuf. Contre-courant : la largeur. Déduit des équations : à vérifier
        sur les figures 4 à 6 de l’annexe.
      de: >-
        Kreuzstrom: die Eintrittsseite der Frischluft. Gegenstrom: die Breite. Aus den Gleichungen erschlossen: Prüfen
        Sie es an den Abbildungen 4 bis 6 der Anlage.
  C_ref:
    symbol: C_{ref}
    unit: m
    range: "> 0 and <= 20"
    label:
      en: Stack height C, reference unit
      nl: Pakkethoogte C, referentieluchtbehandelingsgroep
      fr: Hauteur d’empilement C, centrale de référence
      de: Stapelhöhe C, Referenzluftbehandlungseinheit
    note:
      en: "Measured across all plates. Inferred from the equations: check it against figures 4 to 6 of the annex."
      nl: "Gemeten over alle platen. Afgeleid uit de vergelijkingen: controleer dit met figuren 4 tot 6 van de bijlage."
      fr: "Mesurée sur l’ensemble des plaques. Déduit des équations : à vérifier sur les figures 4 à 6 de l’annexe."
      de: >-
        Über alle Platten gemessen. Aus den Gleichungen erschlossen: Prüfen Sie es an den Abbildungen 4 bis 6 der
        Anlage.
  C_ser:
    symbol: C_{ser}
    unit: m
    range: "> 0 and <= 20"
    label:
      en: Stack height C, series unit
      nl: Pakkethoogte C, luchtbehandelingsgroep uit dezelfde serie
      fr: Hauteur d’empilement C, centrale de la série
      de: Stapelhöhe C, Luftbehandlungseinheit der gleichen Serie
    note:
      en: "Measured across all plates. Inferred from the equations: check it against figures 4 to 6 of the annex."
      nl: "Gemeten over alle platen. Afgeleid uit de vergelijkingen: controleer dit met figuren 4 tot 6 van de bijlage."
      fr: "Mesurée sur l’ensemble des plaques. Déduit des équations : à vérifier sur les figures 4 à 6 de l’annexe."
      de: >-
        Über alle Platten gemessen. Aus den Gleichungen erschlossen: Prüfen Sie es an den Abbildungen 4 bis 6 der
        Anlage.
  D_ref:
    symbol: D_{ref}
    unit: m
    range: "> 0 and <= 20"
    label:
      en: Inlet edge D, reference unit
      nl: Instroomrand D, referentieluchtbehandelingsgroep
      fr: Bord d’entrée D, centrale de référence
      de: Eintrittskante D, Referenzluftbehandlungseinheit
    note:
      en: >-
        Counterflow only; probably the edge where the air enters. Inferred from the equations: check it against figures
        4 to 6 of the annex.
      nl: >-
        Alleen tegenstroom; vermoedelijk de rand waar de lucht instroomt. Afgeleid uit de vergelijkingen: controleer dit
        met figuren 4 tot 6 van de bijlage.
      fr: >-
        Contre-courant seulement ; probablement le bord où entre l’air. Déduit des équations : à vérifier sur les
        figures 4 à 6 de l’annexe.
      de: >-
        Nur Gegenstrom; vermutlich die Kante, an der die Luft eintritt. Aus den Gleichungen erschlossen: Prüfen Sie es
        an den Abbildungen 4 bis 6 der Anlage.
  D_ser:
    symbol: D_{ser}
    unit: m
    range: "> 0 and <= 20"
    label:
      en: Inlet edge D, series unit
      nl: Instroomrand D, luchtbehandelingsgroep uit dezelfde serie
      fr: Bord d’entrée D, centrale de la série
      de: Eintrittskante D, Luftbehandlungseinheit der gleichen Serie
    note:
      en: >-
        Counterflow only; probably the edge where the air enters. Inferred from the equations: check it against figures
        4 to 6 of the annex.
      nl: >-
        Alleen tegenstroom; vermoedelijk de rand waar de lucht instroomt. Afgeleid uit de vergelijkingen: controleer dit
        met figuren 4 tot 6 van de bijlage.
      fr: >-
        Contre-courant seulement ; probablement le bord où entre l’air. Déduit des équations : à vérifier sur les
        figures 4 à 6 de l’annexe.
      de: >-
        Nur Gegenstrom; vermutlich die Kante, an der die Luft eintritt. Aus den Gleichungen erschlossen: Prüfen Sie es
        an den Abbildungen 4 bis 6 der Anlage.
  E_ref:
    symbol: E_{ref}
    unit: m
    range: ">= 0 and <= 20"
    label:
      en: Length E of the rectangular part, reference unit
      nl: Lengte E van het rechthoekige deel, referentieluchtbehandelingsgroep
      fr: Longueur E de la partie rectangulaire, centrale de référence
      de: Länge E des rechteckigen Teils, Referenzluftbehandlungseinheit
    note:
      en: "Counterflow only. Inferred from the equations: check it against figures 4 to 6 of the annex."
      nl: "Alleen tegenstroom. Afgeleid uit de vergelijkingen: controleer dit met figuren 4 tot 6 van de bijlage."
      fr: "Contre-courant seulement. Déduit des équations : à vérifier sur les figures 4 à 6 de l’annexe."
      de: "Nur Gegenstrom. Aus den Gleichungen erschlossen: Prüfen Sie es an den Abbildungen 4 bis 6 der Anlage."
  E_ser:
    symbol: E_{ser}
    unit: m
    range: ">= 0 and <= 20"
    label:
      en: Length E of the rectangular part, series unit
      nl: Lengte E van het rechthoekige deel, luchtbehandelingsgroep uit dezelfde serie
      fr: Longueur E de la partie rectangulaire, centrale de la série
      de: Länge E des rechteckigen Teils, Luftbehandlungseinheit der gleichen Serie
    note:
      en: "Counterflow only. Inferred from the equations: check it against figures 4 to 6 of the annex."
      nl: "Alleen tegenstroom. Afgeleid uit de vergelijkingen: controleer dit met figuren 4 tot 6 van de bijlage."
      fr: "Contre-courant seulement. Déduit des équations : à vérifier sur les figures 4 à 6 de l’annexe."
      de: "Nur Gegenstrom. Aus den Gleichungen erschlossen: Prüfen Sie es an den Abbildungen 4 bis 6 der Anlage."
  F11_ref:
    symbol: F_{11,ref}
    unit: m
    range: "> 0 and <= 0.1"
    label:
      en: Plate pitch on the extract side, reference unit
      nl: Plaatsteek aan de afvoerzijde, referentieluchtbehandelingsgroep
      fr: Pas des plaques côté extraction, centrale de référence
      de: Plattenteilung auf der Abluftseite, Referenzluftbehandlungseinheit
    note:
      en: Centre to centre; see figures 4 to 6 of the annex.
      nl: Hart op hart; zie figuren 4 tot 6 van de bijlage.
      fr: D’axe en axe ; voir les figures 4 à 6 de l’annexe.
      de: Von Mitte zu Mitte; siehe Abbildungen 4 bis 6 der Anlage.
  F11_ser:
    symbol: F_{11,ser}
    unit: m
    range: "> 0 and <= 0.1"
    label:
      en: Plate pitch on the extract side, series unit
      nl: Plaatsteek aan de afvoerzijde, luchtbehandelingsgroep uit dezelfde serie
      fr: Pas des plaques côté extraction, centrale de la série
      de: Plattenteilung auf der Abluftseite, Luftbehandlungseinheit der gleichen Serie
    note:
      en: Centre to centre; see figures 4 to 6 of the annex.
      nl: Hart op hart; zie figuren 4 tot 6 van de bijlage.
      fr: D’axe en axe ; voir les figures 4 à 6 de l’annexe.
      de: Von Mitte zu Mitte; siehe Abbildungen 4 bis 6 der Anlage.
  F22_ref:
    symbol: F_{22,ref}
    unit: m
    range: "> 0 and <= 0.1"
    label:
      en: Plate pitch on the supply side, reference unit
      nl: Plaatsteek aan de toevoerzijde, referentieluchtbehandelingsgroep
      fr: Pas des plaques côté alimentation, centrale de référence
      de: Plattenteilung auf der Zuluftseite, Referenzluftbehandlungseinheit
    note:
      en: Centre to centre; see figures 4 to 6 of the annex.
      nl: Hart op hart; zie figuren 4 tot 6 van de bijlage.
      fr: D’axe en axe ; voir les figures 4 à 6 de l’annexe.
      de: Von Mitte zu Mitte; siehe Abbildungen 4 bis 6 der Anlage.
  F22_ser:
    symbol: F_{22,ser}
    unit: m
    range: "> 0 and <= 0.1"
    label:
      en: Plate pitch on the supply side, series unit
      nl: Plaatsteek aan de toevoerzijde, luchtbehandelingsgroep uit dezelfde serie
      fr: Pas des plaques côté alimentation, centrale de la série
      de: Plattenteilung auf der Zuluftseite, Luftbehandlungseinheit der gleichen Serie
    note:
      en: Centre to centre; see figures 4 to 6 of the annex.
      nl: Hart op hart; zie figuren 4 tot 6 van de bijlage.
      fr: D’axe en axe ; voir les figures 4 à 6 de l’annexe.
      de: Von Mitte zu Mitte; siehe Abbildungen 4 bis 6 der Anlage.
  G_ref:
    symbol: G_{ref}
    unit: m
    range: "> 0 and < 0.05"
    label:
      en: Plate thickness G, reference unit
      nl: Plaatdikte G, referentieluchtbehandelingsgroep
      fr: Épaisseur de plaque G, centrale de référence
      de: Plattendicke G, Referenzluftbehandlungseinheit
  G_ser:
    symbol: G_{ser}
    unit: m
    range: "> 0 and < 0.05"
    label:
      en: Plate thickness G, series unit
      nl: Plaatdikte G, luchtbehandelingsgroep uit dezelfde serie
      fr: Épaisseur de plaque G, centrale de la série
      de: Plattendicke G, Luftbehandlungseinheit der gleichen Serie
