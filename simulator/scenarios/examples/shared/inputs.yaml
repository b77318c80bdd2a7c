# The name of each value. Some choices are there to be refused.

# An order.
side: {en: Side, fr: Sens, terms: sides, empty: {en: No order, fr: Aucun ordre}}
qty: {en: Quantity, fr: Quantité}
price: {en: Price, fr: Cours}
type: {en: Type, fr: Type, terms: order_types, choices: {fill_or_kill: {en: Fill or kill, fr: Exécuter ou annuler}}}
trigger: {en: Trigger price, fr: Cours déclencheur}
second_trigger: {en: Second trigger price, fr: Second déclencheur}
display: {en: Shown quantity, fr: Quantité dévoilée, empty: {en: All of it, fr: La totalité}}
duration: {en: Duration, fr: Durée, terms: durations, choices: {session: {en: For the session, fr: Pour la séance}}}
until: {en: End date, fr: Date de fin}
account: {en: Account, fr: Compte, terms: accounts, choices: {unmarked: {en: Unmarked, fr: Non indiqué}}}
new_qty: {en: New quantity, fr: Nouvelle quantité}
resent_qty: {en: Quantity sent again, fr: Quantité du nouvel envoi}
second_qty: {en: Second order’s quantity, fr: Quantité du second ordre, empty: {en: The same, fr: La même}}

# A bulk quote.
market_maker: {en: Market maker, fr: Mainteneur de marché, terms: yes_or_no}
quote_bid: {en: Quoted bid, fr: Cotation à l’achat}
quote_ask: {en: Quoted ask, fr: Cotation à la vente}
quote_bid_qty: {en: Quoted bid quantity, fr: Quantité cotée à l’achat}
quote_ask_qty: {en: Quoted ask quantity, fr: Quantité cotée à la vente}

# The book.
bid: {en: Best bid, fr: Meilleur cours acheteur}
bid_qty: {en: Bid quantity, fr: Quantité à l’achat}
ask: {en: Best ask, fr: Meilleur cours vendeur}
ask_qty: {en: Ask quantity, fr: Quantité à la vente}
next_ask: {en: Next ask, fr: Cours vendeur suivant}
last_trade: {en: Last trade, fr: Dernier cours}

# The instrument and its limits.
product: {en: Product, fr: Produit, terms: products}
rank: {en: Rank of the contract month, fr: Rang du mois d’échéance}
serial: {en: Serial month, fr: Mois rapproché (non trimestriel), terms: yes_or_no}
expiry: {en: Last trading day, fr: Dernier jour de négociation}
tick: {en: Tick, fr: Échelon}
max_qty: {en: Maximum size, fr: Taille maximale}
control: {en: Control price, fr: Cours de contrôle}
new_control: {en: New control price, fr: Nouveau cours de contrôle}
x: {en: Width of X, fr: Largeur de X}
y: {en: Width of Y, fr: Largeur de Y}
min_width: {en: Minimum width, fr: Largeur minimale}
top_of_book: {en: "Top of book, in ticks", fr: "Tête de registre, en échelons"}
sides:
  en: Reading of the top of book
  fr: Lecture de la tête de registre
  choices:
    aggressive: {en: Aggressive side only, fr: Côté agressif seulement}
    both: {en: "Literal: both sides", fr: "Littérale : les deux côtés"}
lift:
  en: Lifted limits
  fr: Fourchette levée
  empty: {en: None, fr: Aucune}
  choices: {y: {en: Y limits, fr: Fourchette Y}, top_of_book: {en: Top of book, fr: Tête de registre}}
low: {en: "Confined range, from", fr: "Fourchette d’urgence, de"}
high: {en: "Confined range, to", fr: "Fourchette d’urgence, à"}
max_variation: {en: Maximum variation, fr: Variation maximale}
previous_settlement: {en: Previous settlement, fr: Prix de règlement précédent, empty: {en: Control price, fr: Cours de contrôle}}
settlement: {en: Settlement price, fr: Prix de règlement}

# An option's model.
right: {en: Option, fr: Option, choices: {call: {en: Call, fr: D’achat}, put: {en: Put, fr: De vente}}}
style: {en: Style, fr: Style, choices: {american: {en: American, fr: Américain}, european: {en: European, fr: Européen}}}
strike: {en: Strike, fr: Prix de levée}
spot: {en: Share price, fr: Cours de l’action}
years: {en: Years to expiry, fr: Années avant l’échéance}
rate: {en: Interest rate, fr: Taux d’intérêt}
yield: {en: Dividend yield, fr: Taux de dividende}
volatility: {en: Volatility, fr: Volatilité}

# Deals.
basis: {en: Basis, fr: Base}
index: {en: Index at the trade, fr: Indice lors de l’opération}
close: {en: Index’s close, fr: Clôture de l’indice}
qualified: {en: B is a qualified counterparty, fr: B est une contrepartie qualifiée, terms: yes_or_no}

# States and time.
state: {en: State, fr: État, terms: states}
then: {en: Next state, fr: État suivant, terms: states, empty: {en: None, fr: Aucun}}
wait: {en: "Wait, in seconds", fr: "Attente, en secondes"}
date: {en: Date, fr: Date}
next_day: {en: Go on to the next day, fr: Passer au lendemain, terms: yes_or_no}
