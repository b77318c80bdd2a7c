- at: b
  kind: why
  text:
    en: Client priority, and the watch kept on insiders, both depend on knowing whose order it is.
    fr: >-
      La priorité du client et la surveillance des initiés supposent toutes deux qu'on sache pour
      qui l'ordre est passé.
- at: c
  kind: why
  text:
    en: >-
      A fund measured against the index's close can fix its distance from that close during the day,
      without knowing the level.
    fr: >-
      Un fonds évalué par rapport à la clôture de l'indice peut fixer dans la journée son écart à
      cette clôture, sans en connaître le niveau.
- at: c
  kind: mistake
  text:
    en: >-
      Taking the intraday price as final. In the example of 054-18, a basis of 3.7 shows 893.41 with
      the index at 889.71, then becomes 892.26 on a close of 888.56. It is not rounded to the
      future's tick.
    fr: >-
      Prendre le prix en cours de séance pour définitif. Dans l'exemple de 054-18, une base de 3,7
      donne 893,41 avec l'indice à 889,71, puis 892,26 sur une clôture de 888,56. Ce prix n'est pas
      arrondi à l'échelon du contrat à terme.
- at: c
  kind: reading
  text:
    en: >-
      The calculation time is 4 p.m. unless a scenario sets another. If no close has been given by
      then, the day's last price serves as the close or, with none, the previous close. Each basis
      book takes the index at its own calculation time, and a close that is published as such holds
      for them all. A disruption halts the book until it is lifted, even across the opening, a
      supervisor's resumption or the next day.
    fr: >-
      L'heure du calcul est 16 h, à moins qu'un scénario n'en fixe une autre. Si aucune clôture n'a
      été donnée à cette heure, le dernier prix du jour en tient lieu ou, à défaut, la clôture de la
      veille. Chaque registre BTC prend l'indice à sa propre heure de calcul, et une clôture publiée
      comme telle vaut pour tous. Une perturbation arrête le registre jusqu'à sa levée, même après
      l'ouverture, une reprise par le superviseur ou le passage au lendemain.
- at: c
  kind: real
  source: 055-18
  text:
    en: >-
      The calculation time is 4:30 p.m. for SXF and 4:10 p.m. for share futures. The simulator's
      default is earlier, and a scenario can set the real one.
    fr: >-
      L'heure du calcul est 16 h 30 pour le SXF et 16 h 10 pour les contrats à terme sur actions.
      Celle du simulateur est plus hâtive par défaut, et un scénario peut fixer la vraie.
