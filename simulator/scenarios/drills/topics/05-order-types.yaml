title: {en: Order types, fr: Types d'ordres}
generators:
  - cites: 6369(2)(b)
    title: {en: The limit order, fr: L'ordre à cours limité}
    market: futures
    steps:
      - use: book
      - use: second_level
      - let: {price: "$past(best, between(-1, 4))", qty: "$between(max(shown - 4, 1), shown + more + 5)"}
      - use: order
    shows: book order
    forms:
      outcome:
        answers: [rests, filled, partly_filled]
        decoys: [rejected]
        mistakes:
          all_or_nothing: {when: $answer == 'partly_filled', answers: rests}
          past_its_limit: {believes: {price: $behind}}
      price:
        text: {en: "At what price does it first trade?", fr: "À quel cours se négocie-t-il d'abord?"}
        mistakes:
          pays_its_limit: {answers: $price}
          wrong_side_of_book: {answers: $own}
      volume:
        requires: $answer > 0
        mistakes:
          past_its_limit: {believes: {price: $behind}}
          best_prices_only: {answers: "$min(qty, shown)"}

  - cites: S.5
    title: {en: Priority and changes, fr: La priorité et les modifications}
    market: futures
    forms:
      priority:
        draw:
          price: $past(control, between(-5, 5))
          qty: $between(6, 20)
          changed: $qty + either(-1, 1) * between(1, 4)
          moved: $past(price, either(-1, 1, 1))
        steps:
          - phase: continuous
          - order: {id: A1, by: A, side: $other, qty: $qty, price: $price}
          - order: {id: B1, by: B, side: $other, qty: 10, price: $price}
          - order: {id: C1, by: C, side: $other, qty: 10, price: $price}
          - modify: {id: A1, by: A, qty: $changed}
          - modify: {id: C1, by: C, price: $moved}
          - order: {id: D1, by: D, side: $side, qty: 1, type: market}
        story:
          en: A, then B, then C each enter a {other} order at {price}. A changes its quantity from {qty} to {changed}. C changes its price to {moved}.
          fr: A, puis B, puis C saisissent chacun un ordre {other} à {price}. A fait passer sa quantité de {qty} à {changed}. C porte son cours à {moved}.
        text:
          en: Whom does the next {side} order meet first?
          fr: Qui le prochain ordre {side} rencontre-t-il d'abord?
        predict: trade.{other}er
        answers: [A, B, C]
        mistakes:
          time_before_price: {when: $answer == 'C', believes: {moved: $price}}
          growing_keeps_place: {when: $changed > qty, answers: A}
          shrinking_loses_place: {when: $changed < qty, answers: B}

  - cites: 6369(2)(a)(i)
    title: {en: The market order, fr: L'ordre au mieux}
    market: futures
    steps:
      - use: book
      - use: second_level
      - let: {qty: "$shown + between(1, more)"}
      - use: market_order
    shows: book order
    forms:
      volume:
        mistakes:
          market_sweeps: {answers: $qty}
          wrong_side_of_book: {answers: "$min(qty, own_shown)"}
      remainder:
        mistakes:
          market_sweeps: {answers: $behind}
          wrong_side_of_book: {answers: $own}

  - cites: 6369(2)(a)
    title: {en: When a market order is taken, fr: Quand un ordre au mieux est reçu}
    market: futures
    draw:
      state: [continuous, continuous, continuous, pre_open, pre_close]
      has_opposite: [1, 1, 0]
      shown: $between(4, 30)
      qty: $between(max(shown - 3, 1), shown + 3)
    steps:
      - phase: $state
      - order: {id: B1, by: B, side: $side, qty: "$between(4, 30)", price: "$past(control, -between(1, 4))"}
      - {when: $has_opposite, order: {id: A1, by: A, side: $other, qty: $shown, price: "$past(control, between(1, 4))"}}
      - use: market_order
    shows: book order
    requires: $has_opposite or state == 'continuous'
    forms:
      outcome:
        answers: [rejected, filled, repriced]
        decoys: [rests]
        mistakes:
          market_waits: {answers: rests}
          trades_before_auction: {when: $state != 'continuous', believes: {state: continuous}}
      paragraph:
        text: {en: "Which paragraph decides what becomes of this order?", fr: "Quel paragraphe décide du sort de cet ordre?"}
        answers: [6369(2)(a)(i), 6369(2)(a)(ii), 6369(2)(a)(iii)]
        mistakes:
          trades_before_auction: {when: $state != 'continuous', answers: 6369(2)(a)(i)}

  - cites: 6369(2)(c)(i)
    title: {en: The stop-limit order, fr: L'ordre stop avec limite}
    market: futures
    forms:
      volume:
        steps:
          - use: book
          - use: second_level
          - let:
              stop_qty: $between(2, more)
              trigger: $past(best, either(-1, 0, 0, 1))
              stop_price: $past(behind, either(-1, 0, 0, 1))
              qty: $shown
              price: $best
          - order: {id: D1, by: D, side: $side, qty: $stop_qty, type: stop_limit, trigger: $trigger, price: $stop_price}
          - use: order
        story:
          en: "Out of sight, a {side} stop for {stop_qty} is waiting: trigger {trigger}, limit {stop_price}. Then this order arrives."
          fr: "Un ordre stop {side} de {stop_qty} attend sans être vu : déclencheur à {trigger}, limite à {stop_price}. Puis cet ordre arrive."
        text: {en: "How many contracts trade in all?", fr: "Combien de contrats se négocient en tout?"}
        shows: book order
        mistakes:
          trigger_must_be_passed: {when: $trigger == best, answers: $shown}
          stop_is_market: {believes: {stop_price: $behind}}
          trigger_ignored: {believes: {trigger: $best}}

  - cites: 6369(2)(d)(ii)
    title: {en: The on-open order, fr: L'ordre au cours d'ouverture}
    market: futures
    draw:
      best: $past(control, between(-6, 6))
      behind: $past(best, between(1, 4))
      shown: $between(4, 15)
      more: $between(4, 15)
      qty: $shown + more + between(2, 12)
    steps:
      - phase: pre_open
      - order: {id: A1, by: A, side: $other, qty: $shown, price: $best}
      - order: {id: A2, by: A, side: $other, qty: $more, price: $behind}
      - order: {id: C1, by: C, side: $side, qty: $qty, type: on_open}
      - phase: continuous
    story:
      en: Besides this book, there is an on-open {side} order for {qty}. The market opens.
      fr: Outre ce registre, il y a un ordre {side} de {qty} au cours d'ouverture. Le marché ouvre.
    shows: book
    forms:
      remainder:
        mistakes:
          best_prices_only: {answers: $best}
      volume:
        mistakes:
          best_prices_only: {answers: $shown}

  - cites: 6369(2)(e)
    title: {en: Hidden quantity, fr: La quantité cachée}
    market: futures
    draw:
      best: $past(control, between(-6, 6))
      display: $between(2, 8)
      whole_qty: $display * between(2, 4) + between(0, 3)
      more: $between(3, 10)
      price: $best
    steps:
      - phase: continuous
      - order: {id: A1, by: A, side: $other, qty: $whole_qty, display: $display, price: $best}
      - order: {id: B1, by: B, side: $other, qty: $more, price: $best}
      - let: {qty: "$whole_qty + more + between(-3, 6)"}
      - use: order
    story:
      en: A has entered {whole_qty} contracts, and shows {display} at a time. B's {more} came next.
      fr: A a saisi {whole_qty} contrats et en dévoile {display} à la fois. Les {more} de B sont venus ensuite.
    shows: book order
    forms:
      volume:
        mistakes:
          hidden_never_trades: {believes: {whole_qty: $display}}
      priority:
        text: {en: "How many does A trade before B is reached?", fr: "Combien A en négocie-t-il avant le tour de B?"}
        predict: trade.qty
        mistakes:
          hidden_keeps_place: {answers: $whole_qty}

  - cites: S.1
    title: {en: Valid prices, fr: Les cours valides}
    market: futures
    forms:
      outcome:
        steps:
          - use: book
          - let:
              price: $past(best, between(-1, 1)) + tick * either(0, 0, 0.4, -0.2)
              qty: $between(1, shown)
          - use: order
        shows: tick book order
        answers: [rejected, rests, filled]
        decoys: [repriced]
        mistakes:
          price_is_rounded: {when: $answer == 'rejected', answers: "$'filled' if sign * (price - best) > 0 else 'rests'"}

  - cites: S.2
    title: {en: The maximum size, fr: La taille maximale}
    market: futures
    draw: {max_qty: [25, 40, 50, 100]}
    instrument: {max_qty: $max_qty}
    forms:
      outcome:
        steps:
          - use: book
          - let: {price: "$past(best, between(-1, 1))", qty: "$max_qty + between(-1, 1)"}
          - use: order
        shows: max_qty book order
        answers: [rejected, rests, partly_filled]
        decoys: [filled]
        mistakes:
          bound_excluded: {when: $qty == max_qty, answers: rejected}
          size_is_cut: {believes: {qty: "$min(qty, max_qty)"}}
