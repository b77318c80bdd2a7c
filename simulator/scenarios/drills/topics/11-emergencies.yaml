title: {en: Emergencies, fr: Situations d'urgence}
generators:
  - cites: 6.1(b)(v)
    title: {en: A confined range, fr: Une fourchette d'urgence}
    market: futures
    instrument: {x: $x}
    draw: {low: "$control - tick * between(15, 30)", high: "$control + tick * between(15, 30)"}
    steps:
      - use: book
      - let: {outer: "$limit('x')"}
      - emergency: {range: [$low, $high]}
    story:
      en: In an emergency, the Bourse has confined trading between {low} and {high}.
      fr: En situation d'urgence, la Bourse a restreint la négociation entre {low} et {high}.
    shows: control x book order
    forms:
      outcome:
        steps:
          - let:
              end: [1, -1]
              beyond: [-1, 0, 0, 1, 2]
              price: $past(limit('confined', end), end * beyond)
              qty: $between(1, shown)
          - use: order
        answers: [rejected, rests, filled]
        decoys: [eliminated]
        mistakes:
          bound_excluded: {when: $beyond == 0, answers: rejected}
          x_is_enough: {when: $beyond > 0, answers: "$'filled' if end == 1 else 'rests'"}
          eliminated_for_rejected: {when: $beyond > 0, answers: eliminated}
      furthest:
        steps:
          - let: {price: "$past(limit('confined'), between(3, 12))", qty: "$between(1, shown)"}
          - use: order
        mistakes:
          x_is_enough: {answers: $outer}
          bound_excluded: {answers: "$past(answer, -1)"}

  - cites: 6.1(b)(ii)
    title: {en: Liquidation only, fr: Liquidation seulement}
    market: futures
    forms:
      outcome:
        draw: {held: "$between(10, 25)", working: "$between(2, 6)", qty: "$held - working + between(-1, 2)"}
        steps:
          - phase: continuous
          - order: {id: Z1, by: Z, side: $side, qty: $held, price: $control}
          - order: {id: C2, by: C, side: $other, qty: $held, price: $control}
          - let: {best: "$past(control, between(1, 4))", away: "$past(control, -between(4, 8))", price: "$past(best, between(-1, 0))"}
          - order: {id: A1, by: A, side: $other, qty: "$between(30, 50)", price: $best}
          - {when: $working, order: {id: C3, by: C, side: $side, qty: $working, price: $away}}
          - emergency: {liquidation_only: "yes"}
          - use: order
        story:
          en: The Bourse allows liquidation only. You are {other + '_position'} {held}, and already have a {side} order for {working} in the book.
          fr: La Bourse ne permet que la liquidation. Vous avez une position {other + '_position'} de {held}, et déjà un ordre {side} de {working} au registre.
        shows: book order
        answers: [rejected, rests, filled]
        decoys: [partly_filled]
        mistakes:
          working_orders_forgotten: {believes: {working: "0"}}
          bound_excluded: {when: $qty + working == held, answers: rejected}
          size_is_cut: {when: $answer == 'rejected', answers: partly_filled}

  - cites: 6.1(b)(iii)
    title: {en: A forced liquidation, fr: Une liquidation forcée}
    market: futures
    instrument: {y: $y}
    chair: supervisor
    forms:
      volume:
        draw: {shown: "$between(3, 12)", more: "$between(3, 12)", held: "$shown + between(2, more + 4)", beyond: [-1, 0, 1, 2]}
        steps:
          - phase: continuous
          - order: {id: Z1, by: Z, side: $side, qty: $held, price: $control}
          - order: {id: C1, by: C, side: $other, qty: $held, price: $control}
          - let: {best: "$past(limit('y'), -between(2, 6))", behind: "$past(limit('y'), beyond)"}
          - order: {id: A1, by: A, side: $other, qty: $shown, price: $best}
          - order: {id: A2, by: A, side: $other, qty: $more, price: $behind}
          - liquidate: {by: C}
        story:
          en: You order the liquidation of a {other + '_position'} position of {held}.
          fr: Vous ordonnez la liquidation d'une position {other + '_position'} de {held}.
        text: {en: "How many contracts trade at once?", fr: "Combien de contrats se négocient aussitôt?"}
        shows: control y book
        mistakes:
          liquidation_ignores_limits: {believes: {y: $x}}
          bound_excluded: {when: $beyond == 0, answers: $shown}

  - cites: "6388"
    title: {en: The maximum variation, fr: La variation maximale}
    market: round_indices
    draw: {variation: [1%, 2%, 5%]}
    instrument: {max_variation: $variation}
    steps:
      - use: book
      - let: {settled: $control}
    shows: settled variation book order
    mistakes:
      variation_follows_market: {believes: {control: $best}}
    forms:
      outcome:
        steps:
          - let:
              end: [1, -1]
              beyond: [-2, -1, 0, 1, 2]
              price: $past(limit('variation', end), end * beyond)
              qty: $between(1, shown)
          - use: order
        answers: [rejected, rests, filled]
        decoys: [eliminated]
        mistakes:
          bound_excluded: {when: $beyond == 0, answers: rejected}
          eliminated_for_rejected: {when: $beyond > 0, answers: eliminated}
      furthest:
        steps:
          - let: {price: "$past(limit('variation'), between(11, 25))", qty: "$between(1, shown)"}
          - use: order
        mistakes:
          bound_excluded: {answers: "$past(answer, -1)"}
