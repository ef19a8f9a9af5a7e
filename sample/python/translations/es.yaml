# Model-translated. tools/sample/translate.ts says how this file is used.
code:
  'Hello from the forest!': 'Hola desde el bosque'
  'Which colour? ': '¿Qué color? '
  'I like ': 'Me gusta el '
  'What is your tree called? ': '¿Cómo se llama tu árbol? '
  'Nice to meet you, ': 'Mucho gusto, '
  'How many years old is it? ': '¿Cuántos años tiene? '
  'Next year it will have': 'El año que viene tendrá'
  'rings.': 'anillos.'
  small: bajo
  tall: alto
  a sapling: un brote
  a grown tree: un árbol adulto
  an ancient tree: un árbol anciano
  is: es
  saddlebrown: saddlebrown
  test_a_young_tree_is_a_sapling: test_un_árbol_joven_es_un_brote
  test_at_ten_it_is_a_grown_tree: test_a_los_diez_es_un_árbol_adulto
  test_at_a_hundred_it_is_an_ancient_tree: test_a_los_cien_es_un_árbol_anciano
steps:
  '1': |
    Saluda

    Cada año, a un árbol le crece un anillo nuevo dentro del tronco. En este breve curso vas a escribir un
    programa de Python que pregunta la edad de un árbol y dibuja sus anillos.

    Un programa es una lista de cosas que hacer. Este tiene una sola línea: `print` muestra el texto que hay
    entre sus paréntesis.

    Para hacer este paso, muestra `Hola desde el bosque`. **{{Run}}** pone en marcha tu programa y
    **{{Check}}** te dice cómo te ha ido. Si no ves ningún editor, pulsa primero **{{Do it myself}}**.
  '2': |
    Haz una pregunta

    `input` muestra una pregunta y espera la respuesta. Una **variable** guarda la respuesta para después:

    {{example}}

    Pregunta `¿Cómo se llama tu árbol? ` (con un espacio al final) y guarda la respuesta en `name`. Luego
    muestra `Mucho gusto, ` seguido del nombre.
  '3': |
    ¿Qué edad tiene?

    Ahora el programa aprende a usar números y toma su primera decisión.
  '3.1': |
    Cuenta los anillos del año que viene

    Lo que da `input` siempre es texto, aunque parezca un número. `int("7")` lo convierte en el número 7, con
    el que ya puedes sumar. `print` acepta varias cosas separadas por comas y pone espacios entre ellas.

    Pregunta `¿Cuántos años tiene? ` y guarda el número en `age`. Para un árbol de 7 años, muestra
    `El año que viene tendrá 8 anillos.`
  '3.2': |
    ¿Joven o viejo?

    Una **función** es un trozo de programa con nombre. Recibe algo y, con `return`, devuelve algo. `if`
    ejecuta las líneas con sangría que tiene debajo solo cuando su condición se cumple:

    {{example}}

    En `trees.py`, escribe una función `describe(age)`:

    | Edad | Devuelve |
    | --- | --- |
    | Menos de 10 | `"un brote"` |
    | De 10 a 99 | `"un árbol adulto"` |
    | 100 o más | `"un árbol anciano"` |

    Este paso trae **pruebas**, en `test_trees.py`. Cada una llama a tu función y mira la respuesta.
    **{{Check}}** las ejecuta, así que vale cualquier forma de escribirla.
  '3.3': |
    Usa la función

    `from trees import describe`, al principio de `main.py`, trae tu función desde su archivo.

    Añade una última línea que la use. Para un árbol de 7 años que se llama Olivia, muestra
    `Olivia es un brote`.
  '4': |
    Dibuja los anillos

    Python trae una **tortuga** (`turtle`): un pequeño lápiz que camina y dibuja por donde pasa.
  '4.1': |
    Un anillo

    `turtle.circle(15)` dibuja un círculo que empieza donde está la tortuga. Para que quede alrededor del
    centro, la tortuga primero levanta el lápiz y baja tanto como mide el radio del círculo.

    En un archivo nuevo, `drawing.py`, escribe `draw_rings(count)`. Por ahora dibuja un solo anillo alrededor
    del centro, de radio 15 y de cualquier color. En `main.py`, impórtala y llama a `draw_rings(age)` al final.
  '4.2': |
    Un anillo por cada año

    Un **bucle** `for` repite sus líneas con sangría. `range(1, 4)` cuenta 1, 2, 3 y se detiene antes del 4:

    {{example}}

    En `drawing.py`, ponle un bucle a `draw_rings` para que dibuje `count` anillos alrededor del centro. El
    primero tiene radio 15, el segundo 30, y así sucesivamente.
  '5': |
    Hazlo tuyo

    Has usado texto, números, una decisión, funciones y un bucle. La mayoría de los programas tienen poco más.

    Elige **{{Try it}}** y mira si puedes:

    - dar otro color a uno de cada dos anillos (`year % 2` es 0 en los años pares);
    - hacer que en un buen año crezca un anillo más ancho, con `random.randint(5, 20)`;
    - escribir debajo el nombre del árbol, con `turtle.write`.

    **{{Download my work}}** guarda todo lo que has escrito en un solo archivo, para tu docente.
