import math


def factorial(n):
    return 1 if n <= 1 else n * factorial(n - 1)


print(factorial(5), factorial(25), factorial(30) == math.factorial(30))
print(sum(int(digit) for digit in str(factorial(100))), len(str(factorial(500))))
print(math.comb(49, 6), math.gcd(84, 36), pow(7, 222, 13), factorial(20) // factorial(18))
