number: 6369
circular: 088-16
title: {en: Regular orders, fr: Ordres réguliers}
summary:
  en: What an order must say, the types that the system takes, and how long an order lasts.
  fr: Ce qu'un ordre doit préciser, les types que le système accepte et la durée d'un ordre.
provisions:
  - at: 1
    simulator: enforced
    example: true
    text:
      en: >-
        An order is valid only if it gives all of these: the listed product, by name or symbol; buy
        or sell; the quantity; exact instructions on price and on any condition to be met before it
        trades; its type; and its duration.
      fr: >-
        Un ordre n'est valide que s'il précise tout ceci : le produit inscrit, par son nom ou son
        symbole; l'achat ou la vente; la quantité; des consignes exactes sur le prix et sur toute
        condition à remplir avant l'exécution; son type; et sa durée.
  - at: 2
    simulator: enforced
    example: true
    text:
      en: >-
        The electronic trading system takes these types of order:
      fr: >-
        Le système de négociation électronique accepte ces types d'ordres :
  - at: 2-a
    heading: {en: Market order, fr: Ordre au mieux}
  - at: 2-a-i
    simulator: enforced
    example: true
    text:
      en: >-
        A market order trades at the best opposite price on offer when it arrives, for as much as is
        available at that price. Any part left over turns into a limit order at the price just
        traded.
      fr: >-
        L'ordre au mieux s'exécute au meilleur cours opposé offert à son arrivée, pour la quantité
        qui s'y trouve. S'il reste un solde, celui-ci se change en ordre à cours limité, au cours
        qui vient d'être négocié.
  - at: 2-a-ii
    simulator: enforced
    example: true
    text:
      en: Market orders are taken during continuous trading and at no other time.
      fr: Hors de la négociation continue, aucun ordre au mieux n'est reçu.
  - at: 2-a-iii
    simulator: enforced
    example: true
    text:
      en: With no limit price on the opposite side of the book, a market order is refused.
      fr: Faute de cours limite du côté opposé du registre, l'ordre au mieux est refusé.
  - at: 2-b
    heading: {en: Limit order, fr: Ordre à cours limité}
    simulator: enforced
    example: true
    text:
      en: It names a price, and buys or sells only at that price or a better one.
      fr: Il fixe un cours, et n'achète ou ne vend qu'à ce cours ou à un meilleur.
  - at: 2-c
    heading: {en: Stop-limit order, fr: Ordre stop avec limite}
  - at: 2-c-i
    simulator: enforced
    example: true
    text:
      en: >-
        The order waits for a trade in the contract, then turns into a limit order. A buy is
        triggered by a trade at its stop price or higher, and a sell by a trade at its stop price or
        lower.
      fr: >-
        L'ordre attend une opération sur le contrat, puis se change en ordre à cours limité. Un
        achat est déclenché par une opération à son prix stop ou plus haut; une vente, par une
        opération à son prix stop ou plus bas.
  - at: 2-c-ii
    simulator: enforced
    example: true
    text:
      en: >-
        Stop orders that share a trigger price go first in, first out. Each one gets a fresh time
        priority on turning into a limit order.
      fr: >-
        À cours déclencheur égal, les ordres stop passent dans l'ordre de leur arrivée. Chacun
        reçoit une nouvelle priorité de temps en devenant un ordre à cours limité.
  - at: 2-c-iii
    simulator: enforced
    example: true
    text:
      en: The only duration allowed for a stop-limit order is the day.
      fr: La seule durée permise pour un ordre stop avec limite est la journée.
  - at: 2-d
    heading: {en: On-open or on-close order, fr: Ordre au cours d'ouverture ou de fermeture}
  - at: 2-d-i
    simulator: enforced
    example: true
    text:
      en: >-
        The trader agrees to buy or sell at whatever opening or closing price the system sets when
        the pre-opening or pre-closing ends. An on-open order must therefore be entered in the
        pre-opening, and an on-close order in the pre-closing.
      fr: >-
        Le négociateur accepte d'acheter ou de vendre au cours, quel qu'il soit, que le système fixe
        à la fin de la préouverture ou de la préfermeture. L'ordre au cours d'ouverture se saisit
        donc en préouverture, et l'ordre au cours de fermeture, en préfermeture.
  - at: 2-d-ii
    simulator: enforced
    example: true
    text:
      en: >-
        Whatever is not filled takes as its limit the theoretical opening price, which article 6375
        defines.
      fr: >-
        Ce qui n'est pas exécuté prend pour limite le cours d'ouverture théorique, que définit
        l'article 6375.
  - at: 2-e
    heading: {en: Hidden-quantity order, fr: Ordre à quantité cachée}
    simulator: enforced
    example: true
    text:
      en: >-
        The market sees only a slice, whose size the trader sets at the start; the Bourse alone sees
        the rest. Each time the slice is filled, another of the same size appears at the same price,
        at the back of the queue, until the whole order has traded.
      fr: >-
        Le marché ne voit qu'une tranche, dont le négociateur fixe la taille au départ; seule la
        Bourse voit le reste. Chaque tranche exécutée fait place à une autre de même taille, au même
        cours et en fin de file, jusqu'à épuisement de l'ordre.
  - at: 2-f
    heading: {en: Committed order, fr: Ordre ferme}
    simulator: enforced
    example: true
    text:
      en: >-
        It trades with nothing but an opposite committed order, and only on these conditions:
      fr: >-
        Il ne s'apparie à rien d'autre qu'un ordre ferme de sens contraire, et seulement à ces
        conditions :
  - at: 2-f-i
    simulator: enforced
    example: true
    text:
      en: >-
        The first order carries the identification code of the approved participant who enters the
        second.
      fr: Le premier ordre porte le code d'identification du participant agréé qui passe le second.
  - at: 2-f-ii
    simulator: enforced
    example: true
    text:
      en: >-
        The second order carries the identification code of the approved participant who entered the
        first.
      fr: >-
        Le second ordre porte le code d'identification du participant agréé qui a passé le premier.
  - at: 2-f-iii
    simulator: enforced
    example: true
    text:
      en: >-
        Quantity and price are identical on both orders, and when they trade that price lies between
        the best bid and the best ask.
      fr: >-
        La quantité et le cours sont identiques de part et d'autre et, lors de l'opération, ce cours
        tombe entre les meilleurs cours acheteur et vendeur.
  - at: 2-f-iv
    simulator: enforced
    example: true
    text:
      en: >-
        The second order must arrive in the same trading session as the first. Failing that, the
        first is cancelled automatically.
      fr: >-
        Le second ordre doit arriver dans la même séance que le premier. À défaut, le premier est
        annulé d'office.
  - at: 2-g
    heading: {en: Implied order, fr: Ordre implicite}
    simulator: enforced
    example: true
    text:
      en: >-
        Nobody enters it: the implied pricing algorithm derives it from the orders that the trading
        engine holds in the book.
      fr: >-
        Personne ne le saisit : l'algorithme de prix implicites le déduit des ordres que le moteur
        de négociation tient au registre.
  - at: 3
    simulator: enforced
    example: true
    text:
      en: >-
        Every order needs a duration, which says how long it stays in force. Unless it says
        otherwise, it is taken to be a day order. The choices are:
      fr: >-
        Tout ordre a une durée, qui dit combien de temps il reste en vigueur. S'il ne précise rien,
        il est réputé valable pour la journée. Les choix sont :
  - at: 3-a
    heading: {en: Day order, fr: Ordre valable pour la journée}
    simulator: enforced
    example: true
    text:
      en: It lasts for the day on which it is placed, and no longer.
      fr: Il vaut pour le jour où il est passé, et pas au-delà.
  - at: 3-b
    heading: {en: Good-till-date order, fr: Ordre valable jusqu'à une date déterminée}
    simulator: enforced
    example: true
    text:
      en: Unless it is filled first, it lasts up to the cancellation date that it states.
      fr: À moins d'être exécuté avant, il vaut jusqu'à la date d'annulation qu'il porte.
  - at: 3-c
    heading: {en: Good-till-cancelled order, fr: Ordre valable jusqu'à annulation}
    simulator: enforced
    example: true
    text:
      en: It lasts until someone cancels it or the expiry month ends.
      fr: Il vaut tant qu'on ne l'annule pas et que le mois d'expiration n'est pas terminé.
  - at: 3-d
    heading: {en: While-connected order, fr: Ordre lorsque connecté}
    simulator: enforced
    example: true
    text:
      en: >-
        A day order that, while unfilled, is taken off the central book automatically if the
        approved participant's server that sent it loses its connection to the Bourse.
      fr: >-
        Un ordre valable pour la journée qui, tant qu'il n'est pas exécuté, est retiré d'office du
        registre central si le serveur du participant agréé qui l'a acheminé perd sa connexion à la
        Bourse.
