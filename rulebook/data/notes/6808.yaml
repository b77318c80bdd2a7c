- kind: slip
  text:
    en: The title mentions trading halts, but the text printed in 163-17 says nothing of them.
    fr: >-
      Le titre mentionne l'arrêt de négociation, mais le texte reproduit dans 163-17 n'en dit rien.
