# Where each provision stood, and when. A timeline with `at` covers those provisions and the ones
# under them; the first timeline covers the rest. `by: true` marks the first day for which we have
# proof, when the real start is earlier and unknown.
- article: 6.102B
  numbers:
    - {number: 6820.1, start: 2017-11-14, source: 163-17}
    - {number: 6.102B, start: 2019-07-08, by: true, source: 097-19}
  versions:
    - {start: 2017-11-14, circular: 163-17, earlier: true}
    - {start: 2019-07-08, circular: 097-19}
  timelines:
    - periods:
        - {start: 2017-11-14, status: proposed, source: 163-17}
        - start: 2018-01-01
          status: unknown
          source: 163-17
          remark:
            en: Comments on the proposal had closed. We have not found the day on which it took effect.
            fr: Les commentaires sur le projet étaient clos. Nous n'avons pas trouvé le jour de son entrée en vigueur.
        - start: 2019-07-08
          by: true
          status: in_force
          source: 097-19
          remark:
            en: >-
              097-19 describes the X and Y limits as existing rules. It adds that futures were still
              under the older price filter: the Bourse had the power, and was not yet using it. It
              proposes only the top-of-the-book price limits, and dropping the word "daily".
            fr: >-
              097-19 décrit les fourchettes (X) et (Y) comme des règles existantes. Elle ajoute que
              les contrats à terme relevaient encore de l'ancien filtre de prix : la Bourse avait ce
              pouvoir, sans en user encore. Elle propose seulement la fourchette limite en tête de
              registre, et le retrait du mot « quotidiennes ».
    - &top_of_book
      at: [1-c, 2-c, 4]
      periods:
        - start: 2019-07-08
          status: proposed
          source: 097-19
          remark: &outcome_unknown
            en: We have found no record of whether it was adopted.
            fr: Nous n'avons trouvé aucune trace de son adoption ou de son abandon.
- article: 6.102A
  numbers:
    - {number: 6636.2, start: 2018-03-02, source: 031-18}
    - {number: 6.102A, start: 2019-07-08, by: true, source: 097-19}
  versions: [{start: 2019-07-08, circular: 097-19}]
  timelines:
    - periods:
        - {start: 2017-09-22, status: proposed, source: 031-18}
        - start: 2018-03-02
          status: in_force
          source: 031-18
          remark:
            en: >-
              The X and Y limits were then switched on class by class, as 159-18 shows. 097-19
              proposes only the top-of-the-book price limits, and dropping the word "daily".
            fr: >-
              Les fourchettes (X) et (Y) ont ensuite été activées classe par classe, comme le montre
              159-18. 097-19 propose seulement la fourchette limite en tête de registre, et le
              retrait du mot « quotidiennes ».
    - *top_of_book
- article: 6388
  versions: [{start: 2017-11-14, circular: 163-17}]
  timelines:
    - periods:
        - &under_old_name
          start: 2017-11-14
          by: true
          status: in_force
          source: 163-17
          remark:
            en: The thresholds were then called limits. Only their new name was a proposal.
            fr: Les seuils s'appelaient alors des limites. Seul leur nouveau nom était un projet.
        - start: 2018-01-17
          status: repealed
          source: 031-18
          remark:
            en: The simulator applies it only where a scenario or the supervisor sets thresholds.
            fr: Le simulateur ne l'applique que si un scénario ou le superviseur fixe des seuils.
- article: 6808
  versions: [{start: 2017-11-14, circular: 163-17}]
  timelines: &renamed_thresholds
    - periods:
        - *under_old_name
        - start: 2018-01-17
          status: unknown
          source: 031-18
          remark:
            en: 6388, the general rule, was abrogated that day. We have not found what became of this one.
            fr: 6388, la règle générale, a été abrogé ce jour-là. Nous n'avons pas trouvé ce qu'il est advenu de celle-ci.
- article: 6706-15999.9
  versions: [{start: 2017-11-14, circular: 163-17}]
  timelines: *renamed_thresholds
- article: 6369
  versions:
    - {start: 2016-01-22, circular: 088-16, earlier: true}
    - {start: 2016-06-22, circular: 088-16}
  timelines:
    - periods:
        - start: 2016-01-22
          status: in_force
          source: 088-16
          remark:
            en: These orders were already rules. 088-16 proposes only to reword and regroup them.
            fr: Ces ordres figuraient déjà aux règles. 088-16 propose seulement de les reformuler et de les regrouper.
    - at: [1]
      periods:
        - start: 2015-07-17
          status: in_force
          source: 088-16
          remark:
            en: It stood in 6121. 088-16 proposes to move it here, and to add the type and the duration.
            fr: Elle figurait à 6121. 088-16 propose de la placer ici, et d'y ajouter le type et la durée.
    - at: [2-g]
      periods:
        - start: 2009-04-24
          status: in_force
          source: 088-16
          remark:
            en: It stood in 6369A. 088-16 proposes to move it here.
            fr: Elle figurait à 6369A. 088-16 propose de la placer ici.
    - at: [3]
      periods:
        - start: 2016-06-22
          by: true
          status: in_force
          source: 088-16
          remark:
            en: The durations stood in 6121 and 6370. 088-16 proposes to move them here.
            fr: Les durées figuraient à 6121 et à 6370. 088-16 propose de les placer ici.
    - at: [3-d]
      periods:
        - start: 2016-06-22
          status: proposed
          source: 088-16
          remark:
            en: The system already offered this duration. Only its definition is new.
            fr: Le système offrait déjà cette durée. Seule sa définition est nouvelle.
- article: 6.116
  numbers:
    - {number: 6379, start: 2018-01-17, by: true, source: 054-18}
    - {number: 6.116, start: 2019-07-08, by: true, source: 097-19}
  versions:
    - {start: 2018-06-07, circular: 054-18, earlier: true}
    - {start: 2019-07-08, circular: 097-19}
  timelines:
    - periods: [&january_2018 {start: 2018-01-17, status: in_force, source: 054-18}]
    - at: [c]
      periods:
        - {start: 2017-05-31, status: proposed, source: 054-18}
        - start: 2018-06-07
          status: in_force
          source: 054-18
          remark:
            en: >-
              It took effect after the close, and trading began on 8 June 2018, says 055-18. 097-19
              proposes only to drop the word "daily".
            fr: >-
              Elle a pris effet après la fermeture, et la négociation a commencé le 8 juin 2018, selon
              055-18. 097-19 propose seulement d'en retirer le mot « quotidiennes ».
- article: 6380
  versions: &reprinted [{start: 2018-06-07, circular: 054-18}]
  timelines: &since_january_2018 [{periods: [*january_2018]}]
- {article: 6380a, versions: *reprinted, timelines: *since_january_2018}
- {article: 6380b, versions: *reprinted, timelines: *since_january_2018}
- article: 6380c
  versions: *reprinted
  timelines:
    - periods: [*january_2018]
    - at: [1-ii, 2]
      periods:
        - *january_2018
        - &basis_rows
          start: 2018-06-07
          status: in_force
          source: 054-18
          remark:
            en: The table gained its rows for basis trades that day.
            fr: Le tableau a reçu ce jour-là ses lignes sur les opérations BTC.
- {article: 6380d, versions: *reprinted, timelines: *since_january_2018}
- {article: 6380e, versions: *reprinted, timelines: *since_january_2018}
- {article: 6380f, versions: *reprinted, timelines: *since_january_2018}
- article: 6381
  numbers:
    - {number: 6381, start: 2018-02-23, by: true, source: 054-18}
    - {number: 6.210, start: 2020-11-20, by: true, source: 200-20}
  versions: *reprinted
  timelines:
    - periods: [&february_2018 {start: 2018-02-23, status: in_force, source: 054-18}]
    - at: [g]
      periods: [*february_2018, *basis_rows]
- article: 6.1
  numbers: [{number: 6.1, start: 2019-07-08, by: true, source: 097-19}]
  versions: [{start: 2019-07-08, circular: 097-19}]
  timelines:
    - periods:
        - start: 2019-07-08
          by: true
          status: in_force
          source: 097-19
          remark:
            en: 097-19 proposes only to drop the word "daily" from 6.1(b)(v).
            fr: 097-19 propose seulement de retirer le mot « quotidiennes » de 6.1(b)(v).
- article: 6663
  versions: [{start: 2016-06-22, circular: 088-16}]
  timelines:
    - periods: [{start: 2016-06-22, status: proposed, source: 088-16, remark: *outcome_unknown}]
- article: 6654
  versions: [{start: 2016-06-22, circular: 088-16}]
  timelines:
    - periods:
        - start: 2016-01-14
          status: in_force
          source: 088-16
          remark:
            en: The report was already due. 088-16 proposes to reword the article, and to drop its part on listed options.
            fr: Le rapport était déjà exigé. 088-16 propose de reformuler l'article, et d'en retirer la partie sur les options inscrites.
