format: 1
title: {en: A first order, fr: Un premier ordre}
minutes: 6
goals:
  - en: Read the best bid and ask, and trade with them.
    fr: Lire les meilleurs cours acheteur et vendeur, et négocier à ces cours.
  - en: Place, change and cancel an order that waits in the book.
    fr: Saisir, modifier et annuler un ordre qui attend au registre.
  - en: Say who trades first, and at whose price.
    fr: Dire qui est servi en premier, et à quel cours.
brief:
  en: >-
    You trade SXF, the S&P/TSX 60 index future. Meet a price to trade now, or name your own and join
    the queue. “X max” and “X min” are price limits: the next lesson is about them.
  fr: >-
    Vous négociez le SXF, contrat à terme sur l’indice S&P/TSX 60. Acceptez un cours pour négocier
    tout de suite, ou fixez le vôtre et faites la file. « X max » et « X min » sont des limites de
    cours : c’est le sujet de la prochaine leçon.
notes:
  en: >-
    Solution. Buy 1 at the best ask. Bid for 1 at 975.00, change the price to 976.00, and cancel.
    Offer 1 at the best ask or a tick below it: a customer buys every ten seconds. Last, send an
    order of type Market.


    Before you start, point out the best bid, the best ask and the gap between them. A tick is 0.10,
    or $20 a contract, so crossing a gap of six ticks and back costs $120.


    Discuss. Who paid that gap, and who earned it? What did those who waited risk when the news came
    at two minutes? Why should a larger order lose its place, and a smaller one keep it? Many expect
    a market order to sweep the book. Here it takes one price only, and the rest becomes a limit
    order.


    The prices and the width of X are illustrative. Priority by price, then time, is the simulator’s
    convention S.5.
  fr: >-
    Solution. Achetez 1 contrat au meilleur cours vendeur. Saisissez un achat à 975,00, portez-le à
    976,00, puis annulez-le. Offrez 1 contrat au meilleur cours vendeur ou un échelon plus bas : un
    client achète toutes les dix secondes. Enfin, envoyez un ordre de type Au mieux.


    Avant de commencer, montrez les meilleurs cours acheteur et vendeur, et l’écart qui les sépare.
    Un échelon vaut 0,10, soit 20 $ par contrat : un aller-retour sur un écart de six échelons coûte
    donc 120 $.


    Discussion. Qui a payé cet écart, et qui l’a gagné? Que risquaient ceux qui attendaient quand la
    nouvelle est tombée, à deux minutes? Pourquoi un ordre qui grossit perd-il son rang, alors qu’un
    ordre qui diminue le garde? On s’attend souvent à ce qu’un ordre au mieux balaie le registre.
    Ici, il ne prend qu’un seul cours, et son solde devient un ordre à cours limité.


    Les cours et la largeur de X sont donnés à titre d’exemple. La priorité de cours, puis de temps,
    est la convention S.5 du simulateur.
seed: 1
instruments:
  - {symbol: SXF, product: SXF, control: 980.00, max_qty: 500, x: 5%}
bots:
  - id: dealer
    kind: dealer
    orders:
      - {side: buy, qty: 80, away: 5}
      - {side: sell, qty: 80, away: 5}
      - {side: buy, qty: 500, away: 8}
      - {side: sell, qty: 500, away: 8}
  - {id: customer, kind: customer, qty: 2000, every: 5, reach: 3}
  - {id: maker, kind: market_maker, qty: 25, spread: 6, absorbs: true}
steps:
  - fair: {price: 980.00, wander: 0}
  - phase: continuous
    expect: [{event: state, state: continuous}]
  - wait: 5
  - news:
      en: The market is open. A customer comes by every few seconds, and serves the best prices first.
      fr: Le marché est ouvert. Un client passe à quelques secondes d’intervalle et sert d’abord les meilleurs cours.
  - wait: 115
  - news:
      en: Banks beat forecasts, and the index climbs. A waiting sell may now be too cheap.
      fr: Les banques surprennent et l’indice monte. Une vente en attente peut être trop basse.
  - fair: {price: 981.00, over: 30}
  - wait: 120
  - news:
      en: Oil slips, and the index gives back part of its gain.
      fr: Le pétrole recule et l’indice cède une partie de son gain.
  - fair: {price: 980.40, over: 30}
  - wait: 60
  - news: {en: One minute left. Answer the questions., fr: Il reste une minute. Répondez aux questions.}
controls: [type]
opening:
  - text:
      en: >-
        A market is a list of waiting orders, called the book, and drawn as a ladder of prices.
        Buyers wait at their bids, and sellers at their asks. Here the best bid is 979.70 and the
        best ask 980.30. The gap between them is the spread.
      fr: >-
        Un marché est une liste d’ordres en attente, le registre, dessiné comme une échelle de
        cours. Les acheteurs y affichent leurs cours acheteurs, et les vendeurs leurs cours
        vendeurs. Ici, les meilleurs sont 979,70 et 980,30. Ce qui les sépare est l’écart.
    given:
      - phase: continuous
      - order: {id: A1, by: A, side: buy, qty: 20, price: 979.50}
      - order: {id: A2, by: A, side: buy, qty: 5, price: 979.70}
      - order: {id: B1, by: B, side: sell, qty: 5, price: 980.30}
      - order: {id: B2, by: B, side: sell, qty: 20, price: 980.50}
  - text:
      en: >-
        To trade now, accept the other side’s price: the trade is at the price of the order
        that was waiting. What you then hold is your position. On each contract held, a move of 0.10
        gains or loses $20.
      fr: >-
        Pour négocier tout de suite, acceptez le cours d’en face : l’opération se fait au cours de
        l’ordre qui attendait. Ce que vous détenez alors est votre position. Sur chaque contrat
        détenu, un mouvement de 0,10 fait gagner ou perdre 20 $.
    given:
      - phase: continuous
      - order: {id: A1, by: A, side: buy, qty: 20, price: 979.50}
      - order: {id: A2, by: A, side: buy, qty: 5, price: 979.70}
      - order: {id: B1, by: B, side: sell, qty: 5, price: 980.30}
      - order: {id: B2, by: B, side: sell, qty: 20, price: 980.50}
    then: {order: {id: C1, by: C, side: buy, qty: 2, price: 980.30}}
  - text:
      en: >-
        Or name your own price, and wait in the book. The best price is served first, then whoever
        came first. Change your price or raise your quantity, and you go to the back of the queue.
      fr: >-
        Ou fixez votre cours, et attendez au registre. Le meilleur cours est servi en premier, puis
        le premier arrivé. Si vous changez de cours ou augmentez votre quantité, vous passez au bout
        de la file.
    given:
      - phase: continuous
      - order: {id: A1, by: A, side: buy, qty: 5, price: 979.70}
      - order: {id: B1, by: B, side: sell, qty: 5, price: 980.30}
    then: {order: {id: C1, by: C, side: buy, qty: 2, price: 979.90}}
tasks:
  - id: take
    text: {en: Buy at once from a seller who is waiting., fr: Achetez tout de suite à un vendeur en attente.}
    nudge:
      en: >-
        Sellers wait on the right of the ladder. What is the lowest price that one of them accepts?
      fr: >-
        Les vendeurs attendent à droite de l’échelle. Quel est le plus bas cours que l’un d’eux
        accepte?
    hint:
      en: >-
        Choose Buy. As your price, give the lowest one that has a quantity on its right: that is the
        best ask. Then send.
      fr: >-
        Choisissez Acheter. Donnez le plus bas cours qui a une quantité à sa droite : c’est le
        meilleur cours vendeur. Puis envoyez.
    rule: 6369(2)(b)
    when: {event: trade, side: buy, role: taker}
  - id: change
    text:
      en: Place an order that waits. Change it, then cancel it.
      fr: Saisissez un ordre qui attend. Modifiez-le, puis annulez-le.
    nudge:
      en: >-
        An order waits when no one accepts its price. Offer to buy for much less than sellers want.
      fr: >-
        Un ordre attend quand personne n’accepte son cours. Offrez d’acheter pour bien moins que ce
        que veulent les vendeurs.
    hint:
      en: Buy 1 at 975.00. Under Orders, press Change and give 976.00. Then press Cancel.
      fr: >-
        Achetez 1 contrat à 975,00. Sous Ordres, appuyez sur Modifier et donnez 976,00. Puis appuyez
        sur Annuler.
    rule: S.5
    when: [{event: modified}, {event: cancelled, rule: null}]
  - id: wait
    text:
      en: Offer to sell, and let a buyer come to you.
      fr: Offrez de vendre, et laissez un acheteur venir à vous.
    nudge:
      en: If you sell at a buyer’s price, you trade at once. Ask for a little more.
      fr: Si vous vendez au cours d’un acheteur, vous négociez aussitôt. Demandez un peu plus.
    hint:
      en: Sell at the best ask to join its queue, or one tick lower to be first. If the market moves away, change your price.
      fr: Vendez au meilleur cours vendeur pour faire la file, ou un échelon plus bas pour passer devant. Si le marché s’éloigne, changez votre cours.
    rule: S.5
    points: 2
    when: {event: trade, side: sell, role: maker}
  - id: market
    text: {en: Trade with a market order., fr: Négociez avec un ordre au mieux.}
    nudge:
      en: One type of order needs no price. Look at Type, in the ticket.
      fr: Un type d’ordre se passe de cours. Regardez le champ Type.
    hint:
      en: Set Type to Market. The order has no price, and takes the best one on the other side.
      fr: Choisissez le type Au mieux. L’ordre n’a pas de cours et prend le meilleur de l’autre côté.
    rule: 6369(2)(a)(i)
    when: {event: trade, order: {type: market}}
    explanation:
      en: >-
        A market order takes the best price on the other side, and that price only. The rest waits
        there. Until your position is back to 0, your profit follows the market. Below 0, you have
        sold first, and gain if it falls.
      fr: >-
        Un ordre au mieux ne prend que le meilleur cours d’en face. Le reste attend à ce cours.
        Tant que votre position n’est pas à 0, votre profit suit le marché. Une position négative
        gagne quand le cours baisse.
questions:
  - id: whose-price
    drill: 6369(2)(b)
    asks: price
    text:
      en: This buyer is ready to pay more than the best ask. At what price does the trade take place?
      fr: Cet acheteur est prêt à payer plus que le meilleur cours vendeur. À quel cours l’opération a-t-elle lieu?
    rule: 6369(2)(b)
    given: &two-offers
      - phase: continuous
      - order: {id: A1, by: A, side: sell, qty: 5, price: 980.20}
      - order: {id: B1, by: B, side: sell, qty: 20, price: 980.40}
    then: {order: {id: C1, by: C, side: buy, qty: 3, price: 980.50}}
    predict: trade.price
    explanation:
      en: >-
        A trade takes place at the price of the order that was waiting.
      fr: >-
        L’opération a lieu au cours de l’ordre qui attendait.
  - id: queue
    drill: S.5
    asks: priority
    text:
      en: Seller A offered first, then B at the same price. A has since raised its quantity. Who sells to this buyer?
      fr: Le vendeur A a fait son offre en premier, puis B au même cours. Depuis, A a augmenté sa quantité. Qui vend à cet acheteur?
    rule: S.5
    opens: 60
    given:
      - phase: continuous
      - order: {id: A1, by: A, side: sell, qty: 5, price: 980.20}
      - order: {id: B1, by: B, side: sell, qty: 5, price: 980.20}
      - modify: {id: A1, by: A, qty: 15}
    then: {order: {id: C1, by: C, side: buy, qty: 4, price: 980.20}}
    predict: trade.seller
    choices: {A: {en: Seller A, fr: Le vendeur A}, B: {en: Seller B, fr: Le vendeur B}}
    explanation:
      en: >-
        Raising its quantity sent A to the back of the queue, behind B.
      fr: >-
        En augmentant sa quantité, A est passé au bout de la file, derrière B.
  - id: one-price
    drill: 6369(2)(a)(i)
    asks: volume
    text:
      en: This market order is larger than the best ask. How many contracts does it buy at once?
      fr: Cet ordre au mieux dépasse la quantité offerte au meilleur cours. Combien de contrats achète-t-il tout de suite?
    opens: 120
    given: *two-offers
    then: {order: {id: C1, by: C, side: buy, qty: 12, type: market}}
    predict: volume
    explanation:
      en: >-
        A market order takes one price only: here the 5 at 980.20. The other 7 wait at that price.
      fr: >-
        Un ordre au mieux ne prend qu’un cours : ici, les 5 à 980,20. Les 7 autres attendent à ce
        cours.
