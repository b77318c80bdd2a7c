# What the values that a drill `shows` are called.
control: {en: Control price, fr: Cours de contrôle}
x: {en: "X, on each side", fr: "X, de chaque côté"}
y: {en: "Y, on each side", fr: "Y, de chaque côté"}
ticks: {en: Top of book, fr: Tête de registre}
tick: {en: Tick, fr: Échelon}
max_qty: {en: Maximum size, fr: Taille maximale}
state: {en: State, fr: État}
settled: {en: Previous settlement, fr: Prix de règlement précédent}
variation: {en: Maximum variation, fr: Variation maximale}
traded_at: {en: Traded price, fr: Prix négocié}
reference: {en: Reference price, fr: Prix repère}
increment: {en: Increment, fr: Incrément}
cash_price: {en: Average cash price, fr: Prix moyen au comptant}
basis: {en: Basis, fr: Base}
coverage: {en: Share of the components, fr: Part des composantes}
correlation: {en: Correlation, fr: Corrélation}
