- at: 1-a
  kind: why
  text:
    en: >-
      Many option series go days without a trade, and their value moves with the underlying. A model
      gives a better anchor than yesterday's price.
    fr: >-
      Bien des séries d'options passent des jours sans opération, et leur valeur suit le
      sous-jacent. Un modèle donne un meilleur repère que le cours de la veille.
- at: 1-a
  kind: reading
  text:
    en: >-
      The model's value is brought to the nearest valid price, and changes only when the supervisor
      recomputes it or a new day starts. A scenario can give percentage bands a minimum width, so
      that a cheap option stays tradable. That minimum is ours.
    fr: >-
      La valeur du modèle est ramenée au cours valide le plus proche, et ne change que si le
      superviseur relance le calcul ou qu'un nouveau jour commence. Un scénario peut donner une
      largeur minimale aux fourchettes en pourcentage, pour qu'une option bon marché reste
      négociable. Ce minimum est de notre cru.
- at: 2
  kind: reading
  text:
    en: >-
      From here on the article matches the one on futures. The notes beside 6.102B(2) hold for both.
    fr: >-
      À partir d'ici, l'article est le même que pour les contrats à terme. Les notes de 6.102B(2)
      valent pour les deux.
