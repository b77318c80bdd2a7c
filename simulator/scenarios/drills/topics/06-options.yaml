# 6.102A repeats 6.102B for options, so its generators are the same on other markets.
title: {en: Options, fr: Options}
generators:
  - {cites: 6.102A(2)(a), like: 6.102B(2)(a), market: options, title: {en: An option outside X, fr: Une option hors de X}}
  - {cites: 6.102A(2)(b)(i), like: 6.102B(2)(b)(i), market: options, title: {en: An option's opening outside Y, fr: L'ouverture d'une option hors de Y}}
  - {cites: 6.102A(2)(b)(v), like: 6.102B(2)(b)(v), market: options, title: {en: An option trade outside Y, fr: Une opération sur options hors de Y}}
  - {cites: 6.102A(2)(b)(vi), like: 6.102B(2)(b)(vi), market: options, title: {en: An option's remainder at Y, fr: Le solde d'une option à la borne de Y}}
  - {cites: 6.102A(2)(c)(ii), like: 6.102B(2)(c)(ii), market: options, title: {en: An option's top of book, fr: La tête de registre d'une option}}
