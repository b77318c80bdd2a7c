- kind: why
  text:
    en: The market cannot compete for a quantity that it is not shown.
    fr: Le marché ne peut se disputer une quantité qu'on ne lui montre pas.
