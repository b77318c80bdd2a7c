scenario:
  self_trade: $policy
  instruments: [{symbol: F, tick: 0.10, control: 807.30, x: 5%}]
  steps:
    - phase: continuous
    - order: {id: A1, by: A, side: sell, qty: 5, price: $ask}
    - {focus: true, order: {id: A2, by: A, side: buy, qty: $qty, price: $price}}
    - show: book
values: {policy: flag, ask: 807.50, qty: 3, price: 807.50}
labels:
  policy:
    en: Policy
    fr: Politique
    choices:
      flag: {en: Flag the trade, fr: Signaler l’opération}
      cancel_incoming: &incoming {en: Cancel the incoming order, fr: Annuler l’ordre entrant}
      cancel_resting: &resting {en: Cancel the resting order, fr: Annuler l’ordre en attente}
      cancel_both: &both {en: Cancel both, fr: Annuler les deux}
examples:
  - cites: S.7
    inputs: policy qty price ask
    claim:
      en: A’s buy meets A’s own sell at 807.50. The trade happens, and is flagged.
      fr: L’achat de A rencontre sa propre vente à 807,50. L’opération a lieu, et elle est signalée.
    expect: [{event: trade, price: 807.50}, {event: flagged, rule: S.7}]
    variants:
      - name: *incoming
        values: {policy: cancel_incoming}
        expect: [{event: cancelled, order: A2}, {event: book, bids: [], asks: [[807.50, 5]]}]
      - name: *resting
        values: {policy: cancel_resting}
        expect: [{event: cancelled, order: A1}, {event: book, bids: [[807.50, 3]], asks: []}]
      - name: *both
        values: {policy: cancel_both}
        expect: [{event: book, bids: [], asks: []}]
