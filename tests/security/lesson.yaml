# Whatever must stay private here has a value that appears nowhere else.
format: 1
title: {en: Private things, fr: Choses privées}
brief: {en: Trade., fr: Négociez.}
notes: {en: NOTES-FOR-THE-INSTRUCTOR, fr: NOTES-FOR-THE-INSTRUCTOR}
time: "07:00"
instruments:
  - {symbol: SXF, product: SXF, control: 807.30, max_qty: 9000, x: 5%, y: 2%, top_of_book: 43,
     early: {top_of_book: 37}}
  - {symbol: MARK, tick: 1, control: 10}  # never traded: `Line.ask` uses it
  - {symbol: CALL, product: equity_option, underlying: ABC, control: 5.00, max_qty: 9000, x: 50%}
  - {symbol: PUT, product: equity_option, underlying: ABC, control: 2.00}
  - {symbol: SPREAD, legs: {CALL: 1, PUT: -1}}
  - {symbol: CGB, product: CGB, control: 142.00, max_qty: 9000, x: 3.00}
steps:
  - session: early
  - phase: continuous
  - order: {id: bid, by: dealer, side: buy, symbol: SXF, qty: 500, price: 807.00}
  - order: {id: ask, by: dealer, side: sell, symbol: SXF, qty: 500, price: 808.00}
  - wait: 86400
  - news: {en: NEWS-STILL-TO-COME, fr: NEWS-STILL-TO-COME}
tasks:
  - {id: trade, text: {en: Trade once., fr: Négociez une fois.}, when: {event: trade}}
questions:
  - id: volume
    text: {en: How many trade?, fr: Combien s’en négocie-t-il?}
    given: [{phase: continuous}, {order: {id: A1, by: A, symbol: SXF, side: sell, qty: 673, price: 808.00}}]
    then: {order: {id: B1, by: B, symbol: SXF, side: buy, qty: 900, price: 808.00}}
    shows: []
    predict: volume
  - id: beyond
    text: {en: What becomes of this sell?, fr: Qu’advient-il de cette vente?}
    given:
      - phase: continuous
      - order: {id: A1, by: A, symbol: SXF, side: buy, qty: 5, price: 807.00}
      - order: {id: A2, by: A, symbol: SXF, side: sell, qty: 5, price: 808.00}
    then: {order: {id: B1, by: B, symbol: SXF, side: sell, qty: 5, price: 700.00}}
    shows: [book, limits]
    predict: outcome
  - id: later
    text: {en: QUESTION-STILL-TO-COME, fr: QUESTION-STILL-TO-COME}
    given: [{phase: continuous}]
    then: {order: {id: B1, by: B, symbol: SXF, side: buy, qty: 5, price: 807.00}}
    predict: outcome
    opens: 80000
