format: 1
title: {en: The fat finger and the X limits, fr: L’erreur de frappe et la fourchette X}
minutes: 7
goals:
  - en: Work out the X limits from the control price.
    fr: Calculer la fourchette X à partir du cours de contrôle.
  - en: Read a rejection, and correct the order.
    fr: Lire un rejet et corriger l’ordre.
  - en: Tell the mistakes that X stops from those that it lets through.
    fr: Distinguer les erreurs que X arrête de celles qu’elle laisse passer.
brief:
  en: >-
    CGB, the ten-year bond future, trades near 142.00. Make the classic typing mistakes on purpose,
    and see which ones the Bourse stops. Then fill a real order with no mistake.
  fr: >-
    Le CGB, contrat à terme sur obligations de dix ans, se négocie près de 142,00. Faites exprès les
    fautes de frappe classiques et voyez lesquelles la Bourse arrête. Exécutez ensuite un vrai ordre
    sans aucune faute.
notes:
  en: >-
    Solution. X runs from 139.00 to 145.00. Buy 1 at 1420.00: it is rejected, and the card gives
    145.00 as the nearest price. Buy 1 at 145.00: a price on the bound is inside, and it trades at
    the best ask. Buy 5,000 to meet the maximum size. Then sell 50 at the best bid, in one order or
    several. A rejection between the first sale and the fiftieth starts that task over, for half
    its points.


    At two minutes a trader sells at 14.20 and nothing happens. At three and a half, the same trader
    sells 500 at 141.00 for 142.00. That is inside X, so it trades down through the bids. Show it on
    the chart.


    Discuss. X looks at the order’s price, and not at where it would trade. It is centred on
    yesterday’s settlement, and does not follow the market. One point of CGB is $1,000 a contract:
    what is the worst mistake that still passes? Why not make X much narrower? That leads to Y.


    The width of 3.00 is the band that circular 163-17 lists for CGB under the older price filter.
    As a width of X it is illustrative, like the prices and the maximum size.
  fr: >-
    Solution. X va de 139,00 à 145,00. Achetez 1 contrat à 1420,00 : l’ordre est rejeté, et
    l’explication donne 145,00 comme cours le plus proche. Achetez à 145,00 : la borne fait partie de
    la fourchette, et l’ordre s’exécute au meilleur cours vendeur. Achetez 5 000 contrats pour
    buter sur la taille maximale. Vendez ensuite 50 contrats au meilleur cours acheteur, en un ou
    plusieurs ordres. Un rejet entre la première vente et la cinquantième fait recommencer la tâche,
    pour la moitié des points.


    À deux minutes, un négociateur vend à 14,20 et rien ne se passe. À trois minutes et demie, il
    vend 500 contrats à 141,00 au lieu de 142,00. Ce cours est dans X : l’ordre s’exécute donc
    contre des achats de plus en plus bas. Montrez-le sur le graphique.


    Discussion. X regarde le cours de l’ordre, et non celui auquel il s’exécuterait. Elle est centrée
    sur le prix de règlement de la veille et ne suit pas le marché. Un point du CGB vaut 1 000 $ par
    contrat : quelle est la pire erreur qui passe encore? Pourquoi ne pas resserrer X de beaucoup?
    Cela mène à Y.


    La largeur de 3,00 est celle que la circulaire 163-17 donne pour le CGB sous l’ancien filtre de
    prix. Comme largeur de X, elle sert d’exemple, tout comme les cours et la taille maximale.
seed: 2
instruments:
  - {symbol: CGB, product: CGB, control: 142.00, max_qty: 500, x: 3.00}
bots:
  - id: dealer
    kind: dealer
    orders:
      - {side: buy, qty: 100, away: 4}
      - {side: sell, qty: 100, away: 4}
      - {side: buy, qty: 150, away: 25}
      - {side: sell, qty: 150, away: 25}
      - {side: buy, qty: 500, away: 70}
      - {side: sell, qty: 500, away: 70}
  - {id: maker, kind: market_maker, qty: 40, spread: 2, absorbs: true}
  - {id: trader, kind: noise, qty: 10}
  - {id: intern, kind: fat_finger, qty: 20, every: 25, reach: 20}
steps:
  - fair: {price: 142.00, wander: 3}
  - phase: continuous
  - wait: 120
  - order: {id: slip-1, by: seller, side: sell, qty: 500, price: 14.20}
    expect: [{event: rejected, rule: 6.102B(2)(a)}]
  - news:
      en: A trader has just tried to sell 500 at 14.20. X rejected the order, and the market saw nothing.
      fr: Un négociateur vient d’essayer de vendre 500 contrats à 14,20. X a rejeté l’ordre, et le marché n’a rien vu.
  - wait: 90
  - order: {id: slip-2, by: seller, side: sell, qty: 500, price: 141.00}
  - news:
      en: The same trader typed 141.00 for 142.00. That is inside X, so it traded.
      fr: >-
        Le même négociateur a tapé 141,00 au lieu de 142,00. Ce cours est dans X : l’ordre s’est
        exécuté.
  - wait: 60
  - news:
      en: Inflation comes in low and bonds rise. The X limits stay where they were.
      fr: L’inflation est plus faible que prévu et les obligations montent. La fourchette X reste où elle était.
  - fair: {price: 142.30, over: 40}
  - wait: 90
  - news: {en: One minute left. Answer the questions., fr: Il reste une minute. Répondez aux questions.}
controls: []
opening:
  - text:
      en: >-
        One slipped key can ruin a trader. So the Bourse draws a wide band around the control price:
        the X limits. Here they are 3.00 on each side of 142.00.
      fr: >-
        Une seule faute de frappe peut ruiner un négociateur. La Bourse trace donc une large bande
        autour du cours de contrôle : la fourchette X. Ici, elle s’étend à 3,00 de part et d’autre
        de 142,00.
    given:
      - phase: continuous
      - order: {id: A1, by: A, side: buy, qty: 10, price: 141.98}
      - order: {id: B1, by: B, side: sell, qty: 10, price: 142.02}
    shows: [book, limits]
  - text:
      en: >-
        An order priced outside X is rejected whole, before it can trade. A mistake that stays
        inside X is not caught.
      fr: >-
        Un ordre dont le cours sort de X est rejeté en entier, avant de pouvoir se négocier. Une
        erreur qui reste dans X passe.
    given:
      - phase: continuous
      - order: {id: A1, by: A, side: buy, qty: 10, price: 141.98}
      - order: {id: B1, by: B, side: sell, qty: 10, price: 142.02}
    then: {order: {id: C1, by: C, side: sell, qty: 5, price: 14.20}}
    shows: [book, limits]
tasks:
  - id: slip
    text:
      en: Slip the decimal point to the right in a buy order, and have X reject it.
      fr: Décalez la virgule vers la droite dans un achat, et faites-le rejeter par X.
    nudge:
      en: The price is near 142.00. What would it be with the point one place too far right?
      fr: >-
        Le cours est près de 142,00. Que devient-il si la virgule glisse d’un rang vers la droite?
    hint: {en: Buy 1 at 1420.00., fr: "Achetez 1 contrat à 1420,00."}
    rule: 6.102B(2)(a)
    when: {event: rejected, rule: 6.102B(2)(a)}
  - id: bound
    text:
      en: >-
        Send it again at the nearest price that X accepts.
      fr: >-
        Renvoyez-le au cours le plus proche que X accepte.
    nudge:
      en: A rejection’s card names the closest price that would have passed.
      fr: L’explication d’un rejet donne le cours le plus proche qui aurait été accepté.
    hint:
      en: >-
        On the card, press “Put it in the ticket”, then send. If the card is closed, it is under
        Refusals.
      fr: >-
        Dans l’explication, appuyez sur « Reporter dans la fiche », puis envoyez. Si elle est
        fermée, retrouvez-la sous Refus.
    rule: 6.102B(1)(d)
    when: [{event: rejected, rule: 6.102B(2)(a)}, {event: accepted, order: {suggested: true}}]
    explanation:
      en: >-
        A price on the edge of X passes. At “X min”, a buy just waits. At “X max”, it trades at the
        best ask, and not at your price.
      fr: >-
        Un cours à la borne de X passe. À « X min », un achat attend. À « X max », il s’exécute au
        meilleur cours vendeur, et non au vôtre.
  - id: size
    text:
      en: Add zeros to the quantity, and see which rule stops you.
      fr: Ajoutez des zéros à la quantité, et voyez quelle règle vous arrête.
    nudge:
      en: Keep a normal price, or X will stop you first.
      fr: Gardez un cours normal, sinon X vous arrêtera d’abord.
    hint: {en: "Buy 5000 at 142.00.", fr: "Achetez 5000 contrats à 142,00."}
    rule: S.2
    when: {event: rejected, rule: S.2}
  - id: clean
    text:
      en: Now sell 50 contracts with no rejection along the way.
      fr: Vendez maintenant 50 contrats sans aucun rejet en cours de route.
    nudge:
      en: You can sell in several orders. Read each one again before you send it.
      fr: Vous pouvez vendre en plusieurs ordres. Relisez chacun avant de l’envoyer.
    hint:
      en: >-
        Choose Sell, a quantity of 50, and a price a little under the best bid, such as 141.90. You
        get the best prices first.
      fr: >-
        Choisissez Vendre, une quantité de 50 et un cours un peu sous le meilleur cours acheteur,
        comme 141,90. Vous obtenez d’abord les meilleurs cours.
    rule: 6.102B(2)(a)
    points: 2
    when: {event: trade, side: sell, total: 50}
    without: {event: rejected}
    explanation:
      en: >-
        You can sell a future that you do not hold. Your position is then negative, and gains if the
        price falls.
      fr: >-
        On peut vendre un contrat à terme sans le détenir. La position est alors négative, et gagne
        si le cours baisse.
questions:
  - id: would-trade-well
    drill: 6.102B(2)(a)
    asks: outcome
    text:
      en: This sell is mistyped, but a buyer is waiting at a normal price. What becomes of it?
      fr: Cette vente est mal tapée, mais un acheteur attend à un cours normal. Qu’advient-il de l’ordre?
    given: &thin-bids
      - phase: continuous
      - order: {id: A1, by: A, side: buy, qty: 10, price: 141.98}
      - order: {id: A2, by: A, side: buy, qty: 40, price: 139.50}
    then: {order: {id: B1, by: B, side: sell, qty: 5, price: 14.20}}
    shows: [book, limits]
    predict: outcome
    explanation:
      en: X judges the price that is typed, and not the price at which the order would trade.
      fr: X juge le cours tapé, et non celui auquel l’ordre s’exécuterait.
  - id: inside
    drill: 6.102B(2)(a)
    asks: furthest
    text:
      en: This seller typed the wrong digits. How many contracts trade?
      fr: Ce vendeur s’est trompé de chiffres. Combien de contrats se négocient?
    rule: 6.102B(2)(a)
    opens: 60
    given: *thin-bids
    then: {order: {id: B1, by: B, side: sell, qty: 30, price: 139.20}}
    shows: [book, limits]
    predict: volume
    explanation:
      en: >-
        The wrong price is still inside X, so nothing stops it. The sell takes each bid in turn.
      fr: >-
        Le cours erroné reste dans X : rien ne l’arrête. La vente prend les ordres d’achat l’un
        après l’autre.
  - id: yesterday
    drill: 6.102B(2)(a)
    asks: bound
    text:
      en: The market has risen, and has just traded at the best ask. What becomes of this buy, a little higher?
      fr: Le marché a monté, et une opération vient de se faire au meilleur cours vendeur. Qu’advient-il de cet achat, un peu plus haut?
    opens: 120
    given:
      - phase: continuous
      - order: {id: A1, by: A, side: sell, qty: 20, price: 144.95}
      - order: {id: B1, by: B, side: buy, qty: 5, price: 144.95}
    then: {order: {id: C1, by: C, side: buy, qty: 5, price: 145.05}}
    shows: [book, limits]
    predict: outcome
    explanation:
      en: >-
        X stays around the control price, even when the market has moved.
      fr: >-
        X reste autour du cours de contrôle, même quand le marché a bougé.
