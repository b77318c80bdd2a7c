number: 6380c
circular: 054-18
title: {en: Prearranged trades, fr: Opérations préarrangées}
summary:
  en: How two parties who have agreed on a trade must bring it to the book.
  fr: Comment deux parties qui se sont entendues doivent porter leur opération au registre.
provisions:
  - at: 1
    heading: {en: In general, fr: Règles générales}
    text:
      en: |
        Here, a "communication" is any exchange that sounds out interest in a trade on the electronic trading system before the order is shown to the market. Talk of a possible order, or of an order's size, side or price, always counts as prearranging.

        A party that wants to be sure of someone taking the other side may hold such communications, for an eligible derivative and the minimum volume shown, on these conditions:
      fr: |
        Ici, une « communication » est tout échange qui sonde l'intérêt pour une opération dans le système de négociation électronique avant que l'ordre soit montré au marché. Parler d'un ordre possible, ou de sa taille, de son sens ou de son prix, revient toujours à préarranger.

        La partie qui veut être sûre de trouver preneur peut tenir de telles communications, pour un dérivé admissible et le volume minimal indiqué, à ces conditions :
  - at: 1-i
    simulator: duty
    text:
      en: >-
        The approved participant needs the client's consent to prearrange for them. Whatever form
        that consent takes, the Bourse must be given it on request.
      fr: >-
        Le participant agréé a besoin de l'accord du client pour préarranger en son nom. Quelle que
        soit sa forme, cet accord doit être remis à la Bourse si elle le demande.
  - at: 1-ii
    simulator: enforced
    example: true
    table: delays
    text:
      en: >-
        Once the first order is in the system, the second may not be entered until the delay set for
        the product has run.
      fr: >-
        Une fois le premier ordre dans le système, le second ne peut être saisi avant que le délai
        prescrit pour le produit soit écoulé.
  - at: 1-iii
    simulator: enforced
    example: true
    text:
      en: >-
        Whoever opened the talks enters first, unless the parties agree otherwise while negotiating.
        A client's consent, in any form, must be given to the Bourse on request. When an approved
        participant and a client prearrange a trade in equity, ETF or index options, the client's
        order always goes first, no matter who opened the talks.
      fr: >-
        Celui qui a ouvert les discussions saisit son ordre le premier, à moins que les parties
        s'entendent autrement en négociant. L'accord d'un client, sous toute forme, doit être remis
        à la Bourse si elle le demande. Quand un participant agréé et un client préarrangent une
        opération en options sur actions, sur FNB ou sur indice, l'ordre du client passe toujours
        d'abord, peu importe qui a ouvert les discussions.
  - at: 1-iv
    simulator: enforced
    example: true
    text:
      en: >-
        The first order trades with any limit orders already resting at its price or better. Only
        what remains of it can meet the second order when that arrives.
      fr: >-
        Le premier ordre s'exécute contre les ordres à cours limité déjà en attente à son prix ou à
        un meilleur. Seul son solde peut rencontrer le second ordre à l'arrivée de celui-ci.
  - at: 1-v
    simulator: duty
    text:
      en: Unrelated orders may not be added together to reach the minimum volume.
      fr: On ne peut additionner des ordres sans lien entre eux pour parvenir au volume minimal.
  - at: 1-vi
    simulator: duty
    text:
      en: >-
        Except as this article allows, those in the talks may neither pass the details to a third
        party nor, while the talks last, enter an order to profit from them.
      fr: >-
        Hors de ce que permet cet article, ceux qui discutent ne peuvent ni révéler les détails à un
        tiers ni, pendant les discussions, passer un ordre pour en profiter.
  - at: 2
    heading: {en: Committed orders, fr: Ordres fermes}
    simulator: enforced
    example: true
    table: committed_orders
    text:
      en: >-
        A committed order cannot be used for a strategy, nor for a trade in an eligible product that
        is subject to a delay under 6380c or 6380f. It is open only to the eligible products, from
        the minimum quantity set for each.
      fr: >-
        L'ordre ferme ne sert ni aux stratégies ni aux opérations sur un produit admissible soumises
        à un délai selon 6380c ou 6380f. Il est réservé aux produits admissibles, à partir de la
        quantité minimale fixée pour chacun.
  - at: 3
    heading: {en: Products with a delay, fr: Produits soumis à un délai}
    text:
      en: >-
        A party that wants to be sure of the other side may prearrange a trade, in the electronic
        trading system or through its user-defined strategies, on the conditions of 6380c(1). For a
        trade in the system at or above the minimum volume, there are two other ways:
      fr: >-
        La partie qui veut être sûre de trouver preneur peut préarranger une opération, dans le
        système de négociation électronique ou par ses stratégies définies par l'utilisateur, aux
        conditions de 6380c(1). Pour une opération dans le système qui atteint le volume minimal,
        deux autres voies s'offrent :
  - at: 3-i
    simulator: enforced
    example: true
    text:
      en: >-
        At a price between the bid and the ask, the parties may choose to enter committed orders,
        which the Bourse crosses with no display delay. The conditions of 6380c(2) apply.
      fr: >-
        À un prix compris entre les cours acheteur et vendeur, les parties peuvent choisir de saisir
        des ordres fermes, que la Bourse apparie sans délai d'affichage. Les conditions de 6380c(2)
        s'appliquent.
  - at: 3-ii
    simulator: enforced
    example: true
    text:
      en: >-
        At a price on or between the bid and the ask, the second order may follow the first with no
        wait. The parties then bear the execution risk: among other things, limit orders resting at
        that price or better come first.
      fr: >-
        À un prix égal au cours acheteur ou au cours vendeur, ou compris entre eux, le second ordre
        peut suivre le premier sans attendre. Les parties courent alors le risque d'exécution :
        entre autres, les ordres à cours limité en attente à ce prix ou à un meilleur passent avant.
  - at: 4
    heading:
      en: Option strategies with at least 50% guaranteed
      fr: Stratégies d'options garanties à 50 % au moins
    simulator: enforced
    example: true
    text:
      en: >-
        For a strategy in equity, ETF, index or currency options, a party that wants to be sure of
        the other side may prearrange the trade on these conditions:
      fr: >-
        Pour une stratégie en options sur actions, sur FNB, sur indices ou sur devises, la partie
        qui veut être sûre de trouver preneur peut préarranger l'opération à ces conditions :
  - at: 4-i
    simulator: enforced
    example: true
    text:
      en: Market makers may take part, for up to 50% of the volume.
      fr: Les mainteneurs de marché peuvent y prendre part, pour 50 % du volume au plus.
  - at: 4-ii
    simulator: enforced
    example: true
    text:
      en: >-
        Each approved participant must give a market supervisor the planned trade's total quantity,
        price, side or sides and legs, and name the approved participants who have agreed to enter
        the opposite order.
      fr: >-
        Chaque participant agréé doit indiquer à un superviseur de marché la quantité totale, le
        prix, le ou les sens et les pattes de l'opération prévue, et nommer les participants agréés
        qui ont convenu de passer l'ordre opposé.
  - at: 4-iii
    simulator: enforced
    example: true
    text:
      en: >-
        An approved participant may then trade the rest: at least 50% of the volume, plus whatever
        the market makers left of their 50%.
      fr: >-
        Un participant agréé peut ensuite exécuter le reste : au moins 50 % du volume, et ce que les
        mainteneurs de marché ont laissé de leurs 50 %.
