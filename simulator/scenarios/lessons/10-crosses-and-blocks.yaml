format: 1
title: {en: Crosses and blocks, fr: Applications et opérations en bloc}
minutes: 12
goals:
  - en: Expose a prearranged order to the market for the required delay.
    fr: Exposer au marché un ordre préarrangé pendant le délai prescrit.
  - en: Choose between a cross, committed orders and a block, by product and size.
    fr: Choisir entre l’application, les ordres fermes et le bloc, selon le produit et la taille.
  - en: Report a block in time.
    fr: Déclarer un bloc à temps.
brief:
  en: >-
    CGB is a bond future, and SXF an index future. In the cross, your firm sells to its own client.
    After that, your partner is the broker B12, or a classmate, whom you name by trader id.
  fr: >-
    Le CGB est un contrat à terme sur obligations, et le SXF, sur indice. Dans l’application, votre
    firme vend à son propre client. Ensuite, votre partenaire est le courtier B12, ou une personne
    de la classe, désignée par son identifiant.
notes:
  en: >-
    Solution. The cross, in CGB: buy 10 at 142.00 for the Client account, with your trader id as the
    cross tag. Wait five seconds, then sell 10 at 142.00 for the Firm account, with the same tag. A
    second order sent too soon starts the task over, for half its points. The committed order, in
    SXF: buy 100 at 980.00, naming B12. The blocks, in CGB: propose 500 at 142.00 to B12, which is
    rejected, then 1,500, and press Send the report.


    B12 answers within a second. It declines a price more than 50 ticks from the fair value, and
    mirrors a committed order only once its price is strictly between the best bid and ask. Pairs
    can name each other instead. Tags are shared by the whole market, so each person needs their own.


    In a class, many first orders will trade with someone else during the delay. That is the point of
    the delay: the client gets the market’s best, and the firm bears the risk of losing the trade.


    Discuss. Rank the three by how much the market sees before the trade. Why does less exposure call
    for a larger size? Why must a block neither set the last price nor trigger a stop?


    The delays and the minimums come from the tables of circular 054-18. The prices and the widths
    are illustrative.
  fr: >-
    Solution. L’application, sur CGB : achetez 10 contrats à 142,00 pour le compte Client, avec
    votre identifiant comme étiquette d’application. Attendez cinq secondes, puis vendez-en 10 à
    142,00 pour le compte Firme, avec la même étiquette. Un second ordre envoyé trop tôt fait
    recommencer la tâche, pour la moitié des points. L’ordre ferme, sur SXF : achetez 100 contrats à
    980,00 en désignant B12. Les blocs, sur CGB : proposez à B12 un bloc de 500 contrats à 142,00,
    qui est rejeté, puis un de 1 500, et appuyez sur Envoyer le rapport.


    B12 répond en une seconde. Il refuse un cours à plus de 50 échelons de la juste valeur, et ne
    répond à un ordre ferme que lorsque son cours est strictement entre les meilleurs cours. Deux
    participants peuvent aussi se désigner l’un l’autre. Les étiquettes sont communes à tout le
    marché : chacun doit avoir la sienne.


    En classe, bien des premiers ordres s’exécuteront contre un tiers pendant le délai. C’est sa
    raison d’être : le client obtient ce que le marché a de mieux, et la firme risque de perdre
    l’opération.


    Discussion. Classez les trois façons selon ce que le marché voit avant l’opération. Pourquoi une
    exposition moindre exige-t-elle une taille plus grande? Pourquoi un bloc ne doit-il ni fixer le
    dernier cours ni déclencher un stop?


    Les délais et les minimums viennent des tableaux de la circulaire 054-18. Les cours et les
    largeurs sont donnés à titre d’exemple.
seed: 10
instruments:
  - {symbol: CGB, product: CGB, control: 142.00, max_qty: 2000, x: 3.00, y: 1.00}
  - {symbol: SXF, product: SXF, control: 980.00, max_qty: 2000, x: 5%, y: 2%}
bots:
  - {id: supervisor, kind: supervisor}
  - {id: bond-customer, kind: customer, symbol: CGB, qty: 200, every: 20, reach: 3}
  - {id: bond-maker, kind: market_maker, symbol: CGB, qty: 100, spread: 6, absorbs: true}
  - {id: index-customer, kind: customer, symbol: SXF, qty: 5000, every: 1, reach: 4}
  - {id: index-maker, kind: market_maker, symbol: SXF, qty: 30, spread: 10, absorbs: true}
  - {id: B12, kind: counterparty}
steps:
  - fair: {symbol: CGB, price: 142.00, wander: 0}
  - fair: {symbol: SXF, price: 980.00, wander: 0}
  - phase: continuous
  - wait: 10
  - news:
      en: In a cross for a client, the market must see the client’s order first.
      fr: Dans une application pour un client, le marché doit voir l’ordre du client en premier.
  - wait: 170
  - news:
      en: A committed order skips the queue, so it must beat both the best bid and the best ask.
      fr: >-
        Un ordre ferme évite la file : il doit donc battre les meilleurs cours acheteur et vendeur.
  - wait: 180
  - block: {id: pension, symbol: CGB, qty: 2000, price: 142.02, buyer: pension-fund, seller: bank}
    expect: [{event: trade, qty: 2000, arranged: block}]
  - news:
      en: A block of 2,000 CGB has traded at 142.02. The volume jumped, and the book did not move.
      fr: Un bloc de 2 000 CGB s’est négocié à 142,02. Le volume a bondi, et le registre n’a pas bougé.
  - wait: 120
  - news: {en: Bonds edge up after a strong auction., fr: Les obligations montent un peu après une adjudication réussie.}
  - fair: {symbol: CGB, price: 142.02, over: 20}
  - wait: 120
  - news:
      en: Two minutes left. Every block must be reported to the Bourse.
      fr: Il reste deux minutes. Tout bloc doit être déclaré à la Bourse.
controls: [type, account, cross, deal]
opening:
  - text:
      en: >-
        You may not simply trade with a partner in private. In a cross, the first order stays in the
        book for five seconds, where anyone can take it. The second follows, with the same tag, and
        gets whatever is left. Sent too soon, it is rejected.
      fr: >-
        On ne peut pas simplement négocier en privé avec un partenaire. Dans une application, le
        premier ordre reste cinq secondes au registre, où chacun peut le prendre. Le second suit,
        avec la même étiquette, et obtient ce qui reste. Envoyé trop tôt, il est rejeté.
    given:
      - phase: continuous
      - order: {id: A1, by: A, side: buy, qty: 10, price: 142.00, symbol: CGB, cross: K}
      - wait: 5
    then: {order: {id: B1, by: B, side: sell, qty: 10, price: 142.00, symbol: CGB, cross: K}}
  - text:
      en: >-
        With committed orders, each partner sends an order that names the other. There is no delay.
        They must be large (100 contracts in SXF), and priced strictly between the best bid and ask.
        The price is judged when the second arrives.
      fr: >-
        Avec des ordres fermes, chaque partenaire envoie un ordre qui nomme l’autre, sans délai. Il
        les faut gros (100 contrats pour le SXF), et strictement entre les meilleurs cours. Le cours
        est jugé à l’arrivée du second.
    given:
      - phase: continuous
      - order: {id: C1, by: C, side: buy, qty: 5, price: 979.50, symbol: SXF}
      - order: {id: C2, by: C, side: sell, qty: 5, price: 980.50, symbol: SXF}
      - order: {id: A1, by: A, side: buy, qty: 100, price: 980.00, symbol: SXF, type: committed, with: B}
    then: {order: {id: B1, by: B, side: sell, qty: 100, price: 980.00, symbol: SXF, type: committed, with: A}}
  - text:
      en: >-
        A block trade is larger still. It is agreed away from the book, and then reported to the
        Bourse.
      fr: >-
        Une opération en bloc est plus grosse encore. Elle se conclut hors du registre, puis se
        déclare à la Bourse.
    given:
      - phase: continuous
      - order: {id: C1, by: C, symbol: CGB, side: buy, qty: 100, price: 141.97}
      - order: {id: D1, by: D, symbol: CGB, side: sell, qty: 100, price: 142.03}
    then: {block: {id: A1, symbol: CGB, qty: 1500, price: 142.00, buyer: A, seller: B}}
tasks:
  - id: cross
    text:
      en: >-
        Cross 10 CGB at 142.00: enter your client’s buy, wait out the delay, then enter your firm’s
        sell.
      fr: >-
        Faites une application de 10 CGB à 142,00 : l’achat du client, le délai, puis la vente de
        votre firme.
    nudge:
      en: >-
        The Bourse knows a cross by its tag: any word of your own, the same on both orders. Each
        order also says whose account it is for.
      fr: >-
        La Bourse reconnaît une application à son étiquette : un mot de votre choix, le même sur les
        deux ordres. Chaque ordre indique aussi son compte.
    hint:
      en: >-
        Buy 10 at 142.00, with the account Client and your id as the cross tag. Wait five seconds.
        Sell 10 at 142.00, with the account Firm and the same tag.
      fr: >-
        Achetez 10 contrats à 142,00, avec le compte Client et votre identifiant comme étiquette.
        Attendez cinq secondes. Vendez-en 10 à 142,00, avec le compte Firme et la même étiquette.
    rule: 6380c(1)(ii)
    points: 2
    when:
      - {event: accepted, symbol: CGB, side: buy, order: {cross: any, account: client}}
      - {event: accepted, symbol: CGB, side: sell, order: {second: true, account: firm}}
    # A trade with oneself uses up the client's order, which must then be sent again.
    without: [{event: rejected, rule: 6380c(1)(ii)}, {event: flagged, rule: S.7}]
  - id: committed
    text: {en: Trade 100 SXF with B12 by committed order., fr: Négociez 100 SXF avec B12 par ordre ferme.}
    nudge:
      en: A committed order names the other party, and is priced inside the spread.
      fr: Un ordre ferme désigne la contrepartie, et son cours se situe dans l’écart.
    hint:
      en: >-
        Choose SXF at the top, and the type Committed. Buy 100 at 980.00, with B12 as the other
        party.
      fr: >-
        Choisissez SXF en haut, et le type Ordre ferme. Achetez 100 contrats à 980,00, avec B12
        comme contrepartie.
    rule: 6369(2)(f)
    points: 2
    when: {event: trade, symbol: SXF, arranged: committed}
  - id: too-small
    text:
      en: Propose a block of 500 CGB, and learn the minimum.
      fr: Proposez un bloc de 500 CGB, et découvrez le minimum.
    nudge:
      en: A block is not an order. It has a tab of its own, beside Order.
      fr: Un bloc n’est pas un ordre. Il a son propre onglet, à côté d’Ordre.
    hint:
      en: >-
        Choose CGB at the top, and open the Deal tab. Propose a block trade of 500 at 142.00, with
        B12 as the other party.
      fr: >-
        Choisissez CGB en haut, et ouvrez l’onglet Entente. Proposez une opération en bloc de 500
        contrats à 142,00, avec B12 comme contrepartie.
    rule: 6380d(1)(ii)
    when: {event: rejected, symbol: CGB, rule: 6380d(1)(ii)}
  - id: block
    text: {en: "Trade a block of CGB, then report it.", fr: "Négociez un bloc de CGB, puis déclarez-le."}
    nudge:
      en: The card of your rejection gave the minimum size.
      fr: L’explication de votre rejet donnait la taille minimale.
    hint:
      en: >-
        In the Deal tab, propose 1500 CGB at 142.00 to B12. Once B12 confirms, press “Send the
        report” under In progress.
      fr: >-
        Sous l’onglet Entente, proposez à B12 1500 CGB à 142,00. Dès que B12 confirme, appuyez sur
        « Envoyer le rapport », sous En cours.
    rule: 6380d(1)(ix)
    points: 2
    when: [{event: trade, symbol: CGB, arranged: block}, {event: deal, status: reported, by: me}]
    explanation:
      en: >-
        The block is reported. Do not mind the profit: it values your whole block at the book’s last
        price, so one tick moves it by $15,000 or more.
      fr: >-
        Le bloc est déclaré. Ne vous fiez pas au profit : il évalue tout votre bloc au dernier cours
        du registre, et un seul échelon le déplace de 15 000 $ ou plus.
questions:
  - id: too-soon
    drill: 6380c(1)(ii)
    asks: outcome
    text:
      en: The bid at 142.00 is the first order of a cross, sent three seconds ago. This is the second. What becomes of it?
      fr: L’achat à 142,00 est le premier ordre d’une application, envoyé il y a trois secondes. Voici le second. Que devient-il?
    given:
      - phase: continuous
      - order: {id: A1, by: A, symbol: CGB, side: buy, qty: 25, price: 142.00, cross: K}
      - wait: 3
    then: {order: {id: B1, by: B, symbol: CGB, side: sell, qty: 25, price: 142.00, cross: K}}
    predict: outcome
    explanation:
      en: Three seconds is short of the five for which the market must see the first order.
      fr: >-
        Trois secondes, c’est moins que les cinq pendant lesquelles le marché doit voir le premier
        ordre.
  - id: broken-up
    drill: 6380c(1)(iii)
    asks: records
    text:
      en: The first order of a cross was a bid for 25. During the delay, a stranger sold it 10. The delay is over, and here is the second order. How many does it trade?
      fr: Le premier ordre d’une application était un achat de 25 contrats. Pendant le délai, un tiers lui en a vendu 10. Le délai est écoulé, et voici le second ordre. Combien de contrats négocie-t-il?
    rule: 6380c(1)(iv)
    opens: 120
    given:
      - phase: continuous
      - order: {id: A1, by: A, symbol: CGB, side: buy, qty: 25, price: 142.00, cross: K}
      - order: {id: C1, by: C, symbol: CGB, side: sell, qty: 10, price: 142.00}
      - wait: 5
    then: {order: {id: B1, by: B, symbol: CGB, side: sell, qty: 25, price: 142.00, cross: K}}
    shows: []
    predict: volume
    explanation:
      en: >-
        The stranger took 10 of the 25, so only 15 were left for the second order.
      fr: >-
        Le tiers a pris 10 des 25 contrats : il n’en restait que 15 pour le second ordre.
  - id: on-the-bid
    drill: 6369(2)(f)(iii)
    asks: outcome
    text:
      en: A’s committed order is waiting, and this one mirrors it exactly. Look at its price. What becomes of it?
      fr: L’ordre ferme de A attend, et celui-ci en est le reflet exact. Regardez son cours. Que devient-il?
    opens: 240
    given:
      - phase: continuous
      - order: {id: C1, by: C, symbol: SXF, side: buy, qty: 5, price: 979.80}
      - order: {id: C2, by: C, symbol: SXF, side: sell, qty: 5, price: 980.20}
      - order: {id: A1, by: A, symbol: SXF, side: buy, qty: 100, price: 979.80, type: committed, with: B}
    then: {order: {id: B1, by: B, symbol: SXF, side: sell, qty: 100, price: 979.80, type: committed, with: A}}
    predict: outcome
    explanation:
      en: >-
        979.80 is the best bid itself, and a committed trade must be strictly inside the spread. The
        first order only waited. It is the second that is checked for this, and rejected as it
        arrives.
      fr: >-
        979,80 est le meilleur cours acheteur lui-même, alors qu’un ordre ferme doit se négocier
        strictement dans l’écart. Le premier ordre ne faisait qu’attendre. C’est le second qui subit
        ce contrôle, et il est rejeté à son arrivée.
  - id: past-the-book
    drill: 6380d(1)
    asks: paragraph
    text:
      en: This block is priced above an offer in the book. How many contracts trade in all?
      fr: Le cours de ce bloc est supérieur à celui d’une vente en attente au registre. Combien de contrats se négocient en tout?
    rule: 6380d(1)(vii)
    opens: 360
    given:
      - phase: continuous
      - order: {id: C1, by: C, symbol: CGB, side: sell, qty: 40, price: 142.02}
    then: {block: {id: A1, symbol: CGB, qty: 1500, price: 142.05, buyer: A, seller: B}}
    predict: volume
    explanation:
      en: >-
        A block trades apart from the book, so the waiting offer is not touched.
      fr: >-
        Un bloc se négocie hors du registre : l’ordre de vente en attente n’est pas touché.
