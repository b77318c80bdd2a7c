# Steps that several generators `use`. `best` is the price that the order would meet first, and `own`
# the best price on its own side.
book:
  - let:
      best: $past(control, between(-4, 9))
      spread: $between(2, 5)
      own: $past(best, -spread)
      shown: $between(4, 30)
      own_shown: $between(4, 30)
  - phase: continuous
  - order: {id: A1, by: A, symbol: $symbol, side: $other, qty: $shown, price: $best}
  - order: {id: B1, by: B, symbol: $symbol, side: $side, qty: $own_shown, price: $own}
second_level:
  - let: {behind: "$past(best, between(1, 3))", more: "$between(4, 30)"}
  - order: {id: A2, by: A, symbol: $symbol, side: $other, qty: $more, price: $behind}
order:
  - order: {id: C1, by: C, symbol: $symbol, side: $side, qty: $qty, price: $price}
market_order:
  - order: {id: C1, by: C, symbol: $symbol, side: $side, qty: $qty, type: market}
# Two trades give the day a `low` and a `high`.
days_range:
  - let: {low: "$control - tick * between(3, 20)", high: "$control + tick * between(3, 20)"}
  - phase: {to: continuous, symbol: $symbol}
  - order: {id: $'M1' + symbol, by: M, symbol: $symbol, side: buy, qty: 1, price: $low}
  - order: {id: $'N1' + symbol, by: N, symbol: $symbol, side: sell, qty: 1, price: $low}
  - order: {id: $'M2' + symbol, by: M, symbol: $symbol, side: sell, qty: 1, price: $high}
  - order: {id: $'N2' + symbol, by: N, symbol: $symbol, side: buy, qty: 1, price: $high}
block_minimum:
  - ask: {minimum: rejected.minimum}
    of: {block: {id: Z1, symbol: $symbol, qty: 1, price: $control, buyer: Y, seller: Z}}
# A first trade sets the reference price, and the exchange gives the range around it.
no_review_range:
  - phase: continuous
  - order: {id: M1, by: M, side: buy, qty: 1, price: $control}
  - order: {id: N1, by: N, side: sell, qty: 1, price: $control}
  - ask: {increment: reviewed.increment, edge: "$'reviewed.' + bound"}
    of: {decide: {trade: T1, outcome: default, reference: $control}}
  - let: {reference: $control, qty: "$between(2, 40)"}
trade_under_review:
  - order: {id: B1, by: B, side: $other, qty: $qty, price: $traded_at}
  - order: {id: A1, by: A, side: $side, qty: $qty, price: $traded_at}
