format: 1
title: {en: A volatile day, fr: Une journée agitée}
minutes: 15
mode: realistic
goals:
  - en: Trade through an opening, a fall, a halt, a reserved state and a close.
    fr: Traverser une ouverture, une chute, un arrêt, un état réservé et une fermeture.
  - en: Stay inside a top-of-book limit that is not published.
    fr: Respecter une fourchette en tête de registre qui n’est pas publiée.
  - en: Pick the right order, and name the rule that stops the wrong one.
    fr: Choisir le bon ordre, et nommer la règle qui arrête le mauvais.
brief:
  en: >-
    A whole day of SXF in 15 minutes, and the news is bad. You see X and Y, but not the top-of-book
    limit. The broker B12 takes committed orders.
  fr: >-
    Toute une journée du SXF en 15 minutes, et les nouvelles sont mauvaises. Vous voyez X et Y, mais
    pas la fourchette en tête de registre. Le courtier B12 accepte les ordres fermes.
notes:
  en: >-
    The day, in minutes from the start. Opening at 1:00. Regular session at 4:00, with a wider
    top-of-book limit that is not announced. A fall towards Y from 5:00. A circuit breaker at 6:30,
    then a pre-opening. Reserved state at 7:50, since the price is below Y. A new control price, and
    a reopening at 8:20. A rebound from 10:00. Pre-closing at 13:30, and the closing auction at 14:30.


    Solution. Send an on-open order in either pre-opening, or an on-close order at the end. Buy 1
    about 5.00 above the best ask, then again at the card’s nearest price. Sell with a stop whose
    trigger is near the best bid and whose limit is 0.50 lower. Sell 60 for the Client account, in
    pieces, at the best bid. Send B12 a committed order for 100 in the middle of the spread, while
    the market is calm.


    Discuss, with the chart of the debrief. Which band refused the most orders, and when? Each has
    its job: X for absurd prices, the top of the book for prices far from the market, Y for a market
    that has moved too far, and a review for what gets past all three. Did the reserved state prevent
    the fall, or only give time to think? Whose stop failed to trade? Would publishing the third band
    help honest traders more than those who would game it?


    The prices, the widths and the lengths of the stages are illustrative. A real circuit breaker
    takes a much larger fall. The desk shows the top-of-book limit: keep it off the projector.
  fr: >-
    La journée, en minutes depuis le début. Ouverture à 1 min. Séance régulière à 4 min, avec une
    fourchette en tête de registre élargie sans annonce. Chute vers Y dès 5 min. Coupe-circuit à
    6 min 30 s, puis préouverture. État réservé à 7 min 50 s, car le cours est sous Y. Nouveau cours
    de contrôle, et reprise à 8 min 20 s. Rebond dès 10 min. Préfermeture à 13 min 30 s, et enchère
    de fermeture à 14 min 30 s.


    Solution. Envoyez un ordre de type À l’ouverture pendant l’une des préouvertures, ou de type À
    la fermeture en fin de journée. Achetez 1 contrat environ 5,00 au-dessus du meilleur cours
    vendeur, puis de nouveau au cours le plus proche indiqué. Vendez par un stop dont le déclencheur
    est près du meilleur cours acheteur et la limite 0,50 plus bas. Vendez 60 contrats pour le
    compte Client, en plusieurs ordres, au meilleur cours acheteur. Envoyez à B12 un ordre ferme de
    100 contrats au milieu de l’écart, quand le marché est calme.


    Discussion, avec le graphique du bilan. Quelle fourchette a refusé le plus d’ordres, et quand?
    Chacune a son rôle : X pour les cours absurdes, la tête de registre pour les cours éloignés du
    marché, Y pour un marché qui a trop bougé, et la révision pour ce qui échappe aux trois. L’état
    réservé a-t-il empêché la chute, ou seulement donné le temps de réfléchir? Quels stops ne se sont
    pas exécutés? Publier la troisième fourchette aiderait-il davantage les négociateurs honnêtes ou
    ceux qui voudraient en abuser?


    Les cours, les largeurs et la durée des étapes sont donnés à titre d’exemple. Un vrai
    coupe-circuit suppose une chute bien plus forte. Le pupitre montre la fourchette en tête de
    registre : ne le projetez pas.
seed: 12
time: "09:11"
instruments:
  - {symbol: SXF, product: SXF, underlying: TX60, control: 980.00, max_qty: 2000, x: 5%, y: 2%,
     top_of_book: 27, early: {top_of_book: 17}}
bots:
  - {id: supervisor, kind: supervisor}
  - id: dealer
    kind: dealer
    orders:
      - {side: buy, qty: 300, away: 10}
      - {side: sell, qty: 300, away: 10}
  - {id: customer, kind: customer, qty: 2000, every: 2, reach: 3}
  - {id: follower, kind: momentum, qty: 20, reach: 5}
  - {id: intern, kind: fat_finger, qty: 30, every: 40, reach: 60}
  - {id: maker, kind: market_maker, qty: 40, spread: 6, absorbs: true}
  - {id: B12, kind: counterparty}
steps:
  - fair: {price: 980.00, wander: 4}
  - phase: pre_open
  - wait: 5
  - news:
      en: Asian markets fell overnight. The opening auction is one minute into the lesson.
      fr: >-
        Les marchés d’Asie ont reculé cette nuit. L’enchère d’ouverture a lieu après une minute de
        leçon.
  - wait: 55
  - phase: continuous
  - news: {en: The auction has opened the market., fr: L’enchère a ouvert le marché.}
  - wait: 90
  - news: {en: Rumours surround a large lender., fr: Des rumeurs courent sur un grand prêteur.}
  - fair: {price: 978.00, over: 40}
  - wait: 150
  - news: {en: The lender suspends withdrawals. Everyone is selling., fr: Le prêteur suspend les retraits. Tout le monde vend.}
  - fair: {price: 962.00, over: 80}
  - wait: 90
  - underlying: {name: TX60, circuit_breaker: true}
    expect: [{event: state, state: halted}]
  - news:
      en: A circuit breaker halts the stock market, and SXF with it. You can still cancel.
      fr: Un coupe-circuit arrête le marché des actions, et le SXF avec lui. Vous pouvez encore annuler.
  - wait: 20
  - phase: pre_open
  - order: {id: exit, by: fund, side: sell, qty: 2000, price: 955.00}
  - news:
      en: Pre-opening for one minute. Compare the theoretical price with Y.
      fr: Préouverture pendant une minute. Comparez le cours théorique à Y.
  - wait: 60
  - phase: continuous
    expect: [{event: state, state: reserved}]
  - wait: 15
  - control: {price: 955.00}
  - order: {id: bargain, by: pension-fund, side: buy, qty: 2000, price: 955.00}
  - news:
      en: >-
        The fall is real: the control price moves to 955.00. The next auction can reopen the market.
      fr: >-
        La chute est réelle : le cours de contrôle passe à 955,00. La prochaine enchère peut rouvrir
        le marché.
  - wait: 115
  - news: {en: The central bank steps in. Buyers return., fr: La banque centrale intervient. Les acheteurs reviennent.}
  - fair: {price: 963.00, over: 50}
  - wait: 120
  - news: {en: Calm returns. Continuous trading ends in 90 seconds., fr: Le calme revient. La négociation continue prend fin dans 90 secondes.}
  - wait: 90
  - phase: pre_close
  - news:
      en: Pre-closing. On-close orders trade in one minute, in the last auction.
      fr: Préfermeture. Les ordres de type À la fermeture s’exécuteront dans une minute, à la dernière enchère.
  - wait: 60
  - phase: closed
    expect: [{event: state, state: closed}]
controls: [type, account]
opening:
  - text:
      en: >-
        Today, every rule is in force, and you see X and Y. X rejects absurd prices. Y stops trades
        from going too far: an order trades what it can inside Y, and the rest waits at the limit.
      fr: >-
        Aujourd’hui, toutes les règles s’appliquent, et vous voyez X et Y. X rejette les cours
        absurdes. Y retient les opérations : un ordre négocie ce qu’il peut dans Y, et le reste
        attend à la limite.
    given:
      - phase: continuous
      - order: {id: A1, by: A, side: buy, qty: 10, price: 979.70}
      - order: {id: B1, by: B, side: sell, qty: 10, price: 980.30}
    shows: [book, limits]
  - text:
      en: >-
        The top-of-book limit applies too: it rejects a buy far above the best ask, or a sell far
        below the best bid. It is not published, so you learn where it is only by running into it.
      fr: >-
        La fourchette limite en tête de registre s’applique aussi : elle rejette un achat bien
        au-dessus du meilleur vendeur, ou une vente bien sous le meilleur acheteur. Comme elle n’est
        pas publiée, on ne la découvre qu’en s’y heurtant.
    given:
      - phase: continuous
      - order: {id: A1, by: A, side: buy, qty: 10, price: 979.70}
      - order: {id: B1, by: B, side: sell, qty: 10, price: 980.30}
    then: {order: {id: C1, by: C, side: buy, qty: 1, price: 990.00}}
    shows: [book]
tasks:
  - id: auction
    text: {en: Trade in an auction., fr: Négociez lors d’une enchère.}
    nudge:
      en: >-
        There are three auctions today: the opening, a reopening and the close. The first is in one
        minute.
      fr: >-
        Il y a trois enchères aujourd’hui : l’ouverture, une réouverture et la clôture. La première
        a lieu dans une minute.
    hint:
      en: Use the type On open in a pre-opening or the reserved state, or On close in the pre-closing.
      fr: Utilisez le type À l’ouverture en préouverture ou à l’état réservé, ou À la fermeture en préfermeture.
    rule: S.6
    when: {event: trade, role: auction}
  - id: unseen
    text:
      en: Run into the top-of-book limit with a buy, then buy at its very edge.
      fr: Heurtez-vous à la fourchette en tête de registre avec un achat, puis achetez à sa borne même.
    nudge:
      en: The ladder does not show this limit. A rejection’s card does.
      fr: L’échelle ne montre pas cette fourchette. L’explication d’un rejet, oui.
    hint:
      en: >-
        While trading is continuous, buy 1 about 5.00 above the best ask. On the card, press “Put it
        in the ticket”, then send at once.
      fr: >-
        En négociation continue, achetez 1 contrat environ 5,00 au-dessus du meilleur cours vendeur.
        Dans l’explication, appuyez sur « Reporter dans la fiche », puis envoyez aussitôt.
    rule: 6.102B(2)(c)(ii)
    when:
      - {event: rejected, side: buy, rule: 6.102B(2)(c)}
      - {event: trade, side: buy, order: {suggested: true}}
  - id: stop
    text: {en: Sell through a stop., fr: Vendez au moyen d’un ordre stop.}
    nudge:
      en: A sell stop wakes when the market trades down to its trigger.
      fr: Un stop de vente se réveille quand le marché baisse jusqu’à son déclencheur.
    hint:
      en: Put the trigger near the best bid, and the limit about 0.50 lower. If the market leaves it behind, cancel it and send another.
      fr: Placez le déclencheur près du meilleur cours acheteur et la limite environ 0,50 plus bas. Si le marché s’en éloigne, annulez-le et envoyez-en un autre.
    rule: 6369(2)(c)(i)
    when: {event: trade, side: sell, order: {type: stop_limit}}
  - id: client
    text:
      en: Sell 60 for a client. Once some has traded, a refusal starts you over.
      fr: Vendez 60 contrats pour un client. Une fois la vente entamée, un refus fait recommencer.
    nudge:
      en: Say whose order it is, and keep its price close to the market.
      fr: Indiquez pour qui est l’ordre, et gardez son cours près du marché.
    hint:
      en: >-
        Set the account to Client. While trading is continuous, sell 60 about 0.50 under the best
        bid.
      fr: >-
        Choisissez le compte Client. En négociation continue, vendez 60 contrats environ 0,50 sous
        le meilleur cours acheteur.
    rule: 6.116(b)
    points: 2
    when: {event: trade, side: sell, order: {account: client}, total: 60}
    without: {event: [rejected, eliminated], order: {account: client}}
  - id: committed
    text:
      en: Trade 100 with B12 without showing the order to the market.
      fr: Négociez 100 contrats avec B12 sans afficher l’ordre au registre.
    nudge:
      en: One type of order names the other party, and never enters the book.
      fr: Un type d’ordre désigne la contrepartie, et n’entre jamais au registre.
    hint:
      en: Use the type Committed, strictly between the best bid and ask. If the market moves away first, change the price.
      fr: Utilisez le type Ordre ferme, strictement entre les meilleurs cours. Si le marché s’éloigne entre-temps, changez le cours.
    rule: 6369(2)(f)
    when: {event: trade, arranged: committed}
questions:
  - id: first-check
    drill: 6.102B(2)
    asks: paragraph
    text:
      en: This sell is beyond all three bands. Which one does the rejection cite?
      fr: Cette vente dépasse les trois fourchettes. Laquelle le rejet cite-t-il?
    given:
      - phase: continuous
      - order: {id: A1, by: A, side: buy, qty: 10, price: 979.80}
    then: {order: {id: B1, by: B, side: sell, qty: 10, price: 98.00}}
    predict: rejected.limit
    choices:
      x: {en: The X limits, fr: La fourchette X}
      y: {en: The Y limits, fr: La fourchette Y}
      top_of_book: {en: The top-of-book limits, fr: La fourchette en tête de registre}
    explanation:
      en: >-
        X is checked before the other two, and only the first limit that is broken is cited.
      fr: >-
        X est vérifiée avant les deux autres, et seule la première fourchette franchie est citée.
  - id: at-the-floor
    drill: 6.102B(2)(b)(v)
    asks: outcome
    text:
      en: The market has fallen to the bottom of Y. This sell is close enough to the best bid. What becomes of it?
      fr: Le marché est tombé au bas de Y. Cette vente est assez proche du meilleur cours acheteur. Qu’advient-il de l’ordre?
    opens: 240
    given:
      - phase: continuous
      - order: {id: A1, by: A, side: buy, qty: 5, price: 960.50}
      - order: {id: A2, by: A, side: buy, qty: 50, price: 960.20}
    then: {order: {id: B1, by: B, side: sell, qty: 20, price: 960.20}}
    shows: [book, limits]
    predict: outcome
    explanation:
      en: The first 5 trade inside Y. The next buyer is below Y, so the rest waits at “Y min”.
      fr: >-
        Les 5 premiers se négocient dans Y. L’acheteur suivant est sous Y : le reste attend à « Y
        min ».
  - id: liquidation
    drill: 6.1(b)(ii)
    asks: outcome
    text:
      en: >-
        In an emergency, the Bourse allows only trades that close positions. B holds 5 contracts.
        What becomes of this sell?
      fr: >-
        En situation d’urgence, la Bourse ne permet que les opérations qui ferment une position. B
        détient 5 contrats. Qu’advient-il de cette vente?
    opens: 400
    given:
      - phase: continuous
      - order: {id: A1, by: A, side: sell, qty: 5, price: 980.00}
      - order: {id: B1, by: B, side: buy, qty: 5, price: 980.00}
      - order: {id: C1, by: C, side: buy, qty: 20, price: 979.80}
      - emergency: {symbol: SXF, liquidation_only: true}
    then: {order: {id: B2, by: B, side: sell, qty: 8, price: 979.80}}
    predict: outcome
    explanation:
      en: Selling 8 would close B’s 5, and open a new position of −3. The whole order is rejected.
      fr: Vendre 8 fermerait les 5 de B et ouvrirait une position de −3. Tout l’ordre est rejeté.
  - id: review
    drill: 6381(d)(ii)
    asks: price
    text:
      en: Suppose that a trade T1 was made at 965.00, inside every band. The increment for SXF is 1% of the reference price. What is the trade’s price after this review?
      fr: Supposons qu’une opération T1 se soit faite à 965,00, dans toutes les fourchettes. Pour le SXF, l’incrément est de 1 % du prix repère. Quel est le prix de l’opération après cette révision?
    rule: 6381(d)(ii)
    opens: 540
    points: 2
    given:
      - phase: continuous
      - order: {id: A1, by: A, side: buy, qty: 5, price: 965.00}
      - order: {id: B1, by: B, side: sell, qty: 5, price: 965.00}
    then: {review: {trade: T1, by: B, reference: 980.00}}
    shows: []
    predict: reviewed.price
    explanation:
      en: >-
        1% of 980.00 is 9.80, and 980.00 − 9.80 is the edge.
      fr: >-
        1 % de 980,00 fait 9,80, et la borne est 980,00 − 9,80.
