# Model-translated. tools/sample/translate.ts says how this file is used.
code:
  'Hello from the forest!': '来自森林的问候'
  'Which colour? ': '什么颜色？'
  'I like ': '我喜欢'
  'What is your tree called? ': '你的树叫什么名字？'
  'Nice to meet you, ': '很高兴认识你，'
  'How many years old is it? ': '它几岁了？'
  'Next year it will have': '明年它会有'
  'rings.': '圈年轮'
  small: 矮
  tall: 高
  a sapling: 小树苗
  a grown tree: 大树
  an ancient tree: 古树
  is: 是一棵
  saddlebrown: saddlebrown
  test_a_young_tree_is_a_sapling: test_九岁是小树苗
  test_at_ten_it_is_a_grown_tree: test_十岁是大树
  test_at_a_hundred_it_is_an_ancient_tree: test_一百岁是古树
steps:
  '1': |
    打个招呼

    每过一年，树干里就会长出一圈新的年轮。在这门小课程里，你要写一个 Python 程序：它先问一棵树几岁了，再画出这棵树的年轮。

    程序就是一份要做的事情的清单。这个程序只有一行：`print` 会显示括号里的文字。代码里的括号和引号都要用英文输入法来打。

    要自己完成这一步，请显示 `来自森林的问候`。按 **{{Run}}** 让程序跑起来，按 **{{Check}}** 看看做得对不对。如果没有看到编辑器，请先按 **{{Do it myself}}**。
  '2': |
    提一个问题

    `input` 会显示一个问题，然后等待回答。**变量**可以把回答存起来，留到以后再用：

    {{example}}

    请提问 `你的树叫什么名字？`，并把回答存进 `name`。然后显示 `很高兴认识你，`，后面紧跟着这个名字。
  '3': |
    它几岁了？

    现在，程序要学习使用数字，并且第一次做出判断。
  '3.1': |
    数一数明年的年轮

    `input` 得到的总是文字，哪怕它看起来像数字。`int("7")` 把它变成数字 7，这样就能做加法了。`print` 可以同时显示几样东西：用英文逗号把它们隔开，显示时中间会加上空格。

    请提问 `它几岁了？`，并把数字存进 `age`。对于一棵 7 岁的树，显示 `明年它会有 8 圈年轮`。
  '3.2': |
    年轻还是年老？

    **函数**是一段有名字的程序。它接收一些东西，再用 `return` 返回一些东西。只有条件成立时，`if` 才会运行它下面缩进的那几行：

    {{example}}

    请在 `trees.py` 里写一个函数 `describe(age)`：

    | 年龄 | 返回 |
    | --- | --- |
    | 小于 10 | `"小树苗"` |
    | 10 到 99 | `"大树"` |
    | 100 及以上 | `"古树"` |

    这一步带有**测试**，放在 `test_trees.py` 里。每个测试都会调用你的函数，再看看结果。**{{Check}}** 会运行这些测试，所以不管怎么写，结果对了就行。
  '3.3': |
    使用这个函数

    在 `main.py` 的开头写上 `from trees import describe`，就能从那个文件里取来你的函数。

    请在最后加一行来使用它。对于一棵名叫“青青”的 7 岁的树，显示 `青青 是一棵 小树苗`。
  '4': |
    画出年轮

    Python 自带一只**海龟**（`turtle`）：它是一支会走路的小画笔，走到哪里就画到哪里。
  '4.1': |
    一圈年轮

    `turtle.circle(15)` 从海龟所在的位置开始画一个圆。要让这个圆围着中心，海龟得先抬起画笔，向下走一个半径的距离。

    请在新文件 `drawing.py` 里写出 `draw_rings(count)`。现在它只需要围着中心画一圈年轮，半径是 15，颜色随意。然后在 `main.py` 里导入它，并在最后调用 `draw_rings(age)`。
  '4.2': |
    每年一圈

    `for` **循环**会重复运行它下面缩进的那几行。`range(1, 4)` 依次数 1、2、3，在 4 之前停下：

    {{example}}

    请在 `drawing.py` 里给 `draw_rings` 加一个循环，让它围着中心画出 `count` 圈年轮。第一圈的半径是 15，第二圈是 30，依此类推。
  '5': |
    做出你自己的作品

    你已经用过了文字、数字、判断、函数和循环。大多数程序差不多就是由这些组成的。

    选择 **{{Try it}}**，看看你能不能：

    - 每隔一圈换一种颜色（在偶数年，`year % 2` 等于 0）；
    - 用 `random.randint(5, 20)`，让好年景的年轮长得更宽；
    - 用 `turtle.write`，在下面写上树的名字。

    **{{Download my work}}** 会把你写的所有内容放进一个文件，方便交给老师。
