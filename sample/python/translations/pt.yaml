# Model-translated. tools/sample/translate.ts says how this file is used.
code:
  'Hello from the forest!': 'Olá da floresta!'
  'Which colour? ': 'Qual cor? '
  'I like ': 'Eu gosto de '
  'What is your tree called? ': 'Como se chama a sua árvore? '
  'Nice to meet you, ': 'Muito prazer, '
  'How many years old is it? ': 'Quantos anos ela tem? '
  'Next year it will have': 'No ano que vem ela terá'
  'rings.': 'anéis.'
  small: baixa
  tall: alta
  a sapling: uma muda
  a grown tree: uma árvore adulta
  an ancient tree: uma árvore antiga
  is: é
  saddlebrown: saddlebrown
  test_a_young_tree_is_a_sapling: test_uma_árvore_jovem_é_uma_muda
  test_at_ten_it_is_a_grown_tree: test_aos_dez_é_uma_árvore_adulta
  test_at_a_hundred_it_is_an_ancient_tree: test_aos_cem_é_uma_árvore_antiga
steps:
  '1': |
    Diga olá

    Todo ano, uma árvore ganha um novo anel dentro do tronco. Neste pequeno curso, você escreve um programa em
    Python que pergunta a idade de uma árvore e desenha os seus anéis.

    Um programa é uma lista de coisas a fazer. Este tem uma única linha: `print` mostra o texto que está entre
    os parênteses.

    Para fazer este passo, mostre `Olá da floresta!` **{{Run}}** põe o seu programa para funcionar, e
    **{{Check}}** diz como você se saiu. Se não aparecer um editor, aperte primeiro **{{Do it myself}}**.
  '2': |
    Faça uma pergunta

    `input` mostra uma pergunta e espera a resposta. Uma **variável** guarda a resposta para depois:

    {{example}}

    Pergunte `Como se chama a sua árvore? ` (com um espaço no fim) e guarde a resposta em `name`. Depois mostre
    `Muito prazer, ` seguido do nome.
  '3': |
    Qual é a idade dela?

    Agora o programa aprende a usar números e toma a sua primeira decisão.
  '3.1': |
    Conte os anéis do ano que vem

    O que `input` devolve é sempre texto, mesmo que pareça um número. `int("7")` transforma esse texto no
    número 7, que você pode somar. `print` aceita várias coisas separadas por vírgulas e põe espaços entre elas.

    Pergunte `Quantos anos ela tem? ` e guarde o número em `age`. Para uma árvore de 7 anos, mostre
    `No ano que vem ela terá 8 anéis.`
  '3.2': |
    Jovem ou velha?

    Uma **função** é um pedaço de programa com nome. Ela recebe alguma coisa, e `return` devolve outra. `if`
    só executa as linhas recuadas abaixo dele quando a sua condição é verdadeira:

    {{example}}

    Em `trees.py`, escreva uma função `describe(age)`:

    | Idade | Ela devolve |
    | --- | --- |
    | Menos de 10 | `"uma muda"` |
    | De 10 a 99 | `"uma árvore adulta"` |
    | 100 ou mais | `"uma árvore antiga"` |

    Este passo vem com **testes**, em `test_trees.py`. Cada um chama a sua função e confere a resposta.
    **{{Check}}** executa todos eles, por isso vale qualquer maneira de escrevê-la.
  '3.3': |
    Use a função

    `from trees import describe`, no início de `main.py`, busca a sua função no arquivo dela.

    Acrescente uma última linha que a use. Para uma árvore de 7 anos chamada Olívia, mostre
    `Olívia é uma muda`.
  '4': |
    Desenhe os anéis

    O Python vem com uma **tartaruga** (`turtle`): uma canetinha que anda e desenha por onde passa.
  '4.1': |
    Um anel

    `turtle.circle(15)` desenha um círculo que começa onde a tartaruga está. Para que ele fique em volta do
    centro, a tartaruga primeiro levanta a caneta e desce a medida do raio do círculo.

    Em um novo arquivo, `drawing.py`, escreva `draw_rings(count)`. Por enquanto, ela desenha um só anel em volta
    do centro, com raio 15, de qualquer cor. Em `main.py`, importe a função e chame `draw_rings(age)` no fim.
  '4.2': |
    Um anel para cada ano

    Um **laço** `for` repete as suas linhas recuadas. `range(1, 4)` conta 1, 2, 3 e para antes do 4:

    {{example}}

    Em `drawing.py`, ponha um laço em `draw_rings`, para que ela desenhe `count` anéis em volta do centro. O
    primeiro tem raio 15, o segundo 30, e assim por diante.
  '5': |
    Faça do seu jeito

    Você usou texto, números, uma decisão, funções e um laço. A maioria dos programas tem pouco mais do que isso.

    Escolha **{{Try it}}** e veja se consegue:

    - dar outra cor a um anel sim, outro não (`year % 2` é 0 nos anos pares);
    - fazer um ano bom ganhar um anel mais largo, com `random.randint(5, 20)`;
    - escrever o nome da árvore embaixo dela, com `turtle.write`.

    **{{Download my work}}** põe tudo o que você escreveu em um só arquivo, para entregar ao professor.
