title: {en: Y limits, fr: Fourchette Y}
generators:
  - cites: 6.102B(2)(b)(v)
    title: {en: A trade's price and Y, fr: Le cours d'une opération et Y}
    market: futures
    instrument: {x: $x, y: $y}
    draw: {shown: "$between(5, 30)", qty: "$between(1, shown)"}
    steps: [phase: continuous]
    shows: control x y book order
    forms:
      outcome:
        steps:
          - let:
              beyond: [-2, -1, 0, 0, 1, 1, 2, 3]
              best: $past(limit('y'), beyond)
              reach: $between(-2, 3)
              price: $past(best, reach)
          - order: {id: A1, by: A, side: $other, qty: $shown, price: $best}
          - use: order
        answers: [eliminated, filled, rests]
        decoys: [rejected]
        mistakes:
          x_for_y: {believes: {y: $x}}
          bound_excluded: {when: $beyond == 0 and reach == 0, answers: eliminated}
          y_on_orders: {when: $beyond + reach > 0, answers: eliminated}
          y_for_x: {when: $beyond + reach > 0, answers: rejected}
      bound:
        steps:
          - let: {edge: "$limit('y')", outer: "$limit('x')", price: "$past(edge, between(3, 9))"}
          - order: {id: A1, by: A, side: $other, qty: $shown, price: $price}
          - use: order
        text:
          en: This order is eliminated. Where is the {bound + '_end'} Y limit?
          fr: Cet ordre est supprimé. Où se trouve la limite Y {bound + '_end'}?
        mistakes:
          x_for_y: {answers: $outer}
          bound_excluded: {answers: "$past(answer, -1)"}

  - cites: 6.102B(2)(b)(vi)
    title: {en: A large order and Y, fr: Un gros ordre et Y}
    market: futures
    instrument: {x: $x, y: $y}
    steps:
      - phase: continuous
      - let:
          edge: $limit('y')
          outer: $limit('x')
          best: $past(edge, -between(1, 5))
          behind: $past(edge, either(0, 1, 1, 2))
          shown: $between(4, 20)
          more: $between(4, 20)
          qty: $between(shown - 2, shown + more + 8)
          price: $past(edge, between(-1, 4))
      - order: {id: A1, by: A, side: $other, qty: $shown, price: $best}
      - order: {id: A2, by: A, side: $other, qty: $more, price: $behind}
      - use: order
    shows: control x y book order
    mistakes:
      x_for_y: {believes: {y: $x}}
    forms:
      outcome:
        answers: [repriced, filled, partly_filled]
        decoys: [eliminated]
        requires: $price != edge or answer != 'repriced'
        mistakes:
          y_takes_all: {answers: eliminated}
          y_on_orders: {when: $sign * (price - edge) > 0, answers: repriced}
          bound_excluded: {when: $price == edge, answers: repriced}
      remainder:
        mistakes:
          keeps_its_price: {answers: $price}
          remainder_at_last_fill: {answers: $best}
      volume:
        requires: $sign * (price - edge) > 0 and qty > shown
        mistakes:
          y_takes_all: {answers: "0"}
          bound_excluded: {when: $behind == edge, answers: $shown}
