# The share, the model's inputs and the widths are illustrative.
format: 1
title:
  en: An equity option chain
  fr: Une chaîne d’options sur actions
brief:
  en: >-
    Each series takes its control price from a model. When the supervisor moves the share and
    recomputes, the limits move too. The call spread can be crossed with a 50% guarantee.
  fr: >-
    Chaque série tire son cours de contrôle d’un modèle. Quand le superviseur change le cours de
    l’action et relance le calcul, les fourchettes suivent. L’écart d’options d’achat se prête à une
    application garantie à 50 %.
instruments:
  - {symbol: ABC-C90, product: equity_option, underlying: ABC, max_qty: 5000, x: 50%, y: 30%, min_width: 0.25,
     option: {right: call, style: american, strike: 90, spot: 100, years: 0.1, rate: 3%, yield: 1%, volatility: 25%}}
  - {symbol: ABC-P90, product: equity_option, underlying: ABC, max_qty: 5000, x: 50%, y: 30%, min_width: 0.25,
     option: {right: put, style: american, strike: 90, spot: 100, years: 0.1, rate: 3%, yield: 1%, volatility: 25%}}
  - {symbol: ABC-C100, product: equity_option, underlying: ABC, max_qty: 5000, x: 50%, y: 30%, min_width: 0.25,
     option: {right: call, style: american, strike: 100, spot: 100, years: 0.1, rate: 3%, yield: 1%, volatility: 25%}}
  - {symbol: ABC-P100, product: equity_option, underlying: ABC, max_qty: 5000, x: 50%, y: 30%, min_width: 0.25,
     option: {right: put, style: american, strike: 100, spot: 100, years: 0.1, rate: 3%, yield: 1%, volatility: 25%}}
  - {symbol: ABC-C110, product: equity_option, underlying: ABC, max_qty: 5000, x: 50%, y: 30%, min_width: 0.25,
     option: {right: call, style: american, strike: 110, spot: 100, years: 0.1, rate: 3%, yield: 1%, volatility: 25%}}
  - {symbol: ABC-P110, product: equity_option, underlying: ABC, max_qty: 5000, x: 50%, y: 30%, min_width: 0.25,
     option: {right: put, style: american, strike: 110, spot: 100, years: 0.1, rate: 3%, yield: 1%, volatility: 25%}}
  - {symbol: ABC-C100-C110, legs: {ABC-C100: 1, ABC-C110: -1}, implied: true, max_qty: 5000}
participants: [{id: maker, market_maker: true}]
steps:
  - phase: continuous
  - underlying: {name: ABC, price: 100}
  - quotes:
      by: maker
      entries:
        - {id: c90, symbol: ABC-C90, bid: 10.35, bid_qty: 200, ask: 10.65, ask_qty: 200}
        - {id: p90, symbol: ABC-P90, bid: 0.28, bid_qty: 200, ask: 0.34, ask_qty: 200}
        - {id: c100, symbol: ABC-C100, bid: 3.15, bid_qty: 200, ask: 3.35, ask_qty: 200}
        - {id: p100, symbol: ABC-P100, bid: 2.95, bid_qty: 200, ask: 3.15, ask_qty: 200}
        - {id: c110, symbol: ABC-C110, bid: 0.45, bid_qty: 200, ask: 0.55, ask_qty: 200}
        - {id: p110, symbol: ABC-P110, bid: 10.20, bid_qty: 200, ask: 10.50, ask_qty: 200}
