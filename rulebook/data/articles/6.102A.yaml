number: 6.102A
circular: 097-19
twin_of: 6.102B
title:
  en: Price limits on options
  fr: Limites de variation des cours des options
summary:
  en: The same three bands as for futures, with a control price that comes from a model.
  fr: >-
    Les trois mêmes fourchettes que pour les contrats à terme, avec un cours de contrôle tiré d'un
    modèle.
provisions:
  - at: 1-a
    simulator: enforced
    example: true
    text:
      en: >-
        Each option has its own, which comes from a model: generalized Barone-Adesi if the option is
        American style, Black-Scholes if it is European style.
      fr: >-
        Chaque option a le sien, tiré d'un modèle : Barone-Adesi généralisé pour le style américain,
        Black-Scholes pour le style européen.
  - at: 2
    text:
      en: >-
        Options can be placed by the Bourse under X limits, Y limits and top-of-the-book price
        limits, which work in this way:
      fr: >-
        Les options peuvent être assujetties par la Bourse à la fourchette limite (X), à la
        fourchette limite (Y) et à la fourchette limite en tête de registre, qui fonctionnent
        ainsi :
  - {at: 2-a, simulator: enforced, example: true}
  - {at: 2-b-i, simulator: enforced, example: true}
  - {at: 2-b-ii, simulator: enforced, example: true}
  - {at: 2-b-iii, simulator: enforced, example: true}
  - {at: 2-b-v, simulator: enforced, example: true}
  - {at: 2-b-vi, simulator: enforced, example: true}
  - {at: 2-c-i, simulator: enforced, example: true}
  - {at: 2-c-ii, simulator: enforced, example: true}
  - {at: 2-c-iii, simulator: enforced, example: true}
  - {at: 3, simulator: enforced, example: true}
  - {at: 4, simulator: enforced, example: true}
  - {at: 6, simulator: enforced, example: true}
