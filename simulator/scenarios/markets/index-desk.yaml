# The index's price and the basis are those of the example in circular 054-18. The rest is illustrative.
format: 1
title:
  en: Index futures, their spread and the basis trade
  fr: Contrats sur indice, leur écart et l’opération sur la base
brief:
  en: >-
    Two months of SXF, their spread with implied orders, and the basis book. The early session ends
    at 9:15. From 100 contracts, try committed orders, a cross, or a block at the index close.
  fr: >-
    Deux échéances du SXF, leur écart avec ordres implicites et le registre de la base. La séance
    initiale finit à 9 h 15. Dès 100 contrats, essayez des ordres fermes, une application ou un bloc
    à la clôture de l’indice.
date: 2017-08-15
time: 09:10
instruments:
  - {symbol: SXFU17, product: SXF, underlying: TX60, expiry: 2017-09-14, control: 893.00, max_qty: 5000,
     x: 5%, y: 2%, top_of_book: 40, early: {x: 3%, y: 1%, top_of_book: 20}}
  - {symbol: SXFZ17, product: SXF, rank: 2, underlying: TX60, expiry: 2017-12-14, control: 891.00, max_qty: 5000,
     x: 5%, y: 2%, top_of_book: 40, early: {x: 3%, y: 1%, top_of_book: 20}}
  - {symbol: SXFU17Z17, legs: {SXFU17: 1, SXFZ17: -1}, implied: true, max_qty: 5000, x: 5.00}
  - {symbol: BSFU17, product: BSF, future: SXFU17, control: 3.70, max_qty: 5000, x: 10.00}
bots:
  - {id: maker, kind: market_maker, symbol: SXFU17, qty: 20, spread: 4}
  - {id: trader, kind: noise, symbol: SXFU17}
  - {id: back-maker, kind: market_maker, symbol: SXFZ17, qty: 10, spread: 8}
steps:
  - phase: continuous
  - underlying: {name: TX60, price: 889.71}
  - order: {id: bid, by: dealer, symbol: BSFU17, side: buy, qty: 2000, display: 50, price: 3.55}
  - order: {id: ask, by: dealer, symbol: BSFU17, side: sell, qty: 2000, display: 50, price: 3.70}
