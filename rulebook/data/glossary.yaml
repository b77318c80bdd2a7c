- key: approved-participant
  name: {en: Approved participant, fr: Participant agréé}
  meaning:
    en: A firm that the Bourse has admitted to trade on its market, for itself or for clients.
    fr: >-
      Une firme que la Bourse a admise à négocier sur son marché, pour son propre compte ou pour des
      clients.
- key: ask
  name:
    en: Ask
    fr: Cours vendeur
  synonyms:
    en: offer | asking price | best ask
    fr: prix vendeur | prix demandé | ask
  linked: false
  meaning:
    en: The lowest price at which someone in the book is ready to sell.
    fr: Le cours le plus bas auquel quelqu'un, au registre, est prêt à vendre.
- key: basis
  name:
    en: Basis
    fr: Base
  source: 6.116(c)
  linked: false
  meaning:
    en: The difference between a future's price and its underlying's.
    fr: La différence entre le prix d'un contrat à terme et celui de son sous-jacent.
- key: basis-point
  name: {en: Basis point, fr: Point de base}
  source: 6381(g)
  meaning:
    en: One hundredth of a point of price.
    fr: Un centième de point de prix.
- key: basis-trade-on-close
  name: {en: Basis trade on close, fr: Opération sur la base du cours de clôture}
  also: {en: BTC, fr: BTC}
  source: 6.116(c)
  meaning:
    en: >-
      A futures trade agreed as a difference, the basis, from the underlying's closing price, before
      that price is known.
    fr: >-
      Une opération à terme conclue sous forme d'écart, la base, par rapport à la clôture du
      sous-jacent, avant que celle-ci soit connue.
- key: bid
  name:
    en: Bid
    fr: Cours acheteur
  synonyms:
    en: best bid | buying price
    fr: prix acheteur | bid
  linked: false
  meaning:
    en: The highest price at which someone in the book is ready to buy.
    fr: Le cours le plus haut auquel quelqu'un, au registre, est prêt à acheter.
- key: bid-ask-spread
  name:
    en: Bid-ask spread
    fr: Écart acheteur-vendeur
  synonyms:
    en: spread | bid-offer spread
    fr: spread | écart | fourchette acheteur-vendeur
  meaning:
    en: The gap between the bid and the ask.
    fr: L'écart entre le cours acheteur et le cours vendeur.
- key: block-trade
  name: {en: Block trade, fr: Opération en bloc}
  source: 6380d(1)
  meaning:
    en: A large trade negotiated away from the book and reported to the Bourse.
    fr: Une grosse opération négociée hors du registre et déclarée à la Bourse.
- key: bulk-quote
  name: {en: Bulk quote, fr: Ordre de cotation en bloc}
  also: {en: bulk quotation, fr: cotation en bloc}
  source: 6.102B(6)
  meaning:
    en: One message in which a market maker posts bids and asks on several instruments.
    fr: >-
      Un seul message par lequel un mainteneur de marché affiche des cours acheteurs et vendeurs sur
      plusieurs instruments.
- key: central-limit-order-book
  name: {en: Central limit order book, fr: Registre central des ordres à cours limité}
  also: {en: central book, fr: registre central}
  synonyms: {en: CLOB | order book | depth, fr: carnet | carnet d'ordres | livre d'ordres | profondeur}
  meaning:
    en: >-
      The list of all the orders waiting to trade in an instrument, ranked by price and then by
      time.
    fr: >-
      La liste de tous les ordres en attente sur un instrument, classés par cours, puis par
      ancienneté.
- key: clearing-corporation
  name: {en: Clearing corporation, fr: Corporation de compensation}
  meaning:
    en: >-
      The Canadian Derivatives Clearing Corporation, which stands between buyer and seller and holds
      their margin.
    fr: >-
      La Corporation canadienne de compensation de produits dérivés, qui s'interpose entre
      l'acheteur et le vendeur et détient leur marge.
- key: committed-order
  name: {en: Committed order, fr: Ordre ferme}
  source: 6369(2)(f)
  meaning:
    en: An order that can trade only with its mirror image from a named participant.
    fr: Un ordre qui ne peut s'apparier qu'à son reflet exact, venu d'un participant désigné.
- key: continuous-trading
  name: {en: Continuous trading, fr: Négociation continue}
  source: S.3
  meaning:
    en: The part of the day when each order is matched as it arrives.
    fr: La partie de la journée où chaque ordre est apparié dès son arrivée.
- key: control-price
  name: {en: Control price, fr: Cours de contrôle}
  source: 6.102B(1)(a)
  meaning:
    en: >-
      The centre of X and Y: yesterday's settlement price for a future, a model's value for an
      option.
    fr: >-
      Le centre de X et de Y : le prix de règlement de la veille pour un contrat à terme, la valeur
      d'un modèle pour une option.
- key: daily-price-limits
  name:
    en: Daily price limits
    fr: Limites quotidiennes de variation des cours
  synonyms:
    en: DPL
    fr: LQVC
  source: 6.102B(2)
  meaning:
    en: The Bourse's name for the X and Y limits together, shortened to DPL.
    fr: Le nom que la Bourse donne aux fourchettes (X) et (Y) réunies, abrégé en LQVC.
- key: drop-copy
  name:
    en: Drop copy
    fr: Service Drop Copy
  synonyms:
    en: execution copy | duplicate feed
    fr: copie conforme | copie des exécutions
  meaning:
    en: >-
      A second channel on which the Bourse repeats to a firm what happened to its orders, rejections
      included.
    fr: >-
      Un second canal par lequel la Bourse répète à une firme ce qui est arrivé à ses ordres, rejets
      compris.
- key: early-session
  name:
    en: Early session
    fr: Séance initiale
  synonyms:
    en: overnight session | night session | extended hours
    fr: séance de nuit | séance matinale | heures prolongées
  source: 6.102B(2)(c)
  meaning:
    en: >-
      The hours before the stock market opens, when index futures trade but their index is not being
      calculated.
    fr: >-
      Les heures qui précèdent l'ouverture du marché des actions, où les contrats à terme sur indice
      se négocient sans que leur indice soit calculé.
- key: etf
  name: {en: ETF, fr: FNB}
  meaning:
    en: An exchange-traded fund.
    fr: Un fonds négocié en bourse.
- key: fat-finger
  name:
    en: Fat finger
    fr: Erreur de frappe
  synonyms:
    en: typo | keying error
    fr: gros doigt | faute de frappe
  source: 6.102B(2)(a)
  meaning:
    en: A price or a quantity typed wrongly. The X limits are there to catch such a price.
    fr: Un cours ou une quantité mal tapés. La fourchette limite (X) sert à arrêter un tel cours.
- key: future
  name:
    en: Futures contract
    fr: Contrat à terme
  synonyms:
    en: future
    fr: future
  linked: false
  meaning:
    en: A standard agreement to buy or sell something on a later date, at a price agreed today.
    fr: >-
      Un engagement normalisé d'acheter ou de vendre quelque chose à une date ultérieure, à un prix
      convenu aujourd'hui.
- key: hidden-quantity
  name: {en: Hidden-quantity order, fr: Ordre à quantité cachée}
  also: {en: hidden quantity, fr: quantité cachée | volume caché}
  synonyms: {en: iceberg | reserve order, fr: iceberg}
  source: 6369(2)(e)
  meaning:
    en: An order that shows the market one slice at a time.
    fr: Un ordre qui ne montre au marché qu'une tranche à la fois.
- key: implied-order
  name: {en: Implied order, fr: Ordre implicite}
  source: 6369(2)(g)
  meaning:
    en: >-
      An order that the system derives from others, such as a spread price from the prices of its
      legs.
    fr: >-
      Un ordre que le système déduit d'autres ordres, comme le prix d'un écart à partir de ceux de
      ses pattes.
- key: leg
  name: {en: Leg, fr: Patte}
  synonyms: {en: spread leg, fr: jambe | volet}
  meaning:
    en: One of the contracts that make up a strategy.
    fr: L'un des contrats qui composent une stratégie.
- key: limit-order
  name: {en: Limit order, fr: Ordre à cours limité}
  source: 6369(2)(b)
  meaning:
    en: An order to trade at a stated price or better.
    fr: Un ordre à exécuter à un cours donné ou à un meilleur.
- key: market-maker
  name: {en: Market maker, fr: Mainteneur de marché}
  synonyms: {en: liquidity provider, fr: teneur de marché | fournisseur de liquidité}
  meaning:
    en: A participant appointed to keep both a bid and an ask in the book.
    fr: >-
      Un participant désigné pour tenir au registre à la fois un cours acheteur et un cours vendeur.
- key: market-operations
  name: {en: Market Operations, fr: Service des opérations de marché}
  source: 6663
  meaning:
    en: >-
      The department of the Bourse that watches the market, moves the limits and takes calls about
      trades.
    fr: >-
      Le service de la Bourse qui surveille le marché, déplace les fourchettes et reçoit les appels
      sur les opérations.
- key: market-order
  name: {en: Market order, fr: Ordre au mieux}
  synonyms: {en: at market, fr: ordre au marché}
  source: 6369(2)(a)
  meaning:
    en: An order with no price, which trades at the best opposite price and no other.
    fr: Un ordre sans cours, qui s'exécute au meilleur cours opposé et à aucun autre.
- key: market-supervisor
  name: {en: Market supervisor, fr: Superviseur de marché}
  meaning:
    en: An official of the Bourse who can halt trading, change the limits and rule on trades.
    fr: >-
      Un responsable de la Bourse qui peut arrêter la négociation, changer les fourchettes et
      statuer sur les opérations.
- key: maximum-variation
  name: {en: Maximum variation threshold, fr: Seuil de variation maximale}
  source: 6388
  meaning:
    en: An outer bound on the day's move, separate from X and Y. Many products have none.
    fr: >-
      Une borne ultime à la variation du jour, distincte de X et de Y. Bien des produits n'en ont
      pas.
- key: multiplier
  name:
    en: Multiplier
    fr: Multiplicateur
  synonyms:
    en: contract size | point value | trading unit | dollars per point | worth
    fr: taille du contrat | valeur du point | unité de négociation | dollars par point | vaut
  meaning:
    en: The dollars that one contract gains or loses when its price moves by one point.
    fr: Les dollars qu'un contrat gagne ou perd quand son cours bouge d'un point.
- key: no-cancel
  name: {en: No-cancel stage, fr: Période de non-annulation}
  source: S.3
  meaning:
    en: The last moments of the pre-opening, when orders can be added but not changed or withdrawn.
    fr: >-
      Les derniers instants de la préouverture, où l'on peut ajouter des ordres, mais non les
      modifier ou les retirer.
- key: no-review-range
  name: {en: No-review range, fr: Fourchette de non-révision}
  synonyms: {en: no-bust range | mistrade, fr: plage de non-révision}
  source: 6381(g)
  meaning:
    en: The band around the reference price within which a disputed trade normally stands.
    fr: >-
      La plage autour du prix repère dans laquelle une opération contestée est normalement
      maintenue.
- key: option
  name:
    en: Option
    fr: Option
  synonyms:
    en: call | put | premium | strike
    fr: option d'achat | option de vente | prime | prix d'exercice
  linked: false
  meaning:
    en: The right to buy (a call) or to sell (a put) at a set price. Its own price is the premium.
    fr: >-
      Le droit d'acheter (option d'achat) ou de vendre (option de vente) à un prix fixé. Son propre
      prix est la prime.
- key: outright
  name: {en: Outright contract, fr: Contrat simple}
  meaning:
    en: A single contract month or option series, as opposed to a strategy.
    fr: Un seul mois d'échéance ou une seule série d'options, par opposition à une stratégie.
- key: passive-order
  name: {en: Passive order, fr: Ordre passif}
  meaning:
    en: An order that meets nothing on arrival, and so waits in the book.
    fr: Un ordre qui ne rencontre rien à son arrivée et attend donc au registre.
- key: position
  name:
    en: Position
    fr: Position
  synonyms:
    en: long | short | flat
    fr: position acheteur | position vendeur | à découvert
  linked: false
  meaning:
    en: >-
      The contracts that you have bought, less those that you have sold. It is long above zero and
      short below.
    fr: >-
      Les contrats achetés, moins les contrats vendus. Elle est acheteur au-dessus de zéro, et
      vendeur au-dessous.
- key: pre-opening
  name: {en: Pre-opening, fr: Préouverture}
  source: S.3
  meaning:
    en: The time before the opening, when orders gather but nothing trades.
    fr: La période avant l'ouverture, où les ordres s'accumulent sans que rien ne s'exécute.
- key: prearranged-trade
  name: {en: Prearranged trade, fr: Opération préarrangée}
  synonyms: {en: cross, fr: application | transaction croisée}
  source: 6380c(1)
  meaning:
    en: A trade whose parties talked before either order was shown to the market.
    fr: Une opération dont les parties ont discuté avant qu'un ordre soit montré au marché.
- key: qualified-counterparty
  name: {en: Qualified counterparty, fr: Contrepartie qualifiée}
  also: {en: qualified counterparties | accredited counterparty, fr: contreparties qualifiées}
  source: 6380d(1)(v)
  meaning:
    en: An institution or person that Québec's Derivatives Act treats as able to look after itself.
    fr: >-
      Une institution ou une personne que la Loi sur les instruments dérivés du Québec tient pour
      capable de veiller à ses intérêts.
- key: reference-price
  name: {en: Reference price, fr: Prix repère}
  source: 6381(g)
  meaning:
    en: In a review, what the Bourse judges the market price to have been just before the trade.
    fr: >-
      Dans une révision, ce que la Bourse juge avoir été le prix du marché juste avant l'opération.
- key: reserved-state
  name: {en: Reserved state, fr: État réservé}
  source: 6.102B(1)(b)
  meaning:
    en: >-
      A halt that holds back an opening priced outside Y. Orders can still be entered, changed and
      cancelled.
    fr: >-
      Un arrêt qui retient une ouverture dont le cours sort de Y. On peut encore saisir, modifier et
      annuler des ordres.
- key: riskless-basis-cross
  name: {en: Riskless basis cross, fr: Opération de base sans risque}
  also: {en: riskless basis crosses, fr: opérations de base sans risque}
  source: 6380e(1)
  meaning:
    en: >-
      A futures trade with a client, priced at the firm's average in the cash market plus an agreed
      basis.
    fr: >-
      Une opération à terme avec un client, au prix moyen de la firme au comptant plus une base
      convenue.
- key: roll
  name:
    en: Roll
    fr: Rotation du mois d'échéance
  synonyms:
    en: rollover
    fr: roulement | report
  source: 6380d(1)(viii)
  linked: false
  meaning:
    en: Closing a position in one contract month while opening it in a later one.
    fr: Fermer une position dans un mois d'échéance tout en l'ouvrant dans un mois plus éloigné.
- key: settlement-price
  name: {en: Settlement price, fr: Prix de règlement}
  source: S.10
  meaning:
    en: The official price at which positions are valued at the end of a day.
    fr: Le prix officiel auquel les positions sont évaluées en fin de journée.
- key: stop-limit-order
  name: {en: Stop-limit order, fr: Ordre stop avec limite}
  also: {en: stop order, fr: ordre stop}
  synonyms: {en: stop loss, fr: ordre à seuil de déclenchement}
  source: 6369(2)(c)
  meaning:
    en: >-
      An order that stays out of the book until a trade reaches its trigger, and then becomes a
      limit order.
    fr: >-
      Un ordre qui reste hors du registre jusqu'à ce qu'une opération atteigne son déclencheur, puis
      devient un ordre à cours limité.
- key: strategy
  name:
    en: Strategy
    fr: Stratégie
  synonyms:
    en: spread | calendar spread | combination
    fr: écart calendaire | combinaison | spread
  linked: false
  meaning:
    en: Two or more contracts traded together, at one net price.
    fr: Deux contrats ou plus négociés ensemble, à un seul prix net.
- key: theoretical-opening-price
  name: {en: Theoretical opening price, fr: Cours d'ouverture théorique}
  source: S.6
  meaning:
    en: The price at which the instrument would open if the auction were held now.
    fr: Le cours auquel l'instrument ouvrirait si l'enchère avait lieu maintenant.
- key: tick
  name: {en: Tick, fr: Échelon de cotation}
  synonyms: {en: tick size | minimum fluctuation, fr: tick | pas de cotation}
  source: S.1
  meaning:
    en: The smallest step between two valid prices.
    fr: Le plus petit pas entre deux cours valides.
- key: top-of-the-book
  name: {en: Top-of-the-book price limits, fr: Fourchette limite en tête de registre}
  source: 6.102B(1)(c)
  meaning:
    en: >-
      The band that follows the best bid and ask. An order priced too far through them is rejected.
    fr: >-
      La fourchette qui suit les meilleurs cours acheteur et vendeur. L'ordre qui les dépasse trop
      est rejeté.
- key: trade-range
  name: {en: Trade range, fr: Fourchette d'exécution}
  source: S.12
  meaning:
    en: >-
      Our name for the prices at which the book can trade: Y, or X while Y is absent or lifted.
    fr: >-
      Le nom que nous donnons aux cours auxquels une opération peut se faire au registre : Y, ou X
      tant que Y est absente ou levée.
- key: underlying
  name:
    en: Underlying
    fr: Sous-jacent
  synonyms:
    en: underlying interest | cash market
    fr: bien sous-jacent | marché au comptant
  linked: false
  meaning:
    en: The share, index, bond or rate from which a derivative takes its value.
    fr: L'action, l'indice, l'obligation ou le taux dont un dérivé tire sa valeur.
- key: volatility-auction
  name: {en: Volatility auction, fr: Enchère de contrôle de la volatilité}
  source: 6.102B(2)(b)(iii)
  meaning:
    en: The auction that tries to reopen a reserved instrument.
    fr: L'enchère qui tente de rouvrir un instrument réservé.
- key: x-limits
  name: {en: X limits, fr: Fourchette limite (X)}
  source: 6.102B(1)(d)
  meaning:
    en: The wide band around the control price. An order priced outside it is rejected.
    fr: La fourchette large autour du cours de contrôle. L'ordre dont le cours en sort est rejeté.
- key: y-limits
  name: {en: Y limits, fr: Fourchette limite (Y)}
  synonyms: {en: elimination | eliminated, fr: élimination | éliminée | suppression}
  source: 6.102B(1)(e)
  meaning:
    en: >-
      The narrower band around the control price. Orders may rest outside it, but nothing trades
      there.
    fr: >-
      La fourchette plus étroite autour du cours de contrôle. Des ordres peuvent attendre au-delà,
      mais rien ne s'y exécute.
