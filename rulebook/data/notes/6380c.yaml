- at: 1-ii
  kind: why
  text:
    en: >-
      The delay is the market's chance to trade with the first order before the chosen counterparty
      does.
    fr: >-
      Le délai donne au marché sa chance de négocier avec le premier ordre avant la contrepartie
      choisie.
- at: 1-iii
  kind: reading
  text:
    en: >-
      The simulator checks only that the client's order goes first in these options. No system can
      know who opened the talks. The check holds for committed orders too.
    fr: >-
      Le simulateur vérifie seulement que l'ordre du client passe d'abord sur ces options. Aucun
      système ne peut savoir qui a ouvert les discussions. Ce contrôle vaut aussi pour les ordres
      fermes.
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
      Chaque produit de ce tableau figure aussi au tableau des délais. Selon notre lecture,
      l'interdiction vise les opérations dont le délai dépasse zéro : chaque minimum est ici la
      taille à laquelle le délai tombe à zéro.
- at: 3-ii
  kind: reading
  text:
    en: >-
      The bid and the ask are those of the other orders. A second order priced outside them loses
      only the right to skip the wait: it is accepted once the ordinary delay has passed.
    fr: >-
      Les cours acheteur et vendeur sont ceux des autres ordres. Le second ordre dont le prix en
      sort perd seulement le droit de ne pas attendre : il est accepté une fois le délai ordinaire
      écoulé.
- at: 4-i
  kind: reading
  text:
    en: >-
      The article sets no time limit. The simulator gives market makers 30 seconds, or less if they
      take their whole share sooner.
    fr: >-
      L'article ne fixe aucun délai. Le simulateur laisse 30 secondes aux mainteneurs de marché, ou
      moins s'ils prennent toute leur part avant.
- at: 1-ii
  kind: reading
  text:
    en: >-
      Both orders are judged as they stand. Quantity that its owner takes back no longer counts, and
      quantity that has traded still does. A new price or a larger size starts the delay again. A
      change that makes the two orders meet is judged like a second order. If one is withdrawn, the
      other awaits a second order again.
    fr: >-
      Les deux ordres sont jugés tels qu'ils sont. La quantité que son auteur retire ne compte plus,
      et celle qui a été exécutée compte encore. Un nouveau cours ou une taille plus grande fait
      repartir le délai. La modification qui fait se rencontrer les deux ordres est jugée comme un
      second ordre. Si l'un est retiré, l'autre attend de nouveau un second ordre.
