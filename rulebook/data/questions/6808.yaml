- asks:
    en: Where are the maximum variation thresholds of a future?
    fr: Où sont les seuils de variation maximale d'un contrat à terme?
  words:
    en: Rule 15
    fr: Règle 15
