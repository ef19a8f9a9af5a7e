import { expect, test } from 'vitest';
import { directionOfLanguage } from '../../messages/direction.ts';
import { languageOf, languageTag } from './language.ts';

test.each([
  ['en', 'Initial commit\nAdd README\nBall physics'],
  ['en', 'Pong'],
  [
    'es',
    'Añadir la pelota. Ahora dibujamos una pelota en el lienzo y la movemos en cada fotograma.',
  ],
  [
    'de',
    'Den Ball zeichnen. Wir zeichnen einen Ball und bewegen ihn in jedem Bild ein wenig weiter.',
  ],
  ['und', 'Größe ändern'],
  ['zh', '添加 requestAnimationFrame 循环，让小球动起来'],
  ['ja', 'ボールを追加する'],
  ['ko', '공을 추가합니다'],
  ['he', 'הוספת כדור'],
  ['ar', 'أضف الكرة'],
  [
    'uk',
    'Додаємо м’яч. Тепер ми малюємо м’яч на полотні й рухаємо його в кожному кадрі, щоб він летів.',
  ],
])('%s is told from %j', async (language, text) => {
  expect(await languageOf(text)).toBe(language);
});

test('a typed tag is put in its proper form', () => {
  expect(['pt_br', ' fa ', 'English', '"><', ''].map(languageTag)).toEqual([
    'pt-BR',
    'fa',
    'und',
    'und',
    'und',
  ]);
});

test('a language has its script’s direction', () => {
  expect(['fa', 'he', 'az-Arab', 'az', 'und'].map(directionOfLanguage)).toEqual([
    'rtl',
    'rtl',
    'rtl',
    'ltr',
    'ltr',
  ]);
});
