scenario:
  instruments: [{symbol: F, tick: 0.10, control: 807.30, x: 5%}]
  steps:
    - phase: continuous
    - {focus: true, control: {x: "off"}}
    - order: {id: A1, by: A, side: buy, qty: 1, price: $price}
values: {price: 8073.00}
examples:
  - cites: S.14
    inputs: price
    claim:
      en: With X removed, a bid at 8,073.00, ten times the control price, enters the book.
      fr: Une fois X retirée, un ordre d’achat à 8 073,00, dix fois le cours de contrôle, entre au registre.
    expect: [{event: limits, rule: S.14}, {event: accepted, order: A1}]
