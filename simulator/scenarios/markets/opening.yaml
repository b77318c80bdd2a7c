# The control price, the widths and the orders are those of the Y example in circular 163-17.
format: 1
title:
  en: An opening outside Y, from circular 163-17
  fr: Une ouverture hors de la fourchette Y, d’après la circulaire 163-17
brief:
  en: >-
    In this pre-opening the theoretical price, 97.680, is one tick below Y. Opening now would put
    the instrument in the reserved state. Enter orders that bring the auction’s price into range.
  fr: >-
    Dans cette préouverture, le cours théorique de 97,680 est un échelon sous la fourchette Y.
    Ouvrir maintenant ferait passer l’instrument à l’état réservé. Saisissez des ordres qui
    ramènent le cours de l’enchère dans la fourchette.
instruments:
  - {symbol: BAXZ17, product: BAX, max_qty: 5000, control: 98.285, x: 0.90, y: 0.60}
steps:
  - phase: pre_open
  - order: {id: bid, by: dealer, side: buy, qty: 10, price: 97.680}
  - order: {id: ask, by: dealer, side: sell, qty: 10, price: 98.290}
  - order: {id: low-sell, by: seller, side: sell, qty: 10, price: 97.680}
