number: 6381
circular: 054-18
title:
  en: Cancelling trades and adjusting prices
  fr: Annulation d'opérations et ajustement de prix
summary:
  en: What can be done about a trade made in error, and how fast one must ask.
  fr: Ce qu'on peut faire d'une opération erronée, et dans quel délai le demander.
provisions:
  - at: a
    heading: {en: In general, fr: Règle générale}
    simulator: enforced
    example: true
    text:
      en: >-
        Where that is needed to contain the effects of an improper or mistaken use of the trading
        system, the Bourse may change a trade's price or cancel it. Whatever else this article says,
        it may also do either to a trade made through the system if, in its own judgment, the trade
        could seriously harm the market's integrity or its proper working. What it decides is final.
      fr: >-
        Quand il le faut pour contenir les effets d'un usage inapproprié ou erroné du système de
        négociation, la Bourse peut changer le prix d'une opération ou l'annuler. Quoi qu'en dise le
        reste de l'article, elle le peut aussi pour une opération faite par l'entremise du système
        si, selon son propre jugement, celle-ci risque de nuire gravement à l'intégrité ou à la
        bonne marche du marché. Ce qu'elle décide est sans appel.
  - at: b
    heading: {en: Starting a review, fr: Ouverture d'une révision}
    simulator: enforced
    example: true
    text:
      en: >-
        The Bourse may review trades on its own reading of market conditions, such as volatility or
        prices in related markets, or because an approved participant asks it to review a particular
        trade. The participant must call Market Operations within 15 minutes of the trade. In
        extraordinary circumstances the Bourse may choose to allow longer, up to one hour.
      fr: >-
        La Bourse peut réviser des opérations d'après sa propre lecture du marché, par exemple la
        volatilité ou les cours de marchés connexes, ou parce qu'un participant agréé le lui demande
        pour une opération donnée. Le participant doit appeler le Service des opérations de marché
        au plus tard 15 minutes après l'opération. Si les circonstances sont extraordinaires, la
        Bourse peut choisir d'accorder davantage, jusqu'à une heure.
  - at: c
    heading: {en: Telling the parties, fr: Avis aux parties}
    simulator: enforced
    example: true
    text:
      en: >-
        The parties are told that their trade is under review in two cases: when the Bourse starts
        the review itself, with a view to adjusting or cancelling, and when an approved participant
        asks for it and the trade lies outside the no-review range of 6381(g).
      fr: >-
        Les parties apprennent que leur opération est en révision dans deux cas : quand la Bourse
        ouvre elle-même la révision, en vue d'ajuster ou d'annuler, et quand un participant agréé la
        demande et que l'opération sort de la fourchette de non-révision de 6381(g).
  - at: d
    heading: {en: How a trade is reviewed, fr: Déroulement de la révision}
    simulator: enforced
    example: true
    text:
      en: >-
        The Bourse (1) chooses the reference price, at its discretion, and (2) builds the no-review
        range around it with the increments of 6381(g).
      fr: >-
        La Bourse (1) choisit le prix repère, à sa discrétion, et (2) construit autour de lui la
        fourchette de non-révision avec les incréments de 6381(g).
  - at: d-i
    heading: {en: Inside the range, fr: Dans la fourchette}
    simulator: enforced
    example: true
    text:
      en: >-
        The Bourse tells both approved participants that the trade stands. If both agree to cancel
        it, the Bourse may still do so, within 15 minutes of the trade and in the same session
        (early, regular or extended).
      fr: >-
        La Bourse informe les deux participants agréés que l'opération est maintenue. Si tous deux
        acceptent de l'annuler, la Bourse peut encore le faire, au plus tard 15 minutes après
        l'opération et dans la même séance (initiale, régulière ou prolongée).
  - at: d-ii
    heading: {en: Outside the range, fr: Hors de la fourchette}
    simulator: enforced
    example: true
    text:
      en: >-
        After trying to reach the approved participants involved, the Bourse moves the price back
        into the no-review range. Its policy is to adjust rather than cancel, because that does less
        harm to everyone affected, above all those with regular orders in the book. It may still
        choose to cancel when:
      fr: >-
        Après avoir tenté de joindre les participants agréés en cause, la Bourse ramène le prix dans
        la fourchette de non-révision. Elle a pour politique d'ajuster plutôt que d'annuler, car
        cela nuit moins à tous ceux qui sont touchés, surtout à qui a un ordre régulier au registre.
        Elle peut tout de même choisir d'annuler quand :
  - at: d-ii-A
    simulator: enforced
    example: true
    text:
      en: Both parties can be reached in reasonable time, and they agree to cancel.
      fr: >-
        On parvient à joindre les deux parties en un temps raisonnable, et elles acceptent
        d'annuler.
  - at: d-ii-B
    simulator: enforced
    example: true
    text:
      en: >-
        Neither party is an approved participant or the registered holder of a SAM identification
        number.
      fr: >-
        Aucune des deux parties n'est participant agréé ou titulaire inscrit d'un numéro
        d'identification SAM.
  - at: d-iii
    heading: {en: Implied orders and strategies, fr: Ordres implicites et stratégies}
  - at: d-iii-A
    simulator: enforced
    example: true
    text:
      en: >-
        Once the implied pricing algorithm has built an order from regular orders and the system has
        put it in the book, the Bourse treats it as a regular order from an approved participant.
      fr: >-
        Dès que l'algorithme de prix implicites a créé un ordre à partir d'ordres réguliers et que
        le système l'a inscrit au registre, la Bourse le traite comme l'ordre régulier d'un
        participant agréé.
  - at: d-iii-B
    simulator: enforced
    example: true
    text:
      en: >-
        A strategy trade, from an implied order or a regular one, is treated as two regular orders,
        one for each leg. When linked implied orders are involved and the price is outside the
        no-review range, whoever started the erroneous trade answers for the trade that those linked
        orders produced.
      fr: >-
        Une opération sur stratégie, issue d'un ordre implicite ou régulier, est traitée comme deux
        ordres réguliers, un par patte. Quand des ordres implicites liés sont en jeu et que le prix
        sort de la fourchette de non-révision, l'auteur de l'opération erronée répond de celle que
        ces ordres liés ont produite.
  - at: d-iii-C
    text:
      en: >-
        An erroneous strategy trade is adjusted by no less than the increment between one leg's
        traded price and the no-review range, and by no more than the increments of all the legs
        added up.
      fr: >-
        Une opération erronée sur stratégie est ajustée d'au moins l'incrément qui sépare le prix
        négocié d'une patte de la fourchette de non-révision, et d'au plus le total des incréments
        de toutes les pattes.
  - at: d-iv
    heading: {en: Stop orders, fr: Ordres stop}
    simulator: enforced
    example: true
    text:
      en: >-
        When an erroneous trade triggers stop orders, the Bourse may choose to cancel their trades
        too. What it decides is final.
      fr: >-
        Quand une opération erronée déclenche des ordres stop, la Bourse peut choisir d'annuler
        aussi leurs opérations. Ce qu'elle décide est sans appel.
  - at: e
    heading: {en: The decision, fr: La décision}
    simulator: flagged
    example: true
    text:
      en: >-
        The Bourse has 30 minutes to decide on cancelling or adjusting, counted from the request or
        from its notice to the market that trades are under review.
      fr: >-
        La Bourse a 30 minutes pour décider d'annuler ou d'ajuster, à compter de la demande ou de
        l'avis par lequel elle annonce la révision au marché.
  - at: e-i
    simulator: enforced
    example: true
    text:
      en: A cancelled trade is struck from the Bourse's record of executed trades.
      fr: L'opération annulée est rayée des opérations exécutées que la Bourse consigne.
  - at: e-ii
    text:
      en: After a cancellation, the parties are free to enter new orders.
      fr: Après une annulation, les parties sont libres de passer de nouveaux ordres.
  - at: f
    simulator: duty
    text:
      en: >-
        When the Bourse declines to adjust or to cancel a trade, the parties may not undo it by
        transferring the position through the Canadian Derivatives Clearing Corporation.
      fr: >-
        Quand la Bourse refuse d'ajuster ou d'annuler une opération, les parties ne peuvent la
        défaire en transférant la position par l'entremise de la Corporation canadienne de
        compensation de produits dérivés.
  - at: g
    heading: {en: The no-review range, fr: La fourchette de non-révision}
    simulator: enforced
    example: true
    table: no_review
    text:
      en: >-
        The Bourse first works out the instrument's reference price as it stood before the trade. It
        weighs everything relevant, including the last trade, a better bid or ask, a fresher price
        in a related derivative such as another contract month, and similar derivatives on other
        markets. The product's increment, applied to that price, gives the ends of the range.
      fr: >-
        La Bourse détermine d'abord le prix repère de l'instrument tel qu'il était avant
        l'opération. Elle tient compte de tout ce qui est pertinent, dont la dernière opération, un
        cours acheteur ou vendeur meilleur, un prix plus récent d'un dérivé connexe, tel un autre
        mois d'échéance, et les dérivés semblables d'autres marchés. L'incrément du produit,
        appliqué à ce prix, donne les bornes de la fourchette.
