- kind: why
  text:
    en: >-
      These options do not trade on the Bourse, which learns of them through this report. Positions
      in listed options are reported under article 14102.
    fr: >-
      Ces options ne se négocient pas à la Bourse, qui en prend connaissance par ce rapport. Les
      positions en options inscrites se déclarent selon l'article 14102.
- kind: mistake
  text:
    en: >-
      Moving the end of a period forward to Monday. It moves back to Friday, and we count the
      deadline from there.
    fr: >-
      Reporter la fin d'une période au lundi. Elle est plutôt ramenée au vendredi précédent, et
      c'est de là que nous comptons le délai.
