# The engine's own words by their English text, model-written. A translation has the same {fields}.

# Days
"{day} {month} {year}": {nl: "{day} {month} {year}", fr: "{day} {month} {year}", de: "{day}. {month} {year}"}
January February March April May June July August September October November December:
  nl: januari februari maart april mei juni juli augustus september oktober november december
  fr: janvier février mars avril mai juin juillet août septembre octobre novembre décembre
  de: Januar Februar März April Mai Juni Juli August September Oktober November Dezember
from {day}: {nl: "vanaf {day}", fr: "à partir du {day}", de: "ab {day}"}
until {day}: {nl: "tot en met {day}", fr: "jusqu’au {day}", de: "bis {day}"}
on all dates: {nl: op elke datum, fr: à toute date, de: zu jedem Datum}

# Formulas and values
and: {nl: en, fr: et, de: und}
or: {nl: of, fr: ou, de: oder}
not: {nl: niet, fr: non, de: nicht}
in: {nl: in, fr: parmi, de: in}
not in: {nl: niet in, fr: hors de, de: nicht in}
"yes": {nl: ja, fr: oui, de: ja}
"no": {nl: nee, fr: non, de: nein}
given: {nl: opgegeven, fr: fourni, de: angegeben}
if: {nl: als, fr: si, de: wenn}
no value: {nl: geen waarde, fr: pas de valeur, de: kein Wert}

# The redline
Comparison of the rules: {nl: Vergelijking van de regels, fr: Comparaison des règles, de: Gegenüberstellung der Regeln}
Old text: {nl: Oude tekst, fr: Ancien texte, de: Bisheriger Text}
New text: {nl: Nieuwe tekst, fr: Nouveau texte, de: Neuer Text}
Amending acts: {nl: Wijzigingsbesluiten, fr: Actes modificatifs, de: Änderungserlasse}
Marks: {nl: Markering, fr: Marques, de: Kennzeichnung}
deleted text: {nl: geschrapte tekst, fr: texte supprimé, de: gestrichener Text}
inserted text: {nl: ingevoegde tekst, fr: texte inséré, de: eingefügter Text}
fingerprint: {nl: vingerafdruk, fr: empreinte, de: Prüfsumme}
No difference.: {nl: Geen verschil., fr: Aucune différence., de: Kein Unterschied.}
Only the old text is in force.:
  {nl: Alleen de oude tekst geldt., fr: Seul l’ancien texte est en vigueur., de: Nur der bisherige Text gilt.}
Only the new text is in force.:
  {nl: Alleen de nieuwe tekst geldt., fr: Seul le nouveau texte est en vigueur., de: Nur der neue Text gilt.}
With each erratum read the other way:
  nl: Met de andere lezing van elk erratum
  fr: Avec l’autre lecture de chaque erratum
  de: Mit der anderen Lesart jedes Erratums
"Also as shown above: {ids}.":
  {nl: "Verder zoals hierboven: {ids}.", fr: "En outre, comme ci-dessus : {ids}.", de: "Außerdem wie oben: {ids}."}
changed: {nl: gewijzigd, fr: modifié, de: geändert}
added: {nl: ingevoegd, fr: inséré, de: eingefügt}
removed: {nl: opgeheven, fr: abrogé, de: aufgehoben}
rewritten, same value: {nl: "herschreven, zelfde waarde", fr: "récrit, même valeur", de: "umgeformt, gleicher Wert"}
wording only: {nl: alleen redactie, fr: rédaction seulement, de: nur redaktionell}
applies if: {nl: geldt als, fr: s’applique si, de: "gilt, wenn"}
formula: {nl: formule, fr: formule, de: Formel}
condition: {nl: voorwaarde, fr: condition, de: Bedingung}
affects: {nl: werkt door in, fr: influe sur, de: wirkt auf}
label: {nl: omschrijving, fr: intitulé, de: Bezeichnung}
note: {nl: toelichting, fr: note, de: Erläuterung}
notice: {nl: opmerking, fr: remarque, de: Hinweis}
message: {nl: melding, fr: message, de: Meldung}
title: {nl: titel, fr: titre, de: Titel}
short: {nl: korte titel, fr: titre abrégé, de: Kurztitel}
applies: {nl: toepassing, fr: champ d’application, de: Geltung}
date: {nl: datum, fr: date, de: Datum}
source: {nl: bron, fr: source, de: Quelle}
section: {nl: paragraaf, fr: paragraphe, de: Abschnitt}
number: {nl: nummer, fr: numéro, de: Nummer}
equation: {nl: vergelijking, fr: équation, de: Gleichung}
table: {nl: tabel, fr: tableau, de: Tabelle}
quantity: {nl: grootheid, fr: grandeur, de: Größe}
region: {nl: regio, fr: région, de: Region}
erratum: {nl: erratum, fr: erratum, de: Erratum}
evidence: {nl: onderbouwing, fr: justification, de: Begründung}
name: {nl: naam, fr: nom, de: Name}
symbol: {nl: symbool, fr: symbole, de: Symbol}
type: {nl: type, fr: type, de: Typ}
kind: {nl: soort, fr: nature, de: Art}
unit: {nl: eenheid, fr: unité, de: Einheit}
range: {nl: bereik, fr: domaine, de: Bereich}
choices: {nl: keuzes, fr: choix, de: Auswahl}
choice: {nl: keuze, fr: choix, de: Auswahl}
default: {nl: standaardwaarde, fr: par défaut, de: Vorgabe}
assumption: {nl: aanname, fr: hypothèse, de: Annahme}
list: {nl: lijst, fr: liste, de: Liste}
concerns: {nl: betreft, fr: concerne, de: betrifft}
results: {nl: resultaten, fr: résultats, de: Ergebnisse}
details: {nl: details, fr: détails, de: Einzelheiten}
origin: {nl: herkomst, fr: origine, de: Herkunft}
in force: {nl: van kracht, fr: en vigueur, de: in Kraft}
