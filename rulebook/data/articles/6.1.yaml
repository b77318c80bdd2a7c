number: 6.1
circular: 097-19
title: {en: Emergency powers of the Bourse, fr: Pouvoirs d'urgence de la Bourse}
summary:
  en: When the Bourse may declare an emergency, what it may then do, and for how long.
  fr: >-
    Quand la Bourse peut constater une urgence, ce qu'elle peut faire alors, et pour combien de
    temps.
provisions:
  - at: a
    text:
      en: >-
        The Bourse may step in when it finds that an emergency puts at risk a listed product's
        integrity, its liquidity, or its orderly trading or liquidation. It may use these powers on
        a good-faith belief that something like one of these is the case:
      fr: >-
        La Bourse peut intervenir quand elle constate qu'une urgence met en péril l'intégrité d'un
        produit inscrit, sa liquidité, ou le bon ordre de sa négociation ou de sa liquidation. Elle
        peut user de ces pouvoirs si elle estime de bonne foi faire face à une situation semblable à
        l'une de celles-ci :
  - at: a-i
    text:
      en: >-
        The market is suffering, or risks suffering, a corner, a squeeze or manipulation, even if
        only attempted.
      fr: >-
        Le marché subit, ou risque de subir, une manipulation, même seulement tentée, un
        accaparement ou un resserrement.
  - at: a-ii
    text:
      en: >-
        Positions are so concentrated with holders who cannot or will not settle, deliver or take
        delivery in the usual way that a listed product's liquidity or orderly liquidation is at
        risk.
      fr: >-
        Les positions sont si concentrées chez des détenteurs qui ne peuvent pas ou ne veulent pas
        régler, livrer ou prendre livraison normalement que la liquidité ou la liquidation ordonnée
        d'un produit inscrit est en péril.
  - at: a-iii
    text:
      en: >-
        A government (of Canada, a province or a foreign country) or another derivatives market has
        acted in a way that will probably do direct harm to a listed product's integrity, liquidity
        and orderly liquidation.
      fr: >-
        Un gouvernement (du Canada, d'une province ou d'un pays étranger) ou un autre marché de
        dérivés a posé un geste qui nuira probablement, et directement, à l'intégrité, à la
        liquidité et à la liquidation ordonnée d'un produit inscrit.
  - at: a-iv
    text:
      en: Something has happened that is at once unusual, impossible to foresee and harmful.
      fr: Il est survenu un fait à la fois inhabituel, impossible à prévoir et dommageable.
  - at: b
    text:
      en: >-
        Having found an emergency, the Bourse may take whatever step suits to remedy it, including
        these:
      fr: >-
        Une fois l'urgence constatée, la Bourse peut prendre toute mesure propre à y remédier, dont
        celles-ci :
  - at: b-i
    simulator: enforced
    example: true
    text: {en: Bring trading to an end., fr: Faire cesser la négociation.}
  - at: b-ii
    simulator: enforced
    example: true
    text:
      en: Allow only trades that liquidate positions in listed products.
      fr: Ne permettre que les opérations qui liquident des positions sur des produits inscrits.
  - at: b-iii
    simulator: enforced
    example: true
    text:
      en: Have some or all of an approved participant's accounts liquidated.
      fr: Faire liquider, en tout ou en partie, les comptes d'un participant agréé.
  - at: b-iv
    text:
      en: >-
        Have positions liquidated when their holder cannot or will not settle, deliver or take
        delivery.
      fr: >-
        Faire liquider les positions de qui ne peut pas ou ne veut pas régler, livrer ou prendre
        livraison.
  - at: b-v
    simulator: enforced
    example: true
    text:
      en: >-
        Hold trading within a stated range of prices, or change in some other way any price limits
        that exist.
      fr: >-
        Confiner la négociation à une plage de prix donnée, ou changer d'une autre façon les limites
        de variation qui existent.
  - at: b-vi
    text:
      en: Change the days or the hours of trading.
      fr: Changer les jours ou l'horaire de négociation.
  - at: b-vii
    text:
      en: Change the terms on which contracts are delivered or settled.
      fr: Changer les modalités selon lesquelles les contrats sont livrés ou réglés.
  - at: b-viii
    simulator: enforced
    example: true
    text:
      en: >-
        Set the settlement price used to liquidate listed products under the clearing corporation's
        rules.
      fr: >-
        Établir le prix de règlement qui sert à liquider les produits inscrits sous le régime de la
        corporation de compensation.
  - at: b-ix
    text:
      en: Call for more margin, to be lodged with the clearing corporation.
      fr: Appeler un supplément de marge, à verser à la corporation de compensation.
  - at: c
    text:
      en: >-
        If the clearing corporation reports an emergency that it knows to be under way or fears, the
        Bourse has 24 hours to consider what measures, if any, are called for. The clearing
        corporation is entitled to join every deliberation under this article.
      fr: >-
        Si la corporation de compensation signale une urgence qu'elle sait en cours ou qu'elle
        redoute, la Bourse a 24 heures pour examiner les mesures qui s'imposent, le cas échéant. La
        corporation de compensation peut de plein droit se joindre à toutes les délibérations tenues
        en vertu de cet article.
  - at: d
    text:
      en: >-
        The board of directors must be told of an emergency measure promptly, as soon as that can be
        done. A measure lasts no longer than the emergency does, and never more than 90 days from
        when it was imposed.
      fr: >-
        Le conseil d'administration doit être informé d'une mesure d'urgence sans tarder, dès que
        faire se peut. Une mesure ne survit pas à l'urgence, et ne dure jamais plus de 90 jours à
        compter de son imposition.
