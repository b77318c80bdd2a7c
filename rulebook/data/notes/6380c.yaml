- at: 1-ii
  kind: why
  text:
    en: >-
      The delay is the market's chance to trade with the first order before the chosen counterparty
      does.
    fr: >-
      Le délai donne au marché sa chance de négocier avec le premier ordre avant la contrepartie
      choisie.
- at: 1-iv
  kind: mistake
  text:
    en: >-
      Promising the counterparty the whole quantity. Someone else may take the first order, in part
      or in full.
    fr: >-
      Promettre toute la quantité à la contrepartie. Un tiers peut prendre le premier ordre, en
      partie ou en entier.
- at: 2
  kind: reading
  text:
    en: >-
      Every product in this table also appears in the table of delays. We read the bar as covering
      trades whose delay is above zero: each minimum here is the size at which the delay drops to
      zero.
    fr: >-
      Chaque produit de ce tableau figure aussi au tableau des délais. Nous comprenons que
      l'interdiction vise les opérations dont le délai dépasse zéro : chaque minimum est ici la
      taille à laquelle le délai tombe à zéro.
