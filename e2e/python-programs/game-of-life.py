import copy

grid = [[0] * 5 for _ in range(5)]
for row, column in [(0, 1), (1, 2), (2, 0), (2, 1), (2, 2)]:
    grid[row][column] = 1
for generation in range(3):
    old = copy.deepcopy(grid)
    for r in range(5):
        for c in range(5):
            near = sum(old[(r + i) % 5][(c + j) % 5] for i in (-1, 0, 1) for j in (-1, 0, 1))
            grid[r][c] = int(near == 3 or (near == 4 and old[r][c]))
    print(*("".join("·█"[cell] for cell in row) for row in grid), "", sep="\n")
