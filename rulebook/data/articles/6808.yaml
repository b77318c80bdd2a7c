number: 6808
circular: 163-17
title:
  en: Maximum variation thresholds and trading halts
  fr: Seuils de variation maximale et arrêt de négociation
summary:
  en: Where to find the thresholds of a given future.
  fr: Où trouver les seuils d'un contrat à terme donné.
provisions:
  - text:
      en: >-
        For a future's maximum variation thresholds, see the section of Rule 15 that deals with that
        contract.
      fr: >-
        Pour connaître les seuils de variation maximale d'un contrat à terme, il faut consulter la
        section que la Règle 15 lui consacre.
