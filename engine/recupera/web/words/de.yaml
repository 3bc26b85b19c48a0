# The pages' own words in German, model-written. Every language has the same keys and the same {fields}.

# The language itself
own_name: Deutsch
decimal_mark: ","
months.short: Jan Feb Mär Apr Mai Jun Jul Aug Sep Okt Nov Dez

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
home.texts: Die Regeln lesen, wie sie gerechnet werden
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
task.running: Wird berechnet…
task.cancel: Abbrechen
task.cancelled: Die Berechnung wurde abgebrochen.
task.again: Neu starten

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
kind.caution: Unsere Prüfung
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
history: Verlauf
history.first: Ursprüngliche Fassung
history.changed: Eine andere Fassung
history.amended: Geändert durch {acts}
history.inserted: Eingefügt durch {acts}
history.repealed: Aufgehoben durch {acts}
history.lapsed: Gilt nicht mehr
history.expired: Nach Ablauf von {acts}
history.always: An allen Tagen

# Calculate
calculate.start: >-
  Wählen Sie eine Region und eine Frage, öffnen Sie eine Falldatei oder beginnen Sie mit einem Beispiel.
calculate.forms: Wählen Sie ein Formular
to-result: Zum Ergebnis
date.own: Wenn leer, das Datum des Falls.
date: Datum
date.help: "leer: heute"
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
more: Weitere Größen, Daten und Errata
add: Eine andere Größe angeben
add.help: Ein angegebener Wert tritt an die Stelle seiner Gleichung.
uncertainty: Messunsicherheit
uncertainty.lead: >-
  Nennen Sie das ± jeder unsicheren Eingabe, bei Normalverteilung wie im Kalibrierschein, mit seinem k.
correlations: Korrelationen, falls vorhanden
uncertainty.help: Wie in einer Falldatei, mit Dezimalpunkten.
list.help: Ein Wert für alle Einträge oder einer je Eintrag, durch ; getrennt
list.choose: Datei wählen…
list.other: Andere Datei wählen…
remove: Entfernen
rows: Zeilen
row.name: Name
row.add: Zeile hinzufügen
row.chosen: "{among}: Verwendet wird „{name}“; es gibt {count}."
paste.help: >-
  Je eine Zeile. Kopieren Sie sie aus einer Tabelle, mit oder ohne Überschriften, und fügen Sie sie in die erste Zelle
  ein.
paste.headings: >-
  Nichts wurde eingefügt, da keine dieser Überschriften eine Spalte nennt: {headings}. Kopieren Sie nur die Zahlen, in
  der Reihenfolge der Tabelle.
paste.unused: "Diese Spalten wurden ausgelassen, da ihre Überschrift unbekannt ist oder doppelt vorkommt: {headings}."
paste.size: >-
  Nichts wurde eingefügt. Ab dieser Zelle ist Platz für {columns} Spalten, und die Tabelle fasst {rows} Zeilen.
load: Laden
load.case: Fall öffnen…
save: Fall speichern
new: Neu
samples: Mit einem Beispiel beginnen
still_missing: Noch nötig
still_wrong: Zu korrigieren
error.out-of-range: Der Wert muss {range} sein.
error.per-cent: Falls Sie Prozent meinen, schreiben Sie {text} %.
error.fraction: Dieses Feld ist in Prozent. Schreiben Sie {hundredfold}, oder {text} %, falls Sie das meinen.
error.no-rows: Diese Region kennt keine Eingabezeilen. Entfernen Sie alle bis auf eine.
error.list-gone: Die Werkbank hält die Datei nicht mehr vor. Wählen Sie sie erneut.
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
chart.own: Ihr Fall
chart.limit: Grenzwert {value}
chart.chosen: Die ganze Kurve gilt für {name}.
months.title: Monat für Monat
months.table: Als Tabelle
solve: Welchen Wert brauche ich?
solve.for: Gesuchte Eingabe
solve.of: Damit
solve.is: Ist
solve.least: mindestens {low}
solve.most: höchstens {high}
solve.between: von {low} bis {high}
solve.exactly: "{low}"
solve.any: jeder Wert
solve.none: Kein Wert dieser Eingabe ergibt das.
solve.nearest: Am nächsten kommt
solve.apply: Übernehmen
advice: Was zu ändern ist
advice.for: "{limit}. Jede dieser Änderungen hält den Grenzwert ein und wahrt die bereits eingehaltenen:"
advice.duties: "In jedem Fall verlangt: {duties}."
advice.none: Keine Eingabe genügt allein.
sheet: Tabelle
sheet.title: Eine Tabelle mit Geräten berechnen
sheet.lead: >-
  Sie sehen die Ergebnisse jeder Zeile und ihre Zulässigkeit und erhalten die Datei mit neuen Spalten zurück.
sheet.own: Ihre eigene Tabelle
sheet.many: Viele Fälle, aus einer Tabelle
sheet.base: >-
  Für Werte, die alle Zeilen teilen, etwa eine Liste aus einer Datei, oder für eine Vorlage beginnen Sie im Formular:
sheet.row: Zeile
sheet.error: nicht berechnet
sheet.void: ohne Wert
sheet.failing: nicht erfüllt
sheet.notices: Gründe und Hinweise
sheet.worst: >-
  Die schlechtesten stehen oben. Öffnen Sie eine Zeile, um ihre Berechnung und nötige Änderungen zu sehen.
sheet.all: "Für jede Zeile:"
sheet.help: >-
  Eine Zeile je Fall und eine Spalte je Eingabe, überschrieben mit Name oder Bezeichnung. Eine Einheit darf in
  Klammern folgen.
sheet.decimal: Dezimalzeichen
sheet.detect: laut Datei
sheet.shared: Wo eine Zeile keinen Wert nennt, die Antwort aus dem Formular nehmen
sheet.run: Tabelle berechnen
sheet.blank: Tabelle zum Ausfüllen herunterladen
sheet.rows: Zeilen
sheet.first: Gezeigt sind {count} Zeilen; die Datei enthält alle.
sheet.download: "{name} herunterladen"

# A result
requirements: Anforderungen
standing: Status
standing.valid: Es darf verwendet werden.
standing.superseded: "Es darf nur verwendet werden, wo dieser Text noch gilt: {texts}."
standing.verdict: Die Eingaben tragen diesen Befund.
standing.unproven: Es ist noch nicht nachgewiesen, dass es verwendet werden darf.
standing.doubtful: Prüfen Sie Folgendes, bevor Sie es verwenden.
standing.invalid: Es darf nicht verwendet werden.
reason.give: "Anzugeben:"
reason.either: "Eine dieser Möglichkeiten genügt als Nachweis:"
reason.see: "Siehe:"
margin: Reserve
margin.test: Grenzwert oder Pflicht
margin.limit: Grenze
details: Weitere Werte
status.met: erfüllt
status.not_met: nicht erfüllt
status.not_checked: nicht geprüft
status.not_reported: entfällt
lacks: es fehlt
skipped: "Nicht berechnet: {result}. Es fehlt"
notice.other: "Verwendete Lesart: {used}. Die andere ({other}) ergibt"
notice.none: "Verwendete Lesart: {used}. Die andere ({other}) ergibt kein Ergebnis."
notice.erratum: Die Quelle lässt zwei Lesarten zu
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
report.open: Bericht und PDF
report.print: Drucken oder als PDF speichern
report.head: Für den Kopf des Berichts
report.project: Projekt
report.author: Verfasser
report.reference: Referenz
datasheet: Produktdatenblatt
workbook: Arbeitsmappe mit Formeln
report.download: Bericht herunterladen
report.basis: Grundlage
report.files: Aus einer Datei
report.results: Die Ergebnisse im Einzelnen
report.written: Erstellt am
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
edit.title: Meine Änderung gegenüber den mitgelieferten Regeln
edit.lead: >-
  Sehen Sie einen Erlassentwurf oder Ihre bearbeiteten Regeldateien neben dem Original, und welche Geräte sich wann
  ändern.
edit.open: Meine Änderung vergleichen
edit.serving: Dies sind bearbeitete Regeln.
edit.act: Erlassentwurf
edit.act.help: >-
  Er gilt nur für diesen Vergleich. Um bearbeitete Dateien zu vergleichen, starten Sie mit recupera serve --rules
  ORDNER.
edit.act.edited: Optional. Er kommt zu Ihren bearbeiteten Regeln hinzu, nur für diesen Vergleich.
edit.act.file: Oder ein Erlass aus einer Datei
edit.units: "Eine Tabelle mit Geräten (jetzt: {now})"
edit.examples: die Beispielfälle
edit.before: Original
edit.after: Meine Änderung
edit.same: An keinem Tag besteht ein inhaltlicher Unterschied.
edit.moved: "Betroffene Geräte: {moved} von {count}"
edit.other-reading: "Mit der anderen Lesart jedes Erratums unterscheidet sich auch dies:"
edit.redline: Synopse herunterladen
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
