# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: Correction for the heat capacity of the matrix
  nl: Correctie voor de warmtecapaciteit van de matrix
  fr: Correction pour la capacité thermique de la matrice
  de: Korrektur für die Wärmekapazität der Speichermasse
source: annex

quantities:
  c_f:
    symbol: c_f
    unit: "-"
    range: "> 0 and <= 1"
    label:
      en: Correction for heat capacity
      nl: Correctie voor de warmtecapaciteit
      fr: Correction pour la capacité thermique
      de: Korrektur für die Wärmekapazität
    note:
      en: >-
        Equation 21 turns negative for a capacity ratio under about 0.32. The annex does not provide for so slow or
        light a matrix, so it is refused.
      nl: >-
        Vergelijking 21 wordt negatief bij een capaciteitsverhouding onder ongeveer 0,32. De bijlage voorziet zo’n trage
        of lichte matrix niet, dus wordt die geweigerd.
      fr: >-
        L’équation 21 devient négative pour un rapport de capacité inférieur à 0,32 environ. L’annexe ne prévoit pas de
        matrice aussi lente ou légère, le cas est donc refusé.
      de: >-
        Gleichung 21 wird bei einem Kapazitätsverhältnis unter etwa 0,32 negativ. Eine so langsame oder leichte
        Speichermasse sieht die Anlage nicht vor, sie wird daher abgelehnt.
  Cr_star:
    symbol: C_r^*
    unit: "-"
    range: "> 0"
    label:
      en: Heat capacity ratio of matrix to air, series unit
      nl: Capaciteitsverhouding van matrix tot lucht, luchtbehandelingsgroep uit dezelfde serie
      fr: Rapport de capacité entre matrice et air, centrale de la série
      de: Kapazitätsverhältnis von Speichermasse zu Luft, Luftbehandlungseinheit der gleichen Serie
  Cr_ref:
    symbol: C_{ref}
    unit: "-"
    range: "> 0"
    label:
      en: Heat capacity ratio of matrix to air, reference unit
      nl: Capaciteitsverhouding van matrix tot lucht, referentieluchtbehandelingsgroep
      fr: Rapport de capacité entre matrice et air, centrale de référence
      de: Kapazitätsverhältnis von Speichermasse zu Luft, Referenzluftbehandlungseinheit
    note:
      en: The annex uses the same symbol for a length, which is C_ref here.
      nl: De bijlage gebruikt hetzelfde symbool voor een lengte, hier C_ref.
      fr: L’annexe emploie le même symbole pour une longueur, ici C_ref.
      de: Die Anlage verwendet dasselbe Zeichen für eine Länge, hier C_ref.
  Cr_ref_method:
    label:
      en: How the reference capacity ratio is found
      nl: Hoe de referentiecapaciteitsverhouding wordt bepaald
      fr: Détermination du rapport de capacité de référence
      de: Wie das Referenz-Kapazitätsverhältnis ermittelt wird
    default: default
    choices:
      default: {en: The default value, nl: De waarde bij ontstentenis, fr: La valeur par défaut, de: Der Standardwert}
      detailed:
        en: From the matrix, by equation 23
        nl: Uit de matrix, met vergelijking 23
        fr: D’après la matrice, par l’équation 23
        de: Aus der Speichermasse, nach Gleichung 23

equations:
  - id: epb.20
    section: "5.6.1"
    label:
      en: "No correction: equal matrix capacity, no shallower and no slower"
      nl: "Geen correctie: gelijke matrixcapaciteit, niet ondieper en niet trager"
      fr: "Pas de correction : matrice de même capacité, ni moins profonde ni plus lente"
      de: "Keine Korrektur: gleiche Speicherkapazität, weder flacher noch langsamer"
    when: L_ser >= L_ref and N_ser >= N_ref and phi_star == 1
    formula: c_f = 1

  - id: epb.21
    section: "5.6.1"
    label:
      en: Correction for heat capacity
      nl: Correctie voor de warmtecapaciteit
      fr: Correction pour la capacité thermique
      de: Korrektur für die Wärmekapazität
    when: not (L_ser >= L_ref and N_ser >= N_ref and phi_star == 1)
    formula: c_f = 1 - 1 / 9 * Cr_star^(-1.93)

  - id: epb.22
    section: "5.6.1"
    label:
      en: Heat capacity ratio of matrix to air, series unit
      nl: Capaciteitsverhouding van matrix tot lucht, luchtbehandelingsgroep uit dezelfde serie
      fr: Rapport de capacité entre matrice et air, centrale de la série
      de: Kapazitätsverhältnis von Speichermasse zu Luft, Luftbehandlungseinheit der gleichen Serie
    formula: >-
      Cr_star = Cr_ref * L_ser / L_ref * A_fr_ser / A_fr_ref * phi_star * N_ser / N_ref * min(q_v11_ref, q_v22_ref)
      / q_v_ser_id
    departures:
      - printed: q_{v,ser}
        means: q_v_ser_id
        reason:
          en: The text uses one symbol for two flows. Here it is that of § 5.6.4.
          nl: De tekst gebruikt één symbool voor twee debieten. Hier is het dat van § 5.6.4.
          fr: Le texte emploie un symbole pour deux débits. Il s’agit ici de celui du § 5.6.4.
          de: Der Text nutzt ein Symbol für zwei Volumenströme. Hier ist es der aus § 5.6.4.
      - printed: C_{ref}
        means: Cr_ref
        reason: &ratio
          en: Here it is the capacity ratio, not the height of the stack.
          nl: Hier is het de capaciteitsverhouding, niet de stapelhoogte.
          fr: Il s’agit ici du rapport des capacités, non de la hauteur de l’empilement.
          de: Hier ist es das Kapazitätsverhältnis, nicht die Stapelhöhe.

  - id: epb.capacity-default
    section: "5.6.1"
    label:
      en: Heat capacity ratio of matrix to air, reference unit (default value)
      nl: Capaciteitsverhouding van matrix tot lucht, referentieluchtbehandelingsgroep (waarde bij ontstentenis)
      fr: Rapport de capacité entre matrice et air, centrale de référence (valeur par défaut)
      de: Kapazitätsverhältnis von Speichermasse zu Luft, Referenzluftbehandlungseinheit (Standardwert)
    when: Cr_ref_method == "default"
    fallback: yes
    formula: Cr_ref = 2

  - id: epb.23
    section: "5.6.1"
    label:
      en: Heat capacity ratio of matrix to air, reference unit
      nl: Capaciteitsverhouding van matrix tot lucht, referentieluchtbehandelingsgroep
      fr: Rapport de capacité entre matrice et air, centrale de référence
      de: Kapazitätsverhältnis von Speichermasse zu Luft, Referenzluftbehandlungseinheit
    when: Cr_ref_method == "detailed"
    formula:
      printed: >-
        Cr_ref = L_ref * A_fr_ref * (1 - sigma_ref) * rho_w_ref * c_w_ref * N_ref * 1
        / (1.2[kJ/(m3*K)] * max(q_v11_ref, q_v22_ref))
      corrected: >-
        Cr_ref = L_ref * A_fr_ref * (1 - sigma_ref) * rho_w_ref * c_w_ref * N_ref * 3600[s/h]
        / (1.2[kJ/(m3*K)] * max(q_v11_ref, q_v22_ref))
    erratum: epb-eq23
    departures:
      - printed: C_{ref}
        means: Cr_ref
        reason: *ratio
      - printed: C_{w,ref}
        means: c_w_ref
        reason: &walloon
          en: Our Walloon copy has a capital letter here.
          nl: Ons Waalse exemplaar heeft hier een hoofdletter.
          fr: Notre exemplaire wallon a ici une majuscule.
          de: Unser wallonisches Exemplar hat hier einen Großbuchstaben.
      - printed: Q_{v11,ref}
        means: q_v11_ref
        reason: *walloon
      - printed: Q_{v22,ref}
        means: q_v22_ref
        reason: *walloon
      - printed: N_{ref}
        means: N_ref * 3600
        reading: corrected

errata:
  - code: epb-eq23
    label:
      en: Equation 23 mixes seconds and hours
      nl: Vergelijking 23 mengt seconden en uren
      fr: L’équation 23 mélange secondes et heures
      de: Gleichung 23 vermischt Sekunden und Stunden
    default: corrected
    evidence:
      en: >-
        The speed is per second and the flow per hour, so a factor 3600 is missing. As printed, an ordinary wheel gets a
        ratio near 0.002 and a correction far below zero; corrected, about 6 and just under 1. The annex’s own default
        ratio is 2.
      nl: >-
        Het toerental is per seconde en het debiet per uur, dus ontbreekt een factor 3600. Zoals gedrukt krijgt een
        gewoon wiel een verhouding rond 0,002 en een correctie ver onder nul; verbeterd ongeveer 6 en net onder 1. De
        bijlage zelf neemt 2 bij ontstentenis.
      fr: >-
        La vitesse est par seconde et le débit par heure : il manque un facteur 3600. Tel qu’imprimé, une roue ordinaire
        obtient un rapport proche de 0,002 et une correction très négative ; corrigé, environ 6 et un peu moins de 1. La
        valeur par défaut de l’annexe est 2.
      de: >-
        Die Drehzahl gilt je Sekunde, der Volumenstrom je Stunde; es fehlt der Faktor 3600. Wie gedruckt erhält ein
        gewöhnlicher Rotor ein Verhältnis um 0,002 und eine Korrektur weit unter null; berichtigt etwa 6 und knapp 1.
        Der Standardwert der Anlage ist 2.

examples:
  - name: Equal depth, speed and matrix
    given: {L_ref: 0.2, L_ser: 0.2, N_ref: 0.18, N_ser: 0.18, phi_star: 1, Cr_star: 1.7}
    expect: {c_f: 1}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Deeper and faster
    given: {L_ref: 0.2, L_ser: 0.25, N_ref: 0.18, N_ser: 0.2, phi_star: 1, Cr_star: 1.7}
    expect: {c_f: 1}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Slightly shallower
    given: {L_ref: 0.2, L_ser: 0.199, N_ref: 0.18, N_ser: 0.18, phi_star: 1, Cr_star: 1.7}
    expect: {c_f: 0.96009833}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Slightly slower
    given: {L_ref: 0.2, L_ser: 0.2, N_ref: 0.18, N_ser: 0.179, phi_star: 1, Cr_star: 1.7}
    expect: {c_f: 0.96009833}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Slightly heavier matrix
    given: {L_ref: 0.2, L_ser: 0.2, N_ref: 0.18, N_ser: 0.18, phi_star: 1.001, Cr_star: 1.7}
    expect: {c_f: 0.96009833}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Scaling the default ratio
    given: {L_ref: 0.2, L_ser: 0.25, A_fr_ref: 0.48, A_fr_ser: 0.77, phi_star: 0.93, N_ref: 0.18, N_ser: 0.15,
      q_v11_ref: 2050, q_v22_ref: 1980, q_v_ser_id: 3310}
    expect: {Cr_ref: 2, Cr_star: 1.8592098}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Equation 23, corrected
    given: {Cr_ref_method: detailed, L_ref: 0.2, A_fr_ref: 0.48, sigma_ref: 0.87, rho_w_ref: 2700, c_w_ref: 0.9,
      N_ref: 0.18, q_v11_ref: 2050, q_v22_ref: 1980}
    expect: {Cr_ref: 7.9884176}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Equation 23 as printed
    given: {Cr_ref_method: detailed, L_ref: 0.2, A_fr_ref: 0.48, sigma_ref: 0.87, rho_w_ref: 2700, c_w_ref: 0.9,
      N_ref: 0.18, q_v11_ref: 2050, q_v22_ref: 1980}
    expect: {Cr_ref: 0.0022190049}
    reading: printed
    origin: Separate calculation in exact arithmetic (model-written)
  - name: A capacity ratio too small for equation 21
    given: {L_ref: 0.2, L_ser: 0.1, Cr_star: 0.3}
    targets: [c_f]
    refused: result-out-of-range
    origin: Equation 21 gives -0.13, which is no correction factor
