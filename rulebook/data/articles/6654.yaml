number: 6654
circular: 088-16
title:
  en: Reports on over-the-counter options
  fr: Rapports sur les options hors bourse
summary:
  en: A report twice a month, and the day on which it falls due.
  fr: Un rapport deux fois par mois, et sa date limite.
provisions:
  - simulator: duty
    calculator: true
    text:
      en: >-
        Twice a month, each approved participant must report, in the form that the Bourse
        prescribes, every over-the-counter put and call that was sold, issued or guaranteed in the
        period. A period ends at the market close on the 15th and on the month's last day or, when
        that is not a business day, on the business day before. The Bourse must be sent the report
        within 2 business days after that date.
      fr: >-
        Deux fois par mois, chaque participant agréé doit déclarer, sous la forme que la Bourse
        prescrit, toutes les options hors bourse, de vente comme d'achat, vendues, émises ou
        garanties pendant la période. Une période se termine à la clôture des marchés le 15 et le
        dernier jour du mois ou, si ce jour n'est pas ouvrable, le jour ouvrable d'avant. Le rapport
        doit être envoyé à la Bourse dans les 2 jours ouvrables qui suivent cette date.
