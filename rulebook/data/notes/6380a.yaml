- kind: why
  text:
    en: A deal struck in private denies everyone else the chance to offer a better price.
    fr: Une entente conclue en privé prive tous les autres de la chance d'offrir un meilleur prix.
