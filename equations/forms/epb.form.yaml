forms:
  epb:
    label:
      en: Efficiency for the EPB declaration
      nl: Rendement voor de EPB-aangifte
      fr: Rendement pour la déclaration PEB
      de: Wirkungsgrad für die EPB-Erklärung
    lead:
      en: From a test report to the thermal efficiency of a heat recovery unit at its design flow.
      nl: Van proefverslag naar het thermisch rendement van een warmteterugwinapparaat bij zijn ontwerpdebiet.
      fr: Du rapport d’essai au rendement thermique d’un récupérateur de chaleur à son débit de projet.
      de: Vom Prüfbericht zum thermischen Wirkungsgrad eines Wärmerückgewinners beim Auslegungsvolumenstrom.
    region: flanders
    results: [eta_test]
    use:
      en: Type this value into the EPB software.
      nl: Voer deze waarde in de EPB-software in.
      fr: Saisissez cette valeur dans le logiciel PEB.
      de: Tragen Sie diesen Wert in die EPB-Software ein.
    reference: {en: Test report no., nl: Nr. van het proefverslag, fr: N° du rapport d’essai, de: Prüfbericht Nr.}
    chart: {over: q_v_proj}
    change: [q_v_proj]
    groups:
      - label: {en: The unit in this building, nl: De unit in dit gebouw, fr: La centrale dans ce bâtiment, de: Das Gerät in diesem Gebäude}
        fields: [method, exchanger, q_v_proj]
      - label: {en: Test report, nl: Proefverslag, fr: Rapport d’essai, de: Prüfbericht}
        fields: [test_object, exhaust_fan, supply_fan]
        table: [q_v11_test, q_v22_test, t11, t12, t21, t22, P_elec_ahu_test, eta_ahu_test, eta_hx_test]
      - label: {en: The two exchangers, nl: De twee warmtewisselaars, fr: Les deux échangeurs, de: Die beiden Wärmetauscher}
        columns:
          - {en: Reference unit (tested), nl: Referentiegroep (beproefd), fr: Référence (testée), de: Referenzgerät (geprüft)}
          - {en: Series unit (to declare), nl: Groep uit de serie, fr: Centrale de la série, de: Seriengerät}
        drawings:
          - file: counterflow.svg
            when: {exchanger: counterflow}
            caption: &inferred
              en: >-
                Our own sketch, inferred from the equations: our copy of the annex lacks the drawings. Check it against
                figures 4 to 6 of the annex.
              nl: >-
                Onze eigen schets, afgeleid uit de vergelijkingen: in ons exemplaar van de bijlage ontbreken de
                tekeningen. Controleer ze met figuren 4 tot 6 van de bijlage.
              fr: >-
                Notre propre croquis, déduit des équations : les dessins manquent dans notre exemplaire de l’annexe. À
                vérifier sur les figures 4 à 6 de l’annexe.
              de: >-
                Unsere eigene Skizze, aus den Gleichungen erschlossen: In unserem Exemplar der Anlage fehlen die
                Zeichnungen. Prüfen Sie sie an den Abbildungen 4 bis 6 der Anlage.
          - {file: crossflow.svg, when: {exchanger: [single_crossflow, double_crossflow]}, caption: *inferred}
        rows:
          - {fields: [A_ref, A_ser], label: {en: "A: plate length", nl: "A: plaatlengte", fr: "A : longueur de plaque", de: "A: Plattenlänge"}}
          - {fields: [B_ref, B_ser], label: {en: "B: plate width", nl: "B: plaatbreedte", fr: "B : largeur de plaque", de: "B: Plattenbreite"}}
          - {fields: [C_ref, C_ser], label: {en: "C: stack height", nl: "C: pakkethoogte", fr: "C : hauteur d’empilement", de: "C: Stapelhöhe"}}
          - fields: [D_ref, D_ser]
            label:
              en: "D: probably the inlet edge"
              nl: "D: vermoedelijk de instroomrand"
              fr: "D : probablement le bord d’entrée"
              de: "D: vermutlich die Eintrittskante"
          - fields: [E_ref, E_ser]
            label:
              en: "E: length of the rectangular part"
              nl: "E: lengte van het rechthoekige deel"
              fr: "E : longueur de la partie rectangulaire"
              de: "E: Länge des rechteckigen Teils"
          - fields: [F11_ref, F11_ser]
            label:
              en: "F₁₁: plate pitch, extract side"
              nl: "F₁₁: plaatsteek, afvoerzijde"
              fr: "F₁₁ : pas des plaques, côté extraction"
              de: "F₁₁: Plattenteilung, Abluftseite"
          - fields: [F22_ref, F22_ser]
            label:
              en: "F₂₂: plate pitch, supply side"
              nl: "F₂₂: plaatsteek, toevoerzijde"
              fr: "F₂₂ : pas des plaques, côté alimentation"
              de: "F₂₂: Plattenteilung, Zuluftseite"
          - {fields: [G_ref, G_ser], label: {en: "G: plate thickness", nl: "G: plaatdikte", fr: "G : épaisseur de plaque", de: "G: Plattendicke"}}
          - {fields: [L_ref, L_ser], label: {en: Depth of the matrix, nl: Diepte van de matrix, fr: Profondeur de la matrice, de: Tiefe der Speichermasse}}
          - {fields: [A_fr_ref, A_fr_ser], label: {en: Frontal area, nl: Frontale oppervlakte, fr: Surface frontale, de: Stirnfläche}}
          - fields: [S_free_ref, S_free_ser]
            label: {en: Free flow area, nl: Vrije doorstroomoppervlakte, fr: Section libre de passage, de: Freier Strömungsquerschnitt}
          - fields: [N_ref, N_ser]
            label:
              en: Speed or switching frequency
              nl: Toerental of schakelfrequentie
              fr: Vitesse de rotation ou fréquence d’inversion
              de: Drehzahl oder Umschaltfrequenz
          - fields: [b_ref, b_ser]
            label: {en: Clear height of a channel, nl: Vrije hoogte van een kanaal, fr: Hauteur libre d’un canal, de: Lichte Höhe eines Kanals}
          - fields: [delta_ref, delta_ser]
            label: {en: Thickness of the matrix plates, nl: Dikte van de matrixplaten, fr: Épaisseur des plaques, de: Plattendicke der Speichermasse}
          - fields: [rho_w_ref, rho_w_ser]
            label: {en: Density of the material, nl: Dichtheid van het materiaal, fr: Masse volumique du matériau, de: Dichte des Materials}
          - fields: [c_w_ref, c_w_ser]
            label:
              en: Specific heat of the material
              nl: Soortelijke warmte van het materiaal
              fr: Chaleur massique du matériau
              de: Spezifische Wärme des Materials
        fields: [same_matrix, matrix]
      - label: {en: One series (§ 5.1), nl: Eén serie (§ 5.1), fr: Une même série (§ 5.1), de: Eine Serie (§ 5.1)}
        help: &checked
          en: These decide whether the value may be used.
          nl: Deze bepalen of u de waarde mag gebruiken.
          fr: Ces réponses décident si la valeur peut être utilisée.
          de: Diese Angaben entscheiden, ob der Wert verwendet werden darf.
        fields: [same_unit_maker, same_exchanger_maker, same_exchanger_type, same_contact, same_orientation, same_casing,
                 same_fan_positions, crossflow_share, counterflow_share]
      - label: {en: Test conditions (§ 6.1), nl: Proefvoorwaarden (§ 6.1), fr: Conditions d’essai (§ 6.1), de: Prüfbedingungen (§ 6.1)}
        help: *checked
        fields: [measured_to_en308, tested_unmodified, test_category, t11_wet, t21_wet, rh11, reported_dry, t11_dew,
                 t12_dew, t21_dew, t22_dew, t_tolerance]
