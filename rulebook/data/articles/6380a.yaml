number: 6380a
circular: 054-18
title: {en: No prearranged trades, fr: Interdiction de préarranger}
summary:
  en: Orders must compete.
  fr: Les ordres doivent se faire concurrence.
provisions:
  - simulator: duty
    text:
      en: >-
        Beyond what 6380b allows, nobody may arrange a trade in advance, or carry one out without
        competition, on or through the electronic trading system.
      fr: >-
        Hors de ce que permet 6380b, nul ne peut convenir d'avance d'une opération, ni la réaliser à
        l'abri de la concurrence, dans le système de négociation électronique ou par son entremise.
