scenario:
  instruments: [{symbol: F, tick: 0.10, control: 807.30, x: 5%, y: 2.00}]
  steps:
    - phase: continuous
    - order: {id: A1, by: A, side: buy, qty: 1, price: $bid}
    - order: {id: B1, by: B, side: buy, qty: 5, price: 807.20}
    - {focus: true, withdraw: {by: A, id: A1}}
    - order: {id: C1, by: C, side: sell, qty: 5, price: $price}
values: {bid: 815.00, price: 807.20}
examples:
  - cites: S.13
    inputs: bid price
    claim:
      en: A bid at 815.00, above Y, would have every seller eliminated. The supervisor cancels it, and C sells at 807.20.
      fr: Un ordre d’achat à 815,00, au-dessus de Y, ferait supprimer toute vente. Le superviseur l’annule, et C vend à 807,20.
    expect: [{event: cancelled, order: A1, rule: S.13}, {event: trade, price: 807.20}]
