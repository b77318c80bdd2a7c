- at: 1-a
  asks:
    en: >-
      How is the control price of an option calculated? | Which pricing model is used for American
      and European options?
    fr: >-
      Comment calcule-t-on le cours de contrôle d'une option? | Quel modèle sert aux options
      américaines et européennes?
  words:
    en: Black-Scholes | Barone-Adesi | Whaley | theoretical value | option model
    fr: Black-Scholes | Barone-Adesi | Whaley | valeur théorique | modèle d'évaluation
- at: 2
  asks:
    en: Which price limits apply to options? | Do options have price bands?
    fr: >-
      Quelles limites de cours s'appliquent aux options? | Les options ont-elles des fourchettes de
      prix?
  words:
    en: DPL | daily price limits on options
    fr: LQVC | limites quotidiennes sur options
