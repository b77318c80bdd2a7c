# The known mistakes. A generator says which answer each one leads to. Results store the keys.
bound_excluded:
  name: {en: "Leaving out the bound itself", fr: "Exclure la borne elle-même"}
  advice:
    en: A limit that is met exactly is met. The first refusal is one step further.
    fr: Une limite atteinte exactement est respectée. Le premier refus vient un cran plus loin.
y_for_x:
  name: {en: "Confusing X with Y", fr: "Confondre X et Y"}
  advice:
    en: Only X rejects an order for its price. Y is the narrower band, and it limits where trades happen.
    fr: Seule X rejette un ordre en raison de son cours. Y, la plus étroite, limite les cours auxquels on négocie.
x_for_y:
  name: {en: "Confusing Y with X", fr: "Confondre Y et X"}
  advice:
    en: Being inside X lets an order in. To trade, the price must also be inside Y.
    fr: Être dans X permet d'entrer au registre. Pour se négocier, le cours doit aussi être dans Y.
control_follows_market:
  name: {en: "Measuring from the market's price", fr: "Mesurer à partir du cours du marché"}
  advice:
    en: X and Y are measured from the control price, which stays put while the market moves.
    fr: X et Y se mesurent à partir du cours de contrôle, qui ne suit pas le marché.
variation_follows_market:
  name: {en: "Measuring the variation from the market", fr: "Mesurer la variation à partir du marché"}
  advice:
    en: The maximum variation is measured from the previous settlement price.
    fr: La variation maximale se mesure à partir du prix de règlement précédent.
x_on_trades:
  name: {en: "Judging X on the trade's price", fr: "Appliquer X au cours de l'opération"}
  advice:
    en: X looks at the price written on the order, even if it could have traded inside the band.
    fr: X regarde le cours inscrit sur l'ordre, même s'il aurait pu se négocier dans la fourchette.
x_on_one_side:
  name: {en: "Sparing a passive order from X", fr: "Soustraire un ordre passif à X"}
  advice:
    en: X applies on both sides. A buy that is too low is rejected, like a sell that is too high.
    fr: X s'applique des deux côtés. Un achat trop bas est rejeté, tout comme une vente trop haute.
y_on_orders:
  name: {en: "Judging Y on the order's price", fr: "Appliquer Y au cours de l'ordre"}
  advice:
    en: An order may be priced outside Y. What counts is the price at which it would trade.
    fr: Le cours d'un ordre peut être hors de Y. C'est le cours auquel il se négocierait qui compte.
eliminated_for_rejected:
  name: {en: "Confusing a rejection with an elimination", fr: "Confondre le rejet et la suppression"}
  advice:
    en: This order never gets in. An elimination befalls an order that was accepted.
    fr: Cet ordre n'entre jamais. La suppression frappe un ordre qui a été accepté.
rejected_for_eliminated:
  name: {en: "Confusing an elimination with a rejection", fr: "Confondre la suppression et le rejet"}
  advice:
    en: The order's own price is valid, so it gets in. It is the trade that cannot happen.
    fr: Le cours de l'ordre est valide; il entre donc. C'est l'opération qui ne peut avoir lieu.
old_limits:
  name: {en: "Using the limits as they were", fr: "Utiliser les anciennes limites"}
  advice:
    en: The supervisor's change applies at once.
    fr: Le changement du superviseur s'applique aussitôt.
quotes_meet_x:
  name: {en: "Holding a bulk quote to X", fr: "Soumettre une cotation en bloc à X"}
  advice:
    en: A market maker's bulk quotes are exempt from X. Its ordinary orders are not.
    fr: Les cotations en bloc d'un mainteneur de marché échappent à X, mais pas ses ordres ordinaires.
y_takes_all:
  name: {en: "Expecting Y to stop the whole order", fr: "Croire que Y arrête tout l'ordre"}
  advice:
    en: What can trade inside Y does. Only an order whose first trade would be outside is eliminated.
    fr: Ce qui peut se négocier dans Y se négocie. Seul l'ordre dont la première opération serait hors de Y est supprimé.
keeps_its_price:
  name: {en: "Leaving the remainder at its own price", fr: "Laisser le solde à son propre cours"}
  advice:
    en: After a partial fill, a remainder priced beyond Y takes the Y limit as its price.
    fr: Après une exécution partielle, un solde dont le cours dépasse Y prend la limite Y pour cours.
remainder_at_last_fill:
  name: {en: "Repricing at the last trade", fr: "Ramener le solde au dernier cours"}
  advice:
    en: That is what becomes of a market order. This remainder goes to the Y limit.
    fr: C'est le sort d'un ordre au mieux. Ce solde-ci va à la limite Y.
order_of_checks:
  name: {en: "Checking the top of the book before X", fr: "Vérifier la tête de registre avant X"}
  advice:
    en: The order is outside both, and X is checked first.
    fr: L'ordre est hors des deux fourchettes, et X est vérifiée en premier.
from_own_side:
  name: {en: "Measuring a sell from the ask, or a buy from the bid", fr: "Mesurer une vente depuis le cours vendeur, ou un achat depuis le cours acheteur"}
  advice:
    en: A sell is measured from the best bid, and a buy from the best ask.
    fr: Une vente se mesure depuis le meilleur cours acheteur, et un achat depuis le meilleur cours vendeur.
from_control:
  name: {en: "Measuring the top of book from the control price", fr: "Mesurer la tête de registre depuis le cours de contrôle"}
  advice:
    en: These limits start from the book. With one side empty, the other side stands in.
    fr: Cette fourchette part du registre. Quand un côté est vide, l'autre en tient lieu.
from_last_trade:
  name: {en: "Measuring from a price that has gone", fr: "Mesurer depuis un cours disparu"}
  advice:
    en: The top-of-book limits follow the best prices as they now stand.
    fr: La fourchette en tête de registre suit les meilleurs cours du moment.
top_of_book_fills:
  name: {en: "Expecting a fill past the top-of-book limit", fr: "Attendre une exécution au-delà de la tête de registre"}
  advice:
    en: The order is rejected whole, even though it could have traded at the best price.
    fr: L'ordre est rejeté en entier, même s'il aurait pu se négocier au meilleur cours.
top_of_book_reprices:
  name: {en: "Confusing the top of book with Y", fr: "Confondre la tête de registre et Y"}
  advice:
    en: The top-of-book limits never reprice an order. They let it in or reject it.
    fr: La fourchette en tête de registre ne change jamais le cours d'un ordre. Elle l'admet ou le rejette.
best_prices_only:
  name: {en: "Stopping at the best price", fr: "S'arrêter au meilleur cours"}
  advice:
    en: Count every order whose price allows the trade, and not only the first level.
    fr: Comptez tous les ordres dont le cours permet l'opération, et pas seulement le premier niveau.
halt_for_reserved:
  name: {en: "Confusing the reserved state with a halt", fr: "Confondre l'état réservé et l'arrêt"}
  advice:
    en: A price outside Y reserves the instrument, which still takes orders. It does not halt it.
    fr: Un cours hors de Y met l'instrument à l'état réservé, où il reçoit encore des ordres. Il ne l'arrête pas.
waits_it_out:
  name: {en: "Expecting time alone to reopen the market", fr: "Croire que le temps suffit à rouvrir le marché"}
  advice:
    en: A volatility auction reopens only at a price inside Y, which takes new orders.
    fr: L'enchère ne rouvre le marché qu'à un cours situé dans Y, ce qui demande de nouveaux ordres.
trades_before_auction:
  name: {en: "Trading outside continuous trading", fr: "Négocier hors de la négociation continue"}
  advice:
    en: Orders meet on arrival only in continuous trading.
    fr: Les ordres ne s'apparient à leur arrivée qu'en négociation continue.
takes_no_orders:
  name: {en: "Thinking that this state refuses orders", fr: "Croire que cet état refuse les ordres"}
  advice:
    en: Only a closed or halted market refuses new orders. The other states keep them for an auction.
    fr: Seul un marché fermé ou à l'arrêt refuse les nouveaux ordres. Les autres états les gardent pour une enchère.
halt_takes_orders:
  name: {en: "Sending an order to a stopped market", fr: "Envoyer un ordre à un marché arrêté"}
  advice:
    en: A closed or halted market takes only cancellations.
    fr: Un marché fermé ou à l'arrêt ne reçoit que des annulations.
all_or_nothing:
  name: {en: "Expecting all or nothing", fr: "S'attendre à tout ou rien"}
  advice:
    en: A limit order takes what it can, and the rest waits.
    fr: Un ordre à cours limité prend ce qu'il peut, et le reste attend.
past_its_limit:
  name: {en: "Trading past the order's limit", fr: "Négocier au-delà de la limite de l'ordre"}
  advice:
    en: A limit order trades only at its own price or a better one.
    fr: Un ordre à cours limité ne se négocie qu'à son cours ou à un cours plus avantageux.
pays_its_limit:
  name: {en: "Trading at the incoming order's price", fr: "Négocier au cours de l'ordre entrant"}
  advice:
    en: A trade is made at the price of the order that was waiting.
    fr: L'opération se fait au cours de l'ordre qui attendait.
wrong_side_of_book:
  name: {en: "Reading the wrong side of the book", fr: "Lire le mauvais côté du registre"}
  advice:
    en: A buy meets the asks, and a sell meets the bids.
    fr: Un achat rencontre les ventes, et une vente rencontre les achats.
time_before_price:
  name: {en: "Putting time before price", fr: "Faire passer le temps avant le cours"}
  advice:
    en: The best price trades first. Age counts only among orders at one price.
    fr: Le meilleur cours passe en premier. L'ancienneté ne compte qu'entre des ordres au même cours.
growing_keeps_place:
  name: {en: "Letting a larger order keep its place", fr: "Laisser son rang à un ordre qui grossit"}
  advice:
    en: An order that grows goes to the back of its queue.
    fr: Un ordre qui grossit passe à la fin de sa file.
shrinking_loses_place:
  name: {en: "Sending a smaller order to the back", fr: "Faire reculer un ordre qui diminue"}
  advice:
    en: An order that only shrinks keeps its place.
    fr: Un ordre qui ne fait que diminuer garde son rang.
market_sweeps:
  name: {en: "Expecting a market order to sweep the book", fr: "Croire qu'un ordre au mieux balaie le registre"}
  advice:
    en: Here it takes the best price only. The rest becomes a limit order at that price.
    fr: Ici, il ne prend que le meilleur cours. Le reste devient un ordre à cours limité à ce cours.
market_waits:
  name: {en: "Expecting a market order to wait", fr: "Croire qu'un ordre au mieux attend"}
  advice:
    en: A market order trades at once, or else it is rejected.
    fr: Un ordre au mieux se négocie aussitôt, sinon il est rejeté.
trigger_must_be_passed:
  name: {en: "Waiting for a trade past the trigger", fr: "Attendre une opération au-delà du déclencheur"}
  advice:
    en: A trade at the trigger price itself sets off the stop.
    fr: Une opération au cours déclencheur lui-même déclenche l'ordre stop.
stop_is_market:
  name: {en: "Forgetting the stop's limit", fr: "Oublier la limite de l'ordre stop"}
  advice:
    en: Once triggered, it is a limit order, and trades only at its limit or better.
    fr: Une fois déclenché, c'est un ordre à cours limité, qui ne se négocie qu'à sa limite ou mieux.
trigger_ignored:
  name: {en: "Setting off a stop too early", fr: "Déclencher un ordre stop trop tôt"}
  advice:
    en: No trade has reached its trigger, so it goes on waiting.
    fr: Aucune opération n'a atteint son déclencheur; il attend donc encore.
hidden_never_trades:
  name: {en: "Counting only what is shown", fr: "Ne compter que ce qui est dévoilé"}
  advice:
    en: Hidden quantity trades too, one slice after another.
    fr: La quantité cachée se négocie aussi, une tranche après l'autre.
hidden_keeps_place:
  name: {en: "Letting hidden quantity keep its place", fr: "Laisser son rang à la quantité cachée"}
  advice:
    en: Each new slice goes behind the orders already at that price.
    fr: Chaque nouvelle tranche passe derrière les ordres déjà à ce cours.
price_is_rounded:
  name: {en: "Expecting the price to be rounded", fr: "Croire que le cours sera arrondi"}
  advice:
    en: A price between two ticks is rejected, and never rounded.
    fr: Un cours entre deux échelons est rejeté, et jamais arrondi.
size_is_cut:
  name: {en: "Expecting the order to be cut down", fr: "Croire que l'ordre sera réduit"}
  advice:
    en: An order that is too large is rejected whole.
    fr: Un ordre trop gros est rejeté en entier.
basis_subtracted:
  name: {en: "Turning the basis around", fr: "Inverser la base"}
  advice:
    en: The basis is added, with its sign, for the buyer and the seller alike.
    fr: La base s'ajoute, avec son signe, pour l'acheteur comme pour le vendeur.
basis_forgotten:
  name: {en: "Forgetting the basis", fr: "Oublier la base"}
  advice:
    en: The client's price is the average cash price plus the agreed basis.
    fr: Le prix du client est le prix moyen au comptant plus la base convenue.
wrong_index_level:
  name: {en: "Using the wrong level of the index", fr: "Prendre le mauvais niveau de l'indice"}
  advice:
    en: The intermediate price uses the latest level. The final price uses today's close.
    fr: Le prix intermédiaire part du dernier niveau. Le prix définitif part de la clôture du jour.
basis_hours:
  name: {en: "Forgetting the basis book's hours", fr: "Oublier les heures du registre de la base"}
  advice:
    en: The basis book stops taking orders before its future does.
    fr: Le registre de la base cesse de recevoir des ordres avant son contrat à terme.
negative_basis:
  name: {en: "Refusing a negative basis", fr: "Refuser une base négative"}
  advice:
    en: A basis may be positive or negative.
    fr: Une base peut être positive ou négative.
thresholds_swapped:
  name: {en: "Mixing up the basket's two thresholds", fr: "Mêler les deux seuils du panier"}
  advice:
    en: The share of the components has the lower threshold, and the correlation the higher.
    fr: La part des composantes a le seuil le plus bas, et la corrélation le plus haut.
one_delay_for_all:
  name: {en: "Taking another row's delay", fr: "Prendre le délai d'une autre ligne"}
  advice:
    en: The delay depends on the product and, for interest rates, on the contract month.
    fr: Le délai dépend du produit et, pour les taux d'intérêt, de l'échéance.
delay_waived:
  name: {en: "Skipping the delay", fr: "Sauter le délai"}
  advice:
    en: The market must see the first order for the whole delay. Only a large enough trade in some products is spared.
    fr: Le marché doit voir le premier ordre pendant tout le délai. Seule une opération assez grosse, sur certains produits, y échappe.
large_has_no_delay:
  name: {en: "Missing the waiver for size", fr: "Oublier la dispense liée à la taille"}
  advice:
    en: From the quantity in the table, this product has no delay.
    fr: À partir de la quantité du tableau, ce produit n'a aucun délai.
cross_is_protected:
  name: {en: "Thinking that the first order is set aside", fr: "Croire que le premier ordre est mis de côté"}
  advice:
    en: It trades with the book like any order, on arrival and during the delay. The second order gets what is left.
    fr: Il se négocie au registre comme tout ordre, à son arrivée et pendant le délai. Le second ordre obtient ce qui reste.
client_first_everywhere:
  name: {en: "Putting the client first in every product", fr: "Faire passer le client en premier sur tous les produits"}
  advice:
    en: The client's order must go first only in equity, ETF and index options.
    fr: L'ordre du client ne doit passer en premier que pour les options sur actions, sur FNB et sur indice.
one_minimum_for_all:
  name: {en: "Taking another product's minimum", fr: "Prendre le minimum d'un autre produit"}
  advice:
    en: Each product has its own row in the table.
    fr: Chaque produit a sa propre ligne dans le tableau.
committed_at_the_best:
  name: {en: "Allowing a committed order at the best price", fr: "Admettre un ordre ferme au meilleur cours"}
  advice:
    en: Its price must be strictly between the best bid and the best ask.
    fr: Son cours doit être strictement entre les meilleurs cours acheteur et vendeur.
committed_in_part:
  name: {en: "Expecting committed orders to match in part", fr: "Croire que des ordres fermes s'apparient en partie"}
  advice:
    en: They meet only if quantity and price are identical. Otherwise both wait.
    fr: Ils ne se rencontrent que si la quantité et le cours sont identiques. Sinon, les deux attendent.
hidden_is_banned:
  name: {en: "Banning hidden quantity everywhere", fr: "Interdire partout la quantité cachée"}
  advice:
    en: An ordinary order may hide quantity. A prearranged one may not.
    fr: Un ordre ordinaire peut cacher sa quantité, mais pas un ordre préarrangé.
flag_is_refusal:
  name: {en: "Refusing a block for its price", fr: "Refuser un bloc en raison de son prix"}
  advice:
    en: An unusual price is allowed, and may be asked about afterwards.
    fr: Un prix inhabituel est permis, quitte à devoir le justifier ensuite.
range_around_trade:
  name: {en: "Building the range around the trade", fr: "Bâtir la fourchette autour de l'opération"}
  advice:
    en: The range is built around the reference price.
    fr: La fourchette se bâtit autour du prix repère.
increment_halved:
  name: {en: "Halving the increment", fr: "Couper l'incrément en deux"}
  advice:
    en: The whole increment applies on each side of the reference price.
    fr: L'incrément s'applique en entier de chaque côté du prix repère.
one_party_cancels:
  name: {en: "Cancelling for one party", fr: "Annuler pour une seule partie"}
  advice:
    en: Between approved participants, cancelling takes the agreement of both.
    fr: Entre participants agréés, l'annulation demande l'accord des deux.
cancels_late:
  name: {en: "Cancelling too late inside the range", fr: "Annuler trop tard dans la fourchette"}
  advice:
    en: Inside the range, even an agreed cancellation must come within 15 minutes of the trade.
    fr: Dans la fourchette, même une annulation convenue doit se faire dans les 15 minutes suivant l'opération.
adjusts_to_reference:
  name: {en: "Adjusting to the reference price", fr: "Ajuster au prix repère"}
  advice:
    en: A price moves no further than the edge of the no-review range.
    fr: Un prix n'est ramené que jusqu'à la borne de la fourchette de non-révision.
adjusts_inside_range:
  name: {en: "Adjusting a trade inside the range", fr: "Ajuster une opération dans la fourchette"}
  advice:
    en: Inside the no-review range, a trade stands at its own price.
    fr: Dans la fourchette de non-révision, l'opération est maintenue à son prix.
never_adjusts:
  name: {en: "Leaving a price outside the range", fr: "Laisser un prix hors de la fourchette"}
  advice:
    en: Outside the no-review range, the price is brought back to its edge.
    fr: Hors de la fourchette de non-révision, le prix est ramené à sa borne.
x_is_enough:
  name: {en: "Checking X alone", fr: "Ne vérifier que X"}
  advice:
    en: An emergency range applies on top of the usual limits.
    fr: La fourchette d'urgence s'ajoute aux limites habituelles.
working_orders_forgotten:
  name: {en: "Forgetting the order already working", fr: "Oublier l'ordre déjà en attente"}
  advice:
    en: An order that is still working counts as if it had already traded.
    fr: Un ordre encore en attente compte comme s'il était déjà exécuté.
liquidation_ignores_limits:
  name: {en: "Liquidating through the limits", fr: "Liquider au-delà des limites"}
  advice:
    en: A forced liquidation meets the price limits, like any order.
    fr: Une liquidation forcée est soumise aux limites de cours, comme tout ordre.
only_stops_are_daily:
  name: {en: "Holding a limit order to the day", fr: "Restreindre à la journée un ordre à cours limité"}
  advice:
    en: A limit order may have any duration. A stop-limit order lasts for the day only.
    fr: Un ordre à cours limité peut avoir n'importe quelle durée. Un ordre stop avec limite ne vaut que pour la journée.
