format: 1
title: {en: The early session and the top of the book, fr: La séance initiale et la tête de registre}
minutes: 10
goals:
  - en: Work out the top-of-book limits from the best bid and ask.
    fr: Calculer la fourchette en tête de registre à partir des meilleurs cours.
  - en: Say what they catch that X and Y miss, and why that matters in a thin market.
    fr: Dire ce qu’elle arrête de plus que X et Y, et pourquoi cela compte dans un marché peu liquide.
  - en: Work a large order without being rejected.
    fr: Exécuter un gros ordre sans subir de rejet.
brief:
  en: >-
    The lesson starts at 9:09, before the stock market opens. SXF has few orders, so a third band
    follows the best bid and ask. Find its edge before the regular session, at 9:15.
  fr: >-
    La leçon commence à 9 h 09, avant le marché des actions. Le SXF compte peu d’ordres : une
    troisième bande suit donc les meilleurs cours. Trouvez sa borne avant la séance régulière de 9 h
    15.
notes:
  en: >-
    Solution. The market opens 807.10 bid, 807.50 ask. With 20 ticks, a buy may go up to 809.50 and a
    sell down to 805.10. Buy 1 at 812.00: it is inside X and Y, and is rejected. Send it again at the
    card’s nearest price. Sell 50 at the best bid or a few ticks under it. From 9:15 to 9:17 there is
    no top-of-book limit, and the buy at 812.00 trades. The Bourse then brings the limit back, which
    gives latecomers a second chance.


    At two minutes the market falls: the band follows it, while X and Y stay put. Ask the class to
    watch the three bands on the ladder.


    Discuss. Why is a band around yesterday’s price a poor guard at 3 a.m.? Y lets part of an order
    trade and reprices the rest, but this limit rejects the whole order. Which would a trader prefer?
    The Bourse does not publish this band: switch the room to realistic mode to show what that is
    like.


    The simulator accepts a passive order far from the market. That is its reading of the article,
    and the rule’s page sets out the other one. The best prices and the 20 ticks are those of the
    example in circular 097-19. All the widths are illustrative.
  fr: >-
    Solution. À l’ouverture, le marché est acheteur à 807,10 et vendeur à 807,50. Avec 20 échelons, un
    achat peut monter jusqu’à 809,50 et une vente descendre jusqu’à 805,10. Achetez 1 contrat à
    812,00 : l’ordre est dans X et dans Y, mais il est rejeté. Renvoyez-le au cours le plus proche
    indiqué. Vendez 50 contrats au meilleur cours acheteur ou quelques échelons plus bas. De 9 h 15 à
    9 h 17, il n’y a plus de fourchette en tête de registre, et l’achat à 812,00 s’exécute. La Bourse
    la rétablit ensuite, ce qui donne une seconde chance aux retardataires.


    À deux minutes, le marché baisse : la fourchette le suit, alors que X et Y ne bougent pas. Faites
    observer les trois fourchettes sur l’échelle des cours.


    Discussion. Pourquoi une fourchette centrée sur le prix de la veille protège-t-elle mal à 3 h du
    matin? Y laisse une partie de l’ordre s’exécuter et change le cours du solde, tandis que cette
    fourchette rejette tout. Que préférerait un négociateur? La Bourse ne la publie pas : passez la
    salle en mode réaliste pour en faire l’expérience.


    Le simulateur accepte un ordre passif éloigné du marché. C’est sa lecture de l’article, et la
    page de la règle expose l’autre. Les meilleurs cours et les 20 échelons viennent de l’exemple de
    la circulaire 097-19. Toutes les largeurs sont données à titre d’exemple.
seed: 5
time: "09:09"
instruments:
  - {symbol: SXF, product: SXF, control: 807.30, max_qty: 500, x: 5%, y: 1%, early: {top_of_book: 20}}
bots:
  - {id: supervisor, kind: supervisor}
  - id: dealer
    kind: dealer
    orders:
      - {side: buy, qty: 15, away: 5}
      - {side: sell, qty: 15, away: 5}
      - {side: buy, qty: 25, away: 9}
      - {side: sell, qty: 25, away: 9}
      - {side: buy, qty: 500, display: 40, away: 14}
      - {side: sell, qty: 500, display: 40, away: 14}
  - {id: maker, kind: market_maker, qty: 10, spread: 4, absorbs: true}
  - {id: customer, kind: customer, qty: 500, every: 6, reach: 2}
steps:
  - fair: {price: 807.30, wander: 0}
  - phase: continuous
  - wait: 45
  - order: {id: slip, by: seller, side: sell, qty: 10, price: 801.20}
    expect: [{event: rejected, rule: 6.102B(2)(c)(ii)}]
  - news:
      en: Another trader’s sell at 801.20 was just rejected, although it was inside X and Y.
      fr: >-
        La vente d’un autre négociateur à 801,20 vient d’être rejetée, bien qu’elle soit dans X et
        Y.
  - wait: 75
  - news:
      en: European markets fall. Watch which band follows the price.
      fr: Les marchés européens reculent. Observez quelle fourchette suit le cours.
  - fair: {price: 805.30, over: 40}
  - wait: 120
  - news: {en: Europe recovers. The early session ends in two minutes., fr: L’Europe se reprend. La séance initiale finit dans deux minutes.}
  - fair: {price: 807.00, over: 40}
  - wait: 120
  - news:
      en: It is 9:15. The regular session has no top-of-book limit, for now.
      fr: Il est 9 h 15. Pour l’instant, la séance régulière n’a pas de fourchette en tête de registre.
  - wait: 120
  - control: {top_of_book: 20}
    expect: [{event: limits, rule: 6.102B(4)}]
  - news:
      en: The book is still thin, so the Bourse brings the top-of-book limit back.
      fr: Le registre reste peu liquide, alors la Bourse rétablit la fourchette en tête de registre.
controls: []
opening:
  - text:
      en: >-
        Early in the morning, few orders are in the book. X and Y stay around the control price, and
        may be far from the market. So a third band follows the best bid and ask: the top-of-book
        limit.
      fr: >-
        Tôt le matin, le registre compte peu d’ordres. X et Y restent autour du cours de contrôle,
        parfois loin du marché. Une troisième bande suit donc les meilleurs cours : la fourchette
        limite en tête de registre.
    given:
      - phase: continuous
      - order: {id: A1, by: A, side: buy, qty: 5, price: 807.10}
      - order: {id: B1, by: B, side: sell, qty: 5, price: 807.50}
    shows: [book, limits]
  - text:
      en: >-
        It reaches 20 ticks, or 2.00, above the best ask and below the best bid. A buy priced above
        it, or a sell priced below it, is rejected, even inside X and Y.
      fr: >-
        Elle va à 20 échelons, soit 2,00, au-dessus du meilleur vendeur et sous le meilleur
        acheteur. Un achat plus haut ou une vente plus basse sont rejetés, même dans X et Y.
    given:
      - phase: continuous
      - order: {id: A1, by: A, side: buy, qty: 5, price: 807.10}
      - order: {id: B1, by: B, side: sell, qty: 5, price: 807.50}
    then: {order: {id: C1, by: C, side: buy, qty: 1, price: 811.00}}
    shows: [book, limits]
  - text:
      en: >-
        If one side is empty, both ends are counted from the other: here the band stops at 809.10.
        If the whole book is empty, there is no band, and only X and Y apply.
      fr: >-
        Si un côté est vide, on compte les deux bornes à partir de celui qui reste : ici, la bande s’arrête à 809,10.
        Si tout le registre est vide, il n’y a pas de bande, et seules X et Y s’appliquent.
    given:
      - phase: continuous
      - order: {id: A1, by: A, side: buy, qty: 5, price: 807.10}
    then: {order: {id: C1, by: C, side: buy, qty: 1, price: 809.20}}
    shows: [book, limits]
tasks:
  - id: rejected
    text:
      en: Have a buy order rejected although it is inside X and Y.
      fr: Faites rejeter un ordre d’achat qui est pourtant dans X et dans Y.
    nudge:
      en: On the ladder, find a price above “Top max” and below “Y max”.
      fr: Sur l’échelle, trouvez un cours au-dessus de « Tête max » et sous « Y max ».
    hint:
      en: Before 9:15 or after 9:17, buy 1 at 812.00, far above the best ask.
      fr: Avant 9 h 15 ou après 9 h 17, achetez 1 contrat à 812,00, bien au-dessus du meilleur cours vendeur.
    rule: 6.102B(2)(c)(ii)
    when: &too-far {event: rejected, side: buy, rule: 6.102B(2)(c)}
    waits: [{from: 360, until: 480}]
  - id: edge
    text:
      en: Buy at the highest price that the rejection says would pass.
      fr: Achetez au cours maximal qu’indique l’explication du rejet.
    nudge:
      en: The card of your rejection has done the arithmetic for you.
      fr: L’explication de votre rejet a fait le calcul pour vous.
    hint:
      en: >-
        On the card, press “Put it in the ticket”, then send. If the book has moved, the next card
        gives a new price.
      fr: >-
        Dans l’explication, appuyez sur « Reporter dans la fiche », puis envoyez. Si le registre a
        bougé, l’explication suivante donne un nouveau cours.
    rule: 6.102B(2)(c)(iii)
    when: [*too-far, {event: trade, side: buy, order: {suggested: true}}]
    waits: [{from: 360, until: 480}]
  - id: work
    text: {en: Sell 50 contracts with no sell order rejected., fr: Vendez 50 contrats sans qu’aucune vente soit rejetée.}
    nudge:
      en: A low price reaches more buyers. How low does “Top min” let you go?
      fr: >-
        Un cours plus bas atteint plus d’acheteurs. Jusqu’où « Tête min » vous laisse-t-il
        descendre?
    hint:
      en: The best bid is small. Sell to it several times, or price your order a few ticks lower, inside the band.
      fr: Le meilleur acheteur veut peu de contrats. Vendez-lui en plusieurs fois, ou descendez de quelques échelons sans sortir de la fourchette.
    rule: 6.102B(2)(c)(i)
    points: 2
    when: {event: trade, side: sell, total: 50}
    without: {event: rejected, side: sell}
    explanation:
      en: >-
        You can sell futures that you do not hold: your position is then negative. A large order
        takes worse and worse prices, and at this size each tick is $1,000 of profit or loss.
      fr: >-
        On peut vendre des contrats sans les détenir : la position est alors négative. Un gros ordre
        obtient des cours de moins en moins bons, et à cette taille chaque échelon vaut 1 000 $.
  - id: regular
    text:
      en: Just after 9:15, buy 1 with a limit of 812.00.
      fr: Juste après 9 h 15, achetez 1 contrat avec une limite de 812,00.
    nudge:
      en: Watch the clock at the top. Which band leaves the ladder at 9:15?
      fr: Surveillez l’horloge, en haut. Quelle bande quitte l’échelle à 9 h 15?
    hint:
      en: You have from 9:15 to 9:17. Each session has its own limits.
      fr: Vous avez de 9 h 15 à 9 h 17. Chaque séance a ses propres fourchettes.
    rule: 6.102B(2)
    when: {event: trade, side: buy, during: regular, order: {price: {at_least: 812.00}}}
    opens: 360
    explanation:
      en: >-
        With no top-of-book limit, the order passed. It paid the sellers’ prices, and not your
        limit.
      fr: >-
        Sans fourchette en tête de registre, l’ordre est passé. Il a payé les cours des vendeurs, et
        non votre limite.
    waits: [{from: 480}]
questions:
  - id: partly
    drill: 6.102B(2)(c)(ii)
    asks: outcome
    text:
      en: Part of this sell could trade at the best bid. What becomes of the order?
      fr: Une partie de cette vente pourrait s’exécuter au meilleur cours acheteur. Qu’advient-il de l’ordre?
    given: &market
      - phase: continuous
      - order: {id: A1, by: A, side: buy, qty: 5, price: 807.10}
      - order: {id: B1, by: B, side: sell, qty: 5, price: 807.50}
    then: {order: {id: C1, by: C, side: sell, qty: 10, price: 804.20}}
    shows: [book, limits]
    predict: outcome
    explanation:
      en: >-
        The top-of-book limit judges the price that is typed. 804.20 is more than 20 ticks under the
        best bid, so none of the order trades.
      fr: >-
        La limite de tête de registre juge le cours tapé. 804,20 est à plus de 20 échelons sous le
        meilleur cours acheteur : rien ne se négocie.
  - id: no-bid
    drill: 6.102B(2)(c)(i)
    asks: furthest
    text:
      en: >-
        No one is bidding, and this sell is rejected. The limit is 20 ticks of 0.10. What is the
        lowest price that would pass?
      fr: >-
        Il n’y a aucun acheteur, et cette vente est rejetée. La limite est de 20 échelons de 0,10.
        Quel est le plus bas cours qui serait accepté?
    rule: 6.102B(2)(c)(iii)
    opens: 90
    points: 2
    given:
      - phase: continuous
      - order: {id: B1, by: B, side: sell, qty: 5, price: 808.00}
    then: {order: {id: C1, by: C, side: sell, qty: 10, price: 800.00}}
    predict: rejected.low
    explanation:
      en: >-
        With no bid, the limit is counted down from the best ask: 808.00 − 2.00.
      fr: >-
        Sans acheteur, la limite se compte à partir du meilleur cours vendeur : 808,00 − 2,00.
  - id: empty
    drill: 6.102B(2)(c)(iii)
    asks: outcome
    text:
      en: Now the book is empty. What becomes of the same sell, which is inside X and Y?
      fr: >-
        Cette fois, le registre est vide. Qu’advient-il de la même vente, qui est dans X et dans Y?
    rule: 6.102B(2)(c)(iii)
    opens: 180
    given: [{phase: continuous}]
    then: {order: {id: C1, by: C, side: sell, qty: 10, price: 800.00}}
    predict: outcome
    explanation:
      en: >-
        An empty book has no best price to count from, so there is no top-of-book limit.
      fr: >-
        Un registre vide n’a pas de meilleur cours d’où compter : il n’y a donc pas de fourchette en
        tête de registre.
