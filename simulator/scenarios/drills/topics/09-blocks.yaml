title: {en: Blocks, fr: Opérations en bloc}
generators:
  - cites: 6380d(1)(ii)
    title: {en: A block's size, fr: La taille d'un bloc}
    market: blocks
    steps:
      - phase: {to: continuous, symbol: $symbol}
      - use: block_minimum
    forms:
      size:
        steps:
          - let: {qty: "$10 * between(5, 19)"}
          - block: {id: A1, qty: $qty, price: $control, buyer: A, seller: B}
        story:
          en: A block of {qty} {symbol} at {control} is refused as too small.
          fr: Un bloc de {qty} {symbol} à {control} est refusé, car il est trop petit.
        text: {en: "What is the least that it could be for?", fr: "Quelle est la quantité minimale?"}
        answers: [200, 500, 1000, 1500]
      records:
        steps:
          - let: {qty: "$minimum + either(-50, -1, 0, 0, 1, 100)"}
          - block: {id: $firm + '1', by: $firm, with: Z, side: $side, symbol: $symbol, qty: $qty, price: $control}
        story: &four_blocks {en: Four firms each agreed on a block., fr: Quatre firmes ont chacune conclu une opération en bloc.}
        record: {en: "{firm}: {qty} {symbol} at {control}", fr: "{firm} : {qty} {symbol} à {control}"}
        mistakes:
          bound_excluded: {when: $qty == minimum}
          one_minimum_for_all: {when: $qty < 1500}

  - cites: 6380d(1)(vi)
    title: {en: A block's price, fr: Le prix d'un bloc}
    market: blocks
    forms:
      records:
        steps:
          - use: days_range
          - use: block_minimum
          - let: {price: "$either(low, high) + tick * between(-2, 2)"}
          - block: {id: $firm + '1', symbol: $symbol, qty: $minimum, price: $price, buyer: $firm, seller: Z}
        story: *four_blocks
        text: {en: "Which one is flagged for its price?", fr: "Laquelle est signalée en raison de son prix?"}
        predict: flagged.by
        record:
          en: "{firm}: {symbol} at {price}. The day's trades run from {low} to {high}."
          fr: "{firm} : {symbol} à {price}. Les opérations du jour vont de {low} à {high}."
        mistakes:
          bound_excluded: {when: $price == low or price == high}

  - cites: 6380d(1)(ix)
    title: {en: Reporting a block, fr: Déclarer un bloc}
    market: blocks
    forms:
      records:
        steps:
          - phase: {to: continuous, symbol: $symbol}
          - use: block_minimum
          - let:
              qty: $minimum + 50 * between(0, 10)
              hour: $between(10, 14)
              minute: $between(10, 40)
              minutes: [9, 12, 14, 14, 15, 15, 16, 16, 17]
          - block: {id: $firm + '1', symbol: $symbol, qty: $qty, price: $control, buyer: $firm, seller: Z, reported_after: $60 * minutes}
        story: *four_blocks
        predict: flagged.by
        record:
          en: "{firm}: {qty} {symbol}, executed at {hour}:{minute} and reported at {hour}:{minute + minutes}"
          fr: "{firm} : {qty} {symbol}, exécutée à {hour} h {minute} et déclarée à {hour} h {minute + minutes}"
        mistakes:
          bound_excluded: {when: $minutes == 15}

  - cites: 6380d(1)
    title: {en: A block's conditions, fr: Les conditions d'un bloc}
    covers: [6380d(1)(i), 6380d(1)(v)]
    market: blocks
    forms:
      paragraph:
        draw: {client: [qualified, unqualified], state: [continuous, closed], short: [0, 0, 1, 50, -100]}
        steps:
          - phase: continuous
          - use: block_minimum
          - let: {qty: $minimum - short}
          - phase: $state
          - appoint: {by: B, qualified: "$'yes' if client == 'qualified' else 'no'"}
          - block: {id: A1, qty: $qty, price: $control, buyer: A, seller: B}
        story:
          en: A block of {qty} {symbol} at {control} is refused. The client is {client}.
          fr: Un bloc de {qty} {symbol} à {control} est refusé. Le client {client}.
        shows: state
        requires: $(client == 'unqualified') + (state == 'closed') + (short > 0) == 1
        answers: [6380d(1)(i), 6380d(1)(ii), 6380d(1)(v)]
        decoys: [6380d(1)(vi)]
        mistakes:
          bound_excluded: {when: $short == 0, answers: 6380d(1)(ii)}
          flag_is_refusal: {answers: 6380d(1)(vi)}
