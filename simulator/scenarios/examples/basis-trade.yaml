# The symbols, the basis and the index's two levels are those of circular 054-18.
scenario:
  date: 2017-08-01
  time: "15:00"
  instruments:
    - {symbol: SXFU17, product: SXF, control: 893.00, x: 5%, underlying: TX60}
    - {symbol: BXFU17, product: BSF, future: SXFU17, hours: ["09:30", $last_entry]}
  steps:
    - phase: continuous
    - underlying: {name: TX60, previous_close: $previous_close}
    - {when: $index, focus: true, underlying: {name: TX60, price: $index}}
    - {when: $disrupted, focus: true, underlying: {name: TX60, disrupted: $disrupted}}
    - {focus: true, order: {id: B1, by: B, symbol: BXFU17, side: sell, qty: $qty, price: $basis}}
    - order: {id: A1, by: A, symbol: BXFU17, side: buy, qty: $qty, price: $basis}
    - {when: $close, underlying: {name: TX60, price: $close}}
    - wait: 3600
    - {when: $correction, wait: $corrected_after}
    - {when: $correction, underlying: {name: TX60, close: $correction}}
    - {when: $next_day, next_day: }
values: {
  basis: 3.7, index: 889.71, close: 888.56, correction: , corrected_after: 1800, disrupted: no,
  previous_close: 887.00, qty: 10, last_entry: "15:30", next_day: no}
labels:
  correction: {en: Corrected close, fr: Clôture corrigée}
  corrected_after:
    en: Corrected at
    fr: Heure de la correction
    choices:
      1800: {en: "4:30 p.m.", fr: 16 h 30}
      3600: {en: "5:00 p.m.", fr: 17 h}
      5400: {en: "5:30 p.m.", fr: 17 h 30}
  disrupted: {en: The TSX is disrupted, fr: La TSX est perturbée, terms: yes_or_no}
  previous_close: {en: Previous close, fr: Clôture de la veille}
  last_entry: {en: The basis book closes at, fr: Fermeture du registre de la base}
ladder: no
examples:
  - cites: 6.116(c)
    inputs: basis index close correction corrected_after
    claim:
      en: The example of circular 054-18. A basis of 3.7 gives 893.41 with the index at 889.71, then a final price of 892.26 on a close of 888.56.
      fr: L’exemple de la circulaire 054-18. Une base de 3,7 donne 893,41 avec l’indice à 889,71, puis un prix définitif de 892,26 sur une clôture de 888,56.
    expect:
      - {event: trade, price: 3.7}
      - {event: basis_priced, stage: intermediate, price: 893.41}
      - {event: basis_priced, stage: final, price: 892.26}
    variants:
      - name: {en: A negative basis, fr: Une base négative}
        values: {basis: -1.25}
        expect: [{event: trade}, {event: basis_priced, stage: final, price: 887.31}]
      - name: {en: No price all day, fr: Aucun prix de la journée}
        values: {index: , close: }
        expect: [{event: trade}, {event: basis_priced, stage: final, underlying_price: 887.00}]
      - name: {en: Corrected before 5 p.m., fr: Correction avant 17 h}
        values: {correction: 888.60}
        expect: [{event: trade}, {event: basis_priced, stage: final, price: 892.30}]
      - name: {en: Corrected after 5 p.m., fr: Correction après 17 h}
        values: {correction: 888.60, corrected_after: 5400, next_day: yes}
        expect: [{event: trade}, {event: day}, {event: basis_priced, stage: final, price: 892.30}]
      - name: {en: A disruption, fr: Une perturbation}
        values: {disrupted: yes}
        expect: [{event: state, symbol: BXFU17, state: halted}, {event: rejected}, {event: rejected}]
