format: 2
title: {en: Dates and transition, nl: Data en overgang, fr: Dates et transition, de: Fristen und Übergang}
source: eu1834

quantities:
  placed: {type: date, label: {en: Fan placed on the market on, nl: Ventilator in de handel gebracht op, fr: Ventilateur mis sur le marché le, de: Ventilator in Verkehr gebracht am}}
  supplied_as:
    default: standalone
    assumption: yes
    label: {en: Supplied as, nl: Geleverd als, fr: Fourni comme, de: Geliefert als}
    choices:
      standalone: {en: A fan by itself, nl: Losse ventilator, fr: Ventilateur seul, de: Einzelner Ventilator}
      built_in: {en: In or only for another product, nl: In of alleen voor een ander product, fr: Dans ou seulement pour un autre produit, de: In oder nur für ein anderes Produkt}
      spare_part: {en: Spare for a built-in fan, nl: Vervanger van een ingebouwde ventilator, fr: Rechange d’un ventilateur intégré, de: Ersatz für einen eingebauten Ventilator}
  model_placed: {type: date, label: {en: Model first on the market on, nl: Model voor het eerst in de handel op, fr: Modèle d’abord mis sur le marché le, de: Modell erstmals in Verkehr am}}
  meets_327:
    type: yes/no
    label: {en: Meets Regulation 327/2011, nl: Voldoet aan Verordening 327/2011, fr: Respecte le règlement 327/2011, de: Erfüllt Verordnung 327/2011}
    note:
      en: Its Annex I, which is not computed here. For a spare, point 2 of it as it stood when the old fan was placed on the market.
      nl: Bijlage I daarvan, hier niet berekend. Voor een vervanger punt 2, zoals het gold toen de oude ventilator in de handel kwam.
      fr: Son annexe I, non calculée ici. Pour une rechange, son point 2 tel qu’il valait à la mise sur le marché de l’ancien ventilateur.
      de: Deren Anhang I, hier nicht berechnet. Bei Ersatz dessen Nummer 2, wie sie beim Inverkehrbringen des alten Ventilators galt.
  replaced_placed: {type: date, label: {en: Old fan placed on the market on, nl: Oude ventilator in de handel gebracht op, fr: Ancien ventilateur mis sur le marché le, de: Alter Ventilator in Verkehr gebracht am}}
  replaced_exempt: {type: yes/no, label: {en: Old fan had the first-year exemption, nl: Oude ventilator had de vrijstelling van het eerste jaar, fr: Ancien ventilateur exempté la première année, de: Alter Ventilator war im ersten Jahr ausgenommen}}
  compliant_fan_fits: {type: yes/no, label: {en: The supplier has a compliant fan that fits, nl: De leverancier heeft een passende conforme ventilator, fr: Le fournisseur a un ventilateur conforme adapté, de: Der Lieferant hat einen passenden konformen Ventilator}}
  spare_marked: {type: yes/no, label: {en: Marked as a spare (Annex II.6), nl: Als vervanger gemerkt (bijlage II.6), fr: Marqué comme rechange (annexe II.6), de: Als Ersatz gekennzeichnet (Anhang II.6)}}
  fan_rules_apply: {type: yes/no, label: {en: Placed from 24 July 2026, nl: In de handel vanaf 24 juli 2026, fr: Sur le marché dès le 24 juillet 2026, de: Ab 24. Juli 2026 in Verkehr}}
  in_transition: {type: yes/no, label: {en: A transitional exemption holds, nl: Een overgangsvrijstelling geldt, fr: Une exemption transitoire vaut, de: Eine Übergangsausnahme gilt}}

equations:
  - {id: fans.start, article: "10", formula: fan_rules_apply = placed >= date("2026-07-24")}
  - id: fans.transition
    section: II
    note:
      en: The first year may end on 23 or on 24 July 2027. We take the 23rd, which exempts no fan wrongly.
      nl: Het eerste jaar kan op 23 of op 24 juli 2027 eindigen. Wij nemen de 23e, zodat geen ventilator ten onrechte is vrijgesteld.
      fr: La première année peut finir le 23 ou le 24 juillet 2027. Nous prenons le 23, qui n’exempte aucun ventilateur à tort.
      de: Das erste Jahr kann am 23. oder am 24. Juli 2027 enden. Wir nehmen den 23., der keinen Ventilator zu Unrecht ausnimmt.
    cases:
      - when: supplied_as == "standalone"
        formula: in_transition = no
      - when: supplied_as == "built_in"
        formula: in_transition = placed < add_years(date("2026-07-24"), 1) and model_placed < date("2026-07-24") and meets_327
      - when: supplied_as == "spare_part"
        formula: >-
          in_transition = placed <= date("2037-07-24") and (replaced_placed < date("2026-07-24") or replaced_exempt)
          and not compliant_fan_fits and spare_marked and meets_327

examples:
  - {given: {placed: 2026-07-23}, expect: {fan_rules_apply: no}, origin: Article 10}
  - {given: {placed: 2026-07-24}, expect: {fan_rules_apply: yes, in_transition: no}, origin: Article 10}
  - {given: {supplied_as: built_in, placed: 2027-07-23, model_placed: 2026-07-23, meets_327: yes}, expect: {in_transition: yes}, origin: Annex II}
  - {given: {supplied_as: built_in, placed: 2027-07-24, model_placed: 2026-07-23, meets_327: yes}, expect: {in_transition: no}, origin: Annex II (b)}
  - {given: {supplied_as: built_in, placed: 2027-07-23, model_placed: 2026-07-24, meets_327: yes}, expect: {in_transition: no}, origin: Annex II (d)}
  - given: {supplied_as: spare_part, placed: 2037-07-24, replaced_placed: 2026-07-23, compliant_fan_fits: no, spare_marked: yes, meets_327: yes}
    expect: {in_transition: yes}
    origin: Annex II, first indent
  - given: {supplied_as: spare_part, placed: 2030-01-01, replaced_placed: 2026-07-24, replaced_exempt: yes, compliant_fan_fits: no, spare_marked: yes, meets_327: yes}
    expect: {in_transition: yes}
    origin: Annex II, second indent
  - {given: {supplied_as: spare_part, placed: 2030-01-01, replaced_placed: 2026-07-24, replaced_exempt: no}, expect: {in_transition: no}, origin: Annex II}
  - {given: {supplied_as: spare_part, placed: 2037-07-25}, expect: {in_transition: no}, origin: Annex II}
