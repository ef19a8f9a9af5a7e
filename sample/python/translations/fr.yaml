# Model-translated. tools/sample/translate.ts says how this file is used.
code:
  'Hello from the forest!': 'Bonjour de la forêt'
  'Which colour? ': 'Quelle couleur ? '
  'I like ': "J'aime le "
  'What is your tree called? ': 'Quel est le nom de ton arbre ? '
  'Nice to meet you, ': 'Bienvenue, '
  'How many years old is it? ': 'Quel âge a-t-il ? '
  'Next year it will have': 'Dans un an, il aura'
  'rings.': 'cernes.'
  small: petit
  tall: grand
  a sapling: une jeune pousse
  a grown tree: un arbre adulte
  an ancient tree: un vieil arbre
  is: est
  saddlebrown: saddlebrown
  test_a_young_tree_is_a_sapling: test_à_neuf_ans_il_est_une_jeune_pousse
  test_at_ten_it_is_a_grown_tree: test_à_dix_ans_il_est_un_arbre_adulte
  test_at_a_hundred_it_is_an_ancient_tree: test_à_cent_ans_il_est_un_vieil_arbre
steps:
  '1': |
    Dis bonjour

    Chaque année, un arbre forme un nouvel anneau dans son tronc : un cerne. Dans ce petit cours, tu écris un
    programme Python qui demande l’âge d’un arbre et dessine ses cernes.

    Un programme est une liste de choses à faire. Celui-ci n’a qu’une ligne : `print` affiche le texte qui se
    trouve entre ses parenthèses.

    Pour faire cette étape toi-même, affiche `Bonjour de la forêt`. **{{Run}}** lance ton programme, et
    **{{Check}}** te dit si c’est réussi. Si tu ne vois pas d’éditeur, appuie d’abord sur **{{Do it myself}}**.
  '2': |
    Pose une question

    `input` affiche une question et attend la réponse. Une **variable** garde la réponse pour plus tard :

    {{example}}

    Demande `Quel est le nom de ton arbre ? ` (avec une espace à la fin) et garde la réponse dans `name`.
    Affiche ensuite `Bienvenue, ` suivi du nom.
  '3': |
    Quel âge a-t-il ?

    Le programme découvre maintenant les nombres et prend sa première décision.
  '3.1': |
    Compte les cernes de l’an prochain

    Ce que donne `input` est toujours du texte, même si cela ressemble à un nombre. `int("7")` en fait le
    nombre 7, avec lequel tu peux calculer. `print` accepte plusieurs choses séparées par des virgules, et met
    des espaces entre elles.

    Demande `Quel âge a-t-il ? ` et garde le nombre dans `age`. Pour un arbre de 7 ans, affiche
    `Dans un an, il aura 8 cernes.`
  '3.2': |
    Jeune ou vieux ?

    Une **fonction** est un morceau de programme qui porte un nom. Elle reçoit quelque chose, et `return`
    renvoie quelque chose. `if` n’exécute les lignes indentées en dessous que si sa condition est vraie :

    {{example}}

    Dans `trees.py`, écris une fonction `describe(age)` :

    | Âge | Elle renvoie |
    | --- | --- |
    | Moins de 10 | `"une jeune pousse"` |
    | De 10 à 99 | `"un arbre adulte"` |
    | 100 ou plus | `"un vieil arbre"` |

    Cette étape est accompagnée de **tests**, dans `test_trees.py`. Chacun appelle ta fonction et regarde la
    réponse. **{{Check}}** les exécute : tu peux donc l’écrire comme tu veux.
  '3.3': |
    Utilise la fonction

    `from trees import describe`, en haut de `main.py`, va chercher ta fonction dans son fichier.

    Ajoute une dernière ligne qui l’utilise. Pour un arbre de 7 ans qui s’appelle Olive, affiche
    `Olive est une jeune pousse`.
  '4': |
    Dessine les cernes

    Python est livré avec une **tortue** (`turtle`) : un petit crayon qui se promène et dessine sur son passage.
  '4.1': |
    Un cerne

    `turtle.circle(15)` dessine un cercle qui commence là où se trouve la tortue. Pour qu’il entoure le
    centre, la tortue lève d’abord son crayon et descend de la longueur du rayon.

    Dans un nouveau fichier, `drawing.py`, écris `draw_rings(count)`. Pour l’instant, elle dessine un seul cerne
    autour du centre, de rayon 15, de la couleur que tu veux. Dans `main.py`, importe-la et appelle
    `draw_rings(age)` à la fin.
  '4.2': |
    Un cerne par année

    Une **boucle** `for` répète ses lignes indentées. `range(1, 4)` compte 1, 2, 3 et s’arrête avant 4 :

    {{example}}

    Dans `drawing.py`, ajoute une boucle à `draw_rings` pour qu’elle dessine `count` cernes autour du centre.
    Le premier a un rayon de 15, le deuxième de 30, et ainsi de suite.
  '5': |
    À toi de jouer

    Tu as utilisé du texte, des nombres, une décision, des fonctions et une boucle. La plupart des programmes
    ne contiennent guère plus.

    Choisis **{{Try it}}** et essaie de :

    - donner une autre couleur à un cerne sur deux (`year % 2` vaut 0 les années paires) ;
    - faire pousser un cerne plus large les bonnes années, avec `random.randint(5, 20)` ;
    - écrire le nom de l’arbre en dessous, avec `turtle.write`.

    **{{Download my work}}** met tout ce que tu as écrit dans un seul fichier, pour ton prof.
