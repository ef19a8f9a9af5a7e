// Small pieces of Python, made from templates by a seed. `<name>` stands for one of that name's parts.
import { randomFrom } from '../run/seeded-random.ts';

const words = (text) => text.trim().split(/\s+/);
/** Raw, so that a backslash reaches Python. ` ¦ ` also ends an entry. */
const lines = (text) => text.raw[0].trim().split(/\s*\n\s*| ¦ /);

const PARTS = {
  index: words('0 0 1 1 2 3 5 9 -1 -1 -2 -3 -6 -9 True'),
  bound: ['<index>', '<index>', '<index>', 'None'],
  step: words('None 1 2 3 -1 -1 -2 -3 0'),
  slice: ['<bound>:<bound>', '<bound>:<bound>:<step>', '::<step>', '<index>:', ':<index>'],
  range: ['', '', ', <bound>', ', <bound>, <bound>'],
  width: words('0 1 2 5 6 7 10 -1'),
  letter: lines`
    a ¦ a ¦ b ¦ A ¦ Z ¦ 1 ¦ 0 ¦ - ¦ _ ¦ , ¦ \x20 ¦ \x20 ¦ \t ¦ \n ¦ \r\n ¦ \x0c ¦ \x1c ¦ \xa0 ¦ \\ ¦ ' ¦ \" ¦ $& ¦ é ¦ ß
    É ¦ e\u0301 ¦ ² ¦ ٣ ¦ 日 ¦ Ａ ¦ 😀 ¦ 😀 ¦ 🐍 ¦ \u200b ¦ \ufeff ¦ \x00`,
  char: ['"<letter>"'],
  short: ['""', '"a"', '"a"', '"b"', '","', '" "', '"😀"', '"ab"', '"<letter>"'],
  str: [
    '<short>',
    '"a,b, a😀 ab"',
    '" the cat\'s  Hat "',
    '"<letter><letter><letter>"',
    '"<letter>a<letter>b<letter><letter>a"',
    '("<letter>" + "<letter>a" * 2)',
    'f"{1}<letter>a"',
  ],
  small: words('0 1 2 3 7 10 255 (-1) (-2) (-7) True False'),
  int: [
    ...['<small>', '<small>', '<small>', '1234567', '(2**31)', '(2**53)', '(2**53+1)', '(10**20)'],
    ...['(-10**20-1)', '(-2**53)', '9007199254740991'],
  ],
  float: words(`0.0 (-0.0) 0.1 0.5 1.0 1.5 2.5 (-0.5) (-1.5) (-7.25) 2.675 1234.5678 1e16 1e-5 1e22
    1.5e300 9007199254740992.0 float("inf") float("nan")`),
  number: ['<int>', '<float>'],
  numeral: lines`
    "12" ¦ " 7\n" ¦ "-3" ¦ "+" ¦ "-" ¦ "" ¦ " " ¦ "1_000" ¦ "_1" ¦ "1.5" ¦ ".5" ¦ "5." ¦ "1e3" ¦ "1e400" ¦ "0x1f" ¦ "0b11"
    "007" ¦ "1 2" ¦ "1,5" ¦ "-٣" ¦ "²" ¦ "ten" ¦ "-Inf" ¦ "nan" ¦ "--1" ¦ "z" ¦ "12345678901234567890"`,
  ints: ['[]', '[4]', '[3, 1, 2]', '[0, 5, 0, -2, 5, 1]', '[<int>, <int>, <int>]'],
  list: ['<ints>', '<ints>', '[<str>, <str>, <str>]', '[<number>, <number>]', '[<any>, <any>]'],
  tuple: ['()', '(1,)', '(1, 2)', '(1, 2, 3)', '(<small>, <short>)'],
  bytes: lines`
    b"" ¦ b"a" ¦ b"ab, a b\n" ¦ b"caf\xc3\xa9" ¦ b"caf\xe9 au lait" ¦ b"\xf0\x9f\x98\x80!" ¦ b"\xf0\x9f\x98" ¦ b"\x81a\xff"
    b"\xef\xbb\xbfa\r\nb\rc\n" ¦ b"\xff\xfea\x00\n\x00=\xd8\x00\xde" ¦ b"\xfe\xff\x00a" ¦ b"a\rb\r" ¦ b"\xe2\x82(\xed\xa0\x80"`,
  sequence: ['<list>', '<str>', '<tuple>', '<bytes>', 'range(<index>, 12, 2)', 'range(7, 0, -1)'],
  key: ['<small>', '<short>', '"1"', '"10"', '1.0', '(1, 2)', 'None', '"constructor"'],
  dict: ['{}', '{"a": 1, "b": 2}', '{<key>: 1, <key>: 2, <key>: 3}'],
  set: ['set()', '{1, 2, 3}', '{<small>, <small>}', 'frozenset([2, 7])'],
  any: [
    '<small>',
    '<float>',
    '<short>',
    'None',
    '[1]',
    '[]',
    '(1,)',
    '{"a": 1}',
    '{1}',
    '(10**20)',
  ],
  operator: words('+ - * / // %'),
  bits: words('& | ^'),
  comparison: words('== != < <= > >='),
  spec: ['<align><sign><pad><group><precision><type>', '<pad><precision><type>', '<align><pad>'],
  align: ['', '', '<', '>', '^', '*^', '😀>', '0='],
  sign: ['', '', '', '+', ' ', '#'],
  pad: ['', '', '1', '8', '08', '12'],
  group: ['', '', '', ',', '_'],
  precision: ['', '', '.0', '.1', '.2', '.12'],
  type: ['', '', ...words('d f f e g % s x b G')],
  percent: ['%<flag><pad><precision><conversion>'],
  flag: ['', '', '', '-', '+', ' ', '#'],
  conversion: words('d i s s r f f e g x X o c'),
  unmarked: words(
    `"utf-8" "UTF8" "utf-8-sig" "utf-16-le" "utf-16-be" "ascii" "latin-1" "cp1252" "cp437"`,
  ),
  encoding: ['<unmarked>', '<unmarked>', '<unmarked>', '"utf-16"', '"utf-32"'],
  atom: lines`
    a ¦ a ¦ b ¦ . ¦ \w ¦ \W ¦ \d ¦ \s ¦ \S ¦ [a-z] ¦ [^a,] ¦ [\w'] ¦ 😀 ¦ \. ¦ (a|b) ¦ (\w) ¦ (?:a\s) ¦ (?P<N>.)`,
  piece: [
    '<atom>',
    '<atom>',
    '<atom>+',
    '<atom>*',
    '<atom>?',
    '<atom>{1,2}',
    '<atom>+?',
    '(<atom>*)?',
  ],
  anchor: ['', '', '', ...lines`^ ¦ $ ¦ \b ¦ (?=a) ¦ (?!a) ¦ \Z ¦ |`],
  pattern: ['r"<piece>"', 'r"<anchor><piece>"', 'r"<piece>(\\S)<anchor>"'],
  flags: words('0 0 re.I re.M re.S re.A'),
  token: lines`
    a ¦ a ¦ 1 ¦ 01 ¦ 1.5 ¦ : ¦ : ¦ = ¦ == ¦ += ¦ , ¦ . ¦ * ¦ - ¦ ( ¦ ) ¦ [ ¦ } ¦ 'a' ¦ ' ¦ ; ¦ ? ¦ ! ¦ “ ¦ if ¦ else ¦ not ¦ in ¦ return
    break ¦ pass ¦ def ¦ import ¦ del ¦ None ¦ lambda`,
  indent: ['', '  ', '    ', '    ', '\\t', '        '],
  told: ['told(<small>)'],
  errors: words('"strict" "strict" "ignore" "replace" "backslashreplace"'),
  newline: lines`None ¦ None ¦ "" ¦ "\n" ¦ "\r" ¦ "\r\n"`,
  reading: lines`
    f.read() ¦ f.readlines() ¦ list(f) ¦ (f.read(2), f.readline(), f.read()) ¦ (f.readline(1), next(f, 0))`,
  search: words('find rfind index rindex count startswith endswith'),
  question:
    words(`isalnum isalpha isascii isdecimal isdigit isidentifier islower isnumeric isprintable
    isspace istitle isupper`),
  recase: words('lower upper title capitalize swapcase casefold'),
  strip: words('strip lstrip rstrip'),
  split: words('split rsplit'),
  justify: words('center ljust rjust'),
  arguments: ['', '<any>, <any>, <any>, <any>, <any>'],
  method:
    words(`"a".center "a".isdigit "a".join "a".strip "a".swapcase "a".zfill [1].count [1].extend
    [1].insert [1].pop [1].remove (1,).count {1:2}.get {1:2}.pop {1:2}.popitem {1:2}.setdefault`),
  function: words('bool float format getattr iter list next range reversed set sorted tuple'),
  date: ['datetime.date(2020, 1, 2)'],
  builtin: words('len abs sum min max sorted list int float round ord bool range dict any all'),
};

/** `;;` parts the statements of a case. The last is an expression, whose value is compared. */
export const TOPICS = {
  slices: lines`
    <sequence>[<slice>] ¦ <sequence>[<slice>] ¦ <sequence>[<index>] ¦ list(reversed(<sequence>)) ¦ len(<sequence>)
    a = <ints> ;; a[<slice>] = <ints> ;; a ¦ a = <ints> ;; del a[<slice>] ;; a ¦ a = <ints> ;; del a[<index>] ;; a
    a = <ints> ;; a[<index>] = 7 ;; a ¦ slice(<bound>, <bound>, <step>).indices(4) ¦ type(<sequence>[:]).__name__
    <sequence> * <index> ¦ <index> * <sequence> ¦ <sequence> + <sequence> ¦ a, *b, c = <sequence> ;; a, b, c`,
  strings: lines`
    <str>.<search>(<short><range>) ¦ <str>.<search>(<short><range>) ¦ <str>.<question>() ¦ <char>.<question>()
    <str>.<recase>() ¦ <str>.<strip>() ¦ <str>.<strip>(<str>) ¦ <str>.<split>() ¦ <str>.<split>(<short>)
    <str>.<split>(None, <index>) + [] ¦ <str>.<split>(<short>, maxsplit=<index>) + [] ¦ <str>.splitlines(<small>)
    <str>.<justify>(<width>) ¦ <str>.<justify>(<width>, <short>) ¦ <str>.zfill(<width>) ¦ <str>.expandtabs(<width>)
    <str>.replace(<short>, <short>) ¦ <str>.replace(<short>, <short>, <index>) ¦ <short>.join(<list>) ¦ <short>.join(<str>)
    <str>.partition(<short>) ¦ <str>.rpartition(<short>) ¦ <str>.removeprefix(<short>) ¦ <str>.removesuffix(<short>)
    <str>.translate(str.maketrans("a😀", "🐍b", <short>)) ¦ <str>.endswith((<short>, <short>)) ¦ <short> in <str>
    ascii(<str>) ¦ [ord(c) for c in <str>] ¦ len(str(<str>)), len(f"{<small>}" + <str>) ¦ ord(<short>) ¦ chr(<small>) ¦ <str>.<recase>()[<index>]`,
  lists: lines`
    a = <list> ;; a.insert(<index>, 7) ;; a ¦ a = <list> ;; a.pop(<index>), a ¦ a = <list> ;; a.pop(), a
    a = <list> ;; a.remove(<small>) ;; a ¦ <ints>.index(<small>, <index>) ¦ <tuple>.index(<small>) ¦ <list>.count(<small>)
    a = <list> ;; a.extend(<sequence>) ;; a ¦ a = <list> ;; a.extend(a) ;; a ¦ next(filter(None, <list>), 7) ¦ a = <list> ;; a += <sequence> ;; a
    a = <list> ;; a *= <index> ;; a ¦ sorted(<ints>, reverse=True) ¦ sorted(<str>) ¦ sorted([<str>, <str>, <str>], key=lambda s: s)
    sorted([<str>, <str>, <str>], key=len, reverse=True) ¦ sorted([(<small>, <str>), (<small>, <str>)]) ¦ sorted(<tuple> * 2, key=str)
    min(<sequence>) ¦ max(<sequence>, default=0) ¦ sum(<ints>) ¦ all(1 / n for n in <ints>) ¦ list(filter(None, <list>))
    list(filter(len, [<short>, <short>])) ¦ list(filter(lambda n: [n] * n, [0, 2])) ¦ list(filter(str, <ints>)) ¦ list(zip(*<list>))
    list(zip(<sequence>, <sequence>, strict=True)) ¦ e = enumerate(<sequence>, <index>) ;; next(e, 0), list(e)
    i = iter(<sequence>) ;; next(i, 0), list(i), list(i) ¦ i = reversed(<sequence>) ;; next(i, 0), list(i), list(i)`,
  dictionaries: lines`
    <dict> ¦ <dict>[<key>] ¦ <dict>.get(<key>, 0) ¦ <key> in <dict> ¦ d = <dict> ;; d.setdefault(<key>, 7), d
    d = <dict> ;; d.pop(<key>), d ¦ d = <dict> ;; del d[<key>] ;; d ¦ d = <dict> ;; d.popitem(), d, d == dict(d) ¦ <dict> | <dict>
    d = <dict> ;; d.update(<dict>, z=1) ;; d ¦ <dict> == <dict> ¦ dict.fromkeys(<str>) ¦ dict(<list>) ¦ dict([<str>, <tuple>])
    d = <dict> ;; d.keys(), d.values(), d.items(), list(reversed(d)) ¦ <dict>.items() == <dict>.items() ¦ {**<dict>, <key>: 0}
    d = <dict> ;; [d.update({<key>: 0}) for k in d] ¦ d = <dict> ;; [d.pop(k) for k in d] ¦ {<any>: 1} ¦ <any> in <dict>
    sorted(<set> <bits> <set>) ¦ sorted(<set> - <set>) ¦ <set> <comparison> <set> ¦ s = {1, 2} ;; s.remove(<key>) ;; s
    len({<key>, <key>, <key>}) ¦ len({<str>, <str>} | set(<str>)) ¦ sorted(<dict>.keys() & {"a", "b"})`,
  numbers: lines`
    <number> <operator> <number> ¦ <number> <operator> <number> ¦ <int> <operator> <int> ¦ n = <number> ;; n <operator>= <number> ;; n
    <int> <bits> <int> ¦ <int> << <index> ¦ <int> >> <index> ¦ -<number>, +<number>, abs(<number>) ¦ ~(<int> + 0) ¦ divmod(<number>, <number>)
    <int> ** <index> ¦ <float> ** 2 ¦ <small> ** -1.0 ¦ pow(<int>, <index>, <small>) ¦ round(<number>) ¦ round(<number>, <index>)
    int(<number>) ¦ float(<number>) ¦ int(<numeral>) ¦ float(<numeral>) ¦ int(<numeral>, 16) ¦ int(<numeral>, 0) ¦ bool(<number>)
    bin(<int>), hex(<int>), oct(<int>) ¦ (<int>).bit_length() ¦ (<float>).is_integer() ¦ (<float>).as_integer_ratio()
    math.floor(<number>), math.ceil(<number>), math.trunc(<number>) ¦ math.sqrt(<number>) ¦ math.gcd(<int>, <int>) ¦ math.isqrt(<int>)
    math.factorial(<index> * 3) ¦ math.comb(<width> * 9, <index>) ¦ math.isclose(<number>, <number>) ¦ math.prod(<ints>)
    (<int>).to_bytes(9, "big", signed=True) ¦ int.from_bytes(<bytes>, "little", signed=True) ¦ str(<float>), 0 * -1 / 1, -0 * 1.0`,
  comparisons: lines`
    <number> <comparison> <number> ¦ <str> <comparison> <str> ¦ <any> <comparison> <any> ¦ <ints> <comparison> <ints>
    <tuple> <comparison> <tuple> ¦ <bytes> <comparison> <bytes> ¦ <sequence> <comparison> <sequence> ¦ <small> in <sequence>
    <small> <comparison> <small> <comparison> <float> ¦ <any> and <any> or <any> ¦ not <any> ¦ max(<number>, <number>)
    <int> in {<number>, <float>} ¦ <bytes> in <bytes> ¦ isinstance(<any>, (int, str)), type(<any>) == int`,
  formatting: lines`
    format(<number>, "<spec>") ¦ format(<number>, "<spec>") ¦ format(<str>, "<spec>") ¦ format(<any>, "<spec>")
    n = <number> ;; f"{n:<spec>}|{n}|{n!r:>6}|{n=}" ¦ s = <str> ;; f"{s:<align>{<width>}}|{s!r}|{s!a}"
    "{} {:<spec>}".format(<any>, <number>) ¦ "{1}{0!r}{x}".format(<any>, <str>, x=<any>) ¦ "{} {}".format(<any>) ¦ "{:{}}".format(<number>, <width>)
    "<percent>" % <number> ¦ "<percent>" % <number> ¦ "<percent>" % <str> ¦ "%s and %s" % <tuple> ¦ "%(a)s 5%%" % <dict> ¦ "%s" % <any>
    str(<any>), repr(<list>), str(<bytes>) ¦ f = io.StringIO() ;; print(<any>, <str>, sep=<short>, end=<short>, file=f) ;; f.getvalue()`,
  encodings: lines`
    <str>.encode(<encoding>, <errors>) ¦ <bytes>.decode(<encoding>, <errors>) ¦ str(<bytes>, <encoding>) ¦ bytes(<str>, <encoding>)
    f = open(saved(<bytes>), encoding=<unmarked>, errors="replace", newline=<newline>) ;; <reading>
    f = open(saved(<str>.encode("utf-16")), encoding="utf-16", newline=<newline>) ;; <reading>
    f = open(saved(<bytes>), errors=<errors>) ;; f.read() ¦ f = open(saved(<bytes>), "rb") ;; <reading>
    f = open(saved(b""), "w", encoding=<encoding>, errors=<errors>, newline=<newline>) ;; n = f.write(<str>), f.write("\n") ;; f.close() ;; n, open(f.name, "rb").read()
    f = io.StringIO(<str> + "\r\nb", <newline>) ;; <reading> ¦ f = io.BytesIO(<bytes>) ;; <reading>
    f = io.StringIO(<str>) ;; f.seek(<width>), f.write(<short>), f.tell(), f.getvalue() ¦ <bytes>.hex(), list(<bytes>)`,
  errors: lines`
    <any> <operator> <any> ¦ a = <any> ;; a <operator>= <any> ;; a ¦ <any> <bits> <any> ¦ -<any> ¦ <builtin>(<any>) ¦ <builtin>(<any>)
    a = <any> ;; a[<any>] ¦ a = <any> ;; a[0] = 1 ;; a ¦ a = <any> ;; del a[0] ;; a ¦ a = <any> ;; a() ¦ a = <any> ;; a.size
    a, b = <any> ;; a ¦ [n for n in <any>] ¦ 1 in <any> ¦ next(<any>) ¦ a = <sequence> ;; a[<any>:] ¦ "abc".<search>(<any>)
    "abc".<split>(<any>) ¦ "abc".<strip>(<any>) ¦ "abc".<justify>(<any>) ¦ "abc".replace(<any>, "") ¦ "".join(<any>) ¦ [1].insert(<any>, 0)
    Pet(<any>).feed() ¦ Pet() ¦ Pet(1, 2) ¦ Pet(1).feed(1, 2, 3) ¦ Pet(1).feed(1, amont=2) ¦ Pet(1) <operator> <any> ¦ Pet(1) <comparison> <any>
    Pet(1).nmae ¦ len(Pet(1)) ¦ Pet(1)[0] ¦ Point(1, 2).z ¦ p = Point(1, 2) ;; p.x = 3 ;; p ¦ math.sqrt(<any>) ¦ missing`,
  calls: lines`
    <method>(<arguments>) ¦ <method>(<arguments>) ¦ <method>(x=1) ¦ <function>(<arguments>) ¦ len(set(<any>)) ¦ {**<any>}
    len({1}.union(<any>)) ¦ "a".zfill(<small> / 2) ¦ a = [1, 2] ;; a[<float>] = 0 ;; a ¦ <str> + <date> ¦ <date> < <any> ¦ <str> ** <any>
    a = <date> ;; a += <any> ;; a ¦ datetime.date(2020, <short>, 1) ¦ math.floor(<short>) ¦ math.radians(<small> / 7)
    math.hypot(<small>, <small>) ¦ {**ChainMap(<dict>)} ¦ math.factorial(<small>, 2) ¦ <date>.strftime(<list>) ¦ int("1", <short>)
    math.log(8, None) ¦ <date>.replace(month=None) ¦ <date>.replace(day=5)`,
  patterns: lines`
    re.findall(<pattern>, <str>, <flags>) ¦ re.split(<pattern>, <str>) ¦ re.sub(<pattern>, r"[\g<0>]", <str>, count=<width>)
    m = re.search(<pattern>, <str>, <flags>) ;; m and (m.span(), m.groups(), m.groupdict()) ¦ re.fullmatch(<pattern>, <short>)
    re.match(<pattern>, <str>) ¦ re.escape(<str>)`,
  order: lines`
    assert <told>, <told> ;; log ¦ <told> <comparison> <told> <comparison> <told>, log ¦ <told> and <told> or <told>, log
    <told> if <told> else <told>, log ¦ {<told>: <told>}, log ¦ [<told> for _ in "ab" if <told>], log ¦ f"{<told>}{<told>}", log
    d = defaultdict(int) ;; d[<told>] += <told> ;; d[<told>] = <told> ;; d, log ¦ a = b = <told> ;; a, b = <told>, a ;; a, b, log
    max(<told>, <told>, key=told), log ¦ any(told(n) for n in <ints>), log ¦ "abc"[<told>:<told>], log ¦ dict(a=<told>, b=<told>), log`,
  syntax: lines`
    fault("a = [1, <token>]\nb = 2") ¦ fault("a = 1\nif a <token> 1<token>\n    b = 2") ¦ fault("def f(a<token>): pass") ¦ fault("def f():\n    <token> a")
    fault("<token> <token> <token>") ¦ fault("print(<token> <token>)") ¦ fault("if 1:\n<indent>a = 1\n<indent>b = 2\nc = 3")
    fault("for a in b<token>\n<indent>pass") ¦ fault("a <token> <token>")`,
  library: lines`
    list(itertools.accumulate(<ints>)) ¦ list(itertools.accumulate(<ints>, max, initial=0)) ¦ list(itertools.combinations(<ints>, <index>))
    list(itertools.permutations(<tuple>, <index>)) ¦ list(itertools.combinations_with_replacement(<tuple>, <index>))
    list(itertools.product(<tuple>, repeat=2)) ¦ list(itertools.islice(<sequence>, <bound>, <bound>, 2)) ¦ list(itertools.pairwise(<sequence>))
    [(k, list(g)) for k, g in itertools.groupby(<sequence>)] ¦ list(itertools.zip_longest(<sequence>, <tuple>, fillvalue=0))
    [list(t) for t in itertools.tee(<sequence>)] ¦ list(itertools.takewhile(bool, <ints>)) ¦ list(itertools.repeat(1, <index>))
    d = deque(<ints>, <bound>) ;; d.rotate(<index>) ;; d.appendleft(7) ;; d ¦ d = deque(<ints>) ;; del d[<index>] ;; d, d.copy() + d
    d = deque(<ints>) ;; d.insert(<index>, 7) ;; d, d.index(7), d[<index>] ¦ deque[int](<ints>), list[int](<tuple>), dict[str, int]
    Counter(<sequence>).most_common(<bound>) ¦ Counter(<str>) - Counter(<str>) ¦ d = defaultdict(list) ;; d[<key>].append(1) ;; d, d.copy(), d.pop(7, 0)
    OrderedDict(<dict>) == <dict> ¦ Point(*<tuple>)._replace(x=<any>) ¦ Point(1, 2)[<slice>] + <tuple> ¦ copy.deepcopy([<dict>, <list>])
    json.dumps([<any>, <str>], indent=<bound>, default=list) ¦ json.loads(json.dumps([<number>, <str>, {"1": <small>}]))
    str(Fraction(<numeral>)) ¦ Fraction(<small>, 4) <operator> <small> ¦ Fraction(1, 3) <comparison> <float> ¦ Decimal("1.10") <operator> 3
    re.findall(r"\w+", <str>) ¦ re.split(r"[, ]+", <str>) ¦ re.sub(r"(a)(.)", r"\2\1", <str>) ¦ [m.span() for m in re.finditer("a|b", <str>)]
    heapq.nsmallest(<index>, <ints>) ¦ textwrap.wrap(<str>, 4) ¦ random.Random(<int>).sample(range(50), 3) ¦ random.Random(7).randint(0, <int>)`,
};

/** What the cases use. */
const OPENING = `import copy, datetime, heapq, io, itertools, json, math, random, re, textwrap
from collections import ChainMap, Counter, OrderedDict, defaultdict, deque, namedtuple
from decimal import Decimal
from fractions import Fraction
Point = namedtuple("Point", "x y")
class Pet:
    def __init__(self, name): self.name = name
    def feed(self, food, amount=1): pass
def saved(data):
    with open("data.txt", "wb") as file: file.write(data)
    return "data.txt"
log = []
def told(value):
    log.append(value)
    return value
def fault(text):
    try: compile(text + "\\n", "text", "exec")
    except SyntaxError as error: return type(error).__name__, error.lineno
def show(case):
    log.clear()
    try: print(repr(case()))
    except Exception as error: print(f"{type(error).__name__}: {str(error)!r}")
`;

/** It prints one line for each case. */
export function programOf(cases) {
  const functions = cases.map((text) => {
    const statements = text.split(' ;; ');
    const body = [...statements.slice(0, -1), `return ${statements.at(-1)}`];
    return `@show\ndef case():\n${body.join('\n').replace(/^/gm, '    ')}\n`;
  });
  return OPENING + functions.join('');
}

export function casesOf(topic, count, seed) {
  const random = randomFrom(seed);
  const pick = (choices) => choices[Math.floor(random() * choices.length)];
  const fill = (text) => text.replace(/<([a-z]+)>/g, (_, name) => fill(pick(PARTS[name])));
  const templates = TOPICS[topic];
  return Array.from({ length: count }, (_, index) => fill(templates[index % templates.length]));
}
