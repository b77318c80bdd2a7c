# Two months of BAX and their calendar spread, with implied orders.
scenario:
  instruments:
    - {symbol: BAXH20, product: BAX, rank: 3, control: 98.285}
    - {symbol: BAXM20, product: BAX, rank: 4, control: 98.195}
    - {symbol: H20-M20, legs: {BAXH20: 1, BAXM20: -1}, implied: true}
  steps:
    - phase: continuous
    - {when: $bid, focus: true, order: {id: A1, by: A, symbol: BAXH20, side: buy, qty: $bid_qty, price: $bid}}
    - {when: $ask, focus: true, order: {id: B1, by: B, symbol: BAXM20, side: sell, qty: $ask_qty, price: $ask}}
    - {when: $spread_bid, focus: true, order: {id: D1, by: D, symbol: H20-M20, side: buy, qty: 5, price: $spread_bid}}
    - {focus: true, checked: true, order: {id: C1, by: C, symbol: H20-M20, side: sell, qty: $qty, type: $type, price: $price}}
    - {when: $reference, review: {trade: T1, by: C, reference: $reference}}
values: {bid: 98.280, bid_qty: 10, ask: 98.200, ask_qty: 8, spread_bid: , qty: 5, type: limit, price: 0.080, reference: }
labels:
  bid: {en: Bid in March, fr: Cours acheteur de mars}
  ask: {en: Ask in June, fr: Cours vendeur de juin}
  spread_bid: {en: Regular bid in the spread, fr: Achat régulier de l’écart}
  price: {en: Spread’s price, fr: Prix de l’écart}
  reference: {en: Reference price, fr: Prix repère, empty: {en: No review, fr: Pas de révision}}
examples:
  - cites: 6369(2)(g)
    inputs: bid ask price qty spread_bid
    claim:
      en: A bid of 98.280 in March and an ask of 98.200 in June imply a bid of 0.080 for the spread. C sells to it, and both legs trade at once.
      fr: Un achat à 98,280 en mars et une vente à 98,200 en juin donnent un achat implicite de l’écart à 0,080. C vend à ce prix, et les deux pattes s’exécutent ensemble.
    expect: &both_legs
      - {event: trade, symbol: BAXH20, price: 98.280, implied: true, strategy_price: 0.080}
      - {event: trade, symbol: BAXM20, price: 98.200, implied: true}
    variants:
      - name: {en: A regular order at the same price, fr: Un ordre régulier au même prix}
        values: {spread_bid: 0.080}
        expect: [{event: trade, buy: D1}, {event: trade, sell: D1}]
      - name: {en: One leg is missing, fr: Il manque une patte}
        values: {ask: }
        expect: [{event: accepted, order: C1}]
  - cites: 6381(d)(iii)(A)
    values: {type: market, price: }
    inputs: type bid ask
    claim:
      en: A market order needs a bid to meet. The implied bid of 0.080 counts as one, so C’s sell trades.
      fr: Une vente au mieux a besoin d’un cours acheteur. L’achat implicite à 0,080 en tient lieu; la vente de C s’exécute donc.
    expect: *both_legs
  - cites: 6381(d)(iii)(B)
    values: {bid: , ask: , spread_bid: 0.010, price: 0.010, reference: 0.090}
    inputs: spread_bid price reference
    ladder: no
    claim:
      en: The spread trades at 0.010, as one trade for each leg. On review it is raised to 0.040, by moving the second leg to 98.245.
      fr: L’écart se négocie à 0,010, à raison d’une opération par patte. La révision le relève à 0,040, en ramenant la seconde patte à 98,245.
    expect:
      - {event: trade, symbol: BAXH20}
      - {event: trade, symbol: BAXM20}
      - {event: reviewed, outcome: adjusted, price: 0.040}
      - {event: amended, trade: T2, price: 98.245}
