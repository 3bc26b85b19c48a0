# The pages' own words in Dutch, model-written. Every language has the same keys and the same {fields}.

# The language itself
own_name: Nederlands
decimal_mark: ","
months.short: jan feb mrt apr mei jun jul aug sep okt nov dec

# In formulas and values
and: en
or: of
not: niet
yes: ja
no: nee
given: opgegeven
if: als
applies_if: geldt als
where: met
because: omdat
where_items: voor de elementen met
solved_for: opgelost naar
solved: numeriek opgelost
no_value: geen waarde
has_no_value: heeft geen waarde
items: "{count} waarden"
items.same: elk van de {count}
unit.year: jaar
units.year: jaar

# Every page
workbench: Werkbank
read: Lezen
calculate: Berekenen
compare: Vergelijken
language: Taal
skip: Naar de inhoud
home: Naar de startpagina
home.title: De regels, zoals ze worden berekend
home.lead: >-
  Elke formule op deze pagina’s is gezet uit het bestand waarmee ook wordt gerekend. Kies een regio om de teksten te
  lezen.
home.texts: Lees de regels zoals ze berekend worden
fingerprint: Vingerafdruk van de regels
disclaimer: >-
  Geen officiële tekst of software: de gepubliceerde tekst gaat voor. Benamingen en vertalingen zijn door een
  taalmodel geschreven.
offline: De werkbank antwoordt niet; deze pagina is dus niet actueel. Start recupera serve opnieuw.
faults: "Fouten in de regels: {count}"
checking: De regels worden gecontroleerd…
broken: De regels zijn zo niet bruikbaar
broken.help: Verbeter het bestand en sla het op. Deze pagina komt vanzelf terug.
not_found: Deze pagina bestaat niet
too_large: De upload is groter dan {size} MB
refused: Dit verzoek kan niet worden beantwoord
task.running: Bezig…
task.cancel: Annuleren
task.cancelled: De berekening is gestopt.
task.again: Opnieuw starten

# Read
region: Regio
contents: Inhoud
index: Register van vergelijkingen en grootheden
search: Zoeken
search.label: Nummer, symbool of woord
search.for: Zoeken naar ‘{query}’
search.nothing: In deze regio is niets gevonden.
in_force: Voor data
extends: Bouwt voort op
replaced: Eigen versie van {region}
kind.equation: Regel
kind.constraint: Beperking
kind.requirement: Eis
kind.caution: Onze controle
kind.quantity: Grootheid
kind.list: Lijst
kind.source: Bron
kind.erratum: Erratum
kind.region: Regio
quantity: Grootheid
symbol: Symbool
value: Waarde
unit: Eenheid
range: Bereik
choices: Keuzes
list: Een waarde per element van
file: Bestand
name_in_case: Naam in bestanden
input: Invoer
inputs: Invoer
result: Resultaat
results: Resultaten
feeds: Gebruikt in
concerns: Betreft
empirical: Empirische formule
given_by: Hoe ze wordt bepaald
used_by: Waar ze wordt gebruikt
graph: Waarvan ze afhangt
graph.help: >-
  Elke grootheid volgt, naargelang het geval, uit de grootheden die er onderaan mee verbonden zijn. Een gestreept
  kader is invoer. +n telt de niet getekende grootheden: volg het kader om ze te zien.
erratum: Erratum
errata: Errata
reading.printed: zoals gedrukt
reading.corrected: verbeterd
reading.default: standaard
examples: Voorbeelden
example.holds: klopt
example.fails: klopt niet
example.refused: geweigerd
try: Openen in de rekenmodule
history: Geschiedenis
history.first: Oorspronkelijke tekst
history.changed: Een andere versie
history.amended: Gewijzigd bij {acts}
history.inserted: Ingevoegd bij {acts}
history.repealed: Opgeheven bij {acts}
history.lapsed: Geldt niet meer
history.expired: Na afloop van {acts}
history.always: Op alle data

# Calculate
calculate.start: Kies een regio en een vraag, open een dossierbestand of vertrek van een voorbeeld.
calculate.forms: Kies een formulier
to-result: Naar het resultaat
date.own: "Leeg: de datum van het dossier."
date: Datum
date.help: leeg is vandaag
name: Naam van het dossier
question: Vraag
question.all: Elk resultaat dat de antwoorden toelaten
question.others: Tussenresultaten
group.asked: Invoer
group.asked.help: Een getal mag een eigen eenheid hebben.
group.defaults: Waarden met een standaard
group.defaults.help: Een leeg veld neemt de getoonde waarde aan.
group.instead: Of laat het berekenen
group.instead.help: Ontbreekt een waarde hierboven, dan kan ze hieruit volgen.
group.optional: Facultatief
group.optional.help: Wie hier iets invult, kan de berekening wijzigen.
group.checks: Voor de eisen
group.checks.help: Zonder deze gegevens blijven sommige eisen ongecontroleerd.
group.further: Overige antwoorden
group.further.help: De vraag heeft deze nu niet nodig. Ze blijven in het dossier tot u ze wist.
more: Andere grootheden, data en errata
add: Een andere grootheid opgeven
add.help: Een opgegeven waarde vervangt haar vergelijking.
uncertainty: Meetonzekerheid
uncertainty.lead: >-
  Geef de ± van elke onzekere invoer. Geef ze bij een normale verdeling zoals op het certificaat, met haar k.
correlations: Eventuele correlaties
uncertainty.help: Zoals in een dossierbestand, met decimale punten.
list.help: Eén waarde voor alle elementen, of één per element met ; ertussen
list.choose: Kies een bestand…
list.other: Kies een ander bestand…
remove: Verwijderen
rows: Rijen
row.name: Naam
row.add: Rij toevoegen
row.chosen: "{among}: “{name}” wordt gebruikt; er zijn er {count}."
paste.help: Elk op een rij. Kopieer ze uit een rekenblad, met of zonder koppen, en plak ze in de eerste cel.
paste.headings: >-
  Er is niets geplakt, want geen van deze koppen noemt een kolom: {headings}. Kopieer alleen de getallen, in de
  volgorde van de tabel.
paste.unused: "Deze kolommen zijn weggelaten, omdat hun kop onbekend is of tweemaal voorkomt: {headings}."
paste.size: >-
  Er is niets geplakt. Vanaf deze cel is er plaats voor {columns} kolommen, en de tabel telt hoogstens {rows} rijen.
load: Laden
load.case: Dossier openen…
save: Dossier opslaan
new: Nieuw
samples: Vertrek van een voorbeeld
still_missing: Nog nodig
still_wrong: Te verbeteren
error.out-of-range: De waarde moet {range} zijn.
error.per-cent: Bedoelt u procent, schrijf dan {text} %.
error.fraction: Dit veld staat in procent. Schrijf {hundredfold}, of {text} % als u dat bedoelt.
error.no-rows: Deze regio kent geen rijen met invoer. Verwijder ze op één na.
error.list-gone: De werkbank heeft het bestand niet meer. Kies het opnieuw.
error.not-a-number: Dit is geen getal.
error.ambiguous: "{text} is op twee manieren te lezen. Schrijf {whole} of {fraction}."
error.list: Zet ; tussen de waarden, en geen spatie in een getal.
error.unknown-name: Deze regio kent die grootheid niet. Maak het veld leeg.
error.no-file: Kies eerst een bestand.
error.no-region: Het dossierbestand noemt geen regio. Kies er een en open het bestand opnieuw.
error.list-file: >-
  Het dossier noemt het bestand {file}, dat de werkbank niet zelf opent. Kies het in het formulier, onder de invoer.
error.mend-first: Vul eerst de antwoorden aan en verbeter ze.
error.bare-number: Een getal zonder eenheid staat in {unit}; bedoelt u een andere eenheid, schrijf die er dan bij.
error.not-whole: Dit moet een geheel getal zijn.
error.limit: Dit getal is te lang, te groot of te klein.
error.unit: Achter het getal staat geen eenheid die naar {unit} om te rekenen is.
error.no-unit: Geef een getal zonder eenheid, of een percentage.
error.choice: "Kies uit: {choices}."
error.item: "Waarde {number}: {message}"
error.one-value: Geef één waarde, geen lijst.
error.too-many: De lijst is te lang.
error.date: Dit is geen datum waarop de regio regels heeft.
failure.missing: Er ontbreekt invoer.
failure.result-out-of-range: Een vergelijking geeft een waarde buiten haar bereik.
failure.undefined: Een formule heeft geen waarde, zoals bij een deling door nul.
failure.no-root: Een vergelijking heeft geen oplossing.
failure.many-roots: Een vergelijking heeft meer dan één oplossing.
failure.guard-overlap: Twee regels gelden tegelijk.
failure.no-equation: Geen enkele vergelijking dekt dit geval.
failure.not-in-force: Een benodigde vergelijking is op deze datum niet van kracht.
failure.list-length: De lijsten zijn niet even lang.
failure.other: De berekening kan niet worden voltooid.
failure.inputs: "Betrokken invoer: {names}."
chart.none: Tussen deze grenzen is geen kromme te tekenen.
chart: Grafiek
chart.over: In functie van
chart.from: Van
chart.to: Tot
chart.own: Uw dossier
chart.limit: grens {value}
chart.chosen: De hele kromme geldt voor {name}.
months.title: Maand per maand
months.table: Als tabel
solve: Welke waarde heb ik nodig?
solve.for: Zoek de invoer
solve.of: Zodat
solve.is: Is
solve.least: minstens {low}
solve.most: hoogstens {high}
solve.between: van {low} tot {high}
solve.exactly: "{low}"
solve.any: elke waarde
solve.none: Geen enkele waarde van deze invoer geeft dat.
solve.nearest: Het dichtst komt
solve.apply: Gebruik
advice: Wat u moet wijzigen om te voldoen
advice.for: "{limit}. Elk van deze haalt de grens en behoudt de gehaalde grenzen:"
advice.duties: "In elk geval vereist: {duties}."
advice.none: Geen enkele invoer volstaat op zichzelf.
sheet: Rekenblad
sheet.title: Een rekenblad met units berekenen
sheet.lead: >-
  U ziet de resultaten van elke rij en of u ze mag gebruiken, en krijgt het bestand terug met nieuwe kolommen.
sheet.own: Uw eigen rekenblad
sheet.many: Veel dossiers, uit een rekenblad
sheet.base: >-
  Voor waarden die alle rijen delen, zoals een lijst uit een bestand, of voor een invulblad begint u bij het
  formulier:
sheet.row: Rij
sheet.error: niet berekend
sheet.void: zonder waarde
sheet.failing: voldoet niet
sheet.notices: Redenen en opmerkingen
sheet.worst: De slechtste staan bovenaan. Open een rij voor haar berekening en wat u moet wijzigen.
sheet.all: "Voor elke rij:"
sheet.help: >-
  Een rij per dossier en een kolom per invoer, met haar naam of omschrijving als kop. Een eenheid mag tussen haken
  volgen.
sheet.decimal: Decimaalteken
sheet.detect: volgens het bestand
sheet.shared: Waar een rij geen waarde geeft, het antwoord uit het formulier nemen
sheet.run: Rekenblad berekenen
sheet.blank: In te vullen rekenblad downloaden
sheet.rows: rijen
sheet.first: Er staan hier {count} rijen; het bestand heeft ze alle.
sheet.download: "{name} downloaden"

# A result
requirements: Eisen
standing: Status
standing.valid: U mag het gebruiken.
standing.superseded: "U mag het alleen gebruiken waar deze tekst nog geldt: {texts}."
standing.verdict: De invoer staaft dit oordeel.
standing.unproven: Het is nog niet aangetoond dat u dit mag gebruiken.
standing.doubtful: Controleer het volgende voordat u het gebruikt.
standing.invalid: U mag het niet gebruiken.
reason.give: "Op te geven:"
reason.either: "Eén van deze volstaat om het aan te tonen:"
reason.see: "Zie:"
margin: Marge
margin.test: Grens of plicht
margin.limit: Grens
details: Meer cijfers
status.met: voldaan
status.not_met: niet voldaan
status.not_checked: niet gecontroleerd
status.not_reported: niet van toepassing
lacks: "ontbreekt:"
skipped: "Niet berekend: {result}. Ontbreekt:"
notice.other: "Gebruikte lezing: {used}. De andere ({other}) geeft"
notice.none: "Gebruikte lezing: {used}. De andere ({other}) geeft geen resultaat."
notice.erratum: De bron is op twee manieren te lezen
origin.given: Opgegeven
origin.instead: Opgegeven, niet berekend
origin.default: Standaardwaarde
origin.assumption: Standaardwaarde, onze aanname
working: Berekening
working.digits: Getallen staan er met zes beduidende cijfers. De berekening behoudt alle cijfers.
step: stap {number}
uses: Gebruikt
unfold: Alles open of dicht
budget: Onzekerheidsbudget
budget.combined: gecombineerde standaardonzekerheid {u}; dekkingsfactor {k}
budget.distribution: Verdeling
budget.u: Standaardonzekerheid
budget.sensitivity: Gevoeligheid
budget.share: Aandeel
budget.correlation: Correlatie van
budget.corner: Het resultaat heeft bij deze invoer een knik. De steilste helling is genomen.
budget.cliff: Binnen het interval maakt het resultaat een sprong. De vermelde onzekerheid dekt die niet.
budget.edge: In een deel van het interval is er geen resultaat.
budget.no-sensitivity: In eerste orde veranderen de opgegeven onzekerheden het resultaat niet.
distribution.normal: normaal
distribution.rectangular: rechthoekig
distribution.triangular: driehoekig

# The report
report: Rekennota
report.open: Rekennota en pdf
report.print: Afdrukken of opslaan als pdf
report.head: Voor de kop van de rekennota
report.project: Project
report.author: Auteur
report.reference: Referentie
datasheet: Productkaart
workbook: Rekenblad met formules
report.download: Rekennota downloaden
report.basis: Grondslag
report.files: Uit een bestand
report.results: De resultaten in detail
report.written: Opgesteld op
report.reading: Gebruikte lezing
report.others: Opgegeven, maar in geen enkele rekenstap
report.texts: Over de teksten
report.reproduce: Deze nota reproduceren
report.program: Programma
report.command: Opdracht
report.embedded: vervat in het HTML-bestand
case_file: Dossierbestand

# Compare
compare.title: Twee regio’s of twee datums
compare.dates: "{region}, vóór en vanaf {day}"
compare.differs: De twee verschillen inhoudelijk.
compare.same: Er is geen inhoudelijk verschil.
compare.elsewhere: "Hier niet getoond, maar verschillend op {date}: {ids}"
edit.title: Mijn wijziging tegenover de meegeleverde regels
edit.lead: >-
  Bekijk een ontwerpbesluit of uw bewerkte regelbestanden naast het origineel, en welke units op welke datum
  verschuiven.
edit.open: Mijn wijziging vergelijken
edit.serving: Dit zijn bewerkte regels.
edit.act: Ontwerpbesluit
edit.act.help: >-
  Het geldt alleen voor deze vergelijking. Start met recupera serve --rules MAP om bewerkte bestanden te vergelijken.
edit.act.edited: Optioneel. Het komt bovenop uw bewerkte regels, alleen voor deze vergelijking.
edit.act.file: Of een besluit uit een bestand
edit.units: "Een rekenblad met units (nu: {now})"
edit.examples: de voorbeelddossiers
edit.before: Origineel
edit.after: Mijn wijziging
edit.same: Op geen enkele datum is er een inhoudelijk verschil.
edit.moved: "Units die verschuiven: {moved} van {count}"
edit.other-reading: "Met de andere lezing van elk erratum verschilt ook dit:"
edit.redline: Wijzigingstekst downloaden
side.left: Links
side.right: Rechts
change.changed: Gewijzigd
change.only: Alleen voor
change.rewritten: Herschreven, zelfde waarde
change.wording: Formulering
change.absent: Kent deze regel niet.
witness: Een geval dat het verschil toont
downstream: Kan invloed hebben op
change.one_sided: Niets wat beide kanten berekenen, hangt ervan af.
