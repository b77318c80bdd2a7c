# The price and the three widths are illustrative.
format: 1
title:
  en: A moving market in an index future
  fr: Un marché animé de contrats à terme sur indice
brief:
  en: >-
    A market maker and four other traders keep this market moving. Trade with them, then push your
    luck: sell 3.00 below the best bid, buy at 9800, or try a price between two ticks.
  fr: >-
    Un mainteneur de marché et quatre autres négociateurs animent ce marché. Négociez avec eux, puis
    tentez le sort : vendez 3,00 sous le meilleur cours acheteur, achetez à 9800 ou essayez un cours
    entre deux échelons.
seed: 1
instruments:
  - {symbol: SXF, product: SXF, max_qty: 500, control: 980.00, x: 3%, y: 0.5%, top_of_book: 20}
bots:
  - {id: maker, kind: market_maker, qty: 20, spread: 2}
  - {id: trader-1, kind: noise, qty: 5}
  - {id: trader-2, kind: noise, qty: 10}
  - {id: trader-3, kind: noise, qty: 10}
  - {id: trader-4, kind: noise, qty: 25}
steps:
  - phase: continuous
  - order: {id: first-bid, by: trader-4, side: buy, qty: 12, price: 979.70}
  - order: {id: first-ask, by: trader-4, side: sell, qty: 9, price: 980.30}
