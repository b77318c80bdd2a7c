# The rulebook's other pages, as the search finds them.
- view: in_force
  title: {en: What was in force, fr: Ce qui était en vigueur}
  summary:
    en: Each article's status and number on the day that you pick, and the text that we hold for it.
    fr: Le statut et le numéro de chaque article au jour de votre choix, et le texte que nous en avons.
  words:
    en: >-
      Are these rules current? | Is this still in force today? | When did it take effect? |
      effective date | repealed | abrogated | only proposed | adopted | new article numbers |
      renumbered | earlier version | up to date
    fr: >-
      Ces règles sont-elles à jour? | Est-ce encore en vigueur aujourd'hui? | date d'entrée en
      vigueur | abrogé | seulement proposé | adopté | nouveaux numéros | renumérotation | ancienne
      version | règles actuelles
- view: history
  title: {en: History of the rules, fr: Historique des règles}
  summary:
    en: What each circular changed, the redlines, and the other documents that we cite.
    fr: Ce que chaque circulaire a changé, les versions comparées et les autres documents cités.
  words:
    en: circulars | sources | what changed | amendments | redline | self-certification
    fr: circulaires | sources | ce qui a changé | modifications des règles | autocertification
- view: products
  title: {en: Products, fr: Produits}
  summary:
    en: Each product's tick and multiplier, and its rows of the tables.
    fr: L'échelon et le multiplicateur de chaque produit, et ses lignes des tableaux.
  words:
    en: contract specifications | specs | list of contracts | symbols | tickers
    fr: caractéristiques des contrats | spécifications | liste des contrats | symboles
- view: glossary
  title: {en: Glossary, fr: Glossaire}
  summary:
    en: Each term in both languages, explained in our own words.
    fr: Chaque terme dans les deux langues, expliqué dans nos mots.
  words: {en: definitions | vocabulary | translation, fr: lexique | vocabulaire | traduction}
