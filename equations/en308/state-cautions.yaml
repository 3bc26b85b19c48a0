# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: Our own checks of measured and wanted flows
  nl: Onze eigen controles van gemeten en gewenste debieten
  fr: Nos propres contrôles des débits mesurés et voulus
  de: Unsere eigenen Prüfungen gemessener und gesuchter Ströme
source: own

cautions:
  - id: en308.far-state
    concerns: [m1_cor, m2_cor]
    holds: 0.2 <= m1_cor / m1_te <= 5 and 0.2 <= m2_cor / m2_te <= 5
    message: &fivefold
      en: The mass flows differ more than fivefold. A bare number is in kg/s.
      nl: De massadebieten verschillen meer dan een factor vijf. Een getal zonder eenheid is in kg/s.
      fr: Les débits massiques diffèrent de plus d’un facteur cinq. Un nombre sans unité est en kg/s.
      de: Die Massenströme unterscheiden sich um mehr als das Fünffache. Eine Zahl ohne Einheit ist in kg/s.

  - id: en308.far-reference
    concerns: [m_reference]
    holds: 0.2 <= m_reference / m2_measured <= 5
    message: *fivefold

  - id: en308.large-flow
    concerns: [q_v1, q_v2]
    holds: q_v1 <= 50 and q_v2 <= 50
    instead: [q_v1 = q_v1 / 3600, q_v2 = q_v2 / 3600]
    message:
      en: Hardly any unit has so large a flow. Was it typed in m³/h instead of m³/s?
      nl: Haast geen groep heeft zo’n groot debiet. Is het in m³/h getypt in plaats van m³/s?
      fr: Presque aucune centrale n’a un débit aussi grand. La valeur est-elle en m³/h au lieu de m³/s ?
      de: Kaum ein Gerät hat einen so großen Volumenstrom. Wurde der Wert in m³/h statt in m³/s eingegeben?

  - id: en308.large-leak
    concerns: [q_leak_1, q_leak_2]
    holds: abs(q_leak_1) <= 0.2 * q_v1 and abs(q_leak_2) <= 0.2 * q_v2
    message:
      en: More than a fifth of the air leaks. Was it typed in % instead of m³/s?
      nl: Meer dan een vijfde van de lucht lekt weg. Is het in % getypt in plaats van m³/s?
      fr: Plus d’un cinquième de l’air fuit. La valeur est-elle en % au lieu de m³/s ?
      de: Mehr als ein Fünftel der Luft entweicht. Wurde der Wert in % statt in m³/s eingegeben?

examples:
  - name: A sound part load
    given: {phi_te: 0.78, m1_te: 1.26, m2_te: 1.20, m1_cor: 1.05, m2_cor: 1.10}
    targets: [phi_model_b]
    cautions: []
    origin: An invented case (model-written)
  - name: Wanted flows in kg/h
    given: {phi_te: 0.78, m1_te: 1.26, m2_te: 1.20, m1_cor: 3780, m2_cor: 3960}
    targets: [phi_model_b]
    cautions: [en308.far-state]
    origin: An invented case (model-written)
  - name: A reference flow in kg/h
    given: {NTU_measured: 3, m1_measured: 1.2, m2_measured: 1.2, k_exponent: 0.35, m_reference: 4320}
    targets: [NTU_reference]
    cautions: [en308.far-reference]
    origin: An invented case (model-written)
  - name: A measured flow in m³/h, with a large leak
    given: {rho_22: 1.2, q_v1: 3600, q_v2: 3600, q_leak_2: 1000}
    targets: [m2_measured]
    cautions: [en308.large-flow, en308.large-leak]
    origin: An invented case (model-written)
