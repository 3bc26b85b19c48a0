# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: Types of heat exchanger
  nl: Soorten warmtewisselaars
  fr: Types d’échangeurs de chaleur
  de: Bauarten von Wärmetauschern

quantities:
  exchanger:
    label: {en: Type of heat exchanger, nl: Type warmtewisselaar, fr: Type d’échangeur, de: Bauart des Wärmetauschers}
    choices:
      single_crossflow:
        en: Single cross-flow plate exchanger
        nl: Enkelvoudige kruisstroomwarmtewisselaar
        fr: Échangeur à courants croisés simple
        de: Einfacher Kreuzstromwärmetauscher
      double_crossflow:
        en: Double cross-flow plate exchanger
        nl: Dubbele kruisstroomwarmtewisselaar
        fr: Échangeur à courants croisés double
        de: Doppelter Kreuzstromwärmetauscher
      counterflow:
        en: Counterflow plate exchanger
        nl: Tegenstroomwarmtewisselaar
        fr: Échangeur à contre-courant
        de: Gegenstromwärmetauscher
      wheel: {en: Heat wheel, nl: Warmtewiel, fr: Roue thermique, de: Rotationswärmetauscher}
      static_regenerator:
        en: Static regenerator
        nl: Statische regenerator
        fr: Régénérateur statique
        de: Statischer Regenerator
      twin_coil:
        en: Twin coil (run-around system)
        nl: Twin coil (glycolbatterijen)
        fr: Twin coil (batteries à eau glycolée)
        de: Twin Coil (Kreislaufverbundsystem)
      heat_pipe: {en: Heat pipe, nl: Heat pipe, fr: Caloduc, de: Wärmerohr}
