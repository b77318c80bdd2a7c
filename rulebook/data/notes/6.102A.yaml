- at: 1-a
  kind: why
  text:
    en: >-
      Many option series go days without a trade, and their value moves with the underlying. A model
      gives a better anchor than yesterday's price.
    fr: >-
      Bien des séries d'options passent des jours sans opération, et leur valeur suit le
      sous-jacent. Un modèle donne un meilleur repère que le cours de la veille.
- at: 2
  kind: reading
  text:
    en: >-
      From here on the article matches the one on futures. The notes beside 6.102B(2) hold for both.
    fr: >-
      À partir d'ici, l'article est le même que pour les contrats à terme. Les notes de 6.102B(2)
      valent pour les deux.
