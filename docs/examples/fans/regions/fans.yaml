# Labels and notes in this layer are model-written, in all four languages.
format: 2
label: {en: Fans (EU), nl: Ventilatoren (EU), fr: Ventilateurs (UE), de: Ventilatoren (EU)}
include: [fans]
results: [fan_verdict, fan_test_outcome]

sources:
  eu1834:
    title:
      en: Commission Regulation (EU) 2024/1834
      nl: Verordening (EU) 2024/1834 van de Commissie
      fr: Règlement (UE) 2024/1834 de la Commission
      de: Verordnung (EU) 2024/1834 der Kommission
    short: EU 2024/1834
    date: 2024-07-03
    url: http://data.europa.eu/eli/reg/2024/1834/oj
    section: {en: "Annex {}", nl: "bijlage {}", fr: "annexe {}", de: "Anhang {}"}
    article: {en: "Article {}", nl: "artikel {}", fr: "article {}", de: "Artikel {}"}
    note:
      en: >-
        Our English copy lacks the formulas of Annex III, 4, 6.2 and 8, so the flow angle, a jet fan's efficiency and the
        specific speed are inputs. It also lacks Articles 1(1), 6 and 9, parts of Article 4 and two rows of Table 3. The
        power range comes from the title, with both ends included. Labels are model-written.
      nl: >-
        In ons Engelse exemplaar ontbreken de formules van bijlage III, 4, 6.2 en 8; stromingshoek, rendement van een
        stuwkrachtventilator en specifiek toerental zijn dus invoer. Ook de artikelen 1(1), 6 en 9, delen van artikel 4 en
        twee rijen van tabel 3 ontbreken. Het vermogensbereik komt uit de titel, met beide grenzen inbegrepen. De labels
        zijn door een model geschreven.
      fr: >-
        Notre copie anglaise omet les formules de l’annexe III, 4, 6.2 et 8 ; l’angle d’écoulement, le rendement d’un
        accélérateur et la vitesse spécifique sont donc à saisir. Elle omet aussi les articles 1(1), 6 et 9, une partie de
        l’article 4 et deux lignes du tableau 3. La plage de puissance vient du titre, bornes comprises. Les libellés sont
        écrits par un modèle.
      de: >-
        Unserer englischen Kopie fehlen die Formeln in Anhang III, 4, 6.2 und 8; Strömungswinkel, Wirkungsgrad eines
        Strahlventilators und Schnelllaufzahl sind daher Eingaben. Auch die Artikel 1(1), 6 und 9, Teile von Artikel 4 und
        zwei Zeilen der Tabelle 3 fehlen. Der Leistungsbereich stammt aus dem Titel, beide Grenzen eingeschlossen. Die
        Bezeichnungen schrieb ein Modell.
