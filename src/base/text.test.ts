import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decode, isBinary } from './encodings.ts';
import { decodeText, encodingOf } from './text.ts';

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
  ['windows-1252', 'déjà vu'],
  ['windows-1252', '© José Peña, £5'],
  ['windows-1252', 'naïve “quotes” – 5 €'],
  ['windows-1252', 'Größe für Übungen, schön'],
  ['windows-1252', 'à la crème, très déçu, señor, ação'],
  ['windows-1252', 'Un café, une crème brûlée.'],
  ['windows-1252', 'café naïve résumé Zoë Müller'],
  ['shift_jis', 'この関数はユーザーの名前を返します'],
  ['gbk', '这个函数返回用户的名字，并且去掉了空格'],
  ['euc-kr', '이 함수는 사용자의 이름을 공백 없이 반환합니다'],
])('reads %s: %s', (encoding, words) => {
  expect(decodeText(encode(inCode(words), encoding)).text).toBe(inCode(words));
});

test.each([
  ['windows-1250', 'Zażółć gęślą jaźń, bo to jest przykład tekstu który można przeczytać'],
  ['windows-1250', 'Příliš žluťoučký kůň úpěl ďábelské ódy, protože je to příklad'],
  ['shift_jis', 'こんにちは世界'],
  ['gbk', '你好世界'],
  ['euc-kr', '안녕 세상'],
  ['windows-1253', 'Αυτή η συνάρτηση επιστρέφει το όνομα του χρήστη'],
  ['windows-1251', 'Привет, мир'],
  ['koi8-r', 'Эта функция возвращает имя пользователя без пробелов'],
])('reads %s once it is chosen: %s', (encoding, words) => {
  const bytes = encode(words, encoding);
  expect(decode({ bytes, encoding: encodingOf(bytes, encoding) })).toBe(words);
});

test('a choice wins over a declaration, but leaves Unicode alone', () => {
  expect(encodingOf(encode('# coding: koi8-r\nřeč', 'windows-1250'), 'windows-1250')).toBe(
    'windows-1250',
  );
  expect(encodingOf(Buffer.from('<meta charset=utf-8>é', 'latin1'), 'windows-1252')).toBe(
    'windows-1252',
  );
  expect(encodingOf(Buffer.from('řeč'), 'windows-1250')).toBe('UTF-8');
  expect(encodingOf(Buffer.from('\ufeffřeč', 'utf16le'), 'windows-1250')).toBe('UTF-16LE');
});

test('valid UTF-8 is never taken for anything else', () => {
  const heads = fc.constantFrom('a', '# coding: gbk\né', '<meta charset=koi8-r>é', '%PDF-');
  const isReadAsUtf8 = (head, rest) => decodeText(Buffer.from(head + rest)).text === head + rest;
  fc.assert(fc.property(heads, fc.string({ unit: 'binary' }), isReadAsUtf8), {
    seed: 1,
    numRuns: 500,
  });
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

test('UTF-8 can be chosen for a file with a damaged byte', () => {
  const bytes = Buffer.concat([Buffer.from('Привет, мир '), Buffer.from([0xff])]);
  const encoding = encodingOf(bytes, 'utf-8');
  expect(encoding).toBe('UTF-8 with damaged bytes');
  expect(decode({ bytes, encoding })).toBe('Привет, мир \ufffd');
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
])('%j declares %s', (head, encoding, words) => {
  expect(decodeText(encode(head + words, encoding))).toEqual({ text: head + words, encoding });
});

test.each([
  ['# coding: gbk\n你好', 'utf8'],
  ['# coding: gbk\ncafé', 'utf8'],
  ['# coding: latin-1\nПривет', 'utf8'],
  ['# coding: no-such-page\ncafé', 'latin1'],
  ['\n\n# coding: koi8-r\ncafé', 'latin1'],
  ['page = "<meta charset=koi8-r>" # café', 'latin1'],
])('passes over the declaration in %j', (text, encoding) => {
  expect(decodeText(Buffer.from(text, encoding)).text).toBe(text);
});
