# An option's control price, before and after its share moves.
scenario:
  instruments:
    - {symbol: OPTION, product: equity_option, x: $x, y: $y, min_width: $min_width,
       option: {right: $right, style: $style, strike: $strike, spot: $spot, years: $years,
                rate: $rate, yield: $yield, volatility: $volatility}}
  steps:
    - phase: continuous
    - {focus: true, recompute: {spot: $spot}}
    - {when: $new_spot, recompute: {spot: $new_spot}}
values: {
  right: call, style: american, strike: 100, spot: 100, new_spot: 105, years: 0.1, rate: 3%, yield: 1%,
  volatility: 25%, x: 50%, y: 30%, min_width: 0.25}
labels:
  new_spot: {en: New share price, fr: Nouveau cours de l’action}
ladder: no
examples:
  - cites: 6.102A(1)(a)
    inputs: right style strike spot new_spot volatility
    claim:
      en: With the share at 100, the control price is 3.25. The share rises to 105, the supervisor recomputes, and X and Y move to surround 6.45.
      fr: Avec l’action à 100, le cours de contrôle est de 3,25. L’action monte à 105, le superviseur relance le calcul, et X et Y se replacent autour de 6,45.
    expect: [{event: limits, control: 3.25}, {event: limits, control: 6.45, rule: 6.102A(1)(a)}]
    variants:
      - name: {en: "A deep put, American", fr: "Option de vente fortement en jeu, américaine"}
        values: {right: put, strike: 130, years: 1, new_spot: }
        expect: [{event: limits, control: 30.70}]
      - name: {en: "The same, European", fr: "La même, européenne"}
        values: {right: put, strike: 130, years: 1, new_spot: , style: european}
        expect: [{event: limits, control: 29.60}]
