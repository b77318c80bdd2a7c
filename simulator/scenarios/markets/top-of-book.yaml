# The tick, the 20 ticks and the best prices are those of the example in circular 097-19.
# The rest is illustrative.
format: 1
title:
  en: The top-of-book limits of circular 097-19
  fr: La fourchette limite en tête de registre de la circulaire 097-19
brief:
  en: >-
    The market is 807.10 bid, 807.50 ask. Try to sell 10 at 804.20, and read why you cannot.
    What is the lowest price that passes, and at what price does the order trade?
  fr: >-
    Le marché est acheteur à 807,10 et vendeur à 807,50. Essayez de vendre 10 contrats à 804,20 et
    lisez pourquoi c’est impossible. Quel est le cours le plus bas qui passe, et à quel cours
    l’ordre s’exécute-t-il?
instruments:
  - {symbol: XYZU19, product: SXF, tick: 0.10, max_qty: 5000, control: 807.30, x: 5%, y: 1%, top_of_book: 20}
steps:
  - phase: continuous
  - order: {id: bid, by: dealer, side: buy, qty: 5000, display: 50, price: 807.10}
  - order: {id: ask, by: dealer, side: sell, qty: 5000, display: 50, price: 807.50}
