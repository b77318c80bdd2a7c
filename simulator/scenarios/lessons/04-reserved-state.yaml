format: 1
title: {en: The opening and the reserved state, fr: L’ouverture et l’état réservé}
minutes: 10
goals:
  - en: Follow the theoretical opening price, and work out what an auction trades.
    fr: Suivre le cours d’ouverture théorique et calculer le résultat d’une enchère.
  - en: Know what each stage of the opening lets you do.
    fr: Savoir ce que permet chaque étape de l’ouverture.
  - en: Explain how an instrument enters the reserved state, and how it leaves.
    fr: Expliquer comment un instrument passe à l’état réservé, et comment il en sort.
brief:
  en: >-
    Three mornings of BAX, about three minutes each. Orders gather, then one auction sets one price,
    unless that price is outside Y. What you miss one morning, do the next.
  fr: >-
    Trois matins du BAX, d’environ trois minutes chacun. Les ordres s’accumulent, puis une enchère
    fixe un cours unique, sauf s’il sort de Y. Ce que vous manquez un matin, faites-le le lendemain.
notes:
  en: >-
    Each morning has 70 seconds of pre-opening, 40 with no cancels, 60 in the reserved state and 25
    of continuous trading. A fund’s orders arrive as the no-cancel stage begins, and drag the
    theoretical price a tick outside Y. The first volatility auction fails. The fund’s orders are
    then cancelled, and the second succeeds.


    Solution. In the pre-opening, buy 5 with the type On open. In the no-cancel stage, press Cancel
    on it. In the reserved state, enter or change any order. The on-open order trades when the
    market reopens.


    Pause during the first reserved state and ask what would end it: the seller cancels, buyers come
    in, or the Bourse moves the control price or lifts Y. Why forbid cancels just before the opening?
    Without that, anyone could show a false price and withdraw at the last instant. Why does everyone
    get the same price, whatever their limit?


    The control price, the widths and the price of 97.680 are those of the example in circular
    163-17, and are illustrative. So are the lengths of the stages. The circulars do not give the
    auction’s method: S.6 is the simulator’s convention.
  fr: >-
    Chaque matin compte 70 secondes de préouverture, 40 de non-annulation, 60 d’état réservé et 25 de
    négociation continue. Les ordres d’un fonds arrivent avec la non-annulation et entraînent le cours
    théorique un échelon hors de Y. La première enchère de contrôle de la volatilité échoue. Les
    ordres du fonds sont ensuite annulés, et la seconde réussit.


    Solution. En préouverture, achetez 5 contrats avec le type À l’ouverture. Pendant la
    non-annulation, appuyez sur Annuler. À l’état réservé, saisissez ou modifiez un ordre. L’ordre
    de type À l’ouverture s’exécute à la reprise.


    Faites une pause pendant le premier état réservé et demandez ce qui y mettrait fin : le vendeur
    annule, des acheteurs arrivent, ou la Bourse déplace le cours de contrôle ou lève Y. Pourquoi
    interdire les annulations juste avant l’ouverture? Sinon, n’importe qui pourrait afficher un faux
    cours et se retirer au dernier instant. Pourquoi tous obtiennent-ils le même cours, quelle que
    soit leur limite?


    Le cours de contrôle, les largeurs et le cours de 97,680 viennent de l’exemple de la circulaire
    163-17 et ne servent que d’illustration, comme la durée des étapes. Les circulaires ne donnent
    pas la méthode de l’enchère : S.6 est une convention du simulateur.
seed: 4
time: "09:28"
instruments:
  - {symbol: BAX, product: BAX, control: 98.285, max_qty: 5000, x: 0.90, y: 0.60, reserved_seconds: 30}
bots:
  - {id: supervisor, kind: supervisor}
  - id: dealer
    kind: dealer
    orders:
      - {side: buy, qty: 1000, away: 3}
      - {side: sell, qty: 1000, away: 3}
  - {id: maker, kind: market_maker, qty: 50, spread: 2, absorbs: true}
  - {id: trader, kind: noise, qty: 20}
steps:
  - fair: {price: 98.285, wander: 2}
  - phase: pre_open
  - wait: 5
  - news:
      en: Pre-opening. Orders gather, and nothing trades. Watch the theoretical price.
      fr: Préouverture. Les ordres s’accumulent et rien ne se négocie. Surveillez le cours théorique.
  - wait: 65
  - phase: no_cancel
  # Several of the largest size, so that no one in the class can outweigh them with one order.
  - order: {id: day-1a, by: fund, side: sell, qty: 5000, price: 97.680}
  - order: {id: day-1b, by: fund, side: sell, qty: 5000, price: 97.680}
  - order: {id: day-1c, by: fund, side: sell, qty: 5000, price: 97.680}
  - order: {id: day-1d, by: fund, side: sell, qty: 5000, price: 97.680}
  - order: {id: day-1e, by: fund, side: sell, qty: 5000, price: 97.680}
  - &no-cancel
    news:
      en: No cancels for 40 seconds. A fund’s very large orders have just moved the theoretical price.
      fr: Aucune annulation pendant 40 secondes. Les très gros ordres d’un fonds viennent de déplacer le cours théorique.
  - wait: 40
  - &reserved {phase: continuous, expect: [{event: state, state: reserved, rule: 6.102B(2)(b)(i)}]}
  - &retries
    news:
      en: The market did not open. The auction is tried every 30 seconds, and fails while it is outside Y.
      fr: Le marché n’a pas ouvert. L’enchère est reprise toutes les 30 secondes, et échoue tant qu’elle sort de Y.
  - wait: 45
  - withdraw: {by: fund}
  - &gone
    news:
      en: The fund’s orders were a mistake, and are gone. The next auction should reopen the market.
      fr: Les ordres du fonds étaient une erreur et ont été retirés. La prochaine enchère devrait rouvrir le marché.
  - wait: 40
  - &next-day {next_day: {settlement: {BAX: 98.285}}}
  - phase: pre_open
  - news:
      en: Second morning. Yesterday’s day orders have expired, and the pre-opening begins again.
      fr: Deuxième matin. Les ordres valables pour la journée d’hier ont expiré, et la préouverture recommence.
  - wait: 70
  - phase: no_cancel
  - order: {id: day-2a, by: fund, side: buy, qty: 5000, price: 98.890}
  - order: {id: day-2b, by: fund, side: buy, qty: 5000, price: 98.890}
  - order: {id: day-2c, by: fund, side: buy, qty: 5000, price: 98.890}
  - order: {id: day-2d, by: fund, side: buy, qty: 5000, price: 98.890}
  - order: {id: day-2e, by: fund, side: buy, qty: 5000, price: 98.890}
  - *no-cancel
  - wait: 40
  - *reserved
  - *retries
  - wait: 45
  - withdraw: {by: fund}
  - *gone
  - wait: 40
  - *next-day
  - phase: pre_open
  - news:
      en: Third and last morning. Finish your tasks, and answer the questions.
      fr: Troisième et dernier matin. Terminez vos tâches et répondez aux questions.
  - wait: 70
  - phase: no_cancel
  - order: {id: day-3a, by: fund, side: sell, qty: 5000, price: 97.680}
  - order: {id: day-3b, by: fund, side: sell, qty: 5000, price: 97.680}
  - order: {id: day-3c, by: fund, side: sell, qty: 5000, price: 97.680}
  - order: {id: day-3d, by: fund, side: sell, qty: 5000, price: 97.680}
  - order: {id: day-3e, by: fund, side: sell, qty: 5000, price: 97.680}
  - *no-cancel
  - wait: 40
  - *reserved
  - *retries
  - wait: 45
  - withdraw: {by: fund}
  - *gone
  - wait: 20
controls: [type]
opening:
  - text:
      en: >-
        A day starts with a pre-opening. Orders gather, and nothing trades, even where prices
        overlap. The price at which they would trade is the theoretical price, marked “Auction” on
        your ladder. In the last moments, the no-cancel stage, no order can be taken back.
      fr: >-
        La journée commence par une préouverture. Les ordres s’accumulent sans se négocier, même si
        les cours se croisent. Le cours auquel ils le feraient est le cours théorique, marqué
        « Enchère » sur votre échelle. À la fin, pendant la période de non-annulation, aucun ordre
        ne peut être retiré.
    given:
      - phase: pre_open
      - order: {id: A1, by: A, side: buy, qty: 12, price: 98.290}
      - order: {id: B1, by: B, side: sell, qty: 8, price: 98.280}
      - order: {id: B2, by: B, side: sell, qty: 9, price: 98.290}
  - text:
      en: >-
        Then one auction opens the market, at the one price where the most can trade. Add up the
        buyers at or above a price, and the sellers at or below it. At 98.290, that is 12 to buy and
        17 to sell (8 and 9), so 12 trade.
      fr: >-
        Puis une enchère ouvre le marché, au cours où le plus de contrats peuvent se négocier.
        Additionnez les achats à ce cours ou au-dessus, puis les ventes à ce cours ou au-dessous. À
        98,290, cela fait 12 à l’achat et 17 à la vente (8 et 9) : 12 se négocient.
    given:
      - phase: pre_open
      - order: {id: A1, by: A, side: buy, qty: 12, price: 98.290}
      - order: {id: B1, by: B, side: sell, qty: 8, price: 98.280}
      - order: {id: B2, by: B, side: sell, qty: 9, price: 98.290}
    then: {phase: continuous}
  - text:
      en: >-
        If that price is outside the Y limits, the market does not open. It waits in the reserved
        state, and tries again. If no buyer and seller meet, there is no price to judge, and it
        simply opens.
      fr: >-
        Si ce cours sort de la fourchette Y, le marché n’ouvre pas. Il attend en état réservé, puis
        réessaie. Si aucun achat ne rejoint une vente, il n’y a pas de cours à juger, et le marché
        ouvre.
    given:
      - phase: pre_open
      - order: {id: A1, by: A, side: buy, qty: 10, price: 97.600}
      - order: {id: B1, by: B, side: sell, qty: 10, price: 97.600}
    shows: [book, limits]
tasks:
  - id: on-open
    text:
      en: Before the market opens, send an order to trade at the opening price.
      fr: Avant l’ouverture, envoyez un ordre à exécuter au cours d’ouverture.
    nudge:
      en: No one knows the opening price yet, so one type of order has no price.
      fr: >-
        Personne ne connaît encore le cours d’ouverture : un type d’ordre se passe donc de cours.
    hint:
      en: Set Type to On open, and buy 5. It has no price.
      fr: Choisissez le type À l’ouverture et achetez 5 contrats. L’ordre n’a pas de cours.
    rule: 6369(2)(d)(i)
    when: {event: accepted, order: {type: on_open}}
    explanation:
      en: >-
        An on-open order names no price. It waits for the opening auction, is served first, and
        trades at the auction’s price. Leave it in.
      fr: >-
        Un ordre à l’ouverture ne donne aucun cours. Il attend l’enchère d’ouverture, passe en
        premier et s’exécute au cours de l’enchère. Laissez-le en place.
  - id: no-cancel
    text:
      en: Try to cancel an order during the no-cancel stage.
      fr: Essayez d’annuler un ordre pendant la période de non-annulation.
    nudge:
      en: The state is at the top of the screen. You need an order in the book when it changes.
      fr: L’état est en haut de l’écran. Il vous faut un ordre au registre quand il change.
    hint:
      en: >-
        Keep an order working. When the state reads No-cancel stage, 70 seconds into each morning,
        press Cancel under Orders.
      fr: >-
        Gardez un ordre en attente. Quand l’état indique Non-annulation, 70 secondes après le début
        de chaque matinée, appuyez sur Annuler, sous Ordres.
    rule: S.3
    uses: orders
    when: {event: rejected, rule: S.3, during: no_cancel}
  - id: reserved
    text:
      en: Enter or change an order during the reserved state.
      fr: Saisissez ou modifiez un ordre pendant l’état réservé.
    nudge:
      en: Nothing trades in the reserved state. Does that close the book?
      fr: Rien ne se négocie en état réservé. Le registre est-il fermé pour autant?
    hint:
      en: Trading is stopped, but the book is open. Buy 1 at 98.250, for instance.
      fr: La négociation est suspendue, mais le registre reste ouvert. Achetez 1 contrat à 98,250, par exemple.
    rule: 6.102B(2)(b)(ii)
    when: {event: [accepted, modified], during: reserved}
  - id: auction
    text: {en: Trade in an auction., fr: Négociez lors d’une enchère.}
    nudge:
      en: An auction serves the orders that were waiting for it.
      fr: Une enchère sert les ordres qui l’attendaient.
    hint:
      en: Leave your on-open order in until the market opens. Such orders are served first.
      fr: Laissez en place votre ordre de type À l’ouverture jusqu’à ce que le marché ouvre. Ces ordres sont servis en premier.
    rule: 6.102B(2)(b)(iii)
    points: 2
    when: {event: trade, role: auction}
    explanation:
      en: >-
        Everyone in an auction trades at one price, whatever their own limit. Yours is under Fills.
        An order that is left over may trade later, at another price.
      fr: >-
        Dans une enchère, tous négocient au même cours, quelle que soit leur limite. Le vôtre est
        sous Exécutions. Un ordre restant peut se négocier ensuite, à un autre cours.
questions:
  - id: most
    drill: S.6
    asks: volume
    text:
      en: The auction takes the price at which the most contracts can trade. How many trade?
      fr: >-
        L’enchère retient le cours qui fait négocier le plus de contrats. Combien de contrats se
        négocient?
    rule: S.6
    points: 2
    given:
      - phase: pre_open
      - order: {id: A1, by: A, side: buy, qty: 10, price: 98.300}
      - order: {id: A2, by: A, side: buy, qty: 20, price: 98.295}
      - order: {id: B1, by: B, side: sell, qty: 10, price: 98.290}
      - order: {id: B2, by: B, side: sell, qty: 15, price: 98.295}
    then: {phase: continuous}
    predict: volume
    explanation:
      en: >-
        At 98.295, buyers at that price or above want 10 + 20 = 30, and sellers at that price or
        below offer 10 + 15 = 25. So 25 trade. Any other price gives only 10.
      fr: >-
        À 98,295, les acheteurs à ce cours ou plus haut veulent 10 + 20 = 30, et les vendeurs à ce
        cours ou plus bas offrent 10 + 15 = 25. Donc 25 se négocient. Tout autre cours n’en donne
        que 10.
  - id: outside
    drill: 6.102B(2)(b)(i)
    asks: state
    text:
      en: These two orders meet above Y. What state is the market in a moment later?
      fr: >-
        Ces deux ordres se rencontrent au-dessus de Y. Dans quel état est le marché un instant plus
        tard?
    given:
      - phase: pre_open
      - order: {id: A1, by: A, side: buy, qty: 10, price: 98.900}
      - order: {id: B1, by: B, side: sell, qty: 10, price: 98.900}
    then: {phase: continuous}
    shows: [book, limits]
    predict: state
    explanation:
      en: >-
        The auction’s price would be outside Y, so nothing trades, and the market waits for another
        try.
      fr: >-
        Le cours de l’enchère sortirait de Y : rien ne se négocie, et le marché attend un nouvel
        essai.
  - id: no-cross
    drill: 6.102B(2)(b)(iii)
    asks: state
    text:
      en: Here both orders are outside Y, on either side. What state follows the attempt to open?
      fr: Ici, les deux ordres sont hors de Y, de part et d’autre. Quel état suit la tentative d’ouverture?
    rule: 6.102B(2)(b)(i)
    opens: 180
    given:
      - phase: pre_open
      - order: {id: A1, by: A, side: buy, qty: 10, price: 97.600}
      - order: {id: B1, by: B, side: sell, qty: 10, price: 98.950}
    then: {phase: continuous}
    shows: [book, limits]
    predict: state
    explanation:
      en: >-
        The buyer and the seller do not meet, so there is no auction price for Y to judge.
      fr: >-
        L’acheteur et le vendeur ne se rejoignent pas : Y n’a aucun cours d’enchère à juger.
