- at: a
  kind: slip
  text:
    en: >-
      The English text of 097-19 lists orderly trading among the things at risk, and the French does
      not. We keep it in both languages.
    fr: >-
      Le texte anglais de 097-19 range la négociation ordonnée parmi ce qui peut être en péril, mais
      pas le français. Nous la gardons dans les deux langues.
- at: b
  kind: why
  text:
    en: >-
      Price limits deal with one order at a time. These powers are for the day when the market as a
      whole stops working.
    fr: >-
      Les limites de cours traitent un ordre à la fois. Ces pouvoirs sont faits pour le jour où le
      marché entier cesse de fonctionner.
