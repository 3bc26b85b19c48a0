# yaml-language-server: $schema=../equations/region.schema.json
format: 2
label: {en: Wallonia, nl: Wallonië, fr: Wallonie, de: Wallonien}
extends: europe
from: 2016-01-01
include: [epb, printed/wallonia-annex]
results: [eta_test]

dates:
  permit_date:
    label:
      en: Date of the permit application
      nl: Datum van de vergunningsaanvraag
      fr: Date de la demande de permis
      de: Datum des Bauantrags
    governs: [epb]

# § 6.1 allows tests at any number of flows, each with its own range under § 4 and § 5. It gives no interpolation.
alternatives:
  test_points:
    label: {en: Test points, nl: Proefpunten, fr: Points d’essai, de: Prüfpunkte}
    highest: eta_test

sources:
  annex:
    title:
      en: Walloon ministerial decree of 18 December 2015, annex (German version)
      nl: Waals ministerieel besluit van 18 december 2015, bijlage (Duitse versie)
      fr: Arrêté ministériel wallon du 18 décembre 2015, annexe (version allemande)
      de: Wallonischer Ministerieller Erlass vom 18. Dezember 2015, Anlage (deutsche Fassung)
    short: {en: Walloon annex, nl: Waalse bijlage, fr: Annexe wallonne, de: Wallonische Anlage}
    date: 2015-12-18
    applies:
      en: >-
        Departs from section G of Annex A1 to the Walloon Government’s decree of 15 May 2014. It applies from its entry
        into force, and names no permit date.
      nl: >-
        Wijkt af van deel G van bijlage A1 bij het besluit van de Waalse Regering van 15 mei 2014. De tekst geldt vanaf
        zijn inwerkingtreding en noemt geen vergunningsdatum.
      fr: >-
        Déroge à la section G de l’annexe A1 de l’arrêté du Gouvernement wallon du 15 mai 2014. Le texte s’applique dès
        son entrée en vigueur et ne cite pas de date de permis.
      de: >-
        Weicht von Abschnitt G der Anlage A1 zum Erlass der Wallonischen Regierung vom 15. Mai 2014 ab. Der Text gilt ab
        seinem Inkrafttreten und nennt kein Antragsdatum.
    note:
      en: >-
        This is the text of 2015, in force from 1 January 2016 (Belgian Official Gazette, 29 January 2016, no.
        2016027014). We have seen neither the French version nor any later change. Our copy lacks the drawings, so the
        meaning of dimensions A to G is inferred from the text and the equations: check it against figures 4 to 6.
      nl: >-
        Dit is de tekst van 2015, van kracht vanaf 1 januari 2016 (Belgisch Staatsblad, 29 januari 2016, nr.
        2016027014). De Franse versie en latere wijzigingen hebben wij niet gezien. In ons exemplaar ontbreken de
        tekeningen; de betekenis van de afmetingen A tot G is afgeleid uit de tekst en de vergelijkingen: controleer ze
        met figuren 4 tot 6.
      fr: >-
        Il s’agit du texte de 2015, en vigueur depuis le 1er janvier 2016 (Moniteur belge, 29 janvier 2016, no
        2016027014). Nous n’avons vu ni la version française ni d’éventuelles modifications. Les dessins manquent dans
        notre exemplaire ; le sens des dimensions A à G est déduit du texte et des équations : vérifiez-le sur les
        figures 4 à 6.
      de: >-
        Dies ist der Text von 2015, in Kraft seit dem 1. Januar 2016 (Belgisches Staatsblatt, 29. Januar 2016, Nr.
        2016027014). Die französische Fassung und spätere Änderungen haben wir nicht gesehen. In unserem Exemplar fehlen
        die Zeichnungen; die Bedeutung der Maße A bis G ist aus Text und Gleichungen erschlossen: Prüfen Sie sie an den
        Abbildungen 4 bis 6.

replace:
  - id: epb.2
    erratum: wallonia-eq2
    formula:
      printed: eta_test = 0
      corrected: eta_test = 0.85 * eta_hx_test
    departures: {printed: "0", means: 0.85 * eta_hx_test, reading: corrected}

amend:
  reported_dry:
    label:
      en: The test report states that the heat exchange was sensible only
      nl: Het proefverslag vermeldt dat alleen voelbare warmte is uitgewisseld
      fr: Le rapport d’essai indique un échange de chaleur uniquement sensible
      de: Der Prüfbericht nennt ausdrücklich einen nur spürbaren Wärmeaustausch

errata:
  - code: wallonia-eq2
    label:
      en: Eq. 2 gives zero for a tested exchanger
      nl: Vergelijking 2 geeft nul voor een beproefde wisselaar
      fr: L’équation 2 donne zéro pour un échangeur testé
      de: Gleichung 2 ergibt null für einen geprüften Wärmetauscher
    default: printed
    evidence:
      en: >-
        Eq. 4 and 12 take 0.85 times the exchanger’s efficiency, as does the Flemish Eq. 2. As printed, the
        efficiency jumps up from zero just above the test flow. Zero stays the default: it is possible and does not
        overstate. We cannot tell a misprint from a fault in our copy.
      nl: >-
        Vergelijking 4 en 12 nemen 0,85 maal het rendement van de wisselaar, net als de Vlaamse Eq. 2. Zoals gedrukt
        springt het rendement net boven het proefdebiet van nul omhoog. Nul blijft de standaard: het is mogelijk en
        overschat niet. Of het een drukfout is of een fout in ons exemplaar, weten wij niet.
      fr: >-
        Les équations 4 et 12 prennent 0,85 fois le rendement de l’échangeur, comme l’équation 2 flamande. Tel
        qu’imprimé, le rendement bondit de zéro juste au-dessus du débit d’essai. Zéro reste la lecture par défaut :
        elle est possible et ne surestime pas. Nous ignorons s’il s’agit d’une coquille ou d’un défaut de notre
        exemplaire.
      de: >-
        Gleichung 4 und 12 nehmen das 0,85-Fache des Wirkungsgrads des Wärmetauschers, ebenso die flämische Gleichung 2.
        Wie gedruckt springt der Wirkungsgrad knapp über dem Prüfvolumenstrom von null nach oben. Null bleibt die Vorgabe:
        Es ist möglich und überschätzt nicht. Ob Druckfehler oder Fehler unseres Exemplars, wissen wir nicht.

examples:
  - name: Gleichung 2 as printed, below the test flow
    given: {method: tested, test_object: hx, eta_hx_test: 0.873, q_v11_test: 401.9, q_v22_test: 418.2, q_v_proj: 350}
    expect: {eta_test: 0}
    origin: Gleichung 2 of the Walloon annex
  - name: Gleichung 2 as printed, at the test flow
    given: {method: tested, test_object: hx, eta_hx_test: 0.873, q_v11_test: 401.9, q_v22_test: 418.2, q_v_proj: 401.9}
    expect: {eta_test: 0}
    origin: Gleichung 2 of the Walloon annex
  - name: Gleichung 2, corrected
    given: {method: tested, test_object: hx, eta_hx_test: 0.873, q_v11_test: 401.9, q_v22_test: 418.2, q_v_proj: 350}
    expect: {eta_test: 0.74205000}
    reading: corrected
    origin: Separate calculation in exact arithmetic (model-written)
