number: 6380e
circular: 054-18
title: {en: Riskless basis crosses, fr: Opérations de base sans risque}
summary:
  en: A client's futures price, built from the firm's own trades in the cash market.
  fr: Le prix à terme d'un client, bâti sur les opérations au comptant de la firme.
provisions:
  - at: 1
    heading: {en: In general, fr: Règles générales}
    simulator: enforced
    example: true
    text:
      en: >-
        Away from the electronic trading system, an approved participant and a client may prearrange
        a trade in index or share futures. The participant trades the index's components, or the
        underlying security, in the cash market for its own account. The client's price is the
        average of those trades plus a basis that the two negotiated beforehand. These conditions
        apply:
      fr: >-
        À l'écart du système de négociation électronique, un participant agréé et un client peuvent
        préarranger une opération en contrats à terme sur indice ou sur actions. Le participant
        négocie au comptant, pour son propre compte, les composantes de l'indice ou le titre sous-jacent. Le
        prix du client est la moyenne de ces opérations, plus une base que tous deux ont négociée
        d'avance. Ces conditions s'appliquent :
  - at: 1-a
    simulator: enforced
    example: true
    text:
      en: >-
        Both parties must be qualified counterparties under section 3 of Québec's Derivatives Act
        (CQLR, c. I-14.01).
      fr: >-
        Les deux parties doivent être des contreparties qualifiées selon la Loi sur les instruments
        dérivés du Québec (RLRQ, c. I-14.01, art. 3).
  - at: 1-b
    text:
      en: >-
        They may fix the basis. They may instead guarantee the price of the cash side, and the basis
        then adjusts to suit.
      fr: >-
        Elles peuvent fixer la base. Elles peuvent aussi garantir le prix du volet au comptant, et
        c'est alors la base qui s'ajuste.
  - at: 1-c
    simulator: enforced
    example: true
    text:
      en: |
        The participant starts by going long or short, for its own account, in securities, baskets of securities, index participation units or ETFs. These must make up at least 80% of the index's components and track the index reasonably well, with a correlation (R) of 90% or more by a generally accepted method.

        The participant is expected to buy or sell every component, but is excused from one that it or the client is restricted from trading, or that a halt, a lack of liquidity or other market conditions make unobtainable.
      fr: |
        Le participant commence par prendre, pour son propre compte, des positions acheteur ou vendeur sur des titres, des paniers de titres, des unités de participation indicielle ou des FNB. Celles-ci doivent couvrir au moins 80 % des composantes de l'indice et le suivre raisonnablement, avec une corrélation (R) d'au moins 90 % selon une méthode généralement reconnue.

        Le participant doit en principe acheter ou vendre toutes les composantes, mais il est dispensé de celle qu'une restriction l'empêche, lui ou le client, de négocier, ou qu'un arrêt, une liquidité insuffisante ou d'autres conditions du marché rendent introuvable.
  - at: 1-d
    simulator: enforced
    example: true
    text:
      en: >-
        The trade must be made at the time that the parties agreed, on the day when the participant
        takes its cash position, during regular hours for the components or the shares, and before
        the TSX's extended session ends. If the cash position cannot be completed in one day, the
        futures are traded in proportion to the share completed that day.
      fr: >-
        L'opération doit se faire au moment dont les parties ont convenu, le jour où le participant
        prend sa position au comptant, aux heures normales des composantes ou des actions, et avant
        que finisse la séance prolongée de la TSX. Si la position au comptant ne peut être prise en
        un jour, les contrats à terme sont exécutés au prorata de la part réalisée ce jour-là.
  - at: 1-e
    text:
      en: >-
        The participant must then send Market Operations the details on the special terms reporting
        form, and allocate the agreed number of index futures to the client's account.
      fr: >-
        Le participant doit transmettre ensuite les détails au Service des opérations de marché sur
        le formulaire des opérations avec termes spéciaux, et porter au compte du client le nombre
        convenu de contrats à terme sur indice.
  - at: 1-f
    simulator: enforced
    example: true
    text:
      en: >-
        There is no minimum size, and no minimum time for which the participant must hold the cash
        position afterwards.
      fr: >-
        Il n'y a ni taille minimale ni durée minimale pendant laquelle le participant devrait
        ensuite garder sa position au comptant.
  - at: 1-g
    simulator: flagged
    example: true
    text:
      en: >-
        The futures price has to be fair and reasonable at the time of the trade, given (i) its
        size, (ii) that contract's traded prices, bid and ask, (iii) how volatile and liquid the
        market is and (iv) market conditions at large. A price outside the day's range is allowed,
        but the Regulatory Division may then demand more information on the trade.
      fr: >-
        Le prix des contrats à terme doit être juste et raisonnable au moment de l'opération, vu (i)
        sa taille, (ii) les prix négociés de ce contrat et ses cours acheteur et vendeur, (iii) le
        degré de volatilité et de liquidité du marché et (iv) l'état général de celui-ci. Un prix
        qui sort de la fourchette des cours du jour est permis, mais la Division de la réglementation peut alors
        réclamer plus d'information sur l'opération.
  - at: 1-h
    simulator: duty
    text:
      en: >-
        Each party must keep full records of the trade, with written proof that it was made in good
        faith and on this article's conditions, and hand them to the Bourse on request.
      fr: >-
        Chaque partie doit garder un dossier complet de l'opération, prouvant par écrit qu'elle
        s'est faite de bonne foi et aux conditions de cet article, et le remettre à la Bourse si
        celle-ci le demande.
  - at: 1-i
    simulator: enforced
    example: true
    text:
      en: >-
        These trades count in daily volume but play no part in the daily settlement price. Once
        Market Operations has entered one in the trading system, it appears in the transaction
        report on the Bourse's website, and it must be labelled and distributed in the trade summary
        on the trading platform and at data vendors.
      fr: >-
        Ces opérations comptent dans le volume du jour, mais pas dans le prix de règlement
        quotidien. Dès que le Service des opérations de marché en a saisi une dans le système, elle
        figure au rapport d'opérations sur le site de la Bourse, et doit être désignée comme telle
        et diffusée dans le récapitulatif, sur la plateforme comme chez les fournisseurs de données.
