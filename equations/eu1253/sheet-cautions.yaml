# yaml-language-server: $schema=../rules.schema.json
format: 2
title:
  en: Our own checks of information sheets and measured values
  nl: Onze eigen controles van informatiebladen en meetwaarden
  fr: Nos propres contrôles des fiches d’information et des valeurs mesurées
  de: Unsere eigenen Prüfungen von Informationsblättern und Messwerten
source: own

cautions:
  - id: eu1253.large-leak
    concerns: [leakage_internal, leakage_external, carry_over]
    holds: leakage_internal <= 0.25 and leakage_external <= 0.25 and carry_over <= 0.25
    message:
      en: More than a quarter of the air leaks. A bare number is a fraction, so write 0.009 or 0.9 %.
      nl: Meer dan een kwart van de lucht lekt weg. Een getal zonder eenheid is een breuk; schrijf 0.009 of 0.9 %.
      fr: Plus d’un quart de l’air fuit. Un nombre sans unité est une fraction ; écrivez 0.009 ou 0.9 %.
      de: >-
        Mehr als ein Viertel der Luft entweicht. Eine Zahl ohne Einheit ist ein Bruchteil; schreiben Sie 0.009 oder 0.9
        %.

  - id: eu1253.odd-nominal-power
    concerns: [P_nominal]
    holds: P_nominal <= 15[kW/(m3/s)] * q_nom and P_nominal * 1000[W/kW] >= 0.5 * SFP_int * q_nom
    message:
      en: The power does not fit this flow. Was it typed in W instead of kW, or has the decimal point slipped?
      nl: >-
        Het vermogen past niet bij dit debiet. Is het in W getypt in plaats van kW, of is het decimaalteken verschoven?
      fr: La puissance ne convient pas à ce débit. Est-elle en W au lieu de kW, ou le séparateur décimal a-t-il glissé ?
      de: >-
        Die Leistung passt nicht zu diesem Volumenstrom. Wurde sie in W statt kW eingegeben, oder ist das Dezimalzeichen
        verrutscht?

  - id: eu1253.total-below-one-fan
    concerns: [P_nominal]
    when: given(P_fan)
    holds: P_nominal >= P_fan
    message:
      en: All the fans together cannot take less power than one of them.
      nl: Alle ventilatoren samen kunnen niet minder vermogen opnemen dan één ervan.
      fr: Tous les ventilateurs réunis ne peuvent absorber moins qu’un seul.
      de: Alle Ventilatoren zusammen können nicht weniger Leistung aufnehmen als einer.

  - id: eu1253.small-declared-pressure
    concerns: [dp_reference, dp_external, dp_additional]
    holds: >-
      (dp_reference == 0 or dp_reference >= 2) and (dp_external == 0 or dp_external >= 2) and (dp_additional == 0 or
      dp_additional >= 2)
    message:
      en: The pressure is very low. Was it typed in kPa instead of Pa?
      nl: De druk is zeer laag. Is hij in kPa getypt in plaats van Pa?
      fr: La pression est très faible. Est-elle en kPa au lieu de Pa ?
      de: Der Druck ist sehr niedrig. Wurde er in kPa statt in Pa eingegeben?

  - id: eu1253.far-measured
    concerns: [SPI_measured, eta_t_measured, SFP_int_measured, eta_vu_measured, L_WA_measured]
    holds: >-
      (not given(SPI_measured) or SPI / 4 <= SPI_measured <= 4 * SPI) and (not given(eta_t_measured) or eta_t / 4 <=
      eta_t_measured <= 4 * eta_t) and (not given(SFP_int_measured) or SFP_int / 4 <= SFP_int_measured <= 4 * SFP_int)
      and (not given(eta_vu_measured) or eta_vu / 4 <= eta_vu_measured <= 4 * eta_vu) and (not given(L_WA_measured) or
      L_WA / 4 <= L_WA_measured <= 4 * L_WA)
    message: &far
      en: >-
        A measured value differs more than fourfold from the declared one. Has a decimal point slipped, or are their
        units not the same?
      nl: >-
        Een meetwaarde verschilt meer dan een factor vier van de opgegeven waarde. Is een decimaalteken verschoven, of
        verschillen hun eenheden?
      fr: >-
        Une valeur mesurée diffère de plus d’un facteur quatre de la valeur déclarée. Un séparateur décimal a-t-il
        glissé, ou leurs unités diffèrent-elles ?
      de: >-
        Ein Messwert weicht um mehr als das Vierfache vom angegebenen Wert ab. Ist ein Dezimalzeichen verrutscht, oder
        sind die Einheiten verschieden?

  - id: eu1253.far-further
    concerns: [SPI_further, eta_t_further, SFP_int_further, eta_vu_further, L_WA_further]
    holds: >-
      (not given(SPI_further) or SPI / 4 <= smallest(SPI_further) <= largest(SPI_further) <= 4 * SPI) and (not
      given(eta_t_further) or eta_t / 4 <= smallest(eta_t_further) <= largest(eta_t_further) <= 4 * eta_t) and (not
      given(SFP_int_further) or SFP_int / 4 <= smallest(SFP_int_further) <= largest(SFP_int_further) <= 4 * SFP_int) and
      (not given(eta_vu_further) or eta_vu / 4 <= smallest(eta_vu_further) <= largest(eta_vu_further) <= 4 * eta_vu) and
      (not given(L_WA_further) or L_WA / 4 <= smallest(L_WA_further) <= largest(L_WA_further) <= 4 * L_WA)
    message: *far

  - id: eu1253.no-tolerance
    concerns: [tolerance_outcome]
    standing: notice
    holds: >-
      (not (given(SPI_measured) or given(SPI_further)) or rvu_tolerances) and (not (given(SFP_int_measured) or
      given(SFP_int_further) or given(eta_vu_measured) or given(eta_vu_further)) or nrvu_tolerances)
    message:
      en: >-
        A measured value is not judged. SPI is verified only for a residential unit, and SFP_int and the fan efficiency
        only for a non-residential one.
      nl: >-
        Een meetwaarde is niet beoordeeld. SPI wordt alleen bij een residentiële unit gecontroleerd, SFP_int en het
        ventilatorrendement alleen bij een niet-residentiële.
      fr: >-
        Une valeur mesurée n’est pas jugée. La SPI n’est vérifiée que pour une unité résidentielle, la SFP_int et le
        rendement du ventilateur que pour une unité non résidentielle.
      de: >-
        Ein Messwert wird nicht beurteilt. SPI wird nur bei Wohnraumgeräten nachgeprüft, SFP_int und der
        Ventilatorwirkungsgrad nur bei Nichtwohnraumgeräten.

  - id: eu1253.ducted-with-one-connection
    concerns: [counts_as_ducted]
    when: given(ducted) and ducted
    holds: not one_duct_connection
    instead: one_duct_connection = no
    message:
      en: >-
        The unit is given as ducted, but Annex II counts one with a single duct connection as non-ducted, and it is
        computed so. Correct ducted or one_duct_connection.
      nl: >-
        De unit is opgegeven met kanalen, maar bijlage II rekent er een met één kanaalaansluiting tot die zonder, en zo
        is gerekend. Verbeter ducted of one_duct_connection.
      fr: >-
        L’unité est déclarée avec conduits, mais l’annexe II range celle à un seul raccord parmi les unités sans
        conduits, et le calcul aussi. Corrigez ducted ou one_duct_connection.
      de: >-
        Das Gerät ist mit Kanalanschluss angegeben, doch Anhang II zählt eines mit nur einem Anschluss zu denen ohne,
        und so ist gerechnet. Berichtigen Sie ducted oder one_duct_connection.

examples:
  - name: A total below one fan, and an SPI measured on a non-residential unit
    date: 2018-01-01
    given: {P_nominal: 1, P_fan: 1.5, q_nom: 1, SPI_measured: 0.3, L_WA: 50, L_WA_measured: 51}
    targets: [P_nominal, tolerance_outcome]
    cautions: [eu1253.total-below-one-fan, eu1253.no-tolerance]
    origin: An invented case (model-written)
  - name: Ducted, with one duct connection
    given: {ducted: yes, one_duct_connection: yes}
    targets: [MISC]
    cautions: [eu1253.ducted-with-one-connection]
    origin: An invented case (model-written)
  - name: Sound figures
    date: 2018-01-01
    given: {leakage_external: 0.009, P_nominal: 2.5, q_nom: 1.5, SFP_int: 830, dp_external: 300, SPI: 0.24,
      SPI_measured: 0.4}
    targets: [leakage_external, P_nominal, dp_external, SPI_within]
    cautions: []
    origin: An invented case (model-written)
  - name: A percentage without its sign, watts and kilopascals
    date: 2018-01-01
    given: {leakage_external: 0.9, P_nominal: 900, q_nom: 0.5, dp_external: 0.3}
    targets: [leakage_external, P_nominal, dp_external]
    cautions: [eu1253.large-leak, eu1253.odd-nominal-power, eu1253.small-declared-pressure]
    origin: An invented case (model-written)
  - name: Measured values ten times too small
    date: 2018-01-01
    given: {SPI: 0.24, SPI_measured: 0.03, SPI_further: [0.3, 0.03, 0.3]}
    targets: [SPI_within, SPI_mean_within]
    cautions: [eu1253.far-measured, eu1253.far-further]
    origin: An invented case (model-written)
