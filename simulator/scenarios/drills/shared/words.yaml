# How a value reads in a text or among the choices.
buy: {en: buy, fr: d'achat}
sell: {en: sell, fr: de vente}
buy_position: {en: long, fr: acheteur}
sell_position: {en: short, fr: vendeur}
high: {en: highest, fr: le plus haut}
low: {en: lowest, fr: le plus bas}
high_end: {en: upper, fr: supérieure}
low_end: {en: lower, fr: inférieure}

bulk_quote: {en: bulk quote, fr: cotation en bloc}
plain_order: {en: ordinary order, fr: ordre ordinaire}
maker: {en: a market maker, fr: mainteneur de marché}
not_a_maker: {en: not a market maker, fr: qui n'est pas mainteneur de marché}
limit_order: {en: limit order, fr: ordre à cours limité}
stop_limit_order: {en: stop-limit order, fr: ordre stop avec limite}
on_open_order: {en: on-open order, fr: ordre au cours d'ouverture}
on_close_order: {en: on-close order, fr: ordre au cours de fermeture}
day_duration: {en: for the day, fr: valable pour la journée}
gtc_duration: {en: good till cancelled, fr: valable jusqu'à annulation}
firm_mark: {en: marked “firm”, fr: désigné « firme »}
client_mark: {en: marked “client”, fr: désigné « client »}
professional_mark: {en: marked “professional”, fr: désigné « professionnel »}
hedger_mark: {en: marked “hedger”, fr: désigné « couverture »}
speculator_mark: {en: marked “speculator”, fr: désigné « spéculateur »}
unmarked_mark: {en: with no mark, fr: sans désignation}
prearranged: {en: Prearranged, fr: Préarrangé}
ordinary: {en: Not prearranged, fr: Non préarrangé}
firm_account: {en: The firm's order, fr: L'ordre de la firme}
client_account: {en: The client's order, fr: L'ordre du client}
qualified: {en: a qualified counterparty, fr: est une contrepartie qualifiée}
unqualified: {en: not a qualified counterparty, fr: n'est pas une contrepartie qualifiée}

equity_options: {en: equity options, fr: options sur actions}
etf_options: {en: ETF options, fr: options sur FNB}
index_options: {en: index options, fr: options sur indice}
bond_futures: {en: bond futures, fr: contrats à terme sur obligations}
index_futures: {en: index futures, fr: contrats à terme sur indice}
an_index_future: {en: an index future, fr: un contrat à terme sur indice}
an_index_option: {en: an index option, fr: une option sur indice}
an_equity_option: {en: an equity option, fr: une option sur actions}
a_bond_option: {en: an option on bond futures, fr: une option sur contrats à terme sur obligations}
a_bax_option: {en: an option on BAX futures, fr: une option sur contrats à terme BAX}

both_agree: {en: Both parties agree to cancel, fr: Les deux parties acceptent d'annuler}
one_agrees: {en: Only one party agrees to cancel, fr: Une seule partie accepte d'annuler}
stands: {en: It stands at its price, fr: Elle est maintenue à son prix}
adjusted: {en: Its price is adjusted, fr: Son prix est ajusté}
cancelled: {en: It is cancelled, fr: Elle est annulée}

6.102B(2)(a): {en: Rejected outside X, fr: Rejet hors de X}
6.102B(2)(b)(v): {en: Eliminated outside Y, fr: Suppression hors de Y}
6.102B(2)(b)(vi): {en: Repriced at Y, fr: Solde ramené à Y}
6.102B(2)(c)(ii): {en: Rejected at the top of the book, fr: Rejet en tête de registre}
6369(2)(a)(i): {en: The best price only, fr: Le meilleur cours seulement}
6369(2)(a)(ii): {en: In continuous trading only, fr: En négociation continue seulement}
6369(2)(a)(iii): {en: An opposite price is needed, fr: Il faut un cours opposé}
6380d(1)(i): {en: Trading hours, fr: Heures de négociation}
6380d(1)(ii): {en: Minimum volume, fr: Volume minimal}
6380d(1)(v): {en: The parties, fr: Les parties}
6380d(1)(vi): {en: The price, fr: Le prix}
6380e(1)(a): {en: The parties, fr: Les parties}
6380e(1)(c): {en: The basket, fr: Le panier}
6380e(1)(d): {en: The hours, fr: Les heures}
