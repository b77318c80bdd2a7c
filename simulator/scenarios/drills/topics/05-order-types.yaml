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
    covers: [6369(2)(a)(ii), 6369(2)(a)(iii)]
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

  - cites: S.8
    title: {en: The position limit, fr: La limite de position}
    market: futures
    forms:
      outcome:
        draw: {most: [30, 40, 50], held: "$between(10, 20)", working: "$between(2, 6)", qty: "$most - held - working + between(-1, 2)"}
        instrument: {position_limit: $most}
        steps:
          - phase: continuous
          - order: {id: Z1, by: Z, side: $other, qty: $held, price: $control}
          - order: {id: C2, by: C, side: $side, qty: $held, price: $control}
          - let: {best: "$past(control, between(1, 4))", away: "$past(control, -between(4, 8))", price: "$past(best, between(-1, 0))"}
          - order: {id: A1, by: A, side: $other, qty: $most, price: $best}
          - {when: $working, order: {id: C3, by: C, side: $side, qty: $working, price: $away}}
          - use: order
        story:
          en: The position limit is {most}. You are {side + '_position'} {held}, and already have a {side} order for {working} in the book.
          fr: La limite de position est de {most}. Vous avez une position {side + '_position'} de {held}, et déjà un ordre {side} de {working} au registre.
        shows: book order
        answers: [rejected, rests, filled]
        decoys: [partly_filled]
        mistakes:
          working_orders_forgotten: {believes: {working: "0"}}
          bound_excluded: {when: $qty + working + held == most, answers: rejected}
          size_is_cut: {when: $answer == 'rejected', answers: partly_filled}

  - cites: 6369(2)(c)(iii)
    title: {en: A stop's duration, fr: La durée d'un ordre stop}
    market: futures
    forms:
      records:
        chair: trader
        steps:
          - let: {type: [limit, stop_limit], lasts: [day, gtc, gtc], qty: "$between(2, 40)", price: "$past(control, between(2, 9))"}
          - phase: {to: continuous, symbol: $symbol}
          - order: {id: $firm + '1', by: $firm, symbol: $symbol, side: $side, qty: $qty, price: $price, type: $type,
                    trigger: "$price if type == 'stop_limit' else None", duration: $lasts}
        story: &four_orders {en: Four traders each send an order., fr: Quatre négociateurs transmettent chacun un ordre.}
        text: &which_is_rejected {en: "Which one is rejected?", fr: "Lequel est rejeté?"}
        record:
          en: "{firm}: {type + '_order'} for {qty} {symbol} at {price}, {lasts + '_duration'}"
          fr: "{firm} : {type + '_order'} de {qty} {symbol} à {price}, {lasts + '_duration'}"
        mistakes:
          only_stops_are_daily: {when: $lasts == 'gtc'}

  - cites: 6369(2)(d)(i)
    title: {en: When an auction order is taken, fr: Quand un ordre d'enchère est reçu}
    market: futures
    forms:
      records:
        chair: trader
        steps:
          - let: {type: [on_open, on_close, limit], state: [pre_open, continuous, pre_close], qty: "$between(2, 40)"}
          - phase: {to: $state, symbol: $symbol}
          - order: {id: $firm + '1', by: $firm, symbol: $symbol, side: $side, qty: $qty, type: $type,
                    price: "$control if type == 'limit' else None"}
        story: *four_orders
        text: *which_is_rejected
        record:
          en: "{firm}: {type + '_order'} for {qty} {symbol}. {state}."
          fr: "{firm} : {type + '_order'} de {qty} {symbol}. {state}."
        mistakes:
          takes_no_orders: {when: $type == 'limit' and state != 'continuous'}

  - cites: S.11
    title: {en: Who may quote, fr: Qui peut coter}
    market: futures
    forms:
      records:
        chair: trader
        steps:
          - let: {role: [maker, not_a_maker], sent_as: [bulk_quote, plain_order], qty: "$between(2, 40)"}
          - phase: {to: continuous, symbol: $symbol}
          - appoint: {by: $firm, market_maker: "$'yes' if role == 'maker' else 'no'"}
          - when: $sent_as == 'bulk_quote'
            quotes: {by: $firm, entries: [{id: $firm + '1', symbol: $symbol, bid: $control, bid_qty: $qty}]}
          - when: $sent_as == 'plain_order'
            order: {id: $firm + '1', by: $firm, symbol: $symbol, side: buy, qty: $qty, price: $control}
        story: {en: Four traders each send a bid., fr: Quatre négociateurs transmettent chacun un achat.}
        text: *which_is_rejected
        record:
          en: "{firm}, {role}: {sent_as} for {qty} {symbol} at {control}"
          fr: "{firm}, {role} : {sent_as} de {qty} {symbol} à {control}"

  - cites: 6.116(b)
    title: {en: Marking an order, fr: Désigner un ordre}
    market: futures
    forms:
      records:
        steps:
          - let: {account: [firm, client, professional, hedger, speculator, unmarked], qty: "$between(2, 40)"}
          - phase: {to: continuous, symbol: $symbol}
          - order: {id: $firm + '1', by: $firm, symbol: $symbol, side: $side, qty: $qty, price: $control, account: $account}
        story: {en: Four firms each entered an order., fr: Quatre firmes ont chacune saisi un ordre.}
        record:
          en: "{firm}: {qty} {symbol} at {control}, {account + '_mark'}"
          fr: "{firm} : {qty} {symbol} à {control}, {account + '_mark'}"

  - cites: 6369(2)(g)
    title: {en: Implied orders, fr: Les ordres implicites}
    market: calendar_spreads
    more_instruments:
      - {symbol: BAXH20, product: BAX, rank: 3, control: $near}
      - {symbol: BAXM20, product: BAX, rank: 4, control: $far}
    instrument: {product: , legs: {BAXH20: 1, BAXM20: -1}, implied: "yes"}
    steps:
      - let:
          near_bid: $near - tick * between(1, 3)
          near_ask: $near + tick * between(1, 3)
          far_bid: $far - tick * between(1, 3)
          far_ask: $far + tick * between(1, 3)
      - phase: continuous
      - order: {id: A1, by: A, symbol: BAXH20, side: buy, qty: 10, price: $near_bid}
      - order: {id: A2, by: A, symbol: BAXH20, side: sell, qty: 10, price: $near_ask}
      - order: {id: B1, by: B, symbol: BAXM20, side: buy, qty: 10, price: $far_bid}
      - order: {id: B2, by: B, symbol: BAXM20, side: sell, qty: 10, price: $far_ask}
      - order: {id: C1, by: C, symbol: $symbol, side: $side, qty: 5, type: market}
    story:
      en: March is bid at {near_bid} and offered at {near_ask}. June is bid at {far_bid} and offered at {far_ask}. To buy the spread is to buy March and sell June. It has no orders of its own.
      fr: Mars est demandé à {near_bid} et offert à {near_ask}. Juin est demandé à {far_bid} et offert à {far_ask}. Acheter l'écart, c'est acheter mars et vendre juin. Il n'a aucun ordre à lui.
    forms:
      price:
        text:
          en: At what price does a market {side} order for the spread trade?
          fr: À quel prix un ordre {side} au mieux sur l'écart se négocie-t-il?
        predict: trade.strategy_price
        mistakes:
          wrong_side_of_book: {believes: {side: $other}}
