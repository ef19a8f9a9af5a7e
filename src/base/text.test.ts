import { expect, test } from 'vitest';
import { decodeText, isBinary } from './text.ts';

/** Encodes by inverting the platform's decoder. */
function encode(text, encoding) {
  const decode = (bytes) =>
    new TextDecoder(encoding).decode(Uint8Array.from(bytes), { stream: true });
  const table = new Map();
  for (let byte = 255; byte >= 0; byte--) table.set(decode([byte]), [byte]);
  if (/shift_jis|gbk|euc-kr/.test(encoding)) {
    for (let pair = 0x8140; pair < 0xea00; pair++)
      table.set(decode([pair >> 8, pair & 255]), [pair >> 8, pair & 255]);
  }
  return Uint8Array.from([...text].flatMap((character) => table.get(character)));
}

const inCode = (words) => `function greet(name) {\n  // ${words}\n  return name.trim();\n}\n`;

test.each([
  ['windows-1252', 'café'],
  ['windows-1252', 'naïve “quotes” – 5 €'],
  ['windows-1252', 'Größe für Übungen, schön'],
  ['windows-1252', 'à la crème, très déçu, señor, ação'],
  ['windows-1252', 'Un café, une crème brûlée.'],
  ['windows-1252', 'café naïve résumé Zoë Müller'],
  ['windows-1250', 'Zażółć gęślą jaźń, bo to jest przykład tekstu który można przeczytać'],
  ['windows-1250', 'Příliš žluťoučký kůň úpěl ďábelské ódy, protože je to příklad'],
  ['windows-1251', 'Привет, мир'],
  ['windows-1251', 'Эта функция возвращает имя пользователя без пробелов'],
  ['koi8-r', 'Эта функция возвращает имя пользователя без пробелов'],
  ['windows-1253', 'Αυτή η συνάρτηση επιστρέφει το όνομα του χρήστη'],
  ['shift_jis', 'この関数はユーザーの名前を返します'],
  ['shift_jis', 'こんにちは世界'],
  ['gbk', '你好世界'],
  ['euc-kr', '안녕 세상'],
  ['windows-1251', 'Проверка'],
  ['gbk', '这个函数返回用户的名字，并且去掉了空格'],
  ['euc-kr', '이 함수는 사용자의 이름을 공백 없이 반환합니다'],
])('reads %s: %s', (encoding, words) => {
  expect(decodeText(encode(inCode(words), encoding)).text).toBe(inCode(words));
});

test('reads UTF-8 and UTF-16, and drops the BOM', () => {
  const little = Buffer.from('\ufeffé😀', 'utf16le');
  for (const bytes of [Buffer.from('\ufeffé😀'), little, Buffer.from(little).swap16()]) {
    expect(isBinary(bytes)).toBe(false);
    expect(decodeText(bytes).text).toBe('é😀');
  }
});

test('a declared encoding wins, and an unknown one is passed over', () => {
  expect(decodeText(encode('да', 'koi8-r'), 'KOI8-R').text).toBe('да');
  expect(decodeText(Buffer.from('é'), 'no-such-page').text).toBe('é');
});

test('one damaged byte does not turn UTF-8 into a code page', () => {
  const bytes = Buffer.concat([Buffer.from('Привет, мир '), Buffer.from([0xff])]);
  expect(decodeText(bytes).text).toBe('Привет, мир \ufffd');
});

test.each(['café', '你好', 'да', 'Go 🚀'])('nor does it in a text as short as %s', (words) => {
  const bytes = Buffer.concat([Buffer.from(`${words} `), Buffer.from([0xe9, 10])]);
  expect(decodeText(bytes).text).toBe(`${words} \ufffd\n`);
});

test.each([
  ['# -*- coding: gbk -*-\n', 'gbk', '你好'],
  ['#!/usr/bin/ruby\r\n# encoding: Windows-31J\r\n', 'shift_jis', '名'],
  ['# vim: set fileencoding=koi8_r :\n', 'koi8-r', 'да'],
  ['/* -*- coding: cp1251-dos -*- */\n', 'windows-1251', 'я'],
  ['<?xml version="1.0" encoding=\'ISO-8859-7\'?>', 'iso-8859-7', 'α'],
  ['<!doctype html>\n<!-- <meta charset=gbk> -->\n<META charset=euc-kr>', 'euc-kr', '안'],
  ['<meta http-equiv="Content-Type" content="text/html; charset=gb2312">', 'gbk', '好'],
  ['@charset "windows-1250";\n', 'windows-1250', 'ř'],
  // These bytes are valid UTF-8 as well.
  ['# coding=gbk\n', 'gbk', '模式'],
])('%j declares %s', (head, encoding, words) => {
  expect(decodeText(encode(head + words, encoding))).toEqual({ text: head + words, encoding });
});

test.each([
  ['# coding: gbk\n你好', 'utf8'],
  ['# coding: gbk\ncafé', 'utf8'],
  ['# coding: latin-1\nПривет', 'utf8'],
  ['# coding: utf-8\ncafé', 'latin1'],
  ['# coding: no-such-page\ncafé', 'latin1'],
  ['<?xml version="1.0" encoding="UTF-16"?> café', 'latin1'],
  ['\n\n# coding: koi8-r\ncafé', 'latin1'],
  ['page = "<meta charset=koi8-r>" # café', 'latin1'],
])('passes over the declaration in %j', (text, encoding) => {
  expect(decodeText(Buffer.from(text, encoding)).text).toBe(text);
});
