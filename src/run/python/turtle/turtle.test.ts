import { expect, test } from 'vitest';
import { runPython } from '../../../testing/python.ts';
import { digestOf } from './digest.ts';

async function draw(program, options) {
  const result = await runPython(`from turtle import *\n${program}`, options);
  expect(result.events).toEqual([]);
  return { ...result, items: [...result.scene.items.values()] };
}

test('a turtle knows where it is', async () => {
  const { output } = await draw(`
t = Turtle()
t.forward(100); t.left(90); t.circle(50, 90)
print(t.pos(), t.heading(), round(t.distance(0, 0)), round(t.towards(0, 0)))
twin = t.clone(); twin.goto((3, 4)); t.undo()
print(abs(twin.pos()), t.pos(), len(Screen().turtles()))
colormode(255); t.color((255, 0, 0), "Light Blue"); print(t.color(), t.isdown(), t.speed())
mode("logo"); t.right(90); t.forward(10); print(t.pos(), t.heading())`);
  expect(output.split('\n')).toEqual([
    '(50.00,50.00) 180.0 71 225',
    '5.0 (100.00,0.00) 2',
    "((255, 0, 0), 'Light Blue') True 3",
    '(10.00,0.00) 90.0',
    '',
  ]);
});

test('a fill lies under its outline, and each turtle clears only its own', async () => {
  const { items } = await draw(`
class Scribe(Turtle):
    def __init__(self):
        super().__init__(visible=False)
        self.write("old")
        self.clear()
        self.write(7, align="center", font=("Courier", 24, "bold"))
fillcolor("gray50"); begin_fill(); goto(10, 0); goto(0, 10); end_fill()
Scribe(); dot(8, "red"); clearstamp(stamp())`);
  expect(items).toMatchObject([
    { shape: 'fill', fill: '#7f7f7f', points: { length: 3 } },
    { shape: 'line' },
    { shape: 'line' },
    { shape: 'text', text: '7', font: 'bold 24pt "Courier", monospace' },
    { shape: 'dot', size: 8, colour: '#ff0000' },
  ]);
});

test('two ways to draw one picture have one digest', async () => {
  const digest = async (program) => digestOf((await draw(program)).scene);
  const triangle = await digest('color("red")\nfor _ in range(3): fd(100); lt(120)');
  const backwards = 'color("#f00"); lt(60)\nfor _ in range(3): fd(30); fd(70); rt(120)\nht()';
  expect(await digest(backwards)).toBe(triangle);
  expect(await digest('color("red")\nfor _ in range(3): fd(101); lt(120)')).not.toBe(triangle);
  expect(await digest('for _ in range(3): fd(100); lt(120)')).not.toBe(triangle);
});

test('a replay draws nothing twice, and handles the same keys and timers again', async () => {
  let hasPressed = false;
  const hear = (message, send) => {
    if (hasPressed || !message.commands?.some(({ paper }) => paper?.keys.length)) return;
    hasPressed = true;
    for (const key of ['a', 'a', 'q']) send({ kind: 'gesture', gesture: { type: 'press', key } });
  };
  const { output, commands } = await draw(
    `
speed(0); forward(numinput("", "Far?"))
def finish():
    print(textinput("", "Name?"), xcor())
    bye()
onkeypress(lambda: forward(1), "a")
onkeypress(lambda: ontimer(finish, 10), "q")
listen()
done()
print("closed")`,
    { typed: ['5', 'Ann'], isUnattended: false, hear },
  );
  expect(output).toBe('Far? Name? Ann 7.0\nclosed\n');
  expect(commands.filter(({ op }) => op === 'put')).toHaveLength(3);
});

test('a recording is given the keys, timers and clock of the run that was watched', async () => {
  const program = `
import time
speed(0); ticks = 0
def tick():
    global ticks
    ticks += int(time.time() * 1000)
    ontimer(tick, 5)
onkeypress(lambda: print(ticks, "a"), "a")
onkeypress(lambda: (print(ticks, "q"), bye()), "q")
listen(); tick(); done()`;
  const keys = [...'aaq'];
  const hear = ({ kind, json }, send) => {
    if (kind === 'happened' && json.includes('timer') && keys.length > 0)
      send({ kind: 'gesture', gesture: { type: 'press', key: keys.shift() } });
  };
  const { output, happened } = await draw(program, { isUnattended: false, hear });
  const { events } = await runPython(`from turtle import *\n${program}`, {
    record: { input: [], happened },
  });
  const { moments } = JSON.parse(events[0].json);
  expect(output).toMatch(/^\d+ a\n\d+ a\n\d+ q\n$/);
  expect(
    moments
      .flatMap((moment) => moment.output ?? [])
      .map(({ text }) => text)
      .join(''),
  ).toBe(output);
});

test.each([
  'tracer(0); listen()\nwhile True:\n    forward(1); update()',
  'onkey(bye, "q")\ndef tick():\n    forward(1); ontimer(tick, 100)\ntick(); done()',
  'forward(1); onscreenclick(goto); mainloop()',
])('unattended, a game comes to an end: %j', async (program) => {
  expect((await draw(program)).items.length).toBeGreaterThan(0);
});
