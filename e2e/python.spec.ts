import { button, expect, expectAccessible, resultFrame, status, test } from './support/fixtures.ts';

const output = (page) => page.getByRole('log', { name: 'Output' });
const choose = (page, path) => page.getByLabel('Program').selectOption(path);

async function openResult(page, app, git, files) {
  const repo = git.repo('python');
  repo.commit('Begin', files);
  await page.goto(`${app.url}?repo=${repo.url}#1`);
  await button(page, 'Result').click();
}

async function type(page, line) {
  await page.getByRole('textbox', { name: 'Input' }).fill(line);
  await page.keyboard.press('Enter');
}

test('Python asks, prints, fails at a line, is stopped, and lists its tests', async ({
  page,
  app,
  git,
}) => {
  await openResult(page, app, git, {
    'main.py': `import random
from sums import double
secret = random.random()
print(secret)
name = input("Name? ")
print("Hello", name, secret)
print(double(int(input("Number? "))))
`,
    'sums.py': 'def double(n):\n    return n + n + zero\n',
    'endless.py': 'print("Before")\nwhile True:\n    pass\n',
    'leak.py': 'import math\nprint(hasattr(math, "mine"))\nmath.mine = 1\n',
    'server.py': 'import web\n',
    'web.py': 'from flask import Flask\n',
    'test_sums.py':
      'def test_right():\n    assert 2 == 2\ndef test_wrong():\n    assert 1 + 1 == 3\n',
  });
  await type(page, 'Zoë');
  await type(page, '4');
  await expect(output(page)).toHaveText(
    /^\s*(0\.\d+)\s+Name\?\s+Zoë\s+Hello Zoë \1\s+Number\?\s+4\s+Traceback/,
  );
  await expect(page.getByRole('alert')).toContainText("NameError: name 'zero' is not defined");
  await expect(button(page, 'sums.py, line 2')).toBeVisible();
  await button(page, 'sums.py, line 2').click();
  await expect(page.getByRole('complementary', { name: /^Source of/ })).toContainText('n + zero');
  await button(page, 'Result').click();

  await choose(page, 'endless.py');
  await expect(output(page)).toHaveText('Before');
  await button(page, 'Stop').click();
  await status(page, 'Stopped.');

  await choose(page, 'leak.py');
  await expect(output(page)).toHaveText('False');
  await button(page, 'Run').click();
  await status(page, 'Finished.');
  await expect(output(page)).toHaveText('False');

  await choose(page, 'server.py');
  await status(page, 'server.py needs Flask');

  await choose(page, 'test_sums.py');
  await status(page, '1 of 2 tests passed.');
  await expect(page.getByRole('list', { name: 'Tests' })).toContainText('assert 2 == 3');
});

test('a turtle draws, and a game in an endless loop hears keys, buttons and clicks', async ({
  page,
  app,
  git,
}) => {
  await openResult(page, app, git, {
    'main.py': `from turtle import *
bgcolor("yellow")
color("blue", "red")
speed(10)
penup(); goto(-50, -50); pendown()
begin_fill()
for side in range(4):
    forward(100)
    left(90)
end_fill()
def descend(n):
    if n:
        descend(n - 1)
descend(990)
print("The stack has room")
done()
`,
    'pong.py': `import time, turtle
screen = turtle.Screen()
screen.setup(400, 400)
screen.tracer(0)
bat = turtle.Turtle("square")
bat.penup()
def up():
    bat.sety(bat.ycor() + 100)
    print("at", bat.ycor())
screen.onkeypress(up, "Up")
screen.onclick(lambda x, y: print("click", abs(x) < 5, abs(y) < 5))
screen.listen()
def play():
    while True:
        screen.update()
        time.sleep(0.02)
play()
`,
  });
  const canvas = resultFrame(page).getByRole('img');
  const colourAt = (share) =>
    canvas.evaluate((element, share) => {
      const [x, y] = [element.width * share, element.height * share];
      return [...element.getContext('2d').getImageData(x, y, 1, 1).data].slice(0, 3);
    }, share);
  await status(page, 'Finished.');
  await expect(output(page)).toHaveText('The stack has room');
  await expect.poll(() => colourAt(0.5)).toEqual([255, 0, 0]);
  expect(await colourAt(0.01)).toEqual([255, 255, 0]);
  await expectAccessible(page);

  await choose(page, 'pong.py');
  await expect(button(resultFrame(page), 'Up')).toBeVisible();
  await expect.poll(() => colourAt(0.5)).toEqual([0, 0, 0]);
  await canvas.click();
  await expect(output(page)).toHaveText('click True True');
  await page.keyboard.press('ArrowUp');
  await expect(output(page)).toContainText('at 100.0');
  await expect.poll(() => colourAt(0.5)).toEqual([255, 255, 255]);
  await button(resultFrame(page), 'Up').click();
  await expect(output(page)).toContainText('at 200.0');
  await button(page, 'Stop').click();
  await status(page, 'Stopped.');

  await button(page, 'Step through').click();
  const stepper = page.getByRole('dialog', { name: 'Step through' });
  await button(stepper, 'Last').click();
  await expect(stepper.getByRole('log')).toHaveText('click True True at 100.0 at 200.0');
});
