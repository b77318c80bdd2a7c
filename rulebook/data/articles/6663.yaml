number: 6663
circular: 088-16
title:
  en: Calls to Market Operations
  fr: Appels au Service des opérations de marché
summary:
  en: Whose word on the telephone binds a firm.
  fr: Qui, au téléphone, engage une firme par sa parole.
provisions:
  - simulator: enforced
    example: true
    text:
      en: >-
        Some articles allow or require an approved participant, or a client that it has authorized
        under article 6366, to telephone Market Operations. On such a call, Market Operations acts
        on the word of the participant's authorized representative, or of anyone who gives a trader
        identifier and an account number that match the participant's or the client's. What is said
        is valid, and binds that participant or client.
      fr: >-
        Certains articles permettent ou imposent au participant agréé, ou au client qu'il a autorisé
        selon l'article 6366, de téléphoner au Service des opérations de marché. Celui-ci donne
        alors suite aux instructions verbales du représentant autorisé du participant, ou de
        quiconque donne un identifiant de négociateur et un numéro de compte qui concordent avec
        ceux du participant ou du client. Ce qui est dit est valide, et engage ce participant ou ce
        client.
