# yaml-language-server: $schema=../equations/region.schema.json
format: 2
label: {en: Flanders, nl: Vlaanderen, fr: Flandre, de: Flandern}
extends: europe
from: 2016-01-01
include: [epb, combilus, printed/flanders-annex]
results: [eta_test, eta_sys_heat, eta_sys_bath, eta_sys_sink, Q_water_final, eta_gen_combi]

dates:
  permit_date:
    label:
      en: Date of the permit application
      nl: Datum van de vergunningsaanvraag
      fr: Date de la demande de permis
      de: Datum des Bauantrags
    governs: [epb, combilus]

# § 6.1 allows tests at any number of flows, each with its own range under § 4 and § 5. It gives no interpolation.
alternatives:
  test_points:
    label: {en: Test points, nl: Proefpunten, fr: Points d’essai, de: Prüfpunkte}
    highest: eta_test

sources:
  annex:
    title:
      en: Flemish ministerial decree of 4 December 2015 [C-2015/36533], Annex XI
      nl: Vlaams ministerieel besluit van 4 december 2015 [C-2015/36533], bijlage XI
      fr: Arrêté ministériel flamand du 4 décembre 2015 [C-2015/36533], annexe XI
      de: Flämischer Ministerieller Erlass vom 4. Dezember 2015 [C-2015/36533], Anlage XI
    short: {en: Flemish Annex XI, nl: Vlaamse bijlage XI, fr: Annexe XI flamande, de: Flämische Anlage XI}
    date: 2015-12-04
    superseded:
      en: Annex 10 of the ministerial decree of 28 December 2018, which we have not seen
      nl: bijlage 10 van het ministerieel besluit van 28 december 2018, die wij niet hebben gezien
      fr: l’annexe 10 de l’arrêté ministériel du 28 décembre 2018, que nous n’avons pas vue
      de: Anlage 10 des Ministeriellen Erlasses vom 28. Dezember 2018, die wir nicht gesehen haben
    equation: {en: "Eq. {}", nl: "Eq. {}", fr: "équation {}", de: "Gleichung {}"}  # the Dutch text prints Eq.
    applies:
      en: >-
        Departs from Annex G of Annex V to the Energy Decree of 19 November 2010. The date of the notification or the
        permit application decides whether it applies.
      nl: >-
        Wijkt af van bijlage G van bijlage V bij het Energiebesluit van 19 november 2010. De datum van de melding of de
        vergunningsaanvraag bepaalt of de tekst geldt.
      fr: >-
        Déroge à l’annexe G de l’annexe V de l’arrêté sur l’énergie du 19 novembre 2010. La date de la notification ou
        de la demande de permis décide de son application.
      de: >-
        Weicht von Anlage G der Anlage V zum Energieerlass vom 19. November 2010 ab. Das Datum der Meldung oder des
        Bauantrags entscheidet, ob der Text gilt.
    note:
      en: >-
        This is the text of 2015, for notifications and permit applications from 1 January 2016. Flanders has since
        moved it to Annex 10 of the ministerial decree of 28 December 2018, which we have not seen. Our copy lacks the
        drawings, so the meaning of dimensions A to G is inferred from the text and the equations: check it against
        figures 4 to 6.
      nl: >-
        Dit is de tekst van 2015, voor meldingen en vergunningsaanvragen vanaf 1 januari 2016. Vlaanderen heeft hem
        sindsdien ondergebracht in bijlage 10 van het ministerieel besluit van 28 december 2018, die wij niet hebben
        gezien. In ons exemplaar ontbreken de tekeningen; de betekenis van de afmetingen A tot G is afgeleid uit de
        tekst en de vergelijkingen: controleer ze met figuren 4 tot 6.
      fr: >-
        Il s’agit du texte de 2015, pour les notifications et demandes de permis à partir du 1er janvier 2016. La
        Flandre l’a depuis repris à l’annexe 10 de l’arrêté ministériel du 28 décembre 2018, que nous n’avons pas vue.
        Les dessins manquent dans notre exemplaire ; le sens des dimensions A à G est déduit du texte et des équations :
        vérifiez-le sur les figures 4 à 6.
      de: >-
        Dies ist der Text von 2015, für Meldungen und Bauanträge ab dem 1. Januar 2016. Flandern hat ihn inzwischen in
        Anlage 10 des Ministeriellen Erlasses vom 28. Dezember 2018 überführt, die wir nicht gesehen haben. In unserem
        Exemplar fehlen die Zeichnungen; die Bedeutung der Maße A bis G ist aus Text und Gleichungen erschlossen: Prüfen
        Sie sie an den Abbildungen 4 bis 6.
  combilus:
    title:
      en: Flemish ministerial decree of 4 December 2015 [C-2015/36533], Article 2
      nl: Vlaams ministerieel besluit van 4 december 2015 [C-2015/36533], artikel 2
      fr: Arrêté ministériel flamand du 4 décembre 2015 [C-2015/36533], article 2
      de: Flämischer Ministerieller Erlass vom 4. Dezember 2015 [C-2015/36533], Artikel 2
    short:
      en: Flemish combilus rules
      nl: Vlaamse combilusregels
      fr: Règles flamandes du combilus
      de: Flämische Combilus-Regeln
    date: 2015-12-04
    section: "§ {}"
    note:
      en: >-
        Article 2 replaces four points of Annex 1 to the ministerial decree of 15 September 2009; the section numbers
        are that annex’s. We have seen neither the rest of it nor any change after 2015. What it takes from other texts
        is an input.
      nl: >-
        Artikel 2 vervangt vier punten van bijlage 1 bij het ministerieel besluit van 15 september 2009; de
        paragraafnummers zijn die van die bijlage. De rest ervan en wijzigingen na 2015 hebben wij niet gezien. Wat uit
        andere teksten komt, is invoer.
      fr: >-
        L’article 2 remplace quatre points de l’annexe 1 de l’arrêté ministériel du 15 septembre 2009 ; les numéros de
        paragraphe sont ceux de cette annexe. Nous n’en avons vu ni le reste ni les modifications après 2015. Ce qui
        vient d’autres textes est une donnée à fournir.
      de: >-
        Artikel 2 ersetzt vier Punkte der Anlage 1 zum Ministeriellen Erlass vom 15. September 2009; die
        Abschnittsnummern sind die jener Anlage. Deren übrigen Text und Änderungen nach 2015 haben wir nicht gesehen.
        Was aus anderen Texten stammt, ist eine Eingabe.

replace:
  - id: epb.27
    note:
      en: >-
        For corrugated plates the Flemish text names the wave height twice. We follow the Walloon text, which has wave
        length and wave height.
      nl: >-
        Voor gegolfde platen noemt de Vlaamse tekst tweemaal de golfhoogte. Wij volgen de Waalse tekst, met golflengte
        en golfhoogte.
      fr: >-
        Pour les plaques ondulées, le texte flamand cite deux fois la hauteur d’onde. Nous suivons le texte wallon :
        longueur et hauteur d’onde.
      de: >-
        Für gewellte Platten nennt der flämische Text zweimal die Wellenhöhe. Wir folgen dem wallonischen Text mit
        Wellenlänge und Wellenhöhe.

examples:
  - name: The same matrix, in the Flemish text
    given: {same_matrix: yes}
    expect: {beta_star: 1, D_h_star: 1, phi_star: 1}
    origin: Eq. 27 of the Flemish annex
