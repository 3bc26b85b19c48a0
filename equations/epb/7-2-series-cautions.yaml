# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: Our own checks of a series
  nl: Onze eigen controles van een serie
  fr: Nos propres contrôles d’une série
  de: Unsere eigenen Prüfungen einer Baureihe
source: own

cautions:
  - id: epb.shares
    concerns: [eta_ser, q_v_ser]
    holds: crossflow_share + counterflow_share <= 1.01
    message:
      en: The shares in cross-flow and in counterflow add up to more than the whole plate.
      nl: De aandelen in kruisstroom en in tegenstroom zijn samen meer dan de hele plaat.
      fr: Les parts à courants croisés et à contre-courant dépassent ensemble la plaque entière.
      de: Die Anteile im Kreuzstrom und im Gegenstrom ergeben zusammen mehr als die ganze Platte.

  - id: epb.plate-sizes
    concerns: [A_ser, B_ser, C_ser, D_ser]
    holds: >-
      1 / 8 <= A_ser / A_ref <= 8 and 1 / 8 <= B_ser / B_ref <= 8 and 1 / 20 <= C_ser / C_ref <= 20 and 1 / 8 <= D_ser /
      D_ref <= 8
    message: &sizes
      en: The two units differ too much in size for one series. Are all dimensions in the same unit?
      nl: >-
        De twee luchtbehandelingsgroepen verschillen te veel in grootte voor één serie. Staan alle afmetingen in
        dezelfde eenheid?
      fr: >-
        Les deux centrales diffèrent trop en taille pour une même série. Toutes les dimensions sont-elles dans la même
        unité ?
      de: >-
        Die beiden Luftbehandlungseinheiten sind für eine Baureihe zu verschieden groß. Haben alle Maße dieselbe
        Einheit?

  - id: epb.matrix-sizes
    concerns: [L_ser, A_fr_ser, b_ser]
    holds: >-
      1 / 5 <= L_ser / L_ref <= 5 and 1 / 100 <= A_fr_ser / A_fr_ref <= 100 and 1 / 5 <= b_ser / b_ref <= 5 and 1 / 8 <=
      delta_ser / delta_ref <= 8
    message: *sizes

  - id: epb.pitches
    concerns: [F11_ref, F22_ref, F11_ser, F22_ser]
    holds: min(F11_ref, F22_ref, F11_ser, F22_ser) >= 0.0008 and max(F11_ref, F22_ref, F11_ser, F22_ser) <= 0.018
    message:
      en: Plates mostly lie 1 to 15 mm apart. A bare number is in m.
      nl: Platen liggen meestal 1 tot 15 mm uit elkaar. Een getal zonder eenheid is in m.
      fr: Les plaques sont en général espacées de 1 à 15 mm. Un nombre sans unité est en m.
      de: Platten haben meist 1 bis 15 mm Abstand. Eine Zahl ohne Einheit ist in m.

  - id: epb.free-area
    concerns: [S_free_ref, S_free_ser]
    holds: S_free_ref <= A_fr_ref and S_free_ser <= A_fr_ser
    message:
      en: The free flow area is part of the frontal area, so it cannot be larger.
      nl: De vrije doorstroomoppervlakte is een deel van de frontale oppervlakte en kan dus niet groter zijn.
      fr: La section libre fait partie de la surface frontale et ne peut donc la dépasser.
      de: Die freie Strömungsfläche ist ein Teil der Anströmfläche und kann daher nicht größer sein.

  - id: epb.free-share
    concerns: [S_free_ref, S_free_ser]
    when: S_free_ref <= A_fr_ref and S_free_ser <= A_fr_ser
    holds: 0.5 <= (S_free_ser / A_fr_ser) / (S_free_ref / A_fr_ref) <= 2
    message:
      en: The free share of the frontal area differs greatly between the two units. Check the four areas.
      nl: >-
        Het vrije deel van de frontale oppervlakte verschilt sterk tussen de twee luchtbehandelingsgroepen. Controleer
        de vier oppervlakten.
      fr: La part libre de la surface frontale diffère beaucoup entre les deux centrales. Vérifiez les quatre surfaces.
      de: >-
        Der freie Anteil der Vorderfläche ist bei den beiden Luftbehandlungseinheiten sehr verschieden. Prüfen Sie die
        vier Flächen.

  - id: epb.thick-matrix
    concerns: [delta_ref, delta_ser]
    holds: delta_ref < b_ref and delta_ser < b_ser
    message:
      en: The plates of the matrix are thicker than its channels are high. Are the two swapped?
      nl: De platen van de matrix zijn dikker dan de kanalen hoog zijn. Zijn de twee verwisseld?
      fr: Les plaques de la matrice sont plus épaisses que ses canaux ne sont hauts. Les deux sont-ils inversés ?
      de: Die Bleche der Matrix sind dicker, als ihre Kanäle hoch sind. Sind die beiden vertauscht?

  - id: epb.speed
    concerns: [N_ref, N_ser]
    holds: N_ref <= 1 and N_ser <= 1
    message:
      en: No wheel turns so fast. Was it typed in 1/min instead of 1/s?
      nl: Geen wiel draait zo snel. Is het in 1/min getypt in plaats van 1/s?
      fr: Aucune roue ne tourne aussi vite. La valeur est-elle en 1/min au lieu de 1/s ?
      de: Kein Rotor dreht so schnell. Wurde der Wert in 1/min statt in 1/s eingegeben?

examples:
  - name: A sound series
    given: {exchanger: single_crossflow, q_v11_ref: 400, q_v22_ref: 400, A_ref: 0.3, B_ref: 0.3, C_ref: 0.4,
            F11_ref: 0.003, F22_ref: 0.003, G_ref: 0.0002, A_ser: 0.4, B_ser: 0.4, C_ser: 0.5, F11_ser: 0.003,
            F22_ser: 0.003, G_ser: 0.0002, crossflow_share: 1, counterflow_share: 0}
    targets: [q_v_ser]
    cautions: []
    origin: An invented case (model-written)
  - name: Dimensions ten times too large, and shares over 100 %
    given: {exchanger: single_crossflow, q_v11_ref: 400, q_v22_ref: 400, A_ref: 0.3, B_ref: 0.3, C_ref: 0.4,
            F11_ref: 0.003, F22_ref: 0.003, G_ref: 0.0002, A_ser: 4, B_ser: 0.4, C_ser: 0.5, F11_ser: 0.03,
            F22_ser: 0.003, G_ser: 0.0002, crossflow_share: 0.8, counterflow_share: 0.6}
    targets: [q_v_ser]
    cautions: [epb.shares, epb.plate-sizes, epb.pitches]
    origin: An invented case (model-written)
  - name: A free area above the frontal area
    given: {exchanger: wheel, q_v11_ref: 3000, q_v22_ref: 3000, S_free_ref: 0.33, S_free_ser: 5.4, A_fr_ref: 0.71,
            A_fr_ser: 1.13}
    targets: [q_v_ser]
    cautions: [epb.free-area]
    origin: An invented case (model-written)
  - name: A free area ten times too small
    given: {exchanger: wheel, q_v11_ref: 3000, q_v22_ref: 3000, S_free_ref: 0.33, S_free_ser: 0.054, A_fr_ref: 0.71,
            A_fr_ser: 1.13}
    targets: [q_v_ser]
    cautions: [epb.free-share]
    origin: An invented case (model-written)
  - name: Height and thickness swapped
    given: {matrix: flat, b_ref: 0.0016, delta_ref: 0.00007, b_ser: 0.00007, delta_ser: 0.0018, same_matrix: no}
    targets: [sigma_star]
    cautions: [epb.matrix-sizes, epb.thick-matrix]
    origin: An invented case (model-written)
  - name: Turns a minute
    given: {L_ref: 0.2, L_ser: 0.2, N_ref: 4, N_ser: 4, phi_star: 1}
    targets: [c_f]
    cautions: [epb.speed]
    origin: An invented case (model-written)
