- asks:
    en: When is the report on OTC options due? | How often are over-the-counter options reported?
    fr: >-
      Quand faut-il remettre le rapport sur les options hors bourse? | À quelle fréquence
      déclare-t-on les options de gré à gré?
  words:
    en: OTC | semi-monthly report | filing deadline
    fr: OTC | gré à gré | rapport bimensuel | date limite
  figures:
    en: 2 business days
    fr: 2 jours ouvrables
