number: 6380b
circular: 054-18
title: {en: Exceptions to the ban, fr: Exceptions à l'interdiction}
summary:
  en: The five kinds of trade that may be arranged in advance.
  fr: Les cinq sortes d'opérations dont on peut convenir d'avance.
provisions:
  - simulator: enforced
    example: true
    text:
      en: >-
        Five things escape the ban in 6380a: prearranged trades under 6380c, block trades under
        6380d, riskless basis crosses under 6380e, exchanges for related products under article
        6815, and transfers of open positions under article 6816. None of them may use hidden
        quantity.
      fr: >-
        Cinq cas échappent à l'interdiction de 6380a : les opérations préarrangées de 6380c, les
        opérations en bloc de 6380d, les opérations de base sans risque de 6380e, les échanges
        d'instruments apparentés de l'article 6815 et les transferts de positions en cours de
        l'article 6816. Aucun ne peut recourir au volume caché.
