# The workbook's own words, model-written, beside those of run/phrases.py. Every language has the same {fields}.
number: {en: a number, nl: een getal, fr: un nombre, de: eine Zahl}
integer: {en: a whole number, nl: een geheel getal, fr: un nombre entier, de: eine ganze Zahl}
text: {en: a text, nl: een tekst, fr: un texte, de: ein Text}

# Sheets and headings
sheet.case: {en: Calculation, nl: Berekening, fr: Calcul, de: Berechnung}
sheet.rows: {en: Cases, nl: Gevallen, fr: Cas, de: Fälle}
sheet.steps: {en: Steps, nl: Stappen, fr: Étapes, de: Schritte}
sheet.working: {en: Formulas, nl: Formules, fr: Formules, de: Formeln}
sheet.choices: {en: Choices, nl: Keuzes, fr: Choix, de: Auswahl}
rules:
  en: "{region}, rules of {date}"
  nl: "{region}, regels van {date}"
  fr: "{region}, règles du {date}"
  de: "{region}, Regeln vom {date}"
edited: {en: edited rules, nl: gewijzigde regels, fr: règles modifiées, de: geänderte Regeln}
fingerprint: {en: Fingerprint, nl: Vingerafdruk, fr: Empreinte, de: Fingerabdruck}
reading.printed: {en: as printed, nl: zoals gedrukt, fr: tel qu’imprimé, de: wie gedruckt}
reading.corrected: {en: corrected, nl: verbeterd, fr: corrigé, de: berichtigt}
disclaimer:
  en: "Not an official tool: the published text prevails. Labels and translations are written by a language model."
  nl: "Geen officieel hulpmiddel: de gepubliceerde tekst geldt. Omschrijvingen en vertalingen komen van een taalmodel."
  fr: "Outil non officiel : le texte publié prévaut. Les libellés et traductions sont écrits par un modèle de langage."
  de: "Kein amtliches Werkzeug: Es gilt der veröffentlichte Text. Ein Sprachmodell schrieb Bezeichnungen und Übersetzungen."
help.case:
  en: Type in the yellow cells, in the unit shown. An empty cell is not given. Grey rows are not needed so far.
  nl: Typ in de gele cellen, in de getoonde eenheid. Een lege cel is niet gegeven. Grijze rijen zijn nog niet nodig.
  fr: Remplissez les cellules jaunes, dans l’unité indiquée. Vide signifie non fourni. Les lignes grises ne servent pas encore.
  de: Tragen Sie die Werte in der genannten Einheit in die gelben Zellen ein. Leer heißt nicht angegeben. Graue Zeilen sind bisher nicht nötig.
help.rows:
  en: Type a case on each row, in the units shown. For more cases, copy a whole row. The formulas are in the folded columns on the right.
  nl: Typ één geval per rij, in de getoonde eenheden. Kopieer een hele rij voor meer gevallen. De formules staan in de ingeklapte kolommen rechts.
  fr: Saisissez un cas par ligne, dans les unités indiquées. Pour en ajouter, copiez une ligne entière. Les formules sont dans les colonnes repliées à droite.
  de: Ein Fall je Zeile, in den genannten Einheiten. Kopieren Sie für weitere Fälle eine ganze Zeile. Die Formeln stehen rechts in den eingeklappten Spalten.
help.working:
  en: "Do not edit. ? is a missing value, and ! an impossible one. # is the branch that holds, = what it gives, and ✓ that value if it is in range."
  nl: "Niet wijzigen. ? is een ontbrekende waarde en ! een onmogelijke. # is de tak die geldt, = wat die geeft, en ✓ die waarde als ze binnen het bereik ligt."
  fr: "Ne pas modifier. ? est une valeur manquante, ! une valeur impossible. # est la branche retenue, = son résultat, ✓ ce résultat s’il est dans sa plage."
  de: "Nicht ändern. ? ist ein fehlender Wert, ! ein unmöglicher. # ist der geltende Zweig, = sein Ergebnis, ✓ dieses Ergebnis, wenn es im Bereich liegt."
results: {en: Results, nl: Resultaten, fr: Résultats, de: Ergebnisse}
overrides:
  en: Computed, unless you give a value
  nl: Berekend, tenzij u een waarde geeft
  fr: Calculé, sauf si vous donnez une valeur
  de: Berechnet, sofern Sie keinen Wert angeben
name: {en: Name, nl: Naam, fr: Nom, de: Name}
meaning: {en: Meaning, nl: Betekenis, fr: Signification, de: Bedeutung}
value: {en: Value, nl: Waarde, fr: Valeur, de: Wert}
unit: {en: Unit, nl: Eenheid, fr: Unité, de: Einheit}
allowed: {en: Allowed, nl: Toegestaan, fr: Admis, de: Zulässig}
remarks: {en: Remarks, nl: Opmerkingen, fr: Remarques, de: Hinweise}
source: {en: Source, nl: Bron, fr: Source, de: Quelle}
condition: {en: Applies if, nl: Geldt als, fr: S’applique si, de: "Gilt, wenn"}
formula: {en: Formula, nl: Formule, fr: Formule, de: Formel}
cell: {en: Cell, nl: Cel, fr: Cellule, de: Zelle}
column: {en: Column, nl: Kolom, fr: Colonne, de: Spalte}
residual:
  en: Residual after {steps} solver steps
  nl: Restfout na {steps} oplosstappen
  fr: Résidu après {steps} pas de résolution
  de: Residuum nach {steps} Lösungsschritten

# The titles of cells that keep the books
cell.typed: {en: "{name}: as typed", nl: "{name}: zoals getypt", fr: "{name} : tel que saisi", de: "{name}: wie eingegeben"}
cell.read: {en: "{{}}: read by {name}", nl: "{{}}: gelezen door {name}", fr: "{{}} : lu par {name}", de: "{{}}: gelesen von {name}"}
cell.asked: {en: "{{}}: needed for {name}", nl: "{{}}: nodig voor {name}", fr: "{{}} : requis pour {name}", de: "{{}}: nötig für {name}"}
cell.used: {en: "{{}}: a step of {name}", nl: "{{}}: stap van {name}", fr: "{{}} : étape de {name}", de: "{{}}: Schritt von {name}"}

# In place of a result
shown.refused: {en: impossible input, nl: onmogelijke invoer, fr: donnée impossible, de: unmögliche Eingabe}
shown.missing: {en: input missing, nl: invoer ontbreekt, fr: donnée manquante, de: Eingabe fehlt}
shown.failed: {en: cannot be computed, nl: niet te berekenen, fr: calcul impossible, de: nicht berechenbar}
give: {en: "Give: ", nl: "Geef op: ", fr: "À fournir : ", de: "Anzugeben: "}
must_be:
  en: "{name} must be: {allowed}."
  nl: "{name} moet zijn: {allowed}."
  fr: "{name} doit être : {allowed}."
  de: "{name} muss sein: {allowed}."
out_of_range:
  en: "These inputs put {name} out of its range: {allowed}."
  nl: "Met deze invoer valt {name} buiten zijn bereik: {allowed}."
  fr: "Avec ces données, {name} sort de sa plage : {allowed}."
  de: "Mit diesen Eingaben liegt {name} außerhalb seines Bereichs: {allowed}."
undefined:
  en: The rules give {name} no single value for these inputs.
  nl: De regels geven {name} geen eenduidige waarde voor deze invoer.
  fr: Les règles ne donnent pas de valeur unique à {name} pour ces données.
  de: Die Regeln ergeben für {name} mit diesen Eingaben keinen eindeutigen Wert.

# Beside an input
input.needed: {en: needed, nl: nodig, fr: à fournir, de: nötig}
input.wanted: {en: for a requirement, nl: voor een eis, fr: pour une exigence, de: für eine Anforderung}
input.unused: {en: not used, nl: niet gebruikt, fr: non utilisé, de: nicht verwendet}
input.computed: {en: computed, nl: berekend, fr: calculé, de: berechnet}
input.default: {en: "if empty: {value}", nl: "indien leeg: {value}", fr: "si vide : {value}", de: "wenn leer: {value}"}
input.instead:
  en: or computed from {names}
  nl: of berekend uit {names}
  fr: ou calculé à partir de {names}
  de: oder berechnet aus {names}
given: {en: given, nl: gegeven, fr: fourni, de: angegeben}

status.met: {en: met, nl: voldaan, fr: respectée, de: erfüllt}
status.not_met: {en: not met, nl: niet voldaan, fr: non respectée, de: nicht erfüllt}
status.not_checked: {en: not checked, nl: niet gecontroleerd, fr: non vérifiée, de: nicht geprüft}

# Standing
standing: {en: Standing, nl: Status, fr: Statut, de: Status}
unproven:
  en: "Not all requirements are checked. "
  nl: "Niet alle eisen zijn gecontroleerd. "
  fr: "Certaines exigences ne sont pas vérifiées. "
  de: "Nicht alle Anforderungen sind geprüft. "
by_assumption:
  en: "Met only because {names} is not what we assume: {label}."
  nl: "Alleen voldaan doordat {names} van onze aanname afwijkt: {label}."
  fr: "Respecté seulement parce que {names} diffère de notre hypothèse : {label}."
  de: "Nur erfüllt, weil {names} von unserer Annahme abweicht: {label}."
cell.estimated: {en: "{name}: from an estimate", nl: "{name}: uit een schatting", fr: "{name} : d’une estimation", de: "{name}: aus einer Schätzung"}
cell.guessed: {en: "{name}: from an assumption", nl: "{name}: uit een aanname", fr: "{name} : d’une hypothèse", de: "{name}: aus einer Annahme"}
cell.stated: {en: "{name}: from an input", nl: "{name}: uit invoer", fr: "{name} : d’une donnée", de: "{name}: aus einer Eingabe"}
