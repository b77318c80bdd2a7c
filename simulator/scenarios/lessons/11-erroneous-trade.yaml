format: 1
title: {en: An erroneous trade, fr: Une opération erronée}
minutes: 10
goals:
  - en: Ask for a review in time, with what Market Operations needs.
    fr: Demander une révision à temps, avec ce qu’il faut au Service des opérations de marché.
  - en: Work out the no-review range, and the adjusted price.
    fr: Calculer la fourchette de non-révision et le prix ajusté.
  - en: Know when a trade stands, is adjusted or is cancelled.
    fr: Savoir quand une opération est maintenue, ajustée ou annulée.
brief:
  en: >-
    CGB is worth 142.00, but little is offered and there are no Y limits. Make a bad trade on
    purpose, then call Market Operations. A decision takes about 20 seconds.
  fr: >-
    Le CGB vaut 142,00, mais le marché est peu liquide et il n’y a pas de fourchette Y. Faites exprès une
    mauvaise opération, puis appelez le Service des opérations de marché. La décision prend environ
    20 secondes.
notes:
  en: >-
    Solution. Buy 20 at 143.00: 5 trade at 142.02 and 15 at 142.90. Note the number of the second
    trade. Open the Review tab, and give it with your trader id and the Firm
    account. The reference price is 142.00 and the increment 0.40, so the price becomes 142.40. Sell
    1 at the best bid and call about it: it stands. Do so again, and this time press Agree to cancel
    before the decision. The dealer agrees too, and the trade is cancelled.


    A stand-in supervisor decides each call after 20 seconds, with the bots’ fair value as its
    reference price. To decide one yourself, act on it at the desk before then.


    Discuss. The mistake cost 15 × 0.90 × $1,000, or $13,500, and still costs $6,000 after the
    adjustment. Why not make the buyer whole? Why adjust rather than cancel? Think of the seller, who
    may have hedged already. Which of X, Y and the top-of-book limit would have prevented the trade?
    Compare a rejection, which takes no time, with 15 minutes to call and 30 to decide.


    The increment comes from the table of circular 054-18. The prices and the width of X are
    illustrative.
  fr: >-
    Solution. Achetez 20 contrats à 143,00 : 5 se négocient à 142,02 et 15 à 142,90. Notez le numéro
    de la seconde opération. Ouvrez l’onglet Révision et donnez-le, avec
    votre identifiant et le compte Firme. Le prix repère est de 142,00 et l’incrément de 0,40 : le
    prix devient donc 142,40. Vendez 1 contrat au meilleur cours acheteur et appelez à son sujet :
    l’opération est maintenue. Recommencez, en appuyant cette fois sur Accepter d’annuler avant la
    décision. Le courtier accepte aussi, et l’opération est annulée.


    Un superviseur suppléant tranche chaque demande après 20 secondes, en prenant la juste valeur
    des robots comme prix repère. Pour en trancher une vous-même, intervenez au pupitre avant lui.


    Discussion. L’erreur a coûté 15 × 0,90 × 1 000 $, soit 13 500 $, et coûte encore 6 000 $ après
    l’ajustement. Pourquoi ne pas dédommager entièrement l’acheteur? Pourquoi ajuster plutôt
    qu’annuler? Pensez au vendeur, qui s’est peut-être déjà couvert. Laquelle des trois fourchettes
    aurait empêché l’opération? Comparez un rejet, instantané, aux 15 minutes pour appeler et aux 30
    minutes pour décider.


    L’incrément vient du tableau de la circulaire 054-18. Les cours et la largeur de X sont donnés à
    titre d’exemple.
seed: 11
instruments:
  - {symbol: CGB, product: CGB, control: 142.00, max_qty: 500, x: 3.00}
bots:
  - {id: supervisor, kind: supervisor, after: 20}
  - {id: seller, kind: customer, side: sell, qty: 5000, every: 1, reach: 2}
  - {id: buyer, kind: customer, side: buy, qty: 5000, every: 5, reach: 40}
  - id: dealer
    kind: dealer
    orders:
      - {side: buy, qty: 500, away: 3}
      - {side: sell, qty: 5, away: 2}
      - {side: sell, qty: 500, away: 90}
steps:
  - fair: {price: 142.00, wander: 0}
  - phase: continuous
  - wait: 45
  - order: {id: slip, by: fund, side: buy, qty: 50, price: 143.00}
  - news:
      en: A fund typed 143.00 for 142.00, and has just paid 142.90. That was inside the X limits.
      fr: >-
        Un fonds a tapé 143,00 au lieu de 142,00 et vient de payer 142,90. C’était dans la
        fourchette X.
  - wait: 75
  - news:
      en: For CGB, the no-review range is the reference price plus or minus 0.40.
      fr: Pour le CGB, la fourchette de non-révision s’étend à 0,40 de part et d’autre du prix repère.
  - wait: 180
  - news:
      en: >-
        Bonds ease a little. A review goes by the price just before the trade, and not by the price
        now.
      fr: >-
        Les obligations fléchissent. Une révision se fonde sur le cours d’avant l’opération, et non
        sur l’actuel.
  - fair: {price: 141.95, over: 30}
  - wait: 210
  - news:
      en: Ninety seconds left. Make your last calls now.
      fr: Il reste 90 secondes. Faites vos derniers appels maintenant.
controls: [call]
opening:
  - text:
      en: >-
        Some mistakes pass every limit. This buyer typed too high a price when little was offered,
        and paid far more than the contract is worth.
      fr: >-
        Certaines erreurs franchissent toutes les fourchettes. Cet acheteur a tapé un cours trop
        élevé alors que l’offre était faible, et a payé bien plus que la valeur du contrat.
    given:
      - phase: continuous
      - order: {id: A1, by: A, side: sell, qty: 2, price: 142.02}
      - order: {id: A2, by: A, side: sell, qty: 30, price: 142.80}
    then: {order: {id: B1, by: B, side: buy, qty: 10, price: 143.00}}
  - text:
      en: >-
        They have 15 minutes to ask for a review. The Bourse takes the fair price just before the
        trade, or reference price, plus or minus an increment, here 0.40: that is the no-review
        range. A trade inside it stands. One outside it is adjusted to the edge. If both parties
        agree, it can be cancelled.
      fr: >-
        Il a 15 minutes pour demander une révision. La Bourse prend le juste cours d’avant
        l’opération, ou prix repère, plus ou moins un incrément, ici 0,40 : c’est la fourchette de
        non-révision. Dedans, l’opération est maintenue. En dehors, elle est ramenée à la borne. Si
        les deux parties y consentent, elle peut être annulée.
    given:
      - phase: continuous
      - order: {id: A1, by: A, side: sell, qty: 2, price: 142.02}
      - order: {id: A2, by: A, side: sell, qty: 30, price: 142.80}
      - order: {id: B1, by: B, side: buy, qty: 10, price: 143.00}
    then: {review: {trade: T2, by: B, reference: 142.00}}
    shows: []
tasks:
  - id: mistake
    text:
      en: Buy 20 at too high a price, and pay more than 142.50 for some of them.
      fr: Achetez 20 contrats à un cours trop élevé, dont une partie à plus de 142,50.
    nudge:
      en: >-
        Look up the ladder: after the first few contracts, where is the next seller?
      fr: >-
        Remontez l’échelle : après les premiers contrats, où est le vendeur suivant?
    hint:
      en: Buy 20 at 143.00. Only a few are offered near the market.
      fr: Achetez 20 contrats à 143,00. Il n’y en a que quelques-uns près du marché.
    rule: 6381(a)
    when: {event: trade, side: buy, price: {at_least: 142.51}, order: {qty: {at_least: 20}}}
    explanation:
      en: >-
        Your order ran out of cheap sellers. Your profit uses the last price: your own high one
        at first, so the real loss shows only at the next trade.
      fr: >-
        Votre ordre a épuisé les vendeurs bon marché. Votre profit suit le dernier cours : il peut
        afficher un gain tant que ce cours est votre propre erreur, puis il montre la vraie perte.
  - id: adjusted
    text: {en: Have the price of that trade adjusted., fr: Faites ajuster le prix de cette opération.}
    nudge:
      en: >-
        Only Market Operations can change a trade. They need its number, and to know who is calling.
      fr: >-
        Seul le Service des opérations de marché peut modifier une opération. Il lui faut son
        numéro, et savoir qui appelle.
    hint:
      en: >-
        Open the Review tab, and pick your trade at 142.90. Give your id, which is at the top of the
        screen, and ask. The decision takes 20 seconds.
      fr: >-
        Ouvrez l’onglet Révision et choisissez votre opération à 142,90. Donnez votre identifiant,
        affiché en haut de l’écran, puis demandez. La décision prend 20 secondes.
    rule: 6381(d)(ii)
    points: 2
    when: {event: reviewed, outcome: adjusted, by: me}
  - id: stands
    text:
      en: Make a trade at a normal price, call about it, and see it stand.
      fr: Négociez à un cours normal, demandez une révision, et voyez l’opération maintenue.
    nudge:
      en: You first need a trade within 0.40 of 142.00.
      fr: Il vous faut d’abord une opération à 0,40 au plus de 142,00.
    hint:
      en: >-
        In the Order tab, sell 1 at the best bid. In the Review tab, ask about that trade. Do not
        agree to cancel: wait for the decision.
      fr: >-
        Sous Ordre, vendez 1 contrat au meilleur cours acheteur. Sous Révision, appelez au sujet de
        cette opération. N’acceptez pas d’annuler : attendez la décision.
    rule: 6381(d)(i)
    when: {event: reviewed, outcome: stands, by: me}
  - id: cancelled
    text:
      en: Make a new trade, ask for its review, and agree to cancel it.
      fr: Faites une nouvelle opération, demandez sa révision, et acceptez de l’annuler.
    nudge:
      en: You need a new trade, and a new call. This time, act before the Bourse decides.
      fr: >-
        Il vous faut une nouvelle opération, et un nouvel appel. Cette fois, agissez avant la
        décision de la Bourse.
    hint:
      en: >-
        Sell 1 at the best bid, and ask for a review. Press “Agree to cancel” within 20 seconds. The
        dealer always agrees, but a classmate may not.
      fr: >-
        Vendez 1 contrat au meilleur cours acheteur, et demandez une révision. Appuyez sur
        « Accepter d’annuler » dans les 20 secondes. Le courtier accepte toujours, mais une personne
        de la classe peut refuser.
    rule: 6381(d)(i)
    points: 2
    when: [{event: review, status: consented, by: me}, {event: reviewed, outcome: cancelled}]
    explanation:
      en: The other party agreed too. That is what allows a trade at a normal price to be cancelled.
      fr: >-
        L’autre partie a accepté aussi. C’est ce qui permet d’annuler une opération faite à un cours
        normal.
questions:
  - id: new-price
    drill: 6381(d)(ii)
    asks: price
    text:
      en: Suppose that a trade T1 was made at 141.10. The increment is 0.40. What is the trade’s price after this review?
      fr: Supposons qu’une opération T1 se soit faite à 141,10. L’incrément est de 0,40. Quel est le prix de l’opération après cette révision?
    rule: 6381(d)(ii)
    points: 2
    given:
      - phase: continuous
      - &low-bid {order: {id: A1, by: A, side: buy, qty: 10, price: 141.10}}
      - &low-sale {order: {id: B1, by: B, side: sell, qty: 10, price: 141.10}}
    then: {review: {trade: T1, by: B, reference: 142.00}}
    shows: []
    predict: reviewed.price
    explanation:
      en: >-
        The edge is the reference price less one increment: 142.00 − 0.40.
      fr: >-
        La borne est le prix repère moins un incrément : 142,00 − 0,40.
  - id: on-the-edge
    drill: 6381(d)
    asks: ruling
    text:
      en: This time T1 was at 142.40, exactly one increment away. What does the Bourse decide?
      fr: Cette fois, T1 s’est faite à 142,40, à exactement un incrément. Que décide la Bourse?
    rule: 6381(d)(i)
    opens: 120
    given:
      - phase: continuous
      - order: {id: A1, by: A, side: sell, qty: 10, price: 142.40}
      - order: {id: B1, by: B, side: buy, qty: 10, price: 142.40}
    then: {review: {trade: T1, by: B, reference: 142.00}}
    shows: []
    predict: reviewed.outcome
    choices:
      stands: {en: The trade stands, fr: L’opération est maintenue}
      adjusted: {en: Its price is adjusted, fr: Son prix est ajusté}
      cancelled: {en: It is cancelled, fr: Elle est annulée}
    explanation:
      en: The edge belongs to the no-review range, so a trade exactly on it stands.
      fr: >-
        La borne fait partie de la fourchette de non-révision : une opération faite à ce cours est
        maintenue.
  - id: too-late
    drill: 6381(b)
    asks: records
    text:
      en: B notices a bad trade after 20 minutes, and the call is refused. How long did B have?
      fr: B remarque une mauvaise opération après 20 minutes, et sa demande est refusée. De combien de temps B disposait-il?
    opens: 180
    given: [{phase: continuous}, *low-bid, *low-sale, {wait: 1200}]
    then: {review: {trade: T1, by: B}}
    shows: []
    predict: rejected.seconds
    choices:
      300: {en: 5 minutes, fr: 5 minutes}
      600: {en: 10 minutes, fr: 10 minutes}
      900: {en: 15 minutes, fr: 15 minutes}
    explanation:
      en: A review must be asked for within 15 minutes of the trade.
      fr: La révision doit être demandée dans les 15 minutes qui suivent l’opération.
