size = 4
for i in list(range(size)) + list(range(size - 2, -1, -1)):
    print(" " * (size - i - 1) + "*" * (2 * i + 1))
row = [1]
for _ in range(6):
    print(" ".join(map(str, row)).center(20))
    row = [a + b for a, b in zip([0] + row, row + [0])]
for a in range(1, 4):
    print(*(f"{a * b:3d}" for b in range(1, 6)), sep="\t")
