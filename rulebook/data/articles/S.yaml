number: S
title: {en: Conventions of the simulator, fr: Conventions du simulateur}
summary:
  en: Our own rules, for the questions that the circulars leave open.
  fr: Nos propres règles, pour les questions que les circulaires laissent ouvertes.
provisions:
  - at: 1
    heading: {en: Valid prices, fr: Cours valides}
    simulator: enforced
    example: true
    text:
      en: >-
        A price must be a whole number of ticks. For an outright contract it must also be greater
        than zero.
      fr: >-
        Un cours doit être un multiple de l'échelon de cotation. Pour un contrat simple, il doit
        aussi dépasser zéro.
  - at: 2
    heading: {en: Maximum size, fr: Taille maximale}
    simulator: enforced
    example: true
    text:
      en: Where an instrument has a maximum quantity, no order may exceed it.
      fr: Quand un instrument a une quantité maximale, aucun ordre ne peut la dépasser.
  - at: 3
    heading: {en: States of the market, fr: États du marché}
    simulator: enforced
    example: true
    text:
      en: >-
        A closed or halted instrument takes only cancellations. The no-cancel stage takes only new
        orders. Every other state takes orders, changes and cancellations, but orders meet on
        arrival only in continuous trading.
      fr: >-
        Un instrument fermé ou à l'arrêt ne reçoit que des annulations. La période de non-annulation
        ne reçoit que de nouveaux ordres. Les autres états reçoivent ordres, modifications et
        annulations, mais les ordres ne s'apparient à l'arrivée qu'en négociation continue.
    grid:
      en: |
        State | New orders | Changes | Cancellations | Matching | Limits on entry
        Closed, halted | No | No | Yes | No | None
        Pre-opening, pre-closing, reserved | Yes | Yes | Yes | No | X
        No-cancel (end of the pre-opening) | Yes | No | No | No | X
        Continuous trading | Yes | Yes | Yes | Yes | X, top of book, then Y
      fr: |
        État | Nouveaux ordres | Modifications | Annulations | Appariement | Fourchettes à la saisie
        Fermé, à l'arrêt | Non | Non | Oui | Non | Aucune
        Préouverture, préfermeture, réservé | Oui | Oui | Oui | Non | X
        Non-annulation (fin de la préouverture) | Oui | Non | Non | Non | X
        Négociation continue | Oui | Oui | Oui | Oui | X, tête de registre, puis Y
  - at: 4
    heading: {en: Order identifiers, fr: Identifiants d'ordre}
    simulator: enforced
    example: true
    text:
      en: >-
        You can change or cancel only an order that is yours and still working. Each identifier
        serves for a single order, even a rejected one. Sending an identical order again repeats its
        first verdict and creates nothing. This is tested before anything else.
      fr: >-
        Vous ne pouvez modifier ou annuler qu'un ordre qui est le vôtre et qui est encore en
        attente. Chaque identifiant sert à un seul ordre, même rejeté. Renvoyer un ordre identique
        redonne son premier verdict et ne crée rien. Ce contrôle précède tous les autres.
  - at: 5
    heading: {en: Priority and changes, fr: Priorité et modifications}
    simulator: enforced
    example: true
    text:
      en: >-
        The best price trades first and, at one price, the oldest order. An order that only shrinks
        holds its place with no further test. One that changes price or grows is tested again for
        tick, size and limits against the current book. If it fails, it stays as it was. If it
        passes, it counts as newly arrived, and the Y limits can eliminate it.
      fr: >-
        Le meilleur cours passe d'abord et, à cours égal, l'ordre le plus ancien. L'ordre qui ne
        fait que diminuer garde son rang, sans autre contrôle. Celui qui change de cours ou grossit
        repasse les contrôles d'échelon, de taille et de limites, selon le registre du moment. S'il
        échoue, il reste tel quel. S'il réussit, il compte comme un ordre qui vient d'arriver, que
        la fourchette limite (Y) peut supprimer.
  - at: 6
    heading: {en: The auction, fr: L'enchère}
    simulator: enforced
    example: true
    text:
      en: >-
        An auction is held each time an instrument enters continuous trading, and when the
        pre-closing gives way to the close. It finds the single price at which the most contracts
        can trade.
      fr: >-
        Une enchère a lieu chaque fois qu'un instrument entre en négociation continue, et quand la
        préfermeture cède la place à la fermeture. Elle cherche le cours unique auquel le plus de
        contrats peuvent se négocier.
  - at: 6-a
    heading: {en: What counts, fr: Ce qui compte}
    text:
      en: >-
        The candidates are all the valid prices in the span that covers the orders' limits and the
        control price. Orders count in full, with their hidden part. On-open and on-close orders
        count at any price, and untriggered stops at none.
      fr: >-
        Les candidats sont tous les cours valides de l'intervalle qui couvre les limites des ordres
        et le cours de contrôle. Les ordres comptent en entier, partie cachée comprise. Les ordres
        au cours d'ouverture ou de fermeture comptent à tout cours; les ordres stop non déclenchés,
        à aucun.
  - at: 6-b
    heading: {en: The price, fr: Le cours}
    text:
      en: >-
        The greatest volume wins, then the least quantity left unmatched. Among prices still tied,
        the highest wins if each leaves buyers unmatched, and the lowest if each leaves sellers. In
        any other case the closest to the control price wins, and the lower of two equally close.
      fr: >-
        Le plus grand volume l'emporte, puis le plus petit excédent. Entre les cours encore à
        égalité, le plus haut gagne si chacun laisse un excédent d'acheteurs, et le plus bas si
        chacun laisse un excédent de vendeurs. Autrement, c'est le plus proche du cours de contrôle,
        et le plus bas des deux à distance égale.
  - at: 6-c
    heading: {en: Nothing to trade, fr: Rien à négocier}
    text:
      en: >-
        If no price gives any volume, the state changes with no trade, and orders that have no price
        expire.
      fr: >-
        Si aucun cours ne donne de volume, l'état change sans opération, et les ordres sans cours
        expirent.
  - at: 6-d
    heading: {en: A price out of range, fr: Un cours hors fourchette}
    text:
      en: >-
        A price outside the trade range puts the instrument in the reserved state, as in
        6.102B(2)(b)(i), and the auction is repeated at a fixed interval, as in 6.102B(2)(b)(iii). A
        closing auction out of range just makes no trade.
      fr: >-
        Un cours hors de la fourchette d'exécution met l'instrument à l'état réservé, selon
        6.102B(2)(b)(i), et l'enchère est reprise à intervalle fixe, selon 6.102B(2)(b)(iii). Une
        enchère de fermeture hors fourchette ne donne simplement aucune opération.
  - at: 6-e
    heading: {en: An order out of range, fr: Un ordre hors fourchette}
    text:
      en: >-
        Under S.12, the auction is held up in the same way for as long as an order, bulk quotes
        aside, is priced both outside the X limits and through the auction price.
      fr: >-
        Selon S.12, l'enchère est bloquée de la même façon tant qu'un ordre, cotations en bloc mises
        à part, a un cours à la fois hors de la fourchette limite (X) et au-delà du cours de
        l'enchère.
  - at: 6-f
    heading: {en: Who trades, fr: Qui est servi}
    text:
      en: >-
        On each side, orders with no price are served first, then the best prices, then the oldest,
        each for its full quantity. What is left holds its place in time, and a hidden-quantity
        order that traded displays a new slice. What is left of an order with no price takes the
        auction price, as in 6369(2)(d)(ii).
      fr: >-
        De chaque côté, on sert d'abord les ordres sans cours, puis les meilleurs cours, puis les
        plus anciens, chacun pour sa quantité entière. Un solde garde son ancienneté, et l'ordre à
        quantité cachée qui a été servi affiche une nouvelle tranche. Le solde d'un ordre sans cours
        prend le cours de l'enchère, selon 6369(2)(d)(ii).
  - at: 7
    heading: {en: Trading with yourself, fr: Opération avec soi-même}
    simulator: flagged
    example: true
    text:
      en: >-
        When two orders from one participant meet, they trade and the trade is flagged. A scenario
        can choose to cancel instead: the incoming order, the resting order, or the pair.
      fr: >-
        Quand deux ordres d'un même participant se rencontrent, l'opération a lieu et elle est
        signalée. Un scénario peut choisir d'annuler plutôt l'ordre entrant, l'ordre en attente ou
        les deux.
  - at: 8
    heading: {en: Position limit, fr: Limite de position}
    simulator: enforced
    example: true
    text:
      en: A scenario can cap each participant's position. Orders still working count toward the cap.
      fr: >-
        Un scénario peut plafonner la position de chaque participant. Les ordres encore en attente
        entrent dans le calcul.
  - at: 9
    heading: {en: Fair use, fr: Usage raisonnable}
    simulator: enforced
    example: true
    text:
      en: >-
        There is a ceiling on how fast a participant sends messages, on how many orders they have
        working, and on the number of slices in their hidden-quantity orders.
      fr: >-
        Un plafond s'applique à la cadence des messages d'un participant, au nombre de ses ordres en
        attente et au nombre de tranches de ses ordres à quantité cachée.
  - at: 10
    heading: {en: Settlement price, fr: Prix de règlement}
    simulator: enforced
    example: true
    text:
      en: >-
        The supervisor may set the settlement price. Failing that, it is the price of the last trade
        in the book that day or, with no trade, the earlier settlement price. A future takes it as
        its control price the next day. This is a simplification: the Bourse's real settlement price
        is an average of the last minutes of trading.
      fr: >-
        Le superviseur peut fixer le prix de règlement. À défaut, c'est le cours de la dernière
        opération du jour au registre ou, sans opération, le prix de règlement antérieur. Un contrat
        à terme le prend pour cours de contrôle le lendemain. C'est une simplification : le vrai prix
        de règlement de la Bourse est une moyenne des dernières minutes de négociation.
  - at: 11
    heading: {en: Bulk quotes, fr: Cotations en bloc}
    simulator: enforced
    example: true
    text:
      en: A bulk quote is refused unless it comes from a market maker.
      fr: Un ordre de cotation en bloc est refusé s'il ne vient pas d'un mainteneur de marché.
  - at: 12
    heading: {en: No trade outside X, fr: Aucune opération hors de X}
    simulator: enforced
    example: true
    text:
      en: >-
        Even when the Y limits are absent or lifted, no trade is made beyond the X limits. An order
        stranded beyond them by a change of control price stays in the book but cannot trade. We
        draw this from the analysis in circular 163-17.
      fr: >-
        Même quand la fourchette limite (Y) est absente ou levée, aucune opération ne se fait hors
        de la fourchette limite (X). L'ordre qu'un changement du cours de contrôle laisse au-delà
        reste au registre, mais ne peut s'exécuter. Nous tirons cette règle de l'analyse de la
        circulaire 163-17.
  - at: 13
    heading: {en: The supervisor's hand, fr: Intervention du superviseur}
    simulator: enforced
    example: true
    text:
      en: >-
        The supervisor may cancel anyone's order, in any state. The supervisor may also pause the
        room, which then takes no order, or mute a participant, who may then only cancel. A message
        that the simulator itself fails on, or reaches too late, is refused, and changes nothing.
      fr: >-
        Le superviseur peut annuler l'ordre de quiconque, dans tout état. Il peut aussi mettre en
        pause la salle, qui ne prend alors aucun ordre, ou mettre en sourdine un participant, qui ne
        peut alors qu'annuler. Le message que le simulateur lui-même n'arrive pas à traiter, ou
        qu'il traite trop tard, est refusé et ne change rien.
  - at: 14
    heading: {en: What-ifs, fr: Hypothèses}
    simulator: enforced
    example: true
    text:
      en: >-
        A scenario or the supervisor may remove the X limits, or give a maximum variation to a
        product that the rules exempt. No circular gives the Bourse either power. The simulator
        allows both, so that a class can see what would follow.
      fr: >-
        Un scénario ou le superviseur peut retirer la fourchette limite (X), ou imposer une
        variation maximale à un produit que les règles en exemptent. Aucune circulaire ne donne ces
        pouvoirs à la Bourse. Le simulateur les permet pour qu'un groupe puisse en voir les suites.
