# The same order on either side of 09:15. The book and the ticks are those of circular 097-19.
scenario:
  time: "09:14"
  instruments:
    - {symbol: SXF, product: SXF, control: 807.30, x: $x, top_of_book: $top_of_book,
       early: {x: $early_x, top_of_book: $early_top_of_book}}
  steps:
    - phase: continuous
    - order: {id: A1, by: A, side: buy, qty: 10, price: 807.10}
    - order: {id: B1, by: B, side: sell, qty: 10, price: 807.50}
    - {focus: true, order: {id: C1, by: C, side: $side, qty: 5, price: $price}}
    - wait: $wait
    - order: {id: C2, by: C, side: $side, qty: 5, price: $price}
values: {side: sell, price: 804.20, early_x: 3%, x: 5%, early_top_of_book: 20, top_of_book: , wait: 60}
labels:
  side: {en: Side, fr: Sens, terms: sides}
  early_x: {en: "X, early session", fr: "X, séance initiale"}
  x: {en: "X, regular session", fr: "X, séance régulière"}
  early_top_of_book: {en: "Top of book, early session", fr: "Tête de registre, séance initiale"}
  top_of_book: {en: "Top of book, regular session", fr: "Tête de registre, séance régulière"}
examples:
  - cites: 6.102B(2)
    inputs: price early_x x early_top_of_book top_of_book
    claim:
      en: Each session has its own widths. The top-of-book limits of the early session reject a sell at 804.20. A minute later the regular session has none, and the same sell trades.
      fr: Chaque séance a ses propres largeurs. En séance initiale, la fourchette en tête de registre rejette une vente à 804,20. Une minute plus tard, la séance régulière n’en a pas, et la même vente se négocie.
    expect: [{event: rejected, order: C1}, {event: session, session: regular}, {event: trade, sell: C2}]
