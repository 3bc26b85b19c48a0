# The workbench's home page. The translations in this folder are model-written.
title:
  en: Heat recovery figures, and the law behind each one
  nl: Cijfers voor warmteterugwinning, met de regel achter elk cijfer
  fr: Les chiffres de la récupération de chaleur, et la règle derrière chacun
  de: Kennwerte der Wärmerückgewinnung, mit der Vorschrift hinter jedem Wert
lead:
  en: >-
    Recupera computes a ventilation unit's efficiency under the Belgian EPB rules, its EU ecodesign verdict and what it
    saves in a year. Every result says whether it may be used, and shows each step with its article.
  nl: >-
    Recupera berekent het rendement van een ventilatie-unit volgens de Belgische EPB-regels, het Europese
    ecodesignoordeel en de jaarlijkse besparing. Elk resultaat zegt of u het mag gebruiken en toont elke stap met zijn
    artikel.
  fr: >-
    Recupera calcule le rendement d’une centrale de ventilation selon les règles PEB belges, son verdict d’écoconception
    européen et son économie annuelle. Chaque résultat dit s’il peut être utilisé et montre chaque étape avec son article.
  de: >-
    Recupera berechnet den Wirkungsgrad eines Lüftungsgeräts nach den belgischen EPB-Regeln, seinen EU-Ökodesign-Befund
    und die jährliche Einsparung. Jedes Ergebnis sagt, ob es verwendet werden darf, und zeigt jeden Schritt mit Fundstelle.

jobs:
  - who: {en: For EPB reporters, nl: Voor EPB-verslaggevers, fr: Pour les responsables PEB, de: Für EPB-Berichterstatter}
    label:
      en: Declare a unit’s efficiency
      nl: Het rendement van een unit aangeven
      fr: Déclarer le rendement d’une centrale
      de: Den Wirkungsgrad eines Geräts angeben
    lead:
      en: >-
        Paste the points of a test report and give the design flow. You get the value for the EPB software, whether it
        may be used, and a PDF for the file.
      nl: >-
        Plak de proefpunten van een proefverslag en geef het ontwerpdebiet. U krijgt de waarde voor de EPB-software, of u
        ze mag gebruiken, en een pdf voor het dossier.
      fr: >-
        Collez les points d’un rapport d’essai et donnez le débit de projet. Vous obtenez la valeur pour le logiciel PEB,
        son admissibilité et un PDF pour le dossier.
      de: >-
        Fügen Sie die Messpunkte eines Prüfberichts ein und nennen Sie den Auslegungsvolumenstrom. Sie erhalten den Wert
        für die EPB-Software, seine Zulässigkeit und ein PDF für die Akte.
    starts:
      - label: {en: Open a test report, nl: Open een proefverslag, fr: Ouvrir un rapport d’essai, de: Prüfbericht öffnen}
        form: epb
        case: test-report.yaml
      - label:
          en: An untested size of a series
          nl: Een niet-beproefde maat uit een serie
          fr: Une taille non testée d’une série
          de: Eine ungeprüfte Baugröße einer Serie
        form: epb
        case: series-unit.yaml
      - label: {en: Start with an empty form, nl: Begin met een leeg formulier, fr: Partir d’un formulaire vide, de: Mit leerem Formular beginnen}
        form: epb

  - who: {en: For makers and planners, nl: Voor fabrikanten en ontwerpers, fr: Pour les fabricants et concepteurs, de: Für Hersteller und Planer}
    label:
      en: Check a range against ecodesign
      nl: Een gamma toetsen aan ecodesign
      fr: Vérifier l’écoconception d’une gamme
      de: Eine Baureihe auf Ökodesign prüfen
    lead:
      en: >-
        Bring a spreadsheet of units. You get each verdict and class with its reasons, what to change to pass, and with a
        weather file the saving in a year.
      nl: >-
        Breng een rekenblad met units mee. U krijgt elk oordeel en elke klasse met de redenen, wat u moet wijzigen om te
        voldoen, en met een weerbestand de besparing per jaar.
      fr: >-
        Apportez un tableur de centrales. Vous obtenez chaque verdict et chaque classe avec leurs raisons, ce qu’il faut
        changer pour être conforme et, avec un fichier météo, l’économie annuelle.
      de: >-
        Bringen Sie eine Tabelle mit Geräten mit. Sie erhalten jeden Befund und jede Klasse mit Gründen, die nötigen
        Änderungen und mit einer Wetterdatei die Einsparung pro Jahr.
    starts:
      - label: {en: Open a range of units, nl: Open een gamma units, fr: Ouvrir une gamme, de: Baureihe öffnen}
        form: ecodesign
        sheet: office-range.csv
      - label: {en: One unit and its margins, nl: Eén unit en haar marges, fr: Une centrale et ses marges, de: Ein Gerät und seine Reserven}
        form: ecodesign
        case: office-unit.yaml
      - label: {en: A residential unit and its class, nl: Een residentiële unit en haar klasse, fr: Une unité résidentielle et sa classe, de: Ein Wohnraumgerät und seine Klasse}
        form: residential
        case: residential.yaml
      - label: {en: A year’s saving, nl: De besparing van een jaar, fr: L’économie d’une année, de: Die Einsparung eines Jahres}
        form: year
        case: office-year.yaml

  - who: {en: For regulation experts, nl: Voor regelgevingsexperts, fr: Pour les experts en réglementation, de: Für Regelwerksfachleute}
    label:
      en: Try out an amendment
      nl: Een wijziging uitproberen
      fr: Essayer un amendement
      de: Eine Änderung erproben
    lead:
      en: >-
        Write a draft act, or edit the rule files. You see your text beside the original, which units it moves and by how
        much, and get a redline to attach.
      nl: >-
        Schrijf een ontwerpbesluit of bewerk de regelbestanden. U ziet uw tekst naast het origineel, welke units
        verschuiven en hoeveel, en krijgt een wijzigingstekst als bijlage.
      fr: >-
        Rédigez un projet d’arrêté ou modifiez les fichiers de règles. Vous voyez votre texte à côté de l’original, les
        centrales touchées et de combien, et obtenez un comparatif à joindre.
      de: >-
        Schreiben Sie einen Erlassentwurf oder bearbeiten Sie die Regeldateien. Sie sehen Ihren Text neben dem Original,
        welche Geräte sich wie stark ändern, und erhalten eine Synopse als Anlage.
    starts:
      - label: {en: Open a draft amendment, nl: Open een ontwerpwijziging, fr: Ouvrir un projet d’amendement, de: Änderungsentwurf öffnen}
        act: flanders/flow-limit.yaml
        sheet: tested-units.csv
