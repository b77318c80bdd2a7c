title: {en: X limits, fr: Fourchette X}
generators:
  - cites: 6.102B(2)(a)
    title: {en: An order's price and X, fr: Le cours d'un ordre et X}
    covers: [6.102B(1)(a), 6.102B(1)(d)]
    market: futures
    instrument: {x: $x, y: $y}
    steps: [use: book]
    shows: control x y book order
    mistakes:
      y_for_x: {believes: {x: $y}}
      control_follows_market: {believes: {control: $best}}
    forms:
      outcome:
        steps:
          - let:
              end: [1, -1]
              beyond: [-2, -1, 0, 0, 1, 1, 2]
              price: $past(limit('x', end), end * beyond)
              qty: $between(1, shown)
          - use: order
        answers: [rejected, rests, filled]
        decoys: [eliminated]
        mistakes:
          y_for_x: {when: $beyond < 0, answers: rejected}
          bound_excluded: {when: $beyond == 0, answers: rejected}
          x_on_trades: {when: $end == 1 and beyond > 0, answers: filled}
          x_on_one_side: {when: $end == -1 and beyond > 0, answers: rests}
          eliminated_for_rejected: {when: $beyond > 0, answers: eliminated}
          y_on_orders: {when: $beyond <= 0, answers: eliminated}
      bound:
        steps:
          - let: {price: "$past(limit('x'), between(11, 25))", qty: "$between(1, shown)"}
          - use: order
        text:
          en: This order is rejected. Where is the {bound + '_end'} X limit?
          fr: Cet ordre est rejeté. Où se trouve la limite X {bound + '_end'}?
      furthest:
        steps:
          - let: {price: "$past(limit('x'), between(11, 25))", qty: "$between(1, shown)"}
          - use: order
        mistakes:
          bound_excluded: {answers: "$past(answer, -1)"}

  - cites: 6.102B(3)
    title: {en: A new control price, fr: Un nouveau cours de contrôle}
    market: futures
    through: [6.102B(2)(a)]
    instrument: {x: $x}
    steps:
      - use: book
      - let: {moved: "$control + tick * 5 * either(-1, 1) * between(2, 6)"}
      - control: {price: $moved}
    story:
      en: The control price was {control}. The supervisor has just moved it to {moved}.
      fr: Le cours de contrôle était de {control}. Le superviseur vient de le porter à {moved}.
    shows: x book order
    mistakes:
      old_limits: {believes: {moved: $control}}
    forms:
      outcome:
        steps:
          - let:
              end: [1, -1]
              beyond: [-2, -1, 0, 1, 2]
              price: $past(limit('x', end), end * beyond)
              qty: $between(1, shown)
          - use: order
        answers: [rejected, rests, filled]
        decoys: [eliminated]
        mistakes:
          bound_excluded: {when: $beyond == 0, answers: rejected}
          eliminated_for_rejected: {when: $beyond > 0, answers: eliminated}
      furthest:
        steps:
          - let: {price: "$past(limit('x'), between(31, 45))", qty: "$between(1, shown)"}
          - use: order
        mistakes:
          bound_excluded: {answers: "$past(answer, -1)"}

  - cites: 6.102B(6)
    title: {en: Bulk quotes and X, fr: Les cotations en bloc et X}
    market: futures
    through: [6.102B(2)(a)]
    instrument: {x: $x}
    forms:
      records:
        story:
          en: Four market makers each sent one bid.
          fr: Quatre mainteneurs de marché ont chacun transmis un achat.
        text: {en: "Which one is rejected?", fr: "Lequel est rejeté?"}
        draw: {side: buy}
        steps:
          - let: {sent_as: [bulk_quote, plain_order], beyond: [-1, 0, 1, 2, 5]}
          - phase: {to: continuous, symbol: $symbol}
          - appoint: {by: $firm, market_maker: "yes"}
          - let: {edge: "$limit('x', -1)", price: "$past(edge, -beyond)"}
          - when: $sent_as == 'bulk_quote'
            quotes: {by: $firm, entries: [{id: $firm + '1', symbol: $symbol, bid: $price, bid_qty: 10}]}
          - when: $sent_as == 'plain_order'
            order: {id: $firm + '1', by: $firm, symbol: $symbol, side: buy, qty: 10, price: $price}
        record:
          en: "{firm}: {sent_as} in {symbol} at {price}. X starts at {edge}."
          fr: "{firm} : {sent_as} sur {symbol} à {price}. X commence à {edge}."
        mistakes:
          quotes_meet_x: {when: $beyond > 0}
          bound_excluded: {when: $beyond == 0}

  - cites: S.12
    title: {en: An order stranded by X, fr: Un ordre laissé hors de X}
    market: futures
    instrument: {x: $x}
    forms:
      outcome:
        steps:
          - let:
              shift: $5 * between(2, 6)
              moved: $past(control, shift)
              shown: $between(5, 30)
              qty: $between(1, shown)
              beyond: [-1, 0, 0, 1, 2]
              best: $past(limit('x', -1), shift - beyond)
          - phase: continuous
          - order: {id: A1, by: A, side: $other, qty: $shown, price: $best}
          - control: {price: $moved}
          - let: {price: "$past(limit('x', -1), between(0, 2))"}
          - use: order
        story:
          en: A's order was in the book when the supervisor moved the control price to {moved}. There is no Y.
          fr: L'ordre de A était au registre quand le superviseur a porté le cours de contrôle à {moved}. Il n'y a pas de Y.
        shows: x book order
        answers: [eliminated, filled, rests]
        decoys: [rejected]
        mistakes:
          old_limits: {believes: {moved: $control}}
          rejected_for_eliminated: {when: $answer == 'eliminated', answers: rejected}
          bound_excluded: {when: $beyond == 0, answers: eliminated}
