# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: A unit from the same series as a tested one
  nl: Een luchtbehandelingsgroep uit dezelfde serie als een beproefde luchtbehandelingsgroep
  fr: Centrale de la même série qu’une centrale testée
  de: Luftbehandlungseinheit der gleichen Serie wie eine geprüfte
source: annex

equations:
  - id: epb.5
    section: "5.1"
    label:
      en: Series unit up to its own flow
      nl: Luchtbehandelingsgroep uit dezelfde serie tot haar eigen debiet
      fr: Centrale de la série jusqu’à son propre débit
      de: Luftbehandlungseinheit der gleichen Serie bis zu ihrem eigenen Volumenstrom
    when: method == "series" and q_v_proj <= q_v_ser
    formula: eta_test = eta_ser

  - id: epb.6
    section: "5.1"
    label:
      en: Series unit above its own flow
      nl: Luchtbehandelingsgroep uit dezelfde serie boven haar eigen debiet
      fr: Centrale de la série au-delà de son propre débit
      de: Luftbehandlungseinheit der gleichen Serie über ihrem eigenen Volumenstrom
    when: method == "series" and q_v_ser < q_v_proj <= 1.56 * q_v_ser
    formula: eta_test = eta_ser - 0.05 / (1.56 - 1) * (q_v_proj - q_v_ser) / q_v_ser

  - id: epb.series-beyond
    section: "5.1"
    label:
      en: Series unit beyond 1.56 times its own flow
      nl: Luchtbehandelingsgroep uit dezelfde serie boven 1,56 maal haar eigen debiet
      fr: Centrale de la série au-delà de 1,56 fois son propre débit
      de: Luftbehandlungseinheit der gleichen Serie über dem 1,56-Fachen ihres Volumenstroms
    when: method == "series" and q_v_proj > 1.56 * q_v_ser
    formula: eta_test = 0
    notice:
      en: The design flow is more than 1.56 times the series unit’s own flow, so the annex sets the efficiency to zero.
      nl: >-
        Het ontwerpdebiet is meer dan 1,56 maal het eigen debiet van de luchtbehandelingsgroep; de bijlage stelt het
        rendement dan op nul.
      fr: >-
        Le débit de conception dépasse 1,56 fois le débit propre de la centrale ; l’annexe fixe alors le rendement à
        zéro.
      de: >-
        Der Auslegungsvolumenstrom übersteigt das 1,56-Fache des Volumenstroms der Luftbehandlungseinheit der gleichen
        Serie; die Anlage setzt den Wirkungsgrad dann auf null.

constraints:
  - id: epb.series-exchanger
    section: "5.1"
    label:
      en: Scope of the series method
      nl: Toepassingsgebied van de seriemethode
      fr: Champ d’application de la méthode par série
      de: Geltungsbereich der Serienmethode
    when: method == "series"
    holds: exchanger not in ("twin_coil", "heat_pipe")
    message:
      en: >-
        The series method covers plate exchangers and regenerators only. For a twin coil or a heat pipe, choose the
        method fixed, tested or default.
      nl: >-
        De seriemethode geldt alleen voor platenwisselaars en regeneratoren. Kies voor een twin coil of heat pipe de
        methode fixed, tested of default.
      fr: >-
        La méthode par série ne couvre que les échangeurs à plaques et les régénérateurs. Pour un twin coil ou un
        caloduc, choisissez la méthode fixed, tested ou default.
      de: >-
        Die Serienmethode gilt nur für Plattentauscher und Regeneratoren. Wählen Sie für Twin Coil oder Wärmerohr die
        Methode fixed, tested oder default.

examples:
  - name: Series unit below its own flow
    given: {method: series, eta_ser: 0.763, q_v_ser: 850.3, q_v_proj: 700}
    expect: {eta_test: 0.76300000}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Series unit at its own flow
    given: {method: series, eta_ser: 0.763, q_v_ser: 850.3, q_v_proj: 850.3}
    expect: {eta_test: 0.76300000}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Series unit just above its own flow
    given: {method: series, eta_ser: 0.763, q_v_ser: 850.3, q_v_proj: 851}
    expect: {eta_test: 0.76292650}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Series unit at exactly 1.56 times its own flow
    given: {method: series, eta_ser: 0.763, q_v_ser: 850.3, q_v_proj: 1326.468}
    expect: {eta_test: 0.71300000}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Series unit just beyond 1.56 times its own flow
    given: {method: series, eta_ser: 0.763, q_v_ser: 850.3, q_v_proj: 1326.469}
    expect: {eta_test: 0}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: A twin coil has no series method
    given: {method: series, eta_ser: 0.74, q_v_ser: 800, q_v_proj: 700, exchanger: twin_coil}
    targets: [eta_test]
    refused: epb.series-exchanger
    origin: § 5.1 and § 5.2 of the annex
  - name: A heat pipe has no series method
    given: {method: series, eta_ser: 0.74, q_v_ser: 800, q_v_proj: 700, exchanger: heat_pipe}
    targets: [eta_test]
    refused: epb.series-exchanger
    origin: § 5.1 and § 5.2 of the annex
