a, b = 17, 5
print(a + b, a - b, a * b, a / b, a // b, a % b, a ** b)
print(-a // b, -a % b, divmod(a, b), 2 ** -1, 10 / 2, 7.5 // 2, 7.5 % 2)
print(0.1 + 0.2, 1e16, 1.5e-7, 1 / 3, 2 ** 100, int(-3.9), float("12"))
print(type(a), type(a / b), type("a"), type(None), type(True), True + True)
