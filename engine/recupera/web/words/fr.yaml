# The pages' own words in French, model-written. Every language has the same keys and the same {fields}.

# The language itself
own_name: Français
decimal_mark: ","
months.short: jan fév mars avr mai juin juil août sept oct nov déc

# In formulas and values
and: et
or: ou
not: non
yes: oui
no: non
given: donné
if: si
applies_if: s’applique si
where: avec
because: car
where_items: pour les éléments où
solved_for: à résoudre pour
solved: résolu numériquement
no_value: pas de valeur
has_no_value: n’a pas de valeur
items: "{count} valeurs"
items.same: pour les {count}
unit.year: an
units.year: ans

# Every page
workbench: Atelier
read: Lire
calculate: Calculer
compare: Comparer
language: Langue
skip: Aller au contenu
home: Aller à l’accueil
home.title: Les règles, telles qu’elles sont calculées
home.lead: >-
  Chaque formule de ces pages est composée à partir du fichier qui sert au calcul. Choisissez une région pour lire ses
  textes.
home.texts: Lire les règles telles qu’elles sont calculées
fingerprint: Empreinte des règles
disclaimer: >-
  Ni texte ni logiciel officiel : le texte publié fait foi. Les libellés et les traductions sont rédigés par un modèle
  de langage.
offline: L’atelier ne répond pas ; cette page n’est donc pas à jour. Relancez recupera serve.
faults: "Erreurs dans les règles : {count}"
checking: Vérification des règles…
broken: Les règles sont inutilisables en l’état
broken.help: Corrigez le fichier et enregistrez-le. Cette page reviendra d’elle-même.
not_found: Cette page n’existe pas
too_large: L’envoi dépasse {size} Mo
refused: Cette demande ne peut aboutir
task.running: Calcul en cours…
task.cancel: Annuler
task.cancelled: Le calcul a été arrêté.
task.again: Relancer

# Read
region: Région
contents: Sommaire
index: Index des équations et des grandeurs
search: Chercher
search.label: Numéro, symbole ou mot
search.for: Recherche de « {query} »
search.nothing: Aucun résultat dans cette région.
in_force: Pour les dates
extends: "Complète :"
replaced: "Version propre : {region}"
kind.equation: Règle
kind.constraint: Contrainte
kind.requirement: Exigence
kind.caution: Notre contrôle
kind.quantity: Grandeur
kind.list: Liste
kind.source: Source
kind.erratum: Erratum
kind.region: Région
quantity: Grandeur
symbol: Symbole
value: Valeur
unit: Unité
range: Domaine
choices: Choix
list: Une valeur par élément de
file: Fichier
name_in_case: Nom dans les fichiers
input: Donnée
inputs: Données
result: Résultat
results: Résultats
feeds: Alimente
concerns: Concerne
empirical: Formule empirique
given_by: Comment elle s’obtient
used_by: Où elle intervient
graph: Ce dont elle dépend
graph.help: >-
  Chaque grandeur se calcule, selon le cas, à partir de celles qui lui sont reliées en dessous. Un cadre en tirets est
  une donnée. +n compte les grandeurs non dessinées : suivez le cadre pour les voir.
erratum: Erratum
errata: Errata
reading.printed: tel qu’imprimé
reading.corrected: corrigé
reading.default: par défaut
examples: Exemples
example.holds: vérifié
example.fails: en échec
example.refused: refusé
try: Ouvrir dans le calculateur
history: Historique
history.first: Texte d’origine
history.changed: Une autre version
history.amended: Modifié par {acts}
history.inserted: Inséré par {acts}
history.repealed: Abrogé par {acts}
history.lapsed: Ne s’applique plus
history.expired: Après l’expiration de {acts}
history.always: À toute date

# Calculate
calculate.start: Choisissez une région et une question, ouvrez un fichier de cas ou partez d’un exemple.
calculate.forms: Choisissez un formulaire
to-result: Aller au résultat
date.own: Si vide, la date du dossier.
date: Date
date.help: "vide : aujourd’hui"
name: Nom du cas
question: Question
question.all: Tous les résultats que permettent les réponses
question.others: Grandeurs intermédiaires
group.asked: Données
group.asked.help: Un nombre peut porter sa propre unité.
group.defaults: Valeurs par défaut
group.defaults.help: Un champ vide prend la valeur qui y figure.
group.instead: Ou faites-le calculer
group.instead.help: S’il vous manque une valeur ci-dessus, elle peut se déduire de celles-ci.
group.optional: Facultatif
group.optional.help: Les renseigner peut modifier le calcul.
group.checks: Pour les exigences
group.checks.help: Sans ces données, certaines exigences ne sont pas vérifiées.
group.further: Autres réponses
group.further.help: >-
  La question ne les demande pas pour l’instant. Elles restent dans le cas tant que vous ne les effacez pas.
more: Autres grandeurs, dates et errata
add: Donner une autre grandeur
add.help: Une valeur donnée remplace son équation.
uncertainty: Incertitude de mesure
uncertainty.lead: >-
  Donnez le ± de chaque entrée incertaine. Pour une loi normale, donnez-le comme sur le certificat, avec son k.
correlations: Corrélations éventuelles
uncertainty.help: Comme dans un fichier de cas, avec des points décimaux.
list.help: Une valeur pour tous les éléments, ou une par élément, séparées par ;
list.choose: Choisir un fichier…
list.other: Choisir un autre fichier…
remove: Supprimer
rows: Lignes
row.name: Nom
row.add: Ajouter une ligne
row.chosen: "{among} : « {name} » est retenu ; il y en a {count}."
paste.help: >-
  Une ligne pour chacun. Copiez-les d’un tableur, avec ou sans en-têtes, et collez-les dans la première cellule.
paste.headings: >-
  Rien n’a été collé, car aucun de ces en-têtes ne désigne une colonne : {headings}. Copiez les nombres seuls, dans
  l’ordre du tableau.
paste.unused: "Ces colonnes ont été omises, car leur en-tête est inconnu ou figure deux fois : {headings}."
paste.size: >-
  Rien n’a été collé. Depuis cette cellule, il y a place pour {columns} colonnes, et le tableau accepte {rows} lignes.
load: Charger
load.case: Ouvrir un cas…
save: Enregistrer le cas
new: Nouveau
samples: Partir d’un exemple
still_missing: Encore à fournir
still_wrong: À corriger
error.out-of-range: La valeur doit être {range}.
error.per-cent: S’il s’agit d’un pourcentage, écrivez {text} %.
error.fraction: Ce champ est en pour cent. Écrivez {hundredfold}, ou {text} % si c’est bien cela.
error.no-rows: Cette région n’accepte pas de lignes de données. N’en gardez qu’une.
error.list-gone: L’atelier ne conserve plus le fichier. Choisissez-le à nouveau.
error.not-a-number: Ce n’est pas un nombre.
error.ambiguous: "{text} se lit de deux façons. Écrivez {whole} ou {fraction}."
error.list: Séparez les valeurs par ; et ne mettez pas d’espace dans un nombre.
error.unknown-name: Cette région ne connaît pas cette grandeur. Videz le champ.
error.no-file: Choisissez d’abord un fichier.
error.no-region: Le fichier de cas n’indique pas de région. Choisissez-en une, puis rouvrez le fichier.
error.list-file: >-
  Le cas cite le fichier {file}, que l’atelier n’ouvre pas de lui-même. Choisissez-le dans le formulaire, sous les
  données.
error.mend-first: Complétez et corrigez d’abord les réponses.
error.bare-number: Un nombre seul est en {unit} ; pour une autre unité, écrivez-la.
error.not-whole: Il faut un nombre entier.
error.limit: Ce nombre est trop long, trop grand ou trop petit.
error.unit: Ce qui suit le nombre n’est pas une unité convertible en {unit}.
error.no-unit: Donnez un nombre sans unité, ou un pourcentage.
error.choice: "Choisissez parmi : {choices}."
error.item: "Valeur {number} : {message}"
error.one-value: Donnez une seule valeur, pas une liste.
error.too-many: La liste est trop longue.
error.date: Ce n’est pas une date à laquelle la région a des règles.
failure.missing: Des données manquent.
failure.result-out-of-range: Une équation donne une valeur hors de son domaine.
failure.undefined: Une formule n’a pas de valeur, comme pour une division par zéro.
failure.no-root: Une équation n’a pas de solution.
failure.many-roots: Une équation a plusieurs solutions.
failure.guard-overlap: Deux règles s’appliquent à la fois.
failure.no-equation: Aucune équation ne couvre ce cas.
failure.not-in-force: Une équation nécessaire n’est pas en vigueur à cette date.
failure.list-length: Les listes n’ont pas la même longueur.
failure.other: Le calcul ne peut pas aboutir.
failure.inputs: "Données concernées : {names}."
chart.none: Aucune courbe ne peut être tracée entre ces bornes.
chart: Graphique
chart.over: En fonction de
chart.from: De
chart.to: À
chart.own: Votre cas
chart.limit: limite {value}
chart.chosen: Toute la courbe vaut pour {name}.
months.title: Mois par mois
months.table: En tableau
solve: Quelle valeur me faut-il ?
solve.for: Chercher l’entrée
solve.of: Pour que
solve.is: Soit
solve.least: au moins {low}
solve.most: au plus {high}
solve.between: de {low} à {high}
solve.exactly: "{low}"
solve.any: toute valeur
solve.none: Aucune valeur de cette entrée ne donne cela.
solve.nearest: Le plus proche est
solve.apply: Appliquer
advice: Que changer pour être conforme
advice.for: "{limit}. Chacun de ces changements atteint la limite et préserve celles déjà respectées :"
advice.duties: "Exigé dans tous les cas : {duties}."
advice.none: Aucune entrée ne suffit à elle seule.
sheet: Tableur
sheet.title: Calculer un tableur d’unités
sheet.lead: >-
  Vous voyez les résultats de chaque ligne et s’ils sont utilisables, et récupérez le fichier avec de nouvelles
  colonnes.
sheet.own: Votre propre tableur
sheet.many: Plusieurs cas, depuis un tableur
sheet.base: >-
  Pour des valeurs communes à toutes les lignes, comme une liste d’un fichier, ou pour une feuille à remplir, partez
  du formulaire :
sheet.row: Ligne
sheet.error: non calculé
sheet.void: sans valeur
sheet.failing: non conforme
sheet.notices: Raisons et remarques
sheet.worst: Les moins bonnes viennent en premier. Ouvrez une ligne pour voir son calcul et quoi changer.
sheet.all: "Pour chaque ligne :"
sheet.help: >-
  Une ligne par cas et une colonne par entrée, sous son nom ou son libellé. Une unité peut suivre entre crochets.
sheet.decimal: Séparateur décimal
sheet.detect: d’après le fichier
sheet.shared: Là où une ligne ne donne pas de valeur, prendre la réponse du formulaire
sheet.run: Calculer le tableau
sheet.blank: Télécharger un tableau à remplir
sheet.rows: lignes
sheet.first: "{count} lignes sont affichées ; le fichier les contient toutes."
sheet.download: Télécharger {name}

# A result
requirements: Exigences
standing: Statut
standing.valid: Il peut être utilisé.
standing.superseded: "Il ne peut être utilisé que là où ce texte s’applique encore : {texts}."
standing.verdict: Les données étayent ce verdict.
standing.unproven: Il n’est pas encore démontré qu’il peut être utilisé.
standing.doubtful: Vérifiez ce qui suit avant de l’utiliser.
standing.invalid: Il ne peut pas être utilisé.
reason.give: "À indiquer :"
reason.either: "Une seule de ces options suffit à le montrer :"
reason.see: "Voir :"
margin: Marge
margin.test: Limite ou obligation
margin.limit: Limite
details: Autres chiffres
status.met: respecté
status.not_met: non respecté
status.not_checked: non vérifié
status.not_reported: sans objet
lacks: il manque
skipped: "Non calculé : {result}. Il manque"
notice.other: "Lecture retenue : {used}. L’autre ({other}) donne"
notice.none: "Lecture retenue : {used}. L’autre ({other}) ne donne pas de résultat."
notice.erratum: La source admet deux lectures
origin.given: Fourni
origin.instead: Fourni, non calculé
origin.default: Par défaut
origin.assumption: Par défaut, notre hypothèse
working: Calcul
working.digits: Les nombres sont affichés avec six chiffres significatifs. Le calcul les conserve tous.
step: étape {number}
uses: Utilise
unfold: Tout ouvrir ou fermer
budget: Bilan d’incertitude
budget.combined: incertitude-type composée {u} ; facteur d’élargissement {k}
budget.distribution: Loi
budget.u: Incertitude-type
budget.sensitivity: Sensibilité
budget.share: Part
budget.correlation: Corrélation entre
budget.corner: Le résultat présente un coude pour ces données. La pente la plus forte a été retenue.
budget.cliff: Dans l’intervalle, le résultat fait un saut. L’incertitude indiquée ne le couvre pas.
budget.edge: Dans une partie de l’intervalle, il n’y a pas de résultat.
budget.no-sensitivity: Au premier ordre, les incertitudes indiquées ne changent pas le résultat.
distribution.normal: normale
distribution.rectangular: rectangulaire
distribution.triangular: triangulaire

# The report
report: Note de calcul
report.open: Note de calcul et PDF
report.print: Imprimer ou enregistrer en PDF
report.head: Pour l’en-tête de la note
report.project: Projet
report.author: Auteur
report.reference: Référence
datasheet: Fiche produit
workbook: Classeur à formules
report.download: Télécharger la note
report.basis: Base
report.files: Tiré d’un fichier
report.results: Les résultats en détail
report.written: Établie le
report.reading: Lecture retenue
report.others: Fourni, mais dans aucune étape du calcul
report.texts: À propos des textes
report.reproduce: Reproduire cette note
report.program: Programme
report.command: Commande
report.embedded: inclus dans le fichier HTML
case_file: Fichier de cas

# Compare
compare.title: Deux régions ou deux dates
compare.dates: "{region}, avant et à partir du {day}"
compare.differs: Les deux diffèrent sur le fond.
compare.same: Il n’y a aucune différence de fond.
compare.elsewhere: "Non montré ici, mais différent le {date} : {ids}"
edit.title: Ma modification face aux règles livrées
edit.lead: >-
  Voyez un projet d’arrêté, ou vos fichiers de règles modifiés, à côté de l’original, et les unités touchées à toute
  date.
edit.open: Comparer ma modification
edit.serving: Ces règles ont été modifiées.
edit.act: Projet d’arrêté
edit.act.help: >-
  Il ne vaut que pour cette comparaison. Pour comparer des fichiers modifiés, lancez recupera serve --rules DOSSIER.
edit.act.edited: Facultatif. Il s’ajoute à vos règles modifiées, pour cette seule comparaison.
edit.act.file: Ou un arrêté depuis un fichier
edit.units: "Un tableur d’unités (actuellement : {now})"
edit.examples: les cas d’exemple
edit.before: Original
edit.after: Ma modification
edit.same: Il n’y a de différence de fond à aucune date.
edit.moved: "Unités touchées : {moved} sur {count}"
edit.other-reading: "Avec l’autre lecture de chaque erratum, ceci diffère aussi :"
edit.redline: Télécharger le comparatif
side.left: Gauche
side.right: Droite
change.changed: Modifié
change.only: "Seulement pour :"
change.rewritten: Réécrit, même valeur
change.wording: Formulation
change.absent: N’a pas cette règle.
witness: Un cas qui montre la différence
downstream: Peut modifier
change.one_sided: Rien de ce que les deux côtés calculent n’en dépend.
