# The same order, quote or opening on an equity option, whose control price comes from its model.
based_on: one-order
scenario:
  instruments:
    - {symbol: OPTION, product: equity_option, tick: $tick, control: $previous_settlement|control,
       min_width: $min_width, max_qty: $max_qty, top_of_book_sides: $sides,
       option: {right: $right, style: $style, strike: $strike, spot: $spot, years: $years,
                rate: 3%, yield: 1%, volatility: $volatility}}
values: {
  price: 1.60, bid: 3.15, ask: 3.35, tick: , control: , x: 50%, y: 30%, min_width: 0.25, right: call,
  style: american, strike: 100, spot: 100, years: 0.1, volatility: 25%}
labels:
  control: {en: Control price, fr: Cours de contrôle, empty: {en: The model’s, fr: Celui du modèle}}
  tick: {en: Tick, fr: Échelon, empty: {en: "0.01, then 0.05", fr: "0,01, puis 0,05"}}

examples:
  - cites: 6.102A(2)(a)
    inputs: side price spot strike x min_width
    claim:
      en: The model gives this call a control price of 3.25, so X starts at 1.65. A sell at 1.60 is rejected.
      fr: Le modèle donne à cette option d’achat un cours de contrôle de 3,25; X commence donc à 1,65. Une vente à 1,60 est rejetée.
    expect: [{event: rejected, rule: 6.102A(2)(a), reference: 3.25, low: 1.65}]
    variants:
      - name: {en: A cheap option, fr: Une option bon marché}
        values: {strike: 120, side: buy, price: 0.10, bid: 0.02, ask: 0.10}
        expect: [{event: trade, price: 0.10}]
      - name: {en: The same with no minimum width, fr: La même sans largeur minimale}
        values: {strike: 120, side: buy, price: 0.10, bid: 0.02, ask: 0.10, min_width: }
        expect: [{event: rejected, rule: 6.102A(2)(a)}]

  - cites: 6.102A(2)(b)(i)
    values: {state: pre_open, bid: 2.25, price: 2.25, then: continuous}
    inputs: price bid spot y
    claim:
      en: The auction would open at 2.25, under the Y limit of 2.30, so the option is reserved.
      fr: L’enchère ouvrirait à 2,25, sous la limite Y de 2,30; l’option passe donc à l’état réservé.
    expect: [{event: state, state: reserved, rule: 6.102A(2)(b)(i), execution: 2.25, low: 2.30}]

  - cites: 6.102A(2)(b)(ii)
    values: {bid: 2.25, ask: 2.25, side: buy, qty: 15, price: 2.40, wait: 30}
    inputs: side qty price wait
    claim:
      en: The opening at 2.25 was held. A new buy at 2.40 is accepted in the reserved state, and the next auction opens at that price.
      fr: L’ouverture à 2,25 a été retenue. Un nouvel achat à 2,40 est accepté à l’état réservé, et l’enchère suivante ouvre à ce cours.
    expect: [{event: accepted, order: C1}, {event: trade, price: 2.40}]

  - cites: 6.102A(2)(b)(iii)
    values: {state: pre_open, bid: 2.25, ask: 2.25, side: , then: continuous, wait: 60}
    inputs: bid ask y wait
    claim:
      en: No one moves from 2.25, so in 60 seconds two volatility auctions fail and the option stays reserved.
      fr: Les ordres restent à 2,25; en 60 secondes, deux enchères de contrôle de la volatilité échouent et l’option reste à l’état réservé.
    expect:
      - {event: state, state: reserved, rule: 6.102A(2)(b)(iii)}
      - {event: state, state: reserved, rule: 6.102A(2)(b)(iii)}

  - cites: 6.102A(2)(b)(v)
    values: {bid: 2.25, price: 2.25}
    inputs: side price bid ask spot y
    claim:
      en: The bid at 2.25 may rest outside Y, but the sell that would trade with it is eliminated.
      fr: L’achat à 2,25 peut attendre hors de Y, mais la vente qui le rencontrerait est supprimée.
    expect: [{event: eliminated, rule: 6.102A(2)(b)(v), execution: 2.25}]
    variants:
      - name: {en: With the share lower, fr: Avec un cours de l’action plus bas}
        values: {spot: 98}
        expect: [{event: trade, price: 2.25}]

  - cites: 6.102A(2)(b)(vi)
    values: {side: buy, qty: 25, price: 4.50, next_ask: 4.25}
    inputs: qty price ask next_ask y
    claim:
      en: A buy of 25 at 4.50 takes 10 at 3.35. The next lot, at 4.25, is outside Y, so the other 15 rest at 4.20.
      fr: Un achat de 25 contrats à 4,50 en prend 10 à 3,35. Le lot suivant, à 4,25, est hors de Y; les 15 autres attendent donc à 4,20.
    expect: [{event: trade, price: 3.35, qty: 10}, {event: repriced, price: 4.20, qty: 15}]

  - cites: 6.102A(2)(c)(i)
    values: {top_of_book: 5, price: 3.80, sides: both}
    inputs: side price sides top_of_book bid ask
    claim:
      en: Read literally, the rule rejects even this passive sell at 3.80, above 3.60.
      fr: Lue à la lettre, la règle rejette même cette vente passive à 3,80, au-dessus de 3,60.
    expect: [{event: rejected, rule: 6.102A(2)(c)(i), high: 3.60}]
    variants:
      - name: {en: The simulator’s usual reading, fr: La lecture habituelle du simulateur}
        values: {sides: aggressive}
        expect: [{event: accepted, order: C1}]

  - cites: 6.102A(2)(c)(ii)
    values: {top_of_book: 5, price: 2.80}
    inputs: side price bid ask top_of_book
    claim:
      en: A sell at 2.80 is under 2.90 and is rejected, though it could have traded at 3.15.
      fr: Une vente à 2,80 est sous 2,90 et elle est rejetée, bien qu’elle eût pu se négocier à 3,15.
    expect: [{event: rejected, rule: 6.102A(2)(c)(ii), low: 2.90}]

  - cites: 6.102A(2)(c)(iii)
    values: {top_of_book: 5, bid: 3.00, price: 2.80}
    inputs: bid ask side price top_of_book
    claim:
      en: The bid has fallen to 3.00 and the limits with it, so the sell at 2.80 now trades.
      fr: Le cours acheteur est descendu à 3,00, et la fourchette avec lui; la vente à 2,80 se négocie donc.
    expect: [{event: trade, price: 3.00}]
    variants:
      - name: {en: With no bid, fr: Sans cours acheteur}
        values: {bid: }
        expect: [{event: rejected, reference: 3.35}]

  - cites: 6.102A(3)
    values: {bid: 2.25, price: 2.25, lift: y}
    inputs: lift new_control x y price
    claim:
      en: With Y lifted, the trade at 2.25 goes through.
      fr: Une fois Y levée, l’opération à 2,25 a lieu.
    expect: [{event: trade, price: 2.25}]
    variants:
      - name: {en: A lower control price instead, fr: Plutôt un cours de contrôle plus bas}
        values: {lift: , new_control: 2.75}
        expect: [{event: trade, price: 2.25}]

  - cites: 6.102A(4)
    values: {top_of_book: 5, price: 2.80, lift: top_of_book}
    inputs: lift top_of_book price
    claim:
      en: With the top-of-book limits lifted, the sell at 2.80 trades at 3.15.
      fr: Une fois la fourchette en tête de registre levée, la vente à 2,80 se négocie à 3,15.
    expect: [{event: trade, price: 3.15}]

  - cites: 6.102A(6)
    values: {side: , market_maker: yes, quote_bid: 1.50, quote_ask: 5.00, quote_bid_qty: 10, quote_ask_qty: 10}
    inputs: quote_bid quote_ask x y
    claim:
      en: A market maker’s quote of 1.50 to 5.00 is accepted, though both sides are outside X.
      fr: La cotation de 1,50 à 5,00 d’un mainteneur de marché est acceptée, bien que ses deux côtés soient hors de X.
    expect: [{event: accepted, order: C2}]
