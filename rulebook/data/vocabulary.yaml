# How the search reads a question. Accents and case do not matter here.

# Words that say nothing of the subject.
ignored:
  en: >-
    a about actually also am an and any anyone anything are aren as at be because been being but by
    can cannot could d define definition did didn do does doesn doing don done exactly explain for
    from get gets getting give go goes got had happen happened happens has have having he her here his how i
    if im in into is isn it its just know ll m many may me mean meaning means might mine much must my
    need needs not of ok on or our please re really s shall she should so some someone something still
    t tell than that the their them then there these they thing this those to us ve versus vs want was
    wasn way we were what whats when where which while who whom whose why will with won work works
    cant didnt doesnt dont isnt wont instead tried try trying says said keep keeps ever
    would you your article art rule rules paragraph section
  fr: >-
    a ai alors as au aux avec avoir c ca ce ceci cela ces cest cet cette combien comme comment d dans
    de definition des dire dois doit doivent donc dont du elle elles en es est et etait ete etre
    exactement explique expliquer faire fais fait faut fonctionne fonctionnement fonctionnent il ils j je l la le les leur leurs lui m ma mais
    me mes moi mon n ne nos notre nous on ont ou par pas peut peuvent peux pour pourquoi puis qu
    quand que quel quelle quelles quels qui quoi s sa se sera ses si signifie son sont suis sur svp t ta te tu un une
    va veut veux vos votre vous arrive article art regle regles paragraphe alinea

# A question with one of these wants a figure.
asking_for_a_figure:
  en: >-
    how long | how many | how much | how soon | how fast | how quickly | when | deadline | delay | time |
    minimum | maximum | max | minutes | seconds | hours | days | percent | percentage | due | wait |
    window | duration | correlation | share
  fr: >-
    combien | quand | délai | temps | minimum | minimal | minimale | maximum | maximal | maximale | minutes |
    secondes | heures | jours | pourcentage | date limite | attendre | durée | corrélation | part

# Each word of a line also finds the others, for less.
synonyms:
  en:
    - reject refuse deny decline bounce refusal rejection
    - cancel bust break undo reverse void cancellation
    - cancel withdraw pull remove delete
    - modify change amend edit update alter move adjust
    - trade transaction deal fill execution
    - fill execute match filled
    - limit band collar range threshold cap
    - size quantity volume contracts lots qty amount
    - minimum min smallest least threshold
    - maximum max largest biggest cap
    - large big huge
    - error mistake erroneous wrong bad accidental accidentally mistaken typo
    - client customer
    - broker firm dealer participant member
    - bourse exchange mx
    - halt pause suspend freeze suspension interruption
    - resume reopen restart
    - wait delay
    - deadline due late
    - report declare file notify submit
    - publish disseminate announce public broadcast
    - notify tell inform told notice
    - hide hidden conceal iceberg invisible
    - remainder rest leftover remaining balance unfilled
    - partial partly part partially
    - allowed permitted legal eligible
    - forbidden prohibited illegal banned
    - combine aggregate bundle add pool bunch
    - cross prearranged prearrange
    - strategy spread combo
    - ask offer
    - lift suspend disable remove
    - widen expand loosen
    - call phone telephone contact
    - disconnect disconnection connection offline
    - outside beyond past exceed breach
    - inside within
    - calculate compute determine set derive
    - enter place send submit put
    - supervisor instructor teacher
    - queue priority line
    - expire expiry lapse
    - review dispute challenge contest
    - yesterday previous prior
    - disappear vanish gone eliminated killed
    - type mistype typo keyed
    - outside below above lower upper
    - rest sit wait stay remain
    - trigger fire activate
    - buy purchase
    - start begin launch introduce
    - agree consent agreement
  fr:
    - rejeté refusé rejet refus
    - annuler annulation casser canceller défaire
    - annuler retirer enlever
    - supprimé éliminé disparu élimination suppression
    - modifier changer modification changement déplacer ajuster
    - opération transaction trade
    - négocier transiger trader
    - exécuté rempli servi apparié exécution
    - limite fourchette bande plage seuil borne plafond
    - cours prix
    - registre carnet livre
    - taille quantité volume contrats lots grosseur
    - minimum minimal min seuil
    - maximum maximal max plafond
    - gros grosse grand important
    - erreur erroné trompé mauvais faute accident
    - courtier firme participant membre
    - arrêt suspension interruption pause halte arrêté suspendu
    - reprise réouverture reprendre rouvrir
    - attendre délai attente
    - déclarer rapporter signaler déclaration rapport
    - publié diffusé annoncé public diffusion
    - avisé informé prévenu averti avis
    - cacher masquer dissimuler iceberg
    - solde reste restant reliquat résiduel
    - partiel partie partiellement
    - permis autorisé légal admissible droit
    - interdit illégal défendu interdiction
    - regrouper additionner cumuler combiner agréger
    - application préarrangée croisée cross croiser
    - stratégie écart spread
    - mainteneur teneur
    - lever suspendre désactiver
    - appeler téléphoner téléphone appel contacter joindre
    - déconnexion connexion déconnecté
    - hors extérieur dehors dépasse sort
    - calculer déterminer établir fixer calcul
    - saisir passer entrer envoyer placer soumettre
    - fermeture clôture
    - superviseur enseignant professeur
    - priorité rang file place
    - révision contester réviser contestation
    - veille hier précédent
    - accord consentement entente
    - échelon tick
