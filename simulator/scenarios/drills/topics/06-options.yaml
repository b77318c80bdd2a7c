# 6.102A repeats 6.102B for options, so its generators are the same on other markets.
title: {en: Options, fr: Options}
generators:
  - cites: 6.102A(2)(a)
    title: {en: An option's price and X, fr: Le cours d'une option et X}
    like: 6.102B(2)(a)
    market: options

  - cites: 6.102A(2)(b)(i)
    title: {en: An option's opening and Y, fr: L'ouverture d'une option et Y}
    like: 6.102B(2)(b)(i)
    market: options

  - cites: 6.102A(2)(b)(iii)
    title: {en: An option's volatility auction, fr: L'enchère de réouverture d'une option}
    covers: [6.102A(2)(b)(ii)]
    like: 6.102B(2)(b)(iii)
    market: options

  - cites: 6.102A(2)(b)(v)
    title: {en: An option trade and Y, fr: Une opération sur options et Y}
    like: 6.102B(2)(b)(v)
    market: options

  - cites: 6.102A(2)(b)(vi)
    title: {en: A large option order and Y, fr: Un gros ordre sur options et Y}
    like: 6.102B(2)(b)(vi)
    market: options

  - cites: 6.102A(2)(c)(ii)
    title: {en: An option's top of book, fr: La tête de registre d'une option}
    covers: [6.102A(2)(c)(i), 6.102A(2)(c)(iii)]
    like: 6.102B(2)(c)(ii)
    market: options

  - cites: 6.102A(1)(a)
    title: {en: A control price from a model, fr: Un cours de contrôle tiré d'un modèle}
    market: modelled_options
    through: [6.102A(2)(a)]
    instrument:
      x: $x
      option: {right: $right, style: american, strike: 100, spot: $spot, years: "0.25", rate: 3%, volatility: 30%}
    steps:
      - phase: continuous
      - ask: {before: limits.control}
        of: {show: limits}
      - recompute: {symbol: $symbol, spot: $moved}
      - ask: {after: limits.control}
        of: {show: limits}
      - let: {price: "$past(limit('x'), between(1, 5) + whole(abs(after - before) / tick))", qty: "$between(1, 20)"}
      - use: order
    story:
      en: The model gave this option a control price of {before}. The share has gone from {spot} to {moved}, and the model now gives {after}.
      fr: Le modèle donnait à cette option un cours de contrôle de {before}. L'action est passée de {spot} à {moved}, et le modèle donne maintenant {after}.
    shows: x order
    forms:
      furthest:
        mistakes:
          old_limits: {believes: {moved: $spot}}
          bound_excluded: {answers: "$past(answer, -1)"}
