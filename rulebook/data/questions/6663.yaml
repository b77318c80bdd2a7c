- asks:
    en: >-
      Who can call Market Operations? | How do I identify myself on the phone? | Is a verbal
      instruction binding? | Can I cancel an order by telephone?
    fr: >-
      Qui peut appeler le Service des opérations de marché? | Comment m'identifier au téléphone? |
      Une instruction verbale engage-t-elle la firme? | Puis-je annuler un ordre par téléphone?
  words:
    en: MOD | phone call | help desk | trader ID | account number
    fr: SOM | appel téléphonique | identifiant de négociateur | numéro de compte
