scenario:
  instruments: [{symbol: F, tick: 0.10, control: 807.30, x: 5%}]
  steps:
    - phase: continuous
    - order: {id: A1, by: A, side: sell, qty: 5, price: $ask}
    - {focus: true, order: {id: A2, by: A, side: buy, qty: $qty, price: $price}}
values: {ask: 807.50, qty: 3, price: 807.50}
examples:
  - cites: S.7
    inputs: qty price ask
    claim:
      en: A’s buy meets A’s own sell at 807.50. The trade happens, and is flagged.
      fr: L’achat de A rencontre sa propre vente à 807,50. L’opération a lieu, et elle est signalée.
    expect: [{event: trade, price: 807.50}, {event: flagged, rule: S.7}]
