format: 1
title: {en: Price limits on options, fr: Les fourchettes des options}
minutes: 9
goals:
  - en: Know that an option’s control price comes from a model, and moves during the day.
    fr: Savoir que le cours de contrôle d’une option vient d’un modèle et change en cours de journée.
  - en: See what happens when the share moves before the limits do.
    fr: Voir ce qui arrive quand l’action bouge avant les fourchettes.
  - en: Price an option on the right tick.
    fr: Donner à une option un cours conforme à son échelon.
brief:
  en: >-
    You trade two call options on ABC, a share at $100. ABC-C100 is the right to buy it for $100,
    and ABC-C120 for $120. When the share jumps, a fair price can be refused until the limits
    follow.
  fr: >-
    Vous négociez deux options d’achat sur ABC, une action à 100 $. ABC-C100 donne le droit de
    l’acheter à 100 $, et ABC-C120 de l’acheter à 120 $. Si l’action bondit, un cours juste peut
    être refusé jusqu’à ce que les limites suivent.
notes:
  en: >-
    Solution. With the share at 100, ABC-C100 has a control price of 3.25, and X ends at 4.85. Buy 1
    at 6.45 and X rejects it. Buy 1 at 3.27 and it is off tick: from 0.50 up the tick is 0.05. Buy 1
    ABC-C120 at its best ask, a few cents. After the limits are recomputed with the share at 105,
    buy ABC-C100 at its best ask, near 6.50.


    The share goes to 105 at 0:10, back to 100 at 4:00 and to 105 again at 6:30. The limits
    follow at 2:00, 4:30 and 7:00. Pause before 2:00: the call is worth 6.45, and nothing may trade
    above 4.20. The resident maker stays at the edge of Y, so quick buyers profit. A real one would
    pull its offer.


    Discuss. A move of 5% in the share doubled the call. Could a band around yesterday’s settlement
    work for options? What becomes of an offer left at the old price once the limits move? A
    percentage of three cents leaves no room at all, which is why this lesson gives each band a
    minimum width of 0.25.


    The share, the model’s inputs, the widths and the delay are illustrative.
  fr: >-
    Solution. Avec l’action à 100, ABC-C100 a un cours de contrôle de 3,25, et X s’arrête à 4,85. Un
    achat à 6,45 est rejeté par X. Un achat à 3,27 est hors échelon : à partir de 0,50, l’échelon est
    de 0,05. Achetez 1 ABC-C120 à son meilleur cours vendeur, quelques cents. Une fois les
    fourchettes recalculées avec l’action à 105, achetez ABC-C100 à son meilleur cours vendeur, près
    de 6,50.


    L’action passe à 105 à 10 s, revient à 100 à 4 min et remonte à 105 à 6 min 30 s. Les
    fourchettes suivent à 2 min, à 4 min 30 s et à 7 min. Faites une pause avant 2 min :
    l’option vaut 6,45, et rien ne peut se négocier au-dessus de 4,20. Le mainteneur en place reste à
    la borne de Y, ce qui profite aux acheteurs rapides. Un vrai mainteneur retirerait son offre.


    Discussion. Une hausse de 5 % de l’action a doublé la valeur de l’option. Une fourchette centrée
    sur le prix de règlement de la veille conviendrait-elle aux options? Que devient une offre
    laissée à l’ancien cours quand les fourchettes se déplacent? Sur un cours de 0,03, un
    pourcentage ne laisse aucune marge : cette leçon donne donc à chaque fourchette une largeur
    minimale de 0,25.


    L’action, les paramètres du modèle, les largeurs et le délai sont donnés à titre d’exemple.
seed: 8
instruments:
  - {symbol: ABC-C100, product: equity_option, underlying: ABC, max_qty: 500, x: 50%, y: 30%, min_width: 0.25,
     option: {right: call, style: american, strike: 100, spot: 100, years: 0.1, rate: 3%, yield: 1%, volatility: 25%}}
  - {symbol: ABC-C120, product: equity_option, underlying: ABC, max_qty: 500, x: 50%, y: 30%, min_width: 0.25,
     option: {right: call, style: american, strike: 120, spot: 100, years: 0.1, rate: 3%, yield: 1%, volatility: 25%}}
bots:
  - {id: supervisor, kind: supervisor}
  - {id: maker-100, kind: market_maker, symbol: ABC-C100, qty: 50, spread: 2, absorbs: true}
  - {id: maker-120, kind: market_maker, symbol: ABC-C120, qty: 100, spread: 2, absorbs: true}
  - {id: trader, kind: noise, symbol: ABC-C100, qty: 10}
steps:
  - fair: {symbol: ABC-C100, price: 3.25, wander: 1}
  - fair: {symbol: ABC-C120, price: 0.03, wander: 0}
  - phase: continuous
  - underlying: {name: ABC, price: 100}
  - wait: 10
  - &share-up {underlying: {name: ABC, price: 105}}
  - &call-up {fair: {symbol: ABC-C100, price: 6.45, over: 10}}
  - &far-call-up {fair: {symbol: ABC-C120, price: 0.18, over: 10}}
  - news:
      en: >-
        A rumour sends ABC to $105. ABC-C100 is now worth about 6.45, but its limits have not moved.
      fr: >-
        Une rumeur porte ABC à 105 $. ABC-C100 vaut environ 6,45, mais ses fourchettes n’ont pas
        bougé.
  - wait: 110
  - &recompute-up {recompute: {}, expect: [{event: limits, symbol: ABC-C100, control: 6.45}]}
  - &recomputed
    news:
      en: The Bourse has recomputed the control prices. X and Y have moved with them.
      fr: La Bourse a recalculé les cours de contrôle. X et Y les ont suivis.
  - wait: 120
  - underlying: {name: ABC, price: 100}
  - fair: {symbol: ABC-C100, price: 3.25, over: 10}
  - fair: {symbol: ABC-C120, price: 0.03, over: 10}
  - news: {en: ABC denies the rumour and falls back to $100., fr: ABC dément la rumeur et retombe à 100 $.}
  - wait: 30
  - {recompute: {}, expect: [{event: limits, symbol: ABC-C100, control: 3.25}]}
  - *recomputed
  - wait: 120
  - *share-up
  - *call-up
  - *far-call-up
  - news: {en: The bid for ABC is real after all. The share is back at $105., fr: L’offre d’achat sur ABC se confirme. L’action remonte à 105 $.}
  - wait: 30
  - *recompute-up
  - *recomputed
controls: []
opening:
  - text:
      en: >-
        A call option is the right to buy a share at a set price. Its value follows the share. The
        Bourse works that value out with a formula, its model, and centres the limits on it. With
        ABC at $100, it is 3.25.
      fr: >-
        Une option d’achat est le droit d’acheter une action à un prix fixé. Sa valeur suit
        l’action. La Bourse la calcule avec une formule, son modèle, et y centre les limites. Avec
        ABC à 100 $, elle est de 3,25.
    given:
      - phase: continuous
    shows: [limits]
  - text:
      en: >-
        The share jumps to $105, and the option is worth about 6.45. The limits have not moved yet,
        so this fair price is refused.
      fr: >-
        L’action bondit à 105 $, et l’option vaut environ 6,45. Les fourchettes n’ont pas encore
        bougé : ce juste cours est refusé.
    given:
      - phase: continuous
      - underlying: {name: ABC, price: 105}
    then: {order: {id: A1, by: A, side: buy, qty: 1, price: 6.45, symbol: ABC-C100}}
    shows: [limits]
  - text:
      en: >-
        Once the Bourse recomputes the model, the limits follow. As with futures, X rejects an order
        on entry, and Y eliminates one whose first trade would be outside it.
      fr: >-
        Dès que la Bourse recalcule le modèle, les fourchettes suivent. Comme pour un contrat à
        terme, X rejette un ordre à la saisie, et Y supprime celui dont la première opération en
        sortirait.
    given:
      - phase: continuous
      - underlying: {name: ABC, price: 105}
      - recompute: {}
    shows: [limits]
tasks:
  - id: stale
    text:
      en: Once the share has jumped, bid 6.45 for ABC-C100 while X still rejects that price.
      fr: >-
        Après le bond de l’action, saisissez un achat de ABC-C100 à 6,45 pendant que X rejette
        encore ce cours.
    nudge:
      en: Compare 6.45 with “X max” on the ladder.
      fr: Comparez 6,45 à « X max » sur l’échelle.
    hint:
      en: >-
        Buy 1 at 6.45 while X max is 4.85. That is the case for the first two minutes, and again
        from four and a half.
      fr: >-
        Achetez 1 contrat à 6,45 pendant que X max est à 4,85. C’est le cas pendant les deux
        premières minutes, puis de nouveau à partir de quatre minutes et demie.
    rule: 6.102A(2)(a)
    when: {event: rejected, symbol: ABC-C100, side: buy, rule: 6.102A(2)(a)}
    explanation:
      en: >-
        X follows the share, but only once the Bourse recomputes it. Until then it rejects 6.45,
        although that price is fair with the share at $105.
      fr: >-
        X suit l’action, mais seulement quand la Bourse la recalcule. D’ici là, elle rejette 6,45,
        même si ce cours est juste avec l’action à 105 $.
    waits: [{from: 120, until: 270}, {from: 420}]
    opens: 10
  - id: recomputed
    text:
      en: Once the limits have followed the share up, buy ABC-C100 for more than 5.00.
      fr: Une fois que les fourchettes ont suivi la hausse de l’action, achetez ABC-C100 à plus de 5,00.
    nudge:
      en: First the share must jump, and then the limits must follow. Watch the news.
      fr: >-
        Il faut d’abord que l’action bondisse, puis que les fourchettes suivent. Surveillez les
        nouvelles.
    hint:
      en: Wait for the news that the control prices are recomputed, then buy at the best ask.
      fr: Attendez l’annonce du recalcul des cours de contrôle, puis achetez au meilleur cours vendeur.
    rule: 6.102A(1)(a)
    points: 2
    when: {event: trade, symbol: ABC-C100, side: buy, price: {at_least: 5.05}}
    opens: 120
    waits: [{from: 270, until: 420}]
  - id: tick
    text:
      en: Have an order for ABC-C100 rejected for its tick.
      fr: Faites rejeter un ordre sur ABC-C100 à cause de son échelon.
    nudge:
      en: Look at the step between two prices on the ladder. Try one in between.
      fr: Regardez le pas entre deux cours de l’échelle. Essayez un cours entre les deux.
    hint:
      en: From 0.50 up, prices go by 0.05. Try 3.27.
      fr: À partir de 0,50, les cours vont par pas de 0,05. Essayez 3,27.
    rule: S.1
    when: {event: rejected, symbol: ABC-C100, rule: S.1}
  - id: cents
    text:
      en: Trade ABC-C120, where the tick is only 0.01.
      fr: Négociez ABC-C120, dont l’échelon n’est que de 0,01.
    nudge:
      en: The list at the top has a second option.
      fr: La liste du haut offre une deuxième option.
    hint:
      en: Switch to ABC-C120, and buy at its best ask. Compare its limits with its price.
      fr: Passez à ABC-C120 et achetez à son meilleur cours vendeur. Comparez ses fourchettes à son cours.
    rule: S.1
    when: {event: trade, symbol: ABC-C120}
questions:
  - id: before
    drill: 6.102A(2)(a)
    asks: outcome
    text:
      en: The share has jumped, and this is a fair price for the call. The Bourse has not yet recomputed. What becomes of the order?
      fr: L’action a bondi, et ce cours est un juste prix pour l’option. La Bourse n’a pas encore refait le calcul. Qu’advient-il de l’ordre?
    given:
      - phase: continuous
      - underlying: {name: ABC, price: 105}
    then: {order: {id: A1, by: A, symbol: ABC-C100, side: sell, qty: 5, price: 6.50}}
    shows: [limits]
    predict: outcome
    explanation:
      en: X is still centred on the old value, 3.25. It does not know that 6.50 is now fair.
      fr: >-
        X est encore centrée sur l’ancienne valeur, 3,25. Elle ignore que 6,50 est maintenant un
        cours juste.
  - id: left-behind
    drill: 6.102A(2)(b)(v)
    asks: outcome
    text:
      en: The limits have now moved up, and an old sell order is still in the book. What becomes of this buy?
      fr: Les fourchettes ont monté, et un ancien ordre de vente est resté au registre. Qu’advient-il de cet achat?
    opens: 120
    points: 2
    given:
      - phase: continuous
      - order: {id: A1, by: A, symbol: ABC-C100, side: sell, qty: 5, price: 3.35}
      - underlying: {name: ABC, price: 105}
      - recompute: {}
    then: {order: {id: B1, by: B, symbol: ABC-C100, side: buy, qty: 5, price: 6.45}}
    shows: [book, limits]
    predict: outcome
    explanation:
      en: >-
        This order passes X, so it is accepted. Its first trade would be at the old offer, outside
        Y, so it is then eliminated. Only a quote is rejected by Y.
      fr: >-
        Cet ordre passe X : il est donc accepté. Sa première opération se ferait avec la vieille
        offre, hors de Y : il est donc ensuite supprimé. Seule une cotation est rejetée par Y.
  - id: nearest
    drill: S.1
    asks: outcome
    text:
      en: >-
        Prices here go by ticks of 0.05, so this order is rejected. What is the nearest valid price?
      fr: >-
        Ici, les cours vont par échelons de 0,05 : cet ordre est donc rejeté. Quel est le cours
        valide le plus proche?
    opens: 180
    given: [{phase: continuous}]
    then: {order: {id: A1, by: A, symbol: ABC-C100, side: buy, qty: 5, price: 3.18}}
    shows: []
    predict: rejected.nearest
    explanation:
      en: 3.18 lies between 3.15 and 3.20, and is nearer to 3.20.
      fr: 3,18 est entre 3,15 et 3,20, et plus près de 3,20.
