- at: 1
  kind: reading
  text:
    en: >-
      The quantity is a whole number above zero. An order that contradicts itself is rejected here
      too: a price on a type that takes none, a trigger on an order that is not a stop, or a quote
      whose bid is at or above its own ask.
    fr: >-
      La quantité est un nombre entier supérieur à zéro. L'ordre qui se contredit est aussi rejeté
      ici : un cours sur un type qui n'en prend pas, un déclencheur sur un ordre qui n'est pas un
      stop, ou une cotation dont le cours acheteur atteint ou dépasse son propre cours vendeur.
- at: 2
  kind: mistake
  text:
    en: >-
      Asking for fill-or-kill, all-or-none or a minimum quantity. Other markets have them, but
      088-16 removes them because the system does not support them.
    fr: >-
      Demander un ordre d'exécuter ou d'annuler, un ordre tout ou rien ou une quantité minimale.
      D'autres marchés les offrent, mais 088-16 les retire parce que le système ne les prend pas en
      charge.
- at: 2
  kind: slip
  text:
    en: >-
      The earlier article also had a fill-and-kill order. It is missing from the clean text of
      088-16, although the analysis does not name it among those removed. The simulator follows the
      clean text.
    fr: >-
      L'ancien article prévoyait aussi un ordre d'exécuter et d'annuler. Il manque au texte
      définitif de 088-16, bien que l'analyse ne le nomme pas parmi les ordres retirés. Le
      simulateur suit le texte définitif.
- at: 2-a-i
  kind: mistake
  text:
    en: >-
      Expecting it to sweep the book. It takes one price level, and the rest waits there as a limit
      order.
    fr: >-
      S'attendre à ce qu'il balaie le registre. Il prend un seul niveau de cours, et le solde y
      attend comme ordre à cours limité.
- at: 2-a-i
  kind: reading
  text:
    en: Hidden quantity at that price counts as available.
    fr: La quantité cachée à ce cours compte comme disponible.
- at: 2-c-i
  kind: mistake
  text:
    en: Treating a stop as a guaranteed exit. If the market jumps past its limit, it rests unfilled.
    fr: >-
      Voir dans un stop une sortie garantie. Si le marché saute par-dessus sa limite, il reste en
      attente sans être exécuté.
- at: 2-c-i
  kind: reading
  text:
    en: >-
      Only a trade made after the order's entry triggers it. An opening auction can do so, and a
      closing auction cannot. A triggered order that then breaks X or the top-of-the-book price
      limits is eliminated. Once triggered, it meets every check on price and position again,
      including a confined range and liquidation only.
    fr: >-
      Seule une opération postérieure à la saisie déclenche l'ordre. Une enchère d'ouverture le
      peut; une enchère de fermeture, non. L'ordre déclenché qui enfreint alors X ou la fourchette
      limite en tête de registre est supprimé. Une fois déclenché, il repasse tous les contrôles de
      cours et de position, y compris une fourchette d'urgence et la liquidation seulement.
- at: 2-c-ii
  kind: reading
  text:
    en: >-
      Stops line up by the trade that reached them, then by entry. Each waits until the order ahead
      has finished.
    fr: >-
      Les stops se rangent selon l'opération qui les a atteints, puis selon leur saisie. Chacun
      attend que l'ordre précédent ait fini.
- at: 2-d-i
  kind: reading
  text:
    en: >-
      An on-open order is also taken in the no-cancel stage and in the reserved state, since both
      end in an opening auction.
    fr: >-
      L'ordre au cours d'ouverture est aussi reçu en période de non-annulation et à l'état réservé,
      qui mènent tous deux à une enchère d'ouverture.
- at: 2-d-i
  kind: reading
  text:
    en: >-
      If its auction is skipped, an on-open or on-close order expires. It does not wait for another
      day's.
    fr: >-
      Si son enchère n'a pas lieu, l'ordre au cours d'ouverture ou de fermeture expire. Il n'attend
      pas celle d'un autre jour.
- at: 2-d-ii
  kind: reading
  text:
    en: >-
      Article 6375 is not in the circulars, so the price comes from S.6. An on-close remainder
      likewise takes the price of its own auction.
    fr: >-
      L'article 6375 ne figure pas dans les circulaires : le cours vient donc de S.6. De même, le
      solde d'un ordre au cours de fermeture prend le cours de sa propre enchère.
- at: 2-e
  kind: why
  text:
    en: >-
      A large order on display moves the price against its owner. Hiding it has a cost: each new
      slice loses its place to those who showed their size.
    fr: >-
      Un gros ordre affiché fait bouger le cours contre son auteur. Le cacher a un prix : chaque
      nouvelle tranche cède sa place à ceux qui ont montré leur quantité.
- at: 2-e
  kind: reading
  text:
    en: Slices matter only while the order rests. On arrival it can trade its full quantity.
    fr: >-
      Les tranches ne comptent que pendant l'attente. À son arrivée, l'ordre peut s'exécuter pour
      toute sa quantité.
- at: 2-f
  kind: reading
  text:
    en: >-
      A committed order is invisible. Its trade counts in the volume, but sets no last price and
      triggers no stop. A committed order also meets the X limits and the top-of-the-book price
      limits.
    fr: >-
      L'ordre ferme est invisible. Son opération compte dans le volume, mais ne fixe pas le dernier
      cours et ne déclenche aucun stop. L'ordre ferme est aussi soumis à la fourchette limite (X) et
      à la fourchette limite en tête de registre.
- at: 2-f-iii
  kind: reading
  text:
    en: >-
      We take "between" strictly: a price equal to the best bid or ask does not qualify. Compare
      6380c(3)(i) with 6380c(3)(ii).
    fr: >-
      Nous entendons « entre » au sens strict : un cours égal au meilleur cours acheteur ou vendeur
      ne convient pas. Comparez 6380c(3)(i) et 6380c(3)(ii).
- at: 2-g
  kind: reading
  text:
    en: >-
      An implied order is built from two regular orders, and yields to regular orders at its price.
      All its legs trade, or none does.
    fr: >-
      L'ordre implicite est tiré de deux ordres réguliers, et cède le pas aux ordres réguliers au
      même cours. Toutes ses pattes s'exécutent, ou aucune.
- at: 3
  kind: reading
  text:
    en: >-
      A good-till-date order with no date, or with a date already past, is rejected under this
      paragraph.
    fr: >-
      L'ordre valable jusqu'à une date déterminée qui n'a pas de date, ou dont la date est passée,
      est rejeté selon ce paragraphe.
- at: 3-a
  kind: reading
  text:
    en: Day orders expire when the next day starts.
    fr: Les ordres valables pour la journée expirent quand le jour suivant commence.
- at: 3-c
  kind: mistake
  text:
    en: >-
      Forgetting it overnight. If the new control price leaves it outside X, it stays in the book
      but cannot trade: see S.12.
    fr: >-
      L'oublier d'un jour à l'autre. Si le nouveau cours de contrôle le laisse hors de X, il reste
      au registre sans pouvoir s'exécuter : voir S.12.
- at: 3-c
  kind: reading
  text:
    en: >-
      The order ends after its contract's last trading day, without waiting for the end of the
      month.
    fr: >-
      L'ordre prend fin après le dernier jour de négociation de son contrat, sans attendre la fin du
      mois.
- at: 3-d
  kind: why
  text:
    en: >-
      A trader who is cut off cannot cancel. This duration stops their prices from going stale in
      the book.
    fr: >-
      Le négociateur coupé du marché ne peut plus annuler. Cette durée évite que ses cours
      vieillissent au registre.
- at: 2-g
  kind: real
  source: implied-pricing-page
  text:
    en: >-
      The Bourse's implied pricing covers interest rate products (BAX, CGZ, CGF and LGB) and options
      on equities, ETFs, currencies and indices. Index futures are not in its list. In the
      simulator, a scenario can turn it on for other products too.
    fr: >-
      Les prix implicites de la Bourse visent des produits sur taux d'intérêt (BAX, CGZ, CGF et LGB)
      et les options sur actions, sur FNB, sur devises et sur indices. Les contrats à terme sur
      indice ne sont pas dans sa liste. Dans le simulateur, un scénario peut aussi les activer pour
      d'autres produits.
