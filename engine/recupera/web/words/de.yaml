# The pages' own words in German, model-written. Every language has the same keys and the same {fields}.

# The language itself
own_name: Deutsch
decimal_mark: ","
day: "{day}. {month} {year}"
first_day: 1
months: Januar Februar März April Mai Juni Juli August September Oktober November Dezember

# In formulas and values
and: und
or: oder
not: nicht
yes: ja
no: nein
given: angegeben
if: wenn
applies_if: gilt, wenn
where: mit
because: weil
where_items: für die Einträge mit
solved_for: aufgelöst nach
solved: numerisch gelöst
no_value: kein Wert
has_no_value: hat keinen Wert
items: "{count} Werte"
items.same: für alle {count}
unit.year: Jahr
units.year: Jahre
from: ab {day}
until: bis {day}

# Every page
workbench: Werkbank
read: Lesen
calculate: Berechnen
compare: Vergleichen
language: Sprache
skip: Zum Inhalt
home: Zur Startseite
home.title: Die Regeln, wie sie berechnet werden
home.lead: >-
  Jede Formel auf diesen Seiten ist aus der Datei gesetzt, mit der auch gerechnet wird. Wählen Sie eine Region, um
  ihre Texte zu lesen.
fingerprint: Fingerabdruck der Regeln
disclaimer: >-
  Kein amtlicher Text und keine amtliche Software: Maßgeblich ist der veröffentlichte Text. Bezeichnungen und
  Übersetzungen stammen von einem Sprachmodell.
offline: Die Werkbank antwortet nicht; diese Seite ist daher nicht aktuell. Starten Sie recupera serve erneut.
faults: "Fehler in den Regeln: {count}"
checking: Die Regeln werden geprüft…
broken: Die Regeln sind so nicht verwendbar
broken.help: Korrigieren und speichern Sie die Datei. Diese Seite kehrt von selbst zurück.
not_found: Diese Seite gibt es nicht
too_large: Der Upload ist größer als {size} MB
refused: Diese Anfrage lässt sich nicht beantworten

# Read
region: Region
contents: Inhalt
index: Register der Gleichungen und Größen
search: Suchen
search.label: Nummer, Symbol oder Wort
search.for: Suche nach „{query}“
search.nothing: In dieser Region wurde nichts gefunden.
in_force: Für Stichtage
extends: "Baut auf:"
replaced: "Eigene Fassung: {region}"
kind.equation: Regel
kind.constraint: Bedingung
kind.requirement: Anforderung
kind.quantity: Größe
kind.list: Liste
kind.source: Quelle
kind.erratum: Erratum
kind.region: Region
quantity: Größe
symbol: Symbol
value: Wert
unit: Einheit
range: Bereich
choices: Auswahl
list: Ein Wert je Eintrag von
file: Datei
name_in_case: Name in Dateien
input: Eingabe
inputs: Eingaben
result: Ergebnis
results: Ergebnisse
feeds: Geht ein in
concerns: Betrifft
empirical: Empirische Formel
given_by: Wie sie bestimmt wird
used_by: Wo sie verwendet wird
graph: Wovon sie abhängt
graph.help: >-
  Jede Größe folgt, je nach Fall, aus den darunter mit ihr verbundenen. Ein gestrichelter Kasten ist eine Eingabe. +n
  zählt die nicht gezeichneten Größen: Folgen Sie dem Kasten, um sie zu sehen.
erratum: Erratum
errata: Errata
reading.printed: wie gedruckt
reading.corrected: berichtigt
reading.default: Vorgabe
examples: Beispiele
example.holds: stimmt
example.fails: stimmt nicht
example.refused: abgelehnt
try: Im Rechner öffnen

# Calculate
calculate.start: >-
  Wählen Sie eine Region und eine Frage, öffnen Sie eine Falldatei oder beginnen Sie mit einem Beispiel.
date: Datum
date.help: Heute, wenn leer
name: Name des Falls
question: Frage
question.all: Jedes Ergebnis, das die Antworten erlauben
question.others: Zwischengrößen
group.asked: Eingaben
group.asked.help: Eine Zahl darf eine eigene Einheit tragen.
group.defaults: Werte mit Vorgabe
group.defaults.help: Ein leeres Feld nimmt den darin gezeigten Wert an.
group.instead: Oder berechnen lassen
group.instead.help: Fehlt Ihnen oben ein Wert, kann er aus diesen folgen.
group.optional: Optional
group.optional.help: Eine Angabe hier kann die Berechnung ändern.
group.checks: Für die Anforderungen
group.checks.help: Ohne diese Angaben bleiben manche Anforderungen ungeprüft.
group.further: Weitere Antworten
group.further.help: Die Frage verlangt diese derzeit nicht. Sie bleiben im Fall, bis Sie sie löschen.
more: Andere Größen, Errata, Unsicherheit
add: Eine andere Größe angeben
add.help: Ein angegebener Wert tritt an die Stelle seiner Gleichung.
uncertainty: Messunsicherheit
uncertainty.help: Wie in einer Falldatei, mit Dezimalpunkten.
list.help: Ein Wert für alle Einträge oder einer je Eintrag, durch ; getrennt
list.file: "{list}, aus einer Datei"
load: Laden
load.case: Fall öffnen…
save: Fall speichern
new: Neu
samples: Mit einem Beispiel beginnen
still_missing: Noch nötig
still_wrong: Zu korrigieren
error.out-of-range: Der Wert muss {range} sein.
error.per-cent: Falls Sie Prozent meinen, schreiben Sie {text} %.
error.not-a-number: Das ist keine Zahl.
error.ambiguous: "{text} ist zweideutig. Schreiben Sie {whole} oder {fraction}."
error.list: Setzen Sie ; zwischen die Werte und kein Leerzeichen in eine Zahl.
error.unknown-name: Diese Region kennt diese Größe nicht. Leeren Sie das Feld.
error.no-file: Wählen Sie zuerst eine Datei.
error.no-region: Die Falldatei nennt keine Region. Wählen Sie eine und öffnen Sie die Datei erneut.
error.list-file: >-
  Der Fall nennt die Datei {file}, die die Werkbank nicht selbst öffnet. Wählen Sie sie im Formular unter den
  Eingaben.
error.mend-first: Vervollständigen und korrigieren Sie zuerst die Antworten.
error.bare-number: Eine Zahl ohne Einheit gilt in {unit}; falls Sie eine andere meinen, schreiben Sie sie dazu.
error.not-whole: Es muss eine ganze Zahl sein.
error.limit: Diese Zahl ist zu lang, zu groß oder zu klein.
error.unit: Hinter der Zahl steht keine Einheit, die sich in {unit} umrechnen lässt.
error.no-unit: Geben Sie eine Zahl ohne Einheit oder einen Prozentwert an.
error.choice: "Zur Wahl stehen: {choices}."
error.item: "Wert {number}: {message}"
error.one-value: Geben Sie einen einzelnen Wert an, keine Liste.
error.too-many: Die Liste ist zu lang.
error.date: Das ist kein Datum, an dem die Region Regeln hat.
failure.missing: Es fehlen Eingaben.
failure.result-out-of-range: Eine Gleichung ergibt einen Wert außerhalb seines Bereichs.
failure.undefined: Eine Formel hat keinen Wert, etwa bei einer Division durch null.
failure.no-root: Eine Gleichung hat keine Lösung.
failure.many-roots: Eine Gleichung hat mehr als eine Lösung.
failure.guard-overlap: Zwei Regeln gelten zugleich.
failure.no-equation: Keine Gleichung deckt diesen Fall ab.
failure.not-in-force: Eine benötigte Gleichung ist an diesem Datum nicht in Kraft.
failure.list-length: Die Listen sind verschieden lang.
failure.other: Die Berechnung lässt sich nicht abschließen.
failure.inputs: "Betroffene Eingaben: {names}."
chart.none: Zwischen diesen Grenzen lässt sich keine Kurve zeichnen.
chart: Diagramm
chart.over: Über der Eingabe
chart.from: Von
chart.to: Bis
sheet: Tabelle
sheet.help: >-
  Eine Zeile je Fall und eine Spalte je Eingabe, mit ihrem Namen als Kopf. Die Zeilen übernehmen Region, Datum und
  Frage aus dem Formular; die Ergebnisse kommen als neue Spalten zurück.
sheet.decimal: Dezimalzeichen
sheet.detect: laut Datei
sheet.shared: Wo eine Zeile keinen Wert nennt, die Antwort aus dem Formular nehmen
sheet.run: Tabelle berechnen
sheet.blank: Tabelle zum Ausfüllen herunterladen
sheet.rows: "Berechnete Zeilen: {count}"
sheet.failed: "Fehlgeschlagen: {count}"
sheet.unmet: "Mit nicht erfüllter Anforderung: {count}"
sheet.first: Die ersten {count} Zeilen
sheet.download: "{name} herunterladen"

# A result
requirements: Anforderungen
status.met: erfüllt
status.not_met: nicht erfüllt
status.not_checked: nicht geprüft
status.not_reported: entfällt
lacks: es fehlt
skipped: "Nicht berechnet: {result}. Es fehlt"
notice.other: "Verwendete Lesart: {used}. Die andere ({other}) ergibt"
notice.none: "Verwendete Lesart: {used}. Die andere ({other}) ergibt kein Ergebnis."
origin: Herkunft
origin.given: Angegeben
origin.instead: Angegeben, nicht berechnet
origin.default: Vorgabe
origin.assumption: Vorgabe, unsere Annahme
working: Berechnung
working.digits: Zahlen stehen mit sechs signifikanten Stellen. Gerechnet wird mit allen Stellen.
step: Schritt {number}
uses: Verwendet
unfold: Alle öffnen oder schließen
budget: Messunsicherheitsbudget
budget.combined: kombinierte Standardunsicherheit {u}; Erweiterungsfaktor {k}
budget.distribution: Verteilung
budget.u: Standardunsicherheit
budget.sensitivity: Empfindlichkeit
budget.share: Anteil
budget.correlation: Korrelation von
budget.corner: Das Ergebnis hat bei diesen Eingaben einen Knick. Verwendet wurde die steilere Steigung.
budget.cliff: Im Intervall springt das Ergebnis. Die angegebene Unsicherheit deckt das nicht ab.
budget.edge: In einem Teil des Intervalls gibt es kein Ergebnis.
budget.no-sensitivity: In erster Ordnung ändern die angegebenen Unsicherheiten das Ergebnis nicht.
distribution.normal: normal
distribution.rectangular: Rechteck
distribution.triangular: Dreieck

# The report
report: Berechnungsbericht
report.download: Bericht herunterladen
report.date: Regeln angewandt zum
report.basis: Grundlage
report.written: Erstellt am
report.notices: Hinweise und Lesarten
report.reading: Verwendete Lesart
report.others: Angegeben, aber in keinem Rechenschritt
report.texts: Zu den Texten
report.reproduce: Diesen Bericht nachvollziehen
report.program: Programm
report.command: Befehl
report.embedded: in der HTML-Datei enthalten
case_file: Falldatei

# Compare
compare.title: Zwei Regionen oder zwei Stichtage
compare.dates: "{region}, vor und ab dem {day}"
compare.differs: Die beiden unterscheiden sich inhaltlich.
compare.same: Es gibt keinen inhaltlichen Unterschied.
compare.elsewhere: "Hier nicht gezeigt, aber am {date} verschieden: {ids}"
side.left: Links
side.right: Rechts
change.changed: Geändert
change.only: Nur für
change.rewritten: Umgeschrieben, gleicher Wert
change.wording: Wortlaut
change.absent: Kennt diese Regel nicht.
witness: Ein Fall, der den Unterschied zeigt
downstream: Kann sich auswirken auf
change.one_sided: Nichts, was beide Seiten berechnen, hängt davon ab.
