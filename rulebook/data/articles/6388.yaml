number: 6388
circular: 163-17
title: {en: Maximum variation thresholds, fr: Seuils de variation maximale des cours}
summary:
  en: The general rule on how far a price may move in a day.
  fr: La règle générale sur l'ampleur permise d'une variation en un jour.
provisions:
  - simulator: enforced
    example: true
    text:
      en: >-
        Each derivative has maximum variation thresholds, unless the rules provide otherwise. The
        Bourse sets them as a percentage, starting from the settlement price of the day before.
        Nothing may trade beyond them, on either side.
      fr: >-
        Chaque instrument dérivé a des seuils de variation maximale, à moins que les règles n'en
        disposent autrement. La Bourse les fixe en pourcentage, à partir du prix de règlement de la
        veille. Rien ne peut se négocier au-delà, ni à la hausse ni à la baisse.
