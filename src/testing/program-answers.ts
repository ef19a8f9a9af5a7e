// Model-labelled answers to steps that are programs. `own` answers are right, in the learner's own words.
const AGE = 'age = int(input("How old are you? "))\n';
const NAME = 'name = input("Name? ")\n';
const TWO = 'a = int(input("First? "))\nb = int(input("Second? "))\n';

export const PROGRAM_STEPS = [
  {
    title: 'if and else',
    prose: 'People of 18 or more may vote. Tell the others that they are too young.',
    before: AGE,
    after: `${AGE}if age >= 18:\n    print("You can vote")\nelse:\n    print("You are too young")\n`,
    right: [
      `${AGE}if age < 18:\n    print("You are too young")\nelse:\n    print("You can vote")\n`,
      `${AGE}print("You can vote" if age > 17 else "You are too young")\n`,
    ],
    own: [
      'years = int(input("Age: "))\nif years >= 18:\n    print("you can vote!")\nelse:\n    print("Sorry, wait a bit")\n',
    ],
    wrong: [
      `${AGE}print("You are too young")\n`,
      `${AGE}print("You can vote")\n`,
      `${AGE}if age > 18:\n    print("You can vote")\nelse:\n    print("You are too young")\n`,
      `${AGE}if age < 18:\n    print("You can vote")\nelse:\n    print("You are too young")\n`,
      `${AGE}if age >= 18:\n    print("You can vote")\n`,
      `${AGE}if age >= 18:\n    print("You can vote")\nprint("You are too young")\n`,
      `${AGE}if age == 18:\n    print("Yes")\nelse:\n    print("Nope")\n`,
      AGE,
    ],
  },
  {
    title: 'a greeting',
    prose: 'Ask for a name, and greet that person.',
    before: '',
    after: `${NAME}print("Hello, " + name + "!")\n`,
    right: [`${NAME}print(f"Hello, {name}!")\n`],
    own: ['who = input("Who is there? ")\nprint("Nice to meet you", who)\n'],
    wrong: [
      `${NAME}print("Hello, name!")\n`,
      'print("Hello, Sam!")\n',
      `${NAME}print("Hello, " + nme)\n`,
    ],
  },
  {
    title: 'a sum',
    prose: 'Print the sum of the two numbers.',
    before: TWO,
    after: `${TWO}print("The sum is", a + b)\n`,
    right: [`${TWO}total = b + a\nprint(f"The sum is {total}")\n`],
    own: [`${TWO}print(a, "+", b, "=", a + b)\n`, `${TWO}print(a + b)\n`],
    wrong: [
      `${TWO}print("The sum is", a * b)\n`,
      `${TWO}print("The sum is", 19)\n`,
      `${TWO}print("The sum is", str(a) + str(b))\n`,
    ],
  },
  {
    title: 'a loop',
    prose: 'Count from 1 to 10.',
    before: 'print("Ready")\n',
    after: 'print("Ready")\nfor i in range(1, 11):\n    print(i)\n',
    right: ['print("Ready")\nn = 0\nwhile n < 10:\n    n += 1\n    print(n)\n'],
    own: ['print("Off we go")\nfor k in range(10):\n    print("Number", k + 1)\n'],
    wrong: [
      'print("Ready")\nfor i in range(1, 10):\n    print(i)\n',
      'print("Ready")\nfor i in range(11):\n    print(i)\n',
      'print("Ready")\nfor i in range(10, 0, -1):\n    print(i)\n',
      'print("Ready")\nwhile True:\n    print(1)\n',
    ],
  },
  {
    title: 'a password',
    prose: 'Keep asking until the answer is `swordfish`, and then let them in.',
    before: '',
    after:
      'word = ""\nwhile word != "swordfish":\n    word = input("Password? ")\nprint("Welcome in")\n',
    right: [
      'while True:\n    if input("Password? ") == "swordfish":\n        break\nprint("Welcome in")\n',
    ],
    own: ['while input("Say the word: ") != "swordfish":\n    pass\nprint("Come on through")\n'],
    wrong: [
      'word = input("Password? ")\nprint("Welcome in")\n',
      'word = input("Password? ")\nif word == "swordfish":\n    print("Welcome in")\n',
    ],
  },
  {
    title: 'three ways',
    prose: 'The secret is 42. Say whether a guess is too low, too high or right.',
    before: 'guess = int(input("Guess: "))\n',
    after:
      'guess = int(input("Guess: "))\nif guess < 42:\n    print("Too low")\nelif guess > 42:\n    print("Too high")\nelse:\n    print("Right")\n',
    right: [
      'g = int(input("Guess: "))\nif g == 42:\n    print("Right")\nif g > 42:\n    print("Too high")\nif g < 42:\n    print("Too low")\n',
    ],
    own: [
      'g = int(input("? "))\nif g == 42:\n    print("You got it")\nelif g > 42:\n    print("That is too high")\nelse:\n    print("That is too low")\n',
    ],
    wrong: [
      'g = int(input("Guess: "))\nif g < 42:\n    print("Too low")\nelse:\n    print("Too high")\n',
      'g = int(input("Guess: "))\nif g > 42:\n    print("Too low")\nelif g < 42:\n    print("Too high")\nelse:\n    print("Right")\n',
    ],
  },
  {
    title: 'a function that nothing calls',
    prose: 'Write `largest`, which returns the largest number of a list.',
    before: '',
    after:
      'def largest(numbers):\n    best = numbers[0]\n    for n in numbers:\n        if n > best:\n            best = n\n    return best + 0\n',
    right: [
      'def largest(xs):\n    return max(xs)\n',
      'def largest(xs):\n    return sorted(xs)[-1]\n',
    ],
    own: [],
    wrong: [
      'def largest(xs):\n    return xs[-1]\n',
      'def largest(xs):\n    print(max(xs))\n',
      'def largest(xs):\n    return max(xs[1:])\n',
      'def biggest(xs):\n    return max(xs)\n',
    ],
  },
  {
    title: 'a number below zero, where the author has a branch for it',
    prose: 'Write `size`, so that `size(3)` is 3 whatever its sign.',
    before: '',
    after: 'def size(n):\n    if n < 0:\n        return -n\n    return n\n',
    right: ['def size(n):\n    return abs(n)\n'],
    own: [],
    wrong: ['def size(n):\n    return n\n'],
  },
  {
    title: 'a number below zero, where the task leaves it open',
    prose: 'Add up the numbers from 1 to n: `total(4)` is 10.',
    before: '',
    after: 'def total(n):\n    return sum(range(0, n + 1))\n',
    right: ['def total(n):\n    return n * (n + 1) // 2\n'],
    own: [],
    wrong: ['def total(n):\n    return sum(range(n))\n'],
  },
  {
    title: 'a function that sometimes gives nothing',
    prose: 'Write `share`, so that `share(6, 3)` divides. With 0 people it returns `None`.',
    before: '',
    after:
      'def share(n, people):\n    if people == 0:\n        return None\n    return n / people\n',
    right: ['def share(a, b):\n    return a / b if b else None\n'],
    own: [],
    wrong: ['def share(a, b):\n    return a / b if b else 0\n'],
  },
  {
    title: 'a value that a branch chooses',
    prose: 'A ticket costs 0 under the age of 5, then 4, and 9 from 16 on.',
    before: AGE,
    after: `${AGE}price = 9\nif age < 5:\n    price = 0\nelif age < 16:\n    price = 4\nprint("It costs", price)\n`,
    right: [
      `${AGE}if age < 5:\n    print("Babies pay 0")\nelif age <= 15:\n    print("Child: 4")\nelse:\n    print("Adults pay 9")\n`,
    ],
    own: [],
    wrong: [
      `${AGE}if age < 5:\n    print("Pay 0")\nif age < 16:\n    print("Pay 4")\nelse:\n    print("Pay 9")\n`,
    ],
  },
  {
    title: 'a name that an earlier line repeats too',
    prose: 'Ask for an animal, and tell a story with both.',
    before: `${NAME}print("Hello", name)\n`,
    after: `${NAME}print("Hello", name)\npet = input()\nprint(name, "met a", pet)\n`,
    right: [`${NAME}print("Hello", name)\na = input()\nprint(f"A {a} ate {name}'s homework")\n`],
    own: [],
    wrong: [`${NAME}print("Hello", name)\nname = input()\nprint(name, "met a", name)\n`],
  },
  {
    title: 'a list of numbers in JavaScript',
    path: 'main.js',
    prose: 'Write `highest`, so that `highest([3, 9, 4])` is 9.',
    before: '',
    after:
      'function highest(all) {\n  let best = all[0];\n  for (const n of all) {\n    if (n > best) best = n;\n  }\n  return best;\n}\n',
    right: ['const highest = (all) => Math.max(...all);\n'],
    own: [],
    wrong: ['const highest = (all) => all.sort().at(-1);\n'],
  },
  {
    title: 'a step that only renames',
    prose: 'Call the variable total.',
    before: 'x = 1\nprint(x)\n',
    after: 'total = 1\nprint(total)\n',
    right: ['total=1\nprint( total )\n'],
    own: ['the_total = 1\nprint(the_total)\n'],
    wrong: ['x = 1\nprint(x)\n'],
  },
  {
    title: 'a language with no grammar here',
    path: 'main.go',
    before: '',
    after: '// Nothing yet\nfunc main() {\n\treturn\n}\n',
    right: ['func main() {\n  return\n}\n'],
    own: [],
    wrong: [''],
  },
  {
    title: 'a function that the program calls',
    path: 'main.js',
    prose: 'Write `isEven`.',
    before: 'console.log("Numbers");\n',
    after:
      'function isEven(n) {\n  return n % 2 === 0;\n}\nconsole.log("Numbers");\nconsole.log(isEven(4));\n',
    right: ['const isEven = (x) => !(x % 2);\nconsole.log("Numbers");\nconsole.log(isEven(4));\n'],
    own: [],
    wrong: [
      'const isEven = () => true;\nconsole.log("Numbers");\nconsole.log(isEven(4));\n',
      'const isEven = (n) => n > 3;\nconsole.log("Numbers");\nconsole.log(isEven(4));\n',
    ],
  },
];
