import math

sieve = [True] * 100
for n in range(2, math.isqrt(100) + 1):
    if sieve[n]:
        sieve[n * n :: n] = [False] * len(range(n * n, 100, n))
print(*[n for n in range(2, 100) if sieve[n]])
for n in (91, 97):
    for d in range(2, int(math.sqrt(n)) + 1):
        if n % d == 0:
            print(n, "=", d, "x", n // d)
            break
    else:
        print(n, "is prime")
