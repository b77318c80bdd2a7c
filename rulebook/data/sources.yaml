# Public documents that we cite without restating them. Of each circular, only its opening was read.
- key: 031-18
  published: 2018-02-26
  title:
    en: Self-certification of daily price limits on options
    fr: Autocertification des limites quotidiennes sur les options
  says:
    en: >-
      The limits on options took effect after the close on 2 March 2018, as article 6636.2. They had
      been proposed on 22 September 2017. 6388 had been abrogated on 17 January 2018.
    fr: >-
      Les limites sur les options sont entrées en vigueur le 2 mars 2018 après la fermeture, à
      l'article 6636.2. Elles avaient été proposées le 22 septembre 2017. 6388 avait été abrogé le
      17 janvier 2018.
- key: 055-18
  published: 2018-05-01
  title: {en: Launch of the basis trade on close, fr: Lancement des opérations BTC}
  says:
    en: >-
      Basis trades began on 8 June 2018, on SXF and on share futures. The calculation time is
      4:30 p.m. for SXF and 4:10 p.m. for share futures.
    fr: >-
      Les opérations BTC ont commencé le 8 juin 2018, sur le SXF et les contrats à terme sur
      actions. L'heure du calcul est 16 h 30 pour le SXF et 16 h 10 pour les contrats à terme sur
      actions.
- key: 159-18
  published: 2018-09-28
  title:
    en: Daily price limits on more option classes
    fr: Des limites quotidiennes pour d'autres classes d'options
  says:
    en: >-
      The limits were switched on class by class. They were to reach the remaining options on the
      shares of the S&P/TSX 60 on 5 October 2018.
    fr: >-
      Les limites ont été activées classe par classe. Elles devaient atteindre le reste des options
      sur les titres du S&P/TSX 60 le 5 octobre 2018.
- key: 200-20
  published: 2020-11-20
  title:
    en: Request for comments on cancellations and adjustments
    fr: Sollicitation de commentaires sur les annulations et les ajustements
  says:
    en: >-
      By then, the rule on cancelling trades and adjusting prices was article 6.210. The circular
      proposes to change the time allowed for a decision, and some no-review ranges.
    fr: >-
      À cette date, la règle sur l'annulation d'opérations et l'ajustement de prix était l'article
      6.210. La circulaire propose de changer le temps accordé pour décider, et certaines
      fourchettes de non-révision.
- key: rules-page
  address: https://m-x.ca/publi_regles_en.php
  title: {en: The Bourse's page of rules, fr: La page des règles de la Bourse}
  says:
    en: >-
      The rules were reorganized with effect from 1 January 2019. The older ones held until the end
      of 31 December 2018.
    fr: >-
      Les règles ont été réorganisées le 1er janvier 2019. Les anciennes ont valu jusqu'à la fin du
      31 décembre 2018.
- key: settlement-procedures
  published: 2016-02-26
  title:
    en: The Bourse's daily settlement price procedures
    fr: Les procédures de la Bourse sur le prix de règlement quotidien
  says:
    en: >-
      Futures and their options settle at an average price over the last minutes of trading. Block
      trades play no part in it.
    fr: >-
      Les contrats à terme et leurs options se règlent à un prix moyen des dernières minutes de
      négociation. Les opérations en bloc n'y entrent pas.
- key: implied-pricing-page
  address: https://m-x.ca/en/markets/interest-rate-derivatives/implied-pricing
  title: {en: The Bourse's page on implied pricing, fr: La page de la Bourse sur les prix implicites}
  says:
    en: >-
      Implied pricing covers BAX, CGZ, CGF and LGB, and options on equities, ETFs, currencies and
      indices. A regular order has priority over an implied one.
    fr: >-
      Les prix implicites visent le BAX, le CGZ, le CGF et le LGB, ainsi que les options sur actions,
      sur FNB, sur devises et sur indices. L'ordre régulier a priorité sur l'ordre implicite.
- key: sxo-page
  address: https://m-x.ca/en/markets/index-derivatives/sxo
  title: {en: The Bourse's page on SXO, fr: La page de la Bourse sur le SXO}
  says:
    en: >-
      Its older versions give $10 a point, with a tick of 0.01 under a premium of 0.10 and of 0.05
      from there. A later one gives $100 a point and a single tick.
    fr: >-
      Ses anciennes versions donnent 10 $ le point, avec un échelon de 0,01 sous une prime de 0,10 et
      de 0,05 au-delà. Une version ultérieure donne 100 $ le point et un seul échelon.
- key: usx-page
  address: https://m-x.ca/en/markets/currency-derivatives/usx
  title: {en: The Bourse's page on USX, fr: La page de la Bourse sur l'USX}
  says:
    en: Premiums are in Canadian cents. The tick is 0.01 cent, which is worth $1 a contract.
    fr: Les primes sont en cents canadiens. L'échelon est de 0,01 cent, soit 1 $ par contrat.
- key: sector-futures-page
  address: https://www.m-x.ca/en/markets/index-derivatives/sector-index-futures
  title:
    en: The Bourse's page on sector index futures
    fr: La page de la Bourse sur les contrats à terme sur indices sectoriels
  says:
    en: Multipliers differ by sector, from $20 for SXK to $500 for SXH.
    fr: Le multiplicateur varie selon le secteur, de 20 $ pour le SXK à 500 $ pour le SXH.
