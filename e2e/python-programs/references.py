a = [1, 2]
b, c = a, a[:]
b += [3]
print(a, c, a is b, a == c, [[0] * 2] * 2, (1,), (), range(5), list(range(10, 0, -3)))
print(1 == 1.0, "1" == 1, bool(""), bool([0]), None or "default", 0 and 1, [1, 2] < [1, 3])


def remember(item, seen=[]):
    seen.append(item)
    return seen


remember(1)
print(remember(2))
point = (1, 2)
try:
    point[0] = 5
except TypeError as error:
    print(error)
