number: 6.102B
circular: 097-19
title:
  en: Price limits on futures
  fr: Limites de variation des cours des contrats à terme
summary:
  en: Three nested bands decide which prices may enter the book and which may trade.
  fr: >-
    Trois fourchettes emboîtées décident des cours qui entrent au registre et de ceux qui se
    négocient.
provisions:
  - at: 1
    text:
      en: >-
        This article gives five terms a special meaning:
      fr: >-
        Cinq expressions ont ici un sens particulier :
  - at: 1-a
    heading: {en: Control price, fr: Cours de contrôle}
    simulator: enforced
    example: true
    text:
      en: Each futures contract has its own, worked out from its settlement price of the day before.
      fr: Chaque contrat à terme a le sien, tiré de son prix de règlement de la veille.
  - at: 1-b
    heading: {en: Reserved state, fr: État réservé}
    text:
      en: >-
        The halt that an instrument goes into when, at its opening, the theoretical opening price
        falls outside the Y limits.
      fr: >-
        L'arrêt de négociation que subit un instrument quand, à son ouverture, le cours d'ouverture
        théorique sort de la fourchette limite (Y).
  - at: 1-c
    heading: {en: Top-of-the-book price limits, fr: Fourchette limite en tête de registre}
    text:
      en: >-
        A floor and a ceiling that follow the bid and ask resting at that moment. They test the
        price at which an order could trade, and an order beyond them is kept out of the central
        limit order book.
      fr: >-
        Un plancher et un plafond qui suivent les cours acheteur et vendeur en attente à cet
        instant. Ils contrôlent le prix auquel un ordre pourrait s'exécuter, et l'ordre qui les
        dépasse n'entre pas au registre central des ordres à cours limité.
  - at: 1-d
    heading: {en: X limits, fr: Fourchette limite (X)}
    text:
      en: >-
        A floor and a ceiling set as a percentage of the control price. An order priced beyond them
        is kept out of the central limit order book.
      fr: >-
        Un plancher et un plafond fixés en pourcentage du cours de contrôle. L'ordre dont le cours
        les dépasse n'entre pas au registre central des ordres à cours limité.
  - at: 1-e
    heading: {en: Y limits, fr: Fourchette limite (Y)}
    text:
      en: >-
        A floor and a ceiling, also set as a percentage of the control price. Beyond them, an
        incoming order is eliminated instead of trading, and a theoretical opening price sends the
        instrument into the reserved state.
      fr: >-
        Un plancher et un plafond, eux aussi fixés en pourcentage du cours de contrôle. Au-delà, un
        ordre entrant est supprimé au lieu d'être exécuté, et un cours d'ouverture théorique met
        l'instrument à l'état réservé.
  - at: 2
    simulator: enforced
    example: true
    text:
      en: >-
        Futures can be placed by the Bourse under X limits, Y limits and top-of-the-book price
        limits, which work in this way:
      fr: >-
        Les contrats à terme peuvent être assujettis par la Bourse à la fourchette limite (X), à la
        fourchette limite (Y) et à la fourchette limite en tête de registre, qui fonctionnent
        ainsi :
  - at: 2-a
    heading: {en: X limits, fr: Fourchette limite (X)}
    simulator: enforced
    example: true
    text:
      en: >-
        The trading system automatically rejects every order priced outside the X limits, and sends
        the participant an automatic notice of the rejection.
      fr: >-
        Le système de négociation rejette d'office tout ordre dont le cours sort de la fourchette
        limite (X), et en avise automatiquement le participant.
  - at: 2-b
    heading: {en: Y limits, fr: Fourchette limite (Y)}
  - at: 2-b-i
    simulator: enforced
    example: true
    text:
      en: >-
        If the theoretical opening price is outside the Y limits when an instrument is due to open,
        the instrument goes into the reserved state.
      fr: >-
        Si le cours d'ouverture théorique sort de la fourchette limite (Y) au moment d'ouvrir,
        l'instrument passe à l'état réservé.
  - at: 2-b-ii
    simulator: enforced
    example: true
    text:
      en: >-
        While the reserved state lasts, participants remain free to place orders on the instrument,
        and to change or cancel the ones they have.
      fr: >-
        Tant que dure l'état réservé, les participants restent libres de passer des ordres sur
        l'instrument, et de modifier ou d'annuler les leurs.
  - at: 2-b-iii
    simulator: enforced
    example: true
    text:
      en: >-
        To end the reserved state, the system runs a volatility auction on its own. A reopening
        price inside the Y limits restarts trading. One outside them leaves the instrument reserved,
        and the auctions repeat automatically until trading restarts. To keep trading orderly, the
        Bourse may make the halt last longer.
      fr: >-
        Pour mettre fin à l'état réservé, le système lance de lui-même une enchère de contrôle de la
        volatilité. Un cours de réouverture compris dans la fourchette limite (Y) relance la
        négociation. Sinon, l'instrument reste réservé, et les enchères se répètent automatiquement
        jusqu'à la reprise. Pour que la négociation reste ordonnée, la Bourse peut faire durer
        l'arrêt plus longtemps.
  - at: 2-b-iv
    text:
      en: >-
        Both the start of a reserved state and the return to trading are announced on the Bourse's
        market data feed.
      fr: >-
        Le flux de données de marché de la Bourse annonce le début de l'état réservé, puis la
        reprise.
  - at: 2-b-v
    simulator: enforced
    example: true
    text:
      en: >-
        In continuous trading, a passive order may be priced beyond the Y limits as long as it
        respects the X limits. An incoming order that would trade at a price beyond the Y limits is
        eliminated: no trade takes place, and the participant gets an automatic notice.
      fr: >-
        En négociation continue, un ordre passif peut sortir de la fourchette limite (Y) pourvu
        qu'il respecte la fourchette limite (X). L'ordre entrant qui s'exécuterait à un cours hors
        de la fourchette limite (Y) est supprimé : aucune opération n'a lieu, et le participant en
        est avisé automatiquement.
  - at: 2-b-vi
    simulator: enforced
    example: true
    text:
      en: >-
        When a limit order is priced beyond the Y limits but part of it can trade, it trades until
        the next lot would fall outside them. What is left takes the Y limit as its price.
      fr: >-
        Quand un ordre à cours limité dépasse la fourchette limite (Y) mais peut s'exécuter en
        partie, il s'exécute tant que le lot suivant n'en sort pas. Le solde prend pour cours la
        borne de la fourchette limite (Y).
  - at: 2-c
    heading: {en: Top-of-the-book price limits, fr: Fourchette limite en tête de registre}
  - at: 2-c-i
    simulator: enforced
    example: true
    text:
      en: >-
        The trading system automatically rejects every order priced outside the top-of-the-book
        price limits, and sends the participant an automatic notice of the rejection.
      fr: >-
        Le système de négociation rejette d'office tout ordre dont le cours sort de la fourchette
        limite en tête de registre, et en avise automatiquement le participant.
  - at: 2-c-ii
    simulator: enforced
    example: true
    text:
      en: >-
        A limit order beyond the top-of-the-book price limits is rejected even when part of it could
        have traded.
      fr: >-
        L'ordre à cours limité qui dépasse la fourchette limite en tête de registre est rejeté même
        si une partie aurait pu s'exécuter.
  - at: 2-c-iii
    simulator: enforced
    example: true
    text:
      en: >-
        A sell is measured from the resting bid, and a buy from the resting ask. When that side of
        the book is empty, the other side is the reference. When both are empty, the top-of-the-book
        price limits are inactive.
      fr: >-
        Une vente se mesure à partir du cours acheteur en attente, et un achat, à partir du cours
        vendeur en attente. Si ce côté du registre est vide, l'autre sert de référence. Si les deux
        sont vides, la fourchette limite en tête de registre est inactive.
  - at: 3
    simulator: enforced
    example: true
    text:
      en: >-
        To keep trading regular, the Bourse is free to change a control price, to change the
        percentages behind the X limits and Y limits, and to lift the Y limits for a time.
      fr: >-
        Pour assurer le déroulement normal de la négociation, la Bourse est libre de changer un
        cours de contrôle, de changer les pourcentages des fourchettes limites (X) et (Y), et de
        lever pour un temps la fourchette limite (Y).
  - at: 4
    simulator: enforced
    example: true
    text:
      en: >-
        To keep trading regular, the Bourse is free to change the whole-number parameters behind the
        top-of-the-book price limits, and to lift those limits for a time.
      fr: >-
        Pour assurer le déroulement normal de la négociation, la Bourse est libre de changer les
        paramètres, en nombres entiers, de la fourchette limite en tête de registre, et de lever
        celle-ci pour un temps.
  - at: 5
    text:
      en: >-
        Every day, before the market opens, the Bourse publishes the X limits on its market data
        feed.
      fr: >-
        Chaque jour, avant l'ouverture, la Bourse publie la fourchette limite (X) dans son flux de
        données de marché.
  - at: 6
    simulator: enforced
    example: true
    text:
      en: >-
        Bulk quotes are exempt from the X limits when they come from an approved participant, or a
        client of one, acting as a market maker duly appointed under article 3.112.
      fr: >-
        Les ordres de cotation en bloc échappent à la fourchette limite (X) quand ils viennent d'un
        participant agréé, ou d'un de ses clients, qui agit comme mainteneur de marché dûment
        désigné selon l'article 3.112.
