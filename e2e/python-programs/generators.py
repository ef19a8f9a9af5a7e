from itertools import accumulate, chain, combinations, count, groupby, islice, permutations


def collatz(n):
    while n != 1:
        yield n
        n = n // 2 if n % 2 == 0 else 3 * n + 1
    yield 1


print(list(collatz(6)), list(islice((n * n for n in count(1)), 5)), next(iter([]), "empty"))
print(["".join(p) for p in permutations("abc")], list(combinations(range(4), 2)))
print(list(accumulate(chain([1, 2], [3]))), [(k, len(list(g))) for k, g in groupby("aaabcc")])
