number: 6706-15999.9
circular: 163-17
gathers_articles: true
title:
  en: Products with no maximum variation
  fr: Produits sans variation maximale
summary:
  en: Sixteen articles, each of which exempts one product from the thresholds of 6388.
  fr: Seize articles, dont chacun soustrait un produit aux seuils de 6388.
provisions:
  - at: 6706
    heading:
      en: Options on ten-year Government of Canada bond futures
      fr: Options sur le contrat à terme sur obligations du gouvernement du Canada de dix ans
    text: &none
      en: No maximum variation threshold.
      fr: Aucun seuil de variation maximale.
  - at: 6756
    heading:
      en: Regular options on three-month bankers' acceptance futures
      fr: Options régulières sur le contrat à terme sur acceptations bancaires canadiennes de trois mois
    text: *none
  - at: 6763.8
    heading:
      en: Serial mid-curve options on three-month bankers' acceptance futures
      fr: >-
        Options mid-curve non trimestrielles sur le contrat à terme sur acceptations bancaires de
        trois mois
    text: *none
  - at: 6764.8
    heading:
      en: One-year quarterly mid-curve options on three-month bankers' acceptance futures
      fr: >-
        Options mid-curve trimestrielles d'un an sur le contrat à terme sur acceptations bancaires
        de trois mois
    text: *none
  - at: 6765.8
    heading:
      en: Two-year quarterly mid-curve options on three-month bankers' acceptance futures
      fr: >-
        Options mid-curve trimestrielles de deux ans sur le contrat à terme sur acceptations
        bancaires canadiennes de trois mois
    text: *none
  - at: 15507
    heading:
      en: Canadian bankers' acceptance futures
      fr: Contrats à terme sur acceptations bancaires canadiennes
    text: *none
  - at: 15607
    heading:
      en: Two-year Government of Canada bond futures
      fr: Contrats à terme sur obligations du gouvernement du Canada de deux ans
    text: *none
  - at: 15626
    heading:
      en: Five-year Government of Canada bond futures
      fr: Contrats à terme sur obligations du gouvernement du Canada de cinq ans
    text: *none
  - at: 15646
    heading:
      en: Ten-year Government of Canada bond futures
      fr: Contrats à terme sur obligations du gouvernement du Canada de dix ans
    text: *none
  - at: 15666
    heading:
      en: Thirty-year Government of Canada bond futures
      fr: Contrats à terme sur obligations du gouvernement du Canada de trente ans
    text: *none
  - at: 15907
    heading:
      en: 30-day overnight repo rate futures
      fr: Contrats à terme 30 jours sur le taux repo à un jour
    text: *none
  - at: 15937
    heading:
      en: Carbon dioxide equivalent (CO₂e) futures, physically settled
      fr: Contrats à terme sur équivalent en dioxyde de carbone (CO₂e), à règlement physique
    text: *none
  - at: 15957
    heading:
      en: Carbon dioxide equivalent (CO₂e) futures, cash settled
      fr: Contrats à terme sur équivalent en dioxyde de carbone (CO₂e), à règlement en espèces
    text: *none
  - at: 15996.7
    heading:
      en: Canadian crude oil futures
      fr: Contrats à terme sur pétrole brut canadien
    text: *none
  - at: 15998.6
    heading:
      en: Overnight index swap futures
      fr: Contrats à terme sur swap indexé à un jour
    text: *none
  - at: 15999.9
    heading:
      en: FTSE Emerging Markets index futures
      fr: Contrats à terme sur l'indice FTSE Marchés émergents
    text: *none
