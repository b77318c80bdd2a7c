number: 6380
circular: 054-18
title: {en: Trades that must be made on the Bourse, fr: Opérations à réaliser à la Bourse}
summary:
  en: Listed products trade in the open market unless a rule says otherwise.
  fr: Les produits inscrits se négocient sur le marché, sauf règle contraire.
provisions:
  - simulator: duty
    text:
      en: >-
        A listed product may be traded only on or through the electronic trading system, or in a way
        that the Bourse's rules provide for.
      fr: >-
        Un produit inscrit ne peut se négocier que dans le système de négociation électronique, par
        son entremise, ou d'une façon que prévoient les règles de la Bourse.
