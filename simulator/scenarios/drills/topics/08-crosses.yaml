title: {en: Crosses, fr: Opérations préarrangées}
generators:
  - cites: 6380c(1)(ii)
    title: {en: The delay between the two orders, fr: Le délai entre les deux ordres}
    market: delays
    instrument: {rank: $rank}
    steps:
      - phase: {to: continuous, symbol: $symbol}
      - let: {qty: "$either(20, 50, 99, 100, 150) if product == 'SXF' else 5 * between(2, 40)"}
      - order: {id: $'Z1' + symbol, by: Z, symbol: $symbol, side: $other, qty: $qty, price: $control, cross: 1}
      - ask: {delay: rejected.seconds}
        of: {order: {id: Y1, by: Y, symbol: $symbol, side: $side, qty: $qty, price: $control, cross: 1}}
    forms:
      wait:
        steps:
          - order: {id: C1, by: C, side: $side, qty: $qty, price: $control, cross: 1}
        story:
          en: You have prearranged {qty} {symbol}, in contract month no. {rank}. The first order has just gone in.
          fr: Vous avez préarrangé {qty} {symbol}, pour l'échéance no {rank}. Le premier ordre vient d'être saisi.
        text: {en: "How long must you wait to enter the second?", fr: "Combien de temps devez-vous attendre pour saisir le second?"}
        answers: [5, 15]
        decoys: [0, 30]
        mistakes:
          one_delay_for_all: {answers: "$20 - answer"}
          delay_waived: {answers: "0"}
      outcome:
        steps:
          - let: {waited: "$max((delay or 2) + between(-2, 1), 1)", taken: "$either(0, between(2, 9))"}
          - {when: $taken, order: {id: D1, by: D, side: $side, qty: $taken, price: $control}}
          - wait: $waited
          - order: {id: C1, by: C, side: $side, qty: $qty, price: $control, cross: 1}
        story:
          en: The first order of a prearranged trade went in {duration(waited)} ago, for {qty} {symbol} in contract month no. {rank}. This is the second.
          fr: Le premier ordre d'une opération préarrangée a été saisi il y a {duration(waited)}, pour {qty} {symbol} de l'échéance no {rank}. Voici le second.
        shows: book order
        answers: [rejected, filled, partly_filled]
        decoys: [rests]
        mistakes:
          bound_excluded: {when: $waited == delay, answers: rejected}
          large_has_no_delay: {when: $not delay, answers: rejected}
          cross_is_protected: {when: $answer == 'partly_filled', answers: filled}
          delay_waived: {believes: {waited: 30}}
      records:
        steps:
          - let: {waited: "$max((delay or 2) + between(-2, 2), 1)"}
          - wait: $waited
          - order: {id: $firm + '1', by: $firm, symbol: $symbol, side: $side, qty: $qty, price: $control, cross: 1}
        story:
          en: Four firms each prearranged a trade.
          fr: Quatre firmes ont chacune préarrangé une opération.
        record:
          en: "{firm}: {qty} {symbol}, month no. {rank}. Second order after {duration(waited)}."
          fr: "{firm} : {qty} {symbol}, échéance no {rank}. Second ordre après {duration(waited)}."
        mistakes:
          bound_excluded: {when: $waited == delay}
          large_has_no_delay: {when: $not delay}
          one_delay_for_all: {when: $delay == 5}

  - cites: 6380c(1)(iii)
    title: {en: The client goes first, fr: Le client d'abord}
    market: options_and_futures
    forms:
      records:
        steps:
          - let: {first: [firm_account, client_account], qty: "$5 * between(2, 18)", waited: "$between(5, 9)"}
          - phase: {to: continuous, symbol: $symbol}
          - order: {id: $firm + '1', by: $firm, symbol: $symbol, side: $other, qty: $qty, price: $control, cross: 1,
                    account: "$'firm' if first == 'firm_account' else 'client'"}
          - wait: $waited
          - order: {id: $firm + '2', by: $firm, symbol: $symbol, side: $side, qty: $qty, price: $control, cross: 1,
                    account: "$'client' if first == 'firm_account' else 'firm'"}
        story:
          en: Four firms each prearranged a trade with a client.
          fr: Quatre firmes ont chacune préarrangé une opération avec un client.
        record:
          en: "{firm}: {qty} {kind}. {first} went in first, by {duration(waited)}."
          fr: "{firm} : {qty} {kind}. {first} a précédé l'autre de {duration(waited)}."
        mistakes:
          client_first_everywhere: {when: $first == 'firm_account'}

  - cites: 6380c(1)(iv)
    title: {en: The book comes first, fr: Le registre d'abord}
    market: futures
    forms:
      volume:
        steps:
          - use: book
          - use: second_level
          - let: {price: "$past(best, between(-1, 3))", qty: "$5 * between(13, 19)"}
          - order: {id: Z1, by: Z, side: $side, qty: $qty, price: $price, cross: 1}
          - wait: 15
          - order: {id: C1, by: C, side: $other, qty: $qty, price: $price, cross: 1}
        story:
          en: The book holds {other} orders for {shown} at {best} and {more} at {behind}. The first order of a prearranged trade goes in, a {side} order for {qty} at {price}. The second follows after the delay.
          fr: Le registre contient des ordres {other} de {shown} à {best} et de {more} à {behind}. Le premier ordre d'une opération préarrangée est saisi, soit un ordre {side} de {qty} à {price}. Le second suit après le délai.
        text: {en: "How many contracts does the second order trade?", fr: "Combien de contrats le second ordre négocie-t-il?"}
        mistakes:
          cross_is_protected: {answers: $qty}
          best_prices_only: {when: $answer < qty, answers: $qty - shown}

  - cites: 6380f(a)
    title: {en: Trading against a client, fr: Négocier contre un client}
    market: futures
    forms:
      records:
        steps:
          - let: {waited: [2, 3, 4, 4, 5, 5, 6, 8, 12], qty: "$5 * between(1, 12)"}
          - phase: {to: continuous, symbol: $symbol}
          - order: {id: $firm + '1', by: $firm, symbol: $symbol, side: $other, qty: $qty, price: $control, account: client}
          - wait: $waited
          - order: {id: $firm + '2', by: $firm, symbol: $symbol, side: $side, qty: $qty, price: $control}
        story:
          en: Four firms each entered a client's order, then took the other side of it. Nothing was prearranged.
          fr: Quatre firmes ont chacune saisi l'ordre d'un client, puis en ont pris la contrepartie. Rien n'était préarrangé.
        predict: flagged.by
        record:
          en: "{firm}: {qty} {symbol} at {control}, {duration(waited)} after the client's order"
          fr: "{firm} : {qty} {symbol} à {control}, {duration(waited)} après l'ordre du client"
        mistakes:
          bound_excluded: {when: $waited == 5}

  - cites: 6380c(2)
    title: {en: A committed order's size, fr: La taille d'un ordre ferme}
    market: committed
    steps:
      - phase: {to: continuous, symbol: $symbol}
      - ask: {minimum: rejected.minimum}
        of: {order: {id: Y1, by: Y, symbol: $symbol, side: buy, type: committed, with: Z, qty: 1, price: $control}}
    forms:
      size:
        steps:
          - let: {qty: "$between(10, 49)"}
          - order: {id: C1, by: C, side: $side, type: committed, with: Z, qty: $qty, price: $control}
        story: {en: "{symbol} is {kind}.", fr: "{symbol} est {kind}."}
        shows: order
        text: {en: "It is too small. What is the least that it could be for?", fr: "Il est trop petit. Quelle est la quantité minimale?"}
        answers: [50, 100, 250]
        decoys: [500]
      records:
        steps:
          - let: {qty: "$minimum + either(-10, -1, 0, 0, 1, 20)"}
          - order: {id: $firm + '1', by: $firm, symbol: $symbol, side: $side, type: committed, with: Z, qty: $qty, price: $control}
        story: {en: Four firms each entered a committed order., fr: Quatre firmes ont chacune saisi un ordre ferme.}
        record: {en: "{firm}: {qty} {symbol}, {kind}", fr: "{firm} : {qty} {symbol}, {kind}"}
        mistakes:
          bound_excluded: {when: $qty == minimum}
          one_minimum_for_all: {when: $qty < 100}

  - cites: 6369(2)(f)(iii)
    title: {en: A committed order's price, fr: Le cours d'un ordre ferme}
    covers: [6369(2)(f)]
    market: committed
    draw: {first_qty: "$50 * between(5, 12)"}
    steps: [use: book]
    story:
      en: Z has entered a committed {other} order for {first_qty} at {price}, which names you. Yours names Z.
      fr: Z a saisi un ordre ferme {other} de {first_qty} à {price}, qui vous désigne. Le vôtre désigne Z.
    shows: book order
    forms:
      outcome:
        steps:
          - let:
              price: [$best, $own, "$past(best, -1)", "$past(own, 1)", "$past(best, 1)"]
              qty: "$first_qty + (0 if price == best or price == own else either(0, 0, 10, 50))"
          - order: {id: Z1, by: Z, side: $other, type: committed, with: C, qty: $first_qty, price: $price}
          - order: {id: C1, by: C, side: $side, type: committed, with: Z, qty: $qty, price: $price}
        answers: [rejected, filled, rests]
        decoys: [partly_filled]
        mistakes:
          committed_at_the_best: {when: $price == best or price == own, answers: filled}
          committed_in_part: {when: $qty != first_qty, answers: partly_filled}

  - cites: 6380b
    title: {en: Nothing hidden, fr: Rien de caché}
    market: futures
    forms:
      records:
        steps:
          - let: {qty: "$10 * between(3, 9)", display: [$qty, "$between(5, 20)"], arranged: [prearranged, ordinary]}
          - phase: {to: continuous, symbol: $symbol}
          - order: {id: $firm + '1', by: $firm, symbol: $symbol, side: $side, qty: $qty, price: $control,
                    display: "$display if display < qty else None", cross: "$1 if arranged == 'prearranged' else None"}
        story: {en: Four firms each entered an order., fr: Quatre firmes ont chacune saisi un ordre.}
        record:
          en: "{firm}: {qty} {symbol}, showing {display}. {arranged}."
          fr: "{firm} : {qty} {symbol}, dont {display} dévoilés. {arranged}."
        mistakes:
          hidden_is_banned: {when: $display < qty}
