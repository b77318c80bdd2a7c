number: 6380d
circular: 054-18
title: {en: Block trades, fr: Opérations en bloc}
summary:
  en: Large trades agreed away from the book, and reported afterwards.
  fr: De grosses opérations conclues hors du registre, puis déclarées.
provisions:
  - at: 1
    heading: {en: In general, fr: Règles générales}
    simulator: enforced
    example: true
    text:
      en: >-
        Approved participants may agree on a trade and execute it away from the electronic trading
        system, on these conditions:
      fr: >-
        Des participants agréés peuvent convenir d'une opération et l'exécuter à l'écart du système
        de négociation électronique, à ces conditions :
  - at: 1-i
    simulator: enforced
    example: true
    text:
      en: >-
        Both the arranging and the execution must take place within the Bourse's trading hours for
        that derivative.
      fr: >-
        L'entente comme l'exécution doivent avoir lieu pendant les heures où ce dérivé se négocie à
        la Bourse.
  - at: 1-ii
    simulator: enforced
    example: true
    table: blocks
    text:
      en: Only the eligible derivatives can trade as a block, each from its own minimum volume.
      fr: >-
        Seuls les dérivés admissibles peuvent se négocier en bloc, chacun à partir de son propre
        volume minimal.
  - at: 1-iii
    simulator: enforced
    example: true
    text:
      en: >-
        In a strategy that mixes derivatives, contract months or premiums, every leg has to reach
        the lowest of the minimum volumes involved.
      fr: >-
        Dans une stratégie qui mêle des dérivés, des mois d'échéance ou des primes, chaque patte
        doit atteindre le plus bas des volumes minimaux en jeu.
  - at: 1-iv
    simulator: duty
    text:
      en: Separate orders may not be added together to reach a minimum volume.
      fr: On ne peut additionner des ordres distincts pour parvenir à un volume minimal.
  - at: 1-v
    simulator: enforced
    example: true
    text:
      en: >-
        Every party must be a qualified counterparty under section 3 of Québec's Derivatives Act
        (CQLR, c. I-14.01).
      fr: >-
        Toutes les parties doivent être des contreparties qualifiées selon la Loi sur les
        instruments dérivés du Québec (RLRQ, c. I-14.01, art. 3).
  - at: 1-vi
    simulator: flagged
    example: true
    text:
      en: |
        The price has to be "fair and reasonable" at the time of the trade, given (a) the block's size, (b) the derivative's traded prices, bid and ask, (c) the underlying markets and (d) market conditions at large. For an index-close block under 6380d(2), one may also weigh (e) financing rates, (f) expected dividends and (g) the time left until the index future expires.

        A price outside the day's range is allowed, but the Regulatory Division may then demand more information on the trade.
      fr: |
        Le prix doit être « juste et raisonnable » au moment de l'opération, vu (a) la taille du bloc, (b) les prix négociés du dérivé et ses cours acheteur et vendeur, (c) les marchés sous-jacents et (d) l'état général du marché. Pour un bloc à la clôture de l'indice selon 6380d(2), on peut aussi prendre en compte (e) les taux de financement, (f) les dividendes prévus et (g) le temps qui reste avant l'échéance du contrat sur indice.

        Un prix qui sort de la fourchette des cours du jour est permis, mais la Division de la réglementation peut alors réclamer plus d'information sur l'opération.
  - at: 1-vii
    simulator: enforced
    example: true
    text:
      en: >-
        A block must leave the orders in the system untouched. In particular, it may trigger no
        order that has special terms.
      fr: >-
        Un bloc doit laisser intacts les ordres du système. En particulier, il ne peut déclencher
        aucun ordre à conditions spéciales.
  - at: 1-viii
    simulator: enforced
    example: true
    text:
      en: >-
        Only FTSE Emerging Markets index futures may be rolled from one contract month to another by
        a block.
      fr: >-
        Seuls les contrats à terme sur l'indice FTSE Marchés émergents admettent une rotation
        du mois d'échéance au moyen d'un bloc.
  - at: 1-ix
    simulator: flagged
    example: true
    text:
      en: >-
        Within 15 minutes of execution, the buyer's and the seller's approved participants must both
        report the details to Market Operations, by telephone and also on the block trade form found
        on the Bourse's website.
      fr: >-
        Au plus tard 15 minutes après l'exécution, le participant agréé de l'acheteur et celui du
        vendeur doivent en donner le détail au Service des opérations de marché, par téléphone et
        aussi sur le formulaire prévu, qui se trouve sur le site de la Bourse.
  - at: 1-x
    text:
      en: >-
        The Bourse validates the details, then publishes the block's terms and price. Validation is
        no finding that the trade complied with this article.
      fr: >-
        La Bourse valide les détails, puis publie les modalités et le prix du bloc. Cette validation
        n'atteste pas que l'opération respecte cet article.
  - at: 1-xi
    simulator: duty
    text:
      en: If asked, the approved participant has to show that the block complied with the rules.
      fr: Si on le lui demande, le participant agréé doit prouver que le bloc respectait les règles.
  - at: 2
    heading: {en: Blocks at the index close, fr: Blocs à la clôture de l'indice}
    simulator: enforced
    example: true
    text:
      en: >-
        Approved participants may price a block at the closing level of the contract's underlying
        index, plus or minus a basis (a "BIC" trade), on any day but the contract month's last
        trading day. The conditions of 6380d(1) apply, and so does this one:
      fr: >-
        Des participants agréés peuvent fixer le prix d'un bloc au niveau de clôture de l'indice
        sous-jacent au contrat, plus ou moins une base (une opération « BIC »), tous les jours sauf
        le dernier où se négocie le mois d'échéance. Les conditions de 6380d(1) s'appliquent, de
        même que celle-ci :
  - at: 2-i
    simulator: enforced
    example: true
    table: index_close_blocks
    text:
      en: >-
        They must report the basis with the other details, as in 6380d(1)(ix). They must also send
        Market Operations a second form, giving the agreed basis, the index's close and the block's
        price to the nearest 0.01 index point. Each form has its own time for filing.
      fr: >-
        Ils doivent déclarer la base avec les autres détails, selon 6380d(1)(ix). Ils doivent aussi
        envoyer un second formulaire au Service des opérations de marché, avec la base retenue, la
        clôture de l'indice et le prix du bloc, arrondi à 0,01 point d'indice. Chaque formulaire a
        son propre délai.
