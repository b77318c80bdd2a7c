- at: b
  kind: slip
  text:
    en: >-
      054-18 gives one toll-free number for Market Operations here and another in 6380d(1)(ix). We
      cannot tell which is right, so we print no telephone number.
    fr: >-
      054-18 donne ici un numéro sans frais pour le Service des opérations de marché, et un autre à
      6380d(1)(ix). Faute de savoir lequel est le bon, nous ne donnons aucun numéro de téléphone.
- at: b
  kind: mistake
  text:
    en: Counting from the moment when the error is noticed. The clock starts at the trade.
    fr: Compter à partir du moment où l'on remarque l'erreur. Le délai court dès l'opération.
- at: c
  kind: reading
  text:
    en: >-
      The simulator tells the parties as soon as any review opens, because the range is not known
      until the supervisor sets a reference price.
    fr: >-
      Le simulateur avise les parties dès l'ouverture de toute révision, car la fourchette reste
      inconnue tant que le superviseur n'a pas fixé de prix repère.
- at: d-ii
  kind: mistake
  text:
    en: >-
      Expecting a bad trade to vanish. Usually the position stays, at the edge of the range, and so
      does part of the loss.
    fr: >-
      S'attendre à ce qu'une mauvaise opération disparaisse. D'ordinaire, la position demeure, à la
      borne de la fourchette, et une part de la perte aussi.
- at: d-ii
  kind: slip
  text:
    en: 054-18 joins the two cases below with neither "and" nor "or".
    fr: 054-18 ne relie les deux cas qui suivent ni par « et » ni par « ou ».
- at: d-iii-B
  kind: reading
  text:
    en: >-
      The legs are reported as two trades, and are reviewed together. A strategy's price is adjusted
      through its second leg, and through the first too if the second would fall under one tick. The
      simulator does not shift the cost to whoever made the error.
    fr: >-
      Les pattes sont déclarées comme deux opérations, et révisées ensemble. Le prix d'une stratégie
      s'ajuste par sa seconde patte, et aussi par la première si la seconde devait tomber sous un
      échelon. Le simulateur ne reporte pas le coût sur l'auteur de l'erreur.
- at: g
  kind: why
  text:
    en: >-
      Traders hedge as soon as they are filled. They need to know that a trade near the market will
      stand.
    fr: >-
      Les négociateurs se couvrent dès qu'ils sont servis. Ils doivent savoir qu'une opération
      proche du marché sera maintenue.
- at: g
  kind: reading
  text:
    en: >-
      We take a basis point to be 0.01 of price, so 5 basis points around 98.285 run from 98.235 to
      98.335. A leg's increment goes by its last earlier trade or, with none, by its control price.
    fr: >-
      Pour nous, un point de base vaut 0,01 de prix : 5 points de base autour de 98,285 vont donc de
      98,235 à 98,335. L'incrément d'une patte dépend de sa dernière opération antérieure ou, à
      défaut, de son cours de contrôle.
- at: d-ii
  kind: reading
  text:
    en: >-
      We take 6381(d)(ii)(A) and 6381(d)(ii)(B) as joined by "or": either one is enough for the
      Bourse to cancel.
    fr: >-
      Nous lisons 6381(d)(ii)(A) et 6381(d)(ii)(B) comme reliés par « ou » : un seul des deux suffit
      pour que la Bourse annule.
- at: b
  kind: reading
  text:
    en: >-
      Only an approved participant may ask. When a client asks in the simulator, we take the request
      as made through its approved participant.
    fr: >-
      Seul un participant agréé peut faire la demande. Quand un client la fait dans le simulateur,
      nous la tenons pour faite par l'entremise de son participant agréé.
- at: a
  kind: real
  source: 200-20
  text:
    en: >-
      By November 2020 this rule was article 6.210, and the Bourse was proposing to change the time
      for a decision and some no-review ranges. The simulator keeps the figures of 054-18.
    fr: >-
      En novembre 2020, cette règle était l'article 6.210, et la Bourse proposait de changer le
      délai de décision et certaines fourchettes de non-révision. Le simulateur garde les chiffres
      de 054-18.
