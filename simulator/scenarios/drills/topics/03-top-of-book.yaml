title: {en: Top of book, fr: Tête de registre}
generators:
  - cites: 6.102B(2)(c)(ii)
    title: {en: How far an order may reach, fr: Jusqu'où un ordre peut aller}
    market: futures
    draw: {ticks: [8, 10, 12, 15, 20]}
    instrument: {top_of_book: $ticks}
    steps: [use: book]
    shows: ticks tick control book order
    mistakes:
      from_own_side: {believes: {ticks: $ticks - spread}}
      from_control: {believes: {ticks: "$whole(ticks - sign * (best - control) / tick)"}}
    forms:
      outcome:
        steps:
          - let:
              beyond: [-2, -1, 0, 0, 1, 1, 2]
              price: $past(limit('top_of_book'), beyond)
              qty: $between(max(shown - 6, 1), shown + 6)
          - use: order
        answers: [rejected, filled, partly_filled]
        decoys: [repriced]
        mistakes:
          top_of_book_fills: {when: $beyond > 0, answers: "$'filled' if qty <= shown else 'partly_filled'"}
          top_of_book_reprices: {answers: repriced}
      bound:
        steps: &far_order
          - let: {price: "$past(limit('top_of_book'), between(6, 15))", qty: "$between(1, shown)"}
          - use: order
        text:
          en: This order is rejected. Where is the {bound + '_end'} top-of-book limit?
          fr: Cet ordre est rejeté. Où se trouve la limite {bound + '_end'} en tête de registre?
      furthest:
        steps: *far_order
        mistakes:
          bound_excluded: {answers: "$past(answer, -1)"}

  - cites: 6.102B(2)(c)(i)
    title: {en: With one side of the book empty, fr: Quand un côté du registre est vide}
    market: futures
    draw: {ticks: [8, 10, 12, 15, 20], qty: "$between(1, 20)", shown: "$between(4, 30)"}
    instrument: {top_of_book: $ticks}
    steps:
      - let: {own: "$past(control, either(-1, 1) * between(2, 7))"}
      - phase: continuous
      - order: {id: B1, by: B, side: $side, qty: $shown, price: $own}
      - let: {price: "$past(limit('top_of_book'), between(8, 15))"}
      - use: order
    shows: ticks tick control book order
    mistakes:
      from_control: {believes: {own: $control}}
    forms:
      furthest:
        mistakes:
          bound_excluded: {answers: "$past(answer, -1)"}

  - cites: 6.102B(2)(c)(iii)
    title: {en: Limits that move with the book, fr: Une fourchette qui suit le registre}
    market: futures
    through: [6.102B(2)(c)(ii)]
    draw: {ticks: [8, 10, 12, 15, 20]}
    instrument: {top_of_book: $ticks}
    steps:
      - use: book
      - let: {gap: "$between(2, 5)", behind: "$past(best, gap)", more: "$between(8, 30)"}
      - order: {id: A2, by: A, side: $other, qty: $more, price: $behind}
      - order: {id: D1, by: D, side: $side, qty: $shown, price: $best}
    story:
      en: A trade has just taken all that was waiting at {best}.
      fr: Une opération vient de prendre tout ce qui attendait à {best}.
    shows: ticks tick book order
    mistakes:
      from_last_trade: {believes: {ticks: $ticks - gap}}
      from_own_side: {believes: {ticks: $ticks - gap - spread}}
    forms:
      outcome:
        steps:
          - let:
              beyond: [-1, 0, 0, 1, 1]
              price: $past(limit('top_of_book'), beyond)
              qty: $between(more - 6, more + 6)
          - use: order
        answers: [rejected, filled, partly_filled]
        decoys: [repriced]
        mistakes:
          top_of_book_reprices: {answers: repriced}
      furthest:
        steps: *far_order

  - cites: 6.102B(4)
    title: {en: A new number of ticks, fr: Un nouveau nombre d'échelons}
    market: futures
    through: [6.102B(2)(c)(ii)]
    draw: {ticks: [10, 15, 20], changed: "$ticks + either(-4, -2, 2, 5)"}
    instrument: {top_of_book: $ticks}
    steps:
      - use: book
      - control: {top_of_book: $changed}
    story:
      en: The supervisor has changed the top-of-book limits from {ticks} ticks to {changed}.
      fr: Le superviseur a fait passer la fourchette en tête de registre de {ticks} à {changed} échelons.
    shows: tick book order
    mistakes:
      old_limits: {believes: {changed: $ticks}}
      from_own_side: {believes: {changed: $changed - spread}}
    forms:
      furthest:
        steps: *far_order

  - cites: 6.102B(2)
    title: {en: The three limits together, fr: Les trois fourchettes ensemble}
    market: futures
    draw: {ticks: [10, 15, 20], shown: "$between(4, 20)", qty: "$shown + between(1, 9)"}
    instrument: {x: $x, y: $y, top_of_book: $ticks}
    forms:
      paragraph:
        steps:
          - phase: continuous
          - let: {best: "$past(limit('y'), between(-3, 2))"}
          - order: {id: A1, by: A, side: $other, qty: $shown, price: $best}
          - let:
              price:
                - $past(limit('x'), between(1, 2))
                - $past(best, ticks + between(-1, 2))
                - $past(best, between(2, 6))
          - use: order
        shows: control x y ticks book order
        text: {en: "Which paragraph decides what becomes of this order?", fr: "Quel paragraphe décide du sort de cet ordre?"}
        answers: [6.102B(2)(a), 6.102B(2)(b)(v), 6.102B(2)(b)(vi), 6.102B(2)(c)(ii)]
        mistakes:
          order_of_checks: {when: $answer == '6.102B(2)(a)', answers: 6.102B(2)(c)(ii)}
          y_for_x: {answers: 6.102B(2)(a)}
          y_takes_all: {when: $answer == '6.102B(2)(b)(vi)', answers: 6.102B(2)(b)(v)}
