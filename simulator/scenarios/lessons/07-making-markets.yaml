format: 1
title: {en: Making markets, fr: Tenir un marché}
minutes: 10
seats: {market_maker: true}
goals:
  - en: Keep a two-sided quote, and earn the spread.
    fr: Maintenir une cotation des deux côtés et gagner l’écart.
  - en: Feel the cost of a stale quote when news comes.
    fr: Mesurer ce que coûte une cotation périmée quand une nouvelle tombe.
  - en: Know which limits a bulk quote skips, and which it meets.
    fr: Savoir à quelles fourchettes une cotation en bloc échappe, et lesquelles s’y appliquent.
brief:
  en: >-
    You are a market maker in CGB, the future on ten-year Canada bonds. Use the Quote tab: each
    quote replaces your last. Customers come every few seconds. When news breaks, move your prices.
  fr: >-
    Vous êtes mainteneur de marché sur le CGB, contrat à terme sur obligations du Canada de dix ans.
    Sous l’onglet Cotation, chaque cotation remplace la précédente. Des clients passent souvent. À
    chaque nouvelle, déplacez vos cours.
notes:
  en: >-
    Solution. Quote 141.98 bid and 142.02 ask, 10 on each side. Customers buy and sell in turn,
    every four seconds, and take all that is within three ticks of the fair value. Quote again once
    a side is gone. Then bid 130.00 and ask 150.00: both are outside X, and the quote is accepted.
    Last, bid 142.80 and ask 142.90: the bid is too far through the book, both sides are rejected,
    and the earlier quote is gone too.


    The fair value goes to 142.15 at 3:00, to 141.90 at 6:00 and to 142.00 at 8:00. The first two
    moves are announced 20 seconds ahead. The resident maker, twelve ticks wide, trades with any
    quote left behind.


    Discuss. A round trip of 10 contracts over four ticks earns $400. Being 15 ticks wrong on 10
    loses $1,500. How wide would you quote just before a rate decision? Who ended with a large
    position, and how could they have leaned their quote to shed it? Why might the Bourse spare
    makers the X check, and still hold their trades to Y?


    The prices and the widths are illustrative. The fourth task takes 139.00 as the bottom of X:
    change it if you change X.
  fr: >-
    Solution. Cotez 141,98 à l’achat et 142,02 à la vente, 10 contrats de chaque côté. Les clients
    achètent et vendent tour à tour, toutes les quatre secondes, et prennent tout ce qui se trouve à
    trois échelons ou moins de la juste valeur. Cotez de nouveau dès qu’un côté est épuisé. Cotez
    ensuite 130,00 et 150,00 : les deux cours sont hors de X, et la cotation est acceptée. Enfin,
    cotez 142,80 et 142,90 : le cours acheteur va trop loin dans le registre, les deux côtés sont
    rejetés, et la cotation précédente disparaît aussi.


    La juste valeur passe à 142,15 à 3 min, à 141,90 à 6 min et à 142,00 à 8 min. Les deux premiers
    mouvements sont annoncés 20 secondes d’avance. Le mainteneur en place, dont l’écart est de douze
    échelons, négocie contre toute cotation oubliée.


    Discussion. Un aller-retour de 10 contrats sur quatre échelons rapporte 400 $. Une erreur de 15
    échelons sur 10 contrats coûte 1 500 $. Quel écart coteriez-vous juste avant une décision sur les
    taux? Qui a fini avec une grosse position, et comment aurait-il pu décaler sa cotation pour s’en
    défaire? Pourquoi la Bourse dispenserait-elle les mainteneurs du contrôle de X tout en
    soumettant leurs opérations à Y?


    Les cours et les largeurs sont donnés à titre d’exemple. La quatrième tâche tient 139,00 pour la
    borne inférieure de X : modifiez-la si vous changez X.
seed: 7
instruments:
  - {symbol: CGB, product: CGB, control: 142.00, max_qty: 500, x: 3.00, y: 1.00, top_of_book: 30}
bots:
  - {id: supervisor, kind: supervisor}
  - {id: customer, kind: customer, qty: 3000, every: 4, reach: 3}
  - {id: follower, kind: momentum, qty: 30, reach: 4}
  - {id: maker, kind: market_maker, qty: 50, spread: 12, absorbs: true}
steps:
  - fair: {price: 142.00, wander: 1}
  - phase: continuous
  - wait: 160
  - news:
      en: Inflation figures in 20 seconds. Careful market makers widen their quotes.
      fr: L’inflation sort dans 20 secondes. Les mainteneurs prudents élargissent leur cotation.
  - wait: 20
  - news: {en: Inflation is lower than forecast. Bonds jump., fr: L’inflation est plus faible que prévu. Les obligations bondissent.}
  - fair: {price: 142.15, over: 5}
  - wait: 160
  - news: {en: The Bank of Canada speaks in 20 seconds., fr: La Banque du Canada s’exprime dans 20 secondes.}
  - wait: 20
  - news: {en: The Bank hints at higher rates. Bonds fall., fr: La Banque laisse entrevoir une hausse des taux. Les obligations chutent.}
  - fair: {price: 141.90, over: 5}
  - wait: 120
  - news:
      en: Buyers drift back. In the last two minutes, market makers bring their positions to zero.
      fr: >-
        Les acheteurs reviennent. Dans les deux dernières minutes, les mainteneurs soldent leur
        position.
  - fair: {price: 142.00, over: 60}
controls: [quote]
opening:
  - text:
      en: >-
        A market maker is always ready to buy and to sell. It sends both prices at once, in a quote,
        which the rules call a bulk quote: here a bid of 141.98 and an ask of 142.02.
      fr: >-
        Un mainteneur de marché est toujours prêt à acheter et à vendre. Il envoie ses deux cours à
        la fois, dans une cotation, que les règles appellent cotation en bloc : ici 141,98 à l’achat
        et 142,02 à la vente.
    given:
      - phase: continuous
      - quotes: {by: M, entries: [{id: M1, bid: 141.98, bid_qty: 10, ask: 142.02, ask_qty: 10}]}
  - text:
      en: >-
        Customers sell at its bid and buy at its ask, so it earns the spread. Its risk is that the
        price moves while it holds a position.
      fr: >-
        Les clients lui vendent à son cours acheteur et lui achètent à son cours vendeur : il gagne
        l’écart. Son risque est que le cours bouge pendant qu’il détient une position.
    given:
      - phase: continuous
      - quotes: {by: M, entries: [{id: M1, bid: 141.98, bid_qty: 10, ask: 142.02, ask_qty: 10}]}
    then: {order: {id: A1, by: A, side: buy, qty: 4, price: 142.02}}
tasks:
  - id: quote
    text:
      en: Quote at least 10 on each side, no more than 0.04 apart.
      fr: Cotez au moins 10 contrats de chaque côté, avec un écart d’au plus 0,04.
    nudge:
      en: Put one price a little under the middle of the market, and the other a little over.
      fr: Placez un cours un peu sous le milieu du marché, et l’autre un peu au-dessus.
    hint:
      en: >-
        In the Quote tab, bid 0.02 below the middle of the market and ask 0.02 above: 141.98 and
        142.02 at the start. Give 10 or more for both quantities.
      fr: >-
        Sous l’onglet Cotation, achetez 0,02 sous le milieu du marché et vendez 0,02 au-dessus :
        141,98 et 142,02 au départ. Donnez au moins 10 pour les deux quantités.
    rule: S.11
    when:
      event: accepted
      order: {type: quote, spread: {at_most: 0.04}, bid_qty: {at_least: 10}, ask_qty: {at_least: 10}}
  - id: bought
    text: {en: Have others sell you 20 contracts on your bid., fr: Achetez 20 contrats en laissant des vendeurs venir à votre cours acheteur.}
    nudge:
      en: Sellers go to the highest bid. Is it yours, and is there any of it left?
      fr: Les vendeurs vont au plus haut cours acheteur. Est-ce le vôtre, et en reste-t-il?
    hint:
      en: Stay near the middle, and send your quote again each time that it trades.
      fr: Restez près du milieu, et renvoyez votre cotation chaque fois qu’elle s’exécute.
    rule: S.5
    when: {event: trade, side: buy, role: maker, order: {type: quote}, total: 20}
  - id: sold
    text: {en: Have others buy 20 contracts at your ask., fr: Vendez 20 contrats en laissant des acheteurs venir à votre cours vendeur.}
    nudge:
      en: Buyers go to the lowest ask. Is it yours, and is there any of it left?
      fr: Les acheteurs vont au plus bas cours vendeur. Est-ce le vôtre, et en reste-t-il?
    hint:
      en: If only your bid trades, your prices are too high. Lower both.
      fr: Si seul votre côté acheteur s’exécute, vos cours sont trop hauts. Baissez les deux.
    rule: S.5
    when: {event: trade, side: sell, role: maker, order: {type: quote}, total: 20}
  - id: outside-x
    text:
      en: >-
        Have a quote accepted with its bid below “X min”.
      fr: >-
        Faites accepter une cotation dont le cours acheteur est sous « X min ».
    nudge:
      en: X does not judge quotes. Find “X min” on the ladder, and go under it.
      fr: X ne juge pas les cotations. Repérez « X min » sur l’échelle, et passez dessous.
    hint:
      en: Bid 130.00 and ask 150.00. An ordinary order at either price would be rejected.
      fr: Cotez 130,00 et 150,00. Un ordre ordinaire serait rejeté à l’un ou l’autre de ces cours.
    rule: 6.102B(6)
    when: {event: accepted, order: {type: quote, bid: {at_most: 138.99}}}
    explanation:
      en: >-
        X does not judge a market maker’s quotes. Y still judges their trades: a quote that would
        trade outside Y is rejected whole.
      fr: >-
        X ne juge pas les cotations d’un mainteneur de marché. Y juge encore leurs opérations :
        celle qui se négocierait hors de Y est rejetée en entier.
  - id: rejected
    text:
      en: >-
        Have a quote rejected by the top-of-book limit.
      fr: >-
        Faites rejeter une cotation par la fourchette en tête de registre.
    nudge:
      en: The top-of-book limit does judge quotes. Find “Top max”, and bid over it.
      fr: >-
        La fourchette en tête de registre, elle, juge les cotations. Repérez « Tête max », et
        achetez au-dessus.
    hint:
      en: Bid far above the best ask, such as 142.80, with an ask of 142.90.
      fr: Donnez un cours acheteur bien au-dessus du meilleur cours vendeur, comme 142,80, et un cours vendeur de 142,90.
    rule: 6.102B(2)(c)(ii)
    when: {event: rejected, rule: 6.102B(2)(c), order: {type: quote}}
    explanation:
      en: >-
        Both sides were rejected, and your earlier quote was withdrawn too. You are out of the
        market until you quote again.
      fr: >-
        Les deux côtés sont rejetés, et votre cotation précédente est retirée aussi. Vous êtes hors
        du marché jusqu’à la prochaine.
participants: [{id: M, market_maker: true}]
questions:
  - id: ordinary
    drill: 6.102B(6)
    asks: records
    text:
      en: M is a market maker, and sends this as an ordinary order. What becomes of it?
      fr: M est mainteneur de marché et envoie ceci comme ordre ordinaire. Qu’advient-il de l’ordre?
    rule: 6.102B(6)
    given: [{phase: continuous}]
    then: {order: {id: M1, by: M, side: buy, qty: 10, price: 130.00}}
    shows: [limits]
    predict: outcome
    explanation:
      en: Only quotes are exempt from X. A market maker’s ordinary orders are judged like anyone’s.
      fr: >-
        Seules les cotations échappent à X. Les ordres ordinaires d’un mainteneur de marché sont
        jugés comme les autres.
  - id: replaced
    drill: S.12
    asks: outcome
    text:
      en: >-
        M quoted 10 on each side, then sent a new quote for 10, a tick higher. Now comes a buyer who
        would pay either ask. How many contracts trade?
      fr: >-
        M a coté 10 de chaque côté, puis envoyé une nouvelle cotation de 10, un échelon plus haut.
        Arrive alors un acheteur prêt à payer l’un ou l’autre cours. Combien de contrats se
        négocient?
    rule: S.11
    opens: 120
    given:
      - phase: continuous
      - quotes: {by: M, entries: [{id: M1, bid: 141.98, bid_qty: 10, ask: 142.02, ask_qty: 10}]}
      - quotes: {by: M, entries: [{id: M2, bid: 141.99, bid_qty: 10, ask: 142.03, ask_qty: 10}]}
    then: {order: {id: A1, by: A, side: buy, qty: 25, price: 142.05}}
    shows: []
    predict: volume
    explanation:
      en: >-
        The second quote replaced the first, so only 10 were offered.
      fr: >-
        La seconde cotation a remplacé la première : seuls 10 contrats étaient offerts.
  - id: through-y
    drill: 6.102B(2)(b)(vi)
    asks: volume
    text:
      en: The bid of this quote reaches both offers. How many contracts trade?
      fr: Le cours acheteur de cette cotation atteint les deux ordres de vente. Combien de contrats se négocient?
    opens: 240
    points: 2
    given:
      - phase: continuous
      - order: {id: A1, by: A, side: sell, qty: 5, price: 142.95}
      - order: {id: A2, by: A, side: sell, qty: 5, price: 143.05}
    then: {quotes: {by: M, entries: [{id: M1, bid: 143.05, bid_qty: 10, ask: 143.15, ask_qty: 10}]}}
    shows: [book, limits]
    predict: volume
    explanation:
      en: >-
        A quote is rejected whole, even the part that could trade inside Y. An ordinary order would
        be accepted, and trade that part.
      fr: >-
        Une cotation est rejetée en entier, même la partie négociable dans Y. Un ordre ordinaire
        serait accepté, et négocierait cette partie.
