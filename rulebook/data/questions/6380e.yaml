- at: 1
  asks:
    en: What is a riskless basis cross? | How is a riskless basis cross priced?
    fr: >-
      Qu'est-ce qu'une opération de base sans risque? | Comment fixe-t-on le prix d'une opération de
      base sans risque?
  words:
    en: RBC | riskless basis | cash basket
    fr: application sans risque | panier au comptant
- at: 1-a
  asks:
    en: Who may do a riskless basis cross?
    fr: Qui peut faire une opération de base sans risque?
  words:
    en: accredited counterparty
    fr: contrepartie qualifiée
- at: 1-b
  asks:
    en: Can the basis be fixed or the cash price guaranteed in a riskless cross?
    fr: Peut-on fixer la base ou garantir le prix au comptant d'une opération sans risque?
  words:
    en: fixed basis | guaranteed price
    fr: base fixe | prix garanti
- at: 1-c
  asks:
    en: >-
      How much of the index must the basket cover? | What correlation does a riskless basis cross
      need?
    fr: >-
      Quelle part de l'indice le panier doit-il couvrir? | Quelle corrélation exige une opération de
      base sans risque?
  words:
    en: basket coverage | percentage of components | hedge
    fr: couverture du panier | pourcentage des composantes
  figures:
    en: at least 80% | 90% or more
    fr: au moins 80 % | au moins 90 %
- at: 1-d
  asks:
    en: >-
      When must a riskless basis cross be executed? | What if the cash position takes more than a
      day?
    fr: >-
      Quand faut-il exécuter une opération de base sans risque? | Et si la position au comptant
      prend plus d'un jour?
  words:
    en: same day | pro rata
    fr: le jour même | prorata
- at: 1-e
  asks:
    en: How is a riskless basis cross reported?
    fr: Comment déclarer une opération de base sans risque?
  words:
    en: special terms transaction reporting form | STTRF
    fr: formulaire des termes spéciaux | FROTS
- at: 1-f
  asks:
    en: >-
      Is there a minimum size for a riskless basis cross? | How long must the cash position be held?
    fr: >-
      Y a-t-il une taille minimale pour une opération de base sans risque? | Combien de temps garder
      la position au comptant?
  words:
    en: holding period
    fr: durée de détention
  figures:
    en: no minimum size
    fr: ni taille minimale
- at: 1-g
  asks:
    en: Can a riskless basis cross be priced outside the day's range?
    fr: Une opération de base sans risque peut-elle sortir de la fourchette des cours du jour?
  words:
    en: fair and reasonable
    fr: juste et raisonnable
- at: 1-h
  asks:
    en: What records must be kept of a riskless basis cross?
    fr: Quels dossiers garder d'une opération de base sans risque?
  words:
    en: record keeping | documentation
    fr: tenue de dossiers | documents
- at: 1-i
  asks:
    en: >-
      Does a riskless basis cross count in the volume or the settlement price? | Is a riskless basis
      cross published?
    fr: >-
      Une opération de base sans risque compte-t-elle dans le volume ou le prix de règlement? | Une
      opération de base sans risque est-elle publiée?
  words:
    en: transaction report
    fr: rapport d'opérations
