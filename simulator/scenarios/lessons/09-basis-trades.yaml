format: 1
title: {en: The basis trade on close, fr: L’opération sur la base du cours de clôture}
minutes: 11
goals:
  - en: Trade a basis, and see it become a position in the future.
    fr: Négocier une base et la voir devenir une position sur le contrat à terme.
  - en: Work out the intermediate price, the final price and a corrected one.
    fr: Calculer le prix intermédiaire, le prix définitif et un prix corrigé.
  - en: Know when the basis book stops while the future goes on.
    fr: Savoir quand le registre de la base s’arrête alors que le contrat à terme continue.
brief:
  en: >-
    Your fund is valued at the index’s 4 p.m. close. In BSFU17 you agree only on a basis: you get the
    future SXFU17 at the close plus that basis. The basis book shuts at 3:59.
  fr: >-
    Votre fonds est évalué à la clôture de l’indice, à 16 h. Sur BSFU17, vous ne convenez que d’une
    base : vous obtenez le contrat SXFU17 à la clôture plus cette base. Le registre de la base ferme
    à 15 h 59.
notes:
  en: >-
    Solution. In BSFU17, buy 10 at the best ask, 3.70. The position appears in SXFU17, at the index
    plus 3.70. Offer 1 at the best ask, and a customer takes it. In SXFU17, sell at the best bid.
    Send a basis order during the halt at 3:55, or after 3:59. At 4:00 the final price arrives by
    itself.


    With the index at 889.71, a basis of 3.70 gives 893.41. The close of 888.56 makes it 892.26. A
    minute later the close is corrected to 888.60, and the price to 892.30.


    Discuss. Who wants the closing price, whatever it is? A fund that is measured against it. The
    index fell after most of the class had bought: did the buyers lose? Compare with those who bought
    the future itself. 892.26 is not on the future’s tick, and a final price may even fall outside
    its limits. Why is that acceptable here? Why halt the basis book, and not the future, when the
    stock market has a fault?


    The basis and the index’s two levels are those of the example in circular 054-18. The widths, the
    correction and the book’s hours are illustrative. The real basis book has no market maker: the bot
    that quotes it here stands in for other traders.
  fr: >-
    Solution. Sur BSFU17, achetez 10 contrats au meilleur cours vendeur, 3,70. La position apparaît
    sur SXFU17, à l’indice plus 3,70. Offrez 1 contrat au meilleur cours vendeur, et un client le
    prend. Sur SXFU17, vendez au meilleur cours acheteur. Envoyez un ordre sur la base pendant
    l’arrêt de 15 h 55, ou après 15 h 59. À 16 h, le prix définitif arrive de lui-même.


    Avec l’indice à 889,71, une base de 3,70 donne 893,41. La clôture de 888,56 ramène ce prix à
    892,26. Une minute plus tard, la clôture est corrigée à 888,60, et le prix à 892,30.


    Discussion. Qui veut le cours de clôture, quel qu’il soit? Un fonds évalué d’après lui. L’indice a
    baissé après les achats de la classe : les acheteurs ont-ils perdu? Comparez avec ceux qui ont
    acheté le contrat à terme lui-même. 892,26 ne respecte pas l’échelon du contrat, et un prix
    définitif peut même sortir de ses fourchettes. Pourquoi est-ce acceptable ici? Pourquoi arrêter
    le registre de la base, et non le contrat à terme, quand le marché des actions est en panne?


    La base et les deux niveaux de l’indice viennent de l’exemple de la circulaire 054-18. Les
    largeurs, la correction et l’horaire du registre sont donnés à titre d’exemple. Le vrai
    registre de la base n’a pas de mainteneur de marché : le robot qui le cote ici joue les autres
    négociateurs.
seed: 9
date: 2017-08-15
time: "15:51"
instruments:
  - {symbol: BSFU17, product: BSF, future: SXFU17, control: 3.65, max_qty: 500, x: 10.00, hours: ["09:30", "15:59"]}
  - {symbol: SXFU17, product: SXF, underlying: TX60, expiry: 2017-09-14, control: 893.00, max_qty: 500, x: 5%, y: 2%}
bots:
  - {id: supervisor, kind: supervisor}
  - {id: customer, kind: customer, symbol: BSFU17, qty: 2000, every: 5, reach: 1}
  - {id: basis-maker, kind: market_maker, symbol: BSFU17, qty: 200, spread: 2, absorbs: true}
  - {id: maker, kind: market_maker, symbol: SXFU17, qty: 100, spread: 2, absorbs: true}
  - {id: trader, kind: noise, symbol: SXFU17, qty: 10}
steps:
  - fair: {symbol: BSFU17, price: 3.65, wander: 0}
  - fair: {symbol: SXFU17, price: 893.40, wander: 2}
  - phase: continuous
  - underlying: {name: TX60, price: 889.71, previous_close: 889.30}
  - wait: 5
  - news:
      en: >-
        The index is at 889.71. The real basis book has no market maker: here, a bot stands in
        for other traders.
      fr: >-
        L’indice est à 889,71. Le vrai registre de la base n’a pas de mainteneur de marché. Ici,
        un robot remplace les autres négociateurs.
  - wait: 145
  - underlying: {name: TX60, price: 889.10}
  - fair: {symbol: SXFU17, price: 892.80, over: 15}
  - news:
      en: The index slips to 889.10. The future follows it, and the basis does not move.
      fr: L’indice glisse à 889,10. Le contrat à terme le suit, et la base ne bouge pas.
  - wait: 90
  - underlying: {name: TX60, disrupted: true}
    expect: [{event: state, symbol: BSFU17, state: halted}]
  - news:
      en: A fault at the Toronto Stock Exchange. The basis book is halted, and the future trades on.
      fr: Panne à la Bourse de Toronto. Le registre de la base est arrêté, et le contrat à terme se négocie toujours.
  - wait: 90
  - underlying: {name: TX60, disrupted: false}
  - news: {en: The fault is fixed. The basis book is open until 3:59., fr: La panne est réglée. Le registre de la base est ouvert jusqu’à 15 h 59.}
  - wait: 90
  - underlying: {name: TX60, price: 888.56}
  - fair: {symbol: SXFU17, price: 892.30, over: 15}
  - news: {en: The index is at 888.56. One minute left to trade the basis., fr: "L’indice est à 888,56. Il reste une minute pour négocier la base."}
  - wait: 120
  - news:
      en: The index closes at 888.56. A basis of 3.70 gives a final price of 892.26.
      fr: L’indice clôture à 888,56. Une base de 3,70 donne un prix définitif de 892,26.
  - wait: 60
  - underlying: {name: TX60, close: 888.60}
  - news:
      en: The close is corrected to 888.60. It is before 5 p.m., so final prices change today.
      fr: La clôture est corrigée à 888,60. Comme il n’est pas encore 17 h, les prix définitifs changent aujourd’hui.
controls: []
opening:
  - text:
      en: >-
        An index sums up many shares in one number: here the S&P/TSX 60, or TX60. Its future costs a
        little more or less, and that gap is the basis. With the index at 889.71 and the future at
        893.41, the basis is 3.70.
      fr: >-
        Un indice résume de nombreuses actions en un nombre : ici, le S&P/TSX 60, ou TX60. Son
        contrat à terme coûte un peu plus ou un peu moins, et cette différence est la base. Avec
        l’indice à 889,71 et le contrat à 893,41, la base est de 3,70.
    given:
      - phase: continuous
      - underlying: {name: TX60, price: 889.71}
      - order: {id: A1, by: A, side: sell, qty: 10, price: 3.70, symbol: BSFU17}
    then: {order: {id: B1, by: B, side: buy, qty: 10, price: 3.70, symbol: BSFU17}}
    shows: []
  - text:
      en: >-
        A fund wants the 4 p.m. closing price, which no one knows yet. So it negotiates only the
        basis, in a book of its own: BSFU17. A price of 3.70 there means “the close, plus 3.70”.
        Until the close, the trade carries an intermediate price, from the index at that moment.
      fr: >-
        Un fonds veut le cours de clôture de 16 h, que personne ne connaît encore. Il négocie donc
        seulement la base, dans un registre à part : BSFU17. Un cours de 3,70 y veut dire « la
        clôture, plus 3,70 ». D’ici là, l’opération porte un prix intermédiaire, tiré de l’indice du
        moment.
    given:
      - phase: continuous
      - underlying: {name: TX60, price: 889.71}
      - order: {id: A1, by: A, side: buy, qty: 10, price: 3.60, symbol: BSFU17}
      - order: {id: A2, by: A, side: sell, qty: 10, price: 3.70, symbol: BSFU17}
  - text:
      en: >-
        By the close, the index has fallen. The basis stays 3.70, so the buyer’s price falls with
        it. What they hold is the future.
      fr: >-
        À la clôture, l’indice a baissé. La base reste de 3,70 : le prix de l’acheteur baisse donc
        d’autant. Ce qu’il détient, c’est le contrat à terme.
    given:
      - phase: continuous
      - underlying: {name: TX60, price: 889.71}
      - order: {id: A1, by: A, side: sell, qty: 10, price: 3.70, symbol: BSFU17}
      - order: {id: B1, by: B, side: buy, qty: 10, price: 3.70, symbol: BSFU17}
    then: {underlying: {name: TX60, close: 888.56}}
    shows: []
tasks:
  - id: final
    text:
      en: Buy 10 in BSFU17 at a basis near 3.70, and get their final price at the close.
      fr: Achetez 10 BSFU17 à une base d’environ 3,70, et recevez leur prix définitif à la clôture.
    nudge:
      en: The price that you type here is not the future’s. It is only what is added to the close.
      fr: >-
        Le cours que vous tapez ici n’est pas celui du contrat à terme. C’est seulement ce qui
        s’ajoute à la clôture.
    hint:
      en: >-
        Before 3:59, buy 10 at the best ask, 3.70. Under Fills, see the index plus your basis. The
        final price comes by itself at 4:00.
      fr: >-
        Avant 15 h 59, achetez 10 contrats au meilleur cours vendeur, 3,70. Sous Exécutions, voyez
        l’indice plus votre base. Le prix définitif arrive de lui-même à 16 h.
    rule: 6.116(c)
    points: 2
    when: [{event: trade, symbol: BSFU17, side: buy, total: 10}, {event: basis_priced, stage: final}]
    explanation:
      en: >-
        The close is known, so your price is final: the index’s close, plus your basis.
      fr: >-
        La clôture est connue, et votre prix est définitif : la clôture de l’indice, plus votre
        base.
  - id: offer
    text:
      en: Offer to sell 1 at a basis of your own, and let a buyer take it.
      fr: Offrez de vendre 1 contrat à votre propre base, et laissez un acheteur le prendre.
    nudge:
      en: >-
        Selling a basis is agreeing to sell the future at the close plus that much. Ask for more
        than the best bid.
      fr: >-
        Vendre une base, c’est accepter de vendre le contrat à la clôture plus ce montant. Demandez
        plus que le meilleur cours acheteur.
    hint:
      en: The basis book works like any other. Sell 1 at its best ask, and wait a few seconds.
      fr: Le registre de la base fonctionne comme les autres. Vendez 1 contrat à son meilleur cours vendeur et attendez quelques secondes.
    rule: 6.116(c)
    when: {event: trade, symbol: BSFU17, side: sell, role: maker}
  - id: future
    text:
      en: What you buy in BSFU17 becomes SXFU17 futures. Once you hold some, sell one SXFU17.
      fr: >-
        Ce que vous achetez dans BSFU17 devient des contrats SXFU17. Dès que vous en avez, vendez-en
        un.
    nudge:
      en: Look at Position, at the top. Which instrument do you hold?
      fr: Regardez Position, en haut. Quel instrument détenez-vous?
    hint:
      en: After buying the basis, switch to SXFU17 and sell at its best bid.
      fr: Après l’achat de la base, passez à SXFU17 et vendez à son meilleur cours acheteur.
    rule: 6.116(c)
    when: [{event: trade, symbol: BSFU17, side: buy}, {event: trade, symbol: SXFU17, side: sell}]
  - id: shut
    text:
      en: Wait until the basis book stops, then try to send it an order.
      fr: Attendez que le registre de la base s’arrête, puis essayez d’y envoyer un ordre.
    nudge:
      en: >-
        It stops twice: briefly when the stock market has a fault, and for good just before the
        close.
      fr: >-
        Il s’arrête deux fois : brièvement lors d’une panne du marché des actions, puis pour de bon
        juste avant la clôture.
    hint:
      en: Try during the halt at 3:55, or at any time after 3:59.
      fr: Essayez pendant l’arrêt de 15 h 55, ou n’importe quand après 15 h 59.
    rule: 6.116(c)
    when: {event: rejected, symbol: BSFU17, rule: [6.116(c), S.3]}
questions:
  - id: negative
    drill: 6.116(c)
    asks: final
    text:
      en: A basis of −1.25 traded with the index at 889.71. Now the close is published. What is the final price?
      fr: Une base de −1,25 s’est négociée avec l’indice à 889,71. La clôture est maintenant publiée. Quel est le prix définitif?
    rule: 6.116(c)
    points: 2
    given:
      - phase: continuous
      - underlying: {name: TX60, price: 889.71}
      - order: {id: A1, by: A, symbol: BSFU17, side: sell, qty: 10, price: -1.25}
      - order: {id: B1, by: B, symbol: BSFU17, side: buy, qty: 10, price: -1.25}
    then: {underlying: {name: TX60, close: 888.56}}
    shows: []
    predict: basis_priced.price
    explanation:
      en: >-
        The final price is the close plus the basis, even a negative one. The index at the time of
        the trade no longer counts.
      fr: >-
        Le prix définitif est la clôture plus la base, même négative. L’indice au moment de
        l’opération ne compte plus.
  - id: beyond-limits
    drill: 6.116(c)
    asks: price
    text:
      en: A basis of 4.00 has traded. The index then closes so low that the future’s X limits are far above it. What is the final price?
      fr: Une base de 4,00 s’est négociée. L’indice clôture ensuite bien en dessous de la fourchette X du contrat à terme. Quel est le prix définitif?
    rule: 6.116(c)
    opens: 120
    given:
      - phase: continuous
      - underlying: {name: TX60, price: 889.71}
      - order: {id: A1, by: A, symbol: BSFU17, side: sell, qty: 10, price: 4.00}
      - order: {id: B1, by: B, symbol: BSFU17, side: buy, qty: 10, price: 4.00}
    then: {underlying: {name: TX60, close: 820.00}}
    shows: []
    predict: basis_priced.price
    explanation:
      en: >-
        The limits judge the basis when it trades, and not the final price.
      fr: >-
        Les fourchettes jugent la base quand elle se négocie, et non le prix définitif.
  - id: disrupted
    drill: 6.116(c)
    asks: outcome
    text:
      en: The stock market has a fault. What becomes of this order for the future?
      fr: Le marché des actions est en panne. Qu’advient-il de cet ordre sur le contrat à terme?
    rule: 6.116(c)
    opens: 180
    given:
      - phase: continuous
      - order: {id: A1, by: A, symbol: SXFU17, side: sell, qty: 10, price: 893.40}
      - underlying: {name: TX60, disrupted: true}
    then: {order: {id: B1, by: B, symbol: SXFU17, side: buy, qty: 10, price: 893.40}}
    predict: outcome
    explanation:
      en: >-
        The fault stops only the basis book, which needs a closing price. The future goes on
        trading.
      fr: >-
        La panne n’arrête que le registre de la base, qui a besoin d’un cours de clôture. Le contrat
        à terme se négocie toujours.
