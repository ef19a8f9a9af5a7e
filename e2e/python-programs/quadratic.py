import cmath


def solve(a, b, c):
    d = b * b - 4 * a * c
    root = d ** 0.5 if d >= 0 else cmath.sqrt(d)
    return (-b + root) / (2 * a), (-b - root) / (2 * a)


print(solve(1, -3, 2), solve(1, 2, 5), solve(2, 4, 2), abs(3 + 4j))
