- at: 1
  asks:
    en: Which terms does the article on price limits define?
    fr: Quels termes l'article sur les limites de cours définit-il?
  words:
    en: definitions
    fr: définitions
- at: 1-a
  asks:
    en: >-
      What is the control price? | How is the control price of a future calculated? | What are the
      price bands centred on? | Does the control price move during the day?
    fr: >-
      Qu'est-ce que le cours de contrôle? | Comment calcule-t-on le cours de contrôle d'un contrat à
      terme? | Sur quoi les fourchettes sont-elles centrées? | Le cours de contrôle bouge-t-il dans
      la journée?
  words:
    en: anchor | band centre | yesterday's settlement | previous close | base price
    fr: prix de contrôle | centre des fourchettes | règlement de la veille | fermeture de la veille
- at: 1-b
  asks:
    en: What is the reserved state? | What does reserved mean on my screen?
    fr: Qu'est-ce que l'état réservé? | Que veut dire réservé à l'écran?
  words:
    en: reserved | reservation | volatility halt | delayed opening
    fr: réservé | réservation | arrêt de volatilité | ouverture retardée
- at: 1-c
  asks:
    en: What are the top-of-the-book price limits? | Which limit follows the market?
    fr: Qu'est-ce que la fourchette limite en tête de registre? | Quelle limite suit le marché?
  words:
    en: top of book | TOB | dynamic limit | dynamic band | moving collar
    fr: tête de registre | tête de carnet | limite dynamique | fourchette mobile
- at: 1-d
  asks:
    en: >-
      What are the X limits? | How wide is the X band? | What is the difference between the X and Y
      limits?
    fr: >-
      Qu'est-ce que la fourchette limite (X)? | Quelle est la largeur de la fourchette X? | Quelle
      est la différence entre les limites X et Y?
  words:
    en: X limit | outer band | static limit | fat finger | price collar | DPL | daily price limit
    fr: limite X | bande extérieure | limite statique | gros doigt | LQVC | limite quotidienne
- at: 1-e
  asks:
    en: >-
      What are the Y limits? | How wide is the Y band? | What is the difference between the X and Y
      limits?
    fr: >-
      Qu'est-ce que la fourchette limite (Y)? | Quelle est la largeur de la fourchette Y? | Quelle
      est la différence entre les limites X et Y?
  words:
    en: Y limit | inner band | execution band | trading range | DPL
    fr: limite Y | bande intérieure | fourchette d'exécution | LQVC
- at: 2
  asks:
    en: >-
      Which price limits apply to futures? | In what order are the price limits checked? | How do
      the price bands work?
    fr: >-
      Quelles limites de cours s'appliquent aux contrats à terme? | Dans quel ordre les limites
      sont-elles vérifiées? | Comment fonctionnent les fourchettes de prix?
  words:
    en: >-
      DPL | daily price limits | price bands | price banding | marketplace thresholds | limit up |
      limit down
    fr: >-
      LQVC | limites quotidiennes de variation des cours | bandes de prix | seuils appliqués par le
      marché
- at: 2-a
  asks:
    en: >-
      Why was my order rejected for its price? | What happens to an order outside the X limits? |
      What if I mistype the price? | Why is my price too high or too low? | Am I told of a
      rejection?
    fr: >-
      Pourquoi mon ordre a-t-il été rejeté à cause de son prix? | Qu'arrive-t-il à un ordre hors de
      la fourchette X? | Et si je me trompe de prix en tapant? | Pourquoi mon prix est-il trop haut
      ou trop bas? | Suis-je avisé d'un rejet?
  words:
    en: >-
      fat finger | typo | price out of range | order rejected outside the band | X limit | wrong
      price | extra zero
    fr: >-
      erreur de frappe | faute de frappe | gros doigt | prix hors limites | ordre refusé hors
      fourchette | limite X | mauvais prix | erreur de saisie
- at: 2-b
  asks:
    en: How do the Y limits work?
    fr: Comment fonctionne la fourchette Y?
  words:
    en: Y limit
    fr: limite Y
- at: 2-b-i
  asks:
    en: >-
      Why did the market not open? | What happens if the opening price is outside the Y limits? |
      When does an instrument become reserved? | What triggers the reserved state?
    fr: >-
      Pourquoi le marché n'a-t-il pas ouvert? | Que se passe-t-il si le cours d'ouverture sort de la
      fourchette Y? | Quand un instrument devient-il réservé? | Qu'est-ce qui déclenche l'état
      réservé?
  words:
    en: delayed opening | opening gap | stuck at the open
    fr: ouverture retardée | ouverture bloquée | écart à l'ouverture
- at: 2-b-ii
  asks:
    en: >-
      Can I enter, modify or cancel orders in the reserved state? | What can I do while an
      instrument is reserved?
    fr: >-
      Puis-je saisir, modifier ou annuler des ordres à l'état réservé? | Que puis-je faire pendant
      qu'un instrument est réservé?
  words:
    en: orders while reserved
    fr: ordres pendant la réservation
- at: 2-b-iii
  asks:
    en: >-
      How does the reserved state end? | How long does the reserved state last? | When does trading
      resume? | What if the reopening price is still outside the limits? | Can the Bourse extend the
      halt?
    fr: >-
      Comment sort-on de l'état réservé? | Combien de temps dure l'état réservé? | Quand la
      négociation reprend-elle? | Et si le cours de réouverture est encore hors fourchette? | La
      Bourse peut-elle prolonger l'arrêt?
  words:
    en: volatility auction | reopening | reopen | resumption
    fr: enchère de volatilité | réouverture | rouvrir | reprise
- at: 2-b-iv
  asks:
    en: >-
      How is the market told that an instrument is reserved? | How do I know that trading has
      resumed?
    fr: >-
      Comment le marché est-il avisé qu'un instrument est réservé? | Comment savoir que la
      négociation a repris?
  words:
    en: halt notice | market data feed | HSVF
    fr: avis d'arrêt | flux de données | HSVF
- at: 2-b-v
  asks:
    en: >-
      Why was my order eliminated? | Can an order rest outside the Y limits? | What happens to an
      order between X and Y? | What is the difference between rejected and eliminated? | Why did my
      order disappear without trading? | Can a trade happen outside Y?
    fr: >-
      Pourquoi mon ordre a-t-il été supprimé? | Un ordre peut-il rester au registre hors de la
      fourchette Y? | Qu'arrive-t-il à un ordre entre X et Y? | Quelle est la différence entre
      rejeté et éliminé? | Pourquoi mon ordre a-t-il disparu sans s'exécuter? | Une opération
      peut-elle se faire hors de Y?
  words:
    en: elimination | killed | passive order | Y limit
    fr: élimination | suppression | ordre passif | limite Y
- at: 2-b-vi
  asks:
    en: >-
      Why did the price of my order change? | Why was my order partly filled and then repriced? |
      What happens to the remainder at the Y limit?
    fr: >-
      Pourquoi le prix de mon ordre a-t-il changé? | Pourquoi mon ordre a-t-il été exécuté en
      partie, puis ramené à la limite? | Qu'arrive-t-il au solde à la limite Y?
  words:
    en: repriced | repricing | partial fill | remainder | leftover | sweep
    fr: nouveau cours | exécution partielle | solde | reste | reliquat | prix modifié
- at: 2-c
  asks:
    en: How do the top-of-the-book price limits work? | Why is there a limit for the early session?
    fr: >-
      Comment fonctionne la fourchette en tête de registre? | Pourquoi une limite pour la séance
      initiale?
  words:
    en: top of book | TOB | dynamic limit | overnight session | thin market | illiquid
    fr: tête de registre | limite dynamique | séance de nuit | marché peu liquide
- at: 2-c-i
  asks:
    en: >-
      Why was my order rejected for being too far from the bid or ask? | Why was I rejected inside
      the X and Y limits? | How far through the market can I price an order?
    fr: >-
      Pourquoi mon ordre trop loin du cours acheteur ou vendeur est-il rejeté? | Pourquoi suis-je
      rejeté à l'intérieur de X et de Y? | Jusqu'où puis-je m'éloigner du meilleur cours?
  words:
    en: top of book rejection | too aggressive | too far from the market
    fr: rejet en tête de registre | trop agressif | trop loin du marché
- at: 2-c-ii
  asks:
    en: >-
      Do I get a partial fill beyond the top-of-the-book limit? | Why was the whole order rejected
      when part could trade?
    fr: >-
      Ai-je une exécution partielle au-delà de la limite en tête de registre? | Pourquoi tout
      l'ordre est-il rejeté alors qu'une partie pouvait s'exécuter?
  words:
    en: no partial fill | rejected in full | sweep the book
    fr: rejet en entier | balayer le registre
- at: 2-c-iii
  asks:
    en: >-
      Which price is the top-of-the-book limit measured from? | What if the book is empty? | What is
      the reference when there is no bid or no ask? | How many ticks wide is the top-of-the-book
      limit?
    fr: >-
      À partir de quel cours se mesure la limite en tête de registre? | Que se passe-t-il si le
      registre est vide? | Quelle est la référence sans cours acheteur ou vendeur? | Combien
      d'échelons compte la limite en tête de registre?
  words:
    en: empty book | one-sided market | top of book reference
    fr: carnet vide | un seul côté | référence en tête de registre
- at: 3
  asks:
    en: >-
      Can the Bourse change or widen the price limits during the day? | Who can move the control
      price? | Can the Y limits be lifted? | What happens to the limits after big news?
    fr: >-
      La Bourse peut-elle changer ou élargir les limites en cours de journée? | Qui peut déplacer le
      cours de contrôle? | La fourchette Y peut-elle être levée? | Que deviennent les limites après
      une grosse nouvelle?
  words:
    en: widen | suspend the limits | recentre | intraday adjustment | discretion
    fr: élargir | suspendre les limites | recentrer | ajustement intrajournalier | discrétion
- at: 4
  asks:
    en: Can the top-of-the-book limits be changed, lifted or turned off?
    fr: La limite en tête de registre peut-elle être modifiée, levée ou désactivée?
  words:
    en: disable top of book | dynamic limit parameters
    fr: paramètres de la limite dynamique
- at: 5
  asks:
    en: >-
      Where can I see the X limits? | Are the price limits published? | When are the day's limits
      announced?
    fr: >-
      Où voir la fourchette X? | Les limites de cours sont-elles publiées? | Quand les limites du
      jour sont-elles annoncées?
  words:
    en: dissemination | market data feed | HSVF
    fr: diffusion | flux de données | HSVF
- at: 6
  asks:
    en: Do the price limits apply to market makers? | Are bulk quotes exempt from the X limits?
    fr: >-
      Les limites de cours s'appliquent-elles aux mainteneurs de marché? | Les cotations en bloc
      échappent-elles à la fourchette X?
  words:
    en: mass quote | market maker exemption | bulk quote
    fr: cotation en masse | exemption des teneurs de marché | cotation en bloc
