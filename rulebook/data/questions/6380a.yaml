- asks:
    en: >-
      Are prearranged trades allowed? | Can I agree on a trade with a friend beforehand? | Is it
      illegal to arrange a trade in advance?
    fr: >-
      Les opérations préarrangées sont-elles permises? | Puis-je m'entendre d'avance avec un ami sur
      une opération? | Est-il illégal d'arranger une opération à l'avance?
  words:
    en: prearranging ban | non-competitive trade | collusion | prohibited
    fr: interdiction de préarranger | opération non concurrentielle | collusion
