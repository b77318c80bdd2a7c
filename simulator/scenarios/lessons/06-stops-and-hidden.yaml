format: 1
title: {en: Stops and hidden quantity, fr: Ordres stop et quantité cachée}
minutes: 8
goals:
  - en: Set a stop’s trigger and its limit, and know what each one does.
    fr: Fixer le déclencheur et la limite d’un ordre stop, et connaître le rôle de chacun.
  - en: See why a stop does not guarantee a trade.
    fr: Comprendre pourquoi un ordre stop ne garantit pas l’exécution.
  - en: Weigh what hiding a quantity gains against the priority that it costs.
    fr: Mettre en balance l’avantage de cacher une quantité et la priorité qu’on y perd.
brief:
  en: >-
    SXF swings between about 979 and 981, every 50 seconds. Use two orders that the book does not
    show in full: the stop-limit, and the order with a hidden quantity.
  fr: >-
    Le SXF passe d’environ 979 à 981, ou l’inverse, toutes les 50 secondes. Servez-vous de deux ordres
    que le registre ne montre pas en entier : le stop avec limite et l’ordre à quantité cachée.
notes:
  en: >-
    Solution. Buy 5 at the best ask. Sell 5 with the type Stop-limit, a trigger of 979.50 and a price
    of 979.00, and wait for the next fall. Send another with a trigger of 979.50 and a price of
    975.00: it is rejected, since its limit is more than 20 ticks from its trigger. Offer 10 at
    980.50 with a shown quantity of 2, and wait for the next rise.


    A stop is triggered by any trade at or through its trigger. One sent when the market is already
    past it goes off at the very next trade.


    Discuss. A tight limit may never trade, and a loose one may trade badly: which risk would you
    take? What happens when a whole class has its stops at one price? Look for the spike on the
    chart. The dealer shows 20 on each side and holds 500: could anyone tell from the trades? Why is
    it fair that each new slice goes to the back of the queue?


    The prices and the widths are illustrative.
  fr: >-
    Solution. Achetez 5 contrats au meilleur cours vendeur. Vendez-en 5 avec le type Stop avec limite,
    un déclencheur à 979,50 et un cours de 979,00, puis attendez la prochaine baisse. Envoyez un
    autre stop, avec un déclencheur à 979,50 et un cours de 975,00 : il est rejeté, car sa limite
    est à plus de 20 échelons du déclencheur. Offrez 10 contrats à 980,50 avec une quantité dévoilée
    de 2, puis attendez la prochaine hausse.


    Toute opération au cours déclencheur ou au-delà déclenche un stop. Celui qu’on envoie quand le
    marché a déjà franchi ce cours part dès l’opération suivante.


    Discussion. Une limite serrée peut ne jamais s’exécuter, et une limite large peut mal
    s’exécuter : quel risque choisiriez-vous? Qu’arrive-t-il quand toute une classe place ses stops
    au même cours? Cherchez la pointe sur le graphique. Le courtier montre 20 contrats de chaque côté
    et en a 500 : les opérations permettaient-elles de le deviner? Pourquoi est-il juste que chaque
    nouvelle tranche aille au bout de la file?


    Les cours et les largeurs sont donnés à titre d’exemple.
seed: 6
instruments:
  - {symbol: SXF, product: SXF, control: 980.00, max_qty: 500, x: 5%, y: 2%, top_of_book: 20}
bots:
  - {id: supervisor, kind: supervisor}
  - id: dealer
    kind: dealer
    orders:
      - {side: buy, qty: 500, display: 20, price: 978.50}
      - {side: sell, qty: 500, display: 20, price: 981.50}
  - {id: customer, kind: customer, qty: 1000, every: 3, reach: 2}
  - {id: follower, kind: momentum, qty: 10, reach: 3}
  - {id: maker, kind: market_maker, qty: 30, spread: 4, absorbs: true}
steps:
  - fair: {price: 980.00, wander: 0}
  - phase: continuous
  - &up {fair: {price: 981.00, over: 35}}
  - wait: 50
  - news:
      en: The index turns down for a while. A fall like this one wakes sell stops.
      fr: L’indice baisse pour un moment. Une telle baisse déclenche les stops de vente.
  - &down {fair: {price: 979.00, over: 35}}
  - wait: 50
  - *up
  - wait: 50
  - news:
      en: The book shows no stop, and only a slice of each hidden order.
      fr: Le registre ne montre aucun stop, et seulement une tranche des ordres à quantité cachée.
  - *down
  - wait: 50
  - *up
  - wait: 50
  - news: {en: A weak jobs report. The index drops at once., fr: Les chiffres de l’emploi déçoivent. L’indice chute d’un coup.}
  - fair: {price: 978.80, over: 3}
  - wait: 50
  - *up
  - wait: 50
  - *down
  - wait: 50
  - news: {en: One last rise. Answer the questions., fr: Une dernière hausse. Répondez aux questions.}
  - *up
  - wait: 40
  - *down
controls: [type, display]
opening:
  - text:
      en: >-
        A stop waits out of sight, for one day at most. Here C has one to sell 3, with a trigger of
        979.50 and a limit of 979.00. A trade at the trigger or lower wakes it. It then sells, but
        never below its limit.
      fr: >-
        Un stop attend hors de vue, une journée au plus. Ici, C en a un pour vendre 3, avec un
        déclencheur à 979,50 et une limite de 979,00. Une opération à 979,50 ou plus bas le
        réveille. Il vend alors, mais jamais sous sa limite.
    given:
      - phase: continuous
      - order: {id: A1, by: A, side: buy, qty: 1, price: 979.50}
      - order: {id: A2, by: A, side: buy, qty: 9, price: 979.30}
      - order: {id: C1, by: C, side: sell, qty: 3, price: 979.00, type: stop_limit, trigger: 979.50}
    then: {order: {id: B1, by: B, side: sell, qty: 1, price: 979.50}}
  - text:
      en: >-
        A large order can hide its size. This seller offers 40, and the book shows only 5. When a
        slice is taken, the next one appears, at the back of the queue.
      fr: >-
        Un gros ordre peut cacher sa taille. Ce vendeur offre 40 contrats, et le registre n’en
        montre que 5. Dès qu’une tranche est prise, la suivante apparaît, au bout de la file.
    given:
      - phase: continuous
      - order: {id: A1, by: A, side: sell, qty: 40, price: 980.20, display: 5}
    then: {order: {id: B1, by: B, side: buy, qty: 12, price: 980.20}}
tasks:
  - id: protect
    text:
      en: Buy, then have a sell stop get you out when the market falls.
      fr: Achetez, puis laissez un stop de vente liquider votre position quand le marché baisse.
    nudge:
      en: >-
        Two orders: an ordinary buy, then a sell that waits for the market to fall to a trigger.
      fr: >-
        Deux ordres : un achat ordinaire, puis une vente qui attend que le marché baisse jusqu’à un
        déclencheur.
    hint:
      en: After buying, choose Sell and the type Stop-limit. Try a trigger of 979.50 and a price of 979.00.
      fr: Après l’achat, choisissez Vendre et le type Stop avec limite. Essayez un déclencheur à 979,50 et un cours de 979,00.
    rule: 6369(2)(c)(i)
    points: 2
    when: [{event: trade, side: buy}, {event: trade, side: sell, order: {type: stop_limit}}]
  - id: too-wide
    text:
      en: Have a sell stop rejected because its price is too far below its trigger.
      fr: Faites rejeter un stop de vente dont le cours est trop loin sous le déclencheur.
    nudge:
      en: A sell stop’s price may be at most 20 ticks below its trigger, which is 2.00.
      fr: Le cours d’un stop de vente peut être au plus 20 échelons sous son déclencheur, soit 2,00.
    hint:
      en: Sell with a trigger of 979.50 and a price of 975.00.
      fr: Vendez avec un déclencheur à 979,50 et un cours de 975,00.
    rule: 6.102B(2)(c)(i)
    when: {event: rejected, cause: stop_too_wide, side: sell, order: {type: stop_limit}}
  - id: slices
    text:
      en: Leave an order with a hidden quantity in the book, and have it trade three times.
      fr: Laissez au registre un ordre à quantité cachée, et obtenez trois exécutions.
    nudge:
      en: Show much less than you offer, at a price that buyers will soon reach.
      fr: >-
        Affichez bien moins que ce que vous offrez, à un cours que les acheteurs atteindront
        bientôt.
    hint:
      en: >-
        Choose Sell, with a quantity of 10 and a shown quantity of 2. Give the best ask as your
        price, and wait for a rise.
      fr: >-
        Choisissez Vendre, une quantité de 10 et une quantité dévoilée de 2. Donnez le meilleur
        cours vendeur, et attendez une hausse.
    rule: 6369(2)(e)
    points: 2
    when: {event: trade, role: maker, order: {display: any}, count: 3}
questions:
  - id: gap
    drill: 6369(2)(c)(i)
    asks: volume
    text:
      en: >-
        C has a stop to sell 5, with a trigger of 979.50 and a limit of 979.40. Then B sells. How
        many contracts trade in all?
      fr: >-
        C a un stop de vente de 5 contrats, déclencheur à 979,50 et limite à 979,40. Puis B vend.
        Combien de contrats se négocient en tout?
    rule: 6369(2)(c)(i)
    points: 2
    given:
      - phase: continuous
      - order: {id: A1, by: A, side: buy, qty: 2, price: 979.50}
      - order: {id: A2, by: A, side: buy, qty: 20, price: 979.00}
      - order: {id: C1, by: C, side: sell, qty: 5, type: stop_limit, trigger: 979.50, price: 979.40}
    then: {order: {id: B1, by: B, side: sell, qty: 2, price: 979.50}}
    predict: volume
    explanation:
      en: >-
        The stop wakes, but no buyer is left at its limit or above. It waits, unsold.
      fr: >-
        Le stop se déclenche, mais il ne reste aucun acheteur à sa limite ou au-dessus. Il attend,
        sans rien vendre.
  - id: back-of-queue
    drill: 6369(2)(e)
    asks: priority
    text:
      en: A offered 50, showing 5. B then offered 5 at the same price. A buyer has just taken A’s first slice. Who sells to the next buyer?
      fr: A a offert 50 contrats, dont 5 dévoilés. B en a ensuite offert 5 au même cours. Un acheteur vient de prendre la première tranche de A. Qui vend à l’acheteur suivant?
    rule: 6369(2)(e)
    opens: 90
    given:
      - phase: continuous
      - order: {id: A1, by: A, side: sell, qty: 50, display: 5, price: 980.20}
      - order: {id: B1, by: B, side: sell, qty: 5, price: 980.20}
      - order: {id: C1, by: C, side: buy, qty: 5, price: 980.20}
    then: {order: {id: D1, by: D, side: buy, qty: 5, price: 980.20}}
    predict: trade.seller
    choices: {A: {en: Seller A, fr: Le vendeur A}, B: {en: Seller B, fr: Le vendeur B}}
    explanation:
      en: >-
        Each new slice goes to the back of the queue, so B is now ahead of A.
      fr: >-
        Chaque nouvelle tranche va au bout de la file : B passe donc devant A.
  - id: overnight
    drill: 6369(2)(e)
    asks: volume
    text:
      en: A trader wants this stop to last until it is cancelled. What becomes of it?
      fr: Un négociateur veut que ce stop reste valable jusqu’à son annulation. Qu’advient-il de l’ordre?
    opens: 180
    given: [{phase: continuous}]
    then: {order: {id: C1, by: C, side: sell, qty: 5, type: stop_limit, trigger: 979.50, price: 979.00, duration: gtc}}
    shows: []
    predict: outcome
    explanation:
      en: >-
        A stop can only be a day order. To stay protected, the trader must send it again each
        morning.
      fr: >-
        Un stop ne vaut que pour la journée. Pour rester protégé, il faut le renvoyer chaque matin.
