# The ways of asking. A generator names those that it uses, and may replace any of their terms.
outcome:
  name: {en: What becomes of the order, fr: Le sort de l'ordre}
  text: {en: "What becomes of this order?", fr: "Qu'advient-il de cet ordre?"}
  predict: outcome
bound:
  name: {en: Where the bound is, fr: L'emplacement de la limite}
  predict: verdict.{bound}
furthest:
  name: {en: The furthest price that passes, fr: Le dernier cours qui passe}
  text:
    en: This order is refused. What is the {bound} price at which it would have passed?
    fr: Cet ordre est refusé. Quel est le cours {bound} auquel il serait passé?
  predict: verdict.nearest
paragraph:
  name: {en: Which paragraph applies, fr: Le paragraphe qui s'applique}
  text: {en: "Which paragraph stops it?", fr: "Quel paragraphe y fait obstacle?"}
  predict: verdict.rule
state:
  name: {en: The market's next state, fr: Le prochain état du marché}
  text: {en: "In what state is the market then?", fr: "Dans quel état le marché se trouve-t-il alors?"}
  predict: state
opening:
  name: {en: The opening price, fr: Le cours d'ouverture}
  text: {en: "At what price does it open?", fr: "À quel cours ouvre-t-il?"}
  predict: trade.price
price:
  name: {en: The price, fr: Le cours}
  text: {en: "At what price does it trade?", fr: "À quel cours se négocie-t-il?"}
  predict: trade.price
final:
  name: {en: The final price, fr: Le prix définitif}
  predict: basis_priced.price
remainder:
  name: {en: Where the remainder waits, fr: Le cours du solde}
  text: {en: "At what price does the remainder wait?", fr: "À quel cours le solde attend-il?"}
  predict: repriced.price
volume:
  name: {en: How much trades, fr: La quantité négociée}
  text: {en: "How many contracts trade?", fr: "Combien de contrats se négocient?"}
  predict: volume
size:
  name: {en: The size allowed, fr: La quantité permise}
  predict: rejected.minimum
priority:
  name: {en: Who comes first, fr: L'ordre de priorité}
wait:
  name: {en: How long to wait, fr: Le délai à respecter}
  predict: rejected.seconds
ruling:
  name: {en: Whether the trade stands, fr: Le sort de l'opération}
  chair: supervisor
  text: {en: "Does this trade stand?", fr: "Cette opération est-elle maintenue?"}
  predict: reviewed.outcome
records:
  name: {en: Which record breaks the rule, fr: L'inscription en infraction}
  chair: compliance
  text: {en: "Which of these records breaks a rule?", fr: "Laquelle de ces inscriptions enfreint une règle?"}
  predict: rejected.by
