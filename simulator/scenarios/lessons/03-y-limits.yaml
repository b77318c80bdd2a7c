format: 1
title: {en: The Y limits, fr: La fourchette Y}
minutes: 9
goals:
  - en: See that X judges an order’s price, and Y the price of a trade.
    fr: Constater que X juge le cours d’un ordre, et Y celui d’une opération.
  - en: Predict whether an order beyond Y rests, is repriced or is eliminated.
    fr: Prévoir si un ordre au-delà de Y attend, change de cours ou est supprimé.
  - en: Know what the Bourse can do when the market reaches Y.
    fr: Savoir ce que la Bourse peut faire quand le marché atteint Y.
brief:
  en: >-
    BAX is a future on interest rates. BAXH, for March, is at the top of Y. BAXM, for June, is at
    the bottom. Send orders past the limit in each, and see three different endings.
  fr: >-
    Le BAX est un contrat à terme sur taux d’intérêt. BAXH, pour mars, est en haut de Y. BAXM, pour
    juin, est en bas. Envoyez des ordres au-delà de la limite et observez trois dénouements.
notes:
  en: >-
    Solution. Y runs from 97.685 to 98.885, and X from 97.385 to 99.185. In BAXH only 5 are offered
    inside Y. Buy 20 at 98.900: 5 trade, and 15 rest at 98.885, where a customer soon takes them.
    The 5 come back each second, so anyone who is eliminated just sends it again. In BAXM the best
    bid is a tick below Y: sell 1 at 97.680, and it is eliminated. Buy 1 at 97.500, and it rests. Y
    is lifted on BAXM for a minute at 3:00 and at 7:00. The same sell then trades.


    Discuss. Three orders were priced beyond Y, and only what they would have traded at set them
    apart. Why keep the remainder at the bound, and not cancel it? Who is protected when a sell is
    eliminated, and who is hurt if the fall is real?


    The last question shows the rule’s blind spot: one bid left above Y has every seller eliminated.
    Here a stand-in supervisor cancels such an order after ten seconds, under convention S.13.


    The control price and the widths are those of the examples in circular 163-17, and are
    illustrative. Two months would not really move apart like this. The last two tasks take 97.680
    as the first price below Y: change them if you change Y.
  fr: >-
    Solution. Y va de 97,685 à 98,885, et X de 97,385 à 99,185. Sur BAXH, seuls 5 contrats sont
    offerts à l’intérieur de Y. Achetez-en 20 à 98,900 : 5 se négocient et 15 attendent à 98,885, où
    un client les prend peu après. Les 5 reviennent chaque seconde : si l’ordre est supprimé, il
    suffit de le renvoyer. Sur BAXM, le meilleur cours acheteur est un échelon sous Y : une vente à
    97,680 est supprimée. Un achat à 97,500 reste au registre. Y est levée sur BAXM pendant une
    minute, à 3 min et à 7 min. La même vente s’exécute alors.


    Discussion. Trois ordres avaient un cours hors de Y; seul le cours auquel ils se seraient
    exécutés les distingue. Pourquoi garder le solde à la borne plutôt que l’annuler? Qui protège-t-on
    en supprimant une vente, et à qui nuit-on si la baisse est réelle?


    La dernière question montre l’angle mort de la règle : un seul achat resté au-dessus de Y fait
    supprimer toutes les ventes. Ici, un superviseur suppléant annule un tel ordre après dix
    secondes, selon la convention S.13.


    Le cours de contrôle et les largeurs viennent des exemples de la circulaire 163-17 et ne servent
    que d’illustration. Deux échéances ne s’écarteraient pas ainsi en réalité. Les deux dernières
    tâches tiennent 97,680 pour le premier cours sous Y : modifiez-les si vous changez Y.
seed: 3
instruments:
  - {symbol: BAXH, product: BAX, rank: 1, control: 98.285, max_qty: 500, x: 0.90, y: 0.60}
  - {symbol: BAXM, product: BAX, rank: 2, control: 98.285, max_qty: 500, x: 0.90, y: 0.60}
bots:
  - {id: supervisor, kind: supervisor}
  - {id: customer-h, kind: customer, symbol: BAXH, side: sell, qty: 5000, every: 1, reach: 0}
  - {id: customer-m, kind: customer, symbol: BAXM, side: sell, qty: 5000, every: 1, reach: 0}
  - id: dealer-h
    kind: dealer
    symbol: BAXH
    orders:
      - {side: buy, qty: 200, away: 2}
      - {side: sell, qty: 5, past_y: -1}
      - {side: sell, qty: 200, past_y: 1}
  - id: dealer-m
    kind: dealer
    symbol: BAXM
    orders:
      - {side: buy, qty: 200, away: 1}
      - {side: sell, qty: 200, away: 3}
steps:
  - fair: {symbol: BAXH, price: 98.870, wander: 0}
  - fair: {symbol: BAXM, price: 97.685, wander: 0}
  - phase: continuous
  - wait: 60
  - news:
      en: No one will pay a price inside Y for BAXM. Sellers are being eliminated.
      fr: Personne ne veut payer un cours compris dans Y pour BAXM. Les ordres de vente sont supprimés.
  - wait: 120
  - &lift {lift: {symbol: BAXM, limit: y}}
  - &lifted
    news:
      en: The Bourse suspends the Y limits on BAXM for one minute. X still applies.
      fr: La Bourse suspend la fourchette Y sur BAXM pendant une minute. X s’applique toujours.
  - wait: 60
  - &restore {restore: {symbol: BAXM, limit: y}}
  - news:
      en: The Y limits are back on BAXM. They will be suspended again in three minutes.
      fr: La fourchette Y est rétablie sur BAXM. Nouvelle suspension dans trois minutes.
  - wait: 180
  - *lift
  - *lifted
  - wait: 60
  - *restore
  - news:
      en: The Y limits are back on BAXM. One minute left.
      fr: La fourchette Y est rétablie sur BAXM. Il reste une minute.
controls: []
opening:
  - text:
      en: >-
        Inside X lies a narrower band, the Y limits. X judges the price that you type. Y judges the
        price at which you would trade.
      fr: >-
        Dans X se trouve une bande plus étroite, la fourchette Y. X juge le cours que vous tapez. Y
        juge le cours auquel vous négocieriez.
    given:
      - phase: continuous
      - order: {id: A1, by: A, side: buy, qty: 10, price: 98.280, symbol: BAXH}
      - order: {id: B1, by: B, side: sell, qty: 10, price: 98.290, symbol: BAXH}
    shows: [book, limits]
  - text:
      en: If its very first trade would be outside Y, the order is eliminated. Nothing trades.
      fr: Si sa toute première opération devait sortir de Y, l’ordre est supprimé. Rien ne se négocie.
    given:
      - phase: continuous
      - order: {id: A1, by: A, side: buy, qty: 10, price: 97.650, symbol: BAXH}
    then: {order: {id: B1, by: B, side: sell, qty: 5, price: 97.650, symbol: BAXH}}
    shows: [book, limits]
  - text:
      en: If part can trade inside Y, that part does. The rest is repriced, and waits at the limit.
      fr: >-
        Si une partie peut se négocier dans Y, elle le fait. Le solde est ramené à la limite, et y
        attend.
    given:
      - phase: continuous
      - order: {id: A1, by: A, side: buy, qty: 4, price: 97.700, symbol: BAXH}
      - order: {id: A2, by: A, side: buy, qty: 9, price: 97.650, symbol: BAXH}
    then: {order: {id: B1, by: B, side: sell, qty: 6, price: 97.650, symbol: BAXH}}
    shows: [book, limits]
tasks:
  - id: repriced
    text:
      en: >-
        In BAXH, buy more than is offered inside Y, and get the rest repriced.
      fr: >-
        Sur BAXH, achetez plus que ce qui est offert dans Y, et faites ramener le solde à sa borne.
    nudge:
      en: Find “Y max” on the ladder. Your order must reach the sellers on both sides of it.
      fr: >-
        Repérez « Y max » sur l’échelle. Votre ordre doit atteindre les vendeurs des deux côtés de
        cette limite.
    hint:
      en: Buy more than is offered inside Y, at a price above Y, such as 20 at 98.900. If someone got there first, send it again.
      fr: Achetez plus que ce qui est offert dans Y, à un cours au-dessus de Y, par exemple 20 à 98,900. Si on vous a devancé, renvoyez l’ordre.
    rule: 6.102B(2)(b)(vi)
    points: 2
    when: {event: repriced, symbol: BAXH, rule: 6.102B(2)(b)(vi)}
    explanation:
      en: >-
        What was offered inside Y traded. The rest was put at “Y max”, where a seller may take it at
        any moment: look at your position.
      fr: >-
        Ce qui était offert dans Y s’est négocié. Le reste a été placé à « Y max », où un vendeur
        peut le prendre à tout moment : regardez votre position.
  - id: eliminated
    text: {en: "In BAXM, get a sell order eliminated.", fr: "Sur BAXM, faites supprimer un ordre de vente."}
    nudge:
      en: Find “Y min” in BAXM. Where is the best bid?
      fr: Repérez « Y min » sur BAXM. Où est le meilleur cours acheteur?
    hint:
      en: >-
        Choose BAXM at the top. While Y is in force, sell 1 at 97.680: the best bid, just below Y.
      fr: >-
        Choisissez BAXM en haut. Pendant que Y s’applique, vendez 1 contrat à 97,680 : c’est le
        meilleur cours acheteur, juste sous Y.
    rule: 6.102B(2)(b)(v)
    when: {event: eliminated, symbol: BAXM, side: sell, rule: 6.102B(2)(b)(v)}
  - id: passive
    text:
      en: Have a buy order accepted at a price below Y.
      fr: Faites accepter un ordre d’achat à un cours inférieur à Y.
    nudge:
      en: Y only judges trades. Which buy order would trade with no one?
      fr: Y ne juge que les opérations. Quel ordre d’achat ne rencontrerait personne?
    hint:
      en: Stay inside X, at 97.500 for instance. The order trades with nothing, so Y has nothing to judge.
      fr: Restez dans X, à 97,500 par exemple. L’ordre ne rencontre rien, alors Y n’a rien à juger.
    rule: 6.102B(2)(b)(v)
    when: {event: accepted, side: buy, order: {price: {at_most: 97.680}}}
    explanation:
      en: Y judges trades only. Your buy met no seller, so it just waits, even below Y.
      fr: >-
        Y ne juge que les opérations. Votre achat n’a rencontré aucun vendeur : il attend donc, même
        sous Y.
  - id: lifted
    text:
      en: Wait for the Bourse to suspend Y, then sell BAXM at 97.680 or less.
      fr: Attendez que la Bourse suspende Y, puis vendez du BAXM à 97,680 ou moins.
    nudge:
      en: The Bourse can suspend Y for a while. It says so in the news.
      fr: La Bourse peut suspendre Y un moment. Elle l’annonce dans les nouvelles.
    hint:
      en: >-
        Y is suspended for one minute, three minutes into the lesson and again at seven. When the
        news says so, sell 1 BAXM at 97.680.
      fr: >-
        Y est suspendue pendant une minute, à trois minutes puis à sept. Quand la nouvelle
        l’annonce, vendez 1 BAXM à 97,680.
    rule: 6.102B(3)
    when: {event: trade, symbol: BAXM, side: sell, price: {at_most: 97.680}}
    opens: 180
    waits: [{from: 240, until: 420}, {from: 480}]
    explanation:
      en: >-
        Y would have eliminated this sell. The Bourse can suspend Y to let the price move, and X
        still applies.
      fr: >-
        Y aurait supprimé cette vente. La Bourse peut suspendre Y pour laisser le cours bouger, et X
        s’applique toujours.
questions:
  - id: priced-beyond
    drill: 6.102B(2)(b)(vi)
    asks: outcome
    text:
      en: This buy is priced above Y, and is small. What becomes of it?
      fr: Cet achat de petite taille a un cours supérieur à Y. Qu’advient-il de l’ordre?
    rule: 6.102B(2)(b)(v)
    given: &astride
      - phase: continuous
      - order: {id: A1, by: A, symbol: BAXH, side: sell, qty: 10, price: 98.870}
      - order: {id: A2, by: A, symbol: BAXH, side: sell, qty: 10, price: 98.900}
    then: {order: {id: B1, by: B, symbol: BAXH, side: buy, qty: 5, price: 98.950}}
    shows: [book, limits]
    predict: outcome
    explanation:
      en: >-
        Y judges the price of the trade, and not that of the order. The whole order finds a seller
        inside Y.
      fr: >-
        Y juge le cours de l’opération, et non celui de l’ordre. Tout l’ordre trouve un vendeur dans
        Y.
  - id: how-many
    drill: 6.102B(2)(b)(vi)
    asks: volume
    text:
      en: The same buyer now wants everything that is offered. How many contracts trade?
      fr: Le même acheteur veut maintenant tout ce qui est offert. Combien de contrats se négocient?
    opens: 60
    given: *astride
    then: {order: {id: B1, by: B, symbol: BAXH, side: buy, qty: 20, price: 98.950}}
    shows: [book, limits]
    predict: volume
    explanation:
      en: Only the 10 at 98.870 are inside Y. The rest of the order waits at “Y max”.
      fr: Seuls les 10 à 98,870 sont dans Y. Le reste de l’ordre attend à « Y max ».
  - id: stray
    drill: 6.102B(2)(b)(v)
    asks: outcome
    text:
      en: This sell is priced well inside Y. Look at the best bid. What becomes of the sell?
      fr: Le cours de cette vente est bien à l’intérieur de Y. Regardez le meilleur cours acheteur. Qu’advient-il de la vente?
    opens: 180
    points: 2
    given:
      - phase: continuous
      - order: {id: A1, by: A, symbol: BAXH, side: buy, qty: 1, price: 99.000}
      - order: {id: A2, by: A, symbol: BAXH, side: buy, qty: 50, price: 98.280}
    then: {order: {id: B1, by: B, symbol: BAXH, side: sell, qty: 10, price: 98.280}}
    shows: [book, limits]
    predict: outcome
    explanation:
      en: >-
        A sell meets the best bid first, and that bid is above Y. Its first trade would be outside
        Y, so it is eliminated.
      fr: >-
        Une vente rencontre d’abord le meilleur acheteur, qui est au-dessus de Y. Sa première
        opération sortirait de Y : elle est donc supprimée.
