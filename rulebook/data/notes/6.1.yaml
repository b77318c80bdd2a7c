- at: a
  kind: slip
  text:
    en: >-
      The English text of 097-19 lists orderly trading among the things at risk, and the French does
      not. We keep it in both languages.
    fr: >-
      Le texte anglais de 097-19 range la négociation ordonnée parmi ce qui peut être en péril, ce
      que ne fait pas le texte français. Nous la gardons dans les deux langues.
- at: b
  kind: why
  text:
    en: >-
      Price limits deal with one order at a time. These powers are for the day when the market as a
      whole stops working.
    fr: >-
      Les limites de cours traitent un ordre à la fois. Ces pouvoirs sont faits pour le jour où le
      marché entier cesse de fonctionner.
- at: b-i
  kind: reading
  text:
    en: >-
      The supervisor halts one instrument or all of them, and may resume later. Each goes back to
      the state that it left, and continuous trading restarts with an auction.
    fr: >-
      Le superviseur arrête un instrument ou tous, et peut relancer la négociation plus tard. Chaque
      instrument retrouve l'état qu'il a quitté, et la négociation continue recommence par une
      enchère.
- at: b-ii
  kind: reading
  text:
    en: >-
      An order is rejected if, with its owner's other working orders on that side, it could do more
      than close the position.
    fr: >-
      L'ordre est rejeté si, avec les autres ordres que son auteur a en attente du même côté, il
      pourrait faire plus que liquider la position.
- at: b-iii
  kind: reading
  text:
    en: >-
      The holder's working orders are cancelled, and ordinary limit orders close the position. They
      obey every price limit, so part of it may be left waiting in the book.
    fr: >-
      Les ordres en attente du détenteur sont annulés, et de simples ordres à cours limité liquident
      la position. Ils respectent toutes les fourchettes : une partie peut donc rester en attente au
      registre.
- at: b-v
  kind: reading
  text:
    en: >-
      An order priced outside the range is rejected, and nothing trades outside it.
    fr: >-
      L'ordre dont le cours sort de la plage est rejeté, et rien ne se négocie au-delà.
