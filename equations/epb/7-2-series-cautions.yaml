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
    concerns: [A_ser, B_ser, C_ser, D_ser, E_ser, G_ser]
    holds: >-
      1 / 8 <= A_ser / A_ref <= 8 and 1 / 8 <= B_ser / B_ref <= 8 and 1 / 20 <= C_ser / C_ref <= 20 and 1 / 8 <= D_ser /
      D_ref <= 8 and E_ref / 8 <= E_ser <= 8 * E_ref and 1 / 8 <= G_ser / G_ref <= 8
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

  - id: epb.edge-off-the-plate
    concerns: [D_ref, D_ser]
    holds: D_ref <= sqrt(A_ref^2 + B_ref^2) and D_ser <= sqrt(A_ser^2 + B_ser^2)
    message:
      en: >-
        The inlet edge D is longer than the diagonal of its plate. Has it a digit too many, or another unit than A and
        B?
      nl: >-
        De instroomrand D is langer dan de diagonaal van zijn plaat. Heeft hij een cijfer te veel, of een andere eenheid
        dan A en B?
      fr: >-
        Le bord d’entrée D dépasse la diagonale de sa plaque. A-t-il un chiffre en trop, ou une autre unité que A et B ?
      de: >-
        Die Eintrittskante D ist länger als die Diagonale ihrer Platte. Hat sie eine Ziffer zu viel oder eine andere
        Einheit als A und B?

  - id: epb.thick-plates
    concerns: [G_ref, G_ser]
    holds: G_ref <= 0.4 * min(F11_ref, F22_ref) and G_ser <= 0.4 * min(F11_ser, F22_ser)
    message:
      en: >-
        The plates fill much of their pitch. Is G the gap between them instead of their thickness, or has the decimal
        point slipped?
      nl: >-
        De platen vullen een groot deel van hun steek. Is G de spleet ertussen in plaats van hun dikte, of is het
        decimaalteken verschoven?
      fr: >-
        Les plaques occupent une grande part de leur pas. G est-il leur écart au lieu de leur épaisseur, ou le
        séparateur décimal a-t-il glissé ?
      de: >-
        Die Platten füllen einen großen Teil ihrer Teilung. Ist G der Spalt statt der Dicke, oder ist das Dezimalzeichen
        verrutscht?

  - id: epb.odd-velocity
    concerns: [B_ref, C_ref, A_fr_ref]
    holds: >-
      0.12[m/s] <= q_v11_ref / 3600[s/h] / (B_ref * C_ref) <= 8[m/s] and 0.15[m/s] <= q_v11_ref / 3600[s/h] / A_fr_ref
      <= 8[m/s]
    message:
      en: >-
        The test flow does not fit the size of the reference exchanger, which air mostly meets at 0.5 to 4 m/s. Check
        the digits and units of both.
      nl: >-
        Het proefdebiet past niet bij de grootte van de referentiewisselaar, die meestal met 0.5 tot 4 m/s wordt
        aangestroomd. Controleer cijfers en eenheden van beide.
      fr: >-
        Le débit d’essai ne convient pas à la taille de l’échangeur de référence, que l’air aborde en général entre 0.5
        et 4 m/s. Vérifiez les chiffres et les unités des deux.
      de: >-
        Der Prüfvolumenstrom passt nicht zur Größe des Referenztauschers, der meist mit 0.5 bis 4 m/s angeströmt wird.
        Prüfen Sie Ziffern und Einheiten beider.

  - id: epb.odd-material
    concerns: [rho_w_ref, rho_w_ser, c_w_ref, c_w_ser]
    holds: 450 <= rho_w_ref * c_w_ref <= 6000 and 450 <= rho_w_ser * c_w_ser <= 6000
    message:
      en: >-
        Hardly any material stores heat like this. Has a decimal point slipped? Aluminium has 2700 kg/m³ and 0.9
        kJ/(kg·K).
      nl: >-
        Haast geen materiaal slaat zo warmte op. Is een decimaalteken verschoven? Aluminium heeft 2700 kg/m³ en 0.9
        kJ/(kg·K).
      fr: >-
        Presque aucun matériau ne stocke ainsi la chaleur. Un séparateur décimal a-t-il glissé ? L’aluminium a 2700
        kg/m³ et 0.9 kJ/(kg·K).
      de: >-
        Kaum ein Werkstoff speichert Wärme so. Ist ein Dezimalzeichen verrutscht? Aluminium hat 2700 kg/m³ und 0.9
        kJ/(kg·K).

  - id: epb.unequal-speeds
    concerns: [N_ref, N_ser]
    when: N_ref <= 1 and N_ser <= 1
    holds: 1 / 6 <= N_ser / N_ref <= 6
    message:
      en: The two speeds differ too much for one series. Has a decimal point slipped?
      nl: De twee toerentallen verschillen te veel voor één serie. Is een decimaalteken verschoven?
      fr: Les deux vitesses diffèrent trop pour une même série. Un séparateur décimal a-t-il glissé ?
      de: Die beiden Drehzahlen sind für eine Baureihe zu verschieden. Ist ein Dezimalzeichen verrutscht?

  - id: epb.far-series-flow
    concerns: [q_v_proj]
    when: method == "series" and q_v_proj >= 10
    holds: q_v_ser / 6 <= q_v_proj <= 6 * q_v_ser
    message:
      en: >-
        The design flow does not fit the size of the series unit. Has a flow or a dimension a digit too many or too few?
      nl: >-
        Het ontwerpdebiet past niet bij de grootte van de groep uit de serie. Heeft een debiet of afmeting een cijfer te
        veel of te weinig?
      fr: >-
        Le débit de conception ne convient pas à la taille de la centrale de la série. Un débit ou une dimension a-t-il
        un chiffre en trop ou en moins ?
      de: >-
        Der Auslegungsvolumenstrom passt nicht zur Größe der Einheit aus der Baureihe. Hat ein Volumenstrom oder Maß
        eine Ziffer zu viel oder zu wenig?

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
  - name: An edge too long, the gap for the thickness, and a stack too low
    given: {exchanger: counterflow, q_v11_ref: 400, q_v22_ref: 400, A_ref: 0.5, B_ref: 0.28, C_ref: 0.038, D_ref: 0.185,
      F11_ref: 0.0022, F22_ref: 0.0022, G_ref: 0.002, A_ser: 0.54, B_ser: 0.32, C_ser: 0.5, D_ser: 1.205,
      F11_ser: 0.0023, F22_ser: 0.0023, G_ser: 0.0021}
    targets: [q_v_ser]
    cautions: [epb.edge-off-the-plate, epb.thick-plates, epb.odd-velocity]
    origin: An invented case (model-written)
  - name: A density and a speed ten times too small
    given: {same_matrix: no, sigma_ref: 0.9, sigma_ser: 0.9, rho_w_ref: 270, rho_w_ser: 2700, c_w_ref: 0.9,
      c_w_ser: 0.9, L_ref: 0.2, L_ser: 0.2, N_ref: 0.02, N_ser: 0.2}
    targets: [phi_star, N_ser]
    cautions: [epb.odd-material, epb.unequal-speeds]
    origin: An invented case (model-written)
  - name: A series unit ten times too large for its design flow
    given: {method: series, eta_ser: 0.8, q_v_ser: 6000, q_v_proj: 650}
    targets: [eta_test]
    cautions: [epb.far-series-flow]
    origin: An invented case (model-written)
