- asks:
    en: >-
      Can a broker trade against its own client? | Can my firm take the other side of a customer's
      order?
    fr: >-
      Un courtier peut-il négocier contre son propre client? | Ma firme peut-elle prendre la
      contrepartie de l'ordre d'un client?
  words:
    en: principal trading | internalization | conflict of interest | proprietary
    fr: contrepartiste | internalisation | conflit d'intérêts | pour son propre compte
- at: a
  asks:
    en: >-
      How long must a client's order be exposed before the firm trades against it? | How long do I
      wait to take the other side of my client?
    fr: >-
      Combien de temps exposer l'ordre d'un client avant que la firme négocie contre lui? | Combien
      de temps attendre pour prendre la contrepartie de mon client?
  words:
    en: five-second rule | client order exposure
    fr: règle des cinq secondes | exposition de l'ordre du client
  figures:
    en: at least 5 seconds
    fr: au moins 5 secondes
- at: b
  asks:
    en: When may a firm trade with its client without the wait?
    fr: Quand une firme peut-elle négocier avec son client sans attendre?
  words:
    en: exception for crosses
    fr: exception des applications
