# yaml-language-server: $schema=../rules.schema.json
format: 2
title: {en: Product fiche, nl: Productkaart, fr: Fiche produit, de: Produktdatenblatt}
source: eu1254

datasheets:
  fiche:
    title: {en: Product fiche, nl: Productkaart, fr: Fiche produit, de: Produktdatenblatt}
    section: IV
    when: label_required
    extends: residential  # items (a) to (u) are those of Annex IV to Regulation 1253/2014
    rows:
      - {item: s, show: disassembly_url}  # with no exception for a small series
      - {item: v, show: AEC, decimals: 0}
      - {item: w, show: AHS, decimals: 0}
