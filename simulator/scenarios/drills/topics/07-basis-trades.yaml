title: {en: Basis trades, fr: Opérations sur la base}
generators:
  - cites: 6.116(c)
    title: {en: The basis trade on close, fr: L'opération sur la base du cours de clôture}
    market: basis
    draw:
      minute: 10
      basis: $tick * either(-1, 1, 1) * between(5, 90)
      index: $780 + 0.01 * between(0, 15000)
      close: $index + 0.01 * either(-1, 1) * between(20, 400)
      previous: $index + 0.01 * either(-1, 1) * between(401, 900)
      qty: $between(5, 40)
    scenario: {time: "$f'15:{minute}'"}
    more_instruments: [{symbol: SXF, product: SXF, control: "800.00", underlying: TX60}]
    instrument: {future: SXF, hours: ["09:30", "15:30"]}
    steps:
      - phase: continuous
      - underlying: {name: TX60, previous_close: $previous, price: $index}
    forms:
      price:
        steps:
          - order: {id: A1, by: A, symbol: $symbol, side: $other, qty: $qty, price: $basis}
          - order: {id: C1, by: C, symbol: $symbol, side: $side, qty: $qty, price: $basis}
        story:
          en: The index closed at {previous} yesterday, and now stands at {index}. You trade a basis of {basis}.
          fr: L'indice a clôturé à {previous} hier, et il est maintenant à {index}. Vous négociez une base de {basis}.
        text: {en: "What is the future's intermediate price?", fr: "Quel est le prix intermédiaire du contrat à terme?"}
        predict: basis_priced.price
        mistakes:
          basis_subtracted: {believes: {basis: $-basis}}
          wrong_index_level: {believes: {index: $previous}}
      final:
        steps:
          - order: {id: A1, by: A, symbol: $symbol, side: $other, qty: $qty, price: $basis}
          - order: {id: C1, by: C, symbol: $symbol, side: $side, qty: $qty, price: $basis}
          - underlying: {name: TX60, close: $close}
        story:
          en: You traded a basis of {basis} while the index stood at {index}. It closes at {close}.
          fr: Vous avez négocié une base de {basis} quand l'indice était à {index}. Il clôture à {close}.
        text: {en: "What is the future's final price?", fr: "Quel est le prix définitif du contrat à terme?"}
        mistakes:
          basis_subtracted: {believes: {basis: $-basis}}
          wrong_index_level: {believes: {close: $index}}
      outcome:
        draw: {minute: 25, later: [3, 4, 6, 7], price: "$past(basis, between(-1, 1))"}
        steps:
          - order: {id: A1, by: A, symbol: $symbol, side: $other, qty: $qty, price: $basis}
          - wait: $60 * later
          - use: order
        story:
          en: "The basis book takes orders until 3:30 p.m. It is 3:{minute + later} p.m."
          fr: Le registre de la base reçoit les ordres jusqu'à 15 h 30. Il est 15 h {minute + later}.
        shows: book order
        answers: [rejected, rests, filled]
        decoys: [eliminated]
        mistakes:
          basis_hours: {believes: {later: 1}}
          negative_basis: {when: $price < 0, answers: rejected}

  - cites: 6380e(1)
    title: {en: The riskless basis cross, fr: L'opération de base sans risque}
    covers: [6380e(1)(a), 6380e(1)(d)]
    market: indices
    draw:
      qty: $between(5, 90)
      cash_price: $control + 0.01 * between(-300, 300)
      basis: $0.05 * either(-1, 1, 1) * between(5, 70)
    forms:
      price:
        steps:
          - phase: continuous
          - basis_cross: {id: A1, qty: $qty, buyer: B, seller: A, cash_price: $cash_price, basis: $basis, coverage: 95%, correlation: 98%}
        story:
          en: A firm has bought the index's basket for a client, who takes {qty} {symbol} futures in a riskless basis cross.
          fr: Une firme a acheté le panier de l'indice pour un client, qui prend {qty} contrats {symbol} par une opération de base sans risque.
        text: {en: "At what price does the client get the futures?", fr: "À quel prix le client obtient-il les contrats?"}
        shows: cash_price basis
        mistakes:
          basis_subtracted: {believes: {basis: $-basis}}
          basis_forgotten: {answers: $cash_price}
      paragraph:
        draw:
          client: [qualified, unqualified]
          state: [continuous, closed]
          share: [79, 80, 85, 95]
          coverage: $percent(share)
          correlation: $percent(between(90, 99))
        steps:
          - phase: $state
          - appoint: {by: B, qualified: "$'yes' if client == 'qualified' else 'no'"}
          - basis_cross: {id: A1, qty: $qty, buyer: B, seller: A, cash_price: $cash_price, basis: $basis, coverage: $coverage, correlation: $correlation}
        story:
          en: A riskless basis cross of {qty} {symbol} is refused. The client is {client}.
          fr: Une opération de base sans risque de {qty} {symbol} est refusée. Le client {client}.
        shows: state coverage correlation
        requires: $(client == 'unqualified') + (state == 'closed') + (share < 80) == 1
        answers: [6380e(1)(a), 6380e(1)(c), 6380e(1)(d)]
        mistakes:
          bound_excluded: {when: $share == 80, answers: 6380e(1)(c)}

  - cites: 6380e(1)(c)
    title: {en: The basket, fr: Le panier}
    market: indices
    forms:
      records:
        steps:
          - let: {share: [78, 79, 80, 80, 82, 85, 92], r: [85, 89, 90, 90, 92, 97], qty: "$between(5, 90)"}
          - phase: {to: continuous, symbol: $symbol}
          - basis_cross: {id: $firm + '1', by: $firm, with: Z, side: sell, symbol: $symbol, qty: $qty, cash_price: $control,
                          basis: "1.50", coverage: $percent(share), correlation: $percent(r)}
        story: &four_crosses
          en: Four firms each made a riskless basis cross.
          fr: Quatre firmes ont chacune fait une opération de base sans risque.
        record:
          en: "{firm}: {qty} {symbol}, on {percent(share)} of the components, with a correlation of {percent(r)}"
          fr: "{firm} : {qty} {symbol}, sur {percent(share)} des composantes, avec une corrélation de {percent(r)}"
        mistakes:
          bound_excluded: {when: $share == 80 or r == 90}
          thresholds_swapped: {when: $share < 90}

  - cites: 6380e(1)(g)
    title: {en: A basis cross's price, fr: Le prix d'une opération de base}
    market: indices
    forms:
      records:
        steps:
          - use: days_range
          - let:
              basis: $0.05 * between(5, 60)
              price: $either(low, high) + tick * between(-2, 2)
          - basis_cross: {id: $firm + '1', symbol: $symbol, qty: 20, buyer: $firm, seller: Z, cash_price: $price - basis,
                          basis: $basis, coverage: 95%, correlation: 98%}
        story: *four_crosses
        text:
          en: Which one is flagged for its price?
          fr: Laquelle est signalée en raison de son prix?
        predict: flagged.by
        record:
          en: "{firm}: {symbol} at {price}. The day's trades run from {low} to {high}."
          fr: "{firm} : {symbol} à {price}. Les opérations du jour vont de {low} à {high}."
        mistakes:
          bound_excluded: {when: $price == low or price == high}
