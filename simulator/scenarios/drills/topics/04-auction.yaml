title: {en: The reserved state and the auction, fr: L'état réservé et l'enchère}
generators:
  - cites: S.6
    title: {en: The auction's price, fr: Le cours de l'enchère}
    market: futures
    steps:
      - phase: pre_open
      - let:
          first: $past(control, between(-6, 6))
          second: $past(first, between(1, 2))
          third: $past(second, between(1, 2))
          near: $between(3, 12)
          far: $between(3, 12)
          eager: $between(3, 15)
          patient: $between(3, 15)
      - order: {id: A1, by: A, side: $other, qty: $near, price: $first}
      - order: {id: A2, by: A, side: $other, qty: $far, price: "$either(second, third)"}
      - order: {id: B1, by: B, side: $side, qty: $eager, price: $third}
      - order: {id: B2, by: B, side: $side, qty: $patient, price: "$either(first, second)"}
      - phase: continuous
    story: &opening
      en: The pre-opening ends, and the auction is held.
      fr: La préouverture prend fin, et l'enchère a lieu.
    shows: book
    forms:
      opening:
        shows: control book
      volume:
        mistakes:
          best_prices_only: {answers: "$min(near, eager)"}

  - cites: 6.102B(2)(b)(i)
    title: {en: The opening and Y, fr: L'ouverture et Y}
    market: futures
    instrument: {x: $x, y: $y}
    draw: {beyond: [-2, -1, 0, 0, 1, 1, 2], shown: "$between(4, 30)", qty: "$between(4, 30)"}
    steps:
      - phase: pre_open
      - let: {outer: "$limit('x')", price: "$past(limit('y'), beyond)"}
      - order: {id: A1, by: A, side: $other, qty: $shown, price: $price}
      - use: order
      - phase: continuous
    story: *opening
    shows: control x y book
    mistakes:
      x_for_y: {believes: {y: $x}}
    forms:
      state:
        answers: [continuous, reserved]
        decoys: [halted, pre_open]
        mistakes:
          bound_excluded: {when: $beyond == 0, answers: reserved}
          halt_for_reserved: {answers: halted}
      volume:
        draw: {beyond: [-2, -1, 0, 0, 1, 2]}
        mistakes:
          bound_excluded: {when: $beyond == 0, answers: "0"}
      furthest:
        draw: {beyond: "$between(3, 9)"}
        predict: state.nearest
        text:
          en: The market is reserved. What is the {bound} price at which it could have opened?
          fr: Le marché passe à l'état réservé. Quel est le cours {bound} auquel il aurait pu ouvrir?
        mistakes:
          x_for_y: {answers: $outer}
          bound_excluded: {answers: "$past(answer, -1)"}

  - cites: 6.102B(2)(b)(iii)
    title: {en: The volatility auction, fr: L'enchère de contrôle de la volatilité}
    covers: [6.102B(2)(b)(ii)]
    market: futures
    instrument: {y: $y}
    draw: {shown: "$between(4, 15)", qty: "$shown + between(2, 15)", beyond: [-2, -1, 0, 0, 1]}
    steps:
      - phase: pre_open
      - let: {held: "$past(limit('y'), between(2, 6))", price: "$past(limit('y'), beyond)"}
      - order: {id: A1, by: A, side: $other, qty: $shown, price: $held}
      - order: {id: B1, by: B, side: $side, qty: $shown, price: $held}
      - phase: continuous
      - order: {id: C1, by: C, side: $other, qty: $qty, price: $price}
      - wait: 30
    story:
      en: An opening at {held} was held. A new order has come in at {price}, and the volatility auction is due.
      fr: Une ouverture à {held} a été retenue. Un nouvel ordre est arrivé à {price}, et c'est l'heure de l'enchère de contrôle de la volatilité.
    shows: control y book
    forms:
      state:
        answers: [continuous, reserved]
        decoys: [halted, closed]
        mistakes:
          bound_excluded: {when: $beyond == 0, answers: reserved}
          waits_it_out: {answers: continuous}
          halt_for_reserved: {answers: halted}
      opening:
        text: {en: "At what price does it reopen?", fr: "À quel cours rouvre-t-il?"}
        mistakes:
          waits_it_out: {answers: $held}
      volume:
        mistakes:
          waits_it_out: {when: $answer == 0, answers: $shown}
          bound_excluded: {when: $beyond == 0, answers: "0"}

  - cites: S.3
    title: {en: What each state takes, fr: Ce que reçoit chaque état}
    covers: [6.1(b)(i)]
    market: futures
    forms:
      outcome:
        draw: {state: [continuous, continuous, pre_open, no_cancel, pre_close, reserved, halted, closed]}
        steps:
          - use: book
          - phase: $state
          - let: {price: "$past(best, between(0, 2))", qty: "$between(1, shown)"}
          - use: order
        shows: book order
        answers: [rejected, rests, filled]
        decoys: [eliminated]
        mistakes:
          trades_before_auction: {when: $answer == 'rests', answers: filled}
          takes_no_orders: {when: $answer == 'rests', answers: rejected}
          halt_takes_orders: {when: $answer == 'rejected', answers: rests}
