- at: 6706
  asks:
    en: Does OGB have a maximum daily variation?
    fr: L'OGB a-t-il une variation quotidienne maximale?
  words:
    en: OGB
    fr: OGB
- at: 6756
  asks:
    en: Does OBX have a maximum daily variation?
    fr: L'OBX a-t-il une variation quotidienne maximale?
  words:
    en: OBX
    fr: OBX
- at: 6763.8
  asks:
    en: Do serial mid-curve options have a maximum daily variation?
    fr: Les options mid-curve non trimestrielles ont-elles une variation maximale?
  words:
    en: midcurve
    fr: midcurve
- at: 6764.8
  asks:
    en: Do one-year mid-curve options have a maximum daily variation?
    fr: Les options mid-curve d'un an ont-elles une variation maximale?
  words:
    en: midcurve
    fr: midcurve
- at: 6765.8
  asks:
    en: Do two-year mid-curve options have a maximum daily variation?
    fr: Les options mid-curve de deux ans ont-elles une variation maximale?
  words:
    en: midcurve
    fr: midcurve
- at: 15507
  asks:
    en: Does BAX have a maximum daily variation?
    fr: Le BAX a-t-il une variation quotidienne maximale?
  words:
    en: BAX
    fr: BAX
- at: 15607
  asks:
    en: Does CGZ have a maximum daily variation?
    fr: Le CGZ a-t-il une variation quotidienne maximale?
  words:
    en: CGZ
    fr: CGZ
- at: 15626
  asks:
    en: Does CGF have a maximum daily variation?
    fr: Le CGF a-t-il une variation quotidienne maximale?
  words:
    en: CGF
    fr: CGF
- at: 15646
  asks:
    en: Does CGB have a maximum daily variation?
    fr: Le CGB a-t-il une variation quotidienne maximale?
  words:
    en: CGB
    fr: CGB
- at: 15666
  asks:
    en: Does LGB have a maximum daily variation?
    fr: Le LGB a-t-il une variation quotidienne maximale?
  words:
    en: LGB
    fr: LGB
- at: 15907
  asks:
    en: Does ONX have a maximum daily variation?
    fr: L'ONX a-t-il une variation quotidienne maximale?
  words:
    en: ONX
    fr: ONX
- at: 15937
  asks:
    en: Do physically settled carbon futures have a maximum daily variation?
    fr: Le carbone à règlement physique a-t-il une variation maximale?
  words:
    en: CO2e
    fr: CO2e
- at: 15957
  asks:
    en: Do cash-settled carbon futures have a maximum daily variation?
    fr: Le carbone à règlement en espèces a-t-il une variation maximale?
  words:
    en: CO2e
    fr: CO2e
- at: 15996.7
  asks:
    en: Does crude oil have a maximum daily variation?
    fr: Le pétrole brut a-t-il une variation quotidienne maximale?
  words:
    en: crude
    fr: pétrole
- at: 15998.6
  asks:
    en: Does OIS have a maximum daily variation?
    fr: L'OIS a-t-il une variation quotidienne maximale?
  words:
    en: OIS
    fr: OIS
- at: 15999.9
  asks:
    en: Does EMF have a maximum daily variation?
    fr: L'EMF a-t-il une variation quotidienne maximale?
  words:
    en: EMF
    fr: EMF
