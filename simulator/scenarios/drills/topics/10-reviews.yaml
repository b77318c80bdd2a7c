title: {en: Reviews, fr: Révisions}
generators:
  - cites: 6381(g)
    title: {en: The no-review range, fr: La fourchette de non-révision}
    market: reviews
    chair: supervisor
    forms:
      bound:
        steps:
          - use: no_review_range
          - let: {traded_at: "$past(edge, between(2, 9))"}
          - use: trade_under_review
          - decide: {trade: T2, outcome: assess, reference: $reference}
        story: &under_review
          en: You are reviewing a trade of {qty} {symbol}.
          fr: Vous révisez une opération de {qty} {symbol}.
        shows: traded_at reference increment
        text:
          en: Where is the {bound + '_end'} limit of the no-review range?
          fr: Où se trouve la limite {bound + '_end'} de la fourchette de non-révision?
        predict: assessed.{bound}
        mistakes:
          range_around_trade: {believes: {reference: $traded_at}}
          increment_halved: {answers: $reference + sign * increment / 2}

  - cites: 6381(d)
    title: {en: Whether a trade stands, fr: Le sort d'une opération}
    covers: [6381(a), 6381(d)(i)]
    market: reviews
    chair: supervisor
    steps:
      - use: no_review_range
      - let: {beyond: [-3, -1, 0, 1, 2, 4], traded_at: "$past(edge, beyond)"}
      - use: trade_under_review
    shows: traded_at reference increment
    forms:
      ruling:
        steps:
          - let: {consent: [both_agree, both_agree, one_agrees], minutes: [5, 12, 14, 16, 20]}
          - review: {trade: T2, by: A}
          - consent: {trade: T2, by: A}
          - {when: $consent == 'both_agree', consent: {trade: T2, by: B}}
          - wait: $60 * minutes
          - ask: {may_cancel: reviewed.outcome}
            of: {decide: {trade: T2, outcome: cancel, reference: $reference}}
          - decide: {trade: T2, outcome: "$'cancel' if may_cancel else 'default'", reference: $reference}
        story:
          en: A trade of {qty} {symbol} between two approved participants was made {minutes} minutes ago. {consent}. You cancel if the rule lets you without using your discretion.
          fr: Une opération de {qty} {symbol} entre deux participants agréés a eu lieu il y a {minutes} minutes. {consent}. Vous annulez si la règle le permet sans recours à votre pouvoir discrétionnaire.
        answers: [stands, adjusted, cancelled]
        mistakes:
          bound_excluded: {when: $beyond == 0, answers: adjusted}
          one_party_cancels: {when: $consent == 'one_agrees', answers: cancelled}
          cancels_late: {when: $consent == 'both_agree', answers: cancelled}
      price:
        steps:
          - review: {trade: T2, by: A, reference: $reference}
        story: *under_review
        text: &final_price {en: "At what price does the trade stand once you have ruled?", fr: "À quel prix l'opération est-elle maintenue après votre décision?"}
        predict: reviewed.price
        mistakes:
          adjusts_to_reference: {answers: $reference}
          adjusts_inside_range: {when: $beyond < 0, answers: $edge}
          never_adjusts: {answers: $traded_at}

  - cites: 6381(d)(ii)
    title: {en: Adjusting a trade, fr: Ajuster une opération}
    market: reviews
    chair: supervisor
    forms:
      price:
        steps:
          - use: no_review_range
          - let: {traded_at: "$past(edge, between(1, 12))"}
          - use: trade_under_review
          - review: {trade: T2, by: A, reference: $reference}
        story: *under_review
        shows: traded_at reference increment
        text: *final_price
        predict: reviewed.price
        mistakes:
          adjusts_to_reference: {answers: $reference}
          never_adjusts: {answers: $traded_at}
          bound_excluded: {answers: "$past(answer, -1)"}

  - cites: 6381(b)
    title: {en: Calling in time, fr: Appeler à temps}
    market: reviews
    forms:
      records:
        chair: supervisor
        steps:
          - let: {seconds: "$900 + either(-240, -60, -10, -1, 0, 0, 1, 5, 30)", qty: "$between(2, 40)"}
          - phase: {to: continuous, symbol: $symbol}
          - order: {id: $'Z1' + symbol, by: Z, symbol: $symbol, side: $other, qty: $qty, price: $control}
          - order: {id: $firm + '1', by: $firm, symbol: $symbol, side: $side, qty: $qty, price: $control}
          - wait: $seconds
          - review: {trade: $last_trade(), by: $firm}
        story:
          en: Four firms each call to have a trade reviewed. The Bourse has allowed no extra time.
          fr: Quatre firmes appellent chacune pour faire réviser une opération. La Bourse n'a accordé aucun délai supplémentaire.
        text: {en: "Which request do you refuse?", fr: "Quelle demande refusez-vous?"}
        record:
          en: "{firm}: {qty} {symbol}, {duration(seconds)} after the trade"
          fr: "{firm} : {qty} {symbol}, {duration(seconds)} après l'opération"
        mistakes:
          bound_excluded: {when: $seconds == 900}
