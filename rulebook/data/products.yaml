# What people call each product besides its code, and where the real one differs from ours.
- code: BAX
  names:
    en: bankers acceptance | bankers acceptances
    fr: acceptations bancaires
- code: ONX
  names:
    en: overnight repo
    fr: taux repo
- code: OIS
  names:
    en: overnight index swap
    fr: swap indexé
- code: CGZ
  names:
    en: two-year | 2-year
    fr: deux ans | 2 ans
- code: CGF
  names:
    en: five-year | 5-year
    fr: cinq ans | 5 ans
- code: CGB
  names:
    en: ten-year | 10-year
    fr: dix ans | 10 ans
- code: LGB
  names:
    en: thirty-year | 30-year
    fr: trente ans | 30 ans
- code: SXF
  names:
    en: S&P/TSX 60 | TSX 60 | index futures
    fr: contrats à terme sur indice
- code: SXM
  names:
    en: mini | TSX 60 mini | mini SXF
    fr: mini
- code: sector_future
  names:
    en: sector futures | sector index | SXA | SXB | SXH | SXK | SXU | SXY
    fr: indices sectoriels | indice sectoriel | contrats sectoriels
  real:
    kind: real
    source: sector-futures-page
    text:
      en: >-
        Each sector has its own multiplier, from $20 to $500. The simulator uses $200, that of SXA,
        SXB, SXU and SXY, unless a scenario sets another.
      fr: >-
        Chaque secteur a son multiplicateur, de 20 $ à 500 $. Le simulateur prend 200 $, celui du
        SXA, du SXB, du SXU et du SXY, à moins qu'un scénario en fixe un autre.
- code: EMF
  names:
    en: emerging markets | FTSE
    fr: marchés émergents
- code: share_future
  names:
    en: share futures | stock futures | single stock futures
    fr: contrats à terme sur actions
- code: crude
  names:
    en: crude oil | oil
    fr: pétrole | pétrole brut
- code: co2e
  names:
    en: carbon | CO2
    fr: carbone
- code: OBX
  names:
    en: options on BAX | BAX options
    fr: options sur BAX
- code: OGB
  names:
    en: bond options | options on CGB | CGB options
    fr: options sur obligations | options sur CGB
- code: equity_option
  names:
    en: equity options | stock options
    fr: options sur actions
- code: etf_option
  names:
    en: ETF options
    fr: options sur FNB
- code: SXO
  names:
    en: index options
    fr: options sur indice
  real:
    kind: real
    source: sxo-page
    text:
      en: >-
        The real tick was finer under a premium of 0.10: 0.01 instead of 0.05. The simulator keeps a
        single tick unless a scenario sets a fine one. The Bourse has since made the contract $100 a
        point.
      fr: >-
        Le vrai échelon était plus fin sous une prime de 0,10 : 0,01 au lieu de 0,05. Le simulateur
        garde un seul échelon, à moins qu'un scénario en fixe un plus fin. La Bourse a depuis porté
        le contrat à 100 $ le point.
- code: USX
  names:
    en: currency options | US dollar | FX options
    fr: options sur devises | dollar américain
  real:
    kind: real
    source: usx-page
    text:
      en: These figures are the real ones. Premiums are in Canadian cents, so a tick is worth $1.
      fr: >-
        Ces chiffres sont les vrais. Les primes sont en cents canadiens : un échelon vaut donc 1 $.
- code: sponsored_option
  names:
    en: sponsored options
    fr: options commanditées
- code: BSF
  names:
    en: SXF BTC | BTC on SXF
    fr: BTC sur SXF
  real:
    kind: real
    source: 055-18
    text:
      en: The real calculation time is 4:30 p.m.
      fr: La vraie heure du calcul est 16 h 30.
- code: sector_btc
  names:
    en: sector BTC
    fr: BTC sectorielle
- code: share_btc
  names:
    en: share futures BTC | BTC on share futures
    fr: BTC sur actions
  real:
    kind: real
    source: 055-18
    text:
      en: The real calculation time is 4:10 p.m.
      fr: La vraie heure du calcul est 16 h 10.
