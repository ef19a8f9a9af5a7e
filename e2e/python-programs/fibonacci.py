from functools import lru_cache


@lru_cache(maxsize=None)
def fib(n):
    return n if n < 2 else fib(n - 1) + fib(n - 2)


print([fib(n) for n in range(12)], fib(100), f"{fib(90):,}")
print(fib(81) / fib(80), fib.cache_info())
