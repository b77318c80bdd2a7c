number: 6380f
circular: 054-18
title: {en: Trading against a client's order, fr: Négocier contre l'ordre d'un client}
summary:
  en: The market gets the first chance at a client's order.
  fr: L'ordre d'un client est d'abord offert au marché.
provisions:
  - text:
      en: >-
        An approved participant may not knowingly take the other side of a client's order, directly
        or indirectly, for itself, for an account in which it has a direct or indirect financial
        interest, or for one over which it has discretion. There are two exceptions:
      fr: >-
        Il est interdit au participant agréé de se porter sciemment contrepartie de l'ordre d'un
        client, de façon directe ou non, pour son propre compte, pour un compte où il a un intérêt financier,
        direct ou non, ou pour un compte qu'il gère à sa discrétion. Il y a deux exceptions :
  - at: a
    simulator: flagged
    example: true
    text:
      en: >-
        The client's order went into the electronic trading system first and, for futures and
        options alike, the market has had at least 5 seconds to see it.
      fr: >-
        L'ordre du client est entré le premier dans le système de négociation électronique et, pour
        un contrat à terme comme pour une option, le marché a eu au moins 5 secondes pour le voir.
  - at: b
    simulator: enforced
    example: true
    text:
      en: >-
        A rule of the Bourse expressly allows the trade, and the trade follows that rule.
        Prearranged trades under 6380c are one such case.
      fr: >-
        Une règle de la Bourse permet l'opération en termes exprès, et l'opération suit cette règle.
        C'est notamment le cas des opérations préarrangées de 6380c.
